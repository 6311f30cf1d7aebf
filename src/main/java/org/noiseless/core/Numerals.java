package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordIntervals.*;
model import static proofs.lemmas.WordPrefixes.*;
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
    return raiseAny(BigInteger.valueOf(radix), exponent);
  }

  /*@
  normal_behavior
    requires exponent >= 0;
    ensures \result.value == power(base.value, exponent);
  @*/
  static /*@ pure @*/ BigInteger raiseAny(BigInteger base, int exponent) {
    BigInteger product = BigInteger.valueOf(1);
    BigInteger square = base;
    /*@ ghost \bigint stride = 1; ghost \bigint done = 0; @*/
    /*@ ghost boolean first = unfoldPower(base.value, 0) & unfoldPower(base.value, 1); @*/
    /*@
    maintaining rest >= 0 && stride >= 1 && done >= 0 && exponent == done + stride * rest;
    maintaining product != null && product.value == power(base.value, done);
    maintaining square != null && (rest > 0 ==> square.value == power(base.value, stride));
    decreases rest;
    @*/
    for (int rest = exponent; rest > 0; rest /= 2) {
      /*@ ghost boolean step = powerOfSum(base.value, done, stride) & powerOfSum(base.value, stride, stride); @*/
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

  /** Returns the value of a word with zeros added at its end, up to the length {@code longer}. */
  /*@
  normal_behavior
    requires radix >= 1 && 0 <= length <= longer;
    ensures fraction(radix, longer, \result.value) == fraction(radix, length, value.value);
  @*/
  static /*@ pure @*/ BigInteger pad(BigInteger value, int length, int longer, int radix) {
    /*@ ghost boolean zeros = appendZeros(radix, length, value.value, longer); @*/
    return value.multiply(raise(radix, longer - length));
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
    maintaining high != null && high.value >= 0 && high.value == numeral(radix, d, 0, cut);
    maintaining low >= 0 && (left > 0 ==> low == numeral(radix, d, cut, i));
    maintaining (\forall int k; i <= k < length; digits[k] == at(d, k));
    loop_writes i, high, low, left, cut, digits[*];
    decreases i;
    @*/
    for (int i = length; i > 0; i--) {
      if (left == 0) {
        BigInteger rest = divide(high, unit);
        low = modulo(high, rest, unit);
        /*@ set cut = cutDigits(radix, d, i, stride, unit, rest.value, low); @*/
        high = rest;
        left = stride;
      }
      int head = takeDigit(low, radix, digits, i - 1);
      /*@ ghost boolean step = cutDigit(radix, d, cut, i, head, digits[i - 1]); @*/
      low = head;
      left--;
    }
    /*@ ghost boolean same = sameNumeral(radix, snapshot(digits), 0, d, 0, length); @*/
    return digits;
  }

  // The contracts below say whole == head * unit + rest as fraction(unit, 1, whole - rest) == head,
  // which keeps products and quotients out of the loop above.

  /** Stores the last digit of {@code whole} and returns what is left. */
  /*@
  private normal_behavior
    requires whole >= 0 && radix >= 1 && 0 <= place < digits.length;
    assignable digits[place];
    ensures \result >= 0 && 0 <= digits[place] < radix && fraction(radix, 1, whole - digits[place]) == \result;
  @*/
  private static int takeDigit(int whole, int radix, int[] digits, int place) {
    /*@ ghost boolean division = divisionAsFraction(whole, radix, whole / radix, whole % radix); @*/
    digits[place] = whole % radix;
    return whole / radix;
  }

  /*@
  private normal_behavior
    requires whole.value >= 0 && unit >= 1;
    ensures \result.value >= 0 && isPrefix(unit, 0, \result.value, 1, whole.value);
  @*/
  private static /*@ pure @*/ BigInteger divide(BigInteger whole, int unit) {
    /*@ ghost boolean division = divisionAsPrefix(whole.value, unit); @*/
    return whole.divide(BigInteger.valueOf(unit));
  }

  /*@
  private normal_behavior
    requires unit >= 1 && isPrefix(unit, 0, head.value, 1, whole.value);
    ensures 0 <= \result < unit && fraction(unit, 1, whole.value - \result) == head.value;
  @*/
  private static /*@ pure @*/ int modulo(BigInteger whole, BigInteger head, int unit) {
    /*@ ghost \bigint rest = lastDigitOf(unit, 0, head.value, whole.value); @*/
    /*@ ghost boolean exact = isMultiple(whole.value - rest, unit, head.value); @*/
    return whole.subtract(head.multiply(BigInteger.valueOf(unit))).intValue();
  }
}
