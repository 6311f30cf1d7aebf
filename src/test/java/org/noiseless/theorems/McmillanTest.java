package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Codebook;
import org.noiseless.exact.Rational;
import org.noiseless.testing.CheapestCode;
import org.noiseless.testing.TextCode;

class McmillanTest {
  @Property(seed = "1", tries = 400)
  @Label("mcmillan")
  void mcmillan(@ForAll("any") TextCode code) {
    int sign = Codebook.kraftSum(code.lengths(), code.radix()).compareTo(Rational.ONE);
    assertEquals(
        CheapestCode.compareKraftToOne(code.lengths(), code.radix()), Integer.signum(sign));
    assertTrue(sign <= 0 || !code.isDecipherable());
    Statistics.label("decipherable with prefixes")
        .collect(code.isDecipherable() && !code.isPrefixFree())
        .coverage(cases -> cases.check(true).count(count -> count >= 10));
    Statistics.label("sum above 1")
        .collect(sign > 0)
        .coverage(cases -> cases.check(true).count(count -> count >= 10));
  }

  @Test
  void differentCodewordsAreNotEnough() {
    TextCode code = TextCode.of(2, "0", "1", "00", "01");
    assertEquals(Rational.of(3, 2), Codebook.kraftSum(code.lengths(), 2));
    assertTrue(code.book().isAmbiguity(new int[] {0, 1}, new int[] {3}));
  }

  @Provide
  Arbitrary<TextCode> any() {
    return TextCode.any();
  }
}
