package spec;

/*@
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Rooted trees. The nodes are 0 to n-1 in any order that puts parents first, so 0 is the root. Node
 * v hangs from up[v] by the letter edge[v], and its word is the letters on the way down to it.
 */
public final class Trees {
  /** In Java a tree is two rows of an {@code int[][]}. This row is up. */
  public static final int PARENTS = 0;

  /** And this row is edge. */
  public static final int LETTERS = 1;

  private Trees() {}

  /*@
  public normal_behavior
    ensures \result == (n >= 1 && (\forall \bigint v; 0 < v < n; 0 <= at(up, v) < v));
  model public static pure helper heap_free boolean isTree(\bigint up, \bigint n);

  public normal_behavior
    ensures \result == (\forall \bigint v; 0 < v < n; at(up, v) != u);
  model public static pure helper heap_free boolean isLeaf(\bigint up, \bigint n, \bigint u);

  public normal_behavior
    ensures \result == (\exists \bigint v; 0 < v < n; at(up, v) == u && at(edge, v) == a);
  model public static pure helper heap_free boolean hasChild(\bigint up, \bigint edge, \bigint n, \bigint u, \bigint a);

  // Over the letters 0 to d-1, every node is a leaf or has exactly one child for each letter.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isComplete(\bigint up, \bigint edge, \bigint n, \bigint d);

  public normal_behavior
    ensures isComplete(up, edge, n, d) == (d >= 1 && isTree(up, n)
        && (\forall \bigint v; 0 < v < n; 0 <= at(edge, v) < d)
        && (\forall \bigint u, v; 0 < u < v < n; at(up, u) != at(up, v) || at(edge, u) != at(edge, v))
        && (\forall \bigint u, a; 0 <= u < n && 0 <= a < d; isLeaf(up, n, u) || hasChild(up, edge, n, u, a)));
  model public static pure helper boolean unfoldComplete(\bigint up, \bigint edge, \bigint n, \bigint d);

  // How many of the first k nodes have no child, and how many have one or more.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint leaves(\bigint up, \bigint n, \bigint k);

  public normal_behavior
    ensures k == 0 ==> leaves(up, n, k) == 0;
    ensures k > 0 ==> leaves(up, n, k) == leaves(up, n, k - 1) + (isLeaf(up, n, k - 1) ? 1 : 0);
  model public static pure helper boolean unfoldLeaves(\bigint up, \bigint n, \bigint k);

  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint innerNodes(\bigint up, \bigint n, \bigint k);

  public normal_behavior
    ensures k == 0 ==> innerNodes(up, n, k) == 0;
    ensures k > 0 ==> innerNodes(up, n, k) == innerNodes(up, n, k - 1) + (isLeaf(up, n, k - 1) ? 0 : 1);
  model public static pure helper boolean unfoldInnerNodes(\bigint up, \bigint n, \bigint k);

  // The number of letters in the word of v.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint depthOf(\bigint up, \bigint v);

  public normal_behavior
    ensures v == 0 ==> depthOf(up, v) == 0;
    ensures 0 <= at(up, v) < v ==> depthOf(up, v) == depthOf(up, at(up, v)) + 1;
  model public static pure helper boolean unfoldDepthOf(\bigint up, \bigint v);

  // depth[v] is the depth of v.
  public normal_behavior
    ensures \result == (at(depth, 0) == 0 && (\forall \bigint v; 0 < v < n; at(depth, v) == at(depth, at(up, v)) + 1));
  model public static pure helper heap_free boolean areDepths(\bigint up, \bigint n, \bigint depth);

  // Of the nodes' weights in mass, leafMass keeps those of the leaves and innerMass those of the inner nodes.
  public normal_behavior
    ensures \result == (\forall \bigint v; 0 <= v < n; at(leafMass, v) == (isLeaf(up, n, v) ? at(mass, v) : 0));
  model public static pure helper heap_free boolean onLeaves(
      \bigint up, \bigint n, \bigint mass, \bigint leafMass);

  public normal_behavior
    ensures \result == (\forall \bigint v; 0 <= v < n; at(innerMass, v) == (isLeaf(up, n, v) ? 0 : at(mass, v)));
  model public static pure helper heap_free boolean onInnerNodes(
      \bigint up, \bigint n, \bigint mass, \bigint innerMass);

  // The weight of the children of u among the first k nodes.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint childSum(\bigint up, \bigint mass, \bigint u, \bigint k);

  public normal_behavior
    ensures k == 1 ==> childSum(up, mass, u, k) == 0;
    ensures k > 1 ==> childSum(up, mass, u, k)
        == childSum(up, mass, u, k - 1) + (at(up, k - 1) == u ? at(mass, k - 1) : 0);
  model public static pure helper boolean unfoldChildSum(\bigint up, \bigint mass, \bigint u, \bigint k);

  // The probability that independent letters, with the d weights w, begin with the word of v.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real reach(\bigint up, \bigint edge, \bigint w, \bigint d, \bigint v);

  public normal_behavior
    requires sum(w, d) > 0;
    ensures v == 0 ==> reach(up, edge, w, d, v) == 1;
    ensures 0 <= at(up, v) < v ==>
        reach(up, edge, w, d, v) * sum(w, d) == reach(up, edge, w, d, at(up, v)) * at(w, at(edge, v));
  model public static pure helper boolean unfoldReach(\bigint up, \bigint edge, \bigint w, \bigint d, \bigint v);

  // The sum of probability times depth, over the leaves among the first k nodes.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real leafDepths(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint k);

  public normal_behavior
    ensures k == 0 ==> leafDepths(up, edge, n, w, d, k) == 0;
    ensures k > 0 ==> leafDepths(up, edge, n, w, d, k) == leafDepths(up, edge, n, w, d, k - 1)
        + (isLeaf(up, n, k - 1) ? reach(up, edge, w, d, k - 1) * depthOf(up, k - 1) : 0);
  model public static pure helper boolean unfoldLeafDepths(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint k);

  // E, the mean number of letters in a word.
  public normal_behavior
    ensures \result == leafDepths(up, edge, n, w, d, n);
  model public static pure helper heap_free \real meanWordLength(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d);

  // No letter weighs less than the positive number least, so least / sum(w, d) can be taken as p_min.
  public normal_behavior
    ensures \result == (least > 0 && (\forall \bigint a; 0 <= a < d; at(w, a) >= least));
  model public static pure helper heap_free boolean lettersWeighAtLeast(\bigint w, \bigint d, \bigint least);

  // The nodes' weights in mass are those probabilities over the common denominator mass[0].
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean areReaches(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint mass);

  public normal_behavior
    ensures areReaches(up, edge, n, w, d, mass) == (at(mass, 0) > 0
        && (\forall \bigint v; 0 <= v < n; at(mass, v) == at(mass, 0) * reach(up, edge, w, d, v)));
  model public static pure helper boolean unfoldReaches(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint mass);

  // A complete tree whose inner nodes come first, each as probable as any later node. So it grows
  // by splitting node 0, 1, ..., alpha-1 in turn, and each is then a most probable leaf.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isTunstall(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint alpha);

  public normal_behavior
    ensures isTunstall(up, edge, n, w, d, alpha) == (isComplete(up, edge, n, d) && 1 <= alpha < n
        && (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= alpha))
        && (\forall \bigint k, v; 0 <= k < alpha && k < v < n; reach(up, edge, w, d, v) <= reach(up, edge, w, d, k)));
  model public static pure helper boolean unfoldTunstall(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint alpha);
  @*/
}
