package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.WordIntervals.*;
model import static spec.Codes.*;
model import static spec.Sums.*;
@*/

/**
 * Words in dictionary order, where those that start with one word stand together, right after it.
 */
public final class DictionaryOrder {
  private DictionaryOrder() {}

  /*@
  // The word (lengthA, a) comes strictly before the word (lengthB, b).
  public normal_behavior
    ensures \result == (fraction(radix, lengthA, a) < fraction(radix, lengthB, b)
        || fraction(radix, lengthA, a) == fraction(radix, lengthB, b) && lengthA < lengthB);
  model public static pure helper boolean precedes(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    ghost boolean holds = fraction(radix, lengthA, a) < fraction(radix, lengthB, b)
        || fraction(radix, lengthA, a) == fraction(radix, lengthB, b) && lengthA < lengthB;
    return holds;
  }

  // A word's interval lies within that of its prefix.
  public normal_behavior
    requires radix >= 1 && lengthA >= 0 && isPrefix(radix, lengthA, a, lengthB, b);
    ensures lengthA <= lengthB && fraction(radix, lengthA, a) <= fraction(radix, lengthB, b);
    ensures fraction(radix, lengthB, b) < fraction(radix, lengthA, a + 1);
  model public static pure boolean prefixEnclosesWord(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    unfoldIsPrefix(radix, lengthA, a, lengthB, b);
    appendZeros(radix, lengthA, a, lengthB); appendZeros(radix, lengthA, a + 1, lengthB);
    fractionKeepsOrder(radix, lengthB, a * power(radix, lengthB - lengthA), b);
    fractionKeepsOrder(radix, lengthB, (a + 1) * power(radix, lengthB - lengthA), b);
    return true;
  }

  // No shorter word begins inside a word's interval.
  public normal_behavior
    requires radix >= 1 && 0 <= lengthB <= lengthA;
    ensures fraction(radix, lengthB, b) <= fraction(radix, lengthA, a)
        || fraction(radix, lengthA, a + 1) <= fraction(radix, lengthB, b);
  model public static pure boolean shorterWordIsOutside(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    \bigint padded = b * power(radix, lengthA - lengthB);
    appendZeros(radix, lengthB, b, lengthA);
    fractionKeepsOrder(radix, lengthA, padded, a); fractionKeepsOrder(radix, lengthA, a + 1, padded);
    return true;
  }

  // A prefix of c starts every word b between the two.
  public normal_behavior
    requires radix >= 1 && lengthA >= 0 && lengthB >= 0 && isPrefix(radix, lengthA, a, lengthC, c);
    requires !precedes(radix, lengthB, b, lengthA, a) && !precedes(radix, lengthC, c, lengthB, b);
    ensures isPrefix(radix, lengthA, a, lengthB, b);
  model public static pure boolean prefixStartsWordsBetween(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b, \bigint lengthC, \bigint c) {
    prefixEnclosesWord(radix, lengthA, a, lengthC, c);
    if (lengthB < lengthA) shorterWordIsOutside(radix, lengthA, a, lengthB, b);
    fractionKeepsOrder(radix, lengthB, b + 1, b); prefixIsOverlap(radix, lengthA, a, lengthB, b);
    return true;
  }

  // Two words are in the order of any two different prefixes x and y of one length.
  public normal_behavior
    requires radix >= 1 && length >= 0 && x < y;
    requires isPrefix(radix, length, x, lengthA, a) && isPrefix(radix, length, y, lengthB, b);
    ensures precedes(radix, lengthA, a, lengthB, b);
  model public static pure boolean prefixesSetOrder(
      \bigint radix, \bigint length, \bigint x, \bigint y, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    prefixEnclosesWord(radix, length, x, lengthA, a); prefixEnclosesWord(radix, length, y, lengthB, b);
    fractionKeepsOrder(radix, length, x + 1, y);
    return true;
  }
  @*/
}
