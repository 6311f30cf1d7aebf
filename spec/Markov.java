package spec;

/*@
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/**
 * Markov chains, and sources of finite memory. A chain is a list of steps: step e leads from state
 * from[e] to state to[e], and its chance is its share of the weights of all steps from that state.
 * A source of memory {@code order} draws each symbol from the row of weights of its context, the
 * block of the last {@code order} symbols.
 */
public final class Markov {
  private Markov() {}

  /*@
  // The sum of w[e] over those e below count that have map[e] = s.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint weightAtState(\bigint w, \bigint map, \bigint s, \bigint count);

  public normal_behavior
    ensures count == 0 ==> weightAtState(w, map, s, count) == 0;
    ensures count > 0 ==> weightAtState(w, map, s, count)
        == weightAtState(w, map, s, count - 1) + (at(map, count - 1) == s ? at(w, count - 1) : 0);
  model public static pure helper boolean unfoldWeightAtState(\bigint w, \bigint map, \bigint s, \bigint count);

  // Each step joins two states, no weight is negative, and each state has a way on.
  public normal_behavior
    ensures \result == (steps >= 0
        && (\forall \bigint e; 0 <= e < steps;
            0 <= at(from, e) < states && 0 <= at(to, e) < states && at(weights, e) >= 0)
        && (\forall \bigint s; 0 <= s < states; weightAtState(weights, from, s, steps) > 0));
  model public static pure helper heap_free boolean isChain(
      \bigint states, \bigint from, \bigint to, \bigint weights, \bigint steps);

  // The probability of step e, once the chain is at from[e].
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real stepChance(\bigint from, \bigint weights, \bigint steps, \bigint e);

  public normal_behavior
    requires weightAtState(weights, from, at(from, e), steps) > 0;
    ensures weightAtState(weights, from, at(from, e), steps) * stepChance(from, weights, steps, e) == at(weights, e);
  model public static pure helper boolean unfoldStepChance(\bigint from, \bigint weights, \bigint steps, \bigint e);

  // What the first count steps carry from the law into state s. With all the steps, it is entry s of law P.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real inflow(
      \bigint law, \bigint from, \bigint to, \bigint weights, \bigint steps, \bigint s, \bigint count);

  public normal_behavior
    ensures count == 0 ==> inflow(law, from, to, weights, steps, s, count) == 0;
    ensures count > 0 ==> inflow(law, from, to, weights, steps, s, count)
        == inflow(law, from, to, weights, steps, s, count - 1)
            + (at(to, count - 1) == s ? at(law, at(from, count - 1)) : 0) * stepChance(from, weights, steps, count - 1);
  model public static pure helper boolean unfoldInflow(
      \bigint law, \bigint from, \bigint to, \bigint weights, \bigint steps, \bigint s, \bigint count);

  // law P = law.
  public normal_behavior
    ensures \result == (\forall \bigint s; 0 <= s < states;
        inflow(law, from, to, weights, steps, s, steps) == at(law, s));
  model public static pure helper heap_free boolean isStationaryLaw(
      \bigint law, \bigint states, \bigint from, \bigint to, \bigint weights, \bigint steps);

  // The same in integers: flows[e] is step e's share of its state's weight, and the flows into a state make its weight.
  public normal_behavior
    ensures \result == ((\forall \bigint e; 0 <= e < steps;
            at(flows, e) * weightAtState(weights, from, at(from, e), steps) == at(law, at(from, e)) * at(weights, e))
        && (\forall \bigint s; 0 <= s < states; weightAtState(flows, to, s, steps) == at(law, s)));
  model public static pure helper heap_free boolean isBalanced(
      \bigint law, \bigint flows, \bigint states, \bigint from, \bigint to, \bigint weights, \bigint steps);

  // The table w extends the table v by one symbol, drawn from the row of the context. Block b is block b / m
  // and then the symbol b % m. The context of a block is its remainder by the number of contexts.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean followsRows(
      \bigint w, \bigint v, \bigint rows, \bigint m, \bigint contexts, \bigint count);

  public normal_behavior
    requires m >= 1 && contexts >= 1;
    ensures followsRows(w, v, rows, m, contexts, count) == (\forall \bigint b; 0 <= b < count;
        at(w, b) * sum(at(rows, b / m % contexts), m) == at(v, b / m) * at(at(rows, b / m % contexts), b % m)
        : at(w, b));
  model public static pure helper boolean unfoldFollowsRows(
      \bigint w, \bigint v, \bigint rows, \bigint m, \bigint contexts, \bigint count);

  // The source draws its first context from the law, and every later symbol from the row of its context.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isMarkov(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows);

  public normal_behavior
    ensures isMarkov(source, m, horizon, order, law, rows)
        == (isProcess(source, m, horizon) && 0 <= order < horizon && isSource(law, power(m, order))
            && (\forall \bigint s; 0 <= s < power(m, order); isSource(at(rows, s), m) : at(rows, s))
            && (\forall \bigint s; 0 <= s < power(m, order);
                at(at(source, order), s) * sum(law, power(m, order)) == at(law, s) * sourceTotal(source) : at(law, s))
            && (\forall \bigint n; order < n <= horizon;
                followsRows(at(source, n), at(source, n - 1), rows, m, power(m, order), power(m, n)) : power(m, n)));
  model public static pure helper boolean unfoldIsMarkov(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows);

  // The chain whose states are the contexts. Step e is the context e / m and then the symbol e % m.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isContextChain(
      \bigint from, \bigint to, \bigint weights, \bigint rows, \bigint m, \bigint contexts);

  public normal_behavior
    requires m >= 1 && contexts >= 1;
    ensures isContextChain(from, to, weights, rows, m, contexts) == (\forall \bigint e; 0 <= e < contexts * m;
        at(from, e) == e / m && at(to, e) == e % contexts && at(weights, e) == at(at(rows, e / m), e % m)
        : at(from, e));
  model public static pure helper boolean unfoldIsContextChain(
      \bigint from, \bigint to, \bigint weights, \bigint rows, \bigint m, \bigint contexts);

  // The sum of law[s] times the entropy of row s.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real rowEntropies(\bigint law, \bigint rows, \bigint m, \bigint contexts);

  public normal_behavior
    ensures contexts == 0 ==> rowEntropies(law, rows, m, contexts) == 0;
    ensures contexts > 0 ==> rowEntropies(law, rows, m, contexts)
        == rowEntropies(law, rows, m, contexts - 1) + at(law, contexts - 1) * entropy(at(rows, contexts - 1), m);
  model public static pure helper boolean unfoldRowEntropies(\bigint law, \bigint rows, \bigint m, \bigint contexts);

  // The mean of the rows' entropies under the law.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real meanRowEntropy(
      \bigint law, \bigint rows, \bigint m, \bigint contexts);

  public normal_behavior
    requires sum(law, contexts) > 0;
    ensures sum(law, contexts) * meanRowEntropy(law, rows, m, contexts) == rowEntropies(law, rows, m, contexts);
  model public static pure helper boolean unfoldMeanRowEntropy(\bigint law, \bigint rows, \bigint m, \bigint contexts);
  @*/
}
