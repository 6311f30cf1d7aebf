package org.noiseless.exact;

/**
 * The sizes past which input is refused, and the checks that refuse it. A later release may raise a
 * limit and never lowers one.
 */
public final class Limits {
  /** The most symbols in one alphabet, blocks included. */
  public static final int MAX_SYMBOLS = 1 << 21;

  /** The largest radix of a code, and the largest base of a logarithm. */
  public static final int MAX_RADIX = 1 << 16;

  /** The most digits in one codeword. */
  public static final int MAX_CODEWORD_LENGTH = 100_000;

  /** The most digits in all the codewords of one code, or in one encoded message. */
  public static final int MAX_TOTAL_DIGITS = 1 << 29;

  /** The most decimal digits in a number that is read or printed. */
  public static final int MAX_DECIMAL_DIGITS = 100_000;

  private Limits() {}

  /**
   * Returns the value if it lies from {@code min} to {@code max}, ends included.
   *
   * @throws IllegalArgumentException naming {@code what} and the range, otherwise
   */
  public static int checkRange(String what, long value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          what + " must be from " + min + " to " + max + ", not " + value);
    }
    return (int) value;
  }

  /** Returns the radix if it lies from 2 to {@link #MAX_RADIX}, and throws otherwise. */
  public static int checkRadix(int radix) {
    return checkRange("the radix", radix, 2, MAX_RADIX);
  }

  /** Returns the count if it lies from 1 to {@link #MAX_SYMBOLS}, and throws otherwise. */
  public static int checkSymbols(long count) {
    return checkRange("the number of symbols", count, 1, MAX_SYMBOLS);
  }
}
