package org.noiseless.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * A real number, known through enclosures that tighten on demand.
 *
 * <p>A rational plus a rational multiple of an {@link Information} in one base stays in closed
 * form: {@link #exact} finds its value whenever that is rational, and comparisons decide ties.
 * Other numbers, such as products of logarithms, are compared to {@value #OPEN_FORM_BITS} bits, and
 * a tie between them is an {@link UndecidedException}. {@code equals} is identity.
 */
public final class Real implements Comparable<Real> {
  static final int FIRST_BITS = 80;
  static final int OPEN_FORM_BITS = 5120;
  private static final int MAX_BITS = 1 << 20;
  private static final int SHOWN_PLACES = 6;

  private final Form form;
  private final Basis basis;

  Real(Form form, Basis basis) {
    this.form = form;
    this.basis = basis;
  }

  /** Makes an open form. Its arithmetic is only tested. */
  private Real(Form form) {
    this(form, Basis.TESTED);
  }

  /** Returns the integer as a real number. */
  public static Real of(long value) {
    return of(Rational.of(value));
  }

  /** Returns the fraction as a real number. */
  public static Real of(Rational value) {
    return of(value, Basis.TESTED);
  }

  /** Returns as a real number a fraction whose basis is known. */
  public static Real of(Rational value, Basis basis) {
    return new Real(LogForm.of(value), basis);
  }

  /**
   * Returns what the number rests on: the weakest basis among the amounts and fractions that it is
   * made of, and {@link Basis#TESTED} once it has left closed form. A factor is taken as given.
   */
  public Basis basis() {
    return basis;
  }

  /** Returns the value if it is known to be rational. In closed form, empty means irrational. */
  public Optional<Rational> exact() {
    return form instanceof LogForm closed ? closed.exact() : Optional.empty();
  }

  /** Returns the sum. */
  public Real plus(Real other) {
    if (form instanceof LogForm first && other.form instanceof LogForm second) {
      Optional<LogForm> closed = first.plus(second);
      if (closed.isPresent()) {
        return new Real(closed.get(), basis.and(other.basis));
      }
    }
    return combine(other, Interval::plus);
  }

  /** Returns the sum. */
  public Real plus(Rational other) {
    return plus(of(other));
  }

  /** Returns the difference. */
  public Real minus(Real other) {
    return plus(other.times(Rational.of(-1)));
  }

  /** Returns the product. */
  public Real times(Rational factor) {
    return form instanceof LogForm closed
        ? new Real(closed.times(factor), basis)
        : combine(of(factor), Interval::times);
  }

  /** Returns the product. */
  public Real times(Real other) {
    return other
        .exact()
        .map(this::times)
        .or(() -> exact().map(other::times))
        .map(product -> new Real(product.form, product.basis.and(basis).and(other.basis)))
        .orElseGet(() -> combine(other, Interval::times));
  }

  /** Returns the quotient; a zero divisor is an {@link ArithmeticException}. */
  public Real dividedBy(Real other) {
    return times(
        other
            .exact()
            .map(divisor -> of(Rational.ONE.dividedBy(divisor), other.basis))
            .orElseGet(
                () ->
                    new Real(bits -> other.form.approximate(bits).flatMap(Interval::reciprocal))));
  }

  /** Returns the logarithm to base 2 of this number, which must be positive. */
  public Real log2() {
    if (signum() != 1) {
      throw new IllegalArgumentException("only a positive number has a logarithm");
    }
    return exact()
        .map(value -> Information.log(value).bits())
        .orElseGet(() -> new Real(bits -> form.approximate(bits).flatMap(Real::log2)));
  }

  private static Optional<Interval> log2(Interval argument) {
    if (argument.sign() != 1) {
      return Optional.empty();
    }
    int bits = argument.bits();
    Interval scale = Interval.of(Rational.of(-bits), bits);
    Interval below = Information.log(argument.low()).bits().form.approximate(bits).orElseThrow();
    Interval above = Information.log(argument.high()).bits().form.approximate(bits).orElseThrow();
    return Optional.of(new Interval(below.low(), above.high(), bits).plus(scale));
  }

  /**
   * Returns -1, 0 or 1 as this number is negative, exactly zero or positive.
   *
   * @throws UndecidedException at the precision limit
   */
  public int signum() {
    int sign = signAt(FIRST_BITS);
    if (sign != 0) {
      return sign;
    }
    Optional<Rational> exact = exact();
    if (exact.isPresent()) {
      return exact.get().signum();
    }
    int limit = form instanceof LogForm ? MAX_BITS : OPEN_FORM_BITS;
    for (int bits = 2 * FIRST_BITS; bits <= limit; bits *= 2) {
      sign = signAt(bits);
      if (sign != 0) {
        return sign;
      }
    }
    throw new UndecidedException("two numbers agree to the precision limit of " + limit + " bits");
  }

  /** Returns the {@link #signum} of the difference. */
  @Override
  public int compareTo(Real other) {
    return minus(other).signum();
  }

  /** Returns the {@link #signum} of the difference. */
  public int compareTo(Rational other) {
    return compareTo(of(other));
  }

  /**
   * Returns the greatest integer that is not above this number.
   *
   * @throws UndecidedException at the precision limit
   */
  public BigInteger floor() {
    BigInteger floor = enclose(0).high().toBigInteger();
    while (compareTo(Rational.of(floor)) < 0) {
      floor = floor.subtract(BigInteger.ONE);
    }
    return floor;
  }

  /**
   * Returns the least integer that is not below this number.
   *
   * @throws UndecidedException at the precision limit
   */
  public BigInteger ceiling() {
    return times(Rational.of(-1)).floor().negate();
  }

  /**
   * Returns this number rounded down and rounded up to the given number of decimal places. If it
   * agrees with such a decimal to over a thousand digits, the ends may be two units apart.
   *
   * @param places from 0 to {@link Limits#MAX_DECIMAL_DIGITS}
   * @throws UndecidedException if so many places of this number are past the precision limit
   */
  public Enclosure enclose(int places) {
    Limits.checkRange("the number of digits", places, 0, Limits.MAX_DECIMAL_DIGITS);
    Optional<Rational> exact = exact();
    if (exact.isPresent()) {
      return Interval.toDecimals(exact.get(), places);
    }
    // A decimal place is under 10/3 bits.
    for (int bits = Math.max(FIRST_BITS, places * 10 / 3 + 24); bits <= MAX_BITS; bits *= 2) {
      BigDecimal allowed = BigDecimal.valueOf(bits < OPEN_FORM_BITS ? 1 : 2, places);
      Optional<Enclosure> tight =
          form.approximate(bits)
              .map(interval -> interval.toDecimals(places))
              .filter(ends -> ends.high().subtract(ends.low()).compareTo(allowed) <= 0);
      if (tight.isPresent()) {
        return tight.get();
      }
    }
    throw new UndecidedException(places + " digits are past the precision limit");
  }

  /** Returns the nearest decimal with that many places, for display; a half goes up. */
  public BigDecimal round(int places) {
    return plus(Rational.of(BigDecimal.valueOf(5, places + 1))).enclose(places).low();
  }

  /** Returns this number to about 15 decimal places, for drawing. No verdict should rest on it. */
  public double toDouble() {
    return round(15).doubleValue();
  }

  /** Returns the exact fraction if there is one, and otherwise six decimal places. */
  @Override
  public String toString() {
    return exact().map(Rational::toString).orElseGet(() -> round(SHOWN_PLACES).toPlainString());
  }

  private int signAt(int bits) {
    return form.approximate(bits).map(Interval::sign).orElse(0);
  }

  private Real combine(Real other, BinaryOperator<Interval> operation) {
    return new Real(
        bits ->
            form.approximate(bits)
                .flatMap(
                    first ->
                        other
                            .form
                            .approximate(bits)
                            .map(second -> operation.apply(first, second))));
  }
}
