package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.parsing.lemmas.ListedTrees.*;
model import static spec.FlatTables.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * Confirms the tree of a parsing code. Its {@code inner} first nodes have children, and a table
 * lists them: a row for each inner node, and a column for each of d letters.
 */
public final class CompleteTrees {
  private CompleteTrees() {}

  /**
   * Tells whether a tree is the one that {@link Tunstall#tree} returned, with its leaves in another
   * order. It is then Tunstall's too.
   */
  /*@
  public normal_behavior
    requires \nonnullelements(weights) && weights.length >= 1 && oldLetters.length == oldParents.length;
    old \bigint w = snapshot(weights); old int d = weights.length; old int n = oldParents.length;
    requires sum(w, d) > 0 && isTunstall(snapshot(oldParents), snapshot(oldLetters), n, w, d, inner);
    ensures \result ==> isTunstall(snapshot(parents), snapshot(letters), n, w, d, inner)
        && isChildTable(snapshot(table), snapshot(parents), snapshot(letters), n, d, inner);
  @*/
  public static /*@ pure @*/ boolean isRenumbering(
      BigInteger[] weights,
      int[] oldParents,
      int[] oldLetters,
      int[] parents,
      int[] letters,
      int[] table,
      int inner) {
    boolean accepted =
        parents.length == oldParents.length
            && isListed(parents, letters, table, weights.length, inner)
            && agreeBelow(parents, oldParents, inner)
            && agreeBelow(letters, oldLetters, inner);
    /*@ ghost boolean same = accepted && renumberedIsTunstall(snapshot(oldParents), snapshot(oldLetters),
    snapshot(parents), snapshot(letters), parents.length, snapshot(weights), weights.length, inner); @*/
    return accepted;
  }

  /** Tells whether a tree is complete, has its inner nodes first, and agrees with the table. */
  /*@
  normal_behavior
    requires d >= 1;
    old \bigint up = snapshot(parents); old \bigint edge = snapshot(letters); old int n = parents.length;
    ensures \result ==> letters.length == n && 1 <= inner <= n && isComplete(up, edge, n, d);
    ensures \result ==> (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= inner));
    ensures \result ==> isChildTable(snapshot(table), up, edge, n, d, inner);
  @*/
  static /*@ pure @*/ boolean isListed(
      int[] parents, int[] letters, int[] table, int d, int inner) {
    boolean accepted =
        letters.length == parents.length
            && inner >= 1
            && inner <= parents.length
            && Cells.fill(table.length, inner, d)
            && nodesAreInTable(parents, letters, table, d, inner)
            && tableHoldsChildren(parents, letters, table, d, inner);
    /*@ ghost boolean complete = accepted
    && listedTreeIsComplete(snapshot(table), snapshot(parents), snapshot(letters), parents.length, d, inner); @*/
    return accepted;
  }

  /*@
  private normal_behavior
    requires letters.length == parents.length && parents.length >= 1 && table.length == cell(inner, d, 0);
    old \bigint up = snapshot(parents); old \bigint edge = snapshot(letters); old \bigint t = snapshot(table);
    ensures \result ==> (\forall \bigint v; 0 < v < parents.length; isInTable(t, up, edge, d, inner, v));
  @*/
  private static /*@ pure @*/ boolean nodesAreInTable(
      int[] parents, int[] letters, int[] table, int d, int inner) {
    /*@ ghost \bigint ups = snapshot(parents); ghost \bigint edges = snapshot(letters); @*/
    /*@ ghost \bigint ts = snapshot(table); @*/
    /*@
    maintaining 1 <= node <= parents.length;
    maintaining (\forall \bigint v; 0 < v < node; isInTable(ts, ups, edges, d, inner, v));
    decreases parents.length - node;
    @*/
    for (int node = 1; node < parents.length; node++) {
      int parent = parents[node];
      int letter = letters[node];
      if (parent < 0 || parent >= Math.min(node, inner) || letter < 0 || letter >= d) {
        return false;
      }
      int slot = Cells.index(parent, d, letter, inner);
      if (table[slot] != node) {
        return false;
      }
      /*@ assert parent == at(ups, node) && letter == at(edges, node) && at(ts, slot) == node; @*/
      /*@ assert isInTable(ts, ups, edges, d, inner, node); @*/
    }
    return true;
  }

  /*@
  private normal_behavior
    requires letters.length == parents.length && inner >= 0 && d >= 1 && table.length == cell(inner, d, 0);
    ensures \result ==> isChildTable(snapshot(table), snapshot(parents), snapshot(letters), parents.length, d, inner);
  @*/
  private static /*@ pure @*/ boolean tableHoldsChildren(
      int[] parents, int[] letters, int[] table, int d, int inner) {
    /*@ ghost \bigint up = snapshot(parents); ghost \bigint edge = snapshot(letters); @*/
    /*@ ghost \bigint t = snapshot(table); @*/
    /*@
    maintaining 0 <= node <= inner && isChildTable(t, up, edge, parents.length, d, node);
    decreases inner - node;
    @*/
    for (int node = 0; node < inner; node++) {
      /*@
      maintaining 0 <= letter <= d && (\forall \bigint a; 0 <= a < letter; 0 < at(t, cell(node, d, a)) < parents.length
          && at(up, at(t, cell(node, d, a))) == node && at(edge, at(t, cell(node, d, a))) == a);
      decreases d - letter;
      @*/
      for (int letter = 0; letter < d; letter++) {
        int child = table[Cells.index(node, d, letter, inner)];
        /*@ assert child == at(t, cell(node, d, letter)); @*/
        if (child < 1
            || child >= parents.length
            || parents[child] != node
            || letters[child] != letter) {
          return false;
        }
      }
    }
    return true;
  }

  /*@
  private normal_behavior
    requires 1 <= count <= first.length && count <= second.length;
    ensures \result ==> (\forall \bigint v; 0 < v < count; at(snapshot(first), v) == at(snapshot(second), v));
  @*/
  private static /*@ pure @*/ boolean agreeBelow(int[] first, int[] second, int count) {
    /*@ ghost \bigint a = snapshot(first); ghost \bigint b = snapshot(second); @*/
    /*@
    maintaining 1 <= node <= count && (\forall \bigint v; 0 < v < node; at(a, v) == at(b, v));
    decreases count - node;
    @*/
    for (int node = 1; node < count; node++) {
      if (first[node] != second[node]) {
        return false;
      }
    }
    return true;
  }
}
