package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.GeometricLaws.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Among laws on 1, 2, 3 and so on with a given mean, the geometric law has the most entropy. */
public final class GeometricMaximum {
  private GeometricMaximum() {}

  /*@
  // A law on 1 to n whose mean is at most the given one.
  public normal_behavior
    requires isSource(w, n) && (\forall \bigint k; 0 <= k < n; at(values, k) == k + 1);
    requires mean > 1 && meanLength(w, values, n) <= mean;
    ensures entropy(w, n) <= mean * ln(mean) - (mean - 1) * ln(mean - 1);
  model public static pure boolean theorem(\bigint w, \bigint values, \bigint n, \real mean) {
    unfoldEntropy(w, n); unfoldMeanLength(w, values, n);
    scalingKeepsOrder(sum(w, n), mean, meanLength(w, values, n));
    theoremOfEndlessLaw(w, sum(w, n), values, n, mean);
    scalingKeepsOrder(sum(w, n), mean * ln(mean) - (mean - 1) * ln(mean - 1), entropy(w, n));
    return true;
  }

  // The first n probabilities w[k] / total of an endless law with the given mean, so that the mean
  // of (value - 1) over them is at most mean - 1. Their part of the entropy exceeds the bound by at
  // most the probability of the later values, which tends to 0. Both sides are multiplied by total.
  public normal_behavior
    requires n >= 0 && total > 0 && (\forall \bigint k; 0 <= k < n; at(w, k) >= 0 && at(values, k) == k + 1);
    requires mean > 1 && sum(w, n) <= total && cost(w, values, n) - sum(w, n) <= (mean - 1) * total;
    ensures information(w, w, total, n) <= total * (mean * ln(mean) - (mean - 1) * ln(mean - 1)) + total - sum(w, n);
  model public static pure boolean theoremOfEndlessLaw(\bigint w, \real total, \bigint values, \bigint n, \real mean) {
    againstGeometric(w, total, values, n, mean, ln(mean), ln(mean) - ln(mean - 1));
    priceIsWithinBound(sum(w, n), cost(w, values, n), total, mean, ln(mean), ln(mean) - ln(mean - 1));
    return true;
  }

  // The first n probabilities of the geometric law, in which each value takes 1/mean of what is left.
  // The result is what is then left, total ((mean - 1)/mean)^n. As it vanishes, the mean so far tends
  // to mean and the entropy so far to the bound.
  public normal_behavior
    requires n >= 0 && total > 0 && mean > 1 && bound == mean * ln(mean) - (mean - 1) * ln(mean - 1);
    requires drop == ln(mean) - ln(mean - 1);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) * mean == total - sum(w, k) && at(values, k) == k + 1);
    ensures \result == total - sum(w, n) && \result > 0 && ln(\result) == ln(total) - n * drop;
    ensures cost(w, values, n) == mean * total - \result * (n + mean);
    ensures information(w, w, total, n) == total * bound - \result * (bound + n * drop);
  model public static pure \real theoremAttained(
      \bigint w, \real total, \bigint values, \bigint n, \real mean, \real bound, \real drop) {
    \real tail = geometricTail(w, total, n, mean, drop);
    geometricMean(w, total, values, n, mean, tail);
    geometricInformation(w, total, values, n, mean, ln(mean), drop);
    collectGeometric(information(w, w, total, n), sum(w, n), cost(w, values, n), total,
        tail, n, mean, ln(mean), ln(mean - 1), drop, bound);
    return tail;
  }

  // The law 2/3, 1/3, and the start 2/4, 1/4 of the geometric law with mean 2.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorems() {
    \bigint w = pairOf(2, 1);
    \bigint values = oneTo(2);
    unfoldSum(w, 0); unfoldSum(w, 1);
    unfoldCost(w, values, 0); unfoldCost(w, values, 1); unfoldCost(w, values, 2); unfoldMeanLength(w, values, 2);
    theorem(w, values, 2, 2);
    theoremOfEndlessLaw(w, 4, values, 2, 2);
    theoremAttained(w, 4, values, 2, 2, 2 * ln(2) - ln(1), ln(2) - ln(1));
    return true;
  }
  @*/
}
