package org.noiseless.spec;

import static org.noiseless.spec.SequencesModel.at;
import static org.noiseless.spec.SequencesModel.entries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Merging and extending as edits of lists, with words as strings. */
final class MergedSourcesModel extends Model {
  /** Three symbols have an optimal code within two digits, so these rivals are enough. */
  private static final List<Long> RIVAL_LENGTHS = allSequences(3, 3);

  private static final List<Long> RIVAL_VALUES = allSequences(3, 4);

  MergedSourcesModel() {
    define("isBinaryPrefixCode", MergedSourcesModel::isPrefixCode);
    define("isOptimalBinaryCode", MergedSourcesModel::isOptimal);
    define(
        "areTwoLightest",
        given -> areLightest(given.entries("w", "n"), given.size("a"), given.size("b")));
    define("mergedPlace", given -> place(given.size("a"), given.size("b"), given.size("k")));
    define(
        "isMerging",
        given ->
            Arrays.equals(
                merge(given.entries("w", "n"), given.size("a"), given.size("b")),
                entries(given.integer("mergedW"), given.integer("n") - 1)));
    define("isExtension", MergedSourcesModel::isExtension);
    define("areHuffmanStages", MergedSourcesModel::areStages);
    quantify("rivalL", given -> RIVAL_LENGTHS);
    quantify("rivalV", given -> RIVAL_VALUES);
  }

  /** Runs the construction, with ties broken at random, and gives its first stage as well. */
  @Override
  Values draw(Random random) {
    int n = random.nextInt(2, 5);
    long[] w = new long[n + 1];
    long[] a = new long[n + 1];
    long[] b = new long[n + 1];
    w[n] = SequencesModel.fenced(draw(random, n, 0, 4));
    for (int m = n; m > 1; m--) {
      long[] weights = entries(w[m], m);
      List<Integer> order = new ArrayList<>(IntStream.range(0, m).boxed().toList());
      Collections.shuffle(order, random);
      order.sort(Comparator.comparing(k -> weights[k]));
      Collections.shuffle(order.subList(0, 2), random);
      a[m] = order.get(0);
      b[m] = order.get(1);
      w[m - 1] = SequencesModel.fenced(merge(weights, order.get(0), order.get(1)));
    }
    long[] l = new long[n + 1];
    long[] v = new long[n + 1];
    List<String> words = List.of("");
    for (int m = 1; m <= n; m++) {
      words = m == 1 ? words : extend(words, (int) a[m], (int) b[m]);
      l[m] = SequencesModel.fenced(words.stream().mapToLong(String::length).toArray());
      v[m] =
          SequencesModel.fenced(
              words.stream().mapToLong(word -> Long.parseLong("0" + word, 2)).toArray());
    }
    return new Values()
        .set("n", n)
        .set("k", random.nextInt(n))
        .set("a", a[n])
        .set("b", b[n])
        .set("w", w[n])
        .set("l", l[n])
        .set("v", v[n])
        .set("mergedW", w[n - 1])
        .set("mergedL", l[n - 1])
        .set("mergedV", v[n - 1])
        .sequence("stageW", w)
        .sequence("stageL", l)
        .sequence("stageV", v)
        .sequence("stageA", a)
        .sequence("stageB", b);
  }

  private static boolean isPair(int n, int a, int b) {
    return IntStream.range(0, n).filter(k -> k == a || k == b).count() == 2;
  }

  private static List<String> words(long l, long v, long n) {
    return LongStream.range(0, n).mapToObj(k -> CodesModel.word(2, at(l, k), at(v, k))).toList();
  }

  private static boolean isPrefixCode(Values given) {
    long l = given.integer("l");
    long v = given.integer("v");
    long n = given.integer("n");
    return n > -1
        && LongStream.range(0, n)
            .allMatch(k -> at(l, k) != 0 && CodesModel.fits(2, at(l, k), at(v, k)))
        && CodesModel.prefixFree(words(l, v, n));
  }

  /** Of three symbols the heaviest gets one digit and the others two. Fewer get one each. */
  private static boolean isOptimal(Values given) {
    long[] weights = given.entries("w", "n");
    within(weights.length <= 3 && LongStream.of(weights).allMatch(weight -> weight >= 0));
    long least =
        LongStream.of(weights).sum()
            + (weights.length == 3 ? LongStream.of(weights).sorted().limit(2).sum() : 0);
    return isPrefixCode(given) && SumsModel.dot(weights, given.entries("l", "n")) == least;
  }

  private static boolean areLightest(long[] weights, int a, int b) {
    return isPair(weights.length, a, b)
        && weights[a] + weights[b] == LongStream.of(weights).sorted().limit(2).sum();
  }

  private static int place(int a, int b, int k) {
    within(a >= 0 && b >= 0 && k >= 0 && a != b);
    List<Integer> left = IntStream.range(0, 10).filter(symbol -> symbol != b).boxed().toList();
    return left.indexOf(k == b ? a : k);
  }

  private static long[] merge(long[] weights, int a, int b) {
    within(isPair(weights.length, a, b));
    return IntStream.range(0, weights.length)
        .filter(k -> k != b)
        .mapToLong(k -> k == a ? weights[a] + weights[b] : weights[k])
        .toArray();
  }

  private static List<String> extend(List<String> merged, int a, int b) {
    within(isPair(merged.size() + 1, a, b));
    List<String> words = new ArrayList<>(merged);
    words.add(b, "");
    words.set(b, words.get(a) + "1");
    words.set(a, words.get(a) + "0");
    return words;
  }

  private static boolean isExtension(Values given) {
    long n = given.integer("n");
    List<String> merged = words(given.integer("mergedL"), given.integer("mergedV"), n - 1);
    return extend(merged, given.size("a"), given.size("b"))
        .equals(words(given.integer("l"), given.integer("v"), n));
  }

  private static boolean areStages(Values given) {
    List<String> words = List.of("");
    boolean holds = words.equals(words(given.entry("stageL", 1), given.entry("stageV", 1), 1));
    for (int m = 2; holds && m <= given.integer("n"); m++) {
      long[] weights = entries(given.entry("stageW", m), m);
      int a = (int) given.entry("stageA", m);
      int b = (int) given.entry("stageB", m);
      if (!areLightest(weights, a, b)) {
        return false;
      }
      words = extend(words, a, b);
      holds =
          Arrays.equals(merge(weights, a, b), entries(given.entry("stageW", m - 1), m - 1))
              && words.equals(words(given.entry("stageL", m), given.entry("stageV", m), m));
    }
    return holds;
  }
}
