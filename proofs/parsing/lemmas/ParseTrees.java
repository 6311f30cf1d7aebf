package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.TreeSums.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** A complete tree that parses a memoryless source is a tree with probabilities. */
public final class ParseTrees {
  private ParseTrees() {}

  /*@
  // Multiplying both probabilities by a common denominator keeps their ratio.
  public normal_behavior
    requires child == scale * q && parent == scale * p && q * total == p * weight;
    ensures child * total == parent * weight;
  model public static pure boolean keepsRatio(
      \real scale, \real p, \real q, \real parent, \real child, \real weight, \real total) {
    \real common = q * total;
    regroup(scale, q, total, child, common);
    regroup(scale, p, weight, parent, common);
    return true;
  }

  // One node's weight.
  public normal_behavior
    requires areReaches(up, edge, n, w, d, m) && 0 <= v < n;
    ensures at(m, 0) > 0 && at(m, v) == at(m, 0) * reach(up, edge, w, d, v);
  model public static pure boolean weightOf(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint v) {
    unfoldReaches(up, edge, n, w, d, m);
    return true;
  }

  // A node weighs what its parent does, times the probability of its letter.
  public normal_behavior
    requires areReaches(up, edge, n, w, d, m) && sum(w, d) > 0 && 0 <= at(up, v) < v < n;
    ensures at(m, v) * sum(w, d) == at(m, at(up, v)) * at(w, at(edge, v));
  model public static pure boolean weightOfChild(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint v) {
    weightOf(up, edge, n, w, d, m, v);
    weightOf(up, edge, n, w, d, m, at(up, v));
    unfoldReach(up, edge, w, d, v);
    keepsRatio(at(m, 0), reach(up, edge, w, d, at(up, v)), reach(up, edge, w, d, v),
        at(m, at(up, v)), at(m, v), at(w, at(edge, v)), sum(w, d));
    return true;
  }

  // A share of a weight is not negative, and is no more than the weight.
  public normal_behavior
    requires child * total == parent * weight && total > 0 && parent >= 0 && weight >= 0;
    ensures child >= 0 && (weight <= total ==> child <= parent) && (child > 0) == (parent > 0 && weight > 0);
  model public static pure boolean shareIsWithinWeight(\bigint parent, \bigint child, \bigint weight, \bigint total) {
    return true;
  }

  // So no node's weight is negative.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    ensures at(m, 0) > 0 && (\forall \bigint v; 0 <= v < n; at(m, v) >= 0);
  model public static pure boolean noneIsNegative(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m) {
    completeIsTree(up, edge, n, d);
    weightOf(up, edge, n, w, d, m, 0);
    maintaining 1 <= k <= n && (\forall \bigint v; 0 <= v < k; at(m, v) >= 0);
    decreases n - k;
    for (\bigint k = 1; k < n; k = k + 1) {
      weightOfChild(up, edge, n, w, d, m, k);
      shareIsWithinWeight(at(m, at(up, k)), at(m, k), at(w, at(edge, k)), sum(w, d));
    }
    return true;
  }

  // One more term keeps two sums in proportion.
  public normal_behavior
    requires a > 0 && sum(c, a - 1) * total == whole * sum(w, a - 1) && at(c, a - 1) * total == whole * at(w, a - 1);
    ensures sum(c, a) * total == whole * sum(w, a);
  model public static pure boolean sumsStayInProportion(\bigint c, \bigint w, \bigint a, \bigint whole, \bigint total) {
    unfoldSum(c, a); unfoldSum(w, a);
    distribute(total, sum(c, a - 1), at(c, a - 1), sum(c, a));
    distribute(whole, sum(w, a - 1), at(w, a - 1), sum(w, a));
    return true;
  }

  // The weights of an inner node's children, by letter.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 <= u < n && !isLeaf(up, n, u);
    ensures (\forall \bigint v; 0 < v < n && at(up, v) == u; at(\result, at(edge, v)) == at(m, v));
  model public static pure \bigint childWeights(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint m, \bigint u) {
    completeIsTree(up, edge, n, d);
    \bigint c = 0;
    maintaining 0 <= a <= d;
    maintaining (\forall \bigint v; 0 < v < n && at(up, v) == u && at(edge, v) < a; at(c, at(edge, v)) == at(m, v));
    decreases d - a;
    for (\bigint a = 0; a < d; a = a + 1) c = put(c, a, at(m, child(up, edge, n, d, u, a)));
    return c;
  }

  // The children of an inner node share out exactly its weight, as the letters' probabilities add up to 1.
  public normal_behavior
    requires isComplete(up, edge, n, d) && sum(w, d) > 0 && areReaches(up, edge, n, w, d, m);
    requires 0 <= u < n && !isLeaf(up, n, u);
    ensures childSum(up, m, u, n) == at(m, u);
  model public static pure boolean childrenShareWeight(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint u) {
    completeIsTree(up, edge, n, d);
    \bigint c = childWeights(up, edge, n, d, m, u);
    childrenByLetter(up, edge, n, d, m, u, c);
    unfoldSum(c, 0); unfoldSum(w, 0);
    maintaining 0 <= a <= d && sum(c, a) * sum(w, d) == at(m, u) * sum(w, a);
    decreases d - a;
    for (\bigint a = 0; a < d; a = a + 1) {
      weightOfChild(up, edge, n, w, d, m, child(up, edge, n, d, u, a));
      sumsStayInProportion(c, w, a + 1, at(m, u), sum(w, d));
    }
    scalingKeepsOrder(sum(w, d), sum(c, d), at(m, u));
    return true;
  }

  // That holds at every inner node.
  public normal_behavior
    requires isComplete(up, edge, n, d) && sum(w, d) > 0 && areReaches(up, edge, n, w, d, m);
    ensures at(m, 0) > 0 && isTree(up, n);
    ensures (\forall \bigint u; 0 <= u < n; isLeaf(up, n, u) || childSum(up, m, u, n) == at(m, u));
  model public static pure boolean weightFlows(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m) {
    completeIsTree(up, edge, n, d);
    weightOf(up, edge, n, w, d, m, 0);
    maintaining 0 <= k <= n && (\forall \bigint u; 0 <= u < k; isLeaf(up, n, u) || childSum(up, m, u, n) == at(m, u));
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      if (!isLeaf(up, n, k)) childrenShareWeight(up, edge, n, w, d, m, k);
    }
    return true;
  }

  // A whole multiple of a probability stays whole in a larger denominator, and so does its child's.
  public normal_behavior
    requires value == scale * p && (q * total == p * weight || q == p && weight == total);
    ensures value * weight == (scale * total) * q;
  model public static pure boolean multipleStaysWhole(
      \bigint value, \bigint scale, \real p, \real q, \bigint weight, \bigint total) {
    equalFactors(value, weight, scale * p, weight);
    if (q * total != p * weight) equalFactors(q, total, p, weight);
    regroup(scale, p, weight, scale * p, q * total); regroup(scale, total, q, scale * total, q * total);
    return true;
  }

  // The first n weights over a denominator that is larger by a factor.
  public normal_behavior
    requires areReaches(up, edge, n, w, d, m) && factor > 0 && n >= 1 && sum(w, d) > 0;
    ensures areReaches(up, edge, n, w, d, \result) && at(\result, 0) == at(m, 0) * factor;
    ensures (\forall \bigint v; 0 <= v < n; at(\result, v) == at(m, v) * factor);
  model public static pure \bigint rescaled(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint factor) {
    \bigint scale = at(m, 0) * factor, scaled = put(0, 0, scale);
    weightOf(up, edge, n, w, d, m, 0);
    shareIsWithinWeight(at(m, 0), scale, factor, 1);
    rootWeight(up, edge, w, d, scaled);
    maintaining 1 <= k <= n && areReaches(up, edge, k, w, d, scaled) && at(scaled, 0) == scale;
    maintaining (\forall \bigint v; 0 <= v < k; at(scaled, v) == at(m, v) * factor);
    decreases n - k;
    for (\bigint k = 1; k < n; k = k + 1) {
      weightOf(up, edge, n, w, d, m, k);
      multipleStaysWhole(at(m, k), at(m, 0), reach(up, edge, w, d, k), reach(up, edge, w, d, k), factor, factor);
      scaled = appended(up, edge, k, w, d, scaled, at(m, k) * factor);
    }
    return scaled;
  }

  // Any positive weight will do for the root.
  public normal_behavior
    requires sum(w, d) > 0 && at(m, 0) > 0;
    ensures areReaches(up, edge, 1, w, d, m);
  model public static pure boolean rootWeight(\bigint up, \bigint edge, \bigint w, \bigint d, \bigint m) {
    unfoldReach(up, edge, w, d, 0); unfoldReaches(up, edge, 1, w, d, m);
    return true;
  }

  // One more node's weight.
  public normal_behavior
    requires areReaches(up, edge, k, w, d, m) && k >= 1 && value == at(m, 0) * reach(up, edge, w, d, k);
    ensures areReaches(up, edge, k + 1, w, d, \result) && at(\result, k) == value;
    ensures (\forall \bigint v; 0 <= v < k; at(\result, v) == at(m, v));
  model public static pure \bigint appended(
      \bigint up, \bigint edge, \bigint k, \bigint w, \bigint d, \bigint m, \bigint value) {
    \bigint longer = put(m, k, value);
    unfoldReaches(up, edge, k, w, d, m); unfoldReaches(up, edge, k + 1, w, d, longer);
    assert at(longer, 0) == at(m, 0);
    return longer;
  }

  // A common denominator always exists: multiply by the total weight once for each node.
  public normal_behavior
    requires isTree(up, n) && sum(w, d) > 0;
    ensures areReaches(up, edge, n, w, d, \result);
  model public static pure \bigint reaches(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d) {
    \bigint m = put(0, 0, 1);
    rootWeight(up, edge, w, d, m);
    maintaining 1 <= k <= n && areReaches(up, edge, k, w, d, m);
    decreases n - k;
    for (\bigint k = 1; k < n; k = k + 1) {
      \bigint u = at(up, k);
      weightOf(up, edge, k, w, d, m, u);
      unfoldReach(up, edge, w, d, k);
      multipleStaysWhole(at(m, u), at(m, 0), reach(up, edge, w, d, u), reach(up, edge, w, d, k),
          at(w, at(edge, k)), sum(w, d));
      m = appended(up, edge, k, w, d, rescaled(up, edge, k, w, d, m, sum(w, d)), at(m, u) * at(w, at(edge, k)));
    }
    return m;
  }
  @*/
}
