package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Entropies from logarithms of whole weights, and means over expanded lists. */
final class EntropyModel extends Model {
  EntropyModel() {
    define("isSource", given -> isSource(given.entries("w", "n")));
    define(
        "information",
        "n",
        given ->
            information(given.entries("p", "n"), given.entries("q", "n"), given.real("total")));
    define("entropy", EntropyModel::entropy);
    define("meanLength", given -> meanLength(given.entries("w", "n"), given.entries("l", "n")));
    define("crossEntropy", EntropyModel::crossEntropy);
  }

  @Override
  Values draw(Random random) {
    return new Values()
        .set("n", random.nextInt(-1, 5))
        .set("total", random.nextInt(12))
        .sequence("w", draw(random, 5, 0, 3))
        .sequence("p", draw(random, 5, 0, 3))
        .sequence("q", draw(random, 5, 0, 4))
        .sequence("l", draw(random, 5, 0, 4));
  }

  static boolean isSource(long[] weights) {
    return LongStream.of(weights).min().orElse(-1) >= 0
        && LongStream.of(weights).max().orElse(0) > 0;
  }

  static BigDecimal entropy(long[] weights) {
    within(isSource(weights));
    BigDecimal total = Reals.of(LongStream.of(weights).sum());
    return Reals.quotient(information(weights, weights, total), total);
  }

  private static Object entropy(Values given) {
    within(given.integer("n") >= 0);
    long[] weights = given.entries("w", "n");
    return LongStream.of(weights).allMatch(weight -> weight == 0) ? UNSPECIFIED : entropy(weights);
  }

  static BigDecimal information(long[] p, long[] q, BigDecimal total) {
    if (total.signum() <= 0) {
      return Reals.of(UNSPECIFIED);
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < p.length; k++) {
      BigDecimal surprise =
          q[k] > 0 ? Reals.ln(total).subtract(Reals.ln(q[k])) : Reals.of(-UNSPECIFIED);
      sum = sum.add(surprise.multiply(Reals.of(p[k])));
    }
    return sum;
  }

  private static BigDecimal crossEntropy(Values given) {
    long[] p = given.entries("p", "n");
    within(isSource(p));
    BigDecimal sum = information(p, given.entries("q", "n"), given.real("total"));
    return Reals.quotient(sum, LongStream.of(p).sum());
  }

  private static BigDecimal meanLength(long[] weights, long[] lengths) {
    within(isSource(weights));
    long[] draws =
        IntStream.range(0, weights.length)
            .boxed()
            .flatMapToLong(k -> LongStream.generate(() -> lengths[k]).limit(weights[k]))
            .toArray();
    return Reals.quotient(LongStream.of(draws).sum(), draws.length);
  }
}
