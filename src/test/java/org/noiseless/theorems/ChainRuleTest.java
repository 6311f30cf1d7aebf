package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.source.JointDistribution;
import org.noiseless.testing.JointCounts;

class ChainRuleTest {
  @Provide
  Arbitrary<JointCounts> tables() {
    return JointCounts.any();
  }

  @Property(seed = "1", tries = 30)
  @Label("chain-rule")
  void chainRule(@ForAll("tables") JointCounts table) {
    JointDistribution<Integer> law = table.law();
    List<String> names = table.names();
    Information sum = Information.ZERO;
    for (int i = 0; i < names.size(); i++) {
      List<String> next = names.subList(i, i + 1);
      Information step = law.conditionalEntropy(next, names.subList(0, i));
      assertThat(step.bits().toDouble())
          .isCloseTo(table.entropy(next, names.subList(0, i)), within(1e-12));
      assertThat(law.entropy()).isGreaterThanOrEqualTo(law.entropy(next));
      sum = sum.plus(step);
    }
    assertThat(law.entropy()).isEqualByComparingTo(sum);

    Distribution<Integer> last = law.marginal("1");
    Information meanOverConditions = Information.ZERO;
    Rational totalExpectation = Rational.ZERO;
    Map<Integer, Rational> means = law.conditionalExpectation("0", Rational::of, "1");
    for (int value : last.symbols()) {
      Information conditioned = law.given("1", value).entropy();
      meanOverConditions = meanOverConditions.plus(conditioned.times(last.probability(value)));
      totalExpectation =
          totalExpectation.plus(
              last.probability(value).times(means.getOrDefault(value, Rational.ZERO)));
    }
    assertThat(law.entropy()).isEqualByComparingTo(last.entropy().plus(meanOverConditions));
    long weighted =
        table.outcomes().stream().mapToLong(o -> o.get(0) * table.count(o, names)).sum();
    assertThat(law.expectation("0", Rational::of))
        .isEqualTo(Rational.of(weighted, table.total()))
        .isEqualTo(totalExpectation);
  }
}
