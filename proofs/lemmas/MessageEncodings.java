package proofs.lemmas;

/*@
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Facts about messages and their encodings. */
public final class MessageEncodings {
  private MessageEncodings() {}

  /*@
  // Two different messages with one encoding show that a code is not decipherable.
  public normal_behavior
    requires isMessage(a, countA, n) && isMessage(b, countB, n);
    ensures !sameMessage(a, countA, b, countB) && encodedLength(l, a, countA) == encodedLength(l, b, countB)
        && encodedValue(radix, l, v, a, countA) == encodedValue(radix, l, v, b, countB)
        ==> !decipherable(radix, l, v, n);
  model public static pure boolean refute(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint a, \bigint countA, \bigint b, \bigint countB) {
    unfoldDecipherable(radix, l, v, n);
    return true;
  }

  // Each symbol adds at least one digit to an encoding.
  public normal_behavior
    requires (\forall \bigint k; 0 <= k < n; at(l, k) >= 1) && isMessage(m, count, n) && 0 <= part <= count;
    ensures encodedLength(l, m, part) + (count - part) <= encodedLength(l, m, count);
  model public static pure boolean encodingGrows(\bigint l, \bigint n, \bigint m, \bigint part, \bigint count) {
    maintaining part <= i <= count && encodedLength(l, m, part) + (i - part) <= encodedLength(l, m, i);
    decreases count - i;
    for (\bigint i = part; i < count; i = i + 1) unfoldEncodedLength(l, m, i + 1);
    return true;
  }

  // Each symbol adds at most `longest` digits.
  public normal_behavior
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= longest) && isMessage(m, count, n);
    ensures encodedLength(l, m, count) <= count * longest;
  model public static pure boolean encodingAtMost(\bigint l, \bigint n, \bigint longest, \bigint m, \bigint count) {
    unfoldEncodedLength(l, m, 0);
    maintaining 0 <= i <= count && encodedLength(l, m, i) <= i * longest;
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) unfoldEncodedLength(l, m, i + 1);
    return true;
  }

  // An encoding is a word: its value fits its length.
  public normal_behavior
    requires isCode(radix, l, v, n) && isMessage(m, count, n);
    ensures encodedLength(l, m, count) >= count;
    ensures 0 <= encodedValue(radix, l, v, m, count) < power(radix, encodedLength(l, m, count));
  model public static pure boolean encodingFits(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint m, \bigint count) {
    unfoldEncodedLength(l, m, 0); unfoldEncodedValue(radix, l, v, m, 0); unfoldPower(radix, 0);
    maintaining 0 <= i <= count && encodedLength(l, m, i) >= i;
    maintaining 0 <= encodedValue(radix, l, v, m, i) < power(radix, encodedLength(l, m, i));
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) {
      unfoldEncodedLength(l, m, i + 1); unfoldEncodedValue(radix, l, v, m, i + 1);
      joinedWordFits(radix, encodedLength(l, m, i), encodedValue(radix, l, v, m, i), at(l, at(m, i)), at(v, at(m, i)));
    }
    return true;
  }

  // The same message has the same encoding.
  public normal_behavior
    requires count >= 0 && sameMessage(a, count, b, count);
    ensures encodedLength(l, a, count) == encodedLength(l, b, count);
    ensures encodedValue(radix, l, v, a, count) == encodedValue(radix, l, v, b, count);
  model public static pure boolean sameEncoding(
      \bigint radix, \bigint l, \bigint v, \bigint a, \bigint b, \bigint count) {
    unfoldEncodedLength(l, a, 0); unfoldEncodedValue(radix, l, v, a, 0);
    unfoldEncodedLength(l, b, 0); unfoldEncodedValue(radix, l, v, b, 0);
    maintaining 0 <= i <= count && encodedLength(l, a, i) == encodedLength(l, b, i);
    maintaining encodedValue(radix, l, v, a, i) == encodedValue(radix, l, v, b, i);
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) {
      unfoldEncodedLength(l, a, i + 1); unfoldEncodedValue(radix, l, v, a, i + 1);
      unfoldEncodedLength(l, b, i + 1); unfoldEncodedValue(radix, l, v, b, i + 1);
    }
    return true;
  }

  // If a message's encoding starts the word (length, value), so does that of any first part of it.
  public normal_behavior
    requires isCode(radix, l, v, n) && isMessage(m, count, n) && 0 <= part <= count;
    requires isPrefix(radix, encodedLength(l, m, count), encodedValue(radix, l, v, m, count), length, value);
    ensures isPrefix(radix, encodedLength(l, m, part), encodedValue(radix, l, v, m, part), length, value);
  model public static pure boolean partStartsWord(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint m, \bigint part, \bigint count, \bigint length, \bigint value) {
    maintaining part <= i <= count;
    maintaining isPrefix(radix, encodedLength(l, m, i), encodedValue(radix, l, v, m, i), length, value);
    decreases i;
    for (\bigint i = count; i > part; i = i - 1) {
      unfoldEncodedLength(l, m, i); unfoldEncodedValue(radix, l, v, m, i);
      \bigint headLength = encodedLength(l, m, i - 1);
      \bigint head = encodedValue(radix, l, v, m, i - 1);
      headIsPrefix(radix, headLength, head, at(l, at(m, i - 1)), at(v, at(m, i - 1)));
      prefixesAgree(radix, headLength, head, encodedLength(l, m, i), encodedValue(radix, l, v, m, i), length, value);
    }
    return true;
  }

  // In a prefix-free code only one symbol can follow a given head within the word (length, value).
  public normal_behavior
    requires isCode(radix, l, v, n) && prefixFree(radix, l, v, n) && 0 <= s < n && 0 <= t < n;
    requires isPrefix(radix, headLength + at(l, s), head * power(radix, at(l, s)) + at(v, s), length, value);
    requires isPrefix(radix, headLength + at(l, t), head * power(radix, at(l, t)) + at(v, t), length, value);
    ensures s == t;
  model public static pure boolean nextSymbolIsForced(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint headLength, \bigint head, \bigint s, \bigint t, \bigint length, \bigint value) {
    \bigint shorter = at(l, s) <= at(l, t) ? s : t;
    \bigint longer = at(l, s) <= at(l, t) ? t : s;
    rivalsClash(radix, headLength, head, at(l, shorter), at(v, shorter), at(l, longer), at(v, longer), length, value);
    return true;
  }

  // In a prefix-free code, two messages of one size whose encodings start the same word are the same.
  public normal_behavior
    requires isCode(radix, l, v, n) && prefixFree(radix, l, v, n) && isMessage(a, count, n) && isMessage(b, count, n);
    requires isPrefix(radix, encodedLength(l, a, count), encodedValue(radix, l, v, a, count), length, value);
    requires isPrefix(radix, encodedLength(l, b, count), encodedValue(radix, l, v, b, count), length, value);
    ensures sameMessage(a, count, b, count) && encodedLength(l, a, count) == encodedLength(l, b, count);
    ensures encodedValue(radix, l, v, a, count) == encodedValue(radix, l, v, b, count);
  model public static pure boolean parsesAgree(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint a, \bigint b, \bigint count, \bigint length, \bigint value) {
    unfoldEncodedLength(l, a, 0); unfoldEncodedValue(radix, l, v, a, 0);
    unfoldEncodedLength(l, b, 0); unfoldEncodedValue(radix, l, v, b, 0);
    maintaining 0 <= i <= count && (\forall \bigint k; 0 <= k < i; at(a, k) == at(b, k));
    maintaining encodedLength(l, a, i) == encodedLength(l, b, i);
    maintaining encodedValue(radix, l, v, a, i) == encodedValue(radix, l, v, b, i);
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) {
      partStartsWord(radix, l, v, n, a, i + 1, count, length, value);
      partStartsWord(radix, l, v, n, b, i + 1, count, length, value);
      unfoldEncodedLength(l, a, i + 1); unfoldEncodedValue(radix, l, v, a, i + 1);
      unfoldEncodedLength(l, b, i + 1); unfoldEncodedValue(radix, l, v, b, i + 1);
      nextSymbolIsForced(radix, l, v, n, encodedLength(l, a, i), encodedValue(radix, l, v, a, i),
          at(a, i), at(b, i), length, value);
    }
    return true;
  }

  // In a prefix-free code, two messages with one encoding are the same.
  public normal_behavior
    requires isCode(radix, l, v, n) && prefixFree(radix, l, v, n) && isMessage(a, countA, n) && isMessage(b, countB, n);
    requires encodedLength(l, a, countA) == encodedLength(l, b, countB);
    requires encodedValue(radix, l, v, a, countA) == encodedValue(radix, l, v, b, countB);
    ensures \result && sameMessage(a, countA, b, countB);
  model public static pure boolean oneParse(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint a, \bigint countA, \bigint b, \bigint countB) {
    \bigint length = encodedLength(l, a, countA);
    \bigint value = encodedValue(radix, l, v, a, countA);
    \bigint common = countA <= countB ? countA : countB;
    prefixOfSameLength(radix, length, value, value);
    partStartsWord(radix, l, v, n, a, common, countA, length, value);
    partStartsWord(radix, l, v, n, b, common, countB, length, value);
    parsesAgree(radix, l, v, n, a, b, common, length, value);
    encodingGrows(l, n, a, common, countA); encodingGrows(l, n, b, common, countB);
    return true;
  }

  // A prefix-free code is uniquely decipherable.
  public normal_behavior
    requires isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
    ensures decipherable(radix, l, v, n);
  model public static pure boolean prefixFreeIsDecipherable(\bigint radix, \bigint l, \bigint v, \bigint n) {
    // Under a quantifier a lemma holds for all arguments. With && for ==, the solver would not look at it.
    assert (\forall \bigint a, countA, b, countB; isMessage(a, countA, n) && isMessage(b, countB, n)
            && encodedLength(l, a, countA) == encodedLength(l, b, countB)
            && encodedValue(radix, l, v, a, countA) == encodedValue(radix, l, v, b, countB);
        oneParse(radix, l, v, n, a, countA, b, countB) == sameMessage(a, countA, b, countB));
    unfoldDecipherable(radix, l, v, n);
    return true;
  }

  // The n words 0, 1, ..., n-1 of one length are a prefix-free and so a decipherable code.
  public normal_behavior
    requires radix >= 2 && length >= 1 && 0 <= n <= power(radix, length);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) == length && at(v, k) == k);
    ensures isCode(radix, l, v, n) && prefixFree(radix, l, v, n) && decipherable(radix, l, v, n);
  model public static pure boolean countingCode(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint length) {
    blockCodeIsPrefixFree(radix, l, v, n, length);
    prefixFreeIsDecipherable(radix, l, v, n);
    return true;
  }

  // Different words of one length are prefix-free.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(l, k) == length);
    requires (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j; at(v, i) != at(v, j));
    ensures prefixFree(radix, l, v, n);
  model public static pure boolean blockCodeIsPrefixFree(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint length) {
    assert (\forall \bigint a, b;;
        prefixOfSameLength(radix, length, a, b) == (isPrefix(radix, length, a, length, b) == (a == b)));
    return true;
  }

  // For instances: the values of the binary code 0, 10, 11.
  public normal_behavior
    requires at(l, 0) == 1 && at(l, 1) == 2 && at(l, 2) == 2;
    ensures at(\result, 0) == 0 && at(\result, 1) == 2 && at(\result, 2) == 3;
    ensures isCode(2, l, \result, 3) && prefixFree(2, l, \result, 3) && decipherable(2, l, \result, 3);
  model public static pure \bigint sampleCode(\bigint l) {
    \bigint v = put(put(put(0, 0, 0), 1, 2), 2, 3);
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2);
    unfoldIsPrefix(2, 1, 0, 2, 2); unfoldIsPrefix(2, 1, 0, 2, 3); unfoldIsPrefix(2, 2, 2, 2, 3);
    unfoldIsPrefix(2, 2, 2, 1, 0); unfoldIsPrefix(2, 2, 3, 1, 0); unfoldIsPrefix(2, 2, 3, 2, 2);
    prefixFreeIsDecipherable(2, l, v, 3);
    return v;
  }
  @*/
}
