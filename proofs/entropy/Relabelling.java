package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.GeometricLaws.*;
model import static proofs.entropy.lemmas.Permutations.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.SumUpdates.repeated;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Entropy depends on the probabilities alone, and on the unit only through a constant. */
public final class Relabelling {
  private Relabelling() {}

  /*@
  // Symbol k gets the name name[k], one of size names, no two alike. A name that is not used has weight zero.
  public normal_behavior
    requires isSource(w, n) && (\forall \bigint j, k; 0 <= j < k < n; at(name, j) != at(name, k));
    requires (\forall \bigint k; 0 <= k < n; 0 <= at(name, k) < size && at(renamed, at(name, k)) == at(w, k));
    requires (\forall \bigint j; 0 <= j < size && at(renamed, j) != 0;
        (\exists \bigint k; 0 <= k < n; at(name, k) == j));
    ensures entropy(renamed, size) == entropy(w, n);
  model public static pure boolean theorem(\bigint w, \bigint n, \bigint name, \bigint renamed, \bigint size) {
    assert at(name, 0) < size;
    \bigint moved = moveWeights(w, n, name, renamed, size, sum(w, n));
    sameInformation(moved, moved, renamed, renamed, sum(w, n), size);
    unfoldEntropy(w, n); unfoldEntropy(renamed, size);
    scalingKeepsOrder(sum(w, n), entropy(renamed, size), entropy(w, n));
    return true;
  }

  // The entropy in base b is that in base a over the logarithm of b in base a.
  public normal_behavior
    requires a > 1 && b > 1;
    ensures ln(a) > 0 && ln(b) > 0 && ln(b) / ln(a) > 0;
    ensures entropy(w, n) / ln(b) == entropy(w, n) / ln(a) / (ln(b) / ln(a));
  model public static pure boolean theoremOfBase(\bigint w, \bigint n, \real a, \real b) {
    lnIsPositive(a); lnIsPositive(b);
    cancelUnit(entropy(w, n), ln(a), ln(b));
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
    twoShares(at(w, 0), at(w, 1), total, p, entropy(w, 2));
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

  // The first n probabilities w[k] / total of the geometric law, in which each value takes 1/mean of
  // what is left. The result is what is then left; as it vanishes, their part of the entropy tends to h.
  public normal_behavior
    requires n >= 0 && total > 0 && mean > 1 && h == mean * ln(mean) - (mean - 1) * ln(mean - 1);
    requires drop == ln(mean) - ln(mean - 1);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) * mean == total - sum(w, k));
    ensures \result > 0 && ln(\result) == ln(total) - n * drop;
    ensures information(w, w, total, n) == total * h - \result * (h + n * drop);
  model public static pure \real theoremGeometric(\bigint w, \real total, \bigint n, \real mean, \real h, \real drop) {
    return GeometricMaximum.theoremAttained(w, total, oneTo(n), n, mean, h, drop);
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

  // The weights 3, 1; five equal weights; and the start 2/4, 1/4 of the geometric law with mean 2.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfClosedForms() {
    theoremBernoulli(pairOf(3, 1), (\real) 3 / 4);
    theoremUniform(repeated(1, 5), 5, 1);
    \bigint w = pairOf(2, 1);
    unfoldSum(w, 0); unfoldSum(w, 1);
    theoremGeometric(w, 4, 2, 2, 2 * ln(2) - ln(1), ln(2) - ln(1));
    return true;
  }
  @*/
}
