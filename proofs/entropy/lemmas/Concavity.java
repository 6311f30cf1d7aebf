package proofs.entropy.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Moments.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Transforms.*;
@*/

/** The logarithm lies below its tangents, and so mixing sources adds entropy. */
public final class Concavity {
  private Concavity() {}

  /*@
  // A positive variable has a positive weighted sum.
  public normal_behavior
    requires isSource(w, n) && isPositiveVariable(w, x, scale, n);
    ensures weightedValues(w, x, scale, n) > 0;
  model public static pure boolean weightedValuesArePositive(\bigint w, \bigint x, \real scale, \bigint n) {
    unfoldSum(w, 0); unfoldWeightedValues(w, x, scale, 0);
    maintaining 0 <= i <= n && weightedValues(w, x, scale, i) >= 0;
    maintaining sum(w, i) > 0 ==> weightedValues(w, x, scale, i) > 0;
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(w, i + 1); unfoldWeightedValues(w, x, scale, i + 1);
      if (at(w, i) > 0) { valueIsPositive(x, scale, i); scalingKeepsOrder(at(w, i), 0, valueAt(x, scale, i)); }
    }
    return true;
  }

  // A value has the sign of its numerator.
  public normal_behavior
    requires scale > 0 && at(x, k) > 0;
    ensures valueAt(x, scale, k) > 0;
  model public static pure boolean valueIsPositive(\bigint x, \real scale, \bigint k) {
    unfoldValueAt(x, scale, k);
    return true;
  }

  // The tangent at the mean lies above the logarithm. Both sides are multiplied by the mean and by a weight.
  public normal_behavior
    requires mean > 0 && weight >= 0 && (weight > 0 ==> value > 0) && intercept == mean * (ln(mean) - 1);
    ensures mean * (weight * ln(value)) <= intercept * weight + weight * value;
  model public static pure boolean logIsBelowTangent(\real weight, \real value, \real mean, \real intercept) {
    if (weight > 0) {
      gibbsTerm(mean, value);
      scalingKeepsOrder(weight, intercept + value, mean * ln(value));
    }
    return true;
  }

  // The same for outcome i, in terms of the running sums.
  public normal_behavior
    requires mean > 0 && intercept == mean * (ln(mean) - 1) && scale > 0;
    requires i >= 0 && at(w, i) >= 0 && (at(w, i) > 0 ==> at(x, i) > 0);
    ensures mean * information(w, x, scale, i) + intercept * sum(w, i) + weightedValues(w, x, scale, i)
        <= mean * information(w, x, scale, i + 1) + intercept * sum(w, i + 1) + weightedValues(w, x, scale, i + 1);
  model public static pure boolean gapToTangentGrows(
      \bigint w, \bigint x, \real scale, \real mean, \real intercept, \bigint i) {
    unfoldSum(w, i + 1); unfoldWeightedValues(w, x, scale, i + 1); unfoldInformation(w, x, scale, i + 1);
    unfoldValueAt(x, scale, i);
    \real value = valueAt(x, scale, i);
    if (at(w, i) > 0) valueIsPositive(x, scale, i);
    logIsBelowTangent(at(w, i), value, mean, intercept);
    distribute(mean, information(w, x, scale, i + 1), at(w, i) * ln(value), information(w, x, scale, i));
    distribute(intercept, sum(w, i), at(w, i), sum(w, i + 1));
    return true;
  }

  // The same, added over the outcomes.
  public normal_behavior
    requires isSource(w, n) && isPositiveVariable(w, x, scale, n) && mean > 0 && intercept == mean * (ln(mean) - 1);
    ensures 0 <= mean * information(w, x, scale, n) + intercept * sum(w, n) + weightedValues(w, x, scale, n);
  model public static pure boolean logsAreBelowTangent(
      \bigint w, \bigint x, \real scale, \bigint n, \real mean, \real intercept) {
    unfoldSum(w, 0); unfoldWeightedValues(w, x, scale, 0); unfoldInformation(w, x, scale, 0);
    maintaining 0 <= i <= n;
    maintaining 0 <= mean * information(w, x, scale, i) + intercept * sum(w, i) + weightedValues(w, x, scale, i);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) gapToTangentGrows(w, x, scale, mean, intercept, i);
    return true;
  }

  // The mean of the tangent is its height at the mean.
  public normal_behavior
    requires total > 0 && mean > 0 && total * mean == values && total * cross == info;
    requires intercept == mean * (height - 1) && 0 <= mean * info + intercept * total + values;
    ensures -cross <= height;
  model public static pure boolean tangentAveragesToHeight(
      \real total, \real mean, \real values, \real cross, \real info, \real intercept, \real height) {
    sameFactor(total, intercept, mean * (height - 1));
    scalingKeepsOrder(mean, info + total * height, 0);
    scalingKeepsOrder(total, cross + height, 0);
    return true;
  }

  // The weights r are alpha times p plus beta times q.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < n; at(r, k) == alpha * at(p, k) + beta * at(q, k) : at(r, k));
  model public static pure helper boolean isCombination(
      \bigint r, \real alpha, \bigint p, \real beta, \bigint q, \bigint n) {
    ghost boolean holds = (\forall \bigint k; 0 <= k < n; at(r, k) == alpha * at(p, k) + beta * at(q, k) : at(r, k));
    return holds;
  }

  // No weight is negative.
  public normal_behavior
    ensures \result == (n >= 1 && (\forall \bigint k; 0 <= k < n; at(w, k) >= 0));
  model public static pure helper boolean isRow(\bigint w, \bigint n) {
    ghost boolean holds = n >= 1 && (\forall \bigint k; 0 <= k < n; at(w, k) >= 0);
    return holds;
  }

  // A combination of two numbers, times a factor.
  public normal_behavior
    requires r == alpha * p + beta * q;
    ensures r * factor == alpha * (p * factor) + beta * (q * factor);
  model public static pure boolean factorEntersCombination(
      \real r, \real alpha, \real p, \real beta, \real q, \real factor) {
    sameFactor(factor, r, alpha * p + beta * q);
    return true;
  }

  // Symbol i adds the same combination to the information.
  public normal_behavior
    requires i >= 0 && total > 0 && at(r, i) == alpha * at(p, i) + beta * at(q, i);
    requires information(r, r, total, i) == alpha * information(p, r, total, i) + beta * information(q, r, total, i);
    ensures information(r, r, total, i + 1)
        == alpha * information(p, r, total, i + 1) + beta * information(q, r, total, i + 1);
  model public static pure boolean informationStaysLinear(
      \bigint r, \real alpha, \bigint p, \real beta, \bigint q, \real total, \bigint i) {
    \real logarithm = ln(at(r, i) / total);
    unfoldInformation(r, r, total, i + 1); unfoldInformation(p, r, total, i + 1); unfoldInformation(q, r, total, i + 1);
    factorEntersCombination(at(r, i), alpha, at(p, i), beta, at(q, i), logarithm);
    distribute(alpha, information(p, r, total, i + 1), at(p, i) * logarithm, information(p, r, total, i));
    distribute(beta, information(q, r, total, i + 1), at(q, i) * logarithm, information(q, r, total, i));
    return true;
  }

  // Against a fixed model, information is linear in the weights.
  public normal_behavior
    requires n >= 0 && total > 0 && isCombination(r, alpha, p, beta, q, n);
    ensures information(r, r, total, n) == alpha * information(p, r, total, n) + beta * information(q, r, total, n);
  model public static pure boolean informationIsLinear(
      \bigint r, \real alpha, \bigint p, \real beta, \bigint q, \real total, \bigint n) {
    unfoldInformation(r, r, total, 0); unfoldInformation(p, r, total, 0); unfoldInformation(q, r, total, 0);
    maintaining 0 <= i <= n;
    maintaining information(r, r, total, i) == alpha * information(p, r, total, i) + beta * information(q, r, total, i);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) informationStaysLinear(r, alpha, p, beta, q, total, i);
    return true;
  }

  // What can occur in a part can occur in the combination.
  public normal_behavior
    requires alpha > 0 && beta >= 0 && q >= 0 && r == alpha * p + beta * q;
    ensures p > 0 ==> r > 0;
  model public static pure boolean combinationIsPositive(\real r, \real alpha, \real p, \real beta, \real q) {
    return true;
  }

  // So the combination is a model for that part.
  public normal_behavior
    requires alpha > 0 && beta >= 0 && isRow(q, n) && isCombination(r, alpha, p, beta, q, n);
    ensures (\forall \bigint k; 0 <= k < n; at(p, k) > 0 ==> at(r, k) > 0);
  model public static pure boolean combinationCoversPart(
      \bigint r, \real alpha, \bigint p, \real beta, \bigint q, \bigint n) {
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(p, k) > 0 ==> at(r, k) > 0);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) combinationIsPositive(at(r, i), alpha, at(p, i), beta, at(q, i));
    return true;
  }

  // Gibbs' inequality, times the total weight of p, which may be zero.
  public normal_behavior
    requires isRow(p, n) && isSource(r, n) && (\forall \bigint k; 0 <= k < n; at(p, k) > 0 ==> at(r, k) > 0);
    ensures sum(p, n) * entropy(p, n) <= information(p, r, sum(r, n), n);
  model public static pure boolean rowIsWithinModel(\bigint p, \bigint r, \bigint n) {
    weightsAreWithinTotal(p, n);
    if (sum(p, n) == 0) return informationOfZeros(p, r, sum(r, n), n);
    unfoldEntropy(p, n); addSlacks(p, sum(p, n), r, sum(r, n), n, 0);
    return true;
  }

  // The same for a part of a combination, times its factor.
  public normal_behavior
    requires alpha >= 0 && beta >= 0 && isRow(p, n) && isRow(q, n) && isSource(r, n);
    requires isCombination(r, alpha, p, beta, q, n) && own == sum(p, n) * entropy(p, n);
    ensures alpha * own <= alpha * information(p, r, sum(r, n), n);
  model public static pure boolean partIsWithinCombination(
      \bigint r, \real alpha, \bigint p, \real own, \real beta, \bigint q, \bigint n) {
    if (alpha == 0) return true;
    combinationCoversPart(r, alpha, p, beta, q, n); rowIsWithinModel(p, r, n);
    scalingKeepsOrder(alpha, information(p, r, sum(r, n), n), own);
    return true;
  }

  // A combination has at least the entropy of its parts, each times its total weight.
  public normal_behavior
    requires alpha >= 0 && beta >= 0 && isRow(p, n) && isRow(q, n) && isSource(r, n);
    requires isCombination(r, alpha, p, beta, q, n);
    requires ofP == sum(p, n) * entropy(p, n) && ofQ == sum(q, n) * entropy(q, n);
    ensures alpha * ofP + beta * ofQ <= sum(r, n) * entropy(r, n);
  model public static pure boolean combiningAddsEntropy(
      \bigint r, \real alpha, \bigint p, \real ofP, \real beta, \bigint q, \real ofQ, \bigint n) {
    informationIsLinear(r, alpha, p, beta, q, sum(r, n), n); unfoldEntropy(r, n);
    partIsWithinCombination(r, alpha, p, ofP, beta, q, n);
    partIsWithinCombination(r, beta, q, ofQ, alpha, p, n);
    return true;
  }

  // The factor that gives a part the share lambda of the total.
  public normal_behavior
    requires lambda >= 0 && total > 0 && part > 0;
    ensures \result >= 0 && \result * part == total * lambda;
  model public static pure \real factorForShare(\real lambda, \real total, \real part) {
    return total * lambda / part;
  }

  // That factor turns a sum over the part into its share of a sum over the whole.
  public normal_behavior
    requires alpha * part == total * lambda && partSum == part * mean;
    ensures alpha * partSum == total * (lambda * mean);
  model public static pure boolean factorGivesShare(
      \real alpha, \real part, \real total, \real lambda, \real mean, \real partSum) {
    sameFactor(alpha, partSum, part * mean); sameFactor(mean, alpha * part, total * lambda);
    return true;
  }

  // Symbol k of a mixture, in weights.
  public normal_behavior
    requires sum(p, n) > 0 && sum(q, n) > 0 && sum(r, n) > 0;
    requires chanceOf(r, n, k) == lambda * chanceOf(p, n, k) + rest * chanceOf(q, n, k);
    requires alpha * sum(p, n) == sum(r, n) * lambda && beta * sum(q, n) == sum(r, n) * rest;
    ensures at(r, k) == alpha * at(p, k) + beta * at(q, k);
  model public static pure boolean mixedWeightIsCombination(
      \bigint r, \real lambda, \real alpha, \bigint p, \real rest, \real beta, \bigint q, \bigint n, \bigint k) {
    unfoldChanceOf(p, n, k); unfoldChanceOf(q, n, k); unfoldChanceOf(r, n, k);
    factorGivesShare(alpha, sum(p, n), sum(r, n), lambda, chanceOf(p, n, k), at(p, k));
    factorGivesShare(beta, sum(q, n), sum(r, n), rest, chanceOf(q, n, k), at(q, k));
    distribute(sum(r, n), lambda * chanceOf(p, n, k), rest * chanceOf(q, n, k), chanceOf(r, n, k));
    return true;
  }

  // A mixture of probabilities is a combination of weights.
  public normal_behavior
    requires sum(p, n) > 0 && sum(q, n) > 0 && isMixture(r, lambda, p, q, n);
    requires alpha * sum(p, n) == sum(r, n) * lambda && beta * sum(q, n) == sum(r, n) * (1 - lambda);
    ensures isCombination(r, alpha, p, beta, q, n);
  model public static pure boolean mixtureIsCombination(
      \bigint r, \real lambda, \real alpha, \bigint p, \real beta, \bigint q, \bigint n) {
    maintaining 0 <= i <= n && isCombination(r, alpha, p, beta, q, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) mixedWeightIsCombination(r, lambda, alpha, p, 1 - lambda, beta, q, n, i);
    return true;
  }

  // The inequality between the sums, divided by the total.
  public normal_behavior
    requires total > 0 && alpha * pTotal == total * lambda && beta * qTotal == total * (1 - lambda);
    requires ofP == pTotal * hp && ofQ == qTotal * hq && alpha * ofP + beta * ofQ <= total * h;
    ensures lambda * hp + (1 - lambda) * hq <= h;
  model public static pure boolean sharesAreWithinMean(\real total, \real h, \real lambda,
      \real alpha, \real pTotal, \real hp, \real ofP, \real beta, \real qTotal, \real hq, \real ofQ) {
    factorGivesShare(alpha, pTotal, total, lambda, hp, ofP); factorGivesShare(beta, qTotal, total, 1 - lambda, hq, ofQ);
    scalingKeepsOrder(total, h, lambda * hp + (1 - lambda) * hq);
    return true;
  }
  @*/
}
