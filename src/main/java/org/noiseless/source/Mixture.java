package org.noiseless.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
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

  /** Returns the law of the symbol. */
  Distribution<S> symbolLaw() {
    Tally<S> tally = new Tally<>(rows.stream().mapToInt(Distribution::size).sum());
    for (int row = 0; row < rows.size(); row++) {
      BigInteger[] weights = rows.get(row).integerWeights();
      for (int i = 0; i < weights.length; i++) {
        tally.add(rows.get(row).symbols().get(i), scales.get(row).multiply(weights[i]));
      }
    }
    return tally.distribution();
  }

  /** Returns the entropy of the symbol given the row: the mean of the rows' entropies. */
  Information meanRowEntropy() {
    List<BigInteger> coefficients = new ArrayList<>();
    List<BigInteger> arguments = new ArrayList<>();
    BigInteger total = BigInteger.ZERO;
    for (int row = 0; row < rows.size(); row++) {
      total = total.add(weight(row));
      coefficients.add(weight(row));
      arguments.add(rows.get(row).integerTotal());
      for (BigInteger weight : rows.get(row).integerWeights()) {
        coefficients.add(scales.get(row).multiply(weight).negate());
        arguments.add(weight);
      }
    }
    return Information.sumOfLogs(coefficients, arguments).dividedBy(Rational.of(total));
  }
}
