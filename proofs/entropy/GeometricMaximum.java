package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.GeometricPrices.*;
model import static proofs.entropy.lemmas.GeometricSums.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Entropy.*;
model import static spec.Geometric.*;
model import static spec.Logarithm.*;
model import static spec.Moments.*;
model import static spec.Sums.*;
model import static spec.Transforms.*;
@*/

/** Among laws on 1, 2, 3 and so on with a given mean, the geometric law has the most entropy. */
public final class GeometricMaximum {
  private GeometricMaximum() {}

  /*@
  // A law on 1 to n whose mean is at most the given one.
  public normal_behavior
    requires isSource(w, n) && countsFromOne(values, n);
    requires mean > 1 && expectation(w, values, 1, n) <= mean;
    ensures entropy(w, n) <= mean * ln(mean) - (mean - 1) * ln(mean - 1);
  model public static pure boolean theorem(\bigint w, \bigint values, \bigint n, \real mean) {
    unfoldEntropy(w, n); unfoldExpectation(w, values, 1, n); unfoldGeometricBound(mean);
    scalingKeepsOrder(sum(w, n), mean, expectation(w, values, 1, n));
    informationIsWithinBound(w, sum(w, n), values, n, mean);
    scalingKeepsOrder(sum(w, n), geometricBound(mean), entropy(w, n));
    return true;
  }

  // An endless law: every partial sum of its entropy is within the same bound.
  public normal_behavior
    requires mean > 1 && countsFromOne(values, n) && startsLawWithMean(w, total, values, n, mean);
    ensures information(w, w, total, n) / total <= geometricBound(mean);
  model public static pure boolean theoremOfEndlessLaw(\bigint w, \real total, \bigint values, \bigint n, \real mean) {
    informationIsWithinBound(w, total, values, n, mean);
    divisionKeepsOrder(information(w, w, total, n), total, geometricBound(mean));
    return true;
  }

  // The geometric law attains it: its probabilities sum to 1, its mean to the mean and its entropy to the bound.
  public normal_behavior
    requires mean > 1 && n >= 1;
    ensures 0 < geometricTail(mean, n) <= mean / n;
    ensures 0 < mean - geometricMeanUpTo(mean, n) <= 4 * (mean * mean / n);
    ensures 0 < geometricBound(mean) - geometricEntropyUpTo(mean, n) <= 5 * (mean * mean / n);
  model public static pure boolean theoremAttained(\real mean, \bigint n) {
    \real tail = geometricTail(mean, n);
    \real bound = geometricBound(mean);
    \real unit = mean * mean / n;
    divisionKeepsOrder(mean * mean, n, unit);
    tailIsPositive(mean, n); meanLacksTail(mean, n); entropyLacksTail(mean, bound, n); boundIsWithinMean(mean);
    \real s = tailIsWithinInverseSquare(mean, n);
    tailIsWithinInverse(tail, mean, n); meanGapIsSmall(tail, mean, n, s, unit);
    shareOfBoundIsSmall(tail, bound, mean, n, unit); entropyGapIsSmall(tail, bound, mean, n, s, unit);
    return true;
  }

  // Truncated, it is a law as in the first theorem, which falls short of the bound by the share of the tail.
  public normal_behavior
    requires n >= 1 && isTruncatedGeometric(w, mean, n) && countsFromOne(values, n + 1);
    ensures expectation(w, values, 1, n + 1) <= mean;
    ensures geometricBound(mean) - entropy(w, n + 1) == geometricTail(mean, n) * geometricBound(mean);
    ensures geometricBound(mean) - entropy(w, n + 1) <= mean * mean / n;
  model public static pure boolean theoremTruncated(\bigint w, \bigint values, \real mean, \bigint n) {
    \real tail = geometricTail(mean, n);
    \real bound = geometricBound(mean);
    \real unit = mean * mean / n;
    divisionKeepsOrder(mean * mean, n, unit);
    tailIsPositive(mean, n); meanLacksTail(mean, n); entropyLacksTail(mean, bound, n); boundIsWithinMean(mean);
    lastValueTakesTail(w, values, mean, n, tail); scalingKeepsOrder(tail, n + 1, n + mean);
    shareOfBoundIsSmall(tail, bound, mean, n, unit);
    return true;
  }

  // With mean 2: the law 2/3, 1/3, and the start 2/4, 1/4 of an endless one.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfBounds() {
    \bigint w = pairOf(2, 1);
    \bigint values = pairOf(1, 2);
    unfoldValueAt(values, 1, 0); unfoldValueAt(values, 1, 1); unfoldExpectation(w, values, 1, 2);
    unfoldWeightedValues(w, values, 1, 0); unfoldWeightedValues(w, values, 1, 1); unfoldWeightedValues(w, values, 1, 2);
    theorem(w, values, 2, 2);
    theoremOfEndlessLaw(w, 4, values, 2, 2);
    return true;
  }

  // With mean 3: the first ten values, and the truncated law 1/3, 2/3.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfGeometricLaw() {
    \bigint w = pairOf(1, 2);
    theoremAttained(3, 10);
    unfoldChanceOf(w, 2, 0); unfoldGeometricChance(3, 1); unfoldGeometricTail(3, 0);
    theoremTruncated(w, oneTo(2), 3, 1);
    return true;
  }
  @*/
}
