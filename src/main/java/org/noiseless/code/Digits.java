package org.noiseless.code;

import java.util.Locale;
import org.noiseless.exact.Limits;

/**
 * Strings of digits as text. Up to radix 36 a digit is one of 0-9 and a-z, as in {@code 0a7}. Above
 * that, digits are decimal numbers joined by dots, as in {@code 0.255.7}.
 */
public final class Digits {
  private Digits() {}

  /**
   * Reads digits. Letters may be of either case, and empty text has no digits.
   *
   * @throws IllegalArgumentException naming the first place that holds no digit of this radix
   */
  public static int[] parse(String text, int radix) {
    if (Limits.checkRadix(radix) > Character.MAX_RADIX && !text.isEmpty()) {
      return parseDotted(text, radix);
    }
    int[] digits = new int[text.length()];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = digitAt(text, i, radix, radix);
    }
    return digits;
  }

  /**
   * Writes digits as {@link #parse} reads them.
   *
   * @throws IllegalArgumentException if a digit is outside the radix
   */
  public static String format(int[] digits, int radix) {
    checkBelow("digit", digits, Limits.checkRadix(radix));
    StringBuilder text = new StringBuilder(digits.length);
    for (int digit : digits) {
      if (radix <= Character.MAX_RADIX) {
        text.append(Character.forDigit(digit, radix));
      } else {
        text.append(text.isEmpty() ? "" : ".").append(digit);
      }
    }
    return text.toString();
  }

  /** Refuses the first entry that is not from 0 to {@code bound - 1}; positions count from 1. */
  static void checkBelow(String what, int[] entries, int bound) {
    for (int i = 0; i < entries.length; i++) {
      if (entries[i] < 0 || entries[i] >= bound) {
        throw new IllegalArgumentException(
            "the "
                + what
                + " at position "
                + (i + 1)
                + " must be from 0 to "
                + (bound - 1)
                + ", not "
                + entries[i]);
      }
    }
  }

  private static int[] parseDotted(String text, int radix) {
    int[] digits = new int[(int) text.chars().filter(c -> c == '.').count() + 1];
    int at = 0;
    for (int i = 0; i < digits.length; i++) {
      int start = at;
      for (; at < text.length() && text.charAt(at) != '.'; at++) {
        digits[i] = Math.min(radix, 10 * digits[i] + digitAt(text, at, 10, radix));
      }
      if (at == start || digits[i] == radix) {
        throw new IllegalArgumentException(
            "the digit at position "
                + (i + 1)
                + " must be a number from 0 to "
                + (radix - 1)
                + " (digits of radix "
                + radix
                + " are joined by dots)");
      }
      at++;
    }
    return digits;
  }

  private static int digitAt(String text, int at, int base, int radix) {
    int c = text.codePointAt(at);
    // Character.digit also knows the digits of other scripts.
    boolean visibleAscii = c >= ' ' && c <= '~';
    int digit = visibleAscii ? Character.digit(c, base) : -1;
    if (digit < 0) {
      String shown = visibleAscii ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
      throw new IllegalArgumentException(
          "character " + (at + 1) + ", " + shown + ", is not a digit of radix " + radix);
    }
    return digit;
  }
}
