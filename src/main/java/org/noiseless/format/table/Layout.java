package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a delimited file is laid out, judged from its first rows. Indexes count the rows that are not
 * empty.
 *
 * @param start the index of the header, or of the first data row if there is no header
 * @param startNumber the number by which the user knows that row
 */
record Layout(char delimiter, int start, int startNumber, boolean hasHeader) {
  private static final int SAMPLE_ROWS = 40;

  /** In order of trust: a comma or a space is often part of a cell, and a tab seldom is. */
  private static final List<Character> MARKS = List.of('\t', ';', ',', '|');

  private static final List<Character> GAPS = List.of(Splitter.SPACES, Splitter.NONE);

  /** Finds the layout, or nothing if the text has no rows. */
  static Optional<Layout> of(String text) {
    return byHeadings(text, MARKS)
        .or(() -> byHeadings(text, GAPS))
        .or(() -> byNumbers(text, MARKS))
        .or(() -> byNumbers(text, GAPS));
  }

  /** Finds the row without a number that has the most known headings. */
  private static Optional<Layout> byHeadings(String text, List<Character> delimiters) {
    Layout best = null;
    long mostNames = 0;
    for (char delimiter : delimiters) {
      Cells sample = Splitter.sample(text, delimiter, SAMPLE_ROWS);
      for (int row = 0; row < sample.rowCount(); row++) {
        List<String> cells = sample.row(row);
        long names = hasNumber(cells) ? 0 : cells.stream().filter(Column::isKnown).count();
        // A title such as "Symbol frequency" ties with the header below it. One name may be data.
        boolean belowTitle =
            names == mostNames && names > 1 && best != null && best.delimiter == delimiter;
        if ((names > mostNames || belowTitle)
            && (sample.width(row) > 1 || delimiter == Splitter.NONE)
            && splits(sample, row + 1, delimiter)) {
          best = new Layout(delimiter, row, sample.number(row), true);
          mostNames = names;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static Optional<Layout> byNumbers(String text, List<Character> delimiters) {
    for (char delimiter : delimiters) {
      Cells sample = Splitter.sample(text, delimiter, SAMPLE_ROWS);
      if (sample.rowCount() > 0 && splits(sample, 0, delimiter)) {
        return Optional.of(byNumbers(sample, delimiter));
      }
    }
    return Optional.empty();
  }

  /** Returns whether the delimiter divides at least half of the rows from this one on. */
  private static boolean splits(Cells sample, int from, char delimiter) {
    long divided =
        IntStream.range(from, sample.rowCount()).filter(r -> sample.width(r) > 1).count();
    return delimiter == Splitter.NONE || 2 * divided >= sample.rowCount() - from;
  }

  /** Takes the data to start at the first row that ends in a number and is no row of labels. */
  private static Layout byNumbers(Cells sample, char delimiter) {
    for (int row = 0; row < sample.rowCount(); row++) {
      List<String> cells = sample.row(row);
      if (Numbers.looksNumeric(cells.get(cells.size() - 1))) {
        int next = Math.min(row + 1, sample.rowCount() - 1);
        if (firstFilled(cells) > firstFilled(sample.row(next))) {
          return new Layout(delimiter, row, sample.number(row), true);
        }
        boolean header = row > 0 && (sample.filledWidth(row - 1) > 1 || cells.size() == 1);
        int start = header ? row - 1 : row;
        return new Layout(delimiter, start, sample.number(start), header);
      }
    }
    return new Layout(delimiter, 0, sample.number(0), false);
  }

  private static long firstFilled(List<String> cells) {
    return cells.stream().takeWhile(String::isEmpty).count();
  }

  private static boolean hasNumber(List<String> cells) {
    return cells.stream().anyMatch(Numbers::looksNumeric);
  }
}
