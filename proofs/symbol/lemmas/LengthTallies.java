package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.Pigeonholes.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordIntervals.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Kraft sums from a tally c, where c[d] is the number of words of length d. Read c[0], ..., c[top]
 * as digits, large as they may be: they spell the Kraft sum times radix^top.
 */
public final class LengthTallies {
  private LengthTallies() {}

  /*@
  // A bound on the lengths.
  public normal_behavior
    requires n >= 0;
    ensures \result >= 0 && (\forall \bigint k; 0 <= k < n; at(l, k) <= \result);
  model public static pure \bigint longestLength(\bigint l, \bigint n) {
    \bigint longest = 0;
    maintaining 0 <= i <= n && longest >= 0 && (\forall \bigint k; 0 <= k < i; at(l, k) <= longest);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) if (at(l, i) > longest) longest = at(l, i);
    return longest;
  }

  // An empty tally stands for 0.
  public normal_behavior
    requires top >= 0 && (\forall \bigint d; 0 <= d <= top; at(c, d) == 0);
    ensures \result && fraction(radix, top, numeral(radix, c, 0, top + 1)) == 0;
  model public static pure boolean emptyTallyIsZero(\bigint radix, \bigint c, \bigint top) {
    unfoldNumeral(radix, c, 0, 0);
    maintaining 0 <= i <= top + 1 && numeral(radix, c, 0, i) == 0;
    decreases top + 1 - i;
    for (\bigint i = 0; i <= top; i = i + 1) unfoldNumeral(radix, c, 0, i + 1);
    unfoldFraction(radix, top, 0);
    return true;
  }

  // Adding radix^(top - length) units of the width of top adds the width of that length.
  public normal_behavior
    requires radix >= 1 && 0 <= length <= top;
    ensures fraction(radix, top, units + power(radix, top - length))
        == fraction(radix, top, units) + width(radix, length);
  model public static pure boolean unitsAddWidth(\bigint radix, \bigint top, \bigint units, \bigint length) {
    unfoldFraction(radix, top, units); unfoldFraction(radix, top, units + power(radix, top - length));
    widthInUnits(radix, length, top);
    return true;
  }

  // Counting one more word adds its width.
  public normal_behavior
    requires radix >= 1 && 0 <= length <= top;
    requires (\forall \bigint d; 0 <= d <= top; at(next, d) == at(c, d) + (d == length ? 1 : 0));
    ensures \result && fraction(radix, top, numeral(radix, next, 0, top + 1))
        == fraction(radix, top, numeral(radix, c, 0, top + 1)) + width(radix, length);
  model public static pure boolean oneMoreAddsWidth(
      \bigint radix, \bigint c, \bigint next, \bigint top, \bigint length) {
    unfoldNumeral(radix, c, 0, 0); unfoldNumeral(radix, next, 0, 0); unfoldPower(radix, 0);
    \bigint extra = 0;
    maintaining 0 <= i <= top + 1 && numeral(radix, next, 0, i) == numeral(radix, c, 0, i) + extra;
    maintaining extra == (length < i ? power(radix, i - 1 - length) : 0);
    decreases top + 1 - i;
    for (\bigint i = 0; i <= top; i = i + 1) {
      unfoldNumeral(radix, c, 0, i + 1); unfoldNumeral(radix, next, 0, i + 1); unfoldPower(radix, i - length);
      extra = i == length ? 1 : radix * extra;
    }
    unitsAddWidth(radix, top, numeral(radix, c, 0, top + 1), length);
    return true;
  }

  // A Kraft sum is a whole number of the least width. The result is that number.
  public normal_behavior
    requires radix >= 1 && n >= 0 && (\forall \bigint k; 0 <= k < n; 0 <= at(l, k) <= top);
    ensures kraft(radix, l, n) == fraction(radix, top, \result);
  model public static pure \bigint kraftUnits(\bigint radix, \bigint l, \bigint n, \bigint top) {
    \bigint units = 0;
    unfoldKraft(radix, l, 0); unfoldFraction(radix, top, 0);
    maintaining 0 <= i <= n && kraft(radix, l, i) == fraction(radix, top, units);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldKraft(radix, l, i + 1); unitsAddWidth(radix, top, units, at(l, i));
      units = units + power(radix, top - at(l, i));
    }
    return units;
  }

  // If no length from 1 to top has more words than there are, each adds at most 1.
  public normal_behavior
    requires radix >= 1 && top >= 0 && at(c, 0) == 0;
    requires (\forall \bigint d; 0 <= d <= top; at(c, d) <= power(radix, d));
    ensures fraction(radix, top, numeral(radix, c, 0, top + 1)) <= top;
  model public static pure boolean tallyAtMostTop(\bigint radix, \bigint c, \bigint top) {
    unfoldNumeral(radix, c, 0, 0); unfoldNumeral(radix, c, 0, 1); unfoldFraction(radix, 0, 0);
    maintaining 0 <= i <= top && fraction(radix, i, numeral(radix, c, 0, i + 1)) <= i;
    decreases top - i;
    for (\bigint i = 0; i < top; i = i + 1) {
      unfoldNumeral(radix, c, 0, i + 2);
      appendDigit(radix, i, numeral(radix, c, 0, i + 1), at(c, i + 1));
      compareWithOne(radix, i + 1, at(c, i + 1));
    }
    return true;
  }

  // For each length d up to top, a row of radix^d empty holes.
  public normal_behavior
    requires radix >= 1 && top >= 0;
    ensures (\forall \bigint d; 0 <= d <= top; sum(at(\result, d), power(radix, d)) == 0);
    ensures (\forall \bigint d, x; 0 <= d <= top && 0 <= x < power(radix, d); at(at(\result, d), x) == 0);
  model public static pure \bigint emptyRows(\bigint radix, \bigint top) {
    \bigint rows = 0;
    maintaining 0 <= i <= top + 1 && (\forall \bigint d; 0 <= d < i; sum(at(rows, d), power(radix, d)) == 0);
    maintaining (\forall \bigint d, x; 0 <= d < i && 0 <= x < power(radix, d); at(at(rows, d), x) == 0);
    decreases top + 1 - i;
    for (\bigint i = 0; i <= top; i = i + 1) {
      powerIsPositive(radix, i);
      rows = put(rows, i, emptyRow(power(radix, i)));
    }
    return rows;
  }

  // A tally of taken holes has at most radix^d for the length d.
  public normal_behavior
    requires radix >= 1 && top >= 0;
    requires (\forall \bigint d; 0 <= d <= top; at(c, d) == sum(at(rows, d), power(radix, d)));
    requires (\forall \bigint d, x; 0 <= d <= top && 0 <= x < power(radix, d); 0 <= at(at(rows, d), x) <= 1);
    ensures (\forall \bigint d; 0 <= d <= top; at(c, d) <= power(radix, d));
  model public static pure boolean rowsHoldTheirTally(\bigint radix, \bigint rows, \bigint c, \bigint top) {
    maintaining 0 <= i <= top + 1 && (\forall \bigint d; 0 <= d < i; at(c, d) <= power(radix, d));
    decreases top + 1 - i;
    for (\bigint i = 0; i <= top; i = i + 1) {
      powerIsPositive(radix, i); takenAtMostAll(at(rows, i), power(radix, i));
    }
    return true;
  }

  // Different words of at most top digits have a Kraft sum of at most top: each takes a hole of its own.
  public normal_behavior
    requires isCode(radix, l, v, n) && top >= 0 && (\forall \bigint k; 0 <= k < n; at(l, k) <= top);
    requires (\forall \bigint j, k; 0 <= j < k < n; at(l, j) != at(l, k) || at(v, j) != at(v, k));
    ensures kraft(radix, l, n) <= top;
  model public static pure boolean differentWordsBoundKraft(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint top) {
    \bigint rows = emptyRows(radix, top);
    \bigint c = emptyRow(top + 1);
    unfoldKraft(radix, l, 0); emptyTallyIsZero(radix, c, top);
    maintaining 0 <= i <= n && at(c, 0) == 0;
    maintaining kraft(radix, l, i) == fraction(radix, top, numeral(radix, c, 0, top + 1));
    maintaining (\forall \bigint d; 0 <= d <= top; at(c, d) == sum(at(rows, d), power(radix, d)));
    maintaining (\forall \bigint d, x; 0 <= d <= top && 0 <= x < power(radix, d); 0 <= at(at(rows, d), x) <= 1);
    maintaining (\forall \bigint k; i <= k < n; at(at(rows, at(l, k)), at(v, k)) == 0);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      \bigint length = at(l, i);
      rows = put(rows, length, takeHole(at(rows, length), power(radix, length), at(v, i)));
      \bigint next = put(c, length, at(c, length) + 1);
      oneMoreAddsWidth(radix, c, next, top, length); unfoldKraft(radix, l, i + 1);
      c = next;
    }
    rowsHoldTheirTally(radix, rows, c, top);
    tallyAtMostTop(radix, c, top);
    return true;
  }
  @*/
}
