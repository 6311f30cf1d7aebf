package spec;

/*@
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Sets of dangling suffixes. A set is a list of {@code size} words, given as a code is: word k has
 * the length lengths[k] and the value values[k]. The empty word has length 0 and value 0.
 */
public final class Dangling {
  private Dangling() {}

  /*@
  // The value of the last `length` digits of a word.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint suffix(\bigint radix, \bigint length, \bigint value);

  public normal_behavior
    ensures power(radix, length) >= 1 ==> suffix(radix, length, value) == value % power(radix, length);
  model public static pure helper boolean unfoldSuffix(\bigint radix, \bigint length, \bigint value);

  // The word (length, value) is in the set.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isListed(
      \bigint lengths, \bigint values, \bigint size, \bigint length, \bigint value);

  public normal_behavior
    ensures isListed(lengths, values, size, length, value)
        == (\exists \bigint k; 0 <= k < size; at(lengths, k) == length && at(values, k) == value);
  model public static pure helper boolean unfoldListed(
      \bigint lengths, \bigint values, \bigint size, \bigint length, \bigint value);

  public normal_behavior
    ensures \result == !isListed(lengths, values, size, 0, 0);
  model public static pure helper heap_free boolean lacksEmptyWord(\bigint lengths, \bigint values, \bigint size);

  // If the word (lengthA, a) starts the word (lengthB, b), the rest of that word is in the set.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean holdsRest(\bigint radix,
      \bigint lengths, \bigint values, \bigint size, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b);

  public normal_behavior
    ensures holdsRest(radix, lengths, values, size, lengthA, a, lengthB, b) == (isPrefix(radix, lengthA, a, lengthB, b)
        ==> isListed(lengths, values, size, lengthB - lengthA, suffix(radix, lengthB - lengthA, b)));
  model public static pure helper boolean unfoldHoldsRest(\bigint radix,
      \bigint lengths, \bigint values, \bigint size, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b);

  // Sardinas and Patterson's rules. The set holds what a codeword leaves of another symbol's
  // codeword, what a codeword leaves of a member, and what a member leaves of a codeword.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean closedUnderRules(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths, \bigint values, \bigint size);

  public normal_behavior
    ensures closedUnderRules(radix, l, v, n, lengths, values, size) == (
        (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j;
            holdsRest(radix, lengths, values, size, at(l, i), at(v, i), at(l, j), at(v, j)))
        && (\forall \bigint i, k; 0 <= i < n && 0 <= k < size;
            holdsRest(radix, lengths, values, size, at(l, i), at(v, i), at(lengths, k), at(values, k)))
        && (\forall \bigint i, k; 0 <= i < n && 0 <= k < size;
            holdsRest(radix, lengths, values, size, at(lengths, k), at(values, k), at(l, i), at(v, i))));
  model public static pure helper boolean unfoldClosedUnderRules(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths, \bigint values, \bigint size);

  // The word (length, value) is a suffix of some codeword.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean endsCodeword(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint length, \bigint value);

  public normal_behavior
    ensures endsCodeword(radix, l, v, n, length, value) == (\exists \bigint i; 0 <= i < n;
        0 <= length && length <= at(l, i) && value == suffix(radix, length, at(v, i)));
  model public static pure helper boolean unfoldEndsCodeword(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint length, \bigint value);

  // So is every word in the set.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < size; endsCodeword(radix, l, v, n, at(lengths, k), at(values, k)));
  model public static pure helper heap_free boolean areSuffixes(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths, \bigint values, \bigint size);
  @*/
}
