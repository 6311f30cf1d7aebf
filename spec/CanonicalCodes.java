package spec;

/*@ model import static spec.Sequences.*; @*/

/**
 * The canonical code for given lengths, by DEFLATE's rule in any radix. Codewords count upward from
 * zero, by length and then by symbol, and gain a zero at the end each time the length rises by 1.
 */
public final class CanonicalCodes {
  private CanonicalCodes() {}

  /*@
  // How many of the first n symbols have this length.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint countOfLength(\bigint l, \bigint length, \bigint n);

  public normal_behavior
    ensures n == 0 ==> countOfLength(l, length, n) == 0;
    ensures n > 0 ==> countOfLength(l, length, n) == countOfLength(l, length, n - 1) + (at(l, n - 1) == length ? 1 : 0);
  model public static pure helper boolean unfoldCountOfLength(\bigint l, \bigint length, \bigint n);

  // The value at which the words of this length begin.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint firstValue(\bigint radix, \bigint l, \bigint length, \bigint n);

  public normal_behavior
    ensures length == 0 ==> firstValue(radix, l, length, n) == 0;
    ensures length > 0 ==> firstValue(radix, l, length, n)
        == radix * (firstValue(radix, l, length - 1, n) + countOfLength(l, length - 1, n));
  model public static pure helper boolean unfoldFirstValue(\bigint radix, \bigint l, \bigint length, \bigint n);

  // Each value is the first of its length, plus the symbol's rank: how many before it have that length.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < n;
        at(v, k) == firstValue(radix, l, at(l, k), n) + countOfLength(l, at(l, k), k));
  model public static pure helper heap_free boolean isCanonical(\bigint radix, \bigint l, \bigint v, \bigint n);
  @*/
}
