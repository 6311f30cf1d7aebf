package proofs.parsing;

/*@
model import proofs.symbol.PathLength;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** The probabilities of the words of a complete tree add up to 1. */
public final class ParseDistribution {
  private ParseDistribution() {}

  /*@
  // The word at the leaf v has the probability x[v] / m[0].
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && areReaches(up, edge, n, w, d, m) && onLeaves(up, n, m, x);
    ensures isSource(x, n) && sum(x, n) == at(m, 0);
  model public static pure boolean theorem(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint x) {
    weightFlows(up, edge, n, w, d, m);
    noneIsNegative(up, edge, n, w, d, m);
    return PathLength.theorem(up, n, depths(up, n), m, x, innerPart(up, n, m));
  }

  // The hypotheses on m and x exclude no tree and no source.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d);
    ensures areReaches(up, edge, n, w, d, at(\result, 0)) && onLeaves(up, n, at(\result, 0), at(\result, 1));
  model public static pure \bigint theoremWeightsExist(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d) {
    completeIsTree(up, edge, n, d);
    \bigint m = reaches(up, edge, n, w, d);
    return put(put(0, 0, m), 1, leafPart(up, n, m));
  }

  // The words 00, 01 and 1, with the weights 3 and 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint tree = sampleTree(), up = at(tree, 0), edge = at(tree, 1), w = at(tree, 2);
    \bigint weights = theoremWeightsExist(up, edge, 5, w, 2);
    return theorem(up, edge, 5, w, 2, at(weights, 0), at(weights, 1));
  }
  @*/
}
