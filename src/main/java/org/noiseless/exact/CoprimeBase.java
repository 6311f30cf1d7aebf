package org.noiseless.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.noiseless.core.LogIdentities;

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
  private record Split(int exponent, BigInteger rest) {}

  /** Tells whether a sum is zero. A verified checker confirms each step to a "yes". */
  static boolean cancels(LogSum sum) {
    return cancels(sum, MAX_STEPS);
  }

  static boolean cancels(LogSum sum, long maxSteps) {
    long steps = 0;
    LogSum left = sum.collected();
    while (left.size() != 0) {
      steps += left.size();
      if (steps > maxSteps) {
        throw new UndecidedException("too many logarithms to test for a tie");
      }
      BigInteger factor = cleanFactor(left.arguments());
      if (coefficientOf(factor, left).signum() != 0) {
        return false;
      }
      left = without(factor, left);
    }
    return true;
  }

  /** Returns the multiple of ln(factor) that dividing it out of every argument sets free. */
  static BigInteger coefficientOf(BigInteger factor, LogSum sum) {
    BigInteger total = BigInteger.ZERO;
    for (int k = 0; k < sum.size(); k++) {
      int exponent = exponentOf(factor, sum.arguments()[k]);
      total = total.add(sum.coefficients()[k].multiply(BigInteger.valueOf(exponent)));
    }
    return total;
  }

  private static LogSum without(BigInteger factor, LogSum sum) {
    int[] exponents = new int[sum.size()];
    BigInteger[] rests = new BigInteger[sum.size()];
    for (int k = 0; k < rests.length; k++) {
      Split split = split(sum.arguments()[k], factor);
      exponents[k] = split.exponent();
      rests[k] = split.rest();
    }
    Basis.confirm(
        LogIdentities.factorCancelsOut(
            sum.coefficients(), sum.arguments(), factor, exponents, rests),
        "the factors that show a tie");
    return LogSum.of(sum.coefficients(), rests, sum.denominator());
  }

  /** Each change at least halves the factor, and a pass with no change shows it clean. */
  private static BigInteger cleanFactor(BigInteger[] arguments) {
    BigInteger factor = Arrays.stream(arguments).reduce(BigInteger::min).orElseThrow();
    BigInteger before;
    do {
      before = factor;
      for (BigInteger argument : arguments) {
        BigInteger shared = Gcd.of(split(argument, factor).rest(), factor);
        if (!shared.equals(BigInteger.ONE)) {
          factor = shared;
        }
      }
    } while (!factor.equals(before));
    return factor;
  }

  private static int exponentOf(BigInteger factor, BigInteger number) {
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
