package org.noiseless.spec;

import java.util.Random;
import java.util.stream.LongStream;

/** Feasibility by counting free nodes level by level, and the least cost by search. */
final class OptimalityModel extends Model {
  OptimalityModel() {
    define("feasible", given -> feasible(given, given.entries("l", "n")));
    define("optimal", OptimalityModel::optimal);
    quantify("rival", given -> allSequences(given.integer("n"), 4));
  }

  @Override
  Values draw(Random random) {
    return new Values()
        .set("radix", random.nextInt(2, 4))
        .set("n", random.nextInt(4))
        .set("limit", random.nextInt(4))
        .sequence("l", draw(random, 4, 1, random.nextInt(2, 4)))
        .sequence("w", draw(random, 4, 0, 4));
  }

  private static boolean feasible(Values given, long[] lengths) {
    within(given.integer("radix") >= 2 && given.integer("n") >= 0);
    long deepest = given.integer("limit") == 0 ? 5 : given.integer("limit");
    long free = 1;
    long placed = 0;
    for (long depth = 1; depth <= deepest && free >= 0; depth++) {
      long level = depth;
      long words = LongStream.of(lengths).filter(length -> length == level).count();
      free = free * given.integer("radix") - words;
      placed += words;
    }
    return free >= 0 && placed == lengths.length;
  }

  private static boolean optimal(Values given) {
    long[] weights = given.entries("w", "n");
    long[] lengths = given.entries("l", "n");
    within(LongStream.of(weights).allMatch(weight -> weight >= 0));
    return feasible(given, lengths)
        && allSequences(weights.length, 5).stream()
            .map(name -> SequencesModel.entries(name, weights.length))
            .filter(rival -> SumsModel.dot(weights, rival) < SumsModel.dot(weights, lengths))
            .noneMatch(rival -> feasible(given, rival));
  }
}
