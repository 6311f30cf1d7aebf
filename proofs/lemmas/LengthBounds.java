package proofs.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Powers.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The mean length of a list of codeword lengths, against the entropy. */
public final class LengthBounds {
  private LengthBounds() {}

  /*@
  // The slack of Gibbs' inequality for one weight against the share of the total that its length stands for.
  public normal_behavior
    requires radix >= 2 && weight >= 0 && total > 0 && length >= 0;
    ensures \result
        == weight * length * ln(radix) - weight * (ln(total) - ln(weight)) - weight + total * width(radix, length);
    ensures \result >= 0 && (\result == 0 <==> weight == total * width(radix, length));
  model public static pure \real lengthSlack(\real weight, \real total, \bigint radix, \bigint length) {
    lnOfWidth(radix, length);
    \real share = total * width(radix, length);
    lnOfFactors(share, total, width(radix, length));
    return gibbsSlack(weight, share, length * ln(radix) - ln(total) + ln(weight));
  }

  // The slack of symbol i, in terms of the running sums.
  public normal_behavior
    requires radix >= 2 && i >= 0 && total > 0 && at(w, i) >= 0 && at(l, i) >= 0;
    ensures \result == cost(w, l, i + 1) * ln(radix) - cost(w, l, i) * ln(radix)
        - information(w, w, total, i + 1) + information(w, w, total, i) - at(w, i) + total * width(radix, at(l, i));
    ensures \result >= 0 && (\result == 0 <==> at(w, i) == total * width(radix, at(l, i)));
  model public static pure \real lengthSlackAt(\bigint w, \real total, \bigint radix, \bigint l, \bigint i) {
    unfoldCost(w, l, i + 1); informationStep(w, w, total, i + 1);
    distribute(ln(radix), cost(w, l, i), at(w, i) * at(l, i), cost(w, l, i + 1));
    return lengthSlack(at(w, i), total, radix, at(l, i));
  }

  // The slacks add up. Equality makes p = radix^-l at any probe; otherwise the result is where they differ.
  public normal_behavior
    requires radix >= 2 && n >= 0 && total == sum(w, n) && total > 0 && kraft(radix, l, n) <= 1;
    requires (\forall \bigint k; 0 <= k < n; at(w, k) >= 0 && at(l, k) >= 0);
    ensures information(w, w, total, n) <= cost(w, l, n) * ln(radix);
    ensures information(w, w, total, n) == cost(w, l, n) * ln(radix) && 0 <= probe < n
        ==> at(w, probe) == total * width(radix, at(l, probe));
    ensures information(w, w, total, n) < cost(w, l, n) * ln(radix)
        ==> 0 <= \result < n && at(w, \result) != total * width(radix, at(l, \result));
  model public static pure \bigint addLengthSlacks(
      \bigint w, \real total, \bigint radix, \bigint l, \bigint n, \bigint probe) {
    \real slack = 0;
    \bigint differs = -1;
    unfoldSum(w, 0); unfoldCost(w, l, 0); unfoldKraft(radix, l, 0); unfoldInformation(w, w, total, 0);
    maintaining 0 <= i <= n && slack >= 0;
    maintaining slack
        == cost(w, l, i) * ln(radix) - information(w, w, total, i) - sum(w, i) + total * kraft(radix, l, i);
    maintaining slack == 0 ==> sum(w, i) == total * kraft(radix, l, i);
    maintaining slack == 0 && 0 <= probe < i ==> at(w, probe) == total * width(radix, at(l, probe));
    maintaining slack > 0 ==> 0 <= differs < i && at(w, differs) != total * width(radix, at(l, differs));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(w, i + 1); unfoldKraft(radix, l, i + 1);
      distribute(total, kraft(radix, l, i), width(radix, at(l, i)), kraft(radix, l, i + 1));
      \real term = lengthSlackAt(w, total, radix, l, i);
      if (term > 0) differs = i;
      slack = slack + term;
    }
    scalingKeepsOrder(total, 1, kraft(radix, l, n));
    return differs;
  }

  // Dividing by the total and by the unit turns a comparison of sums into one of means.
  public normal_behavior
    requires total > 0 && unit > 0 && total * h == info && total * mean == spent;
    ensures h / unit + extra < mean <==> info < (spent - extra * total) * unit;
    ensures h / unit + extra == mean <==> info == (spent - extra * total) * unit;
  model public static pure boolean compareMeans(
      \real total, \real unit, \real h, \real info, \real mean, \real spent, \real extra) {
    divisionKeepsOrder(h, unit, mean - extra);
    scalingKeepsOrder(total, h, (mean - extra) * unit);
    assert total * ((mean - extra) * unit) == (spent - extra * total) * unit;
    return true;
  }

  // Comparing H + extra with L is comparing two sums over the weights.
  public normal_behavior
    requires radix >= 2 && sum(w, n) > 0;
    ensures ln(radix) > 0;
    ensures entropy(w, n) / ln(radix) + extra < meanLength(w, l, n)
        <==> information(w, w, sum(w, n), n) < (cost(w, l, n) - extra * sum(w, n)) * ln(radix);
    ensures entropy(w, n) / ln(radix) + extra == meanLength(w, l, n)
        <==> information(w, w, sum(w, n), n) == (cost(w, l, n) - extra * sum(w, n)) * ln(radix);
  model public static pure boolean compareWithEntropy(\bigint w, \bigint radix, \bigint l, \bigint n, \bigint extra) {
    lnIsPositive(radix); unfoldEntropy(w, n); unfoldMeanLength(w, l, n);
    \real info = information(w, w, sum(w, n), n);
    compareMeans(sum(w, n), ln(radix), entropy(w, n), info, meanLength(w, l, n), cost(w, l, n), extra);
    return true;
  }

  // Lengths that obey Kraft's inequality have L >= H.
  public normal_behavior
    requires radix >= 2 && isSource(w, n) && kraft(radix, l, n) <= 1;
    requires (\forall \bigint k; 0 <= k < n; at(l, k) >= 0);
    ensures ln(radix) > 0 && entropy(w, n) / ln(radix) <= meanLength(w, l, n);
  model public static pure boolean entropyAtMostLength(\bigint w, \bigint radix, \bigint l, \bigint n) {
    addLengthSlacks(w, sum(w, n), radix, l, n, 0);
    compareWithEntropy(w, radix, l, n, 0);
    return true;
  }

  // They have L = H exactly when every probability is radix^-length.
  public normal_behavior
    requires radix >= 2 && isSource(w, n) && kraft(radix, l, n) <= 1;
    requires (\forall \bigint k; 0 <= k < n; at(l, k) >= 0);
    ensures ln(radix) > 0;
    ensures entropy(w, n) / ln(radix) == meanLength(w, l, n)
        <==> (\forall \bigint k; 0 <= k < n; at(w, k) == sum(w, n) * width(radix, at(l, k)));
  model public static pure boolean entropyEqualsLength(\bigint w, \bigint radix, \bigint l, \bigint n) {
    \bigint differs = addLengthSlacks(w, sum(w, n), radix, l, n, 0);
    compareWithEntropy(w, radix, l, n, 0);
    if (entropy(w, n) / ln(radix) < meanLength(w, l, n)) return true;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(w, k) == sum(w, n) * width(radix, at(l, k)));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) addLengthSlacks(w, sum(w, n), radix, l, n, i);
    return true;
  }

  // weight * radix^digits < total says that digits < -log p, and so it stays after multiplying by the weight.
  public normal_behavior
    requires radix >= 2 && weight > 0 && total > 0 && digits >= 0;
    ensures weight * power(radix, digits) < total
        <==> weight * digits * ln(radix) < weight * (ln(total) - ln(weight));
  model public static pure boolean compareDigits(\bigint weight, \bigint total, \bigint radix, \bigint digits) {
    digitsBelowIdeal(weight, total, radix, digits);
    scalingKeepsOrder(weight, digits * ln(radix), ln(total) - ln(weight));
    return true;
  }

  // The same before that multiplication.
  public normal_behavior
    requires radix >= 2 && weight > 0 && total > 0 && digits >= 0;
    ensures weight * power(radix, digits) < total <==> digits * ln(radix) < ln(total) - ln(weight);
  model public static pure boolean digitsBelowIdeal(\bigint weight, \bigint total, \bigint radix, \bigint digits) {
    lnOfPower(radix, digits);
    \bigint scaled = weight * power(radix, digits);
    lnOfFactors(scaled, weight, power(radix, digits));
    lnKeepsOrder(scaled, total);
    return true;
  }

  // So the least exponent that brings a weight up to the total is the ceiling of -log p.
  public normal_behavior
    requires radix >= 2 && 0 < weight < total && length >= 1 && weight * power(radix, length) >= total;
    requires length == 1 || weight * power(radix, length - 1) < total;
    ensures (length - 1) * ln(radix) < ln(total) - ln(weight) && ln(total) - ln(weight) <= length * ln(radix);
  model public static pure boolean leastExponentIsCeiling(
      \bigint weight, \bigint total, \bigint radix, \bigint length) {
    if (length == 1) lnGrows(weight, total); else digitsBelowIdeal(weight, total, radix, length - 1);
    digitsBelowIdeal(weight, total, radix, length);
    return true;
  }

  // By how much the information of symbol i exceeds its cost, with its length shortened by extra.
  public normal_behavior
    requires radix >= 2 && total > 0 && i >= 0 && at(w, i) > 0 && at(l, i) >= extra;
    ensures \result == information(w, w, total, i + 1) - (cost(w, l, i + 1) - extra * sum(w, i + 1)) * ln(radix)
        - information(w, w, total, i) + (cost(w, l, i) - extra * sum(w, i)) * ln(radix);
    ensures \result > 0 <==> at(w, i) * power(radix, at(l, i) - extra) < total;
  model public static pure \real excessAt(
      \bigint w, \bigint total, \bigint radix, \bigint l, \bigint i, \bigint extra) {
    unfoldSum(w, i + 1); unfoldCost(w, l, i + 1); informationStep(w, w, total, i + 1);
    distribute(ln(radix), cost(w, l, i), at(w, i) * at(l, i), cost(w, l, i + 1));
    distribute(ln(radix) * extra, sum(w, i), at(w, i), sum(w, i + 1));
    compareDigits(at(w, i), total, radix, at(l, i) - extra);
    return at(w, i) * (ln(total) - ln(at(w, i))) - at(w, i) * (at(l, i) - extra) * ln(radix);
  }

  // The excesses add up. The result is a symbol whose excess is positive exactly if their sum is.
  public normal_behavior
    requires radix >= 2 && n >= 1 && total > 0 && (\forall \bigint k; 0 <= k < n; at(w, k) > 0 && at(l, k) >= extra);
    ensures 0 <= \result < n;
    ensures at(w, \result) * power(radix, at(l, \result) - extra) < total
        <==> (cost(w, l, n) - extra * sum(w, n)) * ln(radix) < information(w, w, total, n);
  model public static pure \bigint addExcesses(
      \bigint w, \bigint total, \bigint radix, \bigint l, \bigint n, \bigint extra) {
    unfoldSum(w, 0); unfoldCost(w, l, 0); unfoldInformation(w, w, total, 0);
    \real excess = excessAt(w, total, radix, l, 0, extra);
    \bigint witness = 0;
    maintaining 0 <= witness < i <= n;
    maintaining excess == information(w, w, total, i) - (cost(w, l, i) - extra * sum(w, i)) * ln(radix);
    maintaining excess > 0 <==> at(w, witness) * power(radix, at(l, witness) - extra) < total;
    decreases n - i;
    for (\bigint i = 1; i < n; i = i + 1) {
      \real term = excessAt(w, total, radix, l, i, extra);
      if ((excess + term > 0) != (excess > 0)) witness = i;
      excess = excess + term;
    }
    return witness;
  }

  // If every length is below -log p + extra, then L < H + extra.
  public normal_behavior
    requires radix >= 2 && n >= 1 && (\forall \bigint k; 0 <= k < n; at(w, k) > 0 && at(l, k) >= extra);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) * power(radix, at(l, k) - extra) < sum(w, n));
    ensures ln(radix) > 0 && meanLength(w, l, n) < entropy(w, n) / ln(radix) + extra;
  model public static pure boolean lengthBelow(\bigint w, \bigint radix, \bigint l, \bigint n, \bigint extra) {
    positiveWeightsAreSource(w, n);
    \bigint witness = addExcesses(w, sum(w, n), radix, l, n, extra);
    compareWithEntropy(w, radix, l, n, extra);
    return true;
  }

  // If every length is at least -log p + extra, then L >= H + extra.
  public normal_behavior
    requires radix >= 2 && n >= 1 && (\forall \bigint k; 0 <= k < n; at(w, k) > 0 && at(l, k) >= extra);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) * power(radix, at(l, k) - extra) >= sum(w, n));
    ensures ln(radix) > 0 && meanLength(w, l, n) >= entropy(w, n) / ln(radix) + extra;
  model public static pure boolean lengthAtLeast(\bigint w, \bigint radix, \bigint l, \bigint n, \bigint extra) {
    positiveWeightsAreSource(w, n);
    \bigint witness = addExcesses(w, sum(w, n), radix, l, n, extra);
    compareWithEntropy(w, radix, l, n, extra);
    return true;
  }

  // A length of at least -log p has a width of at most p.
  public normal_behavior
    requires radix >= 2 && length >= 0 && weight * power(radix, length) >= total;
    ensures total * width(radix, length) <= weight;
  model public static pure boolean widthAtMostShare(\bigint weight, \bigint total, \bigint radix, \bigint length) {
    widthIsPositive(radix, length); widthInUnits(radix, 0, length); unfoldWidth(radix, 0);
    scalingKeepsOrder(width(radix, length), weight * power(radix, length), total);
    assert width(radix, length) * (weight * power(radix, length)) == weight;
    return true;
  }

  // Lengths of at least -log p obey Kraft's inequality.
  public normal_behavior
    requires radix >= 2 && n >= 0 && sum(w, n) > 0 && (\forall \bigint k; 0 <= k < n; at(l, k) >= 0);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) * power(radix, at(l, k)) >= sum(w, n));
    ensures kraft(radix, l, n) <= 1;
  model public static pure boolean longLengthsObeyKraft(\bigint w, \bigint radix, \bigint l, \bigint n) {
    \bigint total = sum(w, n);
    unfoldSum(w, 0); unfoldKraft(radix, l, 0);
    maintaining 0 <= i <= n && total * kraft(radix, l, i) <= sum(w, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(w, i + 1); unfoldKraft(radix, l, i + 1);
      widthAtMostShare(at(w, i), total, radix, at(l, i));
    }
    scalingKeepsOrder(total, 1, kraft(radix, l, n));
    return true;
  }

  // The cheaper of two lists of lengths has the smaller mean.
  public normal_behavior
    requires sum(w, n) > 0 && cost(w, cheap, n) <= cost(w, dear, n);
    ensures meanLength(w, cheap, n) <= meanLength(w, dear, n);
  model public static pure boolean cheaperHasSmallerMean(\bigint w, \bigint cheap, \bigint dear, \bigint n) {
    unfoldMeanLength(w, cheap, n); unfoldMeanLength(w, dear, n);
    scalingKeepsOrder(sum(w, n), meanLength(w, dear, n), meanLength(w, cheap, n));
    return true;
  }
  @*/
}
