package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** The entropy of the words, found by splitting the inner nodes one after another. */
public final class WordEntropy {
  private WordEntropy() {}

  /*@
  // Changing one weight changes the information by the difference times its logarithm.
  public normal_behavior
    requires total > 0 && 0 <= i < n;
    ensures at(\result, i) == at(p, i) + extra && (\forall \bigint k; k != i; at(\result, k) == at(p, k));
    ensures information(\result, q, total, n) == information(p, q, total, n) - extra * ln(at(q, i) / total);
  model public static pure \bigint reweigh(\bigint p, \bigint q, \real total, \bigint n, \bigint i, \bigint extra) {
    \bigint r = put(p, i, at(p, i) + extra);
    \real change = extra * ln(at(q, i) / total);
    unfoldInformation(p, q, total, 0); unfoldInformation(r, q, total, 0);
    maintaining 0 <= k <= n && information(r, q, total, k) == information(p, q, total, k) - (k > i ? change : 0);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) oneTermDiffers(p, r, q, total, k + 1, k == i ? extra : 0);
    return r;
  }

  // The last term alone.
  public normal_behavior
    requires total > 0 && n > 0 && at(r, n - 1) == at(p, n - 1) + extra;
    ensures information(r, q, total, n) - information(p, q, total, n)
        == information(r, q, total, n - 1) - information(p, q, total, n - 1) - extra * ln(at(q, n - 1) / total);
  model public static pure boolean oneTermDiffers(
      \bigint p, \bigint r, \bigint q, \real total, \bigint n, \bigint extra) {
    unfoldInformation(p, q, total, n); unfoldInformation(r, q, total, n);
    distribute(ln(at(q, n - 1) / total), at(p, n - 1), extra, at(r, n - 1));
    return true;
  }

  // A child's probability is its parent's times its letter's, so their logarithms add.
  public normal_behavior
    requires child * total == parent * weight && total > 0 && root > 0 && parent >= 0 && weight >= 0;
    requires ratio * total == parent;
    ensures child == ratio * weight;
    ensures child * ln(child / root) == child * ln(parent / root) + ratio * (weight * ln(weight / total));
  model public static pure boolean childTerm(
      \real parent, \real child, \real weight, \real total, \real root, \real ratio) {
    assert child == ratio * weight;
    if (parent > 0 && weight > 0) {
      assert child > 0;
      lnOfFactors(child * total, child, total); lnOfFactors(child * total, parent, weight);
      lnOfQuotient(child, root); lnOfQuotient(parent, root); lnOfQuotient(weight, total);
      distribute(child, ln(parent / root), ln(weight / total), ln(child / root));
    } else {
      assert child == 0 && (ratio == 0 || weight == 0);
    }
    return true;
  }

  // The same, as a step of the sums over the letters.
  public normal_behavior
    requires total > 0 && root > 0 && a >= 0 && at(w, a) >= 0 && parent >= 0;
    requires child * total == parent * at(w, a) && ratio * total == parent;
    requires gain == ratio * information(w, w, total, a) - ratio * sum(w, a) * ln(parent / root);
    ensures gain - child * ln(child / root)
        == ratio * information(w, w, total, a + 1) - ratio * sum(w, a + 1) * ln(parent / root);
  model public static pure boolean letterStep(
      \bigint w, \bigint a, \bigint total, \bigint parent, \bigint child, \real root, \real ratio, \real gain) {
    unfoldInformation(w, w, total, a + 1); unfoldSum(w, a + 1);
    \real term = at(w, a) * ln(at(w, a) / (\real) total);
    childTerm(parent, child, at(w, a), total, root, ratio);
    distribute(ratio, information(w, w, total, a + 1), term, information(w, w, total, a));
    distribute(ratio, sum(w, a), at(w, a), sum(w, a + 1));
    distribute(ln(parent / root), ratio * sum(w, a), child, ratio * sum(w, a + 1));
    return true;
  }

  // Summed over all the letters, the children bring their parent's term, and its weight times H.
  public normal_behavior
    requires sum(w, d) > 0 && ratio * sum(w, d) == parent;
    ensures ratio * information(w, w, sum(w, d), d) - ratio * sum(w, d) * log == parent * entropy(w, d) - parent * log;
  model public static pure boolean allLetters(\bigint w, \bigint d, \bigint parent, \real ratio, \real log) {
    unfoldEntropy(w, d);
    assert ratio * information(w, w, sum(w, d), d) == ratio * sum(w, d) * entropy(w, d);
    return true;
  }

  // A quotient, known by its product.
  public normal_behavior
    requires total > 0;
    ensures \result * total == parent;
  model public static pure \real ratioOf(\bigint parent, \bigint total) {
    return (\real) parent / total;
  }

  // Putting an inner node's children in its place adds its weight times H.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    requires 0 <= u < n && !isLeaf(up, n, u) && at(m, 0) > 0 && at(m, u) >= 0 && at(f, u) == at(m, u);
    requires (\forall \bigint v; 0 < v < n && at(up, v) == u; at(f, v) == 0);
    ensures (\forall \bigint v; 0 <= v < n;
        at(\result, v) == (v == u ? 0 : v > 0 && at(up, v) == u ? at(m, v) : at(f, v)));
    ensures information(\result, m, at(m, 0), n) == information(f, m, at(m, 0), n) + at(m, u) * entropy(w, d);
  model public static pure \bigint splitNode(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint u, \bigint f) {
    completeIsTree(up, edge, n, d);
    \real root = at(m, 0), ratio = ratioOf(at(m, u), sum(w, d)), gain = 0;
    \bigint without = reweigh(f, m, root, n, u, -at(m, u)), g = without;
    unfoldInformation(w, w, sum(w, d), 0); unfoldSum(w, 0);
    maintaining 0 <= a <= d && information(g, m, root, n) == information(without, m, root, n) + gain;
    maintaining gain == ratio * information(w, w, sum(w, d), a) - ratio * sum(w, a) * ln(at(m, u) / root);
    maintaining (\forall \bigint v; 0 <= v < n;
        at(g, v) == (v > 0 && at(up, v) == u && at(edge, v) < a ? at(m, v) : at(without, v)));
    decreases d - a;
    for (\bigint a = 0; a != d; a = a + 1) {
      \bigint c = child(up, edge, n, d, u, a);
      weightOfChild(up, edge, n, w, d, m, c);
      letterStep(w, a, sum(w, d), at(m, u), at(m, c), root, ratio, gain);
      g = reweigh(g, m, root, n, c, at(m, c));
      gain = gain - at(m, c) * ln(at(m, c) / root);
    }
    allLetters(w, d, at(m, u), ratio, ln(at(m, u) / root));
    return g;
  }

  // Terms of weight zero do not count.
  public normal_behavior
    requires total > 0 && n >= 0;
    requires (\forall \bigint k; 0 <= k < n; at(p, k) == at(x, k) && (at(x, k) == 0 || at(q, k) == at(x, k)));
    ensures information(p, q, total, n) == information(x, x, total, n);
  model public static pure boolean sameSupport(\bigint p, \bigint q, \bigint x, \real total, \bigint n) {
    unfoldInformation(p, q, total, 0); unfoldInformation(x, x, total, 0);
    maintaining 0 <= k <= n && information(p, q, total, k) == information(x, x, total, k);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      unfoldInformation(p, q, total, k + 1); unfoldInformation(x, x, total, k + 1);
    }
    return true;
  }

  // The root alone is certain, and carries no information.
  public normal_behavior
    requires n >= 1 && at(m, 0) > 0;
    ensures (\forall \bigint v; 0 <= v < n; at(\result, v) == (v == 0 ? at(m, 0) : 0));
    ensures information(\result, m, at(m, 0), n) == 0;
  model public static pure \bigint rootAlone(\bigint n, \bigint m) {
    \bigint none = zeros(n, 0);
    \real root = at(m, 0);
    informationOfZeros(none, m, root, n);
    lnOfQuotient(root, root);
    return reweigh(none, m, root, n, 0, at(m, 0));
  }

  // After all the splits, the leaves hold H times the weight of the inner nodes.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    requires onLeaves(up, n, m, x) && onInnerNodes(up, n, m, y);
    ensures information(x, x, at(m, 0), n) == sum(y, n) * entropy(w, d);
  model public static pure boolean splitAll(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint x, \bigint y) {
    completeIsTree(up, edge, n, d);
    noneIsNegative(up, edge, n, w, d, m);
    \bigint f = rootAlone(n, m);
    unfoldSum(y, 0);
    maintaining 0 <= u <= n && information(f, m, at(m, 0), n) == sum(y, u) * entropy(w, d);
    maintaining (\forall \bigint v; 0 <= v < n;
        at(f, v) == (v < u ? at(x, v) : v == 0 || at(up, v) < u ? at(m, v) : 0));
    decreases n - u;
    for (\bigint u = 0; u < n; u = u + 1) {
      unfoldSum(y, u + 1);
      distribute(entropy(w, d), sum(y, u), at(y, u), sum(y, u + 1));
      if (!isLeaf(up, n, u)) f = splitNode(up, edge, n, w, d, m, u, f);
    }
    sameSupport(f, m, x, at(m, 0), n);
    return true;
  }

  // Dividing by the root's weight turns both sides into means.
  public normal_behavior
    requires root > 0 && root * words == inner * letters && root * mean == inner;
    ensures words == letters * mean;
  model public static pure boolean meansMultiply(\real root, \real inner, \real words, \real letters, \real mean) {
    return true;
  }
  @*/
}
