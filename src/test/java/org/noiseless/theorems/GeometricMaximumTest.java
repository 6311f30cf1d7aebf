package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noiseless.testing.Decimals.assertNear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.source.ClosedForms;
import org.noiseless.source.Distribution;

class GeometricMaximumTest {
  @Property(seed = "1", tries = 100)
  @Label("geometric-maximum")
  void geometricMaximum(@ForAll @Size(max = 6) List<@IntRange(max = 20) Integer> early) {
    // A first and a last weight of 1 keep the mean above 1.
    List<BigInteger> weights = new ArrayList<>(List.of(BigInteger.ONE, BigInteger.ONE));
    weights.addAll(1, early.stream().map(BigInteger::valueOf).toList());
    Distribution<Integer> law = Distribution.ofWeights(weights.toArray(BigInteger[]::new));
    Rational mean = law.mean(IntStream.rangeClosed(1, law.size()).toArray());
    Information bound = ClosedForms.geometricWithMean(mean);
    assertTrue(law.entropy().compareTo(bound) < 0);
    double series = 0;
    for (double term = 1 / mean.toDouble(); term > 1e-18; term *= 1 - 1 / mean.toDouble()) {
      series -= term * Math.log(term);
    }
    assertNear(series, bound.nats());
  }

  /** The mean is 1 + misses / hits. */
  @Property(seed = "1", tries = 40)
  void theGeometricLawNearsTheBoundAtTheRate(
      @ForAll @IntRange(min = 1, max = 9) int hits,
      @ForAll @IntRange(min = 1, max = 9) int misses,
      @ForAll @IntRange(min = 1, max = 40) int n) {
    Rational mean = Rational.of(hits + misses, hits);
    List<Rational> chances = new ArrayList<>();
    Rational tail = Rational.ONE;
    Rational meanUpTo = Rational.ZERO;
    Information entropyUpTo = Information.ZERO;
    for (int value = 1; value <= n; value++) {
      Rational chance = tail.dividedBy(mean);
      chances.add(chance);
      tail = tail.minus(chance);
      meanUpTo = meanUpTo.plus(chance.times(Rational.of(value)));
      entropyUpTo = entropyUpTo.minus(Information.log(chance).times(chance));
    }
    Information bound = ClosedForms.geometricWithMean(mean);
    Rational unit = mean.pow(2).dividedBy(Rational.of(n));
    assertEquals(Rational.of(misses, hits + misses).pow(n), tail);
    assertTrue(tail.compareTo(mean.dividedBy(Rational.of(n))) <= 0);
    assertTrue(mean.minus(meanUpTo).compareTo(unit.times(Rational.of(4))) <= 0);
    assertTrue(bound.minus(entropyUpTo).nats().compareTo(unit.times(Rational.of(5))) <= 0);

    chances.add(tail);
    int[] values = IntStream.rangeClosed(1, n + 1).toArray();
    Distribution<Integer> truncated =
        Distribution.of(IntStream.of(values).boxed().toList(), chances);
    Information gap = bound.minus(truncated.entropy());
    assertTrue(truncated.mean(values).compareTo(mean) <= 0);
    assertEquals(0, gap.compareTo(bound.times(tail)));
    assertTrue(gap.nats().compareTo(unit) <= 0);
  }

  @Test
  void theLawOfHalvesHasTwoBits() {
    assertEquals(
        Optional.of(Rational.of(2)), ClosedForms.geometricWithMean(Rational.of(2)).bits().exact());
  }
}
