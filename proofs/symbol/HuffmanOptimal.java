package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Huffman;
model import org.noiseless.core.LongHuffman;
model import static proofs.symbol.lemmas.MessageEncodings.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The shipped Huffman lengths satisfy Kraft's inequality, and no uniquely decipherable code (l, v)
 * costs less. The weights are in any order, and the hint is any array. The result is those lengths.
 */
public final class HuffmanOptimal {
  private HuffmanOptimal() {}

  /*@
  public normal_behavior
    requires n == weights.length && 1 <= n <= 500000000 && radix <= 1000000000;
    requires (\forall int k; 0 <= k < n; weights[k] != null && weights[k].value == at(w, k) && at(w, k) >= 0);
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) >= 1) && kraft(radix, \result, n) <= 1;
    ensures cost(w, \result, n) <= cost(w, l, n);
  model public static pure \bigint theorem(
      BigInteger[] weights, \bigint w, int n, int[] hint, int radix, \bigint l, \bigint v) {
    \bigint given = snapshot(weights);
    \bigint lengths = snapshot(Huffman.lengths(weights, hint, radix));
    Mcmillan.theorem(radix, l, v, n);
    beatsAnyLengths(radix, w, given, lengths, n, 0, l);
    return lengths;
  }

  // The same for the fast path, which the library takes when the total fits in a long.
  public normal_behavior
    requires n == weights.length && 1 <= n <= 500000000 && radix <= 1000000000 && sum(w, n) <= Long.MAX_VALUE;
    requires (\forall int k; 0 <= k < n; weights[k] == at(w, k) && at(w, k) >= 0);
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) >= 1) && kraft(radix, \result, n) <= 1;
    ensures cost(w, \result, n) <= cost(w, l, n);
  model public static pure \bigint theoremForLongs(
      long[] weights, \bigint w, int n, int[] hint, int radix, \bigint l, \bigint v) {
    \bigint given = snapshot(weights);
    sameTotal(w, given, n);
    \bigint lengths = snapshot(LongHuffman.lengths(weights, hint, radix));
    Mcmillan.theorem(radix, l, v, n);
    beatsAnyLengths(radix, w, given, lengths, n, 0, l);
    return lengths;
  }

  // The weights 1, 5, 2 against the binary code 0, 10, 11, with no useful hint.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeSymbols() {
    BigInteger[] weights = new BigInteger[3];
    weights[0] = BigInteger.valueOf(1);
    weights[1] = BigInteger.valueOf(5);
    weights[2] = BigInteger.valueOf(2);
    \bigint l = triple(1, 2, 2);
    \bigint lengths = theorem(weights, triple(1, 5, 2), 3, new int[0], 2, l, sampleCode(l));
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
    \bigint lengths = theoremForLongs(weights, triple(1, 5, 2), 3, new int[0], 2, l, sampleCode(l));
    return true;
  }
  @*/
}
