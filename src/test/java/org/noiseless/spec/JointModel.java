package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Tables as arrays; the conditional entropy by the chain rule, which the definition does not use.
 */
final class JointModel extends Model {
  JointModel() {
    define(
        "columnSum",
        "ny",
        given ->
            given.stream("t", "ny").map(row -> SequencesModel.at(row, given.integer("x"))).sum());
    define("isJoint", JointModel::isJoint);
    define("independent", JointModel::independent);
    define("jointEntropy", "ny", given -> entropy(cells(table(given)), given));
    define("conditionalEntropy", "ny", JointModel::conditionalEntropy);
  }

  @Override
  Values draw(Random random) {
    int nx = random.nextInt(4);
    long[] shape = draw(random, nx, 0, 2);
    boolean product = random.nextBoolean();
    long[][] table =
        random
            .longs(random.nextInt(4), 0, 3)
            .mapToObj(
                f ->
                    product
                        ? LongStream.of(shape).map(w -> w * f).toArray()
                        : draw(random, nx, 0, 2))
            .toArray(long[][]::new);
    return new Values()
        .sequence("t", Arrays.stream(table).mapToLong(SequencesModel::fenced).toArray())
        .sequence("xs", columnSums(table, nx))
        .sequence("ys", rowSums(table))
        .set("nx", nx)
        .set("ny", table.length)
        .set("total", LongStream.of(cells(table)).sum())
        .set("x", random.nextInt(3));
  }

  private static long[][] table(Values given) {
    return given.stream("t", "ny")
        .mapToObj(row -> SequencesModel.entries(row, given.integer("nx")))
        .toArray(long[][]::new);
  }

  private static long[] cells(long[][] table) {
    return Arrays.stream(table).flatMapToLong(LongStream::of).toArray();
  }

  private static long[] rowSums(long[][] table) {
    return Arrays.stream(table).mapToLong(row -> LongStream.of(row).sum()).toArray();
  }

  private static long[] columnSums(long[][] table, int width) {
    return IntStream.range(0, width)
        .mapToLong(x -> Arrays.stream(table).mapToLong(row -> row[x]).sum())
        .toArray();
  }

  private static boolean isJoint(Values given) {
    long[][] table = table(given);
    return EntropyModel.isSource(cells(table))
        && LongStream.of(cells(table)).sum() == given.integer("total")
        && Arrays.equals(columnSums(table, given.size("nx")), given.entries("xs", "nx"))
        && Arrays.equals(rowSums(table), given.entries("ys", "ny"));
  }

  /** A table is independent when it has rank one: every minor is zero. */
  private static boolean independent(Values given) {
    within(isJoint(given));
    long[][] table = table(given);
    for (long[] one : table) {
      for (long[] other : table) {
        for (int x = 0; x < one.length; x++) {
          for (int z = 0; z < x; z++) {
            if (one[x] * other[z] != one[z] * other[x]) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  private static BigDecimal entropy(long[] weights, Values given) {
    within(given.integer("nx") >= 0 && LongStream.of(cells(table(given))).allMatch(w -> w >= 0));
    BigDecimal total = given.real("total");
    return total.signum() > 0
        ? Reals.quotient(EntropyModel.information(weights, weights, total), total)
        : Reals.of(UNSPECIFIED);
  }

  private static BigDecimal conditionalEntropy(Values given) {
    long[][] table = table(given);
    return entropy(cells(table), given).subtract(entropy(rowSums(table), given));
  }
}
