package proofs.typical;

/*@
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.typical.lemmas.Typicality.*;
model import static spec.BlockCoders.*;
model import static spec.Blocks.*;
model import static spec.Sums.*;
@*/

/** The typical blocks have probability at least 1 − σ²/(nε²). */
public final class Aep {
  private Aep() {}

  /*@
  // The ratio on the right has no unit.
  public normal_behavior
    requires epsilon > 0 && isTypicalSet(typical, blocks, w, m, n, epsilon);
    ensures n * epsilon * epsilon > 0;
    ensures probabilityOfSet(blocks, typical, power(m, n)) >= 1 - variance(w, m) / (n * epsilon * epsilon);
  model public static pure boolean theorem(
      \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon) {
    typicalBlocksAreLikely(typical, blocks, w, m, n, epsilon);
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
