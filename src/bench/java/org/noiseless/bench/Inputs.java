package org.noiseless.bench;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded input for the benchmarks. */
final class Inputs {
  private static final String LETTERS = "eeeeettttaaaooooiiinnnssshhhrrrddllcumwfgypbvk";
  private static final int WORDS = 5000;

  private Inputs() {}

  /** Returns made-up words, the k-th drawn about 1/k as often as the first, as in prose. */
  static byte[] text(int size) {
    Random random = new Random(1);
    String[] words = new String[WORDS];
    Arrays.setAll(
        words,
        i ->
            random
                .ints(2 + random.nextInt(7), 0, LETTERS.length())
                .mapToObj(letter -> LETTERS.substring(letter, letter + 1))
                .collect(Collectors.joining("", "", " ")));
    StringBuilder text = new StringBuilder();
    while (text.length() < size) {
      text.append(words[(int) Math.pow(WORDS, random.nextDouble()) - 1]);
    }
    return text.substring(0, size).getBytes(StandardCharsets.US_ASCII);
  }

  /** Returns a table of symbols with random counts, nearly all different. */
  static String weights(int rows) {
    Random random = new Random(1);
    return IntStream.range(0, rows)
        .mapToObj(row -> "s" + row + "," + (1 + random.nextInt(1_000_000_000)))
        .collect(Collectors.joining("\n", "symbol,count\n", "\n"));
  }

  /** Returns a table of two variables with random counts. */
  static String joint(int rows) {
    Random random = new Random(1);
    return IntStream.range(0, rows)
        .mapToObj(row -> "x" + row % 100 + ",y" + row / 100 + "," + (1 + random.nextInt(1000)))
        .collect(Collectors.joining("\n", "x,y,count\n", "\n"));
  }
}
