package proofs.typical;

/*@
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.typical.lemmas.Equipartition.*;
model import static proofs.typical.lemmas.Typicality.*;
model import static spec.BlockCoders.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sums.*;
@*/

/** There are at most 2^(n(H + ε)) typical blocks. */
public final class TypicalSize {
  private TypicalSize() {}

  /*@
  // In any base: H and epsilon are in digits of that base, and the bound is base^(n (H + epsilon)).
  public normal_behavior
    requires base > 1 && isTypicalSet(typical, blocks, w, m, n, epsilon * ln(base));
    ensures ln(base) > 0;
    ensures sum(typical, power(m, n)) > 0
        ==> ln(sum(typical, power(m, n))) / ln(base) <= n * (entropy(w, m) / ln(base) + epsilon);
  model public static pure boolean theorem(
      \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon, \real base) {
    lnIsPositive(base);
    if (sum(typical, power(m, n)) > 0) {
      \real delta = 1 - probabilityOfSet(blocks, typical, power(m, n));
      typicalSetIsEquipartition(typical, blocks, w, m, n, epsilon * ln(base), delta);
      membersAreFew(typical, blocks, power(m, n), n, entropy(w, m), epsilon * ln(base), delta);
      boundHoldsInAnyUnit(ln(sum(typical, power(m, n))), n, entropy(w, m), epsilon, ln(base));
    }
    return true;
  }

  // The weights 3, 1 in blocks of two, within half a bit.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    \bigint w = pairOf(3, 1);
    \bigint blocks = blocksOf(w, 2, 2);
    \real epsilon = (\real) 1 / 2;
    \bigint typical = typicalSet(blocks, w, 2, 2, epsilon * ln(2));
    theorem(typical, blocks, w, 2, 2, epsilon, 2);
    return true;
  }
  @*/
}
