package proofs.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Ratios.*;
model import static proofs.lemmas.SumUpdates.*;
model import static spec.Amounts.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Markov.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Sums of multiples of logarithms, and the changes that keep their value. */
public final class LogSumSteps {
  private LogSumSteps() {}

  /*@
  // The multiples of one logarithm add.
  public normal_behavior
    ensures logTerm(i + j, a) == logTerm(i, a) + logTerm(j, a);
  model public static pure boolean coefficientsAdd(\bigint i, \bigint j, \bigint a) {
    unfoldLogTerm(i, a); unfoldLogTerm(j, a); unfoldLogTerm(i + j, a);
    return true;
  }

  // A term is a multiple of a logarithm.
  public normal_behavior
    ensures logTerm(c, a) == multiple(c, ln(a));
  model public static pure boolean termIsMultiple(\bigint c, \bigint a) {
    unfoldLogTerm(c, a); unfoldMultiple(c, ln(a));
    return true;
  }

  // The simplest terms.
  public normal_behavior
    ensures logTerm(0, a) == 0 && logTerm(1, a) == ln(a) && logTerm(c, 1) == 0 && ln(1) == 0;
  model public static pure boolean plainTerms(\bigint c, \bigint a) {
    unfoldLogTerm(0, a); unfoldLogTerm(1, a); unfoldLogTerm(c, 1); lnOfOne(); sameFactor(c, ln(1), 0);
    return true;
  }

  // The term of a product is the sum of its factors' terms.
  public normal_behavior
    requires a > 0 && b > 0;
    ensures a * b > 0 && logTerm(c, a * b) == logTerm(c, a) + logTerm(c, b);
  model public static pure boolean argumentsMultiply(\bigint c, \bigint a, \bigint b) {
    lnOfFactors(a * b, a, b); distribute(c, ln(a), ln(b), ln(a * b));
    unfoldLogTerm(c, a); unfoldLogTerm(c, b); unfoldLogTerm(c, a * b);
    return true;
  }

  // Two sums that differ at most in term j differ by as much as that term does.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n && k != j; at(c, k) == at(d, k))
        && (\forall \bigint k; 0 <= k < n && k != j; at(a, k) == at(b, k));
    ensures logSum(d, b, n) - logSum(c, a, n) == (0
        <= j < n ? logTerm(at(d, j), at(b, j)) - logTerm(at(c, j), at(a, j)) : 0);
  model public static pure boolean oneTermDiffers(\bigint c, \bigint a, \bigint d, \bigint b, \bigint n, \bigint j) {
    unfoldLogSum(c, a, 0); unfoldLogSum(d, b, 0);
    maintaining 0 <= i <= n;
    maintaining logSum(d, b, i) - logSum(c, a, i) == (0
        <= j < i ? logTerm(at(d, j), at(b, j)) - logTerm(at(c, j), at(a, j)) : 0);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) {
      unfoldLogSum(c, a, i + 1); unfoldLogSum(d, b, i + 1);
    }
    return true;
  }

  // Terms with the coefficient 0 or the argument 1 add nothing.
  public normal_behavior
    requires 0 <= from <= to && (\forall \bigint k; from <= k < to; at(c, k) == 0 || at(a, k) == 1);
    ensures logSum(c, a, to) == logSum(c, a, from) && logSum(c, a, 0) == 0;
  model public static pure boolean idleTermsVanish(\bigint c, \bigint a, \bigint from, \bigint to) {
    unfoldLogSum(c, a, 0);
    maintaining from <= i <= to && logSum(c, a, i) == logSum(c, a, from);
    decreases to - i;
    for (\bigint i = from; i != to; i = i + 1) {
      unfoldLogSum(c, a, i + 1); plainTerms(at(c, i), at(a, i));
    }
    return true;
  }

  // Term i goes to the coefficient of its place.
  public normal_behavior
    requires i >= 0 && 0 <= at(places, i) < m && at(a, i) == at(kept, at(places, i));
    requires (\forall \bigint s; 0 <= s < m; at(sums, s) == weightAtState(c, places, s, i))
        && logSum(sums, kept, m) == logSum(c, a, i);
    ensures (\forall \bigint s; 0 <= s < m; at(\result, s) == weightAtState(c, places, s, i + 1))
        && logSum(\result, kept, m) == logSum(c, a, i + 1);
  model public static pure \bigint gatherOneMore(
      \bigint c, \bigint a, \bigint places, \bigint i, \bigint sums, \bigint kept, \bigint m) {
    \bigint place = at(places, i);
    \bigint next = put(sums, place, at(sums, place) + at(c, i));
    weightGoesToItsPlace(c, places, m, i); oneTermDiffers(sums, kept, next, kept, m, place);
    coefficientsAdd(at(sums, place), at(c, i), at(a, i)); unfoldLogSum(c, a, i + 1);
    return next;
  }

  // Adding up the coefficients of equal arguments keeps the sum.
  public normal_behavior
    requires m >= 0 && isMessage(places, n, m) && (\forall \bigint i; 0 <= i < n;
        at(a, i) == at(kept, at(places, i)) : at(a, i));
    requires (\forall \bigint s; 0 <= s < m; at(gathered, s) == weightAtState(c, places, s, n));
    ensures logSum(gathered, kept, m) == logSum(c, a, n);
  model public static pure boolean gatheringKeepsSum(
      \bigint c, \bigint a, \bigint places, \bigint n, \bigint gathered, \bigint kept, \bigint m) {
    \bigint sums = repeated(0, m);
    nothingIsGathered(c, places, m); idleTermsVanish(sums, kept, 0, m); unfoldLogSum(c, a, 0);
    maintaining 0 <= i <= n && logSum(sums, kept, m) == logSum(c, a, i);
    maintaining (\forall \bigint s; 0 <= s < m; at(sums, s) == weightAtState(c, places, s, i));
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) sums = gatherOneMore(c, a, places, i, sums, kept, m);
    oneTermDiffers(sums, kept, gathered, kept, m, -1);
    return true;
  }

  // Terms over two denominators are equal if their coefficients are.
  public normal_behavior
    requires bottom != 0 && other != 0 && ratio(c, bottom) == ratio(d, other);
    ensures ratio(logTerm(c, a), bottom) == ratio(logTerm(d, a), other);
  model public static pure boolean scaledTermsAgree(\bigint c, \bigint d, \bigint a, \bigint bottom, \bigint other) {
    unfoldLogTerm(c, a); unfoldLogTerm(d, a);
    factorJoinsTop(ln(a), c, bottom, logTerm(c, a)); factorJoinsTop(ln(a), d, other, logTerm(d, a));
    sameFactor(ln(a), ratio(c, bottom), ratio(d, other));
    return true;
  }

  // So a run of such terms stays equal to the sum that it copies.
  public normal_behavior
    requires bottom != 0 && other != 0 && from >= 0 && i >= 0 && at(a, from + i) == at(b, i);
    requires ratio(at(c, from + i), bottom) == ratio(at(d, i), other);
    requires ratio(logSum(c, a, from + i), bottom) == ratio(logSum(c, a, from), bottom) + ratio(logSum(d, b, i), other);
    ensures ratio(logSum(c, a, from + i + 1), bottom)
        == ratio(logSum(c, a, from), bottom) + ratio(logSum(d, b, i + 1), other);
  model public static pure boolean copyGrows(
      \bigint c, \bigint a, \bigint bottom, \bigint from, \bigint d, \bigint b, \bigint other, \bigint i) {
    scaledTermsAgree(at(c, from + i), at(d, i), at(b, i), bottom, other);
    unfoldLogSum(c, a, from + i + 1); unfoldLogSum(d, b, i + 1);
    topsAdd(logSum(c, a, from + i), logTerm(at(c, from + i), at(b, i)), logSum(c, a, from + i + 1), bottom);
    topsAdd(logSum(d, b, i), logTerm(at(d, i), at(b, i)), logSum(d, b, i + 1), other);
    return true;
  }

  // A sum of no terms is zero, over any denominator.
  public normal_behavior
    requires bottom != 0;
    ensures logSum(c, a, 0) == 0 && ratio(logSum(c, a, 0), bottom) == 0;
  model public static pure boolean noTermsAreZero(\bigint c, \bigint a, \bigint bottom) {
    unfoldLogSum(c, a, 0); ratioIs(0, bottom, 0);
    return true;
  }

  // A factor may stand in the denominators of both sides.
  public normal_behavior
    requires den != 0 && other != 0 && top != 0 && bottom != 0 && ratio(x, den * top) == ratio(y, other * bottom);
    ensures ratio(x, den) == ratio(y, other) * ratio(top, bottom);
  model public static pure boolean factorChangesSides(
      \real x, \real den, \real y, \real other, \real top, \real bottom) {
    productIsNotZero(den, top); ratiosMultiply(y, other, top, bottom, y * top, other * bottom);
    factorJoinsTop(top, y, other * bottom, y * top); factorJoinsTop(top, x, den * top, x * top);
    ratioExpands(x, den, top, x * top, den * top); sameFactor(top, ratio(x, den * top), ratio(y, other * bottom));
    return true;
  }

  // Dividing a power of a factor out of an argument sets a multiple of the factor's logarithm free.
  public normal_behavior
    requires factor > 0 && rest > 0 && exponent >= 0 && a == power(factor, exponent) * rest;
    ensures logTerm(c, a) + logTerm(freed, factor) == logTerm(c, rest) + logTerm(freed + c * exponent, factor);
  model public static pure boolean powerIsSetFree(
      \bigint c, \bigint a, \bigint rest, \bigint factor, \bigint exponent, \bigint freed) {
    lnOfPower(factor, exponent); argumentsMultiply(c, power(factor, exponent), rest);
    coefficientsAdd(freed, c * exponent, factor); exponentJoinsCoefficient(c, power(factor, exponent), factor,
        exponent);
    return true;
  }

  // The logarithm of a power is a multiple of its base's.
  public normal_behavior
    requires ln(a) == exponent * ln(factor);
    ensures logTerm(c, a) == logTerm(c * exponent, factor);
  model public static pure boolean exponentJoinsCoefficient(\bigint c, \bigint a, \bigint factor, \bigint exponent) {
    unfoldLogTerm(c, a); unfoldLogTerm(c * exponent, factor); sameFactor(c, ln(a), exponent * ln(factor));
    return true;
  }

  // The information of one more symbol, in terms.
  public normal_behavior
    requires total > 0 && i >= 0 && (at(p, i) == 0 || at(q, i) > 0);
    requires information(p, q, total, i) == logTerm(sum(p, i), total) - logSum(p, q, i);
    ensures information(p, q, total, i + 1) == logTerm(sum(p, i + 1), total) - logSum(p, q, i + 1);
  model public static pure boolean surpriseOfOneMore(\bigint p, \bigint q, \bigint total, \bigint i) {
    informationStep(p, q, total, i + 1); unfoldSum(p, i + 1); unfoldLogSum(p, q, i + 1);
    coefficientsAdd(sum(p, i), at(p, i), total); unfoldLogTerm(at(p, i), total); unfoldLogTerm(at(p, i), at(q, i));
    return true;
  }

  // The information of all the symbols is a sum of logarithms.
  public normal_behavior
    requires total > 0 && n >= 0 && (\forall \bigint k; 0 <= k < n; at(p, k) == 0 || at(q, k) > 0);
    ensures information(p, q, total, n) == logTerm(sum(p, n), total) - logSum(p, q, n);
  model public static pure boolean informationInTerms(\bigint p, \bigint q, \bigint total, \bigint n) {
    unfoldInformation(p, q, total, 0); unfoldSum(p, 0); unfoldLogSum(p, q, 0); plainTerms(0, total);
    maintaining 0 <= i <= n && information(p, q, total, i) == logTerm(sum(p, i), total) - logSum(p, q, i);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) surpriseOfOneMore(p, q, total, i);
    return true;
  }

  // So are the cross entropy and the entropy.
  public normal_behavior
    requires n >= 0 && sum(p, n) > 0 && sum(q, n) > 0 && (\forall \bigint k; 0 <= k < n; at(p, k) == 0 || at(q, k) > 0);
    requires (\forall \bigint k; 0 <= k < n; at(c, k) == at(p, k))
        && (\forall \bigint k; 0 <= k < n; at(a, k) == at(q, k));
    requires at(c, n) == -sum(p, n) && at(a, n) == sum(q, n);
    ensures \result && ratio(logSum(c, a, n + 1), -sum(p, n)) == crossEntropy(p, q, sum(q, n), n);
  model public static pure boolean crossEntropyInTerms(\bigint c, \bigint a, \bigint p, \bigint q, \bigint n) {
    informationInTerms(p, q, sum(q, n), n); oneTermDiffers(p, q, c, a, n, -1); unfoldLogSum(c, a, n + 1);
    coefficientsAdd(at(c, n), sum(p, n), sum(q, n)); plainTerms(0, sum(q, n)); unfoldCrossEntropy(p, q, sum(q, n), n);
    ratioIs(logSum(c, a, n + 1), -sum(p, n), crossEntropy(p, q, sum(q, n), n));
    return true;
  }

  public normal_behavior
    requires sum(q, n) > 0;
    ensures crossEntropy(q, q, sum(q, n), n) == entropy(q, n);
  model public static pure boolean crossEntropyWithItself(\bigint q, \bigint n) {
    unfoldCrossEntropy(q, q, sum(q, n), n); unfoldEntropy(q, n);
    scalingKeepsOrder(sum(q, n), crossEntropy(q, q, sum(q, n), n), entropy(q, n));
    return true;
  }
  @*/
}
