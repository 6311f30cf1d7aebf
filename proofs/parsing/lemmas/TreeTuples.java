package proofs.parsing.lemmas;

/*@ model import static spec.Sequences.*; @*/

/** A tree as one value, for a lemma to return. Each longer tuple begins with a tree. */
public final class TreeTuples {
  private TreeTuples() {}

  /*@
  // The parents, the letters and the number of nodes.
  public normal_behavior
    ensures upOf(\result) == up && edgeOf(\result) == edge && sizeOf(\result) == n;
  model public static pure \bigint treeOf(\bigint up, \bigint edge, \bigint n) {
    return put(put(put(0, 0, up), 1, edge), 2, n);
  }

  public normal_behavior
    ensures \result == at(tree, 0);
  model public static pure helper \bigint upOf(\bigint tree) {
    return at(tree, 0);
  }

  public normal_behavior
    ensures \result == at(tree, 1);
  model public static pure helper \bigint edgeOf(\bigint tree) {
    return at(tree, 1);
  }

  public normal_behavior
    ensures \result == at(tree, 2);
  model public static pure helper \bigint sizeOf(\bigint tree) {
    return at(tree, 2);
  }

  // A trie, as in `DictionaryTrees`: a tree with each node's depth and owner, and each word's node.
  public normal_behavior
    ensures upOf(\result) == up && edgeOf(\result) == edge && sizeOf(\result) == n;
    ensures levelsOf(\result) == depth && ownersOf(\result) == owner && wordNodesOf(\result) == leaf;
  model public static pure \bigint trieOf(
      \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner, \bigint leaf) {
    return put(put(put(treeOf(up, edge, n), 3, depth), 4, owner), 5, leaf);
  }

  public normal_behavior
    ensures \result == at(trie, 3);
  model public static pure helper \bigint levelsOf(\bigint trie) {
    return at(trie, 3);
  }

  public normal_behavior
    ensures \result == at(trie, 4);
  model public static pure helper \bigint ownersOf(\bigint trie) {
    return at(trie, 4);
  }

  public normal_behavior
    ensures \result == at(trie, 5);
  model public static pure helper \bigint wordNodesOf(\bigint trie) {
    return at(trie, 5);
  }

  // A stage of Tunstall's construction: a tree with the heads of the queues, and each inner node's fraction.
  public normal_behavior
    ensures upOf(\result) == up && edgeOf(\result) == edge && sizeOf(\result) == n;
    ensures headsOf(\result) == next && topsOf(\result) == top && bottomsOf(\result) == bottom;
  model public static pure \bigint stageOf(
      \bigint up, \bigint edge, \bigint n, \bigint next, \bigint top, \bigint bottom) {
    return put(put(put(treeOf(up, edge, n), 3, next), 4, top), 5, bottom);
  }

  public normal_behavior
    ensures \result == at(stage, 3);
  model public static pure helper \bigint headsOf(\bigint stage) {
    return at(stage, 3);
  }

  public normal_behavior
    ensures \result == at(stage, 4);
  model public static pure helper \bigint topsOf(\bigint stage) {
    return at(stage, 4);
  }

  public normal_behavior
    ensures \result == at(stage, 5);
  model public static pure helper \bigint bottomsOf(\bigint stage) {
    return at(stage, 5);
  }

  // The start of that construction: a tree with what each letter multiplies a numerator and a denominator by.
  public normal_behavior
    ensures upOf(\result) == up && edgeOf(\result) == edge && sizeOf(\result) == n;
    ensures topFactorsOf(\result) == tops && bottomFactorsOf(\result) == bottoms;
  model public static pure \bigint startOf(\bigint up, \bigint edge, \bigint n, \bigint tops, \bigint bottoms) {
    return put(put(treeOf(up, edge, n), 3, tops), 4, bottoms);
  }

  public normal_behavior
    ensures \result == at(start, 3);
  model public static pure helper \bigint topFactorsOf(\bigint start) {
    return at(start, 3);
  }

  public normal_behavior
    ensures \result == at(start, 4);
  model public static pure helper \bigint bottomFactorsOf(\bigint start) {
    return at(start, 4);
  }
  @*/
}
