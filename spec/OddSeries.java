package spec;

/*@ model import static spec.Amounts.*; @*/

/** The series by which Java computes a logarithm. Only proofs use it, and no statement does. */
public final class OddSeries {
  private OddSeries() {}

  /*@
  // x^exponent
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real realPower(\real x, \bigint exponent);

  public normal_behavior
    ensures exponent == 0 ==> realPower(x, exponent) == 1;
    ensures exponent > 0 ==> realPower(x, exponent) == x * realPower(x, exponent - 1);
  model public static pure helper boolean unfoldRealPower(\real x, \bigint exponent);

  // The first n terms of x + x^3/3 + x^5/5 + ...
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real oddSeries(\real x, \bigint n);

  public normal_behavior
    ensures n == 0 ==> oddSeries(x, n) == 0;
    ensures n > 0 ==> oddSeries(x, n) == oddSeries(x, n - 1) + ratio(realPower(x, 2 * n - 1), 2 * n - 1);
  model public static pure helper boolean unfoldOddSeries(\real x, \bigint n);
  @*/
}
