package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Codebook;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Distribution;
import org.noiseless.testing.TextCode;
import org.noiseless.testing.Weights;

class SfeTest {
  @Property(seed = "1", tries = 100)
  @Label("sfe")
  void sfe(@ForAll("weights") Weights weights) {
    TextCode code = TextCode.of(Codebook.shannonFanoElias(weights.array(), weights.radix()));
    Rational before = Rational.ZERO;
    Rational mean = Rational.ZERO;
    for (int symbol = 0; symbol < weights.values().size(); symbol++) {
      Rational share = Rational.of(weights.values().get(symbol), weights.total());
      String word =
          digitByDigit(before.plus(share.dividedBy(Rational.of(2))), share, weights.radix());
      assertEquals(word, code.words().get(symbol));
      before = before.plus(share);
      mean = mean.plus(share.times(Rational.of(word.length())));
    }
    assertTrue(code.isPrefixFree());
    Real entropy = Distribution.ofWeights(weights.array()).entropy().inBase(weights.radix());
    assertTrue(entropy.plus(Rational.ONE).compareTo(mean) <= 0);
    assertTrue(entropy.plus(Rational.of(2)).compareTo(mean) > 0);
  }

  @Test
  void aDyadicSource() {
    assertEquals(
        TextCode.of(2, "001", "10", "1101", "1111"),
        TextCode.of(Codebook.shannonFanoElias(Weights.of(2, 4, 1, 1), 2)));
  }

  @Test
  void aLoneSymbolGetsOneDigitOfAHalf() {
    assertEquals(TextCode.of(10, "5"), TextCode.of(Codebook.shannonFanoElias(Weights.of(7), 10)));
  }

  /** Takes digits until the share has grown to 1, and then one more. */
  private static String digitByDigit(Rational midpoint, Rational share, int radix) {
    Rational scaled = midpoint.times(Rational.of(radix));
    String digit = scaled.floor().toString(radix);
    return share.compareTo(Rational.ONE) >= 0
        ? digit
        : digit
            + digitByDigit(
                scaled.minus(Rational.of(scaled.floor())), share.times(Rational.of(radix)), radix);
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.positive(8);
  }
}
