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
model import static spec.Sequences.*;
@*/

/**
 * Encloses a sum of whole multiples of natural logarithms, to any precision.
 *
 * <p>A million logarithms can be condensed into a few thousand, as c ln a + c ln b = c ln ab. A
 * hint writes each coefficient as a sum of a few {@code worths}. Each worth gets the product of its
 * arguments, which is cut to its leading digits as it grows. A wrong hint only costs time.
 */
public final class LogSums {
  private LogSums() {}

  /**
   * Returns bounds on the sum, as {@link Enclosures} does.
   *
   * @param slots for each term in turn, the places of its worths and then −1
   */
  /*@
  public normal_behavior
    requires \nonnullelements(coefficients) && \nonnullelements(arguments) && \nonnullelements(worths);
    requires arguments.length == coefficients.length && unit.value > 0;
    requires (\forall int k; 0 <= k < arguments.length; arguments[k].value > 0);
    old \bigint c = snapshot(coefficients);
    old \bigint a = snapshot(arguments);
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures encloses(
        \result[Enclosures.LOW].value, \result[Enclosures.HIGH].value, unit.value, logSum(c, a, arguments.length));
  @*/
  public static /*@ pure @*/ BigInteger[] enclose(
      BigInteger[] coefficients,
      BigInteger[] arguments,
      BigInteger[] worths,
      int[] slots,
      BigInteger unit) {
    /*@ ghost boolean base = lnOfOne(); @*/
    BigInteger[] two = LogSeries.ofRatio(BigInteger.valueOf(2), BigInteger.valueOf(1), unit);
    BigInteger twoLow = two[Enclosures.LOW];
    BigInteger twoHigh = two[Enclosures.HIGH];
    BigInteger[] bounds = condensed(coefficients, arguments, worths, slots, twoLow, twoHigh, unit);
    if (bounds.length > 0) {
      return bounds;
    }
    return termByTerm(coefficients, arguments, twoLow, twoHigh, unit);
  }

  /*@
  private normal_behavior
    requires \nonnullelements(coefficients) && \nonnullelements(arguments) && arguments.length == coefficients.length;
    requires (\forall int k; 0 <= k < arguments.length; arguments[k].value > 0);
    requires unit.value > 0 && encloses(twoLow.value, twoHigh.value, unit.value, ln(2));
    old \bigint c = snapshot(coefficients);
    old \bigint a = snapshot(arguments);
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures encloses(\result[0].value, \result[1].value, unit.value, logSum(c, a, arguments.length));
  @*/
  private static /*@ pure @*/ BigInteger[] termByTerm(
      BigInteger[] coefficients,
      BigInteger[] arguments,
      BigInteger twoLow,
      BigInteger twoHigh,
      BigInteger unit) {
    /*@ ghost \bigint cs = snapshot(coefficients); ghost \bigint as = snapshot(arguments); @*/
    /*@ ghost boolean base = unfoldLogSum(cs, as, 0) & zeroIsEnclosed(unit.value); @*/
    BigInteger low = BigInteger.valueOf(0);
    BigInteger high = low;
    /*@
    maintaining 0 <= i <= arguments.length && low != null && high != null;
    maintaining encloses(low.value, high.value, unit.value, logSum(cs, as, i));
    decreases arguments.length - i;
    @*/
    for (int i = 0; i < arguments.length; i++) {
      /*@ assert coefficients[i].value == at(cs, i) && arguments[i].value == at(as, i); @*/
      /*@ ghost boolean step = unfoldLogSum(cs, as, i + 1); @*/
      BigInteger[] more = plusTerm(low, high, coefficients[i], arguments[i], twoLow, twoHigh, unit);
      low = more[Enclosures.LOW];
      high = more[Enclosures.HIGH];
    }
    return Fractions.pair(low, high);
  }

  /*@
  private normal_behavior
    requires argument.value > 0 && unit.value > 0 && encloses(twoLow.value, twoHigh.value, unit.value, ln(2));
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures (\forall \real x; encloses(low.value, high.value, unit.value, x);
        encloses(\result[0].value, \result[1].value, unit.value, x + logTerm(coefficient.value, argument.value)));
  @*/
  private static /*@ pure @*/ BigInteger[] plusTerm(
      BigInteger low,
      BigInteger high,
      BigInteger coefficient,
      BigInteger argument,
      BigInteger twoLow,
      BigInteger twoHigh,
      BigInteger unit) {
    if (argument.compareTo(BigInteger.valueOf(1)) == 0) {
      /*@ ghost boolean nothing = plainTerms(coefficient.value, 1); @*/
      return Fractions.pair(low, high);
    }
    /*@ ghost boolean meaning = termIsMultiple(coefficient.value, argument.value); @*/
    BigInteger[] log = LogSeries.of(argument, twoLow, twoHigh, unit);
    return Enclosures.plusMultiple(
        low, high, coefficient, log[Enclosures.LOW], log[Enclosures.HIGH], unit);
  }

