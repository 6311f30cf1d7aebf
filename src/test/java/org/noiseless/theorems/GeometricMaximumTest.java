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

  @Test
  void theLawOfHalvesHasTwoBits() {
    assertEquals(
        Optional.of(Rational.of(2)), ClosedForms.geometricWithMean(Rational.of(2)).bits().exact());
  }
}
