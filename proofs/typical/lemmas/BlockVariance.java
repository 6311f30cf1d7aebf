package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Blocks of n independent symbols have n times the variance of one. */
public final class BlockVariance {
  private BlockVariance() {}

  /*@
  // One step of the definition of spread. The result is how far symbol k's information is from the centre.
  public normal_behavior
    requires total > 0 && k >= 0 && at(w, k) >= 0;
    ensures \result == ln(total) - ln(at(w, k)) - centre;
    ensures spread(w, total, centre, k + 1) == spread(w, total, centre, k) + at(w, k) * \result * \result;
  model public static pure \real symbolAddsSpread(\bigint w, \real total, \real centre, \bigint k) {
    unfoldSpread(w, total, centre, k + 1);
    if (at(w, k) > 0) lnOfQuotient(at(w, k), total);
    return ln(total) - ln(at(w, k)) - centre;
  }

  // The binomial formula, times a product of weights.
  public normal_behavior
    requires c >= 0 && c == a * x && (c > 0 ==> whole == d + e);
    ensures c * whole * whole == a * d * d * x + 2 * a * d * (x * e) + a * (x * e * e);
  model public static pure boolean binomialSquare(\real c, \real whole, \real a, \real d, \real x, \real e) {
    return true;
  }

  // The square of a sum of two deviations, expanded, with square = a d^2 and cross = 2 a d.
  public normal_behavior
    requires c >= 0 && c == a * x && (c > 0 ==> whole == d + e) && square == a * d * d && cross == 2 * a * d;
    requires added == c * whole * whole && first == x * e && second == x * e * e;
    ensures added == square * x + cross * first + a * second;
  model public static pure boolean expandSquare(\real c, \real whole, \real added,
      \real a, \real d, \real square, \real cross, \real x, \real e, \real first, \real second) {
    binomialSquare(c, whole, a, d, x, e);
    equalFactors(square, x, a * d * d, x); equalFactors(cross, first, 2 * a * d, x * e);
    equalFactors(a, second, a, x * e * e);
    return true;
  }

  // The first moment about h of symbol j, as a step of the running sums.
  public normal_behavior
    requires total > 0 && j >= 0 && at(w, j) >= 0 && e == ln(total) - ln(at(w, j)) - h;
    ensures \result == at(w, j) * e;
    ensures information(w, w, total, j + 1) - h * sum(w, j + 1)
        == information(w, w, total, j) - h * sum(w, j) + \result;
  model public static pure \real symbolAddsDrift(\bigint w, \real total, \real h, \real e, \bigint j) {
    unfoldSum(w, j + 1); informationStep(w, w, total, j + 1);
    distribute(h, sum(w, j), at(w, j), sum(w, j + 1));
    return at(w, j) * e;
  }

  // What one extension of a block of weight a and deviation d adds to the spread. The result is its first moment.
  public normal_behavior
    requires a >= 0 && start >= 0 && j >= 0 && at(w, j) >= 0 && at(c, start + j) == a * at(w, j);
    requires wTotal > 0 && both > 0 && ln(both) == ln(aTotal) + ln(wTotal) && d == ln(aTotal) - ln(a) - centre + h;
    requires square == a * d * d && cross == 2 * a * d;
    ensures information(w, w, wTotal, j + 1) - h * sum(w, j + 1)
        == information(w, w, wTotal, j) - h * sum(w, j) + \result;
    ensures spread(c, both, centre, start + j + 1) == spread(c, both, centre, start + j)
        + square * at(w, j) + cross * \result + a * (spread(w, wTotal, h, j + 1) - spread(w, wTotal, h, j));
  model public static pure \real spreadOfExtension(\bigint c, \real both, \real centre, \bigint start,
      \real a, \real aTotal, \real d, \real square, \real cross, \bigint w, \real wTotal, \real h, \bigint j) {
    deviationsAdd(a, aTotal, at(w, j), wTotal, at(c, start + j), both);
    \real whole = symbolAddsSpread(c, both, centre, start + j);
    \real e = symbolAddsSpread(w, wTotal, h, j);
    \real first = symbolAddsDrift(w, wTotal, h, e, j);
    expandSquare(at(c, start + j), whole, spread(c, both, centre, start + j + 1) - spread(c, both, centre, start + j),
        a, d, square, cross, at(w, j), e, first, spread(w, wTotal, h, j + 1) - spread(w, wTotal, h, j));
    return first;
  }

  // A positive product of weights has the sum of their informations.
  public normal_behavior
    requires a >= 0 && x >= 0 && c == a * x && ln(both) == ln(aTotal) + ln(xTotal);
    ensures c >= 0 && (c > 0 ==> ln(both) - ln(c) == ln(aTotal) - ln(a) + ln(xTotal) - ln(x));
  model public static pure boolean deviationsAdd(\real a, \real aTotal, \real x, \real xTotal, \real c, \real both) {
    if (a > 0 && x > 0) lnOfFactors(c, a, x);
    return true;
  }

  // What all the extensions of block i add. The cross terms cancel, since h is the mean.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(c, w, m, n + 1) && 0 <= i < power(m, n) && start == i * m;
    requires a == blockWeight(w, m, n, i) && a >= 0 && information(w, w, wTotal, m) == h * sum(w, m);
    requires wTotal > 0 && both > 0 && ln(both) == ln(aTotal) + ln(wTotal) && d == ln(aTotal) - ln(a) - centre + h;
    requires square == a * d * d;
    ensures spread(c, both, centre, start + m)
        == spread(c, both, centre, start) + square * sum(w, m) + a * spread(w, wTotal, h, m);
  model public static pure boolean spreadOfExtensions(\bigint c, \real both, \real centre, \bigint start, \real a,
      \real aTotal, \real d, \real square, \bigint w, \real wTotal, \real h, \bigint m, \bigint n, \bigint i) {
    \real cross = 2 * a * d;
    \real drift = 0;
    unfoldSum(w, 0); unfoldInformation(w, w, wTotal, 0); unfoldSpread(w, wTotal, h, 0);
    timesZero(h, sum(w, 0)); timesZero(square, sum(w, 0)); timesZero(cross, drift);
    timesZero(a, spread(w, wTotal, h, 0));
    maintaining 0 <= j <= m && drift == information(w, w, wTotal, j) - h * sum(w, j);
    maintaining spread(c, both, centre, start + j)
        == spread(c, both, centre, start) + square * sum(w, j) + cross * drift + a * spread(w, wTotal, h, j);
    decreases m - j;
    for (\bigint j = 0; j != m; j = j + 1) {
      weightOfExtension(c, w, m, n, i, start, j, a);
      drift = driftKeepsSpread(c, both, centre, start, a, aTotal, d, square, cross, w, wTotal, h, j, drift);
    }
    timesZero(cross, drift);
    return true;
  }

  // A term that is zero drops out, whatever its factor.
  public normal_behavior
    requires term == 0;
    ensures factor * term == 0;
  model public static pure boolean timesZero(\real factor, \real term) {
    return true;
  }

  // Extension j of block i has the block's weight a times that of symbol j.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(c, w, m, n + 1) && 0 <= i < power(m, n) && start == i * m;
    requires a == blockWeight(w, m, n, i) && 0 <= j < m;
    ensures start >= 0 && at(w, j) >= 0 && at(c, start + j) == a * at(w, j);
  model public static pure boolean weightOfExtension(
      \bigint c, \bigint w, \bigint m, \bigint n, \bigint i, \bigint start, \bigint j, \real a) {
    return extendBlock(c, w, m, n, i, start, j);
  }

  // One step of that sum. Returns the drift so far, to which the cross terms are proportional.
  public normal_behavior
    requires a >= 0 && start >= 0 && j >= 0 && at(w, j) >= 0 && at(c, start + j) == a * at(w, j);
    requires wTotal > 0 && both > 0 && ln(both) == ln(aTotal) + ln(wTotal) && d == ln(aTotal) - ln(a) - centre + h;
    requires square == a * d * d && cross == 2 * a * d && drift == information(w, w, wTotal, j) - h * sum(w, j);
    requires spread(c, both, centre, start + j)
        == spread(c, both, centre, start) + square * sum(w, j) + cross * drift + a * spread(w, wTotal, h, j);
    ensures \result == information(w, w, wTotal, j + 1) - h * sum(w, j + 1);
    ensures spread(c, both, centre, start + j + 1)
        == spread(c, both, centre, start) + square * sum(w, j + 1) + cross * \result + a * spread(w, wTotal, h, j + 1);
  model public static pure \real driftKeepsSpread(\bigint c, \real both, \real centre, \bigint start, \real a,
      \real aTotal, \real d, \real square, \real cross, \bigint w, \real wTotal, \real h, \bigint j, \real drift) {
    unfoldSum(w, j + 1); distribute(square, sum(w, j), at(w, j), sum(w, j + 1));
    \real first = spreadOfExtension(c, both, centre, start, a, aTotal, d, square, cross, w, wTotal, h, j);
    \real further = drift + first;
    distribute(cross, drift, first, further);
    return further;
  }

  // The same for block i, in terms of the running sums over the shorter blocks.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(a, w, m, n) && areBlocks(c, w, m, n + 1);
    requires 0 <= i < power(m, n) && start == i * m && at(a, i) >= 0 && centre == aCentre + h;
    requires aTotal > 0 && both > 0 && wTotal == sum(w, m) && ln(both) == ln(aTotal) + ln(wTotal) && h == entropy(w, m);
    ensures spread(c, both, centre, start + m) - spread(c, both, centre, start)
        == wTotal * spread(a, aTotal, aCentre, i + 1) - wTotal * spread(a, aTotal, aCentre, i)
            + spread(w, wTotal, h, m) * sum(a, i + 1) - spread(w, wTotal, h, m) * sum(a, i);
  model public static pure boolean spreadOfBlock(\bigint c, \real both, \real centre, \bigint a, \real aTotal,
      \real aCentre, \bigint w, \real wTotal, \real h, \bigint m, \bigint n, \bigint i, \bigint start) {
    unfoldEntropy(w, m); unfoldSum(a, i + 1);
    \real d = symbolAddsSpread(a, aTotal, aCentre, i);
    \real square = at(a, i) * d * d;
    spreadOfExtensions(c, both, centre, start, at(a, i), aTotal, d, square, w, wTotal, h, m, n, i);
    distribute(spread(w, wTotal, h, m), sum(a, i), at(a, i), sum(a, i + 1));
    distribute(wTotal, spread(a, aTotal, aCentre, i), square, spread(a, aTotal, aCentre, i + 1));
    return true;
  }

  // The spread of the longer blocks, from that of the shorter.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(a, w, m, n) && areBlocks(c, w, m, n + 1) && isSource(a, power(m, n));
    requires aTotal > 0 && both > 0 && wTotal == sum(w, m) && ln(both) == ln(aTotal) + ln(wTotal);
    requires h == entropy(w, m) && centre == aCentre + h;
    ensures spread(c, both, centre, power(m, n + 1))
        == wTotal * spread(a, aTotal, aCentre, power(m, n)) + spread(w, wTotal, h, m) * sum(a, power(m, n));
  model public static pure boolean spreadOfBlocks(\bigint c, \real both, \real centre, \bigint a, \real aTotal,
      \real aCentre, \bigint w, \real wTotal, \real h, \bigint m, \bigint n) {
    \bigint start = 0;
    unfoldSum(a, 0); unfoldSpread(a, aTotal, aCentre, 0); unfoldSpread(c, both, centre, 0);
    maintaining 0 <= i <= power(m, n) && start == i * m;
    maintaining spread(c, both, centre, start)
        == wTotal * spread(a, aTotal, aCentre, i) + spread(w, wTotal, h, m) * sum(a, i);
    decreases power(m, n) - i;
    for (\bigint i = 0; i < power(m, n); i = i + 1) {
      spreadOfBlock(c, both, centre, a, aTotal, aCentre, w, wTotal, h, m, n, i, start);
      start = start + m;
    }
    unfoldPower(m, n + 1);
    assert start == power(m, n + 1);
    return true;
  }

  // One more symbol adds the variance of the source.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(a, w, m, n) && areBlocks(c, w, m, n + 1) && isSource(a, power(m, n));
    ensures isSource(c, power(m, n + 1)) && variance(c, power(m, n + 1)) == variance(a, power(m, n)) + variance(w, m);
  model public static pure boolean symbolAddsVariance(\bigint c, \bigint a, \bigint w, \bigint m, \bigint n) {
    \real aTotal = sum(a, power(m, n));
    \real wTotal = sum(w, m);
    \real both = wTotal * aTotal;
    \real aCentre = entropy(a, power(m, n));
    lnOfFactors(both, wTotal, aTotal);
    oneSymbolLonger(c, a, w, m, n);
    spreadOfBlocks(c, both, entropy(c, power(m, n + 1)), a, aTotal, aCentre, w, wTotal, entropy(w, m), m, n);
    unfoldVariance(w, m); unfoldVariance(a, power(m, n)); unfoldVariance(c, power(m, n + 1));
    meansAdd(both, variance(c, power(m, n + 1)), aTotal, variance(a, power(m, n)),
        spread(a, aTotal, aCentre, power(m, n)), wTotal, variance(w, m), spread(w, wTotal, entropy(w, m), m));
    return true;
  }

  // Blocks of n symbols have n times the variance.
  public normal_behavior
    requires isSource(w, m) && n >= 0 && areBlocks(blocks, w, m, n);
    ensures variance(blocks, power(m, n)) == n * variance(w, m);
  model public static pure boolean varianceOfBlocks(\bigint blocks, \bigint w, \bigint m, \bigint n) {
    \bigint a = n == 0 ? blocks : blocksOf(w, m, 0);
    emptyBlock(a, w, m); unfoldSpread(a, 1, 0, 0); symbolAddsSpread(a, 1, 0, 0); unfoldVariance(a, 1);
    maintaining 0 <= i <= n && areBlocks(a, w, m, i) && isSource(a, power(m, i)) && (i == n ==> a == blocks);
    maintaining variance(a, power(m, i)) == i * variance(w, m);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      \bigint c = i + 1 == n ? blocks : blocksOf(w, m, i + 1);
      symbolAddsVariance(c, a, w, m, i);
      a = c;
    }
    return true;
  }
  @*/
}
