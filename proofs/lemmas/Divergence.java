package proofs.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.SumUpdates.repeated;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Gibbs' inequality and the bounds on entropy, before division by the total weight. */
public final class Divergence {
  private Divergence() {}

  /*@
  // The slack in one term of Gibbs' inequality, zeros included. It vanishes only when p = q.
  public normal_behavior
    requires p >= 0 && q >= 0 && (p > 0 ==> q > 0 && lnRatio == ln(p) - ln(q));
    ensures \result == p * lnRatio - p + q;
    ensures \result >= 0 && (\result == 0 <==> p == q);
  model public static pure \real gibbsSlack(\real p, \real q, \real lnRatio) {
    if (p == 0) return q;
    gibbsTerm(p, q);
    return p * lnRatio - p + q;
  }

  // The same slack for p out of pTotal against q out of qTotal, with q brought to the scale of p.
  public normal_behavior
    requires p >= 0 && q >= 0 && (p > 0 ==> q > 0) && scale > 0 && ln(pTotal) == ln(scale) + ln(qTotal);
    ensures \result == p * (ln(qTotal) - ln(q)) - p * (ln(pTotal) - ln(p)) - p + scale * q;
    ensures \result >= 0 && (\result == 0 <==> p == scale * q);
  model public static pure \real scaledSlack(\real p, \real pTotal, \real q, \real qTotal, \real scale) {
    if (p > 0) lnOfFactors(scale * q, scale, q);
    return gibbsSlack(p, scale * q, ln(qTotal) - ln(q) - ln(pTotal) + ln(p));
  }

  // The slack of symbol i, in terms of the running sums.
  public normal_behavior
    requires i >= 0 && all > 0 && total > 0 && scale > 0 && ln(all) == ln(scale) + ln(total);
    requires at(p, i) >= 0 && at(q, i) >= 0 && (at(p, i) > 0 ==> at(q, i) > 0);
    ensures \result == information(p, q, total, i + 1) - information(p, q, total, i)
        - information(p, p, all, i + 1) + information(p, p, all, i) - at(p, i) + scale * at(q, i);
    ensures sum(p, i + 1) == sum(p, i) + at(p, i) && scale * sum(q, i + 1) == scale * sum(q, i) + scale * at(q, i);
    ensures \result >= 0 && (\result == 0 <==> at(p, i) == scale * at(q, i));
  model public static pure \real slackAt(\bigint p, \real all, \bigint q, \real total, \real scale, \bigint i) {
    informationStep(p, p, all, i + 1); informationStep(p, q, total, i + 1);
    unfoldSum(p, i + 1); unfoldSum(q, i + 1);
    distribute(scale, sum(q, i), at(q, i), sum(q, i + 1));
    return scaledSlack(at(p, i), all, at(q, i), total, scale);
  }

  // The slacks add up. Equality makes p and q agree at any probe; otherwise the result is where they differ.
  public normal_behavior
    requires n >= 0 && all > 0 && total > 0 && scale > 0 && ln(all) == ln(scale) + ln(total);
    requires scale * sum(q, n) <= sum(p, n);
    requires (\forall \bigint k; 0 <= k < n; at(p, k) >= 0 && at(q, k) >= 0 && (at(p, k) > 0 ==> at(q, k) > 0));
    ensures information(p, p, all, n) <= information(p, q, total, n);
    ensures information(p, p, all, n) == information(p, q, total, n) && 0 <= probe < n
        ==> at(p, probe) == scale * at(q, probe);
    ensures information(p, p, all, n) < information(p, q, total, n)
        ==> 0 <= \result < n && at(p, \result) != scale * at(q, \result);
  model public static pure \bigint addScaledSlacks(
      \bigint p, \real all, \bigint q, \real total, \real scale, \bigint n, \bigint probe) {
    \real slack = 0;
    \bigint differs = -1;
    unfoldSum(p, 0); unfoldSum(q, 0); unfoldInformation(p, p, all, 0); unfoldInformation(p, q, total, 0);
    maintaining 0 <= i <= n && slack >= 0;
    maintaining slack == information(p, q, total, i) - information(p, p, all, i) - sum(p, i) + scale * sum(q, i);
    maintaining slack == 0 ==> sum(p, i) == scale * sum(q, i);
    maintaining slack == 0 && 0 <= probe < i ==> at(p, probe) == scale * at(q, probe);
    maintaining slack > 0 ==> 0 <= differs < i && at(p, differs) != scale * at(q, differs);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      \real term = slackAt(p, all, q, total, scale, i);
      if (term > 0) differs = i;
      slack = slack + term;
    }
    return differs;
  }

  // Being equal after scaling is being in proportion.
  public normal_behavior
    requires qTotal > 0 && scale * qTotal == pTotal;
    ensures p == scale * q <==> p * qTotal == q * pTotal;
  model public static pure boolean inProportion(\real p, \real pTotal, \real q, \real qTotal, \real scale) {
    scalingKeepsOrder(qTotal, p, scale * q);
    return true;
  }

  // The same, with agreement stated as a proportion.
  public normal_behavior
    requires n >= 0 && all == sum(p, n) && all > 0 && total > 0 && sum(q, n) <= total;
    requires (\forall \bigint k; 0 <= k < n; at(p, k) >= 0 && at(q, k) >= 0 && (at(p, k) > 0 ==> at(q, k) > 0));
    ensures information(p, p, all, n) <= information(p, q, total, n);
    ensures information(p, p, all, n) == information(p, q, total, n) && 0 <= probe < n
        ==> at(p, probe) * total == at(q, probe) * all;
    ensures information(p, p, all, n) < information(p, q, total, n)
        ==> 0 <= \result < n && at(p, \result) * total != at(q, \result) * all;
  model public static pure \bigint addSlacks(
      \bigint p, \bigint all, \bigint q, \bigint total, \bigint n, \bigint probe) {
    \real scale = positiveRatio(all, total);
    lnOfFactors(all, scale, total);
    scalingKeepsOrder(scale, total, sum(q, n));
    \bigint differs = addScaledSlacks(p, all, q, total, scale, n, probe);
    inProportion(at(p, probe), all, at(q, probe), total, scale);
    inProportion(at(p, differs), all, at(q, differs), total, scale);
    return differs;
  }

  // Gibbs' inequality, with equality exactly when p and q are in proportion.
  public normal_behavior
    requires isSource(p, n) && total > 0 && sum(q, n) <= total;
    requires (\forall \bigint k; 0 <= k < n; at(q, k) >= 0 && (at(p, k) > 0 ==> at(q, k) > 0));
    ensures information(p, p, sum(p, n), n) <= information(p, q, total, n);
    ensures information(p, p, sum(p, n), n) == information(p, q, total, n)
        <==> (\forall \bigint k; 0 <= k < n; at(p, k) * total == at(q, k) * sum(p, n));
  model public static pure boolean gibbsInWeights(\bigint p, \bigint q, \bigint total, \bigint n) {
    \bigint differs = addSlacks(p, sum(p, n), q, total, n, 0);
    if (information(p, p, sum(p, n), n) < information(p, q, total, n)) return true;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(p, k) * total == at(q, k) * sum(p, n));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) addSlacks(p, sum(p, n), q, total, n, i);
    return true;
  }

  // -p ln(p / total) is not negative, and is zero only for an impossible or a certain outcome.
  public normal_behavior
    requires 0 <= p <= total && total > 0;
    ensures \result == p * (ln(total) - ln(p)) && \result >= 0 && (\result == 0 <==> p == 0 || p == total);
  model public static pure \real entropyTerm(\real p, \real total) {
    if (p == 0) return 0;
    lnKeepsOrder(p, total);
    return p * (ln(total) - ln(p));
  }

  // Entropy is not negative, and is zero exactly when every outcome is impossible or certain.
  public normal_behavior
    requires isSource(w, n);
    ensures entropy(w, n) >= 0;
    ensures entropy(w, n) == 0 <==> (\forall \bigint k; 0 <= k < n; at(w, k) == 0 || at(w, k) == sum(w, n));
  model public static pure boolean entropyIsNotNegative(\bigint w, \bigint n) {
    \bigint total = sum(w, n);
    \bigint uncertain = -1;
    weightsAreWithinTotal(w, n);
    unfoldInformation(w, w, total, 0);
    maintaining 0 <= i <= n && information(w, w, total, i) >= 0;
    maintaining information(w, w, total, i) == 0
        ==> (\forall \bigint k; 0 <= k < i; at(w, k) == 0 || at(w, k) == total);
    maintaining information(w, w, total, i) > 0 ==> 0 <= uncertain < i && 0 < at(w, uncertain) < total;
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      informationStep(w, w, total, i + 1);
      \real term = entropyTerm(at(w, i), total);
      if (term > 0) uncertain = i;
    }
    unfoldEntropy(w, n);
    scalingKeepsOrder(total, 0, entropy(w, n));
    return true;
  }

  // The index of a positive weight. If it holds the whole total, every other weight is zero.
  public normal_behavior
    requires isSource(w, n);
    ensures 0 <= \result < n && at(w, \result) > 0;
    ensures (\forall \bigint k; 0 <= k < n && k != \result; at(w, k) + at(w, \result) <= sum(w, n));
  model public static pure \bigint possibleOutcome(\bigint w, \bigint n) {
    \bigint found = -1;
    unfoldSum(w, 0);
    maintaining 0 <= i <= n && -1 <= found < i;
    maintaining found < 0 ==> sum(w, i) == 0 && (\forall \bigint k; 0 <= k < i; at(w, k) == 0);
    maintaining found >= 0 ==> 0 < at(w, found) <= sum(w, i);
    maintaining found >= 0 ==> (\forall \bigint k; 0 <= k < i && k != found; at(w, k) + at(w, found) <= sum(w, i));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(w, i + 1);
      if (found < 0 && at(w, i) > 0) found = i;
    }
    return found;
  }

  // Entropy is at most ln n, by Gibbs' inequality against the uniform law.
  public normal_behavior
    requires isSource(w, n);
    ensures entropy(w, n) <= ln(n);
    ensures entropy(w, n) == ln(n) && 0 <= probe < n ==> at(w, probe) * n == sum(w, n);
    ensures entropy(w, n) < ln(n) ==> 0 <= \result < n && at(w, \result) * n != sum(w, n);
  model public static pure \bigint entropyAtMostHartley(\bigint w, \bigint n, \bigint probe) {
    \bigint ones = repeated(1, n);
    sumOfRepeated(ones, 1, n);
    evenInformation(w, ones, n, n);
    unfoldEntropy(w, n);
    scalingKeepsOrder(sum(w, n), entropy(w, n), ln(n));
    return addSlacks(w, sum(w, n), ones, n, n, probe);
  }

  // The chain rule for one row: its information is that of the row as a whole plus its own entropy.
  public normal_behavior
    requires n >= 1 && total > 0 && (\forall \bigint k; 0 <= k < n; at(row, k) >= 0);
    ensures sum(row, n) >= 0 && \result >= 0 && \result == sum(row, n) * entropy(row, n);
    ensures information(row, row, total, n) == \result + sum(row, n) * (ln(total) - ln(sum(row, n)));
  model public static pure \real splitRow(\bigint row, \real total, \bigint n) {
    weightsAreWithinTotal(row, n);
    if (sum(row, n) == 0) {
      informationOfZeros(row, row, total, n);
      return 0;
    }
    unfoldEntropy(row, n); entropyIsNotNegative(row, n);
    informationOfOtherTotal(row, row, total, sum(row, n), n);
    return sum(row, n) * entropy(row, n);
  }
  @*/
}
