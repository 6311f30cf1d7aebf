package org.noiseless.code;

import java.math.BigInteger;
import org.noiseless.core.Shannon;
import org.noiseless.exact.Limits;

/** The codeword lengths of Shannon's code, ⌈−log p⌉, decided by comparing integers. */
public final class ShannonLengths {
  private ShannonLengths() {}

  /**
   * Returns ⌈−log p⌉ in the given radix for each weight, p being its share of the total. Codewords
   * are not empty, so a lone symbol gets 1.
   *
   * @throws IllegalArgumentException if a weight is not positive, or if the number of weights, the
   *     radix or a length is outside {@link Limits}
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
    Limits.checkRange("the number of bits in the total weight", total.bitLength(), 1, 1 << 29);
    // The lightest symbol has the longest codeword, so one length settles the limit.
    if (weights.length > 1) {
      int longest =
          Shannon.lengths(new BigInteger[] {lightest, total.subtract(lightest)}, radix)[0];
      Limits.checkRange("the longest Shannon codeword", longest, 1, Limits.MAX_CODEWORD_LENGTH);
    }
    return Shannon.lengths(weights, radix);
  }
}
