package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.noiseless.code.OptimalLengths;
import org.noiseless.testing.CheapestCode;
import org.noiseless.testing.Weights;

class LengthLimitedOptimalTest {
  @Provide
  Arbitrary<Weights> weights() {
    return Weights.any(10).filter(weights -> weights.values().size() <= 12);
  }

  @Property(seed = "1", tries = 120)
  @Label("length-limited-optimal")
  void lengthLimitedOptimal(@ForAll("weights") Weights weights) {
    BigInteger[] values = weights.array();
    int radix = weights.radix();
    int unlimited = Arrays.stream(OptimalLengths.of(values, radix)).max().orElseThrow();
    for (int limit = 1; limit <= Math.min(unlimited, 5); limit++) {
      List<int[]> rivals = CheapestCode.risingLengths(values.length, radix, limit);
      if (!rivals.isEmpty()) {
        int[] lengths = OptimalLengths.limited(values, radix, limit);
        assertThat(Arrays.stream(lengths).max().orElseThrow()).isLessThanOrEqualTo(limit);
        assertThat(CheapestCode.compareKraftToOne(lengths, radix)).isNotPositive();
        assertThat(CheapestCode.cost(values, lengths))
            .isEqualTo(CheapestCode.byBruteForce(values, rivals));
        Statistics.collect(limit < unlimited);
      }
    }
    Statistics.coverage(limitBinds -> limitBinds.check(true).count(count -> count >= 15));
  }
}
