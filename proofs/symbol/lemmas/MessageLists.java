package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordIntervals.*;
model import static proofs.symbol.lemmas.LengthTallies.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * All the messages of r symbols out of n, in a list. Message j is j written in radix n, so no two
 * are the same. Entry j of the list is the length of its encoding, which makes the list a sequence
 * of lengths with a Kraft sum, and {@code messageAt} gives the message itself.
 */
public final class MessageLists {
  private MessageLists() {}

  /*@
  // Message k of a list. The messages are kept before the first length.
  public normal_behavior
    ensures \result == at(at(list, -1), k);
  model public static pure helper \bigint messageAt(\bigint list, \bigint k) {
    return at(at(list, -1), k);
  }

  // The list with the message m, whose encoding has this length, as entry j.
  public normal_behavior
    requires j >= 0;
    ensures messageAt(\result, j) == m && at(\result, j) == length;
    ensures (\forall \bigint k; 0 <= k < j;
        messageAt(\result, k) == messageAt(list, k) && at(\result, k) == at(list, k));
  model public static pure \bigint withEntry(\bigint list, \bigint j, \bigint m, \bigint length) {
    return put(put(list, j, length), -1, put(at(list, -1), j, m));
  }

  // Entry j of the list is right.
  public normal_behavior
    ensures \result == (isMessage(m, r, n) && numeral(n, m, 0, r) == j && encodedLength(l, m, r) == length);
  model public static pure helper boolean isEntry(
      \bigint l, \bigint n, \bigint r, \bigint j, \bigint m, \bigint length) {
    return isMessage(m, r, n) && numeral(n, m, 0, r) == j && encodedLength(l, m, r) == length;
  }

  // So are its first `size` entries.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < size; isEntry(l, n, r, k, messageAt(list, k), at(list, k)));
  model public static pure helper boolean isList(\bigint l, \bigint n, \bigint r, \bigint list, \bigint size) {
    ghost boolean holds = (\forall \bigint k; 0 <= k < size; isEntry(l, n, r, k, messageAt(list, k), at(list, k)));
    return holds;
  }

  // The widths of two lengths multiply to the width of their sum.
  public normal_behavior
    requires radix >= 1 && a >= 0 && b >= 0;
    ensures width(radix, a + b) == width(radix, a) * width(radix, b);
  model public static pure boolean widthOfSum(\bigint radix, \bigint a, \bigint b) {
    widthInUnits(radix, a, a + b); widthInUnits(radix, 0, b); unfoldWidth(radix, 0);
    return true;
  }

  // Message j followed by the symbol s is message size + s of the next list, where size is n * j.
  public normal_behavior
    requires isEntry(l, n, r, j, m, length) && 0 <= s < n && fraction(n, 1, size) == j;
    ensures isEntry(l, n, r + 1, size + s, \result, length + at(l, s));
  model public static pure \bigint appendSymbol(
      \bigint l, \bigint n, \bigint r, \bigint j, \bigint m, \bigint length, \bigint size, \bigint s) {
    \bigint longer = put(m, r, s);
    isMultiple(size, n, j);
    sameEncoding(2, l, 0, longer, m, r); unfoldEncodedLength(l, longer, r + 1);
    sameNumeral(n, longer, 0, m, 0, r); unfoldNumeral(n, longer, 0, r + 1);
    return longer;
  }

  // One more entry at the end of a list adds its width.
  public normal_behavior
    requires size >= 0 && isList(l, n, r, list, size);
    requires isEntry(l, n, r, size, m, length);
    ensures isList(l, n, r, \result, size + 1);
    ensures kraft(radix, \result, size + 1) == kraft(radix, list, size) + width(radix, length);
  model public static pure \bigint addEntry(
      \bigint radix, \bigint l, \bigint n, \bigint r, \bigint list, \bigint size, \bigint m, \bigint length) {
    \bigint next = withEntry(list, size, m, length);
    unfoldKraft(radix, list, 0); unfoldKraft(radix, next, 0);
    maintaining 0 <= i <= size && kraft(radix, next, i) == kraft(radix, list, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) { unfoldKraft(radix, list, i + 1); unfoldKraft(radix, next, i + 1); }
    unfoldKraft(radix, next, size + 1);
    return next;
  }

  // Adding one length to all the lengths multiplies their Kraft sum by its width.
  public normal_behavior
    requires radix >= 1 && n >= 0 && length >= 0;
    requires (\forall \bigint k; 0 <= k < n; at(l, k) >= 1 && at(longer, k) == length + at(l, k));
    ensures kraft(radix, longer, n) == width(radix, length) * kraft(radix, l, n);
  model public static pure boolean kraftScalesByWidth(
      \bigint radix, \bigint l, \bigint n, \bigint length, \bigint longer) {
    unfoldKraft(radix, l, 0); unfoldKraft(radix, longer, 0);
    maintaining 0 <= s <= n && kraft(radix, longer, s) == width(radix, length) * kraft(radix, l, s);
    decreases n - s;
    for (\bigint s = 0; s < n; s = s + 1) {
      assert at(l, s) >= 1 && at(longer, s) == length + at(l, s);
      oneMoreTermScales(radix, l, s, length, longer);
    }
    return true;
  }

  // One step of that.
  public normal_behavior
    requires radix >= 1 && s >= 0 && length >= 0 && at(l, s) >= 1 && at(longer, s) == length + at(l, s);
    requires kraft(radix, longer, s) == width(radix, length) * kraft(radix, l, s);
    ensures kraft(radix, longer, s + 1) == width(radix, length) * kraft(radix, l, s + 1);
  model public static pure boolean oneMoreTermScales(
      \bigint radix, \bigint l, \bigint s, \bigint length, \bigint longer) {
    unfoldKraft(radix, l, s + 1); unfoldKraft(radix, longer, s + 1); widthOfSum(radix, length, at(l, s));
    return true;
  }

  // The n ways to go on from the message m join the list, with the lengths `longer`.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(longer, k) == length + at(l, k));
    requires isEntry(l, n, r, j, m, length) && size >= 0 && (n > 0 ==> fraction(n, 1, size) == j);
    requires isList(l, n, r + 1, list, size);
    ensures isList(l, n, r + 1, \result, size + n);
    ensures kraft(radix, \result, size + n) == kraft(radix, list, size) + kraft(radix, longer, n);
  model public static pure \bigint addEntries(\bigint radix, \bigint l, \bigint n,
      \bigint r, \bigint j, \bigint m, \bigint length, \bigint longer, \bigint list, \bigint size) {
    \bigint next = list;
    unfoldKraft(radix, longer, 0);
    maintaining 0 <= s <= n && kraft(radix, next, size + s) == kraft(radix, list, size) + kraft(radix, longer, s);
    maintaining isList(l, n, r + 1, next, size + s);
    decreases n - s;
    for (\bigint s = 0; s < n; s = s + 1) {
      next = addEntry(radix, l, n, r + 1, next, size + s, appendSymbol(l, n, r, j, m, length, size, s), at(longer, s));
      unfoldKraft(radix, longer, s + 1);
    }
    return next;
  }

  // The n ways to go on from message j add its width times the code's Kraft sum.
  public normal_behavior
    requires radix >= 1 && n >= 0 && (\forall \bigint k; 0 <= k < n; at(l, k) >= 1);
    requires isEntry(l, n, r, j, m, length) && size >= 0 && size == n * j;
    requires isList(l, n, r + 1, list, size);
    ensures isList(l, n, r + 1, \result, size + n);
    ensures kraft(radix, \result, size + n) == kraft(radix, list, size) + width(radix, length) * kraft(radix, l, n);
  model public static pure \bigint addContinuations(\bigint radix, \bigint l, \bigint n,
      \bigint r, \bigint j, \bigint m, \bigint length, \bigint list, \bigint size) {
    \bigint longer = lengthsAfter(l, n, length);
    unfoldEncodedLength(l, m, 0); encodingGrows(l, n, m, 0, r);
    kraftScalesByWidth(radix, l, n, length, longer);
    if (n > 0) isMultiple(size, n, j);
    return addEntries(radix, l, n, r, j, m, length, longer, list, size);
  }

  // The lengths, each with one length added.
  public normal_behavior
    requires n >= 0;
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) == length + at(l, k));
  model public static pure \bigint lengthsAfter(\bigint l, \bigint n, \bigint length) {
    \bigint longer = 0;
    maintaining 0 <= s <= n && (\forall \bigint k; 0 <= k < s; at(longer, k) == length + at(l, k));
    decreases n - s;
    for (\bigint s = 0; s < n; s = s + 1) longer = put(longer, s, length + at(l, s));
    return longer;
  }

  // Going from r symbols to r + 1 multiplies the list's Kraft sum by the code's.
  public normal_behavior
    requires radix >= 1 && n >= 0 && (\forall \bigint k; 0 <= k < n; at(l, k) >= 1);
    requires size >= 0 && isList(l, n, r, list, size);
    ensures n * size >= 0;
    ensures isList(l, n, r + 1, \result, n * size);
    ensures kraft(radix, \result, n * size) == kraft(radix, list, size) * kraft(radix, l, n);
  model public static pure \bigint nextListMultipliesKraft(
      \bigint radix, \bigint l, \bigint n, \bigint r, \bigint list, \bigint size) {
    \bigint next = 0;
    \bigint filled = 0;
    unfoldKraft(radix, list, 0); unfoldKraft(radix, next, 0);
    maintaining 0 <= j <= size && filled >= 0 && filled == n * j;
    maintaining isList(l, n, r + 1, next, filled);
    maintaining kraft(radix, next, filled) == kraft(radix, list, j) * kraft(radix, l, n);
    decreases size - j;
    for (\bigint j = 0; j < size; j = j + 1) {
      next = addContinuations(radix, l, n, r, j, messageAt(list, j), at(list, j), next, filled);
      unfoldKraft(radix, list, j + 1);
      filled = filled + n;
    }
    return next;
  }

  // In a decipherable code, different entries have different encodings.
  public normal_behavior
    requires decipherable(radix, l, v, n) && isEntry(l, n, r, i, a, lengthA) && isEntry(l, n, r, j, b, lengthB);
    ensures lengthA == lengthB && encodedValue(radix, l, v, a, r) == encodedValue(radix, l, v, b, r) ==> i == j;
  model public static pure boolean entriesDiffer(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint r, \bigint i, \bigint a, \bigint lengthA, \bigint j, \bigint b, \bigint lengthB) {
    if (lengthA == lengthB && encodedValue(radix, l, v, a, r) == encodedValue(radix, l, v, b, r)) {
      refute(radix, l, v, n, a, r, b, r); sameNumeral(n, a, 0, b, 0, r);
    }
    return true;
  }

  // The encodings of the listed messages are different words, none longer than r * longest.
  // The result gives their values.
  public normal_behavior
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n) && r >= 1;
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= longest) && top == r * longest;
    requires size >= 0 && isList(l, n, r, list, size);
    ensures isCode(radix, list, \result, size) && (\forall \bigint k; 0 <= k < size; at(list, k) <= top);
    ensures (\forall \bigint j, k; 0 <= j < k < size; at(list, j) != at(list, k) || at(\result, j) != at(\result, k));
  model public static pure \bigint encodeEntries(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint longest, \bigint r, \bigint top, \bigint list, \bigint size) {
    \bigint values = 0;
    maintaining 0 <= i <= size && isCode(radix, list, values, i);
    maintaining (\forall \bigint k; 0 <= k < i;
        at(list, k) <= top && at(values, k) == encodedValue(radix, l, v, messageAt(list, k), r));
    maintaining (\forall \bigint j, k; 0 <= j < k < i; at(list, j) != at(list, k) || at(values, j) != at(values, k));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      \bigint value = encodedValue(radix, l, v, messageAt(list, i), r);
      encodingFits(radix, l, v, n, messageAt(list, i), r); encodingAtMost(l, n, longest, messageAt(list, i), r);
      maintaining 0 <= e <= i && (\forall \bigint j; 0 <= j < e; at(list, j) != at(list, i) || at(values, j) != value);
      decreases i - e;
      for (\bigint e = 0; e < i; e = e + 1) {
        entriesDiffer(radix, l, v, n, r, e, messageAt(list, e), at(list, e), i, messageAt(list, i), at(list, i));
      }
      values = put(values, i, value);
    }
    return values;
  }

  // Whether x is at least the first three terms of (1 + e)^r.
  public normal_behavior
    ensures \result == (2 * x >= 2 + 2 * r * e + r * (r - 1) * e * e);
  model public static pure helper boolean reachesBinomial(\real x, \real e, \bigint r) {
    return 2 * x >= 2 + 2 * r * e + r * (r - 1) * e * e;
  }

  // One more factor of at least 1 + e keeps it so.
  public normal_behavior
    requires e > 0 && r >= 0;
    ensures factor >= 1 + e && reachesBinomial(x, e, r) ==> reachesBinomial(x * factor, e, r + 1);
  model public static pure boolean factorKeepsBinomial(\real x, \real factor, \real e, \bigint r) {
    assert r * (r - 1) >= 0;
    \real square = r * (r - 1) * e * e;
    assert square >= 0 && r * e >= 0;
    if (factor >= 1 + e && 2 * x >= 2 + 2 * r * e + square) {
      assert x * (factor - 1 - e) >= 0;
      assert (2 * x - 2 - 2 * r * e) * e >= 0;
    }
    return true;
  }

  // The list of all n^r messages. Its Kraft sum is the code's to the power r.
  public normal_behavior
    requires radix >= 1 && n >= 0 && (\forall \bigint k; 0 <= k < n; at(l, k) >= 1) && r >= 0 && e > 0;
    ensures power(n, r) >= 0;
    ensures isList(l, n, r, \result, power(n, r));
    ensures kraft(radix, l, n) >= 1 + e ==> reachesBinomial(kraft(radix, \result, power(n, r)), e, r);
  model public static pure \bigint allMessages(\bigint radix, \bigint l, \bigint n, \bigint r, \real e) {
    unfoldNumeral(n, 0, 0, 0); unfoldEncodedLength(l, 0, 0); unfoldPower(n, 0);
    unfoldKraft(radix, 0, 0); unfoldWidth(radix, 0);
    \bigint list = addEntry(radix, l, n, 0, 0, 0, 0, 0);
    maintaining 0 <= i <= r && power(n, i) >= 0;
    maintaining isList(l, n, i, list, power(n, i));
    maintaining kraft(radix, l, n) >= 1 + e ==> reachesBinomial(kraft(radix, list, power(n, i)), e, i);
    decreases r - i;
    for (\bigint i = 0; i < r; i = i + 1) {
      factorKeepsBinomial(kraft(radix, list, power(n, i)), kraft(radix, l, n), e, i);
      list = nextListMultipliesKraft(radix, l, n, i, list, power(n, i));
      unfoldPower(n, i + 1);
    }
    return list;
  }

  // A Kraft sum above 1 is above it by at least the least width, which is the result.
  public normal_behavior
    requires radix >= 1 && n >= 0 && longest >= 0 && (\forall \bigint k; 0 <= k < n; 0 <= at(l, k) <= longest);
    ensures \result == width(radix, longest) && \result > 0;
    ensures kraft(radix, l, n) > 1 ==> kraft(radix, l, n) >= 1 + \result;
  model public static pure \real leastExcess(\bigint radix, \bigint l, \bigint n, \bigint longest) {
    compareWithOne(radix, longest, kraftUnits(radix, l, n, longest)); widthIsPositive(radix, longest);
    return width(radix, longest);
  }

  // A number r of symbols so large that the third term alone, with e the least width, is r * longest.
  public normal_behavior
    requires radix >= 1 && longest >= 0;
    ensures \result >= 1 && \result * longest >= 0 && \result * width(radix, longest) > 0;
    ensures \result * (\result - 1) * width(radix, longest) * width(radix, longest) == 2 * (\result * longest);
  model public static pure \bigint enoughSymbols(\bigint radix, \bigint longest) {
    widthInUnits(radix, 0, longest); unfoldWidth(radix, 0); powerIsPositive(radix, longest);
    widthIsPositive(radix, longest);
    \bigint units = power(radix, longest);
    \real e = width(radix, longest);
    \bigint r = 2 * longest * units * units + 1;
    assert (r - 1) * e == 2 * longest * units;
    assert (r - 1) * e * e == 2 * longest;
    return r;
  }
  @*/
}
