package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.symbol.lemmas.LevelLowerBound.*;
model import static proofs.symbol.lemmas.LevelRecords.*;
model import static proofs.symbol.lemmas.PackageMergeLevels.*;
model import static proofs.symbol.lemmas.QueueMerging.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Limits.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The cheapest lengths under a limit, by package-merge in any radix. It is Huffman's construction
 * with one list of nodes for each depth: the nodes of a level are made of the weights and the nodes
 * of the level below, and the deepest level has only the weights to draw on.
 */
public final class PackageMerge {
  private PackageMerge() {}

  /**
   * Returns the cheapest lengths of at most {@code limit}, in the order of the weights: Huffman's,
   * if they meet it. The hint is that of {@link Huffman#lengths}.
   */
  /*@
  public normal_behavior
    requires weights.length >= 1 && countFits(weights.length) && radixFits(radix);
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    requires limit >= 1 && weights.length <= power(radix, limit);
    ensures \result.length == weights.length;
    ensures optimal(radix, \old(snapshot(weights)), snapshot(\result), weights.length, limit);
  @*/
  public static /*@ pure @*/ int[] lengths(BigInteger[] weights, int[] hint, int radix, int limit) {
    /*@ ghost \bigint w = snapshot(weights); ghost \bigint n = weights.length; @*/
    int[] order = Ranking.order(weights, hint);
    BigInteger[] sorted = Ranking.sorted(weights, order);
    /*@ ghost \bigint v = snapshot(sorted); ghost \bigint p = snapshot(order); @*/
    int[] depths = depths(sorted, radix, limit);
    /*@ ghost \bigint m = snapshot(depths); @*/
    int[] lengths = Ranking.unsorted(depths, order);
    /*@ ghost boolean done = optimalInAnyOrder(radix, w, snapshot(lengths), v, m, p, n, limit); @*/
    return lengths;
  }

  /** Returns the cheapest lengths for sorted weights. */
  /*@
  private normal_behavior
    requires weights.length >= 1 && countFits(weights.length) && radixFits(radix);
    requires \nonnullelements(weights);
    requires isSorted(snapshot(weights), weights.length) && limit >= 1 && weights.length <= power(radix, limit);
    ensures \result.length == weights.length;
    ensures optimal(radix, \old(snapshot(weights)), snapshot(\result), weights.length, limit);
  @*/
  private static /*@ pure @*/ int[] depths(BigInteger[] weights, int radix, int limit) {
    /*@ ghost \bigint w = snapshot(weights); @*/
    int n = weights.length;
    int[] unlimited = Huffman.depths(weights, radix);
    if (unlimited[0] <= limit) {
      /*@ ghost boolean done = optimalUnderLooseLimit(radix, w, snapshot(unlimited), n, limit); @*/
      return unlimited;
    }
    int inner = Depths.innerNodes(n, radix);
    int padding = Depths.padding(n, radix, inner);
    /*@ ghost boolean queued = sortedIsQueue(w, n); @*/
    return descend(weights, radix, padding, inner, table(weights, radix, padding, limit));
  }

