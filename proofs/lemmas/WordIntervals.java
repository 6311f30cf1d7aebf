package proofs.lemmas;

/*@
model import static proofs.lemmas.Pigeonholes.*;
model import static proofs.lemmas.Powers.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** A word as the interval from fraction(radix, length, value) to the same for value + 1. */
public final class WordIntervals {
  private WordIntervals() {}

  /*@
  // At one length, fractions are in the order of their values, and at least a width apart.
  public normal_behavior
    requires radix >= 1 && length >= 0;
    ensures \result && (a <= b) == (fraction(radix, length, a) <= fraction(radix, length, b));
    ensures a < b ==> fraction(radix, length, a) + width(radix, length) <= fraction(radix, length, b);
  model public static pure boolean fractionKeepsOrder(\bigint radix, \bigint length, \bigint a, \bigint b) {
    unfoldFraction(radix, length, a); unfoldFraction(radix, length, b); widthIsPositive(radix, length);
    multiplesKeepOrder(a, b, width(radix, length));
    return true;
  }

  // The same for the multiples of any positive unit.
  public normal_behavior
    requires unit > 0;
    ensures (a <= b) == (a * unit <= b * unit) && (a < b ==> a * unit + unit <= b * unit);
  model public static pure boolean multiplesKeepOrder(\bigint a, \bigint b, \real unit) {
    assert a < b ==> (b - a - 1) * unit >= 0;
    assert b < a ==> (a - b) * unit > 0;
    return true;
  }

  // Zeros at the end do not change a fraction.
  public normal_behavior
    requires radix >= 1 && 0 <= length <= longer;
    ensures fraction(radix, longer, value * power(radix, longer - length)) == fraction(radix, length, value);
  model public static pure boolean appendZeros(\bigint radix, \bigint length, \bigint value, \bigint longer) {
    unfoldFraction(radix, length, value); unfoldFraction(radix, longer, value * power(radix, longer - length));
    widthInUnits(radix, length, longer);
    return true;
  }

  // A further digit adds its own fraction.
  public normal_behavior
    requires radix >= 1 && length >= 0;
    ensures fraction(radix, length + 1, radix * value + digit)
        == fraction(radix, length, value) + fraction(radix, length + 1, digit);
  model public static pure boolean appendDigit(\bigint radix, \bigint length, \bigint value, \bigint digit) {
    unfoldFraction(radix, length + 1, radix * value + digit); unfoldWidth(radix, length + 1);
    unfoldFraction(radix, length, value); unfoldFraction(radix, length + 1, digit);
    return true;
  }

  // A fraction reaches 1 at the value radix^length, and the next one is a width further.
  public normal_behavior
    requires radix >= 1 && length >= 0;
    ensures \result && (value <= power(radix, length)) == (fraction(radix, length, value) <= 1);
    ensures value > power(radix, length) ==> fraction(radix, length, value) >= 1 + width(radix, length);
  model public static pure boolean compareWithOne(\bigint radix, \bigint length, \bigint value) {
    appendZeros(radix, 0, 1, length); unfoldFraction(radix, 0, 1); unfoldWidth(radix, 0);
    fractionKeepsOrder(radix, length, value, power(radix, length));
    fractionKeepsOrder(radix, length, power(radix, length), value);
    return true;
  }

  // A fraction compares with 1 as its value does with the number of words of its length.
  public normal_behavior
    requires radix >= 1 && length >= 0;
    ensures value <= power(radix, length) <==> fraction(radix, length, value) <= 1;
    ensures value == power(radix, length) <==> fraction(radix, length, value) == 1;
  model public static pure boolean fractionComparesWithOne(\bigint radix, \bigint length, \bigint value) {
    widthInUnits(radix, 0, length); unfoldWidth(radix, 0); unfoldFraction(radix, length, power(radix, length));
    fractionKeepsOrder(radix, length, power(radix, length), value);
        fractionKeepsOrder(radix, length, value, power(radix, length));
    return true;
  }

  // A word is a prefix of another exactly when it is no longer and their intervals overlap.
  public normal_behavior
    requires radix >= 1 && lengthA >= 0 && lengthB >= 0;
    ensures \result && isPrefix(radix, lengthA, a, lengthB, b) == (lengthA <= lengthB
        && fraction(radix, lengthB, b) < fraction(radix, lengthA, a + 1)
        && fraction(radix, lengthA, a) < fraction(radix, lengthB, b + 1));
  model public static pure boolean prefixIsOverlap(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    unfoldIsPrefix(radix, lengthA, a, lengthB, b);
    if (lengthA <= lengthB) {
      appendZeros(radix, lengthA, a, lengthB); appendZeros(radix, lengthA, a + 1, lengthB);
      fractionKeepsOrder(radix, lengthB, (a + 1) * power(radix, lengthB - lengthA), b);
      fractionKeepsOrder(radix, lengthB, b + 1, a * power(radix, lengthB - lengthA));
    }
    return true;
  }

  // Words whose intervals do not overlap are prefix-free.
  public normal_behavior
    requires radix >= 1 && (\forall \bigint k; 0 <= k < n; at(l, k) >= 0);
    requires (\forall \bigint i, j; 0 <= i < j < n;
        fraction(radix, at(l, i), at(v, i) + 1) <= fraction(radix, at(l, j), at(v, j))
            || fraction(radix, at(l, j), at(v, j) + 1) <= fraction(radix, at(l, i), at(v, i)));
    ensures prefixFree(radix, l, v, n);
  model public static pure boolean disjointIsPrefixFree(\bigint radix, \bigint l, \bigint v, \bigint n) {
    assert (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j;
        prefixIsOverlap(radix, at(l, i), at(v, i), at(l, j), at(v, j))
            != isPrefix(radix, at(l, i), at(v, i), at(l, j), at(v, j)));
    return true;
  }

  // Words that follow one another without overlap in some order o are prefix-free.
  public normal_behavior
    requires radix >= 1 && isMessage(o, n, n) && (\forall \bigint s; 0 <= s < n; at(l, s) >= 0);
    requires (\forall \bigint j, k; 0 <= j < k < n;
        fraction(radix, at(l, at(o, j)), at(v, at(o, j)) + 1) <= fraction(radix, at(l, at(o, k)), at(v, at(o, k))));
    ensures prefixFree(radix, l, v, n);
  model public static pure boolean chainIsPrefixFree(\bigint radix, \bigint l, \bigint v, \bigint o, \bigint n) {
    maintaining 0 <= i <= n && (\forall \bigint j, k; 0 <= j < i && j < k < n; at(o, j) != at(o, k));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      fractionKeepsOrder(radix, at(l, at(o, i)), at(v, at(o, i)) + 1, at(v, at(o, i)));
    }
    \bigint place = placesIn(o, n);
    maintaining 0 <= t <= n && (\forall \bigint a, b; 0 <= a < b < t;
        fraction(radix, at(l, a), at(v, a) + 1) <= fraction(radix, at(l, b), at(v, b))
            || fraction(radix, at(l, b), at(v, b) + 1) <= fraction(radix, at(l, a), at(v, a)));
    decreases n - t;
    for (\bigint t = 0; t < n; t = t + 1) {
      maintaining 0 <= s <= t && (\forall \bigint a; 0 <= a < s;
          fraction(radix, at(l, a), at(v, a) + 1) <= fraction(radix, at(l, t), at(v, t))
              || fraction(radix, at(l, t), at(v, t) + 1) <= fraction(radix, at(l, a), at(v, a)));
      decreases t - s;
      for (\bigint s = 0; s < t; s = s + 1) { assert at(o, at(place, s)) == s && at(o, at(place, t)) == t; }
    }
    disjointIsPrefixFree(radix, l, v, n);
    return true;
  }
  @*/
}
