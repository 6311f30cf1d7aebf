package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.BlockWeights;
model import org.noiseless.core.Huffman;
model import org.noiseless.core.LongHuffman;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.symbol.lemmas.BlockRates.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Coding blocks of n symbols brings the rate within 1/n of the entropy. */
public final class BlockCoding {
  private BlockCoding() {}

  /*@
  // The result is what Shannon.lengths returns for what BlockWeights.of returns.
  public normal_behavior
    requires radix >= 2 && n >= 1 && m == weights.length && m >= 2;
    requires (\forall int k; 0 <= k < weights.length; weights[k] != null && weights[k].value > 0);
    requires w == snapshot(weights) && areBlocks(blocks, w, m, n);
    requires power(m, n) <= Integer.MAX_VALUE && power(sum(w, m), n) <= power(radix, 1000000000);
    ensures ln(radix) > 0 && entropy(w, m) / ln(radix) <= meanLength(blocks, \result, power(m, n)) / n;
    ensures meanLength(blocks, \result, power(m, n)) / n < entropy(w, m) / ln(radix) + (\real) 1 / n;
  model public static pure \bigint theoremShannon(
      BigInteger[] weights, \bigint w, \bigint m, int n, \bigint blocks, int radix) {
    positiveBlocks(blocks, w, m, n);
    BigInteger[] shipped = BlockWeights.of(weights, n);
    \bigint l = ShannonCode.theorem(shipped, blocks, shipped.length, radix);
    perSymbol(meanLength(blocks, l, power(m, n)), entropy(blocks, power(m, n)), entropy(w, m), ln(radix), n);
    return l;
  }

  // The result is what Huffman.lengths returns for what BlockWeights.of returns, with any hint.
  public normal_behavior
    requires 2 <= radix <= 1000000000 && n >= 1 && m == weights.length && m >= 2;
    requires (\forall int k; 0 <= k < weights.length; weights[k] != null && weights[k].value > 0);
    requires w == snapshot(weights) && areBlocks(blocks, w, m, n) && power(m, n) <= 500000000;
    ensures ln(radix) > 0 && entropy(w, m) / ln(radix) <= meanLength(blocks, \result, power(m, n)) / n;
    ensures meanLength(blocks, \result, power(m, n)) / n < entropy(w, m) / ln(radix) + (\real) 1 / n;
  model public static pure \bigint theoremHuffman(
      BigInteger[] weights, \bigint w, \bigint m, int n, \bigint blocks, int[] hint, int radix) {
    positiveBlocks(blocks, w, m, n);
    BigInteger[] shipped = BlockWeights.of(weights, n);
    \bigint copy = snapshot(shipped);
    \bigint l = snapshot(Huffman.lengths(shipped, hint, radix));
    cheapestIsWithinOne(blocks, copy, radix, l, power(m, n));
    perSymbol(meanLength(blocks, l, power(m, n)), entropy(blocks, power(m, n)), entropy(w, m), ln(radix), n);
    return l;
  }

  // The same for the faster LongHuffman.lengths, which runs when the total weight of the blocks fits a long.
  public normal_behavior
    requires 2 <= radix <= 1000000000 && n >= 1 && m >= 2 && (\forall \bigint k; 0 <= k < m; at(w, k) > 0);
    requires blocks == snapshot(narrowed) && narrowed.length == power(m, n) && areBlocks(blocks, w, m, n);
    requires power(m, n) <= 500000000 && power(sum(w, m), n) <= Long.MAX_VALUE;
    ensures ln(radix) > 0 && entropy(w, m) / ln(radix) <= meanLength(blocks, \result, power(m, n)) / n;
    ensures meanLength(blocks, \result, power(m, n)) / n < entropy(w, m) / ln(radix) + (\real) 1 / n;
  model public static pure \bigint theoremLongHuffman(
      long[] narrowed, \bigint w, \bigint m, \bigint n, \bigint blocks, int[] hint, int radix) {
    positiveBlocks(blocks, w, m, n);
    \bigint l = snapshot(LongHuffman.lengths(narrowed, hint, radix));
    cheapestIsWithinOne(blocks, blocks, radix, l, power(m, n));
    perSymbol(meanLength(blocks, l, power(m, n)), entropy(blocks, power(m, n)), entropy(w, m), ln(radix), n);
    return l;
  }

  // The weights 3, 1 in blocks of two.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfPairs() {
    int[] hint = new int[0];
    BigInteger[] weights = new BigInteger[2];
    weights[0] = BigInteger.valueOf(3);
    weights[1] = BigInteger.valueOf(1);
    \bigint w = snapshot(weights);
    unfoldSum(w, 0); unfoldSum(w, 1); unfoldSum(w, 2); unfoldPower(4, 0); unfoldPower(4, 1); unfoldPower(4, 2);
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2); unfoldPower(2, 3); unfoldPower(2, 4);
    powerGrows(2, 4, 1000000000);
    \bigint blocks = blocksOf(w, 2, 2);
    theoremShannon(weights, w, 2, 2, blocks, 2);
    theoremHuffman(weights, w, 2, 2, blocks, hint, 2);
    return true;
  }

  // The weights 3, 1 in blocks of one, as longs.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceInLongs() {
    int[] hint = new int[0];
    long[] narrowed = new long[2];
    narrowed[0] = 3;
    narrowed[1] = 1;
    \bigint blocks = snapshot(narrowed);
    \bigint w = pairOf(3, 1);
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(4, 0); unfoldPower(4, 1);
    unfoldBlockWeight(w, 2, 0, 0); unfoldBlockWeight(w, 2, 1, 0); unfoldBlockWeight(w, 2, 1, 1);
    theoremLongHuffman(narrowed, w, 2, 1, blocks, hint, 2);
    return true;
  }
  @*/
}
