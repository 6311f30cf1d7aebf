package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.SumUpdates.*;
model import static spec.Entropy.*;
model import static spec.Markov.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Sums of weights. */
public final class Totals {
  private Totals() {}

  /** Returns the sum. */
  /*@
  public normal_behavior
    requires \nonnullelements(weights);
    ensures \result.value == sum(\old(snapshot(weights)), weights.length);
  @*/
  public static /*@ pure @*/ BigInteger of(BigInteger[] weights) {
    /*@ ghost \bigint w = snapshot(weights); ghost boolean base = unfoldSum(w, 0); @*/
    BigInteger total = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= a <= weights.length && total != null && total.value == sum(w, a);
    decreases weights.length - a;
    @*/
    for (int a = 0; a < weights.length; a++) {
      /*@ ghost boolean step = unfoldSum(w, a + 1); @*/
      total = total.add(weights[a]);
    }
    return total;
  }

  /** Tells whether no weight is negative and one is positive. */
  /*@
  public normal_behavior
    requires \nonnullelements(weights);
    old \bigint given = snapshot(weights);
    ensures \result == isSource(given, weights.length);
  @*/
  public static /*@ pure @*/ boolean areSource(BigInteger[] weights) {
    /*@ ghost \bigint w = snapshot(weights); ghost boolean base = unfoldSum(w, 0); @*/
    /*@
    maintaining 0 <= i <= weights.length && (\forall \bigint k; 0 <= k < i; at(w, k) >= 0);
    decreases weights.length - i;
    @*/
    for (int i = 0; i < weights.length; i++) {
      /*@ assert weights[i].value == at(w, i); @*/
      if (weights[i].signum() < 0) {
        return false;
      }
    }
    return of(weights).signum() > 0;
  }

  /** Returns the sum of weight times length. */
  /*@
  public normal_behavior
    requires \nonnullelements(weights) && lengths.length == weights.length;
    ensures \result.value == cost(\old(snapshot(weights)), \old(snapshot(lengths)), weights.length);
  @*/
  public static /*@ pure @*/ BigInteger costOf(BigInteger[] weights, int[] lengths) {
    /*@ ghost \bigint w = snapshot(weights); ghost \bigint l = snapshot(lengths); @*/
    /*@ ghost boolean base = unfoldCost(w, l, 0); @*/
    BigInteger total = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= i <= weights.length && total != null && total.value == cost(w, l, i);
    decreases weights.length - i;
    @*/
    for (int i = 0; i < weights.length; i++) {
      /*@ ghost boolean step = unfoldCost(w, l, i + 1); @*/
      /*@ assert weights[i].value == at(w, i) && lengths[i] == at(l, i); @*/
      total = total.add(weights[i].multiply(BigInteger.valueOf(lengths[i])));
    }
    return total;
  }

  /** Adds each amount to the place that the map gives for it. */
  /*@
  public normal_behavior
    requires \nonnullelements(amounts) && map.length == amounts.length && states >= 0;
    requires (\forall int e; 0 <= e < map.length; 0 <= map[e] < states);
    old \bigint w = snapshot(amounts);
    old \bigint place = snapshot(map);
    ensures \result.length == states && \nonnullelements(\result);
    ensures (\forall int s; 0 <= s < states; \result[s].value == weightAtState(w, place, s, map.length));
  @*/
  public static /*@ pure @*/ BigInteger[] gather(BigInteger[] amounts, int[] map, int states) {
    /*@ ghost \bigint amount = snapshot(amounts); ghost \bigint target = snapshot(map); @*/
    BigInteger[] sums = new BigInteger[states];
    /*@
    maintaining 0 <= i <= states && (\forall int s; 0 <= s < i; sums[s] != null && sums[s].value == 0);
    loop_writes i, sums[*];
    decreases states - i;
    @*/
    for (int i = 0; i < states; i++) {
      sums[i] = BigInteger.valueOf(0);
    }
    /*@ ghost boolean empty = nothingIsGathered(amount, target, states); @*/
    /*@
    maintaining 0 <= step <= map.length;
    maintaining (\forall int s; 0 <= s < states;
        sums[s] != null && sums[s].value == weightAtState(amount, target, s, step));
    loop_writes step, sums[*];
    decreases map.length - step;
    @*/
    for (int step = 0; step < map.length; step++) {
      /*@ ghost boolean next = weightGoesToItsPlace(amount, target, states, step); @*/
      /*@ assert map[step] == at(target, step) && amounts[step].value == at(amount, step); @*/
      sums[map[step]] = sums[map[step]].add(amounts[step]);
    }
    return sums;
  }
}
