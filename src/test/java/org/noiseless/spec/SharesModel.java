package org.noiseless.spec;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;

/** Lengths by counting the digits of 1/p, and words by long division. */
final class SharesModel extends Model {
  SharesModel() {
    define(
        "allPositive",
        given -> given.integer("n") > -1 && given.stream("s", "n").min().orElse(1) > 0);
    define("areShannonLengths", given -> Arrays.equals(given.entries("l", "n"), shannon(given)));
    define("areSfeLengths", given -> Arrays.equals(given.entries("l", "n"), sfe(given)));
    define(
        "leadingDigits",
        given ->
            digits(
                given.size("radix"),
                given.integer("length"),
                given.integer("part"),
                given.integer("whole")));
    define("areMidpointWords", given -> Arrays.equals(given.entries("v", "n"), midpoints(given)));
  }

  @Override
  Values draw(Random random) {
    Values values =
        new Values()
            .set("radix", random.nextInt(2, 4))
            .set("n", random.nextInt(5))
            .sequence("s", draw(random, 4, 0, 5))
            .sequence("w", draw(random, 4, 1, 4))
            .set("length", random.nextInt(4))
            .set("part", random.nextInt(9))
            .set("whole", random.nextInt(9));
    values.sequence("l", random.nextBoolean() ? shannon(values) : sfe(values));
    return values.sequence("v", midpoints(values));
  }

  private static long[] shannon(Values given) {
    return ceilings(given).map(digits -> Math.max(1, digits)).toArray();
  }

  private static long[] sfe(Values given) {
    return ceilings(given).map(digits -> digits + 1).toArray();
  }

  /** The ceiling of log x is the number of digits in the greatest integer below x. */
  private static LongStream ceilings(Values given) {
    long total = total(given);
    return given.stream("w", "n")
        .map(weight -> (total - 1) / weight)
        .map(below -> below == 0 ? 0 : Long.toString(below, given.size("radix")).length());
  }

  private static long[] midpoints(Values given) {
    long total = total(given);
    long[] values = new long[given.entries("w", "n").length];
    long left = 0;
    for (int k = 0; k < values.length; k++) {
      long right = left + given.entry("w", k);
      values[k] = digits(given.size("radix"), given.entry("l", k), left + right, total + total);
      left = right;
    }
    return values;
  }

  private static long total(Values given) {
    within(given.integer("radix") >= 2 && given.stream("w", "n").allMatch(weight -> weight > 0));
    return given.stream("w", "n").sum();
  }

  private static long digits(int radix, long length, long part, long whole) {
    within(radix >= 2 && length >= 0 && part >= 0 && whole > 0);
    long value = part / whole;
    long rest = part % whole;
    for (long place = 0; place < length; place++) {
      value = value * radix + rest * radix / whole;
      rest = rest * radix % whole;
    }
    return value;
  }
}
