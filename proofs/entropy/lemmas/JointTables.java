package proofs.entropy.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.SumUpdates.repeated;
model import static spec.Entropy.*;
model import static spec.Joint.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** A table of joint weights, row by row, against its marginals. */
public final class JointTables {
  private JointTables() {}

  /*@
  // The entry-by-entry sum of two rows. Totals and information both add.
  public normal_behavior
    requires n >= 0 && total > 0;
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) == at(a, k) + at(b, k));
    ensures sum(\result, n) == sum(a, n) + sum(b, n);
    ensures information(\result, q, total, n) == information(a, q, total, n) + information(b, q, total, n);
  model public static pure \bigint addRows(\bigint a, \bigint b, \bigint q, \real total, \bigint n) {
    \bigint c = 0;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(c, k) == at(a, k) + at(b, k));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) c = put(c, i, at(a, i) + at(b, i));
    unfoldSum(a, 0); unfoldSum(b, 0); unfoldSum(c, 0);
    unfoldInformation(a, q, total, 0); unfoldInformation(b, q, total, 0); unfoldInformation(c, q, total, 0);
    maintaining 0 <= i <= n && sum(c, i) == sum(a, i) + sum(b, i);
    maintaining information(c, q, total, i) == information(a, q, total, i) + information(b, q, total, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(a, i + 1); unfoldSum(b, i + 1); unfoldSum(c, i + 1);
      unfoldInformation(a, q, total, i + 1); unfoldInformation(b, q, total, i + 1);
      unfoldInformation(c, q, total, i + 1);
      distribute(ln(at(q, i) / total), at(a, i), at(b, i), at(c, i));
    }
    return c;
  }

  // The column sums of one more row.
  public normal_behavior
    requires nx >= 0 && y >= 0 && total > 0 && (\forall \bigint x; 0 <= x < nx; at(seen, x) == columnSum(t, x, y));
    ensures (\forall \bigint x; 0 <= x < nx; at(\result, x) == columnSum(t, x, y + 1));
    ensures sum(\result, nx) == sum(seen, nx) + sum(at(t, y), nx);
    ensures information(\result, q, total, nx) == information(seen, q, total, nx) + information(at(t, y), q, total, nx);
  model public static pure \bigint addRow(\bigint t, \bigint seen, \bigint y, \bigint q, \real total, \bigint nx) {
    \bigint next = addRows(seen, at(t, y), q, total, nx);
    maintaining 0 <= i <= nx && (\forall \bigint x; 0 <= x < i; at(next, x) == columnSum(t, x, y + 1));
    decreases nx - i;
    for (\bigint i = 0; i < nx; i = i + 1) unfoldColumnSum(t, i, y + 1);
    return next;
  }

  // The column sums of no rows.
  public normal_behavior
    requires nx >= 0 && total > 0;
    ensures (\forall \bigint x; 0 <= x < nx; at(\result, x) == columnSum(t, x, 0));
    ensures sum(\result, nx) == 0 && information(\result, q, total, nx) == 0;
  model public static pure \bigint noRows(\bigint t, \bigint q, \real total, \bigint nx) {
    \bigint zeros = repeated(0, nx);
    informationOfZeros(zeros, q, total, nx);
    maintaining 0 <= i <= nx && (\forall \bigint x; 0 <= x < i; columnSum(t, x, 0) == 0);
    decreases nx - i;
    for (\bigint i = 0; i < nx; i = i + 1) unfoldColumnSum(t, i, 0);
    return zeros;
  }

  // No weight exceeds the sum of its column.
  public normal_behavior
    requires 0 <= y < ny && (\forall \bigint k; 0 <= k < ny; at(at(t, k), x) >= 0);
    ensures at(at(t, y), x) <= columnSum(t, x, ny);
  model public static pure boolean weightIsWithinColumn(\bigint t, \bigint x, \bigint y, \bigint ny) {
    unfoldColumnSum(t, x, 0);
    maintaining 0 <= i <= ny && columnSum(t, x, i) >= 0 && (y < i ==> at(at(t, y), x) <= columnSum(t, x, i));
    decreases ny - i;
    for (\bigint i = 0; i < ny; i = i + 1) unfoldColumnSum(t, x, i + 1);
    return true;
  }

  // A row lies between zero and the weights of X.
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny) && 0 <= y < ny;
    ensures (\forall \bigint x; 0 <= x < nx; 0 <= at(at(t, y), x) <= at(xs, x));
  model public static pure boolean rowIsWithinMarginal(
      \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny, \bigint y) {
    maintaining 0 <= i <= nx && (\forall \bigint x; 0 <= x < i; at(at(t, y), x) <= at(xs, x));
    decreases nx - i;
    for (\bigint i = 0; i < nx; i = i + 1) weightIsWithinColumn(t, i, y, ny);
    return true;
  }

  // Both marginals are sources with the table's total.
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny);
    ensures isSource(xs, nx) && isSource(ys, ny) && sum(xs, nx) == total;
  model public static pure boolean marginalsAreSources(
      \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny) {
    rowIsWithinMarginal(t, total, xs, nx, ys, ny, 0);
    \bigint seen = noRows(t, xs, total, nx);
    unfoldSum(ys, 0);
    maintaining 0 <= i <= ny && sum(seen, nx) == sum(ys, i) && (\forall \bigint y; 0 <= y < i; at(ys, y) >= 0);
    maintaining (\forall \bigint x; 0 <= x < nx; at(seen, x) == columnSum(t, x, i));
    decreases ny - i;
    for (\bigint i = 0; i < ny; i = i + 1) {
      unfoldSum(ys, i + 1); weightsAreWithinTotal(at(t, i), nx);
      seen = addRow(t, seen, i, xs, total, nx);
    }
    sameInformation(seen, xs, xs, xs, total, nx);
    return true;
  }

  // What row y adds to the conditional entropy, times the total.
  public normal_behavior
    requires total > 0 && y >= 0;
    ensures total * conditionalEntropy(t, total, nx, y + 1)
        == total * conditionalEntropy(t, total, nx, y) + sum(at(t, y), nx) * entropy(at(t, y), nx);
  model public static pure boolean conditionalStep(\bigint t, \real total, \bigint nx, \bigint y) {
    unfoldConditionalEntropy(t, total, nx, y + 1);
    \real term = sum(at(t, y), nx) * entropy(at(t, y), nx);
    clearDivisor(total, conditionalEntropy(t, total, nx, y), term, conditionalEntropy(t, total, nx, y + 1));
    return true;
  }

  // What row y adds to the joint entropy, times the total.
  public normal_behavior
    requires total > 0 && y >= 0;
    ensures total * jointEntropy(t, total, nx, y + 1)
        == total * jointEntropy(t, total, nx, y) + information(at(t, y), at(t, y), total, nx);
  model public static pure boolean jointStep(\bigint t, \real total, \bigint nx, \bigint y) {
    unfoldJointEntropy(t, total, nx, y + 1);
    \real term = information(at(t, y), at(t, y), total, nx);
    clearDivisor(total, jointEntropy(t, total, nx, y), term, jointEntropy(t, total, nx, y + 1));
    return true;
  }

  // Row y keeps the chain rule, and adds the result, which is not negative, to the conditional entropy.
  public normal_behavior
    requires total > 0 && y >= 0 && nx >= 1 && at(ys, y) == sum(at(t, y), nx);
    requires (\forall \bigint x; 0 <= x < nx; at(at(t, y), x) >= 0);
    ensures \result >= 0;
    ensures total * conditionalEntropy(t, total, nx, y + 1) == total * conditionalEntropy(t, total, nx, y) + \result;
    ensures total * jointEntropy(t, total, nx, y + 1) == total * jointEntropy(t, total, nx, y) + \result
        + information(ys, ys, total, y + 1) - information(ys, ys, total, y);
  model public static pure \real chainStep(\bigint t, \real total, \bigint nx, \bigint ys, \bigint y) {
    \real within = splitRow(at(t, y), total, nx);
    informationStep(ys, ys, total, y + 1); conditionalStep(t, total, nx, y); jointStep(t, total, nx, y);
    return within;
  }

  // The chain rule, times the total.
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny);
    ensures total * conditionalEntropy(t, total, nx, ny) >= 0;
    ensures total * jointEntropy(t, total, nx, ny)
        == information(ys, ys, total, ny) + total * conditionalEntropy(t, total, nx, ny);
  model public static pure boolean chainInWeights(
      \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny) {
    unfoldJointEntropy(t, total, nx, 0); unfoldConditionalEntropy(t, total, nx, 0); unfoldInformation(ys, ys, total, 0);
    maintaining 0 <= i <= ny && total * conditionalEntropy(t, total, nx, i) >= 0;
    maintaining total * jointEntropy(t, total, nx, i)
        == information(ys, ys, total, i) + total * conditionalEntropy(t, total, nx, i);
    decreases ny - i;
    for (\bigint i = 0; i < ny; i = i + 1) chainStep(t, total, nx, ys, i);
    return true;
  }

  // A likelier outcome carries less information.
  public normal_behavior
    requires n >= 0 && total > 0 && (\forall \bigint k; 0 <= k < n; 0 <= at(p, k) <= at(q, k));
    ensures information(p, q, total, n) <= information(p, p, total, n);
  model public static pure boolean likelierInformsLess(\bigint p, \bigint q, \real total, \bigint n) {
    unfoldInformation(p, p, total, 0); unfoldInformation(p, q, total, 0);
    maintaining 0 <= i <= n && information(p, q, total, i) <= information(p, p, total, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      informationStep(p, p, total, i + 1); informationStep(p, q, total, i + 1);
      if (at(p, i) > 0) entropyTerm(at(p, i), at(q, i));
    }
    return true;
  }

  // H(X, Y) >= H(X), times the total: no pair is likelier than its x.
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny);
    ensures information(xs, xs, total, nx) <= total * jointEntropy(t, total, nx, ny);
  model public static pure boolean jointCoversColumns(
      \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny) {
    \bigint seen = noRows(t, xs, total, nx);
    unfoldJointEntropy(t, total, nx, 0);
    maintaining 0 <= i <= ny && information(seen, xs, total, nx) <= total * jointEntropy(t, total, nx, i);
    maintaining (\forall \bigint x; 0 <= x < nx; at(seen, x) == columnSum(t, x, i));
    decreases ny - i;
    for (\bigint i = 0; i < ny; i = i + 1) {
      rowIsWithinMarginal(t, total, xs, nx, ys, ny, i); likelierInformsLess(at(t, i), xs, total, nx);
      jointStep(t, total, nx, i);
      seen = addRow(t, seen, i, xs, total, nx);
    }
    sameInformation(seen, xs, xs, xs, total, nx);
    return true;
  }

  // Gibbs' inequality for one row against the weights of X: the slack is zero exactly when they are in proportion.
  public normal_behavior
    requires n >= 1 && total > 0 && sum(xs, n) == total && weight == sum(row, n);
    requires (\forall \bigint x; 0 <= x < n; 0 <= at(row, x) <= at(xs, x));
    ensures \result == information(row, xs, total, n) - weight * entropy(row, n) && \result >= 0;
    ensures \result == 0 <==> (\forall \bigint x; 0 <= x < n; at(row, x) * total == at(xs, x) * weight);
  model public static pure \real rowSlack(\bigint row, \bigint weight, \bigint xs, \bigint total, \bigint n) {
    weightsAreWithinTotal(row, n);
    if (weight == 0) {
      informationOfZeros(row, xs, total, n);
      return 0;
    }
    unfoldEntropy(row, n); gibbsInWeights(row, xs, total, n);
    return information(row, xs, total, n) - information(row, row, weight, n);
  }

  // The slack of row y, in terms of the running conditional entropy.
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny) && sum(xs, nx) == total && 0 <= y < ny;
    ensures \result >= 0 && \result == information(at(t, y), xs, total, nx)
        - total * conditionalEntropy(t, total, nx, y + 1) + total * conditionalEntropy(t, total, nx, y);
    ensures \result == 0 <==> (\forall \bigint x; 0 <= x < nx; at(at(t, y), x) * total == at(xs, x) * at(ys, y));
  model public static pure \real rowSlackAt(
      \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny, \bigint y) {
    rowIsWithinMarginal(t, total, xs, nx, ys, ny, y);
    conditionalStep(t, total, nx, y);
    return rowSlack(at(t, y), at(ys, y), xs, total, nx);
  }

  // H(X given Y) <= H(X), times the total: the slacks of the rows add up.
  public normal_behavior
    requires isJoint(t, total, xs, nx, ys, ny) && sum(xs, nx) == total;
    ensures total * conditionalEntropy(t, total, nx, ny) <= information(xs, xs, total, nx);
    ensures total * conditionalEntropy(t, total, nx, ny) == information(xs, xs, total, nx)
        <==> independent(t, total, xs, nx, ys, ny);
  model public static pure boolean conditioningInWeights(
      \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny) {
    \bigint seen = noRows(t, xs, total, nx);
    \real slack = 0;
    unfoldConditionalEntropy(t, total, nx, 0);
    maintaining 0 <= i <= ny && slack >= 0;
    maintaining slack == information(seen, xs, total, nx) - total * conditionalEntropy(t, total, nx, i);
    maintaining (\forall \bigint x; 0 <= x < nx; at(seen, x) == columnSum(t, x, i));
    maintaining slack == 0
        <==> (\forall \bigint y, x; 0 <= y < i && 0 <= x < nx; at(at(t, y), x) * total == at(xs, x) * at(ys, y));
    decreases ny - i;
    for (\bigint i = 0; i < ny; i = i + 1) {
      slack = slack + rowSlackAt(t, total, xs, nx, ys, ny, i);
      seen = addRow(t, seen, i, xs, total, nx);
    }
    sameInformation(seen, xs, xs, xs, total, nx);
    return true;
  }

  // For instances: the table with rows (a, b) and (c, d), given its marginals.
  public normal_behavior
    requires a >= 0 && b >= 0 && c >= 0 && d >= 0 && a + b + c + d > 0 && sum(ys, 2) == a + b + c + d;
    requires at(xs, 0) == a + c && at(xs, 1) == b + d && at(ys, 0) == a + b && at(ys, 1) == c + d;
    ensures isJoint(\result, a + b + c + d, xs, 2, ys, 2) && at(at(\result, 0), 0) == a;
  model public static pure \bigint twoByTwo(\bigint a, \bigint b, \bigint c, \bigint d, \bigint xs, \bigint ys) {
    \bigint first = pairOf(a, b);
    \bigint second = pairOf(c, d);
    \bigint t = pairOf(first, second);
    unfoldColumnSum(t, 0, 0); unfoldColumnSum(t, 0, 1); unfoldColumnSum(t, 0, 2);
    unfoldColumnSum(t, 1, 0); unfoldColumnSum(t, 1, 1); unfoldColumnSum(t, 1, 2);
    return t;
  }
  @*/
}
