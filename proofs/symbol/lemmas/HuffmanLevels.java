package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.SumUpdates.repeated;
model import static proofs.lemmas.WordPrefixes.scaleKeepsOrder;
model import static proofs.symbol.lemmas.CostChanges.*;
model import static proofs.symbol.lemmas.LengthTallies.longestLength;
model import static proofs.symbol.lemmas.LengthsFromLevels.*;
model import static proofs.symbol.lemmas.LevelLowerBound.*;
model import static proofs.symbol.lemmas.LevelRecords.*;
model import static proofs.symbol.lemmas.QueueMerging.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Huffman's nodes are a level that is built from itself, so they serve at every depth. */
public final class HuffmanLevels {
  private HuffmanLevels() {}

  /*@
  // The first `made` nodes: sorted, each made of the lightest weights and earlier nodes that were left.
  public normal_behavior
    ensures \result == (isSorted(nodes, made) && isLevel(radix, padding, w, n, nodes, made, nodes, made, leaves)
        && (\forall \bigint j; 1 <= j <= made; radix * j - padding - at(leaves, j) < j));
  model public static pure helper boolean isForest(
      \bigint radix, \bigint padding, \bigint w, \bigint n, \bigint nodes, \bigint made, \bigint leaves) {
    ghost boolean holds = isSorted(nodes, made) && isLevel(radix, padding, w, n, nodes, made, nodes, made, leaves)
        && (\forall \bigint j; 1 <= j <= made; radix * j - padding - at(leaves, j) < j);
    return holds;
  }

  // Until the root is made, enough items are left for one more node.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && 0 <= made < inner;
    ensures radix * (made + 1) == radix * made + radix && radix * made + radix - padding <= n + made;
  model public static pure boolean itemsSuffice(
      \bigint radix, \bigint padding, \bigint n, \bigint inner, \bigint made) {
    return scaleKeepsOrder(made + 1, inner, radix - 1);
  }

  // One more node, which brings the items used up to a weights and b nodes. Returns the longer list of nodes.
  public normal_behavior
    requires padding >= 0 && isSorted(w, n) && isForest(radix, padding, w, n, nodes, made, leaves);
    requires isCut(w, n, nodes, made, a, b, sum(nodes, made) + total) && a + b == radix * (made + 1) - padding;
    requires total >= 0 && (a > 0 ==> at(w, a - 1) <= total);
    requires at(more, made + 1) == a && (\forall \bigint j; 1 <= j <= made; at(more, j) == at(leaves, j));
    ensures isForest(radix, padding, w, n, \result, made + 1, more);
  model public static pure \bigint addNode(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint nodes,
      \bigint made, \bigint leaves, \bigint more, \bigint a, \bigint b, \bigint total) {
    \bigint longer = put(nodes, made, total);
    partialSumsAgree(nodes, longer, made); unfoldSum(longer, made + 1);
    if (made > 0) nextNodeIsHeavier(radix, padding, w, n, nodes, made, nodes, made, leaves, made, a, b);
    levelSurvives(radix, padding, w, n, nodes, made, leaves, longer, more);
    assert isSorted(longer, made + 1);
    assert isCut(w, n, longer, made + 1, a, b, sum(longer, made + 1));
    levelGrows(radix, padding, w, n, longer, made + 1, longer, made, more, b);
    forestGrows(radix, padding, w, n, nodes, made, leaves, longer, more, b);
    return longer;
  }

  // One more node keeps a forest a forest if it holds only earlier nodes, b of them with those before it.
  public normal_behavior
    requires isForest(radix, padding, w, n, nodes, made, leaves) && isSorted(longer, made + 1);
    requires isLevel(radix, padding, w, n, longer, made + 1, longer, made + 1, more);
    requires at(more, made + 1) + b == radix * (made + 1) - padding && b <= made;
    requires (\forall \bigint j; 1 <= j <= made; at(more, j) == at(leaves, j));
    ensures isForest(radix, padding, w, n, longer, made + 1, more);
  model public static pure boolean forestGrows(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint nodes,
      \bigint made, \bigint leaves, \bigint longer, \bigint more, \bigint b) {
    return true;
  }

  // The earlier cuts stay cuts, because none of them had used up the nodes.
  public normal_behavior
    requires isForest(radix, padding, w, n, nodes, made, leaves);
    requires (\forall \bigint k; 0 <= k < made; at(longer, k) == at(nodes, k));
    requires (\forall \bigint j; 1 <= j <= made; at(more, j) == at(leaves, j));
    ensures isLevel(radix, padding, w, n, longer, made + 1, longer, made, more);
  model public static pure boolean levelSurvives(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint made, \bigint leaves, \bigint longer, \bigint more) {
    partialSumsAgree(nodes, longer, made);
    maintaining 0 <= j <= made && isLevel(radix, padding, w, n, longer, made + 1, longer, j, more);
    decreases made - j;
    for (\bigint j = 0; j < made; j = j + 1) {
      \bigint b = nodesUnder(radix, padding, w, n, nodes, made, nodes, made, leaves, j + 1);
      levelGrows(radix, padding, w, n, longer, made + 1, longer, j, more, b);
    }
    return true;
  }

  // Huffman's construction itself. Returns the forest.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isSorted(w, n);
    ensures isForest(radix, padding, w, n, nodesOf(\result), inner, leavesOf(\result));
    ensures at(leavesOf(\result), 0) == 0;
  model public static pure \bigint mergeAll(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint inner) {
    \bigint nodes = 0; \bigint leaves = put(0, 0, 0);
    maintaining 0 <= made <= inner && isForest(radix, padding, w, n, nodes, made, leaves) && at(leaves, 0) == 0;
    decreases inner - made;
    for (\bigint made = 0; made < inner; made = made + 1) {
      \bigint forest = mergeOne(radix, padding, w, n, inner, nodes, made, leaves);
      nodes = nodesOf(forest); leaves = leavesOf(forest);
    }
    return newForest(nodes, leaves);
  }

  // One round of it: the lightest items that are left become a node.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isSorted(w, n) && made < inner;
    requires isForest(radix, padding, w, n, nodes, made, leaves) && at(leaves, 0) == 0;
    ensures isForest(radix, padding, w, n, nodesOf(\result), made + 1, leavesOf(\result));
    ensures at(leavesOf(\result), 0) == 0;
  model public static pure \bigint mergeOne(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint inner,
      \bigint nodes, \bigint made, \bigint leaves) {
    \bigint items = radix * (made + 1) - padding;
    \bigint b = usedNodes(radix, padding, w, n, nodes, made, leaves, made);
    itemsSuffice(radix, padding, n, inner, made);
    \bigint a = nextCut(w, n, nodes, made, at(leaves, made), b, sum(nodes, made), items);
    \bigint total = sum(w, a) + sum(nodes, items - a) - sum(nodes, made);
    \bigint more = put(leaves, made + 1, a);
    return newForest(addNode(radix, padding, w, n, nodes, made, leaves, more, a, items - a, total), more);
  }

  // The cut after j nodes, the empty one too. Returns its number of nodes.
  public normal_behavior
    requires n >= 0 && isForest(radix, padding, w, n, nodes, made, leaves) && at(leaves, 0) == 0 && 0 <= j <= made;
    ensures \result == (j == 0 ? 0 : radix * j - padding - at(leaves, j)) && (j == 0 || \result < j);
    ensures isCut(w, n, nodes, made, at(leaves, j), \result, sum(nodes, j));
  model public static pure \bigint usedNodes(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint made, \bigint leaves, \bigint j) {
    unfoldSum(w, 0); unfoldSum(nodes, 0);
    return j == 0 ? 0 : nodesUnder(radix, padding, w, n, nodes, made, nodes, made, leaves, j);
  }

  // Repeat the nodes once for each depth of the rival: that is a table, so the rival pays for them all.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isSorted(w, n);
    requires isForest(radix, padding, w, n, nodes, inner, leaves);
    requires feasible(radix, rival, n, 0);
    ensures \result && sum(nodes, inner) <= cost(w, rival, n);
  model public static pure boolean rivalPaysForEveryNode(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint inner, \bigint leaves, \bigint rival) {
    reveal(0);
    \bigint depth = longestLength(rival, n) + 1;
    unfoldFeasible(radix, rival, n, 0); unfoldFeasible(radix, rival, n, depth);
    return rivalPaysForTheTop(radix, padding, w, n, inner,
        repeated(nodes, depth + 1), repeated(inner, depth + 1), repeated(leaves, depth + 1), depth, rival);
  }

  // Feasible lengths that cost what Huffman's nodes weigh are optimal.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isSorted(w, n);
    requires isForest(radix, padding, w, n, nodes, inner, leaves);
    requires feasible(radix, l, n, 0) && cost(w, l, n) == sum(nodes, inner);
    ensures optimal(radix, w, l, n, 0);
  model public static pure boolean treeIsOptimal(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint inner, \bigint leaves, \bigint l) {
    assert (\forall \bigint rival; feasible(radix, rival, n, 0);
        rivalPaysForEveryNode(radix, padding, w, n, nodes, inner, leaves, rival)
            == (cost(w, l, n) <= cost(w, rival, n)));
    return unfoldOptimal(radix, w, l, n, 0);
  }

  // Node j-1 takes the next `radix` items, up to leaves[j] weights and used[j] nodes: items[j] in all.
  public normal_behavior
    ensures \result == (at(items, j) == at(leaves, j) + at(used, j) && 0 <= at(leaves, j - 1) <= at(leaves, j)
        && at(items, j) == radix + (j == 1 ? -padding : at(leaves, j - 1) + at(used, j - 1))
        && 0 <= at(used, j - 1) <= at(used, j) < j
        && isCut(w, n, nodes, inner, at(leaves, j), at(used, j), sum(nodes, j)));
  model public static pure helper boolean isRound(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint inner, \bigint leaves, \bigint used, \bigint items, \bigint j) {
    ghost boolean holds = at(items, j) == at(leaves, j) + at(used, j)
        && 0 <= at(leaves, j - 1) && at(leaves, j - 1) <= at(leaves, j)
        && at(items, j) == radix + (j == 1 ? -padding : at(leaves, j - 1) + at(used, j - 1))
        && 0 <= at(used, j - 1) && at(used, j - 1) <= at(used, j) && at(used, j) < j
        && isCut(w, n, nodes, inner, at(leaves, j), at(used, j), sum(nodes, j));
    return holds;
  }

  // Each cut holds the one before it.
  public normal_behavior
    requires 0 <= padding < radix && isSorted(w, n) && isForest(radix, padding, w, n, nodes, inner, leaves);
    requires at(leaves, 0) == 0 && 1 <= j <= inner && at(items, j) == radix * j - padding;
    requires at(used, j) == at(items, j) - at(leaves, j);
    requires at(used, j - 1) == (j == 1 ? 0 : at(items, j) - radix - at(leaves, j - 1));
    ensures isRound(radix, padding, w, n, nodes, inner, leaves, used, items, j);
  model public static pure boolean cutsAreNested(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint inner, \bigint leaves, \bigint used, \bigint items, \bigint j) {
    usedNodes(radix, padding, w, n, nodes, inner, leaves, j - 1);
    usedNodes(radix, padding, w, n, nodes, inner, leaves, j);
    return true;
  }

  // The number of items in the first j nodes, and how many of those are nodes. Returns used and items.
  public normal_behavior
    requires inner >= 0;
    ensures at(usedOf(\result), 0) == 0 && (\forall \bigint j; 1 <= j <= inner;
        at(itemsOf(\result), j) == radix * j - padding
            && at(usedOf(\result), j) == at(itemsOf(\result), j) - at(leaves, j));
  model public static pure \bigint countItems(\bigint radix, \bigint padding, \bigint inner, \bigint leaves) {
    \bigint used = put(0, 0, 0); \bigint items = 0;
    maintaining 0 <= i <= inner && at(used, 0) == 0 && (\forall \bigint j; 1 <= j <= i;
        at(items, j) == radix * j - padding && at(used, j) == at(items, j) - at(leaves, j));
    decreases inner - i;
    for (\bigint i = 0; i < inner; i = i + 1) {
      items = put(items, i + 1, radix * (i + 1) - padding);
      used = put(used, i + 1, at(items, i + 1) - at(leaves, i + 1));
    }
    return newRounds(used, items);
  }

  // Those counts give round j.
  public normal_behavior
    requires 0 <= padding < radix && isSorted(w, n) && isForest(radix, padding, w, n, nodes, inner, leaves);
    requires at(leaves, 0) == 0 && at(used, 0) == 0 && 1 <= j <= inner && (\forall \bigint k; 1 <= k <= inner;
        at(items, k) == radix * k - padding && at(used, k) == at(items, k) - at(leaves, k));
    ensures isRound(radix, padding, w, n, nodes, inner, leaves, used, items, j);
  model public static pure boolean nextRound(\bigint radix, \bigint padding, \bigint w, \bigint n,
      \bigint nodes, \bigint inner, \bigint leaves, \bigint used, \bigint items, \bigint j) {
    assert j > 1 ==> at(items, j - 1) == at(items, j) - radix;
    return cutsAreNested(radix, padding, w, n, nodes, inner, leaves, used, items, j);
  }

  // The rounds of a forest. Returns used and items.
  public normal_behavior
    requires 0 <= padding < radix && isSorted(w, n) && isForest(radix, padding, w, n, nodes, inner, leaves);
    requires at(leaves, 0) == 0;
    ensures at(usedOf(\result), 0) == 0 && (\forall \bigint j; 1 <= j <= inner;
        isRound(radix, padding, w, n, nodes, inner, leaves, usedOf(\result), itemsOf(\result), j));
  model public static pure \bigint rounds(
      \bigint radix, \bigint padding, \bigint w, \bigint n, \bigint nodes, \bigint inner, \bigint leaves) {
    \bigint taken = countItems(radix, padding, inner, leaves);
    maintaining 0 <= i <= inner && (\forall \bigint j; 1 <= j <= i;
        isRound(radix, padding, w, n, nodes, inner, leaves, usedOf(taken), itemsOf(taken), j)
        : isRound(radix, padding, w, n, nodes, inner, leaves, usedOf(taken), itemsOf(taken), j));
    decreases inner - i;
    for (\bigint i = 0; i < inner; i = i + 1) {
      nextRound(radix, padding, w, n, nodes, inner, leaves, usedOf(taken), itemsOf(taken), i + 1);
    }
    return taken;
  }

  // The walk down Huffman's tree ends in optimal lengths. Returns the route.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isSorted(w, n);
    requires isForest(radix, padding, w, n, nodes, inner, leaves);
    ensures (\forall \bigint d; 0 <= d <= inner; at(countsOf(\result), d) == inner && at(rowsOf(\result), d) == leaves);
    ensures isWalk(radix, padding, n, inner, countsOf(\result), rowsOf(\result), inner,
        openOf(walkOf(\result)), reachOf(walkOf(\result)), lastOf(walkOf(\result)), depthsOf(walkOf(\result)));
    ensures optimal(radix, w, depthsOf(walkOf(\result)), n, 0);
  model public static pure \bigint walkTheTree(
      \bigint radix, \bigint padding, \bigint w, \bigint n, \bigint nodes, \bigint inner, \bigint leaves) {
    reveal(0);
    \bigint counts = repeated(inner, inner + 1); \bigint rows = repeated(leaves, inner + 1);
    \bigint walk = walkDown(radix, padding, w, n, inner, repeated(nodes, inner + 1), counts, rows, inner);
    dropLimit(radix, depthsOf(walk), n, inner);
    treeIsOptimal(radix, padding, w, n, nodes, inner, leaves, depthsOf(walk));
    return newRoute(counts, rows, walk);
  }

  // All that the code will do, worked out beforehand by `mergeAll`, `rounds` and `walkTheTree`.
  // The code then has only to be shown to keep to this plan, whatever its type of number.
  public normal_behavior
    requires isShape(radix, padding, n, inner) && isSorted(w, n);
    ensures isSorted(nodesOf(\result), inner) && at(leavesOf(\result), 0) == 0 && at(usedOf(\result), 0) == 0;
    ensures (\forall \bigint j; 1 <= j <= inner; isRound(radix, padding, w, n, nodesOf(\result), inner,
        leavesOf(\result), usedOf(\result), itemsOf(\result), j) : at(itemsOf(\result), j));
    ensures (\forall \bigint d; 0 <= d <= inner;
        at(countsOf(\result), d) == inner && at(rowsOf(\result), d) == leavesOf(\result));
    ensures isWalk(radix, padding, n, inner, countsOf(\result), rowsOf(\result), inner,
        openOf(walkOf(\result)), reachOf(walkOf(\result)), lastOf(walkOf(\result)), depthsOf(walkOf(\result)));
    ensures optimal(radix, w, depthsOf(walkOf(\result)), n, 0);
  model public static pure \bigint plan(\bigint radix, \bigint padding, \bigint w, \bigint n, \bigint inner) {
    \bigint forest = mergeAll(radix, padding, w, n, inner);
    \bigint nodes = nodesOf(forest); \bigint leaves = leavesOf(forest);
    return newPlan(forest, rounds(radix, padding, w, n, nodes, inner, leaves),
        walkTheTree(radix, padding, w, n, nodes, inner, leaves));
  }
  @*/
}
