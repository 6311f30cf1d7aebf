package org.noiseless.core;

/*@
model import static proofs.symbol.lemmas.CostChanges.*;
model import static proofs.symbol.lemmas.HuffmanLevels.*;
model import static proofs.symbol.lemmas.LevelLowerBound.*;
model import static proofs.symbol.lemmas.LevelRecords.*;
model import static proofs.symbol.lemmas.QueueMerging.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Limits.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** {@link Huffman} for weights whose total fits in a {@code long}. */
public final class LongHuffman {
  private LongHuffman() {}

  /**
   * Returns the cheapest lengths, in the order of the weights. The hint saves time if it lists the
   * symbols as {@link Ranking} does, and never changes the result.
   */
  /*@
  public normal_behavior
    requires weights.length >= 1 && countFits(weights.length) && radixFits(radix);
    requires (\forall int k; 0 <= k < weights.length; weights[k] >= 0);
    requires sum(snapshot(weights), weights.length) <= Long.MAX_VALUE;
    ensures \result.length == weights.length;
    ensures optimal(radix, \old(snapshot(weights)), snapshot(\result), weights.length, 0);
  @*/
  public static /*@ pure @*/ int[] lengths(long[] weights, int[] hint, int radix) {
    /*@ ghost \bigint w = snapshot(weights); ghost \bigint n = weights.length; @*/
    int[] order = LongRanking.order(weights, hint);
    long[] sorted = LongRanking.sorted(weights, order);
    /*@ ghost \bigint v = snapshot(sorted); ghost \bigint p = snapshot(order); @*/
    /*@ ghost boolean sameTotal = orderIsIrrelevant(radix, w, w, v, v, p, n); @*/
    int[] depths = depths(sorted, radix);
    /*@ ghost \bigint m = snapshot(depths); @*/
    int[] lengths = Ranking.unsorted(depths, order);
    /*@ ghost boolean done = optimalInAnyOrder(radix, w, snapshot(lengths), v, m, p, n, 0); @*/
    return lengths;
  }

  /** Returns the cheapest lengths for sorted weights. The first is the longest. */
  /*@
  normal_behavior
    requires weights.length >= 1 && countFits(weights.length) && radixFits(radix);
    requires isSorted(snapshot(weights), weights.length);
    requires sum(snapshot(weights), weights.length) <= Long.MAX_VALUE;
    ensures \result.length == weights.length;
    ensures optimal(radix, \old(snapshot(weights)), snapshot(\result), weights.length, 0);
    ensures (\forall int k; 0 <= k < weights.length; \result[k] <= \result[0] <= weights.length);
  @*/
  static /*@ pure @*/ int[] depths(long[] weights, int radix) {
    /*@ ghost \bigint w = snapshot(weights); @*/
    int n = weights.length;
    if (n == 1) {
      int[] lone = new int[1];
      lone[0] = 1;
      /*@ ghost boolean done = oneDigitIsOptimal(radix, w, snapshot(lone), 1); @*/
      return lone;
    }
    int inner = Depths.innerNodes(n, radix);
    return descend(weights, radix, Depths.padding(n, radix, inner), inner);
  }

