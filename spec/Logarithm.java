package spec;

/**
 * The natural logarithm, as the one function on the positive reals that obeys the two axioms below.
 * Nothing is believed about its value at zero or below.
 */
public final class Logarithm {
  private Logarithm() {}

  /*@
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real ln(\real x);

  // The curve never rises above its tangent at 1.
  public normal_behavior
    requires x > 0;
    ensures ln(x) <= x - 1;
  model public static pure helper boolean lnBelowTangent(\real x);

  // It turns products into sums.
  public normal_behavior
    requires x > 0 && y > 0;
    ensures ln(x * y) == ln(x) + ln(y);
  model public static pure helper boolean lnOfProduct(\real x, \real y);
  @*/
}
