package proofs.sources;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Elias;
model import static proofs.lemmas.Divergence.*;
model import static proofs.sources.lemmas.BinaryNumerals.*;
model import static proofs.sources.lemmas.BlockCounts.*;
model import static proofs.sources.lemmas.DeltaCosts.*;
model import static proofs.sources.lemmas.MeanBits.*;
model import static proofs.sources.lemmas.SampleSources.*;
model import static proofs.sources.lemmas.WindowMeans.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Recency.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
model import static spec.Universal.*;
@*/

/** What the delta codewords of the recency ranks cost: for any one message, and on average. */
public final class EliasWillems {
  private EliasWillems() {}

  /*@
  // The message m has count blocks out of blocks possible ones, and block b occurs c[b] times. In bits, x is the
  // entropy of c plus log2(1 + blocks / count).
  public normal_behavior
    requires count >= 1 && isMessage(m, count, blocks);
    requires (\forall \bigint b; 0 <= b < blocks; at(c, b) == occurrences(m, count, b));
    requires x * ln(2) == entropy(c, blocks) + ln(1 + (\real) blocks / count);
    ensures recencyBits(m, count) <= count * deltaBound(x);
  model public static pure boolean theoremOneSequence(\bigint m, \bigint count, \bigint blocks, \bigint c, \real x) {
    return oneMessage(m, count, blocks, c, x);
  }

  // A block of n symbols has an entropy of h bits. Over count blocks, the mean bits a block exceed f(h) by a term
  // that falls as 1 / count.
  public normal_behavior
    requires n >= 1 && count >= 1 && symbols == count * n && isStationary(source, m, symbols);
    requires spendsOnEach(spent, messages, power(m, n), count);
    requires h * ln(2) == blockEntropy(source, m, n);
    ensures meanLength(at(source, symbols), spent, power(m, symbols)) / count
        <= deltaBound(h) + 10 * ((\real) power(m, n) / count);
  model public static pure boolean theoremStationary(
      \bigint source, \bigint m, \bigint n, \bigint count, \bigint symbols, \bigint spent, \bigint messages, \real h) {
    unfoldIsStationary(source, m, symbols); unfoldIsProcess(source, m, symbols);
    blockSizes(m, n, count, 0, symbols, 0);
    tablesAgree(source, m, symbols, n);
    entropyIsNotNegative(at(source, n), power(m, n));
    \real touch = inBitsOf(blockEntropy(source, m, n) + ln(1 + (\real) power(m, n) / count));
    perBlock(meanLength(at(source, symbols), spent, power(m, symbols)), count, power(m, n), h, touch,
        blockEntropy(source, m, n));
    return meanOfMessages(source, m, n, count, symbols, spent, messages, touch);
  }

  // The result is the number of bits in the shipped delta codewords of the shipped ranks.
  public normal_behavior
    requires count >= 1 && isMessage(m, count, blocks) && 0 < blocks < stamps < 100000000;
    ensures \result == recencyBits(m, count);
  model public static pure \bigint shippedCoder(\bigint m, \bigint count, int blocks, int stamps) {
    \bigint r = RecencyRank.shippedEncoder(m, count, blocks, stamps);
    ranksAreInRange(m, count, blocks); powerExceedsExponent(500000000); unfoldRecencyBits(m, 0);
    \bigint bits = 0;
    maintaining 0 <= t <= count && bits == recencyBits(m, t);
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) {
      unfoldRecencyBits(m, t + 1);
      bits = bits + Elias.delta(BigInteger.valueOf((long) at(r, t))).length;
    }
    \bigint c = countsOfMessage(m, blocks, count);
    theoremOneSequence(m, count, blocks, c, inBitsOf(entropy(c, blocks) + ln(1 + (\real) blocks / count)));
    return bits;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTwoBlocks() {
    shippedCoder(put(put(0, 0, 1), 1, 0), 2, 2, 258);
    return true;
  }

  // Two blocks of one symbol, from a binary source that repeats itself three times in four.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfStickySource() {
    \bigint source = stickySource();
    \bigint a = twoBits(0, 0), b = twoBits(0, 1), c = twoBits(1, 0), d = twoBits(1, 1);
    \bigint spent = fourOf(recencyBits(a, 2), recencyBits(b, 2), recencyBits(c, 2), recencyBits(d, 2));
    smallPowersDouble();
    theoremStationary(source, 2, 1, 2, 2, spent, fourOf(a, b, c, d), inBitsOf(blockEntropy(source, 2, 1)));
    return true;
  }
  @*/
}
