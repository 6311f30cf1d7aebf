package org.noiseless.code;

import static org.noiseless.code.SortedWords.NONE;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.noiseless.core.Readings;
import org.noiseless.exact.Basis;

/** Decodes a code that is not prefix-free, by first finding which tails of the digits decode. */
final class LookaheadDecoder {
  private LookaheadDecoder() {}

  static int[] decode(Codebook code, int[] digits) {
    SortedWords words = new SortedWords(code);
    BitSet decodable = new BitSet();
    decodable.set(digits.length);
    for (int from = digits.length - 1; from >= 0; from--) {
      decodable.set(from, usable(words, words.prefixOf(digits, from), from, decodable) != NONE);
    }
    if (!decodable.get(0)) {
      throw new IllegalArgumentException("no message has these digits as its encoding");
    }
    IntStream.Builder message = IntStream.builder();
    int from = 0;
    while (from < digits.length) {
      int place = usable(words, words.prefixOf(digits, from), from, decodable);
      if (usable(words, words.prefixOf(place), from, decodable) != NONE) {
        throw new IllegalArgumentException(
            "the digits from position " + (from + 1) + " can be read in more than one way");
      }
      message.add(words.symbol(place));
      from += words.length(place);
    }
    int[] decoded = message.build().toArray();
    Basis.confirm(
        Readings.isReading(code.lengths(), code.freshValues(), code.radix(), digits, decoded),
        "a decoded message");
    return decoded;
  }

  /** Returns the first word in a chain of prefixes after which the rest decodes. */
  private static int usable(SortedWords words, int longest, int from, BitSet decodable) {
    int place = longest;
    while (place != NONE && !decodable.get(from + words.length(place))) {
      place = words.prefixOf(place);
    }
    return place;
  }
}
