package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Weights;

class RankingTest {
  @Test
  void acceptsTheOneRightHintAndMendsEveryOther() {
    for (int w = 0; w < 27; w++) {
      long[] weights = {w % 3, w / 3 % 3, w / 9};
      int[] order =
          IntStream.range(0, 3)
              .boxed()
              .sorted(Comparator.<Integer>comparingLong(k -> weights[k]).thenComparing(k -> -k))
              .mapToInt(Integer::intValue)
              .toArray();
      for (int h = 0; h < 125; h++) {
        check(weights, new int[] {h % 5 - 1, h / 5 % 5 - 1, h / 25 - 1}, order);
      }
      check(weights, new int[0], order);
      check(weights, Arrays.copyOf(order, 4), order);
    }
  }

  private static void check(long[] weights, int[] hint, int[] order) {
    BigInteger[] big = Weights.of(weights);
    for (int[] found :
        new int[][] {LongRanking.lightestFirst(weights, hint), Ranking.lightestFirst(big, hint)}) {
      assertThat(found).isEqualTo(order);
      assertThat(found == hint).isEqualTo(Arrays.equals(hint, order));
    }
  }
}
