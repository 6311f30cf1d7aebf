package org.noiseless.spec;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Encodings as strings. */
final class SequentialCodingModel extends Model {
  SequentialCodingModel() {
    define("isEncoding", SequentialCodingModel::isEncoding);
    define("noCodewordAt", given -> noCodewordAt(given, given.size("start")));
    define("isDecoding", SequentialCodingModel::isDecoding);
    define("isSearchOrder", SequentialCodingModel::isSearchOrder);
  }

  @Override
  Values draw(Random random) {
    int radix = random.nextInt(2, 4);
    int n = random.nextInt(1, 4);
    long[] lengths = draw(random, 4, 1, 2);
    Values values =
        new Values()
            .set("radix", radix)
            .set("n", n)
            .sequence("l", lengths)
            .sequence(
                "v",
                LongStream.of(lengths)
                    .map(l -> random.nextLong(SumsModel.power(radix, l)))
                    .toArray())
            .sequence("m", draw(random, 4, 0, n - 1))
            .sequence("order", draw(random, 4, 0, 3))
            .set("count", random.nextInt(4));
    String digits = CodesModel.encoding(values) + "01".substring(random.nextInt(3));
    return values
        .sequence("d", digits.chars().mapToLong(digit -> digit - '0').toArray())
        .set("size", digits.length())
        .set("start", random.nextInt(digits.length() + 1));
  }

  private static boolean isEncoding(Values given) {
    within(given.integer("count") >= 0);
    return given.integer("size") >= 0
        && given.stream("d", "size").allMatch(digit -> digit >= 0 && digit < given.integer("radix"))
        && digits(given).equals(CodesModel.encoding(given));
  }

  private static boolean isDecoding(Values given) {
    return given.integer("count") >= 0
        && given.stream("m", "count").allMatch(k -> k >= 0 && k < given.integer("n"))
        && digits(given).startsWith(CodesModel.encoding(given))
        && noCodewordAt(given, CodesModel.encoding(given).length());
  }

  /** With a 1 in front, longer words are greater numbers. */
  private static boolean isSearchOrder(Values given) {
    List<Long> keys =
        given.stream("order", "n")
            .mapToObj(k -> CodesModel.word(9, given.entry("l", k), given.entry("v", k)))
            .map(word -> Long.parseLong("1" + word))
            .toList();
    return keys.equals(keys.stream().sorted().distinct().toList());
  }

  private static boolean noCodewordAt(Values given, int start) {
    within(start >= 0);
    String digits = digits(given);
    return CodesModel.words(given).stream().noneMatch(word -> digits.startsWith(word, start));
  }

  private static String digits(Values given) {
    within(given.integer("size") >= 0);
    return given.stream("d", "size")
        .mapToObj(digit -> CodesModel.word(given.size("radix"), 1, digit))
        .collect(Collectors.joining());
  }
}
