package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of cells, held as ranges of text so that a million rows are not millions of objects. */
final class Cells {
  private final String source;

  /** Cells that the source does not spell out. Their ranges go on from the end of the source. */
  private final StringBuilder added = new StringBuilder();

  private int[] starts = new int[2];
  private int[] ends = new int[2];
  private int[] rowStarts = new int[2];
  private int[] rowNumbers = new int[2];
  private int cellCount;
  private int rowCount;

  Cells(String source) {
    this.source = source;
  }

  /** Adds a range of the source to the open row. */
  void add(int from, int to) {
    starts = put(starts, cellCount, from);
    ends = put(ends, cellCount++, to);
  }

  /** Adds a cell to the open row. */
  void add(String cell) {
    int from = source.length() + added.length();
    added.append(cell);
    add(from, from + cell.length());
  }

  /** Closes the open row, which the user knows by this number. */
  void endRow(int number) {
    rowNumbers = put(rowNumbers, rowCount, number);
    rowStarts = put(rowStarts, ++rowCount, cellCount);
  }

  void addRow(List<String> cells, int number) {
    cells.forEach(this::add);
    endRow(number);
  }

  /** Forgets the open row. */
  void dropRow() {
    cellCount = rowStarts[rowCount];
  }

  int rowCount() {
    return rowCount;
  }

  int number(int row) {
    return rowNumbers[row];
  }

  int width(int row) {
    return rowStarts[row + 1] - rowStarts[row];
  }

  /** Returns the width of the row without the blank cells at its end. */
  int filledWidth(int row) {
    int width = width(row);
    while (width > 1 && get(row, width - 1).isBlank()) {
      width--;
    }
    return width;
  }

  /** Returns the cell, which is empty past the end of the row. */
  String get(int row, int column) {
    if (column >= width(row)) {
      return "";
    }
    int from = starts[rowStarts[row] + column];
    int to = ends[rowStarts[row] + column];
    return from < source.length()
        ? source.substring(from, to)
        : added.substring(from - source.length(), to - source.length());
  }

  /** Returns the cells of the row, without the blank ones at its end. */
  List<String> row(int row) {
    List<String> cells = new ArrayList<>();
    for (int column = 0, width = filledWidth(row); column < width; column++) {
      cells.add(get(row, column));
    }
    return cells;
  }

  /** Returns the cells of the row, joining those that only one space of the source divides. */
  List<String> phrases(int row) {
    List<String> phrases = new ArrayList<>();
    for (int column = 0; column < width(row); column++) {
      int at = rowStarts[row] + column;
      boolean joins =
          column > 0 && starts[at] == ends[at - 1] + 1 && source.startsWith(" ", ends[at - 1]);
      phrases.add((joins ? phrases.remove(phrases.size() - 1) + " " : "") + get(row, column));
    }
    return phrases;
  }

  private static int[] put(int[] array, int index, int value) {
    int[] result = index < array.length ? array : Arrays.copyOf(array, 2 * index);
    result[index] = value;
    return result;
  }
}
