package org.noiseless.bench;

import java.awt.image.BufferedImage;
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
                .collect(Collectors.joining("", "", "_")));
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

  /** Returns a table of the characters of {@link #text}, with their counts in a sample. */
  static String letters() {
    String sample = new String(text(100_000), StandardCharsets.US_ASCII);
    return sample
        .chars()
        .distinct()
        .mapToObj(letter -> (char) letter + "," + sample.chars().filter(c -> c == letter).count())
        .collect(Collectors.joining("\n", "symbol,count\n", "\n"));
  }

  /** Returns a valid dictionary: the leaves of a binary tree that is laid out as a heap. */
  static String dictionary(int words) {
    return IntStream.range(words, 2 * words)
        .mapToObj(leaf -> Integer.toBinaryString(leaf).substring(1))
        .map(path -> path.replace('0', 'a').replace('1', 'b'))
        .collect(Collectors.joining("\n", "phrase\n", "\n"));
  }

  /** Returns a square matrix of random weights below 100, with about this many entries. */
  static String matrix(int entries) {
    Random random = new Random(1);
    int side = (int) Math.round(Math.sqrt(entries));
    return IntStream.range(0, side)
        .mapToObj(row -> random.ints(side, 1, 100).mapToObj(Integer::toString))
        .map(cells -> cells.collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Returns a grey gradient under noise. */
  static BufferedImage image(int pixels) {
    Random random = new Random(1);
    int width = 2000;
    BufferedImage image = new BufferedImage(width, pixels / width, BufferedImage.TYPE_BYTE_GRAY);
    for (int pixel = 0; pixel < pixels; pixel++) {
      int x = pixel % width;
      image.getRaster().setSample(x, pixel / width, 0, x / 10 + random.nextInt(50));
    }
    return image;
  }
}
