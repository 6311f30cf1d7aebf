package org.noiseless.source;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.noiseless.exact.Rational;

/**
 * Guesses input laws, cheapest method first, and keeps the one that certifies the narrowest bounds.
 * A poor guess can only widen the answer.
 */
final class CapacitySearch<I, O> {
  /** Searching past the digits asked for makes both ends round alike, nearly always. */
  private static final int SPARE_PLACES = 3;

  private static final int MAX_SEARCHED_PLACES = 1000;
  private static final int MAX_SIMPLE_DENOMINATOR = 1000;
  private static final double SIMPLE_TOLERANCE = 1e-3;

  private final Channel<I, O> channel;
  private Capacity<I> best;

  private CapacitySearch(Channel<I, O> channel) {
    this.channel = channel;
    this.best = channel.certify(Distribution.uniform(channel.inputs())).orElseThrow();
  }

  static <I, O> Capacity<I> run(Channel<I, O> channel, int places) {
    CapacitySearch<I, O> search = new CapacitySearch<>(channel);
    if (search.best.exact().isEmpty()) {
      search.improve(Math.min(places, MAX_SEARCHED_PLACES) + SPARE_PLACES);
    }
    return search.best;
  }

  private void improve(int places) {
    List<List<Rational>> matrix =
        channel.inputs().stream()
            .map(channel::row)
            .map(row -> row.symbols().stream().map(row::probability).toList())
            .toList();
    double[] guess = BlahutArimoto.search(matrix);
    offer(Arrays.stream(guess).mapToObj(BigDecimal::new).map(Rational::of).toList());
    simplified(guess).ifPresent(this::offer);
    if (!best.isWithin(places)) {
      offer(InteriorPoint.search(matrix, places));
    }
  }

  private void offer(List<Rational> weights) {
    best =
        channel
            .certify(Distribution.of(channel.inputs(), weights))
            .filter(found -> found.width().compareTo(best.width()) < 0)
            .orElse(best);
  }

  /** Where the best law is made of small fractions, finding them closes the bounds entirely. */
  static Optional<List<Rational>> simplified(double[] guess) {
    for (int denominator = 1; denominator <= MAX_SIMPLE_DENOMINATOR; denominator++) {
      int scale = denominator;
      double[] scaled = Arrays.stream(guess).map(p -> p * scale).toArray();
      if (Arrays.stream(scaled).map(w -> Math.abs(w - Math.rint(w))).sum() < SIMPLE_TOLERANCE) {
        return Optional.of(
            Arrays.stream(scaled).mapToObj(w -> Rational.of(Math.round(w))).toList());
      }
    }
    return Optional.empty();
  }
}
