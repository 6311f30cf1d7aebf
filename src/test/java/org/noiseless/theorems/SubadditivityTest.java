package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.source.JointDistribution;
import org.noiseless.testing.JointCounts;

class SubadditivityTest {
  @Provide
  Arbitrary<JointCounts> tables() {
    return JointCounts.any();
  }

  @Property(seed = "1", tries = 40)
  @Label("subadditivity")
  @StatisticsReport(StatisticsReportMode.OFF)
  void subadditivity(@ForAll("tables") JointCounts table) {
    List<List<String>> singles = table.names().stream().map(List::of).toList();
    boolean independent = table.areIndependent(singles);
    Statistics.collect(independent);
    Statistics.coverage(seen -> List.of(true, false).forEach(k -> seen.check(k).count(c -> c > 3)));
    JointDistribution<Integer> law = table.law();
    Information sum = Information.sum(singles.stream().map(law::entropy).toList());
    assertThat(sum.compareTo(law.entropy())).isEqualTo(independent ? 0 : 1);
    assertThat(law.totalCorrelation()).isEqualByComparingTo(sum.minus(law.entropy()));
    assertThat(law.dependence().isEmpty()).isEqualTo(independent);
    law.dependence()
        .ifPresent(
            witness -> {
              Rational product =
                  singles.stream()
                      .map(one -> Rational.of(table.count(witness.outcome(), one), table.total()))
                      .reduce(Rational.ONE, Rational::times);
              assertThat(witness.product()).isEqualTo(product);
              assertThat(witness.probability())
                  .isEqualTo(
                      Rational.of(table.count(witness.outcome(), table.names()), table.total()))
                  .isNotEqualTo(product);
            });
  }
}
