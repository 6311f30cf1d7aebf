package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.Sequences.*;
model import static spec.TypeRanking.*;
@*/

/** Dividing a run of ranks among groups, and a group's part among its symbols. */
public final class RunShares {
  private RunShares() {}

  /*@
  // A quotient is at most a bound exactly when the dividend is below the next multiple.
  public normal_behavior
    requires dividend >= 0 && whole >= 1;
    ensures dividend / whole <= bound <==> dividend < (bound + 1) * whole;
  model public static pure boolean quotientComparesAsProduct(\bigint dividend, \bigint whole, \bigint bound) {
    \bigint q = quotient(dividend, whole);
    scaleKeepsOrder(q + 1, bound + 1, whole); scaleKeepsOrder(bound + 1, q, whole);
    return true;
  }

  // The same for a point of a run.
  public normal_behavior
    requires low <= high && part >= 0 && whole >= 1;
    ensures partWay(low, high, part, whole) <= rank <==> (high - low) * part < (rank - low + 1) * whole;
  model public static pure boolean pointComparesAsProduct(
      \bigint low, \bigint high, \bigint part, \bigint whole, \bigint rank) {
    unfoldPartWay(low, high, part, whole); scaleKeepsOrder(0, high - low, part);
    quotientComparesAsProduct((high - low) * part, whole, rank - low);
    return true;
  }

  // Points keep the order of their parts, and stay within the run. An empty run has only one point.
  public normal_behavior
    requires whole >= 1 && (low == high || low < high && 0 <= small <= large <= whole);
    ensures low <= partWay(low, high, small, whole) <= partWay(low, high, large, whole);
    ensures partWay(low, high, large, whole) <= high;
  model public static pure boolean pointsKeepOrder(
      \bigint low, \bigint high, \bigint small, \bigint large, \bigint whole) {
    if (low == high) {
      equalEndsLeaveOnePoint(low, small, whole); equalEndsLeaveOnePoint(low, large, whole);
    } else {
      \bigint point = partWay(low, high, large, whole);
      scaleKeepsOrder(0, small, high - low); scaleKeepsOrder(small, large, high - low);
      scaleKeepsOrder(large, whole, high - low);
      pointComparesAsProduct(low, high, small, whole, low - 1); pointComparesAsProduct(low, high, large, whole, high);
      pointComparesAsProduct(low, high, small, whole, point); pointComparesAsProduct(low, high, large, whole, point);
    }
    return true;
  }

  // The case of an empty run.
  public normal_behavior
    requires whole >= 1;
    ensures partWay(low, low, part, whole) == low;
  model public static pure boolean equalEndsLeaveOnePoint(\bigint low, \bigint part, \bigint whole) {
    unfoldPartWay(low, low, part, whole); divisionIsUnique((low - low) * part, whole, 0, 0);
    return true;
  }

  // One division finds the part of a run that holds a rank.
  public normal_behavior
    requires low <= rank < high && whole >= 1;
    ensures \result == ((rank - low + 1) * whole - 1) / (high - low) && 0 <= \result < whole;
    ensures partWay(low, high, \result, whole) <= rank && rank < partWay(low, high, \result + 1, whole);
  model public static pure \bigint partHolding(\bigint rank, \bigint low, \bigint high, \bigint whole) {
    scaleKeepsOrder(1, rank - low + 1, whole); scaleKeepsOrder(rank - low + 1, high - low, whole);
    \bigint dividend = (rank - low + 1) * whole - 1;
    \bigint part = quotient(dividend, high - low);
    quotientComparesAsProduct(dividend, high - low, whole - 1);
    pointComparesAsProduct(low, high, part, whole, rank); pointComparesAsProduct(low, high, part + 1, whole, rank);
    return part;
  }

  // A product is a point of a run from 0. This and the next three lemmas keep products out of the Java.
  public normal_behavior
    ensures partWay(0, length, factor, 1) == length * factor;
  model public static pure boolean productIsPoint(\bigint length, \bigint factor) {
    unfoldPartWay(0, length, factor, 1);
    return true;
  }

  // So is a quotient.
  public normal_behavior
    requires dividend >= 0 && divisor >= 1;
    ensures partWay(0, dividend, 1, divisor) == dividend / divisor;
  model public static pure boolean quotientIsPoint(\bigint dividend, \bigint divisor) {
    unfoldPartWay(0, dividend, 1, divisor);
    return true;
  }

  // A point is one product and one quotient away from the start of its run.
  public normal_behavior
    requires whole >= 1 && (low == high || low < high && part >= 0);
    ensures partWay(0, high - low, part, 1) >= 0;
    ensures partWay(low, high, part, whole) == low + partWay(0, partWay(0, high - low, part, 1), 1, whole);
  model public static pure boolean pointTakesTwoSteps(\bigint low, \bigint high, \bigint part, \bigint whole) {
    productIsPoint(high - low, part);
    if (low == high) {
      equalEndsLeaveOnePoint(low, part, whole); equalEndsLeaveOnePoint(0, 1, whole);
    } else {
      scaleKeepsOrder(0, high - low, part);
      unfoldPartWay(low, high, part, whole); quotientIsPoint((high - low) * part, whole);
    }
    return true;
  }

  // The same for the part that holds a rank.
  public normal_behavior
    requires low <= rank < high && whole >= 1;
    ensures partWay(0, rank - low + 1, whole, 1) >= 1 && 0 <= \result < whole;
    ensures \result == partWay(0, partWay(0, rank - low + 1, whole, 1) - 1, 1, high - low);
    ensures partWay(low, high, \result, whole) <= rank && rank < partWay(low, high, \result + 1, whole);
  model public static pure \bigint partTakesTwoSteps(\bigint rank, \bigint low, \bigint high, \bigint whole) {
    productIsPoint(rank - low + 1, whole); scaleKeepsOrder(1, rank - low + 1, whole);
    quotientIsPoint((rank - low + 1) * whole - 1, high - low);
    return partHolding(rank, low, high, whole);
  }

  // A symbol's share lies in its group's part, and that in the run. A group with no symbol to come has no share.
  public normal_behavior
    requires left >= 1 && (low == high || low < high && 0 <= before <= through <= left);
    requires at(starts, g) <= s < at(starts, g + 1);
    requires start == shareStart(low, high, before, through, left, starts, g, s);
    requires end == shareStart(low, high, before, through, left, starts, g, s + 1);
    ensures low <= partWay(low, high, before, left) <= start <= end;
    ensures end <= partWay(low, high, through, left) <= high && (before == through ==> start == end);
  model public static pure boolean shareLiesInRun(\bigint start, \bigint end,
      \bigint low, \bigint high, \bigint before, \bigint through, \bigint left, \bigint starts, \bigint g, \bigint s) {
    pointsKeepOrder(low, high, before, through, left);
    pointsKeepOrder(partWay(low, high, before, left), partWay(low, high, through, left),
        s - at(starts, g), s + 1 - at(starts, g), at(starts, g + 1) - at(starts, g));
    return true;
  }

  // A symbol lies between the ends of its group.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && 0 <= s < m;
    ensures \result == at(groups, s) && 0 <= \result < kinds;
    ensures 0 <= at(starts, \result) <= s && s < at(starts, \result + 1) <= m;
  model public static pure \bigint groupOfSymbol(\bigint groups, \bigint starts, \bigint kinds, \bigint m, \bigint s) {
    unfoldIsGrouping(groups, starts, kinds, m);
    return at(groups, s);
  }

  // Groups start in order, and none is empty.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && 0 <= g <= h <= kinds;
    ensures 0 <= at(starts, g) <= at(starts, h) <= m && (g < h ==> at(starts, g) < at(starts, h));
  model public static pure boolean groupsStartInOrder(
      \bigint groups, \bigint starts, \bigint kinds, \bigint m, \bigint g, \bigint h) {
    unfoldIsGrouping(groups, starts, kinds, m);
    return true;
  }

  // There is a group, and so a symbol.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m);
    ensures kinds >= 1 && m >= 1;
  model public static pure boolean groupingIsNotEmpty(\bigint groups, \bigint starts, \bigint kinds, \bigint m) {
    unfoldIsGrouping(groups, starts, kinds, m);
    return true;
  }

  // A symbol between the ends of a group belongs to it.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && 0 <= g < kinds && at(starts, g) <= s < at(starts, g + 1);
    ensures 0 <= s < m && at(groups, s) == g;
  model public static pure boolean memberHasItsGroup(
      \bigint groups, \bigint starts, \bigint kinds, \bigint m, \bigint g, \bigint s) {
    groupsStartInOrder(groups, starts, kinds, m, g, g + 1);
    \bigint own = groupOfSymbol(groups, starts, kinds, m, s);
    if (own < g) groupsStartInOrder(groups, starts, kinds, m, own + 1, g);
    if (g < own) groupsStartInOrder(groups, starts, kinds, m, g + 1, own);
    return true;
  }

  // The counts of a type lie from 0 to n.
  public normal_behavior
    requires isType(type, kinds, n);
    ensures n >= 0 && at(type, 0) == 0 && at(type, kinds) == n;
    ensures (\forall \bigint g; 0 <= g <= kinds; 0 <= at(type, g) <= n);
  model public static pure boolean typeIsWithinLength(\bigint type, \bigint kinds, \bigint n) {
    unfoldIsType(type, kinds, n);
    return true;
  }
  @*/
}
