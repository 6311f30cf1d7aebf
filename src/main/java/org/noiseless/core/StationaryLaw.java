package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static spec.Entropy.*;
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
   * Returns whether the weights are a law, each flow is its step's share of the weight of the state
   * that it leaves, and the flows into each state add up to that state's weight. The law must be
   * scaled so that those shares are whole.
   */
  /*@
  public normal_behavior
    requires \nonnullelements(law) && \nonnullelements(flows) && \nonnullelements(weights);
    requires flows.length == weights.length && from.length == weights.length && to.length == weights.length;
    requires (\forall int e; 0 <= e < weights.length; 0 <= from[e] < law.length && 0 <= to[e] < law.length);
    old \bigint pi = snapshot(law); old \bigint flow = snapshot(flows); old \bigint weight = snapshot(weights);
    old \bigint source = snapshot(from); old \bigint target = snapshot(to);
    ensures \result
        == (isSource(pi, law.length) && isBalanced(pi, flow, law.length, source, target, weight, weights.length));
  @*/
  public static /*@ pure @*/ boolean balances(
      BigInteger[] law, BigInteger[] flows, int[] from, int[] to, BigInteger[] weights) {
    return areShares(law, flows, from, weights) && addUp(law, flows, to) && Totals.areSource(law);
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
    BigInteger[] totals = Totals.gather(weights, from, law.length);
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
    BigInteger[] arrivals = Totals.gather(flows, to, law.length);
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
}
