package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.JointTables.*;
model import static proofs.entropy.lemmas.RowMeans.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Joint.*;
model import static spec.Moments.*;
@*/

/** The mean of the conditional means is the mean. */
public final class TotalExpectation {
  private TotalExpectation() {}

  /*@
  // X takes the value x[k] / scale in column k of the table. Row y holds its weights given Y = y.
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny);
    ensures meanOfRowMeans(t, total, x, scale, nx, ny) == expectation(xs, x, scale, nx);
  model public static pure boolean theorem(
      \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny, \bigint x, \real scale) {
    marginalsAreSources(t, total, xs, nx, ys, ny);
    rowsAndColumnsAgree(t, total, xs, nx, ys, ny, x, scale);
    unfoldExpectation(xs, x, scale, nx);
    scalingKeepsOrder(total, meanOfRowMeans(t, total, x, scale, nx, ny), expectation(xs, x, scale, nx));
    return true;
  }

  // The table with rows (2, 1) and (0, 1), and the values -1/2 and 5/2.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    \bigint xs = pairOf(2, 2);
    \bigint ys = pairOf(3, 1);
    \bigint t = twoByTwo(2, 1, 0, 1, xs, ys);
    theorem(t, 4, xs, 2, ys, 2, pairOf(-1, 5), 2);
    return true;
  }
  @*/
}
