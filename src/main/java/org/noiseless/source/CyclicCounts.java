package org.noiseless.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts which symbol follows each context in a message whose end is joined to its start. Around
 * that circle each context is entered as often as it is left.
 */
final class CyclicCounts<S> {
  private final Map<List<S>, State<S>> states = new LinkedHashMap<>();
  private final int maxSteps;
  private int steps;
  private State<S> current;

  private record State<S>(List<S> context, Map<S, Step<S>> steps) {}

  /** Remembers where it leads, so that counting a symbol takes one look-up at any order. */
  private static final class Step<S> {
    private final State<S> target;
    private long count;

    Step(State<S> target) {
      this.target = target;
    }
  }

  private CyclicCounts(List<S> start, int maxSteps) {
    this.maxSteps = maxSteps;
    this.current = stateOf(List.copyOf(start));
  }

  /** Returns the counts after each context, in order of first appearance. */
  static <S> Map<List<S>, Distribution<S>> of(Iterator<S> message, int order, int maxSteps) {
    List<S> start = new ArrayList<>();
    while (start.size() < order && message.hasNext()) {
      start.add(message.next());
    }
    if (!message.hasNext()) {
      throw new IllegalArgumentException(
          "order %d needs a message longer than %d symbols; this one has %d"
              .formatted(order, order, start.size()));
    }
    CyclicCounts<S> counts = new CyclicCounts<>(start, maxSteps);
    message.forEachRemaining(counts::count);
    start.forEach(counts::count);
    Map<List<S>, Distribution<S>> rows = new LinkedHashMap<>();
    counts.states.forEach((context, state) -> rows.put(context, rowOf(state.steps())));
    return Collections.unmodifiableMap(rows);
  }

  private static <S> Distribution<S> rowOf(Map<S, Step<S>> steps) {
    return Distribution.ofCounts(
        List.copyOf(steps.keySet()), steps.values().stream().mapToLong(s -> s.count).toArray());
  }

  private void count(S symbol) {
    Step<S> step = current.steps().get(symbol);
    if (step == null) {
      if (++steps > maxSteps) {
        throw new IllegalArgumentException(
            "more than the limit of " + maxSteps + " different transitions; try a lower order");
      }
      step = new Step<>(stateOf(MarkovSource.shift(current.context(), symbol)));
      current.steps().put(symbol, step);
    }
    step.count++;
    current = step.target;
  }

  private State<S> stateOf(List<S> context) {
    return states.computeIfAbsent(context, key -> new State<>(key, new LinkedHashMap<>(2)));
  }
}
