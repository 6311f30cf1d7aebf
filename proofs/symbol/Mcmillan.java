package proofs.symbol;

/*@
model import static proofs.symbol.lemmas.LengthTallies.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static proofs.symbol.lemmas.MessageLists.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** McMillan's inequality: a uniquely decipherable code has a Kraft sum of at most 1. */
public final class Mcmillan {
  private Mcmillan() {}

  /*@
  public normal_behavior
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    ensures kraft(radix, l, n) <= 1;
  model public static pure boolean theorem(\bigint radix, \bigint l, \bigint v, \bigint n) {
    \bigint longest = longestLength(l, n);
    \real excess = leastExcess(radix, l, n, longest);
    \bigint r = enoughSymbols(radix, longest);
    \bigint list = allMessages(radix, l, n, r, excess);
    \bigint size = power(n, r);
    \bigint values = encodeEntries(radix, l, v, n, longest, r, r * longest, list, size);
    differentWordsBoundKraft(radix, list, values, size, r * longest);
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
