package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/** Trees by their lists of children and the words of their nodes. */
final class TreesModel extends Model {
  TreesModel() {
    define("isTree", TreesModel::isTree);
    define("isLeaf", given -> isLeaf(given, given.integer("u")));
    define("hasChild", given -> letters(given, given.integer("u")).contains(given.integer("a")));
    define("isComplete", TreesModel::isComplete);
    define("leaves", "k", given -> given.integer("k") - parentsBelow(given));
    define("innerNodes", "k", TreesModel::parentsBelow);
    define("depthOf", given -> path(given, given.integer("v")).size());
    define("areDepths", TreesModel::areDepths);
    define("onLeaves", given -> keeps(given, "leafMass", node -> isLeaf(given, node)));
    define("onInnerNodes", given -> keeps(given, "innerMass", node -> !isLeaf(given, node)));
    define("childSum", TreesModel::childSum);
    define("reach", given -> reach(given, given.integer("v")));
    define("leafDepths", "k", given -> leafDepths(given, given.integer("k")));
    define("meanWordLength", "n", given -> leafDepths(given, given.integer("n")));
    define(
        "lettersWeighAtLeast",
        given ->
            given.integer("least") >= 1
                && given.stream("w", "d").min().orElse(Long.MAX_VALUE) >= given.integer("least"));
    define("areReaches", TreesModel::areReaches);
    define("isTunstall", TreesModel::isTunstall);
  }

  /** Grows a complete tree, splitting either the nodes in order or any leaves. */
  @Override
  Values draw(Random random) {
    int d = random.nextInt(1, 4);
    int splits = random.nextInt(4);
    int n = 1 + splits * d;
    long[] weights = draw(random, d, 1, 3);
    long total = LongStream.of(weights).sum();
    long[] up = new long[n];
    long[] edge = new long[n];
    long[] depth = new long[n];
    long[] mass = new long[n];
    long[] onInner = new long[n];
    mass[0] = SumsModel.power(total, splits);
    List<Integer> leaves = new ArrayList<>(List.of(0));
    boolean inOrder = random.nextBoolean();
    for (int first = 1; first < n; first += d) {
      int parent = leaves.remove(inOrder ? 0 : random.nextInt(leaves.size()));
      onInner[parent] = mass[parent];
      for (int letter = 0; letter < d; letter++) {
        up[first + letter] = parent;
        edge[first + letter] = letter;
        depth[first + letter] = depth[parent] + 1;
        mass[first + letter] = mass[parent] / total * weights[letter];
        leaves.add(first + letter);
      }
    }
    return new Values()
        .sequence("up", up)
        .sequence("edge", edge)
        .sequence("depth", depth)
        .sequence("w", weights)
        .sequence("mass", mass)
        .sequence(
            "leafMass", LongStream.range(0, n).map(v -> mass[(int) v] - onInner[(int) v]).toArray())
        .sequence("innerMass", onInner)
        .set("n", n)
        .set("d", d)
        .set("alpha", splits)
        .set("least", random.nextInt(1, 3))
        .set("u", random.nextInt(n))
        .set("v", random.nextInt(n))
        .set("k", random.nextInt(n + 1))
        .set("a", random.nextInt(d + 1));
  }

  private static LongStream nodes(Values given) {
    return LongStream.range(0, given.integer("n"));
  }

  private static LongStream parents(Values given) {
    return given.stream("up", "n").skip(1);
  }

  private static boolean isTree(Values given) {
    List<Long> placed = new ArrayList<>(List.of(0L));
    return given.integer("n") > 0
        && parents(given)
            .allMatch(parent -> placed.contains(parent) && placed.add((long) placed.size()));
  }

  private static boolean isLeaf(Values given, long node) {
    return parents(given).noneMatch(parent -> parent == node);
  }

  private static List<Long> letters(Values given, long node) {
    return nodes(given)
        .skip(1)
        .filter(v -> given.entry("up", v) == node)
        .mapToObj(v -> given.entry("edge", v))
        .sorted()
        .toList();
  }

  private static boolean isComplete(Values given) {
    List<Long> alphabet = LongStream.range(0, given.integer("d")).boxed().toList();
    return !alphabet.isEmpty()
        && isTree(given)
        && parents(given).allMatch(parent -> letters(given, parent).equals(alphabet));
  }

  private static long parentsBelow(Values given) {
    return parents(given)
        .filter(parent -> parent >= 0 && parent < given.integer("k"))
        .distinct()
        .count();
  }

  /** Returns the nodes from this one up to the root, without the root. */
  static List<Long> path(Values given, long node) {
    List<Long> path = new ArrayList<>();
    for (long v = node; v != 0; v = given.entry("up", v)) {
      within(given.entry("up", v) >= 0 && given.entry("up", v) < v);
      path.add(v);
    }
    return path;
  }

  private static boolean areDepths(Values given) {
    within(isTree(given));
    return nodes(given).allMatch(v -> given.entry("depth", v) == path(given, v).size());
  }

  private static boolean keeps(Values given, String kept, LongPredicate chosen) {
    return nodes(given).filter(chosen).allMatch(v -> given.entry(kept, v) == given.entry("mass", v))
        && nodes(given).filter(chosen.negate()).allMatch(v -> given.entry(kept, v) == 0);
  }

  private static long childSum(Values given) {
    return given.integer("k") < 1
        ? UNSPECIFIED
        : LongStream.range(1, given.integer("k"))
            .filter(v -> given.entry("up", v) == given.integer("u"))
            .map(v -> given.entry("mass", v))
            .sum();
  }

  private static BigDecimal reach(Values given, long node) {
    long total = given.stream("w", "d").sum();
    within(total > 0);
    List<Long> path = path(given, node);
    long product =
        path.stream()
            .mapToLong(v -> given.entry("w", given.entry("edge", v)))
            .reduce(1, Math::multiplyExact);
    return Reals.quotient(product, SumsModel.power(total, path.size()));
  }

  /** Each letter of a leaf's word brings that leaf's probability once. */
  private static BigDecimal leafDepths(Values given, long count) {
    return LongStream.range(0, count)
        .filter(v -> isLeaf(given, v))
        .boxed()
        .flatMap(v -> path(given, v).stream().map(unused -> reach(given, v)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static boolean areReaches(Values given) {
    long root = given.entry("mass", 0);
    return root > 0
        && nodes(given)
            .allMatch(
                v ->
                    Reals.compare(Reals.quotient(given.entry("mass", v), root), reach(given, v))
                        == 0);
  }

  /** Replays the growth: node k must be a most probable leaf when its turn comes. */
  private static boolean isTunstall(Values given) {
    within(EntropyModel.isSource(given.entries("w", "d")));
    if (!isComplete(given) || given.integer("alpha") < 1) {
      return false;
    }
    List<Long> leaves = new ArrayList<>(List.of(0L));
    for (long k = 0; k < given.integer("alpha"); k++) {
      Long node = k;
      if (!leaves.remove(node)
          || isLeaf(given, node)
          || leaves.stream()
              .anyMatch(leaf -> Reals.compare(reach(given, leaf), reach(given, node)) > 0)) {
        return false;
      }
      nodes(given).skip(1).filter(v -> given.entry("up", v) == node).forEach(leaves::add);
    }
    return leaves.stream().allMatch(leaf -> isLeaf(given, leaf));
  }
}
