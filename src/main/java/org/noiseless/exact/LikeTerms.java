package org.noiseless.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A sum of logarithms with its like terms added up, as yet unconfirmed.
 *
 * @param arguments one for each coefficient, and after them those whose terms vanish
 * @param places where the argument of each given term is among those
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record LikeTerms(BigInteger[] coefficients, BigInteger[] arguments, int[] places) {
  /** With this many slots for each term, few terms share one by chance. */
  private static final int SLOTS_PER_TERM = 16;

  private static final int SAMPLE = 1024;

  /** Tells whether many arguments are positive and seem so varied that collecting would not pay. */
  static boolean areScarce(BigInteger[] arguments) {
    int step = arguments.length / SAMPLE;
    return step > 1
        && IntStream.range(0, SAMPLE).mapToObj(k -> arguments[k * step]).distinct().count()
            == SAMPLE
        && Arrays.stream(arguments).allMatch(argument -> argument.signum() == 1);
  }

  static LikeTerms collect(BigInteger[] coefficients, BigInteger[] arguments) {
    int[] firsts = firstLikeTerms(arguments);
    BigInteger[] sums = coefficients.clone();
    int different = 0;
    for (int k = 0; k < firsts.length; k++) {
      if (firsts[k] == k) {
        different++;
      } else {
        sums[firsts[k]] = sums[firsts[k]].add(coefficients[k]);
      }
    }
    BigInteger[] listed = new BigInteger[different];
    int[] places = new int[firsts.length];
    int kept = 0;
    for (int k = 0; k < firsts.length; k++) {
      if (firsts[k] != k) {
        places[k] = places[firsts[k]];
      } else if (sums[k].signum() == 0 || arguments[k].equals(BigInteger.ONE)) {
        places[k] = --different;
      } else {
        places[k] = kept;
        sums[kept++] = sums[k];
      }
      listed[places[k]] = arguments[k];
    }
    return new LikeTerms(Arrays.copyOf(sums, kept), listed, places);
  }

  /** A term that is alone in its slot has no like term, which keeps a million out of the map. */
  private static int[] firstLikeTerms(BigInteger[] arguments) {
    int count = (int) Math.min(Integer.MAX_VALUE, (long) SLOTS_PER_TERM * arguments.length + 1);
    BitSet taken = new BitSet(count);
    BitSet shared = new BitSet(count);
    int[] slots = new int[arguments.length];
    for (int k = 0; k < slots.length; k++) {
      slots[k] = Math.floorMod(arguments[k].hashCode(), count);
      (taken.get(slots[k]) ? shared : taken).set(slots[k]);
    }
    Map<BigInteger, Integer> seen = new HashMap<>();
    int[] firsts = new int[slots.length];
    Arrays.setAll(firsts, k -> shared.get(slots[k]) ? seen.merge(arguments[k], k, Math::min) : k);
    return firsts;
  }
}
