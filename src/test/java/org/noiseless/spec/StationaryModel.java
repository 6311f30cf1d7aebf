package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Marginals by sending each cell to its place; stationarity as one law for every window of the
 * longest table; the entropy of the next symbol by the chain rule.
 */
final class StationaryModel extends Model {
  StationaryModel() {
    define("strideSum", "count", StationaryModel::strideSum);
    define("areRowSums", given -> areSums(given, "rows", cell -> cell / given.size("columns")));
    define(
        "areColumnSums", given -> areSums(given, "columns", cell -> cell % given.size("columns")));
    define("isProcess", given -> windowsAgree(given, 0));
    define("isStationary", given -> windowsAgree(given, given.size("horizon")));
    define("sourceTotal", given -> SequencesModel.at(given.entry("source", 0), 0));
    define("blockEntropy", given -> EntropyModel.entropy(table(given, given.size("n"))));
    define("nextInformation", "count", StationaryModel::nextInformation);
    define("nextEntropy", StationaryModel::nextEntropy);
  }

  @Override
  Values draw(Random random) {
    int m = random.nextInt(1, 4);
    int horizon = random.nextInt(4);
    long[] longest =
        random.nextBoolean()
            ? aroundCircle(draw(random, 6, 0, m - 1), m, horizon)
            : draw(random, power(m, horizon), 0, 2);
    int rows = random.nextInt(4);
    int columns = random.nextInt(1, 4);
    long[] w = draw(random, rows * columns, 0, 3);
    return new Values()
        .sequence("source", tables(longest, m, horizon))
        .set("m", m)
        .set("horizon", horizon)
        .set("n", random.nextInt(horizon + 1))
        .sequence("w", w)
        .sequence(
            "v",
            random.nextBoolean()
                ? image(w, rows, cell -> cell / columns)
                : image(w, columns, cell -> cell % columns))
        .set("rows", rows)
        .set("columns", columns)
        .set("first", random.nextInt(3))
        .set("step", random.nextInt(3))
        .set("count", random.nextInt(w.length + 1));
  }

  /** Returns the names of the tables of the first 0, 1, ... symbols of the longest blocks. */
  static long[] tables(long[] longest, int m, int horizon) {
    return IntStream.rangeClosed(0, horizon)
        .mapToObj(n -> image(longest, power(m, n), block -> block / power(m, horizon - n)))
        .mapToLong(SequencesModel::fenced)
        .toArray();
  }

  /** Counts the blocks of a text whose end is joined to its start, which is stationary. */
  static long[] aroundCircle(long[] text, int m, int n) {
    long[] counts = new long[power(m, n)];
    for (int start = 0; start < text.length; start++) {
      int block = 0;
      for (int k = 0; k < n; k++) {
        block = block * m + (int) text[(start + k) % text.length];
      }
      counts[block]++;
    }
    return counts;
  }

  static long[] image(long[] weights, int size, IntUnaryOperator place) {
    long[] image = new long[size];
    for (int cell = 0; cell < weights.length; cell++) {
      image[place.applyAsInt(cell)] += weights[cell];
    }
    return image;
  }

  static int power(int m, int n) {
    return (int) SumsModel.power(m, n);
  }

  static long[] table(Values given, int n) {
    within(given.integer("m") >= 1 && n >= 0);
    return SequencesModel.entries(given.entry("source", n), power(given.size("m"), n));
  }

  private static long strideSum(Values given) {
    return LongStream.iterate(given.integer("first"), index -> index + given.integer("step"))
        .limit(given.integer("count"))
        .map(index -> given.entry("w", index))
        .sum();
  }

  private static boolean areSums(Values given, String size, IntUnaryOperator place) {
    within(given.integer("rows") >= 0 && given.integer("columns") >= 0);
    long[] cells =
        SequencesModel.entries(
            given.integer("w"), given.integer("rows") * given.integer("columns"));
    return Arrays.equals(image(cells, given.size(size), place), given.entries("v", size));
  }

  /** Each table is the law of every window of the longest that starts no later than this. */
  static boolean windowsAgree(Values given, int latestStart) {
    int m = given.size("m");
    int horizon = given.size("horizon");
    if (m < 1 || horizon < 0) {
      return false;
    }
    long[] longest = table(given, horizon);
    for (int n = 0; n <= horizon; n++) {
      int size = power(m, n);
      for (int start = 0; start <= Math.min(latestStart, horizon - n); start++) {
        int after = power(m, horizon - n - start);
        if (!Arrays.equals(image(longest, size, block -> block / after % size), table(given, n))) {
          return false;
        }
      }
    }
    return EntropyModel.isSource(longest);
  }

  private static BigDecimal nextInformation(Values given) {
    within(given.integer("m") >= 1);
    long[] w = given.entries("w", "count");
    long[] before =
        LongStream.range(0, w.length).map(b -> given.entry("v", b / given.integer("m"))).toArray();
    return EntropyModel.information(w, w, BigDecimal.ONE)
        .subtract(EntropyModel.information(w, before, BigDecimal.ONE));
  }

  private static BigDecimal nextEntropy(Values given) {
    int n = given.size("n");
    within(n >= 1 && windowsAgree(given.set("horizon", n), 0));
    return EntropyModel.entropy(table(given, n))
        .subtract(EntropyModel.entropy(table(given, n - 1)));
  }
}
