package org.noiseless.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides whether a sum of logarithms is exactly zero, without factoring.
 *
 * <p>Logarithms of pairwise coprime integers are independent over the rationals. So find a factor
 * of which each argument is a power times something coprime to it: if its coefficient is not zero
 * the sum is not, and otherwise divide it out and go on.
 */
final class CoprimeBase {
  private static final long MAX_STEPS = 50_000_000;

  private CoprimeBase() {}

  /** An integer as {@code factor^exponent * rest}, where the factor does not divide the rest. */
  private record Split(long exponent, BigInteger rest) {}

  /** Tells whether collected terms add up to zero. */
  static boolean cancels(List<LogTerm> terms) {
    return cancels(terms, MAX_STEPS);
  }

  static boolean cancels(List<LogTerm> terms, long maxSteps) {
    long steps = 0;
    List<LogTerm> left = terms;
    while (!left.isEmpty()) {
      steps += left.size();
      if (steps > maxSteps) {
        throw new UndecidedException("too many logarithms to test for a tie");
      }
      BigInteger factor = cleanFactor(left);
      if (coefficientOf(factor, left).signum() != 0) {
        return false;
      }
      List<LogTerm> rests = new ArrayList<>();
      for (LogTerm term : left) {
        rests.add(new LogTerm(term.coefficient(), split(term.argument(), factor).rest()));
      }
      left = LogTerm.collect(rests);
    }
    return true;
  }

  /** Returns the multiple of ln(factor) that dividing it out of every argument sets free. */
  static BigInteger coefficientOf(BigInteger factor, List<LogTerm> terms) {
    BigInteger total = BigInteger.ZERO;
    for (LogTerm term : terms) {
      long exponent = exponentOf(factor, term.argument());
      total = total.add(term.coefficient().multiply(BigInteger.valueOf(exponent)));
    }
    return total;
  }

  /** Each change at least halves the factor, and a pass with no change shows it clean. */
  private static BigInteger cleanFactor(List<LogTerm> terms) {
    BigInteger factor = terms.stream().map(LogTerm::argument).reduce(BigInteger::min).orElseThrow();
    BigInteger before;
    do {
      before = factor;
      for (LogTerm term : terms) {
        BigInteger shared = Gcd.of(split(term.argument(), factor).rest(), factor);
        if (!shared.equals(BigInteger.ONE)) {
          factor = shared;
        }
      }
    } while (!factor.equals(before));
    return factor;
  }

  private static long exponentOf(BigInteger factor, BigInteger number) {
    return factor.equals(BigInteger.TWO)
        ? number.getLowestSetBit()
        : split(number, factor).exponent();
  }

  /** Squares the factor as it goes, so a huge exponent takes few divisions. */
  private static Split split(BigInteger number, BigInteger factor) {
    if (factor.equals(BigInteger.TWO)) {
      return new Split(number.getLowestSetBit(), number.shiftRight(number.getLowestSetBit()));
    }
    BigInteger[] once = number.divideAndRemainder(factor);
    if (once[1].signum() != 0) {
      return new Split(0, number);
    }
    Split squares = split(once[0], factor.multiply(factor));
    BigInteger[] again = squares.rest().divideAndRemainder(factor);
    return again[1].signum() == 0
        ? new Split(2 * squares.exponent() + 2, again[0])
        : new Split(2 * squares.exponent() + 1, squares.rest());
  }
}
