package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static proofs.parsing.lemmas.TreeWalks.*;
model import static spec.Dictionaries.*;
model import static spec.Sequences.*;
model import static spec.Trees.*;
@*/

/**
 * The tree of all the beginnings of a dictionary's words. Node v spells the first depth[v] letters
 * of the word owner[v], and node leaf[i] spells word i.
 */
public final class DictionaryTrees {
  private DictionaryTrees() {}

  /*@
  // Every node spells the beginning of the word that owns it.
  public normal_behavior
    ensures \result == (\forall \bigint v; 0 <= v < n; 0 <= at(owner, v) < count
        && 0 <= at(depth, v) <= at(l, at(owner, v)) && spells(up, edge, v, at(words, at(owner, v)), at(depth, v)));
  model public static pure helper boolean areOwners(
      \bigint words, \bigint l, \bigint count, \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner) {
    ghost boolean holds = (\forall \bigint v; 0 <= v < n; 0 <= at(owner, v) < count
        && 0 <= at(depth, v) <= at(l, at(owner, v)) && spells(up, edge, v, at(words, at(owner, v)), at(depth, v)));
    return holds;
  }

  // Each of the first count words has a node.
  public normal_behavior
    ensures \result == (\forall \bigint i; 0 <= i < count;
        0 <= at(leaf, i) < n && spells(up, edge, at(leaf, i), at(words, i), at(l, i)));
  model public static pure helper boolean areWordNodes(
      \bigint words, \bigint l, \bigint count, \bigint up, \bigint edge, \bigint n, \bigint leaf) {
    ghost boolean holds = (\forall \bigint i; 0 <= i < count;
        0 <= at(leaf, i) < n && spells(up, edge, at(leaf, i), at(words, i), at(l, i)));
    return holds;
  }

  // What a node spells depends neither on later nodes nor on later letters.
  public normal_behavior
    requires isTree(up, n) && 0 <= v < n && length >= 0 && spells(up, edge, v, s, length) && startsWith(t, s, length);
    requires (\forall \bigint u; 0 < u < n; at(up2, u) == at(up, u) && at(edge2, u) == at(edge, u));
    ensures spells(up2, edge2, v, t, length);
  model public static pure boolean stillSpells(
      \bigint up, \bigint edge, \bigint n, \bigint v, \bigint s,
      \bigint length, \bigint up2, \bigint edge2, \bigint t) {
    \bigint u = v;
    maintaining 0 <= j <= length && 0 <= u < n && spells(up, edge, u, s, j);
    maintaining spells(up2, edge2, u, t, j) ==> spells(up2, edge2, v, t, length);
    decreases j;
    for (\bigint j = length; j > 0; j = j - 1) {
      unfoldSpells(up, edge, u, s, j); unfoldSpells(up2, edge2, u, t, j);
      u = at(up, u);
    }
    unfoldSpells(up, edge, u, s, 0); unfoldSpells(up2, edge2, u, t, 0);
    return true;
  }

  // So a new node disturbs no old one.
  public normal_behavior
    requires isTree(up, n) && (\forall \bigint u; 0 < u < n; at(up2, u) == at(up, u) && at(edge2, u) == at(edge, u));
    requires (\forall \bigint v; 0 <= v < n;
        at(depth, v) >= 0 && spells(up, edge, v, at(words, at(owner, v)), at(depth, v)));
    ensures (\forall \bigint v; 0 <= v < n; spells(up2, edge2, v, at(words, at(owner, v)), at(depth, v)));
  model public static pure boolean allStillSpell(
      \bigint words, \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner, \bigint up2, \bigint edge2) {
    maintaining 0 <= k <= n
        && (\forall \bigint v; 0 <= v < k; spells(up2, edge2, v, at(words, at(owner, v)), at(depth, v)));
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      stillSpells(up, edge, n, k, at(words, at(owner, k)), at(depth, k), up2, edge2, at(words, at(owner, k)));
    }
    return true;
  }

  // And no word that is already in the tree.
  public normal_behavior
    requires isTree(up, n) && (\forall \bigint u; 0 < u < n; at(up2, u) == at(up, u) && at(edge2, u) == at(edge, u));
    requires done >= 0 && (\forall \bigint i; 0 <= i < done;
        0 <= at(leaf, i) < n && at(l, i) >= 0 && spells(up, edge, at(leaf, i), at(words, i), at(l, i)));
    ensures (\forall \bigint i; 0 <= i < done; spells(up2, edge2, at(leaf, i), at(words, i), at(l, i)));
  model public static pure boolean wordsStay(
      \bigint words, \bigint l, \bigint done, \bigint up, \bigint edge,
      \bigint n, \bigint leaf, \bigint up2, \bigint edge2) {
    maintaining 0 <= k <= done
        && (\forall \bigint i; 0 <= i < k; spells(up2, edge2, at(leaf, i), at(words, i), at(l, i)));
    decreases done - k;
    for (\bigint k = 0; k < done; k = k + 1) {
      stillSpells(up, edge, n, at(leaf, k), at(words, k), at(l, k), up2, edge2, at(words, k));
    }
    return true;
  }

  // If u has no child by letter j of word i, node n can be that child.
  public normal_behavior
    requires isLabelledTree(up, edge, n) && areOwners(words, l, count, up, edge, n, depth, owner);
    requires 0 <= i < count && 0 <= j < at(l, i) && 0 <= u < n && spells(up, edge, u, at(words, i), j);
    requires (\forall \bigint v; 0 < v < n; at(up, v) != u || at(edge, v) != at(at(words, i), j));
    requires up2 == put(up, n, u) && edge2 == put(edge, n, at(at(words, i), j));
    requires depth2 == put(depth, n, j + 1) && owner2 == put(owner, n, i);
    ensures isLabelledTree(up2, edge2, n + 1) && areOwners(words, l, count, up2, edge2, n + 1, depth2, owner2);
    ensures spells(up2, edge2, n, at(words, i), j + 1);
  model public static pure boolean newNodeKeepsTrie(\bigint words, \bigint l, \bigint count, \bigint i, \bigint j,
      \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner, \bigint u,
      \bigint up2, \bigint edge2, \bigint depth2, \bigint owner2) {
    allStillSpell(words, up, edge, n, depth, owner, up2, edge2);
    stillSpells(up, edge, n, u, at(words, i), j, up2, edge2, at(words, i));
    unfoldSpells(up2, edge2, n, at(words, i), j + 1);
    return true;
  }

  // Adds the nodes that word i lacks.
  public normal_behavior
    requires 0 <= i < count && (\forall \bigint k; 0 <= k < count; at(l, k) >= 0) && isLabelledTree(up, edge, n);
    requires areOwners(words, l, count, up, edge, n, depth, owner) && areWordNodes(words, l, i, up, edge, n, leaf);
    ensures isLabelledTree(upOf(\result), edgeOf(\result), sizeOf(\result));
    ensures areOwners(
        words, l, count, upOf(\result), edgeOf(\result), sizeOf(\result), levelsOf(\result), ownersOf(\result));
    ensures areWordNodes(words, l, i + 1, upOf(\result), edgeOf(\result), sizeOf(\result), wordNodesOf(\result));
  model public static pure \bigint insert(\bigint words, \bigint l, \bigint count, \bigint i,
      \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner, \bigint leaf) {
    \bigint word = at(words, i), u = 0, up2 = up, edge2 = edge, n2 = n, depth2 = depth, owner2 = owner;
    unfoldSpells(up, edge, 0, word, 0);
    maintaining 0 <= j <= at(l, i) && n <= n2 && 0 <= u < n2 && spells(up2, edge2, u, word, j);
    maintaining (\forall \bigint v; 0 < v < n; at(up2, v) == at(up, v) && at(edge2, v) == at(edge, v));
    maintaining isLabelledTree(up2, edge2, n2) && areOwners(words, l, count, up2, edge2, n2, depth2, owner2);
    decreases at(l, i) - j;
    for (\bigint j = 0; j < at(l, i); j = j + 1) {
      \bigint c = findChild(up2, edge2, n2, u, at(word, j));
      if (c == n2) {
        \bigint up3 = put(up2, n2, u), edge3 = put(edge2, n2, at(word, j));
        \bigint depth3 = put(depth2, n2, j + 1), owner3 = put(owner2, n2, i);
        newNodeKeepsTrie(words, l, count, i, j, up2, edge2, n2, depth2, owner2, u, up3, edge3, depth3, owner3);
        up2 = up3; edge2 = edge3; depth2 = depth3; owner2 = owner3; n2 = n2 + 1;
      } else {
        unfoldSpells(up2, edge2, c, word, j + 1);
      }
      u = c;
    }
    wordsStay(words, l, i, up, edge, n, leaf, up2, edge2);
    \bigint leaf2 = put(leaf, i, u);
    assert areWordNodes(words, l, i + 1, up2, edge2, n2, leaf2);
    return trieOf(up2, edge2, n2, depth2, owner2, leaf2);
  }

  // The tree of all the words.
  public normal_behavior
    requires count >= 1 && (\forall \bigint i; 0 <= i < count; at(l, i) >= 0);
    ensures isLabelledTree(upOf(\result), edgeOf(\result), sizeOf(\result));
    ensures areOwners(
        words, l, count, upOf(\result), edgeOf(\result), sizeOf(\result), levelsOf(\result), ownersOf(\result));
    ensures areWordNodes(words, l, count, upOf(\result), edgeOf(\result), sizeOf(\result), wordNodesOf(\result));
  model public static pure \bigint trie(\bigint words, \bigint l, \bigint count) {
    \bigint up = 0, edge = 0, n = 1, depth = put(0, 0, 0), owner = depth, leaf = 0;
    unfoldSpells(up, edge, 0, at(words, 0), 0);
    maintaining 0 <= k <= count && isLabelledTree(up, edge, n) && areOwners(words, l, count, up, edge, n, depth, owner);
    maintaining areWordNodes(words, l, k, up, edge, n, leaf);
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) {
      \bigint t = insert(words, l, count, k, up, edge, n, depth, owner, leaf);
      up = upOf(t); edge = edgeOf(t); n = sizeOf(t); depth = levelsOf(t); owner = ownersOf(t); leaf = wordNodesOf(t);
    }
    return trieOf(up, edge, n, depth, owner, leaf);
  }
  @*/
}
