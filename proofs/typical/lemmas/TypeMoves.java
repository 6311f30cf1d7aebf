package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Ratios.*;
model import static proofs.typical.lemmas.FullRuns.*;
model import static proofs.typical.lemmas.NestedRuns.*;
model import static proofs.typical.lemmas.RunShares.*;
model import static proofs.typical.lemmas.TypeRows.*;
model import static proofs.typical.lemmas.TypeSizes.*;
model import static spec.Amounts.*;
model import static spec.Blocks.*;
model import static spec.Codes.*;
model import static spec.FlatTables.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.TypeCounting.*;
model import static spec.TypeRanking.*;
@*/

/** Following one move for each symbol of a block leads to the row of its type. */
public final class TypeMoves {
  private TypeMoves() {}

  /*@
  // A move leads to a row of the table.
  public normal_behavior
    requires hasMoves(types, moves, sizes, weights, rows, starts, kinds, w, t) && 0 <= g < kinds;
    ensures \result == at(at(moves, t), g) && 0 <= \result < rows;
    ensures at(at(types, t), 1) > 0 ==> isMove(types, sizes, weights, starts, kinds, w, t, g, \result);
  model public static pure \bigint rowOfMove(
      \bigint types, \bigint moves, \bigint sizes, \bigint weights, \bigint rows, \bigint starts, \bigint kinds,
      \bigint w, \bigint t, \bigint g) {
    unfoldHasMoves(types, moves, sizes, weights, rows, starts, kinds, w, t);
    return at(at(moves, t), g);
  }

  // What a grouping by weight says of one symbol. The result is its group.
  public normal_behavior
    requires isGroupingByWeight(groups, starts, kinds, w, m) && 0 <= s < m;
    ensures \result == at(groups, s) && 0 <= \result < kinds && at(w, s) == at(w, at(starts, \result));
  model public static pure \bigint groupByWeight(
      \bigint groups, \bigint starts, \bigint kinds, \bigint w, \bigint m, \bigint s) {
    unfoldGroupingByWeight(groups, starts, kinds, w, m);
    return groupOfSymbol(groups, starts, kinds, m, s);
  }

  // What it says of the first group.
  public normal_behavior
    requires isGroupingByWeight(groups, starts, kinds, w, m);
    ensures isGrouping(groups, starts, kinds, m) && kinds >= 1 && m >= 1 && at(starts, 0) == 0 && at(starts, 1) >= 1
        && at(w, 0) > 0;
  model public static pure boolean firstGroupHasSymbols(
      \bigint groups, \bigint starts, \bigint kinds, \bigint w, \bigint m) {
    unfoldGroupingByWeight(groups, starts, kinds, w, m); unfoldIsGrouping(groups, starts, kinds, m);
    assert at(starts, 0) < at(starts, 1) && at(starts, 0) < at(starts, kinds);
    assert at(groups, 0) >= 0 && at(w, 0) > 0;
    return true;
  }

  // A type with one symbol more from group g.
  public normal_behavior
    requires isType(less, kinds, n - 1) && 0 <= g < kinds
        && (\forall \bigint k; 0 <= k <= kinds; at(less, k) == at(type, k) - (g < k ? 1 : 0) : at(type, k));
    ensures isType(type, kinds, n) && at(type, g + 1) > at(type, g);
  model public static pure boolean typeWithOne(\bigint type, \bigint less, \bigint kinds, \bigint n, \bigint g) {
    unfoldIsType(less, kinds, n - 1); unfoldIsType(type, kinds, n);
    return true;
  }

  // Both rows of a move are shares of the type without the moved symbol. So the new size is right if the old one is.
  public normal_behavior
    requires count > 0 && earlierMembers > 0 && listed * count * earlierMembers == earlier * earlierCount * members;
    requires size * count == n * members * fewer && earlier * earlierCount == n * earlierMembers * fewer;
    ensures listed == size;
  model public static pure boolean sharesFixSize(
      \bigint size, \bigint listed, \real count, \real members, \bigint earlier, \real earlierCount,
      \real earlierMembers, \real n, \real fewer) {
    sameFactor(members, earlier * earlierCount, n * earlierMembers * fewer);
        sameFactor(earlierMembers, size * count, n * members * fewer);
    productIsNotZero(count, earlierMembers); factorCancels(count * earlierMembers, listed, size);
    return true;
  }

  // The same, for the relation by its name.
  public normal_behavior
    requires isMove(types, sizes, weights, starts, kinds, w, t, g, u) && at(starts, 1) >= 1
        && at(at(types, u), g + 1) > at(at(types, u), g);
    requires isShare(at(sizes, t), at(at(types, t), 1), n, at(starts, 1), fewer);
    requires isShare(size, at(at(types, u), g + 1) - at(at(types, u), g), n, at(starts, g + 1) - at(starts, g), fewer);
    ensures at(sizes, u) == size;
  model public static pure boolean moveFixesSize(
      \bigint types, \bigint sizes, \bigint weights, \bigint starts, \bigint kinds, \bigint w, \bigint t, \bigint g,
      \bigint u, \bigint n, \bigint size, \bigint fewer) {
    \bigint count = at(at(types, u), g + 1) - at(at(types, u), g);
    \bigint members = at(starts, g + 1) - at(starts, g);
    unfoldIsMove(types, sizes, weights, starts, kinds, w, t, g, u);
    shareInProducts(at(sizes, t), at(at(types, t), 1), n, at(starts, 1), fewer);
        shareInProducts(size, count, n, members, fewer);
    sharesFixSize(size, at(sizes, u), count, members, at(sizes, t), at(at(types, t), 1), at(starts, 1), n, fewer);
    return true;
  }

  // A move lowers the counts up to its group.
  public normal_behavior
    requires isMove(types, sizes, weights, starts, kinds, w, t, g, u);
    ensures (\forall \bigint k; 0 <= k <= kinds; at(at(types, u), k) == at(at(types, t), k) - (0 < k <= g ? 1 : 0));
  model public static pure boolean moveLowersCounts(
      \bigint types, \bigint sizes, \bigint weights, \bigint starts, \bigint kinds, \bigint w, \bigint t, \bigint g,
      \bigint u) {
    unfoldIsMove(types, sizes, weights, starts, kinds, w, t, g, u);
    return true;
  }

  // A move from a type with its true size leads to another.
  public normal_behavior
    requires isMove(types, sizes, weights, starts, kinds, w, t, g, u) && 0 <= g < kinds && at(starts, 0) == 0
        && at(starts, 1) >= 1;
    requires isType(at(types, t), kinds, n) && at(at(types, t), 1) > 0
        && at(sizes, t) == typeSize(at(types, t), starts, kinds);
    ensures isType(at(types, u), kinds, n) && at(sizes, u) == typeSize(at(types, u), starts, kinds);
  model public static pure boolean moveKeepsSize(
      \bigint types, \bigint sizes, \bigint weights, \bigint starts, \bigint kinds, \bigint w, \bigint n, \bigint t,
      \bigint g, \bigint u) {
    typeIsWithinLength(at(types, t), kinds, n); moveLowersCounts(types, sizes, weights, starts, kinds, w, t, g, u);
    \bigint less = typeWithoutOne(at(types, t), kinds, n, 0);
    typeWithOne(at(types, u), less, kinds, n, g);
    symbolHasItsShare(at(types, t), less, starts, kinds, n, 0);
        symbolHasItsShare(at(types, u), less, starts, kinds, n, g);
    moveFixesSize(types, sizes, weights, starts, kinds, w, t, g, u, n, typeSize(at(types, u), starts, kinds),
        typeSize(less, starts, kinds));
    return true;
  }

  // A move puts the symbol's weight in place of one of the first group's.
  public normal_behavior
    requires isMove(types, sizes, weights, starts, kinds, w, t, g, u) && at(w, 0) > 0 && left >= 1;
    requires at(weights, t) == multiple(read, power(at(w, 0), left)) && longer == read * at(w, at(starts, g));
    ensures at(weights, u) == multiple(longer, power(at(w, 0), left - 1));
  model public static pure boolean moveKeepsWeight(
      \bigint types, \bigint sizes, \bigint weights, \bigint starts, \bigint kinds, \bigint w, \bigint t, \bigint g,
      \bigint u, \bigint read, \bigint longer, \bigint left) {
    \bigint rest = power(at(w, 0), left - 1);
    unfoldIsMove(types, sizes, weights, starts, kinds, w, t, g, u); unfoldPower(at(w, 0), left);
    unfoldMultiple(read, power(at(w, 0), left)); unfoldMultiple(longer, rest);
    weightIsExchanged(at(weights, u), at(weights, t), at(w, 0), at(w, at(starts, g)), read, longer, power(at(w, 0),
        left), rest);
    return true;
  }

  // The algebra of that.
  public normal_behavior
    requires first > 0 && after * first == before * own && before == read * whole && whole == first * rest
        && longer == read * own;
    ensures after == longer * rest;
  model public static pure boolean weightIsExchanged(
      \real after, \real before, \real first, \real own, \real read, \real longer, \real whole, \real rest) {
    sameFactor(own, before, read * whole); sameFactor(own * read, whole, first * rest);
        sameFactor(first * rest, longer, read * own);
    factorCancels(first, after, longer * rest);
    return true;
  }

  // Row t is the type of the first i symbols followed by symbols from group 0, with its true size and weight.
  public normal_behavior
    ensures \result == (isType(at(types, t), kinds, n)
        && (\forall \bigint k; 1 <= k <= kinds; at(at(types, t), k) == n - i + countBefore(groups, x, i, k))
        && countBefore(groups, x, i, 0) == 0 && countBefore(groups, x, i, 1) >= 0
        && at(sizes, t) == typeSize(at(types, t), starts, kinds)
        && at(weights, t) == multiple(blockWeight(w, m, i, numeral(m, x, 0, i)), power(at(w, 0), n - i)));
  model public static pure helper boolean standsForStart(
      \bigint types, \bigint sizes, \bigint weights, \bigint t, \bigint groups, \bigint starts, \bigint kinds,
      \bigint w, \bigint m, \bigint n, \bigint x, \bigint i) {
    ghost boolean holds = isType(at(types, t), kinds, n) && (\forall \bigint k; 1 <= k <= kinds;
        at(at(types, t), k) == n - i + countBefore(groups, x, i, k)) && countBefore(groups, x, i, 0) == 0
        && countBefore(groups, x, i, 1) >= 0 && at(sizes, t) == typeSize(at(types, t), starts, kinds)
        && at(weights, t) == multiple(blockWeight(w, m, i, numeral(m, x, 0, i)), power(at(w, 0), n - i));
    return holds;
  }

  // The first row is that for no symbols.
  public normal_behavior
    requires isGroupingByWeight(groups, starts, kinds, w, m) && n >= 0
        && isFirstType(types, sizes, weights, starts, kinds, w, n, first);
    ensures standsForStart(types, sizes, weights, first, groups, starts, kinds, w, m, n, x, 0);
  model public static pure boolean firstRowStandsForNothing(
      \bigint types, \bigint sizes, \bigint weights, \bigint first, \bigint groups, \bigint starts, \bigint kinds,
      \bigint w, \bigint m, \bigint n, \bigint x) {
    firstGroupHasSymbols(groups, starts, kinds, w, m);
        unfoldFirstType(types, sizes, weights, starts, kinds, w, n, first);
    unfoldIsType(at(types, first), kinds, n); sizeOfOneGroup(at(types, first), starts, kinds, n);
        countsFollowBlock(groups, x, 0, kinds);
    unfoldNumeral(m, x, 0, 0); unfoldBlockWeight(w, m, 0, 0); unfoldMultiple(1, power(at(w, 0), n));
    return true;
  }

  // The move for symbol i leads to the row for one symbol more.
  public normal_behavior
    requires isGroupingByWeight(groups, starts, kinds, w, m) && 0 <= i < n && isMessage(x, n, m);
    requires hasMoves(types, moves, sizes, weights, rows, starts, kinds, w, t);
    requires standsForStart(types, sizes, weights, t, groups, starts, kinds, w, m, n, x, i);
    ensures \result == at(at(moves, t), at(groups, at(x, i))) && 0 <= \result < rows;
    ensures standsForStart(types, sizes, weights, \result, groups, starts, kinds, w, m, n, x, i + 1);
  model public static pure \bigint moveFollowsSymbol(
      \bigint types, \bigint moves, \bigint sizes, \bigint weights, \bigint rows, \bigint t, \bigint groups,
      \bigint starts, \bigint kinds, \bigint w, \bigint m, \bigint n, \bigint x, \bigint i) {
    firstGroupHasSymbols(groups, starts, kinds, w, m);
    \bigint g = groupByWeight(groups, starts, kinds, w, m, at(x, i));
    \bigint u = rowOfMove(types, moves, sizes, weights, rows, starts, kinds, w, t, g);
    moveLowersCounts(types, sizes, weights, starts, kinds, w, t, g, u); countsFollowBlock(groups, x, i, kinds);
    moveKeepsSize(types, sizes, weights, starts, kinds, w, n, t, g, u); symbolMultipliesWeight(w, m, n, x, i);
    moveKeepsWeight(types, sizes, weights, starts, kinds, w, t, g, u, blockWeight(w, m, i, numeral(m, x, 0, i)),
        blockWeight(w, m, i + 1, numeral(m, x, 0, i + 1)), n - i);
    return u;
  }

  // The row for all the symbols is the block's own.
  public normal_behavior
    requires standsForStart(types, sizes, weights, t, groups, starts, kinds, w, m, n, x, n);
    ensures hasType(x, n, at(types, t), groups, kinds) && at(weights, t) == blockWeight(w, m, n, numeral(m, x, 0, n));
  model public static pure boolean lastRowIsOwn(
      \bigint types, \bigint sizes, \bigint weights, \bigint t, \bigint groups, \bigint starts, \bigint kinds,
      \bigint w, \bigint m, \bigint n, \bigint x) {
    typeIsWithinLength(at(types, t), kinds, n); unfoldPower(at(w, 0), 0);
        unfoldMultiple(blockWeight(w, m, n, numeral(m, x, 0, n)), 1);
    return true;
  }

  // A copy of a block's type serves as well.
  public normal_behavior
    requires hasType(x, n, type, groups, kinds) && (\forall \bigint k; 0 <= k <= kinds; at(copy, k) == at(type, k));
    ensures hasType(x, n, copy, groups, kinds) && typeSize(copy, starts, kinds) == typeSize(type, starts, kinds);
  model public static pure boolean copyIsSameType(
      \bigint x, \bigint n, \bigint type, \bigint copy, \bigint groups, \bigint starts, \bigint kinds) {
    unfoldIsType(type, kinds, n); unfoldIsType(copy, kinds, n); sameTypeSize(copy, type, starts, kinds);
    return true;
  }

  // A move, with its products by name.
  public normal_behavior
    ensures isMove(types, sizes, weights, starts, kinds, w, t, g, u) == ((\forall \bigint k; 0 <= k <= kinds;
        at(at(types, u), k) == at(at(types, t), k) - (0 < k <= g ? 1 : 0))
        && multiple(at(starts, 1), multiple(at(at(types, u), g + 1) - at(at(types, u), g), at(sizes, u)))
        == multiple(at(starts, g + 1) - at(starts, g), multiple(at(at(types, t), 1), at(sizes, t)))
        && multiple(at(w, 0), at(weights, u)) == multiple(at(w, at(starts, g)), at(weights, t)));
  model public static pure boolean moveInMultiples(
      \bigint types, \bigint sizes, \bigint weights, \bigint starts, \bigint kinds, \bigint w, \bigint t, \bigint g,
      \bigint u) {
    unfoldIsMove(types, sizes, weights, starts, kinds, w, t, g, u);
    twoMultiples(at(starts, 1), at(at(types, u), g + 1) - at(at(types, u), g), at(sizes, u));
    twoMultiples(at(starts, g + 1) - at(starts, g), at(at(types, t), 1), at(sizes, t));
    unfoldMultiple(at(w, 0), at(weights, u)); unfoldMultiple(at(w, at(starts, g)), at(weights, t));
    return true;
  }

  // No move of such a table leaves it.
  public normal_behavior
    requires listsEveryType(types, moves, sizes, weights, rows, first, starts, kinds, w, n);
    ensures areInTable(moves, rows, kinds);
  model public static pure boolean movesStayInTable(
      \bigint types, \bigint moves, \bigint sizes, \bigint weights, \bigint rows, \bigint first, \bigint starts,
      \bigint kinds, \bigint w, \bigint n) {
    maintaining 0 <= i <= rows && (\forall \bigint t, g; 0 <= t < i && 0 <= g < kinds; 0 <= at(at(moves, t), g) < rows);
    decreases rows - i;
    for (\bigint i = 0; i != rows; i = i + 1) unfoldHasMoves(types, moves, sizes, weights, rows, starts, kinds, w, i);
    return true;
  }

  // Every symbol has a group, and every group a first symbol.
  public normal_behavior
    requires isGroupingByWeight(groups, starts, kinds, w, m);
    ensures isGrouping(groups, starts, kinds, m) && kinds >= 1 && m >= 1;
    ensures isMessage(groups, m, kinds) && isMessage(starts, kinds, m);
  model public static pure boolean groupsAreInRange(
      \bigint groups, \bigint starts, \bigint kinds, \bigint w, \bigint m) {
    unfoldGroupingByWeight(groups, starts, kinds, w, m); unfoldIsGrouping(groups, starts, kinds, m);
    return true;
  }

  // A fair coin's two sides are one group by weight.
  public normal_behavior
    requires at(groups, 0) == 0 && at(groups, 1) == 0 && at(starts, 0) == 0 && at(starts, 1) == 2 && at(w, 0) == 1
        && at(w, 1) == 1;
    ensures isGroupingByWeight(groups, starts, 1, w, 2) && isGrouping(groups, starts, 1, 2);
  model public static pure boolean fairCoinIsOneGroup(\bigint groups, \bigint starts, \bigint w) {
    coinHasOneGroup(groups, starts); unfoldGroupingByWeight(groups, starts, 1, w, 2);
    return true;
  }

  // One toss of it has one type, with two blocks of weight 1.
  public normal_behavior
    requires at(at(types, 0), 0) == 0 && at(at(types, 0), 1) == 1 && at(at(moves, 0), 0) == 0 && at(sizes, 0) == 2;
    requires at(starts, 0) == 0 && at(starts, 1) == 2 && at(w, 0) == 1;
    ensures listsEveryType(types, moves, sizes, w, 1, 0, starts, 1, w, 1);
  model public static pure boolean oneTossHasOneType(
      \bigint types, \bigint moves, \bigint sizes, \bigint starts, \bigint w) {
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(1, 0); unfoldPower(1, 1);
        unfoldFirstType(types, sizes, w, starts, 1, w, 1, 0);
    unfoldIsMove(types, sizes, w, starts, 1, w, 0, 0, 0); unfoldHasMoves(types, moves, sizes, w, 1, starts, 1, w, 0);
    return true;
  }

  // A toss has that type.
  public normal_behavior
    requires at(x, 0) == 0 && at(type, 0) == 0 && at(type, 1) == 1;
    requires at(groups, 0) == 0 && at(groups, 1) == 0 && at(starts, 0) == 0 && at(starts, 1) == 2;
    ensures isGrouping(groups, starts, 1, 2) && hasType(x, 1, type, groups, 1) && typeSize(type, starts, 1) == 2;
  model public static pure boolean firstTossHasType(\bigint x, \bigint type, \bigint groups, \bigint starts) {
    coinHasOneGroup(groups, starts); unfoldIsType(type, 1, 1); countsFollowBlock(groups, x, 0, 1);
    sizeOfOneGroup(type, starts, 1, 1); unfoldPower(2, 0); unfoldPower(2, 1);
    return true;
  }
  @*/
}
