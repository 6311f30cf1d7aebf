package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static proofs.parsing.lemmas.TreeWalks.*;
model import static spec.Dictionaries.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * The mean word length is the same from a tree's weights, from its probabilities and from its list
 * of words.
 */
public final class WordMeans {
  private WordMeans() {}

  /*@
  // A list of depths agrees with the function.
  public normal_behavior
    requires isTree(up, n) && areDepths(up, n, l);
    ensures (\forall \bigint v; 0 <= v < n; at(l, v) == depthOf(up, v) : depthOf(up, v));
  model public static pure boolean depthsAgree(\bigint up, \bigint n, \bigint l) {
    unfoldDepthOf(up, 0);
    maintaining 1 <= k <= n && (\forall \bigint v; 0 <= v < k; at(l, v) == depthOf(up, v) : depthOf(up, v));
    decreases n - k;
    for (\bigint k = 1; k < n; k = k + 1) unfoldDepthOf(up, k);
    return true;
  }

  // A weighted sum stays a multiple of a mean if its next weight is that multiple of a probability.
  public normal_behavior
    requires k >= 0 && cost(x, l, k) == root * before && at(x, k) == root * p && after == before + p * at(l, k);
    ensures cost(x, l, k + 1) == root * after;
  model public static pure boolean termKeepsMultiple(
      \bigint x, \bigint l, \bigint k, \bigint root, \real p, \real before, \real after) {
    unfoldCost(x, l, k + 1);
    \real term = p * at(l, k);
    regroup(root, p, at(l, k), at(x, k), term);
    return distribute(root, before, term, after);
  }

  // The leaves' weights times their depths add up to the root's weight times the mean.
  public normal_behavior
    requires isTree(up, n) && areReaches(up, edge, n, w, d, m) && areDepths(up, n, l) && onLeaves(up, n, m, x);
    ensures cost(x, l, n) == at(m, 0) * meanWordLength(up, edge, n, w, d);
  model public static pure boolean costIsMultipleOfMean(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint l, \bigint x) {
    depthsAgree(up, n, l);
    unfoldCost(x, l, 0); unfoldLeafDepths(up, edge, n, w, d, 0);
    maintaining 0 <= k <= n && cost(x, l, k) == at(m, 0) * leafDepths(up, edge, n, w, d, k);
    decreases n - k;
    for (\bigint k = 0; k != n; k = k + 1) {
      assert at(l, k) == depthOf(up, k) && at(x, k) == (isLeaf(up, n, k) ? at(m, k) : 0);
      nodeKeepsMultiple(up, edge, n, w, d, m, l, x, k);
    }
    return true;
  }

  // One step of that.
  public normal_behavior
    requires areReaches(up, edge, n, w, d, m) && 0 <= k < n && at(l, k) == depthOf(up, k);
    requires at(x, k) == (isLeaf(up, n, k) ? at(m, k) : 0);
    requires cost(x, l, k) == at(m, 0) * leafDepths(up, edge, n, w, d, k);
    ensures cost(x, l, k + 1) == at(m, 0) * leafDepths(up, edge, n, w, d, k + 1);
  model public static pure boolean nodeKeepsMultiple(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint l, \bigint x, \bigint k) {
    weightOf(up, edge, n, w, d, m, k); unfoldLeafDepths(up, edge, n, w, d, k + 1);
    \real p = 0;
    if (isLeaf(up, n, k)) p = reach(up, edge, w, d, k);
    return termKeepsMultiple(
        x, l, k, at(m, 0), p, leafDepths(up, edge, n, w, d, k), leafDepths(up, edge, n, w, d, k + 1));
  }

  // A node has the length and the probability of the word that it spells.
  public normal_behavior
    requires isTree(up, n) && sum(w, d) > 0 && 0 <= v < n && length >= 0 && spells(up, edge, v, s, length);
    ensures depthOf(up, v) == length && reach(up, edge, w, d, v) == wordProbability(w, d, s, length);
  model public static pure boolean nodeIsLikeWord(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint v, \bigint s, \bigint length) {
    \bigint u = v;
    maintaining 0 <= j && 0 <= u < n && spells(up, edge, u, s, j) && depthOf(up, v) - depthOf(up, u) == length - j;
    maintaining reach(up, edge, w, d, u) == wordProbability(w, d, s, j)
        ==> reach(up, edge, w, d, v) == wordProbability(w, d, s, length);
    decreases j;
    for (\bigint j = length; j > 0; j = j - 1) {
      unfoldSpells(up, edge, u, s, j); unfoldDepthOf(up, u);
      letterKeepsProbability(up, edge, w, d, u, s, j);
      u = at(up, u);
    }
    unfoldSpells(up, edge, u, s, 0); unfoldDepthOf(up, 0);
    unfoldReach(up, edge, w, d, 0); unfoldWordProbability(w, d, s, 0);
    return true;
  }

  // The last letter multiplies both by the same factor.
  public normal_behavior
    requires sum(w, d) > 0 && 0 <= at(up, u) < u && j > 0 && at(edge, u) == at(s, j - 1);
    ensures reach(up, edge, w, d, at(up, u)) == wordProbability(w, d, s, j - 1)
        ==> reach(up, edge, w, d, u) == wordProbability(w, d, s, j);
  model public static pure boolean letterKeepsProbability(
      \bigint up, \bigint edge, \bigint w, \bigint d, \bigint u, \bigint s, \bigint j) {
    unfoldReach(up, edge, w, d, u); unfoldWordProbability(w, d, s, j);
    return scalingKeepsOrder(sum(w, d), reach(up, edge, w, d, u), wordProbability(w, d, s, j));
  }

  // Word i has a leaf, and no other word has the same.
  public normal_behavior
    requires areLeavesOf(words, l, count, up, edge, n, leaf) && 0 <= i < count;
    ensures \result == at(leaf, i) && 0 <= \result < n && isLeaf(up, n, \result);
    ensures spells(up, edge, \result, at(words, i), at(l, i));
    ensures (\forall \bigint j; 0 <= j < count && j != i; at(leaf, j) != \result);
  model public static pure \bigint leafOfWord(
      \bigint words, \bigint l, \bigint count, \bigint up, \bigint edge, \bigint n, \bigint leaf, \bigint i) {
    unfoldLeavesOf(words, l, count, up, edge, n, leaf);
    return at(leaf, i);
  }

  // Two rows that agree on every word's node, and on the inner nodes, agree everywhere.
  public normal_behavior
    requires areLeavesOf(words, l, count, up, edge, n, leaf) && n >= 0;
    requires (\forall \bigint i; 0 <= i < count; at(part, at(leaf, i)) == at(x, at(leaf, i)));
    requires (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) || at(part, v) == at(x, v));
    ensures (\forall \bigint v; 0 <= v < n; at(part, v) == at(x, v));
  model public static pure boolean wordsCoverLeaves(\bigint words, \bigint l, \bigint count,
      \bigint up, \bigint edge, \bigint n, \bigint leaf, \bigint part, \bigint x) {
    maintaining 0 <= k <= n && (\forall \bigint v; 0 <= v < k; at(part, v) == at(x, v));
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      if (isLeaf(up, n, k)) wordAt(words, l, count, up, edge, n, leaf, k);
    }
    return true;
  }

  // Adding a listed entry to a row adds the same to the sums over both.
  public normal_behavior
    requires 0 <= v < n && i >= 0 && at(l, i) == at(depth, v);
    requires sum(part, n) == sum(listed, i) && cost(part, depth, n) == cost(listed, l, i);
    ensures at(\result, v) == at(part, v) + at(listed, i) && (\forall \bigint u; u != v; at(\result, u) == at(part, u));
    ensures sum(\result, n) == sum(listed, i + 1) && cost(\result, depth, n) == cost(listed, l, i + 1);
  model public static pure \bigint withListedEntry(
      \bigint part, \bigint depth, \bigint n, \bigint v, \bigint listed, \bigint l, \bigint i) {
    \bigint more = raise(part, n, v, at(listed, i));
    costOfRaised(part, more, depth, n, v, at(listed, i));
    unfoldSum(listed, i + 1); unfoldCost(listed, l, i + 1);
    return more;
  }

  // So a sum over the leaves may be taken word by word.
  public normal_behavior
    requires areLeavesOf(words, l, count, up, edge, n, leaf) && count >= 0 && n >= 0;
    requires (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) || at(x, v) == 0);
    requires (\forall \bigint i; 0 <= i < count; at(listed, i) == at(x, at(leaf, i)));
    requires (\forall \bigint i; 0 <= i < count; at(l, i) == at(depth, at(leaf, i)));
    ensures sum(listed, count) == sum(x, n) && cost(listed, l, count) == cost(x, depth, n);
  model public static pure boolean wordsHaveSameTotals(\bigint words, \bigint l, \bigint count,
      \bigint up, \bigint edge, \bigint n, \bigint leaf, \bigint depth, \bigint x, \bigint listed) {
    \bigint part = zeros(n, depth), word = 0;
    unfoldSum(listed, 0); unfoldCost(listed, l, 0);
    maintaining 0 <= k <= count && sum(part, n) == sum(listed, k) && cost(part, depth, n) == cost(listed, l, k);
    maintaining (\forall \bigint i; 0 <= i < k; at(part, at(leaf, i)) == at(listed, i) : at(leaf, i));
    maintaining (\forall \bigint v; 0 <= v < n;
        at(part, v) == 0 || isLeaf(up, n, v) && 0 <= at(word, v) < k && at(leaf, at(word, v)) == v : at(part, v));
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) {
      \bigint node = leafOfWord(words, l, count, up, edge, n, leaf, k);
      assert at(part, node) == 0;
      part = withListedEntry(part, depth, n, node, listed, l, k);
      word = put(word, node, k);
    }
    wordsCoverLeaves(words, l, count, up, edge, n, leaf, part, x);
    return sameTotals(part, x, depth, n);
  }

  // The leaf of word i has its length and its probability.
  public normal_behavior
    requires areLeavesOf(words, l, count, up, edge, n, leaf) && 0 <= i < count && at(l, i) >= 0;
    requires isTree(up, n) && sum(w, d) > 0 && areReaches(up, edge, n, w, d, m);
    ensures \result == at(leaf, i) && 0 <= \result < n && isLeaf(up, n, \result) && at(l, i) == depthOf(up, \result);
    ensures at(m, \result) == at(m, 0) * wordProbability(w, d, at(words, i), at(l, i));
  model public static pure \bigint weighedLeaf(\bigint words, \bigint l, \bigint count,
      \bigint up, \bigint edge, \bigint n, \bigint leaf, \bigint w, \bigint d, \bigint m, \bigint i) {
    \bigint v = leafOfWord(words, l, count, up, edge, n, leaf, i);
    nodeIsLikeWord(up, edge, n, w, d, v, at(words, i), at(l, i));
    weightOf(up, edge, n, w, d, m, v);
    return v;
  }

  // So the leaves' weights, word by word, give the dictionary's mean.
  public normal_behavior
    requires areLeavesOf(words, l, count, up, edge, n, leaf) && (\forall \bigint i; 0 <= i < count; at(l, i) >= 0);
    requires count >= 0 && isTree(up, n) && sum(w, d) > 0 && areReaches(up, edge, n, w, d, m);
    requires (\forall \bigint i; 0 <= i < count; at(listed, i) == at(m, at(leaf, i)));
    ensures cost(listed, l, count) == at(m, 0) * meanOfWords(words, l, count, w, d);
    ensures (\forall \bigint i; 0 <= i < count;
        0 <= at(leaf, i) < n && isLeaf(up, n, at(leaf, i)) && at(l, i) == depthOf(up, at(leaf, i)));
  model public static pure boolean listGivesMean(\bigint words, \bigint l, \bigint count,
      \bigint up, \bigint edge, \bigint n, \bigint leaf, \bigint w, \bigint d, \bigint m, \bigint listed) {
    unfoldCost(listed, l, 0); unfoldMeanOfWords(words, l, 0, w, d);
    maintaining 0 <= k <= count && cost(listed, l, k) == at(m, 0) * meanOfWords(words, l, k, w, d);
    maintaining (\forall \bigint i; 0 <= i < k;
        0 <= at(leaf, i) < n && isLeaf(up, n, at(leaf, i)) && at(l, i) == depthOf(up, at(leaf, i)));
    decreases count - k;
    for (\bigint k = 0; k != count; k = k + 1) {
      weighedLeaf(words, l, count, up, edge, n, leaf, w, d, m, k);
      unfoldMeanOfWords(words, l, k + 1, w, d);
      termKeepsMultiple(listed, l, k, at(m, 0), wordProbability(w, d, at(words, k), at(l, k)),
          meanOfWords(words, l, k, w, d), meanOfWords(words, l, k + 1, w, d));
    }
    return true;
  }

  // A dictionary has as many words as its tree has leaves, and the same mean length.
  public normal_behavior
    requires areLeavesOf(words, l, count, up, edge, n, leaf) && (\forall \bigint i; 0 <= i < count; at(l, i) >= 0);
    requires count >= 0 && isTree(up, n) && sum(w, d) > 0;
    ensures count == leaves(up, n, n) && meanOfWords(words, l, count, w, d) == meanWordLength(up, edge, n, w, d);
  model public static pure boolean dictionaryIsLikeTree(\bigint words, \bigint l, \bigint count,
      \bigint up, \bigint edge, \bigint n, \bigint leaf, \bigint w, \bigint d) {
    \bigint m = reaches(up, edge, n, w, d), depth = depths(up, n), x = leafPart(up, n, m);
    \bigint listed = lookUp(m, leaf, count), ones = repeated(1, count);
    listGivesMean(words, l, count, up, edge, n, leaf, w, d, m, listed);
    depthsAgree(up, n, depth);
    wordsHaveSameTotals(words, l, count, up, edge, n, leaf, depth, leafMarks(up, n), ones);
    sumOfRepeated(ones, 1, count);
    wordsHaveSameTotals(words, l, count, up, edge, n, leaf, depth, x, listed);
    costIsMultipleOfMean(up, edge, n, w, d, m, depth, x);
    weightOf(up, edge, n, w, d, m, 0);
    return scalingKeepsOrder(at(m, 0), meanOfWords(words, l, count, w, d), meanWordLength(up, edge, n, w, d));
  }
  @*/
}
