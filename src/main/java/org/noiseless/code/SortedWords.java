package org.noiseless.code;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A code's words in dictionary order, to find those that start a text or that it starts. */
final class SortedWords {
  static final int NONE = -1;

  /** The searches keep a few integers for each digit of the code. */
  private static final int MAX_DIGITS = 1 << 26;

  private final int[] symbols;
  private final int[][] words;
  private final int[] longestPrefix;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Entry(int symbol, int[] digits) {}

  SortedWords(Codebook code) {
    if (IntStream.range(0, code.size()).mapToLong(code::length).sum() > MAX_DIGITS) {
      throw new IllegalArgumentException(
          "a code that is not prefix-free may have at most " + MAX_DIGITS + " digits in all");
    }
    // The codebook's order is only a hint, which leaves this sort one pass to make.
    List<Entry> entries =
        Arrays.stream(code.dictionaryOrder())
            .mapToObj(symbol -> new Entry(symbol, code.codeword(symbol).digits()))
            .sorted(Comparator.comparing(Entry::digits, Arrays::compare))
            .toList();
    symbols = entries.stream().mapToInt(Entry::symbol).toArray();
    words = entries.stream().map(Entry::digits).toArray(int[][]::new);
    longestPrefix = new int[words.length];
    for (int place = 0; place < words.length; place++) {
      longestPrefix[place] = prefixAtOrBefore(place - 1, words[place], 0);
    }
  }

  int size() {
    return words.length;
  }

  int symbol(int place) {
    return symbols[place];
  }

  int[] word(int place) {
    return words[place];
  }

  /** Returns the longest earlier word that starts or equals this one, or {@link #NONE}. */
  int prefixOf(int place) {
    return longestPrefix[place];
  }

  /** Returns the longest word that starts the text; {@link #prefixOf} leads to the others. */
  int prefixOf(int[] text, int from) {
    return prefixAtOrBefore(firstAfter(text, from) - 1, text, from);
  }

  /** Returns the first place past the text. The words that extend the text begin there. */
  int firstAfter(int[] text, int from) {
    int low = 0;
    int high = words.length;
    while (low < high) {
      int middle = (low + high) / 2;
      if (Arrays.compare(words[middle], 0, words[middle].length, text, from, text.length) > 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Returns how many digits a word and the text have in common at their start. */
  int shared(int place, int[] text, int from) {
    int mismatch = Arrays.mismatch(words[place], 0, words[place].length, text, from, text.length);
    return mismatch == -1 ? words[place].length : mismatch;
  }

  /** Whatever starts a text also starts the last word that is not after it. */
  int prefixAtOrBefore(int last, int[] text, int from) {
    int place = last;
    int shared = last == NONE ? 0 : shared(last, text, from);
    while (place != NONE && words[place].length > shared) {
      place = longestPrefix[place];
    }
    return place;
  }
}
