package org.noiseless.code;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noiseless.testing.CheapestCode.big;
import static org.noiseless.testing.CheapestCode.cost;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Rational;
import org.noiseless.testing.CheapestCode;
import org.noiseless.testing.Weights;

class OptimalLengthsTest {
  private static final long[] SKEWED = {1, 2, 3, 5, 10, 33};

  @Test
  void limitIsMetAtTheLeastCostAndNotByHeuristic() {
    assertArrayEquals(new int[] {5, 5, 4, 3, 2, 1}, OptimalLengths.of(SKEWED, 2));
    assertArrayEquals(new int[] {4, 4, 4, 4, 2, 1}, OptimalLengths.limited(SKEWED, 2, 4));
    assertArrayEquals(new int[] {4, 4, 4, 4, 2, 1}, OptimalLengths.limited(big(SKEWED), 2, 4));
    assertArrayEquals(new int[] {4, 4, 4, 4, 2, 1}, OptimalLengths.limited(huge(SKEWED), 2, 4));
  }

  @Test
  void ternaryTreeIsPadded() {
    long[] weights = {1, 2, 3, 4, 5, 6};
    assertEquals(BigInteger.valueOf(34), cost(big(weights), OptimalLengths.of(weights, 3)));
  }

  @Test
  void fibonacciWeightsMakeTheDeepestTree() {
    BigInteger[] weights = Weights.firstFibonacci(100).toArray(BigInteger[]::new);
    int[] expected = IntStream.range(0, 100).map(k -> Math.min(99, 100 - k)).toArray();
    assertArrayEquals(expected, OptimalLengths.of(weights, 2));
    assertArrayEquals(expected, OptimalLengths.limited(weights, 2, Integer.MAX_VALUE));
  }

  @Test
  void everyEntryGetsALengthAndEarlierSymbolsWinTies() {
    assertArrayEquals(new int[] {1}, OptimalLengths.of(new long[] {0}, 2));
    assertArrayEquals(new int[] {1}, OptimalLengths.of(huge(7), 65536));
    assertArrayEquals(new int[] {1, 2, 2}, OptimalLengths.of(new long[] {1, 1, 0}, 2));
    assertArrayEquals(new int[] {2, 2, 2, 3, 3}, OptimalLengths.of(new long[5], 2));
    assertArrayEquals(new int[] {3, 2, 3, 2, 2}, OptimalLengths.of(new long[] {1, 4, 1, 2, 2}, 2));
  }

  @Test
  void totalsAroundTheLargestLongAreExact() {
    for (long unit :
        new long[] {
          1L << 16, 1L << 32, Long.MAX_VALUE / 216, Long.MAX_VALUE / 54, Long.MAX_VALUE / 33
        }) {
      long[] weights = Arrays.stream(SKEWED).map(weight -> weight * unit).toArray();
      assertArrayEquals(new int[] {5, 5, 4, 3, 2, 1}, OptimalLengths.of(weights, 2));
      assertArrayEquals(new int[] {4, 4, 4, 4, 2, 1}, OptimalLengths.limited(weights, 2, 4));
    }
    long[] largest = new long[8];
    Arrays.fill(largest, Long.MAX_VALUE);
    int[] even = {3, 3, 3, 3, 3, 3, 3, 3};
    assertArrayEquals(even, OptimalLengths.of(largest, 2));
    assertArrayEquals(even, OptimalLengths.limited(largest, 2, 7));
    BigInteger[] justPast = {BigInteger.ONE, BigInteger.ONE.shiftLeft(63), BigInteger.ONE};
    assertArrayEquals(new int[] {2, 1, 2}, OptimalLengths.of(justPast, 2));
  }

  @Test
  void refusesALimitThatCannotBeMet() {
    String line =
        "a length limit of 2 cannot be met: 5 symbols in radix 2 need a limit of at least 3";
    assertRefuses(() -> OptimalLengths.limited(new long[5], 2, 2), line);
    assertRefuses(() -> OptimalLengths.limited(huge(1, 1, 1, 1, 1), 2, 2), line);
    assertRefuses(
        () -> OptimalLengths.limited(new long[1], 3, 0),
        "a length limit of 0 cannot be met: 1 symbol in radix 3 needs a limit of at least 1");
  }

  @Test
  void refusesBadWeightsAndRadix() {
    assertAllRefuse(new long[] {0, -1}, 2, "the weight at index 1 is negative");
    assertAllRefuse(new long[0], 2, "the number of symbols must be from 1 to 2097152, not 0");
    assertAllRefuse(new long[] {1, 1}, 1, "the radix must be from 2 to 65536, not 1");
  }

  private static void assertAllRefuse(long[] weights, int radix, String line) {
    assertRefuses(() -> OptimalLengths.of(weights, radix), line);
    assertRefuses(() -> OptimalLengths.of(huge(weights), radix), line);
    assertRefuses(() -> OptimalLengths.limited(weights, radix, 9), line);
    assertRefuses(() -> OptimalLengths.limited(huge(weights), radix, 9), line);
  }

  @Test
  void refusesASearchThatIsTooLargeUnlessNoneIsNeeded() {
    // The zeros fill 13 digits, below one digit for each power of two.
    int powers = 8192;
    BigInteger[] weights = new BigInteger[2 * powers];
    Arrays.setAll(
        weights, k -> k < powers ? BigInteger.ZERO : BigInteger.ONE.shiftLeft(k - powers));
    assertRefuses(
        () -> OptimalLengths.limited(weights, 2, 4097),
        "a length limit of 4097 on 16384 symbols needs too much memory: use at most 4096, or at least 8205");
    assertEquals(8205, OptimalLengths.limited(weights, 2, 8205)[0]);
  }

  @Test
  @Tag("slow")
  void searchesAMillionSymbolsAndRefusesTooLongALimitOnThem() {
    long[] weights = new long[1 << 20];
    Arrays.setAll(weights, k -> k < 50 ? 1L << k : 0);
    int[] lengths = OptimalLengths.limited(weights, 2, 32);
    assertEquals(32, Arrays.stream(lengths).max().orElseThrow());
    assertEquals(1, lengths[49]);
    assertEquals(Rational.ONE, Codebook.kraftSum(lengths, 2));
    assertRefuses(
        () -> OptimalLengths.limited(weights, 2, 65),
        "a length limit of 65 on 1048576 symbols needs too much memory: use at most 64, or at least 70");
  }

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

  /** The total fits a long, but a package holds a weight once for each level. */
  @Test
  void packagesPastTheLargestLongAreExact() {
    long[] small = {1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 900};
    long unit = Long.MAX_VALUE / Arrays.stream(small).sum();
    long[] weights = Arrays.stream(small).map(weight -> weight * unit).toArray();
    for (int limit = 4; limit <= 5; limit++) {
      assertEquals(
          CheapestCode.byBruteForce(big(small), CheapestCode.risingLengths(small.length, 2, limit)),
          cost(big(small), OptimalLengths.limited(weights, 2, limit)));
    }
  }
}
