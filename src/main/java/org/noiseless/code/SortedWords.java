package org.noiseless.code;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A code's words in dictionary order, to find those that start a text or that it starts. The words
 * lie one after another in one array of digits. Nothing here is trusted.
 */
final class SortedWords {
  static final int NONE = -1;

  /** The searches keep a few integers for each digit of the code. */
  private static final int MAX_DIGITS = 1 << 26;

  private final int[] symbols;
  private final int[] digits;
  private final int[] starts;
  private final int[] longestPrefix;

  SortedWords(Codebook code) {
    long total = IntStream.range(0, code.size()).mapToLong(code::length).sum();
    if (total > MAX_DIGITS) {
      throw new IllegalArgumentException(
          "a code that is not prefix-free may have at most " + MAX_DIGITS + " digits in all");
    }
    symbols = code.dictionaryOrder();
    digits = new int[(int) total];
    starts = new int[symbols.length + 1];
    longestPrefix = new int[symbols.length];
    for (int place = 0; place < symbols.length; place++) {
      int[] word = code.codeword(symbols[place]).digits();
      System.arraycopy(word, 0, digits, starts[place], word.length);
      starts[place + 1] = starts[place] + word.length;
      longestPrefix[place] = prefixAtOrBefore(place - 1, word, 0, word.length);
    }
  }

  int size() {
    return symbols.length;
  }

  int symbol(int place) {
    return symbols[place];
  }

  /** Returns the digits of all the words. Do not write to it. */
  int[] digits() {
    return digits;
  }

  int start(int place) {
    return starts[place];
  }

  int length(int place) {
    return starts[place + 1] - starts[place];
  }

  /** Returns the longest earlier word that starts or equals this one, or {@link #NONE}. */
  int prefixOf(int place) {
    return longestPrefix[place];
  }

  /** Returns the longest word that starts the text; {@link #prefixOf} leads to the others. */
  int prefixOf(int[] text, int from) {
    return prefixAtOrBefore(firstAfter(text, from, text.length) - 1, text, from, text.length);
  }

  /** Returns the first place past the text. The words that extend the text begin there. */
  int firstAfter(int[] text, int from, int to) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) / 2;
      if (Arrays.compare(digits, starts[middle], starts[middle + 1], text, from, to) > 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Returns how many digits a word and the text have in common at their start. */
  int shared(int place, int[] text, int from, int to) {
    int mismatch = Arrays.mismatch(digits, starts[place], starts[place + 1], text, from, to);
    return mismatch == -1 ? length(place) : mismatch;
  }

  /** Whatever starts a text also starts the last word that is not after it. */
  int prefixAtOrBefore(int last, int[] text, int from, int to) {
    int place = last;
    int shared = last == NONE ? 0 : shared(last, text, from, to);
    while (place != NONE && length(place) > shared) {
      place = longestPrefix[place];
    }
    return place;
  }
}
