package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.TypicalSet;
import org.noiseless.testing.ListedBlocks;

class AepTest {
  @Provide
  Arbitrary<ListedBlocks> sources() {
    return ListedBlocks.any().filter(listed -> listed.epsilon().signum() == 1);
  }

  @Property(seed = "1", tries = 30)
  @Label("aep")
  void aep(@ForAll("sources") ListedBlocks listed) {
    TypicalSet<Integer> set = listed.set();
    assertThat(set.probability()).isEqualTo(listed.probability(listed.typical()));
    Real bound = set.chebyshevBound().orElseThrow();
    double spread = listed.n() * listed.epsilon().pow(2).toDouble();
    assertThat(bound.toDouble()).isCloseTo(1 - listed.variance() / spread, within(1e-9));
    assertThat(Real.of(set.probability())).isGreaterThanOrEqualTo(bound);

    // The bound bites only on blocks that are too long to list.
    TypicalSet<Integer> longer = TypicalSet.of(listed.source(), 12, Rational.of(1, 2));
    assertThat(longer.chebyshevBound().orElseThrow())
        .isBetween(Real.of(0), Real.of(longer.probability()));
  }
}
