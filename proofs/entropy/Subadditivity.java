package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.JointTables.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Entropy.*;
model import static spec.Joint.*;
@*/

/**
 * A pair has at most the entropy of its parts together, and all of it exactly under independence.
 */
public final class Subadditivity {
  private Subadditivity() {}

  /*@
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny);
    ensures jointEntropy(t, total, nx, ny) <= entropy(xs, nx) + entropy(ys, ny);
    ensures jointEntropy(t, total, nx, ny) == entropy(xs, nx) + entropy(ys, ny)
        <==> independent(t, total, xs, nx, ys, ny);
  model public static pure boolean theorem(\bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny) {
    ChainRule.theorem(t, total, xs, nx, ys, ny);
    Conditioning.theorem(t, total, xs, nx, ys, ny);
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
    assert jointEntropy(t, 4, 2, 2) < entropy(xs, 2) + entropy(ys, 2);
    return true;
  }
  @*/
}
