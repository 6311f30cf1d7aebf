package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.JointTables.*;
model import static proofs.entropy.lemmas.ListedTables.*;
model import static proofs.entropy.lemmas.MergedRows.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.SumUpdates.*;
model import static spec.Entropy.*;
model import static spec.Joint.*;
model import static spec.ManyVariables.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The chain rule and subadditivity for any number of variables, and conditioning on one more. */
public final class ChainRuleMany {
  private ChainRuleMany() {}

  /*@
  // The entropy of k variables together is the sum of each one's entropy given those before it.
  public normal_behavior
    requires areTablesOf(w, total, sizes, k, tables, marginals, laws);
    ensures entropy(w, outcomeCount(sizes, k)) == sumOfConditionalEntropies(tables, total, sizes, k);
    ensures entropy(w, outcomeCount(sizes, k)) <= sumOfEntropies(marginals, sizes, k);
  model public static pure boolean theorem(
      \bigint w, \bigint total, \bigint sizes, \bigint k, \bigint tables, \bigint marginals, \bigint laws) {
    unfoldAreTablesOf(w, total, sizes, k, tables, marginals, laws); unfoldOutcomeCount(sizes, 0);
    unfoldSumOfConditionalEntropies(tables, total, sizes, 0); unfoldSumOfEntropies(marginals, sizes, 0);
    oneRowHasNoEntropy(at(laws, 1), at(tables, 0), total, at(marginals, 0), at(sizes, 0), at(laws, 0));
    maintaining 0 <= i <= k;
    maintaining entropy(at(laws, i), outcomeCount(sizes, i)) == sumOfConditionalEntropies(tables, total, sizes, i);
    maintaining entropy(at(laws, i), outcomeCount(sizes, i)) <= sumOfEntropies(marginals, sizes, i);
    decreases k - i;
    for (\bigint i = 0; i != k; i = i + 1) {
      variableAddsConditionalEntropy(at(laws, i + 1), at(tables, i), total, at(marginals, i), at(laws, i), sizes, i);
      unfoldSumOfConditionalEntropies(tables, total, sizes, i + 1); unfoldSumOfEntropies(marginals, sizes, i + 1);
    }
    return true;
  }

  // Every law of k variables has such tables.
  public normal_behavior
    requires isLawOfMany(w, sizes, k) && total == sum(w, outcomeCount(sizes, k));
    ensures (\exists \bigint tables, marginals, laws; areTablesOf(w, total, sizes, k, tables, marginals, laws));
  model public static pure boolean theoremTablesExist(\bigint w, \bigint total, \bigint sizes, \bigint k) {
    \bigint allTables = 0;
    \bigint allMarginals = 0;
    \bigint allLaws = put(0, k, w);
    \bigint law = w;
    maintaining 0 <= j <= k && at(allLaws, k) == w && at(allLaws, j) == law;
    maintaining isSource(law, outcomeCount(sizes, j)) && sum(law, outcomeCount(sizes, j)) == total;
    maintaining (\forall \bigint i; j <= i < k; isTableOf(at(allLaws, i + 1), at(allTables, i), total,
        at(allMarginals, i), at(sizes, i), at(allLaws, i), outcomeCount(sizes, i)) : at(allTables, i));
    decreases j;
    for (\bigint j = k; j > 0; j = j - 1) {
      \bigint nx = at(sizes, j - 1);
      \bigint ny = outcomeCount(sizes, j - 1);
      outcomeCountIsPositive(sizes, k, j - 1); unfoldOutcomeCount(sizes, j);
      \bigint t = tableOfList(law, outcomeCount(sizes, j), nx, ny);
      \bigint ys = weightsOfRows(t, nx, ny);
      \bigint xs = tableOfListIsJoint(law, outcomeCount(sizes, j), t, total, nx, ys, ny);
      allTables = put(allTables, j - 1, t);
      allMarginals = put(allMarginals, j - 1, xs);
      allLaws = put(allLaws, j - 1, ys);
      law = ys;
    }
    unfoldAreTablesOf(w, total, sizes, k, allTables, allMarginals, allLaws);
    assert areTablesOf(w, total, sizes, k, allTables, allMarginals, allLaws);
    return true;
  }

  // H(X given Y, Z) <= H(X given Y). The table fine sets X against the pair, whose weights are yzs.
  public normal_behavior
    requires isJoint(fine, total, xs, nx, yzs, ny * nz) && sumsOutZ(coarse, fine, nx, ny, nz);
    ensures conditionalEntropy(fine, total, nx, ny * nz) <= conditionalEntropy(coarse, total, nx, ny);
  model public static pure boolean theoremConditioning(
      \bigint fine, \bigint coarse, \bigint total, \bigint xs, \bigint nx, \bigint yzs, \bigint ny, \bigint nz) {
    \bigint rows = ny * nz;
    fineIsWithinCoarse(coarse, fine, total, nx, ny, nz, rows);
    scalingKeepsOrder(total, conditionalEntropy(coarse, total, nx, ny), conditionalEntropy(fine, total, nx, rows));
    return true;
  }

  // Two variables of two values each, with the weights 1, 1, 1, 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    \bigint w = repeated(1, 4);
    \bigint sizes = pairOf(2, 2);
    sumOfRepeated(w, 1, 4);
    unfoldOutcomeCount(sizes, 0); unfoldOutcomeCount(sizes, 1); unfoldOutcomeCount(sizes, 2);
    theoremTablesExist(w, 4, sizes, 2);
    \bigint second = tableOfList(w, 4, 2, 2);
    \bigint ofFirst = weightsOfRows(second, 2, 2);
    \bigint ofSecond = tableOfListIsJoint(w, 4, second, 4, 2, ofFirst, 2);
    \bigint first = tableOfList(ofFirst, 2, 2, 1);
    \bigint ofNone = weightsOfRows(first, 2, 1);
    \bigint own = tableOfListIsJoint(ofFirst, 2, first, 4, 2, ofNone, 1);
    \bigint tables = pairOf(first, second);
    \bigint marginals = pairOf(own, ofSecond);
    \bigint laws = put(pairOf(ofNone, ofFirst), 2, w);
    unfoldAreTablesOf(w, 4, sizes, 2, tables, marginals, laws);
    theorem(w, 4, sizes, 2, tables, marginals, laws);
    return true;
  }

  // Y is certain, and Z picks one of the rows (2, 1) and (0, 1).
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfConditioning() {
    \bigint xs = pairOf(2, 2);
    \bigint yzs = pairOf(3, 1);
    \bigint fine = twoByTwo(2, 1, 0, 1, xs, yzs);
    \bigint coarse = put(0, 0, mergedRow(fine, 2, 0, 2));
    theoremConditioning(fine, coarse, 4, xs, 2, yzs, 1, 2);
    return true;
  }
  @*/
}
