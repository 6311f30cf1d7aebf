package org.noiseless.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * What the functions of one file of spec/ are meant to be, written another way. The model of {@code
 * Sums} is the class {@code SumsModel} in this package.
 */
abstract class Model {
  /** The value where a definition says nothing. A guard that lets it through is caught. */
  static final long UNSPECIFIED = 7;

  private final Map<String, Function<Values, Object>> functions = new HashMap<>();
  private final Map<String, Function<Values, List<Long>>> domains = new HashMap<>();

  /** The model cannot tell at these arguments, so the clause is skipped there. */
  static final class Outside extends RuntimeException {
    private static final long serialVersionUID = 1;

    Outside() {
      super(null, null, false, false);
    }
  }

  /** Returns a well-formed value for every parameter name in the file. The check disturbs them. */
  abstract Values draw(Random random);

  /** Gives a function its meaning, in terms of its parameters' names. */
  final void define(String function, Function<Values, Object> meaning) {
    functions.put(function, meaning);
  }

  /** The same for a function by recursion on a count, which is unspecified below zero. */
  final void define(String function, String count, Function<Values, Object> meaning) {
    define(function, given -> given.integer(count) < 0 ? UNSPECIFIED : meaning.apply(given));
  }

  /** Lists the values to try for a quantified variable that has no bounds. */
  final void quantify(String variable, Function<Values, List<Long>> domain) {
    domains.put(variable, domain);
  }

  final Optional<Function<Values, Object>> meaning(String function) {
    return Optional.ofNullable(functions.get(function));
  }

  final Optional<Function<Values, List<Long>>> domain(String variable) {
    return Optional.ofNullable(domains.get(variable));
  }

  static void within(boolean modelApplies) {
    if (!modelApplies) {
      throw new Outside();
    }
  }

  static long[] draw(Random random, int count, int least, int most) {
    return random.longs(count, least, most + 1).toArray();
  }

  /** Returns the names of all sequences of this many entries, each below the bound. */
  static List<Long> allSequences(long count, long bound) {
    List<Long> names = List.of(SequencesModel.name());
    for (long k = 0; k < count; k++) {
      long index = k;
      names =
          names.stream()
              .flatMap(
                  s -> LongStream.range(0, bound).mapToObj(v -> SequencesModel.put(s, index, v)))
              .toList();
    }
    return names;
  }
}
