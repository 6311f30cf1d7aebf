package proofs.parsing.lemmas;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Tunstall;
model import proofs.parsing.NodeConservation;
model import proofs.parsing.ParseMeanLength;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseRates.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static proofs.parsing.lemmas.TunstallOrder.*;
model import static proofs.parsing.lemmas.TunstallQueues.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** The steps from the theorems on trees to those on the tree that {@code Tunstall.tree} returns. */
public final class ShippedTunstall {
  private ShippedTunstall() {}

  /*@
  // The number of leaves of a Tunstall tree.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits);
    ensures \result == leaves(up, n, n) && \result == 1 + splits * (d - 1) && isComplete(up, edge, n, d) && n >= 1;
  model public static pure \bigint leafCount(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint splits) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    NodeConservation.theoremSteps(up, edge, n, w, d, splits);
    return leaves(up, n, n);
  }

  // A Tunstall tree's node weights, depths and leaf weights: (m, l, x).
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && (\forall \bigint a; 0 <= a < d; at(w, a) > 0);
    ensures isSource(w, d) && areReaches(up, edge, n, w, d, at(\result, 0));
    ensures areDepths(up, n, at(\result, 1)) && onLeaves(up, n, at(\result, 0), at(\result, 2));
  model public static pure \bigint wordsOf(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint splits) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    completeIsTree(up, edge, n, d);
    totalIsLargest(w, d);
    \bigint m = reaches(up, edge, n, w, d);
    return put(put(put(0, 0, m), 1, depths(up, n)), 2, leafPart(up, n, m));
  }

  // No more leaves means no more inner nodes.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 2 && count == 1 + splits * (d - 1) && leaves(up, n, n) <= count;
    ensures innerNodes(up, n, n) <= splits && n >= 1;
  model public static pure boolean fewerInnerNodes(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint splits, \bigint count) {
    completeIsTree(up, edge, n, d);
    NodeConservation.theorem(up, edge, n, d);
    return scaling(innerNodes(up, n, n), splits, d - 1);
  }

  // No complete tree that fits in the room has more leaves than Tunstall's.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 2 <= d <= room && leaves(up, n, n) <= room;
    requires splits == (room - 1) / (d - 1) && count == 1 + splits * (d - 1);
    ensures leaves(up, n, n) <= count;
  model public static pure boolean mostLeaves(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint room, \bigint splits, \bigint count) {
    splitsFit(d, room, splits);
    NodeConservation.theorem(up, edge, n, d);
    return nextMultiple(innerNodes(up, n, n), splits, d - 1);
  }

  // There is no multiple of the step between one and the next.
  public normal_behavior
    requires step > 0 && x * step < (y + 1) * step;
    ensures x * step <= y * step;
  model public static pure boolean nextMultiple(\bigint x, \bigint y, \bigint step) {
    assert x <= y;
    return true;
  }

  // The product of two denominators.
  public normal_behavior
    requires first > 0 && second > 0;
    ensures \result > 0 && \result == first * second && \result == second * first;
  model public static pure \bigint commonDenominator(\bigint first, \bigint second) {
    return first * second;
  }

  // The weights (m, y) over a larger denominator; the inner ones still add up to the mean length.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    requires areDepths(up, n, l) && onLeaves(up, n, m, x) && factor > 0 && root == at(m, 0) * factor;
    ensures areReaches(up, edge, n, w, d, at(\result, 0)) && onInnerNodes(up, n, at(\result, 0), at(\result, 1));
    ensures at(at(\result, 0), 0) == root && root * meanLength(x, l, n) == sum(at(\result, 1), n);
  model public static pure \bigint innerWeights(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint m, \bigint l, \bigint x, \bigint factor, \bigint root) {
    completeIsTree(up, edge, n, d);
    \bigint y = innerPart(up, n, m), scaled = rescaled(up, edge, n, w, d, m, factor), y2 = innerPart(up, n, scaled);
    ParseMeanLength.theorem(up, edge, n, w, d, m, l, x, y);
    scaledInnerNodes(up, n, m, y, scaled, y2, factor, meanLength(x, l, n));
    return put(put(0, 0, scaled), 1, y2);
  }

  // The tree for the weights 7 and 3 and 2 bits, as (up, edge, n, w).
  public normal_behavior
    ensures isTunstall(at(\result, 0), at(\result, 1), at(\result, 2), at(\result, 3), 2, 3) && power(2, 2) == 4;
    ensures (\forall \bigint a; 0 <= a < 2; at(at(\result, 3), a) >= 3);
    ensures at(\result, 2) >= 1 && isLeaf(at(\result, 0), at(\result, 2), at(\result, 2) - 1);
  model public static pure \bigint sampleTunstall() {
    BigInteger[] weights = sampleWeights();
    \bigint w = snapshot(weights);
    int[][] tree = Tunstall.tree(weights, 2);
    \bigint up = snapshot(tree[0]), edge = snapshot(tree[1]), n = tree[0].length;
    tunstallIsComplete(up, edge, n, w, 2, 3);
    return put(put(put(put(0, 0, up), 1, edge), 2, n), 3, w);
  }
  @*/
}
