package org.noiseless.source;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.noiseless.exact.Rational;

/** Adds up integer weights by symbol, in order of first appearance. */
final class Tally<S> {
  private final Map<S, BigInteger> weights = new LinkedHashMap<>();

  /** Returns the law of a function of a random symbol. */
  static <S, T> Distribution<T> image(Distribution<S> law, Function<S, T> function) {
    Tally<T> tally = new Tally<>();
    BigInteger[] weights = law.integerWeights();
    for (int i = 0; i < weights.length; i++) {
      tally.add(function.apply(law.symbols().get(i)), weights[i]);
    }
    return tally.distribution();
  }

  void add(S symbol, BigInteger weight) {
    weights.merge(symbol, weight, BigInteger::add);
  }

  Distribution<S> distribution() {
    return Distribution.of(
        List.copyOf(weights.keySet()), weights.values().stream().map(Rational::of).toList());
  }
}
