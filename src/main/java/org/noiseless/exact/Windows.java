package org.noiseless.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The hint with which {@link LogSums} condenses a long sum: each coefficient cut into windows of a
 * few bits. A window's digit, place and sign make its worth. A wrong hint only costs time.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record Windows(BigInteger[] worths, int[] slots) {
  static final Windows NONE = new Windows(new BigInteger[0], new int[0]);

  /** One logarithm takes about as long as multiplying this many arguments into products. */
  private static final int PRODUCTS_PER_LOGARITHM = 64;

  private static final int MAX_WIDTH = 12;
  private static final int END_OF_TERM = -1;

  /** Returns the width in bits that saves most time, or 0 if none saves any. */
  static int bestWidth(int terms, int coefficientBits) {
    int best = 0;
    long least = (long) terms * PRODUCTS_PER_LOGARITHM;
    for (int width = 1; width <= MAX_WIDTH; width++) {
      long work =
          (terms + ((long) PRODUCTS_PER_LOGARITHM << width)) * places(coefficientBits, width);
      if (work < least) {
        best = width;
        least = work;
      }
    }
    return best;
  }

  static Windows of(BigInteger[] coefficients, int coefficientBits, int width) {
    int places = places(coefficientBits, width);
    // A worth's place in the list plus 1, or 0 until it is first used.
    int[] listed = new int[(2 * places) << width];
    List<BigInteger> worths = new ArrayList<>();
    int[] slots = new int[coefficients.length * (places + 1)];
    int used = 0;
    for (BigInteger coefficient : coefficients) {
      BigInteger size = coefficient.abs();
      int sign = coefficient.signum();
      long bits = size.longValue();
      int from = 0;
      for (int place = 0; place * width < size.bitLength(); place++) {
        if ((place + 1) * width > from + Long.SIZE) {
          from = place * width;
          bits = size.shiftRight(from).longValue();
        }
        int digit = (int) (bits >>> (place * width - from)) & ((1 << width) - 1);
        if (digit != 0) {
          int key = ((2 * place + (sign < 0 ? 1 : 0)) << width) + digit;
          if (listed[key] == 0) {
            worths.add(BigInteger.valueOf((long) sign * digit).shiftLeft(place * width));
            listed[key] = worths.size();
          }
          slots[used++] = listed[key] - 1;
        }
      }
      slots[used++] = END_OF_TERM;
    }
    return new Windows(worths.toArray(BigInteger[]::new), slots);
  }

  private static int places(int coefficientBits, int width) {
    return coefficientBits / width + 1;
  }
}
