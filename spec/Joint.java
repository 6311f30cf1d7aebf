package spec;

/*@
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Two random variables, as a table t of weights: {@code at(at(t, y), x)} is the weight of X = x and
 * Y = y. X takes nx values and Y takes ny, and total is the sum of the whole table.
 */
public final class Joint {
  private Joint() {}

  /*@
  // The weights of X = x in the first ny rows, added up.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint columnSum(\bigint t, \bigint x, \bigint ny);

  public normal_behavior
    ensures ny == 0 ==> columnSum(t, x, ny) == 0;
    ensures ny > 0 ==> columnSum(t, x, ny) == columnSum(t, x, ny - 1) + at(at(t, ny - 1), x);
  model public static pure helper boolean unfoldColumnSum(\bigint t, \bigint x, \bigint ny);

  // No weight is negative, not all are zero, and xs and ys are the weights of X alone and of Y alone.
  public normal_behavior
    ensures \result == (nx >= 1 && ny >= 1 && total > 0 && total == sum(ys, ny)
        && (\forall \bigint y, x; 0 <= y < ny && 0 <= x < nx; at(at(t, y), x) >= 0)
        && (\forall \bigint x; 0 <= x < nx; at(xs, x) == columnSum(t, x, ny))
        && (\forall \bigint y; 0 <= y < ny; at(ys, y) == sum(at(t, y), nx)));
  model public static pure helper boolean isJoint(
      \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny);

  // p(x, y) = p(x) p(y) everywhere.
  public normal_behavior
    ensures \result == (\forall \bigint y, x; 0 <= y < ny && 0 <= x < nx;
        at(at(t, y), x) * total == at(xs, x) * at(ys, y));
  model public static pure helper boolean independent(
      \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny);

  // H(X, Y): the sum of -p(x, y) ln p(x, y), row by row.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real jointEntropy(\bigint t, \real total, \bigint nx, \bigint ny);

  public normal_behavior
    requires total > 0;
    ensures ny == 0 ==> jointEntropy(t, total, nx, ny) == 0;
    ensures ny > 0 ==> jointEntropy(t, total, nx, ny)
        == jointEntropy(t, total, nx, ny - 1) + information(at(t, ny - 1), at(t, ny - 1), total, nx) / total;
  model public static pure helper boolean unfoldJointEntropy(\bigint t, \real total, \bigint nx, \bigint ny);

  // H(X given Y): the sum of p(y) times the entropy of row y.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real conditionalEntropy(\bigint t, \real total, \bigint nx, \bigint ny);

  public normal_behavior
    requires total > 0;
    ensures ny == 0 ==> conditionalEntropy(t, total, nx, ny) == 0;
    ensures ny > 0 ==> conditionalEntropy(t, total, nx, ny)
        == conditionalEntropy(t, total, nx, ny - 1) + sum(at(t, ny - 1), nx) * entropy(at(t, ny - 1), nx) / total;
  model public static pure helper boolean unfoldConditionalEntropy(\bigint t, \real total, \bigint nx, \bigint ny);
  @*/
}
