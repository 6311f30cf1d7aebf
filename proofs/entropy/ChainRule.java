package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.JointTables.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Entropy.*;
model import static spec.Joint.*;
@*/

/** H(X, Y) = H(Y) + H(X given Y), so the pair has at least the entropy of each part. */
public final class ChainRule {
  private ChainRule() {}

  /*@
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny);
    ensures jointEntropy(t, total, nx, ny) == entropy(ys, ny) + conditionalEntropy(t, total, nx, ny);
    ensures jointEntropy(t, total, nx, ny) >= entropy(ys, ny);
    ensures jointEntropy(t, total, nx, ny) >= entropy(xs, nx);
  model public static pure boolean theorem(\bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny) {
    marginalsAreSources(t, total, xs, nx, ys, ny);
    chainInWeights(t, total, xs, nx, ys, ny);
    jointCoversColumns(t, total, xs, nx, ys, ny);
    unfoldEntropy(xs, nx); unfoldEntropy(ys, ny);
    \real joint = jointEntropy(t, total, nx, ny);
    \real conditional = conditionalEntropy(t, total, nx, ny);
    scalingKeepsOrder(total, joint, entropy(ys, ny) + conditional);
    scalingKeepsOrder(total, conditional, 0);
    scalingKeepsOrder(total, joint, entropy(xs, nx));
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
    return true;
  }
  @*/
}
