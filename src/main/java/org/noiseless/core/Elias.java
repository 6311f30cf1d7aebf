package org.noiseless.core;

import java.math.BigInteger;

/** Elias's gamma and delta codes. */
public final class Elias {
  private Elias() {}

  public static int[] gamma(BigInteger n) {
    int[] tail = Binary.tail(n);
    int[] word = new int[2 * tail.length + 1];
    word[tail.length] = 1;
    for (int i = 0; i < tail.length; i++) {
      word[tail.length + 1 + i] = tail[i];
    }
    return word;
  }

  public static int[] delta(BigInteger n) {
    int[] tail = Binary.tail(n);
    int[] head = gamma(BigInteger.valueOf(tail.length + 1));
    int[] word = new int[head.length + tail.length];
    for (int i = 0; i < word.length; i++) {
      word[i] = i < head.length ? head[i] : tail[i - head.length];
    }
    return word;
  }

  public static int gammaEnd(int[] bits, int from) {
    int one = from;
    while (one < bits.length && bits[one] == 0) {
      one++;
    }
    return one - from < bits.length - one ? one + 1 + (one - from) : -1;
  }

  public static BigInteger gammaValue(int[] bits, int from, int end) {
    int zeros = (end - from) / 2;
    return Binary.value(bits, end - zeros, zeros);
  }

  public static int deltaEnd(int[] bits, int from) {
    int head = gammaEnd(bits, from);
    if (head < 0) {
      return -1;
    }
    int size = 1;
    for (int i = head - (head - from) / 2; i < head && size <= bits.length; i++) {
      size = 2 * size + bits[i];
    }
    return size - 1 <= bits.length - head ? head + size - 1 : -1;
  }

  public static BigInteger deltaValue(int[] bits, int from, int end) {
    int head = gammaEnd(bits, from);
    return Binary.value(bits, head, end - head);
  }
}
