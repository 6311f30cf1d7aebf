package org.noiseless.format.table;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the quoted text of program output and source code. */
final class Quotes {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?s)\\\\(?:x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|U(000\\p{XDigit}{5})|([0-7]{1,3})|(.))");
  private static final String NAMED = "ntrabfv";
  private static final String CONTROLS = "\n\t\r\7\b\f\13";

  private Quotes() {}

  /** Returns what is between quotes of either kind, or the text itself if it has none. */
  static String remove(String text) {
    int last = text.length() - 1;
    boolean quoted =
        last > 1 && "'\"".indexOf(text.charAt(0)) != -1 && text.charAt(last) == text.charAt(0);
    return quoted ? unescape(text.substring(1, last).replace("\"\"", "\"")) : text;
  }

  static String unescape(String text) {
    return text.indexOf('\\') == -1
        ? text
        : ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(meaning(escape)));
  }

  private static String meaning(MatchResult escape) {
    String text = escape.group().substring(1);
    if (escape.group(5) != null) {
      int named = NAMED.indexOf(text);
      return named == -1 ? text : CONTROLS.substring(named, named + 1);
    }
    return Character.toString(
        escape.group(4) == null
            ? Integer.parseInt(text.substring(1), 16)
            : Integer.parseInt(text, 8));
  }
}
