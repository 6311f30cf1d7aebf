package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Nudges;
import org.noiseless.testing.Weights;

class FractionsTest {
  private static boolean isReduction(long... numbers) {
    BigInteger[] n = Weights.of(numbers);
    return Fractions.isReduction(n[0], n[1], n[2], n[3], n[4]);
  }

  @Test
  void aReductionCancelsOneFactorAndLeavesAPositiveBottom() {
    assertThat(isReduction(6, -8, -3, 4, -2)).isTrue();
    assertThat(isReduction(6, -8, 3, -4, 2)).isFalse();
    assertThat(isReduction(0, 0, 1, 2, 0)).isFalse();
    assertThat(isReduction(2, 0, 1, 0, 2)).isFalse();
    assertThat(Nudges.ofEntries(Weights.of(6, 8, 3, 4, 2)))
        .noneMatch(n -> Fractions.isReduction(n[0], n[1], n[2], n[3], n[4]));
  }

  @Test
  void aQuotientIsRoundedDown() {
    for (long top = -7; top <= 7; top++) {
      assertThat(Fractions.floor(BigInteger.valueOf(top), BigInteger.valueOf(3)))
          .isEqualTo(Math.floorDiv(top, 3));
    }
  }

  @Test
  void aSourceHasNoNegativeWeightAndSomePositiveOne() {
    assertThat(Totals.areSource(Weights.of(0, 1))).isTrue();
    assertThat(List.of(Weights.of(), Weights.of(0, 0), Weights.of(-1, 2), Weights.of(2, -1)))
        .noneMatch(Totals::areSource);
  }

  @Test
  void boundsOfEitherSignDivideOutward() {
    for (long low = -6; low <= 6; low++) {
      BigInteger[] n = Weights.of(low, low + 3, 2, 5, 1, 7);
      LongSummaryStatistics corners =
          LongStream.of(low, low + 3)
              .flatMap(top -> LongStream.of(70 * top / 2, 70 * top / 5))
              .summaryStatistics();
      assertThat(Enclosures.divide(n[0], n[1], n[2], n[3], n[4], n[5]))
          .isEqualTo(
              Weights.of(
                  Math.floorDiv(corners.getMin(), 10), -Math.floorDiv(-corners.getMax(), 10)));
    }
  }
}
