package proofs.typical;

/*@
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Pigeonholes.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.typical.lemmas.Equipartition.*;
model import static proofs.typical.lemmas.Typicality.*;
model import static spec.BlockCoders.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sums.*;
@*/

/** Any e^(nR) blocks have probability at most e^(−n(H − R − ε)) plus that of the atypical ones. */
public final class TypicalSmallest {
  private TypicalSmallest() {}

  /*@
  // The chosen blocks have a probability that exceeds that of the atypical ones by at most that power.
  public normal_behavior
    requires isTypicalSet(typical, blocks, w, m, n, epsilon) && size == power(m, n);
    requires isSetOfBlocks(chosen, size) && atMostExp(sum(chosen, size), n * rate);
    ensures atMostExp(probabilityOfSet(blocks, chosen, size) - (1 - probabilityOfSet(blocks, typical, size)),
        -n * (entropy(w, m) - rate - epsilon));
  model public static pure boolean theorem(\bigint chosen, \real rate,
      \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon, \bigint size) {
    \real delta = 1 - probabilityOfSet(blocks, typical, size);
    typicalSetIsEquipartition(typical, blocks, w, m, n, epsilon, delta);
    fewBlocksAreUnlikely(chosen, n * rate, typical, blocks, size, n, entropy(w, m), epsilon, delta);
    return true;
  }

  // The weights 3, 1 in blocks of two, within half a nat, with the first block chosen.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    \bigint w = pairOf(3, 1);
    \bigint blocks = blocksOf(w, 2, 2);
    \real epsilon = (\real) 1 / 2;
    \bigint typical = typicalSet(blocks, w, 2, 2, epsilon);
    \bigint size = power(2, 2);
    powerIsPositive(2, 2);
    \bigint chosen = takeHole(emptyRow(size), size, 0);
    theorem(chosen, ln(1) / 2, typical, blocks, w, 2, 2, epsilon, size);
    return true;
  }
  @*/
}
