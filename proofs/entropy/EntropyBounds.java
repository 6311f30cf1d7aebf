package proofs.entropy;

/*@
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Entropy lies between 0 and ln n. */
public final class EntropyBounds {
  private EntropyBounds() {}

  /*@
  // H >= 0, with equality exactly when one outcome is certain.
  public normal_behavior
    requires isSource(w, n);
    ensures entropy(w, n) >= 0;
    ensures entropy(w, n) == 0 <==> (\exists \bigint k; 0 <= k < n; at(w, k) == sum(w, n));
  model public static pure boolean theoremLower(\bigint w, \bigint n) {
    entropyIsNotNegative(w, n);
    \bigint possible = possibleOutcome(w, n);
    return true;
  }

  // H <= ln n, with equality exactly when every outcome has probability 1/n.
  public normal_behavior
    requires isSource(w, n);
    ensures entropy(w, n) <= ln(n);
    ensures entropy(w, n) == ln(n) <==> (\forall \bigint k; 0 <= k < n; at(w, k) * n == sum(w, n));
  model public static pure boolean theoremUpper(\bigint w, \bigint n) {
    \bigint uneven = entropyAtMostHartley(w, n, 0);
    if (entropy(w, n) < ln(n)) return true;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(w, k) * n == sum(w, n));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) entropyAtMostHartley(w, n, i);
    return true;
  }

  // The weights 3, 1 meet neither bound.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    \bigint w = pairOf(3, 1);
    theoremLower(w, 2);
    theoremUpper(w, 2);
    assert 0 < entropy(w, 2) < ln(2);
    return true;
  }
  @*/
}
