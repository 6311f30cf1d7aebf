package org.noiseless.core;

import java.math.BigInteger;

/** The sequential decoder. */
public final class Decoder {
  private Decoder() {}

  /** Tells whether {@code order} lists the codewords by length and then value, none twice. */
  public static boolean isSorted(int[] lengths, BigInteger[] values, int[] order) {
    for (int k = 1; k < lengths.length; k++) {
      if (compare(lengths[order[k - 1]], values[order[k - 1]], lengths[order[k]], values[order[k]])
          >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the symbols read before the digits end or stop matching. */
  public static int[] decode(
      int[] lengths, BigInteger[] values, int radix, int[] order, int[] digits) {
    int longest = lengths[order[lengths.length - 1]];
    int[] symbols = new int[digits.length];
    int count = 0;
    int start = 0;
    BigInteger buffer = BigInteger.valueOf(0);
    for (int end = 0; end < digits.length && end - start < longest; end++) {
      buffer = buffer.multiply(BigInteger.valueOf(radix)).add(BigInteger.valueOf(digits[end]));
      int symbol = find(lengths, values, order, end + 1 - start, buffer);
      if (symbol >= 0) {
        symbols[count] = symbol;
        count++;
        start = end + 1;
        buffer = BigInteger.valueOf(0);
      }
    }
    int[] message = new int[count];
    for (int i = 0; i < count; i++) {
      message[i] = symbols[i];
    }
    return message;
  }

  private static int find(
      int[] lengths, BigInteger[] values, int[] order, int length, BigInteger value) {
    int low = 0;
    int high = lengths.length;
    while (low < high) {
      int middle = low + (high - low) / 2;
      int sign = compare(lengths[order[middle]], values[order[middle]], length, value);
      if (sign < 0) {
        low = middle + 1;
      } else if (sign > 0) {
        high = middle;
      } else {
        return order[middle];
      }
    }
    return -1;
  }

  private static int compare(int lengthA, BigInteger a, int lengthB, BigInteger b) {
    return lengthA == lengthB ? a.compareTo(b) : lengthA - lengthB;
  }
}
