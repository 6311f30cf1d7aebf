package proofs.parsing;

/*@
model import static proofs.parsing.lemmas.CompleteDictionaryTrees.*;
model import static proofs.parsing.lemmas.SampleTrees.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static proofs.parsing.lemmas.TreeWalks.*;
model import static spec.Dictionaries.*;
model import static spec.Trees.*;
@*/

/**
 * A dictionary is prefix-free and starts every sequence exactly when it is the leaves of a complete
 * tree.
 */
public final class ValidDictionary {
  private ValidDictionary() {}

  /*@
  public normal_behavior
    requires isDictionary(words, l, count, d, longest);
    requires noWordStartsAnother(words, l, count) && startsEverySequence(words, l, count, d, longest);
    ensures (\exists \bigint up, edge, n, leaf;
        isComplete(up, edge, n, d) && areLeavesOf(words, l, count, up, edge, n, leaf));
  model public static pure boolean theoremOnlyIf(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest) {
    completeTrie(words, l, count, d, longest);
    return true;
  }

  public normal_behavior
    requires isDictionary(words, l, count, d, longest);
    requires isComplete(up, edge, n, d) && areLeavesOf(words, l, count, up, edge, n, leaf);
    ensures noWordStartsAnother(words, l, count) && startsEverySequence(words, l, count, d, longest);
  model public static pure boolean theoremIf(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest,
      \bigint up, \bigint edge, \bigint n, \bigint leaf) {
    return leavesAreValid(words, l, count, d, longest, up, edge, n, leaf);
  }

  // The words 0, 10 and 11, to their tree and back.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint l = sampleLengths(), words = sampleWords(l), tree = completeTrie(words, l, 3, 2, 2);
    theoremOnlyIf(words, l, 3, 2, 2);
    return theoremIf(words, l, 3, 2, 2, upOf(tree), edgeOf(tree), sizeOf(tree), wordNodesOf(tree));
  }
  @*/
}
