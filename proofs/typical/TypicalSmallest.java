package proofs.typical;

/*@
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.repeated;
model import static proofs.typical.lemmas.Typicality.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Any e^(nR) blocks have probability at most e^(−n(H − R − ε)) plus that of the atypical ones. */
public final class TypicalSmallest {
  private TypicalSmallest() {}

  /*@
  // The sequence chosen marks the blocks with 1. The result is their probability less that of the atypical ones.
  public normal_behavior
    requires isTypicalSet(typical, blocks, w, m, n, epsilon) && size == power(m, n) && total == power(sum(w, m), n);
    requires (\forall \bigint b; 0 <= b < size; 0 <= at(chosen, b) <= 1);
    requires sum(chosen, size) == 0 || ln(sum(chosen, size)) <= n * rate;
    ensures total > 0;
    ensures \result == (\real) (cost(blocks, chosen, size) - (total - cost(blocks, typical, size))) / total;
    ensures \result <= 0 || ln(\result) <= -n * (entropy(w, m) - rate - epsilon);
  model public static pure \real theorem(\bigint chosen, \real rate, \bigint typical, \bigint blocks,
      \bigint w, \bigint m, \bigint n, \real epsilon, \bigint size, \bigint total) {
    powerIsPositive(sum(w, m), n);
    \bigint excess = cost(blocks, chosen, size) - (total - cost(blocks, typical, size));
    if (excess > 0) {
      fewBlocksWeighLittle(chosen, typical, blocks, w, m, n, epsilon, size, total, excess);
      lnOfQuotient(excess, total);
    }
    return (\real) excess / total;
  }

  // The weights 3, 1 in blocks of two, within half a nat, with all four blocks chosen.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    \bigint w = pairOf(3, 1);
    \bigint blocks = blocksOf(w, 2, 2);
    \real epsilon = (\real) 1 / 2;
    \bigint typical = typicalSet(blocks, w, 2, 2, epsilon);
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2);
    \bigint chosen = repeated(1, 4);
    sumOfRepeated(chosen, 1, 4);
    theorem(chosen, ln(4) / 2, typical, blocks, w, 2, 2, epsilon, 4, power(4, 2));
    return true;
  }
  @*/
}
