package org.noiseless.cli.input;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Reading;
import org.noiseless.format.table.ReadOptions;
import org.noiseless.format.table.ReadOptions.Wanted;
import org.noiseless.format.table.SymbolTable;
import org.noiseless.source.Distribution;
import picocli.CommandLine.Option;

/** A SOURCE: a table with weights, a list of weights, or the counts of a text or a file. */
public final class SourceOptions {
  public static final String ARGUMENTS =
      "A table file, - for standard input, or weights such as 0.5 0.25 0.25.";

  @Option(
      names = "--weights",
      paramLabel = "W,W,...",
      description = "Weights such as 4,2,1/2,0.25, or with names: a=0.5,b=0.5.")
  private @Nullable String weights;

  @Option(names = "--text", paramLabel = "WORDS", description = "The character counts of a text.")
  private @Nullable String text;

  @Option(
      names = "--bytes",
      paramLabel = "FILE",
      description = "The byte counts of a file, for the symbols 0 to 255.")
  private @Nullable String bytes;

  /** Reads the one source that was given, by a flag or by the words after the command. */
  public Distribution<String> read(Inputs inputs, List<String> words) throws IOException {
    if (words.isEmpty() != hasFlag()) {
      throw new IllegalArgumentException(
          hasFlag()
              ? "'%s' would be a second source; join weights by commas, and put a text in quotes"
                  .formatted(words.get(0))
              : "give a source: a table, weights such as 0.5 0.25 0.25, --text=WORDS or --bytes=FILE");
    }
    Arguments arguments =
        Arguments.of(
            words, "give two or more weights, as in 0.5 0.5, or a text as --text=\"WORDS\"");
    if (arguments.file().isPresent()) {
      return readTable(inputs, arguments.file().get(), null);
    }
    if (arguments.numbers().isPresent()) {
      inputs.add(Reading.of(Arguments.PLACE, "weights"));
      return GivenWeights.of(inputs, arguments.numbers().get()).source();
    }
    return readFlag(inputs).orElseThrow().source();
  }

  public boolean hasFlag() {
    return flagCount() > 0;
  }

  /** Reads --weights, --text or --bytes, if one was given. */
  public Optional<GivenWeights> readFlag(Inputs inputs) throws IOException {
    if (flagCount() > 1) {
      throw new IllegalArgumentException("give only one of --weights, --text and --bytes");
    }
    if (bytes != null) {
      inputs.add(Reading.of(Console.nameOf(bytes), "bytes"));
      return Optional.of(GivenWeights.ofBytes(inputs.console(), bytes));
    }
    return text != null
        ? Optional.of(GivenWeights.ofText(text))
        : Optional.ofNullable(weights).map(list -> GivenWeights.parse(inputs, "--weights", list));
  }

  /**
   * Reads a table's weights.
   *
   * @param columns takes the place of --columns, for a command's second table
   */
  public static Distribution<String> readTable(Inputs inputs, String file, @Nullable String columns)
      throws IOException {
    String name = Console.nameOf(file);
    SymbolTable table = inputs.table(file, options -> needs(options, columns), SymbolTable::of);
    inputs.add(Reading.of(name, table.reading()).using(List.of("symbol", "weight")::contains));
    return GivenWeights.inTable(inputs, table, name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    name + ": no column is headed weight, probability, count or frequency"));
  }

  private static ReadOptions needs(ReadOptions options, @Nullable String columns) {
    return (columns == null ? options : options.withColumns(columns)).wanting(Wanted.WEIGHTS);
  }

  private long flagCount() {
    return Stream.of(weights, text, bytes).filter(Objects::nonNull).count();
  }
}
