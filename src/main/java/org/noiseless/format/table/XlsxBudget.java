package org.noiseless.format.table;

/**
 * Counts what a workbook keeps in memory, so that one too large is refused before the heap fills.
 */
final class XlsxBudget {
  private static final int BYTES_PER_CELL = 48;
  private static final int BYTES_PER_CHAR = 4;

  private long left;

  XlsxBudget(long bytes) {
    this.left = bytes;
  }

  static XlsxBudget forThisHeap() {
    return new XlsxBudget(Runtime.getRuntime().maxMemory() / 2);
  }

  /** Returns the text, having counted it. */
  String keep(String text, Origin origin) {
    left -= BYTES_PER_CELL + (long) BYTES_PER_CHAR * text.length();
    if (left < 0) {
      throw origin.error(
          "the workbook expands past half of Java's memory; save the sheet as CSV, or raise -Xmx");
    }
    return text;
  }
}
