package org.noiseless.core;

import java.math.BigInteger;

/** The Shannon–Fano–Elias code. */
public final class Midpoints {
  private Midpoints() {}

  /** Returns ⌈−log p⌉ + 1, given Shannon's lengths. A lone symbol's has the 1 in it already. */
  public static int[] lengths(int[] shannon) {
    int[] lengths = new int[shannon.length];
    for (int i = 0; i < shannon.length; i++) {
      lengths[i] = shannon.length == 1 ? 1 : shannon[i] + 1;
    }
    return lengths;
  }

  /** Returns the first digits of the midpoint of each symbol's cumulative interval. */
  public static BigInteger[] values(BigInteger[] weights, int[] lengths, int radix) {
    BigInteger total = BigInteger.valueOf(0);
    for (int i = 0; i < weights.length; i++) {
      total = total.add(weights[i]);
    }
    BigInteger[] values = new BigInteger[weights.length];
    BigInteger before = BigInteger.valueOf(0);
    for (int i = 0; i < weights.length; i++) {
      BigInteger after = before.add(weights[i]);
      values[i] =
          before.add(after).multiply(Numerals.raise(radix, lengths[i])).divide(total.add(total));
      before = after;
    }
    return values;
  }
}
