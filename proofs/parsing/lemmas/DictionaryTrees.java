package proofs.parsing.lemmas;

/*@
model import static proofs.parsing.lemmas.TreeWalks.*;
model import static spec.Codes.*;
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

  // Adds the nodes that word i lacks. Returns (up, edge, n, depth, owner) and the word's node.
  public normal_behavior
    requires 0 <= i < count && at(l, i) >= 0;
    requires isTree(up, n) && at(depth, 0) == 0
        && (\forall \bigint v; 0 <= v < n; 0 <= at(owner, v) < count && 0 <= at(depth, v) <= at(l, at(owner, v)))
        && (\forall \bigint a, b; 0 < a < b < n; at(up, a) != at(up, b) || at(edge, a) != at(edge, b));
    requires (\forall \bigint v; 0 <= v < n; spells(up, edge, v, at(words, at(owner, v)), at(depth, v)));
    ensures n <= at(\result, 2) && 0 <= at(\result, 5) < at(\result, 2) && isTree(at(\result, 0), at(\result, 2));
    ensures (\forall \bigint v; 0 < v < n; at(at(\result, 0), v) == at(up, v) && at(at(\result, 1), v) == at(edge, v));
    ensures (\forall \bigint a, b; 0 < a < b < at(\result, 2);
        at(at(\result, 0), a) != at(at(\result, 0), b) || at(at(\result, 1), a) != at(at(\result, 1), b));
    ensures at(at(\result, 3), 0) == 0 && (\forall \bigint v; 0 <= v < at(\result, 2);
        0 <= at(at(\result, 4), v) < count && 0 <= at(at(\result, 3), v) <= at(l, at(at(\result, 4), v))
        && spells(at(\result, 0), at(\result, 1), v, at(words, at(at(\result, 4), v)), at(at(\result, 3), v)));
    ensures spells(at(\result, 0), at(\result, 1), at(\result, 5), at(words, i), at(l, i));
  model public static pure \bigint insert(\bigint words, \bigint l, \bigint count, \bigint i,
      \bigint up, \bigint edge, \bigint n, \bigint depth, \bigint owner) {
    \bigint word = at(words, i), u = 0, up2 = up, edge2 = edge, n2 = n, depth2 = depth, owner2 = owner;
    unfoldSpells(up, edge, 0, word, 0);
    maintaining 0 <= j <= at(l, i) && n <= n2 && 0 <= u < n2 && spells(up2, edge2, u, word, j);
    maintaining (\forall \bigint v; 0 < v < n; at(up2, v) == at(up, v) && at(edge2, v) == at(edge, v));
    maintaining isTree(up2, n2) && at(depth2, 0) == 0
        && (\forall \bigint v; 0 <= v < n2; 0 <= at(owner2, v) < count && 0 <= at(depth2, v) <= at(l, at(owner2, v)))
        && (\forall \bigint a, b; 0 < a < b < n2; at(up2, a) != at(up2, b) || at(edge2, a) != at(edge2, b));
    maintaining (\forall \bigint v; 0 <= v < n2; spells(up2, edge2, v, at(words, at(owner2, v)), at(depth2, v)));
    decreases at(l, i) - j;
    for (\bigint j = 0; j < at(l, i); j = j + 1) {
      \bigint c = findChild(up2, edge2, n2, u, at(word, j));
      if (c == n2) {
        \bigint up3 = put(up2, c, u), edge3 = put(edge2, c, at(word, j));
        allStillSpell(words, up2, edge2, n2, depth2, owner2, up3, edge3);
        stillSpells(up2, edge2, n2, u, word, j, up3, edge3, word);
        up2 = up3; edge2 = edge3; depth2 = put(depth2, c, j + 1); owner2 = put(owner2, c, i); n2 = n2 + 1;
      }
      unfoldSpells(up2, edge2, c, word, j + 1);
      u = c;
    }
    return put(put(put(put(put(put(0, 0, up2), 1, edge2), 2, n2), 3, depth2), 4, owner2), 5, u);
  }

  // The tree of all the words, as (up, edge, n, depth, owner, leaf).
  public normal_behavior
    requires count >= 1 && (\forall \bigint i; 0 <= i < count; at(l, i) >= 0);
    ensures isTree(at(\result, 0), at(\result, 2)) && (\forall \bigint a, b; 0 < a < b < at(\result, 2);
        at(at(\result, 0), a) != at(at(\result, 0), b) || at(at(\result, 1), a) != at(at(\result, 1), b));
    ensures (\forall \bigint v; 0 <= v < at(\result, 2);
        0 <= at(at(\result, 4), v) < count && 0 <= at(at(\result, 3), v) <= at(l, at(at(\result, 4), v))
        && spells(at(\result, 0), at(\result, 1), v, at(words, at(at(\result, 4), v)), at(at(\result, 3), v)));
    ensures (\forall \bigint i; 0 <= i < count; 0 <= at(at(\result, 5), i) < at(\result, 2)
        && spells(at(\result, 0), at(\result, 1), at(at(\result, 5), i), at(words, i), at(l, i)));
  model public static pure \bigint trie(\bigint words, \bigint l, \bigint count) {
    \bigint up = 0, edge = 0, n = 1, depth = put(0, 0, 0), owner = depth, leaf = 0;
    unfoldSpells(up, edge, 0, at(words, 0), 0);
    maintaining isTree(up, n) && at(depth, 0) == 0
        && (\forall \bigint v; 0 <= v < n; 0 <= at(owner, v) < count && 0 <= at(depth, v) <= at(l, at(owner, v)))
        && (\forall \bigint a, b; 0 < a < b < n; at(up, a) != at(up, b) || at(edge, a) != at(edge, b));
    maintaining (\forall \bigint v; 0 <= v < n; spells(up, edge, v, at(words, at(owner, v)), at(depth, v)));
    maintaining 0 <= k <= count && (\forall \bigint i; 0 <= i < k;
        0 <= at(leaf, i) < n && spells(up, edge, at(leaf, i), at(words, i), at(l, i)));
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) {
      \bigint t = insert(words, l, count, k, up, edge, n, depth, owner);
      wordsStay(words, l, k, up, edge, n, leaf, at(t, 0), at(t, 1));
      up = at(t, 0); edge = at(t, 1); n = at(t, 2); depth = at(t, 3); owner = at(t, 4); leaf = put(leaf, k, at(t, 5));
    }
    return put(put(put(put(put(put(0, 0, up), 1, edge), 2, n), 3, depth), 4, owner), 5, leaf);
  }
  @*/
}
