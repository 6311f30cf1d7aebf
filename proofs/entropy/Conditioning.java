package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.JointTables.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Entropy.*;
model import static spec.Joint.*;
@*/

/** Knowing Y never raises the entropy of X, and leaves it alone exactly under independence. */
public final class Conditioning {
  private Conditioning() {}

  /*@
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny);
    ensures conditionalEntropy(t, total, nx, ny) <= entropy(xs, nx);
    ensures conditionalEntropy(t, total, nx, ny) == entropy(xs, nx) <==> independent(t, total, xs, nx, ys, ny);
  model public static pure boolean theorem(\bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny) {
    marginalsAreSources(t, total, xs, nx, ys, ny);
    conditioningInWeights(t, total, xs, nx, ys, ny);
    unfoldEntropy(xs, nx);
    scalingKeepsOrder(total, conditionalEntropy(t, total, nx, ny), entropy(xs, nx));
    return true;
  }

  // The table with rows (2, 1) and (0, 1).
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    \bigint xs = pairOf(2, 2);
    \bigint ys = pairOf(3, 1);
    \bigint t = twoByTwo(2, 1, 0, 1, xs, ys);
    theorem(t, 4, xs, 2, ys, 2);
    assert conditionalEntropy(t, 4, 2, 2) < entropy(xs, 2);
    return true;
  }
  @*/
}
