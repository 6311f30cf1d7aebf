package org.noiseless.spec;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;

/** Library powers, streams, and the Kraft sum as a count of the deepest nodes that are covered. */
final class SumsModel extends Model {
  SumsModel() {
    define("power", "exponent", given -> power(given.integer("base"), given.integer("exponent")));
    define("sum", "n", given -> given.stream("w", "n").sum());
    define("cost", "n", given -> dot(given.entries("w", "n"), given.entries("l", "n")));
    define("width", "length", given -> width(given.integer("radix"), given.integer("length")));
    define("kraft", "n", given -> kraft(given.integer("radix"), given.entries("l", "n")));
  }

  @Override
  Values draw(Random random) {
    return new Values()
        .set("base", random.nextInt(-2, 5))
        .set("exponent", random.nextInt(-1, 5))
        .set("radix", random.nextInt(5))
        .set("length", random.nextInt(-1, 5))
        .set("n", random.nextInt(-1, 5))
        .sequence("w", draw(random, 5, -2, 9))
        .sequence("l", draw(random, 5, 0, 4));
  }

  static long power(long base, long exponent) {
    return BigInteger.valueOf(base).pow((int) exponent).longValueExact();
  }

  static long dot(long[] left, long[] right) {
    long total = 0;
    for (int k = 0; k < left.length; k++) {
      total += left[k] * right[k];
    }
    return total;
  }

  static BigDecimal kraft(long radix, long[] lengths) {
    within(radix > 0 && LongStream.of(lengths).allMatch(length -> length >= 0));
    long depth = LongStream.of(lengths).max().orElse(0);
    long covered = LongStream.of(lengths).map(length -> power(radix, depth - length)).sum();
    return Reals.quotient(covered, power(radix, depth));
  }

  private static Object width(long radix, long length) {
    return radix > 0 ? Reals.quotient(1, power(radix, length)) : UNSPECIFIED;
  }
}
