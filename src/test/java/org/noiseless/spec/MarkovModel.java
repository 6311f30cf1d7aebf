package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A chain as a square matrix; a Markov source by the product along each block; the mean entropy of
 * the rows by the chain rule.
 */
final class MarkovModel extends Model {
  /** A multiple of every row's total, so that a step keeps the weights whole. */
  private static final long SCALE = 12;

  MarkovModel() {
    define(
        "weightAtState",
        "count",
        given -> gathered(given, "w", "map", "count", given.integer("s")));
    define("isChain", MarkovModel::isChain);
    define("stepChance", MarkovModel::stepChance);
    define("inflow", "count", given -> inflow(given, given.integer("s"), given.integer("count")));
    define("isStationaryLaw", MarkovModel::isStationaryLaw);
    define("isBalanced", MarkovModel::isBalanced);
    define("followsRows", MarkovModel::followsRows);
    define("isMarkov", MarkovModel::isMarkov);
    define("isContextChain", MarkovModel::isContextChain);
    define("rowEntropies", "contexts", MarkovModel::rowEntropies);
    define("meanRowEntropy", MarkovModel::meanRowEntropy);
  }

  @Override
  Values draw(Random random) {
    int m = random.nextInt(1, 3);
    int order = random.nextInt(3);
    int horizon = order + random.nextInt(1, 3);
    int contexts = StationaryModel.power(m, order);
    int steps = contexts * m;
    long[] weights = aroundCircleOrNot(random, m, order);
    long[][] rows =
        IntStream.range(0, contexts)
            .mapToObj(s -> Arrays.copyOfRange(weights, s * m, s * m + m))
            .toArray(long[][]::new);
    long[] law = Arrays.stream(rows).mapToLong(row -> LongStream.of(row).sum()).toArray();
    long[] tables = StationaryModel.tables(paths(law, rows, m, horizon - order), m, horizon);
    long[] to = LongStream.range(0, steps).map(e -> e % contexts).toArray();
    return new Values()
        .sequence("source", tables)
        .set("m", m)
        .set("order", order)
        .set("horizon", horizon)
        .set("contexts", contexts)
        .set("states", contexts)
        .sequence("law", law)
        .sequence("rows", Arrays.stream(rows).mapToLong(SequencesModel::fenced).toArray())
        .set("w", tables[order + 1])
        .set("v", tables[order])
        .sequence("from", LongStream.range(0, steps).map(e -> e / m).toArray())
        .sequence("to", to)
        .sequence("map", to)
        .sequence("weights", weights)
        .sequence("flows", weights)
        .set("steps", steps)
        .set("count", random.nextBoolean() ? steps : random.nextInt(steps))
        .set("s", random.nextInt(contexts))
        .set("e", random.nextInt(steps));
  }

  /** Weights of 1 and 2 for the steps. With a circle's counts, the rows' totals are stationary. */
  private static long[] aroundCircleOrNot(Random random, int m, int order) {
    long[] counts = StationaryModel.aroundCircle(draw(random, 1, 0, m - 1), m, order + 1);
    return random.nextBoolean()
        ? LongStream.of(counts).map(count -> count + 1).toArray()
        : draw(random, counts.length, 1, 2);
  }

  private static long[] paths(long[] law, long[][] rows, int m, int length) {
    long[] paths = law;
    for (int k = 0; k < length; k++) {
      long[] longer = new long[paths.length * m];
      for (int path = 0; path < paths.length; path++) {
        long[] row = rows[path % rows.length];
        for (int x = 0; x < m; x++) {
          longer[path * m + x] = paths[path] * SCALE / LongStream.of(row).sum() * row[x];
        }
      }
      paths = longer;
    }
    return paths;
  }

  private static long gathered(Values given, String w, String map, String count, long state) {
    return LongStream.range(0, given.integer(count))
        .filter(e -> given.entry(map, e) == state)
        .map(e -> given.entry(w, e))
        .sum();
  }

  private static long rowTotal(Values given, long state) {
    within(given.integer("steps") >= 0);
    return gathered(given, "weights", "from", "steps", state);
  }

  private static boolean isChain(Values given) {
    long states = given.integer("states");
    return given.integer("steps") >= 0
        && LongStream.concat(given.stream("from", "steps"), given.stream("to", "steps"))
            .allMatch(state -> state > -1 && state <= states - 1)
        && given.stream("weights", "steps").noneMatch(weight -> weight < 0)
        && LongStream.range(0, given.integer("steps"))
                .filter(e -> given.entry("weights", e) != 0)
                .map(e -> given.entry("from", e))
                .distinct()
                .count()
            >= states;
  }

