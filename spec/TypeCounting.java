package spec;

/*@
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.TypeRanking.*;
@*/

/**
 * How many blocks a type has, and a table that lists every type. Groups and types are as in {@link
 * TypeRanking}. The block's symbols are x, and the symbols' weights are w.
 */
public final class TypeCounting {
  private TypeCounting() {}

  /*@
  // The binomial coefficient, by Pascal's triangle.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint binomial(\bigint n, \bigint k);

  public normal_behavior
    ensures n == 0 ==> binomial(n, k) == (k == 0 ? 1 : 0);
    ensures n > 0 ==> binomial(n, k) == binomial(n - 1, k - 1) + binomial(n - 1, k);
  model public static pure helper boolean unfoldBinomial(\bigint n, \bigint k);

  // The ways to place and to pick the type's symbols from the first g groups. With all groups, it counts the type's
  // blocks.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint typeSize(\bigint type, \bigint starts, \bigint g);

  public normal_behavior
    ensures g == 0 ==> typeSize(type, starts, g) == 1;
    ensures g > 0 ==> typeSize(type, starts, g) == typeSize(type, starts, g - 1) * binomial(at(type, g), at(type, g)
        - at(type, g - 1)) * power(at(starts, g) - at(starts, g - 1), at(type, g) - at(type, g - 1));
  model public static pure helper boolean unfoldTypeSize(\bigint type, \bigint starts, \bigint g);

  // How many of the first i symbols are from the groups before g.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint countBefore(\bigint groups, \bigint x, \bigint i, \bigint g);

  public normal_behavior
    ensures i == 0 ==> countBefore(groups, x, i, g) == 0;
    ensures i > 0 ==> countBefore(groups, x, i, g) == countBefore(groups, x, i - 1, g) + (at(groups, at(x, i
        - 1)) < g ? 1 : 0);
  model public static pure helper boolean unfoldCountBefore(\bigint groups, \bigint x, \bigint i, \bigint g);

  // The block has this type.
  public normal_behavior
    ensures \result == (isType(type, kinds, n) && (\forall \bigint g; 0 <= g <= kinds;
        at(type, g) == countBefore(groups, x, n, g)));
  model public static pure helper heap_free boolean hasType(
      \bigint x, \bigint n, \bigint type, \bigint groups, \bigint kinds);

  // The symbols of a group have one weight, which is positive.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isGroupingByWeight(
      \bigint groups, \bigint starts, \bigint kinds, \bigint w, \bigint m);

  public normal_behavior
    ensures isGroupingByWeight(groups, starts, kinds, w, m) == (isGrouping(groups, starts, kinds, m)
        && (\forall \bigint s; 0 <= s < m; at(w, s) > 0 && at(w, s) == at(w, at(starts, at(groups, s)))));
  model public static pure helper boolean unfoldGroupingByWeight(
      \bigint groups, \bigint starts, \bigint kinds, \bigint w, \bigint m);

  // Row u is row t with one symbol moved from group 0 to group g. The size and the weight change to match.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isMove(
      \bigint types, \bigint sizes, \bigint weights, \bigint starts, \bigint kinds, \bigint w, \bigint t, \bigint g,
      \bigint u);

  public normal_behavior
    ensures isMove(types, sizes, weights, starts, kinds, w, t, g, u) == ((\forall \bigint k; 0 <= k <= kinds;
        at(at(types, u), k) == at(at(types, t), k) - (0 < k <= g ? 1 : 0))
        && at(sizes, u) * (at(at(types, u), g + 1) - at(at(types, u), g)) * at(starts, 1)
        == at(sizes, t) * at(at(types, t), 1) * (at(starts, g + 1) - at(starts, g))
        && at(weights, u) * at(w, 0) == at(weights, t) * at(w, at(starts, g)));
  model public static pure helper boolean unfoldIsMove(
      \bigint types, \bigint sizes, \bigint weights, \bigint starts, \bigint kinds, \bigint w, \bigint t, \bigint g,
      \bigint u);

  // In this row all n symbols are from group 0.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isFirstType(
      \bigint types, \bigint sizes, \bigint weights, \bigint starts, \bigint kinds, \bigint w, \bigint n,
      \bigint first);

  public normal_behavior
    ensures isFirstType(types, sizes, weights, starts, kinds, w, n, first) == ((\forall \bigint k; 0 <= k <= kinds;
        at(at(types, first), k) == (k == 0 ? 0 : n)) && at(sizes, first) == power(at(starts, 1), n)
        && at(weights, first) == power(at(w, 0), n));
  model public static pure helper boolean unfoldFirstType(
      \bigint types, \bigint sizes, \bigint weights, \bigint starts, \bigint kinds, \bigint w, \bigint n,
      \bigint first);

  // Row t names a row for each group. If t has a symbol from group 0, moving it to that group leads to that row.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean hasMoves(
      \bigint types, \bigint moves, \bigint sizes, \bigint weights, \bigint rows, \bigint starts, \bigint kinds,
      \bigint w, \bigint t);

  public normal_behavior
    ensures hasMoves(types, moves, sizes, weights, rows, starts, kinds, w, t) == (\forall \bigint g; 0 <= g < kinds;
        0 <= at(at(moves, t), g) < rows && (at(at(types, t), 1) <= 0
        || isMove(types, sizes, weights, starts, kinds, w, t, g, at(at(moves, t), g))));
  model public static pure helper boolean unfoldHasMoves(
      \bigint types, \bigint moves, \bigint sizes, \bigint weights, \bigint rows, \bigint starts, \bigint kinds,
      \bigint w, \bigint t);

  // A table with such a first row, in which every row has its moves.
  public normal_behavior
    ensures \result == (0 <= first < rows && isFirstType(types, sizes, weights, starts, kinds, w, n, first)
        && (\forall \bigint t; 0 <= t < rows; hasMoves(types, moves, sizes, weights, rows, starts, kinds, w, t)));
  model public static pure helper heap_free boolean listsEveryType(
      \bigint types, \bigint moves, \bigint sizes, \bigint weights, \bigint rows, \bigint first, \bigint starts,
      \bigint kinds, \bigint w, \bigint n);

  // The row that is reached from the first by one move for each of the first i symbols.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint rowAfter(
      \bigint moves, \bigint first, \bigint groups, \bigint x, \bigint i);

  public normal_behavior
    ensures i == 0 ==> rowAfter(moves, first, groups, x, i) == first;
    ensures i > 0 ==> rowAfter(moves, first, groups, x, i)
        == at(at(moves, rowAfter(moves, first, groups, x, i - 1)), at(groups, at(x, i - 1)));
  model public static pure helper boolean unfoldRowAfter(
      \bigint moves, \bigint first, \bigint groups, \bigint x, \bigint i);
  @*/
}
