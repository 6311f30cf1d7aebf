package proofs.entropy.lemmas;

/*@
model import proofs.entropy.ChainRule;
model import proofs.entropy.Conditioning;
model import static proofs.entropy.lemmas.JointTables.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static spec.Entropy.*;
model import static spec.Joint.*;
model import static spec.ManyVariables.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** A table and the list of its cells, row by row, are the same law. */
public final class ListedTables {
  private ListedTables() {}

  /*@
  // The list pairs holds the cells of the table, row by row.
  public normal_behavior
    ensures \result == (\forall \bigint y, x; 0 <= y < ny && 0 <= x < nx;
        at(at(t, y), x) == at(pairs, y * nx + x) : at(at(t, y), x));
  model public static pure helper boolean listsCells(\bigint pairs, \bigint t, \bigint nx, \bigint ny) {
    ghost boolean holds = (\forall \bigint y, x; 0 <= y < ny && 0 <= x < nx;
        at(at(t, y), x) == at(pairs, y * nx + x) : at(at(t, y), x));
    return holds;
  }

  // Row y adds its own weight and information to those of the list.
  public normal_behavior
    requires total > 0 && nx >= 0 && listsCells(pairs, t, nx, ny) && 0 <= y < ny && start == y * nx && start >= 0;
    ensures sum(pairs, start + nx) == sum(pairs, start) + sum(at(t, y), nx);
    ensures information(pairs, pairs, total, start + nx)
        == information(pairs, pairs, total, start) + information(at(t, y), at(t, y), total, nx);
  model public static pure boolean rowAddsToList(
      \bigint pairs, \bigint t, \real total, \bigint nx, \bigint ny, \bigint y, \bigint start) {
    \bigint row = at(t, y);
    unfoldSum(row, 0); unfoldInformation(row, row, total, 0);
    maintaining 0 <= x <= nx && sum(pairs, start + x) == sum(pairs, start) + sum(row, x);
    maintaining information(pairs, pairs, total, start + x)
        == information(pairs, pairs, total, start) + information(row, row, total, x);
    decreases nx - x;
    for (\bigint x = 0; x != nx; x = x + 1) equalWeightsAddAlike(pairs, start + x, row, x, total);
    return true;
  }

  // Equal weights add the same to their sums and to their information.
  public normal_behavior
    requires total > 0 && j >= 0 && k >= 0 && at(a, j) == at(b, k);
    ensures sum(a, j + 1) - sum(a, j) == sum(b, k + 1) - sum(b, k);
    ensures information(a, a, total, j + 1) - information(a, a, total, j)
        == information(b, b, total, k + 1) - information(b, b, total, k);
  model public static pure boolean equalWeightsAddAlike(\bigint a, \bigint j, \bigint b, \bigint k, \real total) {
    unfoldSum(a, j + 1); unfoldSum(b, k + 1);
    unfoldInformation(a, a, total, j + 1); unfoldInformation(b, b, total, k + 1);
    return true;
  }

  // The list has the weight and the information of the table.
  public normal_behavior
    requires total > 0 && nx >= 0 && ny >= 0 && listsCells(pairs, t, nx, ny) && size == ny * nx;
    requires (\forall \bigint y; 0 <= y < ny; at(ys, y) == sum(at(t, y), nx));
    ensures sum(pairs, size) == sum(ys, ny);
    ensures information(pairs, pairs, total, size) == total * jointEntropy(t, total, nx, ny);
  model public static pure boolean listHasSumsOfTable(
      \bigint pairs, \bigint size, \bigint t, \real total, \bigint nx, \bigint ys, \bigint ny) {
    \bigint start = 0;
    unfoldSum(pairs, 0); unfoldSum(ys, 0);
    unfoldInformation(pairs, pairs, total, 0); unfoldJointEntropy(t, total, nx, 0);
    maintaining 0 <= i <= ny && start == i * nx && start >= 0 && sum(pairs, start) == sum(ys, i);
    maintaining information(pairs, pairs, total, start) == total * jointEntropy(t, total, nx, i);
    decreases ny - i;
    for (\bigint i = 0; i != ny; i = i + 1) {
      rowAddsToList(pairs, t, total, nx, ny, i, start); unfoldSum(ys, i + 1); jointStep(t, total, nx, i);
      start = start + nx;
    }
    assert start == size;
    return true;
  }

  // So the entropy of the list is the joint entropy.
  public normal_behavior
    requires isTableOf(pairs, t, total, xs, nx, ys, ny) && size == ny * nx;
    ensures entropy(pairs, size) == jointEntropy(t, total, nx, ny);
  model public static pure boolean listHasJointEntropy(
      \bigint pairs, \bigint size, \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny) {
    unfoldIsTableOf(pairs, t, total, xs, nx, ys, ny);
    listHasSumsOfTable(pairs, size, t, total, nx, ys, ny); unfoldEntropy(pairs, size);
    scalingKeepsOrder(total, entropy(pairs, size), jointEntropy(t, total, nx, ny));
    return true;
  }

  // Variable i adds its entropy given those before it, which is at most its own.
  public normal_behavior
    requires i >= 0 && isTableOf(pairs, t, total, xs, at(sizes, i), ys, outcomeCount(sizes, i));
    ensures entropy(pairs, outcomeCount(sizes, i + 1))
        == entropy(ys, outcomeCount(sizes, i)) + conditionalEntropy(t, total, at(sizes, i), outcomeCount(sizes, i));
    ensures conditionalEntropy(t, total, at(sizes, i), outcomeCount(sizes, i)) <= entropy(xs, at(sizes, i));
  model public static pure boolean variableAddsConditionalEntropy(
      \bigint pairs, \bigint t, \bigint total, \bigint xs, \bigint ys, \bigint sizes, \bigint i) {
    \bigint nx = at(sizes, i);
    \bigint ny = outcomeCount(sizes, i);
    unfoldOutcomeCount(sizes, i + 1); unfoldIsTableOf(pairs, t, total, xs, nx, ys, ny);
    listHasJointEntropy(pairs, outcomeCount(sizes, i + 1), t, total, xs, nx, ys, ny);
    ChainRule.theorem(t, total, xs, nx, ys, ny); Conditioning.theorem(t, total, xs, nx, ys, ny);
    return true;
  }

  // With one row, Y is certain.
  public normal_behavior
    requires isTableOf(pairs, t, total, xs, nx, ys, 1);
    ensures entropy(ys, 1) == 0;
  model public static pure boolean oneRowHasNoEntropy(
      \bigint pairs, \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys) {
    unfoldIsTableOf(pairs, t, total, xs, nx, ys, 1); marginalsAreSources(t, total, xs, nx, ys, 1);
    unfoldSum(ys, 0); unfoldSum(ys, 1); entropyIsNotNegative(ys, 1);
    return true;
  }

  // The entries of row y, cut from the list.
  public normal_behavior
    requires nx >= 1 && 0 <= y < ny && size == ny * nx && isSource(pairs, size);
    ensures (\forall \bigint x; 0 <= x < nx;
        at(\result, x) == at(pairs, y * nx + x) && at(\result, x) >= 0 : at(\result, x));
  model public static pure \bigint rowOfList(\bigint pairs, \bigint size, \bigint nx, \bigint ny, \bigint y) {
    \bigint row = 0;
    \bigint start = y * nx;
    cellHasIndex(y, 0, ny, nx, start); cellHasIndex(y, nx - 1, ny, nx, start + nx - 1);
    assert 0 <= start && start + nx <= size;
    maintaining 0 <= i <= nx;
    maintaining (\forall \bigint x; 0 <= x < i; at(row, x) == at(pairs, start + x) && at(row, x) >= 0 : at(row, x));
    decreases nx - i;
    for (\bigint i = 0; i < nx; i = i + 1) row = put(row, i, at(pairs, start + i));
    return row;
  }

  // No cell of the table is negative.
  public normal_behavior
    ensures \result == (\forall \bigint y, x; 0 <= y < ny && 0 <= x < nx; at(at(t, y), x) >= 0);
  model public static pure helper boolean holdsWeights(\bigint t, \bigint nx, \bigint ny) {
    ghost boolean holds = (\forall \bigint y, x; 0 <= y < ny && 0 <= x < nx; at(at(t, y), x) >= 0);
    return holds;
  }

  // The list, cut into rows.
  public normal_behavior
    requires nx >= 1 && ny >= 0 && size == ny * nx && isSource(pairs, size);
    ensures listsCells(pairs, \result, nx, ny) && holdsWeights(\result, nx, ny);
  model public static pure \bigint tableOfList(\bigint pairs, \bigint size, \bigint nx, \bigint ny) {
    \bigint t = 0;
    maintaining 0 <= i <= ny && listsCells(pairs, t, nx, i) && holdsWeights(t, nx, i);
    decreases ny - i;
    for (\bigint i = 0; i < ny; i = i + 1) {
      \bigint row = rowOfList(pairs, size, nx, ny, i);
      t = put(t, i, row);
    }
    return t;
  }

  // The weights of Y alone.
  public normal_behavior
    requires ny >= 0;
    ensures (\forall \bigint y; 0 <= y < ny; at(\result, y) == sum(at(t, y), nx));
  model public static pure \bigint weightsOfRows(\bigint t, \bigint nx, \bigint ny) {
    \bigint ys = 0;
    maintaining 0 <= i <= ny && (\forall \bigint y; 0 <= y < i; at(ys, y) == sum(at(t, y), nx));
    decreases ny - i;
    for (\bigint i = 0; i < ny; i = i + 1) ys = put(ys, i, sum(at(t, i), nx));
    return ys;
  }

  // The weights of X alone.
  public normal_behavior
    requires nx >= 0;
    ensures (\forall \bigint x; 0 <= x < nx; at(\result, x) == columnSum(t, x, ny));
  model public static pure \bigint weightsOfColumns(\bigint t, \bigint nx, \bigint ny) {
    \bigint xs = 0;
    maintaining 0 <= i <= nx && (\forall \bigint x; 0 <= x < i; at(xs, x) == columnSum(t, x, ny));
    decreases nx - i;
    for (\bigint i = 0; i < nx; i = i + 1) xs = put(xs, i, columnSum(t, i, ny));
    return xs;
  }

  // The table of a list is a joint law with the same total. The result is the weights of X.
  public normal_behavior
    requires nx >= 1 && ny >= 1 && size == ny * nx && total == sum(pairs, size) && total > 0;
    requires listsCells(pairs, t, nx, ny) && holdsWeights(t, nx, ny);
    requires (\forall \bigint y; 0 <= y < ny; at(ys, y) == sum(at(t, y), nx));
    ensures isTableOf(pairs, t, total, \result, nx, ys, ny) && isSource(ys, ny) && sum(ys, ny) == total;
  model public static pure \bigint tableOfListIsJoint(
      \bigint pairs, \bigint size, \bigint t, \bigint total, \bigint nx, \bigint ys, \bigint ny) {
    \bigint xs = weightsOfColumns(t, nx, ny);
    listHasSumsOfTable(pairs, size, t, total, nx, ys, ny);
    marginalsAreSources(t, total, xs, nx, ys, ny); unfoldIsTableOf(pairs, t, total, xs, nx, ys, ny);
    return xs;
  }

  // Variables that each have a value have an outcome.
  public normal_behavior
    requires 0 <= j <= k && (\forall \bigint i; 0 <= i < k; at(sizes, i) >= 1);
    ensures outcomeCount(sizes, j) >= 1;
  model public static pure boolean outcomeCountIsPositive(\bigint sizes, \bigint k, \bigint j) {
    unfoldOutcomeCount(sizes, 0);
    maintaining 0 <= done <= j && outcomeCount(sizes, done) >= 1;
    decreases j - done;
    for (\bigint done = 0; done < j; done = done + 1) {
      assert at(sizes, done) >= 1;
      unfoldOutcomeCount(sizes, done + 1);
    }
    return true;
  }
  @*/
}
