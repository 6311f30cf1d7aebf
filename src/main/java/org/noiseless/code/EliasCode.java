package org.noiseless.code;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.noiseless.core.Elias;
import org.noiseless.exact.Limits;

/**
 * Elias's prefix-free codes for the integers from 1 up. Bits are written as the characters 0 and 1:
 * {@code GAMMA.encode(5)} is "00101", and {@code GAMMA.decode("001011")} is [5, 1].
 */
public enum EliasCode {
  /** ⌊log n⌋ zeros, then n in binary. */
  GAMMA,

  /** The gamma codeword of the number of bits in n, then n in binary without its leading 1. */
  DELTA;

  /** The most bits in an integer: over 157,000 decimal digits. */
  public static final int MAX_INTEGER_BITS = 1 << 19;

  /** The most bits that one call decodes. */
  public static final int MAX_DECODED_BITS = 1 << 27;

  /**
   * Returns the codeword of n.
   *
   * @throws IllegalArgumentException if n is below 1 or has more than {@link #MAX_INTEGER_BITS}
   */
  public String encode(BigInteger n) {
    if (n.signum() <= 0) {
      throw new IllegalArgumentException(
          "Elias codes start at 1: "
              + (n.signum() == 0 ? "0" : "a negative integer")
              + " has no codeword");
    }
    checkBits(n.bitLength());
    return Digits.format(this == GAMMA ? Elias.gamma(n) : Elias.delta(n), 2);
  }

  /**
   * Returns the codeword of n.
   *
   * @throws IllegalArgumentException if n is below 1
   */
  public String encode(long n) {
    return encode(BigInteger.valueOf(n));
  }

  /**
   * Returns the integers whose codewords, one after another, are these bits.
   *
   * @throws IllegalArgumentException if a character is not a bit, the bits end inside a codeword,
   *     or a limit is passed
   */
  public List<BigInteger> decode(CharSequence text) {
    Limits.checkRange("the number of bits", text.length(), 0, MAX_DECODED_BITS);
    int[] bits = Digits.parse(text.toString(), 2);
    List<BigInteger> integers = new ArrayList<>();
    int from = 0;
    while (from < bits.length) {
      int end = this == GAMMA ? Elias.gammaEnd(bits, from) : Elias.deltaEnd(bits, from);
      if (end < 0) {
        throw new IllegalArgumentException(
            "the bits end inside the codeword that starts at bit " + (from + 1));
      }
      integers.add(value(bits, from, end));
      from = end;
    }
    return List.copyOf(integers);
  }

  private BigInteger value(int[] bits, int from, int end) {
    if (this == GAMMA) {
      checkBits((end - from) / 2 + 1);
      return Elias.value(bits, from, end);
    }
    checkBits(end - Elias.gammaEnd(bits, from) + 1);
    return Elias.deltaValue(bits, from, end);
  }

  private static void checkBits(int count) {
    Limits.checkRange("the number of bits in an integer", count, 1, MAX_INTEGER_BITS);
  }
}
