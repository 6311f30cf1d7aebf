package org.noiseless.format.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Turns a number in a sheet into the text that its author typed. */
final class XlsxNumbers {
  /** What a date becomes. A spreadsheet makes one of 1/2, and its day number is no weight. */
  static final String DATE = "a date";

  /** A spreadsheet keeps this many digits; any more in the file are the noise of floating point. */
  private static final int DIGITS = 15;

  private static final Pattern STORED =
      Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?([eE][-+]?\\d{1,3})?");
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");

  private XlsxNumbers() {}

  /** Returns a format like the one that this number names in every workbook. */
  static String builtIn(String id) {
    if (id.matches("9|10")) {
      return "0%";
    }
    return id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]") ? "d" : "";
  }

  static String text(String stored, String format) {
    String marks = format.isEmpty() ? "" : LITERAL.matcher(format).replaceAll("");
    if (marks.chars().anyMatch(c -> "dmyhsDMYHS".indexOf(c) != -1)) {
      return DATE;
    }
    if ((marks.isEmpty() && stored.length() <= DIGITS && Numbers.isShortInteger(stored))
        || !STORED.matcher(stored).matches()) {
      return stored;
    }
    BigDecimal value = new BigDecimal(stored).round(new MathContext(DIGITS)).stripTrailingZeros();
    if (value.precision() - value.scale() > DIGITS) {
      // The last digits are lost, so this may be a weight but must not pass for a codeword.
      return value.unscaledValue() + "E" + -value.scale();
    }
    if (marks.contains("%")) {
      return value.movePointRight(2).toPlainString() + "%";
    }
    String plain = value.toPlainString();
    return padsWithZeros(format) && Numbers.isShortInteger(plain)
        ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
        : plain;
  }

  static boolean padsWithZeros(String format) {
    return format.startsWith("00") && format.matches("0++");
  }
}
