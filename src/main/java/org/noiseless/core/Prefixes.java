package org.noiseless.core;

import java.math.BigInteger;

/** Confirms that a code is prefix-free, or that it is not. */
public final class Prefixes {
  private Prefixes() {}

  /** Returns the first place in the order whose word does not end before the next begins, or -1. */
  public static int firstOverlap(int[] lengths, BigInteger[] values, int radix, int[] order) {
    for (int k = 1; k < lengths.length; k++) {
      int a = order[k - 1];
      int b = order[k];
      if (!isAtMost(
          radix, lengths[a], values[a].add(BigInteger.valueOf(1)), lengths[b], values[b])) {
        return k - 1;
      }
    }
    return -1;
  }

  /** Tells whether a and b are different symbols, and b's codeword starts with a's. */
  public static boolean isClash(int[] lengths, BigInteger[] values, int radix, int a, int b) {
    return a != b
        && lengths[a] <= lengths[b]
        && values[b].divide(Numerals.raise(radix, lengths[b] - lengths[a])).compareTo(values[a])
            == 0;
  }

  private static boolean isAtMost(int radix, int lengthA, BigInteger a, int lengthB, BigInteger b) {
    int common = lengthA < lengthB ? lengthB : lengthA;
    BigInteger left = a.multiply(Numerals.raise(radix, common - lengthA));
    BigInteger right = b.multiply(Numerals.raise(radix, common - lengthB));
    return left.compareTo(right) <= 0;
  }
}
