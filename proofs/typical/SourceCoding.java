package proofs.typical;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.TypeLookup;
model import org.noiseless.core.TypeRanks;
model import org.noiseless.core.TypeTable;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Pigeonholes.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.Slices.*;
model import static proofs.typical.lemmas.Equipartition.*;
model import static proofs.typical.lemmas.EscapeCodes.*;
model import static proofs.typical.lemmas.FixedLengthCoders.*;
model import static proofs.typical.lemmas.FullRuns.*;
model import static proofs.typical.lemmas.NestedRuns.*;
model import static proofs.typical.lemmas.RunShares.*;
model import static proofs.typical.lemmas.TypeMoves.*;
model import static proofs.typical.lemmas.TypeRows.*;
model import static proofs.typical.lemmas.Typicality.*;
model import static spec.BlockCoders.*;
model import static spec.Blocks.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.FlatTables.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.TypeCounting.*;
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

  // Every set of blocks has a code with an escape.
  public normal_behavior
    requires radix >= 2 && isSetOfBlocks(members, size);
    ensures (\exists \bigint l, v, few, many; isEscapeCode(radix, l, v, members, size, few, many));
  model public static pure boolean theoremEscapeExists(\bigint radix, \bigint members, \bigint size) {
    \bigint few = fewestDigits(sum(members, size), radix);
    \bigint many = fewestDigits(size, radix);
    \bigint l = escapeLengths(members, size, few, many);
    \bigint v = escapeValues(radix, l, members, size, few, many);
    return true;
  }

  // In a table that lists every type, a block's moves lead to a row with its type, that type's size, and its weight.
  public normal_behavior
    requires isGroupingByWeight(groups, starts, kinds, w, m) && isMessage(x, n, m)
        && t == rowAfter(moves, first, groups, x, n);
    requires listsEveryType(types, moves, sizes, weights, rows, first, starts, kinds, w, n);
    ensures 0 <= t < rows && hasType(x, n, at(types, t), groups, kinds);
    ensures at(sizes, t) == typeSize(at(types, t), starts, kinds)
        && at(weights, t) == blockWeight(w, m, n, numeral(m, x, 0, n));
  model public static pure boolean theoremEveryBlockHasRow(
      \bigint x, \bigint t, \bigint types, \bigint moves, \bigint sizes, \bigint weights, \bigint rows, \bigint first,
      \bigint groups, \bigint starts, \bigint kinds, \bigint w, \bigint m, \bigint n) {
    firstRowStandsForNothing(types, sizes, weights, first, groups, starts, kinds, w, m, n, x);
        unfoldRowAfter(moves, first, groups, x, 0);
    \bigint row = first;
    maintaining 0 <= i <= n && 0 <= row < rows && row == rowAfter(moves, first, groups, x, i);
    maintaining standsForStart(types, sizes, weights, row, groups, starts, kinds, w, m, n, x, i);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) {
      unfoldRowAfter(moves, first, groups, x, i + 1);
      row = moveFollowsSymbol(types, moves, sizes, weights, rows, row, groups, starts, kinds, w, m, n, x, i);
    }
    lastRowIsOwn(types, sizes, weights, t, groups, starts, kinds, w, m, n, x);
    return true;
  }

  // A run of that size has a rank for each block of the type.
  public normal_behavior
    requires isGrouping(groups, starts, kinds, m) && isMessage(x, n, m) && hasType(x, n, type, groups, kinds);
    requires from <= to && to - from == typeSize(type, starts, kinds);
    ensures hasRank(numeral(m, x, 0, n), \result, from, to, type, groups, starts, kinds, m, n);
  model public static pure \bigint theoremEveryBlockHasRank(
      \bigint x, \bigint from, \bigint to, \bigint type, \bigint groups, \bigint starts, \bigint kinds, \bigint m,
      \bigint n) {
    groupingIsNotEmpty(groups, starts, kinds, m); numeralFits(m, x, 0, n);
    oneRankIsLeft(type, groups, starts, kinds, m, n, from, to, x);
    assert ranksLeft(type, groups, starts, m, n, from, to, x, n) == 1;
    return runEdge(type, groups, starts, m, n, from, to, n, numeral(m, x, 0, n), 0);
  }

  // Ranking is one-to-one. Blocks a and b are ranked in the rows s and t of a table, and row t has the type types[t].
  public normal_behavior
    requires isTypeTable(sizes, weights, rows) && 0 <= s < rows && 0 <= t < rows;
    requires hasRank(a, rank, sum(sizes, s), sum(sizes, s + 1), at(types, s), groups, starts, kinds, m, n);
    requires hasRank(b, rank, sum(sizes, t), sum(sizes, t + 1), at(types, t), groups, starts, kinds, m, n);
    ensures s == t && a == b;
  model public static pure boolean theoremOneToOne(\bigint a, \bigint s, \bigint b, \bigint t, \bigint rank,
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

  // The library checks its table and looks up a block. The result is the block's row, or -1 if the table is wrong.
  public normal_behavior
    requires \nonnullelements(sizes) && \nonnullelements(weights) && \nonnullelements(symbolWeights);
    old int rows = sizes.length; old \bigint kinds = starts.length - 1; old int m = groups.length;
        old int n = block.length;
    old \bigint x = snapshot(block); old \bigint gs = snapshot(groups); old \bigint ss = snapshot(starts);
    old \bigint zs = snapshot(sizes); old \bigint each = snapshot(weights); old \bigint w = snapshot(symbolWeights);
    old \bigint ts = rowsOf(snapshot(types), rows, kinds + 1); old \bigint ms = rowsOf(snapshot(moves), rows, kinds);
    requires weights.length == rows && types.length == cell(rows, kinds + 1, 0) && moves.length == cell(rows, kinds, 0);
    requires symbolWeights.length == m && isGroupingByWeight(gs, ss, kinds, w, m) && isMessage(x, n, m);
    ensures \result == -1 <==> !listsEveryType(ts, ms, zs, each, rows, first, ss, kinds, w, n);
    ensures \result != -1 ==> hasType(x, n, at(ts, \result), gs, kinds)
        && at(zs, \result) == typeSize(at(ts, \result), ss, kinds)
        && at(each, \result) == blockWeight(w, m, n, numeral(m, x, 0, n));
  model public static pure int shippedRow(int[] block, int[] types, int[] moves, BigInteger[] sizes,
      BigInteger[] weights, int first, int[] groups, int[] starts, BigInteger[] symbolWeights) {
    int count = starts.length - 1;
    \bigint all = rowsOf(snapshot(types), sizes.length, starts.length);
    \bigint links = rowsOf(snapshot(moves), sizes.length, count);
    groupsAreInRange(snapshot(groups), snapshot(starts), count, snapshot(symbolWeights), groups.length);
    assert (\forall int k; 0 <= k < count; starts[k] == at(snapshot(starts), k));
    if (!TypeLookup.hasEveryType(types, moves, sizes, weights, starts, symbolWeights, first, block.length)) return -1;
    movesStayInTable(all, links, snapshot(sizes), snapshot(weights), sizes.length, first, snapshot(starts), count,
        snapshot(symbolWeights), block.length);
    int row = TypeLookup.rowOf(block, groups, moves, sizes.length, count, first);
    theoremEveryBlockHasRow(snapshot(block), row, all, links, snapshot(sizes), snapshot(weights), sizes.length, first,
        snapshot(groups), snapshot(starts), count, snapshot(symbolWeights), groups.length, block.length);
    return row;
  }

  // With a copy of that row's type, and its run of ranks, the library gives the block a rank. It refuses none.
  public normal_behavior
    old \bigint x = snapshot(block); old \bigint gs = snapshot(groups); old \bigint ss = snapshot(starts);
    old \bigint kinds = starts.length - 1; old int m = groups.length; old int n = block.length;
    old \bigint t = snapshot(copy);
    requires isGrouping(gs, ss, kinds, m) && isMessage(x, n, m) && hasType(x, n, type, gs, kinds);
    requires copy.length == starts.length && (\forall \bigint k; 0 <= k <= kinds; at(t, k) == at(type, k));
    requires 0 <= from.value <= to.value && to.value - from.value == typeSize(type, ss, kinds);
    ensures hasRank(numeral(m, x, 0, n), \result, from.value, to.value, t, gs, ss, kinds, m, n);
  model public static pure \bigint shippedRank(
      int[] block, BigInteger from, BigInteger to, \bigint type, int[] copy, int[] groups, int[] starts) {
    copyIsSameType(
        snapshot(block), block.length, type, snapshot(copy), snapshot(groups), snapshot(starts), starts.length - 1);
    theoremEveryBlockHasRank(snapshot(block), from.value, to.value, snapshot(copy),
        snapshot(groups), snapshot(starts), starts.length - 1, groups.length, block.length);
    BigInteger rank = TypeRanks.rank(block, from, to, copy, groups, starts);
    return rank.value;
  }

  // From the rank of block b in some row, the library finds that row, and then b.
  public normal_behavior
    requires \nonnullelements(sizes) && 0 <= row < sizes.length < Integer.MAX_VALUE && type.length == starts.length;
    old \bigint z = snapshot(sizes);
    requires isTypeTable(z, weights, sizes.length);
    requires hasRank(b, rank.value, sum(z, row), sum(z, row + 1),
        snapshot(type), snapshot(groups), snapshot(starts), starts.length - 1, groups.length, n);
    ensures \result == b;
  model public static pure \bigint shippedUnrank(BigInteger rank, \bigint b, int row, int[] type,
      BigInteger[] sizes, \bigint weights, int[] groups, int[] starts, int n) {
    \bigint m = groups.length;
    \bigint kinds = starts.length - 1;
    \bigint z = snapshot(sizes);
    \bigint t = snapshot(type);
    \bigint gs = snapshot(groups);
    \bigint ss = snapshot(starts);
    BigInteger[] before = TypeTable.ranksBefore(sizes);
    rowLiesInTable(z, weights, sizes.length, row);
    rankLiesInRunOfType(b, rank.value, sum(z, row), sum(z, row + 1), t, gs, ss, kinds, m, n);
    int found = TypeTable.rowAt(before, rank);
    rankFixesRow(z, weights, sizes.length, rank.value, found, row);
    int[] decoded = TypeRanks.unrank(rank, before[found], before[found + 1], type, groups, starts, n);
    \bigint a = numeral(m, snapshot(decoded), 0, n);
    theoremOneToOne(a, found, b, row, rank.value, put(0, row, t), z, weights, sizes.length, gs, ss, kinds, m, n);
    return a;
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
    theoremOneToOne(0, 0, 0, 0, 0, pairOf(type, 0), sizes, w, 1, groups, starts, 1, 2, 1);
    theoremRankFits(2, 1, 0, 0, 0, type, sizes, w, 1, groups, starts, 1, w, 2, 1, 0);
    theoremTypicalRun(0, 0, 0, sizes, w, 1, power(2, 1), 1, entropy(w, 2), 0);
    return true;
  }

  // That table lists every type.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfLookup() {
    \bigint w = pairOf(1, 1);
    \bigint zeros = pairOf(0, 0);
    \bigint starts = pairOf(0, 2);
    \bigint sizes = pairOf(2, 0);
    \bigint types = pairOf(pairOf(0, 1), 0);
    \bigint moves = pairOf(zeros, 0);
    fairCoinIsOneGroup(zeros, starts, w); oneTossHasOneType(types, moves, sizes, starts, w);
    theoremEveryBlockHasRow(
        zeros, rowAfter(moves, 0, zeros, zeros, 1), types, moves, sizes, w, 1, 0, zeros, starts, 1, w, 2, 1);
    return true;
  }

  // The same in Java.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfShippedRow() {
    int[] zero = new int[1];
    int[] groups = new int[2];
    int[] starts = new int[2];
    int[] type = new int[2];
    BigInteger[] sizes = new BigInteger[1];
    BigInteger[] weights = new BigInteger[1];
    BigInteger[] symbolWeights = new BigInteger[2];
    BigInteger one = BigInteger.valueOf(1);
    BigInteger two = BigInteger.valueOf(2);
    starts[1] = 2; type[1] = 1; sizes[0] = two; weights[0] = one; symbolWeights[0] = one; symbolWeights[1] = one;
    fairCoinIsOneGroup(snapshot(groups), snapshot(starts), snapshot(symbolWeights));
    unfoldCell(1, 1, 0); unfoldCell(1, 2, 0);
    shippedRow(zero, type, zero, sizes, weights, 0, groups, starts, symbolWeights);
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfShippedRank() {
    int[] block = new int[1];
    int[] groups = new int[2];
    int[] starts = new int[2];
    int[] type = new int[2];
    BigInteger zero = BigInteger.valueOf(0);
    BigInteger two = BigInteger.valueOf(2);
    starts[1] = 2; type[1] = 1;
    firstTossHasType(snapshot(block), snapshot(type), snapshot(groups), snapshot(starts));
    shippedRank(block, zero, two, snapshot(type), type, groups, starts);
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfShippedUnrank() {
    int[] groups = new int[2];
    int[] starts = new int[2];
    int[] type = new int[2];
    BigInteger[] sizes = new BigInteger[1];
    BigInteger zero = BigInteger.valueOf(0);
    BigInteger two = BigInteger.valueOf(2);
    starts[1] = 2; type[1] = 1; sizes[0] = two;
    \bigint z = snapshot(sizes);
    \bigint w = pairOf(1, 1);
    firstTossHasRankZero(snapshot(type), snapshot(groups), snapshot(starts));
    unfoldIsTypeTable(z, w, 1); unfoldSum(z, 0); unfoldSum(z, 1);
    shippedUnrank(zero, 0, 0, type, sizes, w, groups, starts, 1);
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
    theoremEscapeExists(2, typical, size);
    theoremEscape(2, l, escapeValues(2, l, typical, size, few, many), few, many, typical, blocks, w, 2, 2, 1);
    return true;
  }
  @*/
}
