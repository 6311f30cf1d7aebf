package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.parsing.lemmas.PathProducts.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static proofs.parsing.lemmas.TunstallGrowth.*;
model import static proofs.parsing.lemmas.TunstallOrder.*;
model import static proofs.parsing.lemmas.TunstallQueues.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * Tunstall's construction: split a most probable leaf for as long as the leaves fit in the bits.
 *
 * <p>Nodes are split in order of falling probability. So of the leaves that end in the letter a,
 * the most probable hangs from the earliest node whose child by a is not yet split, {@code
 * next[a]}, and one pointer per letter takes the place of a heap.
 */
public final class Tunstall {
  private Tunstall() {}

  /** The number of splits after which one more would make more than 2^bits leaves. */
  /*@
  public normal_behavior
    requires letters >= 2 && 0 <= bits <= 29;
    ensures \result == (power(2, bits) - 1) / (letters - 1) && 1 <= power(2, bits) <= 536870912;
  @*/
  public static /*@ pure @*/ int splits(int letters, int bits) {
    int codewords = 1;
    /*@ ghost boolean base = unfoldPower(2, 0) & codewordsFit(bits); @*/
    /*@
    maintaining 0 <= i <= bits && codewords == power(2, i);
    decreases bits - i;
    @*/
    for (int i = 0; i < bits; i++) {
      /*@ ghost boolean step = unfoldPower(2, i + 1) & codewordsFit(i + 1); @*/
      codewords = 2 * codewords;
    }
    return (codewords - 1) / (letters - 1);
  }

  /**
   * Returns two arrays: each node's parent, and the letter that leads to it. The inner nodes come
   * first, in the order in which they were split.
   */
  /*@
  public normal_behavior
    requires 0 <= bits <= 29 && 2 <= weights.length <= power(2, bits);
    requires (\forall int a; 0 <= a < weights.length; weights[a] != null && weights[a].value > 0);
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures \result[LETTERS].length == \result[PARENTS].length;
    ensures isTunstall(snapshot(\result[PARENTS]), snapshot(\result[LETTERS]), \result[PARENTS].length,
        \old(snapshot(weights)), weights.length, (power(2, bits) - 1) / (weights.length - 1));
  @*/
  public static /*@ pure @*/ int[][] tree(BigInteger[] weights, int bits) {
    int inner = splits(weights.length, bits);
    /*@ ghost boolean fits = splitsFit(weights.length, power(2, bits), inner); @*/
    return grow(weights, inner, 1 + weights.length * inner);
  }

  /*@
  private normal_behavior
    requires 1 <= weights.length && 1 <= inner < nodes && nodes == 1 + weights.length * inner;
    requires (\forall int a; 0 <= a < weights.length; weights[a] != null && weights[a].value > 0);
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures \result[PARENTS].length == nodes && \result[LETTERS].length == nodes;
    ensures isTunstall(snapshot(\result[PARENTS]), snapshot(\result[LETTERS]), nodes,
        \old(snapshot(weights)), weights.length, inner);
  @*/
  private static /*@ pure @*/ int[][] grow(BigInteger[] weights, int inner, int nodes) {
    /*@ ghost \bigint source = snapshot(weights); @*/
    int[] parent = new int[nodes];
    int[] letter = new int[nodes];
    int[] next = new int[weights.length];
    /*@ ghost \bigint w = snapshot(weights); @*/
    addInnerNodes(weights, inner, parent, letter, next);
    /*@ ghost \bigint heads = snapshot(next); @*/
    addLeaves(inner, parent, letter, next);
    int[][] tree = {parent, letter};
    /*@
    ghost boolean done = listedTreeIsTunstall(w, next.length, inner, heads, snapshot(parent), snapshot(letter), nodes)
        & sameSource(snapshot(parent), snapshot(letter), nodes, w, source, next.length, inner);
    @*/
    return tree;
  }

