package proofs.entropy.lemmas;

/*@
model import static proofs.entropy.lemmas.Concavity.*;
model import static proofs.entropy.lemmas.JointTables.*;
model import static proofs.entropy.lemmas.ListedTables.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Entropy.*;
model import static spec.Joint.*;
model import static spec.ManyVariables.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Adding rows of a table together forgets which it was, and so adds conditional entropy. */
public final class MergedRows {
  private MergedRows() {}

  /*@
  // The sum of two rows has at least their entropies, each times its weight.
  public normal_behavior
    requires isRow(a, n) && isRow(b, n) && (\forall \bigint k; 0 <= k < n; at(c, k) == at(a, k) + at(b, k));
    ensures isRow(c, n) && sum(a, n) * entropy(a, n) + sum(b, n) * entropy(b, n) <= sum(c, n) * entropy(c, n);
  model public static pure boolean mergingAddsEntropy(\bigint a, \bigint b, \bigint c, \bigint n) {
    \bigint both = addRows(a, b, c, 1, n);
    sameInformation(both, c, c, c, 1, n); weightsAreWithinTotal(a, n); weightsAreWithinTotal(b, n);
    if (sum(c, n) == 0) {
      assert sum(a, n) == 0 && sum(b, n) == 0;
      return true;
    }
    combiningAddsEntropy(c, 1, a, sum(a, n) * entropy(a, n), 1, b, sum(b, n) * entropy(b, n), n);
    return true;
  }

  // The row merged is the sum of the rows from start up to, but not including, stop.
  public normal_behavior
    ensures \result == (\forall \bigint x; 0 <= x < nx;
        at(merged, x) == columnSum(t, x, stop) - columnSum(t, x, start) : at(merged, x));
  model public static pure helper boolean mergesRows(
      \bigint merged, \bigint t, \bigint nx, \bigint start, \bigint stop) {
    ghost boolean holds = (\forall \bigint x; 0 <= x < nx;
        at(merged, x) == columnSum(t, x, stop) - columnSum(t, x, start) : at(merged, x));
    return holds;
  }

  // That sum.
  public normal_behavior
    requires nx >= 0;
    ensures mergesRows(\result, t, nx, start, stop);
  model public static pure \bigint mergedRow(\bigint t, \bigint nx, \bigint start, \bigint stop) {
    \bigint merged = 0;
    maintaining 0 <= i <= nx && mergesRows(merged, t, i, start, stop);
    decreases nx - i;
    for (\bigint i = 0; i < nx; i = i + 1) merged = put(merged, i, columnSum(t, i, stop) - columnSum(t, i, start));
    return merged;
  }

  // Merging in row y adds at least what that row adds to the conditional entropy.
  public normal_behavior
    requires total > 0 && y >= 0 && isRow(seen, nx) && isRow(at(t, y), nx);
    requires mergesRows(seen, t, nx, start, y) && mergesRows(next, t, nx, start, y + 1);
    ensures isRow(next, nx);
    ensures total * conditionalEntropy(t, total, nx, y + 1) - total * conditionalEntropy(t, total, nx, y)
        <= sum(next, nx) * entropy(next, nx) - sum(seen, nx) * entropy(seen, nx);
  model public static pure boolean rowIsWithinItsMerging(
      \bigint t, \real total, \bigint nx, \bigint start, \bigint y, \bigint seen, \bigint next) {
    \bigint row = at(t, y);
    maintaining 0 <= i <= nx && (\forall \bigint x; 0 <= x < i; at(next, x) == at(seen, x) + at(row, x));
    decreases nx - i;
    for (\bigint i = 0; i < nx; i = i + 1) unfoldColumnSum(t, i, y + 1);
    mergingAddsEntropy(seen, row, next, nx); conditionalStep(t, total, nx, y);
    return true;
  }

  // A run of rows adds at most what their sum would.
  public normal_behavior
    requires total > 0 && nx >= 1 && 0 <= start < stop <= rows && holdsWeights(t, nx, rows);
    requires mergesRows(merged, t, nx, start, stop);
    ensures total * conditionalEntropy(t, total, nx, stop) - total * conditionalEntropy(t, total, nx, start)
        <= sum(merged, nx) * entropy(merged, nx);
  model public static pure boolean runIsWithinItsSum(
      \bigint t, \real total, \bigint nx, \bigint rows, \bigint start, \bigint stop, \bigint merged) {
    \bigint seen = mergedRow(t, nx, start, start);
    informationOfZeros(seen, seen, total, nx);
    maintaining start <= i <= stop && isRow(seen, nx) && mergesRows(seen, t, nx, start, i);
    maintaining i == stop ==> seen == merged;
    maintaining total * conditionalEntropy(t, total, nx, i) - total * conditionalEntropy(t, total, nx, start)
        <= sum(seen, nx) * entropy(seen, nx);
    decreases stop - i;
    for (\bigint i = start; i != stop; i = i + 1) {
      \bigint next = i + 1 == stop ? merged : mergedRow(t, nx, start, i + 1);
      rowIsWithinItsMerging(t, total, nx, start, i, seen, next);
      seen = next;
    }
    return true;
  }

  // Row y of the coarse table is the sum of a run of the fine one.
  public normal_behavior
    requires sumsOutZ(coarse, fine, nx, ny, nz) && rows == ny * nz && 0 <= y < ny && start == y * nz;
    ensures 0 <= start && start + nz <= rows && mergesRows(at(coarse, y), fine, nx, start, start + nz);
  model public static pure boolean coarseRowMergesRun(
      \bigint coarse, \bigint fine, \bigint nx, \bigint ny, \bigint nz, \bigint rows, \bigint y, \bigint start) {
    cellHasIndex(y, 0, ny, nz, start); cellHasIndex(y, nz - 1, ny, nz, start + nz - 1);
    return true;
  }

  // H(X given Y, Z) <= H(X given Y), times the total.
  public normal_behavior
    requires total > 0 && nx >= 1 && ny >= 0 && rows == ny * nz;
    requires holdsWeights(fine, nx, rows) && sumsOutZ(coarse, fine, nx, ny, nz);
    ensures total * conditionalEntropy(fine, total, nx, rows) <= total * conditionalEntropy(coarse, total, nx, ny);
  model public static pure boolean fineIsWithinCoarse(
      \bigint coarse, \bigint fine, \real total, \bigint nx, \bigint ny, \bigint nz, \bigint rows) {
    \bigint start = 0;
    unfoldConditionalEntropy(fine, total, nx, 0); unfoldConditionalEntropy(coarse, total, nx, 0);
    maintaining 0 <= i <= ny && start == i * nz;
    maintaining total * conditionalEntropy(fine, total, nx, start) <= total * conditionalEntropy(coarse, total, nx, i);
    decreases ny - i;
    for (\bigint i = 0; i != ny; i = i + 1) {
      coarseRowMergesRun(coarse, fine, nx, ny, nz, rows, i, start);
      runIsWithinItsSum(fine, total, nx, rows, start, start + nz, at(coarse, i));
      conditionalStep(coarse, total, nx, i);
      start = start + nz;
    }
    assert start == rows;
    return true;
  }
  @*/
}
