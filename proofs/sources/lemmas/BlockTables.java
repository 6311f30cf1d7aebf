package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.sources.lemmas.BlockNumbers.*;
model import static proofs.sources.lemmas.WeightImages.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/** The tables of a source with memory, each against the next, and the chain rule between them. */
public final class BlockTables {
  private BlockTables() {}

  /*@
  public normal_behavior
    requires isStationary(source, m, horizon);
    ensures isProcess(source, m, horizon) && m >= 1 && horizon >= 0;
  model public static pure boolean stationaryIsProcess(\bigint source, \bigint m, \bigint horizon) {
    unfoldIsStationary(source, m, horizon); unfoldIsProcess(source, m, horizon);
    return true;
  }

  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n <= horizon;
    ensures m >= 1 && isSource(at(source, n), power(m, n));
  model public static pure boolean tableIsLaw(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    unfoldIsProcess(source, m, horizon);
    return true;
  }

  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n < horizon;
    ensures m >= 1 && areRowSums(at(source, n), at(source, n + 1), power(m, n), m);
  model public static pure boolean lastSymbolSumsOut(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    unfoldIsProcess(source, m, horizon);
    return true;
  }

  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n < horizon;
    ensures areColumnSums(at(source, n), at(source, n + 1), m, power(m, n));
  model public static pure boolean firstSymbolSumsOut(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    unfoldIsStationary(source, m, horizon);
    return true;
  }

  // The m extensions of block b share its weight.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n < horizon && 0 <= b < power(m, n) && from == b * m;
    ensures m >= 1 && 0 <= from && from + m <= power(m, n + 1) && (b + 1) * m == from + m;
    ensures at(at(source, n), b) == sum(at(source, n + 1), from + m) - sum(at(source, n + 1), from);
  model public static pure boolean extensionsAddUp(
      \bigint source, \bigint m, \bigint horizon, \bigint n, \bigint b, \bigint from) {
    lastSymbolSumsOut(source, m, horizon, n); blocksMultiply(m, n);
    rowFits(b, power(m, n), m, power(m, n + 1), from);
    rowAddsUp(at(source, n), at(source, n + 1), power(m, n), m, b, from);
    runIsDifference(at(source, n + 1), from, m);
    return true;
  }

  // The first count blocks weigh as much as their extensions.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n < horizon && 0 <= count <= power(m, n);
    ensures \result == count * m && 0 <= \result <= power(m, n + 1);
    ensures sum(at(source, n + 1), \result) == sum(at(source, n), count);
  model public static pure \bigint runningSumsAgree(
      \bigint source, \bigint m, \bigint horizon, \bigint n, \bigint count) {
    \bigint from = 0;
    lastSymbolSumsOut(source, m, horizon, n); blocksMultiply(m, n);
    unfoldSum(at(source, n), 0); unfoldSum(at(source, n + 1), 0);
    maintaining 0 <= b <= count && from == b * m && 0 <= from <= power(m, n + 1);
    maintaining sum(at(source, n + 1), from) == sum(at(source, n), b);
    decreases count - b;
    for (\bigint b = 0; b != count; b = b + 1) {
      extensionsAddUp(source, m, horizon, n, b, from); unfoldSum(at(source, n), b + 1);
      from = from + m;
    }
    return from;
  }

  // All the tables have one total.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n <= horizon;
    ensures m >= 1 && sourceTotal(source) > 0 && sum(at(source, n), power(m, n)) == sourceTotal(source);
  model public static pure boolean totalIsShared(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    tableIsLaw(source, m, horizon, 0); unfoldPower(m, 0); unfoldSum(at(source, 0), 0); unfoldSum(at(source, 0), 1);
    maintaining 0 <= k <= n && sum(at(source, k), power(m, k)) == sourceTotal(source);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      blocksMultiply(m, k); runningSumsAgree(source, m, horizon, k, power(m, k));
    }
    return true;
  }

  // The block entropy, times the total.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n <= horizon && total == sourceTotal(source);
    ensures total > 0;
    ensures total * blockEntropy(source, m, n) == information(at(source, n), at(source, n), total, power(m, n));
  model public static pure boolean entropyIsInformation(
      \bigint source, \bigint m, \bigint horizon, \bigint n, \real total) {
    totalIsShared(source, m, horizon, n); unfoldEntropy(at(source, n), power(m, n));
    return true;
  }

  // A block weighs no more than it does without its last symbol.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n < horizon && 0 <= b < power(m, n + 1);
    ensures m >= 1 && 0 <= at(at(source, n + 1), b) <= at(at(source, n), b / m);
  model public static pure boolean prefixIsHeavier(\bigint source, \bigint m, \bigint horizon, \bigint n, \bigint b) {
    lastSymbolSumsOut(source, m, horizon, n); blocksMultiply(m, n); tableIsLaw(source, m, horizon, n + 1);
    \bigint map = rowSumsAreImage(at(source, n), at(source, n + 1), power(m, n), m, power(m, n + 1));
    weightIsWithinImage(at(source, n + 1), map, power(m, n + 1), b);
    return true;
  }

  // Nor more than it does without its first.
  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n < horizon && 0 <= b < power(m, n + 1);
    ensures power(m, n) >= 1 && 0 <= at(at(source, n + 1), b) <= at(at(source, n), b % power(m, n));
  model public static pure boolean suffixIsHeavier(\bigint source, \bigint m, \bigint horizon, \bigint n, \bigint b) {
    stationaryIsProcess(source, m, horizon);
    firstSymbolSumsOut(source, m, horizon, n); blocksMultiply(m, n); tableIsLaw(source, m, horizon, n + 1);
    \bigint map = columnSumsAreImage(at(source, n), at(source, n + 1), m, power(m, n), power(m, n + 1));
    weightIsWithinImage(at(source, n + 1), map, power(m, n + 1), b);
    return true;
  }

  // Gives each block of n + 1 symbols the weight of its first n, whose information that keeps.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n < horizon && total > 0 && m >= 1;
    ensures (\forall \bigint b; 0 <= b < power(m, n + 1); at(\result, b) == at(at(source, n), b / m) : at(\result, b));
    ensures information(at(source, n + 1), \result, total, power(m, n + 1))
        == information(at(source, n), at(source, n), total, power(m, n));
  model public static pure \bigint prefixWeights(\bigint source, \bigint m, \bigint horizon, \bigint n, \real total) {
    lastSymbolSumsOut(source, m, horizon, n); blocksMultiply(m, n);
    \bigint map = rowSumsAreImage(at(source, n), at(source, n + 1), power(m, n), m, power(m, n + 1));
    return pullBack(at(source, n), at(source, n), power(m, n), at(source, n + 1), map, power(m, n + 1), total);
  }

  // Gives each block of n + 1 symbols the entry of q for its last n.
  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n < horizon && total > 0 && power(m, n) >= 1;
    ensures (\forall \bigint b; 0 <= b < power(m, n + 1); at(\result, b) == at(q, b % power(m, n)) : at(\result, b));
    ensures information(at(source, n + 1), \result, total, power(m, n + 1))
        == information(at(source, n), q, total, power(m, n));
  model public static pure \bigint suffixEntries(
      \bigint q, \bigint source, \bigint m, \bigint horizon, \bigint n, \real total) {
    stationaryIsProcess(source, m, horizon); firstSymbolSumsOut(source, m, horizon, n); blocksMultiply(m, n);
    \bigint map = columnSumsAreImage(at(source, n), at(source, n + 1), m, power(m, n), power(m, n + 1));
    return pullBack(q, at(source, n), power(m, n), at(source, n + 1), map, power(m, n + 1), total);
  }

  // One block's term in the chain rule, which is not negative.
  public normal_behavior
    requires total > 0 && m >= 1 && b >= 0 && at(before, b) == at(v, b / m) && 0 <= at(w, b) <= at(before, b);
    ensures \result >= 0 && nextInformation(w, v, m, b + 1) == nextInformation(w, v, m, b) + \result;
    ensures \result == information(w, w, total, b + 1) - information(w, w, total, b)
        - information(w, before, total, b + 1) + information(w, before, total, b);
  model public static pure \real chainTerm(\bigint w, \bigint v, \bigint before, \bigint m, \real total, \bigint b) {
    unfoldNextInformation(w, v, m, b + 1);
    informationStep(w, w, total, b + 1); informationStep(w, before, total, b + 1);
    if (at(w, b) == 0) return 0;
    return entropyTerm(at(w, b), at(before, b));
  }

  // The chain rule, times the total.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n < horizon && total > 0;
    ensures \result >= 0 && \result == nextInformation(at(source, n + 1), at(source, n), m, power(m, n + 1));
    ensures \result == information(at(source, n + 1), at(source, n + 1), total, power(m, n + 1))
        - information(at(source, n), at(source, n), total, power(m, n));
  model public static pure \real chainTerms(\bigint source, \bigint m, \bigint horizon, \bigint n, \real total) {
    lastSymbolSumsOut(source, m, horizon, n); blocksMultiply(m, n);
    \bigint w = at(source, n + 1);
    \bigint v = at(source, n);
    \bigint before = prefixWeights(source, m, horizon, n, total);
    unfoldNextInformation(w, v, m, 0); unfoldInformation(w, w, total, 0); unfoldInformation(w, before, total, 0);
    maintaining 0 <= b <= power(m, n + 1) && nextInformation(w, v, m, b) >= 0;
    maintaining nextInformation(w, v, m, b) == information(w, w, total, b) - information(w, before, total, b);
    decreases power(m, n + 1) - b;
    for (\bigint b = 0; b < power(m, n + 1); b = b + 1) {
      prefixIsHeavier(source, m, horizon, n, b); chainTerm(w, v, before, m, total, b);
    }
    return nextInformation(w, v, m, power(m, n + 1));
  }

  // The chain rule: the next symbol's entropy is what it adds to the block's.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n < horizon;
    ensures nextEntropy(source, m, n + 1) == blockEntropy(source, m, n + 1) - blockEntropy(source, m, n);
    ensures nextEntropy(source, m, n + 1) >= 0;
  model public static pure boolean nextIsIncrement(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    \real total = sourceTotal(source);
    entropyIsInformation(source, m, horizon, n, total); entropyIsInformation(source, m, horizon, n + 1, total);
    chainTerms(source, m, horizon, n, total); unfoldNextEntropy(source, m, n + 1);
    scalingKeepsOrder(total, nextEntropy(source, m, n + 1), blockEntropy(source, m, n + 1) - blockEntropy(source, m,
        n));
    scalingKeepsOrder(total, nextEntropy(source, m, n + 1), 0);
    return true;
  }

  // n symbols hold from 0 to n ln m.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n <= horizon;
    ensures 0 <= blockEntropy(source, m, n) <= n * ln(m);
  model public static pure boolean blockEntropyIsBounded(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    tableIsLaw(source, m, horizon, n); lnOfPower(m, n);
    entropyIsNotNegative(at(source, n), power(m, n)); entropyAtMostHartley(at(source, n), power(m, n), 0);
    return true;
  }
  @*/
}
