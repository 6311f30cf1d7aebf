package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.WordIntervals.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.LengthTallies.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The canonical code. With c the tally of the lengths, the words of length d are the c[d] values
 * just below numeral(radix, c, 0, d + 1), and a symbol's rank says which of them it gets.
 */
public final class CanonicalValues {
  private CanonicalValues() {}

  /*@
  // In one radix: the tally of no lengths is empty, and each further length adds 1 at its place.
  public normal_behavior
    requires radix >= 1 && top >= 0 && n >= 0;
    requires n == 0 ==> (\forall \bigint d; 0 <= d <= top; at(next, d) == 0);
    requires n > 0 ==> (\forall \bigint x; x >= 1; kraft(x, l, n - 1) == fraction(x, top, numeral(x, c, 0, top + 1)));
    requires n > 0 ==> 0 <= at(l, n - 1) <= top
        && (\forall \bigint d; 0 <= d <= top; at(next, d) == at(c, d) + (d == at(l, n - 1) ? 1 : 0));
    ensures \result && kraft(radix, l, n) == fraction(radix, top, numeral(radix, next, 0, top + 1));
  model public static pure boolean tallyInRadix(
      \bigint radix, \bigint c, \bigint next, \bigint top, \bigint l, \bigint n) {
    unfoldKraft(radix, l, n);
    if (n == 0) emptyTally(radix, next, top); else countOneMore(radix, c, next, top, at(l, n - 1));
    return true;
  }

  // The same in every radix x.
  public normal_behavior
    requires top >= 0 && n >= 0;
    requires n == 0 ==> (\forall \bigint d; 0 <= d <= top; at(next, d) == 0);
    requires n > 0 ==> (\forall \bigint x; x >= 1; kraft(x, l, n - 1) == fraction(x, top, numeral(x, c, 0, top + 1)));
    requires n > 0 ==> 0 <= at(l, n - 1) <= top
        && (\forall \bigint d; 0 <= d <= top; at(next, d) == at(c, d) + (d == at(l, n - 1) ? 1 : 0));
    ensures (\forall \bigint x; x >= 1; kraft(x, l, n) == fraction(x, top, numeral(x, next, 0, top + 1)));
  model public static pure boolean tallyStep(\bigint c, \bigint next, \bigint top, \bigint l, \bigint n) {
    assert (\forall \bigint radix; radix >= 1; tallyInRadix(radix, c, next, top, l, n)
        == (kraft(radix, l, n) == fraction(radix, top, numeral(radix, next, 0, top + 1))));
    return true;
  }

  // A copy of a tally is a tally.
  public normal_behavior
    requires top >= 0 && sameMessage(copy, top + 1, c, top + 1);
    requires (\forall \bigint x; x >= 1; kraft(x, l, n) == fraction(x, top, numeral(x, c, 0, top + 1)));
    ensures (\forall \bigint x; x >= 1; kraft(x, l, n) == fraction(x, top, numeral(x, copy, 0, top + 1)));
  model public static pure boolean copyTally(\bigint c, \bigint copy, \bigint top, \bigint l, \bigint n) {
    assert (\forall \bigint radix; radix >= 1; sameNumeral(radix, copy, 0, c, 0, top + 1)
        == (numeral(radix, copy, 0, top + 1) == numeral(radix, c, 0, top + 1)));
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
  model public static pure boolean firstEntry(\bigint radix, \bigint c) {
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

  // So the first value of each length plus each symbol's rank makes a prefix-free code.
  public normal_behavior
    requires radix >= 2 && n >= 0 && (\forall \bigint d; 0 <= d <= top; at(c, d) >= 0);
    requires fraction(radix, top, numeral(radix, c, 0, top + 1)) <= 1;
    requires (\forall \bigint d; 1 <= d <= top && at(c, d) > 0; at(first, d) + at(c, d) == numeral(radix, c, 0, d + 1));
    requires (\forall \bigint k; 0 <= k < n; 1 <= at(l, k) <= top && 0 <= at(rank, k) < at(c, at(l, k)));
    requires (\forall \bigint j, k; 0 <= j < k < n && at(l, j) == at(l, k); at(rank, j) < at(rank, k));
    ensures (\forall \bigint k; 0 <= k < n; 0 <= at(first, at(l, k)) + at(rank, k) < power(radix, at(l, k)));
    ensures (\forall \bigint j, k; 0 <= j < n && 0 <= k < n && j != k;
        !isPrefix(radix, at(l, j), at(first, at(l, j)) + at(rank, j), at(l, k), at(first, at(l, k)) + at(rank, k)));
  model public static pure boolean rankedCode(
      \bigint radix, \bigint c, \bigint top, \bigint l, \bigint first, \bigint rank, \bigint n) {
    maintaining 0 <= i <= n;
    maintaining (\forall \bigint k; 0 <= k < i; 0 <= at(first, at(l, k)) + at(rank, k) < power(radix, at(l, k)));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) rankedWordFits(radix, c, top, at(l, i), at(first, at(l, i)) + at(rank, i));
    assert (\forall \bigint j, k; 0 <= j < n && 0 <= k < n && j != k;
        rankedWordsAreApart(radix, c, top,
            at(l, j), at(first, at(l, j)) + at(rank, j), at(l, k), at(first, at(l, k)) + at(rank, k))
        != isPrefix(radix, at(l, j), at(first, at(l, j)) + at(rank, j), at(l, k), at(first, at(l, k)) + at(rank, k)));
    return true;
  }
  @*/
}
