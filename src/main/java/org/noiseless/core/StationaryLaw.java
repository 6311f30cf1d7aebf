package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.sources.lemmas.WeightImages.*;
model import static spec.Markov.*;
model import static spec.Sequences.*;
@*/

/**
 * Confirms in integers that one step of a chain leaves a law unchanged. Step e leads from state
 * {@code from[e]} to state {@code to[e]}, and its chance is its share of the weights of all steps
 * from that state.
 *
 * <p>With the rows 9, 1 and 1, 1, the law 10, 2 has the flows 9, 1, 1, 1. Those into the two states
 * add up to 10 and 2 again.
 */
public final class StationaryLaw {
  private StationaryLaw() {}

  /**
   * Returns whether each flow is its step's share of the weight of the state that it leaves, and
   * the flows into each state add up to that state's weight. The law must be scaled so that those
   * shares are whole.
   */
  /*@
  public normal_behavior
    requires \nonnullelements(law) && \nonnullelements(flows) && \nonnullelements(weights);
    requires flows.length == weights.length && from.length == weights.length && to.length == weights.length;
    requires (\forall int e; 0 <= e < weights.length; 0 <= from[e] < law.length && 0 <= to[e] < law.length);
    ensures \result == \old(isBalanced(
        snapshot(law), snapshot(flows), law.length, snapshot(from), snapshot(to), snapshot(weights), weights.length));
  @*/
  public static /*@ pure @*/ boolean balances(
      BigInteger[] law, BigInteger[] flows, int[] from, int[] to, BigInteger[] weights) {
    return areShares(law, flows, from, weights) && addUp(law, flows, to);
  }

  /*@
  private normal_behavior
    requires \nonnullelements(law) && \nonnullelements(flows) && \nonnullelements(weights);
    requires flows.length == weights.length && from.length == weights.length;
    requires (\forall int e; 0 <= e < weights.length; 0 <= from[e] < law.length);
    old \bigint p = snapshot(law);
    old \bigint f = snapshot(flows);
    old \bigint map = snapshot(from);
    old \bigint w = snapshot(weights);
    ensures \result == (\forall \bigint e; 0 <= e < weights.length;
        at(f, e) * weightAtState(w, map, at(map, e), weights.length) == at(p, at(map, e)) * at(w, e));
  @*/
  private static /*@ pure @*/ boolean areShares(
      BigInteger[] law, BigInteger[] flows, int[] from, BigInteger[] weights) {
    /*@ ghost \bigint pi = snapshot(law); ghost \bigint flow = snapshot(flows); @*/
    /*@ ghost \bigint state = snapshot(from); ghost \bigint weight = snapshot(weights); @*/
    BigInteger[] totals = gather(weights, from, law.length);
    /*@
    maintaining 0 <= step <= weights.length;
    maintaining (\forall \bigint e; 0 <= e < step;
        at(flow, e) * weightAtState(weight, state, at(state, e), weights.length)
            == at(pi, at(state, e)) * at(weight, e));
    decreases weights.length - step;
    @*/
    for (int step = 0; step < weights.length; step++) {
      int s = from[step];
      /*@ assert s == at(state, step) && law[s].value == at(pi, s); @*/
      /*@ assert flows[step].value == at(flow, step) && weights[step].value == at(weight, step); @*/
      /*@ assert totals[s].value == weightAtState(weight, state, s, weights.length); @*/
      if (flows[step].multiply(totals[s]).compareTo(law[s].multiply(weights[step])) != 0) {
        return false;
      }
    }
    return true;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(law) && \nonnullelements(flows) && to.length == flows.length;
    requires (\forall int e; 0 <= e < flows.length; 0 <= to[e] < law.length);
    old \bigint p = snapshot(law);
    old \bigint f = snapshot(flows);
    old \bigint map = snapshot(to);
    ensures \result == (\forall \bigint s; 0 <= s < law.length; weightAtState(f, map, s, flows.length) == at(p, s));
  @*/
  private static /*@ pure @*/ boolean addUp(BigInteger[] law, BigInteger[] flows, int[] to) {
    /*@ ghost \bigint pi = snapshot(law); ghost \bigint flow = snapshot(flows); @*/
    /*@ ghost \bigint target = snapshot(to); @*/
    BigInteger[] arrivals = gather(flows, to, law.length);
    /*@
    maintaining 0 <= state <= law.length;
    maintaining (\forall \bigint s; 0 <= s < state; weightAtState(flow, target, s, flows.length) == at(pi, s));
    decreases law.length - state;
    @*/
    for (int state = 0; state < law.length; state++) {
      /*@ assert law[state].value == at(pi, state); @*/
      /*@ assert arrivals[state].value == weightAtState(flow, target, state, flows.length); @*/
      if (arrivals[state].compareTo(law[state]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Adds each amount to the state that the map gives for it. */
  /*@
  private normal_behavior
    requires \nonnullelements(amounts) && map.length == amounts.length && states >= 0;
    requires (\forall int e; 0 <= e < map.length; 0 <= map[e] < states);
    old \bigint w = snapshot(amounts);
    old \bigint place = snapshot(map);
    ensures \result.length == states && \nonnullelements(\result);
    ensures (\forall int s; 0 <= s < states; \result[s].value == weightAtState(w, place, s, map.length));
  @*/
  private static /*@ pure @*/ BigInteger[] gather(BigInteger[] amounts, int[] map, int states) {
    /*@ ghost \bigint amount = snapshot(amounts); ghost \bigint target = snapshot(map); @*/
    BigInteger zero = BigInteger.valueOf(0);
    BigInteger[] sums = new BigInteger[states];
    /*@
    maintaining 0 <= state <= states && (\forall int s; 0 <= s < state; sums[s] != null && sums[s].value == 0);
    loop_writes state, sums[*];
    decreases states - state;
    @*/
    for (int state = 0; state < states; state++) {
      sums[state] = zero;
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
