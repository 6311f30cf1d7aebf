package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.TunstallQueues.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** The probabilities in Tunstall's tree while it grows: they never rise from split to split. */
public final class TunstallOrder {
  private TunstallOrder() {}

  /*@
  // The first n nodes are in order of probability, and no queue offers a leaf above the last of them.
  public normal_behavior
    ensures \result == ((\forall \bigint u, v; 0 <= u < v < n; reach(up, edge, w, d, v) <= reach(up, edge, w, d, u))
        && (\forall \bigint a; 0 <= a < d;
            reach(up, edge, w, d, at(next, a)) * at(w, a) <= reach(up, edge, w, d, n - 1) * sum(w, d)));
  model public static pure helper boolean ranked(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint next) {
    ghost boolean holds = (\forall \bigint u, v; 0 <= u < v < n; reach(up, edge, w, d, v) <= reach(up, edge, w, d, u))
        && (\forall \bigint a; 0 <= a < d;
            reach(up, edge, w, d, at(next, a)) * at(w, a) <= reach(up, edge, w, d, n - 1) * sum(w, d));
    return holds;
  }

  // The root has probability 1, and its children no more.
  public normal_behavior
    requires d >= 1 && (\forall \bigint a; 0 <= a < d; at(w, a) > 0 && at(next, a) == 0);
    ensures sum(w, d) > 0 && reach(up, edge, w, d, 0) == 1 && ranked(up, edge, 1, w, d, next);
  model public static pure boolean rootIsRanked(\bigint up, \bigint edge, \bigint w, \bigint d, \bigint next) {
    positiveWeightsAreSource(w, d);
    unfoldReach(up, edge, w, d, 0);
    return true;
  }

  // A node's probability depends only on the earlier nodes, and on the probabilities of their letters.
  public normal_behavior
    requires isTree(up, n) && sum(w, d) > 0 && sum(w2, d) == sum(w, d);
    requires (\forall \bigint v; 0 < v < n; at(up2, v) == at(up, v));
    requires (\forall \bigint v; 0 < v < n; at(w2, at(edge2, v)) == at(w, at(edge, v)));
    ensures (\forall \bigint v; 0 <= v < n; reach(up2, edge2, w2, d, v) == reach(up, edge, w, d, v));
  model public static pure boolean sameReach(
      \bigint up, \bigint edge, \bigint w, \bigint up2, \bigint edge2, \bigint w2, \bigint n, \bigint d) {
    unfoldReach(up, edge, w, d, 0); unfoldReach(up2, edge2, w2, d, 0);
    maintaining 1 <= k <= n;
    maintaining (\forall \bigint v; 0 <= v < k; reach(up2, edge2, w2, d, v) == reach(up, edge, w, d, v));
    decreases n - k;
    for (\bigint k = 1; k < n; k = k + 1) {
      unfoldReach(up, edge, w, d, k); unfoldReach(up2, edge2, w2, d, k);
      assert reach(up2, edge2, w2, d, at(up2, k)) == reach(up, edge, w, d, at(up, k));
      assert at(w2, at(edge2, k)) == at(w, at(edge, k));
      scalingKeepsOrder(sum(w, d), reach(up, edge, w, d, k), reach(up2, edge2, w2, d, k));
    }
    return true;
  }

  // The fraction top / bottom, times a weight.
  public normal_behavior
    ensures bottom > 0 ==> \result * bottom == top * weight;
  model public static pure helper \real offer(\bigint top, \bigint bottom, \bigint weight) {
    return bottom > 0 ? (\real) (top * weight) / bottom : 0;
  }

  // Cross multiplication compares two fractions.
  public normal_behavior
    requires bottomP > 0 && bottomQ > 0 && p * bottomP == topP && q * bottomQ == topQ;
    ensures (topP * bottomQ <= topQ * bottomP) == (p <= q);
  model public static pure boolean crossMultiply(
      \real p, \bigint topP, \bigint bottomP, \real q, \bigint topQ, \bigint bottomQ) {
    \real both = (\real) bottomP * bottomQ;
    assert topP * bottomQ == p * both && topQ * bottomP == q * both;
    scalingKeepsOrder(both, p, q);
    return true;
  }

  // If top / bottom is p, its offer is p times the weight.
  public normal_behavior
    requires bottom > 0 && top == p * bottom && offered * bottom == top * weight;
    ensures offered == p * weight;
  model public static pure boolean offerOf(\real p, \bigint top, \bigint bottom, \bigint weight, \real offered) {
    return true;
  }

  // With exact fractions at the heads of the queues, the best offer is the most probable leaf.
  public normal_behavior
    requires 0 <= best < d && (\forall \bigint a; 0 <= a < d; 0 <= at(next, a) < n);
    requires (\forall \bigint v; 0 <= v < n;
        at(bottom, v) > 0 && at(top, v) == reach(up, edge, w, d, v) * at(bottom, v));
    requires (\forall \bigint a; 0 <= a < d; offer(at(top, at(next, a)), at(bottom, at(next, a)), at(w, a)) <= lead);
    requires lead == offer(at(top, at(next, best)), at(bottom, at(next, best)), at(w, best));
    ensures (\forall \bigint a; 0 <= a < d;
        reach(up, edge, w, d, at(next, a)) * at(w, a) <= reach(up, edge, w, d, at(next, best)) * at(w, best));
  model public static pure boolean bestOffer(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint next,
      \bigint top, \bigint bottom, \bigint best, \real lead) {
    \bigint head = at(next, best);
    offerOf(reach(up, edge, w, d, head), at(top, head), at(bottom, head), at(w, best), lead);
    maintaining 0 <= k <= d && (\forall \bigint a; 0 <= a < k; reach(up, edge, w, d, at(next, a)) * at(w, a) <= lead);
    decreases d - k;
    for (\bigint k = 0; k < d; k = k + 1) {
      \bigint u = at(next, k);
      offerOf(reach(up, edge, w, d, u), at(top, u), at(bottom, u), at(w, k),
          offer(at(top, u), at(bottom, u), at(w, k)));
    }
    return true;
  }

  // Splitting the best leaf that the queues offer keeps the order: what its queue offers next is no better.
  public normal_behavior
    requires n >= 1 && sum(w, d) > 0 && 0 <= best < d && at(w, best) > 0 && ranked(up, edge, n, w, d, next);
    requires (\forall \bigint a; 0 <= a < d; 0 <= at(next, a) < n);
    requires (\forall \bigint a; 0 <= a < d;
        reach(up, edge, w, d, at(next, a)) * at(w, a) <= reach(up, edge, w, d, at(next, best)) * at(w, best));
    requires (\forall \bigint v; 0 <= v < n; reach(up2, edge2, w, d, v) == reach(up, edge, w, d, v));
    requires at(up2, n) == at(next, best) && at(edge2, n) == best;
    requires (\forall \bigint a; 0 <= a < d; at(next2, a) == at(next, a) + (a == best ? 1 : 0));
    ensures ranked(up2, edge2, n + 1, w, d, next2);
    ensures reach(up2, edge2, w, d, n) * sum(w, d) == reach(up, edge, w, d, at(next, best)) * at(w, best);
  model public static pure boolean splitBest(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint next,
      \bigint best, \bigint up2, \bigint edge2, \bigint next2) {
    \bigint u = at(next, best);
    unfoldReach(up2, edge2, w, d, n);
    assert reach(up2, edge2, w, d, u) == reach(up, edge, w, d, u);
    scalingKeepsOrder(sum(w, d), reach(up2, edge2, w, d, n), reach(up, edge, w, d, n - 1));
    assert reach(up2, edge2, w, d, n) <= reach(up, edge, w, d, n - 1);
    assert reach(up2, edge2, w, d, u + 1) <= reach(up, edge, w, d, u);
    scalingKeepsOrder(at(w, best), reach(up2, edge2, w, d, u + 1), reach(up, edge, w, d, u));
    return true;
  }

  // A node whose parent is no more probable than the head of its queue is no better than that queue's offer.
  public normal_behavior
    requires sum(w, d) > 0 && 0 <= at(up, v) < v && weight == at(w, at(edge, v)) && weight > 0;
    requires reach(up, edge, w, d, at(up, v)) <= head && head * weight <= last * sum(w, d);
    ensures reach(up, edge, w, d, v) <= last;
  model public static pure boolean behindOffer(
      \bigint up, \bigint edge, \bigint w, \bigint d, \bigint v, \real head, \bigint weight, \real last) {
    unfoldReach(up, edge, w, d, v);
    scalingKeepsOrder(weight, reach(up, edge, w, d, at(up, v)), head);
    return scalingKeepsOrder(sum(w, d), reach(up, edge, w, d, v), last);
  }

  // The leaves come from further back in the queues, so none is more probable than the last split.
  public normal_behavior
    requires 1 <= splits < n && queued(up, edge, splits, d, next) && ranked(up, edge, splits, w, d, next);
    requires isComplete(up2, edge2, n, d) && (\forall \bigint v; 0 <= v < n; isLeaf(up2, n, v) == (v >= splits));
    requires (\forall \bigint a; 0 <= a < d; at(w, a) > 0);
    requires (\forall \bigint v; 0 < v < splits; at(up2, v) == at(up, v));
    requires (\forall \bigint v; 0 < v < splits; at(edge2, v) == at(edge, v));
    requires (\forall \bigint v; splits <= v < n; at(next, at(edge2, v)) <= at(up2, v) < splits);
    ensures isTunstall(up2, edge2, n, w, d, splits);
  model public static pure boolean leavesRankLast(\bigint up, \bigint edge, \bigint w, \bigint splits, \bigint next,
      \bigint up2, \bigint edge2, \bigint n, \bigint d) {
    completeIsTree(up2, edge2, n, d);
    queuesInRange(up, edge, splits, d, next);
    positiveWeightsAreSource(w, d);
    sameReach(up, edge, w, up2, edge2, w, splits, d);
    \real last = reach(up, edge, w, d, splits - 1);
    maintaining splits <= k <= n && (\forall \bigint v; splits <= v < k; reach(up2, edge2, w, d, v) <= last);
    decreases n - k;
    for (\bigint k = splits; k < n; k = k + 1) leafIsNoBetter(up, edge, w, splits, next, up2, edge2, d, k);
    unfoldTunstall(up2, edge2, n, w, d, splits);
    return true;
  }

  // One such leaf, k, whose parent stands at or behind the head of its letter's queue.
  public normal_behavior
    requires ranked(up, edge, splits, w, d, next) && sum(w, d) > 0 && splits <= k;
    requires 0 <= at(edge2, k) < d && at(w, at(edge2, k)) > 0 && 0 <= at(next, at(edge2, k)) <= at(up2, k) < splits;
    requires reach(up2, edge2, w, d, at(up2, k)) == reach(up, edge, w, d, at(up2, k));
    ensures reach(up2, edge2, w, d, k) <= reach(up, edge, w, d, splits - 1);
  model public static pure boolean leafIsNoBetter(\bigint up, \bigint edge, \bigint w, \bigint splits, \bigint next,
      \bigint up2, \bigint edge2, \bigint d, \bigint k) {
    \bigint a = at(edge2, k);
    \real head = reach(up, edge, w, d, at(next, a)), last = reach(up, edge, w, d, splits - 1);
    offerIsNoBetter(up, edge, splits, w, d, next, a, head, last);
    return behindOffer(up2, edge2, w, d, k, head, at(w, a), last);
  }

  // What ranked says of the queue of the letter a.
  public normal_behavior
    requires ranked(up, edge, n, w, d, next) && 0 <= a < d;
    requires head == reach(up, edge, w, d, at(next, a)) && last == reach(up, edge, w, d, n - 1);
    ensures head * at(w, a) <= last * sum(w, d);
  model public static pure boolean offerIsNoBetter(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint next, \bigint a, \real head, \real last) {
    return true;
  }
  @*/
}
