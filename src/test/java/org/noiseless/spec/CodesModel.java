package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Words as strings of digits. */
final class CodesModel extends Model {
  /** With at most three words of at most two digits, any ambiguity shows within two symbols. */
  private static final int LONGEST_MESSAGE = 2;

  CodesModel() {
    define("isCode", CodesModel::isCode);
    define("isMessage", CodesModel::isMessage);
    define(
        "sameMessage",
        given ->
            given.integer("countA") == given.integer("countB")
                && Arrays.equals(given.entries("a", "countA"), given.entries("b", "countB")));
    define("numeral", CodesModel::numeral);
    define(
        "encodedLength",
        "count",
        given -> given.stream("m", "count").map(k -> given.entry("l", k)).sum());
    define("encodedValue", "count", given -> value(encoding(given), given.size("radix")));
    define("decipherable", CodesModel::decipherable);
    define(
        "isPrefix", given -> word(given, "lengthB", "b").startsWith(word(given, "lengthA", "a")));
    define("prefixFree", given -> prefixFree(words(given)));
    define("fraction", given -> fraction(word(given, "length", "value"), given.size("radix")));
    for (String message : List.of("a", "b")) {
      quantify(message, given -> allSequences(LONGEST_MESSAGE, Math.max(1, given.integer("n"))));
    }
    for (String count : List.of("countA", "countB")) {
      quantify(count, given -> LongStream.rangeClosed(0, LONGEST_MESSAGE).boxed().toList());
    }
  }

  @Override
  Values draw(Random random) {
    int radix = random.nextInt(2, 4);
    int n = random.nextInt(4);
    long[] lengths = draw(random, 4, 1, 2);
    long[] message = draw(random, 4, 0, Math.max(0, n - 1));
    int count = random.nextInt(-1, 4);
    Values values =
        new Values()
            .set("radix", radix)
            .set("n", n)
            .sequence("l", lengths)
            .sequence("v", LongStream.of(lengths).map(l -> drawValue(random, radix, l)).toArray())
            .sequence("m", message)
            .set("count", count)
            .set("countA", count)
            .set("countB", count)
            .sequence("d", draw(random, 5, 0, radix - 1))
            .set("from", random.nextInt(3))
            .set("to", random.nextInt(5));
    for (String[] word : new String[][] {{"length", "value"}, {"lengthA", "a"}, {"lengthB", "b"}}) {
      long length = random.nextInt(4);
      values.set(word[0], length).set(word[1], drawValue(random, radix, length));
    }
    // a and b are words in isPrefix, and messages in sameMessage.
    return random.nextInt(3) == 0 ? values.sequence("a", message).sequence("b", message) : values;
  }

  private static long drawValue(Random random, int radix, long length) {
    return random.nextLong(SumsModel.power(radix, length));
  }

  static boolean fits(int radix, long length, long value) {
    return radix >= 2
        && length >= 0
        && value >= 0
        && (value == 0 || Long.toString(value, radix).length() <= length);
  }

  static String word(int radix, long length, long value) {
    within(fits(radix, length, value));
    String padded = "0".repeat((int) length) + Long.toString(value, radix);
    return padded.substring(padded.length() - (int) length);
  }

  private static String word(Values given, String length, String value) {
    return word(given.size("radix"), given.integer(length), given.integer(value));
  }

  private static String codeword(Values given, long symbol) {
    return word(given.size("radix"), given.entry("l", symbol), given.entry("v", symbol));
  }

  static List<String> words(Values given) {
    return LongStream.range(0, given.integer("n")).mapToObj(k -> codeword(given, k)).toList();
  }

  static String encoding(Values given) {
    return given.stream("m", "count")
        .mapToObj(k -> codeword(given, k))
        .collect(Collectors.joining());
  }

  private static long value(String digits, int radix) {
    return digits.isEmpty() ? 0 : Long.parseLong(digits, radix);
  }

  private static boolean isCode(Values given) {
    int radix = given.size("radix");
    return radix > 1
        && given.integer("n") > -1
        && LongStream.range(0, given.integer("n"))
            .allMatch(
                k ->
                    given.entry("l", k) != 0
                        && fits(radix, given.entry("l", k), given.entry("v", k)));
  }

  private static boolean isMessage(Values given) {
    List<Long> alphabet = LongStream.range(0, given.integer("n")).boxed().toList();
    return given.integer("count") > -1 && given.stream("m", "count").allMatch(alphabet::contains);
  }

  private static long numeral(Values given) {
    int radix = given.size("radix");
    return given.integer("to") < given.integer("from")
        ? UNSPECIFIED
        : value(
            LongStream.range(given.integer("from"), given.integer("to"))
                .mapToObj(k -> word(radix, 1, given.entry("d", k)))
                .collect(Collectors.joining()),
            radix);
  }

  static boolean prefixFree(List<String> words) {
    List<String> sorted = words.stream().sorted().toList();
    return IntStream.range(1, sorted.size())
        .noneMatch(k -> sorted.get(k).startsWith(sorted.get(k - 1)));
  }

  /** Sardinas and Patterson's test: no dangling suffix is a codeword. */
  private static boolean decipherable(Values given) {
    within(
        isCode(given) && given.integer("n") <= 3 && given.stream("l", "n").allMatch(l -> l <= 2));
    List<String> words = words(given);
    List<String> dangling = new ArrayList<>();
    words.forEach(word -> words.forEach(other -> addRest(dangling, word, other)));
    for (int k = 0; k < dangling.size(); k++) {
      for (String word : words) {
        addRest(dangling, word, dangling.get(k));
        addRest(dangling, dangling.get(k), word);
      }
    }
    return words.stream().distinct().count() == words.size()
        && dangling.stream().noneMatch(words::contains);
  }

  private static void addRest(List<String> dangling, String whole, String start) {
    if (whole.length() > start.length()
        && whole.startsWith(start)
        && !dangling.contains(whole.substring(start.length()))) {
      dangling.add(whole.substring(start.length()));
    }
  }

  private static BigDecimal fraction(String digits, int radix) {
    BigDecimal fraction = BigDecimal.ZERO;
    for (int k = digits.length() - 1; k >= 0; k--) {
      fraction = Reals.quotient(fraction.add(Reals.of(digits.charAt(k) - '0')), radix);
    }
    return fraction;
  }
}
