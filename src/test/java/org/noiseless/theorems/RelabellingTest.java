package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noiseless.testing.Decimals.assertNear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.source.ClosedForms;
import org.noiseless.source.Distribution;
import org.noiseless.testing.Decimals;
import org.noiseless.testing.Weights;

class RelabellingTest {
  @Property(seed = "1", tries = 60)
  @Label("relabelling")
  void relabelling(@ForAll("weights") Weights weights, @ForAll long order) {
    Distribution<Integer> source = Distribution.ofWeights(weights.array());
    Information entropy = source.entropy();
    assertEquals(0, entropy.compareTo(source.renamed(symbol -> "s" + symbol).entropy()));
    List<BigInteger> moved = new ArrayList<>(weights.values());
    moved.add(BigInteger.ZERO);
    Collections.shuffle(moved, new Random(order));
    assertEquals(
        0, entropy.compareTo(Distribution.ofWeights(moved.toArray(BigInteger[]::new)).entropy()));
    double nats = Decimals.entropy(weights.values());
    assertNear(nats, entropy.nats());
    assertNear(nats / Math.log(2), entropy.bits());
    assertNear(nats / Math.log(weights.radix()), entropy.inBase(weights.radix()));
  }

  @Property(seed = "1", tries = 30)
  void theClosedFormsAreTheSums(
      @ForAll @IntRange(min = 1, max = 9) int hits, @ForAll @IntRange(max = 9) int misses) {
    Rational p = Rational.of(hits, hits + misses);
    assertNear(
        Decimals.entropy(List.of(Weights.of(hits, misses))), ClosedForms.bernoulli(p).nats());
    assertNear(
        Decimals.entropy(Collections.nCopies(hits, BigInteger.ONE)),
        ClosedForms.uniform(hits).nats());
    double series = 0;
    for (double term = p.toDouble(); term > 1e-18; term *= 1 - p.toDouble()) {
      series -= term * Math.log(term);
    }
    assertNear(series, ClosedForms.geometric(p).nats());
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.any(6);
  }
}
