package spec;

/*@
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * How the typical-set coder ranks blocks of n symbols out of m. The symbols fall into groups, and a
 * block's type counts its symbols from each group. A type has the ranks from {@code from} to below
 * {@code to}. Each symbol of the block in turn narrows that run to its share. Blocks are numbered
 * as in {@link Blocks}.
 */
public final class TypeRanking {
  private TypeRanking() {}

  /*@
  // There are `kinds` groups. Group g is the symbols from starts[g] to below starts[g + 1], and s is in groups[s].
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isGrouping(
      \bigint groups, \bigint starts, \bigint kinds, \bigint m);

  public normal_behavior
    ensures isGrouping(groups, starts, kinds, m) == (kinds >= 1 && at(starts, 0) == 0 && at(starts, kinds) == m
        && (\forall \bigint g, h; 0 <= g < h <= kinds; at(starts, g) < at(starts, h))
        && (\forall \bigint s; 0 <= s < m;
            0 <= at(groups, s) < kinds && at(starts, at(groups, s)) <= s < at(starts, at(groups, s) + 1)));
  model public static pure helper boolean unfoldIsGrouping(\bigint groups, \bigint starts, \bigint kinds, \bigint m);

  // A type of n symbols has type[g] of them from the groups before g.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isType(\bigint type, \bigint kinds, \bigint n);

  public normal_behavior
    ensures isType(type, kinds, n) == (kinds >= 0 && at(type, 0) == 0 && at(type, kinds) == n
        && (\forall \bigint g, h; 0 <= g < h <= kinds; at(type, g) <= at(type, h)));
  model public static pure helper boolean unfoldIsType(\bigint type, \bigint kinds, \bigint n);

  // How many of those are still to come after the block b of i symbols.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint toCome(
      \bigint type, \bigint groups, \bigint m, \bigint i, \bigint b, \bigint g);

  public normal_behavior
    requires m >= 1 && b >= 0;
    ensures i == 0 ==> toCome(type, groups, m, i, b, g) == at(type, g);
    ensures i > 0 ==> toCome(type, groups, m, i, b, g)
        == toCome(type, groups, m, i - 1, b / m, g) - (at(groups, b % m) < g ? 1 : 0);
  model public static pure helper boolean unfoldToCome(
      \bigint type, \bigint groups, \bigint m, \bigint i, \bigint b, \bigint g);

  // The point at part / whole of the way from low to high, rounded.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint partWay(\bigint low, \bigint high, \bigint part, \bigint whole);

  public normal_behavior
    requires whole >= 1;
    ensures partWay(low, high, part, whole) == low + (high - low) * part / whole;
  model public static pure helper boolean unfoldPartWay(\bigint low, \bigint high, \bigint part, \bigint whole);

  // Where the share of symbol s starts in the run from low to high. Of the `left` symbols to come, its group g has
  // those from `before` to `through`, and so that part of the run. The group's symbols divide the part equally.
  public normal_behavior
    ensures \result == partWay(partWay(low, high, before, left), partWay(low, high, through, left),
        s - at(starts, g), at(starts, g + 1) - at(starts, g));
  model public static pure helper heap_free \bigint shareStart(
      \bigint low, \bigint high, \bigint before, \bigint through, \bigint left, \bigint starts, \bigint g, \bigint s);

  // The start (side 0) and the end (side 1) of the run of the blocks that begin with the block b of i symbols.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint runEdge(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint i, \bigint b, \bigint side);

  public normal_behavior
    requires m >= 1 && b >= 0;
    ensures i == 0 ==> runEdge(type, groups, starts, m, n, from, to, i, b, side) == (side == 0 ? from : to);
    ensures i > 0 ==> runEdge(type, groups, starts, m, n, from, to, i, b, side) == shareStart(
        runEdge(type, groups, starts, m, n, from, to, i - 1, b / m, 0),
        runEdge(type, groups, starts, m, n, from, to, i - 1, b / m, 1),
        toCome(type, groups, m, i - 1, b / m, at(groups, b % m)),
        toCome(type, groups, m, i - 1, b / m, at(groups, b % m) + 1),
        n - i + 1, starts, at(groups, b % m), b % m + side);
  model public static pure helper boolean unfoldRunEdge(
      \bigint type, \bigint groups, \bigint starts, \bigint m, \bigint n, \bigint from, \bigint to,
      \bigint i, \bigint b, \bigint side);

  // The rank lies in the run that is left after all n symbols of block b.
  public normal_behavior
    ensures \result == (isGrouping(groups, starts, kinds, m) && isType(type, kinds, n) && from <= to
        && 0 <= b < power(m, n)
        && runEdge(type, groups, starts, m, n, from, to, n, b, 0) <= rank
        && rank < runEdge(type, groups, starts, m, n, from, to, n, b, 1));
  model public static pure helper heap_free boolean hasRank(\bigint b, \bigint rank, \bigint from, \bigint to,
      \bigint type, \bigint groups, \bigint starts, \bigint kinds, \bigint m, \bigint n);

  // Row t of a table is a type with sizes[t] ranks, from sum(sizes, t) on, for blocks that each weigh weights[t].
  // The heaviest come first.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isTypeTable(\bigint sizes, \bigint weights, \bigint rows);

  public normal_behavior
    ensures isTypeTable(sizes, weights, rows)
        == ((\forall \bigint t; 0 <= t < rows; at(sizes, t) > 0 && at(weights, t) > 0)
            && (\forall \bigint s, t; 0 <= s < t < rows; at(weights, s) >= at(weights, t)));
  model public static pure helper boolean unfoldIsTypeTable(\bigint sizes, \bigint weights, \bigint rows);
  @*/
}
