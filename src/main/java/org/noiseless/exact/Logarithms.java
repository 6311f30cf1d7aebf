package org.noiseless.exact;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;

/**
 * Encloses sums of natural logarithms of integers, in integer arithmetic.
 *
 * <p>For b &le; a &le; 2b, ln(a/b) = 2(z + z^3/3 + z^5/5 + ...) with z = (a - b)/(a + b) &le; 1/3.
 * Each logarithm starts from the one before it, so among many arguments z is tiny and a few terms
 * do.
 */
final class Logarithms {
  /** Covers the rounding errors of a million terms. Too few would widen an answer, not break it. */
  private static final int GUARD_BITS = 40;

  /** About a minute of work, in the units of {@link #checkWork}. */
  private static final long MAX_WORK = 1L << 48;

  private Logarithms() {}

  /** Encloses the sum of collected terms, over a denominator of either sign. */
  static Interval sum(List<LogTerm> terms, BigInteger denominator, int bits) {
    int coefficientBits = 0;
    int argumentBits = 0;
    for (LogTerm term : terms) {
      coefficientBits = Math.max(coefficientBits, term.coefficient().bitLength());
      argumentBits = Math.max(argumentBits, term.argument().bitLength());
    }
    int working = bits + Math.max(0, coefficientBits - denominator.bitLength()) + GUARD_BITS;
    checkWork(terms.size(), working, argumentBits);
    Interval total =
        CondensedSum.pays(terms.size(), coefficientBits)
            ? sum(CondensedSum.of(terms, coefficientBits, working), working)
            : sum(terms, working);
    BigInteger sign = BigInteger.valueOf(denominator.signum());
    return total.times(sign).dividedBy(denominator.abs()).coarsenedTo(bits);
  }

  static Interval sum(CondensedSum condensed, int bits) {
    Interval error = new Interval(condensed.slack().negate(), condensed.slack(), bits);
    return sum(condensed.terms(), bits).plus(error);
  }

  private static Interval sum(List<LogTerm> terms, int bits) {
    Interval lnTwo = lnRatio(BigInteger.TWO, BigInteger.ONE, bits);
    Interval total = Interval.of(Rational.ZERO, bits);
    BigInteger known = BigInteger.ONE;
    Interval lnKnown = total;
    for (LogTerm term : terms.stream().sorted(Comparator.comparing(LogTerm::argument)).toList()) {
      int exponent = term.argument().bitLength() - 1;
      if (known.bitLength() <= exponent) {
        known = BigInteger.ONE.shiftLeft(exponent);
        lnKnown = lnTwo.times(BigInteger.valueOf(exponent));
      }
      lnKnown = lnKnown.plus(lnRatio(term.argument(), known, bits));
      known = term.argument();
      total = total.plus(lnKnown.times(term.coefficient()));
    }
    return total;
  }

  static void checkWork(int logarithms, int bits, int argumentBits) {
    long each = 256L + Math.min(argumentBits, bits);
    if (logarithms > MAX_WORK / bits / bits / each) {
      throw new UndecidedException(
          logarithms + " logarithms to " + bits + " bits are past the precision limit");
    }
  }

  /**
   * Encloses ln(a/b). Every step rounds down. A power of z is short by under 2 units, as its error
   * shrinks ninefold and grows by under 14/9 a step; so a term is short by under 3, and the terms
   * left once a power rounds to zero add up to under 3.
   */
  static Interval lnRatio(BigInteger a, BigInteger b, int bits) {
    BigInteger numerator = a.subtract(b);
    BigInteger denominator = a.add(b);
    BigInteger power = numerator.shiftLeft(bits).divide(denominator);
    // A long series is quicker with z^2 as a short fraction than as a long fixed-point number.
    boolean asFraction = denominator.bitLength() < bits / 16;
    BigInteger square = asFraction ? numerator.pow(2) : power.multiply(power).shiftRight(bits);
    BigInteger divisor = asFraction ? denominator.pow(2) : BigInteger.ONE;
    BigInteger sum = BigInteger.ZERO;
    long terms = 0;
    while (power.signum() != 0) {
      sum = sum.add(power.divide(BigInteger.valueOf(2 * terms + 1)));
      terms++;
      power = power.multiply(square);
      power = asFraction ? power.divide(divisor) : power.shiftRight(bits);
    }
    BigInteger low = sum.shiftLeft(1);
    return new Interval(low, low.add(BigInteger.valueOf(6 * (terms + 1))), bits);
  }
}
