package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static proofs.symbol.lemmas.WordSuffixes.*;
model import static spec.Codes.*;
model import static spec.Dangling.*;
model import static spec.Sequences.*;
@*/

/**
 * A race is two messages that start with different symbols, where the encoding of the first starts
 * that of the second. The rest of that encoding is the lead. The rules lead from leads to leads.
 */
public final class Races {
  private Races() {}

  /*@
  // The message b is ahead of a by the word (length, value).
  public normal_behavior
    ensures \result == (isMessage(a, countA, n) && isMessage(b, countB, n)
        && countA >= 1 && countB >= 1 && at(a, 0) != at(b, 0)
        && isPrefix(radix, encodedLength(l, a, countA), encodedValue(radix, l, v, a, countA),
            encodedLength(l, b, countB), encodedValue(radix, l, v, b, countB))
        && length == encodedLength(l, b, countB) - encodedLength(l, a, countA)
        && value == suffix(radix, length, encodedValue(radix, l, v, b, countB)));
  model public static pure helper boolean isRace(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint a,
      \bigint countA, \bigint b, \bigint countB, \bigint length, \bigint value) {
    ghost boolean holds = isMessage(a, countA, n) && isMessage(b, countB, n)
        && countA >= 1 && countB >= 1 && at(a, 0) != at(b, 0)
        && isPrefix(radix, encodedLength(l, a, countA), encodedValue(radix, l, v, a, countA),
            encodedLength(l, b, countB), encodedValue(radix, l, v, b, countB))
        && length == encodedLength(l, b, countB) - encodedLength(l, a, countA)
        && value == suffix(radix, length, encodedValue(radix, l, v, b, countB));
    return holds;
  }

  public normal_behavior
    ensures \result == ((\exists \bigint a, countA, b, countB; true;
        isRace(radix, l, v, n, a, countA, b, countB, length, value)));
  model public static pure helper boolean isLead(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint length, \bigint value) {
    ghost boolean holds = (\exists \bigint a, countA, b, countB; true;
        isRace(radix, l, v, n, a, countA, b, countB, length, value));
    return holds;
  }

  // If the word (lengthA, a) starts the word (lengthB, b), the rest of that word is a lead.
  public normal_behavior
    ensures \result == (isPrefix(radix, lengthA, a, lengthB, b)
        ==> isLead(radix, l, v, n, lengthB - lengthA, suffix(radix, lengthB - lengthA, b)));
  model public static pure helper boolean restIsLead(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    ghost boolean holds = isPrefix(radix, lengthA, a, lengthB, b)
        ==> isLead(radix, l, v, n, lengthB - lengthA, suffix(radix, lengthB - lengthA, b));
    return holds;
  }

  public normal_behavior
    requires isRace(radix, l, v, n, a, countA, b, countB, length, value);
    ensures isLead(radix, l, v, n, length, value);
  model public static pure boolean raceShowsLead(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint a,
      \bigint countA, \bigint b, \bigint countB, \bigint length, \bigint value) {
    return true;
  }

  // The message m with one more symbol. Its encoding is that of m, and then the symbol's codeword.
  public normal_behavior
    requires isCode(radix, l, v, n) && isMessage(m, count, n) && 0 <= s < n;
    ensures isMessage(\result, count + 1, n) && at(\result, 0) == (count == 0 ? s : at(m, 0));
    ensures encodedLength(l, \result, count + 1) == encodedLength(l, m, count) + at(l, s);
    ensures isPrefix(radix, encodedLength(l, m, count), encodedValue(radix, l, v, m, count),
        encodedLength(l, m, count) + at(l, s), encodedValue(radix, l, v, \result, count + 1));
    ensures suffix(radix, at(l, s), encodedValue(radix, l, v, \result, count + 1)) == at(v, s);
  model public static pure \bigint withSymbol(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint m, \bigint count, \bigint s) {
    \bigint longer = put(m, count, s);
    \bigint head = encodedValue(radix, l, v, m, count);
    sameEncoding(radix, l, v, longer, m, count); encodingFits(radix, l, v, n, m, count);
    unfoldEncodedLength(l, longer, count + 1); unfoldEncodedValue(radix, l, v, longer, count + 1);
    headIsPrefix(radix, encodedLength(l, m, count), head, at(l, s), at(v, s));
    tailIsSuffix(radix, at(l, s), head, at(v, s), encodedValue(radix, l, v, longer, count + 1));
    return longer;
  }

  // The message of one symbol.
  public normal_behavior
    requires 0 <= s < n;
    ensures isMessage(\result, 1, n) && at(\result, 0) == s;
    ensures encodedLength(l, \result, 1) == at(l, s) && encodedValue(radix, l, v, \result, 1) == at(v, s);
  model public static pure \bigint loneSymbol(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint s) {
    \bigint m = put(0, 0, s);
    unfoldEncodedLength(l, m, 0); unfoldEncodedValue(radix, l, v, m, 0);
    unfoldEncodedLength(l, m, 1); unfoldEncodedValue(radix, l, v, m, 1);
    return m;
  }

  // The first rule starts a race.
  public normal_behavior
    requires 0 <= i < n && 0 <= j < n && i != j;
    ensures restIsLead(radix, l, v, n, at(l, i), at(v, i), at(l, j), at(v, j));
  model public static pure boolean firstRuleGivesLead(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint i, \bigint j) {
    \bigint a = loneSymbol(radix, l, v, n, i);
    \bigint b = loneSymbol(radix, l, v, n, j);
    \bigint length = at(l, j) - at(l, i);
    if (isPrefix(radix, at(l, i), at(v, i), at(l, j), at(v, j))) {
      raceShowsLead(radix, l, v, n, a, 1, b, 1, length, suffix(radix, length, at(v, j)));
    }
    return true;
  }

  // By the second rule, the message that is behind takes the symbol s and stays behind, or draws level.
  public normal_behavior
    requires isCode(radix, l, v, n) && isRace(radix, l, v, n, a, countA, b, countB, length, value) && 0 <= s < n;
    ensures \result && restIsLead(radix, l, v, n, at(l, s), at(v, s), length, value);
  model public static pure boolean catchingUpGivesLead(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint a,
      \bigint countA, \bigint b, \bigint countB, \bigint length, \bigint value, \bigint s) {
    if (isPrefix(radix, at(l, s), at(v, s), length, value)) {
      \bigint longer = withSymbol(radix, l, v, n, a, countA, s);
      prefixIsNoLonger(radix, at(l, s), at(v, s), length, value); encodingFits(radix, l, v, n, a, countA);
      commonHeadIsIrrelevant(radix, encodedLength(l, a, countA), encodedValue(radix, l, v, a, countA),
          at(l, s), encodedValue(radix, l, v, longer, countA + 1), length, encodedValue(radix, l, v, b, countB));
      raceShowsLead(
          radix, l, v, n, longer, countA + 1, b, countB, length - at(l, s), suffix(radix, length - at(l, s), value));
    }
    return true;
  }

  // By the third, it goes ahead.
  public normal_behavior
    requires isCode(radix, l, v, n) && isRace(radix, l, v, n, a, countA, b, countB, length, value) && 0 <= s < n;
    ensures \result && restIsLead(radix, l, v, n, length, value, at(l, s), at(v, s));
  model public static pure boolean overtakingGivesLead(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint a,
      \bigint countA, \bigint b, \bigint countB, \bigint length, \bigint value, \bigint s) {
    if (isPrefix(radix, length, value, at(l, s), at(v, s))) {
      \bigint longer = withSymbol(radix, l, v, n, a, countA, s);
      prefixIsNoLonger(radix, length, value, at(l, s), at(v, s)); encodingFits(radix, l, v, n, a, countA);
      commonHeadIsIrrelevant(radix, encodedLength(l, a, countA), encodedValue(radix, l, v, a, countA),
          length, encodedValue(radix, l, v, b, countB), at(l, s), encodedValue(radix, l, v, longer, countA + 1));
      raceShowsLead(
          radix, l, v, n, b, countB, longer, countA + 1, at(l, s) - length, suffix(radix, at(l, s) - length, at(v, s)));
    }
    return true;
  }

  public normal_behavior
    requires isCode(radix, l, v, n) && isLead(radix, l, v, n, length, value) && 0 <= s < n;
    ensures restIsLead(radix, l, v, n, at(l, s), at(v, s), length, value);
  model public static pure boolean secondRuleGivesLead(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint length, \bigint value, \bigint s) {
    assert (\forall \bigint a, countA, b, countB; isRace(radix, l, v, n, a, countA, b, countB, length, value);
        catchingUpGivesLead(radix, l, v, n, a, countA, b, countB, length, value, s)
            == restIsLead(radix, l, v, n, at(l, s), at(v, s), length, value));
    return true;
  }

  public normal_behavior
    requires isCode(radix, l, v, n) && isLead(radix, l, v, n, length, value) && 0 <= s < n;
    ensures restIsLead(radix, l, v, n, length, value, at(l, s), at(v, s));
  model public static pure boolean thirdRuleGivesLead(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint length, \bigint value, \bigint s) {
    assert (\forall \bigint a, countA, b, countB; isRace(radix, l, v, n, a, countA, b, countB, length, value);
        overtakingGivesLead(radix, l, v, n, a, countA, b, countB, length, value, s)
            == restIsLead(radix, l, v, n, length, value, at(l, s), at(v, s)));
    return true;
  }

  // A level race is two different messages with one encoding.
  public normal_behavior
    requires isRace(radix, l, v, n, a, countA, b, countB, 0, 0);
    ensures \result && !decipherable(radix, l, v, n);
  model public static pure boolean levelRaceIsAmbiguity(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint a, \bigint countA, \bigint b, \bigint countB) {
    prefixOfSameLength(
        radix, encodedLength(l, a, countA), encodedValue(radix, l, v, a, countA), encodedValue(radix, l, v, b, countB));
    refute(radix, l, v, n, a, countA, b, countB);
    return true;
  }

  public normal_behavior
    ensures isLead(radix, l, v, n, 0, 0) ==> !decipherable(radix, l, v, n);
  model public static pure boolean emptyLeadIsAmbiguity(\bigint radix, \bigint l, \bigint v, \bigint n) {
    assert (\forall \bigint a, countA, b, countB; isRace(radix, l, v, n, a, countA, b, countB, 0, 0);
        levelRaceIsAmbiguity(radix, l, v, n, a, countA, b, countB) != decipherable(radix, l, v, n));
    return true;
  }
  @*/
}
