package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.LongStream;

/** A sum of logarithms as the logarithm of a product of powers. */
final class AmountsModel extends Model {
  AmountsModel() {
    define(
        "ratio",
        given ->
            given.real("bottom").signum() == 0
                ? UNSPECIFIED
                : Reals.quotient(given.real("top"), given.real("bottom")));
    define("multiple", given -> given.real("x").multiply(given.real("factor")));
    define("logTerm", given -> lnOfPower(given.integer("argument"), given.integer("coefficient")));
    define("logSum", "n", AmountsModel::logSum);
    define("encloses", AmountsModel::encloses);
  }

  @Override
  Values draw(Random random) {
    return new Values()
        .set("top", BigDecimal.valueOf(random.nextInt(-30, 30), 1))
        .set("bottom", BigDecimal.valueOf(random.nextInt(-30, 30), 1))
        .set("x", BigDecimal.valueOf(25L * random.nextInt(-4, 8), 2))
        .set("factor", random.nextInt(-3, 4))
        .set("coefficient", random.nextInt(-3, 4))
        .set("argument", random.nextInt(1, 9))
        .sequence("c", draw(random, 4, -3, 3))
        .sequence("a", draw(random, 4, 1, 8))
        .set("n", random.nextInt(4))
        .set("low", random.nextInt(-4, 4))
        .set("high", random.nextInt(8))
        .set("unit", random.nextInt(5));
  }

  private static BigDecimal lnOfPower(long base, long exponent) {
    within(base > 0 && Math.abs(exponent) < 10);
    BigDecimal size = Reals.ln(Reals.of(base).pow((int) Math.abs(exponent)));
    return exponent < 0 ? size.negate() : size;
  }

  private static BigDecimal logSum(Values given) {
    return LongStream.range(0, given.integer("n"))
        .mapToObj(k -> lnOfPower(given.entry("a", k), given.entry("c", k)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static boolean encloses(Values given) {
    long unit = given.integer("unit");
    return unit >= 1
        && Reals.compare(Reals.quotient(given.integer("low"), unit), given.real("x")) <= 0
        && Reals.compare(Reals.quotient(given.integer("high"), unit), given.real("x")) >= 0;
  }
}
