package proofs.parsing.lemmas;

/*@
model import proofs.parsing.NodeConservation;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.CompleteDictionaryTrees.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static proofs.parsing.lemmas.TunstallQueues.*;
model import static proofs.parsing.lemmas.WordMeans.*;
model import static spec.Dictionaries.*;
model import static spec.Trees.*;
@*/

/** How many leaves and inner nodes a complete tree can have, against Tunstall's. */
public final class LeafCounts {
  private LeafCounts() {}

  /*@
  // The number of leaves of a Tunstall tree.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits);
    ensures \result == leaves(up, n, n) && \result == 1 + splits * (d - 1) && isComplete(up, edge, n, d) && n >= 1;
  model public static pure \bigint leafCount(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint splits) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    NodeConservation.theoremSteps(up, edge, n, w, d, splits);
    return leaves(up, n, n);
  }

  // No more leaves means no more inner nodes.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 2 && count == 1 + splits * (d - 1) && leaves(up, n, n) <= count;
    ensures innerNodes(up, n, n) <= splits && n >= 1;
  model public static pure boolean fewerInnerNodes(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint splits, \bigint count) {
    completeIsTree(up, edge, n, d);
    NodeConservation.theorem(up, edge, n, d);
    return scalingKeepsOrder(d - 1, innerNodes(up, n, n), splits);
  }

  // No complete tree that fits in the room has more leaves than Tunstall's.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 2 <= d <= room && leaves(up, n, n) <= room;
    requires splits == (room - 1) / (d - 1) && count == 1 + splits * (d - 1);
    ensures leaves(up, n, n) <= count;
  model public static pure boolean mostLeaves(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint room, \bigint splits, \bigint count) {
    splitsFit(d, room, splits);
    NodeConservation.theorem(up, edge, n, d);
    return nextMultiple(innerNodes(up, n, n), splits, d - 1);
  }

  // There is no multiple of the step between one and the next.
  public normal_behavior
    requires step > 0 && x * step < (y + 1) * step;
    ensures x * step <= y * step;
  model public static pure boolean nextMultiple(\bigint x, \bigint y, \bigint step) {
    assert x <= y;
    return true;
  }

  // A valid dictionary's tree has as many leaves as it has words, and their mean length.
  public normal_behavior
    requires isValidDictionary(words, l, count, d, longest) && lettersWeighAtLeast(w, d, 1);
    ensures isComplete(upOf(\result), edgeOf(\result), sizeOf(\result), d);
    ensures count == leaves(upOf(\result), sizeOf(\result), sizeOf(\result));
    ensures meanOfWords(words, l, count, w, d) == meanWordLength(upOf(\result), edgeOf(\result), sizeOf(\result), w, d);
  model public static pure \bigint treeOfWords(
      \bigint words, \bigint l, \bigint count, \bigint longest, \bigint w, \bigint d) {
    \bigint t = completeTrie(words, l, count, d, longest);
    completeIsTree(upOf(t), edgeOf(t), sizeOf(t), d);
    positiveWeightsAreSource(w, d);
    dictionaryIsLikeTree(words, l, count, upOf(t), edgeOf(t), sizeOf(t), wordNodesOf(t), w, d);
    return t;
  }

  // Tunstall's tree makes every split that fits in the room, so no valid dictionary that fits has more words.
  public normal_behavior
    requires 2 <= d <= room && splits == (room - 1) / (d - 1) && isTunstall(up, edge, n, w, d, splits);
    requires isValidDictionary(words, l, count, d, longest) && lettersWeighAtLeast(w, d, 1) && count <= room;
    ensures count <= leaves(up, n, n);
  model public static pure boolean rivalHasNoMoreWords(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint splits, \bigint room, \bigint words, \bigint l, \bigint count, \bigint longest) {
    \bigint rival = treeOfWords(words, l, count, longest, w, d);
    return mostLeaves(upOf(rival), edgeOf(rival), sizeOf(rival), d, room, splits, leafCount(up, edge, n, w, d, splits));
  }
  @*/
}
