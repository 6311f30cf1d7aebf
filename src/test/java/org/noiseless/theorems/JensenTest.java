package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.testing.Decimals.assertNear;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.testing.Decimals;

class JensenTest {
  private static final int SYMBOLS = 4;

  @Property(seed = "1", tries = 60)
  @Label("jensen")
  void jensen(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 1, max = 9) Integer> draws,
      @ForAll @IntRange(min = 1, max = 5) int scale) {
    Distribution<Integer> law = Distribution.counting(draws);
    Rational mean =
        law.mean(law.symbols().stream().mapToInt(Integer::intValue).toArray())
            .dividedBy(Rational.of(scale));
    Information meanOfLog =
        Information.sum(
            law.symbols().stream()
                .map(x -> Information.log(Rational.of(x, scale)).times(law.probability(x)))
                .toList());

    long sum = draws.stream().mapToLong(Integer::longValue).sum();
    double product = draws.stream().mapToDouble(x -> (double) x / scale).reduce(1, (a, b) -> a * b);
    assertThat(mean).isEqualTo(Rational.of(sum, (long) draws.size() * scale));
    assertNear(Math.log(product) / draws.size(), meanOfLog.nats());
    assertThat(Integer.signum(meanOfLog.compareTo(Information.log(mean))))
        .isEqualTo(law.size() == 1 ? 0 : -1);
  }

  /** Pooling two samples mixes their laws in proportion to their sizes. */
  @Property(seed = "1", tries = 60)
  void entropyIsConcave(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(max = SYMBOLS - 1) Integer> first,
      @ForAll @Size(min = 1, max = 8) List<@IntRange(max = SYMBOLS - 1) Integer> second) {
    List<BigInteger> pooled =
        IntStream.range(0, SYMBOLS)
            .mapToObj(k -> BigInteger.valueOf(count(first, k) + count(second, k)))
            .toList();
    Information mixed = Distribution.ofWeights(pooled.toArray(BigInteger[]::new)).entropy();
    Rational lambda = Rational.of(first.size(), first.size() + second.size());
    Information parts =
        Distribution.counting(first)
            .entropy()
            .times(lambda)
            .plus(Distribution.counting(second).entropy().times(Rational.ONE.minus(lambda)));

    boolean sameLaw =
        IntStream.range(0, SYMBOLS)
            .allMatch(k -> count(first, k) * second.size() == count(second, k) * first.size());
    assertNear(Decimals.entropy(pooled), mixed.nats());
    assertThat(Integer.signum(mixed.compareTo(parts))).isEqualTo(sameLaw ? 0 : 1);
  }

  private static long count(List<Integer> sample, int symbol) {
    return sample.stream().filter(drawn -> drawn == symbol).count();
  }
}
