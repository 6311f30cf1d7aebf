package org.noiseless.core;

import java.math.BigInteger;

/** Positive integers as a leading 1 and a tail of bits. */
final class Binary {
  private static final int STRIDE = 30;
  private static final int STRIDE_UNIT = 1073741824;

  private Binary() {}

  static int floorLog(BigInteger n) {
    int log = 0;
    BigInteger next = BigInteger.valueOf(STRIDE_UNIT);
    BigInteger power = BigInteger.valueOf(1);
    while (next.compareTo(n) <= 0) {
      power = next;
      next = next.multiply(BigInteger.valueOf(STRIDE_UNIT));
      log += STRIDE;
    }
    power = power.add(power);
    while (power.compareTo(n) <= 0) {
      power = power.add(power);
      log++;
    }
    return log;
  }

  static int[] tail(BigInteger n) {
    int[] bits = new int[floorLog(n)];
    BigInteger high = n;
    BigInteger low = BigInteger.valueOf(0);
    int left = 0;
    for (int i = bits.length; i > 0; i--) {
      if (left == 0) {
        low = high.remainder(BigInteger.valueOf(STRIDE_UNIT));
        high = high.divide(BigInteger.valueOf(STRIDE_UNIT));
        left = STRIDE;
      }
      bits[i - 1] = low.remainder(BigInteger.valueOf(2)).signum();
      low = low.divide(BigInteger.valueOf(2));
      left--;
    }
    return bits;
  }

  static BigInteger value(int[] bits, int from, int count) {
    BigInteger high = BigInteger.valueOf(1);
    int low = 0;
    int unit = 1;
    for (int i = 0; i < count; i++) {
      if (unit >= STRIDE_UNIT) {
        high = high.multiply(BigInteger.valueOf(unit)).add(BigInteger.valueOf(low));
        low = 0;
        unit = 1;
      }
      low = 2 * low + bits[from + i];
      unit = 2 * unit;
    }
    return high.multiply(BigInteger.valueOf(unit)).add(BigInteger.valueOf(low));
  }
}
