package spec;

/*@
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
@*/

/**
 * Amounts of information, as sums of whole multiples of logarithms, and the bounds by which Java
 * knows a real number.
 */
public final class Amounts {
  private Amounts() {}

  /*@
  // top / bottom
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real ratio(\real top, \real bottom);

  public normal_behavior
    requires bottom != 0;
    ensures ratio(top, bottom) == top / bottom;
  model public static pure helper boolean unfoldRatio(\real top, \real bottom);

  // factor x
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real multiple(\bigint factor, \real x);

  public normal_behavior
    ensures multiple(factor, x) == factor * x;
  model public static pure helper boolean unfoldMultiple(\bigint factor, \real x);

  // coefficient ln(argument)
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real logTerm(\bigint coefficient, \bigint argument);

  public normal_behavior
    ensures logTerm(coefficient, argument) == coefficient * ln(argument);
  model public static pure helper boolean unfoldLogTerm(\bigint coefficient, \bigint argument);

  // c[0] ln a[0] + ... + c[n-1] ln a[n-1]
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real logSum(\bigint c, \bigint a, \bigint n);

  public normal_behavior
    ensures n == 0 ==> logSum(c, a, n) == 0;
    ensures n > 0 ==> logSum(c, a, n) == logSum(c, a, n - 1) + logTerm(at(c, n - 1), at(a, n - 1));
  model public static pure helper boolean unfoldLogSum(\bigint c, \bigint a, \bigint n);

  // x lies from low / unit to high / unit.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean encloses(\bigint low, \bigint high, \bigint unit, \real x);

  public normal_behavior
    ensures encloses(low, high, unit, x) == (unit > 0 && low <= unit * x && unit * x <= high);
  model public static pure helper boolean unfoldEncloses(\bigint low, \bigint high, \bigint unit, \real x);
  @*/
}
