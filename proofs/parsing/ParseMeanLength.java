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

/** The mean word length is the sum of the inner nodes' probabilities. */
public final class ParseMeanLength {
  private ParseMeanLength() {}

  /*@
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    requires areDepths(up, n, l) && onLeaves(up, n, m, x) && onInnerNodes(up, n, m, y);
    ensures at(m, 0) > 0 && at(m, 0) * meanLength(x, l, n) == sum(y, n);
  model public static pure boolean theorem(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint l, \bigint x, \bigint y) {
    weightFlows(up, edge, n, w, d, m);
    return PathLength.theorem(up, n, l, m, x, y);
  }

  // The words 00, 01 and 1, with the weights 3 and 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint tree = sampleTree(), up = at(tree, 0), edge = at(tree, 1), w = at(tree, 2);
    \bigint m = reaches(up, edge, 5, w, 2);
    return theorem(up, edge, 5, w, 2, m, depths(up, 5), leafPart(up, 5, m), innerPart(up, 5, m));
  }
  @*/
}
