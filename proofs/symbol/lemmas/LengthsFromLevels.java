package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.repeated;
model import static proofs.symbol.lemmas.CostChanges.*;
model import static proofs.symbol.lemmas.LevelLowerBound.*;
model import static proofs.symbol.lemmas.LevelRecords.*;
model import static proofs.symbol.lemmas.QueueMerging.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Reading lengths off the levels, from the root down. At each depth some nodes are still open, and
 * the weights among their children grow one digit longer.
 */
public final class LengthsFromLevels {
  private LengthsFromLevels() {}

  /*@
  // The lengths l with the first a of them one longer.
  public normal_behavior
    requires 0 <= a;
    ensures (\forall \bigint k; 0 <= k; at(\result, k) == at(l, k) + (k < a ? 1 : 0));
  model public static pure \bigint deepened(\bigint l, \bigint a) {
    \bigint m = l;
    maintaining 0 <= i <= a && (\forall \bigint k; 0 <= k; at(m, k) == at(l, k) + (k < i ? 1 : 0));
    decreases a - i;
    for (\bigint i = 0; i < a; i = i + 1) m = put(m, i, at(l, i) + 1);
    return m;
  }

  // Taking the first a lengths from d to d+1 costs their weights, and frees width for each.
  public normal_behavior
    requires 0 <= a <= n;
    requires (\forall \bigint k; 0 <= k < n; k < a ? at(l, k) == d && at(m, k) == d + 1 : at(m, k) == at(l, k));
    ensures cost(w, m, n) == cost(w, l, n) + sum(w, a);
    ensures kraft(radix, m, n) + a * (width(radix, d) - width(radix, d + 1)) == kraft(radix, l, n);
  model public static pure boolean deepeningCosts(
      \bigint radix, \bigint w, \bigint l, \bigint m, \bigint n, \bigint d, \bigint a) {
    \bigint done = 0;
    changeOne(radix, w, l, w, m, 0, 0); unfoldSum(w, 0);
    maintaining 0 <= i <= n && done == (i < a ? i : a) && cost(w, m, i) == cost(w, l, i) + sum(w, done);
    maintaining kraft(radix, m, i) + done * (width(radix, d) - width(radix, d + 1)) == kraft(radix, l, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      compareLast(radix, w, l, m, i); unfoldSum(w, i + 1);
      oneMore(done, width(radix, d) - width(radix, d + 1));
      if (i < a) done = done + 1;
    }
    return true;
  }

  // Among two or more lengths that satisfy Kraft's inequality, none is 0.
  public normal_behavior
    requires radix >= 1 && n >= 2 && (\forall \bigint k; 0 <= k < n; at(l, k) >= 0) && kraft(radix, l, n) <= 1;
    ensures (\forall \bigint k; 0 <= k < n; at(l, k) >= 1);
  model public static pure boolean noLengthIsZero(\bigint radix, \bigint l, \bigint n) {
    unfoldWidth(radix, 0); unfoldKraft(radix, l, 0); unfoldKraft(radix, l, 1); widthIsPositive(radix, at(l, 0));
    maintaining 1 <= i <= n && kraft(radix, l, i) > 0 && (i == 1 && at(l, 0) == 0 ==> kraft(radix, l, i) == 1);
    maintaining i >= 2 && kraft(radix, l, i) <= 1 ==> (\forall \bigint k; 0 <= k < i; at(l, k) >= 1);
    decreases n - i;
    for (\bigint i = 1; i < n; i = i + 1) { unfoldKraft(radix, l, i + 1); widthIsPositive(radix, at(l, i)); }
    return true;
  }

  // With no node open, the Kraft sum is at most 1.
  public normal_behavior
    requires radix >= 2 && padding >= 0 && d >= 0 && open == 0;
    ensures excess(radix, padding, open, d) <= 0;
  model public static pure boolean boundVanishes(\bigint radix, \bigint padding, \bigint d, \bigint open) {
    reveal(0);
    return widthIsPositive(radix, d);
  }

  // The children of the open nodes at depth d. Returns how many are nodes; no more weights lie below those.
  public normal_behavior
    requires radix >= 1 && isSorted(w, n) && isTable(radix, padding, w, n, nodes, counts, leaves, 0, depth);
    requires 0 <= d < depth && 1 <= open <= at(counts, d) && a == at(at(leaves, d), open);
    ensures \result == radix * open - padding - a && 0 <= \result <= at(counts, d + 1) && 0 <= a <= n;
    ensures sum(at(nodes, d), open) == sum(w, a) + sum(at(nodes, d + 1), \result);
    ensures \result > 0 && d + 1 < depth ==> 0 <= at(at(leaves, d + 1), \result) <= a;
  model public static pure \bigint children(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint depth, \bigint d, \bigint open, \bigint a) {
    \bigint below = at(nodes, d + 1); \bigint q = at(counts, d + 1);
    \bigint row = levelOfTable(radix, padding, w, n, nodes, counts, leaves, depth, d);
    \bigint b = nodesUnder(radix, padding, w, n, below, q, at(nodes, d), at(counts, d), row, open);
    if (b > 0 && d + 1 < depth) {
      row = levelOfTable(radix, padding, w, n, nodes, counts, leaves, depth, d + 1);
      nodeOutweighsLeaves(radix, padding, w, n, at(nodes, d + 2), at(counts, d + 2), below, q, row, b);
    }
    return b;
  }

  // The path that the code follows: at depth d, from 0 to `last`, open[d] nodes are open and the first reach[d]
  // weights lie deeper still.
  public normal_behavior
    ensures \result == (last >= 0 && at(open, 0) == inner && (\forall \bigint d; 1 <= d <= last && at(counts, d) >= 0;
        at(open, d) == radix * at(open, d - 1) - padding - at(reach, d - 1) && 0 <= at(open, d) <= at(counts, d)
        && at(reach, d) == (at(open, d) == 0 ? 0 : at(at(leaves, d), at(open, d)))
        && at(open, d - 1) > 0 && 0 <= at(reach, d) <= at(reach, d - 1) : at(counts, d)));
  model public static pure helper boolean isPath(\bigint radix, \bigint padding, \bigint inner, \bigint counts,
      \bigint leaves, \bigint open, \bigint reach, \bigint last) {
    ghost boolean holds = last >= 0 && at(open, 0) == inner && (\forall \bigint d; 1 <= d <= last && at(counts, d) >= 0;
        at(open, d) == radix * at(open, d - 1) - padding - at(reach, d - 1) && 0 <= at(open, d) <= at(counts, d)
        && at(reach, d) == (at(open, d) == 0 ? 0 : at(at(leaves, d), at(open, d)))
        && at(open, d - 1) > 0 && 0 <= at(reach, d) <= at(reach, d - 1) : at(counts, d));
    return holds;
  }

  // The path gets one step longer.
  public normal_behavior
    requires isPath(radix, padding, inner, counts, leaves, open, reach, d) && at(open, d) > 0;
    requires next == radix * at(open, d) - padding - at(reach, d) && 0 <= next <= at(counts, d + 1);
    requires a == (next == 0 ? 0 : at(at(leaves, d + 1), next)) && 0 <= a <= at(reach, d);
    requires at(moreOpen, d + 1) == next && (\forall \bigint k; k <= d; at(moreOpen, k) == at(open, k));
    requires at(moreReach, d + 1) == a && (\forall \bigint k; k <= d; at(moreReach, k) == at(reach, k));
    ensures isPath(radix, padding, inner, counts, leaves, moreOpen, moreReach, d + 1);
  model public static pure boolean pathGrows(\bigint radix, \bigint padding, \bigint inner, \bigint counts,
      \bigint leaves, \bigint open, \bigint reach, \bigint d, \bigint next, \bigint a,
      \bigint moreOpen, \bigint moreReach) {
    return true;
  }

  // The path ends if the table has no nodes at the bottom, or fewer at each step.
  public normal_behavior
    requires radix >= 1 && isSorted(w, n) && depth >= 1 && 1 <= inner <= at(counts, 0);
    requires isTable(radix, padding, w, n, nodes, counts, leaves, 0, depth);
    requires at(counts, depth) == 0 || (depth == inner && (\forall \bigint d, j;
        0 <= d < depth && 1 <= j <= at(counts, d); radix * j - padding - at(at(leaves, d), j) < j));
    ensures isPath(radix, padding, inner, counts, leaves, openOf(\result), reachOf(\result), lastOf(\result));
    ensures lastOf(\result) <= depth && at(openOf(\result), lastOf(\result)) == 0;
    ensures at(reachOf(\result), 0) == at(at(leaves, 0), inner);
  model public static pure \bigint pathDown(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint inner,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint depth) {
    \bigint d = 0; \bigint open = put(0, 0, inner); \bigint reach = put(0, 0, at(at(leaves, 0), inner));
    maintaining 0 <= d <= depth && isPath(radix, padding, inner, counts, leaves, open, reach, d);
    maintaining 0 <= at(open, d) <= at(counts, d) && (at(counts, depth) == 0 || at(open, d) + d <= depth);
    maintaining at(reach, 0) == at(at(leaves, 0), inner);
    maintaining at(open, d) > 0 ==> at(reach, d) == at(at(leaves, d), at(open, d));
    decreases depth - d;
    while (at(open, d) > 0) {
      \bigint next = children(radix, padding, w, n, nodes, counts, leaves, depth, d, at(open, d), at(reach, d));
      \bigint a = next == 0 ? 0 : at(at(leaves, d + 1), next);
      \bigint moreOpen = put(open, d + 1, next); \bigint moreReach = put(reach, d + 1, a);
      pathGrows(radix, padding, inner, counts, leaves, open, reach, d, next, a, moreOpen, moreReach);
      open = moreOpen; reach = moreReach; d = d + 1;
    }
    return newPath(open, reach, d);
  }

  // Along a path, the open nodes weigh as much as the weights reached and the next open nodes.
  public normal_behavior
    requires radix >= 1 && isSorted(w, n) && isTable(radix, padding, w, n, nodes, counts, leaves, 0, depth);
    requires isPath(radix, padding, inner, counts, leaves, open, reach, last) && 0 <= d < last <= depth;
    requires inner <= at(counts, 0) && at(reach, 0) == at(at(leaves, 0), inner);
    ensures at(open, d + 1) == radix * at(open, d) - padding - at(reach, d);
    ensures 0 <= at(reach, d + 1) <= at(reach, d) <= n;
    ensures sum(at(nodes, d), at(open, d)) == sum(w, at(reach, d)) + sum(at(nodes, d + 1), at(open, d + 1));
  model public static pure boolean stepOfPath(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint inner,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint depth, \bigint open, \bigint reach, \bigint last,
      \bigint d) {
    levelOfTable(radix, padding, w, n, nodes, counts, leaves, depth, d);
    children(radix, padding, w, n, nodes, counts, leaves, depth, d, at(open, d), at(reach, d));
    return true;
  }

  // The lengths of which the first reach[d] exceed d, for each depth d of a path.
  public normal_behavior
    requires n >= 1 && isPath(radix, padding, inner, counts, leaves, open, reach, last);
    requires (\forall \bigint d; 1 <= d <= last; at(counts, d) >= 0) && at(reach, 0) >= 0 && at(reach, last) == 0;
    ensures (\forall \bigint k; 0 <= k < n; 0 <= at(\result, k) <= at(\result, 0) <= last);
    ensures (\forall \bigint d, k; 0 <= d <= last && 0 <= k < n; (k < at(reach, d)) == (d < at(\result, k)));
  model public static pure \bigint lengthsAlong(\bigint radix, \bigint padding, \bigint inner, \bigint counts,
      \bigint leaves, \bigint open, \bigint reach, \bigint last, \bigint n) {
    \bigint h = repeated(0, n);
    maintaining 0 <= e <= last && at(reach, e) >= 0;
    maintaining (\forall \bigint k; 0 <= k < n; 0 <= at(h, k) <= at(h, 0) <= e && (k < at(reach, e) ==> at(h, k) == e));
    maintaining (\forall \bigint d, k; 0 <= d < e && 0 <= k < n; (k < at(reach, d)) == (d < at(h, k)));
    decreases last - e;
    for (\bigint e = 0; e < last; e = e + 1) {
      assert at(counts, e + 1) >= 0;
      h = deepened(h, at(reach, e));
    }
    return h;
  }

  // Cut back to depth d+1 and not to d, the lengths cost the weights reached, and close nodes in the Kraft sum.
  public normal_behavior
    requires radix >= 2 && d >= 0 && 0 <= a <= n && next == radix * open - padding - a;
    requires (\forall \bigint k; 0 <= k < n; (k < a) == (d < at(h, k)) && at(l, k) == (k < a ? d : at(h, k)));
    requires kraft(radix, l, n) - 1 == excess(radix, padding, open, d) && deeper == d + 1;
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) == (at(h, k) > deeper ? deeper : at(h, k)));
    ensures kraft(radix, \result, n) - 1 == excess(radix, padding, next, deeper);
    ensures cost(w, \result, n) == cost(w, l, n) + sum(w, a);
  model public static pure \bigint descend(\bigint radix, \bigint padding, \bigint w, \bigint h, \bigint l,
      \bigint n, \bigint d, \bigint deeper, \bigint open, \bigint a, \bigint next) {
    \bigint m = deepened(l, a);
    deepeningCosts(radix, w, l, m, n, d, a);
    excessSplits(radix, padding, d, a, open, next);
    return m;
  }

  // The lengths along a path satisfy Kraft's inequality, and cost what the top level weighs.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isSorted(w, n) && inner <= at(counts, 0) && last <= depth;
    requires isTable(radix, padding, w, n, nodes, counts, leaves, 0, depth) && at(open, last) == 0;
    requires isPath(radix, padding, inner, counts, leaves, open, reach, last);
    requires at(reach, 0) == at(at(leaves, 0), inner);
    requires (\forall \bigint k; 0 <= k < n; 0 <= at(h, k) <= last);
    requires (\forall \bigint d, k; 0 <= d <= last && 0 <= k < n; (k < at(reach, d)) == (d < at(h, k)));
    ensures kraft(radix, h, n) <= 1 && cost(w, h, n) == sum(at(nodes, 0), inner);
  model public static pure boolean sumsAlong(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint inner,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint depth, \bigint open, \bigint reach, \bigint last,
      \bigint h) {
    \bigint l = repeated(0, n); \bigint d = 0;
    allAtTheRoot(radix, w, l, n); excessAtTheRoot(radix, padding, inner);
    maintaining 0 <= d <= last && (\forall \bigint k; 0 <= k < n; at(l, k) == (at(h, k) > d ? d : at(h, k)));
    maintaining kraft(radix, l, n) - 1 == excess(radix, padding, at(open, d), d);
    maintaining cost(w, l, n) + sum(at(nodes, d), at(open, d)) == sum(at(nodes, 0), inner);
    decreases last - d;
    while (d < last) {
      stepOfPath(radix, padding, w, n, inner, nodes, counts, leaves, depth, open, reach, last, d);
      d = d + 1;
      l = descend(radix, padding, w, h, l, n, d - 1, d, at(open, d - 1), at(reach, d - 1), at(open, d));
    }
    boundVanishes(radix, padding, d, at(open, d)); unfoldSum(at(nodes, d), 0);
    return changeOne(radix, w, l, w, h, n, n);
  }

  // The whole walk down a table.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isSorted(w, n) && depth >= 1 && inner <= at(counts, 0);
    requires isTable(radix, padding, w, n, nodes, counts, leaves, 0, depth);
    requires (\forall \bigint d; 1 <= d <= depth; at(counts, d) >= 0);
    requires at(counts, depth) == 0 || (depth == inner && (\forall \bigint d, j;
        0 <= d < depth && 1 <= j <= at(counts, d); radix * j - padding - at(at(leaves, d), j) < j));
    ensures isWalk(radix, padding, n, inner, counts, leaves, depth,
        openOf(\result), reachOf(\result), lastOf(\result), depthsOf(\result));
    ensures feasible(radix, depthsOf(\result), n, depth);
    ensures cost(w, depthsOf(\result), n) == sum(at(nodes, 0), inner);
  model public static pure \bigint walkDown(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint inner,
      \bigint nodes, \bigint counts, \bigint leaves, \bigint depth) {
    \bigint path = pathDown(radix, padding, w, n, inner, nodes, counts, leaves, depth);
    \bigint open = openOf(path); \bigint reach = reachOf(path); \bigint last = lastOf(path);
    stepOfPath(radix, padding, w, n, inner, nodes, counts, leaves, depth, open, reach, last, 0);
    assert at(counts, last) >= 0;
    \bigint h = lengthsAlong(radix, padding, inner, counts, leaves, open, reach, last, n);
    sumsAlong(radix, padding, w, n, inner, nodes, counts, leaves, depth, open, reach, last, h);
    noLengthIsZero(radix, h, n); unfoldFeasible(radix, h, n, depth);
    assert at(h, n - 1) >= 1;
    return newWalk(open, reach, last, h);
  }

  // A walk is a path that ends within the depth, with the lengths h along it.
  public normal_behavior
    ensures \result == (isPath(radix, padding, inner, counts, leaves, open, reach, last)
        && last <= depth && at(open, last) == 0 && at(reach, 0) == n
        && (\forall \bigint k; 0 <= k < n; 0 <= at(h, k) <= at(h, 0) <= depth)
        && (\forall \bigint d, k; 0 <= d <= last && 0 <= k < n; (k < at(reach, d)) == (d < at(h, k))));
  model public static pure helper boolean isWalk(\bigint radix, \bigint padding, \bigint n, \bigint inner,
      \bigint counts, \bigint leaves, \bigint depth, \bigint open, \bigint reach, \bigint last, \bigint h) {
    ghost boolean holds = isPath(radix, padding, inner, counts, leaves, open, reach, last)
        && last <= depth && at(open, last) == 0 && at(reach, 0) == n
        && (\forall \bigint k; 0 <= k < n; 0 <= at(h, k) <= at(h, 0) <= depth)
        && (\forall \bigint d, k; 0 <= d <= last && 0 <= k < n; (k < at(reach, d)) == (d < at(h, k)));
    return holds;
  }
  @*/
}