  private static BigDecimal stepChance(Values given) {
    long total = rowTotal(given, given.entry("from", given.integer("e")));
    within(total > 0);
    return Reals.quotient(given.entry("weights", given.integer("e")), total);
  }

  /** The law times column s of the matrix that the first count steps make. */
  private static BigDecimal inflow(Values given, long s, long count) {
    BigDecimal inflow = BigDecimal.ZERO;
    for (long state :
        LongStream.of(SequencesModel.entries(given.integer("from"), count)).distinct().toArray()) {
      long cell =
          LongStream.range(0, count)
              .filter(e -> given.entry("from", e) == state && given.entry("to", e) == s)
              .map(e -> given.entry("weights", e))
              .sum();
      within(rowTotal(given, state) > 0);
      inflow = inflow.add(Reals.quotient(given.entry("law", state) * cell, rowTotal(given, state)));
    }
    return inflow;
  }

  private static boolean isStationaryLaw(Values given) {
    within(given.integer("steps") >= 0);
    return LongStream.range(0, given.integer("states"))
        .allMatch(
            s ->
                Reals.compare(inflow(given, s, given.integer("steps")), given.entry("law", s))
                    == 0);
  }

  private static boolean isBalanced(Values given) {
    within(isChain(given));
    for (long e = 0; e < given.integer("steps"); e++) {
      long state = given.entry("from", e);
      BigDecimal share =
          Reals.quotient(
              given.entry("law", state) * given.entry("weights", e), rowTotal(given, state));
      if (Reals.compare(share, given.entry("flows", e)) != 0) {
        return false;
      }
    }
    return isStationaryLaw(given);
  }

  private static long[] row(Values given, long context) {
    return SequencesModel.entries(given.entry("rows", context), given.integer("m"));
  }

  private static boolean followsRows(Values given) {
    within(given.integer("m") >= 1 && given.integer("contexts") >= 1);
    long cell = 0;
    for (long block = 0; cell < given.integer("count"); block++) {
      long[] row = row(given, block % given.integer("contexts"));
      for (int x = 0; x < row.length && cell < given.integer("count"); x++) {
        if (given.entry("w", cell++) * LongStream.of(row).sum()
            != given.entry("v", block) * row[x]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Each longest block has the chance of its first context times those of its later symbols. */
  private static boolean isMarkov(Values given) {
    int m = given.size("m");
    int order = given.size("order");
    int horizon = given.size("horizon");
    within(m >= 1 && order >= 0);
    if (order >= horizon || !StationaryModel.windowsAgree(given, 0)) {
      return false;
    }
    int contexts = StationaryModel.power(m, order);
    long[] law = SequencesModel.entries(given.integer("law"), contexts);
    if (!EntropyModel.isSource(law)
        || !IntStream.range(0, contexts).allMatch(s -> EntropyModel.isSource(row(given, s)))) {
      return false;
    }
    long[] longest = StationaryModel.table(given, horizon);
    for (int block = 0; block < longest.length; block++) {
      long above = LongStream.of(longest).sum();
      long below = LongStream.of(law).sum();
      int rest = block;
      for (int k = order; k < horizon; k++) {
        long[] row = row(given, rest / m % contexts);
        above *= row[rest % m];
        below *= LongStream.of(row).sum();
        rest /= m;
      }
      if (longest[block] * below != above * law[rest]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isContextChain(Values given) {
    within(given.integer("m") >= 1 && given.integer("contexts") >= 1);
    long e = 0;
    for (long s = 0; s < given.integer("contexts"); s++) {
      for (long weight : row(given, s)) {
        if (given.entry("from", e) != s
            || given.entry("to", e) != Math.floorMod(e, given.integer("contexts"))
            || given.entry("weights", e) != weight) {
          return false;
        }
        e++;
      }
    }
    return true;
  }

  private static BigDecimal rowEntropies(Values given) {
    BigDecimal sum = BigDecimal.ZERO;
    for (long s = 0; s < given.integer("contexts"); s++) {
      sum = sum.add(EntropyModel.entropy(row(given, s)).multiply(Reals.of(given.entry("law", s))));
    }
    return sum;
  }

  /** H(context, symbol) - H(context). */
  private static BigDecimal meanRowEntropy(Values given) {
    long[] law = given.entries("law", "contexts");
    long[][] rows =
        IntStream.range(0, law.length).mapToObj(s -> row(given, s)).toArray(long[][]::new);
    within(
        Arrays.stream(rows)
            .allMatch(row -> EntropyModel.isSource(row) && SCALE % LongStream.of(row).sum() == 0));
    return EntropyModel.entropy(paths(law, rows, given.size("m"), 1))
        .subtract(EntropyModel.entropy(law));
  }
}
