package proofs.entropy.lemmas;

/*@
model import static proofs.entropy.lemmas.GeometricPrices.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Logarithms.*;
model import static spec.Entropy.*;
model import static spec.Geometric.*;
model import static spec.Logarithm.*;
model import static spec.Moments.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Transforms.*;
@*/

/** The partial sums of the geometric law, and how fast they near their limits. */
public final class GeometricSums {
  private GeometricSums() {}

  /*@
  // The value i + 1 takes its share of the tail.
  public normal_behavior
    requires mean > 1 && i >= 0;
    ensures geometricChance(mean, i + 1) * mean == geometricTail(mean, i);
    ensures geometricTail(mean, i + 1) == geometricTail(mean, i) - geometricChance(mean, i + 1);
  model public static pure boolean chanceIsShareOfTail(\real mean, \bigint i) {
    unfoldGeometricTail(mean, i + 1); unfoldGeometricChance(mean, i + 1);
    divisionKeepsOrder(geometricTail(mean, i), mean, geometricChance(mean, i + 1));
    return true;
  }

  // The tail is a positive probability.
  public normal_behavior
    requires mean > 1 && n >= 0;
    ensures 0 < geometricTail(mean, n) <= 1;
  model public static pure boolean tailIsPositive(\real mean, \bigint n) {
    unfoldGeometricTail(mean, 0);
    maintaining 0 <= i <= n && 0 < geometricTail(mean, i) <= 1;
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      chanceIsShareOfTail(mean, i);
      shareLowersLogByDrop(geometricTail(mean, i), geometricChance(mean, i + 1), mean, ln(mean) - ln(mean - 1));
    }
    return true;
  }

  // The values above i have the mean i + mean: the next one, and the rest.
  public normal_behavior
    requires share * mean == tail && rest == tail - share && next == i + 1;
    ensures tail * (i + mean) == share * next + rest * (next + mean);
  model public static pure boolean laterMeanSplits(
      \real tail, \real share, \real rest, \real mean, \real i, \real next) {
    return true;
  }

  // So the value i + 1 adds to the partial mean what it takes from the later values.
  public normal_behavior
    requires mean > 1 && i >= 0 && next == i + 1;
    ensures geometricMeanUpTo(mean, next) >= geometricMeanUpTo(mean, i);
    ensures geometricMeanUpTo(mean, next) + geometricTail(mean, next) * (next + mean)
        == geometricMeanUpTo(mean, i) + geometricTail(mean, i) * (i + mean);
  model public static pure boolean valueMovesItsMean(\real mean, \bigint i, \bigint next) {
    \real share = geometricChance(mean, next);
    chanceIsShareOfTail(mean, i); tailIsPositive(mean, i); unfoldGeometricMeanUpTo(mean, next);
    scalingKeepsOrder(mean, 0, share); scalingKeepsOrder(share, 0, next);
    laterMeanSplits(geometricTail(mean, i), share, geometricTail(mean, next), mean, i, next);
    return true;
  }

  // The first n values hold all of the mean but what the later ones hold.
  public normal_behavior
    requires mean > 1 && n >= 0;
    ensures 0 <= geometricMeanUpTo(mean, n) && geometricMeanUpTo(mean, n) == mean - geometricTail(mean, n) * (n + mean);
  model public static pure boolean meanLacksTail(\real mean, \bigint n) {
    unfoldGeometricTail(mean, 0); unfoldGeometricMeanUpTo(mean, 0);
    maintaining 0 <= i <= n && 0 <= geometricMeanUpTo(mean, i);
    maintaining geometricMeanUpTo(mean, i) + geometricTail(mean, i) * (i + mean) == mean;
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) valueMovesItsMean(mean, i, i + 1);
    return true;
  }

  // The later values carry tail (bound - ln tail): the next one, and the rest.
  public normal_behavior
    requires share * mean == tail && rest == tail - share && bound == first - drop + drop * mean;
    requires lnShare == lnTail - first && lnRest == lnTail - drop;
    ensures tail * (bound - lnTail) == rest * (bound - lnRest) - share * lnShare;
  model public static pure boolean laterEntropySplits(\real tail, \real lnTail, \real share, \real lnShare,
      \real rest, \real lnRest, \real mean, \real first, \real drop, \real bound) {
    sameFactor(drop, tail, share * mean); sameFactor(share, bound, first - drop + drop * mean);
    equalFactors(rest, bound - lnRest, tail - share, bound - lnTail + drop);
    sameFactor(share, lnShare, lnTail - first);
    return true;
  }

  // So the value i + 1 adds to the partial entropy what it takes from the later values.
  public normal_behavior
    requires mean > 1 && i >= 0 && bound == geometricBound(mean);
    ensures geometricEntropyUpTo(mean, i + 1) + geometricTail(mean, i + 1) * (bound - ln(geometricTail(mean, i + 1)))
        == geometricEntropyUpTo(mean, i) + geometricTail(mean, i) * (bound - ln(geometricTail(mean, i)));
  model public static pure boolean valueMovesItsEntropy(\real mean, \real bound, \bigint i) {
    \real drop = ln(mean) - ln(mean - 1);
    \real tail = geometricTail(mean, i);
    \real share = geometricChance(mean, i + 1);
    \real rest = geometricTail(mean, i + 1);
    chanceIsShareOfTail(mean, i); tailIsPositive(mean, i); unfoldGeometricEntropyUpTo(mean, i + 1);
    shareLowersLogByDrop(tail, share, mean, drop); boundIsPriceOfMean(mean, drop);
    laterEntropySplits(tail, ln(tail), share, ln(share), rest, ln(rest), mean, ln(mean), drop, bound);
    return true;
  }

  // The first n values hold all of the bound but what the later ones hold.
  public normal_behavior
    requires mean > 1 && n >= 0 && bound == geometricBound(mean);
    ensures geometricEntropyUpTo(mean, n) == bound - geometricTail(mean, n) * (bound - ln(geometricTail(mean, n)));
  model public static pure boolean entropyLacksTail(\real mean, \real bound, \bigint n) {
    unfoldGeometricTail(mean, 0); unfoldGeometricEntropyUpTo(mean, 0); lnOfOne();
    maintaining 0 <= i <= n;
    maintaining geometricEntropyUpTo(mean, i) + geometricTail(mean, i) * (bound - ln(geometricTail(mean, i))) == bound;
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) valueMovesItsEntropy(mean, bound, i);
    return true;
  }

  // From 2 mean on, the tail falls faster than the square of s rises.
  public normal_behavior
    requires mean > 1 && tail > 0 && share * mean == tail && rest == tail - share && s >= 2 * mean && next == s + 1;
    ensures rest * (next * next) <= tail * (s * s);
  model public static pure boolean tailOutrunsSquare(
      \real tail, \real share, \real rest, \real mean, \real s, \real next) {
    scalingKeepsOrder(mean, 0, share); scalingKeepsOrder(s, s, 2 * mean);
    assert (mean - 1) * (next * next) <= mean * (s * s);
    scalingKeepsOrder(share, mean * (s * s), (mean - 1) * (next * next));
    regroup(share, mean, s * s, tail, mean * (s * s));
    regroup(share, mean - 1, next * next, rest, (mean - 1) * (next * next));
    return true;
  }

  // So the tail after n values is at most (2 mean / (n + 2 mean))^2.
  public normal_behavior
    requires mean > 1 && n >= 0;
    ensures \result == n + 2 * mean && geometricTail(mean, n) * (\result * \result) <= 4 * (mean * mean);
  model public static pure \real tailIsWithinInverseSquare(\real mean, \bigint n) {
    \real s = 2 * mean;
    unfoldGeometricTail(mean, 0);
    maintaining 0 <= i <= n && s == i + 2 * mean && geometricTail(mean, i) * (s * s) <= 4 * (mean * mean);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) {
      \real next = s + 1;
      chanceIsShareOfTail(mean, i); tailIsPositive(mean, i);
      tailOutrunsSquare(
          geometricTail(mean, i), geometricChance(mean, i + 1), geometricTail(mean, i + 1), mean, s, next);
      s = next;
    }
    return s;
  }

  // The bound is positive and at most the mean.
  public normal_behavior
    requires mean > 1;
    ensures 0 < geometricBound(mean) <= mean;
  model public static pure boolean boundIsWithinMean(\real mean) {
    \real drop = ln(mean) - ln(mean - 1);
    boundIsPriceOfMean(mean, drop); lnIsPositive(mean); lnBelowTangent(mean);
    gibbsTerm(mean - 1, mean); scalingKeepsOrder(mean - 1, 0, drop);
    return true;
  }

  // A tail that holds no more than the mean is at most mean / n.
  public normal_behavior
    requires mean > 1 && n > 0 && tail > 0 && tail * (n + mean) <= mean;
    ensures tail <= mean / n;
  model public static pure boolean tailIsWithinInverse(\real tail, \real mean, \real n) {
    scalingKeepsOrder(tail, 0, mean); divisionKeepsOrder(mean, n, tail);
    return true;
  }

  // The gap in the mean, in units of mean^2 / n.
  public normal_behavior
    requires mean > 1 && n > 0 && tail > 0 && s == n + 2 * mean && tail * (s * s) <= 4 * (mean * mean);
    requires unit * n == mean * mean;
    ensures 0 < tail * (n + mean) <= 4 * unit;
  model public static pure boolean meanGapIsSmall(\real tail, \real mean, \real n, \real s, \real unit) {
    assert n * (n + mean) <= s * s;
    scalingKeepsOrder(tail, s * s, n * (n + mean)); scalingKeepsOrder(tail, 0, n + mean);
    scalingKeepsOrder(n, 4 * unit, tail * (n + mean));
    return true;
  }

  // The tail is at most the square of r = 2 mean / n.
  public normal_behavior
    requires mean > 1 && n > 0 && tail > 0 && s == n + 2 * mean && tail * (s * s) <= 4 * (mean * mean);
    requires r * n == 2 * mean;
    ensures tail <= r * r;
  model public static pure boolean tailIsWithinSquare(\real tail, \real mean, \real n, \real s, \real r) {
    assert 0 < n * n <= s * s;
    scalingKeepsOrder(tail, s * s, n * n); equalFactors(r * n, r * n, 2 * mean, 2 * mean);
    scalingKeepsOrder(n * n, r * r, tail);
    return true;
  }

  // A probability of at most r^2 adds at most 2 r to the entropy.
  public normal_behavior
    requires 0 < tail <= 1 && r > 0 && tail <= r * r;
    ensures 0 <= -(tail * ln(tail)) <= 2 * r;
  model public static pure boolean termIsWithinRoot(\real tail, \real r) {
    \real inverse = positiveRatio(1, r);
    lnOfOne(); lnOfFactors(1, inverse, r); lnBelowTangent(inverse); lnBelowTangent(tail);
    scalingKeepsOrder(tail, 0, ln(tail)); gibbsTerm(tail, r);
    scalingKeepsOrder(tail, inverse - 1, -ln(r));
    scalingKeepsOrder(inverse, r * r, tail); sameFactor(r, inverse * r, 1);
    return true;
  }

  // The tail's share of the bound, in units of mean^2 / n.
  public normal_behavior
    requires mean > 1 && n > 0 && tail > 0 && tail * (n + mean) <= mean && 0 < bound <= mean && unit * n == mean * mean;
    ensures 0 < tail * bound <= unit;
  model public static pure boolean shareOfBoundIsSmall(\real tail, \real bound, \real mean, \real n, \real unit) {
    scalingKeepsOrder(tail, 0, bound); scalingKeepsOrder(tail, mean, bound);
    scalingKeepsOrder(mean, mean, tail * n); scalingKeepsOrder(n, unit, tail * mean);
    return true;
  }

  // The gap in the entropy, in units of mean^2 / n.
  public normal_behavior
    requires mean > 1 && n > 0 && 0 < tail <= 1 && s == n + 2 * mean && tail * (s * s) <= 4 * (mean * mean);
    requires 0 < tail * bound <= unit && unit * n == mean * mean;
    ensures 0 < tail * (bound - ln(tail)) <= 5 * unit;
  model public static pure boolean entropyGapIsSmall(
      \real tail, \real bound, \real mean, \real n, \real s, \real unit) {
    \real r = positiveRatio(2 * mean, n);
    tailIsWithinSquare(tail, mean, n, s, r); termIsWithinRoot(tail, r);
    scalingKeepsOrder(mean, 1, mean); scalingKeepsOrder(n, 2 * unit, r);
    return true;
  }

  // A weight, as the total times its probability, adds the total times that probability's terms.
  public normal_behavior
    requires total > 0 && i >= 0 && at(values, i) == i + 1 && total * chance == at(w, i);
    ensures information(w, w, total, i + 1) == information(w, w, total, i) - total * (chance * ln(chance));
    ensures weightedValues(w, values, 1, i + 1) == weightedValues(w, values, 1, i) + total * (chance * (i + 1));
  model public static pure boolean weightAddsScaledTerms(
      \bigint w, \real total, \bigint values, \real chance, \bigint i) {
    unfoldInformation(w, w, total, i + 1); unfoldWeightedValues(w, values, 1, i + 1); unfoldValueAt(values, 1, i);
    divisionKeepsOrder(at(w, i), total, chance);
    regroup(total, chance, ln(chance), at(w, i), chance * ln(chance));
    sameFactor(at(w, i), valueAt(values, 1, i), i + 1); regroup(total, chance, i + 1, at(w, i), chance * (i + 1));
    return true;
  }

  // The sums over the first i weights are the total times those of the geometric law.
  public normal_behavior
    ensures \result == (total - sum(w, i) == total * geometricTail(mean, i)
        && information(w, w, total, i) == total * geometricEntropyUpTo(mean, i)
        && weightedValues(w, values, 1, i) == total * geometricMeanUpTo(mean, i));
  model public static pure helper boolean hasGeometricSums(
      \bigint w, \real total, \bigint values, \real mean, \bigint i) {
    return total - sum(w, i) == total * geometricTail(mean, i)
        && information(w, w, total, i) == total * geometricEntropyUpTo(mean, i)
        && weightedValues(w, values, 1, i) == total * geometricMeanUpTo(mean, i);
  }

  // One more weight of the geometric law keeps that so.
  public normal_behavior
    requires mean > 1 && total > 0 && i >= 0 && at(values, i) == i + 1;
    requires total * geometricChance(mean, i + 1) == at(w, i) && hasGeometricSums(w, total, values, mean, i);
    ensures hasGeometricSums(w, total, values, mean, i + 1);
  model public static pure boolean sumsStayGeometric(\bigint w, \real total, \bigint values, \real mean, \bigint i) {
    \real chance = geometricChance(mean, i + 1);
    weightAddsScaledTerms(w, total, values, chance, i); chanceIsShareOfTail(mean, i); unfoldSum(w, i + 1);
    unfoldGeometricEntropyUpTo(mean, i + 1); unfoldGeometricMeanUpTo(mean, i + 1);
    distribute(total, geometricTail(mean, i + 1), chance, geometricTail(mean, i));
    distribute(total, geometricEntropyUpTo(mean, i + 1), chance * ln(chance), geometricEntropyUpTo(mean, i));
    distribute(total, geometricMeanUpTo(mean, i), chance * (i + 1), geometricMeanUpTo(mean, i + 1));
    return true;
  }

  // The truncated law has those sums before its last value.
  public normal_behavior
    requires isTruncatedGeometric(w, mean, n) && countsFromOne(values, n + 1) && total == sum(w, n + 1);
    ensures hasGeometricSums(w, total, values, mean, n);
  model public static pure boolean truncatedLawHasGeometricSums(
      \bigint w, \real total, \bigint values, \real mean, \bigint n) {
    unfoldSum(w, 0); unfoldInformation(w, w, total, 0); unfoldWeightedValues(w, values, 1, 0);
    unfoldGeometricTail(mean, 0); unfoldGeometricEntropyUpTo(mean, 0); unfoldGeometricMeanUpTo(mean, 0);
    maintaining 0 <= i <= n && hasGeometricSums(w, total, values, mean, i);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) {
      unfoldChanceOf(w, n + 1, i);
      equalFactors(total, geometricChance(mean, i + 1), sum(w, n + 1), chanceOf(w, n + 1, i));
      sumsStayGeometric(w, total, values, mean, i);
    }
    return true;
  }

  // Its last value has the probability of the tail.
  public normal_behavior
    requires isTruncatedGeometric(w, mean, n) && countsFromOne(values, n + 1) && tail == geometricTail(mean, n);
    ensures entropy(w, n + 1) == geometricEntropyUpTo(mean, n) - tail * ln(tail);
    ensures expectation(w, values, 1, n + 1) == geometricMeanUpTo(mean, n) + tail * (n + 1);
  model public static pure boolean lastValueTakesTail(\bigint w, \bigint values, \real mean, \bigint n, \real tail) {
    \real total = sum(w, n + 1);
    truncatedLawHasGeometricSums(w, total, values, mean, n); unfoldSum(w, n + 1);
    weightAddsScaledTerms(w, total, values, tail, n);
    unfoldEntropy(w, n + 1); unfoldExpectation(w, values, 1, n + 1);
    scalingKeepsOrder(total, geometricEntropyUpTo(mean, n), entropy(w, n + 1) + tail * ln(tail));
    scalingKeepsOrder(total, expectation(w, values, 1, n + 1), geometricMeanUpTo(mean, n) + tail * (n + 1));
    return true;
  }
  @*/
}
