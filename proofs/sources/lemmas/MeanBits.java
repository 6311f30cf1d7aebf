package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.RowMixtures.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.sources.lemmas.BinaryNumerals.*;
model import static proofs.sources.lemmas.BlockCounts.*;
model import static proofs.sources.lemmas.DeltaCosts.*;
model import static proofs.sources.lemmas.RankCosts.*;
model import static proofs.sources.lemmas.WindowMeans.*;
model import static spec.Channels.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Recency.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
model import static spec.Universal.*;
@*/

/**
 * From the bound for one message to its mean over a source: entropy and the bound are both concave.
 */
public final class MeanBits {
  private MeanBits() {}

  /*@
  // The tangent to f at the point touch lies above it.
  public normal_behavior
    requires touch >= 0;
    ensures ln(2) > 0 && \result > 0 && \result == 1 + 2 / ((touch + 1) * ln(2));
  model public static pure \real slopeAt(\real touch) {
    lnIsPositive(2);
    positiveRatio(2, (touch + 1) * ln(2));
    return 1 + 2 / ((touch + 1) * ln(2));
  }

  public normal_behavior
    requires base > 0 && bit > 0 && gain <= step / base && slope == 1 + 2 / (base * bit);
    ensures step + 2 * gain / bit <= slope * step;
  model public static pure boolean tangentInBits(\real gain, \real step, \real base, \real bit, \real slope) {
    commonDivisorKeepsOrder(step / base, gain, bit);
    assert step / base / bit == step * (1 / (base * bit));
    return true;
  }

  public normal_behavior
    requires x >= 0 && touch >= 0 && ln(2) > 0 && slope == 1 + 2 / ((touch + 1) * ln(2));
    ensures deltaBound(x) <= deltaBound(touch) + slope * (x - touch);
  model public static pure boolean boundIsBelowTangent(\real x, \real touch, \real slope) {
    \real ratio = positiveRatio(x + 1, touch + 1);
    lnOfFactors(x + 1, ratio, touch + 1);
    lnBelowTangent(ratio);
    divisionKeepsOrder(x - touch, touch + 1, ratio - 1);
    tangentInBits(ln(ratio), x - touch, touch + 1, ln(2), slope);
    unfoldDeltaBound(x); unfoldDeltaBound(touch);
    quotientsAdd(2 * ln(x + 1), 2 * ln(touch + 1), 2 * ln(ratio), ln(2));
    return true;
  }

  public normal_behavior
    ensures 2 * ln(2) >= 1;
  model public static pure boolean lnTwoIsAtLeastHalf() {
    \real half = positiveRatio(1, 2);
    lnOfFactors(1, half, 2); lnOfOne(); lnBelowTangent(half);
    return true;
  }

  public normal_behavior
    requires base >= 1 && 2 * bit >= 1 && slope == 1 + 2 / (base * bit) && extra * bit == gap && 0 <= gap <= share;
    ensures extra >= 0 && slope * extra <= 10 * share;
  model public static pure boolean smallSlope(\real slope, \real base, \real bit, \real extra, \real gap, \real share) {
    scalingKeepsOrder(bit, base, 1);
    divisionKeepsOrder(2, base * bit, 4);
    scalingKeepsOrder(bit, extra, 0);
    if (extra > 0) {
      scalingKeepsOrder(extra, 2 * bit, 1);
      scalingKeepsOrder(extra, 5, slope);
    }
    return true;
  }

  // The term log2(1 + share) adds at most 10 share to the bound.
  public normal_behavior
    requires share >= 0 && h >= 0 && x * ln(2) == h * ln(2) + ln(1 + share);
    ensures ln(2) > 0 && x >= 0 && deltaBound(x) <= deltaBound(h) + 10 * share;
  model public static pure boolean boundGrowsSlowly(\real x, \real h, \real share) {
    \real slope = slopeAt(h);
    lnTwoIsAtLeastHalf(); lnOfOne(); lnKeepsOrder(1 + share, 1); lnBelowTangent(1 + share);
    smallSlope(slope, h + 1, ln(2), x - h, ln(1 + share), share);
    boundIsBelowTangent(x, h, slope);
    return true;
  }

  // The line base + rise H that bounds a message's bits by the entropy H of its counts.
  public normal_behavior
    requires count > 0 && bit > 0 && bits <= count * f && f <= top + slope * (x - touch)
        && (x - touch) * bit == own - mean && rise * bit == count * slope;
    ensures bits <= count * top + rise * (own - mean);
  model public static pure boolean lineInNats(
      \real bits, \real count, \real f, \real top, \real slope, \real x, \real touch, \real bit, \real own, \real mean,
      \real rise) {
    scalingKeepsOrder(count, top + slope * (x - touch), f);
    regroup(rise, bit, x - touch, count * slope, own - mean);
    return true;
  }

  public normal_behavior
    requires weight >= 0 && bits <= top + rise * (own - mean);
    ensures weight * bits <= weight * (top - rise * mean) + rise * (weight * own);
  model public static pure boolean weighLine(\real weight, \real bits, \real top, \real rise, \real own, \real mean) {
    if (weight > 0) scalingKeepsOrder(weight, top + rise * (own - mean), bits);
    return true;
  }

  public normal_behavior
    requires j >= 0 && at(w, j) >= 0 && base == top - rise * mean
        && at(spent, j) <= top + rise * (entropy(at(rows, j), blocks) - mean);
    requires cost(w, spent, j) <= base * sum(w, j) + rise * noise(rows, blocks, w, j);
    ensures cost(w, spent, j + 1) <= base * sum(w, j + 1) + rise * noise(rows, blocks, w, j + 1);
  model public static pure boolean addLine(
      \bigint w, \bigint spent, \bigint rows, \bigint blocks, \bigint j, \real top, \real rise, \real mean,
      \real base) {
    \real own = entropy(at(rows, j), blocks);
    unfoldCost(w, spent, j + 1); unfoldSum(w, j + 1); unfoldNoise(rows, blocks, w, j + 1);
    weighLine(at(w, j), at(spent, j), top, rise, own, mean);
    wholeProduct(at(w, j), at(spent, j), cost(w, spent, j + 1) - cost(w, spent, j));
    distribute(base, sum(w, j), at(w, j), sum(w, j + 1));
    distribute(rise, noise(rows, blocks, w, j), at(w, j) * own, noise(rows, blocks, w, j + 1));
    return true;
  }

  public normal_behavior
    requires product == a * b;
    ensures product == (\real) a * (\real) b;
  model public static pure boolean wholeProduct(\bigint a, \bigint b, \bigint product) {
    return true;
  }

  public normal_behavior
    requires rise > 0 && base == top - rise * mean && bits <= base * total + rise * spread && spread <= total * mean;
    ensures bits <= total * top;
  model public static pure boolean lineAtTheMean(
      \real bits, \real total, \real top, \real rise, \real mean, \real base, \real spread) {
    scalingKeepsOrder(rise, total * mean, spread);
    return true;
  }

  // If each message stays below a rising line in its entropy, their mean stays below the line at the mean entropy.
  public normal_behavior
    requires isSource(w, size) && rise > 0 && noise(rows, blocks, w, size) <= sum(w, size) * mean;
    requires (\forall \bigint j; 0 <= j < size; at(spent, j) <= top + rise * (entropy(at(rows, j), blocks) - mean)
        : at(spent, j));
    ensures meanLength(w, spent, size) <= top;
  model public static pure boolean meanIsBelowLine(
      \bigint w, \bigint spent, \bigint rows, \bigint blocks, \bigint size, \real top, \real rise, \real mean) {
    \real base = top - rise * mean;
    unfoldCost(w, spent, 0); unfoldSum(w, 0); unfoldNoise(rows, blocks, w, 0);
    maintaining 0 <= i <= size && cost(w, spent, i) <= base * sum(w, i) + rise * noise(rows, blocks, w, i);
    decreases size - i;
    for (\bigint i = 0; i != size; i = i + 1) addLine(w, spent, rows, blocks, i, top, rise, mean, base);
    lineAtTheMean(cost(w, spent, size), sum(w, size), top, rise, mean, base, noise(rows, blocks, w, size));
    unfoldMeanLength(w, spent, size);
    scalingKeepsOrder(sum(w, size), top, meanLength(w, spent, size));
    return true;
  }

  public normal_behavior
    requires count >= 1 && isMessage(message, count, blocks)
        && (\forall \bigint b; 0 <= b < blocks; at(c, b) == occurrences(message, count, b));
    ensures isSource(c, blocks) && sum(c, blocks) == count;
  model public static pure boolean countsAreSource(\bigint message, \bigint count, \bigint blocks, \bigint c) {
    assert 0 <= at(message, 0) && at(message, 0) < blocks;
    blocksAreCounted(message, count, blocks);
    surprisesAddUp(message, count, blocks, c, repeated(1, count), lookUp(c, message, count), 1);
    return true;
  }

  // The bound for one message, with x in bits.
  public normal_behavior
    requires count >= 1 && isMessage(message, count, blocks)
        && (\forall \bigint b; 0 <= b < blocks; at(c, b) == occurrences(message, count, b));
    requires x * ln(2) == entropy(c, blocks) + ln(1 + (\real) blocks / count);
    ensures x >= 0 && recencyBits(message, count) <= count * deltaBound(x);
  model public static pure boolean oneMessage(\bigint message, \bigint count, \bigint blocks, \bigint c, \real x) {
    assert 0 <= at(message, 0) && at(message, 0) < blocks;
    \bigint r = ranksOf(message, count);
    ranksAreInRange(message, count, blocks);
    \bigint logs = floorLogs(r, 0, count);
    \bigint logsOfSizes = floorLogs(logs, 1, count);
    bitsAreLogs(message, r, logs, logsOfSizes, count);
    meanLogOfRanks(message, count, blocks, c, r, logs, x);
    meanDeltaLength(logs, logsOfSizes, count, x);
    unfoldDeltaBound(x);
    sameFactor(count, deltaBound(x), x + 2 * ln(x + 1) / ln(2) + 1);
    return true;
  }

  public normal_behavior
    requires count >= 0;
    ensures areRanks(\result, message, count);
  model public static pure \bigint ranksOf(\bigint message, \bigint count) {
    \bigint r = 0;
    maintaining 0 <= t <= count && areRanks(r, message, t);
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) r = put(r, t, place(message, t, at(message, t)));
    return r;
  }

  public normal_behavior
    requires count >= 0 && areRanks(r, message, count) && (\forall \bigint k; 0 <= k < count; at(r, k) >= 1);
    requires (\forall \bigint k; 0 <= k < count; at(logs, k) >= 0
        && power(2, at(logs, k)) <= at(r, k) < power(2, at(logs, k) + 1));
    requires (\forall \bigint k; 0 <= k < count; at(logsOfSizes, k) >= 0
        && power(2, at(logsOfSizes, k)) <= at(logs, k) + 1 < power(2, at(logsOfSizes, k) + 1));
    ensures recencyBits(message, count) == sum(logs, count) + 2 * sum(logsOfSizes, count) + count;
  model public static pure boolean bitsAreLogs(
      \bigint message, \bigint r, \bigint logs, \bigint logsOfSizes, \bigint count) {
    unfoldSum(logs, 0); unfoldSum(logsOfSizes, 0); unfoldRecencyBits(message, 0);
    maintaining 0 <= t <= count && recencyBits(message, t) == sum(logs, t) + 2 * sum(logsOfSizes, t) + t;
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) {
      unfoldSum(logs, t + 1); unfoldSum(logsOfSizes, t + 1); unfoldRecencyBits(message, t + 1);
      binaryLogIsUnique(at(r, t), at(logs, t)); binaryLogIsUnique(at(logs, t) + 1, at(logsOfSizes, t));
    }
    return true;
  }

  // The line that touches the bound at the entropy mean of the source's blocks.
  public normal_behavior
    ensures \result == (count >= 1 && touch >= 0 && ln(2) > 0 && touch * ln(2) == mean + ln(1 + (\real) blocks / count)
        && rise * ln(2) == count * (1 + 2 / ((touch + 1) * ln(2))));
  model public static pure boolean isTangent(\bigint count, \bigint blocks, \real mean, \real touch, \real rise) {
    return count >= 1 && touch >= 0 && ln(2) > 0 && touch * ln(2) == mean + ln(1 + (\real) blocks / count)
        && rise * ln(2) == count * (1 + 2 / ((touch + 1) * ln(2)));
  }

  public normal_behavior
    ensures ln(2) > 0 && \result * ln(2) == nats;
  model public static pure \real inBitsOf(\real nats) {
    lnIsPositive(2);
    return nats / ln(2);
  }

  public normal_behavior
    requires isTangent(count, blocks, mean, touch, rise) && isMessage(message, count, blocks)
        && (\forall \bigint b; 0 <= b < blocks; at(c, b) == occurrences(message, count, b));
    ensures recencyBits(message, count) <= count * deltaBound(touch) + rise * (entropy(c, blocks) - mean);
  model public static pure boolean messageIsBelowLine(
      \bigint message, \bigint count, \bigint blocks, \bigint c, \real mean, \real touch, \real rise) {
    \real x = inBitsOf(entropy(c, blocks) + ln(1 + (\real) blocks / count));
    \real slope = slopeAt(touch);
    oneMessage(message, count, blocks, c, x);
    boundIsBelowTangent(x, touch, slope);
    lineInNats(recencyBits(message, count), count, deltaBound(x), deltaBound(touch), slope, x, touch, ln(2), entropy(c,
        blocks), mean, rise);
    return true;
  }

  public normal_behavior
    requires isTangent(count, blocks, mean, touch, rise) && top == count * deltaBound(touch)
        && size == power(blocks, count) && size >= 0;
    requires spendsOnEach(spent, messages, blocks, count) && areCounts(rows, messages, blocks, count, size);
    ensures (\forall \bigint j; 0 <= j < size; at(spent, j) <= top + rise * (entropy(at(rows, j), blocks) - mean)
        : at(spent, j));
  model public static pure boolean messagesAreBelowLine(
      \bigint spent, \bigint messages, \bigint rows, \bigint count, \bigint blocks, \bigint size, \real mean,
      \real touch, \real rise, \real top) {
    maintaining 0 <= i <= size && (\forall \bigint j; 0 <= j < i;
        at(spent, j) <= top + rise * (entropy(at(rows, j), blocks) - mean) : at(spent, j));
    decreases size - i;
    for (\bigint i = 0; i != size; i = i + 1) messageIsBelowLine(at(messages, i), count, blocks, at(rows, i), mean,
        touch, rise);
    return true;
  }

  public normal_behavior
    requires count >= 1 && size == power(blocks, count) && size >= 0 && spendsOnEach(spent, messages, blocks, count)
        && areCounts(rows, messages, blocks, count, size);
    ensures (\forall \bigint j; 0 <= j < size; isSource(at(rows, j), blocks)
        && sum(at(rows, j), blocks) == count : at(rows, j));
  model public static pure boolean countsHaveOneTotal(
      \bigint spent, \bigint messages, \bigint rows, \bigint count, \bigint blocks, \bigint size) {
    maintaining 0 <= i <= size && (\forall \bigint j; 0 <= j < i; isSource(at(rows, j), blocks)
        && sum(at(rows, j), blocks) == count : at(rows, j));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) countsAreSource(at(messages, i), count, blocks, at(rows, i));
    return true;
  }

  // The counts of a message have, on average, at most the entropy of a block.
  public normal_behavior
    requires isStationary(source, m, symbols) && 1 <= n <= symbols && count >= 1 && symbols == count * n
        && size == power(power(m, n), count) && size == power(m, symbols);
    requires spendsOnEach(spent, messages, power(m, n), count) && areCounts(rows, messages, power(m, n), count, size);
    ensures noise(rows, power(m, n), at(source, symbols), size)
        <= sum(at(source, symbols), size) * blockEntropy(source, m, n);
  model public static pure boolean meanEntropyOfCounts(
      \bigint source, \bigint m, \bigint n, \bigint count, \bigint symbols, \bigint spent, \bigint messages,
      \bigint rows, \bigint size) {
    tablesAgree(source, m, symbols, n); tablesAgree(source, m, symbols, symbols);
    \bigint blocks = power(m, n);
    \bigint w = at(source, symbols);
    countsHaveOneTotal(spent, messages, rows, count, blocks, size);
    \bigint b = 0;
    maintaining 0 <= b <= blocks && (\forall \bigint k; 0 <= k < b;
        received(rows, w, k, size) == count * at(at(source, n), k) : received(rows, w, k, size));
    decreases blocks - b;
    while (b != blocks) {
      meanCountOfBlock(source, m, n, count, symbols, spent, messages, rows, b, size);
      b = b + 1;
    }
    mixtureHasMoreEntropy(rows, size, blocks, w, at(source, n), count);
    return true;
  }

  public normal_behavior
    requires count >= 1 && touch >= 0 && touch * ln(2) == mean + ln(1 + (\real) blocks / count);
    ensures \result > 0 && isTangent(count, blocks, mean, touch, \result);
  model public static pure \real riseOf(\bigint count, \bigint blocks, \real mean, \real touch) {
    \real slope = slopeAt(touch);
    scalingKeepsOrder(count, 0, slope);
    return positiveRatio(count * slope, ln(2));
  }

  // The mean bits of count blocks of n symbols, with the bound taken at touch.
  public normal_behavior
    requires isStationary(source, m, symbols) && n >= 1 && count >= 1 && symbols == count * n
        && spendsOnEach(spent, messages, power(m, n), count);
    requires touch >= 0 && touch * ln(2) == blockEntropy(source, m, n) + ln(1 + (\real) power(m, n) / count);
    ensures meanLength(at(source, symbols), spent, power(m, symbols)) <= count * deltaBound(touch);
  model public static pure boolean meanOfMessages(
      \bigint source, \bigint m, \bigint n, \bigint count, \bigint symbols, \bigint spent, \bigint messages,
      \real touch) {
    unfoldIsStationary(source, m, symbols); unfoldIsProcess(source, m, symbols);
    blockSizes(m, n, count, 0, symbols, 0);
    tablesAgree(source, m, symbols, symbols);
    \bigint size = power(m, symbols);
    \real mean = blockEntropy(source, m, n);
    \real rise = riseOf(count, power(m, n), mean, touch);
    \real top = count * deltaBound(touch);
    \bigint rows = countsOfAll(messages, power(m, n), count, size);
    meanEntropyOfCounts(source, m, n, count, symbols, spent, messages, rows, size);
    messagesAreBelowLine(spent, messages, rows, count, power(m, n), size, mean, touch, rise, top);
    meanIsBelowLine(at(source, symbols), spent, rows, power(m, n), size, top, rise, mean);
    return true;
  }

  // From the bound at touch to the bound at the entropy h of a block.
  public normal_behavior
    requires count > 0 && blocks > 0 && nats >= 0 && h * ln(2) == nats
        && touch * ln(2) == nats + ln(1 + blocks / count);
    ensures touch >= 0 && (bits <= count * deltaBound(touch) ==> bits / count <= deltaBound(h) + 10 * (blocks / count));
  model public static pure boolean perBlock(\real bits, \real count, \real blocks, \real h, \real touch, \real nats) {
    lnIsPositive(2);
    scalingKeepsOrder(ln(2), h, 0);
    divisionKeepsOrder(blocks, count, 0);
    boundGrowsSlowly(touch, h, blocks / count);
    divisionKeepsOrder(bits, count, deltaBound(touch));
    return true;
  }
  @*/
}
