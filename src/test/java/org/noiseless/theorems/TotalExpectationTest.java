package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.noiseless.exact.Rational;
import org.noiseless.source.JointDistribution;
import org.noiseless.testing.JointCounts;

class TotalExpectationTest {
  @Provide
  Arbitrary<JointCounts> tables() {
    return JointCounts.any();
  }

  @Property(seed = "1", tries = 60)
  @Label("total-expectation")
  void totalExpectation(
      @ForAll("tables") JointCounts table,
      @ForAll @Size(3) List<@IntRange(min = -9, max = 9) Integer> x,
      @ForAll @IntRange(min = 1, max = 5) int scale) {
    JointDistribution<Integer> law = table.law();
    Function<Integer, Rational> value = k -> Rational.of(x.get(k), scale);
    Rational meanOfMeans = Rational.ZERO;
    for (Map.Entry<Integer, Rational> row :
        law.conditionalExpectation("0", value, "1").entrySet()) {
      meanOfMeans =
          meanOfMeans.plus(law.marginal("1").probability(row.getKey()).times(row.getValue()));
    }

    long overCells =
        table.outcomes().stream()
            .mapToLong(outcome -> x.get(outcome.get(0)) * table.count(outcome, table.names()))
            .sum();
    assertThat(Rational.of(overCells, table.total() * scale))
        .isEqualTo(meanOfMeans)
        .isEqualTo(law.expectation("0", value));
  }
}
