package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.EnclosureSteps.*;
model import static proofs.lemmas.LogSumSteps.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Ratios.*;
model import static proofs.lemmas.SeriesSteps.*;
model import static spec.Amounts.*;
model import static spec.Logarithm.*;
model import static spec.OddSeries.*;
model import static spec.Sums.*;
@*/

/**
 * Encloses the natural logarithm of one integer. It takes out a power of 2, and reads what is left
 * in ever longer groups of bits. Each group adds the logarithm of a ratio near 1, from the series
 * ln(a/b) = 2 (z + z³/3 + z⁵/5 + …) with z = (a − b)/(a + b).
 */
final class LogSeries {
  private static final int LOW = 0;
  private static final int HIGH = 1;
  private static final int POWER = 0;
  private static final int EXPONENT = 1;

  /** The first group has 8 bits, which keeps the longest series to one-word fractions. */
  private static final int FIRST_STRIDE = 256;

  private LogSeries() {}

  /** Encloses ln a, given bounds on ln 2. */
  /*@
  normal_behavior
    requires a.value > 0 && unit.value > 0 && encloses(twoLow.value, twoHigh.value, unit.value, ln(2));
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures encloses(\result[0].value, \result[1].value, unit.value, ln(a.value));
  @*/
  static /*@ pure @*/ BigInteger[] of(
      BigInteger a, BigInteger twoLow, BigInteger twoHigh, BigInteger unit) {
    BigInteger[] below = powerOfTwoBelow(a);
    BigInteger exponent = below[EXPONENT];
    /*@ ghost \bigint b = below[POWER].value; ghost boolean meaning = termIsMultiple(exponent.value, 2); @*/
    BigInteger[] rest = ofFraction(a, below[POWER], unit);
    /*@ assert encloses(rest[LOW].value, rest[HIGH].value, unit.value, ln(a.value) - ln(b)); @*/
    return Enclosures.plusMultiple(rest[LOW], rest[HIGH], exponent, twoLow, twoHigh, unit);
  }

  /** Encloses ln(a/b), for a ratio from 1 to 3. */
  /*@
  normal_behavior
    requires 0 < b.value <= a.value <= 3 * b.value && unit.value > 0;
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures encloses(\result[0].value, \result[1].value, unit.value, ln(a.value) - ln(b.value));
  @*/
  static /*@ pure @*/ BigInteger[] ofRatio(BigInteger a, BigInteger b, BigInteger unit) {
    /*@ ghost \real z = seriesArgument(a.value, b.value); @*/
    BigInteger top = a.subtract(b);
    BigInteger bottom = a.add(b);
    BigInteger first = share(unit, top, bottom);
    BigInteger topSquared = square(top);
    BigInteger bottomSquared = square(bottom);
    /*@ ghost boolean base = firstPowerIsNear(first.value, unit.value, z)
    & squareIsSmall(top.value, bottom.value, topSquared.value, bottomSquared.value, z); @*/
    BigInteger one = BigInteger.valueOf(1);
    BigInteger two = BigInteger.valueOf(2);
    BigInteger known = first;
    BigInteger total = BigInteger.valueOf(0);
    BigInteger odd = one;
    /*@ ghost \bigint n = 0; @*/
    /*@
    maintaining known != null && total != null && odd != null && n >= 0 && odd.value == 2 * n + 1;
    maintaining known.value >= 0 && encloses(known.value, known.value + 2, unit.value, realPower(z, 2 * n + 1));
    maintaining encloses(total.value, total.value + 3 * n, unit.value, oddSeries(z, n));
    decreases known.value;
    @*/
    while (known.signum() > 0) {
      BigInteger term = Fractions.floor(known, odd);
      BigInteger next = share(known, topSquared, bottomSquared);
      /*@ ghost boolean step = nextSumIsNear(known.value, term.value, total.value, unit.value, z, n)
      & nextPowerIsNear(known.value, next.value, realPower(z, 2), unit.value, z, 2 * n + 1); @*/
      total = total.add(term);
      known = next;
      odd = odd.add(two);
      /*@ set n = n + 1; @*/
    }
    /*@ ghost boolean done = sumEnclosesLogarithm(total.value, unit.value, z, n, ln(a.value) - ln(b.value)); @*/
    BigInteger twice = total.add(total);
    BigInteger error = odd.add(odd).add(odd).add(two).add(two);
    return Fractions.pair(twice.subtract(one), twice.add(error));
  }

  // The next two contracts hide their products, on which the solver would lose its way in a loop.

  /*@
  private normal_behavior
    requires bottom.value > 0;
    ensures isFloorOfMultiple(\result.value, whole.value, ratio(top.value, bottom.value));
  @*/
  private static /*@ pure @*/ BigInteger share(
      BigInteger whole, BigInteger top, BigInteger bottom) {
    BigInteger floor = Fractions.floor(whole.multiply(top), bottom);
    /*@ ghost boolean same = floorOfMultiple(floor.value, whole.value, top.value, bottom.value); @*/
    return floor;
  }

  /*@
  private normal_behavior
    ensures \result.value == power(x.value, 2);
  @*/
  private static /*@ pure @*/ BigInteger square(BigInteger x) {
    /*@ ghost boolean meaning = squareIsProduct(x.value); @*/
    return x.multiply(x);
  }

