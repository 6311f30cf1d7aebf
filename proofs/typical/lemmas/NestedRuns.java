package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.typical.lemmas.RunShares.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.TypeRanking.*;
@*/

/**
 * The runs of ranks that the beginnings of a block leave. The block's symbols are x, and b is the
 * number of its first i.
 */
public final class NestedRuns {
  private NestedRuns() {}

  /*@
  // Before the first symbol the run is the type's, and all is to come.
  public normal_behavior
    requires m >= 1 && kinds >= 0;
    ensures numeral(m, x, 0, 0) == 0;
    ensures runEdge(type, groups, starts, m, n, from, to, 0, 0, 0) == from;
    ensures runEdge(type, groups, starts, m, n, from, to, 0, 0, 1) == to;
    ensures (\forall \bigint k; 0 <= k <= kinds; toCome(type, groups, m, 0, 0, k) == at(type, k));
  model public static pure boolean firstRunIsWholeRun(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint kinds, \bigint x) {
    unfoldNumeral(m, x, 0, 0);
    unfoldRunEdge(type, groups, starts, m, n, from, to, 0, 0, 0);
    unfoldRunEdge(type, groups, starts, m, n, from, to, 0, 0, 1);
    maintaining 0 <= g <= kinds + 1;
    maintaining (\forall \bigint k; 0 <= k < g; toCome(type, groups, m, 0, 0, k) == at(type, k));
    decreases kinds + 1 - g;
    for (\bigint g = 0; g <= kinds; g = g + 1) unfoldToCome(type, groups, m, 0, 0, g);
    return true;
  }

  // Symbol i is no longer to come.
  public normal_behavior
    requires m >= 1 && i >= 0 && isMessage(x, i + 1, m) && b == numeral(m, x, 0, i) && next == numeral(m, x, 0, i + 1);
    ensures toCome(type, groups, m, i + 1, next, g)
        == toCome(type, groups, m, i, b, g) - (at(groups, at(x, i)) < g ? 1 : 0);
  model public static pure boolean symbolLowersCount(
      \bigint type, \bigint groups, \bigint m, \bigint x, \bigint i, \bigint b, \bigint next, \bigint g) {
    lastDigit(m, x, 0, i + 1); unfoldToCome(type, groups, m, i + 1, next, g);
    return true;
  }

  // The same for every group.
  public normal_behavior
    requires m >= 1 && i >= 0 && isMessage(x, i + 1, m) && b == numeral(m, x, 0, i) && next == numeral(m, x, 0, i + 1);
    requires kinds >= 0;
    ensures (\forall \bigint k; 0 <= k <= kinds; toCome(type, groups, m, i + 1, next, k)
        == toCome(type, groups, m, i, b, k) - (at(groups, at(x, i)) < k ? 1 : 0));
  model public static pure boolean symbolLowersCounts(
      \bigint type, \bigint groups, \bigint m, \bigint kinds, \bigint x, \bigint i, \bigint b, \bigint next) {
    maintaining 0 <= g <= kinds + 1;
    maintaining (\forall \bigint k; 0 <= k < g; toCome(type, groups, m, i + 1, next, k)
        == toCome(type, groups, m, i, b, k) - (at(groups, at(x, i)) < k ? 1 : 0));
    decreases kinds + 1 - g;
    for (\bigint g = 0; g <= kinds; g = g + 1) symbolLowersCount(type, groups, m, x, i, b, next, g);
    return true;
  }

  // An edge of the run after symbol i, which is in group g, is an edge of that symbol's share.
  public normal_behavior
    requires m >= 1 && i >= 0 && isMessage(x, i + 1, m) && b == numeral(m, x, 0, i) && next == numeral(m, x, 0, i + 1);
    requires g == at(groups, at(x, i));
    ensures \result == runEdge(type, groups, starts, m, n, from, to, i + 1, next, side);
    ensures \result == shareStart(runEdge(type, groups, starts, m, n, from, to, i, b, 0),
        runEdge(type, groups, starts, m, n, from, to, i, b, 1),
        toCome(type, groups, m, i, b, g), toCome(type, groups, m, i, b, g + 1), n - i, starts, g, at(x, i) + side);
  model public static pure \bigint edgeAfterSymbol(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint x, \bigint i, \bigint b, \bigint next, \bigint g, \bigint side) {
    lastDigit(m, x, 0, i + 1); unfoldRunEdge(type, groups, starts, m, n, from, to, i + 1, next, side);
    return runEdge(type, groups, starts, m, n, from, to, i + 1, next, side);
  }

  // If the counts around its group are in order, symbol i narrows the run. If any rank is left, it was to come.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && 0 <= i < n && isMessage(x, i + 1, m);
    requires b == numeral(m, x, 0, i) && next == numeral(m, x, 0, i + 1) && g == at(groups, at(x, i));
    requires low == runEdge(type, groups, starts, m, n, from, to, i, b, 0);
    requires high == runEdge(type, groups, starts, m, n, from, to, i, b, 1);
    requires before == toCome(type, groups, m, i, b, g) && through == toCome(type, groups, m, i, b, g + 1);
    requires low == high || low < high && 0 <= before <= through <= n - i;
    ensures low <= partWay(low, high, before, n - i) <= runEdge(type, groups, starts, m, n, from, to, i + 1, next, 0);
    ensures runEdge(type, groups, starts, m, n, from, to, i + 1, next, 0)
        <= runEdge(type, groups, starts, m, n, from, to, i + 1, next, 1);
    ensures runEdge(type, groups, starts, m, n, from, to, i + 1, next, 1) <= partWay(low, high, through, n - i) <= high;
    ensures before == through ==> runEdge(type, groups, starts, m, n, from, to, i + 1, next, 0)
        == runEdge(type, groups, starts, m, n, from, to, i + 1, next, 1);
  model public static pure boolean orderedCountsNarrowRun(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint kinds, \bigint x, \bigint i, \bigint b, \bigint next, \bigint g,
      \bigint low, \bigint high, \bigint before, \bigint through) {
    groupOfSymbol(groups, starts, kinds, m, at(x, i));
    \bigint start = edgeAfterSymbol(type, groups, starts, m, n, from, to, x, i, b, next, g, 0);
    \bigint end = edgeAfterSymbol(type, groups, starts, m, n, from, to, x, i, b, next, g, 1);
    shareLiesInRun(start, end, low, high, before, through, n - i, starts, g, at(x, i));
    return true;
  }

  // A symbol that was to come leaves the counts in order.
  public normal_behavior
    requires m >= 1 && i >= 0 && isMessage(x, i + 1, m) && b == numeral(m, x, 0, i) && next == numeral(m, x, 0, i + 1);
    requires isType(left, kinds, n - i) && g == at(groups, at(x, i)) && 0 <= g < kinds && at(left, g) < at(left, g + 1);
    requires (\forall \bigint k; 0 <= k <= kinds; at(left, k) == toCome(type, groups, m, i, b, k));
    ensures isType(\result, kinds, n - i - 1);
    ensures (\forall \bigint k; 0 <= k <= kinds; at(\result, k) == toCome(type, groups, m, i + 1, next, k));
  model public static pure \bigint typeAfterSymbol(\bigint type, \bigint groups, \bigint m, \bigint n, \bigint kinds,
      \bigint x, \bigint i, \bigint b, \bigint next, \bigint g, \bigint left) {
    symbolLowersCounts(type, groups, m, kinds, x, i, b, next);
    return typeWithoutOne(left, kinds, n - i, g);
  }

  // A type with one symbol fewer from group g.
  public normal_behavior
    requires isType(type, kinds, n) && 0 <= g < kinds && at(type, g) < at(type, g + 1);
    ensures isType(\result, kinds, n - 1);
    ensures (\forall \bigint k; 0 <= k <= kinds; at(\result, k) == at(type, k) - (g < k ? 1 : 0));
  model public static pure \bigint typeWithoutOne(\bigint type, \bigint kinds, \bigint n, \bigint g) {
    \bigint less = 0;
    maintaining 0 <= h <= kinds + 1;
    maintaining (\forall \bigint k; 0 <= k < h; at(less, k) == at(type, k) - (g < k ? 1 : 0));
    decreases kinds + 1 - h;
    for (\bigint h = 0; h <= kinds; h = h + 1) less = put(less, h, at(type, h) - (g < h ? 1 : 0));
    unfoldIsType(type, kinds, n); unfoldIsType(less, kinds, n - 1);
    return less;
  }

  // Two counts of a type are in order.
  public normal_behavior
    requires isType(type, kinds, n) && 0 <= g <= h <= kinds;
    ensures 0 <= at(type, g) <= at(type, h) <= n;
  model public static pure boolean countsAreInOrder(\bigint type, \bigint kinds, \bigint n, \bigint g, \bigint h) {
    unfoldIsType(type, kinds, n);
    return true;
  }

  // A run stays within the type's. While it holds a rank, the symbols to come form a type, which is the result.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && isType(type, kinds, n) && from <= to;
    requires count <= n && isMessage(x, count, m) && last == numeral(m, x, 0, count);
    ensures from <= runEdge(type, groups, starts, m, n, from, to, count, last, 0)
        <= runEdge(type, groups, starts, m, n, from, to, count, last, 1) <= to;
    ensures runEdge(type, groups, starts, m, n, from, to, count, last, 0)
        < runEdge(type, groups, starts, m, n, from, to, count, last, 1) ==> isType(\result, kinds, n - count)
            && (\forall \bigint k; 0 <= k <= kinds; at(\result, k) == toCome(type, groups, m, count, last, k));
  model public static pure \bigint typeToCome(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint kinds, \bigint x, \bigint count, \bigint last) {
    groupingIsNotEmpty(groups, starts, kinds, m);
    firstRunIsWholeRun(type, groups, starts, m, n, from, to, kinds, x);
    \bigint left = type;
    \bigint b = 0;
    \bigint low = from;
    \bigint high = to;
    maintaining 0 <= i <= count && b == numeral(m, x, 0, i) && from <= low <= high <= to;
    maintaining low == runEdge(type, groups, starts, m, n, from, to, i, b, 0);
    maintaining high == runEdge(type, groups, starts, m, n, from, to, i, b, 1);
    maintaining low < high ==> isType(left, kinds, n - i);
    maintaining (\forall \bigint k; 0 <= k <= kinds && low < high; at(left, k) == toCome(type, groups, m, i, b, k));
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) {
      \bigint g = groupOfSymbol(groups, starts, kinds, m, at(x, i));
      \bigint next = numeral(m, x, 0, i + 1);
      if (low < high) countsAreInOrder(left, kinds, n - i, g, g + 1);
      orderedCountsNarrowRun(type, groups, starts, m, n, from, to, kinds, x, i, b, next, g, low, high,
          toCome(type, groups, m, i, b, g), toCome(type, groups, m, i, b, g + 1));
      low = runEdge(type, groups, starts, m, n, from, to, i + 1, next, 0);
      high = runEdge(type, groups, starts, m, n, from, to, i + 1, next, 1);
      if (low < high) left = typeAfterSymbol(type, groups, m, n, kinds, x, i, b, next, g, left);
      b = next;
    }
    return left;
  }

  // So any two of those counts are in order.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && isType(type, kinds, n) && from <= to;
    requires i <= n && isMessage(x, i, m) && b == numeral(m, x, 0, i) && 0 <= g <= h <= kinds;
    ensures from <= runEdge(type, groups, starts, m, n, from, to, i, b, 0)
        <= runEdge(type, groups, starts, m, n, from, to, i, b, 1) <= to;
    ensures runEdge(type, groups, starts, m, n, from, to, i, b, 0)
        < runEdge(type, groups, starts, m, n, from, to, i, b, 1)
        ==> 0 <= toCome(type, groups, m, i, b, g) <= toCome(type, groups, m, i, b, h) <= n - i;
  model public static pure boolean countsToComeAreInOrder(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint kinds, \bigint x, \bigint i, \bigint b, \bigint g, \bigint h) {
    \bigint left = typeToCome(type, groups, starts, m, n, from, to, kinds, x, i, b);
    if (isType(left, kinds, n - i)) countsAreInOrder(left, kinds, n - i, g, h);
    return true;
  }

  // The run after symbol i lies in its group's part of the run before. The result is the group.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && isType(type, kinds, n) && from <= to;
    requires 0 <= i < n && isMessage(x, n, m) && b == numeral(m, x, 0, i) && next == numeral(m, x, 0, i + 1);
    requires low == runEdge(type, groups, starts, m, n, from, to, i, b, 0);
    requires high == runEdge(type, groups, starts, m, n, from, to, i, b, 1);
    ensures \result == at(groups, at(x, i)) && 0 <= \result < kinds && low <= high;
    ensures at(starts, \result) <= at(x, i) < at(starts, \result + 1);
    ensures low <= partWay(low, high, toCome(type, groups, m, i, b, \result), n - i)
        <= runEdge(type, groups, starts, m, n, from, to, i + 1, next, 0)
        <= runEdge(type, groups, starts, m, n, from, to, i + 1, next, 1)
        <= partWay(low, high, toCome(type, groups, m, i, b, \result + 1), n - i) <= high;
  model public static pure \bigint symbolNarrowsRun(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint kinds, \bigint x, \bigint i, \bigint b, \bigint next, \bigint low, \bigint high) {
    \bigint g = groupOfSymbol(groups, starts, kinds, m, at(x, i));
    countsToComeAreInOrder(type, groups, starts, m, n, from, to, kinds, x, i, b, g, g + 1);
    orderedCountsNarrowRun(type, groups, starts, m, n, from, to, kinds, x, i, b, next, g, low, high,
        toCome(type, groups, m, i, b, g), toCome(type, groups, m, i, b, g + 1));
    return g;
  }

  // After the same beginning, the smaller symbol has the earlier run.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && isType(type, kinds, n) && from <= to;
    requires 0 <= i < n && isMessage(x, n, m) && isMessage(y, n, m) && at(x, i) < at(y, i);
    requires b == numeral(m, x, 0, i) && b == numeral(m, y, 0, i);
    ensures runEdge(type, groups, starts, m, n, from, to, i + 1, numeral(m, x, 0, i + 1), 1)
        <= runEdge(type, groups, starts, m, n, from, to, i + 1, numeral(m, y, 0, i + 1), 0);
  model public static pure boolean smallerSymbolComesFirst(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint kinds, \bigint x, \bigint y, \bigint i, \bigint b) {
    \bigint low = runEdge(type, groups, starts, m, n, from, to, i, b, 0);
    \bigint high = runEdge(type, groups, starts, m, n, from, to, i, b, 1);
    \bigint nextX = numeral(m, x, 0, i + 1);
    \bigint nextY = numeral(m, y, 0, i + 1);
    \bigint g = symbolNarrowsRun(type, groups, starts, m, n, from, to, kinds, x, i, b, nextX, low, high);
    \bigint h = symbolNarrowsRun(type, groups, starts, m, n, from, to, kinds, y, i, b, nextY, low, high);
    \bigint through = toCome(type, groups, m, i, b, g + 1);
    if (h < g) groupsStartInOrder(groups, starts, kinds, m, h + 1, g);
    if (g < h) {
      countsToComeAreInOrder(type, groups, starts, m, n, from, to, kinds, x, i, b, g + 1, h);
      pointsKeepOrder(low, high, through, toCome(type, groups, m, i, b, h), n - i);
    } else {
      edgeAfterSymbol(type, groups, starts, m, n, from, to, x, i, b, nextX, g, 1);
      edgeAfterSymbol(type, groups, starts, m, n, from, to, y, i, b, nextY, g, 0);
      pointsKeepOrder(partWay(low, high, toCome(type, groups, m, i, b, g), n - i), partWay(low, high, through, n - i),
          at(x, i) + 1 - at(starts, g), at(y, i) - at(starts, g), at(starts, g + 1) - at(starts, g));
    }
    return true;
  }

  // A rank of the whole block lies in the run of each beginning.
  public normal_behavior
    requires isMessage(x, n, m) && hasRank(numeral(m, x, 0, n), rank, from, to, type, groups, starts, kinds, m, n);
    requires 0 <= count <= n;
    ensures runEdge(type, groups, starts, m, n, from, to, count, numeral(m, x, 0, count), 0) <= rank;
    ensures rank < runEdge(type, groups, starts, m, n, from, to, count, numeral(m, x, 0, count), 1);
  model public static pure boolean rankLiesInEveryRun(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint kinds, \bigint x, \bigint rank, \bigint count) {
    maintaining count <= i <= n;
    maintaining runEdge(type, groups, starts, m, n, from, to, i, numeral(m, x, 0, i), 0) <= rank;
    maintaining rank < runEdge(type, groups, starts, m, n, from, to, i, numeral(m, x, 0, i), 1);
    decreases i;
    for (\bigint i = n; i > count; i = i - 1) {
      \bigint b = numeral(m, x, 0, i - 1);
      symbolNarrowsRun(type, groups, starts, m, n, from, to, kinds, x, i - 1, b, numeral(m, x, 0, i),
          runEdge(type, groups, starts, m, n, from, to, i - 1, b, 0),
          runEdge(type, groups, starts, m, n, from, to, i - 1, b, 1));
    }
    return true;
  }

  // A block's rank is one of its type's.
  public normal_behavior
    requires hasRank(b, rank, from, to, type, groups, starts, kinds, m, n);
    ensures from <= rank < to;
  model public static pure boolean rankLiesInRunOfType(\bigint b, \bigint rank, \bigint from, \bigint to,
      \bigint type, \bigint groups, \bigint starts, \bigint kinds, \bigint m, \bigint n) {
    groupingIsNotEmpty(groups, starts, kinds, m); typeIsWithinLength(type, kinds, n);
    countsToComeAreInOrder(type, groups, starts, m, n, from, to, kinds, spell(m, n, b), n, b, 0, 0);
    return true;
  }

  // Two blocks with one rank that agree so far have the same next symbol.
  public normal_behavior
    requires isMessage(x, n, m) && hasRank(numeral(m, x, 0, n), rank, from, to, type, groups, starts, kinds, m, n);
    requires isMessage(y, n, m) && hasRank(numeral(m, y, 0, n), rank, from, to, type, groups, starts, kinds, m, n);
    requires 0 <= i < n && numeral(m, x, 0, i) == numeral(m, y, 0, i);
    ensures at(x, i) == at(y, i);
  model public static pure boolean rankFixesNextSymbol(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint kinds, \bigint x, \bigint y, \bigint rank, \bigint i) {
    \bigint b = numeral(m, x, 0, i);
    rankLiesInEveryRun(type, groups, starts, m, n, from, to, kinds, x, rank, i + 1);
    rankLiesInEveryRun(type, groups, starts, m, n, from, to, kinds, y, rank, i + 1);
    if (at(x, i) < at(y, i)) smallerSymbolComesFirst(type, groups, starts, m, n, from, to, kinds, x, y, i, b);
    if (at(y, i) < at(x, i)) smallerSymbolComesFirst(type, groups, starts, m, n, from, to, kinds, y, x, i, b);
    return true;
  }

  // Within a type, no two blocks share a rank.
  public normal_behavior
    requires hasRank(a, rank, from, to, type, groups, starts, kinds, m, n);
    requires hasRank(b, rank, from, to, type, groups, starts, kinds, m, n);
    ensures a == b;
  model public static pure boolean rankFixesBlock(\bigint a, \bigint b, \bigint rank, \bigint from, \bigint to,
      \bigint type, \bigint groups, \bigint starts, \bigint kinds, \bigint m, \bigint n) {
    groupingIsNotEmpty(groups, starts, kinds, m); typeIsWithinLength(type, kinds, n);
    \bigint x = spell(m, n, a);
    \bigint y = spell(m, n, b);
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(x, k) == at(y, k));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      spellingIsUnique(m, x, y, i);
      rankFixesNextSymbol(type, groups, starts, m, n, from, to, kinds, x, y, rank, i);
    }
    spellingIsUnique(m, x, y, n);
    return true;
  }

  // The first i symbols of x, and then the symbol s.
  public normal_behavior
    requires isMessage(x, i, m) && 0 <= s < m;
    ensures isMessage(\result, i + 1, m) && at(\result, i) == s && numeral(m, \result, 0, i) == numeral(m, x, 0, i);
    ensures (\forall \bigint k; 0 <= k < i; at(\result, k) == at(x, k));
  model public static pure \bigint withSymbol(\bigint m, \bigint x, \bigint i, \bigint s) {
    \bigint longer = put(x, i, s);
    sameNumeral(m, longer, 0, x, 0, i);
    return longer;
  }

  // The two sides of a coin make one group.
  public normal_behavior
    requires at(groups, 0) == 0 && at(groups, 1) == 0 && at(starts, 0) == 0 && at(starts, 1) == 2;
    ensures isGrouping(groups, starts, 1, 2);
  model public static pure boolean coinHasOneGroup(\bigint groups, \bigint starts) {
    unfoldIsGrouping(groups, starts, 1, 2);
    return true;
  }

  // Of the two blocks of one toss, the first has the rank 0.
  public normal_behavior
    requires at(groups, 0) == 0 && at(groups, 1) == 0 && at(starts, 0) == 0 && at(starts, 1) == 2;
    requires at(type, 0) == 0 && at(type, 1) == 1;
    ensures hasRank(0, 0, 0, 2, type, groups, starts, 1, 2, 1);
  model public static pure boolean firstTossHasRankZero(\bigint type, \bigint groups, \bigint starts) {
    coinHasOneGroup(groups, starts); unfoldIsType(type, 1, 1); unfoldPower(2, 0); unfoldPower(2, 1);
    firstRunIsWholeRun(type, groups, starts, 2, 1, 0, 2, 1, 0);
    unfoldPartWay(0, 2, 0, 1); unfoldPartWay(0, 2, 1, 1); unfoldPartWay(0, 2, 0, 2); unfoldPartWay(0, 2, 1, 2);
    unfoldRunEdge(type, groups, starts, 2, 1, 0, 2, 1, 0, 0); unfoldRunEdge(type, groups, starts, 2, 1, 0, 2, 1, 0, 1);
    return true;
  }
  @*/
}
