package org.noiseless.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Sets of words as lists of strings. */
final class DanglingModel extends Model {
  DanglingModel() {
    define("suffix", DanglingModel::suffix);
    define("isListed", given -> isListed(given, given.integer("length"), given.integer("value")));
    define("lacksEmptyWord", given -> !isListed(given, 0, 0));
    define(
        "holdsRest",
        given ->
            set(given)
                .containsAll(
                    rests(
                        List.of(word(given, "lengthA", "a")),
                        List.of(word(given, "lengthB", "b")))));
    define("closedUnderRules", given -> set(given).containsAll(derived(code(given), set(given))));
    define("endsCodeword", given -> endsOneOf(code(given), word(given, "length", "value")));
    define(
        "areSuffixes", given -> set(given).stream().allMatch(word -> endsOneOf(code(given), word)));
  }

  /** The set is what some rounds of the rules give, so it is often closed or nearly so. */
  @Override
  Values draw(Random random) {
    int radix = random.nextInt(2, 4);
    List<String> code =
        IntStream.range(0, random.nextInt(1, 4))
            .mapToObj(k -> drawWord(random, radix, random.nextInt(1, 4)))
            .toList();
    List<String> set = new ArrayList<>();
    if (random.nextBoolean()) {
      set.add(drawWord(random, radix, random.nextInt(3)));
    }
    for (int rounds = random.nextInt(4); rounds > 0; rounds--) {
      derived(code, set).stream().distinct().filter(word -> !set.contains(word)).forEach(set::add);
    }
    if (!set.isEmpty() && random.nextInt(3) == 0) {
      set.remove(random.nextInt(set.size()));
    }
    String word = drawWord(random, radix, random.nextInt(3));
    String start = drawWord(random, radix, random.nextInt(3));
    String whole = random.nextBoolean() ? start + word : word;
    return new Values()
        .set("radix", radix)
        .set("n", code.size())
        .sequence("l", code.stream().mapToLong(String::length).toArray())
        .sequence("v", code.stream().mapToLong(w -> value(w, radix)).toArray())
        .set("size", set.size())
        .sequence("lengths", set.stream().mapToLong(String::length).toArray())
        .sequence("values", set.stream().mapToLong(w -> value(w, radix)).toArray())
        .set("length", word.length())
        .set("value", value(word, radix))
        .set("lengthA", start.length())
        .set("a", value(start, radix))
        .set("lengthB", whole.length())
        .set("b", value(whole, radix));
  }

  private static String drawWord(Random random, int radix, int length) {
    return random.ints(length, 0, radix).mapToObj(Integer::toString).collect(Collectors.joining());
  }

  private static long value(String digits, int radix) {
    return Long.parseLong("0" + digits, radix);
  }

  private static boolean isListed(Values given, long length, long value) {
    return LongStream.range(0, given.integer("size"))
        .mapToObj(k -> List.of(given.entry("lengths", k), given.entry("values", k)))
        .toList()
        .contains(List.of(length, value));
  }

  private static String word(Values given, long length, long value) {
    int radix = given.size("radix");
    within(radix >= 2 && length >= 0 && value >= 0);
    String digits = value == 0 ? "" : Long.toString(value, radix);
    within(digits.length() <= length);
    return "0".repeat((int) length - digits.length()) + digits;
  }

  private static String word(Values given, String length, String value) {
    return word(given, given.integer(length), given.integer(value));
  }

  private static List<String> words(Values given, String lengths, String values, String count) {
    return LongStream.range(0, given.integer(count))
        .mapToObj(k -> word(given, given.entry(lengths, k), given.entry(values, k)))
        .toList();
  }

  private static List<String> code(Values given) {
    return words(given, "l", "v", "n");
  }

  private static List<String> set(Values given) {
    return words(given, "lengths", "values", "size");
  }

  private static long suffix(Values given) {
    int radix = given.size("radix");
    int length = given.size("length");
    within(radix >= 2 && length >= 0 && given.integer("value") >= 0);
    String digits = "0".repeat(length) + Long.toString(given.integer("value"), radix);
    return value(digits.substring(digits.length() - length), radix);
  }

  private static boolean endsOneOf(List<String> code, String word) {
    return code.stream().anyMatch(codeword -> codeword.endsWith(word));
  }

  /** Returns what the starts leave of the wholes. */
  private static List<String> rests(List<String> starts, List<String> wholes) {
    return starts.stream()
        .flatMap(
            start ->
                wholes.stream()
                    .filter(whole -> whole.startsWith(start))
                    .map(whole -> whole.substring(start.length())))
        .toList();
  }

  /** Returns what one round of the rules gives. */
  private static List<String> derived(List<String> code, List<String> set) {
    List<String> found = new ArrayList<>(rests(code, code));
    code.forEach(codeword -> found.remove("")); // What each codeword leaves of itself.
    found.addAll(rests(code, set));
    found.addAll(rests(set, code));
    return found;
  }
}
