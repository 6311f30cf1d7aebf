package proofs.parsing;

/*@
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseRates.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static proofs.parsing.lemmas.SampleTrees.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static proofs.parsing.lemmas.WordEntropy.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** A word carries H times the mean word length, so no parsing code has a rate below H. */
public final class ParseEntropy {
  private ParseEntropy() {}

  /*@
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d);
    requires areReaches(up, edge, n, w, d, mass) && onLeaves(up, n, mass, leafMass);
    ensures isSource(leafMass, n) && entropy(leafMass, n) == entropy(w, d) * meanWordLength(up, edge, n, w, d);
  model public static pure boolean theorem(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint mass, \bigint leafMass) {
    ParseDistribution.theorem(up, edge, n, w, d, mass, leafMass);
    \bigint innerMass = innerPart(up, n, mass);
    ParseMeanLength.theorem(up, edge, n, w, d, mass, innerMass);
    splitAll(up, edge, n, w, d, mass, leafMass, innerMass);
    unfoldEntropy(leafMass, n);
    return meansMultiply(
        at(mass, 0), sum(innerMass, n), entropy(leafMass, n), entropy(w, d), meanWordLength(up, edge, n, w, d));
  }

  // If each word is translated into its own `width` digits of a radix, then width / mean length >= H / ln radix.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d);
    requires radix >= 2 && width >= 0 && leaves(up, n, n) <= power(radix, width);
    ensures entropy(w, d) * meanWordLength(up, edge, n, w, d) <= width * ln(radix);
  model public static pure boolean theoremRate(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint radix, \bigint width) {
    completeIsTree(up, edge, n, d);
    \bigint mass = reaches(up, edge, n, w, d), leafMass = leafPart(up, n, mass);
    theorem(up, edge, n, w, d, mass, leafMass);
    lnOfPower(radix, width);
    return entropyIsAtMostLnRoom(up, n, mass, leafMass, power(radix, width));
  }

  // The words 00, 01 and 1, with the weights 3 and 1, in one ternary digit each.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint tree = sampleTree(), up = upOf(tree), edge = edgeOf(tree), w = sampleSource();
    \bigint mass = reaches(up, edge, 5, w, 2);
    unfoldPower(3, 0); unfoldPower(3, 1);
    theorem(up, edge, 5, w, 2, mass, leafPart(up, 5, mass));
    return theoremRate(up, edge, 5, w, 2, 3, 1);
  }
  @*/
}
