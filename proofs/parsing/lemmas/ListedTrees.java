package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Slices.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.DictionaryTrees.*;
model import static proofs.parsing.lemmas.TreeWalks.*;
model import static proofs.parsing.lemmas.TunstallOrder.*;
model import static spec.Codes.*;
model import static spec.Dictionaries.*;
model import static spec.FlatTables.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** Trees whose inner nodes come first, with a table of their children. */
public final class ListedTrees {
  private ListedTrees() {}

  /*@
  // Each node is in its parent's row of the table.
  public normal_behavior
    ensures \result == (0 <= at(up, v) < v && at(up, v) < inner && 0 <= at(edge, v) < d
        && at(table, cell(at(up, v), d, at(edge, v))) == v);
  model public static pure helper boolean isInTable(
      \bigint table, \bigint up, \bigint edge, \bigint d, \bigint inner, \bigint v) {
    return 0 <= at(up, v) && at(up, v) < v && at(up, v) < inner && 0 <= at(edge, v) && at(edge, v) < d
        && at(table, cell(at(up, v), d, at(edge, v))) == v;
  }

  // If every node is there, the nodes are a tree with no two alike, and only inner ones are parents.
  public normal_behavior
    requires n >= 1 && (\forall \bigint v; 0 < v < n; isInTable(table, up, edge, d, inner, v));
    ensures (\forall \bigint v; 0 < v < n; 0 <= at(up, v) < v && at(up, v) < inner);
    ensures (\forall \bigint v; 0 < v < n; 0 <= at(edge, v) < d);
    ensures (\forall \bigint u, v; 0 < u < v < n; at(up, u) != at(up, v) || at(edge, u) != at(edge, v));
  model public static pure boolean tableGivesTree(
      \bigint table, \bigint up, \bigint edge, \bigint n, \bigint d, \bigint inner) {
    maintaining 1 <= i <= n && (\forall \bigint v; 0 < v < i; 0 <= at(up, v) < v && at(up, v) < inner);
    maintaining (\forall \bigint v; 0 < v < i; 0 <= at(edge, v) < d);
    maintaining (\forall \bigint v; 0 < v < i; at(table, cell(at(up, v), d, at(edge, v))) == v : at(edge, v));
    decreases n - i;
    for (\bigint i = 1; i != n; i = i + 1) {
      assert isInTable(table, up, edge, d, inner, i);
    }
    return true;
  }

  // An inner node has every child, and so is no leaf.
  public normal_behavior
    requires d >= 1 && 0 <= u < inner && isChildTable(table, up, edge, n, d, inner);
    ensures !isLeaf(up, n, u) && (\forall \bigint a; 0 <= a < d; hasChild(up, edge, n, u, a));
  model public static pure boolean rowGivesChildren(
      \bigint table, \bigint up, \bigint edge, \bigint n, \bigint d, \bigint inner, \bigint u) {
    assert at(up, at(table, cell(u, d, 0))) == u;
    maintaining 0 <= i <= d && (\forall \bigint a; 0 <= a < i; hasChild(up, edge, n, u, a));
    decreases d - i;
    for (\bigint i = 0; i != d; i = i + 1) {
      assert at(up, at(table, cell(u, d, i))) == u && hasChild(up, edge, n, u, i);
    }
    return true;
  }

  // So has each of them.
  public normal_behavior
    requires d >= 1 && inner >= 0 && isChildTable(table, up, edge, n, d, inner);
    ensures (\forall \bigint u; 0 <= u < inner; !isLeaf(up, n, u));
    ensures (\forall \bigint u, a; 0 <= u < inner && 0 <= a < d; hasChild(up, edge, n, u, a));
  model public static pure boolean rowsGiveChildren(
      \bigint table, \bigint up, \bigint edge, \bigint n, \bigint d, \bigint inner) {
    maintaining 0 <= i <= inner && (\forall \bigint u; 0 <= u < i; !isLeaf(up, n, u));
    maintaining (\forall \bigint u, a; 0 <= u < i && 0 <= a < d; hasChild(up, edge, n, u, a));
    decreases inner - i;
    for (\bigint i = 0; i != inner; i = i + 1) rowGivesChildren(table, up, edge, n, d, inner, i);
    return true;
  }

  // Then the tree is complete, and its leaves are the nodes after the inner ones.
  public normal_behavior
    requires d >= 1 && 1 <= inner <= n && isChildTable(table, up, edge, n, d, inner);
    requires (\forall \bigint v; 0 < v < n; isInTable(table, up, edge, d, inner, v));
    ensures \result && isComplete(up, edge, n, d) && (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= inner));
  model public static pure boolean listedTreeIsComplete(
      \bigint table, \bigint up, \bigint edge, \bigint n, \bigint d, \bigint inner) {
    rowsGiveChildren(table, up, edge, n, d, inner); tableGivesTree(table, up, edge, n, d, inner);
    unfoldComplete(up, edge, n, d);
    return true;
  }

  // If word i is spelled by the node inner + i, the words are the leaves.
  public normal_behavior
    requires inner >= 0 && count >= 0 && n == inner + count
        && (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= inner));
    requires (\forall \bigint i; 0 <= i < count; spells(up, edge, inner + i, at(words, i), at(l, i)) : at(words, i));
    ensures areLeavesOf(words, l, count, up, edge, n, \result);
  model public static pure \bigint lastNodesAreLeaves(
      \bigint words, \bigint l, \bigint count, \bigint up, \bigint edge, \bigint n, \bigint inner) {
    \bigint leaf = 0;
    maintaining 0 <= k <= count && (\forall \bigint i; 0 <= i < k; at(leaf, i) == inner + i);
    maintaining (\forall \bigint v; inner <= v < inner + k; at(leaf, v - inner) == v : isLeaf(up, n, v));
    decreases count - k;
    for (\bigint k = 0; k != count; k = k + 1) leaf = put(leaf, k, inner + k);
    unfoldLeavesOf(words, l, count, up, edge, n, leaf);
    return leaf;
  }

  // So they are a valid dictionary.
  public normal_behavior
    requires isDictionary(words, l, count, d, longest) && isComplete(up, edge, n, d);
    requires inner >= 0 && count >= 0 && n == inner + count
        && (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= inner));
    requires (\forall \bigint i; 0 <= i < count; spells(up, edge, inner + i, at(words, i), at(l, i)) : at(words, i));
    ensures \result && isValidDictionary(words, l, count, d, longest);
  model public static pure boolean lastNodesAreValid(
      \bigint words, \bigint l, \bigint count, \bigint d, \bigint longest, \bigint up, \bigint edge, \bigint n,
      \bigint inner) {
    leavesAreValid(words, l, count, d, longest, up, edge, n, lastNodesAreLeaves(words, l, count, up, edge, n, inner));
    return true;
  }

  // The child of an inner node by a letter.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 <= u < n && !isLeaf(up, n, u) && 0 <= a < d;
    ensures 0 < \result < n && at(up, \result) == u && at(edge, \result) == a;
  model public static pure \bigint childByLetter(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint u, \bigint a) {
    unfoldComplete(up, edge, n, d);
    assert hasChild(up, edge, n, u, a);
    \bigint v = 1;
    maintaining 1 <= v < n && (\forall \bigint k; 0 < k < v; at(up, k) != u || at(edge, k) != a);
    decreases n - v;
    while (at(up, v) != u || at(edge, v) != a) v = v + 1;
    return v;
  }

  // Nodes with equally probable parents and one letter are equally probable.
  public normal_behavior
    requires sum(w, d) > 0 && 0 <= at(up, v) < v && 0 <= at(up2, twin) < twin && at(edge, v) == at(edge2, twin);
    requires reach(up, edge, w, d, at(up, v)) == reach(up2, edge2, w, d, at(up2, twin));
    ensures reach(up, edge, w, d, v) == reach(up2, edge2, w, d, twin);
  model public static pure boolean twinsAreEquallyProbable(
      \bigint up, \bigint edge, \bigint v, \bigint up2, \bigint edge2, \bigint twin, \bigint w, \bigint d) {
    unfoldReach(up, edge, w, d, v); unfoldReach(up2, edge2, w, d, twin);
    equalFactors(reach(up, edge, w, d, at(up, v)), at(w, at(edge, v)), reach(up2, edge2, w, d, at(up2, twin)), at(w,
        at(edge2, twin)));
    scalingKeepsOrder(sum(w, d), reach(up, edge, w, d, v), reach(up2, edge2, w, d, twin));
    return true;
  }

  // What a complete tree says of one node.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 < v < n;
    ensures 0 <= at(up, v) < v && 0 <= at(edge, v) < d && !isLeaf(up, n, at(up, v));
  model public static pure boolean nodeHasParent(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint v) {
    unfoldComplete(up, edge, n, d);
    return true;
  }

  // No two nodes hang from one parent by one letter.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 < u < v < n;
    ensures at(up, u) != at(up, v) || at(edge, u) != at(edge, v);
  model public static pure boolean siblingsDiffer(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint u, \bigint v) {
    unfoldComplete(up, edge, n, d);
    return true;
  }

  // Both trees are complete, with the same first `inner` nodes and no other inner ones.
  public normal_behavior
    ensures \result == (isComplete(up, edge, n, d) && isComplete(up2, edge2, n, d) && 1 <= inner < n
        && (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= inner))
        && (\forall \bigint v; 0 <= v < n; isLeaf(up2, n, v) == (v >= inner))
        && (\forall \bigint v; 0 < v < inner; at(up2, v) == at(up, v))
        && (\forall \bigint v; 0 < v < inner; at(edge2, v) == at(edge, v)));
  model public static pure helper boolean shareInnerNodes(
      \bigint up, \bigint edge, \bigint up2, \bigint edge2, \bigint n, \bigint d, \bigint inner) {
    ghost boolean holds = isComplete(up, edge, n, d) && isComplete(up2, edge2, n, d) && 1 <= inner && inner < n
        && (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= inner))
        && (\forall \bigint v; 0 <= v < n; isLeaf(up2, n, v) == (v >= inner))
        && (\forall \bigint v; 0 < v < inner; at(up2, v) == at(up, v))
        && (\forall \bigint v; 0 < v < inner; at(edge2, v) == at(edge, v));
    return holds;
  }

  // Then a leaf of the second tree is as probable as some leaf of the first.
  public normal_behavior
    requires shareInnerNodes(up, edge, up2, edge2, n, d, inner) && sum(w, d) > 0 && inner <= v < n;
    requires (\forall \bigint u; 0 <= u < inner; reach(up2, edge2, w, d, u) == reach(up, edge, w, d, u));
    ensures inner <= \result < n && reach(up2, edge2, w, d, v) == reach(up, edge, w, d, \result);
  model public static pure \bigint twinOfLeaf(
      \bigint up, \bigint edge, \bigint up2, \bigint edge2, \bigint n, \bigint w, \bigint d, \bigint inner, \bigint v) {
    nodeHasParent(up2, edge2, n, d, v);
    \bigint twin = childByLetter(up, edge, n, d, at(up2, v), at(edge2, v));
    nodeHasParent(up, edge, n, d, twin);
    if (twin < inner) siblingsDiffer(up2, edge2, n, d, twin, v);
    twinsAreEquallyProbable(up, edge, twin, up2, edge2, v, w, d);
    return twin;
  }

  // So if the first is Tunstall's, the second is too.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, inner) && sum(w, d) > 0;
    requires isComplete(up2, edge2, n, d) && (\forall \bigint v; 0 <= v < n; isLeaf(up2, n, v) == (v >= inner));
    requires (\forall \bigint v; 0 < v < inner; at(up2, v) == at(up, v))
        && (\forall \bigint v; 0 < v < inner; at(edge2, v) == at(edge, v));
    ensures \result && isTunstall(up2, edge2, n, w, d, inner);
  model public static pure boolean renumberedIsTunstall(
      \bigint up, \bigint edge, \bigint up2, \bigint edge2, \bigint n, \bigint w, \bigint d, \bigint inner) {
    unfoldTunstall(up, edge, n, w, d, inner); completeIsTree(up, edge, n, d);
    sameReach(up, edge, w, up2, edge2, w, inner, d);
    maintaining inner <= i <= n;
    maintaining (\forall \bigint k, v; 0 <= k < inner
        && inner <= v < i; reach(up2, edge2, w, d, v) <= reach(up2, edge2, w, d, k));
    decreases n - i;
    for (\bigint i = inner; i != n; i = i + 1) twinOfLeaf(up, edge, up2, edge2, n, w, d, inner, i);
    unfoldTunstall(up2, edge2, n, w, d, inner);
    return true;
  }

  // Every copy of a slice is spelled by the same node, and is made of the text's letters.
  public normal_behavior
    requires isTree(up, n) && 0 <= v < n && 0 <= from && 0 <= length && from + length <= size
        && isMessage(text, size, d);
    requires spells(up, edge, v, sliceOf(text, from, length), length) && isSlice(word, text, from, length);
    ensures spells(up, edge, v, word, length) && isMessage(word, length, d);
  model public static pure boolean sliceIsSpelled(
      \bigint up, \bigint edge, \bigint n, \bigint v, \bigint word, \bigint text, \bigint size, \bigint from,
      \bigint length, \bigint d) {
    stillSpells(up, edge, n, v, sliceOf(text, from, length), length, up, edge, word);
    return true;
  }

  // A sequence that no word starts.
  public normal_behavior
    requires isMessage(s, longest, d) && (\forall \bigint i; 0 <= i < count; !startsWith(s, at(words, i), at(l, i)));
    ensures !startsEverySequence(words, l, count, d, longest);
  model public static pure boolean gapIsNotCovered(
      \bigint words, \bigint l, \bigint count, \bigint d, \bigint longest, \bigint s) {
    unfoldStartsEverySequence(words, l, count, d, longest);
    return true;
  }
  @*/
}
