package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.SumUpdates.repeated;
model import static proofs.lemmas.SumUpdates.sumBetween;
model import static proofs.lemmas.WordPrefixes.scaleKeepsOrder;
model import static proofs.symbol.lemmas.CostChanges.*;
model import static proofs.symbol.lemmas.LengthsFromLevels.*;
model import static proofs.symbol.lemmas.LevelLowerBound.*;
model import static proofs.symbol.lemmas.LevelRecords.*;
model import static proofs.symbol.lemmas.QueueMerging.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Package-merge builds a table from the bottom up, one level for each digit of the limit. */
public final class PackageMergeLevels {
  private PackageMergeLevels() {}

  /*@
  // The items fill `count` nodes, of which the first j hold ends[j].
  public normal_behavior
    ensures (\forall int key; reveal(key);
        \result == (radix * count <= items + padding && items + padding < radix * count + radix
            && (\forall \bigint j; 1 <= j <= count; at(ends, j) == radix * j - padding)));
  model public static pure helper boolean areEnds(
      \bigint radix, \bigint padding, \bigint items, \bigint ends, \bigint count) {
    ghost boolean holds = radix * count <= items + padding && items + padding < radix * count + radix
        && (\forall \bigint j; 1 <= j <= count; at(ends, j) == radix * j - padding);
    return holds;
  }

  // For each j, the ends[j] lightest items hold row[j] weights.
  public normal_behavior
    ensures (\forall int key; reveal(key);
        \result == (\forall \bigint j; 0 <= j <= count; isCut(w, n, below, q,
            at(row, j), at(ends, j) - at(row, j), sum(w, at(row, j)) + sum(below, at(ends, j) - at(row, j)))));
  model public static pure helper boolean isRow(
      \bigint w, \bigint n, \bigint below, \bigint q, \bigint ends, \bigint row, \bigint count) {
    ghost boolean holds = (\forall \bigint j; 0 <= j <= count; isCut(w, n, below, q,
        at(row, j), at(ends, j) - at(row, j), sum(w, at(row, j)) + sum(below, at(ends, j) - at(row, j))));
    return holds;
  }

  // The first j nodes weigh what those items do.
  public normal_behavior
    ensures (\forall int key; reveal(key);
        \result == (\forall \bigint j; 0 <= j <= count;
            sum(level, j) == sum(w, at(row, j)) + sum(below, at(ends, j) - at(row, j))));
  model public static pure helper boolean isPacked(
      \bigint w, \bigint below, \bigint ends, \bigint row, \bigint level, \bigint count) {
    ghost boolean holds = (\forall \bigint j; 0 <= j <= count;
        sum(level, j) == sum(w, at(row, j)) + sum(below, at(ends, j) - at(row, j)));
    return holds;
  }

  // Entries that are differences of totals add up to those totals.
  public normal_behavior
    requires count >= 0 && at(totals, 0) == 0;
    requires (\forall \bigint j; 0 <= j < count; at(s, j) == at(totals, j + 1) - at(totals, j) : at(s, j));
    ensures (\forall \bigint j; 0 <= j <= count; sum(s, j) == at(totals, j));
  model public static pure boolean differencesTelescope(\bigint s, \bigint totals, \bigint count) {
    unfoldSum(s, 0);
    maintaining 0 <= i <= count && (\forall \bigint j; 0 <= j <= i; sum(s, j) == at(totals, j));
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) unfoldSum(s, i + 1);
    return true;
  }

  // No level has more nodes than the tree.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && q <= inner && radix * count <= n + q + padding;
    ensures count <= inner;
  model public static pure boolean levelIsNoLarger(
      \bigint radix, \bigint padding, \bigint n, \bigint inner, \bigint q, \bigint count) {
    if (count > inner) scaleKeepsOrder(inner + 1, count, radix);
    return true;
  }

  // Room for the total weight, once for each level.
  public normal_behavior
    requires total >= 0 && limit >= 0;
    ensures (\forall \bigint d; 0 <= d < limit; at(\result, d) == total);
    ensures (\forall \bigint d; 0 <= d <= limit; sum(\result, d) >= 0) && sum(\result, limit) == limit * total;
  model public static pure \bigint allowance(\bigint total, \bigint limit) {
    \bigint s = repeated(total, limit);
    partialSumsAreBounded(s, limit); sumBetween(s, limit, total, total);
    return s;
  }

  // The cuts at the ends of the nodes make a level.
  public normal_behavior
    requires count >= 0 && isRow(w, n, below, q, ends, row, count) && isPacked(w, below, ends, row, level, count);
    requires (\forall \bigint j; 1 <= j <= count; at(ends, j) == radix * j - padding);
    ensures isLevel(radix, padding, w, n, below, q, level, count, row);
  model public static pure boolean rowMakesLevel(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint below,
      \bigint q, \bigint level, \bigint count, \bigint row, \bigint ends) {
    reveal(0);
    maintaining 0 <= j <= count && isLevel(radix, padding, w, n, below, q, level, j, row);
    decreases count - j;
    for (\bigint j = 0; j < count; j = j + 1) {
      levelGrows(radix, padding, w, n, below, q, level, j, row, at(ends, j + 1) - at(row, j + 1));
    }
    return true;
  }

  // A level's nodes are sorted, and weigh no more than the items that they draw on.
  public normal_behavior
    requires padding >= 0 && count >= 0 && isSorted(w, n) && isSorted(below, q);
    requires isLevel(radix, padding, w, n, below, q, level, count, row);
    ensures isSorted(level, count) && sum(level, count) <= sum(w, n) + sum(below, q);
  model public static pure boolean levelIsBounded(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint below, \bigint q, \bigint level, \bigint count, \bigint row) {
    partialSumsAreBounded(w, n); partialSumsAreBounded(below, q); unfoldSum(level, 0);
    if (count > 0) nodesUnder(radix, padding, w, n, below, q, level, count, row, count);
    return levelIsSorted(radix, padding, w, n, below, q, level, count, row);
  }

  // A table starts with no level.
  public normal_behavior
    ensures isTable(radix, padding, w, n, nodes, counts, leaves, limit, limit);
  model public static pure boolean emptyTable(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint limit) {
    return reveal(0);
  }

  // One more level on top of a table. Returns the taller table.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && count >= 0;
    requires isQueue(w, n) && isQueue(at(nodes, d + 1), at(counts, d + 1));
    requires isTable(radix, padding, w, n, nodes, counts, leaves, d + 1, limit);
    requires isRow(w, n, at(nodes, d + 1), at(counts, d + 1), ends, row, count);
    requires isPacked(w, at(nodes, d + 1), ends, row, level, count);
    requires areEnds(radix, padding, n + at(counts, d + 1), ends, count) && at(counts, d + 1) <= inner;
    ensures isTable(radix, padding, w, n, nodesOf(\result), countsOf(\result), rowsOf(\result), d, limit);
    ensures at(nodesOf(\result), d) == level && at(countsOf(\result), d) == count && at(rowsOf(\result), d) == row;
    ensures (\forall \bigint e; e > d; at(countsOf(\result), e) == at(counts, e));
    ensures (\forall \bigint e; e > d; at(rowsOf(\result), e) == at(leaves, e));
    ensures count <= inner && isQueue(level, count);
    ensures sum(level, count) <= sum(w, n) + sum(at(nodes, d + 1), at(counts, d + 1));
  model public static pure \bigint addLevel(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint inner,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint d, \bigint limit,
      \bigint level, \bigint count, \bigint row, \bigint ends) {
    reveal(0);
    levelIsNoLarger(radix, padding, n, inner, at(counts, d + 1), count);
    rowMakesLevel(radix, padding, w, n, at(nodes, d + 1), at(counts, d + 1), level, count, row, ends);
    levelIsBounded(radix, padding, w, n, at(nodes, d + 1), at(counts, d + 1), level, count, row);
    return newTable(put(nodes, d, level), put(counts, d, count), put(leaves, d, row));
  }

  // The walk down a whole table ends in lengths that are optimal under the limit.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isQueue(w, n) && limit >= 1 && n <= power(radix, limit);
    requires isTable(radix, padding, w, n, nodes, counts, leaves, 0, limit) && at(counts, limit) == 0;
    requires (\forall \bigint d; 0 <= d <= limit; at(counts, d) >= 0);
    ensures isWalk(radix, padding, n, inner, counts, leaves, limit,
        openOf(\result), reachOf(\result), lastOf(\result), depthsOf(\result));
    ensures optimal(radix, w, depthsOf(\result), n, limit);
  model public static pure \bigint walkTheTable(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint inner,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint limit) {
    \bigint even = repeated(limit, n);
    equalLengthsFit(radix, even, n, limit);
    rivalPaysForTheTop(radix, padding, w, n, inner, nodes, counts, leaves, limit, even);
    \bigint walk = walkDown(radix, padding, w, n, inner, nodes, counts, leaves, limit);
    tableIsOptimal(radix, padding, w, n, inner, nodes, counts, leaves, limit, depthsOf(walk));
    return walk;
  }

  // A walk down the table whose leaf counts are in the array. The precondition is spelt out because OpenJML
  // mistranslates \nonnullelements for a method that is called in a formula.
  public normal_behavior
    requires (\forall int d; 0 <= d < leaves.length; leaves[d] != null);
    ensures \result == (isWalk(radix, padding, n, inner, counts, rows, leaves.length, open, reach, last, h)
        && at(counts, leaves.length) == 0 && (\forall \bigint d; 0 <= d <= leaves.length; 0 <= at(counts, d) <= inner)
        && (\forall int d; 0 <= d < leaves.length; leaves[d].length == at(counts, d) + 1)
        && (\forall int d, j; 0 <= d < leaves.length && 0 <= j < leaves[d].length; leaves[d][j] == at(at(rows, d), j)));
  model public static pure helper boolean isRoute(\bigint radix, \bigint padding, \bigint n, \bigint inner,
      int[][] leaves, \bigint counts, \bigint rows, \bigint open, \bigint reach, \bigint last, \bigint h) {
    ghost boolean holds = isWalk(radix, padding, n, inner, counts, rows, leaves.length, open, reach, last, h)
        && at(counts, leaves.length) == 0 && (\forall \bigint d; 0 <= d <= leaves.length; 0 <= at(counts, d) <= inner)
        && (\forall int d; 0 <= d < leaves.length; leaves[d].length == at(counts, d) + 1)
        && (\forall int d, j; 0 <= d < leaves.length && 0 <= j < leaves[d].length; leaves[d][j] == at(at(rows, d), j));
    return holds;
  }

  // Feasible lengths that cost what the top level weighs are optimal.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isSorted(w, n) && limit >= 1;
    requires isTable(radix, padding, w, n, nodes, counts, leaves, 0, limit);
    requires feasible(radix, l, n, limit) && cost(w, l, n) == sum(at(nodes, 0), inner);
    ensures optimal(radix, w, l, n, limit);
  model public static pure boolean tableIsOptimal(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint inner,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint limit, \bigint l) {
    assert (\forall \bigint rival; feasible(radix, rival, n, limit);
        rivalPaysForTheTop(radix, padding, w, n, inner, nodes, counts, leaves, limit, rival)
            == (cost(w, l, n) <= cost(w, rival, n)));
    return unfoldOptimal(radix, w, l, n, limit);
  }
  @*/
}
