package spec;

/*@
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * A variable that is a number: on outcome k, of weight w[k], it takes the value x[k] / scale. So
 * any rational values can be written, over a common denominator.
 */
public final class Moments {
  private Moments() {}

  /*@
  // The value on outcome k.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real valueAt(\bigint x, \real scale, \bigint k);

  public normal_behavior
    requires scale > 0;
    ensures valueAt(x, scale, k) == at(x, k) / scale;
  model public static pure helper boolean unfoldValueAt(\bigint x, \real scale, \bigint k);

  // The sum of weight times value over n outcomes.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real weightedValues(\bigint w, \bigint x, \real scale, \bigint n);

  public normal_behavior
    ensures n == 0 ==> weightedValues(w, x, scale, n) == 0;
    ensures n > 0 ==> weightedValues(w, x, scale, n)
        == weightedValues(w, x, scale, n - 1) + at(w, n - 1) * valueAt(x, scale, n - 1);
  model public static pure helper boolean unfoldWeightedValues(\bigint w, \bigint x, \real scale, \bigint n);

  // The mean of the variable.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real expectation(\bigint w, \bigint x, \real scale, \bigint n);

  public normal_behavior
    requires sum(w, n) > 0;
    ensures sum(w, n) * expectation(w, x, scale, n) == weightedValues(w, x, scale, n);
  model public static pure helper boolean unfoldExpectation(\bigint w, \bigint x, \real scale, \bigint n);

  // The variable is positive on every outcome that can occur.
  public normal_behavior
    ensures \result == (scale > 0 && (\forall \bigint k; 0 <= k < n && at(w, k) > 0; at(x, k) > 0));
  model public static pure helper boolean isPositiveVariable(\bigint w, \bigint x, \real scale, \bigint n);

  // The mean of ln(x[k] / scale), for such a variable.
  public normal_behavior
    ensures \result == -crossEntropy(w, x, scale, n);
  model public static pure helper \real expectedLog(\bigint w, \bigint x, \real scale, \bigint n);

  // For a table t as in Joint, whose column k has the value x[k] / scale: the sum of p(y) times the mean in row y.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real meanOfRowMeans(
      \bigint t, \real total, \bigint x, \real scale, \bigint nx, \bigint ny);

  public normal_behavior
    requires total > 0;
    ensures ny == 0 ==> meanOfRowMeans(t, total, x, scale, nx, ny) == 0;
    ensures ny > 0 ==> meanOfRowMeans(t, total, x, scale, nx, ny) == meanOfRowMeans(t, total, x, scale, nx, ny - 1)
        + sum(at(t, ny - 1), nx) * expectation(at(t, ny - 1), x, scale, nx) / total;
  model public static pure helper boolean unfoldMeanOfRowMeans(
      \bigint t, \real total, \bigint x, \real scale, \bigint nx, \bigint ny);

  // The sum of weight times (value - centre)^2 over n outcomes.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real squaresAbout(
      \bigint w, \bigint x, \real scale, \bigint n, \real centre);

  public normal_behavior
    ensures n == 0 ==> squaresAbout(w, x, scale, n, centre) == 0;
    ensures n > 0 ==> squaresAbout(w, x, scale, n, centre) == squaresAbout(w, x, scale, n - 1, centre)
        + at(w, n - 1) * ((valueAt(x, scale, n - 1) - centre) * (valueAt(x, scale, n - 1) - centre));
  model public static pure helper boolean unfoldSquaresAbout(
      \bigint w, \bigint x, \real scale, \bigint n, \real centre);

  // The variance: the mean of (value - mean)^2.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real varianceOf(\bigint w, \bigint x, \real scale, \bigint n);

  public normal_behavior
    requires sum(w, n) > 0;
    ensures sum(w, n) * varianceOf(w, x, scale, n) == squaresAbout(w, x, scale, n, expectation(w, x, scale, n));
  model public static pure helper boolean unfoldVarianceOf(\bigint w, \bigint x, \real scale, \bigint n);

  // The weight of the outcomes whose value is further than epsilon from the centre.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint weightFurther(
      \bigint w, \bigint x, \real scale, \bigint n, \real centre, \real epsilon);

  public normal_behavior
    ensures n == 0 ==> weightFurther(w, x, scale, n, centre, epsilon) == 0;
    ensures n > 0 ==> weightFurther(w, x, scale, n, centre, epsilon)
        == weightFurther(w, x, scale, n - 1, centre, epsilon)
            + (-epsilon <= valueAt(x, scale, n - 1) - centre <= epsilon ? 0 : at(w, n - 1));
  model public static pure helper boolean unfoldWeightFurther(
      \bigint w, \bigint x, \real scale, \bigint n, \real centre, \real epsilon);

  // Their probability.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real chanceFurther(
      \bigint w, \bigint x, \real scale, \bigint n, \real centre, \real epsilon);

  public normal_behavior
    requires sum(w, n) > 0;
    ensures sum(w, n) * chanceFurther(w, x, scale, n, centre, epsilon)
        == weightFurther(w, x, scale, n, centre, epsilon);
  model public static pure helper boolean unfoldChanceFurther(
      \bigint w, \bigint x, \real scale, \bigint n, \real centre, \real epsilon);

  // The sum of x over the n symbols of block b, numbered as in Blocks. Over n * scale it is their average value.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint sumOverBlock(\bigint x, \bigint m, \bigint n, \bigint b);

  public normal_behavior
    requires m >= 1 && b >= 0;
    ensures n == 0 ==> sumOverBlock(x, m, n, b) == 0;
    ensures n > 0 ==> sumOverBlock(x, m, n, b) == sumOverBlock(x, m, n - 1, b / m) + at(x, b % m);
  model public static pure helper boolean unfoldSumOverBlock(\bigint x, \bigint m, \bigint n, \bigint b);

  // The sequence sums holds that sum for every block.
  public normal_behavior
    ensures \result == (\forall \bigint b; 0 <= b < power(m, n); at(sums, b) == sumOverBlock(x, m, n, b));
  model public static pure helper boolean areSumsOverBlocks(\bigint sums, \bigint x, \bigint m, \bigint n);
  @*/
}
