package org.noiseless.testing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.source.JointDistribution;

/** A count for every outcome of variables named "0", "1", ..., with sums done the plain way. */
public record JointCounts(int variables, int values, List<Integer> counts) {
  /** Two to four variables: arbitrary, independent, or one count away from independent. */
  public static Arbitrary<JointCounts> any() {
    return Arbitraries.of(List.of(2, 2), List.of(2, 3), List.of(3, 2), List.of(3, 3), List.of(4, 2))
        .flatMap(shape -> ofShape(shape.get(0), shape.get(1)))
        .filter(table -> table.total() > 0);
  }

  private static Arbitrary<JointCounts> ofShape(int variables, int values) {
    List<List<Integer>> outcomes = ListedBlocks.all(values, variables);
    Arbitrary<Integer> count = Arbitraries.of(0, 1, 2, 3, 5, 8);
    Arbitrary<List<Integer>> products =
        count
            .list()
            .ofSize(variables * values)
            .map(factors -> outcomes.stream().map(o -> product(o, factors, values)).toList());
    Arbitrary<List<Integer>> nudged =
        products.map(
            exact -> Stream.concat(Stream.of(exact.get(0) + 1), exact.stream().skip(1)).toList());
    return Arbitraries.oneOf(List.of(count.list().ofSize(outcomes.size()), products, nudged))
        .map(counts -> new JointCounts(variables, values, counts));
  }

  private static int product(List<Integer> outcome, List<Integer> factors, int values) {
    return IntStream.range(0, outcome.size())
        .map(place -> factors.get(place * values + outcome.get(place)))
        .reduce(1, (a, b) -> a * b);
  }

  public List<String> names() {
    return IntStream.range(0, variables).mapToObj(String::valueOf).toList();
  }

  /** Leaves out the outcomes that never occur, as a user's table would. */
  public JointDistribution<Integer> law() {
    long[] weights = counts.stream().mapToLong(Integer::longValue).toArray();
    return JointDistribution.of(names(), Distribution.ofCounts(outcomes(), weights).support());
  }

  public List<List<Integer>> outcomes() {
    return ListedBlocks.all(values, variables);
  }

  public long total() {
    return counts.stream().mapToLong(Integer::longValue).sum();
  }

  /** Returns the count of the outcomes that agree with this one in the places given. */
  public long count(List<Integer> outcome, List<String> places) {
    List<List<Integer>> all = outcomes();
    return IntStream.range(0, all.size())
        .filter(i -> at(all.get(i), places).equals(at(outcome, places)))
        .mapToLong(counts::get)
        .sum();
  }

  /** Returns minus the mean of log2 p(x | y), straight from the definition. */
  public double entropy(List<String> of, List<String> given) {
    List<String> both = Stream.concat(of.stream(), given.stream()).toList();
    List<List<Integer>> all = outcomes();
    double sum = 0;
    for (int i = 0; i < all.size(); i++) {
      if (counts.get(i) > 0) {
        sum -=
            counts.get(i) * Math.log((double) count(all.get(i), both) / count(all.get(i), given));
      }
    }
    return sum / total() / Math.log(2);
  }

  /** Tries every outcome, the impossible ones too. The groups hold each variable once. */
  public boolean areIndependent(List<List<String>> groups) {
    return outcomes().stream()
        .allMatch(
            outcome ->
                groups.stream()
                    .map(group -> Rational.of(count(outcome, group), total()))
                    .reduce(Rational.ONE, Rational::times)
                    .equals(Rational.of(count(outcome, names()), total())));
  }

  private static List<Integer> at(List<Integer> outcome, List<String> places) {
    return places.stream().map(place -> outcome.get(Integer.parseInt(place))).toList();
  }
}
