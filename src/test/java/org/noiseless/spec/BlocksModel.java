package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;

/** Blocks by repeated outer products, and the variance as the mean square less the squared mean. */
final class BlocksModel extends Model {
  BlocksModel() {
    define("blockWeight", "n", BlocksModel::blockWeight);
    define("areBlocks", BlocksModel::areBlocks);
    define(
        "isTypical",
        given ->
            isTypical(
                given.real("weight"),
                given.real("total"),
                given.size("n"),
                given.real("h"),
                given.real("epsilon")));
    define("isTypicalSet", BlocksModel::isTypicalSet);
    define(
        "spread",
        "m",
        given -> spread(given.entries("w", "m"), given.real("total"), given.real("centre")));
    define("variance", given -> variance(given.entries("w", "m")));
  }

  @Override
  Values draw(Random random) {
    int n = random.nextInt(3);
    long[] weights = draw(random, random.nextInt(4), 0, 3);
    BigDecimal epsilon = Reals.quotient(random.nextInt(4), 4);
    boolean source = n > 0 && EntropyModel.isSource(weights);
    return new Values()
        .sequence("w", weights)
        .set("m", weights.length)
        .set("n", n)
        .set("b", random.nextInt(9))
        .sequence("blocks", blocks(weights, n))
        .sequence("typical", source ? typical(weights, n, epsilon) : new long[0])
        .set("epsilon", epsilon)
        .set("weight", random.nextInt(4))
        .set("total", random.nextInt(5))
        .set("h", Reals.quotient(random.nextInt(-1, 4), 4))
        .set("centre", Reals.quotient(random.nextInt(6), 4));
  }

  private static long[] blocks(long[] weights, int n) {
    LongStream blocks = LongStream.of(1);
    for (int k = 0; k < n; k++) {
      blocks = blocks.flatMap(block -> LongStream.of(weights).map(weight -> block * weight));
    }
    return blocks.toArray();
  }

  private static long blockWeight(Values given) {
    long[] blocks = blocks(given.entries("w", "m"), given.size("n"));
    return given.integer("m") < 1 || given.integer("b") < 0
        ? UNSPECIFIED
        : blocks[given.size("b") % blocks.length];
  }

  private static boolean areBlocks(Values given) {
    within(given.integer("m") >= 1 && given.integer("n") >= 0);
    return starts(given.integer("blocks"), blocks(given.entries("w", "m"), given.size("n")));
  }

  private static boolean starts(long sequence, long[] entries) {
    return Arrays.equals(SequencesModel.entries(sequence, entries.length), entries);
  }

  static boolean isTypical(
      BigDecimal weight, BigDecimal total, int n, BigDecimal entropy, BigDecimal epsilon) {
    if (weight.signum() <= 0 || total.signum() <= 0 || n <= 0) {
      return false;
    }
    BigDecimal excess =
        Reals.ln(total).subtract(Reals.ln(weight)).subtract(entropy.multiply(Reals.of(n)));
    return Reals.compare(excess.abs(), epsilon.multiply(Reals.of(n))) <= 0;
  }

  private static long[] typical(long[] weights, int n, BigDecimal epsilon) {
    long[] blocks = blocks(weights, n);
    BigDecimal total = Reals.of(LongStream.of(blocks).sum());
    BigDecimal entropy = EntropyModel.entropy(weights);
    return LongStream.of(blocks)
        .map(b -> isTypical(Reals.of(b), total, n, entropy, epsilon) ? 1 : 0)
        .toArray();
  }

  private static boolean isTypicalSet(Values given) {
    long[] weights = given.entries("w", "m");
    return given.integer("n") > 0
        && EntropyModel.isSource(weights)
        && areBlocks(given)
        && starts(
            given.integer("typical"), typical(weights, given.size("n"), given.real("epsilon")));
  }

  private static BigDecimal spread(long[] weights, BigDecimal total, BigDecimal centre) {
    within(LongStream.of(weights).allMatch(weight -> weight >= 0));
    if (total.signum() <= 0) {
      return Reals.of(UNSPECIFIED);
    }
    BigDecimal shift = Reals.ln(total).subtract(centre);
    return LongStream.of(weights)
        .filter(weight -> weight > 0)
        .mapToObj(weight -> Reals.ln(weight).subtract(shift).pow(2).multiply(Reals.of(weight)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  static BigDecimal variance(long[] weights) {
    BigDecimal mean = EntropyModel.entropy(weights);
    BigDecimal total = Reals.of(LongStream.of(weights).sum());
    return Reals.quotient(spread(weights, total, BigDecimal.ZERO), total).subtract(mean.pow(2));
  }
}
