package org.noiseless.core;

/*@
model import static proofs.symbol.lemmas.PackageMergeLevels.*;
model import static proofs.symbol.lemmas.QueueMerging.*;
model import static spec.Limits.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** {@link Levels} for {@code long} weights. */
final class LongLevels {
  private LongLevels() {}

  /** Returns, for each j, how many of the items in the first j nodes are weights. */
  /*@
  normal_behavior
    requires countFits(weights.length) && countFits(below.length);
    requires isQueue(snapshot(weights), weights.length) && isQueue(snapshot(below), below.length);
    requires (\forall int j; 0 <= j < ends.length; 0 <= ends[j] <= weights.length + below.length);
    ensures \result.length == ends.length;
    ensures isRow(snapshot(weights), weights.length, snapshot(below), below.length,
        snapshot(ends), snapshot(\result), ends.length - 1);
  @*/
  static /*@ pure @*/ int[] leaves(long[] weights, long[] below, int[] ends) {
    /*@ assert isSorted(snapshot(weights), weights.length) && isSorted(snapshot(below), below.length); @*/
    /*@ ghost boolean shown = reveal(0); @*/
    return Depths.select(merge(weights, below), ends);
  }

  /** Returns the weights of the new nodes. */
  /*@
  normal_behavior
    requires countFits(weights.length) && countFits(below.length);
    requires ends.length == leaves.length && ends.length >= 1 && ends[0] == 0;
    old \bigint w = snapshot(weights);
    old \bigint v = snapshot(below);
    requires isRow(w, weights.length, v, below.length, snapshot(ends), snapshot(leaves), ends.length - 1);
    requires isQueue(w, weights.length) && isQueue(v, below.length);
    requires sum(w, weights.length) + sum(v, below.length) <= Long.MAX_VALUE;
    ensures \result.length == ends.length - 1;
    ensures isPacked(w, v, \old(snapshot(ends)), \old(snapshot(leaves)), snapshot(\result), \result.length);
  @*/
  static /*@ pure @*/ long[] nodes(long[] weights, long[] below, int[] ends, int[] leaves) {
    /*@
    ghost \bigint w = snapshot(weights); ghost \bigint v = snapshot(below); ghost \bigint totals = put(0, 0, 0);
    ghost boolean base = reveal(0) & unfoldSum(w, 0) & unfoldSum(v, 0);
    ghost boolean bounds = queueIsBounded(w, weights.length) & queueIsBounded(v, below.length);
    @*/
    /*@ assert (\forall int j; 0 <= j < ends.length;
    0 <= leaves[j] <= weights.length && 0 <= ends[j] - leaves[j] <= below.length); @*/
    long[] weightTotals = runningTotals(weights);
    long[] belowTotals = runningTotals(below);
    long[] nodes = new long[ends.length - 1];
    long before = 0;
    /*@
    maintaining 0 <= made <= nodes.length && before == at(totals, made);
    maintaining (\forall int j; 0 <= j <= made; at(totals, j) == sum(w, leaves[j]) + sum(v, ends[j] - leaves[j]));
    maintaining (\forall int j; 0 <= j < made;
        nodes[j] == at(totals, j + 1) - at(totals, j) : nodes[j]);
    decreases nodes.length - made;
    @*/
    for (int made = 0; made < nodes.length; made++) {
      int leaf = leaves[made + 1];
      long total = weightTotals[leaf] + belowTotals[ends[made + 1] - leaf];
      /*@ set totals = put(totals, made + 1, total); @*/
      nodes[made] = total - before;
      before = total;
    }
    /*@ ghost boolean done = reveal(0) & differencesTelescope(snapshot(nodes), totals, nodes.length); @*/
    return nodes;
  }

  /**
   * Returns, for each t, how many of the t lightest items are weights. A tie goes to the weight.
   */
  /*@
  private normal_behavior
    requires countFits(weights.length) && countFits(below.length);
    requires (\forall int i, j; 0 <= i <= j < weights.length; weights[i] <= weights[j]);
    requires (\forall int i, j; 0 <= i <= j < below.length; below[i] <= below[j]);
    ensures \result.length == weights.length + below.length + 1;
    ensures (\forall int t; 0 <= t < \result.length;
        0 <= \result[t] <= weights.length && 0 <= t - \result[t] <= below.length
        && (\result[t] > 0 && t - \result[t] < below.length
            ==> weights[\result[t] - 1] <= below[t - \result[t]])
        && (t > \result[t] && \result[t] < weights.length
            ==> below[t - \result[t] - 1] < weights[\result[t]]));
  @*/
  private static /*@ pure @*/ int[] merge(long[] weights, long[] below) {
    int[] leaves = new int[weights.length + below.length + 1];
    /*@
    maintaining 1 <= items <= leaves.length;
    maintaining (\forall int t; 0 <= t < items;
        0 <= leaves[t] <= weights.length && 0 <= t - leaves[t] <= below.length
        && (leaves[t] > 0 && t - leaves[t] < below.length
            ==> weights[leaves[t] - 1] <= below[t - leaves[t]])
        && (t > leaves[t] && leaves[t] < weights.length
            ==> below[t - leaves[t] - 1] < weights[leaves[t]]));
    decreases leaves.length - items;
    @*/
    for (int items = 1; items < leaves.length; items++) {
      int leaf = leaves[items - 1];
      int node = items - 1 - leaf;
      boolean takeLeaf =
          node == below.length || (leaf < weights.length && weights[leaf] <= below[node]);
      leaves[items] = takeLeaf ? leaf + 1 : leaf;
    }
    return leaves;
  }

  /** Returns the sums of the first 0, 1, 2, ... weights. */
  /*@
  private normal_behavior
    requires countFits(weights.length);
    old \bigint w = snapshot(weights);
    requires (\forall int k; 0 <= k <= weights.length; 0 <= sum(w, k) <= Long.MAX_VALUE);
    ensures \result.length == weights.length + 1;
    ensures (\forall int k; 0 <= k <= weights.length; \result[k] == sum(w, k));
  @*/
  private static /*@ pure @*/ long[] runningTotals(long[] weights) {
    /*@ ghost \bigint w = snapshot(weights); ghost boolean base = unfoldSum(w, 0); @*/
    long[] totals = new long[weights.length + 1];
    /*@
    maintaining 0 <= i <= weights.length;
    maintaining (\forall int k; 0 <= k <= i; totals[k] == sum(w, k));
    decreases weights.length - i;
    @*/
    for (int i = 0; i < weights.length; i++) {
      /*@ ghost boolean step = unfoldSum(w, i + 1); @*/
      totals[i + 1] = totals[i] + weights[i];
    }
    return totals;
  }
}
