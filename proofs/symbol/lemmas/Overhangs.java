package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.symbol.lemmas.CodingSteps.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static proofs.symbol.lemmas.WordSuffixes.*;
model import static spec.Codes.*;
model import static spec.Dangling.*;
model import static spec.Sequences.*;
model import static spec.SequentialCoding.*;
@*/

/**
 * Two readings of the digits d that have parted. The digits by which one overhangs the other stay
 * in any set that is closed under the rules, until they are the empty word.
 */
public final class Overhangs {
  private Overhangs() {}

  /*@
  // The message m is a reading of all the digits.
  public normal_behavior
    ensures \result == (isMessage(m, count, n) && isEncoding(radix, l, v, m, count, d, end));
  model public static pure helper boolean readsAs(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint d, \bigint end, \bigint m, \bigint count) {
    ghost boolean holds = isMessage(m, count, n) && isEncoding(radix, l, v, m, count, d, end);
    return holds;
  }

  // The digits between the places x and y are in the set.
  public normal_behavior
    ensures \result == (x <= y ? isListed(lengths, values, size, y - x, numeral(radix, d, x, y))
        : isListed(lengths, values, size, x - y, numeral(radix, d, y, x)));
  model public static pure helper boolean overhangIsListed(
      \bigint radix, \bigint lengths, \bigint values, \bigint size, \bigint d, \bigint x, \bigint y) {
    ghost boolean holds = x <= y ? isListed(lengths, values, size, y - x, numeral(radix, d, x, y))
        : isListed(lengths, values, size, x - y, numeral(radix, d, y, x));
    return holds;
  }

  // The set holds whatever either word leaves of the other.
  public normal_behavior
    ensures \result == (holdsRest(radix, lengths, values, size, lengthA, a, lengthB, b)
        && holdsRest(radix, lengths, values, size, lengthB, b, lengthA, a));
  model public static pure helper boolean holdsRests(\bigint radix, \bigint lengths, \bigint values, \bigint size,
      \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    ghost boolean holds = holdsRest(radix, lengths, values, size, lengthA, a, lengthB, b)
        && holdsRest(radix, lengths, values, size, lengthB, b, lengthA, a);
    return holds;
  }

  public normal_behavior
    requires closedUnderRules(radix, l, v, n, lengths, values, size) && 0 <= i < n && 0 <= j < n && i != j;
    ensures holdsRests(radix, lengths, values, size, at(l, i), at(v, i), at(l, j), at(v, j));
  model public static pure boolean firstRuleApplies(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths,
      \bigint values, \bigint size, \bigint i, \bigint j) {
    unfoldClosedUnderRules(radix, l, v, n, lengths, values, size);
    return true;
  }

  public normal_behavior
    requires closedUnderRules(radix, l, v, n, lengths, values, size) && 0 <= i < n;
    requires isListed(lengths, values, size, length, value);
    ensures holdsRests(radix, lengths, values, size, at(l, i), at(v, i), length, value);
  model public static pure boolean laterRulesApply(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths,
      \bigint values, \bigint size, \bigint i, \bigint length, \bigint value) {
    unfoldClosedUnderRules(radix, l, v, n, lengths, values, size); unfoldListed(lengths, values, size, length, value);
    return true;
  }

  // Two words stand at one place in the digits, and end at x and y. What one leaves of the other lies between.
  public normal_behavior
    requires radix >= 1 && isMessage(d, end, radix) && 0 <= from && from <= x <= end && from <= y <= end;
    requires holdsRests(radix, lengths, values, size,
        x - from, numeral(radix, d, from, x), y - from, numeral(radix, d, from, y));
    ensures overhangIsListed(radix, lengths, values, size, d, x, y);
  model public static pure boolean restIsOverhang(\bigint radix, \bigint lengths, \bigint values, \bigint size,
      \bigint d, \bigint end, \bigint from, \bigint x, \bigint y) {
    \bigint cut = x <= y ? x : y;
    \bigint to = x <= y ? y : x;
    cutLeavesPrefixAndSuffix(radix, d, end, from, cut, to);
    unfoldHoldsRest(radix, lengths, values, size,
        cut - from, numeral(radix, d, from, cut), to - from, numeral(radix, d, from, to));
    return true;
  }

  // Each symbol of a reading covers some more of the digits, and they are its codeword.
  public normal_behavior
    requires isCode(radix, l, v, n) && readsAs(radix, l, v, n, d, end, m, count) && 0 <= i < count;
    ensures 0 <= encodedLength(l, m, i) < encodedLength(l, m, i + 1) && encodedLength(l, m, i + 1) <= end;
    ensures 0 <= at(m, i) < n && at(l, at(m, i)) == encodedLength(l, m, i + 1) - encodedLength(l, m, i);
    ensures at(v, at(m, i)) == numeral(radix, d, encodedLength(l, m, i), encodedLength(l, m, i + 1));
  model public static pure boolean symbolCoversDigits(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint d, \bigint end, \bigint m, \bigint count, \bigint i) {
    codewordInPlace(radix, l, v, n, m, i, count, d, end); partIsSpelled(radix, l, v, n, m, i, count, d, end);
    unfoldEncodedLength(l, m, i + 1);
    return true;
  }

  // The reading m is behind the place y. Its next symbol keeps the overhang in the set.
  public normal_behavior
    requires isCode(radix, l, v, n) && closedUnderRules(radix, l, v, n, lengths, values, size);
    requires readsAs(radix, l, v, n, d, end, m, count) && 0 <= i <= count;
    requires x == encodedLength(l, m, i) && x < y <= end;
    requires isListed(lengths, values, size, y - x, numeral(radix, d, x, y));
    ensures i < count && \result == encodedLength(l, m, i + 1) && x < \result <= end;
    ensures overhangIsListed(radix, lengths, values, size, d, \result, y);
  model public static pure \bigint nextSymbolKeepsOverhang(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint lengths, \bigint values, \bigint size, \bigint d, \bigint end, \bigint m, \bigint count, \bigint i,
      \bigint x, \bigint y) {
    symbolCoversDigits(radix, l, v, n, d, end, m, count, i);
    laterRulesApply(radix, l, v, n, lengths, values, size, at(m, i), y - x, numeral(radix, d, x, y));
    restIsOverhang(radix, lengths, values, size, d, end, x, encodedLength(l, m, i + 1), y);
    return encodedLength(l, m, i + 1);
  }

  // Two readings with an overhang in the set come level at last.
  public normal_behavior
    requires isCode(radix, l, v, n) && closedUnderRules(radix, l, v, n, lengths, values, size);
    requires readsAs(radix, l, v, n, d, end, a, countA) && readsAs(radix, l, v, n, d, end, b, countB);
    requires 0 <= read <= countA && read <= countB;
    requires encodedLength(l, a, read) <= end && encodedLength(l, b, read) <= end;
    requires overhangIsListed(radix, lengths, values, size, d, encodedLength(l, a, read), encodedLength(l, b, read));
    ensures !lacksEmptyWord(lengths, values, size);
  model public static pure boolean overhangEndsEmpty(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths,
      \bigint values, \bigint size, \bigint d, \bigint end, \bigint a, \bigint countA, \bigint b, \bigint countB,
      \bigint read) {
    \bigint i = read;
    \bigint j = read;
    \bigint x = encodedLength(l, a, read);
    \bigint y = encodedLength(l, b, read);
    maintaining 0 <= i <= countA && x == encodedLength(l, a, i) && x <= end;
    maintaining 0 <= j <= countB && y == encodedLength(l, b, j) && y <= end;
    maintaining overhangIsListed(radix, lengths, values, size, d, x, y);
    decreases (end - x) + (end - y);
    while (x != y) {
      if (x < y) {
        x = nextSymbolKeepsOverhang(radix, l, v, n, lengths, values, size, d, end, a, countA, i, x, y);
        i = i + 1;
      } else {
        y = nextSymbolKeepsOverhang(radix, l, v, n, lengths, values, size, d, end, b, countB, j, y, x);
        j = j + 1;
      }
    }
    unfoldNumeral(radix, d, x, y);
    return true;
  }

  // Two readings that part put the empty word in the set.
  public normal_behavior
    requires isCode(radix, l, v, n) && closedUnderRules(radix, l, v, n, lengths, values, size);
    requires readsAs(radix, l, v, n, d, end, a, countA) && readsAs(radix, l, v, n, d, end, b, countB);
    requires 0 <= i < countA && i < countB && encodedLength(l, a, i) == encodedLength(l, b, i);
    ensures at(a, i) != at(b, i) ==> !lacksEmptyWord(lengths, values, size);
    ensures at(a, i) == at(b, i) ==> encodedLength(l, a, i + 1) == encodedLength(l, b, i + 1);
  model public static pure boolean partingListsEmptyWord(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint lengths, \bigint values, \bigint size, \bigint d, \bigint end, \bigint a, \bigint countA, \bigint b,
      \bigint countB, \bigint i) {
    symbolCoversDigits(radix, l, v, n, d, end, a, countA, i); symbolCoversDigits(radix, l, v, n, d, end, b, countB, i);
    if (at(a, i) != at(b, i)) {
      firstRuleApplies(radix, l, v, n, lengths, values, size, at(a, i), at(b, i));
      restIsOverhang(radix, lengths, values, size, d, end,
          encodedLength(l, a, i), encodedLength(l, a, i + 1), encodedLength(l, b, i + 1));
      overhangEndsEmpty(radix, l, v, n, lengths, values, size, d, end, a, countA, b, countB, i + 1);
    }
    return true;
  }

  // So if the set lacks the empty word, two messages with one encoding never part.
  public normal_behavior
    requires isCode(radix, l, v, n) && closedUnderRules(radix, l, v, n, lengths, values, size);
    requires lacksEmptyWord(lengths, values, size) && isMessage(a, countA, n) && isMessage(b, countB, n);
    requires encodedLength(l, a, countA) == encodedLength(l, b, countB);
    requires encodedValue(radix, l, v, a, countA) == encodedValue(radix, l, v, b, countB);
    ensures \result && sameMessage(a, countA, b, countB);
  model public static pure boolean readingsNeverPart(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths,
      \bigint values, \bigint size, \bigint a, \bigint countA, \bigint b, \bigint countB) {
    \bigint end = encodedLength(l, a, countA);
    encodingFits(radix, l, v, n, a, countA);
    \bigint d = spell(radix, end, encodedValue(radix, l, v, a, countA));
    \bigint common = countA <= countB ? countA : countB;
    unfoldEncodedLength(l, a, 0); unfoldEncodedLength(l, b, 0);
    maintaining 0 <= i <= common && encodedLength(l, a, i) == encodedLength(l, b, i);
    maintaining (\forall \bigint k; 0 <= k < i; at(a, k) == at(b, k));
    decreases common - i;
    for (\bigint i = 0; i < common; i = i + 1) {
      partingListsEmptyWord(radix, l, v, n, lengths, values, size, d, end, a, countA, b, countB, i);
    }
    encodingGrows(l, n, a, common, countA); encodingGrows(l, n, b, common, countB);
    return true;
  }

  public normal_behavior
    requires isCode(radix, l, v, n) && closedUnderRules(radix, l, v, n, lengths, values, size);
    requires lacksEmptyWord(lengths, values, size);
    ensures decipherable(radix, l, v, n);
  model public static pure boolean closedSetShowsDecipherable(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths, \bigint values, \bigint size) {
    assert (\forall \bigint a, countA, b, countB; isMessage(a, countA, n) && isMessage(b, countB, n)
            && encodedLength(l, a, countA) == encodedLength(l, b, countB)
            && encodedValue(radix, l, v, a, countA) == encodedValue(radix, l, v, b, countB);
        readingsNeverPart(radix, l, v, n, lengths, values, size, a, countA, b, countB)
            == sameMessage(a, countA, b, countB));
    unfoldDecipherable(radix, l, v, n);
    return true;
  }
  @*/
}
