package proofs.symbol;

/*@
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.TreeSums.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * In any tree with probabilities, the mean leaf depth is the sum of the inner nodes' probabilities.
 */
public final class PathLength {
  private PathLength() {}

  /*@
  // Node v has the probability m[v] / m[0], and each inner node has the sum of its children's.
  public normal_behavior
    requires isTree(up, n) && areDepths(up, n, l) && onLeaves(up, n, m, x) && onInnerNodes(up, n, m, y);
    requires at(m, 0) > 0 && (\forall \bigint u; 0 <= u < n; isLeaf(up, n, u) || childSum(up, m, u, n) == at(m, u));
    ensures sum(x, n) == at(m, 0) && at(m, 0) * meanLength(x, l, n) == sum(y, n);
  model public static pure boolean theorem(\bigint up, \bigint n, \bigint l, \bigint m, \bigint x, \bigint y) {
    \bigint left = kept(up, n, l, m);
    unfoldSum(m, 0); unfoldSum(x, 0); unfoldSum(y, 0);
    maintaining 0 <= k <= n && sum(m, k) == sum(x, k) + sum(y, k);
    maintaining (\forall \bigint u; 0 <= u < k; at(left, u) == at(x, u));
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      if (isLeaf(up, n, k)) childless(up, m, k, n);
      unfoldSum(m, k + 1); unfoldSum(x, k + 1); unfoldSum(y, k + 1);
    }
    sameTotals(left, x, l, n);
    unfoldMeanLength(x, l, n);
    return true;
  }

  // A root of weight 3 with a leaf of weight 1, and an only child of weight 2 below its other child.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceIncompleteTree() {
    \bigint up = put(put(put(0, 1, 0), 2, 0), 3, 1);
    \bigint m = put(put(put(put(0, 0, 3), 1, 2), 2, 1), 3, 2);
    unfoldChildSum(up, m, 0, 1); unfoldChildSum(up, m, 0, 2); unfoldChildSum(up, m, 0, 3); unfoldChildSum(up, m, 0, 4);
    unfoldChildSum(up, m, 1, 1); unfoldChildSum(up, m, 1, 2); unfoldChildSum(up, m, 1, 3); unfoldChildSum(up, m, 1, 4);
    return theorem(up, 4, depths(up, 4), m, leafPart(up, 4, m), innerPart(up, 4, m));
  }
  @*/
}
