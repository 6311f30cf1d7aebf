package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.noiseless.source.JointDistribution;
import org.noiseless.testing.JointCounts;

class ConditioningTest {
  @Provide
  Arbitrary<JointCounts> tables() {
    return JointCounts.any();
  }

  @Property(seed = "1", tries = 40)
  @Label("conditioning")
  @StatisticsReport(StatisticsReportMode.OFF)
  void conditioning(@ForAll("tables") JointCounts table) {
    List<String> x = List.of("0");
    List<String> y = table.names().subList(1, table.variables());
    boolean independent = table.areIndependent(List.of(x, y));
    Statistics.collect(independent);
    Statistics.coverage(seen -> List.of(true, false).forEach(k -> seen.check(k).count(c -> c > 3)));
    JointDistribution<Integer> law = table.law();
    assertThat(law.entropy(x).compareTo(law.conditionalEntropy(x, y)))
        .isEqualTo(independent ? 0 : 1);
    assertThat(law.mutualInformation(x, y).bits().toDouble())
        .isCloseTo(table.entropy(x, List.of()) - table.entropy(x, y), within(1e-12));
  }
}
