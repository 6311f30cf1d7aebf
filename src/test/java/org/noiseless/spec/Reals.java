package org.noiseless.spec;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reals to 30 digits. A typo moves a value by far more than the rounding does. */
final class Reals {
  private static final MathContext DIGITS = new MathContext(30);
  private static final BigDecimal ROUNDING = new BigDecimal("1e-20");
  private static final Map<BigDecimal, BigDecimal> LOGARITHMS = new ConcurrentHashMap<>();

  private Reals() {}

  static BigDecimal of(Object number) {
    return number instanceof BigDecimal real
        ? real
        : BigDecimal.valueOf(((Number) number).longValue());
  }

  static BigDecimal quotient(Object dividend, Object divisor) {
    return of(dividend).divide(of(divisor), DIGITS);
  }

  static BigDecimal ln(Object number) {
    return LOGARITHMS.computeIfAbsent(of(number), x -> BigDecimalMath.log(x, DIGITS));
  }

  static int compare(Object left, Object right) {
    BigDecimal difference = of(left).subtract(of(right));
    return difference.abs().compareTo(ROUNDING) < 0 ? 0 : difference.signum();
  }
}
