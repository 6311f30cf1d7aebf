package org.noiseless.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.PipedText;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.code.EliasWillems;
import org.noiseless.exact.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Codes a text by recency ranks, and shows the bits spent beside the theorem's bound. */
@Command(description = "Code a text with Elias-Willems: delta codewords of move-to-front ranks.")
final class RecencyCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "TEXT",
      description = "The message, or the bits to decode (default: standard input).")
  private @Nullable String argument;

  @Option(names = "--block", paramLabel = "N", description = "Characters a block (default: 1).")
  private int block = 1;

  @Option(
      names = "--symbols",
      paramLabel = "CHARACTERS",
      description = "The alphabet, in order (default: the message's characters, sorted).")
  private @Nullable String symbols;

  @Option(names = "--decode", description = "Turn bits back into the message; needs --symbols.")
  private boolean decode;

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "With --decode: the message's length, if it ends inside a block.")
  private @Nullable Integer length;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a message on standard input.")
  private @Nullable String inputEncoding;

  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    if (!decode) {
      encode(console);
    } else if (symbols != null) {
      decode(console, symbols);
    } else {
      throw new IllegalArgumentException("--decode needs the alphabet, as in --symbols=abc");
    }
    return OK;
  }

  private void encode(Console console) throws IOException {
    if (length != null) {
      throw new IllegalArgumentException("--length goes with --decode");
    }
    List<String> notes = new ArrayList<>();
    String input =
        argument != null
            ? argument
            : PipedText.decode(console.read(Console.STANDARD_INPUT), inputEncoding, notes::add);
    // A line end after piped text is part of the message only if the alphabet can hold it.
    boolean dropLineEnd = argument == null && symbols != null && !symbols.contains("\n");
    String text = dropLineEnd ? input.replaceFirst("\r?\n\\z", "") : input;
    int size = text.codePointCount(0, text.length());
    Limits.checkRange("the length of the message", size, 1, EliasWillems.MAX_MESSAGE_LENGTH);
    List<String> alphabet =
        characters(symbols == null ? text.codePoints().distinct().sorted() : symbols.codePoints());
    EliasWillems<String> code = EliasWillems.of(alphabet, block);
    EliasWillems.Encoding encoding = code.encode(characters(text.codePoints()));
    notes.forEach(console::warn);
    if (size % block != 0) {
      console.warn("the last block was filled up; decode with --length=" + size);
    }
    Report report =
        new Report()
            .fact("bitsSpent", "bits spent", Value.of(encoding.bits().length()).tested())
            .fact("bound", "bound", Value.of(encoding.bound()))
            .fact(
                "blockEntropy",
                "block entropy",
                Value.of(encoding.blockEntropy().bits()).counting("bit"))
            .fact("blocks", "blocks", Value.of(encoding.ranks().size()))
            .fact("possibleBlocks", "possible blocks", Value.of(code.possibleBlocks()))
            .fact("symbols", "symbols", Value.symbol(String.join("", alphabet)))
            .json("length", Value.of(size))
            .fact(
                "ranks",
                "ranks",
                Value.list(encoding.ranks(), rank -> Value.of((long) rank)).tested())
            .fact("bits", "bits", Value.of(encoding.bits()));
    output.print(console, report.sayWhatItRestsOn());
  }

  private void decode(Console console, String alphabet) throws IOException {
    EliasWillems<String> code = EliasWillems.of(characters(alphabet.codePoints()), block);
    String bits = PipedText.digits(console, argument);
    String message =
        String.join("", length == null ? code.decode(bits) : code.decode(bits, length));
    if (output.json()) {
      output.print(console, new Report().json("message", Value.of(message)));
    } else {
      console.printData(alphabet.contains("\n") ? message : message + "\n");
    }
  }

  private static List<String> characters(IntStream codePoints) {
    return codePoints.mapToObj(Character::toString).toList();
  }
}
