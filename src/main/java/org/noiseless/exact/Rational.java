package org.noiseless.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.noiseless.core.Fractions;

/**
 * An exact fraction, in lowest terms with a positive denominator. Sums, products, quotients and
 * comparisons are the proved {@link Fractions}, which also confirms that reducing keeps the value.
 */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  // Not a library's fraction: those reduce with BigInteger.gcd, which is too slow here. See Gcd.
  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns the integer as a fraction. */
  public static Rational of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  /** Returns the integer as a fraction. */
  public static Rational of(BigInteger integer) {
    return new Rational(integer, BigInteger.ONE);
  }

  /** Returns the quotient; a zero denominator is an {@link ArithmeticException}. */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns the quotient; a zero denominator is an {@link ArithmeticException}. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger common = Gcd.of(numerator, denominator);
    BigInteger divisor = denominator.signum() == 1 ? common : common.negate();
    Rational reduced = new Rational(numerator.divide(divisor), denominator.divide(divisor));
    Basis.confirm(
        Fractions.isReduction(
            numerator, denominator, reduced.numerator, reduced.denominator, divisor),
        "a reduced fraction");
    return reduced;
  }

  /** Returns the exact value of a decimal: 0.1 is 1/10. */
  public static Rational of(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? of(decimal.toBigInteger())
        : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /**
   * Reads {@code 12}, {@code -0.25}, {@code 1e-9}, {@code 3/4} or {@code 12.5%} exactly.
   *
   * @throws IllegalArgumentException if the text is none of these, or stands for a number of more
   *     than {@link Limits#MAX_DECIMAL_DIGITS} digits
   */
  public static Rational parse(String text) {
    return RationalSyntax.parse(text);
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns -1, 0 or 1 as this number is negative, zero or positive. */
  public int signum() {
    return numerator.signum();
  }

  /** Tells whether the denominator is 1. */
  public boolean isInteger() {
    return denominator().equals(BigInteger.ONE);
  }

  /** Returns the sum. */
  public Rational plus(Rational other) {
    BigInteger[] sum = Fractions.add(numerator, denominator, other.numerator, other.denominator);
    // Adding an integer leaves a fraction in lowest terms.
    return isInteger() || other.isInteger()
        ? new Rational(sum[Fractions.TOP], sum[Fractions.BOTTOM])
        : reduced(sum);
  }

  /** Returns the difference. */
  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  /** Returns the product. */
  public Rational times(Rational other) {
    return reduced(Fractions.multiply(numerator, denominator, other.numerator, other.denominator));
  }

  /** Returns the quotient; a zero divisor is an {@link ArithmeticException}. */
  public Rational dividedBy(Rational other) {
    if (other.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    return reduced(Fractions.multiply(numerator, denominator, other.denominator, other.numerator));
  }

  /** Returns the number with the other sign. */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Returns this number to the given power, which may be negative. */
  public Rational pow(int exponent) {
    Rational base = exponent < 0 ? ONE.dividedBy(this) : this;
    int times = Math.absExact(exponent);
    return new Rational(base.numerator.pow(times), base.denominator.pow(times));
  }

  /** Returns the greatest integer that is not above this number. */
  public BigInteger floor() {
    return toDecimal(0, RoundingMode.FLOOR).toBigInteger();
  }

  /** Returns the least integer that is not below this number. */
  public BigInteger ceiling() {
    return toDecimal(0, RoundingMode.CEILING).toBigInteger();
  }

  /** Returns this number rounded to the given number of decimal places. */
  public BigDecimal toDecimal(int places, RoundingMode rounding) {
    return new BigDecimal(numerator()).divide(new BigDecimal(denominator()), places, rounding);
  }

  /** Returns this number as a double, for drawing. No verdict should rest on it. */
  public double toDouble() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    return Fractions.compare(numerator, denominator, other.numerator, other.denominator);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns {@code 11/5}, or {@code 649} for an integer. */
  @Override
  public String toString() {
    return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
  }

  private static Rational reduced(BigInteger[] fraction) {
    return of(fraction[Fractions.TOP], fraction[Fractions.BOTTOM]);
  }
}
