package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.parsing.lemmas.InnerWeights.*;
model import static proofs.parsing.lemmas.ListedTrees.*;
model import static spec.Amounts.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** Confirms the probabilities whose sum is the mean word length of a parsing code. */
public final class ParseMeans {
  private ParseMeans() {}

  /**
   * Tells whether a tree, given as {@link CompleteTrees} describes, has inner nodes with these
   * shares of its root's. All the shares over the root's are then the mean word length.
   */
  /*@
  public normal_behavior
    requires \nonnullelements(weights) && \nonnullelements(shares) && weights.length >= 1;
    old \bigint w = snapshot(weights); old \bigint g = snapshot(shares);
    old \bigint up = snapshot(parents); old \bigint edge = snapshot(letters);
    ensures \result ==> at(g, 0) > 0 && isComplete(up, edge, parents.length, weights.length);
    ensures \result
        ==> ratio(sum(g, shares.length), at(g, 0)) == meanWordLength(up, edge, parents.length, w, weights.length);
  @*/
  public static /*@ pure @*/ boolean areShares(
      BigInteger[] weights, int[] parents, int[] letters, int[] table, BigInteger[] shares) {
    /*@ ghost \bigint ws = snapshot(weights); ghost \bigint gs = snapshot(shares); @*/
    /*@ ghost \bigint ups = snapshot(parents); ghost \bigint edges = snapshot(letters); @*/
    if (!CompleteTrees.isListed(parents, letters, table, weights.length, shares.length)
        || !Totals.areSource(weights)
        || shares[0].signum() <= 0) {
      return false;
    }
    /*@ assert shares[0].value == at(gs, 0); @*/
    boolean accepted = followLetters(weights, parents, letters, shares);
    /*@ ghost boolean mean
    = accepted && innerWeightsGiveMean(gs, ups, edges, parents.length, ws, weights.length, shares.length); @*/
    return accepted;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(weights) && \nonnullelements(shares);
    requires letters.length == parents.length && 1 <= shares.length <= parents.length;
    old \bigint w = snapshot(weights); old \bigint g = snapshot(shares);
    old \bigint up = snapshot(parents); old \bigint edge = snapshot(letters);
    requires isComplete(up, edge, parents.length, weights.length);
    ensures \result ==> (\forall \bigint v; 0 < v < shares.length; takesItsShare(g, up, edge, w, weights.length, v));
  @*/
  private static /*@ pure @*/ boolean followLetters(
      BigInteger[] weights, int[] parents, int[] letters, BigInteger[] shares) {
    /*@ ghost \bigint ws = snapshot(weights); ghost \bigint gs = snapshot(shares); @*/
    /*@ ghost \bigint ups = snapshot(parents); ghost \bigint edges = snapshot(letters); @*/
    BigInteger total = Totals.of(weights);
    /*@
    maintaining 1 <= node <= shares.length;
    maintaining (\forall \bigint v; 0 < v < node; takesItsShare(gs, ups, edges, ws, weights.length, v));
    decreases shares.length - node;
    @*/
    for (int node = 1; node < shares.length; node++) {
      int parent = parents[node];
      int letter = letters[node];
      /*@ ghost boolean hangs = nodeHasParent(ups, edges, parents.length, weights.length, node); @*/
      /*@ assert parent == at(ups, node) && letter == at(edges, node); @*/
      if (!productsAgree(shares[node], total, shares[parent], weights[letter])) {
        return false;
      }
      /*@ assert shares[node].value == at(gs, node) && shares[parent].value == at(gs, parent); @*/
      /*@ assert weights[letter].value == at(ws, letter) && takesItsShare(gs, ups, edges, ws, weights.length, node); @*/
    }
    return true;
  }

  /*@
  private normal_behavior
    ensures \result ==> multiple(a.value, b.value) == multiple(c.value, d.value);
  @*/
  private static /*@ pure @*/ boolean productsAgree(
      BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    /*@ ghost boolean meaning = unfoldMultiple(a.value, b.value) & unfoldMultiple(c.value, d.value); @*/
    return a.multiply(b).compareTo(c.multiply(d)) == 0;
  }
}
