package proofs.parsing;

/*@
model import static proofs.parsing.lemmas.CompleteDictionaryTrees.*;
model import static proofs.parsing.lemmas.DictionaryTrees.*;
model import static proofs.parsing.lemmas.TreeWalks.*;
model import static spec.Codes.*;
model import static spec.Dictionaries.*;
model import static spec.Sequences.*;
model import static spec.Trees.*;
@*/

/**
 * A dictionary is prefix-free and starts every sequence exactly when it is the leaves of a complete
 * tree.
 */
public final class ValidDictionary {
  private ValidDictionary() {}

  /*@
  // The result is the tree and its list of leaves: (up, edge, n, leaf).
  public normal_behavior
    requires isDictionary(words, l, count, d, longest);
    requires noWordStartsAnother(words, l, count) && startsEverySequence(words, l, count, d, longest);
    ensures isComplete(at(\result, 0), at(\result, 1), at(\result, 2), d);
    ensures areLeavesOf(words, l, count, at(\result, 0), at(\result, 1), at(\result, 2), at(\result, 3));
  model public static pure \bigint theoremOnlyIf(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest) {
    firstWord(words, l, count, d, longest, padded(0, 0, longest, d));
    \bigint t = trie(words, l, count);
    trieIsComplete(words, l, count, d, longest, at(t, 0), at(t, 1), at(t, 2), at(t, 3), at(t, 4), at(t, 5));
    wordsAreLeaves(words, l, count, at(t, 0), at(t, 1), at(t, 2), at(t, 3), at(t, 4), at(t, 5));
    return put(t, 3, at(t, 5));
  }

  public normal_behavior
    requires isDictionary(words, l, count, d, longest);
    requires isComplete(up, edge, n, d) && areLeavesOf(words, l, count, up, edge, n, leaf);
    ensures noWordStartsAnother(words, l, count) && startsEverySequence(words, l, count, d, longest);
  model public static pure boolean theoremIf(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest,
      \bigint up, \bigint edge, \bigint n, \bigint leaf) {
    maintaining k >= 0 && (\forall \bigint i, j; 0 <= i < k && 0 <= j < count && i != j;
        at(l, i) > at(l, j) || !startsWith(at(words, j), at(words, i), at(l, i)));
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) startsNoOther(words, l, count, d, longest, up, edge, n, leaf, k);
    assert (\forall \bigint s; isMessage(s, longest, d);
        someWordStarts(words, l, count, d, longest, up, edge, n, leaf, s)
        == (\exists \bigint i; 0 <= i < count; startsWith(s, at(words, i), at(l, i))));
    unfoldStartsEverySequence(words, l, count, d, longest);
    return true;
  }

  // The words 0, 10 and 11, to their tree and back.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint sample = sampleDictionary(), words = at(sample, 0), l = at(sample, 1);
    \bigint tree = theoremOnlyIf(words, l, 3, 2, 2);
    return theoremIf(words, l, 3, 2, 2, at(tree, 0), at(tree, 1), at(tree, 2), at(tree, 3));
  }
  @*/
}
