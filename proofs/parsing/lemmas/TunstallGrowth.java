package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.PathProducts.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static proofs.parsing.lemmas.TunstallOrder.*;
model import static proofs.parsing.lemmas.TunstallQueues.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * The steps of {@code Tunstall.tree}. After k splits the program holds only the k inner nodes, and
 * the proof holds the whole Tunstall tree, as the pair of sequences (up, edge).
 */
public final class TunstallGrowth {
  private TunstallGrowth() {}

  /*@
  // The inner nodes of a Tunstall tree are queued and ranked, if next marks where its leaves begin.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, k) && sum(w, d) > 0 && sum(next, d) == k - 1;
    requires (\forall \bigint a; 0 <= a < d; 0 <= at(next, a) < k);
    requires (\forall \bigint v; 0 < v < n; (v < k) == (at(up, v) < at(next, at(edge, v))));
    ensures queued(up, edge, k, d, next) && ranked(up, edge, k, w, d, next);
  model public static pure boolean innerNodesAreRanked(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint k, \bigint next) {
    tunstallIsComplete(up, edge, n, w, d, k);
    innerNodesAreQueued(up, edge, n, d, k, next);
    unfoldTunstall(up, edge, n, w, d, k);
    maintaining 0 <= b <= d && (\forall \bigint a; 0 <= a < b;
        reach(up, edge, w, d, at(next, a)) * at(w, a) <= reach(up, edge, w, d, k - 1) * sum(w, d));
    decreases d - b;
    for (\bigint b = 0; b < d; b = b + 1) {
      \bigint leaf = child(up, edge, n, d, at(next, b), b);
      unfoldReach(up, edge, w, d, leaf);
      scalingKeepsOrder(sum(w, d), reach(up, edge, w, d, leaf), reach(up, edge, w, d, k - 1));
    }
    return true;
  }

  // The part of that about shape alone.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 1 <= k < n && sum(next, d) == k - 1;
    requires (\forall \bigint v; 0 <= v < k; !isLeaf(up, n, v))
        && (\forall \bigint a; 0 <= a < d; 0 <= at(next, a) < k);
    requires (\forall \bigint v; 0 < v < n; (v < k) == (at(up, v) < at(next, at(edge, v))));
    ensures queued(up, edge, k, d, next);
  model public static pure boolean innerNodesAreQueued(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint k, \bigint next) {
    unfoldComplete(up, edge, n, d); openQueues(0);
    assert (\forall \bigint a, u; 0 <= a < d && 0 <= u < at(next, a);
        hasChild(up, edge, n, u, a) == hasChild(up, edge, k, u, a));
    assert (\forall \bigint a, u; 0 <= a < d && 0 <= u < at(next, a); hasChild(up, edge, n, u, a));
    return true;
  }

  // The queued nodes, followed by the children that they lack.
  public normal_behavior
    requires d >= 1 && queued(up, edge, k, d, next) && size == 1 + d * k;
    ensures k < size && sizeOf(\result) == size && isComplete(upOf(\result), edgeOf(\result), size, d);
    ensures (\forall \bigint v; 0 <= v < size; isLeaf(upOf(\result), size, v) == (v >= k));
    ensures (\forall \bigint v; 0 < v < k; at(upOf(\result), v) == at(up, v));
    ensures (\forall \bigint v; 0 < v < k; at(edgeOf(\result), v) == at(edge, v));
    ensures (\forall \bigint v; k <= v < size; at(next, at(edgeOf(\result), v)) <= at(upOf(\result), v) < k);
  model public static pure \bigint withLeaves(
      \bigint up, \bigint edge, \bigint k, \bigint d, \bigint next, \bigint size) {
    \bigint up2 = up, edge2 = edge, heads = next, n = k, a = 0;
    queuesInRange(up, edge, k, d, next);
    sumBetween(next, d, 0, k);
    maintaining 0 <= a <= d && k <= n <= size && queued(up2, edge2, n, d, heads);
    maintaining (\forall \bigint b; 0 <= b < d; (b < a ? k : at(next, b)) <= at(heads, b) <= k);
    maintaining (\forall \bigint v; 0 < v < k; at(up2, v) == at(up, v));
    maintaining (\forall \bigint v; 0 < v < k; at(edge2, v) == at(edge, v));
    maintaining (\forall \bigint v; k <= v < n; at(next, at(edge2, v)) <= at(up2, v) < k);
    decreases size - n + d - a;
    while (a < d) {
      if (at(heads, a) == k) {
        a = a + 1;
      } else {
        hasRoom(d, heads, a, k);
        \bigint up3 = put(up2, n, at(heads, a)), edge3 = put(edge2, n, a), moved = put(heads, a, at(heads, a) + 1);
        childKeepsQueues(up2, edge2, n, d, heads, a, up3, edge3, moved);
        up2 = up3; edge2 = edge3; heads = moved; n = n + 1;
      }
    }
    drainedIsComplete(up2, edge2, n, d, heads, k);
    return treeOf(up2, edge2, size);
  }

  // Queued and ranked nodes are the inner nodes of a Tunstall tree.
  public normal_behavior
    requires d >= 1 && (\forall \bigint a; 0 <= a < d; at(w, a) > 0);
    requires queued(up, edge, k, d, next) && ranked(up, edge, k, w, d, next);
    ensures isTunstall(upOf(\result), edgeOf(\result), sizeOf(\result), w, d, k) && k < sizeOf(\result);
    ensures (\forall \bigint v; 0 < v < k; at(upOf(\result), v) == at(up, v));
    ensures (\forall \bigint v; 0 < v < k; at(edgeOf(\result), v) == at(edge, v));
    ensures (\forall \bigint v; 0 < v < sizeOf(\result);
        (v < k) == (at(upOf(\result), v) < at(next, at(edgeOf(\result), v))));
  model public static pure \bigint tunstallOfQueues(
      \bigint up, \bigint edge, \bigint k, \bigint w, \bigint d, \bigint next) {
    queuesInRange(up, edge, k, d, next);
    \bigint tree = withLeaves(up, edge, k, d, next, 1 + d * k);
    leavesRankLast(up, edge, w, k, next, upOf(tree), edgeOf(tree), 1 + d * k, d);
    return tree;
  }

  // The tree after the root is split, and the factors of the fractions.
  public normal_behavior
    requires d >= 1 && (\forall \bigint a; 0 <= a < d; at(w, a) > 0)
        && (\forall \bigint a; 0 <= a < d; at(next, a) == 0);
    ensures isTunstall(upOf(\result), edgeOf(\result), sizeOf(\result), w, d, 1);
    ensures (\forall \bigint v; 0 < v < sizeOf(\result); at(upOf(\result), v) >= at(next, at(edgeOf(\result), v)));
    ensures sum(w, d) > 0 && sum(next, d) == 0;
    ensures sum(topFactorsOf(\result), d + 1) == 1 && sum(bottomFactorsOf(\result), d + 1) == 1;
    ensures (\forall \bigint a; 0 <= a < d;
        at(topFactorsOf(\result), a) == at(w, a) && at(bottomFactorsOf(\result), a) == sum(w, d));
    ensures reach(upOf(\result), edgeOf(\result), topFactorsOf(\result), d + 1, 0) == 1;
    ensures reach(upOf(\result), edgeOf(\result), bottomFactorsOf(\result), d + 1, 0) == 1;
  model public static pure \bigint firstSplit(\bigint w, \bigint d, \bigint next) {
    rootIsQueued(0, 0, d, next);
    rootIsRanked(0, 0, w, d, next);
    \bigint tree = tunstallOfQueues(0, 0, 1, w, d, next);
    \bigint tops = withTotalOne(w, d), bottoms = withTotalOne(multiples(repeated(1, d), d, sum(w, d)), d);
    unfoldReach(upOf(tree), edgeOf(tree), tops, d + 1, 0); unfoldReach(upOf(tree), edgeOf(tree), bottoms, d + 1, 0);
    return startOf(upOf(tree), edgeOf(tree), sizeOf(tree), tops, bottoms);
  }

  // One more split, of the most probable leaf that a queue offers.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, k) && sum(w, d) > 0 && sum(next, d) == k - 1;
    requires (\forall \bigint a; 0 <= a < d; at(w, a) > 0) && (\forall \bigint a; 0 <= a < d; 0 <= at(next, a) < k);
    requires (\forall \bigint v; 0 < v < n; (v < k) == (at(up, v) < at(next, at(edge, v))));
    requires 0 <= best < d && (\forall \bigint a; 0 <= a < d;
        reach(up, edge, w, d, at(next, a)) * at(w, a) <= reach(up, edge, w, d, at(next, best)) * at(w, best));
    requires (\forall \bigint a; 0 <= a < d; at(next2, a) == at(next, a) + (a == best ? 1 : 0));
    ensures queued(put(up, k, at(next, best)), put(edge, k, best), k + 1, d, next2);
    ensures ranked(put(up, k, at(next, best)), put(edge, k, best), k + 1, w, d, next2);
  model public static pure boolean splitInner(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint k,
      \bigint next, \bigint best, \bigint next2) {
    \bigint up2 = put(up, k, at(next, best)), edge2 = put(edge, k, best);
    innerNodesAreRanked(up, edge, n, w, d, k, next);
    queuesInRange(up, edge, k, d, next);
    childKeepsQueues(up, edge, k, d, next, best, up2, edge2, next2);
    sameReach(up, edge, w, up2, edge2, w, k, d);
    splitBest(up, edge, k, w, d, next, best, up2, edge2, next2);
    return true;
  }

  // The same step on the whole tree, with the most probable leaf found from exact fractions.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, k) && sum(w, d) > 0 && sum(next, d) == k - 1;
    requires (\forall \bigint a; 0 <= a < d; at(w, a) > 0) && (\forall \bigint a; 0 <= a < d; 0 <= at(next, a) < k);
    requires (\forall \bigint v; 0 < v < n; (v < k) == (at(up, v) < at(next, at(edge, v))));
    requires (\forall \bigint v; 0 <= v < k;
        at(top, v) == reach(up, edge, tops, d + 1, v) && at(bottom, v) == reach(up, edge, bottoms, d + 1, v));
    requires sum(tops, d + 1) == 1 && sum(bottoms, d + 1) == 1;
    requires (\forall \bigint a; 0 <= a < d; at(tops, a) == at(w, a) && at(bottoms, a) == sum(w, d));
    requires 0 <= best < d
        && (\forall \bigint a; 0 <= a < d; offer(at(top, at(next, a)), at(bottom, at(next, a)), at(w, a))
        <= offer(at(top, at(next, best)), at(bottom, at(next, best)), at(w, best)));
    requires (\forall \bigint a; 0 <= a < d; at(next2, a) == at(next, a) + (a == best ? 1 : 0));
    ensures isTunstall(upOf(\result), edgeOf(\result), sizeOf(\result), w, d, k + 1) && sum(next2, d) == k;
    ensures isTree(up, k);
    ensures (\forall \bigint v; 0 < v <= k; at(upOf(\result), v) == (v < k ? at(up, v) : at(next, best)));
    ensures (\forall \bigint v; 0 < v <= k; at(edgeOf(\result), v) == (v < k ? at(edge, v) : best));
    ensures (\forall \bigint v; 0 < v < sizeOf(\result);
        (v <= k) == (at(upOf(\result), v) < at(next2, at(edgeOf(\result), v))));
  model public static pure \bigint splitWhole(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint k,
      \bigint next, \bigint tops, \bigint bottoms, \bigint top, \bigint bottom, \bigint best, \bigint next2) {
    \bigint from = at(next, best);
    tunstallIsComplete(up, edge, n, w, d, k);
    completeIsTree(up, edge, n, d);
    exactFractions(up, edge, k, w, d, tops, bottoms, top, bottom);
    bestOffer(up, edge, k, w, d, next, top, bottom, best, offer(at(top, from), at(bottom, from), at(w, best)));
    splitInner(up, edge, n, w, d, k, next, best, next2);
    return tunstallOfQueues(put(up, k, from), put(edge, k, best), k + 1, w, d, next2);
  }

  // One round of the program's loop.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, k) && sum(w, d) > 0 && sum(next, d) == k - 1 && 0 <= best < d;
    requires sum(tops, d + 1) == 1 && sum(bottoms, d + 1) == 1;
    requires (\forall \bigint v; 0 < v < n; (v < k) == (at(up, v) < at(next, at(edge, v))));
    requires (\forall \bigint v; 0 <= v < k; at(bottom, v) > 0
        && at(top, v) == reach(up, edge, tops, d + 1, v) && at(bottom, v) == reach(up, edge, bottoms, d + 1, v));
    requires (\forall \bigint a; 0 <= a < d; at(w, a) > 0 && 0 <= at(next, a) < k
        && at(tops, a) == at(w, a) && at(bottoms, a) == sum(w, d)
        && offer(at(top, at(next, a)), at(bottom, at(next, a)), at(w, a))
            <= offer(at(top, at(next, best)), at(bottom, at(next, best)), at(w, best)));
    ensures isTunstall(upOf(\result), edgeOf(\result), sizeOf(\result), w, d, k + 1) && sum(headsOf(\result), d) == k;
    ensures (\forall \bigint a; 0 <= a < d; at(headsOf(\result), a) == at(next, a) + (a == best ? 1 : 0));
    ensures (\forall \bigint v; 0 < v < sizeOf(\result);
        (v <= k) == (at(upOf(\result), v) < at(headsOf(\result), at(edgeOf(\result), v))));
    ensures (\forall \bigint v; 0 < v <= k; at(upOf(\result), v) == (v < k ? at(up, v) : at(next, best))
        && at(edgeOf(\result), v) == (v < k ? at(edge, v) : best));
    ensures at(topsOf(\result), k) == times(at(top, at(next, best)), at(w, best));
    ensures at(bottomsOf(\result), k) == times(at(bottom, at(next, best)), sum(w, d));
    ensures (\forall \bigint v; 0 <= v <= k; at(bottomsOf(\result), v) > 0
        && (v < k ==> at(topsOf(\result), v) == at(top, v) && at(bottomsOf(\result), v) == at(bottom, v))
        && at(topsOf(\result), v) == reach(upOf(\result), edgeOf(\result), tops, d + 1, v)
        && at(bottomsOf(\result), v) == reach(upOf(\result), edgeOf(\result), bottoms, d + 1, v));
  model public static pure \bigint nextSplit(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint k,
      \bigint next, \bigint tops, \bigint bottoms, \bigint top, \bigint bottom, \bigint best) {
    \bigint next2 = put(next, best, at(next, best) + 1);
    \bigint tree = splitWhole(up, edge, n, w, d, k, next, tops, bottoms, top, bottom, best, next2);
    \bigint top2 = nextProduct(up, edge, k, upOf(tree), edgeOf(tree), tops, d + 1, top);
    \bigint bottom2 = nextProduct(up, edge, k, upOf(tree), edgeOf(tree), bottoms, d + 1, bottom);
    return stageOf(upOf(tree), edgeOf(tree), sizeOf(tree), next2, top2, bottom2);
  }

  // Listing what is left in each queue, letter by letter, completes the tree.
  public normal_behavior
    requires d >= 1 && queued(up, edge, k, d, next) && k < n && n == 1 + d * k;
    requires (\forall \bigint v; 0 < v < k; at(up2, v) == at(up, v));
    requires (\forall \bigint v; 0 < v < k; at(edge2, v) == at(edge, v));
    requires (\forall \bigint v; k <= v < n; 0 <= at(edge2, v) < d && at(up2, v) < k);
    requires at(edge2, k) == 0 && at(up2, k) == at(next, 0);
    requires (\forall \bigint u, v; k <= u && v == u + 1 && v < n; at(edge2, u) <= at(edge2, v)
        && at(up2, v) == (at(edge2, u) == at(edge2, v) ? at(up2, u) + 1 : at(next, at(edge2, v))));
    ensures isComplete(up2, edge2, n, d) && (\forall \bigint v; 0 <= v < n; isLeaf(up2, n, v) == (v >= k));
  model public static pure boolean listedLeaves(
      \bigint up, \bigint edge, \bigint k, \bigint d, \bigint next, \bigint up2, \bigint edge2, \bigint n) {
    queuesInRange(up, edge, k, d, next);
    \bigint heads = put(next, 0, at(next, 0) + 1);
    childKeepsQueues(up, edge, k, d, next, 0, up2, edge2, heads);
    maintaining k <= u < n && queued(up2, edge2, u + 1, d, heads) && at(heads, at(edge2, u)) == at(up2, u) + 1;
    maintaining (\forall \bigint a; 0 <= a < d;
        0 <= at(heads, a) <= k && (a > at(edge2, u) ==> at(heads, a) == at(next, a)));
    decreases n - u;
    for (\bigint u = k; u + 1 < n; u = u + 1) {
      \bigint moved = put(heads, at(edge2, u + 1), at(up2, u + 1) + 1);
      childKeepsQueues(up2, edge2, u + 1, d, heads, at(edge2, u + 1), up2, edge2, moved);
      heads = moved;
    }
    noRoom(d, heads, k);
    drainedIsComplete(up2, edge2, n, d, heads, k);
    return true;
  }

  // So the inner nodes of a Tunstall tree, followed by that list of leaves, are a Tunstall tree.
  public normal_behavior
    requires d >= 1 && k < n && n == 1 + d * k && sum(next, d) == k - 1;
    requires (\forall \bigint a; 0 <= a < d; at(w, a) > 0 && 0 <= at(next, a) < k);
    requires (\forall \bigint v; k <= v < n; 0 <= at(edge2, v) < d && at(next, at(edge2, v)) <= at(up2, v) < k);
    requires at(edge2, k) == 0 && at(up2, k) == at(next, 0);
    requires (\forall \bigint u, v; k <= u && v == u + 1 && v < n; at(edge2, u) <= at(edge2, v)
        && at(up2, v) == (at(edge2, u) == at(edge2, v) ? at(up2, u) + 1 : at(next, at(edge2, v))));
    requires isTunstall(up, edge, n1, w, d, k)
        && (\forall \bigint v; 0 < v < k; at(up, v) == at(up2, v) && at(edge, v) == at(edge2, v))
        && (\forall \bigint v; 0 < v < n1 && 0 <= at(edge, v) < d; (v < k) == (at(up, v) < at(next, at(edge, v))));
    ensures \result && isTunstall(up2, edge2, n, w, d, k);
  model public static pure boolean leavesFinishTunstall(\bigint up, \bigint edge, \bigint n1, \bigint w, \bigint d,
      \bigint k, \bigint next, \bigint up2, \bigint edge2, \bigint n) {
    tunstallIsComplete(up, edge, n1, w, d, k);
    completeIsTree(up, edge, n1, d);
    positiveWeightsAreSource(w, d);
    innerNodesAreRanked(up, edge, n1, w, d, k, next);
    listedLeaves(up, edge, k, d, next, up2, edge2, n);
    leavesRankLast(up, edge, w, k, next, up2, edge2, n, d);
    return true;
  }

  // Only the first d weights matter.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, k) && (\forall \bigint a; 0 <= a < d; at(w, a) > 0 && at(w2, a) == at(w, a));
    ensures isTunstall(up, edge, n, w2, d, k);
  model public static pure boolean sameSource(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint w2, \bigint d, \bigint k) {
    unfoldTunstall(up, edge, n, w, d, k); unfoldTunstall(up, edge, n, w2, d, k);
    completeIsTree(up, edge, n, d);
    positiveWeightsAreSource(w, d);
    sameTotals(w, w2, 0, d);
    sameReach(up, edge, w, up, edge, w2, n, d);
    return true;
  }

  // `leavesFinishTunstall`, when the first tree is only known to exist.
  public normal_behavior
    requires d >= 1 && k < n && n == 1 + d * k && sum(next, d) == k - 1;
    requires (\forall \bigint a; 0 <= a < d; at(w, a) > 0 && 0 <= at(next, a) < k);
    requires (\forall \bigint v; k <= v < n; 0 <= at(edge2, v) < d && at(next, at(edge2, v)) <= at(up2, v) < k);
    requires at(edge2, k) == 0 && at(up2, k) == at(next, 0);
    requires (\forall \bigint u, v; k <= u && v == u + 1 && v < n; at(edge2, u) <= at(edge2, v)
        && at(up2, v) == (at(edge2, u) == at(edge2, v) ? at(up2, u) + 1 : at(next, at(edge2, v))));
    requires (\exists \bigint up, edge, n1; isTunstall(up, edge, n1, w, d, k)
        && (\forall \bigint v; 0 < v < k; at(up, v) == at(up2, v) && at(edge, v) == at(edge2, v))
        && (\forall \bigint v; 0 < v < n1 && 0 <= at(edge, v) < d; (v < k) == (at(up, v) < at(next, at(edge, v)))));
    ensures isTunstall(up2, edge2, n, w, d, k);
  model public static pure boolean listedTreeIsTunstall(
      \bigint w, \bigint d, \bigint k, \bigint next, \bigint up2, \bigint edge2, \bigint n) {
    assert (\forall \bigint up, edge, n1; isTunstall(up, edge, n1, w, d, k)
        && (\forall \bigint v; 0 < v < k; at(up, v) == at(up2, v) && at(edge, v) == at(edge2, v))
        && (\forall \bigint v; 0 < v < n1 && 0 <= at(edge, v) < d; (v < k) == (at(up, v) < at(next, at(edge, v))));
        leavesFinishTunstall(up, edge, n1, w, d, k, next, up2, edge2, n) == isTunstall(up2, edge2, n, w, d, k));
    return true;
  }
  @*/
}
