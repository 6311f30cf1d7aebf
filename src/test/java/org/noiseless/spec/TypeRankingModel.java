package org.noiseless.spec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A run is found by listing the blocks of the type in dictionary order, if it has a rank for each.
 * Any other run is narrowed a symbol at a time.
 */
final class TypeRankingModel extends Model {
  TypeRankingModel() {
    define("isGrouping", TypeRankingModel::isGrouping);
    define("isType", TypeRankingModel::isType);
    define(
        "toCome",
        "i",
        given ->
            isBlock(given)
                ? toCome(given, symbols(given, given.integer("b"), "i"), given.integer("g"))
                : UNSPECIFIED);
    define(
        "partWay",
        given ->
            partWay(
                given.integer("low"),
                given.integer("high"),
                given.integer("part"),
                given.integer("whole")));
    define("shareStart", TypeRankingModel::shareStart);
    define("runEdge", "i", given -> isBlock(given) ? runEdge(given) : UNSPECIFIED);
    define("hasRank", TypeRankingModel::hasRank);
    define("isTypeTable", TypeRankingModel::isTypeTable);
  }

  @Override
  Values draw(Random random) {
    int kinds = random.nextInt(1, 3);
    long[] starts = totals(draw(random, kinds, 1, 2));
    long[] type = totals(draw(random, kinds, 0, 2));
    int m = (int) starts[kinds];
    int n = (int) type[kinds];
    int i = random.nextInt(n + 1);
    int from = random.nextInt(3);
    int g = random.nextInt(kinds);
    Values values =
        new Values()
            .sequence("groups", groups(starts))
            .sequence("starts", starts)
            .sequence("type", type)
            .set("kinds", kinds)
            .set("m", m)
            .set("n", n)
            .set("i", i)
            .set("b", random.nextLong(SumsModel.power(m, random.nextBoolean() ? i : n)))
            .set("from", from);
    int size = random.nextBoolean() ? blocksOfType(values).size() : random.nextInt(30);
    return values
        .set("to", from + size)
        .set("rank", from + random.nextInt(size + 1))
        .set("side", random.nextInt(2))
        .set("g", g)
        .set("s", starts[g] + random.nextInt(2))
        .set("low", from)
        .set("high", from + size)
        .set("part", random.nextInt(4))
        .set("whole", random.nextInt(5))
        .set("before", random.nextInt(2))
        .set("through", random.nextInt(1, 4))
        .set("left", random.nextInt(3, 5))
        .set("rows", random.nextInt(4))
        .sequence("sizes", draw(random, 3, 1, 3))
        .sequence("weights", draw(random, 3, 1, 3));
  }

  private static long[] totals(long[] counts) {
    return IntStream.rangeClosed(0, counts.length)
        .mapToLong(g -> Arrays.stream(counts, 0, g).sum())
        .toArray();
  }

  private static long[] groups(long[] starts) {
    return IntStream.range(1, starts.length)
        .boxed()
        .flatMapToLong(g -> LongStream.range(starts[g - 1], starts[g]).map(s -> g - 1))
        .toArray();
  }

  /** Tells whether a sequence goes from 0 to its end by steps of at least so much. */
  private static boolean climbs(Values given, String sequence, long end, long least) {
    long[] steps =
        LongStream.range(0, given.integer("kinds"))
            .map(g -> given.entry(sequence, g + 1) - given.entry(sequence, g))
            .toArray();
    return given.entry(sequence, 0) == 0
        && LongStream.of(steps).sum() == end
        && LongStream.of(steps).allMatch(step -> step >= least);
  }

  private static boolean isGrouping(Values given) {
    long[] starts = SequencesModel.entries(given.integer("starts"), given.integer("kinds") + 1);
    return given.integer("kinds") > 0
        && climbs(given, "starts", given.integer("m"), 1)
        && Arrays.equals(groups(starts), given.entries("groups", "m"));
  }

  private static boolean isType(Values given) {
    return given.integer("kinds") > -1 && climbs(given, "type", given.integer("n"), 0);
  }

  private static boolean isBlock(Values given) {
    return given.integer("m") > 0 && given.integer("b") > -1;
  }

  private static long[] symbols(Values given, long block, String length) {
    long m = given.integer("m");
    return LongStream.range(0, given.integer(length))
        .map(k -> block / SumsModel.power(m, given.integer(length) - 1 - k) % m)
        .toArray();
  }

  private static long toCome(Values given, long[] read, long group) {
    return given.entry("type", group)
        - LongStream.of(read).filter(s -> given.entry("groups", s) < group).count();
  }

  private static long partWay(long low, long high, long part, long whole) {
    return whole < 1
        ? UNSPECIFIED
        : low
            + BigDecimal.valueOf(high * part - low * part)
                .divide(BigDecimal.valueOf(whole), RoundingMode.DOWN)
                .longValueExact();
  }

  private static long shareStart(Values given) {
    long low = given.integer("low");
    long high = given.integer("high");
    long start = partWay(low, high, given.integer("before"), given.integer("left"));
    long end = partWay(low, high, given.integer("through"), given.integer("left"));
    return inGroup(given, start, end, given.integer("g"), given.integer("s"));
  }

  private static long inGroup(Values given, long start, long end, long group, long symbol) {
    long first = given.entry("starts", group);
    return partWay(start, end, symbol - first, given.entry("starts", group + 1) - first);
  }

  private static long[] run(Values given, long[] block) {
    long low = given.integer("from");
    long high = given.integer("to");
    for (int k = 0; k < block.length; k++) {
      long[] read = Arrays.copyOf(block, k);
      long group = given.entry("groups", block[k]);
      long start = partWay(low, high, toCome(given, read, group), given.integer("n") - k);
      long end = partWay(low, high, toCome(given, read, group + 1), given.integer("n") - k);
      low = inGroup(given, start, end, group, block[k]);
      high = inGroup(given, start, end, group, block[k] + 1);
    }
    return new long[] {low, high};
  }

  private static long runEdge(Values given) {
    within(given.integer("side") == 0 || given.integer("side") == 1);
    return run(given, symbols(given, given.integer("b"), "i"))[given.size("side")];
  }

  private static List<Long> blocksOfType(Values given) {
    List<Long> blocks = new ArrayList<>();
    for (long b = 0; b < SumsModel.power(given.integer("m"), given.integer("n")); b++) {
      long[] block = symbols(given, b, "n");
      LongPredicate isUsedUp = group -> toCome(given, block, group) == 0;
      if (LongStream.rangeClosed(0, given.integer("kinds")).allMatch(isUsedUp)) {
        blocks.add(b);
      }
    }
    return blocks;
  }

  private static boolean hasRank(Values given) {
    long b = given.integer("b");
    long rank = given.integer("rank");
    long size = given.integer("to") - given.integer("from");
    if (!isGrouping(given) || !isType(given) || size < 0) {
      return false;
    }
    List<Long> listed = blocksOfType(given);
    if (!listed.contains(b)) {
      return false;
    }
    if (listed.size() == size) {
      return listed.indexOf(b) == rank - given.integer("from");
    }
    long[] run = run(given, symbols(given, b, "n"));
    return LongStream.range(run[0], run[1]).anyMatch(own -> own == rank);
  }

  private static boolean isTypeTable(Values given) {
    long[] negated = given.stream("weights", "rows").map(weight -> -weight).toArray();
    return Arrays.equals(negated, LongStream.of(negated).sorted().toArray())
        && LongStream.concat(given.stream("sizes", "rows"), given.stream("weights", "rows"))
            .noneMatch(entry -> entry < 1);
  }
}
