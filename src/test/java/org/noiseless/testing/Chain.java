package org.noiseless.testing;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.source.MarkovSource;

/** A small Markov source as plain weights, a row for each context in dictionary order. */
public record Chain(int letters, int order, List<List<Integer>> rows) {
  /** The letter 0 can always come next, so there is one closed class; some contexts die out. */
  public static Arbitrary<Chain> any() {
    return Arbitraries.of(List.of(3, 0), List.of(2, 1), List.of(3, 1), List.of(2, 2), List.of(2, 3))
        .flatMap(
            shape ->
                Arbitraries.of(0, 1, 1, 2, 3, 9)
                    .list()
                    .ofSize(shape.get(0))
                    .filter(row -> row.get(0) > 0)
                    .list()
                    .ofSize(ListedBlocks.all(shape.get(0), shape.get(1)).size())
                    .map(rows -> new Chain(shape.get(0), shape.get(1), rows)));
  }

  public List<List<Integer>> contexts() {
    return ListedBlocks.all(letters, order);
  }

  public MarkovSource<Integer> source() {
    Map<List<Integer>, Distribution<Integer>> laws = new LinkedHashMap<>();
    for (List<Integer> context : contexts()) {
      BigInteger[] weights =
          rows.get(laws.size()).stream().map(BigInteger::valueOf).toArray(BigInteger[]::new);
      laws.put(context, Distribution.ofWeights(weights));
    }
    return MarkovSource.of(laws);
  }

  /** Returns the chance that a block follows a context. */
  public Rational chance(List<Integer> context, List<Integer> block) {
    List<Integer> path = Stream.concat(context.stream(), block.stream()).toList();
    Rational chance = Rational.ONE;
    for (int at = 0; at < block.size(); at++) {
      List<Integer> row =
          rows.get(path.subList(at, at + order).stream().reduce(0, (a, b) -> a * letters + b));
      chance =
          chance.times(Rational.of(row.get(block.get(at)), row.stream().reduce(0, Integer::sum)));
    }
    return chance;
  }

  /** Returns the law of the n symbols after a context drawn from {@code start}. */
  public Map<List<Integer>, Rational> blocksAfter(Distribution<List<Integer>> start, int n) {
    Map<List<Integer>, Rational> law = new HashMap<>();
    for (List<Integer> block : ListedBlocks.all(letters, n)) {
      for (List<Integer> context : contexts()) {
        law.merge(block, start.probability(context).times(chance(context, block)), Rational::plus);
      }
    }
    return law;
  }

  public static double bits(Collection<Rational> probabilities) {
    return probabilities.stream()
        .mapToDouble(Rational::toDouble)
        .map(p -> p == 0 ? 0 : -p * Math.log(p) / Math.log(2))
        .sum();
  }
}
