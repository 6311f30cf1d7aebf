package org.noiseless.code;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.noiseless.core.Canonical;
import org.noiseless.core.Decoder;
import org.noiseless.core.Encoder;
import org.noiseless.core.KraftSum;
import org.noiseless.core.Midpoints;
import org.noiseless.core.Numerals;
import org.noiseless.core.Prefixes;
import org.noiseless.exact.Backed;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;

/**
 * A codeword for each of the symbols 0 to n − 1. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Codebook book = Codebook.canonical(new int[] {2, 1, 2}, 2); // 10, 0, 11
 * int[] digits = book.encode(new int[] {1, 2, 0});            // 0 1 1 1 0
 * int[] message = book.decode(digits);                        // 1 2 0
 * }</pre>
 *
 * <p>Every method throws {@link IllegalArgumentException} for input outside {@link Limits}.
 * Positions in error messages count from 1.
 */
public final class Codebook {
  /**
   * Two symbols that show a code is not prefix-free.
   *
   * @param prefix the symbol whose codeword starts, or equals, the other's
   * @param extension the other symbol
   */
  public record PrefixClash(int prefix, int extension) {}

  private final int radix;
  private final int[] lengths;
  private final IntFunction<Codeword> codewordOf;

  // Built on first use. Threads that race build equal arrays, and no array is written once stored.
  private volatile BigInteger @Nullable [] cachedValues;
  private volatile int @Nullable [] cachedDictionaryOrder;
  private volatile int @Nullable [] cachedSearchOrder;
  private volatile int cachedDisjoint;

  private Codebook(int radix, int[] lengths, IntFunction<Codeword> codewordOf) {
    this.radix = radix;
    this.lengths = lengths;
    this.codewordOf = codewordOf;
  }

  /**
   * Returns the canonical prefix-free code with these lengths, as in DEFLATE: codewords count
   * upward from zero, in order of length and then of symbol.
   *
   * @throws IllegalArgumentException if a length is below 1 or the Kraft sum is above 1
   */
  public static Codebook canonical(int[] lengths, int radix) {
    int[] own = lengths.clone();
    int[] ranks = new int[own.length];
    int longest = checkLengths(own);
    BigInteger[] firsts = Canonical.assign(own, longest, Limits.checkRadix(radix), ranks);
    if (firsts.length == 0) {
      throw new IllegalArgumentException(
          "no decipherable code of radix "
              + radix
              + " has these lengths: their Kraft sum is above 1");
    }
    if (Codeword.isShort(longest, radix)) {
      long[] starts = new long[firsts.length];
      Arrays.setAll(starts, length -> firsts[length].longValueExact());
      return new Codebook(
          radix,
          own,
          k -> new Codeword(radix, own[k], Canonical.shortValue(starts[own[k]], ranks[k])));
    }
    return new Codebook(
        radix, own, k -> new Codeword(radix, own[k], Canonical.value(firsts[own[k]], ranks[k])));
  }

  /**
   * Returns the code with these codewords. They may repeat, and one may start another.
   *
   * @throws IllegalArgumentException if there are none, or if their radices differ
   */
  public static Codebook of(List<Codeword> codewords) {
    Codeword[] words = codewords.toArray(new Codeword[0]);
    int[] lengths = Arrays.stream(words).mapToInt(Codeword::length).toArray();
    int longest = checkLengths(lengths);
    int radix = words[0].radix();
    for (Codeword word : words) {
      if (word.radix() != radix) {
        throw new IllegalArgumentException(
            "the codewords must have one radix, not both " + radix + " and " + word.radix());
      }
    }
    if (Codeword.isShort(longest, radix)) {
      long[] values = Arrays.stream(words).mapToLong(Codeword::smallValue).toArray();
      return new Codebook(radix, lengths, k -> new Codeword(radix, lengths[k], values[k]));
    }
    return new Codebook(radix, lengths, k -> words[k]);
  }

  /**
   * Returns the Shannon–Fano–Elias code: the first ⌈−log p⌉ + 1 digits of the midpoint of each
   * symbol's cumulative interval, in the order given.
   *
   * @throws IllegalArgumentException if a weight is not positive
   */
  public static Codebook shannonFanoElias(BigInteger[] positiveWeights, int radix) {
    BigInteger[] weights = positiveWeights.clone();
    int[] lengths = Midpoints.lengths(ShannonLengths.of(weights, radix));
    checkLengths(lengths);
    BigInteger[] values = Midpoints.values(weights, lengths, radix);
    return new Codebook(radix, lengths, k -> new Codeword(radix, lengths[k], values[k]));
  }

  /**
   * Returns the sum of radix^−length. A length of 0 adds 1, so leave out unused symbols.
   *
   * @throws IllegalArgumentException if a length is negative
   */
  public static Rational kraftSum(int[] lengths, int radix) {
    return backedKraftSum(lengths, radix).value();
  }

  /** Returns what {@link #kraftSum} does, with what it rests on. */
  public static Backed<Rational> backedKraftSum(int[] lengths, int radix) {
    int[] own = lengths.clone();
    int longest = 0;
    for (int length : own) {
      longest = Math.max(longest, checkLength(length, 0));
    }
    BigInteger numerator = KraftSum.numerator(own, longest, Limits.checkRadix(radix));
    return new Backed<>(Rational.of(numerator, Numerals.raise(radix, longest)), Basis.PROVED);
  }

  /** Returns the number of symbols. */
  public int size() {
    return lengths.length;
  }

  /** Returns the number of different digits. */
  public int radix() {
    return radix;
  }

