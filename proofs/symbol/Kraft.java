package proofs.symbol;

/*@
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Kraft's inequality: a prefix-free code has a Kraft sum of at most 1. */
public final class Kraft {
  private Kraft() {}

  /*@
  public normal_behavior
    requires isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
    ensures kraft(radix, l, n) <= 1;
  model public static pure boolean theorem(\bigint radix, \bigint l, \bigint v, \bigint n) {
    prefixFreeIsDecipherable(radix, l, v, n);
    Mcmillan.theorem(radix, l, v, n);
    return true;
  }

  // The binary code 0, 10, 11 meets the hypotheses.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint l = put(put(put(0, 0, 1), 1, 2), 2, 2);
    return theorem(2, l, sampleCode(l), 3);
  }
  @*/
}
