package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Code;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Distribution;
import org.noiseless.testing.TextCode;
import org.noiseless.testing.Weights;

class ShannonCodeTest {
  @Property(seed = "1", tries = 150)
  @Label("shannon-code")
  void shannonCode(@ForAll("weights") Weights weights) {
    Distribution<Integer> source = Distribution.ofWeights(weights.array());
    Code<Integer> code = Code.shannon(source, weights.radix());
    int[] expected =
        weights.values().stream().mapToInt(weight -> digitByDigit(weight, weights)).toArray();
    assertArrayEquals(expected, code.lengths());
    assertTrue(TextCode.of(code.codebook()).isPrefixFree());
    Real entropy = source.entropy().inBase(weights.radix());
    assertTrue(entropy.compareTo(code.meanLength(source)) <= 0);
    assertTrue(entropy.plus(Rational.ONE).compareTo(code.meanLength(source)) > 0);
  }

  @Test
  void fanosSplittingCodeIsAnotherCode() {
    Distribution<Integer> source = Distribution.ofWeights(Weights.of(4, 2, 2, 1, 1));
    assertEquals(Rational.of(14, 5), Code.shannon(source, 2).meanLength(source));
    assertEquals(Rational.of(11, 5), Code.fano(source, 2).meanLength(source));
  }

  private static int digitByDigit(BigInteger weight, Weights weights) {
    int length = 0;
    for (BigInteger scaled = weight; scaled.compareTo(weights.total()) < 0; length++) {
      scaled = scaled.multiply(BigInteger.valueOf(weights.radix()));
    }
    return length;
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.positive(10);
  }
}
