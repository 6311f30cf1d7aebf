package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.Codes.*;
model import static spec.Dangling.*;
model import static spec.Sums.*;
@*/

/** Facts about the last digits of words, and about what a prefix leaves of a word. */
public final class WordSuffixes {
  private WordSuffixes() {}

  /*@
  // What follows a head is a suffix.
  public normal_behavior
    requires head >= 0 && 0 <= tail < power(radix, length) && whole == head * power(radix, length) + tail;
    ensures suffix(radix, length, whole) == tail;
  model public static pure boolean tailIsSuffix(
      \bigint radix, \bigint length, \bigint head, \bigint tail, \bigint whole) {
    divisionIsUnique(whole, power(radix, length), head, tail);
    unfoldSuffix(radix, length, whole);
    return true;
  }

  // A codeword is its own suffix.
  public normal_behavior
    requires 0 <= value < power(radix, length);
    ensures suffix(radix, length, value) == value;
  model public static pure boolean wordIsItsOwnSuffix(\bigint radix, \bigint length, \bigint value) {
    tailIsSuffix(radix, length, 0, value, value);
    return true;
  }

  // A word is a head, which is the result, and a suffix.
  public normal_behavior
    requires radix >= 1 && length >= 0 && whole >= 0;
    ensures \result >= 0 && 0 <= suffix(radix, length, whole) < power(radix, length);
    ensures whole == \result * power(radix, length) + suffix(radix, length, whole);
  model public static pure \bigint headBeforeSuffix(\bigint radix, \bigint length, \bigint whole) {
    powerIsPositive(radix, length);
    \bigint head = quotient(whole, power(radix, length));
    tailIsSuffix(radix, length, head, whole - head * power(radix, length), whole);
    return head;
  }

  // A word is any prefix of it, and then a suffix.
  public normal_behavior
    requires radix >= 1 && head >= 0 && isPrefix(radix, headLength, head, headLength + length, whole);
    ensures length >= 0 && whole >= 0 && whole == head * power(radix, length) + suffix(radix, length, whole);
  model public static pure boolean prefixAndSuffixJoin(
      \bigint radix, \bigint headLength, \bigint head, \bigint length, \bigint whole) {
    unfoldIsPrefix(radix, headLength, head, headLength + length, whole); powerIsPositive(radix, length);
    scaleKeepsOrder(0, head, power(radix, length));
    tailIsSuffix(radix, length, head, whole - head * power(radix, length), whole);
    return true;
  }

  // Moving the first digits of a tail to the head leaves the word as it is. The result is the new head.
  public normal_behavior
    requires head >= 0 && moved >= 0 && p >= 0 && pq == p * q && whole == head * pq + tail && tail == moved * q + rest;
    ensures \result >= 0 && whole == \result * q + rest;
  model public static pure \bigint longerHead(
      \bigint whole, \bigint head, \bigint tail, \bigint moved, \bigint rest, \bigint p, \bigint q, \bigint pq) {
    scaleKeepsOrder(0, head, p); shiftTwice(head, moved, p, q, pq);
    return head * p + moved;
  }

  // A suffix of a suffix is a suffix.
  public normal_behavior
    requires radix >= 1 && whole >= 0 && 0 <= shorter <= longer;
    ensures suffix(radix, shorter, suffix(radix, longer, whole)) == suffix(radix, shorter, whole);
  model public static pure boolean suffixOfSuffix(\bigint radix, \bigint shorter, \bigint longer, \bigint whole) {
    \bigint head = headBeforeSuffix(radix, longer, whole);
    \bigint tail = suffix(radix, longer, whole);
    \bigint moved = headBeforeSuffix(radix, shorter, tail);
    \bigint rest = suffix(radix, shorter, tail);
    powerOfSum(radix, longer - shorter, shorter); powerIsPositive(radix, longer - shorter);
    \bigint grown = longerHead(whole, head, tail, moved, rest,
        power(radix, longer - shorter), power(radix, shorter), power(radix, longer));
    tailIsSuffix(radix, shorter, grown, rest, whole);
    return true;
  }

  // The words a and b go on from one head, by lengthA and lengthB digits. What these say of each other, a and b do.
  public normal_behavior
    requires radix >= 1 && head >= 0 && lengthA <= lengthB;
    requires isPrefix(radix, length, head, length + lengthA, a) && isPrefix(radix, length, head, length + lengthB, b);
    ensures isPrefix(radix, length + lengthA, a, length + lengthB, b)
        == isPrefix(radix, lengthA, suffix(radix, lengthA, a), lengthB, suffix(radix, lengthB, b));
    ensures suffix(radix, lengthB - lengthA, suffix(radix, lengthB, b)) == suffix(radix, lengthB - lengthA, b);
  model public static pure boolean commonHeadIsIrrelevant(
      \bigint radix, \bigint length, \bigint head, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    prefixAndSuffixJoin(radix, length, head, lengthA, a); prefixAndSuffixJoin(radix, length, head, lengthB, b);
    dropCommonHead(radix, length, head, lengthA, suffix(radix, lengthA, a), lengthB, suffix(radix, lengthB, b));
    suffixOfSuffix(radix, lengthB - lengthA, lengthB, b);
    return true;
  }

  // A cut through a run of digits leaves a prefix and a suffix.
  public normal_behavior
    requires radix >= 1 && isMessage(d, end, radix) && 0 <= from <= cut && cut <= to <= end;
    ensures isPrefix(radix, cut - from, numeral(radix, d, from, cut), to - from, numeral(radix, d, from, to));
    ensures suffix(radix, to - cut, numeral(radix, d, from, to)) == numeral(radix, d, cut, to);
  model public static pure boolean cutLeavesPrefixAndSuffix(
      \bigint radix, \bigint d, \bigint end, \bigint from, \bigint cut, \bigint to) {
    splitNumeral(radix, d, from, cut, to); numeralFits(radix, d, from, cut); numeralFits(radix, d, cut, to);
    \bigint head = numeral(radix, d, from, cut);
    headIsPrefix(radix, cut - from, head, to - cut, numeral(radix, d, cut, to));
    tailIsSuffix(radix, to - cut, head, numeral(radix, d, cut, to), numeral(radix, d, from, to));
    return true;
  }

  // A prefix of a run of digits is its first digits.
  public normal_behavior
    requires radix >= 1 && isMessage(d, end, radix) && 0 <= from && to <= end && length >= 0;
    requires isPrefix(radix, length, value, to - from, numeral(radix, d, from, to));
    ensures from + length <= to && value == numeral(radix, d, from, from + length);
  model public static pure boolean prefixIsFirstDigits(
      \bigint radix, \bigint d, \bigint end, \bigint from, \bigint to, \bigint length, \bigint value) {
    \bigint first = numeral(radix, d, from, from + length);
    prefixIsNoLonger(radix, length, value, to - from, numeral(radix, d, from, to));
    cutLeavesPrefixAndSuffix(radix, d, end, from, from + length, to);
    prefixesAgree(radix, length, value, length, first, to - from, numeral(radix, d, from, to));
    prefixOfSameLength(radix, length, value, first);
    return true;
  }
  @*/
}
