package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.sources.lemmas.BlockNumbers.*;
model import static proofs.sources.lemmas.BlockTables.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/**
 * A longer past never raises the entropy of the next symbol. Write a block of n + 2 symbols as a,
 * B, x. The sequences older, newer and middle give it the weights of aB, of Bx and of B.
 */
public final class LongerPasts {
  private LongerPasts() {}

  /*@
  // The three sequences hold those weights for block i.
  public normal_behavior
    requires m >= 1 && power(m, n + 1) >= 1;
    ensures \result == (at(older, i) == at(at(source, n + 1), i / m)
        && at(newer, i) == at(at(source, n + 1), i % power(m, n + 1))
        && at(middle, i) == at(at(source, n), i % power(m, n + 1) / m));
  model public static pure boolean arePartsAt(
      \bigint older, \bigint newer, \bigint middle, \bigint source, \bigint m, \bigint n, \bigint i) {
    return at(older, i) == at(at(source, n + 1), i / m)
        && at(newer, i) == at(at(source, n + 1), i % power(m, n + 1))
        && at(middle, i) == at(at(source, n), i % power(m, n + 1) / m);
  }

  // And for every block.
  public normal_behavior
    requires m >= 1 && power(m, n + 1) >= 1;
    ensures \result
        == (\forall \bigint i; 0 <= i < power(m, n + 2); arePartsAt(older, newer, middle, source, m, n, i));
  model public static pure boolean areParts(
      \bigint older, \bigint newer, \bigint middle, \bigint source, \bigint m, \bigint n) {
    maintaining 0 <= k && (\forall \bigint i; 0 <= i < k; arePartsAt(older, newer, middle, source, m, n, i));
    decreases power(m, n + 2) - k;
    for (\bigint k = 0; k < power(m, n + 2); k = k + 1) {
      if (!arePartsAt(older, newer, middle, source, m, n, k)) return false;
      assert (\forall \bigint i; i == k; arePartsAt(older, newer, middle, source, m, n, i));
    }
    return true;
  }

  // H(x given a, B) - H(x given B), times the total, over the first count blocks.
  public normal_behavior
    ensures \result == information(w, w, total, count) - information(w, older, total, count)
        - information(w, newer, total, count) + information(w, middle, total, count);
  model public static pure \real rise(
      \bigint w, \bigint older, \bigint newer, \bigint middle, \real total, \bigint count) {
    return information(w, w, total, count) - information(w, older, total, count)
        - information(w, newer, total, count) + information(w, middle, total, count);
  }

  public normal_behavior
    requires total > 0;
    ensures rise(w, older, newer, middle, total, 0) == 0;
  model public static pure boolean riseStartsAtZero(
      \bigint w, \bigint older, \bigint newer, \bigint middle, \real total) {
    unfoldInformation(w, w, total, 0); unfoldInformation(w, older, total, 0);
    unfoldInformation(w, newer, total, 0); unfoldInformation(w, middle, total, 0);
    return true;
  }

  // What block i adds to the rise.
  public normal_behavior
    requires total > 0 && i >= 0 && 0 <= at(w, i) <= at(older, i) <= at(middle, i) && at(w, i) <= at(newer, i);
    ensures rise(w, older, newer, middle, total, i + 1) == rise(w, older, newer, middle, total, i)
        + at(w, i) * (ln(at(older, i)) + ln(at(newer, i)) - ln(at(middle, i)) - ln(at(w, i)));
  model public static pure boolean riseTakesBlock(
      \bigint w, \bigint older, \bigint newer, \bigint middle, \real total, \bigint i) {
    informationStep(w, w, total, i + 1); informationStep(w, older, total, i + 1);
    informationStep(w, newer, total, i + 1); informationStep(w, middle, total, i + 1);
    return true;
  }

  // Gibbs' inequality for one block, against the weight older * newer / middle.
  public normal_behavior
    requires 0 <= w <= older <= middle && w <= newer && ratio >= 0 && ratio * middle == older;
    ensures w * (ln(older) + ln(newer) - ln(middle) - ln(w)) <= ratio * newer - w;
  model public static pure boolean termIsBelowTangent(\real w, \real older, \real newer, \real middle, \real ratio) {
    if (w == 0) return true;
    assert ratio > 0;
    lnOfFactors(older, ratio, middle); lnOfFactors(ratio * newer, ratio, newer);
    gibbsTerm(w, ratio * newer);
    sameFactor(w, ln(older) + ln(newer) - ln(middle) - ln(w), ln(ratio * newer) - ln(w));
    return true;
  }

  // The same in terms of the running sums, where Bx is block j of the table u.
  public normal_behavior
    requires total > 0 && i >= 0 && 0 <= at(w, i) <= at(older, i) <= at(middle, i) && at(w, i) <= at(newer, i);
    requires ratio >= 0 && ratio * at(middle, i) == at(older, i) && j >= 0 && at(newer, i) == at(u, j);
    ensures rise(w, older, newer, middle, total, i + 1) + sum(w, i + 1) - ratio * sum(u, j + 1)
        <= rise(w, older, newer, middle, total, i) + sum(w, i) - ratio * sum(u, j);
  model public static pure boolean blockIsBelowTangent(\bigint w, \bigint older, \bigint newer, \bigint middle,
      \real total, \real ratio, \bigint i, \bigint u, \bigint j) {
    riseTakesBlock(w, older, newer, middle, total, i);
    termIsBelowTangent(at(w, i), at(older, i), at(newer, i), at(middle, i), ratio);
    unfoldSum(w, i + 1); unfoldSum(u, j + 1);
    distribute(ratio, sum(u, j), at(newer, i), sum(u, j + 1));
    return true;
  }

  // A part over its whole, or zero.
  public normal_behavior
    requires part == 0 || (part > 0 && whole > 0);
    ensures \result >= 0 && \result * whole == part;
  model public static pure \real shareOf(\real part, \real whole) {
    if (part == 0) return 0;
    return positiveRatio(part, whole);
  }

  // The definition for one block, with names for the numbers of its parts.
  public normal_behavior
    requires m >= 1 && power(m, n + 1) >= 1 && areParts(older, newer, middle, source, m, n) && 0 <= i < power(m, n + 2);
    requires r == i / m && j == i % power(m, n + 1) && b == j / m;
    ensures at(older, i) == at(at(source, n + 1), r) && at(newer, i) == at(at(source, n + 1), j);
    ensures at(middle, i) == at(at(source, n), b);
  model public static pure boolean partsHaveNumbers(\bigint older, \bigint newer, \bigint middle, \bigint source,
      \bigint m, \bigint n, \bigint i, \bigint r, \bigint j, \bigint b) {
    assert arePartsAt(older, newer, middle, source, m, n, i);
    return true;
  }

  // The parts of block i, which is block r and then x. Block r ends in block b.
  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n && n + 2 <= horizon && m >= 1 && power(m, n) >= 1;
    requires 0 <= r < power(m, n + 1) && 0 <= x < m && i == r * m + x && b == r % power(m, n) && start == b * m;
    requires areParts(older, newer, middle, source, m, n);
    ensures at(older, i) == at(at(source, n + 1), r) && at(newer, i) == at(at(source, n + 1), start + x);
    ensures at(middle, i) == at(at(source, n), b) && i >= 0 && start >= 0;
    ensures 0 <= at(at(source, n + 2), i) <= at(older, i) <= at(middle, i) && at(at(source, n + 2), i) <= at(newer, i);
  model public static pure boolean partsAreHeavier(\bigint older, \bigint newer, \bigint middle, \bigint source,
      \bigint m, \bigint horizon, \bigint n, \bigint i, \bigint r, \bigint x, \bigint b, \bigint start) {
    stationaryIsProcess(source, m, horizon); blocksMultiply(m, n); blocksMultiply(m, n + 1);
    cellHasIndex(r, x, power(m, n + 1), m, i);
    suffixIsExtended(i, r, x, b, start, m, power(m, n), power(m, n + 1));
    partsHaveNumbers(older, newer, middle, source, m, n, i, r, start + x, b);
    prefixIsHeavier(source, m, horizon, n + 1, i); suffixIsHeavier(source, m, horizon, n + 1, i);
    suffixIsHeavier(source, m, horizon, n, r);
    return true;
  }

  // Gibbs' inequality for that block, where the ratio is the weight of r over that of b.
  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n && n + 2 <= horizon && m >= 1 && power(m, n) >= 1;
    requires 0 <= r < power(m, n + 1) && 0 <= x < m && i == r * m + x && b == r % power(m, n) && start == b * m;
    requires areParts(older, newer, middle, source, m, n) && w == at(source, n + 2) && total > 0;
    requires ratio >= 0 && ratio * at(at(source, n), b) == at(at(source, n + 1), r);
    ensures rise(w, older, newer, middle, total, i + 1) + sum(w, i + 1)
            - ratio * sum(at(source, n + 1), start + x + 1)
        <= rise(w, older, newer, middle, total, i) + sum(w, i) - ratio * sum(at(source, n + 1), start + x);
  model public static pure boolean extensionIsBelowTangent(\bigint w, \bigint older, \bigint newer, \bigint middle,
      \bigint source, \bigint m, \bigint horizon, \bigint n, \real total, \real ratio,
      \bigint i, \bigint r, \bigint x, \bigint b, \bigint start) {
    partsAreHeavier(older, newer, middle, source, m, horizon, n, i, r, x, b, start);
    sameFactor(ratio, at(middle, i), at(at(source, n), b));
    blockIsBelowTangent(w, older, newer, middle, total, ratio, i, at(source, n + 1), start + x);
    return true;
  }

  // Those inequalities add up over x.
  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n && n + 2 <= horizon && m >= 1 && power(m, n) >= 1;
    requires 0 <= r < power(m, n + 1) && from == r * m && b == r % power(m, n) && start == b * m;
    requires areParts(older, newer, middle, source, m, n) && w == at(source, n + 2) && total > 0;
    requires ratio >= 0 && ratio * at(at(source, n), b) == at(at(source, n + 1), r);
    ensures rise(w, older, newer, middle, total, from + m) + sum(w, from + m)
            - ratio * sum(at(source, n + 1), start + m)
        <= rise(w, older, newer, middle, total, from) + sum(w, from) - ratio * sum(at(source, n + 1), start);
  model public static pure boolean extensionsAreBelowTangent(\bigint w, \bigint older, \bigint newer, \bigint middle,
      \bigint source, \bigint m, \bigint horizon, \bigint n, \real total, \real ratio,
      \bigint from, \bigint r, \bigint b, \bigint start) {
    \bigint u = at(source, n + 1);
    maintaining 0 <= x <= m;
    maintaining rise(w, older, newer, middle, total, from + x) + sum(w, from + x) - ratio * sum(u, start + x)
        <= rise(w, older, newer, middle, total, from) + sum(w, from) - ratio * sum(u, start);
    decreases m - x;
    for (\bigint x = 0; x != m; x = x + 1) {
      extensionIsBelowTangent(w, older, newer, middle, source, m, horizon, n, total, ratio, from + x, r, x, b, start);
    }
    return true;
  }

  // The extensions of r weigh the ratio times those of b.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n && n + 2 <= horizon;
    requires 0 <= r < power(m, n + 1) && from == r * m && 0 <= b < power(m, n) && start == b * m;
    requires ratio * at(at(source, n), b) == at(at(source, n + 1), r);
    ensures sum(at(source, n + 2), from + m) - ratio * sum(at(source, n + 1), start + m)
        == sum(at(source, n + 2), from) - ratio * sum(at(source, n + 1), start);
  model public static pure boolean tangentCancels(\bigint source, \bigint m, \bigint horizon, \bigint n, \real ratio,
      \bigint from, \bigint r, \bigint b, \bigint start) {
    extensionsAddUp(source, m, horizon, n + 1, r, from); extensionsAddUp(source, m, horizon, n, b, start);
    distribute(ratio, sum(at(source, n + 1), start), at(at(source, n), b), sum(at(source, n + 1), start + m));
    return true;
  }

  // So the extensions of block r add nothing to the rise.
  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n && n + 2 <= horizon && m >= 1 && total > 0;
    requires 0 <= r < power(m, n + 1) && from == r * m && areParts(older, newer, middle, source, m, n);
    ensures rise(at(source, n + 2), older, newer, middle, total, from + m)
        <= rise(at(source, n + 2), older, newer, middle, total, from);
  model public static pure boolean rowNeverRises(\bigint older, \bigint newer, \bigint middle, \bigint source,
      \bigint m, \bigint horizon, \bigint n, \real total, \bigint r, \bigint from) {
    stationaryIsProcess(source, m, horizon); suffixIsHeavier(source, m, horizon, n, r);
    \bigint b = r % power(m, n);
    \bigint start = b * m;
    \real ratio = shareOf(at(at(source, n + 1), r), at(at(source, n), b));
    extensionsAreBelowTangent(
        at(source, n + 2), older, newer, middle, source, m, horizon, n, total, ratio, from, r, b, start);
    tangentCancels(source, m, horizon, n, ratio, from, r, b, start);
    return true;
  }

  // Nor do all the blocks together.
  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n && n + 2 <= horizon && m >= 1 && total > 0;
    requires power(m, n + 1) >= 1 && areParts(older, newer, middle, source, m, n);
    ensures rise(at(source, n + 2), older, newer, middle, total, power(m, n + 2)) <= 0;
  model public static pure boolean tableNeverRises(\bigint older, \bigint newer, \bigint middle, \bigint source,
      \bigint m, \bigint horizon, \bigint n, \real total) {
    \bigint from = 0;
    riseStartsAtZero(at(source, n + 2), older, newer, middle, total); blocksMultiply(m, n + 1);
    maintaining 0 <= r <= power(m, n + 1) && from == r * m;
    maintaining rise(at(source, n + 2), older, newer, middle, total, from) <= 0;
    decreases power(m, n + 1) - r;
    for (\bigint r = 0; r != power(m, n + 1); r = r + 1) {
      rowNeverRises(older, newer, middle, source, m, horizon, n, total, r, from);
      from = from + m;
    }
    return true;
  }

  // Gives each block of n + 2 symbols the weight of its middle n, whose information that keeps.
  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n && n + 2 <= horizon && total > 0;
    requires m >= 1 && power(m, n + 1) >= 1;
    ensures (\forall \bigint i; 0 <= i < power(m, n + 2);
        at(\result, i) == at(at(source, n), i % power(m, n + 1) / m) : at(\result, i));
    ensures information(at(source, n + 2), \result, total, power(m, n + 2))
        == information(at(source, n), at(source, n), total, power(m, n));
  model public static pure \bigint middleWeights(\bigint source, \bigint m, \bigint horizon, \bigint n, \real total) {
    stationaryIsProcess(source, m, horizon);
    \bigint before = prefixWeights(source, m, horizon, n, total);
    return suffixEntries(before, source, m, horizon, n + 1, total);
  }

  // The rise has the sign of the change in the next symbol's entropy.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n && n + 2 <= horizon && total == sourceTotal(source);
    requires change == information(at(source, n + 2), at(source, n + 2), total, power(m, n + 2))
        - 2 * information(at(source, n + 1), at(source, n + 1), total, power(m, n + 1))
        + information(at(source, n), at(source, n), total, power(m, n));
    ensures change <= 0 ==> nextEntropy(source, m, n + 2) <= nextEntropy(source, m, n + 1);
    ensures change == 0 ==> nextEntropy(source, m, n + 2) == nextEntropy(source, m, n + 1);
  model public static pure boolean entropyFollowsRise(
      \bigint source, \bigint m, \bigint horizon, \bigint n, \real total, \real change) {
    totalIsShared(source, m, horizon, 0);
    chainTerms(source, m, horizon, n, total); chainTerms(source, m, horizon, n + 1, total);
    unfoldNextEntropy(source, m, n + 1); unfoldNextEntropy(source, m, n + 2);
    scalingKeepsOrder(total, nextEntropy(source, m, n + 2), nextEntropy(source, m, n + 1));
    return true;
  }

  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n && n + 2 <= horizon;
    ensures nextEntropy(source, m, n + 2) <= nextEntropy(source, m, n + 1);
  model public static pure boolean nextNeverRises(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    stationaryIsProcess(source, m, horizon); totalIsShared(source, m, horizon, 0); blocksMultiply(m, n);
    \real total = sourceTotal(source);
    \bigint older = prefixWeights(source, m, horizon, n + 1, total);
    \bigint newer = suffixEntries(at(source, n + 1), source, m, horizon, n + 1, total);
    \bigint middle = middleWeights(source, m, horizon, n, total);
    tableNeverRises(older, newer, middle, source, m, horizon, n, total);
    entropyFollowsRise(
        source, m, horizon, n, total, rise(at(source, n + 2), older, newer, middle, total, power(m, n + 2)));
    return true;
  }

  public normal_behavior
    requires isStationary(source, m, horizon) && 1 <= n <= later <= horizon;
    ensures 0 <= nextEntropy(source, m, later) <= nextEntropy(source, m, n);
  model public static pure boolean laterIsNoHigher(
      \bigint source, \bigint m, \bigint horizon, \bigint n, \bigint later) {
    stationaryIsProcess(source, m, horizon); nextIsIncrement(source, m, horizon, later - 1);
    maintaining n <= k <= later && nextEntropy(source, m, k) <= nextEntropy(source, m, n);
    decreases later - k;
    for (\bigint k = n; k < later; k = k + 1) nextNeverRises(source, m, horizon, k - 1);
    return true;
  }

  // The n symbols after a past add n terms to the entropy, none above the first nor below any later one.
  public normal_behavior
    requires isStationary(source, m, horizon) && past >= 0 && n >= 1 && past + n <= later <= horizon;
    ensures n * nextEntropy(source, m, later) <= blockEntropy(source, m, past + n) - blockEntropy(source, m, past);
    ensures blockEntropy(source, m, past + n) - blockEntropy(source, m, past) <= n * nextEntropy(source, m, past + 1);
  model public static pure boolean blockLiesBetween(
      \bigint source, \bigint m, \bigint horizon, \bigint past, \bigint n, \bigint later) {
    stationaryIsProcess(source, m, horizon);
    \real low = nextEntropy(source, m, later);
    \real high = nextEntropy(source, m, past + 1);
    maintaining 0 <= k <= n;
    maintaining k * low <= blockEntropy(source, m, past + k) - blockEntropy(source, m, past) <= k * high;
    decreases n - k;
    for (\bigint k = 0; k != n; k = k + 1) {
      nextIsIncrement(source, m, horizon, past + k);
      laterIsNoHigher(source, m, horizon, past + 1, past + k + 1);
      laterIsNoHigher(source, m, horizon, past + k + 1, later);
    }
    return true;
  }

  // A mean is no lower than its least term.
  public normal_behavior
    requires n > 0 && n * least <= whole;
    ensures least <= whole / n;
  model public static pure boolean meanIsAboveLeast(\real whole, \real n, \real least) {
    divisionKeepsOrder(whole, n, least);
    return true;
  }

  // The entropy of n symbols is a sum of n terms, of which the last is the least.
  public normal_behavior
    requires isStationary(source, m, horizon) && 1 <= n <= horizon;
    ensures nextEntropy(source, m, n) <= blockEntropy(source, m, n) / n;
  model public static pure boolean nextIsBelowMean(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    stationaryIsProcess(source, m, horizon);
    blockEntropyIsBounded(source, m, horizon, 0); blockLiesBetween(source, m, horizon, 0, n, n);
    meanIsAboveLeast(blockEntropy(source, m, n), n, nextEntropy(source, m, n));
    return true;
  }

  // A term that is no higher than the mean does not raise it.
  public normal_behavior
    requires n > 0 && more == n + 1 && longer - whole <= whole / n;
    ensures longer / more <= whole / n;
  model public static pure boolean lowTermLowersMean(\real whole, \real longer, \real n, \real more) {
    \real mean = whole / n;
    assert mean * n == whole;
    divisionKeepsOrder(longer, more, mean);
    return true;
  }

  // The terms after a head are at most high, so the head's share is all that can lift the mean above it.
  public normal_behavior
    requires 0 <= rest <= all && all > 0 && high >= 0 && whole <= head + rest * high;
    ensures whole / all <= high + head / all;
  model public static pure boolean headFades(\real whole, \real head, \real rest, \real all, \real high) {
    \real share = head / all;
    assert share * all == head && (all - rest) * high >= 0;
    divisionKeepsOrder(whole, all, high + share);
    return true;
  }
  @*/
}
