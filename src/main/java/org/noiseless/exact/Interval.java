package org.noiseless.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.noiseless.core.Enclosures;

/**
 * The reals from {@code low / 2^bits} to {@code high / 2^bits}. Every operation rounds outward, and
 * is the proved one of {@link Enclosures} unless it says otherwise.
 */
record Interval(BigInteger low, BigInteger high, int bits) {
  static BigInteger unit(int bits) {
    return BigInteger.ONE.shiftLeft(bits);
  }

  static Interval of(BigInteger[] bounds, int bits) {
    return new Interval(bounds[Enclosures.LOW], bounds[Enclosures.HIGH], bits);
  }

  static Interval of(Rational value, int bits) {
    return whole(value.numerator(), bits).dividedBy(value.denominator());
  }

  private static Interval whole(BigInteger number, int bits) {
    return of(Enclosures.of(number, unit(bits)), bits);
  }

  static Enclosure toDecimals(Rational value, int places) {
    return whole(value.numerator(), 0).toDecimals(whole(value.denominator(), 0), places);
  }

  /** Returns the sign shared by the whole interval, or 0 if it holds zero. */
  int sign() {
    return Enclosures.sign(low, high, unit(bits));
  }

  Interval plus(Interval other) {
    return plusMultiple(BigInteger.ONE, other);
  }

  Interval times(BigInteger factor) {
    return whole(BigInteger.ZERO, bits).plusMultiple(factor, this);
  }

  /** Returns the product. This one is only tested. */
  Interval times(Interval other) {
    Interval first = times(other.low);
    Interval second = times(other.high);
    return new Interval(first.low.min(second.low), first.high.max(second.high), bits)
        .dividedBy(unit(bits));
  }

  /** Returns the quotient, or nothing while the divisor still holds zero. */
  Optional<Interval> dividedBy(Interval divisor) {
    BigInteger sign = BigInteger.valueOf(divisor.sign());
    return sign.signum() == 0
        ? Optional.empty()
        : Optional.of(of(times(sign).quotient(divisor.times(sign), unit(bits)), bits));
  }

  Interval dividedBy(BigInteger positive) {
    return of(quotient(whole(positive, bits), unit(bits)), bits);
  }

  Optional<Interval> reciprocal() {
    return whole(BigInteger.ONE, bits).dividedBy(this);
  }

  Interval coarsenedTo(int fewerBits) {
    return fewerBits == bits
        ? this
        : of(quotient(whole(BigInteger.ONE, bits), unit(fewerBits)), fewerBits);
  }

  Enclosure toDecimals(int places) {
    return toDecimals(whole(BigInteger.ONE, bits), places);
  }

  private Enclosure toDecimals(Interval divisor, int places) {
    BigInteger[] bounds = quotient(divisor, BigInteger.TEN.pow(places));
    return new Enclosure(
        new BigDecimal(bounds[Enclosures.LOW], places),
        new BigDecimal(bounds[Enclosures.HIGH], places));
  }

  private Interval plusMultiple(BigInteger factor, Interval term) {
    checkUnit(term);
    return of(Enclosures.plusMultiple(low, high, factor, term.low, term.high, unit(bits)), bits);
  }

  private BigInteger[] quotient(Interval positive, BigInteger newUnit) {
    checkUnit(positive);
    return Enclosures.divide(low, high, positive.low, positive.high, unit(bits), newUnit);
  }

  private void checkUnit(Interval other) {
    if (other.bits != bits) {
      throw new IllegalStateException("two intervals have different units");
    }
  }
}
