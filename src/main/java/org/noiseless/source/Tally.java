package org.noiseless.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.noiseless.exact.Rational;

/** Adds up integer weights by symbol, in order of first appearance. */
final class Tally<S> {
  private final Positions<S> positions;
  private final List<BigInteger> weights = new ArrayList<>();

  Tally(int mostSymbols) {
    positions = new Positions<>(mostSymbols);
  }

  /** Returns the law of a function of a random symbol. */
  static <S, T> Distribution<T> image(Distribution<S> law, Function<S, T> function) {
    Tally<T> tally = new Tally<>(law.size());
    BigInteger[] weights = law.integerWeights();
    for (int i = 0; i < weights.length; i++) {
      tally.add(function.apply(law.symbols().get(i)), weights[i]);
    }
    return tally.distribution();
  }

  void add(S symbol, BigInteger weight) {
    int position = positions.add(symbol);
    if (position == weights.size()) {
      weights.add(weight);
    } else {
      weights.set(position, weights.get(position).add(weight));
    }
  }

  Distribution<S> distribution() {
    return Distribution.of(positions.symbols(), weights.stream().map(Rational::of).toList());
  }
}
