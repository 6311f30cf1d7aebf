package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noiseless.testing.Decimals.assertNear;

import java.math.BigInteger;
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
import org.noiseless.source.Distribution;
import org.noiseless.testing.Decimals;
import org.noiseless.testing.Weights;

class GibbsTest {
  /**
   * The model gives {@code spare} to an outcome that never happens, so the rest sum to at most 1.
   */
  @Property(seed = "1", tries = 300)
  @Label("gibbs")
  void gibbs(
      @ForAll @Size(3) List<@IntRange(max = 2) Integer> first,
      @ForAll @Size(3) List<@IntRange(max = 2) Integer> second,
      @ForAll @IntRange(max = 1) int spare,
      @ForAll boolean inProportion) {
    List<BigInteger> p = weights(first, 1, 0);
    List<BigInteger> q = weights(inProportion ? first : second, 3, spare);
    Distribution<Integer> source = law(p);
    Optional<Information> cross = source.crossEntropy(law(q));
    Optional<Information> divergence = source.divergence(law(q));
    boolean infinite =
        IntStream.range(0, p.size()).anyMatch(k -> p.get(k).signum() > q.get(k).signum());
    assertEquals(infinite, cross.isEmpty());
    assertEquals(infinite, divergence.isEmpty());
    if (!infinite) {
      assertNear(Decimals.crossEntropy(p, q), cross.get().nats());
      assertNear(Decimals.crossEntropy(p, q) - Decimals.entropy(p), divergence.get().nats());
      // The model's fourth weight is 3 times the source's, so equal laws have that ratio
      // throughout.
      boolean equal = q.equals(weights(first, 3, 0));
      assertEquals(equal ? 0 : 1, Integer.signum(cross.get().compareTo(source.entropy())));
      assertEquals(equal ? 0 : 1, divergence.get().signum());
    }
  }

  @Test
  void aModelOffByOnePartInTwoToTheSeventyCostsMore() {
    BigInteger large = BigInteger.ONE.shiftLeft(70);
    Distribution<Integer> model = Distribution.ofWeights(large, large.add(BigInteger.ONE));
    assertEquals(1, Distribution.ofWeights(large, large).divergence(model).orElseThrow().signum());
  }

  private static List<BigInteger> weights(List<Integer> three, long scale, long last) {
    return List.of(
        Weights.of(three.get(0) * scale, three.get(1) * scale, three.get(2) * scale, scale, last));
  }

  private static Distribution<Integer> law(List<BigInteger> weights) {
    return Distribution.ofWeights(weights.toArray(BigInteger[]::new));
  }
}
