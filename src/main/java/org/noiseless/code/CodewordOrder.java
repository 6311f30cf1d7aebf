package org.noiseless.code;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;

/** Sorts codewords. Nothing here is trusted: a verified checker confirms each order. */
final class CodewordOrder {
  /** A sort key has this many leading bits of a word. */
  private static final int KEY_BITS = 62;

  private record Spelling(int symbol, IntBuffer digits) {}

  private CodewordOrder() {}

  /** Returns the symbols in the dictionary order of their codewords, equal ones by index. */
  static int[] dictionary(int size, IntFunction<Codeword> words) {
    long[] keys = new long[size];
    Arrays.setAll(keys, i -> leadingBits(words.apply(i)));
    int[] order = WeightOrder.of(keys);
    int from = 0;
    for (int to = 1; to <= keys.length; to++) {
      if (to == keys.length || keys[order[to]] != keys[order[from]]) {
        if (to - from > 1) {
          int[] tied =
              Arrays.stream(order, from, to)
                  .mapToObj(i -> spell(i, words.apply(i)))
                  .sorted(Comparator.comparing(Spelling::digits).thenComparing(Spelling::symbol))
                  .mapToInt(Spelling::symbol)
                  .toArray();
          System.arraycopy(tied, 0, order, from, tied.length);
        }
        from = to;
      }
    }
    return order;
  }

  /** Returns the symbols by length, and those of one length as they come in {@code order}. */
  static int[] byLength(int[] lengths, int[] order) {
    long[] keys = new long[order.length];
    Arrays.setAll(keys, place -> (long) lengths[order[place]] << Integer.SIZE | place);
    return Arrays.stream(WeightOrder.of(keys)).map(place -> order[place]).toArray();
  }

  /** Returns the first bits of the word read as a fraction. */
  private static long leadingBits(Codeword word) {
    if (word.radix() == 2 && word.length() <= KEY_BITS) {
      return word.smallValue() << (KEY_BITS - word.length());
    }
    BigInteger unit = BigInteger.valueOf(word.radix()).pow(word.length());
    return word.value().shiftLeft(KEY_BITS).divide(unit).longValue();
  }

  private static Spelling spell(int symbol, Codeword word) {
    return new Spelling(symbol, IntBuffer.wrap(word.digits()));
  }
}
