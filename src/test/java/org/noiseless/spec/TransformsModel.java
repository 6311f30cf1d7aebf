package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Renamings and mixtures are built and compared; entropy in a base comes from entropy in nats. */
final class TransformsModel extends Model {
  private static final int QUARTERS = 4;

  TransformsModel() {
    define("isRenaming", TransformsModel::isRenaming);
    define("chanceOf", TransformsModel::chanceOf);
    define("isMixture", TransformsModel::isMixture);
    define("logInBase", TransformsModel::logInBase);
    define("entropyInBase", "n", TransformsModel::entropyInBase);
  }

  @Override
  Values draw(Random random) {
    int n = random.nextInt(4);
    int size = n + random.nextInt(2);
    List<Long> names = new ArrayList<>(LongStream.range(0, size).boxed().toList());
    Collections.shuffle(names, random);
    long[] name = names.stream().limit(n).mapToLong(Long::longValue).toArray();
    long[] w = draw(random, n, 0, 3);
    long[] p = draw(random, n, 0, 3);
    long[] q = draw(random, n, 0, 3);
    int quarters = random.nextInt(QUARTERS + 1);
    return new Values()
        .set("n", n)
        .set("size", size)
        .sequence("w", w)
        .sequence("name", name)
        .sequence("renamed", renamed(w, name, size))
        .set("k", random.nextInt(3))
        .sequence("p", p)
        .sequence("q", q)
        .sequence("r", mixture(p, q, quarters))
        .set("lambda", Reals.quotient(quarters, QUARTERS))
        .set("base", Reals.quotient(random.nextInt(1, 8), 2))
        .set("x", Reals.quotient(random.nextInt(1, 9), 2))
        .set("total", random.nextInt(9));
  }

  private static long[] renamed(long[] w, long[] name, int size) {
    long[] renamed = new long[Math.max(0, size)];
    IntStream.range(0, w.length).forEach(k -> renamed[(int) name[k]] = w[k]);
    return renamed;
  }

  private static boolean isRenaming(Values given) {
    long[] name = given.entries("name", "n");
    int size = given.size("size");
    return LongStream.of(name).filter(j -> 0 <= j && j < size).distinct().count() == name.length
        && Arrays.equals(
            renamed(given.entries("w", "n"), name, size), given.entries("renamed", "size"));
  }

  private static BigDecimal chanceOf(Values given) {
    long total = given.stream("w", "n").sum();
    within(total > 0);
    return Reals.quotient(given.entry("w", given.integer("k")), total);
  }

  /** Whole weights, whose total is four times the product of the two totals. */
  private static long[] mixture(long[] p, long[] q, long quarters) {
    long forP = quarters * LongStream.of(q).sum();
    long forQ = (QUARTERS - quarters) * LongStream.of(p).sum();
    return IntStream.range(0, p.length).mapToLong(k -> forP * p[k] + forQ * q[k]).toArray();
  }

  private static boolean isMixture(Values given) {
    long[] p = given.entries("p", "n");
    long[] q = given.entries("q", "n");
    long[] r = given.entries("r", "n");
    within(EntropyModel.isSource(p) && EntropyModel.isSource(q));
    long quarters = given.real("lambda").multiply(Reals.of(QUARTERS)).longValueExact();
    long[] mixed = mixture(p, q, quarters);
    return EntropyModel.isSource(r)
        && 0 <= quarters
        && quarters <= QUARTERS
        && IntStream.range(0, r.length)
            .allMatch(k -> r[k] * LongStream.of(mixed).sum() == mixed[k] * LongStream.of(r).sum());
  }

  private static BigDecimal unit(Values given) {
    within(given.real("base").compareTo(BigDecimal.ONE) > 0);
    return Reals.ln(given.real("base"));
  }

  private static BigDecimal logInBase(Values given) {
    BigDecimal x = given.real("x");
    return Reals.quotient(x.signum() > 0 ? Reals.ln(x) : UNSPECIFIED, unit(given));
  }

  private static BigDecimal entropyInBase(Values given) {
    long[] w = given.entries("w", "n");
    BigDecimal total = given.real("total");
    within(total.signum() > 0);
    return Reals.quotient(EntropyModel.information(w, w, total), total.multiply(unit(given)));
  }
}
