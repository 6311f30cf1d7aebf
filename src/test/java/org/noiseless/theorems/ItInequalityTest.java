package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noiseless.testing.Decimals.assertNear;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;

class ItInequalityTest {
  @Property(seed = "1", tries = 200)
  @Label("it-inequality")
  void itInequality(
      @ForAll @IntRange(min = 1, max = 30) int above,
      @ForAll @IntRange(min = 1, max = 30) int below) {
    Rational x = Rational.of(above, below);
    Real ln = Information.log(x).nats();
    assertNear(Math.log((double) above / below), ln);
    assertEquals(above == below ? 0 : -1, Integer.signum(ln.compareTo(x.minus(Rational.ONE))));
  }

  @Test
  void theGapIsSeenWhereADoubleSeesNone() {
    Rational step = Rational.parse("1e-40");
    for (Rational offset : List.of(step, step.negate())) {
      assertTrue(Information.log(Rational.ONE.plus(offset)).nats().compareTo(offset) < 0);
    }
  }
}
