package proofs.entropy.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static spec.Amounts.*;
model import static spec.Entropy.*;
model import static spec.Geometric.*;
model import static spec.Logarithm.*;
model import static spec.Moments.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Gibbs' inequality for a law on 1, 2, 3 and so on, with the geometric law as the model. */
public final class GeometricPrices {
  private GeometricPrices() {}

  /*@
  // The values 1 to n.
  public normal_behavior
    requires n >= 0;
    ensures countsFromOne(\result, n);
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
  model public static pure boolean shareLowersLogByDrop(\real left, \real share, \real mean, \real drop) {
    assert 0 < share < left;
    lnOfFactors(left, share, mean); lnOfFactors(left - share, share, mean - 1);
    return true;
  }

  // The price of the value, each, is linear in it.
  public normal_behavior
    requires each == offset + drop * value;
    ensures weight * each == offset * weight + drop * (weight * value);
  model public static pure boolean priceIsLinear(\real weight, \real each, \real offset, \real drop, \real value) {
    sameFactor(weight, each, offset + drop * value);
    return true;
  }

  // So the value i + 1 adds its weight times its price to a linear form in the running sums.
  public normal_behavior
    requires i >= 0 && at(values, i) == i + 1 && each == offset + drop * (i + 1);
    ensures offset * sum(w, i + 1) + drop * weightedValues(w, values, 1, i + 1)
        == offset * sum(w, i) + drop * weightedValues(w, values, 1, i) + at(w, i) * each;
  model public static pure boolean valueAddsItsPrice(
      \bigint w, \bigint values, \real offset, \real drop, \real each, \bigint i) {
    unfoldSum(w, i + 1); unfoldWeightedValues(w, values, 1, i + 1); unfoldValueAt(values, 1, i);
    \real value = valueAt(values, 1, i);
    sameFactor(drop, value, i + 1); priceIsLinear(at(w, i), each, offset, drop, value);
    distribute(offset, sum(w, i), at(w, i), sum(w, i + 1));
    distribute(drop, weightedValues(w, values, 1, i), at(w, i) * value, weightedValues(w, values, 1, i + 1));
    return true;
  }

  // One term of Gibbs' inequality against a share whose price is each.
  public normal_behavior
    requires weight >= 0 && share > 0 && each == ln(total) - ln(share);
    ensures weight * (ln(total) - ln(weight)) <= weight * each + share - weight;
  model public static pure boolean termIsWithinPrice(\real weight, \real total, \real share, \real each) {
    gibbsSlack(weight, share, ln(weight) - ln(share));
    distribute(weight, ln(total) - ln(weight), ln(weight) - ln(share), each);
    return true;
  }

  // The same for the value i + 1, in terms of the running sums.
  public normal_behavior
    requires total > 0 && i >= 0 && at(w, i) >= 0 && share > 0 && each == ln(total) - ln(share);
    ensures information(w, w, total, i + 1) + sum(w, i + 1)
        <= information(w, w, total, i) + sum(w, i) + at(w, i) * each + share;
  model public static pure boolean stepIsWithinPrice(\bigint w, \real total, \real share, \real each, \bigint i) {
    informationStep(w, w, total, i + 1); unfoldSum(w, i + 1); termIsWithinPrice(at(w, i), total, share, each);
    return true;
  }

  // The later values, as one, carry no negative information. So their price covers what they have above the model.
  public normal_behavior
    requires 0 <= later <= total && total > 0 && left > 0 && mean > 1 && each == ln(mean) + ln(total) - ln(left);
    ensures later - left <= later * each;
  model public static pure boolean excessIsWithinPrice(\real later, \real total, \real left, \real mean, \real each) {
    \real share = positiveRatio(left, mean);
    shareLowersLogByDrop(left, share, mean, ln(mean) - ln(mean - 1));
    entropyTerm(later, total); termIsWithinPrice(later, total, share, each);
    return true;
  }

  // Opens priceOfValues, whose products would slow the solver in a loop.
  public normal_behavior
    ensures \result;
  model public static pure helper boolean openPrice(int key) {
    return true;
  }

  // The price of the first n values.
  public normal_behavior
    ensures (\forall int key; openPrice(key); \result == offset * sum(w, n) + drop * weightedValues(w, values, 1, n));
  model public static pure helper \real priceOfValues(\bigint w, \bigint values, \bigint n, \real offset, \real drop) {
    return offset * sum(w, n) + drop * weightedValues(w, values, 1, n);
  }

  // One more value keeps within its price. The result is what the model has left.
  public normal_behavior
    requires mean > 1 && total > 0 && i >= 0 && at(w, i) >= 0 && at(values, i) == i + 1 && left > 0;
    requires drop == ln(mean) - ln(mean - 1) && offset + multiple(i + 1, drop) == ln(mean) + ln(total) - ln(left);
    requires information(w, w, total, i) <= priceOfValues(w, values, i, offset, drop) + total - left - sum(w, i);
    ensures \result > 0 && offset + multiple(i + 2, drop) == ln(mean) + ln(total) - ln(\result);
    ensures information(w, w, total, i + 1) <= priceOfValues(w, values, i + 1, offset,
        drop) + total - \result - sum(w, i + 1);
  model public static pure \real nextValueIsWithinPrice(
      \bigint w, \real total, \bigint values, \bigint i, \real mean, \real offset, \real drop, \real left) {
    \real share = positiveRatio(left, mean);
    \real each = offset + multiple(i + 1, drop);
    openPrice(0); unfoldMultiple(i + 1, drop); unfoldMultiple(i + 2, drop);
    shareLowersLogByDrop(left, share, mean, drop);
    stepIsWithinPrice(w, total, share, each, i); valueAddsItsPrice(w, values, offset, drop, each, i);
    return left - share;
  }

  // No values cost nothing.
  public normal_behavior
    ensures priceOfValues(w, values, 0, offset, drop) == 0 && sum(w, 0) == 0 && multiple(1, drop) == drop;
  model public static pure boolean noValuesAreFree(\bigint w, \bigint values, \real offset, \real drop) {
    openPrice(0); unfoldSum(w, 0); unfoldWeightedValues(w, values, 1, 0); unfoldMultiple(1, drop);
    return true;
  }

  // The first n values keep within their price.
  public normal_behavior
    requires mean > 1 && total > 0 && n >= 0 && offset == ln(mean - 1) && drop == ln(mean) - ln(mean - 1);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) >= 0) && countsFromOne(values, n);
    ensures \result > 0 && sum(w, n) >= 0 && offset + multiple(n + 1, drop) == ln(mean) + ln(total) - ln(\result);
    ensures information(w, w, total, n) <= priceOfValues(w, values, n, offset, drop) + total - \result - sum(w, n);
  model public static pure \real valuesAreWithinPrice(
      \bigint w, \real total, \bigint values, \bigint n, \real mean, \real offset, \real drop) {
    \real left = total;
    noValuesAreFree(w, values, offset, drop); unfoldInformation(w, w, total, 0);
    maintaining 0 <= i <= n && sum(w, i) >= 0 && left > 0;
    maintaining offset + multiple(i + 1, drop) == ln(mean) + ln(total) - ln(left);
    maintaining information(w, w, total, i) <= priceOfValues(w, values, i, offset, drop) + total - left - sum(w, i);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) {
      unfoldSum(w, i + 1);
      left = nextValueIsWithinPrice(w, total, values, i, mean, offset, drop, left);
    }
    return left;
  }

  // The first n values carry at most the price of the whole law, with the later values priced as n + 1.
  public normal_behavior
    requires mean > 1 && total > 0 && n >= 0 && offset == ln(mean - 1) && drop == ln(mean) - ln(mean - 1);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) >= 0) && countsFromOne(values, n);
    requires later == total - sum(w, n) && later >= 0;
    ensures \result == offset + drop * (n + 1);
    ensures information(w, w, total, n)
        <= offset * sum(w, n) + drop * weightedValues(w, values, 1, n) + later * \result;
  model public static pure \real informationIsWithinPrice(
      \bigint w, \real total, \real later, \bigint values, \bigint n, \real mean, \real offset, \real drop) {
    \real left = valuesAreWithinPrice(w, total, values, n, mean, offset, drop);
    \real each = offset + multiple(n + 1, drop);
    openPrice(0); unfoldMultiple(n + 1, drop);
    excessIsWithinPrice(later, total, left, mean, each);
    return each;
  }

  // With at most the mean, that price is at most the bound.
  public normal_behavior
    requires drop > 0 && total == weight + later && each == offset + drop * next && bound == offset + drop * mean;
    requires spent + later * next <= total * mean;
    ensures offset * weight + drop * spent + later * each <= total * bound;
  model public static pure boolean priceIsWithinBound(\real weight, \real spent, \real later, \real next, \real each,
      \real total, \real mean, \real offset, \real drop, \real bound) {
    priceIsLinear(later, each, offset, drop, next); priceIsLinear(total, bound, offset, drop, mean);
    distribute(offset, weight, later, total); scalingKeepsOrder(drop, total * mean, spent + later * next);
    return true;
  }

  // The bound is the price of the mean.
  public normal_behavior
    requires mean > 1 && drop == ln(mean) - ln(mean - 1);
    ensures drop > 0 && geometricBound(mean) == ln(mean - 1) + drop * mean;
  model public static pure boolean boundIsPriceOfMean(\real mean, \real drop) {
    unfoldGeometricBound(mean); lnGrows(mean - 1, mean); distribute(mean, ln(mean - 1), drop, ln(mean));
    return true;
  }

  // The bound, times the total.
  public normal_behavior
    requires mean > 1 && countsFromOne(values, n) && startsLawWithMean(w, total, values, n, mean);
    ensures information(w, w, total, n) <= total * geometricBound(mean);
  model public static pure boolean informationIsWithinBound(
      \bigint w, \real total, \bigint values, \bigint n, \real mean) {
    \real drop = ln(mean) - ln(mean - 1);
    \real later = total - sum(w, n);
    boundIsPriceOfMean(mean, drop);
    \real each = informationIsWithinPrice(w, total, later, values, n, mean, ln(mean - 1), drop);
    priceIsWithinBound(sum(w, n), weightedValues(w, values, 1, n), later, n + 1, each,
        total, mean, ln(mean - 1), drop, geometricBound(mean));
    return true;
  }
  @*/
}
