package org.noiseless.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.noiseless.format.PlainText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Turns digits back into a message. */
@Command(description = "Turn digits back into a message with a table or a dictionary.")
final class DecodeCommand extends Subcommand {
  @Mixin private MessageOptions options;
  @Mixin private OutputOptions output;

  @Override
  int run(Console console) throws IOException {
    MessageCode code = options.code(console);
    List<String> message = code.decoder().apply(options.text(console).replaceAll("\\s", ""));
    if (output.json()) {
      output.print(console, new Report().json("message", Value.list(message, Value::symbol)));
    } else {
      String text = options.syntax(code.symbols()).join(message);
      console.print(console.interactive() ? escapeLines(text) : text);
    }
    return OK;
  }

  /** A pipe or a file gets the message itself; a terminal must not be steered by it. */
  private static String escapeLines(String text) {
    return Arrays.stream(text.split("\n", -1))
        .map(PlainText::escape)
        .collect(Collectors.joining("\n"));
  }
}
