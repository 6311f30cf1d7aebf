package org.noiseless.code;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.noiseless.core.Numerals;
import org.noiseless.core.Readings;
import org.noiseless.exact.Limits;

/**
 * A string of one or more digits in a radix. It is held as a length and a value, the number that
 * the digits spell: in radix 2, {@code 0101} has length 4 and value 5.
 */
public final class Codeword {
  /** Longer words are converted by halves, which avoids quadratic time. */
  private static final int DIRECT_DIGITS = 64;

  private final int radix;
  private final int length;

  // Nearly every value fits a long, and a BigInteger would be two more objects for each symbol.
  private final long smallValue;
  private final @Nullable BigInteger largeValue;

  /** The caller vouches that the value fits the length. */
  Codeword(int radix, int length, BigInteger value) {
    this.radix = radix;
    this.length = length;
    smallValue = value.longValue();
    largeValue = value.bitLength() < Long.SIZE ? null : value;
  }

  /** The caller vouches that the value fits the length. */
  Codeword(int radix, int length, long value) {
    this.radix = radix;
    this.length = length;
    smallValue = value;
    largeValue = null;
  }

  /**
   * Returns the codeword with these digits, the most significant first.
   *
   * @throws IllegalArgumentException if a digit is outside the radix, if there is none, or if the
   *     radix or the length is outside {@link Limits}
   */
  public static Codeword of(int[] digits, int radix) {
    Limits.checkRange("the length of a codeword", digits.length, 1, Limits.MAX_CODEWORD_LENGTH);
    Digits.checkBelow("digit", digits, Limits.checkRadix(radix));
    return new Codeword(radix, digits.length, Readings.valueOf(digits, radix));
  }

  /**
   * Reads a codeword written as {@link Digits} describes. Leading zeros count.
   *
   * @throws IllegalArgumentException as {@link #of} and {@link Digits#parse} do
   */
  public static Codeword parse(String text, int radix) {
    return of(Digits.parse(text, radix), radix);
  }

  /** Returns the number of different digits. */
  public int radix() {
    return radix;
  }

  /** Returns the number of digits. */
  public int length() {
    return length;
  }

  /** Returns the number that the digits spell. */
  public BigInteger value() {
    return largeValue == null ? BigInteger.valueOf(smallValue) : largeValue;
  }

  /** Returns the digits in a new array, the most significant first. */
  public int[] digits() {
    int[] digits = new int[length];
    spell(value(), digits, 0, length);
    return digits;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Codeword word
        && radix == word.radix
        && length == word.length
        && value().equals(word.value());
  }

  @Override
  public int hashCode() {
    return Objects.hash(radix, length, value());
  }

  /** Returns the digits as {@link #parse} reads them. */
  @Override
  public String toString() {
    return Digits.format(digits(), radix);
  }

  /** Writes the digits from a place on, by the quickest way. Verified code must confirm them. */
  void guessDigits(int[] text, int from) {
    if (largeValue != null) {
      spell(largeValue, text, from, length);
      return;
    }
    long rest = smallValue;
    for (int i = from + length - 1; i >= from; i--) {
      long head = radix == 2 ? rest >> 1 : rest / radix;
      text[i] = (int) (rest - head * radix);
      rest = head;
    }
  }

  /** Returns the value of a word that {@link #isShort}. */
  long smallValue() {
    return smallValue;
  }

  /** Tells whether every word of this length has a value that fits a {@code long}. */
  static boolean isShort(int length, int radix) {
    int bitsPerDigit = Integer.SIZE - Integer.numberOfLeadingZeros(radix - 1);
    return length * bitsPerDigit < Long.SIZE;
  }

  private void spell(BigInteger part, int[] digits, int from, int count) {
    if (count <= DIRECT_DIGITS) {
      System.arraycopy(Numerals.digits(part, count, radix), 0, digits, from, count);
      return;
    }
    int tail = count / 2;
    BigInteger[] halves = part.divideAndRemainder(BigInteger.valueOf(radix).pow(tail));
    spell(halves[0], digits, from, count - tail);
    spell(halves[1], digits, from + count - tail, tail);
  }
}
