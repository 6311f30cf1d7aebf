package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.LongPackageMerge;
model import org.noiseless.core.PackageMerge;
model import static proofs.symbol.lemmas.MessageEncodings.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The shipped lengths meet the limit and satisfy Kraft's inequality, and no uniquely decipherable
 * code (l, v) that meets the limit costs less. The result is those lengths.
 */
public final class LengthLimitedOptimal {
  private LengthLimitedOptimal() {}

  /*@
  public normal_behavior
    requires n == weights.length && 1 <= n <= 500000000 && radix <= 1000000000;
    requires (\forall int k; 0 <= k < n; weights[k] != null && weights[k].value == at(w, k) && at(w, k) >= 0);
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= limit);
    ensures (\forall \bigint k; 0 <= k < n; 1 <= at(\result, k) <= limit) && kraft(radix, \result, n) <= 1;
    ensures cost(w, \result, n) <= cost(w, l, n);
  model public static pure \bigint theorem(
      BigInteger[] weights, \bigint w, int n, int[] hint, int radix, int limit, \bigint l, \bigint v) {
    \bigint given = snapshot(weights);
    Mcmillan.theorem(radix, l, v, n);
    rivalLeavesRoom(radix, l, n, limit);
    \bigint lengths = snapshot(PackageMerge.lengths(weights, hint, radix, limit));
    beatsAnyLengths(radix, w, given, lengths, n, limit, l);
    return lengths;
  }

  // The same for the fast path, which the library takes when the total, once for each level, fits in a long.
  public normal_behavior
    requires n == weights.length && 1 <= n <= 500000000 && radix <= 1000000000;
    requires sum(w, n) <= Long.MAX_VALUE && (limit < n ==> limit * sum(w, n) <= Long.MAX_VALUE);
    requires (\forall int k; 0 <= k < n; weights[k] == at(w, k) && at(w, k) >= 0);
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= limit);
    ensures (\forall \bigint k; 0 <= k < n; 1 <= at(\result, k) <= limit) && kraft(radix, \result, n) <= 1;
    ensures cost(w, \result, n) <= cost(w, l, n);
  model public static pure \bigint theoremForLongs(
      long[] weights, \bigint w, int n, int[] hint, int radix, int limit, \bigint l, \bigint v) {
    \bigint given = snapshot(weights);
    sameTotal(w, given, n);
    Mcmillan.theorem(radix, l, v, n);
    rivalLeavesRoom(radix, l, n, limit);
    \bigint lengths = snapshot(LongPackageMerge.lengths(weights, hint, radix, limit));
    beatsAnyLengths(radix, w, given, lengths, n, limit, l);
    return lengths;
  }

  // The weights 1, 5, 2 against the binary code 0, 10, 11, under a limit of 2.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeSymbols() {
    BigInteger[] weights = new BigInteger[3];
    weights[0] = BigInteger.valueOf(1);
    weights[1] = BigInteger.valueOf(5);
    weights[2] = BigInteger.valueOf(2);
    \bigint l = triple(1, 2, 2);
    \bigint lengths = theorem(weights, triple(1, 5, 2), 3, new int[0], 2, 2, l, sampleCode(l));
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeLongs() {
    long[] weights = new long[3];
    weights[0] = 1;
    weights[1] = 5;
    weights[2] = 2;
    \bigint l = triple(1, 2, 2);
    \bigint lengths = theoremForLongs(weights, triple(1, 5, 2), 3, new int[0], 2, 2, l, sampleCode(l));
    return true;
  }
  @*/
}
