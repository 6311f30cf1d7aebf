package org.noiseless.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An amount of information in no particular unit: an exact sum of rational multiples of logarithms
 * of integers. Every entropy of a rational distribution is one.
 *
 * <p>Comparisons are decided, ties included: log 6 - log 2 - log 3 has sign 0. Compare amounts with
 * {@link #compareTo}; {@code equals} is identity.
 */
public final class Information implements Comparable<Information> {
  /** No information. */
  public static final Information ZERO = new Information(List.of(), BigInteger.ONE);

  private final List<LogTerm> terms;
  private final BigInteger denominator;
  private final Map<Integer, Rational> coefficients = new ConcurrentHashMap<>();
  private volatile @Nullable Interval finest;

  private Information(List<LogTerm> collected, BigInteger denominator) {
    this.terms = collected;
    this.denominator = denominator;
  }

  /** Returns the logarithm of a positive integer. */
  public static Information log(long value) {
    return log(BigInteger.valueOf(value));
  }

  /** Returns the logarithm of a positive integer. */
  public static Information log(BigInteger value) {
    return sumOfLogs(List.of(BigInteger.ONE), List.of(value));
  }

  /** Returns the logarithm of a positive fraction. */
  public static Information log(Rational value) {
    return log(value.numerator()).minus(log(value.denominator()));
  }

  /**
   * Returns the sum of {@code coefficients[i] * log(arguments[i])}, where 0 log 0 is 0.
   *
   * @throws IllegalArgumentException if the lists differ in length, or an argument with a nonzero
   *     coefficient is not positive
   */
  public static Information sumOfLogs(List<BigInteger> coefficients, List<BigInteger> arguments) {
    if (coefficients.size() != arguments.size()) {
      throw new IllegalArgumentException("each logarithm needs one coefficient");
    }
    List<LogTerm> terms = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).signum() != 1 && coefficients.get(i).signum() != 0) {
        throw new IllegalArgumentException("only a positive number has a logarithm");
      }
      terms.add(new LogTerm(coefficients.get(i), arguments.get(i)));
    }
    return new Information(LogTerm.collect(terms), BigInteger.ONE);
  }

  /** Returns the sum of many amounts, sooner than adding them one by one. */
  public static Information sum(List<Information> amounts) {
    BigInteger common = BigInteger.ONE;
    for (Information amount : amounts) {
      common = common.multiply(amount.denominator.divide(Gcd.of(common, amount.denominator)));
    }
    List<LogTerm> terms = new ArrayList<>();
    for (Information amount : amounts) {
      BigInteger factor = common.divide(amount.denominator);
      amount.terms.forEach(term -> terms.add(term.times(factor)));
    }
    return new Information(LogTerm.collect(terms), common);
  }

  /** Returns the sum. */
  public Information plus(Information other) {
    if (other.terms.isEmpty()) {
      return this;
    }
    return terms.isEmpty() ? other : sum(List.of(this, other));
  }

  /** Returns the difference. */
  public Information minus(Information other) {
    return plus(other.times(Rational.of(-1)));
  }

  /** Returns this amount times a factor. */
  public Information times(Rational factor) {
    if (factor.signum() == 0) {
      return ZERO;
    }
    // The denominator takes the sign, so that a negated amount shares its terms.
    BigInteger numerator = factor.numerator().abs();
    List<LogTerm> scaled =
        numerator.equals(BigInteger.ONE)
            ? terms
            : terms.stream().map(term -> term.times(numerator)).toList();
    BigInteger divisor = denominator.multiply(factor.denominator());
    return new Information(scaled, factor.signum() == 1 ? divisor : divisor.negate());
  }

  /** Returns this amount over a nonzero divisor. */
  public Information dividedBy(Rational divisor) {
    return times(Rational.ONE.dividedBy(divisor));
  }

  /**
   * Returns -1, 0 or 1 as this amount is negative, exactly zero or positive.
   *
   * @throws UndecidedException at the precision limit
   */
  public int signum() {
    return nats().signum();
  }

  /**
   * Compares exactly.
   *
   * @throws UndecidedException at the precision limit
   */
  @Override
  public int compareTo(Information other) {
    return minus(other).signum();
  }

  /** Returns the amount in bits. */
  public Real bits() {
    return inBase(2);
  }

  /** Returns the amount in nats. */
  public Real nats() {
    return new Real(LogForm.of(this, LogForm.NATURAL));
  }

  /** Returns the amount in digits of a base from 2 to {@link Limits#MAX_RADIX}. */
  public Real inBase(int base) {
    return new Real(LogForm.of(this, Limits.checkRange("the base", base, 2, Limits.MAX_RADIX)));
  }

  /** Returns the amount in bits, to six places. */
  @Override
  public String toString() {
    String amount = bits().toString();
    return amount + (amount.equals("1") ? " bit" : " bits");
  }

  boolean hasNoTerms() {
    return terms.isEmpty();
  }

  boolean cancels() {
    return CoprimeBase.cancels(terms);
  }

  /** Returns the coefficient of log(prime) when every argument is factored. */
  Rational coefficientOf(int prime) {
    return coefficients.computeIfAbsent(
        prime,
        p -> Rational.of(CoprimeBase.coefficientOf(BigInteger.valueOf(p), terms), denominator));
  }

  /** Encloses the amount in nats, and keeps the result: a large sum is asked for several times. */
  Interval approximate(int bits) {
    Interval known = finest;
    if (known == null || known.bits() < bits) {
      known = Logarithms.sum(terms, denominator, bits);
      finest = known;
    }
    return known.coarsenedTo(bits);
  }
}
