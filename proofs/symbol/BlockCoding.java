package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.BlockWeights;
model import org.noiseless.core.Huffman;
model import org.noiseless.core.LongHuffman;
model import org.noiseless.core.Shannon;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.sameTotals;
model import static proofs.symbol.lemmas.BlockRates.*;
model import static proofs.symbol.lemmas.LeastCosts.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Blocks.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Limits.*;
model import static spec.Logarithm.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Shares.*;
model import static spec.Sums.*;
@*/

/** For every n, coding blocks of n symbols gives a prefix-free code within 1/n of the entropy. */
public final class BlockCoding {
  private BlockCoding() {}

  /*@
  // Shannon's lengths l for the blocks. The result gives the values of a prefix-free code with those lengths.
  public normal_behavior
    requires radix >= 2 && m >= 2 && allPositive(w, m) && n >= 1;
    requires areBlocks(blocks, w, m, n) && areShannonLengths(radix, blocks, l, power(m, n));
    ensures isCode(radix, l, \result, power(m, n)) && prefixFree(radix, l, \result, power(m, n));
    ensures ln(radix) > 0 && entropy(w, m) / ln(radix) <= meanLength(blocks, l, power(m, n)) / n;
    ensures meanLength(blocks, l, power(m, n)) / n < entropy(w, m) / ln(radix) + (\real) 1 / n;
  model public static pure \bigint theoremShannon(
      \bigint radix, \bigint w, \bigint m, \bigint n, \bigint blocks, \bigint l) {
    positiveBlocks(blocks, w, m, n);
    ShannonCode.theorem(blocks, radix, l, power(m, n));
    perSymbol(meanLength(blocks, l, power(m, n)), entropy(blocks, power(m, n)), entropy(w, m), ln(radix), n);
    return KraftConverse.theorem(radix, l, power(m, n));
  }

  // The same for optimal lengths, which Huffman's are.
  public normal_behavior
    requires radix >= 2 && m >= 2 && allPositive(w, m) && n >= 1;
    requires areBlocks(blocks, w, m, n) && optimal(radix, blocks, l, power(m, n), 0);
    ensures isCode(radix, l, \result, power(m, n)) && prefixFree(radix, l, \result, power(m, n));
    ensures ln(radix) > 0 && entropy(w, m) / ln(radix) <= meanLength(blocks, l, power(m, n)) / n;
    ensures meanLength(blocks, l, power(m, n)) / n < entropy(w, m) / ln(radix) + (\real) 1 / n;
  model public static pure \bigint theoremHuffman(
      \bigint radix, \bigint w, \bigint m, \bigint n, \bigint blocks, \bigint l) {
    positiveBlocks(blocks, w, m, n);
    HuffmanOptimal.theoremKraft(radix, blocks, l, power(m, n));
    cheapestIsWithinOne(blocks, blocks, radix, l, power(m, n));
    perSymbol(meanLength(blocks, l, power(m, n)), entropy(blocks, power(m, n)), entropy(w, m), ln(radix), n);
    return KraftConverse.theorem(radix, l, power(m, n));
  }

  // Neither is empty for any n: the blocks, which are the result, have lengths of both kinds.
  public normal_behavior
    requires radix >= 2 && m >= 2 && allPositive(w, m) && n >= 1;
    ensures areBlocks(\result, w, m, n);
    ensures (\exists \bigint l; areShannonLengths(radix, \result, l, power(m, n)));
    ensures (\exists \bigint l; optimal(radix, \result, l, power(m, n), 0));
  model public static pure \bigint theoremLengthsExist(\bigint radix, \bigint w, \bigint m, \bigint n) {
    \bigint blocks = blocksOf(w, m, n);
    positiveBlocks(blocks, w, m, n);
    \bigint shannon = shannonLengths(blocks, radix, power(m, n));
    ShannonCode.theorem(blocks, radix, shannon, power(m, n));
    unfoldFeasible(radix, shannon, power(m, n), 0);
    optimalLengthsExist(radix, blocks, shannon, power(m, n));
    return blocks;
  }

  // The result is what Shannon.lengths returns for what BlockWeights.of returns.
  public normal_behavior
    requires \nonnullelements(weights);
    old \bigint w = snapshot(weights);
    old int m = weights.length;
    requires radix >= 2 && m >= 2 && allPositive(w, m) && n >= 1 && areBlocks(blocks, w, m, n);
    requires power(m, n) <= Integer.MAX_VALUE && power(sum(w, m), n) <= power(radix, 1000000000);
    ensures areShannonLengths(radix, blocks, \result, power(m, n));
  model public static pure \bigint shippedShannon(BigInteger[] weights, int n, \bigint blocks, int radix) {
    \bigint w = snapshot(weights); \bigint m = weights.length;
    positiveBlocks(blocks, w, m, n);
    BigInteger[] products = BlockWeights.of(weights, n);
    \bigint copy = snapshot(products);
    sameTotals(copy, blocks, 0, power(m, n));
    \bigint l = snapshot(Shannon.lengths(products, radix));
    shannonIfEqual(radix, blocks, copy, l, power(m, n));
    theoremShannon(radix, w, m, n, blocks, l);
    return l;
  }

  // The result is what Huffman.lengths returns for what BlockWeights.of returns, with any hint.
  public normal_behavior
    requires \nonnullelements(weights);
    old \bigint w = snapshot(weights);
    old int m = weights.length;
    requires radixFits(radix) && m >= 2 && allPositive(w, m) && n >= 1 && areBlocks(blocks, w, m, n);
    requires countFits(power(m, n));
    ensures optimal(radix, blocks, \result, power(m, n), 0);
  model public static pure \bigint shippedHuffman(BigInteger[] weights, int n, \bigint blocks, int[] hint, int radix) {
    \bigint w = snapshot(weights); \bigint m = weights.length;
    positiveBlocks(blocks, w, m, n);
    BigInteger[] products = BlockWeights.of(weights, n);
    \bigint copy = snapshot(products);
    \bigint l = snapshot(Huffman.lengths(products, hint, radix));
    optimalIfEqual(radix, blocks, l, copy, l, power(m, n), 0);
    theoremHuffman(radix, w, m, n, blocks, l);
    return l;
  }

  // The same for the faster LongHuffman.lengths, which runs when the total weight of the blocks fits a long.
  public normal_behavior
    old \bigint blocks = snapshot(products);
    requires radixFits(radix) && m >= 2 && allPositive(w, m) && n >= 1 && areBlocks(blocks, w, m, n);
    requires products.length == power(m, n) && countFits(power(m, n)) && power(sum(w, m), n) <= Long.MAX_VALUE;
    ensures optimal(radix, blocks, \result, power(m, n), 0);
  model public static pure \bigint shippedLongHuffman(
      long[] products, \bigint w, \bigint m, \bigint n, int[] hint, int radix) {
    \bigint blocks = snapshot(products);
    positiveBlocks(blocks, w, m, n);
    \bigint l = snapshot(LongHuffman.lengths(products, hint, radix));
    theoremHuffman(radix, w, m, n, blocks, l);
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
    shippedShannon(weights, 2, blocks, 2);
    shippedHuffman(weights, 2, blocks, hint, 2);
    return true;
  }

  // The weights 3, 1 in blocks of one, as longs.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceInLongs() {
    int[] hint = new int[0];
    long[] products = new long[2];
    products[0] = 3;
    products[1] = 1;
    \bigint w = pairOf(3, 1);
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(4, 0); unfoldPower(4, 1);
    unfoldBlockWeight(w, 2, 0, 0); unfoldBlockWeight(w, 2, 1, 0); unfoldBlockWeight(w, 2, 1, 1);
    shippedLongHuffman(products, w, 2, 1, hint, 2);
    return true;
  }

  // Blocks of a thousand, which no array holds.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfLongBlocks() {
    theoremLengthsExist(2, pairOf(3, 1), 2, 1000);
    return true;
  }
  @*/
}
