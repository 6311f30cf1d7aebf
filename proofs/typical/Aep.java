package proofs.typical;

/*@
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.typical.lemmas.BlockVariance.*;
model import static proofs.typical.lemmas.Typicality.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Sums.*;
@*/

/** The typical blocks have probability at least 1 − σ²/(nε²). */
public final class Aep {
  private Aep() {}

  /*@
  // The weight of the typical blocks over that of all blocks. The ratio on the right has no unit.
  public normal_behavior
    requires epsilon > 0 && isTypicalSet(typical, blocks, w, m, n, epsilon);
    ensures power(sum(w, m), n) > 0 && n * epsilon * epsilon > 0;
    ensures (\real) cost(blocks, typical, power(m, n)) / power(sum(w, m), n)
        >= 1 - variance(w, m) / (n * epsilon * epsilon);
  model public static pure boolean theorem(
      \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon) {
    \bigint size = power(m, n);
    \real total = power(sum(w, m), n);
    \real radius = n * epsilon;
    entropyOfBlocks(blocks, w, m, n);
    varianceOfBlocks(blocks, w, m, n);
    unfoldVariance(blocks, size);
    \bigint outside = chebyshev(typical, blocks, total, n, entropy(w, m), epsilon, entropy(blocks, size), radius, size);
    divideChebyshev(cost(blocks, typical, size), total, n, epsilon, radius, variance(blocks, size), variance(w, m));
    return true;
  }

  // The weights 3, 1 in blocks of two, within half a nat.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    \bigint w = pairOf(3, 1);
    \bigint blocks = blocksOf(w, 2, 2);
    \real epsilon = (\real) 1 / 2;
    \bigint typical = typicalSet(blocks, w, 2, 2, epsilon);
    theorem(typical, blocks, w, 2, 2, epsilon);
    return true;
  }
  @*/
}
