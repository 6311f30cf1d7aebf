package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.WordPrefixes.scaleKeepsOrder;
model import static proofs.symbol.lemmas.CostChanges.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Merging two sorted queues, the n weights w and the q nodes {@code below}, and grouping the merged
 * items by {@code radix} into new nodes. The first group is short of {@code padding} items.
 */
public final class QueueMerging {
  private QueueMerging() {}

  /*@
  // A predicate whose meaning is guarded by this stays opaque to the solver, except in a proof that calls this.
  public normal_behavior
    ensures \result;
  model public static pure helper boolean reveal(int key) {
    return true;
  }

  // n entries, none negative, lightest first.
  public normal_behavior
    ensures \result == (n >= 0 && (\forall \bigint i, j; 0 <= i <= j < n; 0 <= at(s, i) <= at(s, j)));
  model public static pure helper boolean isSorted(\bigint s, \bigint n) {
    ghost boolean holds = n >= 0 && (\forall \bigint i, j; 0 <= i <= j < n; 0 <= at(s, i) <= at(s, j));
    return holds;
  }

  // The same, in a form that the solver opens only when it is asked for isSorted: pairs of entries swamp a long proof.
  public normal_behavior
    ensures \result == (n >= 0 && (\forall \bigint m; 0 <= m <= n; isSorted(s, m)));
  model public static pure helper boolean isQueue(\bigint s, \bigint n) {
    ghost boolean holds = n >= 0 && (\forall \bigint m; 0 <= m <= n; isSorted(s, m));
    return holds;
  }

  // A sorted sequence is a queue.
  public normal_behavior
    requires isSorted(s, n);
    ensures isQueue(s, n);
  model public static pure boolean sortedIsQueue(\bigint s, \bigint n) {
    return true;
  }

  // The partial sums of a queue lie between 0 and its total.
  public normal_behavior
    requires isQueue(s, n);
    ensures (\forall \bigint k; 0 <= k <= n; 0 <= sum(s, k) <= sum(s, n));
  model public static pure boolean queueIsBounded(\bigint s, \bigint n) {
    assert isSorted(s, n);
    return partialSumsAreBounded(s, n);
  }

  // The first a weights and b nodes weigh `total` and are the lightest items. In a tie the weight comes first.
  public normal_behavior
    ensures \result == (0 <= a <= n && 0 <= b <= q && total == sum(w, a) + sum(below, b)
        && (a > 0 && b < q ==> at(w, a - 1) <= at(below, b)) && (b > 0 && a < n ==> at(below, b - 1) < at(w, a)));
  model public static pure helper boolean isCut(
      \bigint w, \bigint n, \bigint below, \bigint q, \bigint a, \bigint b, \bigint total) {
    return 0 <= a && a <= n && 0 <= b && b <= q && total == sum(w, a) + sum(below, b)
        && (a > 0 && b < q ==> at(w, a - 1) <= at(below, b)) && (b > 0 && a < n ==> at(below, b - 1) < at(w, a));
  }

  // For each j, the first j nodes hold the radix * j - padding lightest items, leaves[j] of them weights.
  public normal_behavior
    ensures \result == (\forall \bigint j; 1 <= j <= count;
        isCut(w, n, below, q, at(leaves, j), radix * j - padding - at(leaves, j), sum(nodes, j)) : at(leaves, j));
  model public static pure helper boolean isLevel(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint below, \bigint q, \bigint nodes, \bigint count, \bigint leaves) {
    ghost boolean holds = (\forall \bigint j; 1 <= j <= count;
        isCut(w, n, below, q, at(leaves, j), radix * j - padding - at(leaves, j), sum(nodes, j)) : at(leaves, j));
    return holds;
  }

  // The partial sums of a sorted sequence are convex: they lie above each tangent.
  public normal_behavior
    requires isSorted(s, n) && 0 <= a <= n && 0 <= x <= n;
    requires (a > 0 ==> at(s, a - 1) <= slope) && (a < n ==> slope <= at(s, a));
    ensures sum(s, x) - sum(s, a) >= slope * (x - a);
  model public static pure boolean aboveTangent(\bigint s, \bigint n, \bigint a, \bigint slope, \bigint x) {
    maintaining (a <= i <= x || x <= i <= a) && sum(s, i) - sum(s, a) >= slope * (i - a);
    decreases a <= x ? x - i : i - x;
    for (\bigint i = a; i != x; i = a <= x ? i + 1 : i - 1) unfoldSum(s, a <= x ? i + 1 : i);
    return true;
  }

  // So do the totals of any x weights and y nodes, with the heaviest item of a cut as the slope.
  public normal_behavior
    requires isSorted(w, n) && isSorted(below, q) && isCut(w, n, below, q, a, b, total);
    requires 0 <= x <= n && 0 <= y <= q;
    ensures \result >= 0 && sum(w, x) + sum(below, y) - total >= \result * (x + y - a - b);
    ensures \result == (a > 0 && (b == 0 || at(w, a - 1) > at(below, b - 1))
        ? at(w, a - 1) : b > 0 ? at(below, b - 1) : 0);
  model public static pure \bigint slopeAtCut(\bigint w, \bigint n, \bigint below, \bigint q,
      \bigint a, \bigint b, \bigint total, \bigint x, \bigint y) {
    \bigint slope = 0;
    if (b > 0) slope = at(below, b - 1);
    if (a > 0 && at(w, a - 1) > slope) slope = at(w, a - 1);
    aboveTangent(w, n, a, slope, x);
    aboveTangent(below, q, b, slope, y);
    return slope;
  }

  // No choice of as many items, or more, is lighter than a cut.
  public normal_behavior
    requires isSorted(w, n) && isSorted(below, q) && isCut(w, n, below, q, a, b, total);
    requires 0 <= x <= n && 0 <= y <= q && a + b <= x + y;
    ensures total <= sum(w, x) + sum(below, y);
  model public static pure boolean cutIsLightest(\bigint w, \bigint n, \bigint below, \bigint q,
      \bigint a, \bigint b, \bigint total, \bigint x, \bigint y) {
    scaleKeepsOrder(0, x + y - a - b, slopeAtCut(w, n, below, q, a, b, total, x, y));
    return true;
  }

  // The items after a cut weigh at least as much as the same number of items, or fewer, before it.
  public normal_behavior
    requires isSorted(w, n) && isSorted(below, q) && isCut(w, n, below, q, a, b, total);
    requires 0 <= x <= n && 0 <= y <= q && 0 <= u <= n && 0 <= v <= q && a + b - x - y <= u + v - a - b;
    ensures total - sum(w, x) - sum(below, y) <= sum(w, u) + sum(below, v) - total;
  model public static pure boolean laterItemsAreHeavier(\bigint w, \bigint n, \bigint below, \bigint q,
      \bigint a, \bigint b, \bigint total, \bigint x, \bigint y, \bigint u, \bigint v) {
    \bigint slope = slopeAtCut(w, n, below, q, a, b, total, x, y);
    slopeAtCut(w, n, below, q, a, b, total, u, v);
    scaleKeepsOrder(a + b - x - y, u + v - a - b, slope);
    return true;
  }

  // From one cut to a later one, always taking the lighter head of the two queues. Returns its number of weights.
  public normal_behavior
    requires isSorted(w, n) && isSorted(below, q) && isCut(w, n, below, q, a, b, total) && a + b < items <= n + q;
    ensures isCut(w, n, below, q, \result, items - \result, sum(w, \result) + sum(below, items - \result));
    ensures sum(w, \result) + sum(below, items - \result) - total >= (\result > 0 ? at(w, \result - 1) : 0);
  model public static pure \bigint nextCut(
      \bigint w, \bigint n, \bigint below, \bigint q, \bigint a, \bigint b, \bigint total, \bigint items) {
    \bigint x = a;
    maintaining a + b <= t <= items && isCut(w, n, below, q, x, t - x, sum(w, x) + sum(below, t - x));
    maintaining sum(w, x) + sum(below, t - x) - total >= (t > a + b && x > 0 ? at(w, x - 1) : 0);
    decreases items - t;
    for (\bigint t = a + b; t < items; t = t + 1) x = takeLighter(w, n, below, q, x, t - x);
    return x;
  }

  // A cut stays a cut when it takes the lighter head. Returns its number of weights.
  public normal_behavior
    requires isSorted(w, n) && isSorted(below, q) && a + b < n + q;
    requires isCut(w, n, below, q, a, b, sum(w, a) + sum(below, b));
    ensures isCut(w, n, below, q, \result, a + b + 1 - \result, sum(w, \result) + sum(below, a + b + 1 - \result));
    ensures sum(w, \result) + sum(below, a + b + 1 - \result) - sum(w, a) - sum(below, b)
        >= (\result > 0 ? at(w, \result - 1) : 0) >= 0;
  model public static pure \bigint takeLighter(\bigint w, \bigint n, \bigint below, \bigint q, \bigint a, \bigint b) {
    unfoldSum(w, a + 1); unfoldSum(below, b + 1);
    return b == q || (a < n && at(w, a) <= at(below, b)) ? a + 1 : a;
  }

  // What a level says of its first j nodes. Returns how many nodes from below they hold.
  public normal_behavior
    requires isLevel(radix, padding, w, n, below, q, nodes, count, leaves) && 1 <= j <= count;
    ensures \result == radix * j - padding - at(leaves, j);
    ensures isCut(w, n, below, q, at(leaves, j), \result, sum(nodes, j));
  model public static pure \bigint nodesUnder(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint below, \bigint q, \bigint nodes, \bigint count, \bigint leaves, \bigint j) {
    return radix * j - padding - at(leaves, j);
  }

  // A level grows by one node at a time.
  public normal_behavior
    requires count >= 0 && isLevel(radix, padding, w, n, below, q, nodes, count, leaves);
    requires at(leaves, count + 1) + b == radix * (count + 1) - padding;
    requires isCut(w, n, below, q, at(leaves, count + 1), b, sum(nodes, count + 1));
    ensures isLevel(radix, padding, w, n, below, q, nodes, count + 1, leaves);
  model public static pure boolean levelGrows(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint below, \bigint q, \bigint nodes, \bigint count, \bigint leaves, \bigint b) {
    return true;
  }

  // A node made of the next `radix` items is no lighter than node j-1, the one before it.
  public normal_behavior
    requires isSorted(w, n) && isSorted(below, q) && padding >= 0 && 1 <= j <= count;
    requires isLevel(radix, padding, w, n, below, q, nodes, count, leaves);
    requires 0 <= u <= n && 0 <= v <= q && u + v == radix * (j + 1) - padding;
    ensures at(nodes, j - 1) <= sum(w, u) + sum(below, v) - sum(nodes, j);
  model public static pure boolean nextNodeIsHeavier(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint below, \bigint q, \bigint nodes, \bigint count, \bigint leaves, \bigint j, \bigint u, \bigint v) {
    \bigint b = nodesUnder(radix, padding, w, n, below, q, nodes, count, leaves, j);
    \bigint x = 0; \bigint y = 0;
    if (j > 1) { x = at(leaves, j - 1); y = nodesUnder(radix, padding, w, n, below, q, nodes, count, leaves, j - 1); }
    unfoldSum(w, 0); unfoldSum(below, 0); unfoldSum(nodes, 0); unfoldSum(nodes, j);
    return laterItemsAreHeavier(w, n, below, q, at(leaves, j), b, sum(nodes, j), x, y, u, v);
  }

  // Node j-1 is no lighter than any weight that has been used so far.
  public normal_behavior
    requires isSorted(w, n) && isSorted(below, q) && radix >= 1 && 1 <= j <= count;
    requires isLevel(radix, padding, w, n, below, q, nodes, count, leaves);
    ensures at(leaves, j) > 0 ==> at(w, at(leaves, j) - 1) <= at(nodes, j - 1);
  model public static pure boolean nodeOutweighsLeaves(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint below, \bigint q, \bigint nodes, \bigint count, \bigint leaves, \bigint j) {
    \bigint b = nodesUnder(radix, padding, w, n, below, q, nodes, count, leaves, j);
    \bigint x = 0; \bigint y = 0;
    if (j > 1) { x = at(leaves, j - 1); y = nodesUnder(radix, padding, w, n, below, q, nodes, count, leaves, j - 1); }
    unfoldSum(w, 0); unfoldSum(below, 0); unfoldSum(nodes, 0); unfoldSum(nodes, j); unfoldSum(w, at(leaves, j));
    if (at(leaves, j) > 0) cutIsLightest(w, n, below, q, x, y, sum(nodes, j - 1), at(leaves, j) - 1, b);
    return true;
  }

  // The nodes of a level come out sorted.
  public normal_behavior
    requires isSorted(w, n) && isSorted(below, q) && padding >= 0 && count >= 0;
    requires isLevel(radix, padding, w, n, below, q, nodes, count, leaves);
    ensures isSorted(nodes, count);
  model public static pure boolean levelIsSorted(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint below, \bigint q, \bigint nodes, \bigint count, \bigint leaves) {
    if (count == 0) return true;
    unfoldSum(w, 0); unfoldSum(below, 0); unfoldSum(nodes, 0); unfoldSum(nodes, 1);
    cutIsLightest(w, n, below, q, 0, 0, 0, at(leaves, 1),
        nodesUnder(radix, padding, w, n, below, q, nodes, count, leaves, 1));
    maintaining 1 <= j <= count && isSorted(nodes, j);
    decreases count - j;
    for (\bigint j = 1; j < count; j = j + 1) {
      \bigint v = nodesUnder(radix, padding, w, n, below, q, nodes, count, leaves, j + 1);
      nextNodeIsHeavier(radix, padding, w, n, below, q, nodes, count, leaves, j, at(leaves, j + 1), v);
      unfoldSum(nodes, j + 1);
    }
    return true;
  }
  @*/
}
