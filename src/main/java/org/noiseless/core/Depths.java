package org.noiseless.core;

/*@
model import static proofs.lemmas.WordPrefixes.scaleKeepsOrder;
model import static proofs.symbol.lemmas.LevelLowerBound.*;
model import static proofs.symbol.lemmas.PackageMergeLevels.*;
model import static proofs.symbol.lemmas.QueueMerging.*;
model import static spec.Limits.*;
model import static spec.Sequences.*;
@*/

/** The steps of Huffman's construction and package-merge that do not look at weights. */
final class Depths {
  private Depths() {}

  /** Returns the fewest inner nodes of a tree with room for the leaves. */
  /*@
  normal_behavior
    requires leaves >= 2 && radix >= 2;
    ensures 1 <= \result < leaves && leaves <= (radix - 1) * \result + 1 <= leaves + radix - 2;
  @*/
  static /*@ pure @*/ int innerNodes(int leaves, int radix) {
    return (leaves - 2) / (radix - 1) + 1;
  }

  /** Returns how many places for leaves stay empty in that tree. */
  /*@
  normal_behavior
    requires countFits(leaves) && radixFits(radix);
    requires 1 <= inner < leaves && leaves <= (radix - 1) * inner + 1 <= leaves + radix - 2;
    ensures isShape(radix, \result, leaves, inner);
  @*/
  static /*@ pure @*/ int padding(int leaves, int radix, int inner) {
    return (radix - 1) * inner + 1 - leaves;
  }

  /** Returns how many items the first 0, 1, 2, ... nodes hold, for all the nodes that they fill. */
  /*@
  normal_behavior
    requires radixFits(radix) && 0 <= padding < radix && 0 <= items <= 1000000000;
    ensures 1 <= \result.length && \result[0] == 0;
    ensures (\forall int j; 0 <= j < \result.length; 0 <= \result[j] <= items);
    ensures areEnds(radix, padding, items, snapshot(\result), \result.length - 1);
  @*/
  static /*@ pure @*/ int[] nodeEnds(int items, int radix, int padding) {
    int count = quotient(items + padding, radix);
    int[] ends = new int[count + 1];
    int end = -padding;
    /*@
    maintaining 0 <= i <= count && end == radix * i - padding && -padding <= end && ends[0] == 0;
    maintaining (\forall int j; 1 <= j <= i; ends[j] == radix * j - padding && 0 <= ends[j] <= items);
    decreases count - i;
    @*/
    for (int i = 0; i < count; i++) {
      /*@ ghost boolean fits = scaleKeepsOrder(i + 1, count, radix); @*/
      end += radix;
      ends[i + 1] = end;
    }
    /*@ ghost boolean shown = reveal(0); @*/
    return ends;
  }

  /** Returns the entries at the given places. */
  /*@
  normal_behavior
    requires (\forall int j; 0 <= j < places.length; 0 <= places[j] < entries.length);
    ensures \result.length == places.length;
    ensures (\forall int j; 0 <= j < places.length; \result[j] == entries[places[j]]);
  @*/
  static /*@ pure @*/ int[] select(int[] entries, int[] places) {
    int[] selected = new int[places.length];
    /*@
    maintaining 0 <= i <= places.length && (\forall int j; 0 <= j < i; selected[j] == entries[places[j]]);
    decreases places.length - i;
    @*/
    for (int i = 0; i < places.length; i++) {
      selected[i] = entries[places[i]];
    }
    return selected;
  }

  /**
   * Returns {@code size} rows: the old ones past {@code place}, and the new one up to it. A copy,
   * because a write would cost the prover what it knows of the other rows.
   */
  /*@
  normal_behavior
    requires 0 <= place < size && (place == size - 1 || rows.length == size);
    requires \nonnullelements(rows);
    ensures \result.length == size;
    ensures (\forall int d; 0 <= d < size; \result[d] != null && \result[d] == (d > place ? rows[d] : row));
  @*/
  static /*@ pure @*/ int[][] withRow(int[][] rows, int size, int place, int[] row) {
    int[][] copy = new int[size][];
    /*@
    maintaining 0 <= i <= size && (\forall int d; 0 <= d < i; copy[d] == (d > place ? rows[d] : row));
    decreases size - i;
    @*/
    for (int i = 0; i < size; i++) {
      copy[i] = i > place ? rows[i] : row;
    }
    return copy;
  }

  /** Returns the depths with the first {@code count} of them set to a new one. */
  /*@
  normal_behavior
    ensures \result.length == depths.length;
    ensures (\forall int k; 0 <= k < depths.length; \result[k] == (k < count ? depth : depths[k]));
  @*/
  static /*@ pure @*/ int[] deepen(int[] depths, int count, int depth) {
    int[] deeper = new int[depths.length];
    /*@
    maintaining 0 <= i <= depths.length && (\forall int k; 0 <= k < i; deeper[k] == (k < count ? depth : depths[k]));
    decreases depths.length - i;
    @*/
    for (int i = 0; i < depths.length; i++) {
      deeper[i] = i < count ? depth : depths[i];
    }
    return deeper;
  }

  /*@
  private normal_behavior
    requires dividend >= 0 && divisor >= 1;
    ensures 0 <= \result <= dividend && divisor * \result <= dividend < divisor * (\result + 1);
  @*/
  private static /*@ pure @*/ int quotient(int dividend, int divisor) {
    return dividend / divisor;
  }
}
