package org.noiseless.format.container;

import static org.noiseless.format.container.BitReader.require;

import java.math.BigInteger;
import org.noiseless.code.EliasWillems;
import org.noiseless.code.RecencyRanks;

/** A block length, and then the delta codeword of each block's recency rank. */
final class EliasWillemsMethod extends Method {
  /** There are at most 2^20 possible blocks. */
  static final int MAX_BLOCK_BITS = 20;

  private static final int MAX_BLOCKS = 1 << MAX_BLOCK_BITS;

  private final int chosenLength;

  EliasWillemsMethod(int chosenLength) {
    super(3, "elias-willems");
    this.chosenLength = chosenLength;
  }

  @Override
  Spent encode(Chunk chunk, BitWriter out) {
    int letters = chunk.alphabetSize();
    int room = chosenLength == AUTOMATIC ? chunk.length() : MAX_BLOCKS;
    int length = 1;
    int possible = letters;
    for (; length != chosenLength && possible * letters <= room; length++) {
      possible *= letters;
    }
    out.write(length, Byte.SIZE);
    int first = out.position();
    RecencyRanks ranks = new RecencyRanks(possible);
    long[] counts = new long[possible];
    for (int from = 0; from < chunk.length(); from += length) {
      int block = 0;
      for (int at = from; at < from + length; at++) {
        block = block * letters + (at < chunk.length() ? chunk.letterAt(at) : 0);
      }
      counts[block]++;
      out.writeDelta(ranks.encode(block));
    }
    return new Spent(
        out.position() - first,
        () -> EliasWillems.bound(counts, counts.length).floor().longValue());
  }

  @Override
  void decode(BitReader in, int[] values, byte[] out) {
    int length = in.read(Byte.SIZE);
    BigInteger possible = BigInteger.valueOf(values.length).pow(length);
    require(
        length > 0 && possible.compareTo(BigInteger.valueOf(MAX_BLOCKS)) <= 0,
        "its blocks have an impossible length");
    RecencyRanks ranks = new RecencyRanks(possible.intValue());
    for (int from = 0; from < out.length; from += length) {
      int block = ranks.decode(in.readDelta());
      for (int at = from + length - 1; at >= from; at--) {
        if (at < out.length) {
          out[at] = (byte) values[block % values.length];
        }
        block /= values.length;
      }
    }
  }
}
