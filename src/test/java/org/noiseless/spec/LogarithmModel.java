package org.noiseless.spec;

import java.util.Random;

/** The logarithm of big-math. */
final class LogarithmModel extends Model {
  LogarithmModel() {
    define("ln", given -> given.real("x").signum() > 0 ? Reals.ln(given.real("x")) : UNSPECIFIED);
  }

  @Override
  Values draw(Random random) {
    return new Values()
        .set("x", Reals.quotient(random.nextInt(-1, 12), 4))
        .set("y", Reals.quotient(random.nextInt(-1, 8), 3));
  }
}
