package spec;

/*@
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Blocks of n independent symbols from a source of m weights. Block b, from 0 to m^n - 1, has the n
 * digits of b in radix m as its symbols.
 */
public final class Blocks {
  private Blocks() {}

  /*@
  // The product of the weights of the block's symbols.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint blockWeight(\bigint w, \bigint m, \bigint n, \bigint b);

  public normal_behavior
    requires m >= 1 && b >= 0;
    ensures n == 0 ==> blockWeight(w, m, n, b) == 1;
    ensures n > 0 ==> blockWeight(w, m, n, b) == blockWeight(w, m, n - 1, b / m) * at(w, b % m);
  model public static pure helper boolean unfoldBlockWeight(\bigint w, \bigint m, \bigint n, \bigint b);

  // The sequence blocks holds the weight of every block.
  public normal_behavior
    ensures \result == (\forall \bigint b; 0 <= b < power(m, n); at(blocks, b) == blockWeight(w, m, n, b));
  model public static pure helper boolean areBlocks(\bigint blocks, \bigint w, \bigint m, \bigint n);

  // A block of probability weight / total is typical when -(1/n) ln of that is within epsilon of h.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isTypical(
      \real weight, \real total, \bigint n, \real h, \real epsilon);

  public normal_behavior
    requires total > 0 && n > 0;
    ensures isTypical(weight, total, n, h, epsilon)
        == (weight > 0 && h - epsilon <= -ln(weight / total) / n && -ln(weight / total) / n <= h + epsilon);
  model public static pure helper boolean unfoldIsTypical(\real weight, \real total, \bigint n, \real h, \real epsilon);

  // The sequence typical holds 1 for each typical block and 0 for each other. Its sum counts them,
  // and cost(blocks, typical, m^n) is their weight.
  public normal_behavior
    ensures \result == (n >= 1 && isSource(w, m) && areBlocks(blocks, w, m, n)
        && (\forall \bigint b; 0 <= b < power(m, n);
            at(typical, b) == (isTypical(at(blocks, b), power(sum(w, m), n), n, entropy(w, m), epsilon) ? 1 : 0)));
  model public static pure helper boolean isTypicalSet(
      \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon);

  // The sum of w[k] (-ln(w[k] / total) - centre)^2 over m symbols.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real spread(\bigint w, \real total, \real centre, \bigint m);

  public normal_behavior
    requires total > 0;
    ensures m == 0 ==> spread(w, total, centre, m) == 0;
    ensures m > 0 ==> spread(w, total, centre, m) == spread(w, total, centre, m - 1)
        + at(w, m - 1) * (-ln(at(w, m - 1) / total) - centre) * (-ln(at(w, m - 1) / total) - centre);
  model public static pure helper boolean unfoldSpread(\bigint w, \real total, \real centre, \bigint m);

  // The variance of -ln(probability), whose mean is the entropy.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real variance(\bigint w, \bigint m);

  public normal_behavior
    requires sum(w, m) > 0;
    ensures sum(w, m) * variance(w, m) == spread(w, sum(w, m), entropy(w, m), m);
  model public static pure helper boolean unfoldVariance(\bigint w, \bigint m);
  @*/
}
