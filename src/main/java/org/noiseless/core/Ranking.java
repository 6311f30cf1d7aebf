package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.symbol.lemmas.CostChanges.*;
model import static proofs.symbol.lemmas.QueueMerging.*;
model import static spec.Sequences.*;
@*/

/**
 * Puts symbols in order of weight: lightest first, and the later of two equal symbols first. Only
 * one order fits that rule, so a caller may sort by any fast method and have its answer checked.
 */
final class Ranking {
  private Ranking() {}

  /**
   * Returns the order of {@link #lightestFirst}, described as the proofs of its callers need it.
   */
  /*@
  normal_behavior
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    ensures \result.length == weights.length && isPermutation(snapshot(\result), weights.length);
    ensures listsLightestFirst(snapshot(\result), snapshot(weights), weights.length);
  @*/
  static /*@ pure @*/ int[] order(BigInteger[] weights, int[] hint) {
    return lightestFirst(weights, hint);
  }

  /** Returns the weights in such an order. */
  /*@
  normal_behavior
    requires \nonnullelements(weights) && order.length == weights.length
        && isPermutation(snapshot(order), order.length);
    requires listsLightestFirst(snapshot(order), snapshot(weights), order.length);
    ensures \result.length == order.length && \nonnullelements(\result) && isSorted(snapshot(\result), order.length);
    ensures (\forall \bigint k; 0 <= k < order.length;
        at(snapshot(\result), k) == at(snapshot(weights), at(snapshot(order), k)));
  @*/
  static /*@ pure @*/ BigInteger[] sorted(BigInteger[] weights, int[] order) {
    return arrange(weights, order);
  }

  /** Returns the hint if it is the order, and otherwise finds the order by insertion. */
  /*@
  normal_behavior
    requires \nonnullelements(weights);
    ensures \result.length == weights.length;
    ensures (\forall int k; 0 <= k < weights.length; 0 <= \result[k] < weights.length);
    ensures (\forall int i, j; 0 <= i < j < weights.length; weights[\result[i]].value < weights[\result[j]].value
        || (weights[\result[i]].value == weights[\result[j]].value && \result[i] > \result[j]));
  @*/
  static /*@ pure @*/ int[] lightestFirst(BigInteger[] weights, int[] hint) {
    if (isLightestFirst(weights, hint)) {
      return hint;
    }
    int[] order = new int[weights.length];
    /*@
    maintaining 0 <= next <= weights.length && (\forall int k; 0 <= k < next; 0 <= order[k] < next);
    maintaining (\forall int i, j; 0 <= i < j < next; weights[order[i]].value < weights[order[j]].value
        || (weights[order[i]].value == weights[order[j]].value && order[i] > order[j]));
    decreases weights.length - next;
    @*/
    for (int next = 0; next < weights.length; next++) {
      int gap = next;
      /*@
      maintaining 0 <= gap <= next && (\forall int k; 0 <= k <= next && k != gap; 0 <= order[k] < next);
      maintaining (\forall int k; gap < k <= next; weights[order[k]].value >= weights[next].value);
      maintaining (\forall int i, j; 0 <= i < j <= next && i != gap && j != gap;
          weights[order[i]].value < weights[order[j]].value
              || (weights[order[i]].value == weights[order[j]].value && order[i] > order[j]));
      decreases gap;
      @*/
      while (gap > 0 && weights[order[gap - 1]].compareTo(weights[next]) >= 0) {
        order[gap] = order[gap - 1];
        gap--;
      }
      order[gap] = next;
    }
    return order;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(weights);
    ensures \result == (order.length == weights.length
        && (\forall int k; 0 <= k < order.length; 0 <= order[k] < order.length)
        && (\forall int i, j; 0 <= i < j < order.length; weights[order[i]].value < weights[order[j]].value
            || (weights[order[i]].value == weights[order[j]].value && order[i] > order[j])));
  @*/
  private static /*@ pure @*/ boolean isLightestFirst(BigInteger[] weights, int[] order) {
    if (order.length != weights.length) {
      return false;
    }
    /*@
    maintaining 0 <= next <= order.length && (\forall int k; 0 <= k < next; 0 <= order[k] < order.length);
    maintaining (\forall int i, j; 0 <= i < j < next; weights[order[i]].value < weights[order[j]].value
        || (weights[order[i]].value == weights[order[j]].value && order[i] > order[j]));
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
            ? weights[before].compareTo(weights[symbol]) > 0
            : weights[before].compareTo(weights[symbol]) >= 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the weights in the given order. */
  /*@
  normal_behavior
    requires \nonnullelements(weights);
    requires (\forall int k; 0 <= k < order.length; 0 <= order[k] < weights.length);
    ensures \result.length == order.length;
    ensures (\forall int k; 0 <= k < order.length; \result[k] != null && \result[k].value == weights[order[k]].value);
  @*/
  static /*@ pure @*/ BigInteger[] arrange(BigInteger[] weights, int[] order) {
    BigInteger[] sorted = new BigInteger[order.length];
    /*@
    maintaining 0 <= i <= order.length;
    maintaining (\forall int k; 0 <= k < i; sorted[k] != null && sorted[k].value == weights[order[k]].value);
    decreases order.length - i;
    @*/
    for (int i = 0; i < order.length; i++) {
      BigInteger weight = weights[order[i]];
      sorted[i] = weight;
    }
    return sorted;
  }

  /** Does what {@link #restore} does, described as the proofs of its callers need it. */
  /*@
  normal_behavior
    requires depths.length == order.length && isPermutation(snapshot(order), order.length);
    ensures \result.length == order.length && (\forall \bigint k; 0 <= k < order.length;
        at(snapshot(depths), k) == at(snapshot(\result), at(snapshot(order), k)));
  @*/
  static /*@ pure @*/ int[] unsorted(int[] depths, int[] order) {
    return restore(depths, order);
  }

  /** Puts each symbol's depth back in that symbol's place. */
  /*@
  normal_behavior
    requires depths.length == order.length && (\forall int k; 0 <= k < order.length; 0 <= order[k] < order.length);
    requires (\forall int i, j; 0 <= i < j < order.length; order[i] != order[j]);
    ensures \result.length == order.length && (\forall int k; 0 <= k < order.length; \result[order[k]] == depths[k]);
  @*/
  static /*@ pure @*/ int[] restore(int[] depths, int[] order) {
    int[] lengths = new int[order.length];
    /*@
    maintaining 0 <= i <= order.length && (\forall int k; 0 <= k < i; lengths[order[k]] == depths[k]);
    decreases order.length - i;
    @*/
    for (int i = 0; i < order.length; i++) {
      lengths[order[i]] = depths[i];
    }
    return lengths;
  }
}
