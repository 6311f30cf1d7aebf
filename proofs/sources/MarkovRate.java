package proofs.sources;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.StationaryLaw;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.sources.lemmas.BlockTables.*;
model import static proofs.sources.lemmas.ChainFlows.*;
model import static proofs.sources.lemmas.MarkovRows.*;
model import static proofs.sources.lemmas.MarkovShifts.*;
model import static proofs.sources.lemmas.SampleSources.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Markov.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/**
 * The entropy rate of a Markov source is the mean of its rows' entropies under the stationary law.
 * No statement asks that the chain be irreducible or aperiodic.
 */
public final class MarkovRate {
  private MarkovRate() {}

  /*@
  // The next symbol's entropy is at its limit as soon as a whole context is in view.
  public normal_behavior
    requires isStationary(source, m, horizon) && isMarkov(source, m, horizon, order, law, rows) && order < n <= horizon;
    ensures nextEntropy(source, m, n) == meanRowEntropy(law, rows, m, power(m, order));
  model public static pure boolean theoremRate(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n) {
    nextIsMeanOfRows(source, m, horizon, order, law, rows, n);
    return true;
  }

  // The source is stationary exactly when the law of its first context has law P = law.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows);
    requires isContextChain(from, to, weights, rows, m, power(m, order));
    ensures isStationary(source, m, horizon)
        <==> isStationaryLaw(law, power(m, order), from, to, weights, power(m, order + 1));
  model public static pure boolean theoremStationary(\bigint source, \bigint m, \bigint horizon, \bigint order,
      \bigint law, \bigint rows, \bigint from, \bigint to, \bigint weights) {
    markovIsProcess(source, m, horizon, order, law, rows);
    secondContextHasLaw(source, m, horizon, order, law, rows, from, to, weights, power(m, order + 1));
    if (isStationary(source, m, horizon)) firstSymbolSumsOut(source, m, horizon, order);
    if (isStationaryLaw(law, power(m, order), from, to, weights, power(m, order + 1))) {
      shiftKeepsAll(source, m, horizon, order, law, rows);
    }
    return true;
  }

  // Two states that each stay put with probability q have the rate h(q).
  public normal_behavior
    requires isStationary(source, 2, horizon) && isMarkov(source, 2, horizon, 1, law, rows) && 2 <= n <= horizon;
    requires at(at(rows, 0), 0) == q * sum(at(rows, 0), 2) && at(at(rows, 1), 1) == q * sum(at(rows, 1), 2);
    ensures nextEntropy(source, 2, n) == -(q * ln(q)) - (1 - q) * ln(1 - q);
  model public static pure boolean theoremTwoStates(
      \bigint source, \bigint horizon, \bigint law, \bigint rows, \real q, \bigint n) {
    markovIsProcess(source, 2, horizon, 1, law, rows); unfoldPower(2, 0); unfoldPower(2, 1);
    rowIsLaw(source, 2, horizon, 1, law, rows, 0, 0); rowIsLaw(source, 2, horizon, 1, law, rows, 1, 1);
    pairHasBinaryEntropy(at(rows, 0), 0, q); pairHasBinaryEntropy(at(rows, 1), 1, q);
    equalRowsAreTheirMean(law, rows, 2, -(q * ln(q)) - (1 - q) * ln(1 - q));
    theoremRate(source, 2, horizon, 1, law, rows, n);
    return true;
  }

  // A law whose flows balance in integers has law P = law, exactly.
  public normal_behavior
    requires isChain(states, from, to, weights, steps) && isBalanced(law, flows, states, from, to, weights, steps);
    ensures isStationaryLaw(law, states, from, to, weights, steps);
  model public static pure boolean theoremExactLaw(
      \bigint law, \bigint flows, \bigint states, \bigint from, \bigint to, \bigint weights, \bigint steps) {
    maintaining 0 <= k && (\forall \bigint s; 0 <= s < k;
        weightAtState(flows, to, s, steps) == inflow(law, from, to, weights, steps, s, steps));
    decreases states - k;
    for (\bigint k = 0; k < states; k = k + 1) flowsAreInflow(law, flows, states, from, to, weights, steps, k);
    return true;
  }

  // So every law that the shipped checker accepts is stationary.
  public normal_behavior
    requires \nonnullelements(law) && \nonnullelements(flows) && \nonnullelements(weights);
    requires flows.length == weights.length && from.length == weights.length && to.length == weights.length;
    old \bigint pi = snapshot(law); old \bigint w = snapshot(weights);
    old \bigint source = snapshot(from); old \bigint target = snapshot(to);
    requires isChain(law.length, source, target, w, weights.length);
    ensures \result ==> isSource(pi, law.length) && isStationaryLaw(pi, law.length, source, target, w, weights.length);
  model public static pure boolean shippedChecker(
      BigInteger[] law, BigInteger[] flows, int[] from, int[] to, BigInteger[] weights) {
    boolean accepted = StationaryLaw.balances(law, flows, from, to, weights);
    if (accepted) {
      theoremExactLaw(
          snapshot(law), snapshot(flows), law.length, snapshot(from), snapshot(to), snapshot(weights), weights.length);
    }
    return accepted;
  }

  // Two symbols of a binary source that repeats itself three times in four.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceStickySource() {
    \bigint law = pairOf(1, 1);
    \bigint rows = stickyRows();
    \bigint source = stickyMarkovSource(law, rows);
    \bigint from = fourOf(0, 0, 1, 1);
    \bigint to = fourOf(0, 1, 0, 1);
    \bigint weights = fourOf(3, 1, 1, 3);
    \real three = 3;
    smallPowersDouble(); sampleStepsAreBlocks(from, to, weights, rows);
    theoremRate(source, 2, 2, 1, law, rows, 2);
    theoremStationary(source, 2, 2, 1, law, rows, from, to, weights);
    theoremTwoStates(source, 2, law, rows, three / 4, 2);
    return true;
  }

  // Two states that always swap, under the law 1, 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceSwap() {
    \bigint ones = pairOf(1, 1);
    \bigint from = pairOf(0, 1);
    \bigint to = pairOf(1, 0);
    swapGathersOnes(ones, from); swapGathersOnes(ones, to);
    theoremExactLaw(ones, ones, 2, from, to, ones, 2);
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceShippedSwap() {
    BigInteger[] ones = new BigInteger[2];
    ones[0] = BigInteger.valueOf(1);
    ones[1] = BigInteger.valueOf(1);
    int[] from = new int[2];
    int[] to = new int[2];
    from[1] = 1;
    to[0] = 1;
    swapGathersOnes(snapshot(ones), snapshot(from));
    shippedChecker(ones, ones, from, to, ones);
    return true;
  }
  @*/
}
