package org.noiseless.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** Rows and words are read off the flat array by one moving cursor. */
final class FlatTablesModel extends Model {
  FlatTablesModel() {
    define(
        "cell", given -> given.integer("column") + given.integer("width") * given.integer("row"));
    define(
        "isSlice",
        given ->
            Arrays.equals(
                given.entries("s", "length"),
                cut(given, "flat", given.integer("from"), given.integer("length"))));
    define("areRows", FlatTablesModel::areRows);
    define("areInTable", FlatTablesModel::areInTable);
    define("areWords", given -> follow(given, "words", "text", given.entries("l", "count")));
    define("areSpelt", FlatTablesModel::areSpelt);
    define("isChildTable", FlatTablesModel::isChildTable);
  }

  /** The tree is the words 00, 01 and 1. */
  @Override
  Values draw(Random random) {
    long[] flat = draw(random, 8, 0, 1);
    int from = random.nextInt(3);
    long[] l = draw(random, 2, 1, 2);
    long[] first = Arrays.copyOf(flat, (int) l[0]);
    long[] second = Arrays.copyOfRange(flat, (int) l[0], (int) (l[0] + l[1]));
    return new Values()
        .set("row", random.nextInt(3))
        .set("column", random.nextInt(3))
        .set("width", 2)
        .set("count", random.nextInt(1, 3))
        .set("from", from)
        .set("length", random.nextInt(4))
        .sequence("flat", flat)
        .sequence("text", flat)
        .sequence("digits", flat)
        .sequence("s", Arrays.copyOfRange(flat, from, from + 3))
        .sequence(
            "rows",
            SequencesModel.fenced(flat[0], flat[1]),
            SequencesModel.fenced(flat[2], flat[3]))
        .sequence("words", SequencesModel.fenced(first), SequencesModel.fenced(second))
        .sequence("l", l)
        .sequence("v", value(first, 2), value(second, 2))
        .set("radix", 2)
        .sequence("table", 1, 4, 2, 3)
        .sequence("up", 0, 0, 1, 1, 0)
        .sequence("edge", 0, 0, 0, 1, 1)
        .set("n", 5)
        .set("d", 2)
        .set("inner", 2);
  }

  private static long[] cut(Values given, String flat, long from, long length) {
    return LongStream.range(from, from + length).map(k -> given.entry(flat, k)).toArray();
  }

  private static long value(long[] digits, long radix) {
    return LongStream.of(digits).reduce(0, (head, digit) -> head * radix + digit);
  }

  private static boolean follow(Values given, String parts, String flat, long[] lengths) {
    long cursor = 0;
    for (int k = 0; k < lengths.length; k++) {
      long[] part = SequencesModel.entries(given.entry(parts, k), lengths[k]);
      if (!Arrays.equals(part, cut(given, flat, cursor, lengths[k]))) {
        return false;
      }
      cursor += lengths[k];
    }
    return true;
  }

  private static boolean areRows(Values given) {
    long[] widths =
        LongStream.range(0, given.integer("count")).map(k -> given.integer("width")).toArray();
    return follow(given, "rows", "flat", widths);
  }

  private static boolean areInTable(Values given) {
    List<Long> numbers = LongStream.range(0, given.integer("count")).boxed().toList();
    return given.stream("rows", "count")
        .flatMap(row -> LongStream.of(SequencesModel.entries(row, given.integer("width"))))
        .allMatch(numbers::contains);
  }

  private static boolean areSpelt(Values given) {
    long[] lengths = given.entries("l", "count");
    within(LongStream.of(lengths).allMatch(length -> length >= 0 && length < 9));
    long cursor = 0;
    for (int k = 0; k < lengths.length; k++) {
      long[] word = cut(given, "digits", cursor, lengths[k]);
      if (value(word, given.integer("radix")) != given.entry("v", k)) {
        return false;
      }
      cursor += lengths[k];
    }
    return true;
  }

  private static boolean isChildTable(Values given) {
    long d = given.integer("d");
    within(d >= 1 && given.integer("inner") >= 0);
    return LongStream.range(0, d * given.integer("inner"))
        .allMatch(
            slot ->
                LongStream.range(1, given.integer("n"))
                    .filter(v -> given.entry("up", v) == slot / d)
                    .filter(v -> given.entry("edge", v) == slot % d)
                    .anyMatch(v -> v == given.entry("table", slot)));
  }
}
