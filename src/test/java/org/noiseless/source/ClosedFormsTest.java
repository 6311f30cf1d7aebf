package org.noiseless.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.noiseless.exact.Rational;

class ClosedFormsTest {
  @Test
  void knownValues() {
    assertThat(ClosedForms.bernoulli(Rational.of(1, 4))).hasToString("0.811278 bits");
    assertThat(ClosedForms.bernoulli(Rational.ZERO)).hasToString("0 bits");
    assertThat(ClosedForms.bernoulli(Rational.ONE)).hasToString("0 bits");
    assertThat(ClosedForms.uniform(1)).hasToString("0 bits");
    assertThat(ClosedForms.uniform(1024)).hasToString("10 bits");
    assertThat(ClosedForms.geometric(Rational.of(1, 2))).hasToString("2 bits");
    assertThat(ClosedForms.geometricWithMean(Rational.of(4))).hasToString("3.245112 bits");
    assertThat(ClosedForms.geometricWithMean(Rational.ONE)).hasToString("0 bits");
  }

  @Test
  void refusesParametersOutOfRange() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClosedForms.bernoulli(Rational.of(-1, 4)))
        .withMessage("a probability must be from 0 to 1, not -1/4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClosedForms.geometric(Rational.of(5, 4)))
        .withMessage("a probability must be from 0 to 1, not 5/4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClosedForms.uniform(0))
        .withMessage("a uniform law needs at least 1 outcome, not 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClosedForms.geometric(Rational.ZERO))
        .withMessage("a geometric law needs a chance of success above 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClosedForms.geometricWithMean(Rational.of(1, 2)))
        .withMessage("a law on 1, 2, ... has a mean of at least 1, not 1/2");
  }
}
