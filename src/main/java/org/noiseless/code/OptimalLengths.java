package org.noiseless.code;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;
import org.noiseless.core.Cheapest;
import org.noiseless.core.Huffman;
import org.noiseless.core.LongHuffman;
import org.noiseless.core.LongPackageMerge;
import org.noiseless.core.PackageMerge;
import org.noiseless.exact.Limits;

/**
 * The codeword lengths of a cheapest code, with or without a limit on length. The cost of a code is
 * the sum of weight times length.
 *
 * <p>Weights come in any order, and none is negative. Lengths come back in the same order. Every
 * entry gets a length of at least 1, a weight of zero and a lone symbol too.
 *
 * <p>Ties are broken in a stable way. A symbol is merged before a subtree of the same weight, which
 * prefers the shallowest tree, and a symbol is never longer than a later one of equal weight. The
 * {@code long} and {@code BigInteger} methods give the same lengths.
 *
 * <pre>{@code
 * long[] weights = {1, 2, 3, 5, 10, 33};
 * OptimalLengths.of(weights, 2);         // 5, 5, 4, 3, 2, 1
 * OptimalLengths.limited(weights, 2, 4); // 4, 4, 4, 4, 2, 1
 * }</pre>
 */
public final class OptimalLengths {
  /**
   * The largest product of the number of symbols and a length limit that Huffman's lengths exceed.
   * The search then takes up to four bytes for each unit of that product.
   */
  public static final int MAX_SYMBOLS_TIMES_LIMIT = 1 << 26;

  private OptimalLengths() {}

  /**
   * Returns Huffman's lengths: no uniquely decipherable code in this radix costs less.
   *
   * @throws IllegalArgumentException if a weight is negative, or the radix or the number of weights
   *     is outside {@link Limits}
   */
  public static int[] of(long[] weights, int radix) {
    check(weights, radix);
    return totalIsAtMost(weights, Long.MAX_VALUE)
        ? LongHuffman.lengths(weights, WeightOrder.of(weights), radix)
        : Huffman.lengths(widen(weights), WeightOrder.of(weights), radix);
  }

  /** Does what {@link #of(long[], int)} does, for weights of any size. */
  public static int[] of(BigInteger[] weights, int radix) {
    return cheapest(weights, radix, OptionalInt.empty());
  }

  /**
   * Returns the cheapest lengths of at most {@code maxLength}. They are Huffman's if those meet the
   * limit.
   *
   * @throws IllegalArgumentException as {@link #of(long[], int)} does, if there are fewer codewords
   *     of that length than weights, or past {@link #MAX_SYMBOLS_TIMES_LIMIT}
   */
  public static int[] limited(long[] weights, int radix, int maxLength) {
    check(weights, radix);
    checkRoom(weights.length, radix, maxLength);
    if (isTooLargeToSearch(weights.length, maxLength)) {
      checkNeedsNoSearch(of(weights, radix), maxLength);
    }
    return totalIsAtMost(weights, Long.MAX_VALUE / Math.min(maxLength, weights.length))
        ? LongPackageMerge.lengths(weights, WeightOrder.of(weights), radix, maxLength)
        : PackageMerge.lengths(widen(weights), WeightOrder.of(weights), radix, maxLength);
  }

  /** Does what {@link #limited(long[], int, int)} does, for weights of any size. */
  public static int[] limited(BigInteger[] weights, int radix, int maxLength) {
    return cheapest(weights, radix, OptionalInt.of(maxLength));
  }

  private static int[] cheapest(BigInteger[] weights, int radix, OptionalInt maxLength) {
    check(weights, radix, maxLength);
    return Cheapest.lengths(weights, hint(weights), radix, maxLength.orElse(0));
  }

  /** Refuses what {@link Cheapest} cannot take, or not within the limit on memory. */
  static void check(BigInteger[] weights, int radix, OptionalInt maxLength) {
    check(weights, radix);
    if (maxLength.isPresent()) {
      checkRoom(weights.length, radix, maxLength.getAsInt());
      if (isTooLargeToSearch(weights.length, maxLength.getAsInt())) {
        checkNeedsNoSearch(of(weights, radix), maxLength.getAsInt());
      }
    }
  }

  /** Returns the order of the weights, which verified code checks before it uses it. */
  static int[] hint(BigInteger[] weights) {
    return eachFitsLong(weights) ? WeightOrder.of(narrow(weights)) : WeightOrder.of(weights);
  }

  private static void check(long[] weights, int radix) {
    Limits.checkRadix(radix);
    Limits.checkSymbols(weights.length);
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] < 0) {
        throw negativeWeight(i);
      }
    }
  }

  private static void check(BigInteger[] weights, int radix) {
    Limits.checkRadix(radix);
    Limits.checkSymbols(weights.length);
    for (int i = 0; i < weights.length; i++) {
      if (weights[i].signum() < 0) {
        throw negativeWeight(i);
      }
    }
  }

  private static IllegalArgumentException negativeWeight(int index) {
    return new IllegalArgumentException("the weight at index " + index + " is negative");
  }

  private static void checkRoom(int symbols, int radix, int maxLength) {
    int needed = 1;
    for (long codewords = radix; codewords < symbols; codewords *= radix) {
      needed++;
    }
    if (maxLength < needed) {
      throw new IllegalArgumentException(
          "a length limit of "
              + maxLength
              + " cannot be met: "
              + symbols
              + (symbols == 1 ? " symbol" : " symbols")
              + " in radix "
              + radix
              + (symbols == 1 ? " needs" : " need")
              + " a limit of at least "
              + needed);
    }
  }

  private static boolean isTooLargeToSearch(int symbols, int maxLength) {
    return (long) symbols * maxLength > MAX_SYMBOLS_TIMES_LIMIT;
  }

  private static void checkNeedsNoSearch(int[] huffmanLengths, int maxLength) {
    int longest = Arrays.stream(huffmanLengths).max().orElseThrow();
    if (longest > maxLength) {
      throw new IllegalArgumentException(
          "a length limit of "
              + maxLength
              + " on "
              + huffmanLengths.length
              + " symbols needs too much memory: use at most "
              + MAX_SYMBOLS_TIMES_LIMIT / huffmanLengths.length
              + ", or at least "
              + longest);
    }
  }

  private static boolean totalIsAtMost(long[] weights, long bound) {
    long room = bound;
    for (long weight : weights) {
      room -= weight;
      if (room < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean eachFitsLong(BigInteger[] weights) {
    return Arrays.stream(weights).allMatch(weight -> weight.bitLength() < Long.SIZE);
  }

  private static long[] narrow(BigInteger[] weights) {
    return Arrays.stream(weights).mapToLong(BigInteger::longValueExact).toArray();
  }

  private static BigInteger[] widen(long[] weights) {
    return Arrays.stream(weights).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }
}
