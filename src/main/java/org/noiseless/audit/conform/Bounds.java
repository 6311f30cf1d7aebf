package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The limits that an implementation has declared, and the tests of a request against them. */
record Bounds(Map<Limit, BigInteger> declared) {
  static final Bounds NONE = new Bounds(Map.of());

  private static final int MAX_ENTROPY_PLACES = 1000;

  Bounds with(Limit limit, BigInteger value) {
    if (value.signum() == -1) {
      throw new IllegalArgumentException("the limit " + limit + " is negative");
    }
    Map<Limit, BigInteger> more = new EnumMap<>(Limit.class);
    more.putAll(declared);
    more.put(limit, value);
    Bounds bounds = new Bounds(Collections.unmodifiableMap(more));
    if (bounds.get(Limit.ENTROPY_PLACES, 0) > MAX_ENTROPY_PLACES) {
      throw new IllegalArgumentException("the limit " + limit + " is above " + MAX_ENTROPY_PLACES);
    }
    return bounds;
  }

  /** Returns these bounds with an upper limit brought down to the value, unless it is lower. */
  Bounds lowered(Limit limit, int value) {
    return with(limit, BigInteger.valueOf(Math.min(value, get(limit, value))));
  }

  /** Returns these bounds with a lower limit brought up to the value, unless it is higher. */
  Bounds raised(Limit limit, int value) {
    return with(limit, BigInteger.valueOf(Math.max(value, get(limit, value))));
  }

  BigInteger exact(Limit limit, BigInteger otherwise) {
    return declared.getOrDefault(limit, otherwise);
  }

  int get(Limit limit, int otherwise) {
    BigInteger value = declared.get(limit);
    return value == null ? otherwise : value.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  boolean atMost(Limit limit, int value) {
    return value <= get(limit, value);
  }

  boolean atLeast(Limit limit, int value) {
    return value >= get(limit, value);
  }

  boolean allowsSymbols(int symbols) {
    return atLeast(Limit.MIN_SYMBOLS, symbols) && atMost(Limit.MAX_SYMBOLS, symbols);
  }

  boolean allowsAlphabet(int symbols, int radix) {
    return allowsSymbols(symbols) && atMost(Limit.MAX_RADIX, radix);
  }

  /** Tells whether even the smallest request is too large to send many times. */
  boolean needsLargeRequests() {
    return !atLeast(Limit.MIN_SYMBOLS, Scale.MAX_VARIED_SYMBOLS);
  }

  /**
   * Returns the allowed number of symbols nearest to this one, where requests need not be large.
   */
  int symbolsNear(int symbols) {
    int enough =
        needsLargeRequests() ? symbols : Math.max(symbols, get(Limit.MIN_SYMBOLS, symbols));
    return Math.max(1, Math.min(enough, get(Limit.MAX_SYMBOLS, enough)));
  }

  boolean allowsWeight(BigInteger weight) {
    return weight.compareTo(declared.getOrDefault(Limit.MIN_WEIGHT, weight)) >= 0
        && weight.compareTo(declared.getOrDefault(Limit.MAX_WEIGHT, weight)) <= 0;
  }

  boolean allowsTotal(BigInteger total) {
    return total.compareTo(declared.getOrDefault(Limit.MAX_TOTAL_WEIGHT, total)) <= 0;
  }

  /** Tells whether the weights make a source, and one within the limits. */
  boolean allowsSource(List<BigInteger> weights, int radix) {
    BigInteger total = WeightLists.total(weights);
    return total.signum() == 1
        && allowsTotal(total)
        && allowsAlphabet(weights.size(), radix)
        && weights.stream().allMatch(this::allowsWeight);
  }

  /** Works the lengths out only if a limit on them was declared. */
  boolean allowsLengths(Supplier<IntStream> lengths) {
    return !declared.containsKey(Limit.MAX_CODEWORD_LENGTH)
        || lengths.get().allMatch(length -> atMost(Limit.MAX_CODEWORD_LENGTH, length));
  }

  /** Draws a radix: 2 half of the time. */
  int drawRadix(Random random) {
    int[] radices = {2, 2, 2, 2, 2, 3, 3, 4, 5, 10};
    return Math.max(2, Math.min(radices[random.nextInt(radices.length)], get(Limit.MAX_RADIX, 10)));
  }
}
