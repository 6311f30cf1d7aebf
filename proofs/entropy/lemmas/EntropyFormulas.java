package proofs.entropy.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Transforms.*;
@*/

/** Entropy written in probabilities, and with logarithms in another base. */
public final class EntropyFormulas {
  private EntropyFormulas() {}

  /*@
  // Two weights with the shares p and 1 - p.
  public normal_behavior
    requires total > 0 && a + b == total && p == a / total && total * h == -a * ln(a / total) - b * ln(b / total);
    ensures h == -p * ln(p) - (1 - p) * ln(1 - p);
  model public static pure boolean twoSharesGiveFormula(\real a, \real b, \real total, \real p, \real h) {
    assert p * total == a && b / total == 1 - p;
    distribute(ln(p), 0, a, p * total); distribute(ln(1 - p), 0, b, (1 - p) * total);
    scalingKeepsOrder(total, h, -p * ln(p) - (1 - p) * ln(1 - p));
    return true;
  }

  // A term -p log p, times the total and the logarithm of the base, is a term of the information.
  public normal_behavior
    requires p * total == weight && unit * inBase == inNats && both == total * unit;
    ensures both * (p * inBase) == weight * inNats;
  model public static pure boolean termConverts(
      \real p, \real total, \real weight, \real unit, \real inBase, \real inNats, \real both) {
    equalFactors(weight, inNats, p * total, unit * inBase); sameFactor(p * inBase, both, total * unit);
    return true;
  }

  // The same for symbol i, in terms of the running sums.
  public normal_behavior
    requires i >= 0 && total > 0 && ln(base) > 0 && both == total * ln(base);
    requires both * entropyInBase(base, w, total, i) == information(w, w, total, i);
    ensures both * entropyInBase(base, w, total, i + 1) == information(w, w, total, i + 1);
  model public static pure boolean sumsStayConvertible(\real base, \bigint w, \real total, \real both, \bigint i) {
    \real p = at(w, i) / total;
    divisionKeepsOrder(at(w, i), total, p);
    unfoldEntropyInBase(base, w, total, i + 1); unfoldInformation(w, w, total, i + 1); unfoldLogInBase(base, p);
    termConverts(p, total, at(w, i), ln(base), logInBase(base, p), ln(p), both);
    distribute(both, entropyInBase(base, w, total, i + 1), p * logInBase(base, p), entropyInBase(base, w, total, i));
    return true;
  }

  // The entropy in a base, times the total and the logarithm of the base, is the information.
  public normal_behavior
    requires n >= 0 && total > 0 && ln(base) > 0 && both == total * ln(base);
    ensures both * entropyInBase(base, w, total, n) == information(w, w, total, n);
  model public static pure boolean entropyConverts(\real base, \bigint w, \real total, \real both, \bigint n) {
    unfoldEntropyInBase(base, w, total, 0); unfoldInformation(w, w, total, 0);
    maintaining 0 <= i <= n && both * entropyInBase(base, w, total, i) == information(w, w, total, i);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) sumsStayConvertible(base, w, total, both, i);
    return true;
  }

  // The total cancels, and the unit is left as a divisor.
  public normal_behavior
    requires total > 0 && unit > 0 && both == total * unit && both * inBase == total * inNats;
    ensures inBase == inNats / unit;
  model public static pure boolean unitIsLeft(\real total, \real unit, \real both, \real inBase, \real inNats) {
    regroup(total, unit, inBase, both, unit * inBase);
    scalingKeepsOrder(total, inNats, unit * inBase); divisionKeepsOrder(inNats, unit, inBase);
    return true;
  }

  // From one unit to another, the divisor is their ratio.
  public normal_behavior
    requires unit > 0 && other > 0 && unit * ratio == other && inUnit == h / unit && inOther == h / other;
    ensures ratio > 0 && inOther == inUnit / ratio;
  model public static pure boolean unitsDifferByRatio(
      \real h, \real unit, \real inUnit, \real other, \real inOther, \real ratio) {
    scalingKeepsOrder(unit, 0, ratio); divisionKeepsOrder(h, other, inOther);
    regroup(unit, ratio, inOther, other, ratio * inOther);
    divisionKeepsOrder(h, unit, inOther * ratio); divisionKeepsOrder(inUnit, ratio, inOther);
    return true;
  }
  @*/
}
