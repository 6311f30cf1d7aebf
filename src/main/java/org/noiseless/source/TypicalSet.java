package org.noiseless.source;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.noiseless.exact.Information;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;

/**
 * The blocks x of n independent symbols for which -(1/n) log p(x) is within epsilon of the entropy,
 * the ends included. Ranked by falling probability they form one run, whose two ends are found by
 * bisection with exact comparisons.
 *
 * @param <S> the symbol type
 */
public final class TypicalSet<S> {
  private final TypeClasses<S> classes;
  private final Rational epsilon;
  private final int base;
  private final BigInteger first;
  private final BigInteger end;

  private TypicalSet(TypeClasses<S> classes, Rational epsilon, int base) {
    this.classes = classes;
    this.epsilon = epsilon;
    this.base = base;
    Information entropy = classes.source().entropy();
    IntFunction<Real> excess = type -> classes.surprisePerSymbol(type).minus(entropy).inBase(base);
    this.first =
        classes.blocksBefore(
            classes.firstType(type -> excess.apply(type).compareTo(epsilon.negate()) >= 0));
    this.end =
        classes.blocksBefore(classes.firstType(type -> excess.apply(type).compareTo(epsilon) > 0));
  }

  /**
   * Returns the typical blocks of n symbols, with epsilon in bits.
   *
   * @throws IllegalArgumentException if epsilon is negative, or as {@link TypeClasses#of} does
   */
  public static <S> TypicalSet<S> of(Distribution<S> source, int n, Rational epsilon) {
    return of(TypeClasses.of(source, n), epsilon, 2);
  }

  /**
   * Returns the typical blocks, with logarithms and epsilon in digits of a base.
   *
   * @throws IllegalArgumentException if epsilon is negative or the base is outside {@link Limits}
   */
  public static <S> TypicalSet<S> of(TypeClasses<S> classes, Rational epsilon, int base) {
    if (epsilon.signum() == -1) {
      throw new IllegalArgumentException("epsilon must be at least 0, not " + epsilon);
    }
    return new TypicalSet<>(classes, epsilon, base);
  }

  /** Returns the ranking of all blocks. */
  public TypeClasses<S> classes() {
    return classes;
  }

  /** Returns the base of the logarithms. */
  public int base() {
    return base;
  }

  /** Returns the rank of the most probable typical block: the number that are too probable. */
  public BigInteger firstRank() {
    return first;
  }

  /** Returns the number of typical blocks, which may be 0. */
  public BigInteger size() {
    return end.subtract(first);
  }

  /** Returns the probability that a block is typical. */
  public Rational probability() {
    return classes.probability(first, end);
  }

  /**
   * Tells whether a block is typical.
   *
   * @throws IllegalArgumentException as {@link TypeClasses#rank} does
   */
  public boolean contains(List<S> block) {
    return classes
        .rank(block)
        .filter(rank -> rank.compareTo(first) >= 0 && rank.compareTo(end) < 0)
        .isPresent();
  }

  /** Returns n(H + epsilon). The size is at most the base to this power. */
  public Real sizeExponent() {
    return classes.source().entropy().inBase(base).plus(epsilon).times(length());
  }

  /** Returns the variance of -log p for one symbol. */
  public Real variance() {
    Real mean = mean(classes.groups(), UnaryOperator.identity());
    return mean(classes.groups(), surprise -> surprise.times(surprise)).minus(mean.times(mean));
  }

  /**
   * Returns Chebyshev's lower bound on the {@link #probability}, 1 - variance / (n epsilon^2),
   * which may be negative. There is none for epsilon = 0.
   */
  public Optional<Real> chebyshevBound() {
    return epsilon.signum() == 0
        ? Optional.empty()
        : Optional.of(Real.of(1).minus(variance().times(epsilon.pow(-2).dividedBy(length()))));
  }

  /**
   * Surprise is measured from that of the first group, which keeps the variance rational where the
   * weights differ by powers of the base. Adding by halves keeps the expression shallow.
   */
  private Real mean(List<TypeClasses.Group<S>> groups, UnaryOperator<Real> function) {
    int half = groups.size() / 2;
    if (half > 0) {
      return mean(groups.subList(0, half), function)
          .plus(mean(groups.subList(half, groups.size()), function));
    }
    TypeClasses.Group<S> group = groups.get(0);
    Rational ratio = Rational.of(classes.groups().get(0).weight(), group.weight());
    Rational each = classes.source().probability(group.symbols().get(0));
    return function
        .apply(Information.log(ratio).inBase(base))
        .times(each.times(Rational.of(group.symbols().size())));
  }

  private Rational length() {
    return Rational.of(classes.blockLength());
  }
}
