package org.noiseless.audit.conform;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/** Looks for a simpler request with the same outcome, until no single step keeps it. */
final class Shrinker {
  static final int MAX_TRIALS = 3000;

  /** Large requests get fewer trials, since each takes longer. */
  static final int MAX_SYMBOLS_TRIED = 400_000;

  private Shrinker() {}

  static <Q extends Request> Failure<Q> shrink(
      Case<Q> failed,
      Judgement judgement,
      Function<Q, Candidates<Q>> simpler,
      Function<Q, Judgement> trial) {
    Failure<Q> best = new Failure<>(failed.request(), judgement, failed.flag(), failed.request());
    Set<Q> tried = new HashSet<>(Set.of(failed.request()));
    Candidates<Q> candidates = simpler.apply(best.input());
    // A step that works is tried again from the same place, which makes it a binary search.
    int place = 0;
    int misses = 0;
    int trials = Math.min(MAX_TRIALS, MAX_SYMBOLS_TRIED / failed.request().size());
    while (misses < candidates.size() && tried.size() <= trials) {
      place %= candidates.size();
      Q candidate = candidates.get(place);
      Judgement verdict = tried.add(candidate) ? trial.apply(candidate) : Judgement.PASSED;
      if (verdict.outcome() == judgement.outcome()) {
        best = new Failure<>(candidate, verdict, failed.flag(), failed.request());
        candidates = simpler.apply(candidate);
        misses = 0;
      } else {
        place++;
        misses++;
      }
    }
    return best;
  }
}
