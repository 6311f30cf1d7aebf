package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.SumUpdates.repeated;
model import static proofs.sources.lemmas.BinaryNumerals.*;
model import static proofs.sources.lemmas.RankCosts.*;
model import static proofs.sources.lemmas.RecencyPlaces.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Recency.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The two uses of Jensen's inequality that bound the bits of delta-coded recency ranks. */
public final class DeltaCosts {
  private DeltaCosts() {}

  /*@
  // The floor of log2(r[k] + plus), for each k.
  public normal_behavior
    requires count >= 0 && (\forall \bigint k; 0 <= k < count; at(r, k) + plus >= 1);
    ensures (\forall \bigint k; 0 <= k < count;
        at(\result, k) >= 0 && power(2, at(\result, k)) <= at(r, k) + plus < power(2, at(\result, k) + 1));
  model public static pure \bigint floorLogs(\bigint r, \bigint plus, \bigint count) {
    \bigint logs = 0;
    maintaining 0 <= t <= count && (\forall \bigint k; 0 <= k < t;
        at(logs, k) >= 0 && power(2, at(logs, k)) <= at(r, k) + plus < power(2, at(logs, k) + 1));
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) logs = put(logs, t, floorLogOf(at(r, t) + plus));
    return logs;
  }

  // Every rank lies from 1 to the number of blocks.
  public normal_behavior
    requires blocks >= 0 && isMessage(m, count, blocks);
    ensures (\forall \bigint k; 0 <= k < count; 1 <= place(m, k, at(m, k)) <= blocks);
  model public static pure boolean ranksAreInRange(\bigint m, \bigint count, \bigint blocks) {
    maintaining 0 <= t <= count && (\forall \bigint k; 0 <= k < t; 1 <= place(m, k, at(m, k)) <= blocks);
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) placesDiffer(m, t, blocks);
    return true;
  }

  // A larger total adds the same to every surprise.
  public normal_behavior
    requires count >= 0 && small > 0 && large > 0 && gap == ln(large) - ln(small);
    requires (\forall \bigint k; 0 <= k < count; at(ones, k) == 1 && at(u, k) >= 1);
    ensures information(ones, u, large, count) == information(ones, u, small, count) + count * gap;
  model public static pure boolean changeTotal(
      \bigint ones, \bigint u, \bigint count, \real small, \real large, \real gap) {
    unfoldInformation(ones, u, small, 0); unfoldInformation(ones, u, large, 0);
    maintaining 0 <= t <= count && information(ones, u, large, t) == information(ones, u, small, t) + t * gap;
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) {
      oneSurprise(ones, u, small, t, at(u, t)); oneSurprise(ones, u, large, t, at(u, t));
      lnOfQuotient(at(u, t), small); lnOfQuotient(at(u, t), large); multipleOfSum(t, 1, t + 1, gap);
    }
    return true;
  }

  // The logarithms of the ranks r have a mean of at most x, the empirical entropy plus log(1 + blocks / count).
  public normal_behavior
    requires blocks >= 1 && count >= 1 && isMessage(m, count, blocks);
    requires (\forall \bigint b; 0 <= b < blocks; at(c, b) == occurrences(m, count, b));
    requires (\forall \bigint k; 0 <= k < count;
        at(r, k) == place(m, k, at(m, k)) && at(logs, k) >= 0 && power(2, at(logs, k)) <= at(r, k));
    requires x * ln(2) == entropy(c, blocks) + ln(1 + (\real) blocks / count);
    ensures sum(logs, count) <= count * x;
  model public static pure boolean meanLogOfRanks(
      \bigint m, \bigint count, \bigint blocks, \bigint c, \bigint r, \bigint logs, \real x) {
    \bigint ones = repeated(1, count);
    \bigint u = lookUp(c, m, count);
    blocksAreCounted(m, count, blocks); surprisesAddUp(m, count, blocks, c, ones, u, count);
    ranksShareTheTime(m, count, blocks, c, r, u);
    sameProduct(cost(r, u, count), sum(c, blocks), count, count + blocks);
    logsBelowSurprises(logs, r, ones, u, count, count + blocks);
    \real gap = lnOfGrowth(count, blocks);
    changeTotal(ones, u, count, count, count + blocks, gap); entropyOfCounts(c, blocks, count); lnIsPositive(2);
    inBits(sum(logs, count), count, entropy(c, blocks), gap, x, ln(2));
    return true;
  }

  // The definition of entropy, for counts with a known sum.
  public normal_behavior
    requires count >= 1 && sum(c, blocks) == count;
    ensures count * entropy(c, blocks) == information(c, c, count, blocks);
  model public static pure boolean entropyOfCounts(\bigint c, \bigint blocks, \bigint count) {
    unfoldEntropy(c, blocks);
    return true;
  }

  // A bound by a product of integers, as one by a product of reals.
  public normal_behavior
    requires a == b && amount <= a * factor;
    ensures amount <= (\real) b * (\real) factor;
  model public static pure boolean sameProduct(\bigint amount, \bigint a, \bigint b, \bigint factor) {
    return true;
  }

  // ln(1 + blocks / count) as a difference.
  public normal_behavior
    requires count > 0 && blocks > 0;
    ensures \result == ln(1 + blocks / count) && \result == ln(count + blocks) - ln(count);
  model public static pure \real lnOfGrowth(\real count, \real blocks) {
    \real growth = 1 + blocks / count;
    assert growth > 0 && growth * count == count + blocks;
    lnOfFactors(count + blocks, growth, count);
    return ln(growth);
  }

  // From nats to bits.
  public normal_behavior
    requires bit > 0 && x * bit == nats + gap && amount * bit <= count * nats + count * gap;
    ensures amount <= count * x;
  model public static pure boolean inBits(\real amount, \real count, \real nats, \real gap, \real x, \real bit) {
    distribute(count, nats, gap, x * bit); scalingKeepsOrder(bit, amount, count * x);
    return true;
  }

  // Each of the logs plus one, and what they add up to.
  public normal_behavior
    requires count >= 0 && (\forall \bigint k; 0 <= k < count; at(ones, k) == 1 && at(logs, k) >= 0);
    ensures (\forall \bigint k; 0 <= k < count; at(\result, k) == at(logs, k) + 1);
    ensures sum(logs, count) >= 0 && cost(\result, ones, count) == sum(logs, count) + count;
  model public static pure \bigint sizesOf(\bigint logs, \bigint ones, \bigint count) {
    \bigint sizes = 0;
    maintaining 0 <= i <= count && (\forall \bigint k; 0 <= k < i; at(sizes, k) == at(logs, k) + 1);
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) sizes = put(sizes, i, at(logs, i) + 1);
    unfoldSum(logs, 0); unfoldCost(sizes, ones, 0);
    maintaining 0 <= t <= count && sum(logs, t) >= 0 && cost(sizes, ones, t) == sum(logs, t) + t;
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) { unfoldSum(logs, t + 1); unfoldCost(sizes, ones, t + 1); }
    return sizes;
  }

  // The surprises of count outcomes, each of probability 1 / total.
  public normal_behavior
    requires count >= 0 && total > 0 && (\forall \bigint k; 0 <= k < count; at(ones, k) == 1);
    ensures information(ones, ones, total, count) == count * ln(total);
  model public static pure boolean equalSurprises(\bigint ones, \bigint count, \real total) {
    unfoldInformation(ones, ones, total, 0); lnOfOne(); lnOfQuotient(1, total);
    maintaining 0 <= t <= count && information(ones, ones, total, t) == t * ln(total);
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) {
      oneSurprise(ones, ones, total, t, 1); multipleOfSum(t, 1, t + 1, ln(total));
    }
    return true;
  }

  // If the logs have a mean of at most x, the delta codewords have a mean length of at most x + 2 log(x + 1) + 1.
  public normal_behavior
    requires count >= 1 && sum(logs, count) <= count * x;
    requires (\forall \bigint k; 0 <= k < count;
        at(logs, k) >= 0 && at(logsOfSizes, k) >= 0 && power(2, at(logsOfSizes, k)) <= at(logs, k) + 1);
    ensures x >= 0 && ln(2) > 0;
    ensures sum(logs, count) + 2 * sum(logsOfSizes, count) + count <= count * (x + 2 * ln(x + 1) / ln(2) + 1);
  model public static pure boolean meanDeltaLength(\bigint logs, \bigint logsOfSizes, \bigint count, \real x) {
    \bigint ones = repeated(1, count);
    \bigint sizes = sizesOf(logs, ones, count);
    meanIsNotNegative(sum(logs, count), count, x);
    logsBelowSurprises(logsOfSizes, sizes, ones, ones, count, x + 1);
    equalSurprises(ones, count, x + 1); lnIsPositive(2);
    addUpLengths(sum(logs, count), sum(logsOfSizes, count), count, x, ln(x + 1), ln(2));
    return true;
  }

  // The first step of meanDeltaLength.
  public normal_behavior
    requires count > 0 && 0 <= amount <= count * x;
    ensures x >= 0 && amount + count <= count * (x + 1);
  model public static pure boolean meanIsNotNegative(\real amount, \real count, \real x) {
    return true;
  }

  // The last step of meanDeltaLength.
  public normal_behavior
    requires bit > 0 && first <= count * x && second * bit <= count * nats;
    ensures first + 2 * second + count <= count * (x + 2 * nats / bit + 1);
  model public static pure boolean addUpLengths(
      \real first, \real second, \real count, \real x, \real nats, \real bit) {
    \real twice = 2 * nats / bit;
    assert twice * bit == 2 * nats;
    inBits(2 * second, count, nats, nats, twice, bit);
    return true;
  }
  @*/
}
