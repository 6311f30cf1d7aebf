package org.noiseless.source;

import java.util.List;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;

/**
 * The entropies of three named laws. Each method throws {@link IllegalArgumentException} on a
 * parameter outside its range.
 */
public final class ClosedForms {
  private ClosedForms() {}

  /** Returns the binary entropy h(p) = -p log p - (1 - p) log(1 - p), for p from 0 to 1. */
  public static Information bernoulli(Rational p) {
    return Distribution.of(List.of(true, false), List.of(p, complement(p))).entropy();
  }

  /** Returns log n, the entropy of n equally likely outcomes. */
  public static Information uniform(long n) {
    if (n < 1) {
      throw new IllegalArgumentException("a uniform law needs at least 1 outcome, not " + n);
    }
    return Information.log(n);
  }

  /** Returns h(p)/p, the entropy of the number of trials up to a first success of chance p. */
  public static Information geometric(Rational p) {
    if (p.signum() == 0) {
      throw new IllegalArgumentException("a geometric law needs a chance of success above 0");
    }
    return bernoulli(p).dividedBy(p);
  }

  /**
   * Returns m log m - (m - 1) log(m - 1), the entropy of the geometric law on 1, 2, ... with mean
   * m. No law on those numbers with that mean has more.
   */
  public static Information geometricWithMean(Rational mean) {
    if (mean.compareTo(Rational.ONE) < 0) {
      throw new IllegalArgumentException(
          "a law on 1, 2, ... has a mean of at least 1, not " + mean);
    }
    return geometric(Rational.ONE.dividedBy(mean));
  }

  /** Returns 1 - p, after checking that p is a probability. */
  static Rational complement(Rational p) {
    Rational rest = Rational.ONE.minus(p);
    if (p.signum() == -1 || rest.signum() == -1) {
      throw new IllegalArgumentException("a probability must be from 0 to 1, not " + p);
    }
    return rest;
  }
}
