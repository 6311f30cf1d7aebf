package proofs.entropy.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Laws on 1, 2, 3 and so on, against the geometric law of the same mean. */
public final class GeometricLaws {
  private GeometricLaws() {}

  /*@
  // The values 1 to n.
  public normal_behavior
    requires n >= 0;
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) == k + 1);
  model public static pure \bigint oneTo(\bigint n) {
    \bigint values = 0;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(values, k) == k + 1);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) values = put(values, i, i + 1);
    return values;
  }

  // The geometric law gives each value 1/mean of what is left, so each step costs drop = ln(mean/(mean - 1)) more.
  public normal_behavior
    requires mean > 1 && left > 0 && share * mean == left && drop == ln(mean) - ln(mean - 1);
    ensures 0 < share < left && ln(share) == ln(left) - ln(mean) && ln(left - share) == ln(left) - drop;
  model public static pure boolean takeShare(\real left, \real share, \real mean, \real drop) {
    assert 0 < share < left;
    lnOfFactors(left, share, mean); lnOfFactors(left - share, share, mean - 1);
    return true;
  }

  // What the first values cost under the geometric law, in which value k + 1 costs first + k drop.
  public normal_behavior
    requires i >= 0 && at(values, i) == i + 1 && each == first + i * drop;
    ensures (first - drop) * sum(w, i + 1) + drop * cost(w, values, i + 1)
        == (first - drop) * sum(w, i) + drop * cost(w, values, i) + at(w, i) * each;
  model public static pure boolean priceOneMore(
      \bigint w, \bigint values, \real first, \real drop, \real each, \bigint i) {
    unfoldSum(w, i + 1); unfoldCost(w, values, i + 1);
    return priceIsLinear(first, drop, each, i, at(w, i), sum(w, i), sum(w, i + 1),
        cost(w, values, i), cost(w, values, i + 1));
  }

  // The algebra of that step.
  public normal_behavior
    requires each == first + i * drop && sumAfter == sumBefore + weight && costAfter == costBefore + weight * (i + 1);
    ensures (first - drop) * sumAfter + drop * costAfter
        == (first - drop) * sumBefore + drop * costBefore + weight * each;
  model public static pure boolean priceIsLinear(\real first, \real drop, \real each, \real i, \real weight,
      \real sumBefore, \real sumAfter, \real costBefore, \real costAfter) {
    return true;
  }

  // One term of Gibbs' inequality against a share whose information is each.
  public normal_behavior
    requires total > 0 && i >= 0 && at(w, i) >= 0 && share > 0 && each == ln(total) - ln(share);
    ensures information(w, w, total, i + 1) <= information(w, w, total, i) + at(w, i) * each + share - at(w, i);
    ensures at(w, i) == share ==> information(w, w, total, i + 1) == information(w, w, total, i) + at(w, i) * each;
  model public static pure boolean compareWithShare(\bigint w, \real total, \real share, \real each, \bigint i) {
    informationStep(w, w, total, i + 1);
    gibbsSlack(at(w, i), share, ln(at(w, i)) - ln(share));
    distribute(at(w, i), ln(total) - ln(share), ln(share) - ln(at(w, i)), ln(total) - ln(at(w, i)));
    distribute(at(w, i), 0, each, ln(total) - ln(share));
    return true;
  }

  // Gibbs' inequality against the geometric law, over the first n values.
  public normal_behavior
    requires mean > 1 && total > 0 && n >= 0 && first == ln(mean) && drop == ln(mean) - ln(mean - 1);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) >= 0 && at(values, k) == k + 1);
    ensures information(w, w, total, n) <= (first - drop) * sum(w, n) + drop * cost(w, values, n) + total - sum(w, n);
  model public static pure boolean againstGeometric(
      \bigint w, \real total, \bigint values, \bigint n, \real mean, \real first, \real drop) {
    \real left = total;
    \real each = first;
    unfoldSum(w, 0); unfoldCost(w, values, 0); unfoldInformation(w, w, total, 0);
    maintaining 0 <= i <= n && left > 0 && each == first + i * drop && each == first + ln(total) - ln(left);
    maintaining information(w, w, total, i)
        <= (first - drop) * sum(w, i) + drop * cost(w, values, i) + total - left - sum(w, i);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) {
      \real share = positiveRatio(left, mean);
      takeShare(left, share, mean, drop); unfoldSum(w, i + 1);
      compareWithShare(w, total, share, each, i); priceOneMore(w, values, first, drop, each, i);
      left = left - share;
      each = each + drop;
    }
    return true;
  }

  // With at most the total weight and at most the mean, the geometric cost is at most the bound.
  public normal_behavior
    requires mean > 1 && first == ln(mean) && drop == ln(mean) - ln(mean - 1);
    requires weight <= total && spent - weight <= (mean - 1) * total;
    ensures (first - drop) * weight + drop * spent <= total * (mean * ln(mean) - (mean - 1) * ln(mean - 1));
  model public static pure boolean priceIsWithinBound(
      \real weight, \real spent, \real total, \real mean, \real first, \real drop) {
    lnIsPositive(mean); lnGrows(mean - 1, mean);
    scalingKeepsOrder(first, total, weight); scalingKeepsOrder(drop, (mean - 1) * total, spent - weight);
    distribute(mean - 1, ln(mean - 1), drop, first);
    distribute(total, first, drop * (mean - 1), mean * ln(mean) - (mean - 1) * ln(mean - 1));
    return true;
  }

  // The part of the mean that the later values hold, one value further. They have mean i + mean.
  public normal_behavior
    requires i >= 0 && at(values, i) == i + 1 && at(w, i) * mean == total - sum(w, i);
    requires later == (total - sum(w, i)) * (i + mean) && next == i + 1;
    ensures \result == (total - sum(w, next)) * (next + mean);
    ensures cost(w, values, next) + \result == cost(w, values, i) + later;
  model public static pure \real geometricMeanStep(
      \bigint w, \bigint values, \real total, \real mean, \real later, \bigint i, \bigint next) {
    unfoldSum(w, next); unfoldCost(w, values, next);
    equalFactors(total - sum(w, next), next + mean, total - sum(w, i) - at(w, i), i + 1 + mean);
    equalFactors(at(w, i), at(values, i), at(w, i), i + 1);
    return (total - sum(w, next)) * (next + mean);
  }

  // What is left after one more value of the geometric law.
  public normal_behavior
    requires mean > 1 && drop == ln(mean) - ln(mean - 1) && 0 <= i < n && left == total - sum(w, i) && left > 0;
    requires (\forall \bigint k; 0 <= k < n; at(w, k) * mean == total - sum(w, k));
    ensures \result == total - sum(w, i + 1) && \result == left - at(w, i) && \result > 0 && at(w, i) > 0;
    ensures ln(\result) == ln(left) - drop && ln(at(w, i)) == ln(left) - ln(mean);
  model public static pure \real takeNext(
      \bigint w, \real total, \bigint n, \real mean, \real drop, \real left, \bigint i) {
    takeShare(left, at(w, i), mean, drop); unfoldSum(w, i + 1);
    return left - at(w, i);
  }

  // The first n values of the geometric law leave total ((mean - 1)/mean)^n.
  public normal_behavior
    requires mean > 1 && total > 0 && n >= 0 && drop == ln(mean) - ln(mean - 1);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) * mean == total - sum(w, k));
    ensures \result == total - sum(w, n) && \result > 0 && ln(\result) == ln(total) - n * drop;
  model public static pure \real geometricTail(\bigint w, \real total, \bigint n, \real mean, \real drop) {
    \real left = total;
    unfoldSum(w, 0);
    maintaining 0 <= i <= n && left == total - sum(w, i) && left > 0 && ln(left) == ln(total) - i * drop;
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) left = takeNext(w, total, n, mean, drop, left, i);
    return left;
  }

  // They hold all of the mean but what the later values, of mean n + mean, hold.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(w, k) * mean == total - sum(w, k) && at(values, k) == k + 1);
    requires tail == total - sum(w, n);
    ensures cost(w, values, n) == mean * total - tail * (n + mean);
  model public static pure boolean geometricMean(
      \bigint w, \real total, \bigint values, \bigint n, \real mean, \real tail) {
    \real later = mean * total;
    \bigint i = 0;
    unfoldSum(w, 0); unfoldCost(w, values, 0);
    maintaining 0 <= i <= n && cost(w, values, i) + later == mean * total && later == (total - sum(w, i)) * (i + mean);
    decreases n - i;
    while (i < n) {
      \bigint next = i + 1;
      later = geometricMeanStep(w, values, total, mean, later, i, next);
      i = next;
    }
    equalFactors(total - sum(w, i), i + mean, tail, n + mean);
    return true;
  }

  // For the geometric law itself Gibbs' inequality is an equation.
  public normal_behavior
    requires mean > 1 && total > 0 && n >= 0 && first == ln(mean) && drop == ln(mean) - ln(mean - 1);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) * mean == total - sum(w, k) && at(values, k) == k + 1);
    ensures information(w, w, total, n) == (first - drop) * sum(w, n) + drop * cost(w, values, n);
  model public static pure boolean geometricInformation(
      \bigint w, \real total, \bigint values, \bigint n, \real mean, \real first, \real drop) {
    \real left = total;
    \real each = first;
    unfoldSum(w, 0); unfoldCost(w, values, 0); unfoldInformation(w, w, total, 0);
    maintaining 0 <= i <= n && left == total - sum(w, i) && left > 0;
    maintaining each == first + i * drop && each == first + ln(total) - ln(left);
    maintaining information(w, w, total, i) == (first - drop) * sum(w, i) + drop * cost(w, values, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      left = takeNext(w, total, n, mean, drop, left, i);
      compareWithShare(w, total, at(w, i), each, i); priceOneMore(w, values, first, drop, each, i);
      each = each + drop;
    }
    return true;
  }

  // The algebra that turns the geometric cost into the bound less what the tail holds.
  public normal_behavior
    requires drop == first - second && weight == total - tail && spent == mean * total - tail * (n + mean);
    requires info == (first - drop) * weight + drop * spent && bound == mean * first - (mean - 1) * second;
    ensures info == total * bound - tail * (bound + n * drop);
  model public static pure boolean collectGeometric(\real info, \real weight, \real spent, \real total,
      \real tail, \real n, \real mean, \real first, \real second, \real drop, \real bound) {
    distribute(mean, second, drop, first);
    equalFactors(first - drop, weight, second, total - tail);
    equalFactors(drop, spent, drop, mean * total - tail * (n + mean));
    distribute(total - tail, second, mean * drop, bound);
    return true;
  }
  @*/
}
