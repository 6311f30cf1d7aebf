package org.noiseless.format;

/** Makes a user's text safe to print: it can neither steer a terminal nor start a new line. */
public final class PlainText {
  private PlainText() {}

  /** Returns the text with each control or invisible character written as an escape. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints().forEach(point -> append(safe, point));
    return safe.toString();
  }

  /**
   * Returns a symbol as a person can see it: escaped, and in quotes if it would not stand alone.
   */
  public static String symbol(String symbol) {
    boolean bare =
        !symbol.isEmpty()
            && symbol.chars().noneMatch(c -> Character.isSpaceChar(c) || c == '"' || c == '\\');
    return bare
        ? escape(symbol)
        : '"' + escape(symbol.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Returns the text escaped, and fit for the content or a quoted attribute of HTML or XML. */
  public static String markup(String text) {
    return escape(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static void append(StringBuilder safe, int point) {
    switch (point) {
      case '\n' -> safe.append("\\n");
      case '\r' -> safe.append("\\r");
      case '\t' -> safe.append("\\t");
      default -> {
        if (isInvisible(point)) {
          // Four digits each, as in JSON, so that a digit after the escape is not taken for its
          // own.
          for (char unit : Character.toChars(point)) {
            safe.append(String.format("\\u%04x", (int) unit));
          }
        } else {
          safe.appendCodePoint(point);
        }
      }
    }
  }

  private static boolean isInvisible(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }
}
