package org.noiseless.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A code's list, spread out again over its row. Words and lengths go to their own models. */
final class ContextCodesModel extends Model {
  private static final List<String> PARTS =
      List.of("listedCount", "listedBlocks", "listedWeights", "listedLengths", "listedValues");

  private final Model words = new CodesModel();
  private final Model lengths = new OptimalityModel();

  ContextCodesModel() {
    PARTS.forEach(name -> define(name, given -> part(given.integer("code"), name)));
    define(
        "coversRow",
        given ->
            covers(
                given.integer("code"),
                given.integer("w"),
                given.integer("first"),
                given.size("count")));
    define("isContextCode", ContextCodesModel::isContextCode);
    define(
        "isDecipherableCode",
        given -> holds(words, "isCode", given) && holds(words, "decipherable", given));
    define(
        "isCheapestCode",
        given ->
            given.integer("radix") > 1
                && holds(lengths, "optimal", given)
                && LongStream.of(list(given.integer("code"), "listedWeights"))
                    .noneMatch(weight -> weight < 1));
    define("contextCost", "count", given -> cost(given.entries("codes", "count")));
    define("digitsPerBlock", ContextCodesModel::digitsPerBlock);
  }

  @Override
  Values draw(Random random) {
    int m = random.nextInt(1, 4);
    int past = random.nextInt(2);
    long[] blocks = draw(random, StationaryModel.power(m, past + 1), 0, 2);
    long[] codes =
        IntStream.range(0, blocks.length / m)
            .mapToLong(a -> drawCode(random, Arrays.copyOfRange(blocks, a * m, a * m + m)))
            .toArray();
    int a = random.nextInt(codes.length);
    return new Values()
        .sequence("source", StationaryModel.tables(blocks, m, past + 1))
        .set("m", m)
        .set("past", past)
        .set("n", 1)
        .set("radix", random.nextInt(2, 4))
        .sequence("codes", codes)
        .set("code", codes[a])
        .sequence("w", blocks)
        .set("first", a * m)
        .set("count", m);
  }

  /** Lists the possible blocks and some of the others. */
  private static long drawCode(Random random, long[] row) {
    long[] blocks =
        IntStream.range(0, row.length)
            .filter(b -> row[b] > 0 || random.nextBoolean())
            .asLongStream()
            .toArray();
    return SequencesModel.fenced(
        blocks.length,
        SequencesModel.fenced(blocks),
        SequencesModel.fenced(LongStream.of(blocks).map(b -> row[(int) b]).toArray()),
        SequencesModel.fenced(draw(random, blocks.length, 1, 2)),
        SequencesModel.fenced(draw(random, blocks.length, 0, 1)));
  }

  private static long part(long code, String name) {
    return SequencesModel.at(code, PARTS.indexOf(name));
  }

  private static long[] list(long code, String name) {
    within(part(code, "listedCount") >= 0);
    return SequencesModel.entries(part(code, name), part(code, "listedCount"));
  }

  private static boolean holds(Model model, String predicate, Values given) {
    long code = given.integer("code");
    Values parts =
        new Values()
            .set("radix", given.integer("radix"))
            .set("n", part(code, "listedCount"))
            .set("w", part(code, "listedWeights"))
            .set("l", part(code, "listedLengths"))
            .set("v", part(code, "listedValues"))
            .set("limit", 0);
    return (Boolean) model.meaning(predicate).orElseThrow().apply(parts);
  }

  private static boolean covers(long code, long w, long first, int count) {
    within(count >= 0);
    long[] row = LongStream.range(first, first + count).map(b -> SequencesModel.at(w, b)).toArray();
    within(LongStream.of(row).allMatch(weight -> weight >= 0));
    long[] blocks = list(code, "listedBlocks");
    long[] inOrder =
        LongStream.range(0, count)
            .filter(b -> LongStream.of(blocks).anyMatch(listed -> listed == b))
            .toArray();
    return Arrays.equals(blocks, inOrder)
        && Arrays.equals(
            row, StationaryModel.image(list(code, "listedWeights"), count, k -> (int) blocks[k]));
  }

  private static long[] codes(Values given) {
    within(given.integer("m") >= 1 && given.integer("past") >= 0);
    return SequencesModel.entries(
        given.integer("codes"), StationaryModel.power(given.size("m"), given.size("past")));
  }

  private static boolean isContextCode(Values given) {
    if (given.integer("past") < 0 || given.integer("n") < 1) {
      return false;
    }
    long[] codes = codes(given);
    int count = StationaryModel.power(given.size("m"), given.size("n"));
    long table = given.entry("source", given.integer("past") + given.integer("n"));
    return IntStream.range(0, codes.length)
        .allMatch(a -> covers(codes[a], table, (long) a * count, count));
  }

  private static long cost(long[] codes) {
    return LongStream.of(codes)
        .map(code -> SumsModel.dot(list(code, "listedWeights"), list(code, "listedLengths")))
        .sum();
  }

  private static Object digitsPerBlock(Values given) {
    long total = StationaryModel.table(given, 0)[0];
    within(total > 0);
    return Reals.quotient(cost(codes(given)), total);
  }
}
