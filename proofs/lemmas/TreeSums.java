package proofs.lemmas;

/*@
model import static proofs.lemmas.SumUpdates.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** The shape of a tree, and sums over it. */
public final class TreeSums {
  private TreeSums() {}

  /*@
  // A complete tree is a tree, and its edges carry letters.
  public normal_behavior
    requires isComplete(up, edge, n, d);
    ensures d >= 1 && isTree(up, n) && (\forall \bigint v; 0 < v < n; 0 <= at(edge, v) < d);
  model public static pure boolean completeIsTree(\bigint up, \bigint edge, \bigint n, \bigint d) {
    unfoldComplete(up, edge, n, d);
    return true;
  }

  // A parent comes before its child.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 < v < n;
    ensures \result == at(up, v) && 0 <= \result < v;
  model public static pure \bigint parentOf(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint v) {
    completeIsTree(up, edge, n, d);
    return at(up, v);
  }

  // A Tunstall tree is complete, with its inner nodes first.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits);
    ensures isComplete(up, edge, n, d) && d >= 1 && 1 <= splits < n;
    ensures (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= splits));
  model public static pure boolean tunstallIsComplete(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint splits) {
    unfoldTunstall(up, edge, n, w, d, splits);
    completeIsTree(up, edge, n, d);
    return true;
  }

  // The child of u by the letter a, or n if there is none.
  public normal_behavior
    requires n >= 1;
    ensures 0 < \result <= n && (\result < n ==> at(up, \result) == u && at(edge, \result) == a);
    ensures \result == n ==> (\forall \bigint v; 0 < v < n; at(up, v) != u || at(edge, v) != a);
  model public static pure \bigint findChild(\bigint up, \bigint edge, \bigint n, \bigint u, \bigint a) {
    \bigint c = 1;
    maintaining 1 <= c <= n && (\forall \bigint v; 0 < v < c; at(up, v) != u || at(edge, v) != a);
    decreases n - c;
    while (c < n && (at(up, c) != u || at(edge, c) != a)) c = c + 1;
    return c;
  }

  // The one child of an inner node by a letter.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 <= u < n && !isLeaf(up, n, u) && 0 <= a < d;
    ensures u < \result < n && at(up, \result) == u && at(edge, \result) == a;
    ensures (\forall \bigint v; 0 < v < n && at(up, v) == u && at(edge, v) == a; v == \result);
  model public static pure \bigint child(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint u, \bigint a) {
    unfoldComplete(up, edge, n, d);
    assert hasChild(up, edge, n, u, a);
    return findChild(up, edge, n, u, a);
  }

  // Every tree has depths.
  public normal_behavior
    requires isTree(up, n);
    ensures areDepths(up, n, \result);
  model public static pure \bigint depths(\bigint up, \bigint n) {
    \bigint l = put(0, 0, 0);
    maintaining 1 <= k <= n && at(l, 0) == 0 && (\forall \bigint v; 0 < v < k; at(l, v) == at(l, at(up, v)) + 1);
    decreases n - k;
    for (\bigint k = 1; k < n; k = k + 1) l = put(l, k, at(l, at(up, k)) + 1);
    return l;
  }

  // The weights of the leaves alone.
  public normal_behavior
    requires n >= 0;
    ensures onLeaves(up, n, m, \result);
  model public static pure \bigint leafPart(\bigint up, \bigint n, \bigint m) {
    \bigint x = 0;
    maintaining 0 <= k <= n && (\forall \bigint v; 0 <= v < k; at(x, v) == (isLeaf(up, n, v) ? at(m, v) : 0));
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) x = put(x, k, isLeaf(up, n, k) ? at(m, k) : 0);
    return x;
  }

  // The weights of the inner nodes alone.
  public normal_behavior
    requires n >= 0;
    ensures onInnerNodes(up, n, m, \result);
  model public static pure \bigint innerPart(\bigint up, \bigint n, \bigint m) {
    \bigint y = 0;
    maintaining 0 <= k <= n && (\forall \bigint v; 0 <= v < k; at(y, v) == (isLeaf(up, n, v) ? 0 : at(m, v)));
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) y = put(y, k, isLeaf(up, n, k) ? 0 : at(m, k));
    return y;
  }

  // Weight 1 on each leaf adds up to their number.
  public normal_behavior
    requires n >= 0;
    ensures sum(\result, n) == leaves(up, n, n);
    ensures (\forall \bigint v; 0 <= v < n; at(\result, v) == (isLeaf(up, n, v) ? 1 : 0));
  model public static pure \bigint leafMarks(\bigint up, \bigint n) {
    \bigint marks = leafPart(up, n, repeated(1, n));
    unfoldSum(marks, 0); unfoldLeaves(up, n, 0);
    maintaining 0 <= k <= n && sum(marks, k) == leaves(up, n, k);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) { unfoldSum(marks, k + 1); unfoldLeaves(up, n, k + 1); }
    return marks;
  }

  // No weight hangs from u before its first child.
  public normal_behavior
    requires k >= 1 && (\forall \bigint v; 0 < v < k; at(up, v) != u);
    ensures childSum(up, m, u, k) == 0;
  model public static pure boolean childless(\bigint up, \bigint m, \bigint u, \bigint k) {
    unfoldChildSum(up, m, u, 1);
    maintaining 1 <= j <= k && childSum(up, m, u, j) == 0;
    decreases k - j;
    for (\bigint j = 1; j < k; j = j + 1) unfoldChildSum(up, m, u, j + 1);
    return true;
  }

  // Node k adds its weight to the children of its parent, and of no other node.
  public normal_behavior
    requires k >= 1 && n >= 0;
    ensures (\forall \bigint u; 0 <= u < n;
        childSum(up, m, u, k + 1) == childSum(up, m, u, k) + (at(up, k) == u ? at(m, k) : 0));
  model public static pure boolean oneMoreChild(\bigint up, \bigint m, \bigint n, \bigint k) {
    maintaining 0 <= j <= n && (\forall \bigint u; 0 <= u < j;
        childSum(up, m, u, k + 1) == childSum(up, m, u, k) + (at(up, k) == u ? at(m, k) : 0));
    decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) unfoldChildSum(up, m, j, k + 1);
    return true;
  }

  // Moving weight to a node one level deeper keeps the sum and adds that weight to the cost.
  public normal_behavior
    requires 0 <= u < v < n && at(l, v) == at(l, u) + 1;
    ensures at(\result, u) == at(x, u) - weight && at(\result, v) == at(x, v) + weight;
    ensures (\forall \bigint k; k != u && k != v; at(\result, k) == at(x, k));
    ensures sum(\result, n) == sum(x, n) && cost(\result, l, n) == cost(x, l, n) + weight;
  model public static pure \bigint passDown(\bigint x, \bigint l, \bigint n, \bigint u, \bigint v, \bigint weight) {
    \bigint less = raise(x, n, u, -weight);
    costOfRaised(x, less, l, n, u, -weight);
    \bigint more = raise(less, n, v, weight);
    costOfRaised(less, more, l, n, v, weight);
    return more;
  }

  // What each node keeps when it hands its children their weights. All of it came from the root,
  // and each node's weight went down one edge to get there.
  public normal_behavior
    requires isTree(up, n) && areDepths(up, n, l);
    ensures (\forall \bigint u; 0 <= u < n; at(\result, u) == at(m, u) - childSum(up, m, u, n));
    ensures sum(\result, n) == at(m, 0) && cost(\result, l, n) == sum(m, n) - at(m, 0);
  model public static pure \bigint kept(\bigint up, \bigint n, \bigint l, \bigint m) {
    \bigint none = zeros(n, l);
    \bigint x = raise(none, n, 0, at(m, 0));
    costOfRaised(none, x, l, n, 0, at(m, 0));
    unfoldSum(m, 0); unfoldSum(m, 1);
    maintaining 0 <= j <= n && (\forall \bigint u; 0 <= u < j; childSum(up, m, u, 1) == 0);
    decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) unfoldChildSum(up, m, j, 1);
    maintaining 1 <= k <= n && sum(x, n) == at(m, 0) && cost(x, l, n) == sum(m, k) - at(m, 0);
    maintaining (\forall \bigint u; 0 <= u < n; at(x, u) == (u < k ? at(m, u) : 0) - childSum(up, m, u, k));
    decreases n - k;
    for (\bigint k = 1; k < n; k = k + 1) {
      x = passDown(x, l, n, at(up, k), k, at(m, k));
      oneMoreChild(up, m, n, k);
      unfoldSum(m, k + 1);
    }
    return x;
  }

  // If c lists the weights of an inner node's children by letter, it has their sum.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 <= u < n && !isLeaf(up, n, u);
    requires (\forall \bigint v; 0 < v < n && at(up, v) == u; at(c, at(edge, v)) == at(m, v));
    ensures childSum(up, m, u, n) == sum(c, d);
  model public static pure boolean childrenByLetter(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint m, \bigint u, \bigint c) {
    completeIsTree(up, edge, n, d);
    \bigint rest = c;
    unfoldChildSum(up, m, u, 1);
    maintaining 1 <= k <= n && childSum(up, m, u, k) + sum(rest, d) == sum(c, d);
    maintaining (\forall \bigint v; 0 < v < n && at(up, v) == u; at(rest, at(edge, v)) == (v < k ? 0 : at(m, v)));
    decreases n - k;
    for (\bigint k = 1; k < n; k = k + 1) {
      unfoldChildSum(up, m, u, k + 1);
      if (at(up, k) == u) {
        child(up, edge, n, d, u, at(edge, k));
        rest = raise(rest, d, at(edge, k), -at(m, k));
      }
    }
    unfoldSum(rest, 0);
    maintaining 0 <= a <= d && sum(rest, a) == 0;
    decreases d - a;
    for (\bigint a = 0; a < d; a = a + 1) { child(up, edge, n, d, u, a); unfoldSum(rest, a + 1); }
    return true;
  }

  // With weight 1 on every node, an inner node of a complete tree hands out d.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 <= u < n && (\forall \bigint v; 0 <= v < n + d; at(ones, v) == 1);
    ensures childSum(up, ones, u, n) == (isLeaf(up, n, u) ? 0 : d);
  model public static pure boolean childCount(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint ones, \bigint u) {
    completeIsTree(up, edge, n, d);
    sumBetween(ones, d, 1, 1);
    return isLeaf(up, n, u) ? childless(up, ones, u, n) : childrenByLetter(up, edge, n, d, ones, u, ones);
  }

  // The leaves and the inner nodes are all the nodes; if the inner nodes come first, that counts both.
  public normal_behavior
    requires 0 <= splits <= n && (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= splits));
    ensures innerNodes(up, n, n) == splits && leaves(up, n, n) == n - splits;
  model public static pure boolean innerNodesFirst(\bigint up, \bigint n, \bigint splits) {
    unfoldInnerNodes(up, n, 0); unfoldLeaves(up, n, 0);
    maintaining 0 <= k <= n && innerNodes(up, n, k) == (k < splits ? k : splits);
    maintaining leaves(up, n, k) == k - innerNodes(up, n, k);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) { unfoldInnerNodes(up, n, k + 1); unfoldLeaves(up, n, k + 1); }
    return true;
  }
  @*/
}
