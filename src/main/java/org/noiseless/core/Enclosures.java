package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.EnclosureSteps.*;
model import static spec.Amounts.*;
@*/

/**
 * Arithmetic on real numbers that are known by bounds. Two integers enclose x if x lies from the
 * first to the second over a unit. A result is an array of two such bounds, rounded outward.
 */
public final class Enclosures {
  /** Where a result has its lower bound. */
  public static final int LOW = 0;

  /** Where a result has its upper bound. */
  public static final int HIGH = 1;

  private Enclosures() {}

  /** Encloses a whole number. */
  /*@
  public normal_behavior
    requires unit.value > 0;
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures encloses(\result[LOW].value, \result[HIGH].value, unit.value, number.value);
  @*/
  public static /*@ pure @*/ BigInteger[] of(BigInteger number, BigInteger unit) {
    BigInteger scaled = unit.multiply(number);
    /*@ ghost boolean exact = integerIsEnclosed(number.value, unit.value); @*/
    return Fractions.pair(scaled, scaled);
  }

  /** Encloses x + factor y, given bounds on x and on y. */
  /*@
  public normal_behavior
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures (\forall \real x, y;
        encloses(low.value, high.value, unit.value, x) && encloses(termLow.value, termHigh.value, unit.value, y);
        encloses(\result[LOW].value, \result[HIGH].value, unit.value, x + multiple(factor.value, y)));
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs the unit.
  public static /*@ pure @*/ BigInteger[] plusMultiple(
      BigInteger low,
      BigInteger high,
      BigInteger factor,
      BigInteger termLow,
      BigInteger termHigh,
      BigInteger unit) {
    BigInteger first = factor.multiply(termLow);
    BigInteger second = factor.multiply(termHigh);
    BigInteger least = smaller(first, second);
    BigInteger most = first.add(second).subtract(least);
    BigInteger newLow = low.add(least);
    BigInteger newHigh = high.add(most);
    /*@ ghost boolean sound = everyMultipleIsAdded(
    low.value, high.value, factor.value, termLow.value, termHigh.value, newLow.value, newHigh.value, unit.value); @*/
    return Fractions.pair(newLow, newHigh);
  }

  /** Encloses x / y in a new unit, given bounds on x and positive bounds on y. */
  /*@
  public normal_behavior
    requires byLow.value > 0 && byHigh.value > 0 && newUnit.value > 0;
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures (\forall \real x, y;
        encloses(low.value, high.value, unit.value, x) && encloses(byLow.value, byHigh.value, unit.value, y);
        encloses(\result[LOW].value, \result[HIGH].value, newUnit.value, ratio(x, y)));
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs the old unit.
  public static /*@ pure @*/ BigInteger[] divide(
      BigInteger low,
      BigInteger high,
      BigInteger byLow,
      BigInteger byHigh,
      BigInteger unit,
      BigInteger newUnit) {
    BigInteger zero = BigInteger.valueOf(0);
    BigInteger newLow = belowBoth(newUnit.multiply(low), byLow, byHigh);
    BigInteger newHigh =
        zero.subtract(belowBoth(zero.subtract(newUnit.multiply(high)), byLow, byHigh));
    /*@ ghost boolean sound = everyQuotientIsEnclosed(
    low.value, high.value, byLow.value, byHigh.value, newLow.value, newHigh.value, newUnit.value, unit.value); @*/
    return Fractions.pair(newLow, newHigh);
  }

  /** Returns the sign of every number within the bounds, or 0 if they do not settle it. */
  /*@
  public normal_behavior
    ensures \result == (low.value > 0 ? 1 : high.value < 0 ? -1 : 0);
    ensures (\forall \real x; encloses(low.value, high.value, unit.value, x);
        (\result > 0 ==> x > 0) && (\result < 0 ==> x < 0));
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs the unit.
  public static /*@ pure @*/ int sign(BigInteger low, BigInteger high, BigInteger unit) {
    /*@ ghost boolean sound = everySignIsGiven(low.value, high.value, unit.value); @*/
    return low.signum() > 0 ? 1 : high.signum() < 0 ? -1 : 0;
  }

  /*@
  private normal_behavior
    requires first.value > 0 && second.value > 0;
    ensures \result.value <= ratio(top.value, first.value) && \result.value <= ratio(top.value, second.value);
  @*/
  private static /*@ pure @*/ BigInteger belowBoth(
      BigInteger top, BigInteger first, BigInteger second) {
    return smaller(Fractions.floor(top, first), Fractions.floor(top, second));
  }

  /*@
  private normal_behavior
    ensures \result.value == (first.value < second.value ? first.value : second.value);
  @*/
  private static /*@ pure @*/ BigInteger smaller(BigInteger first, BigInteger second) {
    return first.compareTo(second) < 0 ? first : second;
  }
}