  /** Makes the splits. Inner node k has the probability top[k] / bottom[k]. */
  /*@
  private normal_behavior
    requires 1 <= weights.length && next.length == weights.length && parent != letter && parent != next;
    requires 1 <= inner <= parent.length && letter.length == parent.length && letter != next;
    requires (\forall int a; 0 <= a < weights.length; weights[a] != null && weights[a].value > 0 && next[a] == 0);
    old \bigint source = snapshot(weights);
    assignable parent[*], letter[*], next[*];
    ensures (\forall int a; 0 <= a < next.length; 0 <= next[a] < inner)
        && sum(snapshot(next), next.length) == inner - 1;
    ensures (\exists \bigint up, edge, n; isTunstall(up, edge, n, source, next.length, inner)
        && (\forall \bigint v; 0 < v < inner; at(up, v) == parent[v] && at(edge, v) == letter[v])
        && (\forall \bigint v; 0 < v < n && 0 <= at(edge, v) < next.length;
            (v < inner) == (at(up, v) < next[at(edge, v)])));
  @*/
  private static void addInnerNodes(
      BigInteger[] weights, int inner, int[] parent, int[] letter, int[] next) {
    /*@
    ghost \bigint w = snapshot(weights), d = weights.length, heads = snapshot(next), first = firstSplit(w, d, heads);
    ghost \bigint up = upOf(first), edge = edgeOf(first), n = sizeOf(first);
    ghost \bigint tops = topFactorsOf(first), bottoms = bottomFactorsOf(first);
    ghost \bigint t = put(0, 0, 1), b = t;
    @*/
    BigInteger total = Totals.of(weights);
    BigInteger one = BigInteger.valueOf(1);
    BigInteger[] top = new BigInteger[inner];
    BigInteger[] bottom = new BigInteger[inner];
    /*@
    maintaining 0 <= k <= inner && (\forall int v; 0 <= v < k;
        top[v] != null && top[v].value == 1 && bottom[v] != null && bottom[v].value == 1);
    decreases inner - k;
    @*/
    for (int k = 0; k < inner; k++) {
      top[k] = one;
      bottom[k] = one;
    }
    /*@
    maintaining 1 <= k <= inner && isTunstall(up, edge, n, w, d, k) && sum(heads, d) == k - 1;
    maintaining (\forall \bigint v; 0 < v < n; (v < k) == (at(up, v) < at(heads, at(edge, v))));
    maintaining (\forall \bigint v; 0 <= v < k; at(b, v) > 0
        && at(t, v) == reach(up, edge, tops, d + 1, v) && at(b, v) == reach(up, edge, bottoms, d + 1, v));
    maintaining (\forall \bigint a; 0 <= a < d; 0 <= next[a] < k && next[a] == at(heads, a));
    maintaining (\forall \bigint v; 0 < v < k; parent[v] == at(up, v) && letter[v] == at(edge, v));
    maintaining (\forall int v; 0 <= v < top.length; top[v] != null && (v < k ==> top[v].value == at(t, v)));
    maintaining (\forall int v; 0 <= v < bottom.length; bottom[v] != null && (v < k ==> bottom[v].value == at(b, v)));
    decreases inner - k;
    @*/
    for (int k = 1; k < inner; k++) {
      int best = mostProbable(weights, next, top, bottom);
      int from = next[best];
      /*@
      ghost \bigint after = nextSplit(up, edge, n, w, d, k, heads, tops, bottoms, t, b, best);
      set up = upOf(after); set edge = edgeOf(after); set n = sizeOf(after);
      set heads = headsOf(after); set t = topsOf(after); set b = bottomsOf(after);
      @*/
      BigInteger newTop = sharedProduct(top[from], weights[best], top[k - 1]);
      BigInteger newBottom = sharedProduct(bottom[from], total, bottom[k - 1]);
      top[k] = newTop;
      bottom[k] = newBottom;
      parent[k] = from;
      letter[k] = best;
      next[best] = from + 1;
    }
    /*@ ghost boolean counted = sameTotals(heads, snapshot(next), 0, d); @*/
  }

  /** The lowest letter whose queue offers a most probable leaf. */
  /*@
  private normal_behavior
    requires 1 <= weights.length && weights.length == next.length && top.length == bottom.length;
    requires \nonnullelements(weights);
    requires (\forall int a; 0 <= a < next.length; 0 <= next[a] < top.length);
    requires \nonnullelements(top);
    requires \nonnullelements(bottom);
    requires (\forall int a; 0 <= a < next.length; bottom[next[a]].value > 0);
    ensures 0 <= \result < next.length && (\forall int a; 0 <= a < next.length;
        offer(top[next[a]].value, bottom[next[a]].value, weights[a].value)
            <= offer(top[next[\result]].value, bottom[next[\result]].value, weights[\result].value));
  @*/
  private static /*@ pure @*/ int mostProbable(
      BigInteger[] weights, int[] next, BigInteger[] top, BigInteger[] bottom) {
    int best = 0;
    /*@
    maintaining 0 <= best < a <= next.length && (\forall int c; 0 <= c < a;
        offer(top[next[c]].value, bottom[next[c]].value, weights[c].value)
            <= offer(top[next[best]].value, bottom[next[best]].value, weights[best].value));
    decreases next.length - a;
    @*/
    for (int a = 1; a < next.length; a++) {
      if (beats(
          top[next[a]],
          bottom[next[a]],
          weights[a],
          top[next[best]],
          bottom[next[best]],
          weights[best])) {
        best = a;
      }
    }
    return best;
  }

