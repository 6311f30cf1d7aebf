package org.noiseless.source;

import java.math.BigInteger;
import java.util.List;
import org.noiseless.core.Totals;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;

/**
 * Two draws, in integers: first a row, then a symbol from that row. The pair weighs the row's scale
 * times the symbol's integer weight in the row, so that no fraction is ever reduced.
 */
record Mixture<S>(List<Distribution<S>> rows, List<BigInteger> scales) {
  /** Returns the weight with which a row is drawn. */
  BigInteger weight(int row) {
    return scales.get(row).multiply(rows.get(row).integerTotal());
  }

  /** Returns the entropy of a symbol given its row, where the rows are drawn by these weights. */
  static <S> Information meanEntropy(List<Distribution<S>> rows, BigInteger[] weights) {
    return weighted(rows, weights, 0, rows.size()).dividedBy(Rational.of(Totals.of(weights)));
  }

  /** Adds by halves, and keeps no row's entropy: there may be a million. */
  private static <S> Information weighted(
      List<Distribution<S>> rows, BigInteger[] weights, int from, int to) {
    int middle = (from + to) / 2;
    return middle == from
        ? Information.entropy(rows.get(from).integerWeights()).times(Rational.of(weights[from]))
        : weighted(rows, weights, from, middle).plus(weighted(rows, weights, middle, to));
  }
}
