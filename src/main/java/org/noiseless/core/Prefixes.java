package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.WordIntervals.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
@*/

/**
 * Confirms that a code is prefix-free, or that it is not. A codeword is an interval within [0, 1),
 * and in dictionary order a prefix-free code's intervals follow one another without overlap.
 */
public final class Prefixes {
  private Prefixes() {}

  /** Tells whether {@code order} has n entries, each from 0 to n − 1. */
  /*@
  public normal_behavior
    ensures \result == (order.length == n && (\forall int k; 0 <= k < n; 0 <= order[k] < n));
  @*/
  public static /*@ pure @*/ boolean listsSymbols(int[] order, int n) {
    /*@
    maintaining 0 <= i <= order.length && (\forall int k; 0 <= k < i; 0 <= order[k] < n);
    decreases order.length - i;
    @*/
    for (int i = 0; i < order.length; i++) {
      if (order[i] < 0 || order[i] >= n) {
        return false;
      }
    }
    return order.length == n;
  }

  /**
   * Returns how many codewords, taken in the given order, follow one another without overlap. If
   * all do, the code is prefix-free, whatever the order was.
   */
  /*@
  public normal_behavior
    requires values.length == lengths.length && \nonnullelements(values);
    requires order.length == lengths.length && (\forall int k; 0 <= k < order.length; 0 <= order[k] < order.length);
    old \bigint l = snapshot(lengths);
    old \bigint v = snapshot(values);
    requires order.length >= 1 && isCode(radix, l, v, order.length);
    ensures 1 <= \result <= order.length;
    ensures \result == order.length ==> prefixFree(radix, l, v, order.length);
    ensures \result < order.length ==> fraction(radix, lengths[order[\result]], values[order[\result]].value)
        < fraction(radix, lengths[order[\result - 1]], values[order[\result - 1]].value + 1);
  @*/
  public static /*@ pure @*/ int countDisjoint(
      int[] lengths, BigInteger[] values, int radix, int[] order) {
    /*@ ghost \bigint l = snapshot(lengths); ghost \bigint v = snapshot(values); ghost \bigint o = snapshot(order); @*/
    /*@
    maintaining 1 <= i <= order.length && (\forall \bigint j, k; 0 <= j < k < i;
        fraction(radix, at(l, at(o, j)), at(v, at(o, j)) + 1) <= fraction(radix, at(l, at(o, k)), at(v, at(o, k))));
    decreases order.length - i;
    @*/
    for (int i = 1; i < order.length; i++) {
      int a = order[i - 1];
      int b = order[i];
      /*@ ghost boolean step = fractionKeepsOrder(radix, at(l, at(o, i - 1)), at(v, at(o, i - 1)), at(v, a) + 1); @*/
      if (!endsBefore(radix, lengths[a], values[a], lengths[b], values[b])) {
        return i;
      }
    }
    /*@ ghost boolean chain = chainIsPrefixFree(radix, l, v, o, order.length); @*/
    return order.length;
  }

  /** Tells whether a and b are different symbols, and b's codeword starts with, or is, a's. */
  /*@
  public normal_behavior
    requires values.length == lengths.length && \nonnullelements(values);
    old \bigint l = snapshot(lengths);
    old \bigint v = snapshot(values);
    requires isCode(radix, l, v, lengths.length) && 0 <= a < lengths.length && 0 <= b < lengths.length;
    ensures \result == (a != b && isPrefix(radix, at(l, a), at(v, a), at(l, b), at(v, b)));
    ensures \result ==> !prefixFree(radix, l, v, lengths.length);
  @*/
  public static /*@ pure @*/ boolean isClash(
      int[] lengths, BigInteger[] values, int radix, int a, int b) {
    /*@ ghost boolean overlap = prefixIsOverlap(radix, lengths[a], values[a].value, lengths[b], values[b].value); @*/
    return a != b
        && lengths[a] <= lengths[b]
        && !endsBefore(radix, lengths[a], values[a], lengths[b], values[b])
        && !endsBefore(radix, lengths[b], values[b], lengths[a], values[a]);
  }

  /*@
  private normal_behavior
    requires radix >= 1 && lengthA >= 0 && lengthB >= 0;
    ensures \result == (fraction(radix, lengthA, a.value + 1) <= fraction(radix, lengthB, b.value));
  @*/
  private static /*@ pure @*/ boolean endsBefore(
      int radix, int lengthA, BigInteger a, int lengthB, BigInteger b) {
    int common = Math.max(lengthA, lengthB);
    BigInteger end = Numerals.pad(a.add(BigInteger.valueOf(1)), lengthA, common, radix);
    BigInteger begin = Numerals.pad(b, lengthB, common, radix);
    /*@ ghost boolean scaled = fractionKeepsOrder(radix, common, end.value, begin.value); @*/
    return end.compareTo(begin) <= 0;
  }
}
