package spec;

/*@ model import static spec.Sequences.*; @*/

/**
 * Powers and finite sums, by recursion. Each function is opaque, and its {@code unfold} method
 * gives the solver one step of the definition where a proof asks for it.
 */
public final class Sums {
  private Sums() {}

  /*@
  // base^exponent
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint power(\bigint base, \bigint exponent);

  public normal_behavior
    ensures exponent == 0 ==> power(base, exponent) == 1;
    ensures exponent > 0 ==> power(base, exponent) == base * power(base, exponent - 1);
  model public static pure helper boolean unfoldPower(\bigint base, \bigint exponent);

  // w[0] + ... + w[n-1]
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint sum(\bigint w, \bigint n);

  public normal_behavior
    ensures n == 0 ==> sum(w, n) == 0;
    ensures n > 0 ==> sum(w, n) == sum(w, n - 1) + at(w, n - 1);
  model public static pure helper boolean unfoldSum(\bigint w, \bigint n);

  // The sum of weight times length over n symbols.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint cost(\bigint w, \bigint l, \bigint n);

  public normal_behavior
    ensures n == 0 ==> cost(w, l, n) == 0;
    ensures n > 0 ==> cost(w, l, n) == cost(w, l, n - 1) + at(w, n - 1) * at(l, n - 1);
  model public static pure helper boolean unfoldCost(\bigint w, \bigint l, \bigint n);

  // radix^-length
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real width(\bigint radix, \bigint length);

  public normal_behavior
    requires radix > 0;
    ensures length == 0 ==> width(radix, length) == 1;
    ensures length > 0 ==> width(radix, length - 1) == radix * width(radix, length);
  model public static pure helper boolean unfoldWidth(\bigint radix, \bigint length);

  // The Kraft sum: the widths of n lengths, added up.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real kraft(\bigint radix, \bigint l, \bigint n);

  public normal_behavior
    ensures n == 0 ==> kraft(radix, l, n) == 0;
    ensures n > 0 ==> kraft(radix, l, n) == kraft(radix, l, n - 1) + width(radix, at(l, n - 1));
  model public static pure helper boolean unfoldKraft(\bigint radix, \bigint l, \bigint n);
  @*/
}
