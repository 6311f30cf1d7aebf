package org.noiseless.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The near misses of a certificate, each of which a checker should reject. */
public final class Nudges {
  private static final int[] STEPS = {-1, 1};

  private Nudges() {}

  /** Returns each copy with one entry off by one. */
  public static List<int[]> ofEntries(int... right) {
    List<int[]> wrong = new ArrayList<>();
    for (int k = 0; k < right.length; k++) {
      for (int step : STEPS) {
        int[] copy = right.clone();
        copy[k] += step;
        wrong.add(copy);
      }
    }
    return wrong;
  }

  /** Returns those, and the copies with one entry more and one less. */
  public static List<int[]> of(int... right) {
    List<int[]> wrong = ofEntries(right);
    wrong.add(Arrays.copyOf(right, right.length + 1));
    wrong.add(Arrays.copyOf(right, right.length - 1));
    return wrong;
  }

  /** Returns each copy with one entry off by one. */
  public static List<BigInteger[]> ofEntries(BigInteger[] right) {
    int[] small = Arrays.stream(right).mapToInt(BigInteger::intValueExact).toArray();
    return ofEntries(small).stream()
        .map(copy -> Weights.of(Arrays.stream(copy).asLongStream().toArray()))
        .toList();
  }
}
