package proofs.lemmas;

/*@
model import static proofs.lemmas.Powers.*;
model import static spec.Codes.*;
model import static spec.Sums.*;
@*/

/** Facts about words and their prefixes. */
public final class WordPrefixes {
  private WordPrefixes() {}

  /*@
  // A factor that is not negative keeps an inequality.
  public normal_behavior
    requires factor >= 0;
    ensures small <= large ==> small * factor <= large * factor;
  model public static pure boolean scaleKeepsOrder(\bigint small, \bigint large, \bigint factor) {
    return true;
  }

  // A word is a prefix of a word of its own length exactly when they are the same.
  public normal_behavior
    ensures \result && isPrefix(radix, length, a, length, b) == (a == b);
  model public static pure boolean prefixOfSameLength(\bigint radix, \bigint length, \bigint a, \bigint b) {
    unfoldIsPrefix(radix, length, a, length, b); unfoldPower(radix, 0);
    return true;
  }

  // A word is a prefix of itself followed by another word.
  public normal_behavior
    requires tailLength >= 0 && 0 <= tail < power(radix, tailLength);
    ensures isPrefix(radix, length, head, length + tailLength, head * power(radix, tailLength) + tail);
  model public static pure boolean headIsPrefix(
      \bigint radix, \bigint length, \bigint head, \bigint tailLength, \bigint tail) {
    unfoldIsPrefix(radix, length, head, length + tailLength, head * power(radix, tailLength) + tail);
    return true;
  }

  // Two words that fit their lengths make a word that fits its length.
  public normal_behavior
    requires length >= 0 && 0 <= head < power(radix, length) && tailLength >= 0 && 0 <= tail < power(radix, tailLength);
    ensures 0 <= head * power(radix, tailLength) + tail < power(radix, length + tailLength);
  model public static pure boolean joinedWordFits(
      \bigint radix, \bigint length, \bigint head, \bigint tailLength, \bigint tail) {
    powerOfSum(radix, length, tailLength);
    scaleKeepsOrder(0, head, power(radix, tailLength));
    scaleKeepsOrder(head + 1, power(radix, length), power(radix, tailLength));
    return true;
  }

  // Dividing c by p * q is dividing it by q and then by p.
  public normal_behavior
    requires q >= 1 && pq == p * q && b * q <= c < (b + 1) * q;
    ensures (a * p <= b) == (a * pq <= c);
  model public static pure boolean divideTwice(\bigint a, \bigint b, \bigint c, \bigint p, \bigint q, \bigint pq) {
    scaleKeepsOrder(a * p, b, q); scaleKeepsOrder(b + 1, a * p, q);
    return true;
  }

  // If b is a prefix of c, then b and c have the same prefixes up to b's length.
  public normal_behavior
    requires radix >= 1 && lengthA <= lengthB && isPrefix(radix, lengthB, b, lengthC, c);
    ensures isPrefix(radix, lengthA, a, lengthB, b) == isPrefix(radix, lengthA, a, lengthC, c);
  model public static pure boolean prefixesAgree(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b, \bigint lengthC, \bigint c) {
    unfoldIsPrefix(radix, lengthA, a, lengthB, b);
    unfoldIsPrefix(radix, lengthB, b, lengthC, c);
    unfoldIsPrefix(radix, lengthA, a, lengthC, c);
    powerOfSum(radix, lengthB - lengthA, lengthC - lengthB); powerIsPositive(radix, lengthC - lengthB);
    \bigint p = power(radix, lengthB - lengthA);
    \bigint q = power(radix, lengthC - lengthB);
    divideTwice(a, b, c, p, q, power(radix, lengthC - lengthA));
    divideTwice(a + 1, b, c, p, q, power(radix, lengthC - lengthA));
    return true;
  }

  // Shifting a word twice is shifting it by the product.
  public normal_behavior
    requires pq == p * q;
    ensures (head * p + tail) * q == head * pq + tail * q && (head * p + tail + 1) * q == head * pq + (tail + 1) * q;
  model public static pure boolean shiftTwice(\bigint head, \bigint tail, \bigint p, \bigint q, \bigint pq) {
    return true;
  }

  // Putting the same word after a word and after its tail keeps the one the tail of the other.
  public normal_behavior
    requires whole == head * p + tail && pq == p * q && nextWhole == whole * q + word && nextTail == tail * q + word;
    ensures nextWhole == head * pq + nextTail;
  model public static pure boolean tailGrowsToo(\bigint head, \bigint whole, \bigint tail, \bigint p,
      \bigint word, \bigint q, \bigint nextWhole, \bigint nextTail, \bigint pq) {
    return true;
  }

  // A common head can be dropped from a word and its prefix.
  public normal_behavior
    requires 0 <= lengthA <= lengthB;
    ensures isPrefix(radix, length + lengthA, head * power(radix, lengthA) + a,
        length + lengthB, head * power(radix, lengthB) + b) == isPrefix(radix, lengthA, a, lengthB, b);
  model public static pure boolean dropCommonHead(
      \bigint radix, \bigint length, \bigint head, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    unfoldIsPrefix(radix, length + lengthA, head * power(radix, lengthA) + a,
        length + lengthB, head * power(radix, lengthB) + b);
    unfoldIsPrefix(radix, lengthA, a, lengthB, b);
    powerOfSum(radix, lengthA, lengthB - lengthA);
    shiftTwice(head, a, power(radix, lengthA), power(radix, lengthB - lengthA), power(radix, lengthB));
    return true;
  }

  // Of two words that may follow one head within the word c, the shorter is a prefix of the longer.
  public normal_behavior
    requires radix >= 1 && 0 <= lengthA <= lengthB;
    requires isPrefix(radix, length + lengthA, head * power(radix, lengthA) + a, lengthC, c);
    requires isPrefix(radix, length + lengthB, head * power(radix, lengthB) + b, lengthC, c);
    ensures isPrefix(radix, lengthA, a, lengthB, b);
  model public static pure boolean rivalsClash(\bigint radix, \bigint length, \bigint head,
      \bigint lengthA, \bigint a, \bigint lengthB, \bigint b, \bigint lengthC, \bigint c) {
    prefixesAgree(radix, length + lengthA, head * power(radix, lengthA) + a,
        length + lengthB, head * power(radix, lengthB) + b, lengthC, c);
    dropCommonHead(radix, length, head, lengthA, a, lengthB, b);
    return true;
  }

  public normal_behavior
    ensures isPrefix(radix, lengthA, a, lengthB, b) ==> lengthA <= lengthB;
  model public static pure boolean prefixIsNoLonger(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    unfoldIsPrefix(radix, lengthA, a, lengthB, b);
    return true;
  }
  @*/
}
