package org.noiseless.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;

/** Costs of cheapest codes, by methods that share nothing with the library's. */
public final class CheapestCode {
  private CheapestCode() {}

  /** The sum of weight times length. */
  public static BigInteger cost(BigInteger[] weights, int[] lengths) {
    BigInteger cost = BigInteger.ZERO;
    for (int i = 0; i < weights.length; i++) {
      cost = cost.add(weights[i].multiply(BigInteger.valueOf(lengths[i])));
    }
    return cost;
  }

  /** Negative, zero or positive as the Kraft sum is below, at or above 1. */
  public static int compareKraftToOne(int[] lengths, int radix) {
    int longest = Arrays.stream(lengths).max().orElseThrow();
    BigInteger base = BigInteger.valueOf(radix);
    BigInteger units = BigInteger.ZERO;
    for (int length : lengths) {
      units = units.add(base.pow(longest - length));
    }
    return units.compareTo(base.pow(longest));
  }

  /** Every rising list of lengths from 1 to {@code limit} whose Kraft sum is at most 1. */
  public static List<int[]> risingLengths(int symbols, int radix, int limit) {
    List<int[]> found = new ArrayList<>();
    extend(new int[symbols], 0, radix, limit, found);
    return found;
  }

  private static void extend(int[] lengths, int filled, int radix, int limit, List<int[]> found) {
    if (filled == lengths.length) {
      if (compareKraftToOne(lengths, radix) <= 0) {
        found.add(lengths.clone());
      }
      return;
    }
    for (int length = filled == 0 ? 1 : lengths[filled - 1]; length <= limit; length++) {
      lengths[filled] = length;
      extend(lengths, filled + 1, radix, limit, found);
    }
  }

  /** The least cost among {@link #risingLengths}, with the shortest lengths on the heaviest. */
  public static BigInteger byBruteForce(BigInteger[] weights, List<int[]> risingLengths) {
    BigInteger[] falling = weights.clone();
    Arrays.sort(falling, Collections.reverseOrder());
    return risingLengths.stream()
        .map(l -> cost(falling, l))
        .min(BigInteger::compareTo)
        .orElseThrow();
  }

  /** The cost of the textbook construction on a heap, padded with zeros. */
  public static BigInteger byHeap(BigInteger[] weights, int radix) {
    PriorityQueue<BigInteger> heap = new PriorityQueue<>(Arrays.asList(weights));
    while (heap.size() < radix || (heap.size() - 1) % (radix - 1) != 0) {
      heap.add(BigInteger.ZERO);
    }
    BigInteger cost = BigInteger.ZERO;
    while (heap.size() > 1) {
      BigInteger merged = BigInteger.ZERO;
      for (int child = 0; child < radix; child++) {
        merged = merged.add(heap.remove());
      }
      heap.add(merged);
      cost = cost.add(merged);
    }
    return cost;
  }

  /** The given weights as big integers. */
  public static BigInteger[] big(long... weights) {
    return Arrays.stream(weights).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }
}
