package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.typical.lemmas.NestedRuns.*;
model import static proofs.typical.lemmas.RunShares.*;
model import static proofs.typical.lemmas.TypeSizes.*;
model import static spec.Amounts.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.TypeCounting.*;
model import static spec.TypeRanking.*;
@*/

/** A run with as many ranks as its type has blocks leaves one rank for each of them. */
public final class FullRuns {
  private FullRuns() {}

  /*@
  // Two points of a run are a whole number apart, if their exact distance is whole.
  public normal_behavior
    requires low <= high && 0 <= small <= large && whole >= 1 && (high - low) * (large - small) == whole * gap;
    ensures partWay(low, high, large, whole) == partWay(low, high, small, whole) + gap && gap >= 0;
  model public static pure boolean pointsAreApart(
      \bigint low, \bigint high, \bigint small, \bigint large, \bigint whole, \bigint gap) {
    \bigint point = partWay(low, high, small, whole);
    pointComparesAsProduct(low, high, small, whole, point); pointComparesAsProduct(low, high, small, whole, point - 1);
    pointComparesAsProduct(low, high, large, whole, point + gap);
        pointComparesAsProduct(low, high, large, whole, point + gap - 1);
    scaleKeepsOrder(0, large - small, high - low); scaleKeepsOrder(gap, -1, whole);
    return true;
  }

  // So a symbol's share is exact.
  public normal_behavior
    requires low <= high && 0 <= before <= through && left >= 1 && at(starts, g) <= s < at(starts, g + 1);
    requires isShare(high - low, through - before, left, at(starts, g + 1) - at(starts, g), fewer);
    ensures shareStart(low, high, before, through, left, starts, g, s + 1)
        == shareStart(low, high, before, through, left, starts, g, s) + fewer && fewer >= 0;
  model public static pure boolean shareIsExact(
      \bigint low, \bigint high, \bigint before, \bigint through, \bigint left, \bigint starts, \bigint g, \bigint s,
      \bigint fewer) {
    \bigint members = at(starts, g + 1) - at(starts, g);
    \bigint part = partOfGroup(low, high, before, through, left, members, fewer);
    \bigint start = partWay(low, high, before, left);
    partOfMember(start, start + part, s - at(starts, g), members, fewer);
    return true;
  }

  // First the group's part of the run.
  public normal_behavior
    requires low <= high && 0 <= before <= through && left >= 1
        && isShare(high - low, through - before, left, members, fewer);
    ensures partWay(low, high, through, left) == partWay(low, high, before, left) + \result && \result >= 0
        && \result == multiple(members, fewer);
  model public static pure \bigint partOfGroup(
      \bigint low, \bigint high, \bigint before, \bigint through, \bigint left, \bigint members, \bigint fewer) {
    shareInProducts(high - low, through - before, left, members, fewer); unfoldMultiple(members, fewer);
    pointsAreApart(low, high, before, through, left, members * fewer);
    return members * fewer;
  }

  // Then the symbol's part of that.
  public normal_behavior
    requires low <= high && place >= 0 && members >= 1 && high - low == multiple(members, fewer);
    ensures partWay(low, high, place + 1, members) == partWay(low, high, place, members) + fewer && fewer >= 0;
  model public static pure boolean partOfMember(
      \bigint low, \bigint high, \bigint place, \bigint members, \bigint fewer) {
    unfoldMultiple(members, fewer); pointsAreApart(low, high, place, place + 1, members, fewer);
    return true;
  }

  // The counts before each group, after i symbols and after one more.
  public normal_behavior
    requires i >= 0 && kinds >= 0;
    ensures (\forall \bigint k; 0 <= k <= kinds; countBefore(groups, x, 0, k) == 0);
    ensures (\forall \bigint k; 0 <= k <= kinds; countBefore(groups, x, i + 1, k)
        == countBefore(groups, x, i, k) + (at(groups, at(x, i)) < k ? 1 : 0));
  model public static pure boolean countsFollowBlock(\bigint groups, \bigint x, \bigint i, \bigint kinds) {
    maintaining 0 <= g <= kinds + 1 && (\forall \bigint k; 0 <= k < g; countBefore(groups, x, 0, k) == 0);
    maintaining (\forall \bigint k; 0 <= k < g; countBefore(groups, x, i + 1, k)
        == countBefore(groups, x, i, k) + (at(groups, at(x, i)) < k ? 1 : 0));
    decreases kinds + 1 - g;
    for (\bigint g = 0; g <= kinds; g = g + 1) {
      unfoldCountBefore(groups, x, 0, g); unfoldCountBefore(groups, x, i + 1, g);
    }
    return true;
  }

  // A block has more symbols from the group of symbol i than come before that symbol.
  public normal_behavior
    requires 0 <= i < n && g == at(groups, at(x, i));
    ensures countBefore(groups, x, n, g + 1) - countBefore(groups, x, n, g) > countBefore(groups, x, i, g + 1)
        - countBefore(groups, x, i, g);
  model public static pure boolean symbolIsStillToCome(\bigint groups, \bigint x, \bigint i, \bigint n, \bigint g) {
    \bigint earlier = countBefore(groups, x, i, g + 1) - countBefore(groups, x, i, g);
    unfoldCountBefore(groups, x, i + 1, g); unfoldCountBefore(groups, x, i + 1, g + 1);
    maintaining i < j <= n && countBefore(groups, x, j, g + 1) - countBefore(groups, x, j, g) > earlier;
    decreases n - j;
    for (\bigint j = i + 1; j != n; j = j + 1) {
      unfoldCountBefore(groups, x, j + 1, g); unfoldCountBefore(groups, x, j + 1, g + 1);
    }
    return true;
  }

  // After i symbols, `left` is the type of the rest of the block.
  public normal_behavior
    ensures \result == (isType(left, kinds, n - i) && (\forall \bigint k; 0 <= k <= kinds;
        at(left, k) == toCome(type, groups, m, i, numeral(m, x, 0, i), k) : at(left, k))
        && (\forall \bigint k; 0 <= k <= kinds; at(left, k)
        == countBefore(groups, x, n, k) - countBefore(groups, x, i, k) : at(left, k)));
  model public static pure helper boolean isRestOfType(
      \bigint left, \bigint type, \bigint groups, \bigint kinds, \bigint m, \bigint n, \bigint x, \bigint i) {
    ghost boolean holds = isType(left, kinds, n - i) && (\forall \bigint k; 0 <= k <= kinds;
        at(left, k) == toCome(type, groups, m, i, numeral(m, x, 0, i), k) : at(left, k))
        && (\forall \bigint k; 0 <= k <= kinds; at(left, k)
        == countBefore(groups, x, n, k) - countBefore(groups, x, i, k) : at(left, k));
    return holds;
  }

  // The type of the rest after one more symbol, which is in group g.
  public normal_behavior
    requires m >= 1 && 0 <= i < n && isMessage(x, n, m) && g == at(groups, at(x, i)) && 0 <= g < kinds;
    requires isRestOfType(left, type, groups, kinds, m, n, x, i);
    ensures isRestOfType(\result, type, groups, kinds, m, n, x, i + 1) && 0 <= at(left, g) <= at(left, g + 1);
    ensures isShare(typeSize(left, starts, kinds), at(left, g + 1) - at(left, g), n - i, at(starts, g + 1)
        - at(starts, g), typeSize(\result, starts, kinds));
  model public static pure \bigint restAfterSymbol(
      \bigint left, \bigint type, \bigint groups, \bigint starts, \bigint kinds, \bigint m, \bigint n, \bigint x,
      \bigint i, \bigint g) {
    symbolIsStillToCome(groups, x, i, n, g); countsAreInOrder(left, kinds, n - i, g, g + 1);
    \bigint less = typeWithoutOne(left, kinds, n - i, g);
    symbolLowersCounts(type, groups, m, kinds, x, i, numeral(m, x, 0, i), numeral(m, x, 0, i + 1));
    countsFollowBlock(groups, x, i, kinds); symbolHasItsShare(left, less, starts, kinds, n - i, g);
    return less;
  }

  // The number of ranks in the run that the first i symbols leave.
  public normal_behavior
    ensures \result == runEdge(type, groups, starts, m, n, from, to, i, numeral(m, x, 0, i), 1)
        - runEdge(type, groups, starts, m, n, from, to, i, numeral(m, x, 0, i), 0);
  model public static pure \bigint ranksLeft(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to, \bigint x,
      \bigint i) {
    return runEdge(type, groups, starts, m, n, from, to, i, numeral(m, x, 0, i), 1)
        - runEdge(type, groups, starts, m, n, from, to, i, numeral(m, x, 0, i), 0);
  }

  // If the run has a rank for each block of the rest, so has the run after one more symbol.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && 0 <= i < n && isMessage(x, n, m)
        && isRestOfType(left, type, groups, kinds, m, n, x, i);
    requires ranksLeft(type, groups, starts, m, n, from, to, x, i) == typeSize(left, starts, kinds)
        && typeSize(left, starts, kinds) >= 0;
    ensures isRestOfType(\result, type, groups, kinds, m, n, x, i + 1);
    ensures ranksLeft(type, groups, starts, m, n, from, to, x, i + 1) == typeSize(\result, starts, kinds)
        && typeSize(\result, starts, kinds) >= 0;
  model public static pure \bigint runStaysFull(
      \bigint left, \bigint type, \bigint groups, \bigint starts, \bigint kinds, \bigint m, \bigint n, \bigint from,
      \bigint to, \bigint x, \bigint i) {
    \bigint b = numeral(m, x, 0, i);
    \bigint g = groupOfSymbol(groups, starts, kinds, m, at(x, i));
    \bigint less = restAfterSymbol(left, type, groups, starts, kinds, m, n, x, i, g);
    edgeAfterSymbol(type, groups, starts, m, n, from, to, x, i, b, numeral(m, x, 0, i + 1), g, 0);
    edgeAfterSymbol(type, groups, starts, m, n, from, to, x, i, b, numeral(m, x, 0, i + 1), g, 1);
    shareIsExact(runEdge(type, groups, starts, m, n, from, to, i, b, 0), runEdge(type, groups, starts, m, n, from, to,
        i, b, 1), at(left, g), at(left, g + 1), n - i, starts, g, at(x, i), typeSize(less, starts, kinds));
    return less;
  }

  // The type of no symbols has one block.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && isType(type, kinds, 0);
    ensures typeSize(type, starts, kinds) == 1;
  model public static pure boolean noSymbolsHaveOneBlock(
      \bigint type, \bigint groups, \bigint starts, \bigint kinds, \bigint m) {
    unfoldIsGrouping(groups, starts, kinds, m); typeIsWithinLength(type, kinds, 0);
    sizeOfOneGroup(type, starts, kinds, 0); unfoldPower(at(starts, 1), 0);
    return true;
  }

  // So one rank is left at the end.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && isMessage(x, n, m) && hasType(x, n, type, groups, kinds);
    requires from <= to && to - from == typeSize(type, starts, kinds);
    ensures ranksLeft(type, groups, starts, m, n, from, to, x, n) == 1;
  model public static pure boolean oneRankIsLeft(
      \bigint type, \bigint groups, \bigint starts, \bigint kinds, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint x) {
    groupingIsNotEmpty(groups, starts, kinds, m); firstRunIsWholeRun(type, groups, starts, m, n, from, to, kinds, x);
    countsFollowBlock(groups, x, 0, kinds);
    \bigint left = type;
    maintaining 0 <= i <= n && isRestOfType(left, type, groups, kinds, m, n, x, i)
        && typeSize(left, starts, kinds) >= 0;
    maintaining ranksLeft(type, groups, starts, m, n, from, to, x, i) == typeSize(left, starts, kinds);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) left = runStaysFull(left, type, groups, starts, kinds, m, n, from, to, x, i);
    noSymbolsHaveOneBlock(left, groups, starts, kinds, m);
    return true;
  }
  @*/
}
