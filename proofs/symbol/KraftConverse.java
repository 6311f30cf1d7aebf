package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Canonical;
model import static proofs.symbol.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** For lengths that satisfy Kraft's inequality, the canonical code is prefix-free. */
public final class KraftConverse {
  private KraftConverse() {}

  /*@
  // The result gives the values that Canonical.assign and Canonical.value find.
  public normal_behavior
    old \bigint l = snapshot(lengths);
    old int n = lengths.length;
    requires radix >= 2 && 0 <= longest < Integer.MAX_VALUE && (\forall int k; 0 <= k < n; 1 <= lengths[k] <= longest);
    requires kraft(radix, l, n) <= 1;
    ensures isCode(radix, l, \result, n) && prefixFree(radix, l, \result, n);
  model public static pure \bigint theorem(int[] lengths, int longest, int radix) {
    int[] ranks = new int[lengths.length];
    BigInteger[] firsts = Canonical.assign(lengths, longest, radix, ranks);
    \bigint v = 0;
    maintaining 0 <= i <= lengths.length;
    maintaining (\forall int k; 0 <= k < i; at(v, k) == firsts[lengths[k]].value + ranks[k]);
    decreases lengths.length - i;
    for (int i = 0; i < lengths.length; i++) v = put(v, i, Canonical.value(firsts[lengths[i]], ranks[i]).value);
    return v;
  }

  // The binary lengths 1, 2, 2 meet the hypotheses.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    int[] lengths = new int[3];
    lengths[0] = 1; lengths[1] = 2; lengths[2] = 2;
    \bigint l = snapshot(lengths);
    Kraft.theorem(2, l, sampleCode(l), 3);
    theorem(lengths, 2, 2);
    return true;
  }
  @*/
}
