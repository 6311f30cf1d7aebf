package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Codewords as strings, ranks from a real list, and histories as lists of digits. */
final class UniversalModel extends Model {
  UniversalModel() {
    define(
        "binaryLog",
        given -> given.integer("n") < 1 ? UNSPECIFIED : binary(given.integer("n")).length() - 1L);
    define(
        "isGamma",
        given -> given.integer("n") >= 1 && bits(given).equals(gamma(given.integer("n"))));
    define(
        "isDelta",
        given -> given.integer("n") >= 1 && bits(given).equals(delta(given.integer("n"))));
    define("leadingZeros", UniversalModel::leadingZeros);
    define(
        "areRanks",
        given -> Arrays.equals(given.entries("r", "count"), ranks(given.entries("m", "count"))));
    define("deltaLength", given -> (long) delta(given.integer("n")).length());
    define("recencyBits", "count", given -> spent(given.entries("m", "count")));
    define("deltaBound", given -> bound(given.real("x")));
    define("spendsOnEach", UniversalModel::spendsOnEach);
    define("lastSeen", "limit", given -> lastSeen(given, given.integer("past")));
    define("areWaits", UniversalModel::areWaits);
  }

  @Override
  Values draw(Random random) {
    long n = random.nextInt(1, 20);
    String word = random.nextBoolean() ? gamma(n) : delta(n);
    int count = random.nextInt(3);
    long[] m = draw(random, 3, 0, 3);
    Values values =
        new Values()
            .set("n", n)
            .sequence("bits", ("1" + word + "01").chars().mapToLong(bit -> bit - '0').toArray())
            .set("from", 1)
            .set("end", 1 + word.length())
            .sequence("m", m)
            .sequence("r", ranks(m))
            .set("count", count)
            .set("x", BigDecimal.valueOf(random.nextInt(50), 1))
            .set("blocks", random.nextInt(2, 4))
            .set("past", random.nextInt(30))
            .set("b", random.nextInt(2))
            .set("limit", random.nextInt(3));
    List<long[]> messages = all(values.integer("blocks"), count);
    return values
        .sequence("messages", messages.stream().mapToLong(SequencesModel::fenced).toArray())
        .sequence("spent", messages.stream().mapToLong(UniversalModel::spent).toArray())
        .sequence("waits", waits(values))
        .sequence("ends", LongStream.of(waits(values)).map(Long::signum).toArray());
  }

  private static String binary(long n) {
    within(n >= 1);
    return Long.toBinaryString(n);
  }

  private static String gamma(long n) {
    return "0".repeat(binary(n).length() - 1) + binary(n);
  }

  private static String delta(long n) {
    return gamma(binary(n).length()) + binary(n).substring(1);
  }

  private static String bits(Values given) {
    String bits =
        LongStream.range(given.integer("from"), given.integer("end"))
            .mapToObj(k -> Long.toString(given.entry("bits", k)))
            .collect(Collectors.joining());
    within(bits.matches("[01]*") && bits.length() == given.integer("end") - given.integer("from"));
    return bits;
  }

  private static long leadingZeros(Values given) {
    return (bits(given) + "1").indexOf('1');
  }

  private static long[] ranks(long[] message) {
    List<Long> list = new ArrayList<>(LongStream.range(0, 8).boxed().toList());
    long[] ranks = new long[message.length];
    for (int t = 0; t < message.length; t++) {
      ranks[t] = list.indexOf(message[t]) + 1;
      within(ranks[t] > 0);
      list.add(0, list.remove((int) ranks[t] - 1));
    }
    return ranks;
  }

  private static long spent(long[] message) {
    return LongStream.of(ranks(message)).map(rank -> delta(rank).length()).sum();
  }

  private static BigDecimal bound(BigDecimal x) {
    within(x.signum() >= 0);
    BigDecimal above = x.add(BigDecimal.ONE);
    return above.add(Reals.quotient(Reals.ln(above.pow(2)), Reals.ln(2)));
  }

  /** Returns every message of this many blocks, in the order of a dictionary. */
  private static List<long[]> all(long blocks, long count) {
    within(blocks >= 1 && blocks <= 5 && count >= 0 && count <= 4);
    return allSequences(count, blocks).stream().map(s -> SequencesModel.entries(s, count)).toList();
  }

  private static boolean spendsOnEach(Values given) {
    long count = given.integer("count");
    List<long[]> messages = all(given.integer("blocks"), count);
    for (int j = 0; j < messages.size(); j++) {
      if (!Arrays.equals(messages.get(j), SequencesModel.entries(given.entry("messages", j), count))
          || given.entry("spent", j) != spent(messages.get(j))) {
        return false;
      }
    }
    return true;
  }

  private static long lastSeen(Values given, long past) {
    within(given.integer("blocks") >= 2 && given.integer("blocks") <= 10 && past >= 0);
    String history = "0".repeat(9) + Long.toString(past, given.size("blocks"));
    String looked = history.substring(history.length() - given.size("limit"));
    return looked.length() - looked.lastIndexOf(Long.toString(given.integer("b")));
  }

  private static long[] waits(Values given) {
    long b = given.integer("b");
    int limit = given.size("limit");
    return all(given.integer("blocks"), limit + 1).stream()
        .map(history -> LongStream.of(history).boxed().toList())
        .mapToLong(h -> h.get(limit) == b ? limit - h.subList(0, limit).lastIndexOf(b) : 0)
        .toArray();
  }

  private static boolean areWaits(Values given) {
    long b = given.integer("b");
    if (b < 0 || b >= given.integer("blocks") || given.integer("limit") < 0) {
      return false;
    }
    long[] waits = waits(given);
    return Arrays.equals(waits, SequencesModel.entries(given.integer("waits"), waits.length))
        && Arrays.equals(
            LongStream.of(waits).map(Long::signum).toArray(),
            SequencesModel.entries(given.integer("ends"), waits.length));
  }
}
