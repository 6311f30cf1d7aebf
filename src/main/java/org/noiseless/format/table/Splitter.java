package org.noiseless.format.table;

/**
 * Splits delimited text into cells. Quoting is that of RFC 4180. Unlike a general CSV parser it
 * trims only unquoted cells and keeps a cell of nothing but spaces, because a space is a symbol.
 */
final class Splitter {
  /** The delimiter that stands for any run of spaces and tabs. */
  static final char SPACES = ' ';

  /** The delimiter of a table with one column. */
  static final char NONE = '\n';

  private final String text;
  private final char delimiter;
  private final Cells cells = new Cells();
  private int at;
  private boolean rowHasText;
  private int badQuoteRow;

  private Splitter(String text, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
  }

  /** Splits off the first rows that are not empty, reading a stray quote as text. */
  static Cells sample(String text, char delimiter, int rows) {
    Splitter splitter = new Splitter(text, delimiter);
    splitter.readRows(rows, 0);
    return splitter.cells;
  }

  /** Splits off all rows that are not empty, and refuses a stray quote below the title. */
  static Cells split(String text, char delimiter, int firstRowNumber, String name) {
    Splitter splitter = new Splitter(text, delimiter);
    splitter.readRows(Integer.MAX_VALUE, firstRowNumber);
    if (splitter.badQuoteRow != 0) {
      throw new IllegalArgumentException(
          name + ", row " + splitter.badQuoteRow + ": a quote is not closed at the end of a cell");
    }
    return splitter.cells;
  }

  /** Removes white space from both ends, the no-break and zero-width kinds included. */
  static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  private void readRows(int limit, int firstRowNumber) {
    for (int row = 1; at < text.length() && cells.rowCount() < limit; row++) {
      rowHasText = false;
      do {
        if (!readCell() && badQuoteRow == 0 && row >= firstRowNumber) {
          badQuoteRow = row;
        }
      } while (skipDelimiter());
      at += text.startsWith("\r\n", at) ? 2 : 1;
      if (rowHasText) {
        cells.endRow(row);
      } else {
        cells.dropRow();
      }
    }
  }

  /** Reads one cell, and returns whether its quotes were in order. */
  private boolean readCell() {
    int start = skipPadding(at);
    boolean opensQuote = text.startsWith("\"", start);
    if (opensQuote && readQuoted(start + 1)) {
      return true;
    }
    int end = start;
    while (!endsCell(end)) {
      end++;
    }
    String raw = text.substring(delimiter == SPACES ? start : at, end);
    String cell = trim(raw);
    rowHasText |= !cell.isEmpty();
    cells.add(cell.isEmpty() ? raw : cell);
    at = end;
    return !opensQuote || cell.length() == 1;
  }

  private boolean readQuoted(int from) {
    int close = text.indexOf('"', from);
    while (close != -1 && text.startsWith("\"", close + 1)) {
      close = text.indexOf('"', close + 2);
    }
    int end = delimiter == SPACES ? close + 1 : skipPadding(close + 1);
    if (close == -1 || !endsCell(end)) {
      return false;
    }
    cells.add(text.substring(from, close).replace("\"\"", "\""));
    rowHasText |= close > from;
    at = end;
    return true;
  }

  private boolean skipDelimiter() {
    if (delimiter == SPACES) {
      at = skipPadding(at);
      return !endsRow(at);
    }
    if (endsRow(at)) {
      return false;
    }
    at++;
    return true;
  }

  private int skipPadding(int from) {
    int end = from;
    while (!endsRow(end) && isPadding(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private boolean isPadding(char c) {
    return c == ' ' || (c == '\t' && delimiter != '\t');
  }

  private boolean endsCell(int index) {
    return endsRow(index)
        || (delimiter == SPACES ? isPadding(text.charAt(index)) : text.charAt(index) == delimiter);
  }

  private boolean endsRow(int index) {
    return index == text.length() || text.charAt(index) == '\n' || text.charAt(index) == '\r';
  }
}
