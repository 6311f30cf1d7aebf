package proofs.typical;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.TypeRanks;
model import org.noiseless.core.TypeTable;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Pigeonholes.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.typical.lemmas.Equipartition.*;
model import static proofs.typical.lemmas.EscapeCodes.*;
model import static proofs.typical.lemmas.FixedLengthCoders.*;
model import static proofs.typical.lemmas.NestedRuns.*;
model import static proofs.typical.lemmas.TypeRows.*;
model import static proofs.typical.lemmas.Typicality.*;
model import static spec.BlockCoders.*;
model import static spec.Blocks.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.TypeRanking.*;
@*/

/**
 * Shannon's first theorem. The rate R is in digits of the radix, so it is R ln(radix) nats; the
 * entropy and epsilon are in nats.
 */
public final class SourceCoding {
  private SourceCoding() {}

  /*@
  // At a rate of H + epsilon or more, some coder of nR digits errs with probability at most sigma^2 / (n epsilon^2).
  public normal_behavior
    requires isSource(w, m) && n >= 1 && areBlocks(blocks, w, m, n);
    requires radix >= 2 && length >= 0 && length >= n * rate;
    requires epsilon > 0 && rate * ln(radix) >= entropy(w, m) + epsilon;
    ensures isFixedLengthCoder(\result, power(m, n), radix, length);
    ensures errorProbability(\result, blocks, power(m, n)) <= chebyshevBound(w, m, n, epsilon);
  model public static pure \bigint theoremAchievable(
      \bigint radix, \bigint length, \real rate, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon) {
    \bigint typical = typicalSet(blocks, w, m, n, epsilon);
    independenceGivesEquipartition(typical, blocks, w, m, n, epsilon);
    lnIsPositive(radix); highRateHasRoom(n, rate, length, ln(radix), entropy(w, m), epsilon);
    return reliableCoder(
        radix, length, typical, blocks, power(m, n), n, entropy(w, m), epsilon, chebyshevBound(w, m, n, epsilon));
  }

  // So does any coder that recovers the typical blocks.
  public normal_behavior
    requires epsilon > 0 && isTypicalSet(typical, blocks, w, m, n, epsilon);
    requires (\forall \bigint b; 0 <= b < power(m, n) && at(typical, b) == 1; recovers(coder, b));
    ensures errorProbability(coder, blocks, power(m, n)) <= chebyshevBound(w, m, n, epsilon);
  model public static pure boolean theoremError(
      \bigint coder, \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon) {
    independenceGivesEquipartition(typical, blocks, w, m, n, epsilon);
    errorsLieOutside(coder, typical, blocks, power(m, n));
    return true;
  }

  // At a rate of H - 2 epsilon or less, every coder of under nR + 1 digits succeeds with probability at most
  // sigma^2 / (n epsilon^2) + radix e^(-n epsilon).
  public normal_behavior
    requires isSource(w, m) && n >= 1 && areBlocks(blocks, w, m, n);
    requires isFixedLengthCoder(coder, power(m, n), radix, length) && length < n * rate + 1;
    requires epsilon > 0 && rate * ln(radix) <= entropy(w, m) - 2 * epsilon;
    ensures atMostExp(1 - errorProbability(coder, blocks, power(m, n)) - chebyshevBound(w, m, n, epsilon),
        ln(radix) - n * epsilon);
  model public static pure boolean theoremConverse(\bigint coder,
      \bigint radix, \bigint length, \real rate, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon) {
    \bigint typical = typicalSet(blocks, w, m, n, epsilon);
    \real h = entropy(w, m);
    independenceGivesEquipartition(typical, blocks, w, m, n, epsilon);
    lnIsPositive(radix); lowRateFallsShort(n, rate, length, ln(radix), h, epsilon);
    shortCoderSeldomSucceeds(coder, radix, length, ln(radix) + n * h - 2 * (n * epsilon),
        typical, blocks, power(m, n), n, h, epsilon, chebyshevBound(w, m, n, epsilon));
    return true;
  }

  // With an escape the code is prefix-free, and its mean rate in nats exceeds H + epsilon by a multiple of 1 / n.
  public normal_behavior
    requires epsilon > 0 && isTypicalSet(typical, blocks, w, m, n, epsilon);
    requires isEscapeCode(radix, l, v, typical, power(m, n), few, many);
    ensures isCode(radix, l, v, power(m, n)) && prefixFree(radix, l, v, power(m, n));
    ensures meanLength(blocks, l, power(m, n)) * ln(radix) / n
        <= entropy(w, m) + epsilon + 2 * ln(radix) / n + chebyshevBound(w, m, n, epsilon) * ln(m);
  model public static pure boolean theoremEscape(\bigint radix, \bigint l, \bigint v, \bigint few, \bigint many,
      \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon) {
    \bigint size = power(m, n);
    \real h = entropy(w, m);
    \real delta = chebyshevBound(w, m, n, epsilon);
    independenceGivesEquipartition(typical, blocks, w, m, n, epsilon);
    escapeCodeIsPrefixFree(radix, l, v, typical, size, few, many);
    membersAreFew(typical, blocks, size, n, h, epsilon, delta);
    entropyIsNotNegative(w, m); productKeepsOrder(n, 0, h + epsilon); blocksHaveHartleysMeasure(m, n);
    escapeCodeIsShort(blocks, delta, n * (h + epsilon), n * ln(m), radix, l, v, typical, size, few, many);
    boundHoldsPerSymbol(meanLength(blocks, l, size) * ln(radix), n, h, epsilon, ln(radix), delta, ln(m));
    return true;
  }

  // Ranking is one-to-one. Blocks a and b are ranked in the rows s and t of a table, and row t has the type types[t].
  public normal_behavior
    requires isTypeTable(sizes, weights, rows) && 0 <= s < rows && 0 <= t < rows;
    requires hasRank(a, rank, sum(sizes, s), sum(sizes, s + 1), at(types, s), groups, starts, kinds, m, n);
    requires hasRank(b, rank, sum(sizes, t), sum(sizes, t + 1), at(types, t), groups, starts, kinds, m, n);
    ensures s == t && a == b;
  model public static pure boolean partialOneToOne(\bigint a, \bigint s, \bigint b, \bigint t, \bigint rank,
      \bigint types, \bigint sizes, \bigint weights, \bigint rows,
      \bigint groups, \bigint starts, \bigint kinds, \bigint m, \bigint n) {
    rankLiesInRunOfType(a, rank, sum(sizes, s), sum(sizes, s + 1), at(types, s), groups, starts, kinds, m, n);
    rankLiesInRunOfType(b, rank, sum(sizes, t), sum(sizes, t + 1), at(types, t), groups, starts, kinds, m, n);
    rankFixesRow(sizes, weights, rows, rank, s, t);
    rankFixesBlock(a, b, rank, sum(sizes, t), sum(sizes, t + 1), at(types, t), groups, starts, kinds, m, n);
    return true;
  }

  // In a table that has the whole weight, the rank of a typical block fits in digits that hold n (H + epsilon) nats.
  public normal_behavior
    requires isTypeTable(sizes, weights, rows) && cost(weights, sizes, rows) == power(sum(w, m), n) && 0 <= t < rows;
    requires hasRank(b, rank, sum(sizes, t), sum(sizes, t + 1), type, groups, starts, kinds, m, n);
    requires n >= 1 && isTypical(at(weights, t), power(sum(w, m), n), n, entropy(w, m), epsilon);
    requires radix >= 2 && length >= 0 && length * ln(radix) >= n * (entropy(w, m) + epsilon);
    ensures 0 <= rank < power(radix, length);
  model public static pure boolean theoremRankFits(\bigint radix, \bigint length, \bigint b, \bigint t, \bigint rank,
      \bigint type, \bigint sizes, \bigint weights, \bigint rows,
      \bigint groups, \bigint starts, \bigint kinds, \bigint w, \bigint m, \bigint n, \real epsilon) {
    rankLiesInRunOfType(b, rank, sum(sizes, t), sum(sizes, t + 1), type, groups, starts, kinds, m, n);
    typicalRowFits(sizes, weights, rows, t, power(sum(w, m), n), n, entropy(w, m), epsilon, radix, length);
    return true;
  }

  // The typical rows follow one another, so the first and the last of them mark off the typical ranks.
  public normal_behavior
    requires isTypeTable(sizes, weights, rows) && 0 <= first <= t <= last < rows && total > 0 && n >= 1;
    requires isTypical(at(weights, first), total, n, h, epsilon) && isTypical(at(weights, last), total, n, h, epsilon);
    ensures isTypical(at(weights, t), total, n, h, epsilon);
  model public static pure boolean theoremTypicalRun(\bigint first, \bigint t, \bigint last,
      \bigint sizes, \bigint weights, \bigint rows, \real total, \bigint n, \real h, \real epsilon) {
    laterRowIsLighter(sizes, weights, rows, first, t); laterRowIsLighter(sizes, weights, rows, t, last);
    typicalWeightsHaveNoGap(at(weights, last), at(weights, t), at(weights, first), total, n, h, epsilon);
    return true;
  }

  // The library ranks a block in a row of its table, and unranks the rank in the row that it then finds. The result
  // is the block that comes back, or -1 if a check refuses the table or the row.
  public normal_behavior
    requires \nonnullelements(sizes) && \nonnullelements(weights);
    requires 0 <= row < sizes.length < Integer.MAX_VALUE && weights.length == sizes.length;
    requires isGrouping(snapshot(groups), snapshot(starts), starts.length - 1, groups.length);
    old \bigint x = snapshot(block);
    requires type.length == starts.length && type.length >= 1 && isMessage(x, block.length, groups.length);
    ensures \result == -1 || \result == numeral(groups.length, x, 0, block.length);
  model public static pure \bigint shippedRoundTrip(
      int[] block, int row, int[] type, BigInteger[] sizes, BigInteger[] weights, int[] groups, int[] starts) {
    int n = block.length;
    \bigint m = groups.length;
    \bigint kinds = starts.length - 1;
    \bigint z = snapshot(sizes);
    \bigint each = snapshot(weights);
    if (!TypeTable.isHeaviestFirst(sizes, weights) || !TypeRanks.isWellFormed(type, n)) return -1;
    BigInteger[] before = TypeTable.ranksBefore(sizes);
    rowLiesInTable(z, each, sizes.length, row);
    \bigint b = numeral(m, snapshot(block), 0, n);
    \bigint t = snapshot(type);
    \bigint gs = snapshot(groups);
    \bigint ss = snapshot(starts);
    BigInteger rank = TypeRanks.rank(block, before[row], before[row + 1], type, groups, starts);
    if (rank.value < 0) return -1;
    rankLiesInRunOfType(b, rank.value, sum(z, row), sum(z, row + 1), t, gs, ss, kinds, m, n);
    int found = TypeTable.rowAt(before, rank);
    rankFixesRow(z, each, sizes.length, rank.value, found, row);
    int[] decoded = TypeRanks.unrank(rank, before[found], before[found + 1], type, groups, starts, n);
    \bigint a = numeral(m, snapshot(decoded), 0, n);
    partialOneToOne(a, found, b, row, rank.value, put(0, row, t), z, each, sizes.length, gs, ss, kinds, m, n);
    return a;
  }

  // The result is the rank that the library gives to a typical block, or -1 if a check refuses the table or the row.
  public normal_behavior
    requires \nonnullelements(sizes) && \nonnullelements(weights) && \nonnullelements(symbolWeights);
    requires 0 <= row < sizes.length < Integer.MAX_VALUE && weights.length == sizes.length;
    old \bigint x = snapshot(block);
    old \bigint w = snapshot(symbolWeights);
    old int m = groups.length;
    old int n = block.length;
    requires isGrouping(snapshot(groups), snapshot(starts), starts.length - 1, m) && symbolWeights.length == m;
    requires type.length == starts.length && type.length >= 1 && isMessage(x, n, m) && m >= 1 && n >= 1;
    requires isTypical(blockWeight(w, m, n, numeral(m, x, 0, n)), power(sum(w, m), n), n, entropy(w, m), epsilon);
    requires radix >= 2 && length >= 0 && length * ln(radix) >= n * (entropy(w, m) + epsilon);
    ensures \result == -1 || 0 <= \result < power(radix, length);
  model public static pure \bigint shippedRankFits(\bigint radix, \bigint length, \real epsilon, int[] block, int row,
      int[] type, BigInteger[] sizes, BigInteger[] weights, BigInteger[] symbolWeights, int[] groups, int[] starts) {
    \bigint ws = snapshot(symbolWeights);
    \bigint z = snapshot(sizes);
    \bigint each = snapshot(weights);
    if (!TypeTable.isHeaviestFirst(sizes, weights) || !TypeRanks.isWellFormed(type, block.length)) return -1;
    BigInteger[] totals = TypeTable.weightsBefore(sizes, weights);
    if (totals[sizes.length].value != power(sum(ws, groups.length), block.length)) return -1;
    BigInteger weight = TypeTable.weightOf(block, symbolWeights);
    if (weight.value != weights[row].value) return -1;
    BigInteger[] before = TypeTable.ranksBefore(sizes);
    rowLiesInTable(z, each, sizes.length, row);
    BigInteger rank = TypeRanks.rank(block, before[row], before[row + 1], type, groups, starts);
    if (rank.value < 0) return -1;
    theoremRankFits(radix, length, numeral(groups.length, snapshot(block), 0, block.length), row, rank.value,
        snapshot(type), z, each, sizes.length, snapshot(groups), snapshot(starts), starts.length - 1,
        ws, groups.length, block.length, epsilon);
    return rank.value;
  }

  // One toss of a fair coin: a table of one row, with two blocks of weight 1.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfRanking() {
    \bigint w = pairOf(1, 1);
    \bigint sizes = pairOf(2, 0);
    \bigint type = pairOf(0, 1);
    \bigint groups = pairOf(0, 0);
    \bigint starts = pairOf(0, 2);
    firstTossHasRankZero(type, groups, starts); everyTossIsTypical(w, 0);
    unfoldIsTypeTable(sizes, w, 1); unfoldSum(sizes, 0); unfoldSum(sizes, 1);
    unfoldCost(w, sizes, 0); unfoldCost(w, sizes, 1);
    partialOneToOne(0, 0, 0, 0, 0, pairOf(type, 0), sizes, w, 1, groups, starts, 1, 2, 1);
    theoremRankFits(2, 1, 0, 0, 0, type, sizes, w, 1, groups, starts, 1, w, 2, 1, 0);
    theoremTypicalRun(0, 0, 0, sizes, w, 1, power(2, 1), 1, entropy(w, 2), 0);
    return true;
  }

  // The same in Java.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfShipped() {
    int[] block = new int[1];
    int[] groups = new int[2];
    int[] starts = new int[2];
    int[] type = new int[2];
    BigInteger[] sizes = new BigInteger[1];
    BigInteger[] weights = new BigInteger[1];
    BigInteger[] symbolWeights = new BigInteger[2];
    BigInteger one = BigInteger.valueOf(1);
    BigInteger two = BigInteger.valueOf(2);
    starts[1] = 2; type[1] = 1; sizes[0] = two; weights[0] = one; symbolWeights[0] = one; symbolWeights[1] = one;
    coinHasOneGroup(snapshot(groups), snapshot(starts));
    everyTossIsTypical(snapshot(symbolWeights), snapshot(block));
    shippedRoundTrip(block, 0, type, sizes, weights, groups, starts);
    shippedRankFits(2, 1, 0, block, 0, type, sizes, weights, symbolWeights, groups, starts);
    return true;
  }

  // A fair coin in blocks of two, at two bits a symbol.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceAboveTheEntropy() {
    \bigint w = pairOf(1, 1);
    \bigint blocks = blocksOf(w, 2, 2);
    fairBitHasOneBit(w);
    theoremAchievable(2, 4, 2, blocks, w, 2, 2, ln(2));
    \bigint typical = typicalSet(blocks, w, 2, 2, 1);
    independenceGivesEquipartition(typical, blocks, w, 2, 2, 1);
    \bigint coder = numberingCoder(typical, power(2, 2), 2, fewestDigits(sum(typical, power(2, 2)), 2));
    theoremError(coder, typical, blocks, w, 2, 2, 1);
    return true;
  }

  // The same blocks, at half a bit a symbol.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceBelowTheEntropy() {
    \bigint w = pairOf(1, 1);
    \bigint blocks = blocksOf(w, 2, 2);
    fairBitHasOneBit(w);
    powerIsPositive(2, 2); powerIsPositive(2, 1);
    \bigint coder = numberingCoder(emptyRow(power(2, 2)), power(2, 2), 2, 1);
    theoremConverse(coder, 2, 1, (\real) 1 / 2, blocks, w, 2, 2, ln(2) / 4);
    return true;
  }

  // The weights 3, 1 in blocks of two, within one nat.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfEscape() {
    \bigint w = pairOf(3, 1);
    \bigint blocks = blocksOf(w, 2, 2);
    \bigint typical = typicalSet(blocks, w, 2, 2, 1);
    \bigint size = power(2, 2);
    independenceGivesEquipartition(typical, blocks, w, 2, 2, 1);
    \bigint few = fewestDigits(sum(typical, size), 2);
    \bigint many = fewestDigits(size, 2);
    \bigint l = escapeLengths(typical, size, few, many);
    theoremEscape(2, l, escapeValues(2, l, typical, size, few, many), few, many, typical, blocks, w, 2, 2, 1);
    return true;
  }
  @*/
}
