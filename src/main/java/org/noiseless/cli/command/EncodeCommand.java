package org.noiseless.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.ByteNames;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.input.Inputs;
import org.noiseless.cli.input.MessageCode;
import org.noiseless.cli.input.MessageOptions;
import org.noiseless.cli.input.MessageText;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.PipedText;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Reading;
import org.noiseless.cli.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Turns a message into digits. */
@Command(
    description = "Turn a message into digits with a table or a dictionary.",
    footerHeading = Subcommand.EXAMPLES,
    footer = "  noiseless encode --codewords=a=0,b=10,c=11 cab")
final class EncodeCommand extends Subcommand {
  @Mixin private MessageOptions options;

  @Option(names = "--text", paramLabel = "WORDS", description = "The message, in place of TEXT.")
  private @Nullable String flaggedText;

  @Option(
      names = "--bytes",
      arity = "0..1",
      paramLabel = "FILE",
      description = "Encode the bytes of FILE, or of the text, with a table of byte values.")
  private @Nullable String bytes;

  @Mixin private InputOptions input;
  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    Optional<String> typed = options.text().or(() -> Optional.ofNullable(flaggedText));
    Optional<String> named = Optional.ofNullable(bytes).filter(name -> !name.isEmpty());
    if ((flaggedText != null && options.text().isPresent())
        || (typed.isPresent() && named.isPresent())) {
      throw new IllegalArgumentException("give one message: a text, --text or --bytes=FILE");
    }
    String file = named.orElse(Console.STANDARD_INPUT);
    Inputs inputs = new Inputs(console, input);
    MessageCode code = options.code(inputs, typed.isEmpty() && file.equals(Console.STANDARD_INPUT));
    byte[] raw =
        typed.isPresent() ? typed.get().getBytes(StandardCharsets.UTF_8) : console.read(file);
    List<String> message;
    if (bytes != null) {
      message = ByteNames.symbolsOf(raw, code.symbols());
      inputs.add(Reading.of(typed.isPresent() ? "the text" : Console.nameOf(file), "bytes"));
    } else {
      message = symbolsOrBytes(inputs, code.symbols(), typed, raw);
    }
    Report report = code.encoder().apply(message, inputs);
    if (output.json()) {
      inputs.print(output, report);
    } else {
      inputs.printData(report.text(output.places()));
    }
    return OK;
  }

  /** With a table of byte values, a message that is no list of its numbers is taken as bytes. */
  private List<String> symbolsOrBytes(
      Inputs inputs, List<String> symbols, Optional<String> typed, byte[] raw) {
    MessageText syntax = options.syntax(symbols);
    if (!ByteNames.mayStandFor(symbols, raw)) {
      return syntax.split(
          typed.orElseGet(() -> PipedText.decode(raw, input.encoding(), inputs::note)));
    }
    List<String> listed = syntax.split(new String(raw, StandardCharsets.ISO_8859_1));
    Set<String> known = new HashSet<>(symbols);
    if (!listed.isEmpty() && known.containsAll(listed)) {
      inputs.note("the message was taken as the table's numbers; --bytes takes its bytes");
      return listed;
    }
    inputs.note("the message was taken as bytes; 'decode --bytes' restores them");
    return ByteNames.symbolsOf(raw, symbols);
  }
}
