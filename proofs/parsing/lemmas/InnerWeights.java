package proofs.parsing.lemmas;

/*@
model import proofs.parsing.ParseMeanLength;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Ratios.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static spec.Amounts.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** The mean word length, from weights for the inner nodes alone. */
public final class InnerWeights {
  private InnerWeights() {}

  /*@
  // Node v weighs what its parent does, times the probability of its letter.
  public normal_behavior
    ensures \result == (multiple(at(g, v), sum(w, d)) == multiple(at(g, at(up, v)), at(w, at(edge, v))));
  model public static pure helper boolean takesItsShare(\bigint g, \bigint up, \bigint edge, \bigint w, \bigint d,
      \bigint v) {
    return multiple(at(g, v), sum(w, d)) == multiple(at(g, at(up, v)), at(w, at(edge, v)));
  }

  // Such weights, over that of the root, follow the rule for probabilities.
  public normal_behavior
    requires root > 0 && total > 0 && child * total == parent * weight && ratio(parent, root) == p
        && q * total == p * weight;
    ensures ratio(child, root) == q;
  model public static pure boolean shareIsProbability(
      \real child, \real parent, \real root, \real weight, \real total, \real p, \real q) {
    ratioClears(parent, root); equalFactors(parent, weight, root * p, weight);
    regroup(root, p, weight, root * p, q * total); regroup(root, q, total, root * q, q * total);
    factorCancels(total, child, root * q); ratioIs(child, root, q);
    return true;
  }

  // So one more node has its probability.
  public normal_behavior
    requires at(g, 0) > 0 && sum(w, d) > 0 && 0 <= at(up, v) < v && takesItsShare(g, up, edge, w, d, v);
    requires ratio(at(g, at(up, v)), at(g, 0)) == reach(up, edge, w, d, at(up, v));
    ensures ratio(at(g, v), at(g, 0)) == reach(up, edge, w, d, v);
  model public static pure boolean nextShareIsReach(
      \bigint g, \bigint up, \bigint edge, \bigint w, \bigint d, \bigint v) {
    \bigint parent = at(up, v);
    unfoldReach(up, edge, w, d, v); unfoldMultiple(at(g, v), sum(w, d)); unfoldMultiple(at(g, parent), at(w, at(edge,
        v)));
    shareIsProbability(at(g, v), at(g, parent), at(g, 0), at(w, at(edge, v)), sum(w, d), reach(up, edge, w, d,
        parent), reach(up, edge, w, d, v));
    return true;
  }

  // And so has each of the first nodes.
  public normal_behavior
    requires isComplete(up, edge, n, d) && sum(w, d) > 0 && 1 <= inner <= n && at(g, 0) > 0;
    requires (\forall \bigint v; 0 < v < inner; takesItsShare(g, up, edge, w, d, v));
    ensures (\forall \bigint v; 0 <= v < inner; ratio(at(g, v), at(g, 0)) == reach(up, edge, w, d, v));
  model public static pure boolean sharesAreReaches(
      \bigint g, \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint inner) {
    unfoldReach(up, edge, w, d, 0); ratioIs(at(g, 0), at(g, 0), 1);
    maintaining 1 <= i <= inner && (\forall \bigint v; 0 <= v < i; ratio(at(g, v), at(g, 0)) == reach(up, edge, w, d,
        v));
    decreases inner - i;
    for (\bigint i = 1; i != inner; i = i + 1) {
      parentOf(up, edge, n, d, i); nextShareIsReach(g, up, edge, w, d, i);
    }
    return true;
  }

  // The same of weights for all nodes.
  public normal_behavior
    requires areReaches(up, edge, n, w, d, m) && 0 <= v < n;
    ensures at(m, 0) > 0 && ratio(at(m, v), at(m, 0)) == reach(up, edge, w, d, v);
  model public static pure boolean weightIsReach(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint v) {
    weightOf(up, edge, n, w, d, m, v); ratioIs(at(m, v), at(m, 0), reach(up, edge, w, d, v));
    return true;
  }

  // The mean word length is the sum of the inner nodes' probabilities.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && areReaches(up, edge, n, w, d, m)
        && onInnerNodes(up, n, m, kept);
    ensures at(m, 0) > 0 && ratio(sum(kept, n), at(m, 0)) == meanWordLength(up, edge, n, w, d);
  model public static pure boolean meanIsInnerShare(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint kept) {
    ParseMeanLength.theorem(up, edge, n, w, d, m, kept);
    ratioIs(sum(kept, n), at(m, 0), meanWordLength(up, edge, n, w, d));
    return true;
  }

  // Both kinds of weights give that sum.
  public normal_behavior
    requires areReaches(up, edge, n, w, d, m) && 1 <= inner <= n && at(g, 0) > 0 && at(m, 0) > 0;
    requires (\forall \bigint v; 0 <= v < n; at(kept, v) == (v < inner ? at(m, v) : 0));
    requires (\forall \bigint v; 0 <= v < inner; ratio(at(g, v), at(g, 0)) == reach(up, edge, w, d, v));
    ensures ratio(sum(g, inner), at(g, 0)) == ratio(sum(kept, n), at(m, 0));
  model public static pure boolean innerSharesAgree(
      \bigint g, \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint inner, \bigint m, \bigint kept) {
    unfoldSum(g, 0); unfoldSum(kept, 0); ratioIs(0, at(g, 0), 0); ratioIs(0, at(m, 0), 0);
    maintaining 0 <= i <= n && ratio(sum(g, i < inner ? i : inner), at(g, 0)) == ratio(sum(kept, i), at(m, 0));
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) {
      unfoldSum(g, i + 1); unfoldSum(kept, i + 1); weightIsReach(up, edge, n, w, d, m, i);
      topsAdd(sum(g, i), at(g, i), sum(g, i + 1), at(g, 0));
      topsAdd(sum(kept, i), at(kept, i), sum(kept, i + 1), at(m, 0));
    }
    return true;
  }

  // So weights for the inner nodes, which come first, give the mean word length.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && 1 <= inner <= n && at(g, 0) > 0;
    requires (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= inner));
    requires (\forall \bigint v; 0 < v < inner; takesItsShare(g, up, edge, w, d, v));
    ensures \result && ratio(sum(g, inner), at(g, 0)) == meanWordLength(up, edge, n, w, d);
  model public static pure boolean innerWeightsGiveMean(
      \bigint g, \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint inner) {
    completeIsTree(up, edge, n, d); sharesAreReaches(g, up, edge, n, w, d, inner);
    \bigint m = reaches(up, edge, n, w, d);
    \bigint kept = innerPart(up, n, m);
    meanIsInnerShare(up, edge, n, w, d, m, kept); innerSharesAgree(g, up, edge, n, w, d, inner, m, kept);
    return true;
  }
  @*/
}
