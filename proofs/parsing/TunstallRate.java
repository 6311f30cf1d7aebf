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
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** Tunstall's words are nearly equally probable, so the rate tends to the entropy. */
public final class TunstallRate {
  private TunstallRate() {}

  /*@
  // No leaf u is less probable than any leaf v times least / sum(w, d), which can be taken as p_min.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    requires least > 0 && (\forall \bigint a; 0 <= a < d; at(w, a) >= least);
    requires 0 <= u < n && isLeaf(up, n, u) && 0 <= v < n && isLeaf(up, n, v);
    ensures at(m, u) * sum(w, d) >= at(m, v) * least;
  model public static pure boolean theoremBalance(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint splits, \bigint m, \bigint least, \bigint u, \bigint v) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    noneIsNegative(up, edge, n, w, d, m);
    threshold(up, edge, n, w, d, splits, m);
    noneTooLight(up, edge, n, w, d, splits, m, least, u);
    return productGrows(at(m, v), at(m, splits - 1), least, least);
  }

  // H times the mean word length is at least ln(M p_min).
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    requires least > 0 && (\forall \bigint a; 0 <= a < d; at(w, a) >= least);
    requires areDepths(up, n, l) && onLeaves(up, n, m, x);
    ensures entropy(w, d) * meanLength(x, l, n) >= ln(leaves(up, n, n)) + ln(least) - ln(sum(w, d));
  model public static pure boolean theorem(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint splits, \bigint m, \bigint least, \bigint l, \bigint x) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    ParseEntropy.theorem(up, edge, n, w, d, m, l, x);
    balancedLeaves(up, edge, n, w, d, splits, m, least, x);
    boundIsPositive(x, n, at(m, splits - 1));
    noneTooHeavy(x, n, at(m, splits - 1));
    return inLogarithms(leaves(up, n, n), at(m, splits - 1), least, sum(x, n), sum(w, d));
  }

  // For any number of bits, H times the mean word length is short of them by at most 1 + log(1 / p_min).
  public normal_behavior
    requires bits >= 0 && 2 <= d <= power(2, bits) && isTunstall(up, edge, n, w, d, (power(2, bits) - 1) / (d - 1));
    requires isSource(w, d) && least > 0 && (\forall \bigint a; 0 <= a < d; at(w, a) >= least);
    requires areReaches(up, edge, n, w, d, m) && areDepths(up, n, l) && onLeaves(up, n, m, x);
    ensures (bits - 1) * ln(2) + ln(least) - ln(sum(w, d)) <= entropy(w, d) * meanLength(x, l, n) <= bits * ln(2);
  model public static pure boolean theoremLimit(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint bits, \bigint m, \bigint least, \bigint l, \bigint x) {
    \bigint splits = (power(2, bits) - 1) / (d - 1);
    halfAreUsed(d, bits, splits, leafCount(up, edge, n, w, d, splits));
    theorem(up, edge, n, w, d, splits, m, least, l, x);
    return ParseEntropy.theoremRate(up, edge, n, w, d, m, l, x, 2, bits);
  }

  // The result is the mean word length of the shipped construction's tree.
  public normal_behavior
    requires 0 <= bits <= 29 && 2 <= weights.length <= power(2, bits) && least > 0;
    requires (\forall int a; 0 <= a < weights.length; weights[a] != null && weights[a].value >= least);
    old \bigint w = snapshot(weights);
    ensures (bits - 1) * ln(2) + ln(least) - ln(sum(w, weights.length)) <= entropy(w, weights.length) * \result;
    ensures entropy(w, weights.length) * \result <= bits * ln(2);
  model public static pure \real theoremShipped(BigInteger[] weights, int bits, \bigint least) {
    \bigint source = snapshot(weights), d = weights.length;
    int[][] tree = Tunstall.tree(weights, bits);
    \bigint up = snapshot(tree[0]), edge = snapshot(tree[1]), n = tree[0].length;
    \bigint words = wordsOf(up, edge, n, source, d, (power(2, bits) - 1) / (d - 1));
    theoremLimit(up, edge, n, source, d, bits, at(words, 0), least, at(words, 1), at(words, 2));
    return meanLength(at(words, 2), at(words, 1), n);
  }

  // The weights 7 and 3, with 2 bits.
  public normal_behavior
    ensures true;
  model public static pure \real instanceShipped() {
    return theoremShipped(sampleWeights(), 2, 3);
  }

  // The same tree, as sequences.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceTwoBits() {
    \bigint tree = sampleTunstall(), up = at(tree, 0), edge = at(tree, 1), n = at(tree, 2), w = at(tree, 3);
    \bigint words = wordsOf(up, edge, n, w, 2, 3), m = at(words, 0), l = at(words, 1), x = at(words, 2);
    theoremBalance(up, edge, n, w, 2, 3, m, 3, n - 1, n - 1);
    theorem(up, edge, n, w, 2, 3, m, 3, l, x);
    return theoremLimit(up, edge, n, w, 2, 2, m, 3, l, x);
  }
  @*/
}
