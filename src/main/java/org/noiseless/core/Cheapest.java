package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Limits.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The cheapest lengths, by whichever proved construction is quickest on the weights. */
public final class Cheapest {
  private Cheapest() {}

  /**
   * Returns the cheapest lengths of at most {@code limit}, where 0 stands for no limit. The hint is
   * that of {@link Huffman#lengths}.
   */
  /*@
  public normal_behavior
    requires weights.length >= 1 && countFits(weights.length) && radixFits(radix);
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    requires limit == 0 || limit >= 1 && weights.length <= power(radix, limit);
    ensures \result.length == weights.length;
    ensures optimal(radix, \old(snapshot(weights)), snapshot(\result), weights.length, limit);
  @*/
  public static /*@ pure @*/ int[] lengths(BigInteger[] weights, int[] hint, int radix, int limit) {
    if (fitsLong(Totals.of(weights), Math.max(1, Math.min(limit, weights.length)))) {
      return narrowLengths(weights, hint, radix, limit);
    }
    if (limit == 0) {
      return Huffman.lengths(weights, hint, radix);
    }
    return PackageMerge.lengths(weights, hint, radix, limit);
  }

  /*@
  private normal_behavior
    requires levels >= 1;
    ensures \result ==> total.value <= Long.MAX_VALUE && levels * total.value <= Long.MAX_VALUE;
  @*/
  private static /*@ pure @*/ boolean fitsLong(BigInteger total, int levels) {
    BigInteger most = BigInteger.valueOf(Long.MAX_VALUE);
    return BigInteger.valueOf(levels).multiply(total).compareTo(most) <= 0;
  }

  /*@
  private normal_behavior
    requires weights.length >= 1 && countFits(weights.length) && radixFits(radix);
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    requires limit == 0 || limit >= 1 && weights.length <= power(radix, limit);
    requires sum(snapshot(weights), weights.length) <= Long.MAX_VALUE;
    requires limit < weights.length ==> limit * sum(snapshot(weights), weights.length) <= Long.MAX_VALUE;
    ensures \result.length == weights.length;
    ensures optimal(radix, \old(snapshot(weights)), snapshot(\result), weights.length, limit);
  @*/
  private static /*@ pure @*/ int[] narrowLengths(
      BigInteger[] weights, int[] hint, int radix, int limit) {
    /*@ ghost \bigint w = snapshot(weights); @*/
    long[] narrow = narrow(weights);
    /*@ ghost \bigint v = snapshot(narrow); ghost boolean same = sameTotals(w, v, 0, weights.length); @*/
    int[] lengths = longLengths(narrow, hint, radix, limit);
    /*@ ghost boolean done
    = optimalIfEqual(radix, w, snapshot(lengths), v, snapshot(lengths), weights.length, limit); @*/
    return lengths;
  }

  /*@
  private normal_behavior
    requires weights.length >= 1 && countFits(weights.length) && radixFits(radix);
    requires (\forall int k; 0 <= k < weights.length; weights[k] >= 0);
    requires limit == 0 || limit >= 1 && weights.length <= power(radix, limit);
    requires sum(snapshot(weights), weights.length) <= Long.MAX_VALUE;
    requires limit < weights.length ==> limit * sum(snapshot(weights), weights.length) <= Long.MAX_VALUE;
    ensures \result.length == weights.length;
    ensures optimal(radix, \old(snapshot(weights)), snapshot(\result), weights.length, limit);
  @*/
  private static /*@ pure @*/ int[] longLengths(long[] weights, int[] hint, int radix, int limit) {
    if (limit == 0) {
      return LongHuffman.lengths(weights, hint, radix);
    }
    return LongPackageMerge.lengths(weights, hint, radix, limit);
  }

  /*@
  private normal_behavior
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    requires sum(snapshot(weights), weights.length) <= Long.MAX_VALUE;
    ensures \result.length == weights.length;
    ensures (\forall int k; 0 <= k < weights.length; \result[k] == weights[k].value);
  @*/
  private static /*@ pure @*/ long[] narrow(BigInteger[] weights) {
    /*@ ghost \bigint w = snapshot(weights); ghost boolean small = weightsAreWithinTotal(w, weights.length); @*/
    long[] narrow = new long[weights.length];
    /*@
    maintaining 0 <= i <= weights.length && (\forall int k; 0 <= k < i; narrow[k] == weights[k].value);
    loop_writes i, narrow[*];
    decreases weights.length - i;
    @*/
    for (int i = 0; i < weights.length; i++) {
      /*@ assert weights[i].value == at(w, i); @*/
      narrow[i] = weights[i].longValue();
    }
    return narrow;
  }
}
