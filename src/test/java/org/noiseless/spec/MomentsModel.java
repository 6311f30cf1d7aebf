package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A variable as the list of its draws: each value, as many times as its weight says. */
final class MomentsModel extends Model {
  MomentsModel() {
    define("valueAt", given -> value(given.entry("x", given.integer("k")), given));
    define("weightedValues", "n", given -> total(draws(given)));
    define("expectation", given -> mean(draws(given)));
    define("isPositiveVariable", MomentsModel::isPositiveVariable);
    define("expectedLog", MomentsModel::expectedLog);
    define("meanOfRowMeans", "ny", MomentsModel::meanOfRowMeans);
    define("squaresAbout", "n", MomentsModel::squaresAbout);
    define("varianceOf", given -> variance(draws(given)));
    define("weightFurther", "n", MomentsModel::countFurther);
    define("chanceFurther", MomentsModel::chanceFurther);
    define("sumOverBlock", "n", MomentsModel::sumOverBlock);
    define("areSumsOverBlocks", MomentsModel::areSumsOverBlocks);
  }

  @Override
  Values draw(Random random) {
    int n = random.nextInt(4);
    int m = random.nextInt(4);
    long[] x = draw(random, 4, -1, 5);
    return new Values()
        .sequence("w", draw(random, 4, 0, 3))
        .sequence("x", x)
        .set("scale", random.nextInt(4))
        .set("n", n)
        .set("k", random.nextInt(4))
        .set("centre", Reals.quotient(random.nextInt(-2, 6), 2))
        .set("epsilon", Reals.quotient(random.nextInt(5), 2))
        .sequence(
            "t",
            LongStream.range(0, 3).map(y -> SequencesModel.fenced(draw(random, 3, 0, 2))).toArray())
        .set("total", random.nextInt(9))
        .set("nx", random.nextInt(4))
        .set("ny", random.nextInt(4))
        .set("m", m)
        .set("b", random.nextInt(9))
        .sequence("sums", sums(Arrays.copyOf(x, m), n));
  }

  private static BigDecimal value(long numerator, Values given) {
    BigDecimal scale = given.real("scale");
    return scale.signum() > 0 ? Reals.quotient(numerator, scale) : Reals.of(UNSPECIFIED);
  }

  private static List<BigDecimal> draws(Values given) {
    within(given.integer("n") >= 0);
    return draws(given.entries("w", "n"), given);
  }

  private static List<BigDecimal> draws(long[] weights, Values given) {
    within(LongStream.of(weights).allMatch(weight -> weight >= 0));
    return IntStream.range(0, weights.length)
        .boxed()
        .flatMapToLong(k -> LongStream.generate(() -> given.entry("x", k)).limit(weights[k]))
        .mapToObj(numerator -> value(numerator, given))
        .toList();
  }

  private static BigDecimal total(List<BigDecimal> draws) {
    return draws.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal mean(List<BigDecimal> draws) {
    return draws.isEmpty() ? Reals.of(UNSPECIFIED) : Reals.quotient(total(draws), draws.size());
  }

  private static List<BigDecimal> squares(List<BigDecimal> draws) {
    return draws.stream().map(draw -> draw.pow(2)).toList();
  }

  private static boolean isPositiveVariable(Values given) {
    return given.real("scale").signum() > 0 && draws(given).stream().allMatch(v -> v.signum() > 0);
  }

  /** The logarithm of the product of the draws, over their number. */
  private static BigDecimal expectedLog(Values given) {
    List<BigDecimal> draws = draws(given);
    within(!draws.isEmpty() && isPositiveVariable(given));
    BigDecimal product = draws.stream().reduce(BigDecimal.ONE, BigDecimal::multiply);
    return Reals.quotient(Reals.ln(product), draws.size());
  }

  /** All the draws of the table together, with no mean of a row. */
  private static BigDecimal meanOfRowMeans(Values given) {
    within(given.real("total").signum() > 0 && given.integer("nx") >= 0);
    List<BigDecimal> draws =
        given.stream("t", "ny")
            .mapToObj(row -> draws(SequencesModel.entries(row, given.integer("nx")), given))
            .flatMap(List::stream)
            .toList();
    return Reals.quotient(total(draws), given.real("total"));
  }

  private static BigDecimal squaresAbout(Values given) {
    List<BigDecimal> draws = draws(given);
    BigDecimal centre = given.real("centre");
    return total(squares(draws))
        .subtract(total(draws).multiply(centre.add(centre)))
        .add(centre.pow(2).multiply(Reals.of(draws.size())));
  }

  private static BigDecimal variance(List<BigDecimal> draws) {
    return mean(squares(draws)).subtract(mean(draws).pow(2));
  }

  private static long countFurther(Values given) {
    return draws(given).stream()
        .map(draw -> draw.subtract(given.real("centre")).abs())
        .filter(distance -> Reals.compare(distance, given.real("epsilon")) > 0)
        .count();
  }

  private static BigDecimal chanceFurther(Values given) {
    within(!draws(given).isEmpty());
    return Reals.quotient(countFurther(given), draws(given).size());
  }

  private static long[] sums(long[] x, int n) {
    LongStream sums = LongStream.of(0);
    for (int k = 0; k < n; k++) {
      sums = sums.flatMap(sum -> LongStream.of(x).map(value -> sum + value));
    }
    return sums.toArray();
  }

  private static long sumOverBlock(Values given) {
    long[] sums = sums(given.entries("x", "m"), given.size("n"));
    return given.integer("m") < 1 || given.integer("b") < 0
        ? UNSPECIFIED
        : sums[given.size("b") % sums.length];
  }

  private static boolean areSumsOverBlocks(Values given) {
    within(given.integer("m") >= 1 && given.integer("n") >= 0);
    long[] sums = sums(given.entries("x", "m"), given.size("n"));
    return Arrays.equals(SequencesModel.entries(given.integer("sums"), sums.length), sums);
  }
}
