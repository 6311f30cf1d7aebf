package org.noiseless.code;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.source.Alphabet;

/** Words that may or may not be a dictionary, held as the positions of their symbols. */
final class WordList<S> {
  private final Alphabet<S> alphabet;
  private final int[][] words;

  WordList(Alphabet<S> alphabet, List<List<S>> words) {
    Limits.checkRange("the number of source symbols", alphabet.size(), 2, Limits.MAX_RADIX);
    Limits.checkRange("the number of words", words.size(), 1, Limits.MAX_SYMBOLS);
    this.alphabet = alphabet;
    this.words = words.stream().map(word -> letters(alphabet, word)).toArray(int[][]::new);
  }

  static <S> int[] letters(Alphabet<S> alphabet, List<S> symbols) {
    return symbols.stream().mapToInt(symbol -> letter(alphabet, symbol)).toArray();
  }

  private static <S> int letter(Alphabet<S> alphabet, S symbol) {
    int letter = alphabet.indexOf(symbol);
    if (letter == -1) {
      throw new IllegalArgumentException(
          "the symbol '" + symbol + "' is not in the dictionary's alphabet");
    }
    return letter;
  }

  /** Valid words are a complete prefix-free code over the symbols, which verified code decides. */
  Validity<S> validity() {
    int radix = alphabet.size();
    int[] lengths = Arrays.stream(words).mapToInt(word -> word.length).toArray();
    for (int length : lengths) {
      Limits.checkRange("the length of a word", length, 1, Limits.MAX_CODEWORD_LENGTH);
    }
    Optional<Validity.Overlap> overlap =
        Codebook.of(Arrays.stream(words).map(word -> Codeword.of(word, radix)).toList())
            .prefixClash()
            .map(clash -> new Validity.Overlap(clash.prefix(), clash.extension()));
    if (overlap.isPresent()) {
      return new Validity<>(overlap, firstGap());
    }
    boolean complete = Codebook.kraftSum(lengths, radix).equals(Rational.ONE);
    return new Validity<>(
        overlap, complete ? Optional.empty() : Optional.of(firstGap().orElseThrow()));
  }

  /** Returns the children of each inner node in turn, as {@link Dictionary} holds them. */
  int[] tree() {
    int radix = alphabet.size();
    int innerNodes = (words.length - 1) / (radix - 1);
    int[] children = new int[innerNodes * radix];
    int made = 0;
    for (int number = 0; number < words.length; number++) {
      int[] word = words[number];
      int slot = word[0];
      for (int i = 1; i < word.length; i++) {
        if (children[slot] == 0) {
          children[slot] = ++made;
        }
        slot = children[slot] * radix + word[i];
      }
      children[slot] = innerNodes + number;
    }
    return children;
  }

  /** In sorted order, each word must be the first branch not yet covered, followed by zeros. */
  private Optional<List<S>> firstGap() {
    int[][] sorted = words.clone();
    Arrays.sort(sorted, Arrays::compare);
    int[] open = {0};
    for (int[] word : sorted) {
      if (Arrays.compare(word, open) < 0) {
        continue; // An earlier word starts this one.
      }
      int[] expected = Arrays.copyOf(open, Math.max(open.length, word.length));
      int differs = Arrays.mismatch(word, expected);
      if (differs != -1) {
        return Optional.of(symbols(Arrays.copyOf(open, Math.max(open.length, differs + 1))));
      }
      int length = word.length;
      while (word[length - 1] == alphabet.size() - 1) {
        if (--length == 0) {
          return Optional.empty();
        }
      }
      open = Arrays.copyOf(word, length);
      open[length - 1]++;
    }
    return Optional.of(symbols(open));
  }

  private List<S> symbols(int[] letters) {
    return Arrays.stream(letters).mapToObj(alphabet.symbols()::get).toList();
  }
}
