package org.noiseless.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noiseless.core.Totals;

/**
 * An amount of information in no particular unit: an exact sum of rational multiples of logarithms
 * of integers. Every entropy of a rational distribution is one.
 *
 * <p>Comparisons are decided, ties included: log 6 - log 2 - log 3 has sign 0. Compare amounts with
 * {@link #compareTo}; {@code equals} is identity.
 */
public final class Information implements Comparable<Information> {
  /** No information. */
  public static final Information ZERO = new Information(LogSum.ZERO, Basis.PROVED);

  private final LogSum terms;
  private final Basis basis;
  private final Map<Integer, Rational> coefficients = new ConcurrentHashMap<>();
  private volatile @Nullable Interval finest;

  private Information(LogSum terms, Basis basis) {
    this.terms = terms;
    this.basis = basis;
  }

  /**
   * Returns the entropy of weights.
   *
   * @throws IllegalArgumentException if one is negative or all are zero
   */
  public static Information entropy(BigInteger[] weights) {
    BigInteger[] own = source(weights);
    return of(LogSum.crossEntropy(own, own, true));
  }

  /**
   * Returns the cross entropy of weights against those of a model. Empty means infinite: the model
   * rules out a symbol that occurs.
   *
   * @throws IllegalArgumentException if the arrays differ in length, or as {@link #entropy} does
   */
  public static Optional<Information> crossEntropy(BigInteger[] weights, BigInteger[] model) {
    if (weights.length != model.length) {
      throw new IllegalArgumentException("each weight needs one in the model");
    }
    BigInteger[] p = source(weights);
    BigInteger[] q = source(model);
    return IntStream.range(0, p.length).anyMatch(k -> p[k].signum() != 0 && q[k].signum() == 0)
        ? Optional.empty()
        : Optional.of(of(LogSum.crossEntropy(p, q, false)));
  }

  private static BigInteger[] source(BigInteger[] weights) {
    BigInteger[] own = weights.clone();
    if (!Totals.areSource(own)) {
      throw new IllegalArgumentException("no weight may be negative, and one must be positive");
    }
    return own;
  }

  private static Information of(Backed<LogSum> sum) {
    return new Information(sum.value(), sum.basis());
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
    return new Information(
        LogSum.of(
            coefficients.toArray(BigInteger[]::new),
            arguments.toArray(BigInteger[]::new),
            BigInteger.ONE),
        Basis.TESTED);
  }

  /** Returns the sum of many amounts, sooner than adding them one by one. */
  public static Information sum(List<Information> amounts) {
    int half = amounts.size() / 2;
    if (half == 0) {
      return amounts.isEmpty() ? ZERO : amounts.get(0);
    }
    return sum(amounts.subList(0, half)).plus(sum(amounts.subList(half, amounts.size())));
  }

  /**
   * Returns {@link Basis#PROVED} if the amount is made only of entropies and cross entropies, which
   * verified code has compared with their definitions. Nothing says what a bare logarithm stands
   * for, so an amount made with {@link #log} or {@link #sumOfLogs} is {@link Basis#TESTED}.
   */
  public Basis basis() {
    return basis;
  }

  /** Returns the sum. */
  public Information plus(Information other) {
    Basis both = basis.and(other.basis);
    if (hasNoTerms() || other.hasNoTerms()) {
      Information only = other.hasNoTerms() ? this : other;
      return only.basis == both ? only : new Information(only.terms, both);
    }
    return new Information(terms.plus(other.terms), both);
  }

  /** Returns the difference. */
  public Information minus(Information other) {
    return plus(other.times(Rational.of(-1)));
  }

  /** Returns this amount times a factor. */
  public Information times(Rational factor) {
    return new Information(factor.signum() == 0 ? LogSum.ZERO : terms.times(factor), basis);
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
    return new Real(LogForm.of(this, LogForm.NATURAL), basis);
  }

  /** Returns the amount in digits of a base from 2 to {@link Limits#MAX_RADIX}. */
  public Real inBase(int base) {
    return new Real(
        LogForm.of(this, Limits.checkRange("the base", base, 2, Limits.MAX_RADIX)), basis);
  }

  /** Returns the amount in bits, to six places. */
  @Override
  public String toString() {
    String amount = bits().toString();
    return amount + (amount.equals("1") ? " bit" : " bits");
  }

  boolean hasNoTerms() {
    return terms.size() == 0;
  }

  boolean cancels() {
    return CoprimeBase.cancels(terms);
  }

  /** Returns the coefficient of log(prime) when every argument is factored. */
  Rational coefficientOf(int prime) {
    return coefficients.computeIfAbsent(
        prime,
        p ->
            Rational.of(
                CoprimeBase.coefficientOf(BigInteger.valueOf(p), terms), terms.denominator()));
  }

  /** Encloses the amount in nats, and keeps the result: a large sum is asked for several times. */
  Interval approximate(int bits) {
    Interval known = finest;
    if (known == null || known.bits() < bits) {
      known = Logarithms.enclose(terms, bits);
      finest = known;
    }
    return known.coarsenedTo(bits);
  }
}
