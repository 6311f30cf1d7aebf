package org.noiseless.core;

import java.math.BigInteger;

/** Writes the codewords of a message one after another. */
public final class Encoder {
  private Encoder() {}

  /** Returns the number of digits in the encoding of a message. */
  public static long size(int[] lengths, int[] message) {
    long size = 0;
    for (int i = 0; i < message.length; i++) {
      size += lengths[message[i]];
    }
    return size;
  }

  /** Returns the digits of the encoding of a message. */
  public static int[] encode(int[] lengths, BigInteger[] values, int radix, int[] message) {
    int[] digits = new int[(int) size(lengths, message)];
    int end = 0;
    for (int i = 0; i < message.length; i++) {
      int[] word = Numerals.digits(values[message[i]], lengths[message[i]], radix);
      for (int k = 0; k < word.length; k++) {
        digits[end + k] = word[k];
      }
      end += word.length;
    }
    return digits;
  }

  /** Tells whether two messages differ and yet have the same encoding. */
  public static boolean isAmbiguity(
      int[] lengths, BigInteger[] values, int radix, int[] first, int[] second) {
    return !same(first, second)
        && same(encode(lengths, values, radix, first), encode(lengths, values, radix, second));
  }

  private static boolean same(int[] first, int[] second) {
    if (first.length != second.length) {
      return false;
    }
    for (int i = 0; i < first.length; i++) {
      if (first[i] != second[i]) {
        return false;
      }
    }
    return true;
  }
}
