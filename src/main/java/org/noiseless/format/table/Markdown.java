package org.noiseless.format.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes Markdown's emphasis, code spans and escapes off a cell. */
final class Markdown {
  private static final Pattern CODE = Pattern.compile("`([^`]++)`|`` (.+) ``|<code>(.+)</code>");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*{1,3}+|_{1,3}+|\\$)(.+)\\1");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");
  private static final Pattern BOLD = Pattern.compile("(\\*\\*|__)(.+)\\1");

  private Markdown() {}

  static String plain(String cell) {
    Matcher emphasis = EMPHASIS.matcher(cell);
    String text = emphasis.matches() ? emphasis.group(2) : cell;
    Matcher code = CODE.matcher(text);
    return code.matches()
        ? code.replaceFirst("$1$2$3").replace("\\|", "|")
        : ESCAPE.matcher(text).replaceAll("$1");
  }

  /** Bold type sets a total apart from a symbol that happens to be the word "total". */
  static boolean isBoldTotal(String cell) {
    Matcher bold = BOLD.matcher(cell.strip());
    return bold.matches() && Totals.isLabel(bold.group(2));
  }
}
