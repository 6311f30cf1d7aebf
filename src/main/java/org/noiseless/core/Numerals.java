package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.Spelling.*;
model import static proofs.lemmas.Words.*;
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
    /*@ ghost boolean base = unfoldPower(radix, 0) & unfoldPower(radix, 1); @*/
    // One long division yields `stride` digits, as many as an int holds.
    int stride = 1;
    int unit = radix;
    /*@
    maintaining 1 <= stride < unit && unit == power(radix, stride);
    decreases Integer.MAX_VALUE - unit;
    @*/
    while (unit <= Integer.MAX_VALUE / radix) {
      /*@ ghost boolean step = unfoldPower(radix, stride + 1) & scaleKeepsOrder(2, radix, unit)
      & scaleKeepsOrder(unit, quotient(Integer.MAX_VALUE, radix), radix); @*/
      unit *= radix;
      stride++;
    }
    return digitsInStrides(value, length, radix, stride, unit);
  }

  /*@
  private normal_behavior
    requires radix >= 2 && length >= 0 && 0 <= value.value < power(radix, length);
    requires stride >= 1 && unit >= 1 && unit == power(radix, stride);
    ensures \fresh(\result) && \result.length == length && isMessage(snapshot(\result), length, radix);
    ensures numeral(radix, snapshot(\result), 0, length) == value.value;
  @*/
  private static /*@ pure @*/ int[] digitsInStrides(
      BigInteger value, int length, int radix, int stride, int unit) {
    /*@ ghost \bigint d = spell(radix, length, value.value); @*/
    int[] digits = new int[length];
    BigInteger high = value;
    int low = 0;
    int left = 0;
    /*@ ghost \bigint cut = length; @*/
    /*@
    maintaining 0 <= i <= length && left >= 0 && cut == (i < left ? 0 : i - left);
    maintaining high != null && high.value == numeral(radix, d, 0, cut);
    maintaining left > 0 ==> low == numeral(radix, d, cut, i);
    maintaining (\forall int k; i <= k < length; digits[k] == at(d, k));
    decreases i;
    @*/
    for (int i = length; i > 0; i--) {
      if (left == 0) {
        /*@ set cut = lastDigits(radix, d, i, stride, unit); @*/
        low = high.remainder(BigInteger.valueOf(unit)).intValue();
        high = high.divide(BigInteger.valueOf(unit));
        left = stride;
      }
      /*@ ghost boolean step = lastDigit(radix, d, cut, i); @*/
      digits[i - 1] = low % radix;
      low /= radix;
      left--;
    }
    /*@ ghost boolean same = sameNumeral(radix, snapshot(digits), 0, d, 0, length); @*/
    return digits;
  }
}
