package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static spec.Sequences.*;
model import static spec.Shares.*;
model import static spec.Sums.*;
@*/

/**
 * The Shannon–Fano–Elias code. The symbols share the interval from 0 to 1 in the order given, and a
 * codeword is the first digits of the midpoint of its symbol's share. The weights 1, 2, 1 have the
 * midpoints 1/8, 1/2, 7/8 and the binary codewords 001, 10, 111.
 */
public final class Midpoints {
  private Midpoints() {}

  /** Returns ⌈−log p⌉ + 1, given Shannon's lengths. A lone symbol's has the 1 in it already. */
  /*@
  public normal_behavior
    requires (\forall int k; 0 <= k < shannon.length; 0 <= shannon[k] < Integer.MAX_VALUE);
    ensures \fresh(\result) && \result.length == shannon.length;
    ensures (\forall int k; 0 <= k < shannon.length; \result[k] == (shannon.length == 1 ? 1 : shannon[k] + 1));
  @*/
  public static /*@ pure @*/ int[] lengths(int[] shannon) {
    int[] lengths = new int[shannon.length];
    /*@
    maintaining 0 <= i <= shannon.length;
    maintaining (\forall int k; 0 <= k < i; lengths[k] == (shannon.length == 1 ? 1 : shannon[k] + 1));
    decreases shannon.length - i;
    @*/
    for (int i = 0; i < shannon.length; i++) {
      lengths[i] = shannon.length == 1 ? 1 : shannon[i] + 1;
    }
    return lengths;
  }

  /** Returns the value of the first {@code lengths[k]} digits of each symbol's midpoint. */
  /*@
  public normal_behavior
    requires \nonnullelements(weights);
    old \bigint w = snapshot(weights);
    old \bigint l = snapshot(lengths);
    old int n = weights.length;
    requires radix >= 2 && allPositive(w, n) && lengths.length == n && (\forall int k; 0 <= k < n; lengths[k] >= 0);
    ensures \fresh(\result) && \result.length == n && \nonnullelements(\result);
    ensures areMidpointWords(radix, w, l, snapshot(\result), n);
  @*/
  public static /*@ pure @*/ BigInteger[] values(BigInteger[] weights, int[] lengths, int radix) {
    /*@ ghost \bigint w = snapshot(weights); @*/
    /*@ ghost boolean base = unfoldSum(w, 0); @*/
    BigInteger whole = twiceTheTotal(weights);
    BigInteger[] values = new BigInteger[weights.length];
    BigInteger before = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= i <= weights.length && before != null && before.value == sum(w, i) && sum(w, i) >= 0;
    maintaining (\forall int k; 0 <= k < i; values[k] != null
        && values[k].value == leadingDigits(radix, lengths[k], 2 * sum(w, k) + at(w, k), 2 * sum(w, weights.length)));
    decreases weights.length - i;
    @*/
    for (int i = 0; i < weights.length; i++) {
      /*@ ghost boolean step = unfoldSum(w, i + 1); @*/
      BigInteger after = before.add(weights[i]);
      values[i] = firstDigits(before.add(after), whole, lengths[i], radix);
      before = after;
    }
    return values;
  }

  /*@
  private normal_behavior
    requires radix >= 2 && length >= 0 && part.value >= 0 && whole.value >= 1;
    ensures \result.value == leadingDigits(radix, length, part.value, whole.value);
  @*/
  private static /*@ pure @*/ BigInteger firstDigits(
      BigInteger part, BigInteger whole, int length, int radix) {
    BigInteger value = part.multiply(Numerals.raise(radix, length)).divide(whole);
    /*@ ghost boolean digits = unfoldLeadingDigits(radix, length, part.value, whole.value); @*/
    return value;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(weights) && allPositive(snapshot(weights), weights.length);
    ensures \result.value == 2 * sum(\old(snapshot(weights)), weights.length) && \result.value >= weights.length;
  @*/
  private static /*@ pure @*/ BigInteger twiceTheTotal(BigInteger[] weights) {
    /*@ ghost \bigint w = snapshot(weights); @*/
    /*@ ghost boolean base = unfoldSum(w, 0); @*/
    BigInteger total = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= i <= weights.length && total != null && total.value == sum(w, i) && total.value >= i;
    decreases weights.length - i;
    @*/
    for (int i = 0; i < weights.length; i++) {
      /*@ ghost boolean step = unfoldSum(w, i + 1); @*/
      total = total.add(weights[i]);
    }
    return total.add(total);
  }
}
