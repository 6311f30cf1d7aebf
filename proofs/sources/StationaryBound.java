package proofs.sources;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Huffman;
model import org.noiseless.core.LongHuffman;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.sources.lemmas.BlockTables.*;
model import static proofs.sources.lemmas.ContextCosts.*;
model import static proofs.sources.lemmas.LongerPasts.*;
model import static proofs.sources.lemmas.MarkovRows.*;
model import static proofs.sources.lemmas.SampleSources.*;
model import static spec.ContextCodes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Markov.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/**
 * A block code that may depend on all the past spends at least the entropy rate. A Huffman code for
 * each past spends at most one digit a block more than the block's entropy given that past.
 */
public final class StationaryBound {
  private StationaryBound() {}

  /*@
  // L / n is at least every late term of the sequence that falls to the entropy rate.
  public normal_behavior
    requires isStationary(source, m, horizon) && isContextCode(codes, source, m, past, n);
    requires (\forall \bigint a; 0 <= a < power(m, past); isDecipherableCode(radix, at(codes, a)));
    requires past + n <= later <= horizon;
    ensures ln(radix) > 0 && n * nextEntropy(source, m, later) / ln(radix) <= digitsPerBlock(codes, source, m, past);
  model public static pure boolean theoremLowerBound(\bigint radix, \bigint codes, \bigint source, \bigint m,
      \bigint horizon, \bigint past, \bigint n, \bigint later) {
    stationaryIsProcess(source, m, horizon); codesSpendEntropy(radix, codes, source, m, horizon, past, n, false);
    blockLiesBetween(source, m, horizon, past, n, later);
    \real given = blockEntropy(source, m, past + n) - blockEntropy(source, m, past);
    commonDivisorKeepsOrder(n * nextEntropy(source, m, later), given, ln(radix));
    return true;
  }

  // Huffman codes are within one digit of H(block given past), which is H(past and block) - H(past).
  public normal_behavior
    requires isProcess(source, m, horizon) && isContextCode(codes, source, m, past, n) && past + n <= horizon;
    requires (\forall \bigint a; 0 <= a < power(m, past); isCheapestCode(radix, at(codes, a)));
    requires given == blockEntropy(source, m, past + n) - blockEntropy(source, m, past);
    ensures ln(radix) > 0 && given / ln(radix) <= digitsPerBlock(codes, source, m, past) <= given / ln(radix) + 1;
  model public static pure boolean theoremHuffman(\bigint radix, \bigint codes, \bigint source, \bigint m,
      \bigint horizon, \bigint past, \bigint n, \real given) {
    codesSpendEntropy(radix, codes, source, m, horizon, past, n, true);
    commonDivisorKeepsOrder(given, blockEntropy(source, m, past + n) - blockEntropy(source, m, past), ln(radix));
    return true;
  }

  // For a Markov source, one Huffman code for each context is within one digit of n times the rate.
  public normal_behavior
    requires isStationary(source, m, horizon) && isMarkov(source, m, horizon, order, law, rows);
    requires isContextCode(codes, source, m, order, n) && order + n <= horizon;
    requires (\forall \bigint a; 0 <= a < power(m, order); isCheapestCode(radix, at(codes, a)));
    requires rate == meanRowEntropy(law, rows, m, power(m, order));
    ensures ln(radix) > 0
        && n * rate / ln(radix) <= digitsPerBlock(codes, source, m, order) <= n * rate / ln(radix) + 1;
  model public static pure boolean theoremMarkov(\bigint radix, \bigint codes, \bigint source, \bigint m,
      \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n, \real rate) {
    stationaryIsProcess(source, m, horizon); blockAddsMeanOfRows(source, m, horizon, order, law, rows, n);
    sameFactor(n, rate, meanRowEntropy(law, rows, m, power(m, order)));
    theoremHuffman(radix, codes, source, m, horizon, order, n, n * rate);
    return true;
  }

  // Each context's own code is within one digit of the entropy of its blocks. A lone block still takes a digit.
  public normal_behavior
    requires isCheapestCode(radix, code) && listedCount(code) >= 1;
    ensures ln(radix) > 0 && meanLength(listedWeights(code), listedLengths(code), listedCount(code))
        <= entropy(listedWeights(code), listedCount(code)) / ln(radix) + 1;
  model public static pure boolean theoremOneContext(\bigint radix, \bigint code) {
    cheapestIsNear(radix, listedWeights(code), listedLengths(code), listedCount(code));
    return true;
  }

  // The shipped Huffman lengths for the blocks that can follow a context make such a code.
  public normal_behavior
    requires 1 <= weights.length <= 500000000 && 2 <= radix <= 1000000000 && \nonnullelements(weights);
    requires (\forall int k; 0 <= k < weights.length; weights[k].value > 0);
    ensures isCheapestCode(radix, \result) && listedCount(\result) == weights.length;
    ensures listedBlocks(\result) == blocks && listedWeights(\result) == \old(snapshot(weights));
  model public static pure \bigint shippedHuffman(BigInteger[] weights, int[] hint, int radix, \bigint blocks) {
    \bigint given = snapshot(weights);
    \bigint code = listedCode(weights.length, blocks, given, snapshot(Huffman.lengths(weights, hint, radix)), 0);
    theoremOneContext(radix, code);
    return code;
  }

  // The same for the fast path, which the library takes when the total fits in a long.
  public normal_behavior
    requires 1 <= weights.length <= 500000000 && 2 <= radix <= 1000000000;
    requires (\forall int k; 0 <= k < weights.length; weights[k] > 0);
    requires sum(snapshot(weights), weights.length) <= Long.MAX_VALUE;
    ensures isCheapestCode(radix, \result) && listedCount(\result) == weights.length;
    ensures listedBlocks(\result) == blocks && listedWeights(\result) == \old(snapshot(weights));
  model public static pure \bigint shippedLongHuffman(long[] weights, int[] hint, int radix, \bigint blocks) {
    \bigint given = snapshot(weights);
    \bigint code = listedCode(weights.length, blocks, given, snapshot(LongHuffman.lengths(weights, hint, radix)), 0);
    theoremOneContext(radix, code);
    return code;
  }

  // One bit for the second symbol of a binary source that repeats itself three times in four.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceStickySource() {
    \bigint law = pairOf(1, 1);
    \bigint rows = stickyRows();
    \bigint source = stickyMarkovSource(law, rows);
    \bigint codes = oneBitCodes(source);
    stationaryIsProcess(source, 2, 2);
    theoremLowerBound(2, codes, source, 2, 2, 1, 1, 2);
    theoremHuffman(2, codes, source, 2, 2, 1, 1, blockEntropy(source, 2, 2) - blockEntropy(source, 2, 1));
    theoremMarkov(2, codes, source, 2, 2, 1, law, rows, 1, meanRowEntropy(law, rows, 2, 2));
    return true;
  }

  // Two blocks of weights 3 and 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceShipped() {
    BigInteger[] weights = new BigInteger[2];
    weights[0] = BigInteger.valueOf(3);
    weights[1] = BigInteger.valueOf(1);
    \bigint code = shippedHuffman(weights, new int[0], 2, pairOf(0, 1));
    theoremOneContext(2, code);
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceShippedLongs() {
    int[] hint = new int[0];
    long[] weights = new long[2];
    weights[0] = 3;
    weights[1] = 1;
    unfoldSum(snapshot(weights), 0); unfoldSum(snapshot(weights), 1); unfoldSum(snapshot(weights), 2);
    \bigint code = shippedLongHuffman(weights, hint, 2, pairOf(0, 1));
    return true;
  }
  @*/
}
