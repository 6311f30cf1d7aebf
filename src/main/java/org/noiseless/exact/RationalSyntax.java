package org.noiseless.exact;

import java.math.BigDecimal;

/** Reads a number from text, and refuses an absurd one before expanding it. */
final class RationalSyntax {
  private static final int SHOWN_CHARACTERS = 40;

  private RationalSyntax() {}

  static Rational parse(String text) {
    String number = text.strip();
    if (number.endsWith("%")) {
      return decimal(number.substring(0, number.length() - 1), text).dividedBy(Rational.of(100));
    }
    int slash = number.indexOf('/');
    if (slash == -1) {
      return decimal(number, text);
    }
    Rational denominator = decimal(number.substring(slash + 1), text);
    if (denominator.signum() == 0) {
      throw refusal(text, "divides by zero");
    }
    return decimal(number.substring(0, slash), text).dividedBy(denominator);
  }

  private static Rational decimal(String part, String whole) {
    // Room for a sign, "0." and an exponent beside the digits.
    if (part.length() > Limits.MAX_DECIMAL_DIGITS + 20) {
      throw tooLong(whole);
    }
    BigDecimal value;
    try {
      value = new BigDecimal(part.strip());
    } catch (NumberFormatException e) {
      boolean hugeExponent = part.strip().matches("[-+]?\\d+(\\.\\d*)?[eE][-+]?\\d+");
      throw hugeExponent ? tooLong(whole) : refusal(whole, "is not a number");
    }
    long before = (long) value.precision() - value.scale();
    if (Math.max(before, value.scale()) > Limits.MAX_DECIMAL_DIGITS) {
      throw tooLong(whole);
    }
    return Rational.of(value);
  }

  private static IllegalArgumentException tooLong(String text) {
    return refusal(text, "has more than " + Limits.MAX_DECIMAL_DIGITS + " digits");
  }

  private static IllegalArgumentException refusal(String text, String cause) {
    String shown =
        text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
    return new IllegalArgumentException("'" + shown + "' " + cause);
  }
}
