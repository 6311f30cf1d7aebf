package org.noiseless.cli.report;

import java.util.List;

/** Aligns rows of cells in columns. */
final class TextTable {
  /** A wider cell spills over instead of padding every other row. */
  private static final int MAX_ALIGNED_WIDTH = 60;

  private TextTable() {}

  static void append(StringBuilder text, List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] =
            Math.max(widths[column], Math.min(width(row.get(column)), MAX_ALIGNED_WIDTH));
      }
    }
    for (List<String> row : rows) {
      int padding = 0;
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        if (!cell.isEmpty()) {
          text.append(" ".repeat(padding)).append(cell);
          padding = 0;
        }
        padding += Math.max(widths[column] - width(cell), 0) + 2;
      }
      text.append('\n');
    }
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