  /** Returns an empty array if the hint is wrong. */
  /*@
  private normal_behavior
    requires \nonnullelements(coefficients) && \nonnullelements(arguments) && \nonnullelements(worths);
    requires arguments.length == coefficients.length;
    requires (\forall int k; 0 <= k < arguments.length; arguments[k].value > 0);
    requires unit.value > 0 && encloses(twoLow.value, twoHigh.value, unit.value, ln(2));
    old \bigint c = snapshot(coefficients);
    old \bigint a = snapshot(arguments);
    ensures \nonnullelements(\result) && (\result.length == 0 || \result.length == 2);
    ensures \result.length == 2
        ==> encloses(\result[0].value, \result[1].value, unit.value, logSum(c, a, arguments.length));
  @*/
  private static /*@ pure @*/ BigInteger[] condensed(
      BigInteger[] coefficients,
      BigInteger[] arguments,
      BigInteger[] worths,
      int[] slots,
      BigInteger twoLow,
      BigInteger twoHigh,
      BigInteger unit) {
    /*@ ghost \bigint cs = snapshot(coefficients); ghost \bigint as = snapshot(arguments); @*/
    /*@ ghost \bigint ws = snapshot(worths); @*/
    /*@ ghost \bigint ps = firstProducts(cs, as, ws, worths.length, unit.value); @*/
    BigInteger zero = whole(0);
    BigInteger one = whole(1);
    BigInteger[] products = new BigInteger[worths.length];
    /*@
    maintaining 0 <= j <= products.length && (\forall int k; 0 <= k < j; products[k] != null && products[k].value == 1);
    loop_writes j, products[*];
    decreases products.length - j;
    @*/
    for (int j = 0; j < products.length; j++) {
      products[j] = one;
    }
    BigInteger ceiling = ceilingFor(unit);
    BigInteger taken = zero;
    BigInteger dropped = zero;
    BigInteger slack = zero;
    int i = 0;
    /*@
    maintaining 0 <= next <= slots.length && 0 <= i <= arguments.length;
    maintaining taken != null && dropped != null && slack != null && (i == arguments.length ==> taken.value == 0);
    maintaining (\forall int k; 0 <= k < products.length;
        products[k] != null && products[k].value == at(ps, k) && products[k].value > 0);
    maintaining encloses(-slack.value, slack.value, unit.value, logSum(cs, as, i) + logTerm(taken.value, at(as, i))
        - logSum(ws, ps, worths.length) - logTerm(dropped.value, unit.value));
    loop_writes next, i, taken, dropped, slack, ps, products[*];
    decreases slots.length - next;
    @*/
    for (int next = 0; next < slots.length && i < arguments.length; next++) {
      int slot = slots[next];
      /*@ assert coefficients[i].value == at(cs, i) && arguments[i].value == at(as, i); @*/
      if (slot >= 0 && slot < worths.length) {
        BigInteger worth = worths[slot];
        /*@ assert worth.value == at(ws, slot) && products[slot].value == at(ps, slot); @*/
        BigInteger product = times(products[slot], arguments[i]);
        boolean isCut = compare(product, ceiling) >= 0;
        BigInteger kept = isCut ? cut(product, ceiling, unit) : product;
        /*@ set ps = argumentJoinsProduct(ws, ps, worths.length, slot, at(as, i), product.value, kept.value,
        unit.value, logSum(cs, as, i), taken.value, dropped.value, slack.value, isCut); @*/
        if (isCut) {
          dropped = plus(dropped, worth);
          slack = plusMagnitude(slack, worth);
        }
        products[slot] = kept;
        taken = plus(taken, worth);
      } else if (compare(taken, coefficients[i]) == 0) {
        /*@ ghost boolean step = unfoldLogSum(cs, as, i + 1) & plainTerms(0, at(as, i + 1)); @*/
        taken = zero;
        i++;
      }
    }
    if (i < arguments.length) {
      return none();
    }
    /*@ ghost boolean same = plainTerms(0, at(as, i))
    & oneTermDiffers(ws, ps, snapshot(worths), snapshot(products), worths.length, -1); @*/
    return withError(worths, products, dropped, slack, twoLow, twoHigh, unit);
  }