  /** Whether top / bottom times weight is more than the rival's. */
  /*@
  private normal_behavior
    requires bottom.value > 0 && rivalBottom.value > 0;
    ensures \result == (offer(top.value, bottom.value, weight.value)
        > offer(rivalTop.value, rivalBottom.value, rivalWeight.value));
  @*/
  private static /*@ pure @*/ boolean beats(
      BigInteger top,
      BigInteger bottom,
      BigInteger weight,
      BigInteger rivalTop,
      BigInteger rivalBottom,
      BigInteger rivalWeight) {
    BigInteger own = top.multiply(weight);
    BigInteger rival = rivalTop.multiply(rivalWeight);
    /*@
    ghost boolean step = crossMultiply(offer(top.value, bottom.value, weight.value), own.value, bottom.value,
        offer(rivalTop.value, rivalBottom.value, rivalWeight.value), rival.value, rivalBottom.value);
    @*/
    return own.multiply(rivalBottom).compareTo(rival.multiply(bottom)) > 0;
  }

  /** Equally probable nodes come in long runs, and one copy of their numbers keeps memory small. */
  /*@
  private normal_behavior
    ensures \result.value == times(x.value, y.value);
  @*/
  private static /*@ pure @*/ BigInteger sharedProduct(
      BigInteger x, BigInteger y, BigInteger previous) {
    BigInteger product = x.multiply(y);
    return product.compareTo(previous) == 0 ? previous : product;
  }

  /** Lists the leaves after the inner nodes: what is left in each queue, letter by letter. */
  /*@
  private normal_behavior
    requires 1 <= next.length && 1 <= inner < parent.length && letter.length == parent.length;
    requires parent.length == 1 + next.length * inner && parent != letter && parent != next && letter != next;
    requires sum(snapshot(next), next.length) == inner - 1
        && (\forall int a; 0 <= a < next.length; 0 <= next[a] < inner);
    assignable parent[*], letter[*];
    ensures (\forall int v; 0 <= v < inner; parent[v] == \old(parent[v]) && letter[v] == \old(letter[v]));
    ensures (\forall int v; inner <= v < parent.length;
        0 <= letter[v] < next.length && next[letter[v]] <= parent[v] < inner);
    ensures letter[inner] == 0 && parent[inner] == next[0];
    ensures (\forall int u, v; inner <= u && v == u + 1 && v < parent.length;
        letter[u] <= letter[v] && parent[v] == (letter[u] == letter[v] ? parent[u] + 1 : next[letter[v]]));
  @*/
  private static void addLeaves(int inner, int[] parent, int[] letter, int[] next) {
    /*@ ghost \bigint first = snapshot(next), heads = first, d = next.length; @*/
    int a = 0;
    int from = next[0];
    /*@
    maintaining inner <= n <= parent.length && 0 <= a < d && next[a] <= from <= inner && sum(heads, d) == n - 1;
    maintaining n == inner ? a == 0 && from == next[0] : a == letter[n - 1] && from == parent[n - 1] + 1;
    maintaining n > inner ==> letter[inner] == 0 && parent[inner] == next[0];
    maintaining (\forall \bigint c; 0 <= c < d; at(heads, c) == (c < a ? inner : c == a ? from : at(first, c)));
    maintaining (\forall int v; 0 <= v < inner; parent[v] == \old(parent[v]) && letter[v] == \old(letter[v]));
    maintaining (\forall int v; inner <= v < n; 0 <= letter[v] < d && next[letter[v]] <= parent[v] < inner);
    maintaining (\forall int u, v; inner <= u && v == u + 1 && v < n;
        letter[u] <= letter[v] && parent[v] == (letter[u] == letter[v] ? parent[u] + 1 : next[letter[v]]));
    decreases parent.length - n;
    @*/
    for (int n = inner; n < parent.length; n++) {
      if (from == inner) {
        /*@ ghost boolean more = a + 1 < d || sumBetween(heads, d, inner, inner); @*/
        a++;
        from = next[a];
      }
      /*@ ghost \bigint moved = raise(heads, d, a, 1); set heads = moved; @*/
      parent[n] = from;
      letter[n] = a;
      from++;
    }
  }
}
