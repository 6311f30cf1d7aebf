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
  // Node v has the probability mass[v] / mass[0], and each inner node has the sum of its children's.
  public normal_behavior
    requires isTree(up, n) && areDepths(up, n, depth);
    requires onLeaves(up, n, mass, leafMass) && onInnerNodes(up, n, mass, innerMass);
    requires at(mass, 0) > 0
        && (\forall \bigint u; 0 <= u < n; isLeaf(up, n, u) || childSum(up, mass, u, n) == at(mass, u));
    ensures sum(leafMass, n) == at(mass, 0) && at(mass, 0) * meanLength(leafMass, depth, n) == sum(innerMass, n);
  model public static pure boolean theorem(
      \bigint up, \bigint n, \bigint depth, \bigint mass, \bigint leafMass, \bigint innerMass) {
    \bigint left = kept(up, n, depth, mass);
    unfoldSum(mass, 0); unfoldSum(leafMass, 0); unfoldSum(innerMass, 0);
    maintaining 0 <= k <= n && sum(mass, k) == sum(leafMass, k) + sum(innerMass, k);
    maintaining (\forall \bigint u; 0 <= u < k; at(left, u) == at(leafMass, u));
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      if (isLeaf(up, n, k)) childless(up, mass, k, n);
      unfoldSum(mass, k + 1); unfoldSum(leafMass, k + 1); unfoldSum(innerMass, k + 1);
    }
    sameTotals(left, leafMass, depth, n);
    unfoldMeanLength(leafMass, depth, n);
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
