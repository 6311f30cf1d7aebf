package org.noiseless.code;

import java.math.BigInteger;
import org.noiseless.exact.Information;
import org.noiseless.exact.Limits;

/** Numbers written in a fixed count of digits, which may be none. */
record BlockIndex(int radix, int length) {
  BlockIndex {
    Limits.checkRadix(radix);
    Limits.checkRange("the number of digits for a block", length, 0, Limits.MAX_CODEWORD_LENGTH);
  }

  /** Returns the shortest index that tells so many things apart. */
  static BlockIndex forCount(BigInteger count, int radix) {
    BigInteger length = Information.log(count.max(BigInteger.ONE)).inBase(radix).ceiling();
    return new BlockIndex(radix, length.intValueExact());
  }

  BigInteger count() {
    return BigInteger.valueOf(radix).pow(length);
  }

  int[] write(BigInteger number) {
    return length == 0 ? new int[0] : new Codeword(radix, length, number).digits();
  }

  /** Reads a number, and refuses one that is not below {@code used}. */
  BigInteger read(int[] digits, BigInteger used) {
    if (digits.length != length) {
      throw new IllegalArgumentException(
          "the index of a block has " + length + " digits, not " + digits.length);
    }
    BigInteger number = length == 0 ? BigInteger.ZERO : Codeword.of(digits, radix).value();
    if (number.compareTo(used) >= 0) {
      throw new IllegalArgumentException("no block has this codeword");
    }
    return number;
  }
}
