package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordPrefixes.scaleKeepsOrder;
model import static proofs.symbol.lemmas.CostChanges.*;
model import static proofs.symbol.lemmas.QueueMerging.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * No rival costs less than the nodes of the top level weigh. The rival is cut back one depth at a
 * time, and what each cut saves pays for nodes of the level above.
 */
public final class LevelLowerBound {
  private LevelLowerBound() {}

  /*@
  // A complete tree with `inner` inner nodes has room for the n symbols and `padding` more, and no smaller one does.
  public normal_behavior
    ensures \result == (1 <= inner < n && 0 <= padding <= radix - 2 && (radix - 1) * inner + 1 == n + padding);
  model public static pure helper boolean isShape(\bigint radix, \bigint padding, \bigint n, \bigint inner) {
    return 1 <= inner && inner < n && 0 <= padding && padding <= radix - 2 && (radix - 1) * inner + 1 == n + padding;
  }

  // A level with sorted nodes, as many as its items can fill.
  public normal_behavior
    ensures \result == (isSorted(below, q) && isSorted(nodes, count) && n + q + padding < radix * (count + 1)
        && isLevel(radix, padding, w, n, below, q, nodes, count, leaves));
  model public static pure helper boolean isFullLevel(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint below, \bigint q, \bigint nodes, \bigint count, \bigint leaves) {
    ghost boolean holds = isSorted(below, q) && isSorted(nodes, count) && n + q + padding < radix * (count + 1)
        && isLevel(radix, padding, w, n, below, q, nodes, count, leaves);
    return holds;
  }

  // Level d, from `top` to depth-1, has counts[d] nodes, made of the weights and the nodes of level d+1.
  public normal_behavior
    ensures (\forall int key; reveal(key);
        \result == (\forall \bigint d; top <= d < depth; isFullLevel(radix, padding, w, n,
            at(nodes, d + 1), at(counts, d + 1), at(nodes, d), at(counts, d), at(leaves, d)) : at(leaves, d)));
  model public static pure helper boolean isTable(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint top, \bigint depth) {
    ghost boolean holds = (\forall \bigint d; top <= d < depth; isFullLevel(radix, padding, w, n,
        at(nodes, d + 1), at(counts, d + 1), at(nodes, d), at(counts, d), at(leaves, d)) : at(leaves, d));
    return holds;
  }

  // How far a Kraft sum, cut back to depth d, is above 1 while so many nodes are open there.
  public normal_behavior
    ensures (\forall int key; reveal(key); \result == ((radix - 1) * open - padding) * width(radix, d));
  model public static pure helper \real excess(\bigint radix, \bigint padding, \bigint open, \bigint d) {
    return ((radix - 1) * open - padding) * width(radix, d);
  }

  // Lengths of 0 cost nothing, and each has width 1.
  public normal_behavior
    requires radix >= 1 && n >= 0 && (\forall \bigint k; 0 <= k < n; at(l, k) == 0);
    ensures cost(w, l, n) == 0 && kraft(radix, l, n) == n && width(radix, 0) == 1;
  model public static pure boolean allAtTheRoot(\bigint radix, \bigint w, \bigint l, \bigint n) {
    unfoldWidth(radix, 0); unfoldCost(w, l, 0); unfoldKraft(radix, l, 0);
    maintaining 0 <= i <= n && cost(w, l, i) == 0 && kraft(radix, l, i) == i;
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) { unfoldCost(w, l, i + 1); unfoldKraft(radix, l, i + 1); }
    return true;
  }

  // The lengths l, cut back to a depth.
  public normal_behavior
    requires n >= 0;
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) == (at(l, k) > depth ? depth : at(l, k)));
  model public static pure \bigint cutBack(\bigint l, \bigint n, \bigint depth) {
    \bigint m = 0;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(m, k) == (at(l, k) > depth ? depth : at(l, k)));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) m = put(m, i, at(l, i) > depth ? depth : at(l, i));
    return m;
  }

  // Counts the symbols that a cut by one depth shortens. It saves at least as many of the lightest weights.
  public normal_behavior
    requires isSorted(w, n);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= d + 1 && at(m, k) == (at(l, k) > d ? d : at(l, k)));
    ensures 0 <= \result <= n && cost(w, m, n) + sum(w, \result) <= cost(w, l, n);
    ensures kraft(radix, m, n) == kraft(radix, l, n) + \result * (width(radix, d) - width(radix, d + 1));
  model public static pure \bigint shortened(\bigint radix, \bigint w, \bigint l, \bigint m, \bigint n, \bigint d) {
    \bigint a = 0;
    changeOne(radix, w, l, w, m, 0, 0); unfoldSum(w, 0);
    maintaining 0 <= a <= i <= n && cost(w, m, i) + sum(w, a) <= cost(w, l, i);
    maintaining kraft(radix, m, i) == kraft(radix, l, i) + a * (width(radix, d) - width(radix, d + 1));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      compareLast(radix, w, m, l, i); unfoldSum(w, a + 1);
      oneMore(a, width(radix, d) - width(radix, d + 1));
      if (at(l, i) > d) a = a + 1;
    }
    return a;
  }

  // How symbol i adds to the sums of two lists of lengths that differ there by at most 1.
  public normal_behavior
    requires i >= 0 && (at(m, i) == at(l, i) || at(m, i) == at(l, i) + 1);
    ensures cost(w, m, i + 1) - cost(w, l, i + 1)
        == cost(w, m, i) - cost(w, l, i) + (at(m, i) > at(l, i) ? at(w, i) : 0);
    ensures kraft(radix, l, i + 1) == kraft(radix, l, i) + width(radix, at(l, i));
    ensures kraft(radix, m, i + 1) == kraft(radix, m, i) + width(radix, at(m, i));
  model public static pure boolean compareLast(\bigint radix, \bigint w, \bigint l, \bigint m, \bigint i) {
    unfoldCost(w, l, i + 1); unfoldCost(w, m, i + 1); unfoldKraft(radix, l, i + 1); unfoldKraft(radix, m, i + 1);
    return true;
  }

  // One more of each.
  public normal_behavior
    ensures (count + 1) * each == count * each + each;
  model public static pure boolean oneMore(\bigint count, \real each) {
    return true;
  }

  // How many whole nodes the items fill.
  public normal_behavior
    requires radix >= 1 && 0 <= items < radix * (count + 1);
    ensures 0 <= \result <= count && radix * \result <= items < radix * (\result + 1);
  model public static pure \bigint nodesFilled(\bigint radix, \bigint items, \bigint count) {
    \bigint filled = 0;
    maintaining 0 <= filled <= count && radix * filled <= items;
    decreases count - filled;
    while (radix * (filled + 1) <= items) filled = filled + 1;
    return filled;
  }

  // Any a weights and p nodes from below pay for as many nodes of a level as they could fill.
  public normal_behavior
    requires radix >= 1 && padding >= 0 && isSorted(w, n) && isSorted(below, q);
    requires isLevel(radix, padding, w, n, below, q, nodes, count, leaves) && n + q + padding < radix * (count + 1);
    requires 0 <= a <= n && 0 <= p <= q;
    ensures 0 <= \result <= count && a + p + padding < radix * (\result + 1);
    ensures sum(nodes, \result) <= sum(w, a) + sum(below, p);
  model public static pure \bigint nodesPaidFor(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint below, \bigint q, \bigint nodes, \bigint count, \bigint leaves, \bigint a, \bigint p) {
    \bigint j = nodesFilled(radix, a + p + padding, count);
    if (j == 0) {
      unfoldSum(nodes, 0); unfoldSum(w, 0); unfoldSum(below, 0);
      cutIsLightest(w, n, below, q, 0, 0, 0, a, p);
    } else {
      \bigint b = nodesUnder(radix, padding, w, n, below, q, nodes, count, leaves, j);
      cutIsLightest(w, n, below, q, at(leaves, j), b, sum(nodes, j), a, p);
    }
    return j;
  }

  // The Kraft sum of the rival, cut back, stays below a bound set by the nodes that it has paid for.
  public normal_behavior
    requires radix >= 2 && d >= 0 && a + p + padding < radix * (next + 1);
    requires before - 1 < excess(radix, padding, p + 1, d + 1);
    requires after == before + a * (width(radix, d) - width(radix, d + 1));
    ensures after - 1 < excess(radix, padding, next + 1, d);
  model public static pure boolean boundClimbs(
      \bigint radix, \bigint padding, \bigint d, \bigint a, \bigint p, \bigint next, \real before, \real after) {
    \bigint most = radix * (next + 1) - padding - a;
    excessGrows(radix, padding, p + 1, most, d + 1);
    return excessSplits(radix, padding, d, a, next + 1, most);
  }

  // More open nodes, more excess.
  public normal_behavior
    requires radix >= 1 && d >= 0 && few <= many;
    ensures excess(radix, padding, few, d) <= excess(radix, padding, many, d);
  model public static pure boolean excessGrows(\bigint radix, \bigint padding, \bigint few, \bigint many, \bigint d) {
    reveal(0); widthIsPositive(radix, d);
    return moreOfAUnit(radix, padding, few, many, width(radix, d));
  }

  // The same for any positive unit.
  public normal_behavior
    requires radix >= 1 && unit > 0 && few <= many;
    ensures ((radix - 1) * few - padding) * unit <= ((radix - 1) * many - padding) * unit;
  model public static pure boolean moreOfAUnit(\bigint radix, \bigint padding, \bigint few, \bigint many, \real unit) {
    \bigint spare = (radix - 1) * (many - few);
    assert spare >= 0;
    assert ((radix - 1) * many - padding) * unit - ((radix - 1) * few - padding) * unit == spare * unit;
    return true;
  }

  // The children of the open nodes are a weights, which each free some width, and the next open nodes.
  public normal_behavior
    requires radix >= 1 && d >= 0 && next == radix * open - padding - a;
    ensures excess(radix, padding, next, d + 1) + a * (width(radix, d) - width(radix, d + 1))
        == excess(radix, padding, open, d);
  model public static pure boolean excessSplits(
      \bigint radix, \bigint padding, \bigint d, \bigint a, \bigint open, \bigint next) {
    reveal(0); unfoldWidth(radix, d + 1);
    return sameInSmallUnits(radix, padding, a, open, next, width(radix, d), width(radix, d + 1));
  }

  // The same for any two units of which one is `radix` times the other.
  public normal_behavior
    requires large == radix * small && next == radix * open - padding - a;
    ensures ((radix - 1) * next - padding) * small + a * (large - small) == ((radix - 1) * open - padding) * large;
  model public static pure boolean sameInSmallUnits(
      \real radix, \real padding, \real a, \real open, \real next, \real large, \real small) {
    \real before = (radix - 1) * open - padding, after = (radix - 1) * next - padding;
    unitsOneLevelDown(radix, padding, a, open, next, before, after);
    inEitherUnit(radix, a, before, after, large, small);
    sameFactor(small, after, (radix - 1) * next - padding);
    sameFactor(large, before, (radix - 1) * open - padding);
    return true;
  }

  // One level down, the excess is `radix` times as many units, less those of the a leaves.
  public normal_behavior
    requires next == radix * open - padding - a;
    requires before == (radix - 1) * open - padding && after == (radix - 1) * next - padding;
    ensures radix * before == after + a * radix - a;
  model public static pure boolean unitsOneLevelDown(
      \real radix, \real padding, \real a, \real open, \real next, \real before, \real after) {
    sameFactor(radix - 1, next, radix * open - padding - a);
    sameFactor(radix, before, (radix - 1) * open - padding);
    return true;
  }

  // That count, times the small unit.
  public normal_behavior
    requires large == radix * small && radix * before == after + a * radix - a;
    ensures after * small + a * (large - small) == before * large;
  model public static pure boolean inEitherUnit(
      \real radix, \real a, \real before, \real after, \real large, \real small) {
    \real grown = before * radix, moved = a * radix;
    sameFactor(small, grown, after + moved - a);
    regroup(before, radix, small, grown, large);
    regroup(a, radix, small, moved, large);
    return true;
  }

  // A rival no deeper than the table pays for all `inner` nodes of its top level.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isSorted(w, n) && depth >= 1;
    requires isTable(radix, padding, w, n, nodes, counts, leaves, 0, depth) && feasible(radix, rival, n, depth);
    ensures \result && inner <= at(counts, 0) && sum(at(nodes, 0), inner) <= cost(w, rival, n);
  model public static pure boolean rivalPaysForTheTop(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint inner, \bigint nodes, \bigint counts, \bigint leaves, \bigint depth, \bigint rival) {
    \bigint l = rival; \bigint p = 0;
    unfoldFeasible(radix, rival, n, depth); unfoldSum(at(nodes, depth), 0);
    boundStarts(radix, padding, depth); levelOfTable(radix, padding, w, n, nodes, counts, leaves, depth, depth - 1);
    maintaining 0 <= d <= depth && 0 <= p <= at(counts, d) && (\forall \bigint k; 0 <= k < n; 0 <= at(l, k) <= d);
    maintaining cost(w, l, n) + sum(at(nodes, d), p) <= cost(w, rival, n);
    maintaining kraft(radix, l, n) - 1 < excess(radix, padding, p + 1, d);
    decreases d;
    for (\bigint d = depth; d > 0; d = d - 1) {
      \bigint m = cutBack(l, n, d - 1);
      \bigint a = shortened(radix, w, l, m, n, d - 1);
      \bigint row = levelOfTable(radix, padding, w, n, nodes, counts, leaves, depth, d - 1);
      \bigint next = nodesPaidFor(
          radix, padding, w, n, at(nodes, d), at(counts, d), at(nodes, d - 1), at(counts, d - 1), row, a, p);
      boundClimbs(radix, padding, d - 1, a, p, next, kraft(radix, l, n), kraft(radix, m, n));
      l = m; p = next;
    }
    allAtTheRoot(radix, w, l, n); boundEnds(radix, padding, n, inner, p);
    levelOfTable(radix, padding, w, n, nodes, counts, leaves, depth, 0);
    return sortedSumsGrow(at(nodes, 0), at(counts, 0), inner, p);
  }

  // Level d of a table is full. This stands alone because the solver opens a table only at a term at(leaves, d),
  // which most clauses of the next lemma lack.
  public normal_behavior
    requires isTable(radix, padding, w, n, nodes, counts, leaves, 0, depth) && 0 <= d < depth;
    ensures isFullLevel(radix, padding, w, n,
        at(nodes, d + 1), at(counts, d + 1), at(nodes, d), at(counts, d), at(leaves, d));
  model public static pure boolean levelIsFull(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint depth, \bigint d) {
    return reveal(0);
  }

  // What a table says of level d. Returns its row of leaf counts.
  public normal_behavior
    requires isTable(radix, padding, w, n, nodes, counts, leaves, 0, depth) && 0 <= d < depth;
    ensures \result == at(leaves, d) && n + at(counts, d + 1) + padding < radix * (at(counts, d) + 1);
    ensures isSorted(at(nodes, d), at(counts, d)) && isSorted(at(nodes, d + 1), at(counts, d + 1));
    ensures isLevel(radix, padding, w, n, at(nodes, d + 1), at(counts, d + 1), at(nodes, d), at(counts, d), \result);
  model public static pure \bigint levelOfTable(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint depth, \bigint d) {
    levelIsFull(radix, padding, w, n, nodes, counts, leaves, depth, d);
    return at(leaves, d);
  }

  // With no node paid for, the bound is above 1.
  public normal_behavior
    requires 0 <= padding <= radix - 2 && depth >= 0;
    ensures excess(radix, padding, 1, depth) > 0;
  model public static pure boolean boundStarts(\bigint radix, \bigint padding, \bigint depth) {
    reveal(0);
    return widthIsPositive(radix, depth);
  }

  // At the root the Kraft sum is n, and the bound says that all inner nodes are paid for.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && n - 1 < excess(radix, padding, p + 1, 0);
    ensures inner <= p;
  model public static pure boolean boundEnds(\bigint radix, \bigint padding, \bigint n, \bigint inner, \bigint p) {
    excessAtTheRoot(radix, padding, p + 1);
    return scaleKeepsOrder(p + 1, inner, radix - 1);
  }

  // At the root every word has width 1.
  public normal_behavior
    requires radix >= 1;
    ensures excess(radix, padding, open, 0) == (radix - 1) * open - padding;
  model public static pure boolean excessAtTheRoot(\bigint radix, \bigint padding, \bigint open) {
    reveal(0);
    return unfoldWidth(radix, 0);
  }

  // More entries weigh no less.
  public normal_behavior
    requires isSorted(s, n) && 0 <= few <= many <= n;
    ensures \result && sum(s, few) <= sum(s, many);
  model public static pure boolean sortedSumsGrow(\bigint s, \bigint n, \bigint few, \bigint many) {
    partialSumsAreBounded(s, many);
    return true;
  }
  @*/
}
