package spec;

/*@
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Words and symbol codes. A word is a length and a value, the number that its digits spell: in
 * radix 2, 0101 has length 4 and value 5. A code gives symbol k, one of 0 to n-1, the word of
 * length l[k] and value v[k].
 */
public final class Codes {
  private Codes() {}

  /*@
  // Every codeword has at least one digit, and a value that fits in its length.
  public normal_behavior
    ensures \result == (radix >= 2 && n >= 0
        && (\forall \bigint k; 0 <= k < n; at(l, k) >= 1 && 0 <= at(v, k) < power(radix, at(l, k))));
  model public static pure helper heap_free boolean isCode(\bigint radix, \bigint l, \bigint v, \bigint n);

  // m[0], ..., m[count-1] all lie from 0 to n-1: a message over n symbols, or digits in radix n.
  public normal_behavior
    ensures \result == (count >= 0 && (\forall \bigint k; 0 <= k < count; 0 <= at(m, k) < n));
  model public static pure helper heap_free boolean isMessage(\bigint m, \bigint count, \bigint n);

  public normal_behavior
    ensures \result == (countA == countB && (\forall \bigint k; 0 <= k < countA; at(a, k) == at(b, k)));
  model public static pure helper heap_free boolean sameMessage(\bigint a, \bigint countA, \bigint b, \bigint countB);

  // The value of the word whose digits are d[from], ..., d[to-1].
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint numeral(\bigint radix, \bigint d, \bigint from, \bigint to);

  public normal_behavior
    ensures to == from ==> numeral(radix, d, from, to) == 0;
    ensures to > from ==> numeral(radix, d, from, to) == radix * numeral(radix, d, from, to - 1) + at(d, to - 1);
  model public static pure helper boolean unfoldNumeral(\bigint radix, \bigint d, \bigint from, \bigint to);

  // The encoding of a message is its codewords one after another. This is that word's length.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint encodedLength(\bigint l, \bigint m, \bigint count);

  public normal_behavior
    ensures count == 0 ==> encodedLength(l, m, count) == 0;
    ensures count > 0 ==> encodedLength(l, m, count) == encodedLength(l, m, count - 1) + at(l, at(m, count - 1));
  model public static pure helper boolean unfoldEncodedLength(\bigint l, \bigint m, \bigint count);

  // And this is its value.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint encodedValue(
      \bigint radix, \bigint l, \bigint v, \bigint m, \bigint count);

  public normal_behavior
    ensures count == 0 ==> encodedValue(radix, l, v, m, count) == 0;
    ensures count > 0 ==> encodedValue(radix, l, v, m, count)
        == encodedValue(radix, l, v, m, count - 1) * power(radix, at(l, at(m, count - 1))) + at(v, at(m, count - 1));
  model public static pure helper boolean unfoldEncodedValue(
      \bigint radix, \bigint l, \bigint v, \bigint m, \bigint count);

  // Uniquely decipherable: two messages with one encoding are the same message.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean decipherable(\bigint radix, \bigint l, \bigint v, \bigint n);

  public normal_behavior
    ensures decipherable(radix, l, v, n) == (\forall \bigint a, countA, b, countB;
        isMessage(a, countA, n) && isMessage(b, countB, n)
            && encodedLength(l, a, countA) == encodedLength(l, b, countB)
            && encodedValue(radix, l, v, a, countA) == encodedValue(radix, l, v, b, countB);
        sameMessage(a, countA, b, countB));
  model public static pure helper boolean unfoldDecipherable(\bigint radix, \bigint l, \bigint v, \bigint n);

  // The word (lengthB, b) starts with, or is, the word (lengthA, a): dropping its last digits leaves a.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isPrefix(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b);

  public normal_behavior
    ensures isPrefix(radix, lengthA, a, lengthB, b) == (lengthA <= lengthB
        && a * power(radix, lengthB - lengthA) <= b && b < (a + 1) * power(radix, lengthB - lengthA));
  model public static pure helper boolean unfoldIsPrefix(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b);

  // No symbol's codeword starts with, or is, another symbol's.
  public normal_behavior
    ensures \result == (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j;
        !isPrefix(radix, at(l, i), at(v, i), at(l, j), at(v, j)));
  model public static pure helper heap_free boolean prefixFree(\bigint radix, \bigint l, \bigint v, \bigint n);

  // A word read as the number 0.d1d2d3... The words that start with it fill the interval from
  // there up to fraction(radix, length, value + 1).
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real fraction(\bigint radix, \bigint length, \bigint value);

  public normal_behavior
    ensures fraction(radix, length, value) == value * width(radix, length);
  model public static pure helper boolean unfoldFraction(\bigint radix, \bigint length, \bigint value);
  @*/
}
