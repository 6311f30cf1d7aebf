package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.Concavity.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Moments.*;
model import static spec.Sums.*;
model import static spec.Transforms.*;
@*/

/** The mean of a logarithm is at most the logarithm of the mean, and entropy is concave. */
public final class Jensen {
  private Jensen() {}

  /*@
  // Outcome k has the weight w[k] and the value x[k] / scale.
  public normal_behavior
    requires isSource(w, n) && isPositiveVariable(w, x, scale, n);
    ensures expectation(w, x, scale, n) > 0;
    ensures expectedLog(w, x, scale, n) <= ln(expectation(w, x, scale, n));
  model public static pure boolean theorem(\bigint w, \bigint x, \real scale, \bigint n) {
    \real mean = expectation(w, x, scale, n);
    weightedValuesArePositive(w, x, scale, n); unfoldExpectation(w, x, scale, n); unfoldCrossEntropy(w, x, scale, n);
    scalingKeepsOrder(sum(w, n), 0, mean);
    \real intercept = mean * (ln(mean) - 1);
    logsAreBelowTangent(w, x, scale, n, mean, intercept);
    tangentAveragesToHeight(sum(w, n), mean, weightedValues(w, x, scale, n),
        crossEntropy(w, x, scale, n), information(w, x, scale, n), intercept, ln(mean));
    return true;
  }

  // A mixture has at least the same mixture of the entropies.
  public normal_behavior
    requires isSource(p, n) && isSource(q, n) && isMixture(r, lambda, p, q, n);
    ensures lambda * entropy(p, n) + (1 - lambda) * entropy(q, n) <= entropy(r, n);
  model public static pure boolean theoremConcave(\bigint r, \real lambda, \bigint p, \bigint q, \bigint n) {
    \real alpha = factorForShare(lambda, sum(r, n), sum(p, n));
    \real beta = factorForShare(1 - lambda, sum(r, n), sum(q, n));
    \real ofP = sum(p, n) * entropy(p, n);
    \real ofQ = sum(q, n) * entropy(q, n);
    mixtureIsCombination(r, lambda, alpha, p, beta, q, n);
    combiningAddsEntropy(r, alpha, p, ofP, beta, q, ofQ, n);
    sharesAreWithinMean(sum(r, n), entropy(r, n), lambda,
        alpha, sum(p, n), entropy(p, n), ofP, beta, sum(q, n), entropy(q, n), ofQ);
    return true;
  }

  // The values 1/2 and 2, with the weights 3, 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    theorem(pairOf(3, 1), pairOf(1, 4), 2, 2);
    return true;
  }

  // Half of a certain outcome and half of a fair coin make the weights 3, 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfConcave() {
    \bigint p = pairOf(1, 0);
    \bigint q = pairOf(1, 1);
    \bigint r = pairOf(3, 1);
    unfoldChanceOf(p, 2, 0); unfoldChanceOf(q, 2, 0); unfoldChanceOf(r, 2, 0);
    unfoldChanceOf(p, 2, 1); unfoldChanceOf(q, 2, 1); unfoldChanceOf(r, 2, 1);
    theoremConcave(r, (\real) 1 / 2, p, q, 2);
    return true;
  }
  @*/
}
