package proofs.parsing;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Tunstall;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseRates.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static proofs.parsing.lemmas.RivalTrees.*;
model import static proofs.parsing.lemmas.ShippedTunstall.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** No valid dictionary with as many words as Tunstall's, or fewer, has a longer mean word. */
public final class TunstallOptimal {
  private TunstallOptimal() {}

  /*@
  // The rival is any complete tree, (up2, edge2, n2), with no more leaves.
  public normal_behavior
    requires d >= 2 && isSource(w, d) && (\forall \bigint a; 0 <= a < d; at(w, a) > 0);
    requires isTunstall(up, edge, n, w, d, splits) && areReaches(up, edge, n, w, d, m);
    requires areDepths(up, n, l) && onLeaves(up, n, m, x);
    requires isComplete(up2, edge2, n2, d) && areReaches(up2, edge2, n2, w, d, m2);
    requires areDepths(up2, n2, l2) && onLeaves(up2, n2, m2, x2) && leaves(up2, n2, n2) <= leaves(up, n, n);
    ensures meanLength(x2, l2, n2) <= meanLength(x, l, n);
  model public static pure boolean theorem(\bigint w, \bigint d,
      \bigint up, \bigint edge, \bigint n, \bigint splits, \bigint m, \bigint l, \bigint x,
      \bigint up2, \bigint edge2, \bigint n2, \bigint m2, \bigint l2, \bigint x2) {
    fewerInnerNodes(up2, edge2, n2, d, splits, leafCount(up, edge, n, w, d, splits));
    weightOf(up, edge, n, w, d, m, 0); weightOf(up2, edge2, n2, w, d, m2, 0);
    \bigint root = commonDenominator(at(m, 0), at(m2, 0));
    \bigint own = innerWeights(up, edge, n, w, d, m, l, x, at(m2, 0), root);
    \bigint rival = innerWeights(up2, edge2, n2, w, d, m2, l2, x2, at(m, 0), root);
    innerNodesWeighMost(up, edge, n, splits, at(own, 0), at(own, 1), up2, edge2, n2, at(rival, 0), at(rival, 1), w, d);
    return compareMeans(root, meanLength(x, l, n), sum(at(own, 1), n), meanLength(x2, l2, n2), sum(at(rival, 1), n2));
  }

  // The result is the mean word length of the shipped construction's tree, and the rival is any that fits the bits.
  public normal_behavior
    requires 0 <= bits <= 29 && 2 <= weights.length <= power(2, bits);
    requires (\forall int a; 0 <= a < weights.length; weights[a] != null && weights[a].value > 0);
    requires isComplete(up2, edge2, n2, weights.length) && leaves(up2, n2, n2) <= power(2, bits);
    requires areReaches(up2, edge2, n2, snapshot(weights), weights.length, m2);
    requires areDepths(up2, n2, l2) && onLeaves(up2, n2, m2, x2);
    ensures meanLength(x2, l2, n2) <= \result;
  model public static pure \real theoremShipped(
      BigInteger[] weights, int bits, \bigint up2, \bigint edge2, \bigint n2, \bigint m2, \bigint l2, \bigint x2) {
    \bigint w = snapshot(weights), d = weights.length;
    int[][] tree = Tunstall.tree(weights, bits);
    \bigint up = snapshot(tree[0]), edge = snapshot(tree[1]), n = tree[0].length;
    \bigint splits = (power(2, bits) - 1) / (weights.length - 1);
    \bigint words = wordsOf(up, edge, n, w, d, splits);
    rivalHasNoMoreLeaves(up, edge, n, w, d, splits, power(2, bits), up2, edge2, n2);
    theorem(w, d, up, edge, n, splits, at(words, 0), at(words, 1), at(words, 2), up2, edge2, n2, m2, l2, x2);
    return meanLength(at(words, 2), at(words, 1), n);
  }

  // Tunstall's tree makes every split that fits in the room.
  public normal_behavior
    requires 2 <= d <= room && splits == (room - 1) / (d - 1) && isTunstall(up, edge, n, w, d, splits);
    requires isComplete(up2, edge2, n2, d) && leaves(up2, n2, n2) <= room;
    ensures leaves(up2, n2, n2) <= leaves(up, n, n);
  model public static pure boolean rivalHasNoMoreLeaves(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint splits, \bigint room, \bigint up2, \bigint edge2, \bigint n2) {
    return mostLeaves(up2, edge2, n2, d, room, splits, leafCount(up, edge, n, w, d, splits));
  }

  // The weights 7 and 3, with 2 bits, against the words 00, 01 and 1.
  public normal_behavior
    ensures true;
  model public static pure \real instanceShipped() {
    BigInteger[] weights = sampleWeights();
    \bigint rival = sampleTree(), up2 = at(rival, 0), edge2 = at(rival, 1), w = snapshot(weights);
    unfoldSum(w, 0); unfoldSum(w, 1); unfoldSum(w, 2);
    \bigint m2 = reaches(up2, edge2, 5, w, 2);
    return theoremShipped(weights, 2, up2, edge2, 5, m2, depths(up2, 5), leafPart(up2, 5, m2));
  }

  // The same trees, as sequences.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceTwoBits() {
    \bigint tree = sampleTunstall(), up = at(tree, 0), edge = at(tree, 1), n = at(tree, 2), w = at(tree, 3);
    \bigint words = wordsOf(up, edge, n, w, 2, 3);
    \bigint rival = sampleTree(), up2 = at(rival, 0), edge2 = at(rival, 1), m2 = reaches(up2, edge2, 5, w, 2);
    leafCount(up, edge, n, w, 2, 3);
    return theorem(w, 2, up, edge, n, 3, at(words, 0), at(words, 1), at(words, 2),
        up2, edge2, 5, m2, depths(up2, 5), leafPart(up2, 5, m2));
  }
  @*/
}
