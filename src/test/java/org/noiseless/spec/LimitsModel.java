package org.noiseless.spec;

import java.util.List;
import java.util.Random;

/** The bounds as half a billion and a billion, tried at their edges. */
final class LimitsModel extends Model {
  private static final long BILLION = SumsModel.power(10, 9);

  LimitsModel() {
    define("countFits", given -> 2 * given.integer("n") <= BILLION);
    define("radixFits", given -> given.integer("radix") > 1 && given.integer("radix") <= BILLION);
  }

  @Override
  Values draw(Random random) {
    return new Values()
        .set("n", List.of(1L, BILLION / 2).get(random.nextInt(2)))
        .set("radix", List.of(2L, BILLION, BILLION + 1).get(random.nextInt(3)));
  }
}
