package org.noiseless.core;

import java.math.BigInteger;

/** The canonical code for given lengths. */
public final class Canonical {
  private Canonical() {}

  /** Fills in the code, and returns whether the lengths satisfy Kraft's inequality. */
  public static boolean assign(int[] lengths, int radix, BigInteger[] firsts, int[] ranks) {
    int[] counts = KraftSum.tally(lengths, firsts.length - 1, ranks);
    BigInteger next = BigInteger.valueOf(0);
    int depth = 0;
    for (int length = 0; length < counts.length; length++) {
      if (counts[length] > 0) {
        firsts[length] = next.multiply(Numerals.raise(radix, length - depth));
        next = value(firsts[length], counts[length]);
        depth = length;
      }
    }
    return next.compareTo(Numerals.raise(radix, depth)) <= 0;
  }

  /** Returns the value of the codeword that comes {@code rank} places after {@code first}. */
  public static BigInteger value(BigInteger first, int rank) {
    return first.add(BigInteger.valueOf(rank));
  }
}
