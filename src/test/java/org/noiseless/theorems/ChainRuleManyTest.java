package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.noiseless.exact.Information;
import org.noiseless.source.JointDistribution;
import org.noiseless.testing.JointCounts;

class ChainRuleManyTest {
  @Provide
  Arbitrary<JointCounts> tables() {
    return JointCounts.any().filter(table -> table.variables() >= 3);
  }

  @Property(seed = "1", tries = 30)
  @Label("chain-rule-many")
  void chainRuleMany(@ForAll("tables") JointCounts table) {
    JointDistribution<Integer> law = table.law();
    List<String> names = table.names();
    Information conditionals = Information.ZERO;
    Information own = Information.ZERO;
    for (int i = 0; i < names.size(); i++) {
      List<String> next = names.subList(i, i + 1);
      Information left = law.entropy(next);
      own = own.plus(left);
      for (int known = 1; known <= i; known++) {
        List<String> given = names.subList(0, known);
        Information less = law.conditionalEntropy(next, given);
        assertThat(less.bits().toDouble()).isCloseTo(table.entropy(next, given), within(1e-12));
        assertThat(less).isLessThanOrEqualTo(left);
        left = less;
      }
      conditionals = conditionals.plus(left);
    }
    assertThat(conditionals.bits().toDouble())
        .isCloseTo(table.entropy(names, List.of()), within(1e-12));
    assertThat(law.entropy()).isEqualByComparingTo(conditionals).isLessThanOrEqualTo(own);
  }
}
