package org.noiseless.exact;

import java.math.BigInteger;
import org.noiseless.core.LogSums;

/** Chooses the precision and the hint with which {@link LogSums} encloses a sum. */
final class Logarithms {
  /** Covers the rounding errors of a million terms. Too few would widen an answer, not break it. */
  private static final int GUARD_BITS = 40;

  /** About a minute of work, in the units of {@link #checkWork}. */
  private static final long MAX_WORK = 1L << 48;

  private Logarithms() {}

  static Interval enclose(LogSum given, int bits) {
    // The limit on work counts different arguments, and only more bits can come near it.
    LogSum sum = bits > Real.FIRST_BITS ? given.collected() : given;
    int coefficientBits = longest(sum.coefficients());
    int argumentBits = longest(sum.arguments());
    int working = bits + Math.max(0, coefficientBits - sum.denominator().bitLength()) + GUARD_BITS;
    checkWork(sum.size(), working, argumentBits);
    // A cut takes off one unit, so longer arguments would make the products grow without end.
    int width = argumentBits <= working ? Windows.bestWidth(sum.size(), coefficientBits) : 0;
    Windows hint =
        width == 0 ? Windows.NONE : Windows.of(sum.coefficients(), coefficientBits, width);
    BigInteger[] bounds =
        LogSums.enclose(
            sum.coefficients(),
            sum.arguments(),
            hint.worths(),
            hint.slots(),
            Interval.unit(working));
    return Interval.of(bounds, working)
        .times(BigInteger.valueOf(sum.denominator().signum()))
        .dividedBy(sum.denominator().abs())
        .coarsenedTo(bits);
  }

  static void checkWork(int logarithms, int bits, int argumentBits) {
    long each = 256L + Math.min(argumentBits, bits);
    if (logarithms > MAX_WORK / bits / bits / each) {
      throw new UndecidedException(
          logarithms + " logarithms to " + bits + " bits are past the precision limit");
    }
  }

  private static int longest(BigInteger[] numbers) {
    int bits = 0;
    for (BigInteger number : numbers) {
      bits = Math.max(bits, number.bitLength());
    }
    return bits;
  }
}
