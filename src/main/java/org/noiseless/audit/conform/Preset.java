package org.noiseless.audit.conform;

import java.util.List;
import java.util.Locale;

/** The rules that a file format sets for its prefix codes, which are all binary. */
public enum Preset {
  /** DEFLATE: literals and lengths, distances, and the code for codeword lengths. */
  DEFLATE(
      new Style(Fill.COMPLETE, Order.SHORTEST_FIRST, Unused.MAY_GO_UNCODED, 1),
      new Alphabet(286, 15, Integer.MAX_VALUE),
      new Alphabet(30, 15, Integer.MAX_VALUE),
      new Alphabet(19, 7, 286 + 30)),
  /** JPEG with 8-bit samples: the AC symbols and the DC categories. */
  JPEG(
      new Style(Fill.ALL_ONES_RESERVED, Order.SHORTEST_FIRST_AS_LISTED, Unused.MAY_GO_UNCODED, 1),
      new Alphabet(162, 16, 999_999_999),
      new Alphabet(12, 16, 999_999_999)),
  /** bzip2, at the format's limit of 20 bits and at the 17 that its own encoder uses. */
  BZIP2(
      new Style(Fill.ANY, Order.SHORTEST_FIRST, Unused.MUST_BE_CODED, 3),
      new Alphabet(258, 20, 900_000),
      new Alphabet(258, 17, 900_000)),
  /** Zstandard: the literals of one block. */
  ZSTD(
      new Style(Fill.COMPLETE, Order.LONGEST_FIRST, Unused.MAY_GO_UNCODED, 2),
      new Alphabet(256, 11, 1 << 17));

  /** What the Kraft sum may be. A lone codeword is never asked to be complete. */
  enum Fill {
    ANY,
    COMPLETE,
    ALL_ONES_RESERVED
  }

  /** Which codewords come first when they are counted out from all zeros. */
  enum Order {
    SHORTEST_FIRST,
    /** The file lists the symbols of each length, so they may come in any order. */
    SHORTEST_FIRST_AS_LISTED,
    LONGEST_FIRST
  }

  /** What becomes of a symbol that does not occur. */
  enum Unused {
    MAY_GO_UNCODED,
    MUST_BE_CODED
  }

  /** What holds for every code of a format. */
  record Style(Fill fill, Order order, Unused unused, int fewestCodewords) {}

  /** One kind of table, and the most symbols that a check counts in it. */
  record Alphabet(int symbols, int maxLength, int maxTotalWeight) {
    Bounds within(Bounds declared) {
      return declared
          .lowered(Limit.MAX_RADIX, 2)
          .lowered(Limit.MAX_SYMBOLS, symbols)
          .lowered(Limit.MAX_TOTAL_WEIGHT, maxTotalWeight)
          .lowered(Limit.MAX_LENGTH_LIMIT, maxLength)
          .raised(Limit.MIN_LENGTH_LIMIT, maxLength);
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // A record of enums and a number.
  private final Style style;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Alphabet> alphabets;

  Preset(Style style, Alphabet... alphabets) {
    this.style = style;
    this.alphabets = List.of(alphabets);
  }

  /** Returns the tasks that the format has rules for. */
  public List<Task<?, ?>> tasks() {
    return Task.all().stream().filter(task -> task.rules().under(this).isPresent()).toList();
  }

  /** Returns the name used on the command line, such as {@code deflate}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  Style style() {
    return style;
  }

  List<Alphabet> alphabets() {
    return alphabets;
  }
}
