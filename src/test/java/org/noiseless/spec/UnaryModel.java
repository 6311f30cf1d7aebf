package org.noiseless.spec;

import java.util.Random;

/** The binary numeral as text, split at its ones. */
final class UnaryModel extends Model {
  UnaryModel() {
    define("gap", UnaryModel::gap);
  }

  @Override
  Values draw(Random random) {
    return new Values().set("s", random.nextInt(-3, 100)).set("n", random.nextInt(-1, 5));
  }

  private static long gap(Values given) {
    String numeral = Long.toBinaryString(Math.max(0, given.integer("s")));
    String[] gaps = new StringBuilder(numeral).reverse().toString().split("1", -1);
    long n = given.integer("n");
    return 0 <= n && n < gaps.length - 1 ? gaps[(int) n].length() : 0;
  }
}
