package spec;

/*@
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Moments.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Transforms.*;
@*/

/**
 * Laws on 1, 2, 3 and so on. In the geometric law with a given mean above 1, each value takes 1 /
 * mean of the probability that the values before it have left.
 */
public final class Geometric {
  private Geometric() {}

  /*@
  // Outcome k has the value k + 1.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < n; at(values, k) == k + 1);
  model public static pure helper boolean countsFromOne(\bigint values, \bigint n);

  // The first n probabilities w[k] / total of a law with at most that mean. Its later values are n + 1 or more.
  public normal_behavior
    ensures \result == (n >= 0 && total > 0 && sum(w, n) <= total && (\forall \bigint k; 0 <= k < n; at(w, k) >= 0)
        && weightedValues(w, values, 1, n) + (total - sum(w, n)) * (n + 1) <= total * mean);
  model public static pure helper boolean startsLawWithMean(
      \bigint w, \real total, \bigint values, \bigint n, \real mean);

  // The bound on their entropy.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real geometricBound(\real mean);

  public normal_behavior
    requires mean > 1;
    ensures geometricBound(mean) == mean * ln(mean) - (mean - 1) * ln(mean - 1);
  model public static pure helper boolean unfoldGeometricBound(\real mean);

  // The probability of the values above n in the geometric law.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real geometricTail(\real mean, \bigint n);

  public normal_behavior
    requires mean > 1;
    ensures n == 0 ==> geometricTail(mean, n) == 1;
    ensures n > 0 ==> geometricTail(mean, n) == geometricTail(mean, n - 1) - geometricTail(mean, n - 1) / mean;
  model public static pure helper boolean unfoldGeometricTail(\real mean, \bigint n);

  // The probability of the value n.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real geometricChance(\real mean, \bigint n);

  public normal_behavior
    requires mean > 1 && n >= 1;
    ensures geometricChance(mean, n) == geometricTail(mean, n - 1) / mean;
  model public static pure helper boolean unfoldGeometricChance(\real mean, \bigint n);

  // What the values 1 to n add to its mean.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real geometricMeanUpTo(\real mean, \bigint n);

  public normal_behavior
    ensures n == 0 ==> geometricMeanUpTo(mean, n) == 0;
    ensures n > 0 ==> geometricMeanUpTo(mean, n) == geometricMeanUpTo(mean, n - 1) + geometricChance(mean, n) * n;
  model public static pure helper boolean unfoldGeometricMeanUpTo(\real mean, \bigint n);

  // What they add to its entropy.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real geometricEntropyUpTo(\real mean, \bigint n);

  public normal_behavior
    ensures n == 0 ==> geometricEntropyUpTo(mean, n) == 0;
    ensures n > 0 ==> geometricEntropyUpTo(mean, n)
        == geometricEntropyUpTo(mean, n - 1) - geometricChance(mean, n) * ln(geometricChance(mean, n));
  model public static pure helper boolean unfoldGeometricEntropyUpTo(\real mean, \bigint n);

  // The law w on 1 to n + 1 is the geometric one, with all the values above n counted as n + 1.
  public normal_behavior
    ensures \result == (mean > 1 && isSource(w, n + 1)
        && (\forall \bigint k; 0 <= k < n; chanceOf(w, n + 1, k) == geometricChance(mean, k + 1)));
  model public static pure helper boolean isTruncatedGeometric(\bigint w, \real mean, \bigint n);
  @*/
}
