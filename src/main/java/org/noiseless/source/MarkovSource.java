package org.noiseless.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Information;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;

/**
 * A stationary source whose next symbol depends on the last few. Those are its context, oldest
 * first, and their number is its order. The first context is drawn from the stationary law.
 *
 * <pre>{@code
 * Rational stay = Rational.of(3, 4), change = Rational.of(1, 4);
 * MarkovSource<String> weather =
 *     MarkovSource.of(List.of("sun", "rain"), List.of(List.of(stay, change), List.of(change, stay)));
 * weather.entropyRate(); // 0.811278 bits
 * }</pre>
 *
 * @param <S> the symbol type, which needs {@code equals} and {@code hashCode}
 */
public final class MarkovSource<S> {
  /** The longest context, and the longest block of {@link #continuations}. */
  public static final int MAX_ORDER = 32;

  /** The most contexts in a source that is given by its rows. */
  public static final int MAX_CONTEXTS = 1024;

  /** The most pairs of a context and a next symbol, or a next block. */
  public static final int MAX_TRANSITIONS = 1 << 20;

  private final Alphabet<List<S>> contexts;
  private final Mixture<S> steps;
  private final Distribution<List<S>> stationary;
  private final Information entropyRate;
  private final int period;
  private final Basis basis;

  /** Every source is made here, so the verified checker sees every stationary law. */
  MarkovSource(Alphabet<List<S>> contexts, Mixture<S> steps, StateGraph graph, int period) {
    this.contexts = contexts;
    this.steps = steps;
    this.period = period;
    this.stationary =
        Distribution.of(
            contexts,
            IntStream.range(0, contexts.size()).mapToObj(steps::weight).map(Rational::of).toList());
    this.basis = Balance.confirm(stationary.integerWeights(), steps, graph);
    this.entropyRate = Mixture.meanEntropy(steps.rows(), stationary.integerWeights());
  }

  /**
   * Returns the source of order 1 whose row i holds the weights of the states after state i.
   *
   * @throws IllegalArgumentException if the matrix is not square, a row is no distribution, or as
   *     {@link #of(Map)} does
   */
  public static <S> MarkovSource<S> of(List<S> states, List<List<Rational>> matrix) {
    List<Distribution<S>> rows = Matrices.rows(states, states, matrix);
    Map<List<S>, Distribution<S>> byContext = new LinkedHashMap<>();
    rows.forEach(row -> byContext.put(List.of(states.get(byContext.size())), row));
    return of(byContext);
  }

  /**
   * Returns the source with this law of the next symbol after each context. It may be periodic, and
   * may have contexts that it leaves for good: those get stationary probability zero.
   *
   * @throws IllegalArgumentException if the contexts differ in length, one that can occur has no
   *     row, the stationary law is not unique, or the chain is too large to solve
   */
  public static <S> MarkovSource<S> of(Map<List<S>, Distribution<S>> rows) {
    Limits.checkRange("the number of contexts", rows.size(), 1, MAX_CONTEXTS);
    Alphabet<List<S>> contexts = Alphabet.of(rows.keySet().stream().map(List::copyOf).toList());
    List<S> first = contexts.symbols().get(0);
    checkOrder(first.size());
    for (List<S> context : contexts.symbols()) {
      if (context.size() != first.size()) {
        throw new IllegalArgumentException(
            "the contexts " + first + " and " + context + " differ in length");
      }
    }
    List<Distribution<S>> laws = rows.values().stream().map(Distribution::support).toList();
    StateGraph graph = graph(contexts, laws);
    int[] closed = graph.closedClass(contexts.symbols());
    return new MarkovSource<>(
        contexts,
        new Mixture<>(laws, Balance.scales(laws, graph, closed)),
        graph,
        graph.period(closed[0]));
  }

  /**
   * Estimates a source from one pass over a message. The message is read as a circle, so its first
   * {@code order} symbols are counted after its last. Every context is then entered as often as it
   * is left, and the contexts' frequencies are exactly the stationary law.
   *
   * @throws IllegalArgumentException if the message is no longer than the order, or past {@link
   *     #MAX_ORDER}, {@link #MAX_TRANSITIONS} or 2^23 symbols in all its different transitions
   */
  public static <S> MarkovSource<S> estimate(Iterable<S> message, int order) {
    Map<List<S>, Distribution<S>> rows =
        CyclicCounts.of(message.iterator(), checkOrder(order), maxTransitions(order));
    Alphabet<List<S>> contexts = Alphabet.of(List.copyOf(rows.keySet()));
    List<Distribution<S>> laws = List.copyOf(rows.values());
    StateGraph graph = graph(contexts, laws);
    return new MarkovSource<>(
        contexts,
        new Mixture<>(laws, Collections.nCopies(laws.size(), BigInteger.ONE)),
        graph,
        graph.period(0));
  }

  /** Returns the number of symbols in a context. */
  public int order() {
    return contexts.symbols().get(0).size();
  }

  /** Returns the stationary law of the contexts, which a verified checker has confirmed. */
  public Distribution<List<S>> stationary() {
    return stationary;
  }

