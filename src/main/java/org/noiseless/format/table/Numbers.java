package org.noiseless.format.table;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.noiseless.exact.Rational;

/** Reads numbers with decimal commas, thousands separators and typographic signs and spaces. */
final class Numbers {
  /** The character that a number, or a file, uses before the decimals. */
  enum Mark {
    POINT,
    COMMA,
    UNKNOWN
  }

  /** Any number of so many digits fits a {@code long}. */
  private static final int LONG_DIGITS = 18;

  private static final Pattern NUMERIC =
      Pattern.compile("(?U)[-+]?[.,]?\\d[\\d.,' /]*+([eE][-+]?\\d++)?%?");
  private static final Pattern SPACES = Pattern.compile("[\\h\u200B]++");
  private static final Pattern PADDED_SIGN = Pattern.compile(" ?([/%]) ?");
  private static final Pattern PARTS = Pattern.compile("([-+]?)([\\d.,' ]++)([^/.,' ]*+)");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  /** Groups of three, or of two before the last three as in India, with one kind of separator. */
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([.,' ])(?:\\d{2,3}\\1)*+\\d{3}");

  private Numbers() {}

  /** Returns whether the cell is meant as a number, well formed or not. */
  static boolean looksNumeric(String cell) {
    return isShortInteger(cell) || NUMERIC.matcher(tidy(cell)).matches();
  }

  /** Returns the decimal mark that the cell gives away. */
  static Mark markOf(String cell) {
    Matcher parts = PARTS.matcher(tidy(cell));
    return looksNumeric(cell) && parts.matches() ? markOf(parts) : Mark.UNKNOWN;
  }

  private static Mark markOf(Matcher parts) {
    String digits = parts.group(2);
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (last == -1 || isAmbiguous(parts)) {
      return Mark.UNKNOWN;
    }
    boolean separatesGroups = digits.indexOf(digits.charAt(last)) != last;
    return (digits.charAt(last) == '.') == separatesGroups ? Mark.COMMA : Mark.POINT;
  }

  private static boolean isAmbiguous(Matcher parts) {
    return parts.group(3).isEmpty() && AMBIGUOUS.matcher(parts.group(2)).matches();
  }

  /**
   * Reads the cell exactly.
   *
   * @param fileMark asked only for a number such as 1,234, which can be read in two ways
   * @param pointIsDefault whether 1.234 is a decimal when the file does not show its mark
   */
  static Rational parse(String cell, Supplier<Mark> fileMark, boolean pointIsDefault) {
    String pointed = cell.contains("/") ? cell : cell.replace(',', '.');
    if (isPlain(pointed)) {
      return Rational.parse(pointed);
    }
    if (cell.startsWith("0x")) {
      return Looks.value(cell, 16).map(Rational::of).orElseGet(() -> Rational.parse(cell));
    }
    String text = tidy(cell);
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      return Rational.parse(text);
    }
    String digits = parts.group(2);
    Mark mark = markOf(parts);
    if (isAmbiguous(parts)) {
      mark = fileMark.get();
      if (mark == Mark.UNKNOWN && !(pointIsDefault && digits.contains("."))) {
        throw new IllegalArgumentException(
            "%s is ambiguous; write %s or %s0"
                .formatted(text, text.replaceAll("[.,]", ""), text.replace(',', '.')));
      }
    }
    int point = digits.indexOf(mark == Mark.COMMA ? ',' : '.');
    String whole = point == -1 ? digits : digits.substring(0, point);
    Matcher grouped = GROUPED.matcher(whole);
    if (grouped.matches()) {
      whole = whole.replace(grouped.group(1), "");
    }
    String decimals = point == -1 ? "" : "." + digits.substring(point + 1);
    return Rational.parse(parts.group(1) + whole + decimals + parts.group(3));
  }

  /** Recognises a plain count, which {@link Long#parseLong} reads. */
  static boolean isShortInteger(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty() && cell.length() <= LONG_DIGITS;
  }

  /** Recognises the bulk of a large table, such as 0.25 and 1/3, without a regular expression. */
  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if ("0123456789./%eE+-".indexOf(cell.charAt(i)) == -1) {
        return false;
      }
    }
    int point = cell.indexOf('.');
    boolean mayGroup = point != -1 && point == cell.length() - 4 && !cell.startsWith("0");
    return point == cell.lastIndexOf('.') && !mayGroup;
  }

  private static String tidy(String cell) {
    String text = SPACES.matcher(Splitter.trim(cell)).replaceAll(" ");
    text = text.replace('\u2212', '-').replace('\u2019', '\'').replace('\u2044', '/');
    text = text.replace('．', '.').replace('％', '%');
    return PADDED_SIGN.matcher(text).replaceAll("$1");
  }
}
