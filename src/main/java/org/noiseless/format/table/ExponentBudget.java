package org.noiseless.format.table;

import java.util.concurrent.atomic.AtomicLong;
import org.noiseless.exact.Rational;

/**
 * Reads the numbers of one input, and refuses it once their exponents have expanded to 2^24 bits. A
 * short list of numbers such as 1e99999 would otherwise take minutes and gigabytes to write out.
 */
public final class ExponentBudget {
  /** Beyond its own digits, a number may take the range of a double without being counted. */
  private static final int FREE_BITS = 1100;

  private static final long MAX_EXPANDED_BITS = 1 << 24;

  private final AtomicLong expandedBits = new AtomicLong();

  /** Starts with nothing spent. */
  public ExponentBudget() {}

  /**
   * Does what {@link Rational#parse} does.
   *
   * @throws IllegalArgumentException also if this number overdraws the budget
   */
  public Rational parse(String text) {
    return charge(Rational.parse(text), text);
  }

  /** Returns the value that was read from the text, unless it overdraws the budget. */
  Rational charge(Rational value, String text) {
    long bits = (long) value.numerator().bitLength() + value.denominator().bitLength();
    long expansion = bits - FREE_BITS - 4L * text.length();
    if (expansion > 0 && expandedBits.addAndGet(expansion) > MAX_EXPANDED_BITS) {
      throw new IllegalArgumentException(
          "the exponents so far expand to more than the limit of 2^24 bits");
    }
    return value;
  }
}
