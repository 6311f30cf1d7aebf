package proofs.parsing;

/*@
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.parsing.lemmas.NextWords.*;
model import static proofs.parsing.lemmas.SampleTrees.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static spec.Entropy.*;
model import static spec.Parses.*;
model import static spec.Sequences.*;
model import static spec.Trees.*;
@*/

/**
 * The words that a memoryless source is cut into are independent, and all have one distribution.
 */
public final class ParseIndependence {
  private ParseIndependence() {}

  /*@
  // The product rule, for any choice among the first k words of a message long enough to hold them.
  public normal_behavior
    requires isComplete(up, edge, n, d) && !isLeaf(up, n, 0) && isSource(w, d);
    requires areChoices(up, n, chosen, k) && length >= k * n;
    ensures parseProbability(up, edge, n, w, d, length, chosen, k) == productOfReaches(up, edge, w, d, chosen, k);
  model public static pure boolean theorem(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint length, \bigint chosen, \bigint k) {
    completeIsTree(up, edge, n, d);
    scaleKeepsOrder(0, k, n);
    noChoiceIsCertain(up, edge, n, w, d, length, chosen);
    unfoldProductOfReaches(up, edge, w, d, chosen, 0);
    maintaining 0 <= i <= k;
    maintaining parseProbability(up, edge, n, w, d, length, chosen, i) == productOfReaches(up, edge, w, d, chosen, i);
    decreases k - i;
    for (\bigint i = 0; i != k; i = i + 1) choiceKeepsProduct(up, edge, n, w, d, length, chosen, k, i);
    return true;
  }

  // Each factor is the law of one word alone: with any words before it, the last is v with the probability of v.
  public normal_behavior
    requires isComplete(up, edge, n, d) && !isLeaf(up, n, 0) && isSource(w, d);
    requires areChoices(up, n, chosen, k) && length >= k * n;
    requires k >= 1 && at(chosen, k - 1) == v && (\forall \bigint i; 0 <= i < k - 1; at(chosen, i) == 0);
    ensures parseProbability(up, edge, n, w, d, length, chosen, k) == reach(up, edge, w, d, v);
  model public static pure boolean theoremEachWord(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint length, \bigint chosen, \bigint k, \bigint v) {
    theorem(up, edge, n, w, d, length, chosen, k);
    unfoldReach(up, edge, w, d, 0); unfoldProductOfReaches(up, edge, w, d, chosen, 0);
    maintaining 0 <= j < k && productOfReaches(up, edge, w, d, chosen, j) == 1;
    decreases k - j;
    for (\bigint j = 0; j != k - 1; j = j + 1) unfoldProductOfReaches(up, edge, w, d, chosen, j + 1);
    unfoldProductOfReaches(up, edge, w, d, chosen, k);
    return true;
  }

  // With the words 00, 01 and 1 and the weights 3 and 1: the parse begins 01, 1, and its second word is 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint tree = sampleTree(), w = sampleSource();
    theorem(upOf(tree), edgeOf(tree), 5, w, 2, 10, pairOf(4, 2), 2);
    return theoremEachWord(upOf(tree), edgeOf(tree), 5, w, 2, 10, pairOf(0, 2), 2, 2);
  }
  @*/
}
