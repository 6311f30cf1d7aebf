package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.sources.lemmas.BlockNumbers.*;
model import static proofs.sources.lemmas.BlockTables.*;
model import static proofs.sources.lemmas.LongerPasts.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Markov.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/** Once the whole context is in view, the next symbol has the mean entropy of the rows. */
public final class MarkovRows {
  private MarkovRows() {}

  /*@
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows);
    ensures isProcess(source, m, horizon) && m >= 1 && 0 <= order < horizon;
    ensures power(m, order) >= 1 && sum(law, power(m, order)) > 0 && sourceTotal(source) > 0;
  model public static pure boolean markovIsProcess(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows) {
    unfoldIsMarkov(source, m, horizon, order, law, rows); totalIsShared(source, m, horizon, 0);
    return true;
  }

  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows) && 0 <= s < power(m, order) && 0 <= x < m;
    ensures sum(at(rows, s), m) > 0 && at(at(rows, s), x) >= 0 && at(law, s) >= 0;
  model public static pure boolean rowIsLaw(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint s, \bigint x) {
    unfoldIsMarkov(source, m, horizon, order, law, rows);
    assert isSource(at(rows, s), m);
    return true;
  }

  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows) && order <= n < horizon;
    ensures followsRows(at(source, n + 1), at(source, n), rows, m, power(m, order), power(m, n + 1));
  model public static pure boolean tableFollowsRows(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n) {
    unfoldIsMarkov(source, m, horizon, order, law, rows);
    return true;
  }

  // The definition for one block, with names for its parts.
  public normal_behavior
    requires followsRows(w, v, rows, m, contexts, count) && m >= 1 && contexts >= 1 && 0 <= i < count;
    requires b == i / m && x == i % m && s == b % contexts;
    ensures at(w, i) * sum(at(rows, s), m) == at(v, b) * at(at(rows, s), x);
  model public static pure boolean cellFollowsRow(\bigint w, \bigint v, \bigint rows, \bigint m, \bigint contexts,
      \bigint count, \bigint i, \bigint b, \bigint x, \bigint s) {
    unfoldFollowsRows(w, v, rows, m, contexts, count);
    return true;
  }

  // Block i is block b, whose context is s, and then x.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows) && order <= n < horizon && power(m, order) >= 1;
    requires 0 <= b < power(m, n) && 0 <= x < m && i == b * m + x && s == b % power(m, order);
    ensures sum(at(rows, s), m) > 0 && at(at(rows, s), x) >= 0;
    ensures at(at(source, n + 1), i) * sum(at(rows, s), m) == at(at(source, n), b) * at(at(rows, s), x);
  model public static pure boolean extensionFollowsRow(\bigint source, \bigint m, \bigint horizon, \bigint order,
      \bigint law, \bigint rows, \bigint n, \bigint i, \bigint b, \bigint x, \bigint s) {
    markovIsProcess(source, m, horizon, order, law, rows); blocksMultiply(m, n);
    cellHasIndex(b, x, power(m, n), m, i);
    rowIsLaw(source, m, horizon, order, law, rows, s, x); tableFollowsRows(source, m, horizon, order, law, rows, n);
    cellFollowsRow(at(source, n + 1), at(source, n), rows, m, power(m, order), power(m, n + 1), i, b, x, s);
    return true;
  }

  // Two equations with one positive factor.
  public normal_behavior
    requires all > 0 && scale * all == total && start * all == weight * total;
    ensures start == scale * weight;
  model public static pure boolean proportionIsScaling(
      \real start, \real weight, \real scale, \real all, \real total) {
    scalingKeepsOrder(all, start, scale * weight);
    return true;
  }

  // The table of contexts is the law, scaled to the source's total.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows) && 0 <= s < power(m, order);
    requires scale * sum(law, power(m, order)) == sourceTotal(source);
    ensures at(at(source, order), s) == scale * at(law, s);
  model public static pure boolean startIsScaledLaw(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \real scale, \bigint s) {
    unfoldIsMarkov(source, m, horizon, order, law, rows);
    proportionIsScaling(at(at(source, order), s), at(law, s), scale, sum(law, power(m, order)), sourceTotal(source));
    return true;
  }

  // w out of v is p out of all, so the two have one logarithm.
  public normal_behavior
    requires all > 0 && p >= 0 && ratio >= 0 && ratio * all == v && w * all == p * v;
    ensures w * (ln(v) - ln(w)) == ratio * (p * (ln(all) - ln(p)));
  model public static pure boolean termIsScaled(\real w, \real v, \real p, \real all, \real ratio) {
    proportionIsScaling(w, p, ratio, all, v);
    if (p == 0 || ratio == 0) return true;
    lnOfFactors(w, ratio, p); lnOfFactors(v, ratio, all);
    equalFactors(w, ln(v) - ln(w), ratio * p, ln(all) - ln(p));
    return true;
  }

  // The same in terms of the running sums.
  public normal_behavior
    requires m >= 1 && i >= 0 && x >= 0 && i / m == s && all > 0 && at(row, x) >= 0;
    requires ratio >= 0 && ratio * all == at(v, s) && at(w, i) * all == at(v, s) * at(row, x);
    ensures nextInformation(w, v, m, i + 1) - ratio * information(row, row, all, x + 1)
        == nextInformation(w, v, m, i) - ratio * information(row, row, all, x);
  model public static pure boolean symbolAddsScaledTerm(
      \bigint w, \bigint v, \bigint row, \bigint m, \bigint all, \real ratio, \bigint s, \bigint i, \bigint x) {
    unfoldNextInformation(w, v, m, i + 1); informationStep(row, row, all, x + 1);
    termIsScaled(at(w, i), at(v, s), at(row, x), all, ratio);
    \real term = at(row, x) * (ln(all) - ln(at(row, x)));
    distribute(ratio, information(row, row, all, x), term, information(row, row, all, x + 1));
    return true;
  }

  // A context is its own context.
  public normal_behavior
    requires 0 <= s < contexts;
    ensures s % contexts == s;
  model public static pure boolean smallIsOwnRemainder(\bigint s, \bigint contexts) {
    cellIsInRow(s, 0, contexts, 0);
    return true;
  }

  // The extensions of context s add its weight times the entropy of its row.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows) && 0 <= s < power(m, order) && from == s * m;
    ensures nextInformation(at(source, order + 1), at(source, order), m, from + m)
        == nextInformation(at(source, order + 1), at(source, order), m, from)
            + at(at(source, order), s) * entropy(at(rows, s), m);
  model public static pure boolean contextAddsRowEntropy(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint s, \bigint from) {
    markovIsProcess(source, m, horizon, order, law, rows); tableIsLaw(source, m, horizon, order);
    rowIsLaw(source, m, horizon, order, law, rows, s, 0); smallIsOwnRemainder(s, power(m, order));
    extensionsAddUp(source, m, horizon, order, s, from);
    \bigint w = at(source, order + 1);
    \bigint v = at(source, order);
    \bigint row = at(rows, s);
    \bigint all = sum(row, m);
    \real ratio = shareOf(at(v, s), all);
    unfoldInformation(row, row, all, 0);
    maintaining 0 <= x <= m;
    maintaining nextInformation(w, v, m, from + x)
        == nextInformation(w, v, m, from) + ratio * information(row, row, all, x);
    decreases m - x;
    for (\bigint x = 0; x != m; x = x + 1) {
      cellIsInRow(from + x, s, m, from);
      extensionFollowsRow(source, m, horizon, order, law, rows, order, from + x, s, x, s);
      symbolAddsScaledTerm(w, v, row, m, all, ratio, s, from + x, x);
    }
    unfoldEntropy(row, m);
    regroup(ratio, all, entropy(row, m), at(v, s), information(row, row, all, m));
    return true;
  }

  // One more row in the scaled sum of the rows' entropies.
  public normal_behavior
    requires s >= 0 && start == scale * at(law, s);
    ensures scale * rowEntropies(law, rows, m, s + 1)
        == scale * rowEntropies(law, rows, m, s) + start * entropy(at(rows, s), m);
  model public static pure boolean rowAddsScaledEntropy(
      \bigint law, \bigint rows, \bigint m, \real scale, \bigint start, \bigint s) {
    unfoldRowEntropies(law, rows, m, s + 1);
    \real term = at(law, s) * entropy(at(rows, s), m);
    distribute(scale, rowEntropies(law, rows, m, s), term, rowEntropies(law, rows, m, s + 1));
    regroup(scale, at(law, s), entropy(at(rows, s), m), start, term);
    return true;
  }

  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows) && scale * sum(law, power(m, order)) == sourceTotal(source);
    ensures nextInformation(at(source, order + 1), at(source, order), m, power(m, order + 1))
        == scale * rowEntropies(law, rows, m, power(m, order));
  model public static pure boolean contextsAddRowEntropies(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \real scale) {
    markovIsProcess(source, m, horizon, order, law, rows); blocksMultiply(m, order);
    unfoldNextInformation(at(source, order + 1), at(source, order), m, 0); unfoldRowEntropies(law, rows, m, 0);
    \bigint from = 0;
    maintaining 0 <= s <= power(m, order) && from == s * m;
    maintaining nextInformation(at(source, order + 1), at(source, order), m, from)
        == scale * rowEntropies(law, rows, m, s);
    decreases power(m, order) - s;
    for (\bigint s = 0; s != power(m, order); s = s + 1) {
      contextAddsRowEntropy(source, m, horizon, order, law, rows, s, from);
      startIsScaledLaw(source, m, horizon, order, law, rows, scale, s);
      rowAddsScaledEntropy(law, rows, m, scale, at(at(source, order), s), s);
      from = from + m;
    }
    return true;
  }

  // Scaling the weights keeps the mean.
  public normal_behavior
    requires total > 0 && scale * all == total && all * mean == whole && total * next == scale * whole;
    ensures next == mean;
  model public static pure boolean scalingKeepsMean(
      \real next, \real mean, \real whole, \real scale, \real all, \real total) {
    regroup(scale, all, mean, total, whole); scalingKeepsOrder(total, next, mean);
    return true;
  }

  // The symbol after the first context has the mean entropy of the rows.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows);
    ensures nextEntropy(source, m, order + 1) == meanRowEntropy(law, rows, m, power(m, order));
  model public static pure boolean firstStepHasMeanEntropy(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows) {
    markovIsProcess(source, m, horizon, order, law, rows);
    \bigint contexts = power(m, order);
    \real scale = positiveRatio(sourceTotal(source), sum(law, contexts));
    contextsAddRowEntropies(source, m, horizon, order, law, rows, scale);
    unfoldNextEntropy(source, m, order + 1); unfoldMeanRowEntropy(law, rows, m, contexts);
    scalingKeepsMean(nextEntropy(source, m, order + 1), meanRowEntropy(law, rows, m, contexts),
        rowEntropies(law, rows, m, contexts), scale, sum(law, contexts), sourceTotal(source));
    return true;
  }

  // If x has one chance after aB and after B, the block aBx adds nothing to the rise.
  public normal_behavior
    requires 0 <= w <= older <= middle && w <= newer && all > 0 && p >= 0;
    requires w * all == older * p && newer * all == middle * p;
    ensures w * (ln(older) + ln(newer) - ln(middle) - ln(w)) == 0;
  model public static pure boolean sameChanceAddsNothing(
      \real w, \real older, \real newer, \real middle, \real all, \real p) {
    if (w == 0) return true;
    lnOfFactors(w * all, w, all); lnOfFactors(newer * all, newer, all);
    assert p > 0;
    lnOfFactors(w * all, older, p); lnOfFactors(newer * all, middle, p);
    return true;
  }

  // Dropping the first symbol of block r leaves block b, with the same context.
  public normal_behavior
    requires m >= 1 && 0 <= order <= n && 0 <= r < power(m, n + 1);
    ensures power(m, n) >= 1 && \result == r % power(m, n) && 0 <= \result < power(m, n);
    ensures power(m, order) >= 1 && r % power(m, order) == \result % power(m, order);
  model public static pure \bigint suffixKeepsContext(\bigint r, \bigint m, \bigint n, \bigint order) {
    blocksMultiply(m, n);
    \bigint a = rowOfCell(r, m, power(m, n), power(m, n + 1));
    contextIsKept(r, a, r % power(m, n), m, n, order);
    return r % power(m, n);
  }

  // So beyond the order no block adds to the rise.
  public normal_behavior
    requires isStationary(source, m, horizon) && isMarkov(source, m, horizon, order, law, rows);
    requires order <= n && n + 2 <= horizon && m >= 1 && power(m, n + 1) >= 1 && total > 0;
    requires areParts(older, newer, middle, source, m, n) && 0 <= i < power(m, n + 2);
    ensures rise(at(source, n + 2), older, newer, middle, total, i + 1)
        == rise(at(source, n + 2), older, newer, middle, total, i);
  model public static pure boolean blockKeepsRise(\bigint older, \bigint newer, \bigint middle, \bigint source,
      \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n, \real total, \bigint i) {
    markovIsProcess(source, m, horizon, order, law, rows); blocksMultiply(m, n + 1);
    \bigint r = rowOfCell(i, power(m, n + 1), m, power(m, n + 2));
    \bigint x = i % m;
    \bigint b = suffixKeepsContext(r, m, n, order);
    \bigint s = b % power(m, order);
    \bigint start = b * m;
    partsAreHeavier(older, newer, middle, source, m, horizon, n, i, r, x, b, start);
    extensionFollowsRow(source, m, horizon, order, law, rows, n + 1, i, r, x, s);
    extensionFollowsRow(source, m, horizon, order, law, rows, n, start + x, b, x, s);
    likeRowsKeepRise(at(source, n + 2), older, newer, middle, total, i,
        at(at(source, n + 1), r), at(at(source, n + 1), start + x), at(at(source, n), b),
        sum(at(rows, s), m), at(at(rows, s), x));
    return true;
  }

  // The last step of that, with names for the weights.
  public normal_behavior
    requires total > 0 && i >= 0 && before == at(older, i) && after == at(newer, i) && between == at(middle, i);
    requires 0 <= at(w, i) <= before <= between && at(w, i) <= after && all > 0 && p >= 0;
    requires at(w, i) * all == before * p && after * all == between * p;
    ensures rise(w, older, newer, middle, total, i + 1) == rise(w, older, newer, middle, total, i);
  model public static pure boolean likeRowsKeepRise(\bigint w, \bigint older, \bigint newer, \bigint middle,
      \real total, \bigint i, \bigint before, \bigint after, \bigint between, \bigint all, \bigint p) {
    riseTakesBlock(w, older, newer, middle, total, i);
    sameChanceAddsNothing(at(w, i), before, after, between, all, p);
    return true;
  }

  public normal_behavior
    requires isStationary(source, m, horizon) && isMarkov(source, m, horizon, order, law, rows);
    requires order <= n && n + 2 <= horizon;
    ensures nextEntropy(source, m, n + 2) == nextEntropy(source, m, n + 1);
  model public static pure boolean nextStaysLevel(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n) {
    markovIsProcess(source, m, horizon, order, law, rows); blocksMultiply(m, n + 1);
    \real total = sourceTotal(source);
    \bigint older = prefixWeights(source, m, horizon, n + 1, total);
    \bigint newer = suffixEntries(at(source, n + 1), source, m, horizon, n + 1, total);
    \bigint middle = middleWeights(source, m, horizon, n, total);
    riseStartsAtZero(at(source, n + 2), older, newer, middle, total);
    maintaining 0 <= k <= power(m, n + 2) && rise(at(source, n + 2), older, newer, middle, total, k) == 0;
    decreases power(m, n + 2) - k;
    for (\bigint k = 0; k < power(m, n + 2); k = k + 1) {
      blockKeepsRise(older, newer, middle, source, m, horizon, order, law, rows, n, total, k);
    }
    entropyFollowsRise(source, m, horizon, n, total, 0);
    return true;
  }

  // Every later symbol has the mean entropy of the rows too.
  public normal_behavior
    requires isStationary(source, m, horizon) && isMarkov(source, m, horizon, order, law, rows) && order < n <= horizon;
    ensures nextEntropy(source, m, n) == meanRowEntropy(law, rows, m, power(m, order));
  model public static pure boolean nextIsMeanOfRows(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n) {
    firstStepHasMeanEntropy(source, m, horizon, order, law, rows);
    maintaining order < k <= n && nextEntropy(source, m, k) == nextEntropy(source, m, order + 1);
    decreases n - k;
    for (\bigint k = order + 1; k < n; k = k + 1) nextStaysLevel(source, m, horizon, order, law, rows, k - 1);
    return true;
  }

  // So the n symbols after the first context add n times that.
  public normal_behavior
    requires isStationary(source, m, horizon) && isMarkov(source, m, horizon, order, law, rows);
    requires n >= 1 && order + n <= horizon;
    ensures blockEntropy(source, m, order + n) - blockEntropy(source, m, order)
        == n * meanRowEntropy(law, rows, m, power(m, order));
  model public static pure boolean blockAddsMeanOfRows(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n) {
    markovIsProcess(source, m, horizon, order, law, rows); blockLiesBetween(source, m, horizon, order, n, order + n);
    nextIsMeanOfRows(source, m, horizon, order, law, rows, order + 1);
    nextIsMeanOfRows(source, m, horizon, order, law, rows, order + n);
    \real rate = meanRowEntropy(law, rows, m, power(m, order));
    sameFactor(n, nextEntropy(source, m, order + 1), rate); sameFactor(n, nextEntropy(source, m, order + n), rate);
    return true;
  }

  // A weight that is the share q of the total has the term -q ln q.
  public normal_behavior
    requires all > 0 && p == q * all;
    ensures p * ln(p / all) == all * (q * ln(q));
  model public static pure boolean shareHasItsTerm(\real p, \real all, \real q) {
    divisionKeepsOrder(p, all, q);
    equalFactors(p, ln(p / all), q * all, ln(q));
    return true;
  }

  // A row with the chances q and 1 - q, in either order, has the entropy h(q).
  public normal_behavior
    requires sum(row, 2) > 0 && 0 <= x <= 1 && at(row, x) == q * sum(row, 2);
    ensures entropy(row, 2) == -(q * ln(q)) - (1 - q) * ln(1 - q);
  model public static pure boolean pairHasBinaryEntropy(\bigint row, \bigint x, \real q) {
    \real all = sum(row, 2);
    unfoldSum(row, 0); unfoldSum(row, 1); unfoldSum(row, 2); unfoldEntropy(row, 2);
    unfoldInformation(row, row, all, 0); unfoldInformation(row, row, all, 1); unfoldInformation(row, row, all, 2);
    shareHasItsTerm(at(row, x), all, q); shareHasItsTerm(at(row, 1 - x), all, 1 - q);
    twoTermsMakeEntropy(all, entropy(row, 2), q * ln(q), (1 - q) * ln(1 - q));
    return true;
  }

  public normal_behavior
    requires all > 0 && all * h == -(all * one) - all * other;
    ensures h == -one - other;
  model public static pure boolean twoTermsMakeEntropy(\real all, \real h, \real one, \real other) {
    scalingKeepsOrder(all, h, -one - other);
    return true;
  }

  // Any mean of two equal entropies is that entropy.
  public normal_behavior
    requires sum(law, 2) > 0 && entropy(at(rows, 0), m) == h && entropy(at(rows, 1), m) == h;
    ensures meanRowEntropy(law, rows, m, 2) == h;
  model public static pure boolean equalRowsAreTheirMean(\bigint law, \bigint rows, \bigint m, \real h) {
    unfoldSum(law, 0); unfoldSum(law, 1); unfoldSum(law, 2); unfoldMeanRowEntropy(law, rows, m, 2);
    unfoldRowEntropies(law, rows, m, 0); unfoldRowEntropies(law, rows, m, 1); unfoldRowEntropies(law, rows, m, 2);
    distribute(h, at(law, 0), at(law, 1), sum(law, 2));
    scalingKeepsOrder(sum(law, 2), meanRowEntropy(law, rows, m, 2), h);
    return true;
  }
  @*/
}
