package org.noiseless.code;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Sorts symbols by weight, lightest first and later symbols first among equals. It is fast and not
 * proved: {@code core} checks each order that it is given.
 */
final class WeightOrder {
  private static final int SMALL_RANGE = 24;

  /** More buckets than this would not stay in the first-level cache while they fill. */
  private static final int MAX_BUCKET_BITS = 11;

  private final long[] keys;
  private final int[] symbols;
  private final long[] spareKeys;
  private final int[] spareSymbols;

  private WeightOrder(long[] weights) {
    int count = weights.length;
    keys = new long[count];
    symbols = new int[count];
    spareKeys = new long[count];
    spareSymbols = new int[count];
    for (int k = 0; k < count; k++) {
      symbols[k] = count - 1 - k;
      keys[k] = weights[count - 1 - k];
    }
  }

  /** Returns the symbols' indices in order. No weight may be negative. */
  static int[] of(long[] weights) {
    WeightOrder order = new WeightOrder(weights);
    order.distribute(0, weights.length);
    order.finishByInsertion();
    return order.symbols;
  }

  /** Returns the symbols' indices in order. */
  static int[] of(BigInteger[] weights) {
    return IntStream.range(0, weights.length)
        .mapToObj(k -> weights.length - 1 - k)
        .sorted(Comparator.comparing(symbol -> weights[symbol]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** A stable radix sort, leading bits first, that leaves small buckets unsorted. */
  private void distribute(int from, int to) {
    int size = to - from;
    if (size <= SMALL_RANGE) {
      return;
    }
    long least = keys[from];
    long most = least;
    for (int k = from; k < to; k++) {
      least = Math.min(least, keys[k]);
      most = Math.max(most, keys[k]);
    }
    if (least == most) {
      return;
    }
    int shift =
        Math.max(0, bitLength(most - least) - Math.min(MAX_BUCKET_BITS, bitLength(size) - 1));
    int[] next = new int[(int) ((most - least) >> shift) + 1];
    for (int k = from; k < to; k++) {
      next[(int) ((keys[k] - least) >> shift)]++;
    }
    int start = from;
    int fullest = 0;
    for (int bucket = 0; bucket < next.length; bucket++) {
      int filled = next[bucket];
      next[bucket] = start;
      start += filled;
      fullest = Math.max(fullest, filled);
    }
    for (int k = from; k < to; k++) {
      int place = next[(int) ((keys[k] - least) >> shift)]++;
      spareKeys[place] = keys[k];
      spareSymbols[place] = symbols[k];
    }
    System.arraycopy(spareKeys, from, keys, from, size);
    System.arraycopy(spareSymbols, from, symbols, from, size);
    if (fullest <= SMALL_RANGE) {
      return;
    }
    start = from;
    for (int end : next) {
      distribute(start, end);
      start = end;
    }
  }

  private void finishByInsertion() {
    for (int k = 1; k < keys.length; k++) {
      long key = keys[k];
      int symbol = symbols[k];
      int gap = k;
      for (; gap > 0 && keys[gap - 1] > key; gap--) {
        keys[gap] = keys[gap - 1];
        symbols[gap] = symbols[gap - 1];
      }
      keys[gap] = key;
      symbols[gap] = symbol;
    }
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
