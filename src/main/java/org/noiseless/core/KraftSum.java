package org.noiseless.core;

import java.math.BigInteger;

/** The Kraft sum, from the number of codewords of each length. */
public final class KraftSum {
  private KraftSum() {}

  /** Returns the Kraft sum times radix^longest. */
  public static BigInteger numerator(int[] lengths, int longest, int radix) {
    int[] counts = tally(lengths, longest, new int[lengths.length]);
    BigInteger units = BigInteger.valueOf(0);
    int depth = 0;
    for (int length = 0; length <= longest; length++) {
      if (counts[length] > 0) {
        units = units.multiply(Numerals.raise(radix, length - depth));
        units = units.add(BigInteger.valueOf(counts[length]));
        depth = length;
      }
    }
    return units.multiply(Numerals.raise(radix, longest - depth));
  }

  /** Counts the symbols of each length, and numbers those of one length from 0 in {@code ranks}. */
  static int[] tally(int[] lengths, int longest, int[] ranks) {
    int[] counts = new int[longest + 1];
    for (int i = 0; i < lengths.length; i++) {
      ranks[i] = counts[lengths[i]];
      counts[lengths[i]] = ranks[i] + 1;
    }
    return counts;
  }
}
