package org.noiseless.spec;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The geometric law by powers and closed forms, where the definitions go a value at a time. */
final class GeometricModel extends Model {
  GeometricModel() {
    define("countsFromOne", GeometricModel::countsFromOne);
    define("startsLawWithMean", GeometricModel::startsLawWithMean);
    define("geometricBound", GeometricModel::bound);
    define("geometricTail", "n", given -> tail(given, given.size("n")));
    define("geometricChance", GeometricModel::chance);
    define("geometricMeanUpTo", "n", GeometricModel::meanUpTo);
    define("geometricEntropyUpTo", "n", GeometricModel::entropyUpTo);
    define("isTruncatedGeometric", GeometricModel::isTruncatedGeometric);
  }

  @Override
  Values draw(Random random) {
    int n = random.nextInt(4);
    int halves = random.nextInt(2, 8);
    long[] w = random.nextBoolean() ? truncated(halves, n) : draw(random, n + 1, 0, 3);
    return new Values()
        .set("n", n)
        .set("mean", Reals.quotient(halves, 2))
        .sequence("w", w)
        .set("total", LongStream.of(w).sum())
        .sequence("values", LongStream.rangeClosed(1, n).toArray());
  }

  /** Whole weights, for a mean of so many halves. */
  private static long[] truncated(long halves, int n) {
    return IntStream.rangeClosed(0, n)
        .mapToLong(k -> power(halves - 2, k) * (k < n ? 2 * power(halves, n - 1 - k) : 1))
        .toArray();
  }

  private static long power(long base, int exponent) {
    return BigInteger.valueOf(base).pow(exponent).longValueExact();
  }

  private static boolean countsFromOne(Values given) {
    return Arrays.equals(
        given.entries("values", "n"), LongStream.rangeClosed(1, given.integer("n")).toArray());
  }

  /** Completes the law with the value n + 1, and adds up the chances of exceeding 0, 1, 2, .... */
  private static boolean startsLawWithMean(Values given) {
    within(countsFromOne(given));
    long[] w = given.entries("w", "n");
    long total = given.real("total").longValueExact();
    long[] exceeding =
        IntStream.rangeClosed(0, w.length)
            .mapToLong(k -> total - LongStream.of(w).limit(k).sum())
            .toArray();
    BigDecimal most = given.real("mean").multiply(Reals.of(total));
    return given.integer("n") >= 0
        && total > 0
        && LongStream.concat(LongStream.of(w), LongStream.of(exceeding)).allMatch(v -> v >= 0)
        && Reals.compare(LongStream.of(exceeding).sum(), most) <= 0;
  }

  /** The chance of going on, 1 - 1 / mean. */
  private static BigDecimal ratio(Values given) {
    within(given.real("mean").compareTo(BigDecimal.ONE) > 0);
    return BigDecimal.ONE.subtract(Reals.quotient(1, given.real("mean")));
  }

  /** The entropy of one trial, times the mean number of trials. */
  private static BigDecimal bound(Values given) {
    BigDecimal miss = ratio(given);
    BigDecimal hit = BigDecimal.ONE.subtract(miss);
    return term(hit).add(term(miss)).multiply(given.real("mean"));
  }

  private static BigDecimal term(BigDecimal p) {
    return p.multiply(Reals.ln(p)).negate();
  }

  private static BigDecimal tail(Values given, int n) {
    return ratio(given).pow(n);
  }

  private static BigDecimal chance(Values given) {
    int n = given.size("n");
    within(n >= 1);
    return tail(given, n - 1).subtract(tail(given, n));
  }

  private static BigDecimal meanUpTo(Values given) {
    BigDecimal mean = given.real("mean");
    return mean.subtract(tail(given, given.size("n")).multiply(mean.add(given.real("n"))));
  }

  private static BigDecimal entropyUpTo(Values given) {
    BigDecimal tail = tail(given, given.size("n"));
    return bound(given).multiply(BigDecimal.ONE.subtract(tail)).subtract(term(tail));
  }

  private static boolean isTruncatedGeometric(Values given) {
    int n = given.size("n");
    long[] w = SequencesModel.entries(given.integer("w"), n + 1L);
    long halves = given.real("mean").multiply(Reals.of(2)).longValueExact();
    if (halves <= 2 || !EntropyModel.isSource(w)) {
      return false;
    }
    long[] law = truncated(halves, n);
    return IntStream.rangeClosed(0, n)
        .allMatch(k -> w[k] * power(halves, n) == law[k] * LongStream.of(w).sum());
  }
}
