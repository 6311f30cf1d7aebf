package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.TypeRanking.*;
@*/

/**
 * Checks and adds up a table of types. Row t has {@code sizes[t]} blocks, each of the weight {@code
 * weights[t]}, and takes that many ranks after those of the rows before it.
 */
public final class TypeTable {
  private TypeTable() {}

  /** Tells whether every size and weight is positive, and the weights never rise. */
  /*@
  public normal_behavior
    requires \nonnullelements(sizes) && \nonnullelements(weights) && sizes.length == weights.length;
    ensures \result == isTypeTable(\old(snapshot(sizes)), \old(snapshot(weights)), sizes.length);
  @*/
  public static /*@ pure @*/ boolean isHeaviestFirst(BigInteger[] sizes, BigInteger[] weights) {
    /*@ ghost \bigint z = snapshot(sizes); ghost \bigint w = snapshot(weights); @*/
    /*@ ghost boolean meaning = unfoldIsTypeTable(z, w, sizes.length); @*/
    /*@
    maintaining 0 <= i <= sizes.length && (\forall \bigint t; 0 <= t < i; at(z, t) > 0 && at(w, t) > 0);
    maintaining (\forall \bigint s, t; 0 <= s < t < i; at(w, s) >= at(w, t));
    decreases sizes.length - i;
    @*/
    for (int i = 0; i < sizes.length; i++) {
      /*@ assert at(z, i) == sizes[i].value && at(w, i) == weights[i].value; @*/
      /*@ assert i > 0 ==> at(w, i - 1) == weights[i - 1].value; @*/
      if (sizes[i].signum() <= 0 || weights[i].signum() <= 0) {
        return false;
      }
      if (i > 0 && weights[i - 1].compareTo(weights[i]) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first rank of each row, and then the number of all ranks. */
  /*@
  public normal_behavior
    requires \nonnullelements(sizes) && sizes.length < Integer.MAX_VALUE;
    old \bigint z = snapshot(sizes);
    ensures \fresh(\result) && \result.length == sizes.length + 1 && \nonnullelements(\result);
    ensures (\forall int t; 0 <= t <= sizes.length; \result[t].value == sum(z, t));
  @*/
  public static /*@ pure @*/ BigInteger[] ranksBefore(BigInteger[] sizes) {
    /*@ ghost \bigint z = snapshot(sizes); @*/
    /*@ ghost boolean none = unfoldSum(z, 0); @*/
    BigInteger[] before = new BigInteger[sizes.length + 1];
    before[0] = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= i <= sizes.length;
    maintaining (\forall int t; 0 <= t <= i; before[t] != null && before[t].value == sum(z, t));
    loop_writes i, before[*];
    decreases sizes.length - i;
    @*/
    for (int i = 0; i < sizes.length; i++) {
      /*@ ghost boolean step = unfoldSum(z, i + 1); @*/
      before[i + 1] = before[i].add(sizes[i]);
    }
    return before;
  }

  /** Returns the weight of the blocks before each row, and then that of all. */
  /*@
  public normal_behavior
    requires \nonnullelements(sizes) && \nonnullelements(weights);
    requires sizes.length == weights.length && sizes.length < Integer.MAX_VALUE;
    old \bigint z = snapshot(sizes);
    old \bigint w = snapshot(weights);
    ensures \fresh(\result) && \result.length == sizes.length + 1 && \nonnullelements(\result);
    ensures (\forall int t; 0 <= t <= sizes.length; \result[t].value == cost(w, z, t));
  @*/
  public static /*@ pure @*/ BigInteger[] weightsBefore(BigInteger[] sizes, BigInteger[] weights) {
    /*@ ghost \bigint z = snapshot(sizes); ghost \bigint w = snapshot(weights); @*/
    /*@ ghost boolean none = unfoldCost(w, z, 0); @*/
    BigInteger[] before = new BigInteger[sizes.length + 1];
    before[0] = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= i <= sizes.length;
    maintaining (\forall int t; 0 <= t <= i; before[t] != null && before[t].value == cost(w, z, t));
    loop_writes i, before[*];
    decreases sizes.length - i;
    @*/
    for (int i = 0; i < sizes.length; i++) {
      /*@ ghost boolean step = unfoldCost(w, z, i + 1); @*/
      /*@ assert at(z, i) == sizes[i].value && at(w, i) == weights[i].value; @*/
      before[i + 1] = before[i].add(weights[i].multiply(sizes[i]));
    }
    return before;
  }

  /** Returns the row that holds a rank, by bisection. */
  /*@
  public normal_behavior
    requires \nonnullelements(before) && before.length >= 1;
    requires before[0].value <= rank.value < before[before.length - 1].value;
    ensures 0 <= \result < before.length - 1 && before[\result].value <= rank.value < before[\result + 1].value;
  @*/
  public static /*@ pure @*/ int rowAt(BigInteger[] before, BigInteger rank) {
    int low = 0;
    int high = before.length - 1;
    /*@
    maintaining 0 <= low < high < before.length && before[low].value <= rank.value < before[high].value;
    decreases high - low;
    @*/
    while (high - low > 1) {
      int middle = low + (high - low) / 2;
      if (before[middle].compareTo(rank) <= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
