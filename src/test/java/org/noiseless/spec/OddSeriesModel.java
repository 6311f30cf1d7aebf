package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Random;

/** The series by Horner's rule, from its last term. */
final class OddSeriesModel extends Model {
  OddSeriesModel() {
    define("realPower", "exponent", given -> given.real("x").pow(given.size("exponent")));
    define("oddSeries", "n", OddSeriesModel::oddSeries);
  }

  @Override
  Values draw(Random random) {
    return new Values()
        .set("x", BigDecimal.valueOf(random.nextInt(-15, 15), 1))
        .set("exponent", random.nextInt(5))
        .set("n", random.nextInt(5));
  }

  private static BigDecimal oddSeries(Values given) {
    BigDecimal x = given.real("x");
    BigDecimal sum = BigDecimal.ZERO;
    for (long k = given.integer("n") - 1; k >= 0; k--) {
      sum = sum.multiply(x).multiply(x).add(Reals.quotient(1, 2 * k + 1));
    }
    return sum.multiply(x);
  }
}