  /** Returns what the {@link #stationary} law rests on. That it is the only one is tested. */
  public Basis basis() {
    return basis;
  }

  /** Returns the greatest common divisor of the times in which a recurrent context can return. */
  public int period() {
    return period;
  }

  /**
   * Returns the law of the symbol after a context, without the symbols that cannot follow it.
   *
   * @throws IllegalArgumentException if the source has no such context
   */
  public Distribution<S> next(List<S> context) {
    int row = contexts.indexOf(context);
    if (row == -1) {
      throw new IllegalArgumentException("the source has no context " + context);
    }
    return steps.rows().get(row);
  }

  /**
   * Returns the probabilities of the blocks of n symbols that can follow a context.
   *
   * @throws IllegalArgumentException as {@link #next} and {@link #countContinuations} do
   */
  public Distribution<List<S>> continuations(List<S> context, int n) {
    countContinuations(List.of(context), n);
    Map<List<S>, Rational> blocks = new LinkedHashMap<>();
    extend(context, new ArrayList<>(), Rational.ONE, n, blocks);
    return Distribution.of(blocks);
  }

  /**
   * Counts the {@link #continuations} of some contexts without listing them.
   *
   * @throws IllegalArgumentException past {@link #MAX_TRANSITIONS}, or unless n is from 1 to {@link
   *     #MAX_ORDER}
   */
  public int countContinuations(List<List<S>> from, int n) {
    Limits.checkRange("the block length", n, 1, MAX_ORDER);
    Map<List<S>, Long> paths = new LinkedHashMap<>();
    from.forEach(context -> paths.put(context, 1L));
    long count = 0;
    for (int length = 0; length < n; length++) {
      Map<List<S>, Long> ends = new LinkedHashMap<>(paths);
      paths.clear();
      ends.forEach(
          (end, ways) ->
              next(end).symbols().forEach(next -> paths.merge(shift(end, next), ways, Long::sum)));
      count = paths.values().stream().mapToLong(Long::longValue).sum();
      if (count > MAX_TRANSITIONS) {
        throw new IllegalArgumentException(
            "blocks of %d symbols make more than the limit of %d transitions"
                .formatted(n, MAX_TRANSITIONS));
      }
    }
    return (int) count;
  }

  /** Returns the stationary mean of the rows' entropies, the limit of both entropy sequences. */
  public Information entropyRate() {
    return entropyRate;
  }

  /** Returns the entropy of a symbol given the n - 1 before it. Past the order, it is the rate. */
  public Information nextSymbolEntropy(int n) {
    return checkLength(n) > order() ? entropyRate : blockEntropy(n).minus(blockEntropy(n - 1));
  }

  /** Returns the joint entropy of n successive symbols, over n. */
  public Information entropyPerSymbol(int n) {
    return blockEntropy(checkLength(n)).dividedBy(Rational.of(n));
  }

  private Information blockEntropy(int n) {
    return n < order()
        ? Tally.image(stationary, context -> context.subList(0, n)).entropy()
        : stationary.entropy().plus(entropyRate.times(Rational.of(n - order())));
  }

  private void extend(
      List<S> context, List<S> block, Rational chance, int n, Map<List<S>, Rational> blocks) {
    if (block.size() == n) {
      blocks.put(List.copyOf(block), chance);
      return;
    }
    Distribution<S> row = next(context);
    for (S symbol : row.symbols()) {
      block.add(symbol);
      extend(shift(context, symbol), block, chance.times(row.probability(symbol)), n, blocks);
      block.remove(block.size() - 1);
    }
  }

  /** Returns the context after one more symbol. */
  static <S> List<S> shift(List<S> context, S symbol) {
    List<S> longer = new ArrayList<>(context);
    longer.add(symbol);
    return List.copyOf(longer.subList(1, longer.size()));
  }

  private static <S> StateGraph graph(Alphabet<List<S>> contexts, List<Distribution<S>> rows) {
    int[][] successors = new int[rows.size()][];
    for (int row = 0; row < successors.length; row++) {
      List<S> context = contexts.symbols().get(row);
      successors[row] =
          rows.get(row).symbols().stream()
              .mapToInt(symbol -> successor(contexts, context, symbol))
              .toArray();
    }
    return new StateGraph(successors);
  }

  private static <S> int successor(Alphabet<List<S>> contexts, List<S> context, S symbol) {
    List<S> next = shift(context, symbol);
    int index = contexts.indexOf(next);
    if (index == -1) {
      throw new IllegalArgumentException(context + " can lead to " + next + ", which has no row");
    }
    return index;
  }

  /** Long contexts cost more each, so fewer are allowed. */
  static int maxTransitions(int order) {
    return Math.min(MAX_TRANSITIONS, (1 << 23) / (order + 1));
  }

  private static int checkOrder(int order) {
    return Limits.checkRange("the order", order, 0, MAX_ORDER);
  }

  private static int checkLength(int n) {
    return Limits.checkRange("the number of symbols", n, 1, Integer.MAX_VALUE);
  }
}
