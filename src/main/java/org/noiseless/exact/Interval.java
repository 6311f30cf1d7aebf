package org.noiseless.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;

/** The reals from {@code low / 2^bits} to {@code high / 2^bits}. Every operation rounds outward. */
record Interval(BigInteger low, BigInteger high, int bits) {
  static Interval of(Rational value, int bits) {
    BigInteger scaled = value.numerator().shiftLeft(bits);
    return new Interval(scaled, scaled, bits).dividedBy(value.denominator());
  }

  /** Returns the sign shared by the whole interval, or 0 if it holds zero. */
  int sign() {
    return low.signum() == high.signum() ? low.signum() : 0;
  }

  Interval plus(Interval other) {
    return new Interval(low.add(other.low), high.add(other.high), bits);
  }

  Interval times(Interval other) {
    return hull(times(other.low), times(other.high)).dividedBy(BigInteger.ONE.shiftLeft(bits));
  }

  Interval times(BigInteger factor) {
    BigInteger first = low.multiply(factor);
    BigInteger second = high.multiply(factor);
    return new Interval(first.min(second), first.max(second), bits);
  }

  /** Returns the reciprocal, or nothing while the interval still holds zero. */
  Optional<Interval> reciprocal() {
    if (sign() == 0) {
      return Optional.empty();
    }
    BigInteger one = BigInteger.ONE.shiftLeft(2 * bits);
    return Optional.of(new Interval(floor(one, high), ceiling(one, low), bits));
  }

  Interval dividedBy(BigInteger positive) {
    return new Interval(floor(low, positive), ceiling(high, positive), bits);
  }

  Interval coarsenedTo(int fewerBits) {
    Interval scaled = dividedBy(BigInteger.ONE.shiftLeft(bits - fewerBits));
    return new Interval(scaled.low, scaled.high, fewerBits);
  }

  Enclosure toDecimals(int places) {
    BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(bits));
    return new Enclosure(
        new BigDecimal(low).divide(unit, places, RoundingMode.FLOOR),
        new BigDecimal(high).divide(unit, places, RoundingMode.CEILING));
  }

  private static Interval hull(Interval first, Interval second) {
    return new Interval(first.low.min(second.low), first.high.max(second.high), first.bits);
  }

  private static BigInteger floor(BigInteger dividend, BigInteger divisor) {
    BigInteger[] division = dividend.divideAndRemainder(divisor);
    boolean roundedUp = division[1].signum() == -divisor.signum();
    return roundedUp ? division[0].subtract(BigInteger.ONE) : division[0];
  }

  private static BigInteger ceiling(BigInteger dividend, BigInteger divisor) {
    return floor(dividend.negate(), divisor).negate();
  }
}
