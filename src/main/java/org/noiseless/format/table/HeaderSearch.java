package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Finds where a table starts, judging from its first rows. */
final class HeaderSearch {
  /** How many rows, not counting empty ones, are searched. */
  static final int ROWS = 40;

  /**
   * The header, or else the first row of data.
   *
   * @param number the number by which the user knows the row
   * @param headings how many known headings the row has
   */
  record Start(int row, int number, boolean isHeader, long headings) {}

  private HeaderSearch() {}

  static Start find(Cells cells, ReadOptions options) {
    return byHeadings(cells, options, row -> true).orElseGet(() -> byNumbers(cells));
  }

  /** Finds the row without a number that has the most headings that are known or picked. */
  static Optional<Start> byHeadings(Cells cells, ReadOptions options, IntPredicate eligible) {
    Optional<Start> best = Optional.empty();
    long most = 0;
    for (int row = 0; row < Math.min(cells.rowCount(), ROWS); row++) {
      List<String> texts = cells.row(row);
      long headings =
          hasNumber(texts)
              ? 0
              : texts.stream()
                  .filter(text -> Column.isKnown(text) || options.columns().names(text))
                  .count();
      // A title such as "Symbol frequency" ties with the header below it. One name may be data.
      if ((headings > most || (headings == most && headings > 1)) && eligible.test(row)) {
        best = Optional.of(new Start(row, cells.number(row), true, headings));
        most = headings;
      }
    }
    return best;
  }

  /** Takes the data to start at the first row that ends in a number and is no row of labels. */
  static Start byNumbers(Cells cells) {
    int rows = Math.min(cells.rowCount(), ROWS);
    for (int row = 0; row < rows; row++) {
      List<String> texts = cells.row(row);
      if (endsInNumber(texts)) {
        if (firstFilled(texts) > firstFilled(cells.row(Math.min(row + 1, rows - 1)))) {
          return new Start(row, cells.number(row), true, 0);
        }
        boolean header = row > 0 && (cells.filledWidth(row - 1) > 1 || texts.size() == 1);
        int start = header ? row - 1 : row;
        return new Start(start, cells.number(start), header, 0);
      }
    }
    return new Start(0, cells.number(0), false, 0);
  }

  static boolean hasNumber(List<String> cells) {
    return cells.stream().anyMatch(Numbers::looksNumeric);
  }

  static boolean endsInNumber(List<String> cells) {
    String last = cells.get(cells.size() - 1);
    return Numbers.looksNumeric(last) || Looks.isPrefixed(last);
  }

  private static long firstFilled(List<String> cells) {
    return cells.stream().takeWhile(String::isEmpty).count();
  }
}
