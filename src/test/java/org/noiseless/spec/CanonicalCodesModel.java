package org.noiseless.spec;

import java.util.Arrays;
import java.util.Random;

/** Canonical values by handing out the words one at a time. */
final class CanonicalCodesModel extends Model {
  CanonicalCodesModel() {
    define(
        "countOfLength",
        "n",
        given -> given.stream("l", "n").filter(l -> l == given.integer("length")).count());
    define("firstValue", "length", CanonicalCodesModel::firstValue);
    define("isCanonical", given -> Arrays.equals(given.entries("v", "n"), handOut(given)));
  }

  @Override
  Values draw(Random random) {
    Values values =
        new Values()
            .set("radix", random.nextInt(2, 4))
            .set("n", random.nextInt(5))
            .set("length", random.nextInt(5))
            .sequence("l", draw(random, 4, 0, 3));
    return values.sequence("v", handOut(values));
  }

  /** The words of this length that start with a shorter codeword. */
  private static long firstValue(Values given) {
    within(given.integer("n") >= 0);
    long length = given.integer("length");
    return given.stream("l", "n")
        .filter(l -> 0 <= l && l < length)
        .map(l -> SumsModel.power(given.integer("radix"), length - l))
        .sum();
  }

  private static long[] handOut(Values given) {
    long[] lengths = given.entries("l", "n");
    within(Arrays.stream(lengths).allMatch(length -> length >= 0));
    long[] values = new long[lengths.length];
    long next = 0;
    for (long length = 0; length <= Arrays.stream(lengths).max().orElse(0); length++) {
      for (int symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] == length) {
          values[symbol] = next++;
        }
      }
      next *= given.integer("radix");
    }
    return values;
  }
}
