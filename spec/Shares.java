package spec;

/*@
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The codes of Shannon and of Shannon, Fano and Elias. Both go by a symbol's share of the total
 * weight, p = w[k] / sum(w, n). Logarithms are to the radix.
 */
public final class Shares {
  private Shares() {}

  /*@
  // s[0], ..., s[n-1] are all at least 1.
  public normal_behavior
    ensures \result == (n >= 0 && (\forall \bigint k; 0 <= k < n; at(s, k) >= 1));
  model public static pure helper heap_free boolean allPositive(\bigint s, \bigint n);

  // Each length is the least from 1 up with p * radix^length >= 1. For p < 1 that is the ceiling of -log p.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < n; at(l, k) >= 1 && at(w, k) * power(radix, at(l, k)) >= sum(w, n)
        && (at(l, k) == 1 || at(w, k) * power(radix, at(l, k) - 1) < sum(w, n)));
  model public static pure helper heap_free boolean areShannonLengths(\bigint radix, \bigint w, \bigint l, \bigint n);

  // Each is the least from 1 up with p * radix^(length - 1) >= 1: the ceiling of -log p, plus 1.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < n;
        at(l, k) >= 1 && at(w, k) * power(radix, at(l, k) - 1) >= sum(w, n)
        && (at(l, k) == 1 || at(w, k) * power(radix, at(l, k) - 2) < sum(w, n)));
  model public static pure helper heap_free boolean areSfeLengths(\bigint radix, \bigint w, \bigint l, \bigint n);

  // The value of the first digits after the point of part / whole. The division rounds down.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint leadingDigits(
      \bigint radix, \bigint length, \bigint part, \bigint whole);

  public normal_behavior
    requires whole > 0;
    ensures leadingDigits(radix, length, part, whole) == part * power(radix, length) / whole;
  model public static pure helper boolean unfoldLeadingDigits(
      \bigint radix, \bigint length, \bigint part, \bigint whole);

  // The shares lie end to end from 0 to 1, and word k is the first l[k] digits of the middle of share k.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < n;
        at(v, k) == leadingDigits(radix, at(l, k), 2 * sum(w, k) + at(w, k), 2 * sum(w, n)));
  model public static pure helper heap_free boolean areMidpointWords(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint n);
  @*/
}