  /** Encloses ln(a/b), for a ratio from 1 to below 2. So far, that ratio reads as head / fine. */
  /*@
  private normal_behavior
    requires 0 < b.value <= a.value < 2 * b.value && unit.value > 0;
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures encloses(\result[LOW].value, \result[HIGH].value, unit.value, ln(a.value) - ln(b.value));
  @*/
  private static /*@ pure @*/ BigInteger[] ofFraction(BigInteger a, BigInteger b, BigInteger unit) {
    /*@ ghost boolean base = zeroIsEnclosed(unit.value) & lnOfOne() & floorInProducts(1, a.value, b.value); @*/
    BigInteger one = BigInteger.valueOf(1);
    BigInteger low = BigInteger.valueOf(0);
    BigInteger high = low;
    BigInteger head = one;
    BigInteger fine = one;
    BigInteger scaled = a;
    BigInteger stride = BigInteger.valueOf(FIRST_STRIDE);
    /*@
    maintaining low != null && high != null && head != null && fine != null && scaled != null && stride != null;
    maintaining 1 <= fine.value <= head.value && stride.value >= 2 && isFloor(head.value, scaled.value, b.value);
    maintaining scaled.value > 0 && ln(scaled.value) == ln(a.value) + ln(fine.value);
    maintaining encloses(low.value, high.value, unit.value, ln(head.value) - ln(fine.value));
    decreases unit.value - fine.value;
    @*/
    while (fine.compareTo(unit) < 0) {
      /*@ ghost \real before = ln(head.value) - ln(fine.value); @*/
      /*@ ghost boolean finer = finerUnit(head.value, fine.value, scaled.value, a.value, stride.value); @*/
      BigInteger longer = scaled.multiply(stride);
      BigInteger next = Fractions.floor(longer, b);
      /*@ ghost boolean near = finerHeadIsNear(head.value, next.value, scaled.value, b.value, stride.value); @*/
      BigInteger padded = head.multiply(stride);
      BigInteger[] rise = ofRatio(next, padded, unit);
      fine = fine.multiply(stride);
      /*@ ghost boolean step = boundsAdd(low.value, high.value, rise[LOW].value, rise[HIGH].value, unit.value,
      before, ln(next.value) - ln(padded.value), ln(next.value) - ln(fine.value)); @*/
      low = low.add(rise[LOW]);
      high = high.add(rise[HIGH]);
      head = next;
      scaled = longer;
      stride = fine;
    }
    /*@ ghost boolean done = roundingLosesLittle(head.value, scaled.value, b.value, unit.value)
    & boundsAdd(low.value, high.value, 0, 1, unit.value, ln(head.value) - ln(fine.value),
    ln(scaled.value) - ln(b.value) - ln(head.value), ln(a.value) - ln(b.value)); @*/
    return Fractions.pair(low, high.add(one));
  }

  /** Returns the greatest power of 2 that is at most a, and its exponent. */
  /*@
  private normal_behavior
    requires a.value > 0;
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures 0 < \result[POWER].value <= a.value < 2 * \result[POWER].value;
    ensures ln(\result[POWER].value) == logTerm(\result[EXPONENT].value, 2);
  @*/
  private static /*@ pure @*/ BigInteger[] powerOfTwoBelow(BigInteger a) {
    /*@ ghost boolean base = plainTerms(0, 2); @*/
    BigInteger below = BigInteger.valueOf(1);
    BigInteger exponent = BigInteger.valueOf(0);
    /*@
    maintaining below != null && exponent != null && 1 <= below.value <= a.value;
    maintaining ln(below.value) == logTerm(exponent.value, 2);
    decreases a.value - below.value;
    @*/
    while (below.add(below).compareTo(a) <= 0) {
      BigInteger rest = Fractions.floor(a, below);
      /*@ ghost boolean room = floorCompares(rest.value, a.value, below.value, 2); @*/
      BigInteger[] step = repeatedSquareBelow(rest);
      /*@ ghost boolean fits = floorCompares(rest.value, a.value, below.value, step[POWER].value)
      & exponentsAdd(below.value, step[POWER].value, exponent.value, step[EXPONENT].value); @*/
      below = below.multiply(step[POWER]);
      exponent = exponent.add(step[EXPONENT]);
    }
    return Fractions.pair(below, exponent);
  }

  /** Returns the greatest of 2, 4, 16, 256, … that is at most a, and its exponent. */
  /*@
  private normal_behavior
    requires a.value >= 2;
    ensures \result.length == 2 && \nonnullelements(\result) && 2 <= \result[POWER].value <= a.value;
    ensures ln(\result[POWER].value) == logTerm(\result[EXPONENT].value, 2);
  @*/
  private static /*@ pure @*/ BigInteger[] repeatedSquareBelow(BigInteger a) {
    /*@ ghost boolean base = plainTerms(0, 2) & exponentsAdd(2, 2, 1, 1); @*/
    BigInteger below = BigInteger.valueOf(2);
    BigInteger exponent = BigInteger.valueOf(1);
    BigInteger square = BigInteger.valueOf(4);
    /*@
    maintaining below != null && exponent != null && square != null && 2 <= below.value <= a.value;
    maintaining ln(below.value) == logTerm(exponent.value, 2);
    maintaining square.value > below.value && ln(square.value) == logTerm(2 * exponent.value, 2);
    decreases a.value - below.value;
    @*/
    while (square.compareTo(a) <= 0) {
      below = square;
      exponent = exponent.add(exponent);
      /*@ ghost boolean step = exponentsAdd(below.value, below.value, exponent.value, exponent.value); @*/
      square = below.multiply(below);
    }
    return Fractions.pair(below, exponent);
  }
}
