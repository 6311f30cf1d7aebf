package org.noiseless.core;

import java.math.BigInteger;

/** The weights of blocks of independent symbols: 3, 1 in blocks of two gives 9, 3, 3, 1. */
public final class BlockWeights {
  private BlockWeights() {}

  /**
   * Returns the product of the weights of each block of n symbols, in lexicographic order with the
   * first symbol most significant. The caller checks that the number of blocks fits an array.
   */
  public static BigInteger[] of(BigInteger[] weights, int n) {
    BigInteger[] blocks = new BigInteger[1];
    blocks[0] = BigInteger.valueOf(1);
    for (int length = 0; length < n; length++) {
      BigInteger[] longer = new BigInteger[blocks.length * weights.length];
      for (int i = 0; i < longer.length; i++) {
        longer[i] = blocks[i / weights.length].multiply(weights[i % weights.length]);
      }
      blocks = longer;
    }
    return blocks;
  }
}
