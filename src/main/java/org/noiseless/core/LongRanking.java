package org.noiseless.core;

/*@
model import static proofs.symbol.lemmas.CostChanges.*;
model import static proofs.symbol.lemmas.QueueMerging.*;
model import static spec.Sequences.*;
@*/

/** {@link Ranking} for {@code long} weights. */
final class LongRanking {
  private LongRanking() {}

  /**
   * Returns the order of {@link #lightestFirst}, described as the proofs of its callers need it.
   */
  /*@
  normal_behavior
    requires (\forall int k; 0 <= k < weights.length; weights[k] >= 0);
    ensures \result.length == weights.length && isPermutation(snapshot(\result), weights.length);
    ensures listsLightestFirst(snapshot(\result), snapshot(weights), weights.length);
  @*/
  static /*@ pure @*/ int[] order(long[] weights, int[] hint) {
    return lightestFirst(weights, hint);
  }

  /** Returns the weights in such an order. */
  /*@
  normal_behavior
    requires order.length == weights.length && isPermutation(snapshot(order), order.length);
    requires listsLightestFirst(snapshot(order), snapshot(weights), order.length);
    ensures \result.length == order.length && isSorted(snapshot(\result), order.length);
    ensures (\forall \bigint k; 0 <= k < order.length;
        at(snapshot(\result), k) == at(snapshot(weights), at(snapshot(order), k)));
  @*/
  static /*@ pure @*/ long[] sorted(long[] weights, int[] order) {
    return arrange(weights, order);
  }

  /** Returns the hint if it is the order, and otherwise finds the order by insertion. */
  /*@
  normal_behavior
    ensures \result.length == weights.length;
    ensures (\forall int k; 0 <= k < weights.length; 0 <= \result[k] < weights.length);
    ensures (\forall int i, j; 0 <= i < j < weights.length; weights[\result[i]] < weights[\result[j]]
        || (weights[\result[i]] == weights[\result[j]] && \result[i] > \result[j]));
  @*/
  static /*@ pure @*/ int[] lightestFirst(long[] weights, int[] hint) {
    if (isLightestFirst(weights, hint)) {
      return hint;
    }
    int[] order = new int[weights.length];
    /*@
    maintaining 0 <= next <= weights.length && (\forall int k; 0 <= k < next; 0 <= order[k] < next);
    maintaining (\forall int i, j; 0 <= i < j < next; weights[order[i]] < weights[order[j]]
        || (weights[order[i]] == weights[order[j]] && order[i] > order[j]));
    decreases weights.length - next;
    @*/
    for (int next = 0; next < weights.length; next++) {
      int gap = next;
      /*@
      maintaining 0 <= gap <= next && (\forall int k; 0 <= k <= next && k != gap; 0 <= order[k] < next);
      maintaining (\forall int k; gap < k <= next; weights[order[k]] >= weights[next]);
      maintaining (\forall int i, j; 0 <= i < j <= next && i != gap && j != gap;
          weights[order[i]] < weights[order[j]]
              || (weights[order[i]] == weights[order[j]] && order[i] > order[j]));
      decreases gap;
      @*/
      while (gap > 0 && weights[order[gap - 1]] >= weights[next]) {
        order[gap] = order[gap - 1];
        gap--;
      }
      order[gap] = next;
    }
    return order;
  }

  /*@
  private normal_behavior
    ensures \result == (order.length == weights.length
        && (\forall int k; 0 <= k < order.length; 0 <= order[k] < order.length)
        && (\forall int i, j; 0 <= i < j < order.length; weights[order[i]] < weights[order[j]]
            || (weights[order[i]] == weights[order[j]] && order[i] > order[j])));
  @*/
  private static /*@ pure @*/ boolean isLightestFirst(long[] weights, int[] order) {
    if (order.length != weights.length) {
      return false;
    }
    /*@
    maintaining 0 <= next <= order.length && (\forall int k; 0 <= k < next; 0 <= order[k] < order.length);
    maintaining (\forall int i, j; 0 <= i < j < next; weights[order[i]] < weights[order[j]]
        || (weights[order[i]] == weights[order[j]] && order[i] > order[j]));
    decreases order.length - next;
    @*/
    for (int next = 0; next < order.length; next++) {
      int symbol = order[next];
      if (symbol < 0 || symbol >= order.length) {
        return false;
      }
      if (next > 0) {
        int before = order[next - 1];
        if (before > symbol
            ? weights[before] > weights[symbol]
            : weights[before] >= weights[symbol]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the weights in the given order. */
  /*@
  normal_behavior
    requires (\forall int k; 0 <= k < order.length; 0 <= order[k] < weights.length);
    ensures \result.length == order.length;
    ensures (\forall int k; 0 <= k < order.length; \result[k] == weights[order[k]]);
  @*/
  static /*@ pure @*/ long[] arrange(long[] weights, int[] order) {
    long[] sorted = new long[order.length];
    /*@
    maintaining 0 <= i <= order.length;
    maintaining (\forall int k; 0 <= k < i; sorted[k] == weights[order[k]]);
    decreases order.length - i;
    @*/
    for (int i = 0; i < order.length; i++) {
      sorted[i] = weights[order[i]];
    }
    return sorted;
  }
}
