package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.source.MarkovSource;
import org.noiseless.testing.Chain;

class StationaryRatesTest {
  @Provide
  Arbitrary<Chain> chains() {
    return Chain.any();
  }

  @Property(seed = "1", tries = 30)
  @Label("stationary-rates")
  void stationaryRates(@ForAll("chains") Chain chain) {
    MarkovSource<Integer> source = chain.source();
    double before = 0;
    for (int n = 1; n <= chain.order() + 2; n++) {
      double block = Chain.bits(chain.blocksAfter(source.stationary(), n).values());
      Information next = source.nextSymbolEntropy(n);
      Information mean = source.entropyPerSymbol(n);
      assertThat(next.bits().toDouble()).isCloseTo(block - before, within(1e-12));
      assertThat(mean.bits().toDouble()).isCloseTo(block / n, within(1e-12));
      assertThat(next).isBetween(source.nextSymbolEntropy(n + 1), mean);
      assertThat(source.entropyPerSymbol(n + 1)).isLessThanOrEqualTo(mean);
      for (int k = 1; k <= n; k++) {
        Information head = Information.log(chain.letters()).times(Rational.of(k - 1, n));
        assertThat(mean).isLessThanOrEqualTo(source.nextSymbolEntropy(k).plus(head));
      }
      before = block;
    }
    int far = 1_000_000;
    Information slack = Information.log(chain.contexts().size()).dividedBy(Rational.of(far));
    assertThat(source.nextSymbolEntropy(far)).isEqualByComparingTo(source.entropyRate());
    assertThat(source.entropyPerSymbol(far))
        .isBetween(source.entropyRate(), source.entropyRate().plus(slack));
  }
}
