package proofs.sources;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Elias;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.SumUpdates.repeated;
model import static proofs.sources.lemmas.BinaryNumerals.*;
model import static proofs.sources.lemmas.DeltaCosts.*;
model import static proofs.sources.lemmas.RankCosts.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Recency.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** What the delta codewords of the recency ranks of any one message cost. */
public final class EliasWillems {
  private EliasWillems() {}

  /*@
  // The message m has `count` blocks out of `blocks` possible ones, and block b occurs c[b] times.
  // With x = H(c) + log2(1 + blocks / count) in bits, the shipped coder spends at most
  // x + 2 log2(x + 1) + 1 bits a block. The result is the number of bits that it spends.
  public normal_behavior
    requires count >= 1 && isMessage(m, count, blocks) && 0 < blocks < stamps < 100000000;
    requires (\forall \bigint b; 0 <= b < blocks; at(c, b) == occurrences(m, count, b));
    requires x * ln(2) == entropy(c, blocks) + ln(1 + (\real) blocks / count);
    ensures ln(2) > 0 && \result <= count * (x + 2 * ln(x + 1) / ln(2) + 1);
  model public static pure \bigint partialOneSequence(
      \bigint m, \bigint count, int blocks, int stamps, \bigint c, \real x) {
    \bigint r = RecencyRank.theoremRanks(m, count, blocks, stamps);
    ranksAreInRange(m, count, blocks);
    \bigint logs = floorLogs(r, 0, count);
    \bigint logsOfSizes = floorLogs(logs, 1, count);
    \bigint bits = bitsSpent(r, logs, logsOfSizes, count);
    meanLogOfRanks(m, count, blocks, c, r, logs, x);
    meanDeltaLength(logs, logsOfSizes, count, x);
    return bits;
  }

  // Adds up the lengths of the shipped delta codewords of the ranks r.
  public normal_behavior
    requires count >= 0 && (\forall \bigint k; 0 <= k < count; 1 <= at(r, k) <= 100000000);
    requires (\forall \bigint k; 0 <= k < count;
        at(logs, k) >= 0 && power(2, at(logs, k)) <= at(r, k) < power(2, at(logs, k) + 1));
    requires (\forall \bigint k; 0 <= k < count; at(logsOfSizes, k) >= 0
        && power(2, at(logsOfSizes, k)) <= at(logs, k) + 1 < power(2, at(logsOfSizes, k) + 1));
    ensures \result == sum(logs, count) + 2 * sum(logsOfSizes, count) + count;
  model public static pure \bigint bitsSpent(\bigint r, \bigint logs, \bigint logsOfSizes, \bigint count) {
    unfoldSum(logs, 0); unfoldSum(logsOfSizes, 0); powerExceedsExponent(500000000);
    \bigint bits = 0;
    maintaining 0 <= t <= count && bits == sum(logs, t) + 2 * sum(logsOfSizes, t) + t;
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) {
      unfoldSum(logs, t + 1); unfoldSum(logsOfSizes, t + 1);
      floorLogIsUnique(at(r, t), at(logs, t)); floorLogIsUnique(at(logs, t) + 1, at(logsOfSizes, t));
      bits = bits + Elias.delta(BigInteger.valueOf((long) at(r, t))).length;
    }
    return bits;
  }

  public normal_behavior
    ensures true;
  model public static pure void instanceOfTwoBlocks() {
    \bigint m = put(put(0, 0, 1), 1, 0);
    \bigint c = repeated(1, 2);
    allOccurrences(m, 0, 2); allOccurrences(m, 1, 2); allOccurrences(m, 2, 2); lnIsPositive(2);
    partialOneSequence(m, 2, 2, 258, c, (entropy(c, 2) + ln(2)) / ln(2));
  }
  @*/
}
