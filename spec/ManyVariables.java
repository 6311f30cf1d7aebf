package spec;

/*@
model import static spec.Entropy.*;
model import static spec.Joint.*;
model import static spec.Sequences.*;
@*/

/**
 * Any number of variables, of which number i takes sizes[i] values. A law of several lists their
 * outcomes in order, the last variable changing fastest.
 */
public final class ManyVariables {
  private ManyVariables() {}

  /*@
  // How many outcomes the first k variables have together.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint outcomeCount(\bigint sizes, \bigint k);

  public normal_behavior
    ensures k == 0 ==> outcomeCount(sizes, k) == 1;
    ensures k > 0 ==> outcomeCount(sizes, k) == outcomeCount(sizes, k - 1) * at(sizes, k - 1);
  model public static pure helper boolean unfoldOutcomeCount(\bigint sizes, \bigint k);

  // The weights w are a law of k variables.
  public normal_behavior
    ensures \result == (k >= 1 && isSource(w, outcomeCount(sizes, k))
        && (\forall \bigint i; 0 <= i < k; at(sizes, i) >= 1));
  model public static pure helper boolean isLawOfMany(\bigint w, \bigint sizes, \bigint k);

  // The table t is as in Joint, and pairs lists its cells row by row: the law of Y and X as one variable.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isTableOf(
      \bigint pairs, \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny);

  public normal_behavior
    ensures isTableOf(pairs, t, total, xs, nx, ys, ny) == (isJoint(t, total, xs, nx, ys, ny)
        && (\forall \bigint y, x; 0 <= y < ny && 0 <= x < nx;
            at(at(t, y), x) == at(pairs, y * nx + x) : at(at(t, y), x)));
  model public static pure helper boolean unfoldIsTableOf(
      \bigint pairs, \bigint t, \bigint total, \bigint xs, \bigint nx, \bigint ys, \bigint ny);

  // For the law w of k variables, tables[i] sets variable i, whose own law is marginals[i], against all those
  // before it, whose law is laws[i].
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean areTablesOf(
      \bigint w, \bigint total, \bigint sizes, \bigint k, \bigint tables, \bigint marginals, \bigint laws);

  public normal_behavior
    ensures areTablesOf(w, total, sizes, k, tables, marginals, laws) == (k >= 1 && at(laws, k) == w
        && (\forall \bigint i; 0 <= i < k; isTableOf(at(laws, i + 1), at(tables, i), total,
            at(marginals, i), at(sizes, i), at(laws, i), outcomeCount(sizes, i)) : at(tables, i)));
  model public static pure helper boolean unfoldAreTablesOf(
      \bigint w, \bigint total, \bigint sizes, \bigint k, \bigint tables, \bigint marginals, \bigint laws);

  // The sum, over k variables, of each one's entropy given those before it.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real sumOfConditionalEntropies(
      \bigint tables, \real total, \bigint sizes, \bigint k);

  public normal_behavior
    ensures k == 0 ==> sumOfConditionalEntropies(tables, total, sizes, k) == 0;
    ensures k > 0 ==> sumOfConditionalEntropies(tables, total, sizes, k)
        == sumOfConditionalEntropies(tables, total, sizes, k - 1)
            + conditionalEntropy(at(tables, k - 1), total, at(sizes, k - 1), outcomeCount(sizes, k - 1));
  model public static pure helper boolean unfoldSumOfConditionalEntropies(
      \bigint tables, \real total, \bigint sizes, \bigint k);

  // The sum of their own entropies.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real sumOfEntropies(\bigint marginals, \bigint sizes, \bigint k);

  public normal_behavior
    ensures k == 0 ==> sumOfEntropies(marginals, sizes, k) == 0;
    ensures k > 0 ==> sumOfEntropies(marginals, sizes, k)
        == sumOfEntropies(marginals, sizes, k - 1) + entropy(at(marginals, k - 1), at(sizes, k - 1));
  model public static pure helper boolean unfoldSumOfEntropies(\bigint marginals, \bigint sizes, \bigint k);

  // Row y * nz + z of the table fine holds the weights of X for Y = y and Z = z. Row y of coarse adds these over z.
  public normal_behavior
    ensures \result == (nz >= 1 && (\forall \bigint y, x; 0 <= y < ny && 0 <= x < nx;
        at(at(coarse, y), x) == columnSum(fine, x, y * nz + nz) - columnSum(fine, x, y * nz) : at(at(coarse, y), x)));
  model public static pure helper boolean sumsOutZ(\bigint coarse, \bigint fine, \bigint nx, \bigint ny, \bigint nz);
  @*/
}
