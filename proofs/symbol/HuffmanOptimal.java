package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Huffman;
model import org.noiseless.core.LongHuffman;
model import static proofs.lemmas.MessageEncodings.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Codes.*;
model import static spec.Limits.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The shipped Huffman lengths satisfy Kraft's inequality, and no uniquely decipherable code costs
 * less. The contracts in core say that they are optimal; the theorems say what follows.
 */
public final class HuffmanOptimal {
  private HuffmanOptimal() {}

  /*@
  // Optimal lengths h are at least 1 and satisfy Kraft's inequality.
  public normal_behavior
    requires optimal(radix, w, h, n, 0);
    ensures (\forall \bigint k; 0 <= k < n; at(h, k) >= 1) && kraft(radix, h, n) <= 1;
  model public static pure boolean theoremKraft(\bigint radix, \bigint w, \bigint h, \bigint n) {
    unfoldOptimal(radix, w, h, n, 0);
    return unfoldFeasible(radix, h, n, 0);
  }

  // No uniquely decipherable code (l, v) costs less.
  public normal_behavior
    requires optimal(radix, w, h, n, 0);
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    ensures cost(w, h, n) <= cost(w, l, n);
  model public static pure boolean theoremCheapest(
      \bigint radix, \bigint w, \bigint h, \bigint l, \bigint v, \bigint n) {
    Mcmillan.theorem(radix, l, v, n);
    unfoldFeasible(radix, l, n, 0);
    return beats(radix, w, h, n, 0, l);
  }

  // The result is what Huffman.lengths returns, for weights in any order and any hint.
  public normal_behavior
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    old \bigint w = snapshot(weights);
    old int n = weights.length;
    requires n >= 1 && countFits(n) && radixFits(radix);
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    ensures kraft(radix, \result, n) <= 1 && cost(w, \result, n) <= cost(w, l, n);
  model public static pure \bigint shippedHuffman(BigInteger[] weights, int[] hint, int radix, \bigint l, \bigint v) {
    \bigint w = snapshot(weights);
    \bigint h = snapshot(Huffman.lengths(weights, hint, radix));
    theoremKraft(radix, w, h, weights.length);
    theoremCheapest(radix, w, h, l, v, weights.length);
    return h;
  }

  // The same for the fast path, which the library takes when the total fits in a long.
  public normal_behavior
    requires (\forall int k; 0 <= k < weights.length; weights[k] >= 0);
    old \bigint w = snapshot(weights);
    old int n = weights.length;
    requires n >= 1 && countFits(n) && radixFits(radix) && sum(w, n) <= Long.MAX_VALUE;
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    ensures kraft(radix, \result, n) <= 1 && cost(w, \result, n) <= cost(w, l, n);
  model public static pure \bigint shippedLongHuffman(long[] weights, int[] hint, int radix, \bigint l, \bigint v) {
    \bigint w = snapshot(weights);
    \bigint h = snapshot(LongHuffman.lengths(weights, hint, radix));
    theoremKraft(radix, w, h, weights.length);
    theoremCheapest(radix, w, h, l, v, weights.length);
    return h;
  }

  // The weights 1, 5, 2 against the binary code 0, 10, 11, with no useful hint.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeSymbols() {
    int[] hint = new int[0];
    BigInteger[] weights = new BigInteger[3];
    weights[0] = BigInteger.valueOf(1);
    weights[1] = BigInteger.valueOf(5);
    weights[2] = BigInteger.valueOf(2);
    \bigint l = triple(1, 2, 2);
    \bigint h = shippedHuffman(weights, hint, 2, l, sampleCode(l));
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeLongs() {
    int[] hint = new int[0];
    long[] weights = new long[3];
    weights[0] = 1;
    weights[1] = 5;
    weights[2] = 2;
    sameTotals(triple(1, 5, 2), snapshot(weights), 0, 3);
    \bigint l = triple(1, 2, 2);
    \bigint h = shippedLongHuffman(weights, hint, 2, l, sampleCode(l));
    return true;
  }
  @*/
}
