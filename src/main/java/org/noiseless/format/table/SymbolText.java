package org.noiseless.format.table;

import java.util.regex.Pattern;
import org.noiseless.format.PlainText;

/** Keeps users' text as text in a spreadsheet and in a message. */
final class SymbolText {
  private static final int SHOWN = 40;
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern HARMLESS = Pattern.compile("(?s).|-\\d++");

  private SymbolText() {}

  /** Puts an apostrophe before text that a spreadsheet would run, or that looks guarded. */
  static String guard(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** Undoes {@link #guard}. */
  static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  private static boolean needsGuard(String text) {
    int start = 0;
    while (text.startsWith("'", start)) {
      start++;
    }
    return start < text.length()
        && FORMULA_STARTS.indexOf(text.charAt(start)) != -1
        && !HARMLESS.matcher(text.substring(start)).matches();
  }

  /** Quotes text for a one-line message, shortened and with control characters spelled out. */
  static String show(String text) {
    String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
    return '"' + PlainText.escape(shown) + '"';
  }
}
