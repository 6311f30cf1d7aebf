package spec;

/**
 * An integer's binary digits, read as a list of numbers in unary. No theorem uses this: it serves
 * {@code SequenceModel}, which shows that the axioms of {@link Sequences} can all be met.
 */
public final class Unary {
  private Unary() {}

  /*@
  // From the lowest digit up, the number of zeros after the first n ones. In 1001010 they are 1, 1, 2.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint gap(\bigint s, \bigint n);

  public normal_behavior
    ensures s <= 0 ==> gap(s, n) == 0;
    ensures s > 0 && s % 2 == 0 ==> gap(s, n) == gap(s / 2, n) + (n == 0 ? 1 : 0);
    ensures s > 0 && s % 2 == 1 ==> gap(s, n) == (n == 0 ? 0 : gap(s / 2, n - 1));
  model public static pure helper boolean unfoldGap(\bigint s, \bigint n);
  @*/
}
