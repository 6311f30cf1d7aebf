package org.noiseless.source;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.noiseless.core.Totals;
import org.noiseless.exact.Rational;

/** Adds up weights by symbol, with the proved {@link Totals#gather}. */
final class Tally {
  private Tally() {}

  /** Returns the law of a function of a random symbol, its values in order of first appearance. */
  static <S, T> Distribution<T> image(Distribution<S> law, Function<S, T> function) {
    Positions<T> positions = new Positions<>(law.size());
    int[] places = law.symbols().stream().map(function).mapToInt(positions::add).toArray();
    List<T> values = positions.symbols();
    BigInteger[] sums = Totals.gather(law.integerWeights(), places, values.size());
    return Distribution.of(values, Arrays.stream(sums).map(Rational::of).toList());
  }
}