  // The next contracts are far shorter than the JDK's, and hide their products. With either, the
  // solver would lose its way in the loop above.

  /*@
  private normal_behavior
    ensures \result.length == 0 && \nonnullelements(\result);
  @*/
  private static /*@ pure @*/ BigInteger[] none() {
    return new BigInteger[0];
  }

  /*@
  private normal_behavior
    ensures \result.value == number;
  @*/
  private static /*@ pure @*/ BigInteger whole(int number) {
    return BigInteger.valueOf(number);
  }

  /*@
  private normal_behavior
    ensures \result.value == a.value + b.value;
  @*/
  private static /*@ pure @*/ BigInteger plus(BigInteger a, BigInteger b) {
    return a.add(b);
  }

  /*@
  private normal_behavior
    ensures (\result >= 0 <==> a.value >= b.value) && (\result == 0 <==> a.value == b.value);
  @*/
  private static /*@ pure @*/ int compare(BigInteger a, BigInteger b) {
    return a.compareTo(b);
  }

  /*@
  private normal_behavior
    requires a.value > 0 && b.value > 0;
    ensures \result.value > 0 && ln(\result.value) == ln(a.value) + ln(b.value);
  @*/
  private static /*@ pure @*/ BigInteger times(BigInteger a, BigInteger b) {
    BigInteger product = a.multiply(b);
    /*@ ghost boolean logs = lnOfFactors(product.value, a.value, b.value); @*/
    return product;
  }

  /** Returns the size at which a product is cut, which leaves a unit of it. */
  /*@
  private normal_behavior
    requires unit.value > 0;
    ensures ratio(\result.value, unit.value) == unit.value;
  @*/
  private static /*@ pure @*/ BigInteger ceilingFor(BigInteger unit) {
    BigInteger square = unit.multiply(unit);
    /*@ ghost boolean meaning = ratioIs(square.value, unit.value, unit.value); @*/
    return square;
  }

  /*@
  private normal_behavior
    requires unit.value > 0 && ratio(ceiling.value, unit.value) == unit.value && product.value >= ceiling.value;
    ensures unit.value <= \result.value && isFloor(\result.value, product.value, unit.value);
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs the ceiling.
  private static /*@ pure @*/ BigInteger cut(
      BigInteger product, BigInteger ceiling, BigInteger unit) {
    /*@ ghost boolean large = topsCompare(product.value, ceiling.value, unit.value); @*/
    return Fractions.floor(product, unit);
  }

  /*@
  private normal_behavior
    ensures \result.value == total.value + magnitude(term.value);
  @*/
  private static /*@ pure @*/ BigInteger plusMagnitude(BigInteger total, BigInteger term) {
    return term.signum() < 0 ? total.subtract(term) : total.add(term);
  }

  /** Encloses the products' terms, so many logarithms of the unit, and an error x. */
  /*@
  private normal_behavior
    requires \nonnullelements(worths) && \nonnullelements(products) && products.length == worths.length;
    requires (\forall int k; 0 <= k < products.length; products[k].value > 0);
    requires unit.value > 0 && encloses(twoLow.value, twoHigh.value, unit.value, ln(2));
    old \bigint c = snapshot(worths);
    old \bigint a = snapshot(products);
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures (\forall \real x; encloses(-slack.value, slack.value, unit.value, x); encloses(\result[0].value,
        \result[1].value, unit.value, x + logSum(c, a, products.length) + logTerm(dropped.value, unit.value)));
  @*/
  private static /*@ pure @*/ BigInteger[] withError(
      BigInteger[] worths,
      BigInteger[] products,
      BigInteger dropped,
      BigInteger slack,
      BigInteger twoLow,
      BigInteger twoHigh,
      BigInteger unit) {
    BigInteger[] few = termByTerm(worths, products, twoLow, twoHigh, unit);
    /*@ ghost boolean once = unfoldMultiple(1, logSum(snapshot(worths), snapshot(products), products.length)); @*/
    BigInteger[] wider =
        Enclosures.plusMultiple(
            BigInteger.valueOf(0).subtract(slack),
            slack,
            BigInteger.valueOf(1),
            few[Enclosures.LOW],
            few[Enclosures.HIGH],
            unit);
    return plusTerm(
        wider[Enclosures.LOW], wider[Enclosures.HIGH], dropped, unit, twoLow, twoHigh, unit);
  }
}
