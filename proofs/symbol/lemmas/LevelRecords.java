package proofs.symbol.lemmas;

/*@ model import static spec.Sequences.*; @*/

/**
 * The records in which a lemma on levels returns several values. A record is a sequence, and a
 * field has the same place in every record that has it.
 */
public final class LevelRecords {
  private LevelRecords() {}

  /*@
  // The weights of the nodes. In a table, entry d holds those of level d.
  public normal_behavior
    ensures \result == at(parts, 0);
  model public static pure helper \bigint nodesOf(\bigint parts) {
    return at(parts, 0);
  }

  // Entry j is the number of weights among the children of the first j nodes.
  public normal_behavior
    ensures \result == at(parts, 1);
  model public static pure helper \bigint leavesOf(\bigint parts) {
    return at(parts, 1);
  }

  // Entry j is the number of nodes among them.
  public normal_behavior
    ensures \result == at(parts, 2);
  model public static pure helper \bigint usedOf(\bigint parts) {
    return at(parts, 2);
  }

  // Entry j is the number of all those children.
  public normal_behavior
    ensures \result == at(parts, 3);
  model public static pure helper \bigint itemsOf(\bigint parts) {
    return at(parts, 3);
  }

  // Entry d is the number of nodes in level d.
  public normal_behavior
    ensures \result == at(parts, 4);
  model public static pure helper \bigint countsOf(\bigint parts) {
    return at(parts, 4);
  }

  // Entry d holds the leaf counts of level d.
  public normal_behavior
    ensures \result == at(parts, 5);
  model public static pure helper \bigint rowsOf(\bigint parts) {
    return at(parts, 5);
  }

  // The walk down the levels.
  public normal_behavior
    ensures \result == at(parts, 6);
  model public static pure helper \bigint walkOf(\bigint parts) {
    return at(parts, 6);
  }

  // Entry d is the number of nodes that are open at depth d.
  public normal_behavior
    ensures \result == at(walk, 7);
  model public static pure helper \bigint openOf(\bigint walk) {
    return at(walk, 7);
  }

  // Entry d is the number of weights that lie deeper than d.
  public normal_behavior
    ensures \result == at(walk, 8);
  model public static pure helper \bigint reachOf(\bigint walk) {
    return at(walk, 8);
  }

  // The depth at which no node is open.
  public normal_behavior
    ensures \result == at(walk, 9);
  model public static pure helper \bigint lastOf(\bigint walk) {
    return at(walk, 9);
  }

  // Entry k is the depth at which weight k is left behind: its length.
  public normal_behavior
    ensures \result == at(walk, 10);
  model public static pure helper \bigint depthsOf(\bigint walk) {
    return at(walk, 10);
  }

  // Huffman's nodes so far.
  public normal_behavior
    ensures nodesOf(\result) == nodes && leavesOf(\result) == leaves;
  model public static pure \bigint newForest(\bigint nodes, \bigint leaves) {
    return put(put(0, 0, nodes), 1, leaves);
  }

  // What each round of merging has taken.
  public normal_behavior
    ensures usedOf(\result) == used && itemsOf(\result) == items;
  model public static pure \bigint newRounds(\bigint used, \bigint items) {
    return put(put(0, 2, used), 3, items);
  }

  // A level for each depth.
  public normal_behavior
    ensures nodesOf(\result) == nodes && countsOf(\result) == counts && rowsOf(\result) == rows;
  model public static pure \bigint newTable(\bigint nodes, \bigint counts, \bigint rows) {
    return put(put(put(0, 0, nodes), 4, counts), 5, rows);
  }

  // A way down from the root.
  public normal_behavior
    ensures openOf(\result) == open && reachOf(\result) == reach && lastOf(\result) == last;
  model public static pure \bigint newPath(\bigint open, \bigint reach, \bigint last) {
    return put(put(put(0, 7, open), 8, reach), 9, last);
  }

  // A path, with the lengths along it.
  public normal_behavior
    ensures openOf(\result) == open && reachOf(\result) == reach && lastOf(\result) == last;
    ensures depthsOf(\result) == depths;
  model public static pure \bigint newWalk(\bigint open, \bigint reach, \bigint last, \bigint depths) {
    return put(newPath(open, reach, last), 10, depths);
  }

  // A walk, with the counts and rows of the table that it goes down.
  public normal_behavior
    ensures countsOf(\result) == counts && rowsOf(\result) == rows && walkOf(\result) == walk;
  model public static pure \bigint newRoute(\bigint counts, \bigint rows, \bigint walk) {
    return put(put(put(0, 4, counts), 5, rows), 6, walk);
  }

  // The fields of a forest, its rounds and a route, together.
  public normal_behavior
    ensures nodesOf(\result) == nodesOf(forest) && leavesOf(\result) == leavesOf(forest);
    ensures usedOf(\result) == usedOf(rounds) && itemsOf(\result) == itemsOf(rounds);
    ensures countsOf(\result) == countsOf(route) && rowsOf(\result) == rowsOf(route);
    ensures walkOf(\result) == walkOf(route);
  model public static pure \bigint newPlan(\bigint forest, \bigint rounds, \bigint route) {
    return put(put(put(put(route, 0, nodesOf(forest)), 1, leavesOf(forest)), 2, usedOf(rounds)), 3, itemsOf(rounds));
  }
  @*/
}
