package org.noiseless.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.noiseless.core.LogIdentities;
import org.noiseless.core.Totals;

/**
 * The sum of {@code coefficients[k]} ln {@code arguments[k]}, over a denominator of either sign.
 * Every argument is positive. {@link LogIdentities} confirms each sum as it is made.
 */
final class LogSum {
  static final LogSum ZERO = new LogSum(new BigInteger[0], new BigInteger[0], BigInteger.ONE);

  // Sums share these arrays, so nothing may write to them.
  private final BigInteger[] coefficients;
  private final BigInteger[] arguments;
  private final BigInteger denominator;

  private LogSum(BigInteger[] coefficients, BigInteger[] arguments, BigInteger denominator) {
    this.coefficients = coefficients;
    this.arguments = arguments;
    this.denominator = denominator;
  }

  /** Takes over the arrays, adds up like terms, and drops those that are zero. */
  static LogSum of(BigInteger[] coefficients, BigInteger[] arguments, BigInteger denominator) {
    for (int k = 0; k < arguments.length; k++) {
      if (arguments[k].signum() != 1 && coefficients[k].signum() != 0) {
        throw new IllegalArgumentException("only a positive number has a logarithm");
      }
    }
    LikeTerms like = LikeTerms.collect(coefficients, arguments);
    BigInteger[] kept = Arrays.copyOf(like.arguments(), like.coefficients().length);
    // LogSums requires positive arguments, and isCollection does not promise them.
    Basis.confirm(
        LogIdentities.isCollection(
                like.coefficients(), like.arguments(), coefficients, arguments, like.places())
            && Arrays.stream(kept).allMatch(argument -> argument.signum() == 1),
        "the collected terms of a sum of logarithms");
    return new LogSum(like.coefficients(), kept, denominator);
  }

  /** With the totals P and Q, the cross entropy is (sum of p ln q, less P ln Q) over -P. */
  static Backed<LogSum> crossEntropy(BigInteger[] p, BigInteger[] q, boolean againstItself) {
    BigInteger total = Totals.of(p);
    BigInteger denominator = total.negate();
    BigInteger[] coefficients = with(p, denominator);
    BigInteger[] arguments = with(q, againstItself ? total : Totals.of(q));
    Basis basis =
        Basis.confirm(
            againstItself
                ? LogIdentities.isEntropy(coefficients, arguments, denominator, p)
                : LogIdentities.isCrossEntropy(coefficients, arguments, denominator, p, q),
            "the terms of an entropy");
    return new Backed<>(
        LikeTerms.areScarce(arguments)
            ? new LogSum(coefficients, arguments, denominator)
            : of(coefficients, arguments, denominator),
        basis);
  }

  LogSum collected() {
    return of(coefficients, arguments, denominator);
  }

  int size() {
    return arguments.length;
  }

  BigInteger[] coefficients() {
    return coefficients;
  }

  BigInteger[] arguments() {
    return arguments;
  }

  BigInteger denominator() {
    return denominator;
  }

  LogSum plus(LogSum other) {
    BigInteger common =
        denominator.multiply(other.denominator.divide(Gcd.of(denominator, other.denominator)));
    BigInteger[] scaled =
        joined(scaled(common.divide(denominator)), other.scaled(common.divide(other.denominator)));
    BigInteger[] all = joined(arguments, other.arguments);
    Basis.confirm(
        LogIdentities.isSum(
            scaled,
            all,
            common,
            coefficients,
            arguments,
            denominator,
            other.coefficients,
            other.arguments,
            other.denominator),
        "the sum of two amounts");
    return of(scaled, all, common);
  }

  /** Takes a factor that is not zero. The denominator takes its sign, so -x shares x's terms. */
  LogSum times(Rational factor) {
    BigInteger top = factor.numerator();
    BigInteger shared = Gcd.of(top, denominator);
    BigInteger[] scaled = scaled(top.abs().divide(shared));
    BigInteger below = denominator.divide(shared).multiply(factor.denominator());
    BigInteger signed = top.signum() == 1 ? below : below.negate();
    Basis.confirm(
        LogIdentities.isMultiple(
            scaled,
            arguments,
            signed,
            coefficients,
            arguments,
            denominator,
            top,
            factor.denominator()),
        "the multiple of an amount");
    return new LogSum(scaled, arguments, signed);
  }

  private BigInteger[] scaled(BigInteger factor) {
    return factor.equals(BigInteger.ONE)
        ? coefficients
        : Arrays.stream(coefficients).map(factor::multiply).toArray(BigInteger[]::new);
  }

  private static BigInteger[] with(BigInteger[] first, BigInteger last) {
    return joined(first, new BigInteger[] {last});
  }

  private static BigInteger[] joined(BigInteger[] first, BigInteger[] second) {
    BigInteger[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
