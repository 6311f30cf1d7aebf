package org.noiseless.code;

import org.noiseless.core.CheckDigit;
import org.noiseless.exact.Backed;
import org.noiseless.exact.Basis;

/**
 * The ISBN-10 check, which finds every single wrong digit and every swap of two unequal digits.
 * Spaces, hyphens and dashes between the digits are ignored.
 */
public final class Isbn {
  private static final String DIGITS = "0123456789X";

  private Isbn() {}

  /**
   * Returns the check digit, 0 to 9 or X, that the first nine digits call for.
   *
   * @throws IllegalArgumentException unless the text has nine digits or is a well-formed ISBN-10
   */
  public static char checkDigit(String text) {
    return DIGITS.charAt(CheckDigit.tenth(values(digits(text))));
  }

  /**
   * Returns whether the ten digits pass the check.
   *
   * @throws IllegalArgumentException unless the text has nine digits and then a digit or X
   */
  public static boolean isValid(String text) {
    return check(text).value();
  }

  /** Returns what {@link #isValid} does, with what that and the {@link #checkDigit} rest on. */
  public static Backed<Boolean> check(String text) {
    String digits = digits(text);
    if (digits.length() < 10) {
      throw new IllegalArgumentException("the tenth digit, the check digit, is missing");
    }
    return new Backed<>(CheckDigit.passes(values(digits)), Basis.PROVED);
  }

  /**
   * Returns the nine or ten digits alone, with a capital X.
   *
   * @throws IllegalArgumentException if there are more or fewer, or one is not a digit
   */
  public static String digits(String text) {
    String digits = text.replaceAll("[\\s\\p{Zs}\\p{Pd}]", "").replace('x', 'X');
    if (!digits.matches("[0-9X]*+")) {
      throw new IllegalArgumentException(
          "an ISBN-10 has only digits, hyphens, spaces and a last X");
    }
    if (digits.length() < 9 || digits.length() > 10) {
      throw new IllegalArgumentException(
          "an ISBN-10 has 10 digits, or 9 without its check digit, not " + digits.length());
    }
    if (digits.substring(0, 9).contains("X")) {
      throw new IllegalArgumentException("only the tenth digit of an ISBN-10 can be X");
    }
    return digits;
  }

  private static int[] values(String digits) {
    return digits.chars().map(DIGITS::indexOf).toArray();
  }
}
