package org.noiseless.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Sizes from factorials, and moves on the number of symbols in each group. */
final class TypeCountingModel extends Model {
  TypeCountingModel() {
    define("binomial", "n", given -> binomial(given.integer("n"), given.integer("k")));
    define(
        "typeSize",
        "g",
        given ->
            size(
                steps(given.integer("type"), given.integer("g")),
                steps(given.integer("starts"), given.integer("g")),
                given.entry("type", 0)));
    define("countBefore", "i", given -> countBefore(given, "i", given.integer("g")));
    define("hasType", TypeCountingModel::hasType);
    define("isGroupingByWeight", TypeCountingModel::isGroupingByWeight);
    define(
        "isMove",
        given -> isMove(given, given.integer("t"), given.integer("g"), given.integer("u")));
    define("isFirstType", TypeCountingModel::isFirstType);
    define("hasMoves", given -> hasMoves(given, given.integer("t")));
    define(
        "listsEveryType",
        given ->
            LongStream.range(0, given.integer("rows")).anyMatch(t -> t == given.integer("first"))
                && isFirstType(given)
                && LongStream.range(0, given.integer("rows")).allMatch(t -> hasMoves(given, t)));
    define("rowAfter", "i", TypeCountingModel::rowAfter);
  }

  /** Two groups, and row t has t symbols from the second. */
  @Override
  Values draw(Random random) {
    int n = random.nextInt(1, 4);
    long[] members = draw(random, 2, 1, 2);
    long[] weight = draw(random, 2, 1, 3);
    long m = members[0] + members[1];
    long[] groups = LongStream.range(0, m).map(s -> s < members[0] ? 0 : 1).toArray();
    long[] x = draw(random, n, 0, (int) m - 1);
    long[] rows = LongStream.rangeClosed(0, n).toArray();
    int g = random.nextInt(2);
    int t = random.nextInt(n);
    return new Values()
        .set("n", n)
        .set("k", random.nextInt(n + 1))
        .set("i", random.nextInt(n + 1))
        .set("m", m)
        .set("kinds", 2)
        .set("rows", n + 1)
        .set("first", 0)
        .set("g", g)
        .set("t", t)
        .set("u", t + g)
        .sequence("x", x)
        .sequence("groups", groups)
        .sequence("starts", 0, members[0], m)
        .sequence("w", LongStream.of(groups).map(group -> weight[(int) group]).toArray())
        .sequence("type", 0, LongStream.of(x).filter(s -> s < members[0]).count(), n)
        .sequence("types", each(rows, row -> SequencesModel.fenced(0, n - row, n)))
        .sequence("moves", each(rows, row -> SequencesModel.fenced(row, Math.min(row + 1, n))))
        .sequence("sizes", each(rows, row -> size(new long[] {n - row, row}, members, 0)))
        .sequence(
            "weights",
            each(
                rows,
                row -> SumsModel.power(weight[0], n - row) * SumsModel.power(weight[1], row)));
  }

  private static long[] each(long[] rows, LongUnaryOperator entry) {
    return LongStream.of(rows).map(entry).toArray();
  }

  private static long factorial(long n) {
    within(n < 20);
    return LongStream.rangeClosed(1, n).reduce(1, Math::multiplyExact);
  }

  private static long binomial(long n, long k) {
    return k < 0 || k > n ? 0 : factorial(n) / factorial(k) / factorial(n - k);
  }

  private static long[] steps(long totals, long count) {
    return LongStream.range(0, count)
        .map(g -> SequencesModel.at(totals, g + 1) - SequencesModel.at(totals, g))
        .toArray();
  }

  /** The multinomial coefficient, times the choices within the groups. */
  private static long size(long[] counts, long[] members, long start) {
    within(start == 0 && LongStream.of(counts).allMatch(count -> count >= 0));
    long size = factorial(LongStream.of(counts).sum());
    for (int g = 0; g < counts.length; g++) {
      size = size / factorial(counts[g]) * SumsModel.power(members[g], counts[g]);
    }
    return size;
  }

  private static long countBefore(Values given, String length, long group) {
    return given.stream("x", length).filter(s -> given.entry("groups", s) < group).count();
  }

  private static boolean hasType(Values given) {
    long kinds = given.integer("kinds");
    within(kinds >= 0 && given.integer("n") >= 0);
    return countBefore(given, "n", 0) == 0
        && countBefore(given, "n", kinds) == given.integer("n")
        && LongStream.rangeClosed(0, kinds)
            .allMatch(g -> given.entry("type", g) == countBefore(given, "n", g));
  }

  private static boolean isGroupingByWeight(Values given) {
    long[] members = steps(given.integer("starts"), given.integer("kinds"));
    List<Long> groups = new ArrayList<>();
    for (int g = 0; g < members.length; g++) {
      long[] weights =
          LongStream.range(groups.size(), groups.size() + members[g])
              .map(s -> given.entry("w", s))
              .distinct()
              .toArray();
      if (weights.length != 1 || weights[0] < 1) {
        return false;
      }
      groups.addAll(Collections.nCopies((int) members[g], (long) g));
    }
    return !groups.isEmpty()
        && given.entry("starts", 0) == 0
        && groups.equals(given.stream("groups", "m").boxed().toList());
  }

  private static boolean isMove(Values given, long t, long g, long u) {
    long kinds = given.integer("kinds");
    within(0 <= g && g < kinds && given.entry("starts", 0) == 0);
    long before = given.entry("types", t);
    long after = given.entry("types", u);
    within(SequencesModel.at(before, 0) == 0);
    long[] members = steps(given.integer("starts"), kinds);
    long[] counts = steps(before, kinds);
    long leaving = counts[0]--;
    counts[(int) g]++;
    return SequencesModel.at(after, 0) == 0
        && Arrays.equals(counts, steps(after, kinds))
        && given.entry("sizes", u) * counts[(int) g] * members[0]
            == given.entry("sizes", t) * leaving * members[(int) g]
        && given.entry("weights", u) * given.entry("w", 0)
            == given.entry("weights", t) * given.entry("w", given.entry("starts", g));
  }

  private static boolean isFirstType(Values given) {
    long n = given.integer("n");
    long first = given.integer("first");
    within(n >= 0 && given.integer("kinds") >= 1);
    long[] counts = new long[given.size("kinds")];
    counts[0] = n;
    long type = given.entry("types", first);
    return SequencesModel.at(type, 0) == 0
        && Arrays.equals(counts, steps(type, counts.length))
        && given.entry("sizes", first) == SumsModel.power(given.entry("starts", 1), n)
        && given.entry("weights", first) == SumsModel.power(given.entry("w", 0), n);
  }

  private static boolean hasMoves(Values given, long t) {
    long[] moves = SequencesModel.entries(given.entry("moves", t), given.integer("kinds"));
    boolean isStuck = SequencesModel.at(given.entry("types", t), 1) < 1;
    return LongStream.of(moves).noneMatch(u -> u < 0 || u >= given.integer("rows"))
        && (isStuck
            || IntStream.range(0, moves.length).allMatch(g -> isMove(given, t, g, moves[g])));
  }

  private static long rowAfter(Values given) {
    return given.stream("x", "i")
        .reduce(
            given.integer("first"),
            (row, s) -> SequencesModel.at(given.entry("moves", row), given.entry("groups", s)));
  }
}
