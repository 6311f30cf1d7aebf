package org.noiseless.code;

import java.math.BigInteger;
import org.noiseless.core.Shannon;
import org.noiseless.exact.Limits;

/** The codeword lengths of Shannon's code, ⌈−log p⌉, decided by comparing integers. */
public final class ShannonLengths {
  /** The most bits in the sum of the weights. */
  public static final int MAX_TOTAL_BITS = 1 << 22;

  private ShannonLengths() {}

  /**
   * Returns ⌈−log p⌉ in the given radix for each weight, p being its share of the total. Codewords
   * are not empty, so a lone symbol gets 1.
   *
   * @throws IllegalArgumentException if a weight is not positive, if their sum has more than {@link
   *     #MAX_TOTAL_BITS} bits, or if the number of weights, the radix or a length is outside {@link
   *     Limits}
   */
  public static int[] of(BigInteger[] positiveWeights, int radix) {
    BigInteger[] weights = positiveWeights.clone();
    Limits.checkSymbols(weights.length);
    Limits.checkRadix(radix);
    BigInteger total = BigInteger.ZERO;
    BigInteger lightest = weights[0];
    for (BigInteger weight : weights) {
      if (weight.signum() <= 0) {
        throw new IllegalArgumentException("Shannon's code needs positive weights, not " + weight);
      }
      total = total.add(weight);
      lightest = lightest.min(weight);
    }
    Limits.checkRange(
        "the number of bits in the total weight", total.bitLength(), 1, MAX_TOTAL_BITS);
    if (weights.length > 1) {
      // The lightest symbol has the longest codeword, so one length settles the limit.
      BigInteger[] againstTheRest = {lightest, total.subtract(lightest)};
      int longest = Shannon.lengths(againstTheRest, radix)[0];
      Limits.checkRange("the longest Shannon codeword", longest, 1, Limits.MAX_CODEWORD_LENGTH);
    }
    refuseIfSurelyTooLarge(weights, total, radix);
    return Shannon.lengths(weights, radix);
  }

  // Bit lengths bound the code's size from below, before hours go into lengths that nobody can use.
  private static void refuseIfSurelyTooLarge(BigInteger[] weights, BigInteger total, int radix) {
    long bits = 0;
    for (BigInteger weight : weights) {
      bits += total.bitLength() - 1 - weight.bitLength();
    }
    if (bits / BigInteger.valueOf(radix - 1L).bitLength() >= Limits.MAX_TOTAL_DIGITS) {
      throw new IllegalArgumentException(
          "Shannon's code would have more than " + Limits.MAX_TOTAL_DIGITS + " digits in all");
    }
  }
}
