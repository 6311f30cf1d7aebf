package org.noiseless.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** At two bits a wrong rounding shows, which the guard bits hide in any enclosure. */
class IntervalTest {
  private static Interval quarters(long low, long high) {
    return new Interval(BigInteger.valueOf(low), BigInteger.valueOf(high), 2);
  }

  private static Interval outward(long low, long lowDivisor, long high, long highDivisor) {
    return quarters(Math.floorDiv(low, lowDivisor), -Math.floorDiv(-high, highDivisor));
  }

  @Test
  void everyOperationGivesTheTightestIntervalThatHoldsItsResult() {
    for (long low = -7; low <= 7; low++) {
      for (long high = low; high <= 7; high++) {
        Interval interval = quarters(low, high);
        int sign = low > 0 ? 1 : high < 0 ? -1 : 0;
        assertThat(interval.sign()).isEqualTo(sign);
        assertThat(interval.reciprocal())
            .isEqualTo(sign == 0 ? Optional.empty() : Optional.of(outward(16, high, 16, low)));
        assertThat(interval.dividedBy(BigInteger.valueOf(3))).isEqualTo(outward(low, 3, high, 3));
        assertThat(new Interval(interval.low(), interval.high(), 4).coarsenedTo(2))
            .isEqualTo(outward(low, 4, high, 4));
        LongSummaryStatistics corners =
            LongStream.of(-3 * low, 5 * low, -3 * high, 5 * high).summaryStatistics();
        assertThat(interval.times(quarters(-3, 5)))
            .isEqualTo(outward(corners.getMin(), 4, corners.getMax(), 4));
      }
    }
  }

  @Test
  void aRationalIsRoundedOutward() {
    assertThat(Interval.of(Rational.of(1, 3), 2)).isEqualTo(quarters(1, 2));
    assertThat(Interval.of(Rational.of(-1, 3), 2)).isEqualTo(quarters(-2, -1));
    assertThat(Interval.of(Rational.of(3, 4), 2)).isEqualTo(quarters(3, 3));
  }
}
