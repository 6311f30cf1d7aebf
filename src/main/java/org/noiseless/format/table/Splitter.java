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
  private final Cells cells;
  private int at;
  private boolean rowHasText;
  private int badQuoteRow;

  private Splitter(String text, char delimiter) {
    this.cells = new Cells(text);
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
    int from = afterSpaces(cell, 0, cell.length());
    return cell.substring(from, beforeSpaces(cell, from, cell.length()));
  }

  private static int afterSpaces(String text, int from, int to) {
    int start = from;
    while (start < to && isSpace(text.charAt(start))) {
      start++;
    }
    return start;
  }

  private static int beforeSpaces(String text, int from, int to) {
    int end = to;
    while (from < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return end;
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
    boolean opensQuote = charAt(start) == '"';
    if (opensQuote && readQuoted(start + 1)) {
      return true;
    }
    int end = start;
    while (!endsCell(end)) {
      end++;
    }
    int from = afterSpaces(text, start, end);
    int to = beforeSpaces(text, from, end);
    if (from == to) {
      cells.add(delimiter == SPACES ? start : at, end);
    } else {
      cells.add(from, to);
      rowHasText = true;
    }
    at = end;
    return !opensQuote || to - from == 1;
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
    char c = charAt(index);
    return c == delimiter || isLineEnd(c) || (c == '\t' && delimiter == SPACES);
  }

  private boolean endsRow(int index) {
    return isLineEnd(charAt(index));
  }

  /** The end of the text reads as a line end. */
  private char charAt(int index) {
    return index == text.length() ? '\n' : text.charAt(index);
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
