package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordIntervals.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.LengthTallies.*;
model import static spec.CanonicalCodes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Shares.*;
model import static spec.Sums.*;
@*/

/**
 * The canonical code. With c the tally of the lengths, the words of length d are the c[d] values
 * just below numeral(radix, c, 0, d + 1), and a symbol's rank says which of them it gets.
 */
public final class CanonicalValues {
  private CanonicalValues() {}

  /*@
  // c[d] counts the symbols of length d, for each d up to top.
  public normal_behavior
    ensures \result == (\forall \bigint d; 0 <= d <= top; at(c, d) == countOfLength(l, d, n));
  model public static pure helper boolean isTally(\bigint c, \bigint top, \bigint l, \bigint n) {
    ghost boolean holds = (\forall \bigint d; 0 <= d <= top; at(c, d) == countOfLength(l, d, n));
    return holds;
  }

  // One more symbol adds 1 to the count of its own length. With no symbols every count is 0.
  public normal_behavior
    requires top >= 0;
    ensures n == 0 ==> (\forall \bigint d; 0 <= d <= top; countOfLength(l, d, n) == 0);
    ensures n > 0 ==> (\forall \bigint d; 0 <= d <= top;
        countOfLength(l, d, n) == countOfLength(l, d, n - 1) + (at(l, n - 1) == d ? 1 : 0));
  model public static pure boolean countsFollowSymbols(\bigint l, \bigint n, \bigint top) {
    maintaining 0 <= i <= top + 1;
    maintaining n == 0 ==> (\forall \bigint d; 0 <= d < i; countOfLength(l, d, n) == 0);
    maintaining n > 0 ==> (\forall \bigint d; 0 <= d < i;
        countOfLength(l, d, n) == countOfLength(l, d, n - 1) + (at(l, n - 1) == d ? 1 : 0));
    decreases top + 1 - i;
    for (\bigint i = 0; i <= top; i = i + 1) unfoldCountOfLength(l, i, n);
    return true;
  }

  // A count is not negative, and it is greater once a symbol k of that length is among those counted.
  public normal_behavior
    requires 0 <= k <= n;
    ensures 0 <= countOfLength(l, length, k) <= countOfLength(l, length, n);
    ensures k < n && at(l, k) == length ==> countOfLength(l, length, k) < countOfLength(l, length, n);
  model public static pure boolean countGrows(\bigint l, \bigint length, \bigint k, \bigint n) {
    unfoldCountOfLength(l, length, 0);
    maintaining 0 <= i <= n && countOfLength(l, length, i) >= 0;
    maintaining k <= i ==> 0 <= countOfLength(l, length, k) <= countOfLength(l, length, i);
    maintaining k < i && at(l, k) == length ==> countOfLength(l, length, k) < countOfLength(l, length, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) unfoldCountOfLength(l, length, i + 1);
    return true;
  }

  // The tally of any lengths.
  public normal_behavior
    requires n >= 0 && top >= 0;
    ensures isTally(\result, top, l, n) && (\forall \bigint d; 0 <= d <= top; at(\result, d) >= 0);
  model public static pure \bigint tallyOf(\bigint l, \bigint n, \bigint top) {
    \bigint c = 0;
    maintaining 0 <= i <= top + 1;
    maintaining (\forall \bigint d; 0 <= d < i; at(c, d) == countOfLength(l, d, n) && at(c, d) >= 0);
    decreases top + 1 - i;
    for (\bigint i = 0; i <= top; i = i + 1) { countGrows(l, i, n, n); c = put(c, i, countOfLength(l, i, n)); }
    return c;
  }

  // Read as digits, the tally spells the Kraft sum: take the symbols out of it one by one.
  public normal_behavior
    requires radix >= 1 && n >= 0 && top >= 0 && isTally(c, top, l, n);
    requires (\forall \bigint k; 0 <= k < n; 0 <= at(l, k) <= top);
    ensures kraft(radix, l, n) == fraction(radix, top, numeral(radix, c, 0, top + 1));
  model public static pure boolean tallySpellsKraft(\bigint radix, \bigint l, \bigint n, \bigint c, \bigint top) {
    \bigint rest = c;
    maintaining 0 <= i <= n && (\forall \bigint d; 0 <= d <= top; at(rest, d) == countOfLength(l, d, i));
    maintaining kraft(radix, l, n) - fraction(radix, top, numeral(radix, c, 0, top + 1))
        == kraft(radix, l, i) - fraction(radix, top, numeral(radix, rest, 0, top + 1));
    decreases i;
    for (\bigint i = n; i > 0; i = i - 1) {
      \bigint length = at(l, i - 1);
      \bigint fewer = put(rest, length, at(rest, length) - 1);
      oneMoreAddsWidth(radix, fewer, rest, top, length); unfoldKraft(radix, l, i); countsFollowSymbols(l, i, top);
      rest = fewer;
    }
    countsFollowSymbols(l, 0, top); emptyTallyIsZero(radix, rest, top); unfoldKraft(radix, l, 0);
    return true;
  }

  // Its digits up to each length spell the value at which the words of that length end.
  public normal_behavior
    requires top >= 0 && isTally(c, top, l, n);
    ensures (\forall \bigint d; 0 <= d <= top; firstValue(radix, l, d, n) + at(c, d) == numeral(radix, c, 0, d + 1));
  model public static pure boolean tallySpellsEnds(\bigint radix, \bigint l, \bigint n, \bigint c, \bigint top) {
    digitSpellsItself(radix, c); unfoldFirstValue(radix, l, 0, n);
    maintaining 0 <= i <= top;
    maintaining (\forall \bigint d; 0 <= d <= i; firstValue(radix, l, d, n) + at(c, d) == numeral(radix, c, 0, d + 1));
    decreases top - i;
    for (\bigint i = 0; i < top; i = i + 1) tallySpellsNextEnd(radix, l, n, c, i);
    return true;
  }

  // One step of that.
  public normal_behavior
    requires d >= 0 && firstValue(radix, l, d, n) + countOfLength(l, d, n) == numeral(radix, c, 0, d + 1);
    ensures firstValue(radix, l, d + 1, n) + at(c, d + 1) == numeral(radix, c, 0, d + 2);
  model public static pure boolean tallySpellsNextEnd(\bigint radix, \bigint l, \bigint n, \bigint c, \bigint d) {
    unfoldFirstValue(radix, l, d + 1, n); unfoldNumeral(radix, c, 0, d + 2);
    return true;
  }

  // No length begins below 0.
  public normal_behavior
    requires radix >= 1 && length >= 0 && n >= 0;
    ensures firstValue(radix, l, length, n) >= 0;
  model public static pure boolean firstValueIsNotNegative(\bigint radix, \bigint l, \bigint length, \bigint n) {
    unfoldFirstValue(radix, l, 0, n);
    maintaining 0 <= i <= length && firstValue(radix, l, i, n) >= 0;
    decreases length - i;
    for (\bigint i = 0; i < length; i = i + 1) {
      countGrows(l, i, n, n); unfoldFirstValue(radix, l, i + 1, n);
      scaleKeepsOrder(0, firstValue(radix, l, i, n) + countOfLength(l, i, n), radix);
    }
    return true;
  }

  // The canonical values of any lengths.
  public normal_behavior
    requires n >= 0;
    ensures isCanonical(radix, l, \result, n);
  model public static pure \bigint canonicalValues(\bigint radix, \bigint l, \bigint n) {
    \bigint v = 0;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i;
        at(v, k) == firstValue(radix, l, at(l, k), n) + countOfLength(l, at(l, k), k));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      v = put(v, i, firstValue(radix, l, at(l, i), n) + countOfLength(l, at(l, i), i));
    }
    return v;
  }

  // Each symbol's rank is less than the count of its length, and less than that of a later symbol of that length.
  public normal_behavior
    requires n >= 0;
    ensures (\forall \bigint k; 0 <= k < n; 0 <= countOfLength(l, at(l, k), k) < countOfLength(l, at(l, k), n));
    ensures (\forall \bigint j, k; 0 <= j < k < n && at(l, j) == at(l, k);
        countOfLength(l, at(l, j), j) < countOfLength(l, at(l, k), k));
  model public static pure boolean ranksRise(\bigint l, \bigint n) {
    maintaining 0 <= i <= n;
    maintaining (\forall \bigint k; 0 <= k < i; 0 <= countOfLength(l, at(l, k), k) < countOfLength(l, at(l, k), n));
    maintaining (\forall \bigint j, k; 0 <= j < k < i && at(l, j) == at(l, k);
        countOfLength(l, at(l, j), j) < countOfLength(l, at(l, k), k));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      countGrows(l, at(l, i), i, n);
      maintaining 0 <= e <= i && (\forall \bigint j; 0 <= j < e && at(l, j) == at(l, i);
          countOfLength(l, at(l, j), j) < countOfLength(l, at(l, i), i));
      decreases i - e;
      for (\bigint e = 0; e < i; e = e + 1) countGrows(l, at(l, i), e, i);
    }
    return true;
  }

  // So the words of length d are different values among the c[d] just below the end of that length.
  public normal_behavior
    requires n >= 0 && top >= 0 && isTally(c, top, l, n) && isCanonical(radix, l, v, n);
    requires (\forall \bigint k; 0 <= k < n; 0 <= at(l, k) <= top);
    ensures (\forall \bigint k; 0 <= k < n; 0 < numeral(radix, c, 0, at(l, k) + 1) - at(v, k) <= at(c, at(l, k)));
    ensures (\forall \bigint j, k; 0 <= j < k < n && at(l, j) == at(l, k); at(v, j) < at(v, k));
  model public static pure boolean valuesAreRanked(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint c, \bigint top) {
    tallySpellsEnds(radix, l, n, c, top); ranksRise(l, n);
    return true;
  }

  // Lengths that no word has can be passed in one step, by padding with zeros.
  public normal_behavior
    requires radix >= 1 && 0 <= depth <= length && (\forall \bigint d; depth < d < length; at(c, d) == 0);
    requires fraction(radix, length, padded) == fraction(radix, depth, numeral(radix, c, 0, depth + 1));
    ensures numeral(radix, c, 0, length + 1) == padded + (depth < length ? at(c, length) : 0);
  model public static pure boolean skipEmptyLengths(
      \bigint radix, \bigint c, \bigint depth, \bigint length, \bigint padded) {
    maintaining depth <= i <= length && fraction(radix, length, padded)
        == fraction(radix, i, numeral(radix, c, 0, i + 1) - (depth < i && i == length ? at(c, i) : 0));
    decreases length - i;
    for (\bigint i = depth; i < length; i = i + 1) nextLengthBegins(radix, c, i);
    \bigint begin = numeral(radix, c, 0, length + 1) - (depth < length ? at(c, length) : 0);
    fractionKeepsOrder(radix, length, padded, begin); fractionKeepsOrder(radix, length, begin, padded);
    return true;
  }

  // The words of length d + 1 begin where those of length d end.
  public normal_behavior
    requires radix >= 1 && d >= 0;
    ensures fraction(radix, d + 1, numeral(radix, c, 0, d + 2) - at(c, d + 1))
        == fraction(radix, d, numeral(radix, c, 0, d + 1));
  model public static pure boolean nextLengthBegins(\bigint radix, \bigint c, \bigint d) {
    unfoldNumeral(radix, c, 0, d + 2); unfoldFraction(radix, d + 1, 0);
    appendDigit(radix, d, numeral(radix, c, 0, d + 1), 0);
    return true;
  }

  // A single digit spells itself.
  public normal_behavior
    ensures numeral(radix, c, 0, 1) == at(c, 0);
  model public static pure boolean digitSpellsItself(\bigint radix, \bigint c) {
    unfoldNumeral(radix, c, 0, 0); unfoldNumeral(radix, c, 0, 1);
    return true;
  }

  // Where the words of one length end is no later than where those of a greater length begin and end.
  public normal_behavior
    requires radix >= 1 && 0 <= small <= large && (\forall \bigint d; 0 <= d <= large; at(c, d) >= 0);
    ensures fraction(radix, small, numeral(radix, c, 0, small + 1))
        <= fraction(radix, large, numeral(radix, c, 0, large + 1) - (small < large ? at(c, large) : 0));
    ensures fraction(radix, small, numeral(radix, c, 0, small + 1))
        <= fraction(radix, large, numeral(radix, c, 0, large + 1));
  model public static pure boolean lengthsFollowOn(\bigint radix, \bigint c, \bigint small, \bigint large) {
    \real end = fraction(radix, small, numeral(radix, c, 0, small + 1));
    maintaining small <= i <= large && end <= fraction(radix, i, numeral(radix, c, 0, i + 1));
    maintaining small < i ==> end <= fraction(radix, i, numeral(radix, c, 0, i + 1) - at(c, i));
    decreases large - i;
    for (\bigint i = small; i < large; i = i + 1) {
      nextLengthBegins(radix, c, i);
      fractionKeepsOrder(radix, i + 1, numeral(radix, c, 0, i + 2) - at(c, i + 1), numeral(radix, c, 0, i + 2));
    }
    return true;
  }

  // A word of the canonical code is not negative, and fits its length if the Kraft sum allows.
  public normal_behavior
    requires radix >= 1 && 0 <= length <= top && (\forall \bigint d; 0 <= d <= top; at(c, d) >= 0);
    requires numeral(radix, c, 0, length + 1) - at(c, length) <= value && value < numeral(radix, c, 0, length + 1);
    requires fraction(radix, top, numeral(radix, c, 0, top + 1)) <= 1;
    ensures 0 <= value < power(radix, length);
  model public static pure boolean rankedWordFits(
      \bigint radix, \bigint c, \bigint top, \bigint length, \bigint value) {
    lengthsFollowOn(radix, c, length, top); compareWithOne(radix, length, numeral(radix, c, 0, length + 1));
    lengthsFollowOn(radix, c, 0, length); unfoldNumeral(radix, c, 0, 0); unfoldNumeral(radix, c, 0, 1);
    fractionKeepsOrder(radix, 0, 0, at(c, 0)); unfoldFraction(radix, 0, 0); unfoldFraction(radix, length, 0);
    fractionKeepsOrder(radix, length, 0, numeral(radix, c, 0, length + 1) - at(c, length));
    return true;
  }

  // A word of the canonical code ends before any longer one begins, so it is a prefix of no other.
  public normal_behavior
    requires radix >= 1 && 0 <= lengthA && 0 <= lengthB <= top && (\forall \bigint d; 0 <= d <= top; at(c, d) >= 0);
    requires a < numeral(radix, c, 0, lengthA + 1) && numeral(radix, c, 0, lengthB + 1) - at(c, lengthB) <= b;
    requires lengthA != lengthB || a != b;
    ensures \result && !isPrefix(radix, lengthA, a, lengthB, b);
  model public static pure boolean rankedWordsAreApart(
      \bigint radix, \bigint c, \bigint top, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    prefixIsOverlap(radix, lengthA, a, lengthB, b); prefixOfSameLength(radix, lengthA, a, b);
    if (lengthA < lengthB) {
      lengthsFollowOn(radix, c, lengthA, lengthB);
      fractionKeepsOrder(radix, lengthA, a + 1, numeral(radix, c, 0, lengthA + 1));
      fractionKeepsOrder(radix, lengthB, numeral(radix, c, 0, lengthB + 1) - at(c, lengthB), b);
    }
    return true;
  }

  // So such values make a prefix-free code.
  public normal_behavior
    requires radix >= 2 && n >= 0 && (\forall \bigint d; 0 <= d <= top; at(c, d) >= 0);
    requires fraction(radix, top, numeral(radix, c, 0, top + 1)) <= 1;
    requires (\forall \bigint k; 0 <= k < n; 1 <= at(l, k) <= top);
    requires (\forall \bigint k; 0 <= k < n; 0 < numeral(radix, c, 0, at(l, k) + 1) - at(v, k) <= at(c, at(l, k)));
    requires (\forall \bigint j, k; 0 <= j < k < n && at(l, j) == at(l, k); at(v, j) < at(v, k));
    ensures isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
  model public static pure boolean rankedCodeIsPrefixFree(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint c, \bigint top) {
    maintaining 0 <= i <= n && isCode(radix, l, v, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) rankedWordFits(radix, c, top, at(l, i), at(v, i));
    assert (\forall \bigint j, k; 0 <= j < n && 0 <= k < n && j != k;
        rankedWordsAreApart(radix, c, top, at(l, j), at(v, j), at(l, k), at(v, k))
            != isPrefix(radix, at(l, j), at(v, j), at(l, k), at(v, k)));
    return true;
  }

  // The canonical values are such values.
  public normal_behavior
    requires radix >= 2 && allPositive(l, n) && kraft(radix, l, n) <= 1 && isCanonical(radix, l, v, n);
    ensures isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
  model public static pure boolean canonicalIsPrefixFree(\bigint radix, \bigint l, \bigint v, \bigint n) {
    \bigint top = longestLength(l, n);
    \bigint c = tallyOf(l, n, top);
    tallySpellsKraft(radix, l, n, c, top);
    valuesAreRanked(radix, l, v, n, c, top);
    rankedCodeIsPrefixFree(radix, l, v, n, c, top);
    return true;
  }

  // A symbol's first value and rank are not negative, and their sum is a word of the longest length at most.
  public normal_behavior
    requires radix >= 2 && allPositive(l, n) && kraft(radix, l, n) <= 1 && 0 <= k < n && at(l, k) <= longest;
    ensures firstValue(radix, l, at(l, k), n) >= 0 && countOfLength(l, at(l, k), k) >= 0;
    ensures firstValue(radix, l, at(l, k), n) + countOfLength(l, at(l, k), k) < power(radix, longest);
  model public static pure boolean partsOfValueFit(\bigint radix, \bigint l, \bigint n, \bigint k, \bigint longest) {
    \bigint v = canonicalValues(radix, l, n);
    canonicalIsPrefixFree(radix, l, v, n);
    assert at(v, k) < power(radix, at(l, k));
    firstValueIsNotNegative(radix, l, at(l, k), n); countGrows(l, at(l, k), k, n);
    powerGrows(radix, at(l, k), longest);
    return true;
  }
  @*/
}
