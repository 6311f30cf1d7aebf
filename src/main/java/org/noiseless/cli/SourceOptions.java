package org.noiseless.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.exact.Rational;
import org.noiseless.format.table.ExponentBudget;
import org.noiseless.format.table.SymbolTable;
import org.noiseless.source.Distribution;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A SOURCE: a table with weights, a list of weights, or the byte counts of a file. */
final class SourceOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "TABLE",
      description = "A table file, or - for standard input.")
  private @Nullable String table;

  @Option(
      names = "--weights",
      paramLabel = "W,W,...",
      description = "Weights such as 4,2,1/2,0.25, for the symbols 1, 2, 3, ...")
  private @Nullable String weights;

  @Option(
      names = "--bytes",
      paramLabel = "FILE",
      description = "The byte counts of a file, for the symbols 0 to 255.")
  private @Nullable String bytes;

  /** Reads the one source that was given. */
  Distribution<String> read(Console console) throws IOException {
    if (Stream.of(table, weights, bytes).filter(Objects::nonNull).count() != 1) {
      throw new IllegalArgumentException("give one source: a table, --weights or --bytes");
    }
    return table != null ? readTable(console, table) : readFlag(console).orElseThrow();
  }

  Optional<String> table() {
    return Optional.ofNullable(table);
  }

  boolean hasFlag() {
    return weights != null || bytes != null;
  }

  boolean countsBytes() {
    return bytes != null;
  }

  /** Reads --weights or --bytes, if one was given. */
  Optional<Distribution<String>> readFlag(Console console) throws IOException {
    if (weights != null && bytes != null) {
      throw new IllegalArgumentException("give --weights or --bytes, not both");
    }
    if (bytes != null) {
      return Optional.of(countBytes(console, bytes));
    }
    return Optional.ofNullable(weights).map(list -> parseWeights(console, "--weights", list));
  }

  static Distribution<String> readTable(Console console, String file) throws IOException {
    String name = Console.nameOf(file);
    return weightsOf(console, SymbolTable.read(console.read(file), name), name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    name + ": no column is headed weight, probability, count or frequency"));
  }

  static Optional<Distribution<String>> weightsOf(Console console, SymbolTable table, String name) {
    return table
        .weights()
        .map(
            weights -> {
              Distribution<String> source =
                  Refusals.at(name, () -> Distribution.of(table.symbols(), weights));
              return table.weightsAreProbabilities() ? checkSum(console, name, source) : source;
            });
  }

  static Distribution<String> parseWeights(Console console, String flag, String list) {
    List<Rational> values =
        Refusals.at(
            flag,
            () -> Arrays.stream(list.split(",", -1)).map(new ExponentBudget()::parse).toList());
    Distribution<String> source =
        Refusals.at(flag, () -> Distribution.of(numbered(values.size()), values));
    boolean probabilities =
        values.stream().allMatch(value -> value.compareTo(Rational.ONE) <= 0)
            && !values.stream().allMatch(Rational::isInteger);
    return probabilities ? checkSum(console, flag, source) : source;
  }

  /** Returns the names of symbols that were given none: 1, 2, 3 and so on. */
  static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  private static Distribution<String> checkSum(
      Console console, String name, Distribution<String> source) {
    if (!source.totalWeight().equals(Rational.ONE)) {
      console.warn(
          name
              + ": the probabilities sum to "
              + Value.of(source.totalWeight()).text(12)
              + ", not 1; they are taken as relative weights");
    }
    return source;
  }

  private static Distribution<String> countBytes(Console console, String file) throws IOException {
    long[] counts = new long[256];
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = console.open(file)) {
      for (int read = in.read(buffer); read != -1; read = in.read(buffer)) {
        for (int i = 0; i < read; i++) {
          counts[Byte.toUnsignedInt(buffer[i])]++;
        }
      }
    }
    int[] present = IntStream.range(0, counts.length).filter(b -> counts[b] != 0).toArray();
    if (present.length == 0) {
      throw new IllegalArgumentException(
          Console.nameOf(file) + ": empty, so it has no byte counts");
    }
    return Distribution.ofCounts(
        Arrays.stream(present).mapToObj(Integer::toString).toList(),
        Arrays.stream(present).mapToLong(b -> counts[b]).toArray());
  }
}
