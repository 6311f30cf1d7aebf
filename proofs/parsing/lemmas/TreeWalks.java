package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.TreeSums.*;
model import static spec.Codes.*;
model import static spec.Dictionaries.*;
model import static spec.Sequences.*;
model import static spec.Trees.*;
@*/

/** Walks up and down a tree, and why the leaves of a complete tree are a valid dictionary. */
public final class TreeWalks {
  private TreeWalks() {}

  /*@
  // A tree in which siblings have different letters.
  public normal_behavior
    ensures \result == (isTree(up, n)
        && (\forall \bigint u, v; 0 < u < v < n; at(up, u) != at(up, v) || at(edge, u) != at(edge, v)));
  model public static pure helper boolean isLabelledTree(\bigint up, \bigint edge, \bigint n) {
    ghost boolean holds = isTree(up, n)
        && (\forall \bigint u, v; 0 < u < v < n; at(up, u) != at(up, v) || at(edge, u) != at(edge, v));
    return holds;
  }

  // The node on the way to v that spells the first letters of its word.
  public normal_behavior
    requires isTree(up, n) && 0 <= v < n && 0 <= level <= length && spells(up, edge, v, s, length);
    ensures 0 <= \result < n && spells(up, edge, \result, s, level);
    ensures level == length ? \result == v : !isLeaf(up, n, \result);
  model public static pure \bigint ancestor(
      \bigint up, \bigint edge, \bigint n, \bigint v, \bigint s, \bigint length, \bigint level) {
    \bigint u = v;
    maintaining level <= j <= length && 0 <= u < n && spells(up, edge, u, s, j);
    maintaining j == length ? u == v : !isLeaf(up, n, u);
    decreases j;
    for (\bigint j = length; j > level; j = j - 1) { unfoldSpells(up, edge, u, s, j); u = at(up, u); }
    return u;
  }

  // Where siblings have different letters, one word belongs to one node.
  public normal_behavior
    requires isLabelledTree(up, edge, n);
    requires 0 <= u < n && 0 <= v < n && length >= 0 && startsWith(s, t, length);
    requires spells(up, edge, u, s, length) && spells(up, edge, v, t, length);
    ensures u == v;
  model public static pure boolean oneNode(
      \bigint up, \bigint edge, \bigint n, \bigint u, \bigint s, \bigint v, \bigint t, \bigint length) {
    \bigint p = u, q = v;
    maintaining 0 <= j <= length && 0 <= p < n && 0 <= q < n && (p == q ==> u == v);
    maintaining spells(up, edge, p, s, j) && spells(up, edge, q, t, j);
    decreases j;
    for (\bigint j = length; j > 0; j = j - 1) {
      unfoldSpells(up, edge, p, s, j); unfoldSpells(up, edge, q, t, j);
      p = at(up, p); q = at(up, q);
    }
    unfoldSpells(up, edge, p, s, 0); unfoldSpells(up, edge, q, t, 0);
    return true;
  }

  // One node has one word.
  public normal_behavior
    requires length >= 0 && other >= 0 && spells(up, edge, v, s, length) && spells(up, edge, v, t, other);
    ensures length == other && startsWith(s, t, length);
  model public static pure boolean oneWord(
      \bigint up, \bigint edge, \bigint v, \bigint s, \bigint length, \bigint t, \bigint other) {
    \bigint u = v, j = length, k = other;
    maintaining j >= 0 && k >= 0 && j - k == length - other && spells(up, edge, u, s, j) && spells(up, edge, u, t, k);
    maintaining length == other ==> (\forall \bigint i; j <= i < length; at(s, i) == at(t, i));
    decreases j;
    while (j > 0 && k > 0) {
      unfoldSpells(up, edge, u, s, j); unfoldSpells(up, edge, u, t, k);
      u = at(up, u); j = j - 1; k = k - 1;
    }
    unfoldSpells(up, edge, u, s, j); unfoldSpells(up, edge, u, t, k);
    return true;
  }

  // A leaf's word starts no other node's.
  public normal_behavior
    requires isLabelledTree(up, edge, n);
    requires 0 <= u < n && 0 <= v < n && isLeaf(up, n, u) && length >= 0;
    requires spells(up, edge, u, s, length) && spells(up, edge, v, t, other);
    ensures length <= other && startsWith(t, s, length) ==> u == v;
  model public static pure boolean leafEndsWord(
      \bigint up, \bigint edge, \bigint n, \bigint u, \bigint s, \bigint length, \bigint v, \bigint t, \bigint other) {
    if (length <= other && startsWith(t, s, length)) {
      oneNode(up, edge, n, ancestor(up, edge, n, v, t, other, length), t, u, s, length);
    }
    return true;
  }

  // Siblings in a complete tree have different letters.
  public normal_behavior
    requires isComplete(up, edge, n, d);
    ensures isLabelledTree(up, edge, n);
  model public static pure boolean completeIsLabelled(\bigint up, \bigint edge, \bigint n, \bigint d) {
    unfoldComplete(up, edge, n, d);
    return true;
  }

  // So no leaf's word starts another's.
  public normal_behavior
    requires isDictionary(words, l, count, d, longest) && isComplete(up, edge, n, d);
    requires areLeavesOf(words, l, count, up, edge, n, leaf) && 0 <= i < count;
    ensures (\forall \bigint j; 0 <= j < count && i != j;
        at(l, i) > at(l, j) || !startsWith(at(words, j), at(words, i), at(l, i)));
  model public static pure boolean startsNoOther(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest,
      \bigint up, \bigint edge, \bigint n, \bigint leaf, \bigint i) {
    completeIsLabelled(up, edge, n, d);
    unfoldLeavesOf(words, l, count, up, edge, n, leaf);
    maintaining 0 <= k <= count && (\forall \bigint j; 0 <= j < k && i != j;
        at(l, i) > at(l, j) || !startsWith(at(words, j), at(words, i), at(l, i)));
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) {
      leafEndsWord(up, edge, n, at(leaf, i), at(words, i), at(l, i), at(leaf, k), at(words, k), at(l, k));
    }
    return true;
  }

  // The first letters of s, and after them the letter 0 up to the given length.
  public normal_behavior
    requires d >= 1 && length >= 0 && isMessage(s, first, d);
    ensures isMessage(\result, length, d) && (\forall \bigint j; 0 <= j < first; at(\result, j) == at(s, j));
  model public static pure \bigint padded(\bigint s, \bigint first, \bigint length, \bigint d) {
    \bigint t = s;
    maintaining k >= first && (\forall \bigint j; 0 <= j < k; at(t, j) == (j < first ? at(s, j) : 0));
    decreases length + first - k;
    for (\bigint k = first; k < length; k = k + 1) t = put(t, k, 0);
    return t;
  }

  // Following n letters from the root of a complete tree meets a leaf.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isMessage(s, n, d);
    ensures 0 <= \result < n && isLeaf(up, n, \result);
    ensures depthOf(up, \result) >= 0 && spells(up, edge, \result, s, depthOf(up, \result));
  model public static pure \bigint descend(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint s) {
    completeIsTree(up, edge, n, d);
    \bigint v = 0, j = 0;
    unfoldSpells(up, edge, 0, s, 0); unfoldDepthOf(up, 0);
    maintaining 0 <= j <= v < n && j == depthOf(up, v) && spells(up, edge, v, s, j);
    decreases n - v;
    while (!isLeaf(up, n, v)) {
      v = child(up, edge, n, d, v, at(s, j));
      j = j + 1;
      unfoldSpells(up, edge, v, s, j); unfoldDepthOf(up, v);
    }
    return v;
  }

  // The number of the word at a leaf.
  public normal_behavior
    requires areLeavesOf(words, l, count, up, edge, n, leaf) && 0 <= v < n && isLeaf(up, n, v);
    ensures 0 <= \result < count && at(leaf, \result) == v && spells(up, edge, v, at(words, \result), at(l, \result));
  model public static pure \bigint wordAt(
      \bigint words, \bigint l, \bigint count, \bigint up, \bigint edge, \bigint n, \bigint leaf, \bigint v) {
    unfoldLeavesOf(words, l, count, up, edge, n, leaf);
    \bigint k = 0;
    maintaining k >= 0 && (\forall \bigint i; 0 <= i < k; at(leaf, i) != v);
    decreases count - k;
    while (k < count && at(leaf, k) != v) k = k + 1;
    return k;
  }

  // So some word starts s.
  public normal_behavior
    requires isDictionary(words, l, count, d, longest) && isComplete(up, edge, n, d);
    requires areLeavesOf(words, l, count, up, edge, n, leaf) && isMessage(s, longest, d);
    ensures \result && (\exists \bigint i; 0 <= i < count; startsWith(s, at(words, i), at(l, i)));
  model public static pure boolean someWordStarts(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest,
      \bigint up, \bigint edge, \bigint n, \bigint leaf, \bigint s) {
    completeIsTree(up, edge, n, d);
    \bigint t = padded(s, longest, n, d), end = descend(up, edge, n, d, t);
    \bigint k = wordAt(words, l, count, up, edge, n, leaf, end);
    oneWord(up, edge, end, t, depthOf(up, end), at(words, k), at(l, k));
    assert startsWith(s, at(words, k), at(l, k));
    return true;
  }

  // The leaves of a complete tree are a valid dictionary.
  public normal_behavior
    requires isDictionary(words, l, count, d, longest);
    requires isComplete(up, edge, n, d) && areLeavesOf(words, l, count, up, edge, n, leaf);
    ensures noWordStartsAnother(words, l, count) && startsEverySequence(words, l, count, d, longest);
  model public static pure boolean leavesAreValid(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest,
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
  @*/
}
