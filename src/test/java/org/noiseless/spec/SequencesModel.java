package org.noiseless.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * Sequences with finitely many entries other than zero. There are countably many, so integers can
 * name them: each one made gets the next free name, and any other integer names zeros.
 */
final class SequencesModel extends Model {
  private static final long FIRST_NAME = 1_000_000_000L;
  private static final List<Map<Long, Long>> BY_NAME = new ArrayList<>();

  SequencesModel() {
    define("at", given -> given.entry("s", given.integer("i")));
    define("put", given -> put(given.integer("s"), given.integer("i"), given.integer("value")));
    define("snapshot", given -> name((long[]) given.get("array")));
  }

  @Override
  Values draw(Random random) {
    return new Values()
        .sequence("s", draw(random, 4, -3, 9))
        .set("i", random.nextInt(-1, 5))
        .set("value", random.nextInt(-3, 10))
        .set("array", draw(random, random.nextInt(4), -3, 9));
  }

  static long name(long... entries) {
    Map<Long, Long> sequence = new HashMap<>();
    LongStream.range(0, entries.length).forEach(k -> sequence.put(k, entries[(int) k]));
    return name(sequence);
  }

  /**
   * Follows the entries with one that fits nowhere, so that a bound which is one too high shows.
   */
  static long fenced(long... entries) {
    return put(name(entries), entries.length, -UNSPECIFIED);
  }

  static long at(long name, long index) {
    return sequence(name).getOrDefault(index, 0L);
  }

  static long put(long name, long index, long value) {
    Map<Long, Long> sequence = new HashMap<>(sequence(name));
    sequence.put(index, value);
    return name(sequence);
  }

  static long[] entries(long name, long count) {
    long[] entries = new long[(int) Math.max(0, count)];
    for (int k = 0; k < count; k++) {
      entries[k] = at(name, k);
    }
    return entries;
  }

  static boolean isName(long integer) {
    return integer >= FIRST_NAME && integer - FIRST_NAME < BY_NAME.size();
  }

  /** Returns the last index that was given an entry. */
  static int extent(long name) {
    return sequence(name).isEmpty() ? 0 : Collections.max(sequence(name).keySet()).intValue();
  }

  static String describe(long integer) {
    return isName(integer) ? new TreeMap<>(sequence(integer)).toString() : Long.toString(integer);
  }

  private static Map<Long, Long> sequence(long name) {
    return isName(name) ? BY_NAME.get((int) (name - FIRST_NAME)) : Map.of();
  }

  private static long name(Map<Long, Long> sequence) {
    BY_NAME.add(sequence);
    return FIRST_NAME + BY_NAME.size() - 1;
  }
}
