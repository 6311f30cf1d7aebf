package org.noiseless.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.noiseless.code.Code;
import org.noiseless.code.EverydayCodes;

/** Codewords as strings. The tables are the library's own, so that spec/ cannot drift from them. */
final class EverydayModel extends Model {
  private static final List<String> MORSE = words(EverydayCodes.morse());
  private static final List<String> SIGNS = words(EverydayCodes.morseWithoutGaps());
  private static final List<Code<String>> CODES =
      List.of(
          EverydayCodes.ascii(),
          EverydayCodes.polybius(),
          EverydayCodes.morse(),
          EverydayCodes.morseWithoutGaps());

  EverydayModel() {
    define("isBlockCode", EverydayModel::isBlockCode);
    define("countsUp", EverydayModel::countsUp);
    define(
        "endsInComma",
        g -> endsInComma(g, g.integer("word"), g.integer("length"), g.integer("value")));
    define("isCommaCode", EverydayModel::isCommaCode);
    define("morseSigns", given -> Long.parseLong("1" + morse(given).replace("2", ""), 2));
    define("isMorseWithoutGaps", given -> spelt(given, 2, 36).equals(SIGNS));
    define("spellsMorse", EverydayModel::spellsMorse);
    define("isMorse", EverydayModel::isMorse);
    define("weightedSum", given -> weightedSum(digits(given, "d")));
    define("isIsbn", given -> isIsbn(digits(given, "d")));
    define("agreeElsewhere", EverydayModel::agreeElsewhere);
  }

  @Override
  Values draw(Random random) {
    Code<String> code = CODES.get(random.nextInt(CODES.size()));
    List<String> words = words(code);
    int k = random.nextInt(Math.min(37, words.size()));
    long[] d = draw(random, 10, 0, 10);
    d[9] = random.nextBoolean() ? (weightedSum(d) - 10 * d[9]) % 11 : d[9];
    long[] e = d.clone();
    int i = random.nextInt(10);
    e[i] = random.nextInt(11);
    return new Values()
        .set("radix", code.radix())
        .set("n", Math.min(words.size(), random.nextInt(40)))
        .sequence("l", words.stream().mapToLong(String::length).toArray())
        .sequence("v", words.stream().mapToLong(w -> Long.parseLong(w, code.radix())).toArray())
        .sequence("words", words.stream().mapToLong(EverydayModel::name).toArray())
        .set("word", name(words.get(k)))
        .set("length", words.get(k).length())
        .set("value", Long.parseLong(words.get(k), code.radix()))
        .set("comma", 2)
        .set("k", k)
        .sequence("d", d)
        .sequence("e", e)
        .set("i", i)
        .set("j", random.nextInt(10));
  }

  private static List<String> words(Code<String> code) {
    return code.symbols().stream().map(symbol -> code.encode(List.of(symbol))).toList();
  }

  private static long name(String word) {
    return SequencesModel.fenced(word.chars().mapToLong(digit -> digit - '0').toArray());
  }

  private static String text(long word, long length) {
    return LongStream.of(SequencesModel.entries(word, length))
        .mapToObj(digit -> digit >= 0 && digit < 10 ? Long.toString(digit) : "?")
        .collect(Collectors.joining());
  }

  /** Returns "!" where the value does not fit the length. */
  private static String spelt(long radix, long length, long value) {
    within(radix >= 2 && radix <= 10 && length < 20);
    String digits = Long.toString(value, (int) radix);
    boolean fits = value >= 0 && digits.length() <= length;
    return fits ? "0".repeat((int) length - digits.length()) + digits : "!";
  }

  private static List<String> spelt(Values given, long radix, long n) {
    within(n >= 0);
    return LongStream.range(0, n)
        .mapToObj(k -> spelt(radix, given.entry("l", k), given.entry("v", k)))
        .toList();
  }

  private static boolean isBlockCode(Values given) {
    within(given.integer("radix") >= 2);
    List<String> words = spelt(given, given.integer("radix"), given.integer("n"));
    return words.stream()
            .filter(word -> !word.equals("!") && word.length() == given.integer("length"))
            .distinct()
            .count()
        == words.size();
  }

  private static boolean countsUp(Values given) {
    return given.stream("l", "n").allMatch(length -> length == given.integer("length"))
        && Arrays.equals(
            given.entries("v", "n"), LongStream.range(0, given.integer("n")).toArray());
  }

  private static boolean endsInComma(Values given, long word, long length, long value) {
    String digits = text(word, length);
    return length > 0
        && digits.equals(spelt(given.integer("radix"), length, value))
        && digits.indexOf(Long.toString(given.integer("comma"))) == length - 1;
  }

  private static boolean isCommaCode(Values given) {
    long n = given.integer("n");
    return LongStream.range(0, n)
            .allMatch(
                k ->
                    endsInComma(
                        given, given.entry("words", k), given.entry("l", k), given.entry("v", k)))
        && spelt(given, given.integer("radix"), n).stream().distinct().count() == n;
  }

  private static String morse(Values given) {
    within(given.integer("k") >= 0 && given.integer("k") < MORSE.size());
    return MORSE.get(given.size("k"));
  }

  private static boolean spellsMorse(Values given) {
    return morse(given).equals(text(given.integer("word"), given.integer("length")));
  }

  private static boolean isMorse(Values given) {
    List<String> words = new ArrayList<>();
    for (int k = 0; k < 37; k++) {
      words.add(text(given.entry("words", k), given.entry("l", k)));
    }
    return words.equals(MORSE) && spelt(given, 3, 37).equals(MORSE);
  }

  private static long[] digits(Values given, String name) {
    return SequencesModel.entries(given.integer(name), 10);
  }

  /** Adds up the running sums from the right, as a clerk would. */
  private static long weightedSum(long[] digits) {
    long running = 0;
    long sum = 0;
    for (int k = 9; k >= 0; k--) {
      running += digits[k];
      sum += running;
    }
    return sum;
  }

  /** The standard's weights, 10 down to 1. */
  private static boolean isIsbn(long[] digits) {
    return LongStream.of(digits).allMatch(digit -> digit >= 0 && digit <= 10)
        && IntStream.range(0, 10).mapToLong(k -> (10 - k) * digits[k]).sum() % 11 == 0;
  }

  private static boolean agreeElsewhere(Values given) {
    long[] patched = digits(given, "e");
    for (int place : List.of(given.size("i"), given.size("j"))) {
      if (place < 0 || place > 9) {
        return false;
      }
      patched[place] = given.entry("d", place);
    }
    return Arrays.equals(patched, digits(given, "d"));
  }
}
