package proofs.parsing.lemmas;

/*@
model import proofs.parsing.ParseMeanLength;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static proofs.parsing.lemmas.RivalTrees.*;
model import static proofs.parsing.lemmas.TunstallQueues.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * Bounds on the entropy of the words, from above by their number and from below by their balance.
 */
public final class ParseRates {
  private ParseRates() {}

  /*@
  // The entropy of at most `room` leaves is at most ln room.
  public normal_behavior
    requires isSource(x, n) && onLeaves(up, n, m, x) && leaves(up, n, n) <= room && room > 0;
    ensures entropy(x, n) <= ln(room);
  model public static pure boolean entropyIsAtMostLnRoom(\bigint up, \bigint n, \bigint m, \bigint x, \bigint room) {
    \bigint marks = leafMarks(up, n);
    gibbsInWeights(x, marks, room, n);
    evenInformation(x, marks, room, n);
    unfoldEntropy(x, n);
    return scalingKeepsOrder(sum(x, n), entropy(x, n), ln(room));
  }

  // A weight up to the heaviest brings at least the heaviest's information.
  public normal_behavior
    requires 0 <= weight <= heaviest && total > 0;
    ensures weight * ln(weight / total) <= weight * ln(heaviest / total);
  model public static pure boolean lighterTerm(\real weight, \real heaviest, \real total) {
    if (weight > 0) {
      lnKeepsOrder(weight, heaviest); lnOfQuotient(weight, total); lnOfQuotient(heaviest, total);
      scalingKeepsOrder(weight, ln(weight / total), ln(heaviest / total));
    }
    return true;
  }

  // So the entropy is at least the information of the most probable outcome.
  public normal_behavior
    requires isSource(x, n) && heaviest > 0 && (\forall \bigint k; 0 <= k < n; at(x, k) <= heaviest);
    ensures entropy(x, n) >= ln(sum(x, n)) - ln(heaviest);
  model public static pure boolean noneTooHeavy(\bigint x, \bigint n, \bigint heaviest) {
    \real total = sum(x, n), least = -ln(heaviest / total);
    unfoldInformation(x, x, total, 0); unfoldSum(x, 0);
    maintaining 0 <= k <= n && information(x, x, total, k) >= sum(x, k) * least;
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      unfoldInformation(x, x, total, k + 1); unfoldSum(x, k + 1);
      distribute(least, sum(x, k), at(x, k), sum(x, k + 1));
      lighterTerm(at(x, k), heaviest, total);
    }
    unfoldEntropy(x, n); lnOfQuotient(heaviest, total);
    return scalingKeepsOrder(total, least, entropy(x, n));
  }

  // Products of numbers that are not negative keep their order.
  public normal_behavior
    requires 0 <= a <= b && 0 <= c <= e;
    ensures a * c <= b * e;
  model public static pure boolean productGrows(\bigint a, \bigint b, \bigint c, \bigint e) {
    return true;
  }

  // A node's parent was split, so it weighs at least the threshold times the least letter's probability.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    requires lettersWeighAtLeast(w, d, least) && 0 < u < n;
    ensures 0 <= at(m, splits - 1) && at(m, splits - 1) * least <= at(m, u) * sum(w, d);
  model public static pure boolean noneTooLight(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint splits, \bigint m, \bigint least, \bigint u) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    completeIsTree(up, edge, n, d);
    noneIsNegative(up, edge, n, w, d, m);
    lastSplitSeparates(up, edge, n, w, d, splits, m);
    weightOfChild(up, edge, n, w, d, m, u);
    assert !isLeaf(up, n, at(up, u));
    return productGrows(at(m, splits - 1), at(m, at(up, u)), least, at(w, at(edge, u)));
  }

  // One more node keeps the bound on the sum.
  public normal_behavior
    requires k >= 0 && leaves(up, n, k) * bound <= sum(x, k) * total;
    requires isLeaf(up, n, k) ? bound <= at(x, k) * total : at(x, k) == 0;
    ensures leaves(up, n, k + 1) * bound <= sum(x, k + 1) * total;
  model public static pure boolean oneMoreLeaf(
      \bigint up, \bigint n, \bigint x, \bigint k, \bigint bound, \bigint total) {
    unfoldLeaves(up, n, k + 1); unfoldSum(x, k + 1);
    distribute(total, sum(x, k), at(x, k), sum(x, k + 1));
    return true;
  }

  // No leaf weighs more than the threshold, and all of them together at least their number times that bound.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    requires lettersWeighAtLeast(w, d, least) && onLeaves(up, n, m, x);
    ensures leaves(up, n, n) * (at(m, splits - 1) * least) <= sum(x, n) * sum(w, d) && leaves(up, n, n) > 0;
    ensures (\forall \bigint v; 0 <= v < n; at(x, v) <= at(m, splits - 1));
  model public static pure boolean balancedLeaves(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint splits, \bigint m, \bigint least, \bigint x) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    innerNodesFirst(up, n, splits);
    noneIsNegative(up, edge, n, w, d, m);
    lastSplitSeparates(up, edge, n, w, d, splits, m);
    \bigint bound = at(m, splits - 1) * least, total = sum(w, d);
    unfoldLeaves(up, n, 0); unfoldSum(x, 0);
    maintaining 0 <= k <= n && leaves(up, n, k) * bound <= sum(x, k) * total;
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      if (k >= splits) noneTooLight(up, edge, n, w, d, splits, m, least, k);
      oneMoreLeaf(up, n, x, k, bound, total);
    }
    return true;
  }

  // Weights with a positive sum have a positive upper bound.
  public normal_behavior
    requires isSource(x, n) && (\forall \bigint k; 0 <= k < n; at(x, k) <= heaviest);
    ensures heaviest > 0;
  model public static pure boolean boundIsPositive(\bigint x, \bigint n, \bigint heaviest) {
    return sumBetween(x, n, 0, heaviest);
  }

  // The bound on the threshold, in logarithms.
  public normal_behavior
    requires count > 0 && heaviest > 0 && least > 0 && root > 0 && total > 0
        && count * (heaviest * least) <= root * total;
    ensures ln(count) + ln(least) - ln(total) <= ln(root) - ln(heaviest);
  model public static pure boolean logarithmsKeepBound(
      \bigint count, \bigint heaviest, \bigint least, \bigint root, \bigint total) {
    lnOfFactors(heaviest * least, heaviest, least);
    lnOfFactors(count * (heaviest * least), count, heaviest * least);
    lnOfFactors(root * total, root, total);
    return lnKeepsOrder(count * (heaviest * least), root * total);
  }

  // The leaves use more than half of the codewords.
  public normal_behavior
    requires bits >= 0 && 2 <= d <= power(2, bits) && splits == (power(2, bits) - 1) / (d - 1);
    requires count == 1 + splits * (d - 1);
    ensures count <= power(2, bits) && (bits - 1) * ln(2) <= ln(count);
  model public static pure boolean halfAreUsed(\bigint d, \bigint bits, \bigint splits, \bigint count) {
    splitsFit(d, power(2, bits), splits);
    lnOfPower(2, bits);
    lnOfFactors(2 * count, 2, count);
    return lnKeepsOrder(power(2, bits), 2 * count);
  }

  // The weights of the nodes of a Tunstall tree.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && lettersWeighAtLeast(w, d, least);
    ensures isComplete(up, edge, n, d) && 1 <= splits < n && isSource(w, d) && areReaches(up, edge, n, w, d, \result);
  model public static pure \bigint tunstallWeights(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint splits, \bigint least) {
    tunstallIsComplete(up, edge, n, w, d, splits);
    completeIsTree(up, edge, n, d);
    positiveWeightsAreSource(w, d);
    return reaches(up, edge, n, w, d);
  }

  // Bounds on weights over one denominator are bounds on probabilities.
  public normal_behavior
    requires root > 0 && least > 0 && leaf == root * p && last == root * t && bound == t * least;
    requires leaf <= last && last * least <= leaf * total;
    ensures p * least <= bound && bound <= p * total;
  model public static pure boolean boundsIgnoreDenominator(
      \bigint root, \bigint leaf, \bigint last, \bigint least, \bigint total, \real p, \real t, \real bound) {
    scalingKeepsOrder(root, p, t); scalingKeepsOrder(least, p, t);
    regroup(root, t, least, last, bound); regroup(root, p, total, leaf, p * total);
    return scalingKeepsOrder(root, bound, p * total);
  }

  // A leaf's probability lies between the last split's and p_min times that.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && lettersWeighAtLeast(w, d, least) && splits <= v < n;
    requires bound == reach(up, edge, w, d, splits - 1) * least;
    ensures reach(up, edge, w, d, v) * least <= bound && bound <= reach(up, edge, w, d, v) * sum(w, d);
  model public static pure boolean leafIsNearThreshold(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint splits, \bigint least, \bigint v, \real bound) {
    \bigint m = tunstallWeights(up, edge, n, w, d, splits, least);
    lastSplitSeparates(up, edge, n, w, d, splits, m);
    noneTooLight(up, edge, n, w, d, splits, m, least, v);
    weightOf(up, edge, n, w, d, m, v); weightOf(up, edge, n, w, d, m, splits - 1);
    return boundsIgnoreDenominator(at(m, 0), at(m, v), at(m, splits - 1), least, sum(w, d),
        reach(up, edge, w, d, v), reach(up, edge, w, d, splits - 1), bound);
  }

  // The root is split, so the mean word has a letter or more.
  public normal_behavior
    requires isTunstall(up, edge, n, w, d, splits) && lettersWeighAtLeast(w, d, least);
    ensures isSource(w, d) && meanWordLength(up, edge, n, w, d) >= 1;
  model public static pure boolean wordsHaveLetters(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint splits, \bigint least) {
    \bigint m = tunstallWeights(up, edge, n, w, d, splits, least), y = innerPart(up, n, m);
    tunstallIsComplete(up, edge, n, w, d, splits);
    noneIsNegative(up, edge, n, w, d, m);
    weightsAreWithinTotal(y, n);
    assert at(y, 0) == at(m, 0);
    ParseMeanLength.theorem(up, edge, n, w, d, m, y);
    return scalingKeepsOrder(at(m, 0), 1, meanWordLength(up, edge, n, w, d));
  }

  // A number of nats, as bits, and one bit more.
  public normal_behavior
    ensures (\result - 1) * ln(2) == nats;
  model public static pure \real oneMoreBit(\real nats) {
    lnIsPositive(2);
    return 1 + nats / ln(2);
  }

  // The upper bound of the next lemma, with a name for the rate and no quotient.
  public normal_behavior
    requires mean >= 1 && b >= 0 && b > c && rate * mean == b * bit && (b - c) * bit <= h * mean;
    ensures rate * (b - c) <= h * b;
  model public static pure boolean namedRateIsSqueezed(\real h, \real mean, \real b, \real c, \real bit, \real rate) {
    productKeepsOrder(b, (b - c) * bit, h * mean); sameFactor(b - c, rate * mean, b * bit);
    scalingKeepsOrder(mean, h * b, rate * (b - c));
    return true;
  }

  // If a word carries from b - c to b bits, the rate is from h to h b / (b - c).
  public normal_behavior
    requires mean >= 1 && b >= 0 && (b - 1) * bit - (c - 1) * bit <= h * mean && h * mean <= b * bit;
    ensures b * bit / mean >= h && (b > c ==> b * bit / mean <= h * b / (b - c));
  model public static pure boolean rateIsSqueezed(\real h, \real mean, \real b, \real c, \real bit) {
    \real rate = b * bit / mean;
    divisionKeepsOrder(b * bit, mean, h); divisionKeepsOrder(b * bit, mean, rate);
    if (b > c) {
      namedRateIsSqueezed(h, mean, b, c, bit, rate); divisionKeepsOrder(h * b, b - c, rate);
    }
    return true;
  }
  @*/
}
