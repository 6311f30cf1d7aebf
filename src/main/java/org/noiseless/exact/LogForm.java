package org.noiseless.exact;

import java.util.Optional;

/**
 * The number {@code offset + factor * amount}, the amount being measured in a base. Whether such a
 * number is rational can be decided.
 */
record LogForm(Rational offset, Rational factor, Information amount, int base) implements Form {
  /** Stands for the base e. */
  static final int NATURAL = 0;

  /** Nearly every figure is in bits, and an amount remembers its enclosure. */
  private static final Information LN_TWO = Information.log(2);

  static LogForm of(Rational value) {
    return new LogForm(value, Rational.ZERO, Information.ZERO, NATURAL);
  }

  static LogForm of(Information amount, int base) {
    return amount.hasNoTerms()
        ? of(Rational.ZERO)
        : new LogForm(Rational.ZERO, Rational.ONE, amount, base);
  }

  /** Tells whether the number is plainly its offset. */
  boolean isConstant() {
    return factor.signum() == 0;
  }

  LogForm times(Rational scale) {
    return new LogForm(offset.times(scale), factor.times(scale), amount, base);
  }

  /** Returns the sum, unless it mixes two bases. */
  Optional<LogForm> plus(LogForm other) {
    Rational offsets = offset.plus(other.offset);
    if (isConstant() || other.isConstant()) {
      LogForm varying = isConstant() ? other : this;
      return Optional.of(new LogForm(offsets, varying.factor, varying.amount, varying.base));
    }
    if (base != other.base) {
      return Optional.empty();
    }
    Information amounts = amount.times(factor).plus(other.amount.times(other.factor));
    return Optional.of(new LogForm(offsets, Rational.ONE, amounts, base));
  }

  /** Returns the value if it is rational. */
  Optional<Rational> exact() {
    if (isConstant()) {
      return Optional.of(offset);
    }
    // A logarithm of a rational is zero or transcendental (Lindemann), so in nats only 0 is left.
    Rational candidate = Rational.ZERO;
    Information match = Information.ZERO;
    if (base != NATURAL) {
      // To be r log(base), the amount must hold each prime r times as often as the base does.
      int prime = leastPrimeFactor(base);
      Information unit = lnOfBase(base);
      candidate = amount.coefficientOf(prime).dividedBy(unit.coefficientOf(prime));
      match = unit.times(candidate);
    }
    Interval gap =
        amount
            .approximate(Real.FIRST_BITS)
            .plus(Information.ZERO.minus(match).approximate(Real.FIRST_BITS));
    return gap.sign() == 0 && amount.minus(match).cancels()
        ? Optional.of(offset.plus(factor.times(candidate)))
        : Optional.empty();
  }

  @Override
  public Optional<Interval> approximate(int bits) {
    Interval scaled =
        amount.approximate(bits).times(factor.numerator()).dividedBy(factor.denominator());
    Optional<Interval> inBase =
        base == NATURAL ? Optional.of(scaled) : scaled.dividedBy(lnOfBase(base).approximate(bits));
    return inBase.map(Interval.of(offset, bits)::plus);
  }

  private static Information lnOfBase(int base) {
    return base == 2 ? LN_TWO : Information.log(base);
  }

  private static int leastPrimeFactor(int number) {
    int prime = 2;
    while (number % prime != 0) {
      prime++;
    }
    return prime;
  }
}
