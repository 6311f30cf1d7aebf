package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noiseless.testing.Decimals.assertNear;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Information;
import org.noiseless.source.Distribution;
import org.noiseless.testing.Decimals;
import org.noiseless.testing.Weights;

class EntropyBoundsTest {
  @Property(seed = "1", tries = 150)
  @Label("entropy-bounds")
  void entropyBounds(@ForAll("weights") Weights weights) {
    Information entropy = Distribution.ofWeights(weights.array()).entropy();
    assertNear(Decimals.entropy(weights.values()), entropy.nats());
    boolean certain = weights.values().contains(weights.total());
    assertEquals(certain ? 0 : 1, entropy.signum());
    boolean uniform = weights.values().stream().distinct().count() == 1;
    Information hartley = Information.log(weights.values().size());
    assertEquals(uniform ? 0 : -1, Integer.signum(entropy.compareTo(hartley)));
  }

  @Test
  void aCertainOutcomeHasNoEntropy() {
    assertEquals(0, Distribution.ofWeights(Weights.of(0, 7, 0)).entropy().signum());
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.any(6);
  }
}
