package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.Powers.*;
model import static spec.Blocks.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The weights of blocks of independent symbols: 3, 1 in blocks of two gives 9, 3, 3, 1. */
public final class BlockWeights {
  private BlockWeights() {}

  /**
   * Returns the product of the weights of each block of n symbols, in lexicographic order with the
   * first symbol most significant. The caller checks that the number of blocks fits an array.
   */
  /*@
  public normal_behavior
    requires weights.length >= 1 && \nonnullelements(weights);
    requires n >= 0 && power(weights.length, n) <= Integer.MAX_VALUE;
    old \bigint before = snapshot(weights);
    ensures \result.length == power(weights.length, n);
    ensures \nonnullelements(\result);
    ensures (\forall int k; 0 <= k < \result.length; \result[k].value == blockWeight(before, weights.length, n, k));
  @*/
  public static /*@ pure @*/ BigInteger[] of(BigInteger[] weights, int n) {
    /*@ ghost \bigint w = snapshot(weights); @*/
    /*@ ghost boolean empty = unfoldBlockWeight(w, weights.length, 0, 0); @*/
    /*@ ghost boolean one = unfoldPower(weights.length, 0); @*/
    BigInteger[] blocks = new BigInteger[1];
    blocks[0] = BigInteger.valueOf(1);
    /*@
    maintaining 0 <= length <= n && blocks != null && blocks.length == power(weights.length, length);
    maintaining \nonnullelements(blocks);
    maintaining (\forall int k; 0 <= k < blocks.length; blocks[k].value == blockWeight(w, weights.length, length, k));
    maintaining (\forall int k; 0 <= k < weights.length; weights[k] != null && weights[k].value == at(w, k));
    decreases n - length;
    @*/
    for (int length = 0; length < n; length++) {
      /*@ ghost boolean size = unfoldPower(weights.length, length + 1); @*/
      /*@ ghost boolean fits = powerGrows(weights.length, length + 1, n); @*/
      BigInteger[] longer = new BigInteger[weights.length * blocks.length];
      /*@
      maintaining 0 <= i <= longer.length;
      maintaining (\forall int k; 0 <= k < i; longer[k] != null
          && longer[k].value == blockWeight(w, weights.length, length + 1, k));
      decreases longer.length - i;
      @*/
      for (int i = 0; i < longer.length; i++) {
        int prefix = i / weights.length;
        int last = i % weights.length;
        /*@ ghost boolean step = splitBlock(w, weights.length, length, i, prefix, last); @*/
        longer[i] = blocks[prefix].multiply(weights[last]);
      }
      blocks = longer;
    }
    return blocks;
  }
}