  /**
   * Builds the levels from the bottom up. Returns how many weights the first j nodes of level d
   * hold.
   */
  /*@
  private normal_behavior
    requires weights.length >= 2 && countFits(weights.length) && radixFits(radix);
    old \bigint inner = Depths.innerNodes(weights.length, radix);
    requires isShape(radix, padding, weights.length, inner);
    requires \nonnullelements(weights);
    requires isQueue(snapshot(weights), weights.length);
    requires 1 <= limit < weights.length <= power(radix, limit);
    ensures \result.length == limit && \nonnullelements(\result);
    ensures (\exists \bigint counts, rows, opened, reach, last, h;
        isRoute(radix, padding, weights.length, inner, \result, counts, rows, opened, reach, last, h)
            && optimal(radix, snapshot(weights), h, weights.length, limit));
  @*/
  private static /*@ pure @*/ int[][] table(
      BigInteger[] weights, int radix, int padding, int limit) {
    int n = weights.length;
    /*@ ghost \bigint inner = Depths.innerNodes(weights.length, radix); @*/
    BigInteger[] below = new BigInteger[0];
    int[][] leaves = new int[0][];
    /*@
    ghost \bigint w = snapshot(weights);
    ghost \bigint nodes = put(0, limit, snapshot(below));
    ghost \bigint counts = put(0, limit, 0); ghost \bigint rows = 0;
    ghost boolean empty = emptyTable(radix, padding, w, n, nodes, counts, rows, limit);
    @*/
    /*@
    maintaining w == snapshot(weights) && isQueue(w, n);
    maintaining 0 <= top <= limit && isTable(radix, padding, w, n, nodes, counts, rows, top, limit);
    maintaining below != null && leaves != null && (top < limit ==> leaves.length == limit) && at(counts, limit) == 0;
    maintaining \nonnullelements(below);
    maintaining snapshot(below) == at(nodes, top) && below.length == at(counts, top);
    maintaining isQueue(at(nodes, top), below.length);
    maintaining (\forall int d; top <= d <= limit; 0 <= at(counts, d) <= inner);
    maintaining \nonnullelements(leaves);
    maintaining (\forall int d; top <= d < limit; leaves[d].length == at(counts, d) + 1);
    maintaining (\forall int d, j; top <= d < limit && 0 <= j < leaves[d].length; leaves[d][j] == at(at(rows, d), j));
    decreases top;
    @*/
    for (int top = limit; top > 0; top--) {
      int[] ends = Depths.nodeEnds(n + below.length, radix, padding);
      int[] row = Levels.leaves(weights, below, ends);
      below = Levels.nodes(weights, below, ends, row);
      leaves = Depths.withRow(leaves, limit, top - 1, row);
      /*@
      ghost \bigint table = addLevel(radix, padding, w, n, inner, nodes, counts, rows, top - 1, limit,
          snapshot(below), below.length, snapshot(row), snapshot(ends));
      set nodes = nodesOf(table); set counts = countsOf(table); set rows = rowsOf(table);
      set w = snapshot(weights);
      @*/
    }
    /*@
    ghost \bigint walk = walkTheTable(radix, padding, w, n, inner, nodes, counts, rows, limit);
    ghost \bigint opened = openOf(walk); ghost \bigint reach = reachOf(walk);
    ghost \bigint last = lastOf(walk); ghost \bigint h = depthsOf(walk);
    assert isRoute(radix, padding, n, inner, leaves, counts, rows, opened, reach, last, h);
    @*/
    return leaves;
  }

  /** Walks down the levels. A weight's length is the depth at which the walk leaves it behind. */
  /*@
  private normal_behavior
    requires countFits(weights.length) && radixFits(radix) && 0 <= padding < radix && 1 <= inner < weights.length;
    requires \nonnullelements(weights) && \nonnullelements(leaves);
    requires (\exists \bigint counts, rows, opened, reach, last, h;
        isRoute(radix, padding, weights.length, inner, leaves, counts, rows, opened, reach, last, h)
            && optimal(radix, snapshot(weights), h, weights.length, leaves.length));
    ensures \result.length == weights.length;
    ensures optimal(radix, \old(snapshot(weights)), snapshot(\result), weights.length, leaves.length);
  @*/
  private static /*@ pure @*/ int[] descend(
      BigInteger[] weights, int radix, int padding, int inner, int[][] leaves) {
    /*@ ghost \bigint w = snapshot(weights); @*/
    int n = weights.length;
    int[] depths = new int[n];
    int open = inner;
    int reached = n;
    /*@
    maintaining 0 <= depth <= leaves.length && depths != null && depths.length == n;
    maintaining 0 <= reached <= n && 0 <= open <= inner && (open == 0 ==> reached == 0);
    maintaining (\exists \bigint counts, rows, opened, reach, last, h;
        isRoute(radix, padding, n, inner, leaves, counts, rows, opened, reach, last, h)
        && optimal(radix, w, h, n, leaves.length) && depth <= last
        && open == at(opened, depth) && reached == at(reach, depth) && (open > 0 ==> at(counts, depth + 1) >= 0)
        && (\forall int k; 0 <= k < n; depths[k] == (at(h, k) < depth ? at(h, k) : depth)));
    decreases leaves.length - depth;
    @*/
    for (int depth = 0; open > 0; depth++) {
      depths = Depths.deepen(depths, reached, depth + 1);
      open = radix * open - padding - reached;
      reached = open == 0 ? 0 : leaves[depth + 1][open];
    }
    /*@ ghost boolean done = optimalIfEqualToAny(radix, w, snapshot(depths), n, leaves.length); @*/
    return depths;
  }
}
