package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.EntropyFormulas.*;
model import static proofs.entropy.lemmas.Permutations.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static spec.Entropy.*;
model import static spec.Geometric.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Transforms.*;
@*/

/** Entropy depends on the probabilities alone, and on the unit only through a constant. */
public final class Relabelling {
  private Relabelling() {}

  /*@
  // Symbol k gets the name name[k], one of size names.
  public normal_behavior
    requires isSource(w, n) && isRenaming(renamed, size, name, w, n);
    ensures entropy(renamed, size) == entropy(w, n);
  model public static pure boolean theorem(\bigint w, \bigint n, \bigint name, \bigint renamed, \bigint size) {
    assert at(name, 0) < size;
    \bigint moved = movedWeights(w, n, name, renamed, size, sum(w, n));
    sameInformation(moved, moved, renamed, renamed, sum(w, n), size);
    unfoldEntropy(w, n); unfoldEntropy(renamed, size);
    scalingKeepsOrder(sum(w, n), entropy(renamed, size), entropy(w, n));
    return true;
  }

  // Taking every logarithm in another base divides the entropy in nats by the logarithm of that base.
  public normal_behavior
    requires isSource(w, n) && base > 1;
    ensures ln(base) > 0 && entropyInBase(base, w, sum(w, n), n) == entropy(w, n) / ln(base);
  model public static pure boolean theoremFromNats(\bigint w, \bigint n, \real base) {
    \real total = sum(w, n);
    \real both = total * ln(base);
    lnIsPositive(base); entropyConverts(base, w, total, both, n); unfoldEntropy(w, n);
    unitIsLeft(total, ln(base), both, entropyInBase(base, w, total, n), entropy(w, n));
    return true;
  }

  // The entropy in base b is that in base a over the logarithm of b in base a.
  public normal_behavior
    requires isSource(w, n) && a > 1 && b > 1;
    ensures logInBase(a, b) > 0;
    ensures entropyInBase(b, w, sum(w, n), n) == entropyInBase(a, w, sum(w, n), n) / logInBase(a, b);
  model public static pure boolean theoremOfBase(\bigint w, \bigint n, \real a, \real b) {
    theoremFromNats(w, n, a); theoremFromNats(w, n, b); unfoldLogInBase(a, b);
    unitsDifferByRatio(entropy(w, n), ln(a), entropyInBase(a, w, sum(w, n), n),
        ln(b), entropyInBase(b, w, sum(w, n), n), logInBase(a, b));
    return true;
  }

  // Two outcomes, of probability p and 1 - p.
  public normal_behavior
    requires isSource(w, 2) && p == (\real) at(w, 0) / sum(w, 2);
    ensures entropy(w, 2) == -p * ln(p) - (1 - p) * ln(1 - p);
  model public static pure boolean theoremBernoulli(\bigint w, \real p) {
    \real total = sum(w, 2);
    unfoldSum(w, 0); unfoldSum(w, 1); unfoldSum(w, 2); unfoldEntropy(w, 2);
    unfoldInformation(w, w, total, 0); unfoldInformation(w, w, total, 1); unfoldInformation(w, w, total, 2);
    twoSharesGiveFormula(at(w, 0), at(w, 1), total, p, entropy(w, 2));
    return true;
  }

  // n equal weights.
  public normal_behavior
    requires n >= 1 && weight > 0 && (\forall \bigint k; 0 <= k < n; at(w, k) == weight);
    ensures entropy(w, n) == ln(n);
  model public static pure boolean theoremUniform(\bigint w, \bigint n, \bigint weight) {
    sumOfRepeated(w, weight, n);
    EntropyBounds.theoremUpper(w, n);
    return true;
  }

  // The first n terms of the geometric law's entropy, against the closed form h.
  public normal_behavior
    requires mean > 1 && n >= 1 && h == mean * ln(mean) - (mean - 1) * ln(mean - 1);
    ensures 0 < h - geometricEntropyUpTo(mean, n) <= 5 * (mean * mean / n);
  model public static pure boolean theoremGeometric(\real mean, \real h, \bigint n) {
    unfoldGeometricBound(mean); GeometricMaximum.theoremAttained(mean, n);
    return true;
  }

  // The weights 3, 1 swapped, and in bits and in ternary digits.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfRenaming() {
    \bigint w = pairOf(3, 1);
    theorem(w, 2, pairOf(1, 0), pairOf(1, 3), 2);
    theoremOfBase(w, 2, 2, 3);
    return true;
  }

  // A fair coin has one bit.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfOneBit() {
    \bigint w = pairOf(1, 1);
    theoremUniform(w, 2, 1);
    theoremFromNats(w, 2, 2);
    assert entropyInBase(2, w, 2, 2) == 1;
    return true;
  }

  // The weights 3, 1, and ten terms of the geometric law with mean 2.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfClosedForms() {
    theoremBernoulli(pairOf(3, 1), (\real) 3 / 4);
    theoremGeometric(2, 2 * ln(2) - ln(1), 10);
    return true;
  }
  @*/
}
