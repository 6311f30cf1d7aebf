package proofs.parsing;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Tunstall;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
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
    \bigint ones = units(n + d);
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
    requires isTunstall(up, edge, n, w, d, splits);
    ensures isComplete(up, edge, n, d) && innerNodes(up, n, n) == splits && leaves(up, n, n) == 1 + splits * (d - 1);
    ensures (\forall \bigint k; 0 <= k < splits; !isLeaf(up, n, k) && (k == 0 || at(up, k) < k));
    ensures (\forall \bigint k, v; 0 <= k < splits && k <= v < n && at(up, v) < k;
        reach(up, edge, w, d, v) <= reach(up, edge, w, d, k));
  model public static pure boolean theoremSteps(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint splits) {
    unfoldTunstall(up, edge, n, w, d, splits);
    completeIsTree(up, edge, n, d);
    innerNodesFirst(up, n, splits);
    return theorem(up, edge, n, d);
  }

  // The shipped construction returns such a tree, with the stated number of inner nodes.
  public normal_behavior
    requires 0 <= bits <= 29 && 2 <= weights.length <= power(2, bits);
    requires (\forall int a; 0 <= a < weights.length; weights[a] != null && weights[a].value > 0);
    ensures \result.length == 2 && (\forall int i; 0 <= i < \result.length; \result[i] != null);
    ensures \result[1].length == \result[0].length;
    ensures isTunstall(snapshot(\result[0]), snapshot(\result[1]), \result[0].length,
        \old(snapshot(weights)), weights.length, (power(2, bits) - 1) / (weights.length - 1));
  model public static pure int[][] theoremShipped(BigInteger[] weights, int bits) {
    return Tunstall.tree(weights, bits);
  }

  // The tree of the words 00, 01 and 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint tree = sampleTree();
    return theorem(at(tree, 0), at(tree, 1), 5, 2);
  }

  // The weights 7 and 3, with 2 bits.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceTwoBits() {
    BigInteger[] weights = sampleWeights();
    \bigint w = snapshot(weights);
    int[][] tree = theoremShipped(weights, 2);
    return theoremSteps(snapshot(tree[0]), snapshot(tree[1]), tree[0].length, w, 2, 3);
  }
  @*/
}
