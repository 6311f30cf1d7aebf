package org.noiseless.code;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Sorts codewords. Nothing here is trusted: a verified checker confirms each order. */
final class CodewordOrder {
  /** A sort key has this many leading bits of a word, above the bits of a symbol. */
  private static final int KEY_BITS = 41;

  private static final int SYMBOL_BITS = Long.SIZE - 1 - KEY_BITS;

  private record Spelling(int symbol, IntBuffer digits) {}

  private CodewordOrder() {}

  /** Returns the symbols in the dictionary order of their codewords, equal ones by index. */
  static int[] dictionary(int[] lengths, BigInteger[] values, int radix) {
    BigInteger base = BigInteger.valueOf(radix);
    long[] keys = new long[lengths.length];
    Arrays.setAll(
        keys, i -> pack(values[i].shiftLeft(KEY_BITS).divide(base.pow(lengths[i])).longValue(), i));
    int[] order = sort(keys);
    int from = 0;
    for (int to = 1; to <= keys.length; to++) {
      if (to == keys.length || keys[to] >> SYMBOL_BITS != keys[from] >> SYMBOL_BITS) {
        if (to - from > 1) {
          int[] tied =
              Arrays.stream(order, from, to)
                  .mapToObj(i -> spell(i, new Codeword(radix, lengths[i], values[i])))
                  .sorted(Comparator.comparing(Spelling::digits))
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
    long[] keys =
        IntStream.range(0, order.length).mapToLong(k -> pack(lengths[order[k]], k)).toArray();
    return Arrays.stream(sort(keys)).map(k -> order[k]).toArray();
  }

  private static Spelling spell(int symbol, Codeword word) {
    return new Spelling(symbol, IntBuffer.wrap(word.digits()));
  }

  private static long pack(long key, int index) {
    return key << SYMBOL_BITS | index;
  }

  /** Sorts the keys, and returns the indices that were packed into them. */
  private static int[] sort(long[] keys) {
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) (key % (1 << SYMBOL_BITS))).toArray();
  }
}
