package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.Spelling.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Powers of a radix, and the digits of a number. */
public final class Numerals {
  private Numerals() {}

  /** Returns radix^exponent, by repeated squaring. */
  /*@
  public normal_behavior
    requires exponent >= 0;
    ensures \result.value == power(radix, exponent);
  @*/
  public static /*@ pure @*/ BigInteger raise(int radix, int exponent) {
    BigInteger product = BigInteger.valueOf(1);
    BigInteger square = BigInteger.valueOf(radix);
    /*@ ghost \bigint stride = 1; ghost \bigint done = 0; @*/
    /*@ ghost boolean base = unfoldPower(radix, 0) & unfoldPower(radix, 1); @*/
    /*@
    maintaining rest >= 0 && stride >= 1 && done >= 0 && exponent == done + stride * rest;
    maintaining product != null && product.value == power(radix, done);
    maintaining square != null && (rest > 0 ==> square.value == power(radix, stride));
    decreases rest;
    @*/
    for (int rest = exponent; rest > 0; rest /= 2) {
      /*@ ghost boolean step = powerOfSum(radix, done, stride) & powerOfSum(radix, stride, stride); @*/
      /*@ ghost boolean halved = halveFactor(stride, rest, rest / 2, rest % 2); @*/
      if (rest % 2 == 1) {
        product = product.multiply(square);
        /*@ set done = done + stride; @*/
      }
      if (rest > 1) {
        square = square.multiply(square);
      }
      /*@ set stride = stride + stride; @*/
    }
    return product;
  }

  /** Returns the digits of a word, the most significant first. */
  /*@
  public normal_behavior
    requires radix >= 2 && length >= 0 && 0 <= value.value < power(radix, length);
    ensures \fresh(\result) && \result.length == length && isMessage(snapshot(\result), length, radix);
    ensures numeral(radix, snapshot(\result), 0, length) == value.value;
  @*/
  public static /*@ pure @*/ int[] digits(BigInteger value, int length, int radix) {
    // One long division yields `stride` digits, as many as an int holds.
    int stride = 1;
    int unit = radix;
    while ((long) unit * radix <= Integer.MAX_VALUE) {
      unit *= radix;
      stride++;
    }
    int[] digits = new int[length];
    BigInteger high = value;
    int low = 0;
    int left = 0;
    for (int i = length; i > 0; i--) {
      if (left == 0) {
        low = high.remainder(BigInteger.valueOf(unit)).intValue();
        high = high.divide(BigInteger.valueOf(unit));
        left = stride;
      }
      digits[i - 1] = low % radix;
      low /= radix;
      left--;
    }
    return digits;
  }
}
