package org.noiseless.format.compressed;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.noiseless.code.Codebook;
import org.noiseless.code.Verdicts;
import org.noiseless.core.Totals;
import org.noiseless.exact.Basis;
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

  /**
   * The verdicts on one table.
   *
   * @param prefixFree whether none of the codewords that the format gives out starts another
   * @param complete as {@link #isComplete}
   * @param optimal whether no table that the format allows would cost less
   * @param basis what these, the costs and the Kraft sum rest on, given the entries
   */
  public record Findings(boolean prefixFree, boolean complete, boolean optimal, Basis basis) {}

  /** Copies the entries. */
  public EmbeddedCode {
    entries = List.copyOf(entries);
  }

  /** Returns the bits that the file spends on these codewords. */
  public long cost() {
    return costAt(Entry::length);
  }

  /** Returns the fewest bits that any table allowed by the format would spend. */
  public long optimalCost() {
    return costAt(Entry::optimalLength);
  }

  /** Returns the cost less the optimal cost. */
  public long wastedBits() {
    return cost() - optimalCost();
  }

  /** Returns the Kraft sum, which is below 1 in every JPEG table and 0 in an empty one. */
  public Rational kraftSum() {
    return Codebook.kraftSum(lengths(entries, Entry::length), 2);
  }

  /**
   * Returns whether the codewords leave no string of bits unused. In a JPEG table, the reserved
   * all-ones codeword counts as one more of the longest.
   */
  public boolean isComplete() {
    int[] lengths = lengths(entries, Entry::length);
    return !entries.isEmpty()
        && Verdicts.ofLengths(withReserved(lengths, IntStream.of(lengths).max().orElseThrow()), 2)
            .isComplete();
  }

  /**
   * Has verified code judge the table.
   *
   * @throws IllegalArgumentException if no prefix-free code has its lengths
   * @throws IllegalStateException if the verdict on optimality and the optimal lengths disagree
   */
  public Findings findings() {
    List<Entry> used = used();
    boolean optimal = used.isEmpty() || areOptimal(used, Entry::length);
    // An untrusted reader put the optimal lengths beside their symbols.
    Basis basis =
        Basis.confirm(
            optimal ? wastedBits() == 0 : areOptimal(used, Entry::optimalLength),
            "the optimal lengths of a table");
    if (entries.isEmpty()) {
      return new Findings(true, false, optimal, basis);
    }
    Verdicts code = Verdicts.of(Codebook.canonical(lengths(entries, Entry::length), 2));
    boolean complete = kind.reservesAllOnes() ? isComplete() : code.isComplete();
    return new Findings(
        code.isPrefixFree().orElseThrow(), complete, optimal, basis.and(code.basis()));
  }

  /** In JPEG, the reserved codeword is one more symbol, of weight zero. */
  private boolean areOptimal(List<Entry> used, ToIntFunction<Entry> length) {
    int[] lengths = withReserved(lengths(used, length), kind.maxLength);
    BigInteger[] weights = Arrays.copyOf(counts(used), lengths.length);
    Arrays.fill(weights, used.size(), weights.length, BigInteger.ZERO);
    return Verdicts.ofLengths(lengths, 2).isOptimal(weights, OptionalInt.of(kind.maxLength));
  }

  private int[] withReserved(int[] lengths, int reserved) {
    return kind.reservesAllOnes()
        ? IntStream.concat(IntStream.of(lengths), IntStream.of(reserved)).toArray()
        : lengths;
  }

  private long costAt(ToIntFunction<Entry> length) {
    List<Entry> used = used();
    return Totals.costOf(counts(used), lengths(used, length)).longValueExact();
  }

  private List<Entry> used() {
    return entries.stream().filter(entry -> entry.count() != 0).toList();
  }

  private static BigInteger[] counts(List<Entry> entries) {
    return entries.stream()
        .map(entry -> BigInteger.valueOf(entry.count()))
        .toArray(BigInteger[]::new);
  }

  private static int[] lengths(List<Entry> entries, ToIntFunction<Entry> length) {
    return entries.stream().mapToInt(length).toArray();
  }
}