  /** Returns the number of digits in a symbol's codeword. */
  public int length(int symbol) {
    return lengths[checkSymbol(symbol)];
  }

  /** Returns a symbol's codeword. */
  public Codeword codeword(int symbol) {
    return codewordOf.apply(checkSymbol(symbol));
  }

  /**
   * Returns the digits of the message's codewords, one after another.
   *
   * @throws IllegalArgumentException naming the position of a symbol that the code lacks
   */
  public int[] encode(int[] message) {
    return Encoder.encode(lengths, values(), radix, checkedCopy(message));
  }

  /**
   * Returns the message that these digits encode.
   *
   * @throws IllegalArgumentException if the code is not prefix-free, or naming the position where
   *     the digits leave the radix, match no codeword, or end inside one
   */
  public int[] decode(int[] digits) {
    int[] own = digits.clone();
    Digits.checkBelow("digit", own, radix);
    int[] message = Decoder.decode(lengths, values(), radix, searchOrder(), own);
    int read = (int) Encoder.size(lengths, message);
    if (read < own.length) {
      throw new IllegalArgumentException(
          startsACodeword(Arrays.copyOfRange(own, read, own.length))
              ? "the digits end inside a codeword that starts at position " + (read + 1)
              : "the digits from position " + (read + 1) + " match no codeword");
    }
    return message;
  }

  /**
   * Returns the first two neighbours in dictionary order of which one starts the other, or nothing
   * if the code is prefix-free. Verified code confirms either answer.
   */
  public Optional<PrefixClash> prefixClash() {
    if (cachedDisjoint == 0) {
      cachedDisjoint = countDisjoint();
    }
    int[] order = dictionaryOrder();
    return cachedDisjoint == size()
        ? Optional.empty()
        : Optional.of(new PrefixClash(order[cachedDisjoint - 1], order[cachedDisjoint]));
  }

  /**
   * Tells whether two messages differ and have the same encoding, which proves that the code is not
   * uniquely decipherable.
   *
   * @throws IllegalArgumentException as {@link #encode} does
   */
  public boolean isAmbiguity(int[] first, int[] second) {
    return Encoder.isAmbiguity(lengths, values(), radix, checkedCopy(first), checkedCopy(second));
  }

  int[] lengths() {
    return lengths.clone();
  }

  /** Returns the symbols in the order of their codewords, unconfirmed. Do not write to it. */
  int[] dictionaryOrder() {
    int[] order = cachedDictionaryOrder;
    if (order == null) {
      order = CodewordOrder.dictionary(size(), codewordOf);
      cachedDictionaryOrder = order;
    }
    return order;
  }

  /** Returns how many words come before the first clash in dictionary order: one at least. */
  private int countDisjoint() {
    int[] order = dictionaryOrder();
    confirm(Prefixes.listsSymbols(order, size()));
    BigInteger[] values = freshValues();
    int disjoint = Prefixes.countDisjoint(lengths, values, radix, order);
    confirm(
        disjoint == size()
            || Prefixes.isClash(lengths, values, radix, order[disjoint - 1], order[disjoint]));
    return disjoint;
  }

  private int[] searchOrder() {
    int[] order = cachedSearchOrder;
    if (order == null) {
      Optional<PrefixClash> clash = prefixClash();
      if (clash.isPresent()) {
        throw new IllegalArgumentException(
            "the code is not prefix-free: the codeword of symbol "
                + clash.get().prefix()
                + " starts that of symbol "
                + clash.get().extension());
      }
      order = CodewordOrder.byLength(lengths, dictionaryOrder());
      confirm(Prefixes.listsSymbols(order, size()) && Decoder.isSorted(lengths, values(), order));
      cachedSearchOrder = order;
    }
    return order;
  }

  private BigInteger[] values() {
    BigInteger[] values = cachedValues;
    if (values == null) {
      values = freshValues();
      cachedValues = values;
    }
    return values;
  }

  BigInteger[] freshValues() {
    BigInteger[] values = new BigInteger[size()];
    Arrays.setAll(values, symbol -> codewordOf.apply(symbol).value());
    return values;
  }

  private boolean startsACodeword(int[] rest) {
    for (int symbol = 0; symbol < size(); symbol++) {
      if (lengths[symbol] > rest.length
          && Arrays.mismatch(rest, codeword(symbol).digits()) == rest.length) {
        return true;
      }
    }
    return false;
  }

  private int checkSymbol(int symbol) {
    return Limits.checkRange("the symbol", symbol, 0, size() - 1);
  }

  private int[] checkedCopy(int[] message) {
    int[] own = message.clone();
    Digits.checkBelow("symbol", own, size());
    Limits.checkRange(
        "the number of digits in the encoded message",
        Encoder.size(lengths, own),
        0,
        Limits.MAX_TOTAL_DIGITS);
    return own;
  }

  private static void confirm(boolean accepted) {
    Basis.confirm(accepted, "the order of the codewords");
  }

  /** Returns the longest length. */
  private static int checkLengths(int[] lengths) {
    Limits.checkSymbols(lengths.length);
    int longest = 0;
    long total = 0;
    for (int length : lengths) {
      longest = Math.max(longest, checkLength(length, 1));
      total += length;
    }
    Limits.checkRange(
        "the number of digits in all the codewords", total, 1, Limits.MAX_TOTAL_DIGITS);
    return longest;
  }

  static int checkLength(int length, int shortest) {
    return Limits.checkRange(
        "the length of a codeword", length, shortest, Limits.MAX_CODEWORD_LENGTH);
  }
}
