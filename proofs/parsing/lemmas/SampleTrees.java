package proofs.parsing.lemmas;

/*@
model import java.math.BigInteger;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static spec.Codes.*;
model import static spec.Dictionaries.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * Concrete sources, trees and dictionaries, which show that the chapter's hypotheses can be met.
 */
public final class SampleTrees {
  private SampleTrees() {}

  /*@
  // The weights 7 and 3, which fit in 2 bits.
  public normal_behavior
    ensures \result.length == 2 && power(2, 2) == 4;
    ensures (\forall int a; 0 <= a < \result.length; \result[a] != null && \result[a].value == (a == 0 ? 7 : 3));
  model public static pure BigInteger[] sampleWeights() {
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2);
    BigInteger[] weights = new BigInteger[2];
    weights[0] = BigInteger.valueOf(7);
    weights[1] = BigInteger.valueOf(3);
    return weights;
  }

  // The weights 3 and 1.
  public normal_behavior
    ensures isSource(\result, 2);
  model public static pure \bigint sampleSource() {
    return pairOf(3, 1);
  }

  // The tree whose leaves 2, 3 and 4 are the words 1, 00 and 01.
  public normal_behavior
    ensures isComplete(upOf(\result), edgeOf(\result), 5, 2) && isTree(upOf(\result), 5);
    ensures leaves(upOf(\result), 5, 5) == 3 && !isLeaf(upOf(\result), 5, 0);
    ensures isLeaf(upOf(\result), 5, 2) && isLeaf(upOf(\result), 5, 4);
  model public static pure \bigint sampleTree() {
    \bigint up = put(put(put(put(0, 1, 0), 2, 0), 3, 1), 4, 1);
    \bigint edge = put(put(put(put(0, 1, 0), 2, 1), 3, 0), 4, 1);
    assert at(up, 1) == 0 && at(up, 2) == 0 && at(up, 3) == 1 && at(up, 4) == 1;
    assert at(edge, 1) == 0 && at(edge, 2) == 1 && at(edge, 3) == 0 && at(edge, 4) == 1;
    unfoldComplete(up, edge, 5, 2);
    innerNodesFirst(up, 5, 2);
    return treeOf(up, edge, 5);
  }

  // The lengths 1, 2 and 2.
  public normal_behavior
    ensures at(\result, 0) == 1 && at(\result, 1) == 2 && at(\result, 2) == 2;
  model public static pure \bigint sampleLengths() {
    return put(put(put(0, 0, 1), 1, 2), 2, 2);
  }

  // The words 0, 10 and 11, which have those lengths.
  public normal_behavior
    requires at(l, 0) == 1 && at(l, 1) == 2 && at(l, 2) == 2;
    ensures isValidDictionary(\result, l, 3, 2, 2);
  model public static pure \bigint sampleWords(\bigint l) {
    \bigint first = put(0, 0, 0), second = put(put(0, 0, 1), 1, 0), third = put(put(0, 0, 1), 1, 1);
    \bigint words = put(put(put(0, 0, first), 1, second), 2, third);
    assert at(words, 0) == first && at(words, 1) == second && at(words, 2) == third;
    assert at(second, 0) == 1 && at(third, 0) == 1;
    assert (\forall \bigint s; isMessage(s, 2, 2);
        startsWith(s, first, 1) || startsWith(s, second, 2) || startsWith(s, third, 2));
    unfoldStartsEverySequence(words, l, 3, 2, 2);
    assert isDictionary(words, l, 3, 2, 2) && noWordStartsAnother(words, l, 3);
    return words;
  }
  @*/
}
