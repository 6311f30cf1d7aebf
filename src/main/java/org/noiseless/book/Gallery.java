package org.noiseless.book;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.noiseless.code.Code;
import org.noiseless.code.Dictionary;
import org.noiseless.format.svg.CodeTree;
import org.noiseless.source.Distribution;

/** The pictures by name, each drawn once, and the theorems that they stand beside. */
final class Gallery {
  private static final List<String> LETTERS = List.of("a", "b", "c", "d", "e", "f");

  private final Map<String, Picture> drawn = new TreeMap<>();

  /** Returns the name of the picture that follows a theorem's example. */
  static Optional<String> beside(Theorem theorem) {
    return switch (theorem.id()) {
      case "entropy-bounds" -> Optional.of("binary-entropy");
      case "coding-tree", "prefix-decodes" -> Optional.of("code-tree");
      case "kraft", "kraft-converse" -> Optional.of("kraft-intervals");
      case "huffman-optimal" -> Optional.of("huffman-steps");
      case "block-coding" -> Optional.of("block-rates");
      case "source-coding" -> Optional.of("error-rates");
      case "valid-dictionary" -> Optional.of("parse-tree");
      case "node-conservation" -> Optional.of("tunstall-steps");
      case "tunstall-rate" -> Optional.of("tunstall-rates");
      case "stationary-rates" -> Optional.of("markov-entropies");
      case "recency-rank" -> Optional.of("move-to-front");
      default -> Optional.empty();
    };
  }

  /** Returns the dictionary a, ba, bba, bbb. */
  static Dictionary<String> dictionary() {
    return Dictionary.of(
        letters("ab"), List.of(letters("a"), letters("ba"), letters("bba"), letters("bbb")));
  }

  static List<String> letters(String text) {
    return text.chars().mapToObj(Character::toString).toList();
  }

  String html(String name) {
    return drawn.computeIfAbsent(name, Gallery::draw).html(name);
  }

  /** Returns the pictures that some page has shown. */
  Map<String, Picture> drawn() {
    return drawn;
  }

  static Picture draw(String name) {
    return switch (name) {
      case "binary-entropy" -> Curves.binaryEntropy();
      case "block-rates" -> Curves.blockRates();
      case "tunstall-rates" -> Curves.tunstallRates();
      case "error-rates" -> Curves.errorRates();
      case "markov-entropies" -> Curves.markovEntropies();
      case "huffman-steps" -> HuffmanSteps.of(Distribution.ofCounts(LETTERS, 32, 24, 19, 12, 8, 5));
      case "tunstall-steps" -> TunstallSteps.of(Distribution.ofCounts(letters("ab"), 7, 3), 3);
      case "kraft-intervals" ->
          Diagrams.kraftIntervals(Code.fromLengths(letters("abc"), new int[] {1, 2, 3}, 2));
      case "move-to-front" -> Diagrams.moveToFront("abcd", "ccacddca");
      case "code-tree" ->
          Picture.of(
              CodeTree.svg(Code.huffman(Distribution.ofCounts(letters("abcde"), 4, 2, 2, 1, 1))),
              "A prefix-free code as a tree. A codeword is the path from the root to its leaf.");
      case "parse-tree" ->
          Picture.of(
              CodeTree.svg(dictionary(), 2),
              "A dictionary as a tree. Each word is a path of source letters, and gets two bits.");
      default -> throw new IllegalArgumentException("there is no picture " + name);
    };
  }
}
