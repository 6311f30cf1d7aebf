package proofs.sources;

/*@
model import static proofs.lemmas.InformationSums.*;
model import static proofs.sources.lemmas.BlockTables.*;
model import static proofs.sources.lemmas.LongerPasts.*;
model import static proofs.sources.lemmas.MarkovRows.*;
model import static proofs.sources.lemmas.SampleSources.*;
model import static spec.Logarithm.*;
model import static spec.Markov.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/**
 * In a stationary source, the entropy of the next symbol and the block entropy per symbol never
 * rise, the first is at most the second, and they share a limit.
 */
public final class StationaryRates {
  private StationaryRates() {}

  /*@
  // Neither sequence ever rises.
  public normal_behavior
    requires isStationary(source, m, horizon) && 1 <= n < horizon;
    ensures nextEntropy(source, m, n + 1) <= nextEntropy(source, m, n);
    ensures blockEntropy(source, m, n + 1) / (n + 1) <= blockEntropy(source, m, n) / n;
  model public static pure boolean theoremNeverRise(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    stationaryIsProcess(source, m, horizon); nextNeverRises(source, m, horizon, n - 1);
    nextIsIncrement(source, m, horizon, n); nextIsBelowMean(source, m, horizon, n);
    lowTermLowersMean(blockEntropy(source, m, n), blockEntropy(source, m, n + 1), n, n + 1);
    return true;
  }

  // The first is at most the second. The second comes down to any one term of the first, as 1 / later does to 0.
  public normal_behavior
    requires isStationary(source, m, horizon) && 1 <= n <= later <= horizon;
    ensures 0 <= nextEntropy(source, m, later) <= blockEntropy(source, m, later) / later;
    ensures blockEntropy(source, m, later) / later <= nextEntropy(source, m, n) + (n - 1) * ln(m) / later;
  model public static pure boolean theoremOneLimit(
      \bigint source, \bigint m, \bigint horizon, \bigint n, \bigint later) {
    stationaryIsProcess(source, m, horizon); laterIsNoHigher(source, m, horizon, n, later);
    nextIsBelowMean(source, m, horizon, later);
    blockEntropyIsBounded(source, m, horizon, n - 1); blockLiesBetween(source, m, horizon, n - 1, later - n + 1, later);
    headFades(blockEntropy(source, m, later), (n - 1) * ln(m), later - n + 1, later, nextEntropy(source, m, n));
    return true;
  }

  // The chain rule gives the first sequence from the block entropies, stationary or not.
  public normal_behavior
    requires isProcess(source, m, horizon) && 1 <= n <= horizon;
    ensures nextEntropy(source, m, n) == blockEntropy(source, m, n) - blockEntropy(source, m, n - 1);
  model public static pure boolean theoremIncrement(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    nextIsIncrement(source, m, horizon, n - 1);
    return true;
  }

  // With a finite memory, each symbol after the first context adds the same entropy.
  public normal_behavior
    requires isStationary(source, m, horizon) && isMarkov(source, m, horizon, order, law, rows) && order < n <= horizon;
    ensures blockEntropy(source, m, n)
        == blockEntropy(source, m, order) + (n - order) * meanRowEntropy(law, rows, m, power(m, order));
  model public static pure boolean theoremFiniteMemory(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n) {
    blockAddsMeanOfRows(source, m, horizon, order, law, rows, n - order);
    return true;
  }

  // Two symbols of a binary source that repeats itself three times in four.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceStickySource() {
    \bigint law = pairOf(1, 1);
    \bigint rows = stickyRows();
    \bigint source = stickyMarkovSource(law, rows);
    stationaryIsProcess(source, 2, 2);
    theoremNeverRise(source, 2, 2, 1);
    theoremOneLimit(source, 2, 2, 1, 2);
    theoremIncrement(source, 2, 2, 2);
    theoremFiniteMemory(source, 2, 2, 1, law, rows, 2);
    return true;
  }
  @*/
}
