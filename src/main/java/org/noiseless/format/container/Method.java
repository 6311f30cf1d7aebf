package org.noiseless.format.container;

import java.util.function.LongSupplier;
import org.noiseless.code.ParseTree;
import org.noiseless.exact.Limits;

/** A way to code the chunks of a {@link Container}. Immutable. */
public abstract sealed class Method permits HuffmanMethod, TunstallMethod, EliasWillemsMethod {
  /** In place of a parameter: choose it for each chunk. */
  static final int AUTOMATIC = 0;

  private final int id;
  private final String name;

  /**
   * The bits of a chunk's codewords, and the most that the theorem allows, worked out on demand.
   */
  record Spent(long bits, LongSupplier bound) {}

  Method(int id, String name) {
    this.id = id;
    this.name = name;
  }

  /** Returns the cheapest code for each chunk's bytes that has no codeword over 12 bits. */
  public static Method huffman() {
    return new HuffmanMethod();
  }

  /** Returns a Tunstall code for each chunk's bytes, with up to 16 bits a word. */
  public static Method tunstall() {
    return new TunstallMethod(AUTOMATIC);
  }

  /**
   * Returns Tunstall codes with this many bits a word, or as many as a chunk's counts allow.
   *
   * @throws IllegalArgumentException unless bits is from 9 to 20
   */
  public static Method tunstall(int bits) {
    return new TunstallMethod(Limits.checkRange("the number of bits", bits, 9, ParseTree.MAX_BITS));
  }

  /** Returns Elias–Willems coding of the longest blocks whose kinds do not outnumber the bytes. */
  public static Method eliasWillems() {
    return new EliasWillemsMethod(AUTOMATIC);
  }

  /**
   * Returns Elias–Willems coding of blocks of this many bytes, or of fewer where a chunk would have
   * over 2^20 possible blocks.
   *
   * @throws IllegalArgumentException unless the length is from 1 to 20
   */
  public static Method eliasWillems(int blockLength) {
    return new EliasWillemsMethod(
        Limits.checkRange("the block length", blockLength, 1, EliasWillemsMethod.MAX_BLOCK_BITS));
  }

  /** Returns {@code huffman}, {@code tunstall} or {@code elias-willems}. */
  public String name() {
    return name;
  }

  int id() {
    return id;
  }

  /** Writes a chunk of two or more letters, after its alphabet. */
  abstract Spent encode(Chunk chunk, BitWriter out);

  /**
   * Fills the array from bits alone: no choice of the encoder's is made again here, so a later
   * encoder is free to choose otherwise.
   *
   * @param values the byte value of each letter
   */
  abstract void decode(BitReader in, int[] values, byte[] out);
}
