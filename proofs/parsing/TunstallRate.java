package proofs.parsing;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Tunstall;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.LeafCounts.*;
model import static proofs.parsing.lemmas.ParseRates.*;
model import static proofs.parsing.lemmas.SampleTrees.*;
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
  // No leaf u is less probable than any leaf v times p_min = least / sum(w, d).
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, alpha) && lettersWeighAtLeast(w, d, least);
    ensures (\forall \bigint u, v; 0 <= u < n && isLeaf(up, n, u) && 0 <= v < n && isLeaf(up, n, v);
        reach(up, edge, w, d, u) * sum(w, d) >= reach(up, edge, w, d, v) * least);
  model public static pure boolean theoremBalance(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint alpha, \bigint least) {
    tunstallIsComplete(up, edge, n, w, d, alpha);
    \real bound = reach(up, edge, w, d, alpha - 1) * least;
    maintaining alpha <= k <= n && (\forall \bigint v; alpha <= v < k;
        reach(up, edge, w, d, v) * least <= bound && bound <= reach(up, edge, w, d, v) * sum(w, d));
    decreases n - k;
    for (\bigint k = alpha; k != n; k = k + 1) leafIsNearThreshold(up, edge, n, w, d, alpha, least, k, bound);
    return true;
  }

  // H times the mean word length is at least ln(M p_min).
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, alpha) && lettersWeighAtLeast(w, d, least);
    ensures entropy(w, d) * meanWordLength(up, edge, n, w, d) >= ln(leaves(up, n, n)) + ln(least) - ln(sum(w, d));
  model public static pure boolean theorem(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint alpha, \bigint least) {
    \bigint mass = tunstallWeights(up, edge, n, w, d, alpha, least), leafMass = leafPart(up, n, mass);
    ParseEntropy.theorem(up, edge, n, w, d, mass, leafMass);
    balancedLeaves(up, edge, n, w, d, alpha, mass, least, leafMass);
    boundIsPositive(leafMass, n, at(mass, alpha - 1));
    noneTooHeavy(leafMass, n, at(mass, alpha - 1));
    return logarithmsKeepBound(leaves(up, n, n), at(mass, alpha - 1), least, sum(leafMass, n), sum(w, d));
  }

  // With c = 1 + log(1 / p_min) to base 2, the rate lies between H and H b / (b - c). Both are in nats.
  public normal_behavior
    requires b >= 0 && 2 <= d <= power(2, b) && isTunstall(up, edge, n, w, d, (power(2, b) - 1) / (d - 1));
    requires lettersWeighAtLeast(w, d, least) && (c - 1) * ln(2) == ln(sum(w, d)) - ln(least);
    ensures meanWordLength(up, edge, n, w, d) >= 1 && b * ln(2) / meanWordLength(up, edge, n, w, d) >= entropy(w, d);
    ensures b > c ==> b * ln(2) / meanWordLength(up, edge, n, w, d) <= entropy(w, d) * b / (b - c);
  model public static pure boolean theoremLimit(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint b, \bigint least, \real c) {
    \bigint alpha = (power(2, b) - 1) / (d - 1);
    wordsHaveLetters(up, edge, n, w, d, alpha, least);
    halfAreUsed(d, b, alpha, leafCount(up, edge, n, w, d, alpha));
    theorem(up, edge, n, w, d, alpha, least);
    ParseEntropy.theoremRate(up, edge, n, w, d, 2, b);
    return rateIsSqueezed(entropy(w, d), meanWordLength(up, edge, n, w, d), b, c, ln(2));
  }

  // The result is what Tunstall.tree returns.
  public normal_behavior
    requires 0 <= bits <= 29 && 2 <= weights.length <= power(2, bits) && least > 0;
    requires (\forall int a; 0 <= a < weights.length; weights[a] != null && weights[a].value >= least);
    old \bigint weight = snapshot(weights); old int letters = weights.length;
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures isTunstall(snapshot(\result[PARENTS]), snapshot(\result[LETTERS]), \result[PARENTS].length,
        weight, letters, (power(2, bits) - 1) / (letters - 1));
    ensures entropy(weight, letters) * meanWordLength(snapshot(\result[PARENTS]), snapshot(\result[LETTERS]),
        \result[PARENTS].length, weight, letters) >= ln(leaves(snapshot(\result[PARENTS]), \result[PARENTS].length,
        \result[PARENTS].length)) + ln(least) - ln(sum(weight, letters));
  model public static pure int[][] shippedTunstall(BigInteger[] weights, int bits, \bigint least) {
    \bigint w = snapshot(weights), d = weights.length, alpha = (power(2, bits) - 1) / (d - 1);
    int[][] tree = Tunstall.tree(weights, bits);
    \bigint up = snapshot(tree[PARENTS]), edge = snapshot(tree[LETTERS]), n = tree[PARENTS].length;
    theoremLimit(up, edge, n, w, d, bits, least, oneMoreBit(ln(sum(w, d)) - ln(least)));
    theorem(up, edge, n, w, d, alpha, least);
    theoremBalance(up, edge, n, w, d, alpha, least);
    return tree;
  }

  // The weights 7 and 3, with 2 bits.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceTwoBits() {
    shippedTunstall(sampleWeights(), 2, 3);
    return true;
  }
  @*/
}
