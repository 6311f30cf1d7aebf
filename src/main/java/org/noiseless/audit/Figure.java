package org.noiseless.audit;

import java.math.BigDecimal;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;

/** A number as it was printed: 2.60 claims more than 2.6 does, and 13/5 claims to be exact. */
public final class Figure {
  private final String text;
  private final Rational value;
  private final Rational lastPlace;

  private Figure(String text, Rational value, Rational lastPlace) {
    this.text = text;
    this.value = value;
    this.lastPlace = lastPlace;
  }

  /**
   * Reads a decimal such as {@code 2.64} or {@code 1.5e-3}, or a fraction such as {@code 11/5}.
   *
   * @throws IllegalArgumentException if the text is neither
   */
  public static Figure parse(String text) {
    String number = text.strip();
    if (number.endsWith("%")) {
      throw new IllegalArgumentException("'" + number + "' is not a decimal or a fraction");
    }
    Rational value = Rational.parse(number);
    Rational lastPlace =
        number.contains("/") ? Rational.ZERO : Rational.of(new BigDecimal(number).ulp());
    return new Figure(number, value, lastPlace);
  }

  /** Tells whether this is the truth rounded to the digits shown. A half may go either way. */
  public boolean isRoundingOf(Real truth) {
    Rational half = lastPlace.dividedBy(Rational.of(2));
    return truth.compareTo(value.minus(half)) >= 0 && truth.compareTo(value.plus(half)) <= 0;
  }

  /** Tells whether this is a non-negative truth with its later digits cut off. */
  public boolean isTruncationOf(Real truth) {
    return truth.compareTo(value) >= 0 && truth.compareTo(value.plus(lastPlace)) < 0;
  }

  /** Returns the number of decimal places shown, which is 0 for a fraction. */
  public int places() {
    return lastPlace.denominator().toString().length() - 1;
  }

  /** Returns the figure as it was printed. */
  @Override
  public String toString() {
    return text;
  }
}
