package proofs.parsing;

/*@
model import proofs.symbol.PathLength;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static proofs.parsing.lemmas.SampleTrees.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static proofs.parsing.lemmas.WordMeans.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** The mean word length is the sum of the inner nodes' probabilities. */
public final class ParseMeanLength {
  private ParseMeanLength() {}

  /*@
  // The inner node u has the probability innerMass[u] / mass[0].
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d);
    requires areReaches(up, edge, n, w, d, mass) && onInnerNodes(up, n, mass, innerMass);
    ensures at(mass, 0) > 0 && at(mass, 0) * meanWordLength(up, edge, n, w, d) == sum(innerMass, n);
  model public static pure boolean theorem(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint mass, \bigint innerMass) {
    weightFlows(up, edge, n, w, d, mass);
    \bigint depth = depths(up, n), leafMass = leafPart(up, n, mass);
    PathLength.theorem(up, n, depth, mass, leafMass, innerMass);
    unfoldMeanLength(leafMass, depth, n);
    return costIsMultipleOfMean(up, edge, n, w, d, mass, depth, leafMass);
  }

  // The words 00, 01 and 1, with the weights 3 and 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint tree = sampleTree(), up = upOf(tree), edge = edgeOf(tree), w = sampleSource();
    \bigint mass = reaches(up, edge, 5, w, 2);
    return theorem(up, edge, 5, w, 2, mass, innerPart(up, 5, mass));
  }
  @*/
}