  /**
   * Walks down from the root. A weight's length is the depth at which the walk leaves it behind.
   */
  /*@
  private normal_behavior
    requires countFits(weights.length) && radixFits(radix) && isShape(radix, padding, weights.length, inner);
    requires isSorted(snapshot(weights), weights.length);
    requires sum(snapshot(weights), weights.length) <= Long.MAX_VALUE;
    ensures \result.length == weights.length;
    ensures optimal(radix, \old(snapshot(weights)), snapshot(\result), weights.length, 0);
    ensures (\forall int k; 0 <= k < weights.length; \result[k] <= \result[0] <= weights.length);
  @*/
  private static /*@ pure @*/ int[] descend(long[] weights, int radix, int padding, int inner) {
    int n = weights.length;
    /*@ ghost \bigint w = snapshot(weights); ghost \bigint plan = plan(radix, padding, w, n, inner); @*/
    int[] leaves = merge(weights, radix, padding, inner);
    /*@
    ghost \bigint counts = countsOf(plan); ghost \bigint walk = walkOf(plan); ghost \bigint h = depthsOf(walk);
    ghost \bigint opened = openOf(walk); ghost \bigint reach = reachOf(walk); ghost \bigint last = lastOf(walk);
    @*/
    int[] depths = new int[n];
    int open = inner;
    int reached = n;
    /*@
    maintaining 0 <= depth <= last && open == at(opened, depth) && reached == at(reach, depth);
    maintaining 0 <= reached <= n && open >= 0 && (open == 0 ==> reached == 0);
    maintaining (\forall int k; reached <= k < n; depths[k] == at(h, k));
    decreases inner - depth;
    @*/
    for (int depth = 0; open > 0; depth++) {
      /*@ assert at(counts, depth + 1) == inner; @*/
      open = radix * open - padding - reached;
      /*@
      maintaining leaves[open] <= reached <= at(reach, depth);
      maintaining (\forall int k; reached <= k < n; depths[k] == at(h, k));
      decreases reached;
      @*/
      while (reached > leaves[open]) {
        reached--;
        depths[reached] = depth + 1;
      }
    }
    /*@ ghost boolean done = optimalIfEqual(radix, w, snapshot(depths), w, h, n, 0); @*/
    return depths;
  }

  /**
   * Makes the inner nodes, the first of them short of {@code padding} children. Returns, for each
   * j, how many of the weights are children of the first j nodes.
   */
  /*@
  private normal_behavior
    requires countFits(weights.length) && radixFits(radix) && isShape(radix, padding, weights.length, inner);
    requires isSorted(snapshot(weights), weights.length);
    requires sum(snapshot(weights), weights.length) <= Long.MAX_VALUE;
    old \bigint planned = leavesOf(plan(radix, padding, snapshot(weights), weights.length, inner));
    ensures \result.length == inner + 1 && (\forall int j; 0 <= j <= inner; \result[j] == at(planned, j));
  @*/
  private static /*@ pure @*/ int[] merge(long[] weights, int radix, int padding, int inner) {
    int n = weights.length;
    /*@
    ghost \bigint w = snapshot(weights); ghost \bigint plan = plan(radix, padding, w, n, inner);
    ghost \bigint v = nodesOf(plan); ghost \bigint cuts = leavesOf(plan);
    ghost \bigint used = usedOf(plan); ghost \bigint items = itemsOf(plan);
    ghost boolean base = unfoldSum(w, 0) & unfoldSum(v, 0);
    ghost boolean bounds = partialSumsAreBounded(w, n) & partialSumsGrow(v, inner);
    @*/
    long[] nodes = new long[inner];
    int[] leaves = new int[inner + 1];
    int leaf = 0;
    int node = 0;
    int wanted = -padding;
    /*@
    maintaining 0 <= made <= inner && leaf == at(cuts, made) && node == at(used, made);
    maintaining wanted == (made == 0 ? -padding : leaf + node) && sum(v, made) == sum(w, leaf) + sum(v, node);
    maintaining (\forall int k; 0 <= k < made; nodes[k] == at(v, k));
    maintaining (\forall int j; 0 <= j <= made; leaves[j] == at(cuts, j));
    decreases inner - made;
    @*/
    for (int made = 0; made < inner; made++) {
      /*@ ghost \bigint j = made + 1; assert at(items, j) == wanted + radix; @*/
      wanted += radix;
      long total = 0;
      /*@
      maintaining 0 <= leaf <= at(cuts, j) && 0 <= node <= at(used, j);
      maintaining total == sum(w, leaf) + sum(v, node) - sum(v, made);
      decreases wanted - leaf - node;
      @*/
      while (leaf + node < wanted) {
        /*@ ghost boolean step = unfoldSum(w, leaf + 1) & unfoldSum(v, node + 1); @*/
        if (node == made || (leaf < n && weights[leaf] <= nodes[node])) {
          total += weights[leaf];
          leaf++;
        } else {
          total += nodes[node];
          node++;
        }
      }
      /*@ ghost boolean step = unfoldSum(v, j); @*/
      nodes[made] = total;
      leaves[made + 1] = leaf;
    }
    return leaves;
  }
}
