package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A parser that reads a list of letters from the front, and returns to the root at each leaf. */
final class ParsesModel extends Model {
  ParsesModel() {
    define("childBy", "n", given -> child(given, given.integer("u"), given.integer("a")));
    define("parsed", "length", ParsesModel::parsed);
    define("areChoices", ParsesModel::areChoices);
    define("parseBegins", given -> begins(given, given.integer("b")));
    define("parseWeight", "count", given -> weight(given, given.integer("count")));
    define("parseProbability", ParsesModel::probability);
    define("productOfReaches", ParsesModel::productOfReaches);
  }

  /** Grows a complete tree, and chooses among its leaves and its root. */
  @Override
  Values draw(Random random) {
    int d = random.nextInt(1, 3);
    int n = 1 + random.nextInt(1, 3) * d;
    long[] up = new long[n];
    long[] edge = new long[n];
    List<Integer> leaves = new ArrayList<>(List.of(0));
    for (int first = 1; first < n; first += d) {
      int parent = leaves.remove(random.nextInt(leaves.size()));
      for (int letter = 0; letter < d; letter++) {
        up[first + letter] = parent;
        edge[first + letter] = letter;
        leaves.add(first + letter);
      }
    }
    leaves.add(0);
    int length = random.nextInt(5);
    int k = random.nextInt(3);
    long blocks = SumsModel.power(d, length);
    return new Values()
        .sequence("up", up)
        .sequence("edge", edge)
        .sequence("w", draw(random, d, 1, 3))
        .sequence("chosen", random.ints(k, 0, leaves.size()).mapToLong(leaves::get).toArray())
        .set("n", n)
        .set("d", d)
        .set("length", length)
        .set("b", random.nextLong(blocks))
        .set("count", random.nextLong(blocks + 1))
        .set("k", k)
        .set("i", random.nextInt(3))
        .set("u", random.nextInt(n))
        .set("a", random.nextInt(d));
  }

  private static long child(Values given, long node, long letter) {
    return LongStream.range(0, given.integer("n"))
        .filter(v -> given.entry("up", v) == node && given.entry("edge", v) == letter)
        .max()
        .orElse(0);
  }

  private static boolean isLeaf(Values given, long node) {
    return given.stream("up", "n").skip(1).noneMatch(parent -> parent == node);
  }

  /** Returns the letters of a block, the first one first. */
  private static long[] letters(Values given, long block) {
    long d = given.integer("d");
    int length = given.size("length");
    within(d >= 1 && length >= 0 && block >= 0);
    return IntStream.rangeClosed(1, length)
        .mapToLong(place -> block / SumsModel.power(d, length - place) % d)
        .toArray();
  }

  /** Returns the leaves that the parser meets, and then the node at which it stops. */
  private static List<Long> parse(Values given, long block) {
    within(!isLeaf(given, 0));
    List<Long> nodes = new ArrayList<>();
    long node = 0;
    for (long letter : letters(given, block)) {
      node = child(given, node, letter);
      if (isLeaf(given, node)) {
        nodes.add(node);
        node = 0;
      }
    }
    nodes.add(node);
    return nodes;
  }

  private static long parsed(Values given) {
    within(given.integer("i") >= 0);
    return parse(given, given.integer("b")).stream()
        .skip(given.integer("i"))
        .findFirst()
        .orElse(0L);
  }

  private static boolean areChoices(Values given) {
    List<Long> allowed =
        LongStream.range(1, given.integer("n")).filter(v -> isLeaf(given, v)).boxed().toList();
    return given.integer("k") > -1
        && allowed.containsAll(given.stream("chosen", "k").filter(v -> v != 0).boxed().toList());
  }

  private static boolean begins(Values given, long block) {
    within(given.integer("k") >= 0);
    List<Long> nodes = parse(given, block);
    long[] chosen = given.entries("chosen", "k");
    return nodes.size() > chosen.length
        && IntStream.range(0, chosen.length)
            .filter(i -> chosen[i] != 0)
            .allMatch(i -> nodes.get(i) == chosen[i]);
  }

  private static long weight(Values given, long count) {
    return LongStream.range(0, count)
        .filter(block -> begins(given, block))
        .map(block -> product(given, LongStream.of(letters(given, block))))
        .sum();
  }

  private static long product(Values given, LongStream letters) {
    return letters.map(letter -> given.entry("w", letter)).reduce(1, Math::multiplyExact);
  }

  private static BigDecimal probability(Values given) {
    long total = given.stream("w", "d").sum();
    int length = given.size("length");
    within(total > 0 && length >= 0);
    return Reals.quotient(
        weight(given, SumsModel.power(given.integer("d"), length)), SumsModel.power(total, length));
  }

  /** The probability of the chosen words, written one after another. */
  private static BigDecimal productOfReaches(Values given) {
    long total = given.stream("w", "d").sum();
    within(total > 0 && given.integer("k") >= 0);
    List<Long> nodes =
        given.stream("chosen", "k")
            .boxed()
            .flatMap(v -> TreesModel.path(given, v).stream())
            .toList();
    return Reals.quotient(
        product(given, nodes.stream().mapToLong(v -> given.entry("edge", v))),
        SumsModel.power(total, nodes.size()));
  }
}
