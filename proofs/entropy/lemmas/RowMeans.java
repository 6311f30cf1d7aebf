package proofs.entropy.lemmas;

/*@
model import static proofs.entropy.lemmas.JointTables.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Joint.*;
model import static spec.Moments.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The weighted values of a table, added by rows and by columns. */
public final class RowMeans {
  private RowMeans() {}

  /*@
  // Weights that are all zero give no weighted value.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(w, k) == 0);
    ensures weightedValues(w, x, scale, n) == 0;
  model public static pure boolean zerosHaveNoValue(\bigint w, \bigint x, \real scale, \bigint n) {
    unfoldWeightedValues(w, x, scale, 0);
    maintaining 0 <= i <= n && weightedValues(w, x, scale, i) == 0;
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) { assert at(w, i) == 0; unfoldWeightedValues(w, x, scale, i + 1); }
    return true;
  }

  // Weight k of c is that of a plus that of b, and so is what it adds.
  public normal_behavior
    requires k >= 0 && at(c, k) == at(a, k) + at(b, k);
    requires weightedValues(c, x, scale, k) == weightedValues(a, x, scale, k) + weightedValues(b, x, scale, k);
    ensures weightedValues(c, x, scale, k + 1)
        == weightedValues(a, x, scale, k + 1) + weightedValues(b, x, scale, k + 1);
  model public static pure boolean valuesStayAdditive(
      \bigint a, \bigint b, \bigint c, \bigint x, \real scale, \bigint k) {
    unfoldWeightedValues(a, x, scale, k + 1); unfoldWeightedValues(b, x, scale, k + 1);
    unfoldWeightedValues(c, x, scale, k + 1);
    distribute(valueAt(x, scale, k), at(a, k), at(b, k), at(c, k));
    return true;
  }

  // Adding row y to the column sums adds its weighted values.
  public normal_behavior
    requires nx >= 0 && y >= 0 && (\forall \bigint k; 0 <= k < nx; at(seen, k) == columnSum(t, k, y));
    requires (\forall \bigint k; 0 <= k < nx; at(next, k) == columnSum(t, k, y + 1));
    ensures weightedValues(next, x, scale, nx)
        == weightedValues(seen, x, scale, nx) + weightedValues(at(t, y), x, scale, nx);
  model public static pure boolean rowAddsItsValues(
      \bigint t, \bigint seen, \bigint next, \bigint y, \bigint x, \real scale, \bigint nx) {
    \bigint row = at(t, y);
    unfoldWeightedValues(seen, x, scale, 0); unfoldWeightedValues(row, x, scale, 0);
    unfoldWeightedValues(next, x, scale, 0);
    maintaining 0 <= i <= nx;
    maintaining weightedValues(next, x, scale, i)
        == weightedValues(seen, x, scale, i) + weightedValues(row, x, scale, i);
    decreases nx - i;
    for (\bigint i = 0; i < nx; i = i + 1) {
      unfoldColumnSum(t, i, y + 1); valuesStayAdditive(seen, row, next, x, scale, i);
    }
    return true;
  }

  // The weight of a row times its mean is its weighted values, even if the weight is zero.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(row, k) >= 0);
    ensures sum(row, n) * expectation(row, x, scale, n) == weightedValues(row, x, scale, n);
  model public static pure boolean weightTimesMeanIsValues(\bigint row, \bigint x, \real scale, \bigint n) {
    weightsAreWithinTotal(row, n);
    if (sum(row, n) == 0) zerosHaveNoValue(row, x, scale, n);
    else unfoldExpectation(row, x, scale, n);
    return true;
  }

  // So that is what row y adds to the mean of the rows' means, times the total.
  public normal_behavior
    requires total > 0 && y >= 0 && nx >= 0 && (\forall \bigint k; 0 <= k < nx; at(at(t, y), k) >= 0);
    ensures total * meanOfRowMeans(t, total, x, scale, nx, y + 1)
        == total * meanOfRowMeans(t, total, x, scale, nx, y) + weightedValues(at(t, y), x, scale, nx);
  model public static pure boolean rowMeanAddsItsValues(
      \bigint t, \real total, \bigint x, \real scale, \bigint nx, \bigint y) {
    weightTimesMeanIsValues(at(t, y), x, scale, nx); unfoldMeanOfRowMeans(t, total, x, scale, nx, y + 1);
    clearDivisor(total, meanOfRowMeans(t, total, x, scale, nx, y), weightedValues(at(t, y), x, scale, nx),
        meanOfRowMeans(t, total, x, scale, nx, y + 1));
    return true;
  }

  // Total expectation, times the total.
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny);
    ensures total * meanOfRowMeans(t, total, x, scale, nx, ny) == weightedValues(xs, x, scale, nx);
  model public static pure boolean rowsAndColumnsAgree(
      \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny, \bigint x, \real scale) {
    \bigint seen = noRows(t, xs, total, nx);
    maintaining 0 <= j <= nx && (\forall \bigint k; 0 <= k < j; at(seen, k) == 0);
    decreases nx - j;
    for (\bigint j = 0; j < nx; j = j + 1) unfoldColumnSum(t, j, 0);
    zerosHaveNoValue(seen, x, scale, nx); unfoldMeanOfRowMeans(t, total, x, scale, nx, 0);
    maintaining 0 <= i <= ny && total * meanOfRowMeans(t, total, x, scale, nx, i) == weightedValues(seen, x, scale, nx);
    maintaining (\forall \bigint k; 0 <= k < nx; at(seen, k) == columnSum(t, k, i)) && (i == ny ==> seen == xs);
    decreases ny - i;
    for (\bigint i = 0; i != ny; i = i + 1) {
      \bigint next = i + 1 == ny ? xs : addRow(t, seen, i, xs, total, nx);
      rowAddsItsValues(t, seen, next, i, x, scale, nx); rowMeanAddsItsValues(t, total, x, scale, nx, i);
      seen = next;
    }
    return true;
  }
  @*/
}
