package proofs.parsing.lemmas;

/*@
model import proofs.parsing.ParseMeanLength;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** A rival tree laid over Tunstall's, word on word. */
public final class RivalTrees {
  private RivalTrees() {}

  /*@
  // The last node to be split weighs no more than any inner node, and no less than any leaf.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && areReaches(up, edge, n, w, d, m);
    ensures (\forall \bigint v; 0 <= v < n; v < splits ? at(m, v) >= at(m, splits - 1) : at(m, v) <= at(m, splits - 1));
  model public static pure boolean lastSplitSeparates(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint splits, \bigint m) {
    unfoldTunstall(up, edge, n, w, d, splits);
    maintaining 0 <= k <= n;
    maintaining (\forall \bigint v; 0 <= v < k;
        v < splits ? at(m, v) >= at(m, splits - 1) : at(m, v) <= at(m, splits - 1));
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      if (k < splits) weighsLess(up, edge, n, w, d, m, splits - 1, k);
      else weighsLess(up, edge, n, w, d, m, k, splits - 1);
    }
    return true;
  }

  // Weights are in the order of the probabilities.
  public normal_behavior
    requires areReaches(up, edge, n, w, d, m) && 0 <= u < n && 0 <= v < n;
    requires reach(up, edge, w, d, u) <= reach(up, edge, w, d, v);
    ensures at(m, u) <= at(m, v);
  model public static pure boolean weighsLess(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint u, \bigint v) {
    weightOf(up, edge, n, w, d, m, u); weightOf(up, edge, n, w, d, m, v);
    return scalingKeepsOrder(at(m, 0), reach(up, edge, w, d, u), reach(up, edge, w, d, v));
  }

  // For each of the rival's nodes, the node with the same word, or -1 if its parent has none that is inner.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isComplete(up2, edge2, n2, d);
    ensures at(\result, 0) == 0 && (\forall \bigint v; 0 <= v < n2; -1 <= at(\result, v) < n);
    ensures (\forall \bigint v; 0 < v < n2 && at(\result, v) == -1;
        at(\result, at(up2, v)) == -1 || isLeaf(up, n, at(\result, at(up2, v))));
    ensures (\forall \bigint v; 0 < v < n2 && at(\result, v) != -1; at(\result, v) > 0
        && at(up, at(\result, v)) == at(\result, at(up2, v)) && at(edge, at(\result, v)) == at(edge2, v)
        : at(\result, v));
  model public static pure \bigint overlay(
      \bigint up, \bigint edge, \bigint n, \bigint up2, \bigint edge2, \bigint n2, \bigint d) {
    completeIsTree(up, edge, n, d); completeIsTree(up2, edge2, n2, d);
    \bigint image = put(0, 0, 0);
    maintaining 1 <= k <= n2 && at(image, 0) == 0 && (\forall \bigint v; 0 <= v < k; -1 <= at(image, v) < n);
    maintaining (\forall \bigint v; 0 < v < k && at(image, v) == -1;
        at(image, at(up2, v)) == -1 || isLeaf(up, n, at(image, at(up2, v))));
    maintaining (\forall \bigint v; 0 < v < k && at(image, v) != -1; at(image, v) > 0
        && at(up, at(image, v)) == at(image, at(up2, v)) && at(edge, at(image, v)) == at(edge2, v) : at(image, v));
    decreases n2 - k;
    for (\bigint k = 1; k < n2; k = k + 1) {
      assert 0 <= at(up2, k) < k;
      \bigint u = at(image, at(up2, k));
      assert -1 <= u < n && 0 <= at(edge2, k) < d;
      \bigint next = -1;
      if (u != -1 && !isLeaf(up, n, u)) next = child(up, edge, n, d, u, at(edge2, k));
      \bigint longer = put(image, k, next);
      assert (\forall \bigint v; 0 < v < k; at(longer, v) == at(image, v)
          && at(longer, at(up2, v)) == at(image, at(up2, v)) : at(up2, v));
      image = longer;
    }
    return image;
  }

  // Different nodes have different words, and so different images.
  public normal_behavior
    requires isTree(up, n) && isComplete(up2, edge2, n2, d);
    requires at(image, 0) == 0 && (\forall \bigint v; 0 <= v < n2; -1 <= at(image, v) < n);
    requires (\forall \bigint v; 0 < v < n2 && at(image, v) != -1; at(image, v) > 0
        && at(up, at(image, v)) == at(image, at(up2, v)) && at(edge, at(image, v)) == at(edge2, v) : at(image, v));
    requires 0 <= first < n2 && at(image, first) >= 0;
    ensures 0 <= second < n2 && at(image, first) == at(image, second) ==> first == second;
  model public static pure boolean oneToOne(\bigint up, \bigint edge, \bigint n, \bigint up2, \bigint edge2, \bigint n2,
      \bigint d, \bigint image, \bigint first, \bigint second) {
    unfoldComplete(up2, edge2, n2, d);
    if (second < 0 || second >= n2 || at(image, first) != at(image, second)) return true;
    \bigint u = first, v = second;
    maintaining 0 <= u < n2 && 0 <= v < n2 && at(image, u) >= 0 && at(image, u) == at(image, v);
    maintaining u == v ==> first == second;
    decreases u;
    while (u > 0) {
      assert v > 0 && at(edge2, u) == at(edge2, v);
      assert at(up2, u) == at(up2, v) ==> u == v;
      u = at(up2, u); v = at(up2, v);
    }
    assert v == 0;
    return true;
  }

  // A rival node weighs what its image does; one without an image lies below a leaf, and so under the threshold.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && isComplete(up2, edge2, n2, d);
    requires lettersWeighAtLeast(w, d, 1) && isSource(w, d);
    requires areReaches(up, edge, n, w, d, m) && areReaches(up2, edge2, n2, w, d, m2) && at(m, 0) == at(m2, 0);
    requires at(image, 0) == 0 && (\forall \bigint v; 0 <= v < n2; -1 <= at(image, v) < n);
    requires (\forall \bigint v; 0 < v < n2 && at(image, v) == -1;
        at(image, at(up2, v)) == -1 || isLeaf(up, n, at(image, at(up2, v))));
    requires (\forall \bigint v; 0 < v < n2 && at(image, v) != -1; at(image, v) > 0
        && at(up, at(image, v)) == at(image, at(up2, v)) && at(edge, at(image, v)) == at(edge2, v) : at(image, v));
    ensures (\forall \bigint v; 0 <= v < n2;
        at(image, v) == -1 ? at(m2, v) <= at(m, splits - 1) : at(m2, v) == at(m, at(image, v)));
  model public static pure boolean imageWeights(\bigint up, \bigint edge, \bigint n, \bigint splits, \bigint m,
      \bigint up2, \bigint edge2, \bigint n2, \bigint m2, \bigint w, \bigint d, \bigint image) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    completeIsTree(up, edge, n, d); completeIsTree(up2, edge2, n2, d);
    lastSplitSeparates(up, edge, n, w, d, splits, m);
    maintaining 1 <= k <= n2 && (\forall \bigint v; 0 <= v < k;
        at(image, v) == -1 ? at(m2, v) <= at(m, splits - 1) : at(m2, v) == at(m, at(image, v)));
    decreases n2 - k;
    for (\bigint k = 1; k < n2; k = k + 1) {
      assert at(image, at(up2, k)) == -1 || at(m2, at(up2, k)) == at(m, at(image, at(up2, k)));
      if (at(image, k) == -1) belowParent(up2, edge2, n2, w, d, m2, k);
      else sameStep(up, edge, n, m, at(image, k), up2, edge2, n2, m2, k, w, d);
    }
    return true;
  }

  // No node outweighs its parent.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && lettersWeighAtLeast(w, d, 1);
    requires areReaches(up, edge, n, w, d, m) && 0 < v < n;
    ensures at(m, v) <= at(m, at(up, v));
  model public static pure boolean belowParent(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint v) {
    completeIsTree(up, edge, n, d); noneIsNegative(up, edge, n, w, d, m); positiveWeightsAreSource(w, d);
    weightOfChild(up, edge, n, w, d, m, v);
    return shareIsWithinWeight(at(m, at(up, v)), at(m, v), at(w, at(edge, v)), sum(w, d));
  }

  // Parents of equal weight have children of equal weight by the same letter.
  public normal_behavior
    requires sum(w, d) > 0 && areReaches(up, edge, n, w, d, m) && areReaches(up2, edge2, n2, w, d, m2);
    requires 0 <= at(up, v) < v < n && 0 <= at(up2, v2) < v2 < n2;
    requires at(m, at(up, v)) == at(m2, at(up2, v2)) && at(edge, v) == at(edge2, v2);
    ensures at(m, v) == at(m2, v2);
  model public static pure boolean sameStep(\bigint up, \bigint edge, \bigint n, \bigint m, \bigint v,
      \bigint up2, \bigint edge2, \bigint n2, \bigint m2, \bigint v2, \bigint w, \bigint d) {
    weightOfChild(up, edge, n, w, d, m, v); weightOfChild(up2, edge2, n2, w, d, m2, v2);
    return scalingKeepsOrder(sum(w, d), at(m, v), at(m2, v2));
  }

  // What each inner node weighs above the level, and 0 for the others.
  public normal_behavior
    requires n >= 0 && onInnerNodes(up, n, m, y);
    ensures (\forall \bigint v; 0 <= v < n; at(\result, v) == (isLeaf(up, n, v) ? 0 : at(m, v) - level));
    ensures sum(\result, n) == sum(y, n) - innerNodes(up, n, n) * level;
  model public static pure \bigint surplus(\bigint up, \bigint n, \bigint m, \bigint y, \bigint level) {
    \bigint above = 0;
    maintaining 0 <= j <= n
        && (\forall \bigint v; 0 <= v < j; at(above, v) == (isLeaf(up, n, v) ? 0 : at(m, v) - level));
    decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) above = put(above, j, isLeaf(up, n, j) ? 0 : at(m, j) - level);
    unfoldSum(above, 0); unfoldSum(y, 0); unfoldInnerNodes(up, n, 0);
    maintaining 0 <= k <= n && sum(above, k) == sum(y, k) - innerNodes(up, n, k) * level;
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      unfoldSum(above, k + 1); unfoldSum(y, k + 1); unfoldInnerNodes(up, n, k + 1);
    }
    return above;
  }

  // If each positive entry of small is at most the entry of large at its image, the sums compare too.
  public normal_behavior
    requires isTree(up, n) && isComplete(up2, edge2, n2, d);
    requires at(image, 0) == 0 && (\forall \bigint v; 0 <= v < n2; -1 <= at(image, v) < n);
    requires (\forall \bigint v; 0 < v < n2 && at(image, v) != -1; at(image, v) > 0
        && at(up, at(image, v)) == at(image, at(up2, v)) && at(edge, at(image, v)) == at(edge2, v) : at(image, v));
    requires (\forall \bigint v; 0 <= v < n; at(large, v) >= 0);
    requires (\forall \bigint v; 0 <= v < n2; at(small, v) <= (at(image, v) == -1 ? 0 : at(large, at(image, v))));
    ensures sum(small, n2) <= sum(large, n);
  model public static pure boolean sumsFollowImages(\bigint up, \bigint edge, \bigint n,
      \bigint up2, \bigint edge2, \bigint n2, \bigint d, \bigint image, \bigint small, \bigint large) {
    completeIsTree(up2, edge2, n2, d);
    \bigint rest = large, payer = 0;
    unfoldSum(small, 0);
    maintaining 0 <= k <= n2 && sum(small, k) + sum(rest, n) <= sum(large, n);
    maintaining (\forall \bigint v; 0 <= v < n;
        at(rest, v) == at(large, v) || at(rest, v) == 0 && 0 <= at(payer, v) < k && at(image, at(payer, v)) == v);
    decreases n2 - k;
    for (\bigint k = 0; k < n2; k = k + 1) {
      \bigint u = at(image, k);
      unfoldSum(small, k + 1);
      if (u != -1) {
        oneToOne(up, edge, n, up2, edge2, n2, d, image, k, at(payer, u));
        rest = raise(rest, n, u, -at(rest, u));
        payer = put(payer, u, k);
      }
    }
    unfoldSum(rest, 0);
    maintaining 0 <= j <= n && sum(rest, j) >= 0;
    decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) unfoldSum(rest, j + 1);
    return true;
  }

  // With no more inner nodes, the rival's weigh no more in all: both sums are measured from the threshold.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && isComplete(up2, edge2, n2, d)
        && innerNodes(up2, n2, n2) <= splits;
    requires lettersWeighAtLeast(w, d, 1) && isSource(w, d);
    requires areReaches(up, edge, n, w, d, m) && areReaches(up2, edge2, n2, w, d, m2) && at(m, 0) == at(m2, 0);
    requires onInnerNodes(up, n, m, y) && onInnerNodes(up2, n2, m2, y2);
    ensures sum(y2, n2) <= sum(y, n);
  model public static pure boolean innerNodesWeighMost(\bigint up, \bigint edge, \bigint n, \bigint splits, \bigint m,
      \bigint y, \bigint up2, \bigint edge2, \bigint n2, \bigint m2, \bigint y2, \bigint w, \bigint d) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    completeIsTree(up2, edge2, n2, d);
    innerNodesFirst(up, n, splits);
    noneIsNegative(up, edge, n, w, d, m);
    \bigint level = at(m, splits - 1);
    surplusIsLargest(up, edge, n, splits, m, surplus(up, n, m, y, level),
        up2, edge2, n2, m2, surplus(up2, n2, m2, y2, level), w, d);
    scaleKeepsOrder(innerNodes(up2, n2, n2), splits, level);
    return true;
  }

  // Tunstall's inner nodes include every word above the threshold, so they have the largest surplus.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && isComplete(up2, edge2, n2, d);
    requires lettersWeighAtLeast(w, d, 1) && isSource(w, d);
    requires areReaches(up, edge, n, w, d, m) && areReaches(up2, edge2, n2, w, d, m2) && at(m, 0) == at(m2, 0);
    requires (\forall \bigint v; 0 <= v < n; at(large, v) == (v >= splits ? 0 : at(m, v) - at(m, splits - 1)));
    requires (\forall \bigint v; 0 <= v < n2; at(small, v) == 0 || at(small, v) == at(m2, v) - at(m, splits - 1));
    ensures sum(small, n2) <= sum(large, n);
  model public static pure boolean surplusIsLargest(\bigint up, \bigint edge, \bigint n, \bigint splits, \bigint m,
      \bigint large, \bigint up2, \bigint edge2, \bigint n2, \bigint m2, \bigint small, \bigint w, \bigint d) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    completeIsTree(up, edge, n, d);
    lastSplitSeparates(up, edge, n, w, d, splits, m);
    \bigint image = overlay(up, edge, n, up2, edge2, n2, d);
    imageWeights(up, edge, n, splits, m, up2, edge2, n2, m2, w, d, image);
    return sumsFollowImages(up, edge, n, up2, edge2, n2, d, image, small, large);
  }

  // Over one denominator, the mean lengths are those sums.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && isComplete(up, edge, n, d) && n >= 0;
    requires isComplete(up2, edge2, n2, d) && n2 >= 0 && innerNodes(up2, n2, n2) <= splits;
    requires lettersWeighAtLeast(w, d, 1) && isSource(w, d);
    requires areReaches(up, edge, n, w, d, m) && areReaches(up2, edge2, n2, w, d, m2) && at(m, 0) == at(m2, 0);
    ensures meanWordLength(up2, edge2, n2, w, d) <= meanWordLength(up, edge, n, w, d);
  model public static pure boolean meansFollowInnerNodes(\bigint up, \bigint edge, \bigint n, \bigint splits,
      \bigint m, \bigint up2, \bigint edge2, \bigint n2, \bigint m2, \bigint w, \bigint d) {
    \bigint y = innerPart(up, n, m), y2 = innerPart(up2, n2, m2);
    innerNodesWeighMost(up, edge, n, splits, m, y, up2, edge2, n2, m2, y2, w, d);
    ParseMeanLength.theorem(up, edge, n, w, d, m, y); ParseMeanLength.theorem(up2, edge2, n2, w, d, m2, y2);
    return scalingKeepsOrder(at(m, 0), meanWordLength(up2, edge2, n2, w, d), meanWordLength(up, edge, n, w, d));
  }

  // So its mean word is no longer. Both trees are weighed over the product of their denominators.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && lettersWeighAtLeast(w, d, 1);
    requires isComplete(up2, edge2, n2, d) && innerNodes(up2, n2, n2) <= splits;
    ensures meanWordLength(up2, edge2, n2, w, d) <= meanWordLength(up, edge, n, w, d);
  model public static pure boolean rivalIsNoLonger(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint splits, \bigint up2, \bigint edge2, \bigint n2) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    positiveWeightsAreSource(w, d);
    completeIsTree(up, edge, n, d); completeIsTree(up2, edge2, n2, d);
    \bigint own = reaches(up, edge, n, w, d), rival = reaches(up2, edge2, n2, w, d);
    weightOf(up, edge, n, w, d, own, 0); weightOf(up2, edge2, n2, w, d, rival, 0);
    \bigint m = rescaled(up, edge, n, w, d, own, at(rival, 0)), m2 = rescaled(up2, edge2, n2, w, d, rival, at(own, 0));
    return meansFollowInnerNodes(up, edge, n, splits, m, up2, edge2, n2, m2, w, d);
  }
  @*/
}
