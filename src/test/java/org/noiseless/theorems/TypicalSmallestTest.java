package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.TypicalSet;
import org.noiseless.testing.ListedBlocks;

class TypicalSmallestTest {
  @Provide
  Arbitrary<ListedBlocks> sources() {
    return ListedBlocks.any();
  }

  /** No set of so many blocks is more probable than the first so many, and base^(nR) = count. */
  @Property(seed = "1", tries = 60)
  @Label("typical-smallest")
  void typicalSmallest(
      @ForAll("sources") ListedBlocks listed, @ForAll @IntRange(min = 1, max = 40) int count) {
    TypicalSet<Integer> set = listed.set();
    Rational most = set.classes().probability(BigInteger.ZERO, BigInteger.valueOf(count));
    assertThat(most).isEqualTo(listed.probability(listed.mostProbable(listed.all(), count)));
    Rational beyondAtypical = most.minus(Rational.ONE.minus(set.probability()));
    if (beyondAtypical.signum() == 1) {
      Real exponent =
          Information.log(count)
              .minus(listed.source().entropy().times(Rational.of(listed.n())))
              .inBase(listed.base())
              .plus(listed.epsilon().times(Rational.of(listed.n())));
      assertThat(Information.log(beyondAtypical).inBase(listed.base()))
          .isLessThanOrEqualTo(exponent);
    }
  }
}
