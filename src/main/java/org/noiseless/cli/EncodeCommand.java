package org.noiseless.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Turns a message into digits. */
@Command(description = "Turn a message into digits with a table or a dictionary.")
final class EncodeCommand extends Subcommand {
  @Mixin private MessageOptions options;
  @Mixin private OutputOptions output;

  @Override
  int run(Console console) throws IOException {
    MessageCode code = options.code(console);
    List<String> message = options.syntax(code.symbols()).split(options.text(console));
    output.print(console, code.encoder().apply(message, console));
    return OK;
  }
}
