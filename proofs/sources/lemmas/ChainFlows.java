package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.sources.lemmas.BlockNumbers.*;
model import static proofs.sources.lemmas.MarkovRows.*;
model import static proofs.sources.lemmas.WeightImages.*;
model import static spec.Markov.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/**
 * The weight that one step of a chain carries into each state. For the chain of contexts, the flows
 * are the table of blocks that are one symbol longer than a context.
 */
public final class ChainFlows {
  private ChainFlows() {}

  /*@
  // A flow that is a step's share of its state's weight is that weight times the step's chance.
  public normal_behavior
    requires all > 0 && all == weightAtState(weights, from, at(from, e), steps);
    requires flow * all == start * at(weights, e) && start == scale * weight;
    ensures flow == scale * (weight * stepChance(from, weights, steps, e));
  model public static pure boolean shareIsChance(\bigint from, \bigint weights, \bigint steps, \bigint e,
      \bigint flow, \bigint all, \bigint start, \real scale, \bigint weight) {
    unfoldStepChance(from, weights, steps, e);
    \real chance = stepChance(from, weights, steps, e);
    proportionIsScaling(flow, start, chance, all, at(weights, e));
    regroup(scale, weight, chance, start, weight * chance);
    return true;
  }

  // Step e adds its flow to the state that it enters.
  public normal_behavior
    requires e >= 0 && at(flows, e) == scale * (at(law, at(from, e)) * stepChance(from, weights, steps, e));
    ensures weightAtState(flows, to, s, e + 1) - scale * inflow(law, from, to, weights, steps, s, e + 1)
        == weightAtState(flows, to, s, e) - scale * inflow(law, from, to, weights, steps, s, e);
  model public static pure boolean stepCarriesFlow(\bigint law, \bigint flows, \bigint from, \bigint to,
      \bigint weights, \bigint steps, \real scale, \bigint s, \bigint e) {
    unfoldWeightAtState(flows, to, s, e + 1); unfoldInflow(law, from, to, weights, steps, s, e + 1);
    \real before = inflow(law, from, to, weights, steps, s, e);
    \real after = inflow(law, from, to, weights, steps, s, e + 1);
    if (at(to, e) == s) distribute(scale, before, at(law, at(from, e)) * stepChance(from, weights, steps, e), after);
    else sameFactor(scale, before, after);
    return true;
  }

  // Balanced flows into a state add up to its entry of law P.
  public normal_behavior
    requires isChain(states, from, to, weights, steps) && isBalanced(law, flows, states, from, to, weights, steps);
    ensures weightAtState(flows, to, s, steps) == inflow(law, from, to, weights, steps, s, steps);
  model public static pure boolean flowsAreInflow(
      \bigint law, \bigint flows, \bigint states, \bigint from, \bigint to, \bigint weights, \bigint steps, \bigint s) {
    unfoldWeightAtState(flows, to, s, 0); unfoldInflow(law, from, to, weights, steps, s, 0);
    maintaining 0 <= k <= steps && weightAtState(flows, to, s, k) == inflow(law, from, to, weights, steps, s, k);
    decreases steps - k;
    for (\bigint k = 0; k < steps; k = k + 1) {
      \bigint weight = at(law, at(from, k));
      \bigint all = weightAtState(weights, from, at(from, k), steps);
      shareIsChance(from, weights, steps, k, at(flows, k), all, weight, 1, weight);
      stepCarriesFlow(law, flows, from, to, weights, steps, 1, s, k);
    }
    return true;
  }

  // The definition of the chain of contexts, for one step.
  public normal_behavior
    requires isContextChain(from, to, weights, rows, m, contexts) && m >= 1 && contexts >= 1;
    requires steps == contexts * m && 0 <= e < steps;
    ensures at(from, e) == e / m && at(to, e) == e % contexts && at(weights, e) == at(at(rows, e / m), e % m);
  model public static pure boolean stepIsBlock(
      \bigint from, \bigint to, \bigint weights, \bigint rows, \bigint m, \bigint contexts, \bigint steps, \bigint e) {
    unfoldIsContextChain(from, to, weights, rows, m, contexts);
    return true;
  }

  // Its steps leave the quotient and enter the remainder.
  public normal_behavior
    requires isContextChain(from, to, weights, rows, m, contexts) && m >= 1 && contexts >= 1 && steps == contexts * m;
    ensures (\forall \bigint e; 0 <= e < steps; at(from, e) == e / m : at(from, e));
    ensures (\forall \bigint e; 0 <= e < steps; at(to, e) == e % contexts : at(to, e));
  model public static pure boolean stepsJoinContexts(
      \bigint from, \bigint to, \bigint weights, \bigint rows, \bigint m, \bigint contexts, \bigint steps) {
    unfoldIsContextChain(from, to, weights, rows, m, contexts);
    maintaining 0 <= k <= steps && (\forall \bigint e; 0 <= e < k; at(to, e) == e % contexts : at(to, e));
    decreases steps - k;
    for (\bigint k = 0; k != steps; k = k + 1) stepIsBlock(from, to, weights, rows, m, contexts, steps, k);
    return true;
  }

  // The steps from a context weigh as much as its row.
  public normal_behavior
    requires isContextChain(from, to, weights, rows, m, contexts) && m >= 1 && steps == contexts * m;
    requires 0 <= s < contexts;
    ensures weightAtState(weights, from, s, steps) == sum(at(rows, s), m);
  model public static pure boolean stepsMakeRow(
      \bigint from, \bigint to, \bigint weights, \bigint rows, \bigint m, \bigint contexts, \bigint steps, \bigint s) {
    \bigint first = s * m;
    rowFits(s, contexts, m, steps, first); unfoldSum(at(rows, s), 0);
    maintaining 0 <= x <= m && sum(weights, first + x) - sum(weights, first) == sum(at(rows, s), x);
    decreases m - x;
    for (\bigint x = 0; x < m; x = x + 1) {
      cellIsInRow(first + x, s, m, first); stepIsBlock(from, to, weights, rows, m, contexts, steps, first + x);
      unfoldSum(weights, first + x + 1); unfoldSum(at(rows, s), x + 1);
    }
    stepsJoinContexts(from, to, weights, rows, m, contexts, steps);
    quotientGathersRow(weights, from, s, contexts, m, steps); runIsDifference(weights, first, m);
    return true;
  }

  // The weight of a context and one more symbol is the flow of that step.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows);
    requires isContextChain(from, to, weights, rows, m, power(m, order));
    requires scale * sum(law, power(m, order)) == sourceTotal(source) && steps == power(m, order + 1) && 0 <= e < steps;
    ensures at(at(source, order + 1), e) == scale * (at(law, at(from, e)) * stepChance(from, weights, steps, e));
  model public static pure boolean blockIsFlow(\bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law,
      \bigint rows, \bigint from, \bigint to, \bigint weights, \bigint steps, \real scale, \bigint e) {
    markovIsProcess(source, m, horizon, order, law, rows); blocksMultiply(m, order);
    \bigint s = rowOfCell(e, power(m, order), m, steps);
    stepIsBlock(from, to, weights, rows, m, power(m, order), steps, e);
    stepsMakeRow(from, to, weights, rows, m, power(m, order), steps, s); smallIsOwnRemainder(s, power(m, order));
    extensionFollowsRow(source, m, horizon, order, law, rows, order, e, s, e % m, s);
    startIsScaledLaw(source, m, horizon, order, law, rows, scale, s);
    shareIsChance(from, weights, steps, e, at(at(source, order + 1), e), sum(at(rows, s), m),
        at(at(source, order), s), scale, at(law, at(from, e)));
    return true;
  }

  // So the flows into a context add up to its entry of law P, scaled.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows);
    requires isContextChain(from, to, weights, rows, m, power(m, order));
    requires scale * sum(law, power(m, order)) == sourceTotal(source) && steps == power(m, order + 1) && steps >= 0;
    ensures weightAtState(at(source, order + 1), to, s, steps)
        == scale * inflow(law, from, to, weights, steps, s, steps);
  model public static pure boolean blocksAreInflow(\bigint source, \bigint m, \bigint horizon, \bigint order,
      \bigint law, \bigint rows, \bigint from, \bigint to, \bigint weights, \bigint steps, \real scale, \bigint s) {
    \bigint flows = at(source, order + 1);
    unfoldWeightAtState(flows, to, s, 0); unfoldInflow(law, from, to, weights, steps, s, 0);
    maintaining 0 <= k <= steps;
    maintaining weightAtState(flows, to, s, k) == scale * inflow(law, from, to, weights, steps, s, k);
    decreases steps - k;
    for (\bigint k = 0; k != steps; k = k + 1) {
      blockIsFlow(source, m, horizon, order, law, rows, from, to, weights, steps, scale, k);
      stepCarriesFlow(law, flows, from, to, weights, steps, scale, s, k);
    }
    return true;
  }

  // A context is as likely one symbol later exactly when one step keeps its entry of the law.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows);
    requires isContextChain(from, to, weights, rows, m, power(m, order));
    requires steps == power(m, order + 1) && 0 <= s < power(m, order);
    ensures at(at(source, order), s) == strideSum(at(source, order + 1), s, power(m, order), m)
        <==> inflow(law, from, to, weights, steps, s, steps) == at(law, s);
  model public static pure boolean shiftIsStep(\bigint source, \bigint m, \bigint horizon, \bigint order,
      \bigint law, \bigint rows, \bigint from, \bigint to, \bigint weights, \bigint steps, \bigint s) {
    markovIsProcess(source, m, horizon, order, law, rows); blocksMultiply(m, order);
    stepsJoinContexts(from, to, weights, rows, m, power(m, order), steps);
    remainderGathersColumn(at(source, order + 1), to, s, m, power(m, order), steps);
    \real scale = positiveRatio(sourceTotal(source), sum(law, power(m, order)));
    blocksAreInflow(source, m, horizon, order, law, rows, from, to, weights, steps, scale, s);
    startIsScaledLaw(source, m, horizon, order, law, rows, scale, s);
    scalingKeepsOrder(scale, inflow(law, from, to, weights, steps, s, steps), at(law, s));
    return true;
  }

  // The second context has the law of the first exactly when law P = law.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows);
    requires isContextChain(from, to, weights, rows, m, power(m, order));
    requires steps == power(m, order + 1);
    ensures areColumnSums(at(source, order), at(source, order + 1), m, power(m, order))
        <==> isStationaryLaw(law, power(m, order), from, to, weights, steps);
  model public static pure boolean secondContextHasLaw(\bigint source, \bigint m, \bigint horizon, \bigint order,
      \bigint law, \bigint rows, \bigint from, \bigint to, \bigint weights, \bigint steps) {
    markovIsProcess(source, m, horizon, order, law, rows);
    \bigint contexts = power(m, order);
    \bigint v = at(source, order);
    \bigint w = at(source, order + 1);
    unfoldAreColumnSums(v, w, m, contexts);
    maintaining 0 <= k <= contexts && (\forall \bigint s; 0 <= s < k; at(v, s) == strideSum(w, s, contexts, m));
    maintaining (\forall \bigint s; 0 <= s < k; inflow(law, from, to, weights, steps, s, steps) == at(law, s));
    decreases contexts - k;
    for (\bigint k = 0; k < contexts; k = k + 1) {
      shiftIsStep(source, m, horizon, order, law, rows, from, to, weights, steps, k);
      if (at(v, k) != strideSum(w, k, contexts, m)) return true;
    }
    return true;
  }
  @*/
}
