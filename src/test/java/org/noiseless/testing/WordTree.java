package org.noiseless.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.noiseless.code.Dictionary;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;

/** A complete tree as the plain list of its words, with a source, for checks by brute force. */
public record WordTree(List<List<Integer>> words, Distribution<Integer> source) {
  /** Trees of 1 to 8 splits over 2 to 4 letters, some of which may have weight zero. */
  public static Arbitrary<WordTree> any() {
    Arbitrary<List<Integer>> weights =
        Arbitraries.integers()
            .between(0, 9)
            .list()
            .ofMinSize(2)
            .ofMaxSize(4)
            .filter(list -> list.stream().anyMatch(weight -> weight > 0));
    return Combinators.combine(weights, Arbitraries.integers().between(0, 99).list().ofMaxSize(7))
        .as(WordTree::grow);
  }

  private static WordTree grow(List<Integer> weights, List<Integer> choices) {
    List<List<Integer>> words = split(List.of(List.of()), 0, weights.size());
    for (int choice : choices) {
      words = split(words, choice % words.size(), weights.size());
    }
    return new WordTree(
        words,
        Distribution.ofWeights(
            weights.stream().map(BigInteger::valueOf).toArray(BigInteger[]::new)));
  }

  /** Puts a word's extensions by each letter in its place, which keeps lexicographic order. */
  public static List<List<Integer>> split(List<List<Integer>> words, int index, int letters) {
    List<List<Integer>> result = new ArrayList<>(words);
    List<Integer> parent = result.remove(index);
    for (int letter = 0; letter < letters; letter++) {
      List<Integer> child = new ArrayList<>(parent);
      child.add(letter);
      result.add(index + letter, child);
    }
    return result;
  }

  public static List<Integer> list(int... letters) {
    return Arrays.stream(letters).boxed().toList();
  }

  /** The words of a tree's inner nodes: the proper prefixes of its leaves' words. */
  public static List<List<Integer>> innerWords(List<List<Integer>> words) {
    return words.stream()
        .flatMap(word -> IntStream.range(0, word.size()).mapToObj(end -> word.subList(0, end)))
        .distinct()
        .toList();
  }

  public Dictionary<Integer> dictionary() {
    return Dictionary.of(source.symbols(), words);
  }

  public Rational probability(List<Integer> word) {
    return word.stream().map(source::probability).reduce(Rational.ONE, Rational::times);
  }

  /** The mean length by its definition, word by word. */
  public Rational meanLength() {
    return words.stream()
        .map(word -> probability(word).times(Rational.of(word.size())))
        .reduce(Rational.ZERO, Rational::plus);
  }
}
