package org.noiseless.format.compressed;

import java.util.List;
import java.util.Locale;
import org.noiseless.exact.Rational;

/**
 * One Huffman table of a compressed file, with how often the file uses each codeword and the
 * cheapest lengths that the format allows for that use. Costs are in bits and count codewords only:
 * neither extra bits nor the table itself.
 *
 * @param part the gzip member, zip entry, PNG chunk or JPEG table slot
 * @param offset the byte of the file, from 0, in which the DEFLATE block or JPEG table starts
 * @param entries the symbols that have a codeword, in ascending order
 */
public record EmbeddedCode(Kind kind, String part, long offset, List<Entry> entries) {
  /** What a table codes, which settles the rules it must follow. */
  public enum Kind {
    /** DEFLATE's code for the codeword lengths of the two other codes. */
    CODE_LENGTH(7),
    /** DEFLATE's code for bytes, match lengths and the end of the block. */
    LITERAL_LENGTH(15),
    /** DEFLATE's code for match distances. */
    DISTANCE(15),
    /** JPEG's code for the sizes of DC differences. */
    DC(16),
    /** JPEG's code for the runs and sizes of AC coefficients. */
    AC(16);

    private final int maxLength;

    Kind(int maxLength) {
      this.maxLength = maxLength;
    }

    /** Returns the most bits that a codeword may have. */
    public int maxLength() {
      return maxLength;
    }

    boolean reservesAllOnes() {
      return this == DC || this == AC;
    }

    /** Returns the name used in reports, such as {@code literal-length}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * One symbol of a table.
   *
   * @param count how often the file codes the symbol with this table
   * @param optimalLength its length in a cheapest code, or 0 if it never occurs
   */
  public record Entry(int symbol, long count, int length, int optimalLength) {}

  /** Copies the entries. */
  public EmbeddedCode {
    entries = List.copyOf(entries);
  }

  /** Returns the bits that the file spends on these codewords. */
  public long cost() {
    long cost = 0;
    for (Entry entry : entries) {
      cost += entry.count() * entry.length();
    }
    return cost;
  }

  /** Returns the fewest bits that any table allowed by the format would spend. */
  public long optimalCost() {
    long cost = 0;
    for (Entry entry : entries) {
      cost += entry.count() * entry.optimalLength();
    }
    return cost;
  }

  /** Returns the cost less the optimal cost. */
  public long wastedBits() {
    return cost() - optimalCost();
  }

  /** Returns the Kraft sum, which is below 1 in every JPEG table and 0 in an empty one. */
  public Rational kraftSum() {
    int filled = 0;
    for (Entry entry : entries) {
      filled += 1 << (kind.maxLength - entry.length());
    }
    return Rational.of(filled, 1 << kind.maxLength);
  }

  /**
   * Returns whether the codewords leave no string of bits unused. In a JPEG table, the reserved
   * all-ones codeword counts as one more of the longest.
   */
  public boolean isComplete() {
    int longest = entries.stream().mapToInt(Entry::length).max().orElse(0);
    Rational reserved = Rational.of(kind.reservesAllOnes() ? 1 : 0, 1 << longest);
    return !entries.isEmpty() && kraftSum().plus(reserved).equals(Rational.ONE);
  }
}
