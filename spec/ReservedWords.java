package spec;

/*@
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Codes under JPEG's rule, which reserves every codeword of all ones. */
public final class ReservedWords {
  private ReservedWords() {}

  /*@
  // A prefix-free code within a limit, in which no codeword has only the greatest digit.
  public normal_behavior
    ensures \result == (isCode(radix, l, v, n) && prefixFree(radix, l, v, n)
        && (\forall \bigint k; 0 <= k < n; at(l, k) <= limit && at(v, k) + 1 < power(radix, at(l, k))));
  model public static pure helper heap_free boolean avoidsAllOnes(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint limit);
  @*/
}
