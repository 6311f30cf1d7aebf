package proofs.parsing;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Tunstall;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.SampleTrees.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** A complete tree has 1 + α(D - 1) leaves, and Tunstall's construction returns one. */
public final class NodeConservation {
  private NodeConservation() {}

  /*@
  // The root has one token, and each node pays one to each child. A leaf keeps 1, an inner node 1 - d.
  public normal_behavior
    requires isComplete(up, edge, n, d);
    ensures leaves(up, n, n) == 1 + innerNodes(up, n, n) * (d - 1);
  model public static pure boolean theorem(\bigint up, \bigint edge, \bigint n, \bigint d) {
    completeIsTree(up, edge, n, d);
    \bigint ones = repeated(1, n + d);
    \bigint tokens = kept(up, n, depths(up, n), ones);
    unfoldSum(tokens, 0); unfoldLeaves(up, n, 0); unfoldInnerNodes(up, n, 0);
    maintaining 0 <= k <= n && sum(tokens, k) == leaves(up, n, k) - innerNodes(up, n, k) * (d - 1);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      childCount(up, edge, n, d, ones, k);
      unfoldSum(tokens, k + 1); unfoldLeaves(up, n, k + 1); unfoldInnerNodes(up, n, k + 1);
    }
    return true;
  }

  // After k splits the leaves are the nodes from k on whose parents come before k. Node k is one of
  // them, none of them is more probable, and it is split next.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, alpha);
    ensures isComplete(up, edge, n, d) && innerNodes(up, n, n) == alpha && leaves(up, n, n) == 1 + alpha * (d - 1);
    ensures (\forall \bigint k; 0 <= k < alpha; !isLeaf(up, n, k) && (k == 0 || at(up, k) < k));
    ensures (\forall \bigint k, v; 0 <= k < alpha && k <= v < n && at(up, v) < k;
        reach(up, edge, w, d, v) <= reach(up, edge, w, d, k));
  model public static pure boolean theoremSteps(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint alpha) {
    unfoldTunstall(up, edge, n, w, d, alpha);
    completeIsTree(up, edge, n, d);
    innerNodesFirst(up, n, alpha);
    return theorem(up, edge, n, d);
  }

  // The result is what Tunstall.tree returns.
  public normal_behavior
    requires 0 <= bits <= 29 && 2 <= weights.length <= power(2, bits);
    requires (\forall int a; 0 <= a < weights.length; weights[a] != null && weights[a].value > 0);
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures isComplete(snapshot(\result[PARENTS]), snapshot(\result[LETTERS]), \result[PARENTS].length, weights.length);
    ensures leaves(snapshot(\result[PARENTS]), \result[PARENTS].length, \result[PARENTS].length) == 1 + (power(2,
        bits) - 1) / (weights.length - 1) * (weights.length - 1);
  model public static pure int[][] shippedTunstall(BigInteger[] weights, int bits) {
    \bigint w = snapshot(weights), d = weights.length;
    int[][] tree = Tunstall.tree(weights, bits);
    \bigint up = snapshot(tree[PARENTS]), edge = snapshot(tree[LETTERS]), n = tree[PARENTS].length;
    theoremSteps(up, edge, n, w, d, (power(2, bits) - 1) / (d - 1));
    theorem(up, edge, n, d);
    return tree;
  }

  // The tree of the words 00, 01 and 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint tree = sampleTree();
    return theorem(upOf(tree), edgeOf(tree), 5, 2);
  }

  // The weights 7 and 3, with 2 bits.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceTwoBits() {
    shippedTunstall(sampleWeights(), 2);
    return true;
  }
  @*/
}
