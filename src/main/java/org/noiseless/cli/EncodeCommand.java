package org.noiseless.cli;

import java.io.IOException;
import java.util.List;
import org.noiseless.code.Code;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Turns a message into digits. */
@Command(description = "Turn a message into digits with a table.")
final class EncodeCommand extends Subcommand {
  @Mixin private MessageOptions options;
  @Mixin private OutputOptions output;

  @Override
  int run(Console console) throws IOException {
    CodeTable table = options.table(console);
    Code<String> code = table.code();
    List<String> message = options.syntax(table.symbols()).split(options.text(console));
    String digits = code.encode(message);
    if (code.ambiguity().isPresent()) {
      console.warn("this code is not uniquely decipherable; audit shows why");
    }
    output.print(
        console,
        new Report()
            .say(digits)
            .json("digits", Value.of(digits))
            .json("length", Value.of(message.stream().mapToLong(code::length).sum())));
    return OK;
  }
}
