package proofs.entropy.lemmas;

/*@
model import static proofs.entropy.lemmas.Deviations.*;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.Powers.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Moments.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The sum of n independent copies of a variable has n times its variance. */
public final class IndependentSums {
  private IndependentSums() {}

  /*@
  // The sums of x over all blocks of n symbols.
  public normal_behavior
    requires m >= 1 && n >= 0;
    ensures areSumsOverBlocks(\result, x, m, n);
  model public static pure \bigint sumsOverBlocks(\bigint x, \bigint m, \bigint n) {
    \bigint sums = 0;
    powerIsPositive(m, n);
    maintaining 0 <= i <= power(m, n) && (\forall \bigint b; 0 <= b < i; at(sums, b) == sumOverBlock(x, m, n, b));
    decreases power(m, n) - i;
    for (\bigint i = 0; i < power(m, n); i = i + 1) sums = put(sums, i, sumOverBlock(x, m, n, i));
    return sums;
  }

  // Block i followed by symbol j has the sum of their numerators. The extensions of i start at i * m.
  public normal_behavior
    requires n >= 0 && areSumsOverBlocks(sums, x, m, n) && areSumsOverBlocks(longSums, x, m, n + 1);
    requires 0 <= i < power(m, n) && start == i * m && 0 <= j < m;
    ensures at(longSums, start + j) == at(sums, i) + at(x, j);
  model public static pure boolean extensionAddsSymbol(
      \bigint longSums, \bigint sums, \bigint x, \bigint m, \bigint n, \bigint i, \bigint start, \bigint j) {
    unfoldPower(m, n + 1); cellHasIndex(i, j, power(m, n), m, start + j); unfoldSumOverBlock(x, m, n + 1, start + j);
    return true;
  }

  // Values add when their numerators do.
  public normal_behavior
    requires scale > 0 && at(longSums, b) == at(sums, i) + at(x, j);
    ensures valueAt(longSums, scale, b) == valueAt(sums, scale, i) + valueAt(x, scale, j);
  model public static pure boolean valuesAdd(
      \bigint longSums, \bigint b, \bigint sums, \bigint i, \bigint x, \bigint j, \real scale) {
    unfoldValueAt(longSums, scale, b); unfoldValueAt(sums, scale, i); unfoldValueAt(x, scale, j);
    return quotientsAdd(at(longSums, b), at(sums, i), at(x, j), scale);
  }

  // Entry b, which extends a block of the given weight by symbol j, adds that weight times the square of j.
  public normal_behavior
    requires b >= 0 && j >= 0 && at(longer, b) == weight * at(w, j);
    requires valueAt(longSums, scale, b) - centre == valueAt(x, scale, j) - other;
    ensures squaresAbout(longer, longSums, scale, b + 1, centre) - squaresAbout(longer, longSums, scale, b, centre)
        == weight * squaresAbout(w, x, scale, j + 1, other) - weight * squaresAbout(w, x, scale, j, other);
  model public static pure boolean extensionAddsSquare(\bigint longer, \bigint longSums, \bigint b, \real centre,
      \real weight, \bigint w, \bigint x, \real scale, \bigint j, \real other) {
    unfoldSquaresAbout(longer, longSums, scale, b + 1, centre); unfoldSquaresAbout(w, x, scale, j + 1, other);
    \real whole = valueAt(longSums, scale, b) - centre;
    \real d = valueAt(x, scale, j) - other;
    equalFactors(whole, whole, d, d);
    \real term = at(w, j) * (d * d);
    regroup(weight, at(w, j), whole * whole, at(longer, b), term);
    distribute(weight, squaresAbout(w, x, scale, j, other), term, squaresAbout(w, x, scale, j + 1, other));
    return true;
  }

  // The weights and the sums of the blocks of n symbols.
  public normal_behavior
    ensures \result == (n >= 0 && m >= 1 && areBlocks(blocks, w, m, n) && areSumsOverBlocks(sums, x, m, n));
  model public static pure helper boolean areCopies(
      \bigint blocks, \bigint sums, \bigint w, \bigint x, \bigint m, \bigint n) {
    return n >= 0 && m >= 1 && areBlocks(blocks, w, m, n) && areSumsOverBlocks(sums, x, m, n);
  }

  // Extension j of block i has the product of the weights and the sum of the values.
  public normal_behavior
    requires areCopies(blocks, sums, w, x, m, n) && areCopies(longer, longSums, w, x, m, n + 1) && scale > 0;
    requires 0 <= i < power(m, n) && start == i * m && 0 <= j < m && weight == at(blocks, i);
    ensures start >= 0 && at(longer, start + j) == weight * at(w, j);
    ensures valueAt(longSums, scale, start + j) == valueAt(sums, scale, i) + valueAt(x, scale, j);
  model public static pure boolean extensionIsIndependent(\bigint longer, \bigint longSums, \bigint blocks,
      \bigint sums, \bigint w, \bigint x, \real scale, \bigint m, \bigint n,
      \bigint i, \bigint start, \bigint j, \real weight) {
    assert at(blocks, i) == blockWeight(w, m, n, i);
    extendBlock(longer, w, m, n, i, start, j);
    extensionAddsSymbol(longSums, sums, x, m, n, i, start, j);
    valuesAdd(longSums, start + j, sums, i, x, j, scale);
    return true;
  }

  // The extensions of block i add its weight times the squares of one copy, about a centre moved by its value.
  public normal_behavior
    requires areCopies(blocks, sums, w, x, m, n) && areCopies(longer, longSums, w, x, m, n + 1) && scale > 0;
    requires 0 <= i < power(m, n) && start == i * m && weight == at(blocks, i);
    requires other == centre - valueAt(sums, scale, i);
    ensures squaresAbout(longer, longSums, scale, start + m, centre)
        == squaresAbout(longer, longSums, scale, start, centre) + weight * squaresAbout(w, x, scale, m, other);
  model public static pure boolean extensionsAddSquares(\bigint longer, \bigint longSums, \real centre,
      \bigint blocks, \bigint sums, \bigint w, \bigint x, \real scale, \bigint m, \bigint n,
      \bigint i, \bigint start, \real weight, \real other) {
    unfoldSquaresAbout(w, x, scale, 0, other);
    maintaining 0 <= j <= m;
    maintaining squaresAbout(longer, longSums, scale, start + j, centre)
        == squaresAbout(longer, longSums, scale, start, centre) + weight * squaresAbout(w, x, scale, j, other);
    decreases m - j;
    for (\bigint j = 0; j != m; j = j + 1) {
      extensionIsIndependent(longer, longSums, blocks, sums, w, x, scale, m, n, i, start, j, weight);
      extensionAddsSquare(longer, longSums, start + j, centre, weight, w, x, scale, j, other);
    }
    return true;
  }

  // The same in terms of the running sums over the shorter blocks, whose centre is less by the mean.
  public normal_behavior
    requires i >= 0 && m >= 0 && total == sum(w, m) && total > 0 && mean == expectation(w, x, scale, m);
    requires own == squaresAbout(w, x, scale, m, mean) && other == before + mean - valueAt(sums, scale, i);
    requires weight == at(blocks, i);
    ensures weight * squaresAbout(w, x, scale, m, other) == own * sum(blocks, i + 1) - own * sum(blocks, i)
        + total * squaresAbout(blocks, sums, scale, i + 1, before)
        - total * squaresAbout(blocks, sums, scale, i, before);
  model public static pure boolean blockAddsBothSquares(\bigint blocks, \bigint sums, \real before, \bigint i,
      \real weight, \bigint w, \bigint x, \real scale, \bigint m, \real total, \real mean, \real own, \real other) {
    \real d = valueAt(sums, scale, i) - before;
    movingCentreAddsSquare(w, x, scale, m, mean, other, d);
    unfoldSum(blocks, i + 1); unfoldSquaresAbout(blocks, sums, scale, i + 1, before);
    distribute(weight, own, total * (d * d), squaresAbout(w, x, scale, m, other));
    distribute(own, sum(blocks, i), weight, sum(blocks, i + 1));
    distribute(total, squaresAbout(blocks, sums, scale, i, before), weight * (d * d),
        squaresAbout(blocks, sums, scale, i + 1, before));
    return true;
  }

  // The squares of the longer blocks, from those of the shorter and those of one copy.
  public normal_behavior
    requires areCopies(blocks, sums, w, x, m, n) && areCopies(longer, longSums, w, x, m, n + 1) && scale > 0;
    requires total == sum(w, m) && total > 0 && mean == expectation(w, x, scale, m);
    requires own == squaresAbout(w, x, scale, m, mean) && centre == before + mean;
    ensures squaresAbout(longer, longSums, scale, power(m, n + 1), centre)
        == own * sum(blocks, power(m, n)) + total * squaresAbout(blocks, sums, scale, power(m, n), before);
  model public static pure boolean squaresOfCopiesAdd(\bigint longer, \bigint longSums, \real centre, \bigint blocks,
      \bigint sums, \real before, \bigint w, \bigint x, \real scale, \bigint m, \bigint n,
      \real total, \real mean, \real own) {
    \bigint start = 0;
    powerIsPositive(m, n); unfoldSum(blocks, 0);
    unfoldSquaresAbout(blocks, sums, scale, 0, before); unfoldSquaresAbout(longer, longSums, scale, 0, centre);
    maintaining 0 <= i <= power(m, n) && start == i * m;
    maintaining squaresAbout(longer, longSums, scale, start, centre)
        == own * sum(blocks, i) + total * squaresAbout(blocks, sums, scale, i, before);
    decreases power(m, n) - i;
    for (\bigint i = 0; i != power(m, n); i = i + 1) {
      \real other = centre - valueAt(sums, scale, i);
      \real weight = at(blocks, i);
      extensionsAddSquares(longer, longSums, centre, blocks, sums, w, x, scale, m, n, i, start, weight, other);
      blockAddsBothSquares(blocks, sums, before, i, weight, w, x, scale, m, total, mean, own, other);
      start = start + m;
    }
    unfoldPower(m, n + 1);
    assert start == power(m, n + 1);
    return true;
  }

  // Over the product of the totals, that is a sum of mean squares.
  public normal_behavior
    requires both == total * size && total * variance == own && size * level == squares;
    ensures both * (level + variance) == own * size + total * squares;
  model public static pure boolean meanSquaresAdd(
      \real both, \real total, \real variance, \real own, \real size, \real level, \real squares) {
    sameFactor(size, own, total * variance); sameFactor(total, squares, size * level);
    sameFactor(level + variance, both, total * size);
    return true;
  }

  // Blocks of one more symbol have the total of the source times that of the shorter ones.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(blocks, w, m, n) && areBlocks(longer, w, m, n + 1);
    ensures sum(longer, power(m, n + 1)) == sum(w, m) * sum(blocks, power(m, n));
  model public static pure boolean totalsMultiply(\bigint longer, \bigint blocks, \bigint w, \bigint m, \bigint n) {
    entropyOfBlocks(blocks, w, m, n); entropyOfBlocks(longer, w, m, n + 1); unfoldPower(sum(w, m), n + 1);
    return true;
  }

  // One more copy adds the variance to the mean square.
  public normal_behavior
    requires isSource(w, m) && scale > 0;
    requires areCopies(blocks, sums, w, x, m, n) && areCopies(longer, longSums, w, x, m, n + 1);
    requires centre == before + expectation(w, x, scale, m) && higher == level + varianceOf(w, x, scale, m);
    requires sum(blocks, power(m, n)) * level == squaresAbout(blocks, sums, scale, power(m, n), before);
    ensures sum(longer, power(m, n + 1)) * higher == squaresAbout(longer, longSums, scale, power(m, n + 1), centre);
  model public static pure boolean copyAddsVariance(\bigint longer, \bigint longSums, \real centre, \real higher,
      \bigint blocks, \bigint sums, \real before, \real level,
      \bigint w, \bigint x, \real scale, \bigint m, \bigint n) {
    \real mean = expectation(w, x, scale, m);
    \real own = squaresAbout(w, x, scale, m, mean);
    totalsMultiply(longer, blocks, w, m, n); unfoldVarianceOf(w, x, scale, m);
    squaresOfCopiesAdd(longer, longSums, centre, blocks, sums, before, w, x, scale, m, n, sum(w, m), mean, own);
    meanSquaresAdd(sum(longer, power(m, n + 1)), sum(w, m), varianceOf(w, x, scale, m), own,
        sum(blocks, power(m, n)), level, squaresAbout(blocks, sums, scale, power(m, n), before));
    sameFactor(sum(longer, power(m, n + 1)), higher, level + varianceOf(w, x, scale, m));
    return true;
  }

  // The sum of no copies is zero for certain.
  public normal_behavior
    requires m >= 1 && scale > 0 && areSumsOverBlocks(sums, x, m, 0);
    ensures squaresAbout(blocks, sums, scale, power(m, 0), 0) == 0;
  model public static pure boolean emptySumIsZero(\bigint blocks, \bigint sums, \bigint x, \real scale, \bigint m) {
    unfoldPower(m, 0); unfoldSumOverBlock(x, m, 0, 0); unfoldValueAt(sums, scale, 0);
    assert at(sums, 0) == 0;
    assert valueAt(sums, scale, 0) == 0;
    unfoldSquaresAbout(blocks, sums, scale, 0, 0); unfoldSquaresAbout(blocks, sums, scale, 1, 0);
    return true;
  }

  // About n times the mean, the sum of n copies has the mean square n times the variance.
  public normal_behavior
    requires isSource(w, m) && scale > 0 && n >= 1 && areCopies(blocks, sums, w, x, m, n);
    requires mean == expectation(w, x, scale, m) && variance == varianceOf(w, x, scale, m);
    ensures sum(blocks, power(m, n)) * (n * variance) == squaresAbout(blocks, sums, scale, power(m, n), n * mean);
  model public static pure boolean variancesOfCopiesAdd(\bigint blocks, \bigint sums,
      \bigint w, \bigint x, \real scale, \bigint m, \bigint n, \real mean, \real variance) {
    \bigint shorter = blocksOf(w, m, 0);
    \bigint shortSums = sumsOverBlocks(x, m, 0);
    \real before = 0;
    \real level = 0;
    emptySumIsZero(shorter, shortSums, x, scale, m);
    maintaining 0 <= i <= n && areCopies(shorter, shortSums, w, x, m, i) && before == i * mean && level == i * variance;
    maintaining i == n ==> shorter == blocks && shortSums == sums;
    maintaining sum(shorter, power(m, i)) * level == squaresAbout(shorter, shortSums, scale, power(m, i), before);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) {
      \bigint longer = i + 1 == n ? blocks : blocksOf(w, m, i + 1);
      \bigint longSums = i + 1 == n ? sums : sumsOverBlocks(x, m, i + 1);
      \real centre = before + mean;
      \real higher = level + variance;
      copyAddsVariance(longer, longSums, centre, higher, shorter, shortSums, before, level, w, x, scale, m, i);
      shorter = longer;
      shortSums = longSums;
      before = centre;
      level = higher;
    }
    sameFactor(sum(blocks, power(m, n)), level, n * variance);
    return true;
  }

  // n times the variance, over n^2.
  public normal_behavior
    requires n > 0 && square == n * n && total * (n * variance) == square * squares && share == variance / n;
    ensures total * share == squares;
  model public static pure boolean oneFactorCancels(
      \real n, \real square, \real total, \real variance, \real share, \real squares) {
    divisionKeepsOrder(variance, n, share); scalingKeepsOrder(n, 0, n);
    sameFactor(total * n, variance, share * n); sameFactor(total * share, square, n * n);
    scalingKeepsOrder(square, total * share, squares);
    return true;
  }

  // About the mean, the average of n copies has the mean square variance / n.
  public normal_behavior
    requires isSource(w, m) && scale > 0 && n >= 1 && areCopies(blocks, sums, w, x, m, n) && wide == n * scale;
    requires mean == expectation(w, x, scale, m) && share == varianceOf(w, x, scale, m) / n;
    ensures sum(blocks, power(m, n)) * share == squaresAbout(blocks, sums, wide, power(m, n), mean);
  model public static pure boolean averagingDividesVariance(\bigint blocks, \bigint sums, \real wide,
      \bigint w, \bigint x, \real scale, \bigint m, \bigint n, \real mean, \real share) {
    \real count = n;
    \real square = count * count;
    powerIsPositive(m, n);
    variancesOfCopiesAdd(blocks, sums, w, x, scale, m, n, mean, varianceOf(w, x, scale, m));
    dividingShrinksSquares(blocks, sums, scale, power(m, n), n * mean, count, square, wide, mean);
    oneFactorCancels(count, square, sum(blocks, power(m, n)), varianceOf(w, x, scale, m), share,
        squaresAbout(blocks, sums, wide, power(m, n), mean));
    return true;
  }

  // Dividing twice is dividing by the product.
  public normal_behavior
    requires n > 0 && epsilon > 0 && share == variance / n;
    ensures n * epsilon * epsilon > 0 && share / (epsilon * epsilon) == variance / (n * epsilon * epsilon);
  model public static pure boolean divisorsMultiply(\real variance, \real n, \real share, \real epsilon) {
    \real least = epsilon * epsilon;
    scalingKeepsOrder(epsilon, 0, epsilon); scalingKeepsOrder(n, 0, least);
    \real bound = variance / (least * n);
    quotientShrinks(variance, n, least, share, bound); divisionKeepsOrder(share, least, bound);
    assert least * n == n * epsilon * epsilon;
    return true;
  }
  @*/
}
