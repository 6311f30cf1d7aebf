package org.noiseless.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Plural;
import org.noiseless.cli.text.Refusals;
import org.noiseless.exact.Rational;
import org.noiseless.format.table.ExponentBudget;
import org.noiseless.format.table.SymbolTable;
import org.noiseless.source.Distribution;

/** Weights from a flag, and how their symbols meet those of a table. */
public record GivenWeights(Distribution<String> source, Naming naming) {
  /** What the symbols of the weights are. */
  enum Naming {
    POSITIONS,
    NAMES,
    CHARACTERS,
    BYTES
  }

  public static GivenWeights parse(Inputs inputs, String flag, String list) {
    return of(inputs, TypedList.parse(flag, list));
  }

  static GivenWeights of(Inputs inputs, TypedList list) {
    String place = list.place();
    List<Rational> values =
        Refusals.at(place, () -> list.values().stream().map(new ExponentBudget()::parse).toList());
    Distribution<String> source = Refusals.at(place, () -> Distribution.of(list.symbols(), values));
    if (values.stream().allMatch(value -> value.compareTo(Rational.ONE) <= 0)
        && !values.stream().allMatch(Rational::isInteger)) {
      checkSum(inputs, place, source);
    }
    return new GivenWeights(source, list.names().isEmpty() ? Naming.POSITIONS : Naming.NAMES);
  }

  /** Counts the characters of a text, and orders them by code point. */
  static GivenWeights ofText(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("--text is empty, so it has no characters to count");
    }
    // Java turns each byte that it cannot decode into this one character, which would merge counts.
    if (text.contains("\uFFFD")) {
      throw new IllegalArgumentException("--text is not valid UTF-8; use --bytes=FILE");
    }
    return new GivenWeights(
        Distribution.counting(text.codePoints().sorted().mapToObj(Character::toString).toList()),
        Naming.CHARACTERS);
  }

  static GivenWeights ofBytes(Console console, String file) throws IOException {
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
    return new GivenWeights(
        Distribution.ofCounts(
            Arrays.stream(present).mapToObj(Integer::toString).toList(),
            Arrays.stream(present).mapToLong(b -> counts[b]).toArray()),
        Naming.BYTES);
  }

  /** Returns a table's own weights, if it has a column of them. */
  static Optional<Distribution<String>> inTable(Inputs inputs, SymbolTable table, String name) {
    Optional<Distribution<String>> source =
        table.weights().map(all -> Refusals.at(name, () -> Distribution.of(table.symbols(), all)));
    if (table.weightsAreProbabilities()) {
      checkSum(inputs, name, source.orElseThrow());
    }
    return source;
  }

  /** Returns whether these names are news to symbols that are only numbered 1, 2, 3 and so on. */
  boolean givesNamesTo(List<String> symbols) {
    return naming == Naming.NAMES
        && symbols.stream().noneMatch(new HashSet<>(source.symbols())::contains)
        && symbols.equals(TypedList.numbered(symbols.size()));
  }

  /** Returns the weights under the given symbols' names. Named weights may add symbols. */
  public Distribution<String> matchedTo(List<String> symbols) {
    return switch (givesNamesTo(symbols) ? Naming.POSITIONS : naming) {
      case POSITIONS -> byPosition(symbols);
      case NAMES -> byName(symbols);
      case CHARACTERS -> byCharacter(symbols);
      case BYTES -> ByteNames.match(source, symbols);
    };
  }

  /** Returns a weight for each of the symbols, in their order, and for no other. */
  public Distribution<String> over(List<String> symbols) {
    Distribution<String> matched = matchedTo(symbols);
    Optional<String> stranger = firstOutside(matched, symbols);
    if (stranger.isPresent()) {
      throw new IllegalArgumentException("there is no symbol '" + stranger.get() + "'");
    }
    return Distribution.of(symbols, symbols.stream().map(matched::weight).toList());
  }

  private Distribution<String> byPosition(List<String> symbols) {
    if (symbols.size() != source.size()) {
      throw new IllegalArgumentException(
          Plural.of(source.size(), "weight") + " for " + Plural.of(symbols.size(), "symbol"));
    }
    return Distribution.of(symbols, source.weights());
  }

  private Distribution<String> byName(List<String> symbols) {
    if (symbols.stream().noneMatch(new HashSet<>(source.symbols())::contains)) {
      throw new IllegalArgumentException(
          "no weight is named after one of the symbols, such as '" + symbols.get(0) + "'");
    }
    return source;
  }

  /** A missing character fails an audit, so it must not be one that has another name there. */
  private Distribution<String> byCharacter(List<String> symbols) {
    Optional<String> missing = firstOutside(source, symbols);
    if (missing.isPresent()
        && (!symbols.stream().allMatch(MessageText::isCharacter)
            || symbols.equals(TypedList.numbered(symbols.size())))) {
      throw new IllegalArgumentException(
          "cannot tell which symbol is the character '%s'; name each symbol by its character"
              .formatted(missing.get()));
    }
    return source;
  }

  private static Optional<String> firstOutside(Distribution<String> weights, List<String> symbols) {
    Set<String> known = new HashSet<>(symbols);
    return weights.symbols().stream().filter(symbol -> !known.contains(symbol)).findFirst();
  }

  private static void checkSum(Inputs inputs, String name, Distribution<String> source) {
    if (!source.totalWeight().equals(Rational.ONE)) {
      inputs.note(
          name
              + ": the probabilities sum to "
              + Value.of(source.totalWeight()).text(12)
              + ", not 1; they are taken as relative weights");
    }
  }
}
