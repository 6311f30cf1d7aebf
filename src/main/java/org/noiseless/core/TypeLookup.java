package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.Slices.*;
model import static proofs.typical.lemmas.TypeMoves.*;
model import static spec.Amounts.*;
model import static spec.Codes.*;
model import static spec.FlatTables.*;
model import static spec.Sequences.*;
model import static spec.TypeCounting.*;
@*/

/**
 * Checks that a table has every type, with its true size and weight, and finds a block's row in it.
 *
 * <p>The table {@code types} has a row of counts for each type, as {@link TypeRanks} takes them.
 * The table {@code moves} has a column for each group, which names the type that has one symbol
 * moved from group 0 to that group. Every type is some moves away from the one with only group 0.
 */
public final class TypeLookup {
  private TypeLookup() {}

  /** Tells whether the row {@code first} has n symbols from group 0, and every move is right. */
  /*@
  public normal_behavior
    requires \nonnullelements(sizes) && \nonnullelements(weights) && \nonnullelements(symbolWeights);
    old int rows = sizes.length; old \bigint kinds = starts.length - 1;
    requires weights.length == rows && kinds >= 1 && types.length == cell(rows, kinds + 1, 0);
    requires (\forall int k; 0 <= k < kinds; 0 <= starts[k] < symbolWeights.length);
    old \bigint ts = rowsOf(snapshot(types), rows, kinds + 1); old \bigint ss = snapshot(starts);
    old \bigint zs = snapshot(sizes); old \bigint each = snapshot(weights); old \bigint w = snapshot(symbolWeights);
    requires moves.length == cell(rows, kinds, 0) && n >= 0;
    ensures \result == listsEveryType(ts, rowsOf(snapshot(moves), rows, kinds), zs, each, rows, first, ss, kinds, w, n);
  @*/
  public static /*@ pure @*/ boolean hasEveryType(
      int[] types,
      int[] moves,
      BigInteger[] sizes,
      BigInteger[] weights,
      int[] starts,
      BigInteger[] symbolWeights,
      int first,
      int n) {
    if (first < 0
        || first >= sizes.length
        || !isFirst(types, sizes, weights, starts, symbolWeights, first, n)) {
      return false;
    }
    /*@ ghost \bigint all = rowsOf(snapshot(types), sizes.length, starts.length); @*/
    /*@ ghost \bigint s = snapshot(starts); ghost \bigint z = snapshot(sizes); @*/
    /*@ ghost \bigint e = snapshot(weights); ghost \bigint v = snapshot(symbolWeights); @*/
    /*@ ghost \bigint links = rowsOf(snapshot(moves), sizes.length, starts.length - 1); @*/
    /*@
    maintaining 0 <= row <= sizes.length;
    maintaining (\forall \bigint t; 0 <= t < row; hasMoves(all, links, z, e, sizes.length, s, starts.length - 1, v, t));
    decreases sizes.length - row;
    @*/
    for (int row = 0; row < sizes.length; row++) {
      if (!movesAreRight(types, moves, sizes, weights, starts, symbolWeights, row)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the row that one move for each symbol leads to. */
  /*@
  public normal_behavior
    requires moves.length == cell(rows, kinds, 0) && 0 <= first < rows;
    old \bigint x = snapshot(block); old \bigint gs = snapshot(groups);
    requires isMessage(x, block.length, groups.length) && isMessage(gs, groups.length, kinds);
    old \bigint links = rowsOf(snapshot(moves), rows, kinds);
    requires areInTable(links, rows, kinds);
    ensures 0 <= \result < rows && \result == rowAfter(links, first, gs, x, block.length);
  @*/
  public static /*@ pure @*/ int rowOf(
      int[] block, int[] groups, int[] moves, int rows, int kinds, int first) {
    /*@ ghost \bigint xs = snapshot(block); ghost \bigint g = snapshot(groups); @*/
    /*@ ghost \bigint all = rowsOf(snapshot(moves), rows, kinds); @*/
    /*@ ghost boolean base = unfoldRowAfter(all, first, g, xs, 0); @*/
    int row = first;
    /*@
    maintaining 0 <= i <= block.length && 0 <= row < rows && row == rowAfter(all, first, g, xs, i);
    decreases block.length - i;
    @*/
    for (int i = 0; i < block.length; i++) {
      /*@ assert block[i] == at(xs, i) && groups[block[i]] == at(g, at(xs, i)); @*/
      /*@ ghost boolean step = unfoldRowAfter(all, first, g, xs, i + 1); @*/
      row = Cells.entry(moves, rows, kinds, row, groups[block[i]]);
    }
    return row;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(sizes) && \nonnullelements(weights) && \nonnullelements(symbolWeights);
    old int rows = sizes.length; old \bigint kinds = starts.length - 1;
    requires weights.length == rows && kinds >= 1 && types.length == cell(rows, kinds + 1, 0);
    requires (\forall int k; 0 <= k < kinds; 0 <= starts[k] < symbolWeights.length);
    old \bigint ts = rowsOf(snapshot(types), rows, kinds + 1); old \bigint ss = snapshot(starts);
    old \bigint zs = snapshot(sizes); old \bigint each = snapshot(weights); old \bigint w = snapshot(symbolWeights);
    requires 0 <= first < rows && n >= 0;
    ensures \result == isFirstType(ts, zs, each, ss, kinds, w, n, first);
  @*/
  private static /*@ pure @*/ boolean isFirst(
      int[] types,
      BigInteger[] sizes,
      BigInteger[] weights,
      int[] starts,
      BigInteger[] symbolWeights,
      int first,
      int n) {
    /*@ ghost \bigint all = rowsOf(snapshot(types), sizes.length, starts.length); @*/
    /*@ ghost \bigint s = snapshot(starts); ghost \bigint z = snapshot(sizes); @*/
    /*@ ghost \bigint e = snapshot(weights); ghost \bigint v = snapshot(symbolWeights); @*/
    /*@ ghost boolean meaning = unfoldFirstType(all, z, e, s, starts.length - 1, v, n, first); @*/
    /*@
    maintaining 0 <= g <= starts.length && (\forall \bigint k; 0 <= k < g; at(at(all, first), k) == (k == 0 ? 0 : n));
    decreases starts.length - g;
    @*/
    for (int g = 0; g < starts.length; g++) {
      if (Cells.entry(types, sizes.length, starts.length, first, g) != (g == 0 ? 0 : n)) {
        return false;
      }
    }
    /*@ assert starts[0] < symbolWeights.length && starts[1] == at(s, 1) && symbolWeights[0].value == at(v, 0); @*/
    /*@ assert sizes[first].value == at(z, first) && weights[first].value == at(e, first); @*/
    return sizes[first].compareTo(Numerals.raise(starts[1], n)) == 0
        && weights[first].compareTo(Numerals.raiseAny(symbolWeights[0], n)) == 0;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(sizes) && \nonnullelements(weights) && \nonnullelements(symbolWeights);
    old int rows = sizes.length; old \bigint kinds = starts.length - 1;
    requires weights.length == rows && kinds >= 1 && types.length == cell(rows, kinds + 1, 0);
    requires (\forall int k; 0 <= k < kinds; 0 <= starts[k] < symbolWeights.length);
    old \bigint ts = rowsOf(snapshot(types), rows, kinds + 1); old \bigint ss = snapshot(starts);
    old \bigint zs = snapshot(sizes); old \bigint each = snapshot(weights); old \bigint w = snapshot(symbolWeights);
    requires moves.length == cell(rows, kinds, 0) && 0 <= row < rows;
    ensures \result == hasMoves(ts, rowsOf(snapshot(moves), rows, kinds), zs, each, rows, ss, kinds, w, row);
  @*/
  private static /*@ pure @*/ boolean movesAreRight(
      int[] types,
      int[] moves,
      BigInteger[] sizes,
      BigInteger[] weights,
      int[] starts,
      BigInteger[] symbolWeights,
      int row) {
    int count = sizes.length;
    int groups = starts.length - 1;
    /*@ ghost \bigint all = rowsOf(snapshot(types), sizes.length, starts.length); @*/
    /*@ ghost \bigint s = snapshot(starts); ghost \bigint z = snapshot(sizes); @*/
    /*@ ghost \bigint e = snapshot(weights); ghost \bigint v = snapshot(symbolWeights); @*/
    /*@ ghost \bigint links = rowsOf(snapshot(moves), count, groups); @*/
    /*@ ghost boolean meaning = unfoldHasMoves(all, links, z, e, count, s, groups, v, row); @*/
    boolean canMove = Cells.entry(types, count, starts.length, row, 1) > 0;
    /*@
    maintaining 0 <= g <= groups && (\forall \bigint k; 0 <= k < g; 0 <= at(at(links, row), k) < count
        && (!canMove || isMove(all, z, e, s, groups, v, row, k, at(at(links, row), k))));
    decreases groups - g;
    @*/
    for (int g = 0; g < groups; g++) {
      int next = Cells.entry(moves, count, groups, row, g);
      if (next < 0
          || next >= count
          || (canMove && !isRight(types, sizes, weights, starts, symbolWeights, row, g, next))) {
        return false;
      }
    }
    return true;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(sizes) && \nonnullelements(weights) && \nonnullelements(symbolWeights);
    old int rows = sizes.length; old \bigint kinds = starts.length - 1;
    requires weights.length == rows && kinds >= 1 && types.length == cell(rows, kinds + 1, 0);
    requires (\forall int k; 0 <= k < kinds; 0 <= starts[k] < symbolWeights.length);
    old \bigint ts = rowsOf(snapshot(types), rows, kinds + 1); old \bigint ss = snapshot(starts);
    old \bigint zs = snapshot(sizes); old \bigint each = snapshot(weights); old \bigint w = snapshot(symbolWeights);
    requires 0 <= row < rows && 0 <= next < rows && 0 <= g < kinds;
    ensures \result == isMove(ts, zs, each, ss, kinds, w, row, g, next);
  @*/
  private static /*@ pure @*/ boolean isRight(
      int[] types,
      BigInteger[] sizes,
      BigInteger[] weights,
      int[] starts,
      BigInteger[] symbolWeights,
      int row,
      int g,
      int next) {
    int count = sizes.length;
    int width = starts.length;
    /*@ ghost \bigint all = rowsOf(snapshot(types), sizes.length, starts.length); @*/
    /*@ ghost \bigint s = snapshot(starts); ghost \bigint z = snapshot(sizes); @*/
    /*@ ghost \bigint e = snapshot(weights); ghost \bigint v = snapshot(symbolWeights); @*/
    /*@ assert starts[g] == at(s, g) && starts[g + 1] == at(s, g + 1) && starts[1] == at(s, 1); @*/
    /*@ assert symbolWeights[starts[g]].value == at(v, at(s, g)) && symbolWeights[0].value == at(v, 0); @*/
    /*@ assert sizes[row].value == at(z, row) && sizes[next].value == at(z, next); @*/
    /*@ assert weights[row].value == at(e, row) && weights[next].value == at(e, next); @*/
    /*@ ghost boolean meaning = moveInMultiples(all, z, e, s, width - 1, v, row, g, next); @*/
    BigInteger after =
        scaled(
            sizes[next],
            Cells.entry(types, count, width, next, g),
            Cells.entry(types, count, width, next, g + 1),
            0,
            starts[1]);
    BigInteger before =
        scaled(sizes[row], 0, Cells.entry(types, count, width, row, 1), starts[g], starts[g + 1]);
    return countsFall(types, count, width, row, g, next)
        && after.compareTo(before) == 0
        && times(weights[next], symbolWeights[0])
                .compareTo(times(weights[row], symbolWeights[starts[g]]))
            == 0;
  }

  /*@
  private normal_behavior
    requires types.length == cell(count, width, 0) && width >= 0 && 0 <= row < count && 0 <= next < count;
    old \bigint ts = rowsOf(snapshot(types), count, width);
    ensures \result
        == (\forall \bigint k; 0 <= k < width; at(at(ts, next), k) == at(at(ts, row), k) - (0 < k <= g ? 1 : 0));
  @*/
  private static /*@ pure @*/ boolean countsFall(
      int[] types, int count, int width, int row, int g, int next) {
    /*@ ghost \bigint all = rowsOf(snapshot(types), count, width); @*/
    /*@
    maintaining 0 <= h <= width;
    maintaining (\forall \bigint k; 0 <= k < h; at(at(all, next), k) == at(at(all, row), k) - (0 < k <= g ? 1 : 0));
    decreases width - h;
    @*/
    for (int h = 0; h < width; h++) {
      long before = Cells.entry(types, count, width, row, h);
      if (before - Cells.entry(types, count, width, next, h) != (h > 0 && h <= g ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a size times the lengths of two ranges. */
  /*@
  private normal_behavior
    ensures \result.value == multiple(to - from, multiple(high - low, size.value));
  @*/
  private static /*@ pure @*/ BigInteger scaled(
      BigInteger size, int low, int high, int from, int to) {
    BigInteger first = BigInteger.valueOf(high).subtract(BigInteger.valueOf(low));
    BigInteger second = BigInteger.valueOf(to).subtract(BigInteger.valueOf(from));
    return times(times(size, first), second);
  }

  /*@
  private normal_behavior
    ensures \result.value == multiple(factor.value, amount.value);
  @*/
  private static /*@ pure @*/ BigInteger times(BigInteger amount, BigInteger factor) {
    /*@ ghost boolean meaning = unfoldMultiple(factor.value, amount.value); @*/
    return amount.multiply(factor);
  }
}
