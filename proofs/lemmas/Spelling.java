package proofs.lemmas;

/*@
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.Words.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Facts about strings of digits and the numbers that they spell. */
public final class Spelling {
  private Spelling() {}

  /*@
  // Halving one factor of a product and doubling the other leaves what the remainder makes up.
  public normal_behavior
    requires whole == 2 * half + bit && 0 <= bit <= 1;
    ensures factor * whole == (factor + factor) * half + (bit == 1 ? factor : 0);
  model public static pure boolean halveFactor(\bigint factor, \bigint whole, \bigint half, \bigint bit) {
    return true;
  }

  // The same digits spell the same number, wherever they stand.
  public normal_behavior
    requires 0 <= count && from >= 0;
    requires (\forall \bigint k; from <= k < from + count; at(d, k) == at(e, k - from + other));
    ensures numeral(radix, d, from, from + count) == numeral(radix, e, other, other + count);
  model public static pure boolean sameNumeral(
      \bigint radix, \bigint d, \bigint from, \bigint e, \bigint other, \bigint count) {
    unfoldNumeral(radix, d, from, from); unfoldNumeral(radix, e, other, other);
    maintaining 0 <= i <= count && numeral(radix, d, from, from + i) == numeral(radix, e, other, other + i);
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) {
      unfoldNumeral(radix, d, from, from + i + 1); unfoldNumeral(radix, e, other, other + i + 1);
    }
    return true;
  }

  // A string of digits is its head, shifted, plus its tail.
  public normal_behavior
    requires from <= cut <= to;
    ensures numeral(radix, d, from, to)
        == numeral(radix, d, from, cut) * power(radix, to - cut) + numeral(radix, d, cut, to);
  model public static pure boolean splitNumeral(\bigint radix, \bigint d, \bigint from, \bigint cut, \bigint to) {
    unfoldNumeral(radix, d, cut, cut); unfoldPower(radix, 0);
    maintaining cut <= i <= to;
    maintaining numeral(radix, d, from, i)
        == numeral(radix, d, from, cut) * power(radix, i - cut) + numeral(radix, d, cut, i);
    decreases to - i;
    for (\bigint i = cut; i < to; i = i + 1) {
      unfoldNumeral(radix, d, from, i + 1); unfoldNumeral(radix, d, cut, i + 1); unfoldPower(radix, i + 1 - cut);
    }
    return true;
  }
  @*/
}
