package proofs.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Powers.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Blocks of n independent symbols have n times the entropy of one. */
public final class BlockEntropy {
  private BlockEntropy() {}

  /*@
  // The weights of all blocks of n symbols.
  public normal_behavior
    requires m >= 1 && n >= 0;
    ensures areBlocks(\result, w, m, n);
  model public static pure \bigint blocksOf(\bigint w, \bigint m, \bigint n) {
    \bigint blocks = 0;
    powerIsPositive(m, n);
    maintaining 0 <= i <= power(m, n) && (\forall \bigint b; 0 <= b < i; at(blocks, b) == blockWeight(w, m, n, b));
    decreases power(m, n) - i;
    for (\bigint i = 0; i < power(m, n); i = i + 1) blocks = put(blocks, i, blockWeight(w, m, n, i));
    return blocks;
  }

  // Block i followed by symbol j has the product of their weights. The extensions of i start at i * m.
  public normal_behavior
    requires n >= 0 && areBlocks(c, w, m, n + 1) && 0 <= i < power(m, n) && start == i * m && 0 <= j < m;
    ensures start >= 0 && at(c, start + j) == blockWeight(w, m, n, i) * at(w, j);
  model public static pure boolean extendBlock(
      \bigint c, \bigint w, \bigint m, \bigint n, \bigint i, \bigint start, \bigint j) {
    unfoldPower(m, n + 1); cellHasIndex(i, j, power(m, n), m, start + j); unfoldBlockWeight(w, m, n + 1, start + j);
    return true;
  }

  // Every longer block is a shorter one and a last symbol.
  public normal_behavior
    requires m >= 1 && n >= 0 && 0 <= b < power(m, n + 1) && prefix == b / m && last == b % m;
    ensures 0 <= prefix < power(m, n) && 0 <= last < m;
    ensures blockWeight(w, m, n + 1, b) == blockWeight(w, m, n, prefix) * at(w, last);
  model public static pure boolean splitBlock(
      \bigint w, \bigint m, \bigint n, \bigint b, \bigint prefix, \bigint last) {
    unfoldPower(m, n + 1); indexHasCell(b, power(m, n), m); unfoldBlockWeight(w, m, n + 1, b);
    return true;
  }

  // A product of weights is not negative, and is positive if they all are.
  public normal_behavior
    requires m >= 1 && n >= 0 && b >= 0 && 0 <= least <= 1 && (\forall \bigint k; 0 <= k < m; at(w, k) >= least);
    ensures blockWeight(w, m, n, b) >= least;
  model public static pure boolean blockWeightAtLeast(\bigint w, \bigint m, \bigint n, \bigint b, \bigint least) {
    \bigint rest = b;
    maintaining 0 <= i <= n && rest >= 0 && (blockWeight(w, m, i, rest) >= least ==> blockWeight(w, m, n, b) >= least);
    decreases i;
    for (\bigint i = n; i > 0; i = i - 1) rest = dropLastSymbol(w, m, i, rest, least);
    unfoldBlockWeight(w, m, 0, rest);
    return true;
  }

  // The block without its last symbol. If that weighs at least 0, or at least 1, so does the whole.
  public normal_behavior
    requires m >= 1 && n >= 1 && b >= 0 && 0 <= least <= 1 && (\forall \bigint k; 0 <= k < m; at(w, k) >= least);
    ensures \result >= 0 && (blockWeight(w, m, n - 1, \result) >= least ==> blockWeight(w, m, n, b) >= least);
  model public static pure \bigint dropLastSymbol(\bigint w, \bigint m, \bigint n, \bigint b, \bigint least) {
    unfoldBlockWeight(w, m, n, b);
    assert at(w, b % m) >= least;
    return b / m;
  }

  // The same, for all the blocks.
  public normal_behavior
    requires m >= 1 && n >= 0 && areBlocks(blocks, w, m, n);
    requires 0 <= least <= 1 && (\forall \bigint k; 0 <= k < m; at(w, k) >= least);
    ensures power(m, n) >= 1 && (\forall \bigint b; 0 <= b < power(m, n); at(blocks, b) >= least);
  model public static pure boolean blocksAtLeast(\bigint blocks, \bigint w, \bigint m, \bigint n, \bigint least) {
    powerIsPositive(m, n);
    maintaining 0 <= i <= power(m, n) && (\forall \bigint b; 0 <= b < i; at(blocks, b) >= least);
    decreases power(m, n) - i;
    for (\bigint i = 0; i < power(m, n); i = i + 1) blockWeightAtLeast(w, m, n, i, least);
    return true;
  }

  // The information of a product of probabilities is the sum of theirs.
  public normal_behavior
    requires a >= 0 && x >= 0 && c == a * x && c >= 0 && ln(both) == ln(aTotal) + ln(xTotal);
    ensures c * (ln(both) - ln(c)) == a * (ln(aTotal) - ln(a)) * x + a * (x * (ln(xTotal) - ln(x)));
  model public static pure boolean informationOfProduct(
      \real a, \real aTotal, \real x, \real xTotal, \real c, \real both) {
    if (a > 0 && x > 0) {
      lnOfFactors(c, a, x);
      distribute(a * x, ln(aTotal) - ln(a), ln(xTotal) - ln(x), ln(both) - ln(c));
    }
    return true;
  }

  // What one extension of a block of weight a adds to the total and to the information.
  public normal_behavior
    requires a >= 0 && start >= 0 && j >= 0 && at(w, j) >= 0 && at(c, start + j) == a * at(w, j);
    requires wTotal > 0 && both > 0 && ln(both) == ln(aTotal) + ln(wTotal) && own == a * (ln(aTotal) - ln(a));
    ensures sum(c, start + j + 1) - sum(c, start + j) == a * sum(w, j + 1) - a * sum(w, j);
    ensures information(c, c, both, start + j + 1) - information(c, c, both, start + j)
        == own * sum(w, j + 1) - own * sum(w, j)
            + a * information(w, w, wTotal, j + 1) - a * information(w, w, wTotal, j);
  model public static pure boolean addExtension(
      \bigint c, \real both, \bigint start, \real a, \real aTotal, \real own, \bigint w, \real wTotal, \bigint j) {
    unfoldSum(c, start + j + 1); unfoldSum(w, j + 1);
    distribute(a, sum(w, j), at(w, j), sum(w, j + 1));
    distribute(own, sum(w, j), at(w, j), sum(w, j + 1));
    \real term = information(w, w, wTotal, j + 1) - information(w, w, wTotal, j);
    informationOfExtension(c, both, start + j, a, aTotal, own, w, wTotal, j, term);
    distribute(a, information(w, w, wTotal, j), term, information(w, w, wTotal, j + 1));
    return true;
  }

  // Entry k, which extends a block of weight a by symbol j, carries the information of both.
  public normal_behavior
    requires a >= 0 && k >= 0 && j >= 0 && at(w, j) >= 0 && at(c, k) == a * at(w, j);
    requires wTotal > 0 && both > 0 && ln(both) == ln(aTotal) + ln(wTotal) && own == a * (ln(aTotal) - ln(a));
    requires term == information(w, w, wTotal, j + 1) - information(w, w, wTotal, j);
    ensures information(c, c, both, k + 1) - information(c, c, both, k) == own * at(w, j) + a * term;
  model public static pure boolean informationOfExtension(\bigint c, \real both, \bigint k, \real a, \real aTotal,
      \real own, \bigint w, \real wTotal, \bigint j, \real term) {
    informationStep(c, c, both, k + 1); informationStep(w, w, wTotal, j + 1);
    \real x = at(w, j), product = at(c, k);
    informationOfProduct(a, aTotal, x, wTotal, product, both);
    sameFactor(x, own, a * (ln(aTotal) - ln(a)));
    sameFactor(a, term, x * (ln(wTotal) - ln(x)));
    return true;
  }

  // What all its extensions add.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(c, w, m, n + 1) && 0 <= i < power(m, n) && start == i * m;
    requires a == blockWeight(w, m, n, i) && a >= 0;
    requires wTotal > 0 && both > 0 && ln(both) == ln(aTotal) + ln(wTotal) && own == a * (ln(aTotal) - ln(a));
    ensures sum(c, start + m) == sum(c, start) + a * sum(w, m);
    ensures information(c, c, both, start + m)
        == information(c, c, both, start) + own * sum(w, m) + a * information(w, w, wTotal, m);
  model public static pure boolean addExtensions(\bigint c, \real both, \bigint start, \real a, \real aTotal, \real own,
      \bigint w, \real wTotal, \bigint m, \bigint n, \bigint i) {
    unfoldSum(w, 0); unfoldInformation(w, w, wTotal, 0);
    maintaining 0 <= j <= m && sum(c, start + j) == sum(c, start) + a * sum(w, j);
    maintaining information(c, c, both, start + j)
        == information(c, c, both, start) + own * sum(w, j) + a * information(w, w, wTotal, j);
    decreases m - j;
    for (\bigint j = 0; j < m; j = j + 1) {
      extendBlock(c, w, m, n, i, start, j);
      addExtension(c, both, start, a, aTotal, own, w, wTotal, j);
    }
    return true;
  }

  // The same for block i, in terms of the running sums over the shorter blocks.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(a, w, m, n) && areBlocks(c, w, m, n + 1);
    requires 0 <= i < power(m, n) && start == i * m && at(a, i) >= 0;
    requires aTotal > 0 && both > 0 && wTotal == sum(w, m) && ln(both) == ln(aTotal) + ln(wTotal);
    ensures sum(c, start + m) - sum(c, start) == wTotal * sum(a, i + 1) - wTotal * sum(a, i);
    ensures information(c, c, both, start + m) - information(c, c, both, start)
        == wTotal * information(a, a, aTotal, i + 1) - wTotal * information(a, a, aTotal, i)
            + information(w, w, wTotal, m) * sum(a, i + 1) - information(w, w, wTotal, m) * sum(a, i);
  model public static pure boolean addBlock(\bigint c, \real both, \bigint a, \real aTotal,
      \bigint w, \real wTotal, \bigint m, \bigint n, \bigint i, \bigint start) {
    \real own = at(a, i) * (ln(aTotal) - ln(at(a, i)));
    addExtensions(c, both, start, at(a, i), aTotal, own, w, wTotal, m, n, i);
    unfoldSum(a, i + 1); informationStep(a, a, aTotal, i + 1);
    distribute(wTotal, sum(a, i), at(a, i), sum(a, i + 1));
    distribute(information(w, w, wTotal, m), sum(a, i), at(a, i), sum(a, i + 1));
    distribute(wTotal, information(a, a, aTotal, i), own, information(a, a, aTotal, i + 1));
    return true;
  }

  // The total and the information of the longer blocks, from those of the shorter.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(a, w, m, n) && areBlocks(c, w, m, n + 1) && isSource(a, power(m, n));
    requires aTotal > 0 && both > 0 && wTotal == sum(w, m) && ln(both) == ln(aTotal) + ln(wTotal);
    ensures sum(c, power(m, n + 1)) == wTotal * sum(a, power(m, n));
    ensures information(c, c, both, power(m, n + 1))
        == wTotal * information(a, a, aTotal, power(m, n)) + information(w, w, wTotal, m) * sum(a, power(m, n));
  model public static pure boolean addBlocks(
      \bigint c, \real both, \bigint a, \real aTotal, \bigint w, \real wTotal, \bigint m, \bigint n) {
    \bigint start = 0;
    unfoldSum(a, 0); unfoldSum(c, 0); unfoldInformation(a, a, aTotal, 0); unfoldInformation(c, c, both, 0);
    maintaining 0 <= i <= power(m, n) && start == i * m && sum(c, start) == wTotal * sum(a, i);
    maintaining information(c, c, both, start)
        == wTotal * information(a, a, aTotal, i) + information(w, w, wTotal, m) * sum(a, i);
    decreases power(m, n) - i;
    for (\bigint i = 0; i < power(m, n); i = i + 1) {
      addBlock(c, both, a, aTotal, w, wTotal, m, n, i, start);
      start = start + m;
    }
    unfoldPower(m, n + 1);
    assert start == power(m, n + 1);
    return true;
  }

  // Dividing by the product of the totals leaves a sum of means.
  public normal_behavior
    requires aTotal > 0 && wTotal > 0 && both == wTotal * aTotal && aTotal * aMean == aSum && wTotal * wMean == wSum;
    requires both * mean == wTotal * aSum + wSum * aTotal;
    ensures mean == aMean + wMean;
  model public static pure boolean meansAdd(
      \real both, \real mean, \real aTotal, \real aMean, \real aSum, \real wTotal, \real wMean, \real wSum) {
    scalingKeepsOrder(both, mean, aMean + wMean);
    return true;
  }

  // One more symbol multiplies the total by that of the source and adds its entropy.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(a, w, m, n) && areBlocks(c, w, m, n + 1) && isSource(a, power(m, n));
    ensures isSource(c, power(m, n + 1)) && sum(c, power(m, n + 1)) == sum(w, m) * sum(a, power(m, n));
    ensures entropy(c, power(m, n + 1)) == entropy(a, power(m, n)) + entropy(w, m);
  model public static pure boolean oneSymbolLonger(\bigint c, \bigint a, \bigint w, \bigint m, \bigint n) {
    \real aTotal = sum(a, power(m, n));
    \real wTotal = sum(w, m);
    \real both = wTotal * aTotal;
    lnOfFactors(both, wTotal, aTotal);
    blocksAtLeast(c, w, m, n + 1, 0);
    addBlocks(c, both, a, aTotal, w, wTotal, m, n);
    unfoldEntropy(w, m); unfoldEntropy(a, power(m, n)); unfoldEntropy(c, power(m, n + 1));
    meansAdd(both, entropy(c, power(m, n + 1)), aTotal, entropy(a, power(m, n)), information(a, a, aTotal, power(m, n)),
        wTotal, entropy(w, m), information(w, w, wTotal, m));
    return true;
  }

  // The empty block is certain.
  public normal_behavior
    requires m >= 1 && areBlocks(a, w, m, 0);
    ensures power(m, 0) == 1 && at(a, 0) == 1 && isSource(a, 1) && sum(a, 1) == 1 && entropy(a, 1) == 0;
  model public static pure boolean emptyBlock(\bigint a, \bigint w, \bigint m) {
    unfoldPower(m, 0); unfoldBlockWeight(w, m, 0, 0);
    assert at(a, 0) == 1;
    unfoldSum(a, 0); unfoldSum(a, 1); unfoldInformation(a, a, 1, 0); informationStep(a, a, 1, 1); unfoldEntropy(a, 1);
    return true;
  }

  // Blocks of n symbols have the n-th power of the total and n times the entropy.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(blocks, w, m, n);
    ensures isSource(blocks, power(m, n)) && sum(blocks, power(m, n)) == power(sum(w, m), n);
    ensures entropy(blocks, power(m, n)) == n * entropy(w, m);
  model public static pure boolean entropyOfBlocks(\bigint blocks, \bigint w, \bigint m, \bigint n) {
    \bigint a = n == 0 ? blocks : blocksOf(w, m, 0);
    emptyBlock(a, w, m); unfoldPower(sum(w, m), 0);
    maintaining 0 <= i <= n && areBlocks(a, w, m, i) && isSource(a, power(m, i)) && (i == n ==> a == blocks);
    maintaining sum(a, power(m, i)) == power(sum(w, m), i) && entropy(a, power(m, i)) == i * entropy(w, m);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      \bigint c = i + 1 == n ? blocks : blocksOf(w, m, i + 1);
      oneSymbolLonger(c, a, w, m, i); unfoldPower(sum(w, m), i + 1);
      a = c;
    }
    return true;
  }
  @*/
}
