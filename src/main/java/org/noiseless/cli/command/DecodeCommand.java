package org.noiseless.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.noiseless.cli.input.ByteNames;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.input.Inputs;
import org.noiseless.cli.input.MessageCode;
import org.noiseless.cli.input.MessageOptions;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.PipedText;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Turns digits back into a message. */
@Command(
    description = "Turn digits back into a message with a table or a dictionary.",
    footerHeading = Subcommand.EXAMPLES,
    footer = "  noiseless decode --codewords=a=0,b=10,c=11 11010")
final class DecodeCommand extends Subcommand {
  @Mixin private MessageOptions options;

  @Option(names = "--bytes", description = "Write the bytes that the symbols stand for.")
  private boolean bytes;

  @Mixin private InputOptions input;
  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    if (bytes && output.json()) {
      throw new IllegalArgumentException("give --bytes or --json, not both");
    }
    Inputs inputs = new Inputs(console, input);
    Optional<String> typed = options.text();
    MessageCode code = options.code(inputs, typed.isEmpty());
    List<String> message = code.decoder().apply(PipedText.digits(console, typed.orElse(null)));
    if (output.json()) {
      inputs.print(output, new Report().json("message", Value.list(message, Value::symbol)));
    } else if (bytes) {
      byte[] restored = ByteNames.bytesOf(message, code.symbols());
      inputs.printData(to -> write(to, restored));
    } else {
      if (ByteNames.lookLikeTextBytes(code.symbols())) {
        inputs.note("if these numbers are byte values, --bytes writes the bytes");
      }
      inputs.printData(options.syntax(code.symbols()).join(message));
    }
    return OK;
  }

  private static void write(Console console, byte[] bytes) throws IOException {
    if (console.interactive()) {
      console.printData(new String(bytes, StandardCharsets.UTF_8));
    } else {
      console.out().write(bytes);
    }
  }
}
