package org.noiseless.source;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Which states of a chain lead to which: {@code successors[i]} lists where i can go in a step. */
final class StateGraph {
  private static final int UNREACHED = -1;

  private final int[][] successors;

  StateGraph(int[][] successors) {
    this.successors = successors;
  }

  int successor(int state, int step) {
    return successors[state][step];
  }

  /**
   * Returns the states of the only class that the chain never leaves.
   *
   * @throws IllegalArgumentException naming a state in each of two such classes
   */
  int[] closedClass(List<?> names) {
    int[][] predecessors = reversed();
    int root = closedState(0, predecessors);
    int[] back = distances(predecessors, root);
    for (int state = 0; state < back.length; state++) {
      if (back[state] == UNREACHED) {
        throw new IllegalArgumentException(
            "the chain is reducible and has more than one stationary law: neither of %s and %s leads to the other"
                .formatted(names.get(root), names.get(closedState(state, predecessors))));
      }
    }
    return reached(distances(successors, root)).toArray();
  }

  /** Returns the greatest common divisor of the cycle lengths in the closed class of a state. */
  int period(int root) {
    int[] depth = distances(successors, root);
    return reached(depth)
        .flatMap(from -> Arrays.stream(successors[from]).map(to -> depth[from] + 1 - depth[to]))
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ZERO, BigInteger::gcd)
        .intValue();
  }

  /** Moves on to a state with no way back, for as long as there is one. */
  private int closedState(int start, int[][] predecessors) {
    int state;
    int next = start;
    do {
      state = next;
      int[] ahead = distances(successors, state);
      int[] back = distances(predecessors, state);
      next = reached(ahead).filter(other -> back[other] == UNREACHED).findFirst().orElse(state);
    } while (next != state);
    return state;
  }

  private int[][] reversed() {
    List<IntStream.Builder> sources = new ArrayList<>();
    Arrays.stream(successors).forEach(unused -> sources.add(IntStream.builder()));
    for (int from = 0; from < successors.length; from++) {
      for (int to : successors[from]) {
        sources.get(to).add(from);
      }
    }
    return sources.stream().map(found -> found.build().toArray()).toArray(int[][]::new);
  }

  private static IntStream reached(int[] distances) {
    return IntStream.range(0, distances.length).filter(state -> distances[state] != UNREACHED);
  }

  private static int[] distances(int[][] edges, int start) {
    int[] distances = new int[edges.length];
    Arrays.fill(distances, UNREACHED);
    distances[start] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty()) {
      int from = queue.remove();
      for (int to : edges[from]) {
        if (distances[to] == UNREACHED) {
          distances[to] = distances[from] + 1;
          queue.add(to);
        }
      }
    }
    return distances;
  }
}
