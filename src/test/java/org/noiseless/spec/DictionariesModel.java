package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Words as lists of letters, and a node as the list on its path. */
final class DictionariesModel extends Model {
  private static final int LONGEST = 3;

  DictionariesModel() {
    define("startsWith", given -> letters(given, "s").equals(letters(given, "word")));
    define("isDictionary", DictionariesModel::isDictionary);
    define("noWordStartsAnother", DictionariesModel::noWordStartsAnother);
    define("startsEverySequence", DictionariesModel::startsEverySequence);
    define(
        "isValidDictionary",
        given -> isDictionary(given) && startsEverySequence(given) && noWordStartsAnother(given));
    define("wordProbability", "length", given -> probability(given, letters(given, "word")));
    define("meanOfWords", "count", DictionariesModel::meanOfWords);
    define("spells", DictionariesModel::spells);
    define("areLeavesOf", DictionariesModel::areLeavesOf);
    quantify("s", given -> allSequences(LONGEST, Math.max(1, given.integer("d"))));
  }

  /** Grows a complete tree and lists its leaves. */
  @Override
  Values draw(Random random) {
    int d = random.nextInt(1, 3);
    int n = 1 + random.nextInt(LONGEST) * d;
    long[] up = new long[n];
    long[] edge = new long[n];
    List<Integer> leaves = new ArrayList<>(List.of(0));
    for (int first = 1; first < n; first += d) {
      int parent = leaves.remove(random.nextInt(leaves.size()));
      for (int letter = 0; letter < d; letter++) {
        up[first + letter] = parent;
        edge[first + letter] = letter;
        leaves.add(first + letter);
      }
    }
    Values values = new Values().sequence("up", up).sequence("edge", edge);
    List<long[]> words =
        leaves.stream().map(v -> path(values, v).stream().mapToLong(a -> a).toArray()).toList();
    int chosen = random.nextInt(words.size());
    return values
        .sequence("words", words.stream().mapToLong(SequencesModel::fenced).toArray())
        .sequence("l", words.stream().mapToLong(word -> word.length).toArray())
        .sequence("leaf", leaves.stream().mapToLong(v -> v).toArray())
        .sequence("s", words.get(chosen))
        .sequence("word", words.get(random.nextInt(words.size())))
        .sequence("w", draw(random, d, 0, 3))
        .set("length", words.get(chosen).length)
        .set("v", leaves.get(chosen))
        .set("count", words.size())
        .set("longest", words.stream().mapToInt(word -> word.length).max().orElseThrow())
        .set("n", n)
        .set("d", d);
  }

  private static List<Long> letters(Values given, String sequence) {
    return given.stream(sequence, "length").boxed().toList();
  }

  private static List<List<Long>> words(Values given) {
    within(given.stream("l", "count").allMatch(length -> length >= 0));
    return LongStream.range(0, given.integer("count"))
        .mapToObj(i -> SequencesModel.entries(given.entry("words", i), given.entry("l", i)))
        .map(word -> LongStream.of(word).boxed().toList())
        .toList();
  }

  private static boolean starts(List<Long> word, List<Long> sequence) {
    return Collections.indexOfSubList(sequence, word) == 0;
  }

  private static boolean isDictionary(Values given) {
    List<Long> alphabet = LongStream.range(0, given.integer("d")).boxed().toList();
    return !alphabet.isEmpty()
        && given.integer("longest") > -1
        && words(given).stream()
            .allMatch(
                word -> word.size() <= given.integer("longest") && alphabet.containsAll(word));
  }

  private static boolean noWordStartsAnother(Values given) {
    List<List<Long>> words = words(given);
    return words.stream()
        .allMatch(word -> words.stream().filter(other -> starts(other, word)).count() == 1);
  }

  private static boolean startsEverySequence(Values given) {
    within(isDictionary(given) && given.integer("longest") <= LONGEST);
    return covers(words(given), given.size("d"));
  }

  /** Either the empty word is there, or what follows each first letter covers everything. */
  private static boolean covers(List<List<Long>> words, int d) {
    return words.contains(List.<Long>of())
        || (!words.isEmpty() && IntStream.range(0, d).allMatch(a -> covers(after(words, a), d)));
  }

  private static List<List<Long>> after(List<List<Long>> words, long letter) {
    return words.stream()
        .filter(word -> word.get(0) == letter)
        .map(word -> word.subList(1, word.size()))
        .toList();
  }

  private static BigDecimal probability(Values given, List<Long> word) {
    long total = given.stream("w", "d").sum();
    within(total > 0);
    long product = word.stream().mapToLong(a -> given.entry("w", a)).reduce(1, Math::multiplyExact);
    return Reals.quotient(product, SumsModel.power(total, word.size()));
  }

  /** Each letter of a word brings that word's probability once. */
  private static BigDecimal meanOfWords(Values given) {
    return words(given).stream()
        .flatMap(word -> word.stream().map(unused -> probability(given, word)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static List<Long> path(Values given, long node) {
    List<Long> path = new ArrayList<>();
    for (long v = node; v != 0; v = given.entry("up", v)) {
      within(given.entry("up", v) >= 0 && given.entry("up", v) < v);
      path.add(0, given.entry("edge", v));
    }
    return path;
  }

  private static boolean spells(Values given) {
    within(given.integer("length") >= 0);
    return path(given, given.integer("v")).equals(letters(given, "s"));
  }

  private static boolean areLeavesOf(Values given) {
    List<Long> leaves = new ArrayList<>(LongStream.range(0, given.integer("n")).boxed().toList());
    leaves.removeAll(given.stream("up", "n").skip(1).boxed().toList());
    return given.stream("leaf", "count").sorted().boxed().toList().equals(leaves)
        && given.stream("leaf", "count")
            .mapToObj(v -> path(given, v))
            .toList()
            .equals(words(given));
  }
}
