package org.noiseless.core;

/*@
model import static proofs.lemmas.Slices.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.FlatTables.*;
model import static spec.Sequences.*;
@*/

/** Tables that are held in one array, row after row. */
public final class Cells {
  private Cells() {}

  /** Returns a copy of one row. */
  /*@
  public normal_behavior
    requires table.length == cell(count, width, 0) && 0 <= row < count && width >= 1;
    old \bigint rows = rowsOf(snapshot(table), count, width);
    ensures \fresh(\result) && \result.length == width;
    ensures (\forall int k; 0 <= k < width; \result[k] == at(at(rows, row), k));
  @*/
  public static /*@ pure @*/ int[] row(int[] table, int count, int width, int row) {
    /*@ ghost \bigint flat = snapshot(table); ghost \bigint all = rowsOf(flat, count, width); @*/
    int[] copy = new int[width];
    /*@
    maintaining 0 <= column <= width && (\forall int k; 0 <= k < column; copy[k] == at(at(all, row), k));
    loop_writes column, copy[*];
    decreases width - column;
    @*/
    for (int column = 0; column < width; column++) {
      /*@ ghost boolean same = entryIsCell(all, flat, count, width, row, column); @*/
      copy[column] = table[index(row, width, column, count)];
    }
    return copy;
  }

  /*@
  normal_behavior
    requires table.length == cell(count, width, 0) && 0 <= row < count && 0 <= column < width;
    ensures \result == at(at(rowsOf(snapshot(table), count, width), row), column);
  @*/
  static /*@ pure @*/ int entry(int[] table, int count, int width, int row, int column) {
    /*@ ghost boolean same
    = entryIsCell(rowsOf(snapshot(table), count, width), snapshot(table), count, width, row, column); @*/
    return table[index(row, width, column, count)];
  }

  /*@
  normal_behavior
    requires cell(count, width, 0) <= Integer.MAX_VALUE && 0 <= row < count && 0 <= column < width;
    ensures \result == cell(row, width, column) && 0 <= \result < cell(count, width, 0);
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs the count.
  static /*@ pure @*/ int index(int row, int width, int column, int count) {
    /*@ ghost boolean inside = cellIsInTable(row, width, column, count)
    & unfoldCell(row, width, column) & unfoldCell(row, width, 0); @*/
    return row * width + column;
  }

  /** Tells whether an array of this length is a table of this shape. */
  /*@
  normal_behavior
    requires 0 <= count <= Integer.MAX_VALUE && 0 <= width <= Integer.MAX_VALUE;
    ensures \result == (length == cell(count, width, 0));
  @*/
  static /*@ pure @*/ boolean fill(int length, int count, int width) {
    /*@ ghost boolean fits = unfoldCell(count, width, 0)
    & scaleKeepsOrder(0, count, width) & scaleKeepsOrder(count, Integer.MAX_VALUE, width); @*/
    return (long) count * width == length;
  }
}
