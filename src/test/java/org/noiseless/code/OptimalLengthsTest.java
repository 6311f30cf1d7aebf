package org.noiseless.code;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noiseless.testing.CheapestCode.big;
import static org.noiseless.testing.CheapestCode.cost;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.CheapestCode;

class OptimalLengthsTest {
  @Test
  void costsEqualBruteForceOnAllSmallCases() {
    for (int symbols = 1; symbols <= 6; symbols++) {
      for (int radix = 2; radix <= 4; radix++) {
        for (int limit = 1; limit <= symbols; limit++) {
          List<int[]> rivals = CheapestCode.risingLengths(symbols, radix, limit);
          if (!rivals.isEmpty()) {
            for (long[] weights : multisets(symbols, 0, 1, 2, 5, 11)) {
              checkAgainst(rivals, weights, radix, limit);
            }
          }
        }
      }
    }
  }

  private static void checkAgainst(List<int[]> rivals, long[] weights, int radix, int limit) {
    int[] lengths = OptimalLengths.limited(weights, radix, limit);
    assertEquals(CheapestCode.byBruteForce(big(weights), rivals), cost(big(weights), lengths));
    assertTrue(CheapestCode.compareKraftToOne(lengths, radix) <= 0);
    assertTrue(Arrays.stream(lengths).allMatch(length -> 1 <= length && length <= limit));
    assertArrayEquals(lengths, OptimalLengths.limited(huge(weights), radix, limit));
    // The unlimited code is the shallowest of the cheapest: it meets any limit that costs nothing.
    int[] unlimited = OptimalLengths.of(weights, radix);
    if (cost(big(weights), unlimited).equals(cost(big(weights), lengths))) {
      assertArrayEquals(unlimited, lengths);
    } else {
      assertTrue(limit < weights.length);
    }
    assertArrayEquals(unlimited, OptimalLengths.of(huge(weights), radix));
  }

  private static List<long[]> multisets(int size, long... values) {
    if (size == 0) {
      return List.of(new long[0]);
    }
    List<long[]> all = new ArrayList<>();
    for (long[] shorter : multisets(size - 1, values)) {
      for (long value : values) {
        if (size == 1 || value <= shorter[size - 2]) {
          long[] longer = Arrays.copyOf(shorter, size);
          longer[size - 1] = value;
          all.add(longer);
        }
      }
    }
    return all;
  }

  private static BigInteger[] huge(long... weights) {
    return Arrays.stream(big(weights)).map(w -> w.shiftLeft(64)).toArray(BigInteger[]::new);
  }
}
