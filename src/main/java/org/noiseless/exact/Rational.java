package org.noiseless.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact fraction, in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  private final BigFraction value;

  private Rational(BigFraction value) {
    this.value = value;
  }

  /** Returns the integer as a fraction. */
  public static Rational of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  /** Returns the integer as a fraction. */
  public static Rational of(BigInteger integer) {
    return new Rational(BigFraction.of(integer));
  }

  /** Returns the quotient; a zero denominator is an {@link ArithmeticException}. */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns the quotient; a zero denominator is an {@link ArithmeticException}. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return new Rational(BigFraction.of(numerator, denominator));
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
    BigInteger numerator = value.getNumerator();
    return value.getDenominator().signum() == -1 ? numerator.negate() : numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return value.getDenominator().abs();
  }

  /** Returns -1, 0 or 1 as this number is negative, zero or positive. */
  public int signum() {
    return value.signum();
  }

  /** Tells whether the denominator is 1. */
  public boolean isInteger() {
    return denominator().equals(BigInteger.ONE);
  }

  /** Returns the sum. */
  public Rational plus(Rational other) {
    return new Rational(value.add(other.value));
  }

  /** Returns the difference. */
  public Rational minus(Rational other) {
    return new Rational(value.subtract(other.value));
  }

  /** Returns the product. */
  public Rational times(Rational other) {
    return new Rational(value.multiply(other.value));
  }

  /** Returns the quotient; a zero divisor is an {@link ArithmeticException}. */
  public Rational dividedBy(Rational other) {
    return new Rational(value.divide(other.value));
  }

  /** Returns the number with the other sign. */
  public Rational negate() {
    return new Rational(value.negate());
  }

  /** Returns this number to the given power, which may be negative. */
  public Rational pow(int exponent) {
    return new Rational(value.pow(exponent));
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

  /** Returns the nearest double, for drawing. No verdict should rest on it. */
  public double toDouble() {
    return value.doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    return numerator()
        .multiply(other.denominator())
        .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  /** Returns {@code 11/5}, or {@code 649} for an integer. */
  @Override
  public String toString() {
    return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
  }
}
