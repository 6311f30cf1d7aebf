package proofs.lemmas;

/*@
model import static proofs.lemmas.Intervals.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.Spelling.*;
model import static proofs.lemmas.Words.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The Shannon-Fano-Elias code: each word lies within its symbol's share of the interval from 0 to
 * 1.
 */
public final class Cumulative {
  private Cumulative() {}

  /*@
  // The word's interval holds part / whole: the word is that number's first digits.
  public normal_behavior
    ensures \result
        == (fraction(radix, length, value) * whole <= part && part < fraction(radix, length, value + 1) * whole);
  model public static pure helper boolean holds(
      \bigint radix, \bigint length, \bigint value, \bigint part, \bigint whole) {
    return fraction(radix, length, value) * whole <= part && part < fraction(radix, length, value + 1) * whole;
  }

  // Rounding radix^length * part / whole down gives the first digits of part / whole.
  public normal_behavior
    requires radix >= 1 && length >= 0 && part >= 0 && whole >= 1 && value == part * power(radix, length) / whole;
    ensures holds(radix, length, value, part, whole);
  model public static pure boolean firstDigitsOf(
      \bigint radix, \bigint length, \bigint part, \bigint whole, \bigint value) {
    powerIsPositive(radix, length); scaleKeepsOrder(0, part, power(radix, length));
    quotient(part * power(radix, length), whole);
    appendZeros(radix, 0, part, length); unfoldFraction(radix, 0, part); unfoldWidth(radix, 0);
    fractionKeepsOrder(radix, length, value * whole, part * power(radix, length));
    fractionKeepsOrder(radix, length, (value + 1) * whole, part * power(radix, length));
    fractionOfMultiple(radix, length, value, whole); fractionOfMultiple(radix, length, value + 1, whole);
    return true;
  }

  // A multiple of the value is that multiple of the fraction.
  public normal_behavior
    ensures fraction(radix, length, value * factor) == fraction(radix, length, value) * factor;
  model public static pure boolean fractionOfMultiple(\bigint radix, \bigint length, \bigint value, \bigint factor) {
    unfoldFraction(radix, length, value * factor); unfoldFraction(radix, length, value);
    return true;
  }

  // A length of at least -log p + 1 has a width of at most p / 2.
  public normal_behavior
    requires radix >= 2 && length >= 1 && total > 0 && weight * power(radix, length - 1) >= total;
    ensures width(radix, length) * (2 * total) <= weight;
  model public static pure boolean halfAShare(\bigint radix, \bigint length, \bigint weight, \bigint total) {
    scaleKeepsOrder(total, weight * power(radix, length - 1), radix); scaleKeepsOrder(2, radix, total);
    unfoldPower(radix, length); shiftTwice(weight, 0, power(radix, length - 1), radix, power(radix, length));
    fractionKeepsOrder(radix, length, 2 * total, weight * power(radix, length));
    appendZeros(radix, 0, weight, length); unfoldFraction(radix, 0, weight); unfoldWidth(radix, 0);
    unfoldFraction(radix, length, 2 * total);
    return true;
  }

  // An interval of at most half a share that holds the share's midpoint lies within the share.
  // The share runs from `edge` to the result.
  public normal_behavior
    requires total > 0 && edge * total == before && high == low + span && span * (2 * total) <= weight;
    requires low * (2 * total) <= 2 * before + weight && 2 * before + weight < high * (2 * total);
    ensures \result * total == before + weight && edge <= low && low < high && high <= \result;
    ensures before + weight == total ==> \result == 1;
  model public static pure \real withinShare(
      \real low, \real high, \real span, \real edge, \bigint before, \bigint weight, \bigint total) {
    \real next = (\real) (before + weight) / total;
    assert (low - edge) * total >= 0 && (next - high) * total >= 0 && span * total > 0;
    return next;
  }

  // The same for a word.
  public normal_behavior
    requires radix >= 2 && length >= 1 && total > 0 && edge * total == before;
    requires weight * power(radix, length - 1) >= total;
    requires fraction(radix, length, value) * (2 * total) <= 2 * before + weight;
    requires 2 * before + weight < fraction(radix, length, value + 1) * (2 * total);
    ensures \result * total == before + weight && edge <= fraction(radix, length, value) && edge <= \result;
    ensures fraction(radix, length, value + 1) <= \result && (before + weight == total ==> \result == 1);
  model public static pure \real wordWithinShare(
      \bigint radix, \bigint length, \bigint value, \real edge, \bigint before, \bigint weight, \bigint total) {
    halfAShare(radix, length, weight, total);
    unfoldFraction(radix, length, value); unfoldFraction(radix, length, value + 1);
    return withinShare(fraction(radix, length, value), fraction(radix, length, value + 1),
        width(radix, length), edge, before, weight, total);
  }

  // The shares follow one another from 0 to 1, and so do the words.
  public normal_behavior
    requires radix >= 2 && n >= 1 && sum(w, n) > 0;
    requires (\forall \bigint k; 0 <= k < n; at(l, k) >= 1 && at(w, k) * power(radix, at(l, k) - 1) >= sum(w, n));
    requires (\forall \bigint k; 0 <= k < n; holds(radix, at(l, k), at(v, k), 2 * sum(w, k) + at(w, k), 2 * sum(w, n)));
    ensures (\forall \bigint k; 0 <= k < n;
        0 <= fraction(radix, at(l, k), at(v, k)) && fraction(radix, at(l, k), at(v, k) + 1) <= 1);
    ensures (\forall \bigint j, k; 0 <= j < k < n;
        fraction(radix, at(l, j), at(v, j) + 1) <= fraction(radix, at(l, k), at(v, k)));
  model public static pure boolean midpointsFollowOn(\bigint radix, \bigint w, \bigint l, \bigint v, \bigint n) {
    \real edge = 0;
    unfoldSum(w, 0);
    maintaining 0 <= i <= n && edge >= 0 && edge * sum(w, n) == sum(w, i) && (i == n ==> edge == 1);
    maintaining (\forall \bigint k; 0 <= k < i;
        0 <= fraction(radix, at(l, k), at(v, k)) && fraction(radix, at(l, k), at(v, k) + 1) <= edge);
    maintaining (\forall \bigint j, k; 0 <= j < k < i;
        fraction(radix, at(l, j), at(v, j) + 1) <= fraction(radix, at(l, k), at(v, k)));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(w, i + 1);
      edge = wordWithinShare(radix, at(l, i), at(v, i), edge, sum(w, i), at(w, i), sum(w, n));
    }
    return true;
  }

  // Words that lie between 0 and 1 fit their lengths.
  public normal_behavior
    requires radix >= 2 && n >= 0 && (\forall \bigint k; 0 <= k < n;
        at(l, k) >= 1 && 0 <= fraction(radix, at(l, k), at(v, k)) && fraction(radix, at(l, k), at(v, k) + 1) <= 1);
    ensures isCode(radix, l, v, n);
  model public static pure boolean wordsFit(\bigint radix, \bigint l, \bigint v, \bigint n) {
    maintaining 0 <= i <= n && isCode(radix, l, v, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      compareWithOne(radix, at(l, i), at(v, i) + 1);
      fractionKeepsOrder(radix, at(l, i), 0, at(v, i)); unfoldFraction(radix, at(l, i), 0);
    }
    return true;
  }
  @*/
}
