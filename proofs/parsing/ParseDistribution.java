package proofs.parsing;

/*@
model import proofs.symbol.PathLength;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static proofs.parsing.lemmas.SampleTrees.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** The probabilities of the words of a complete tree add up to 1. */
public final class ParseDistribution {
  private ParseDistribution() {}

  /*@
  // The word at the leaf v has the probability leafMass[v] / mass[0].
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d);
    requires areReaches(up, edge, n, w, d, mass) && onLeaves(up, n, mass, leafMass);
    ensures isSource(leafMass, n) && sum(leafMass, n) == at(mass, 0);
  model public static pure boolean theorem(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint mass, \bigint leafMass) {
    weightFlows(up, edge, n, w, d, mass);
    noneIsNegative(up, edge, n, w, d, mass);
    return PathLength.theorem(up, n, depths(up, n), mass, leafMass, innerPart(up, n, mass));
  }

  // The hypotheses on mass and leafMass exclude no tree and no source.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d);
    ensures (\exists \bigint mass, leafMass; areReaches(up, edge, n, w, d, mass) && onLeaves(up, n, mass, leafMass));
  model public static pure boolean theoremWeightsExist(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d) {
    completeIsTree(up, edge, n, d);
    leafPart(up, n, reaches(up, edge, n, w, d));
    return true;
  }

  // The words 00, 01 and 1, with the weights 3 and 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint tree = sampleTree(), up = upOf(tree), edge = edgeOf(tree), w = sampleSource();
    \bigint mass = reaches(up, edge, 5, w, 2);
    theoremWeightsExist(up, edge, 5, w, 2);
    return theorem(up, edge, 5, w, 2, mass, leafPart(up, 5, mass));
  }
  @*/
}
