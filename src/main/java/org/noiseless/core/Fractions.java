package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.Ratios.*;
model import static spec.Amounts.*;
@*/

/** The arithmetic of fractions. A result is an array of a top and a bottom. */
public final class Fractions {
  /** Where a result has its numerator. */
  public static final int TOP = 0;

  /** Where a result has its denominator. */
  public static final int BOTTOM = 1;

  private Fractions() {}

  /** Returns a/b + c/d, not reduced. */
  /*@
  public normal_behavior
    requires b.value != 0 && d.value != 0;
    ensures \result.length == 2 && \nonnullelements(\result) && \result[BOTTOM].value != 0;
    ensures ratio(\result[TOP].value, \result[BOTTOM].value) == ratio(a.value, b.value) + ratio(c.value, d.value);
  @*/
  public static /*@ pure @*/ BigInteger[] add(
      BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    BigInteger top = a.multiply(d).add(c.multiply(b));
    BigInteger bottom = b.multiply(d);
    /*@ ghost boolean same = ratiosAdd(a.value, b.value, c.value, d.value, top.value, bottom.value); @*/
    return pair(top, bottom);
  }

  /** Returns a/b times c/d, not reduced. */
  /*@
  public normal_behavior
    requires b.value != 0 && d.value != 0;
    ensures \result.length == 2 && \nonnullelements(\result) && \result[BOTTOM].value != 0;
    ensures ratio(\result[TOP].value, \result[BOTTOM].value) == ratio(a.value, b.value) * ratio(c.value, d.value);
  @*/
  public static /*@ pure @*/ BigInteger[] multiply(
      BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    BigInteger top = a.multiply(c);
    BigInteger bottom = b.multiply(d);
    /*@ ghost boolean same = ratiosMultiply(a.value, b.value, c.value, d.value, top.value, bottom.value); @*/
    return pair(top, bottom);
  }

  /** Tells whether c/d is a/b with a factor cancelled, and has a positive bottom. */
  /*@
  public normal_behavior
    ensures \result ==> b.value != 0 && d.value > 0 && ratio(a.value, b.value) == ratio(c.value, d.value);
  @*/
  public static /*@ pure @*/ boolean isReduction(
      BigInteger a, BigInteger b, BigInteger c, BigInteger d, BigInteger factor) {
    boolean accepted =
        factor.signum() != 0
            && d.signum() > 0
            && c.multiply(factor).compareTo(a) == 0
            && d.multiply(factor).compareTo(b) == 0;
    /*@ ghost boolean same = accepted && ratioExpands(c.value, d.value, factor.value, a.value, b.value); @*/
    return accepted;
  }

  /** Returns a negative number, zero or a positive one as a/b is below, at or above c/d. */
  /*@
  public normal_behavior
    requires b.value > 0 && d.value > 0;
    ensures \result < 0 <==> ratio(a.value, b.value) < ratio(c.value, d.value);
    ensures \result == 0 <==> ratio(a.value, b.value) == ratio(c.value, d.value);
  @*/
  public static /*@ pure @*/ int compare(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    if (b.compareTo(d) == 0) {
      /*@ ghost boolean tops = topsCompare(a.value, c.value, b.value); @*/
      return a.compareTo(c);
    }
    /*@ ghost boolean crossed = crossProductsCompare(a.value, b.value, c.value, d.value); @*/
    return a.multiply(d).compareTo(c.multiply(b));
  }

  /** Returns top / bottom, rounded down. */
  /*@
  normal_behavior
    requires bottom.value > 0;
    ensures isFloor(\result.value, top.value, bottom.value);
  @*/
  static /*@ pure @*/ BigInteger floor(BigInteger top, BigInteger bottom) {
    if (top.signum() >= 0) {
      return floorOfPositive(top, bottom);
    }
    BigInteger minusOne = BigInteger.valueOf(-1);
    BigInteger opposite = floorOfPositive(minusOne.subtract(top), bottom);
    /*@ ghost boolean mirrored = floorOfNegative(opposite.value, top.value, bottom.value); @*/
    return minusOne.subtract(opposite);
  }

  /*@
  private normal_behavior
    requires top.value >= 0 && bottom.value > 0;
    ensures isFloor(\result.value, top.value, bottom.value);
  @*/
  private static /*@ pure @*/ BigInteger floorOfPositive(BigInteger top, BigInteger bottom) {
    /*@ ghost boolean down = quotientIsFloor(top.value, bottom.value); @*/
    return top.divide(bottom);
  }

  /*@
  normal_behavior
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures \result[0].value == first.value && \result[1].value == second.value;
  @*/
  static /*@ pure @*/ BigInteger[] pair(BigInteger first, BigInteger second) {
    BigInteger[] both = new BigInteger[2];
    both[0] = first;
    both[1] = second;
    return both;
  }
}
