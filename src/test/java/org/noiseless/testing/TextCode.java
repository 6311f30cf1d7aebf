package org.noiseless.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.noiseless.code.Codebook;
import org.noiseless.code.Codeword;

/** A code as plain strings, with answers that use nothing but string operations. */
public record TextCode(List<String> words, int radix) {
  /** A few short words, which often clash. */
  public static Arbitrary<TextCode> any() {
    return Arbitraries.of(2, 2, 3)
        .flatMap(
            radix ->
                Arbitraries.strings()
                    .withCharRange('0', Character.forDigit(radix - 1, radix))
                    .ofMinLength(1)
                    .ofMaxLength(4)
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(5)
                    .map(words -> new TextCode(words, radix)));
  }

  /** Some or all leaves of a random tree, often deeper than a long can hold. */
  public static Arbitrary<TextCode> prefixFree() {
    return Combinators.combine(Arbitraries.of(2, 2, 3, 11), Arbitraries.longs())
        .as((radix, seed) -> leaves(radix, new Random(seed)));
  }

  public static TextCode of(int radix, String... words) {
    return new TextCode(List.of(words), radix);
  }

  public static TextCode of(Codebook book) {
    List<String> words = new ArrayList<>();
    for (int symbol = 0; symbol < book.size(); symbol++) {
      String digits = book.codeword(symbol).value().toString(book.radix());
      words.add("0".repeat(book.length(symbol) - digits.length()) + digits);
    }
    return new TextCode(words, book.radix());
  }

  public Codebook book() {
    return Codebook.of(words.stream().map(word -> Codeword.parse(word, radix)).toList());
  }

  public int[] lengths() {
    return words.stream().mapToInt(String::length).toArray();
  }

  public boolean isPrefixFree() {
    return words.stream().allMatch(word -> words.stream().filter(word::startsWith).count() == 1);
  }

  /** Sardinas and Patterson's test: no dangling suffix is ever a codeword. */
  public boolean isDecipherable() {
    List<String> suffixes = new ArrayList<>();
    for (String word : words) {
      words.forEach(other -> addSuffix(suffixes, word, other));
    }
    for (int i = 0; i < suffixes.size(); i++) {
      for (String word : words) {
        addSuffix(suffixes, word, suffixes.get(i));
        addSuffix(suffixes, suffixes.get(i), word);
      }
    }
    return words.stream().distinct().count() == words.size()
        && suffixes.stream().noneMatch(words::contains);
  }

  private static void addSuffix(List<String> suffixes, String word, String head) {
    if (word.startsWith(head)
        && !word.equals(head)
        && !suffixes.contains(word.substring(head.length()))) {
      suffixes.add(word.substring(head.length()));
    }
  }

  private static TextCode leaves(int radix, Random random) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int splits = 1 + random.nextInt(8); splits > 0; splits--) {
      String parent = words.remove(random.nextInt(words.size()));
      String stem = random.nextInt(6) == 0 ? parent + "01".repeat(35) : parent;
      for (int digit = 0; digit < radix; digit++) {
        words.add(random.nextInt(words.size() + 1), stem + Character.forDigit(digit, radix));
      }
    }
    return new TextCode(words.subList(random.nextInt(2), words.size()), radix);
  }
}
