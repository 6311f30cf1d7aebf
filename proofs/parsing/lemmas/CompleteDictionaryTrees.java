package proofs.parsing.lemmas;

/*@
model import static proofs.parsing.lemmas.DictionaryTrees.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static proofs.parsing.lemmas.TreeWalks.*;
model import static spec.Codes.*;
model import static spec.Dictionaries.*;
model import static spec.Sequences.*;
model import static spec.Trees.*;
@*/

/**
 * The tree that {@code DictionaryTrees.trie} makes of a valid dictionary is complete, with the
 * words at its leaves.
 */
public final class CompleteDictionaryTrees {
  private CompleteDictionaryTrees() {}

  /*@
  // The number of a word that starts s.
  public normal_behavior
    requires startsEverySequence(words, l, count, d, longest) && isMessage(s, longest, d);
    ensures 0 <= \result < count && startsWith(s, at(words, \result), at(l, \result));
  model public static pure \bigint firstWord(
      \bigint words, \bigint l, \bigint count, \bigint d, \bigint longest, \bigint s) {
    unfoldStartsEverySequence(words, l, count, d, longest);
    \bigint k = 0;
    maintaining k >= 0 && (\forall \bigint i; 0 <= i < k; !startsWith(s, at(words, i), at(l, i)));
    decreases count - k;
    while (k < count && !startsWith(s, at(words, k), at(l, k))) k = k + 1;
    return k;
  }

  // An inner node spells the beginning of a longer word. The result is a child, whose owner is that word.
  public normal_behavior
    requires areOwners(words, l, count, up, edge, n, depth, owner);
    requires !isLeaf(up, n, u);
    ensures 0 <= at(owner, \result) < count && 0 < at(depth, \result) <= at(l, at(owner, \result));
    ensures spells(up, edge, u, at(words, at(owner, \result)), at(depth, \result) - 1);
  model public static pure \bigint childInLongerWord(
      \bigint words, \bigint l, \bigint count, \bigint up, \bigint edge,
      \bigint n, \bigint depth, \bigint owner, \bigint u) {
    \bigint c = 1;
    maintaining 1 <= c && (\forall \bigint v; 0 < v < c; at(up, v) != u);
    decreases n - c;
    while (c < n && at(up, c) != u) c = c + 1;
    unfoldSpells(up, edge, c, at(words, at(owner, c)), at(depth, c));
    return c;
  }

  // The first letters of word j, short of its end, then the letter a, begin a word that is longer than those letters.
  public normal_behavior
    requires isDictionary(words, l, count, d, longest) && noWordStartsAnother(words, l, count);
    requires startsEverySequence(words, l, count, d, longest) && 0 <= j < count && 0 <= level < at(l, j) && 0 <= a < d;
    ensures 0 <= \result < count && level < at(l, \result) && at(at(words, \result), level) == a;
    ensures startsWith(at(words, \result), at(words, j), level);
  model public static pure \bigint wordThrough(
      \bigint words, \bigint l, \bigint count, \bigint d, \bigint longest, \bigint j, \bigint level, \bigint a) {
    \bigint s = padded(put(at(words, j), level, a), level + 1, longest, d);
    \bigint i = firstWord(words, l, count, d, longest, s);
    assert at(l, i) <= level ==> startsWith(at(words, j), at(words, i), at(l, i));
    assert at(s, level) == a;
    return i;
  }

  // A node has a child by the next letter of any word that its own begins.
  public normal_behavior
    requires isLabelledTree(up, edge, n);
    requires 0 <= u < n && 0 <= v < n && 0 <= level < length && startsWith(t, s, level);
    requires spells(up, edge, u, s, level) && spells(up, edge, v, t, length);
    ensures hasChild(up, edge, n, u, at(t, level));
  model public static pure boolean childOnTheWay(
      \bigint up, \bigint edge, \bigint n, \bigint u, \bigint s, \bigint level, \bigint v, \bigint t, \bigint length) {
    \bigint c = ancestor(up, edge, n, v, t, length, level + 1);
    unfoldSpells(up, edge, c, t, level + 1);
    return oneNode(up, edge, n, at(up, c), t, u, s, level);
  }

  // So an inner node has a child by every letter.
  public normal_behavior
    requires isDictionary(words, l, count, d, longest) && noWordStartsAnother(words, l, count);
    requires startsEverySequence(words, l, count, d, longest) && 0 <= j < count && 0 <= level < at(l, j);
    requires isLabelledTree(up, edge, n);
    requires areWordNodes(words, l, count, up, edge, n, leaf);
    requires 0 <= u < n && spells(up, edge, u, at(words, j), level);
    ensures (\forall \bigint a; 0 <= a < d; hasChild(up, edge, n, u, a));
  model public static pure boolean allChildren(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest,
      \bigint up, \bigint edge, \bigint n, \bigint leaf, \bigint u, \bigint j, \bigint level) {
    maintaining 0 <= b <= d && (\forall \bigint a; 0 <= a < b; hasChild(up, edge, n, u, a));
    decreases d - b;
    for (\bigint b = 0; b < d; b = b + 1) {
      \bigint k = wordThrough(words, l, count, d, longest, j, level, b);
      childOnTheWay(up, edge, n, u, at(words, j), level, at(leaf, k), at(words, k), at(l, k));
    }
    return true;
  }

  // Each edge carries a letter of some word.
  public normal_behavior
    requires isDictionary(words, l, count, d, longest) && n >= 1;
    requires areOwners(words, l, count, up, edge, n, depth, owner);
    ensures (\forall \bigint v; 0 < v < n; 0 <= at(edge, v) < d);
  model public static pure boolean edgesAreLetters(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest,
      \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner) {
    maintaining 1 <= k <= n && (\forall \bigint v; 0 < v < k; 0 <= at(edge, v) < d);
    decreases n - k;
    for (\bigint k = 1; k < n; k = k + 1) unfoldSpells(up, edge, k, at(words, at(owner, k)), at(depth, k));
    return true;
  }

  // The tree is complete.
  public normal_behavior
    requires isDictionary(words, l, count, d, longest) && noWordStartsAnother(words, l, count);
    requires startsEverySequence(words, l, count, d, longest);
    requires isLabelledTree(up, edge, n);
    requires areOwners(words, l, count, up, edge, n, depth, owner);
    requires areWordNodes(words, l, count, up, edge, n, leaf);
    ensures isComplete(up, edge, n, d);
  model public static pure boolean trieIsComplete(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest,
      \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner, \bigint leaf) {
    edgesAreLetters(words, l, count, d, longest, up, edge, n, depth, owner);
    maintaining 0 <= k <= n;
    maintaining (\forall \bigint u, a; 0 <= u < k && 0 <= a < d; isLeaf(up, n, u) || hasChild(up, edge, n, u, a));
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      if (!isLeaf(up, n, k)) {
        \bigint c = childInLongerWord(words, l, count, up, edge, n, depth, owner, k);
        allChildren(words, l, count, d, longest, up, edge, n, leaf, k, at(owner, c), at(depth, c) - 1);
      }
    }
    unfoldComplete(up, edge, n, d);
    return true;
  }

  // A word's node is a leaf, or the word would start a longer one.
  public normal_behavior
    requires noWordStartsAnother(words, l, count) && 0 <= i < count && at(l, i) >= 0;
    requires areOwners(words, l, count, up, edge, n, depth, owner);
    requires spells(up, edge, u, at(words, i), at(l, i));
    ensures isLeaf(up, n, u);
  model public static pure boolean wordIsLeaf(\bigint words, \bigint l, \bigint count,
      \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner, \bigint i, \bigint u) {
    maintaining c >= 1 && (\forall \bigint v; 0 < v < c && v < n; at(up, v) != u);
    decreases n - c;
    for (\bigint c = 1; c < n; c = c + 1) {
      unfoldSpells(up, edge, c, at(words, at(owner, c)), at(depth, c));
      if (at(up, c) == u) oneWord(up, edge, u, at(words, at(owner, c)), at(depth, c) - 1, at(words, i), at(l, i));
    }
    return true;
  }

  // Different words have different nodes.
  public normal_behavior
    requires noWordStartsAnother(words, l, count) && count >= 0;
    requires (\forall \bigint i; 0 <= i < count;
        at(l, i) >= 0 && spells(up, edge, at(leaf, i), at(words, i), at(l, i)));
    ensures (\forall \bigint i, j; 0 <= i < j < count; at(leaf, i) != at(leaf, j));
  model public static pure boolean nodesDiffer(
      \bigint words, \bigint l, \bigint count, \bigint up, \bigint edge, \bigint leaf) {
    maintaining 0 <= k <= count && (\forall \bigint i, j; 0 <= i < j < k; at(leaf, i) != at(leaf, j));
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) {
      maintaining 0 <= j <= k && (\forall \bigint i; 0 <= i < j; at(leaf, i) != at(leaf, k));
      decreases k - j;
      for (\bigint j = 0; j < k; j = j + 1) {
        if (at(leaf, k) == at(leaf, j)) oneWord(up, edge, at(leaf, j), at(words, k), at(l, k), at(words, j), at(l, j));
      }
    }
    return true;
  }

  // A leaf spells the beginning of its owner, and so all of it.
  public normal_behavior
    requires isLabelledTree(up, edge, n);
    requires areOwners(words, l, count, up, edge, n, depth, owner);
    requires areWordNodes(words, l, count, up, edge, n, leaf);
    ensures (\forall \bigint v; 0 <= v < n && isLeaf(up, n, v);
        0 <= at(owner, v) < count && at(leaf, at(owner, v)) == v);
  model public static pure boolean leavesAreWords(\bigint words, \bigint l, \bigint count,
      \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner, \bigint leaf) {
    maintaining 0 <= k <= n && (\forall \bigint v; 0 <= v < k && isLeaf(up, n, v); at(leaf, at(owner, v)) == v);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      \bigint j = at(owner, k);
      if (isLeaf(up, n, k)) {
        leafEndsWord(up, edge, n, k, at(words, j), at(depth, k), at(leaf, j), at(words, j), at(l, j));
      }
    }
    return true;
  }

  // The words are the leaves.
  public normal_behavior
    requires noWordStartsAnother(words, l, count) && count >= 0 && (\forall \bigint i; 0 <= i < count; at(l, i) >= 0);
    requires isLabelledTree(up, edge, n);
    requires areOwners(words, l, count, up, edge, n, depth, owner);
    requires areWordNodes(words, l, count, up, edge, n, leaf);
    ensures areLeavesOf(words, l, count, up, edge, n, leaf);
  model public static pure boolean wordsAreLeaves(\bigint words, \bigint l, \bigint count,
      \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner, \bigint leaf) {
    maintaining 0 <= k <= count && (\forall \bigint i; 0 <= i < k; isLeaf(up, n, at(leaf, i)));
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) wordIsLeaf(words, l, count, up, edge, n, depth, owner, k, at(leaf, k));
    nodesDiffer(words, l, count, up, edge, leaf);
    leavesAreWords(words, l, count, up, edge, n, depth, owner, leaf);
    unfoldLeavesOf(words, l, count, up, edge, n, leaf);
    assert (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) ==> (\exists \bigint i; 0 <= i < count; at(leaf, i) == v));
    return true;
  }

  // So a valid dictionary has a tree.
  public normal_behavior
    requires isValidDictionary(words, l, count, d, longest);
    ensures count >= 1 && isComplete(upOf(\result), edgeOf(\result), sizeOf(\result), d);
    ensures areLeavesOf(words, l, count, upOf(\result), edgeOf(\result), sizeOf(\result), wordNodesOf(\result));
  model public static pure \bigint completeTrie(\bigint words, \bigint l, \bigint count, \bigint d, \bigint longest) {
    firstWord(words, l, count, d, longest, padded(0, 0, longest, d));
    \bigint t = trie(words, l, count), up = upOf(t), edge = edgeOf(t), n = sizeOf(t);
    trieIsComplete(words, l, count, d, longest, up, edge, n, levelsOf(t), ownersOf(t), wordNodesOf(t));
    wordsAreLeaves(words, l, count, up, edge, n, levelsOf(t), ownersOf(t), wordNodesOf(t));
    return t;
  }
  @*/
}
