package org.noiseless.code;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.noiseless.core.ValidWords;
import org.noiseless.exact.Backed;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Limits;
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

  /** Verified code confirms each part of the answer, be it "yes" or "no". */
  Backed<Validity<S>> validity() {
    int radix = alphabet.size();
    for (int[] word : words) {
      Limits.checkRange("the length of a word", word.length, 1, Limits.MAX_CODEWORD_LENGTH);
    }
    Optional<Validity.Overlap> overlap =
        Codebook.of(Arrays.stream(words).map(word -> Codeword.of(word, radix)).toList())
            .prefixClash()
            .map(clash -> new Validity.Overlap(clash.prefix(), clash.extension()));
    int[][] shortest = withoutExtensions();
    Optional<int[]> gap = firstGap(shortest);
    // Words start every sequence if some of them are a valid dictionary.
    Basis basis =
        gap.isPresent()
            ? Basis.confirm(
                ValidWords.leaveGap(text(words), lengths(words), radix, gap.get()),
                "the gap between the words")
            : tree(shortest).basis();
    return new Backed<>(new Validity<>(overlap, gap.map(this::symbols)), basis);
  }

  /** Returns the children of each inner node in turn, as {@link Dictionary} holds them. */
  Backed<int[]> tree() {
    return tree(words);
  }

  private Backed<int[]> tree(int[][] leaves) {
    int radix = alphabet.size();
    int innerNodes = (leaves.length - 1) / (radix - 1);
    int[] children = new int[innerNodes * radix];
    boolean fits = innerNodes > 0;
    int made = 0;
    for (int number = 0; fits && number < leaves.length; number++) {
      int[] word = leaves[number];
      int slot = word[0];
      for (int i = 1; fits && i < word.length; i++) {
        if (children[slot] == 0) {
          children[slot] = ++made;
        }
        fits = children[slot] < innerNodes;
        slot = children[slot] * radix + word[i];
      }
      fits &= innerNodes + number <= children.length;
      if (fits) {
        children[slot] = innerNodes + number;
      }
    }
    ChildTable tree = ChildTable.of(children, radix);
    boolean accepted =
        ValidWords.areLeaves(
            text(leaves), lengths(leaves), radix, tree.parents(), tree.letters(), children);
    return new Backed<>(children, Basis.confirm(accepted, "the tree of the words"));
  }

  private static int[] text(int[][] words) {
    return Arrays.stream(words).flatMapToInt(Arrays::stream).toArray();
  }

  private static int[] lengths(int[][] words) {
    return Arrays.stream(words).mapToInt(word -> word.length).toArray();
  }

  /** Returns in sorted order the words that no earlier one starts. */
  private int[][] withoutExtensions() {
    int[][] sorted = words.clone();
    Arrays.sort(sorted, Arrays::compare);
    int kept = 1;
    for (int[] word : sorted) {
      int differs = Arrays.mismatch(sorted[kept - 1], word);
      if (differs != -1 && differs != sorted[kept - 1].length) {
        sorted[kept++] = word;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }

  /** In sorted order, each word must be the first branch not yet covered, followed by zeros. */
  private Optional<int[]> firstGap(int[][] sorted) {
    int[] open = {0};
    for (int[] word : sorted) {
      int[] expected = Arrays.copyOf(open, Math.max(open.length, word.length));
      int differs = Arrays.mismatch(word, expected);
      if (differs != -1) {
        return Optional.of(Arrays.copyOf(open, Math.max(open.length, differs + 1)));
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
    return Optional.of(open);
  }

  private List<S> symbols(int[] letters) {
    return Arrays.stream(letters).mapToObj(alphabet.symbols()::get).toList();
  }
}
