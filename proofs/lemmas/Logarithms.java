package proofs.lemmas;

/*@
model import static proofs.lemmas.Powers.*;
model import static spec.Logarithm.*;
model import static spec.Sums.*;
@*/

/** The rules of the logarithm, from its two axioms. */
public final class Logarithms {
  private Logarithms() {}

  /*@
  // ln 1 = 0.
  public normal_behavior
    ensures ln(1) == 0;
  model public static pure boolean lnOfOne() {
    lnOfProduct(1, 1);
    return true;
  }

  // The logarithm of a quotient is a difference.
  public normal_behavior
    requires x > 0 && y > 0;
    ensures ln(x / y) == ln(x) - ln(y);
  model public static pure boolean lnOfQuotient(\real x, \real y) {
    \real ratio = x / y;
    assert ratio * y == x;
    lnOfProduct(ratio, y);
    return true;
  }

  // The product rule, for a product that has a name of its own.
  public normal_behavior
    requires x > 0 && y > 0 && product == x * y;
    ensures product > 0 && ln(product) == ln(x) + ln(y);
  model public static pure boolean lnOfFactors(\real product, \real x, \real y) {
    lnOfProduct(x, y);
    return true;
  }

  // The logarithm keeps order, strictly, and so is one-to-one.
  public normal_behavior
    requires x > 0 && y > 0;
    ensures x < y <==> ln(x) < ln(y);
    ensures x == y <==> ln(x) == ln(y);
  model public static pure boolean lnKeepsOrder(\real x, \real y) {
    if (x < y) lnGrows(x, y);
    if (y < x) lnGrows(y, x);
    return true;
  }

  // A larger number has a larger logarithm.
  public normal_behavior
    requires 0 < small < large;
    ensures ln(small) < ln(large);
  model public static pure boolean lnGrows(\real small, \real large) {
    lnOfQuotient(small, large);
    lnBelowTangent(small / large);
    return true;
  }

  // Above 1 the logarithm is positive.
  public normal_behavior
    requires x > 1;
    ensures ln(x) > 0;
  model public static pure boolean lnIsPositive(\real x) {
    lnOfOne();
    lnGrows(1, x);
    return true;
  }

  // Away from 1 the curve is strictly below its tangent: split x as (1 + x)/2 times 2x/(1 + x).
  public normal_behavior
    requires x > 0 && x != 1;
    ensures ln(x) < x - 1;
  model public static pure boolean lnStrictlyBelowTangent(\real x) {
    \real mean = (1 + x) / 2;
    \real rest = x / mean;
    assert 0 < rest < mean;
    lnOfQuotient(x, mean);
    lnBelowTangent(mean);
    lnBelowTangent(rest);
    return true;
  }

  // The logarithm of a power is a multiple.
  public normal_behavior
    requires base >= 1 && exponent >= 0;
    ensures power(base, exponent) >= 1 && ln(power(base, exponent)) == exponent * ln(base);
  model public static pure boolean lnOfPower(\bigint base, \bigint exponent) {
    unfoldPower(base, 0);
    lnOfOne();
    maintaining 0 <= i <= exponent && power(base, i) >= 1 && ln(power(base, i)) == i * ln(base);
    decreases exponent - i;
    for (\bigint i = 0; i < exponent; i = i + 1) {
      unfoldPower(base, i + 1);
      lnOfFactors(power(base, i + 1), base, power(base, i));
    }
    return true;
  }

  // The logarithm of radix^-length.
  public normal_behavior
    requires radix >= 1 && length >= 0;
    ensures width(radix, length) > 0 && ln(width(radix, length)) == -length * ln(radix);
  model public static pure boolean lnOfWidth(\bigint radix, \bigint length) {
    unfoldWidth(radix, 0);
    lnOfOne();
    maintaining 0 <= i <= length && width(radix, i) > 0 && ln(width(radix, i)) == -i * ln(radix);
    decreases length - i;
    for (\bigint i = 0; i < length; i = i + 1) {
      unfoldWidth(radix, i + 1);
      widthIsPositive(radix, i + 1);
      lnOfFactors(width(radix, i), radix, width(radix, i + 1));
    }
    return true;
  }

  // One term of Gibbs' inequality: p ln(q/p) <= q - p, with equality only when p = q.
  public normal_behavior
    requires p > 0 && q > 0;
    ensures p * (ln(q) - ln(p)) <= q - p;
    ensures p * (ln(q) - ln(p)) == q - p <==> p == q;
  model public static pure boolean gibbsTerm(\real p, \real q) {
    if (p != q) {
      \real ratio = q / p;
      assert ratio * p == q;
      lnOfQuotient(q, p);
      lnStrictlyBelowTangent(ratio);
      assert p * (ln(q) - ln(p)) < p * (ratio - 1);
    }
    return true;
  }
  @*/
}
