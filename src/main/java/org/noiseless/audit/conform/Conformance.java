package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.noiseless.exact.Limits;

/**
 * Sends edge cases and seeded random ones to an implementation, accepts every right answer, and
 * shrinks the failures. Immutable; equal settings send equal requests.
 *
 * <pre>{@code
 * Conformance.standard()
 *     .with(Limit.MAX_TOTAL_WEIGHT, Long.MAX_VALUE)
 *     .with(Limit.MAX_LENGTH_LIMIT, 0)
 *     .check(Task.LENGTHS, request -> myLengths(request.longWeights(), request.radix()))
 *     .assertConforms();
 * }</pre>
 */
public final class Conformance {
  /** The most random cases for one task. */
  public static final int MAX_RANDOM_CASES = 1_000_000;

  private static final int SHRUNK_PER_OUTCOME = 5;
  private static final int DRAWS_PER_CASE = 20;

  private final long seed;
  private final int randomCases;
  private final Bounds bounds;

  private Conformance(long seed, int randomCases, Bounds bounds) {
    this.seed = seed;
    this.randomCases = randomCases;
    this.bounds = bounds;
  }

  /** Returns the check with seed 1, 200 random cases and no limits. */
  public static Conformance standard() {
    return new Conformance(1, 200, Bounds.NONE);
  }

  /** Returns this check with another seed. */
  public Conformance withSeed(long seed) {
    return new Conformance(seed, randomCases, bounds);
  }

  /**
   * Returns this check with another number of random cases. Narrow limits may leave fewer.
   *
   * @throws IllegalArgumentException unless it is from 0 to {@link #MAX_RANDOM_CASES}
   */
  public Conformance withRandomCases(int count) {
    return new Conformance(
        seed, Limits.checkRange("the number of random cases", count, 0, MAX_RANDOM_CASES), bounds);
  }

  /**
   * Returns this check with a limit declared.
   *
   * @throws IllegalArgumentException if the value is negative, or more than the limit can be
   */
  public Conformance with(Limit limit, BigInteger value) {
    return new Conformance(seed, randomCases, bounds.with(limit, value));
  }

  /** Does what {@link #with(Limit, BigInteger)} does. */
  public Conformance with(Limit limit, long value) {
    return with(limit, BigInteger.valueOf(value));
  }

  /** Returns the seed of the random cases. */
  public long seed() {
    return seed;
  }

  /** Returns the declared limits. */
  public Map<Limit, BigInteger> limits() {
    return bounds.declared();
  }

  /** Runs one task. The implementation is called on this thread, with no time-out. */
  public <Q extends Request, A> TaskResult<Q> check(
      Task<Q, A> task, Implementation<? super Q, ? extends A> implementation) {
    return check(task, task.rules().edgeCases(bounds), implementation);
  }

  <Q extends Request, A> TaskResult<Q> check(
      Task<Q, A> task,
      List<Case<Q>> edgeCases,
      Implementation<? super Q, ? extends A> implementation) {
    Rules<Q, A> rules = task.rules();
    Function<Q, Judgement> trial =
        request ->
            rules.fits(request, bounds)
                ? task.judge(request, implementation)
                : Judgement.of(Outcome.UNSUPPORTED, "outside the declared limits");
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    List<Failure<Q>> failures = new ArrayList<>();
    Consumer<Case<Q>> run =
        next -> {
          Judgement judgement = trial.apply(next.request());
          int count = counts.merge(judgement.outcome(), 1, Integer::sum);
          if (judgement.outcome().isFailure() && count <= SHRUNK_PER_OUTCOME) {
            Failure<Q> failure = Shrinker.shrink(next, judgement, rules::simpler, trial);
            if (failures.stream().noneMatch(known -> known.input().equals(failure.input()))) {
              failures.add(failure);
            }
          }
        };
    edgeCases.forEach(run);
    Random random = new Random(seed);
    Stream.generate(() -> rules.draw(random, bounds))
        .limit((long) DRAWS_PER_CASE * randomCases)
        .filter(request -> rules.fits(request, bounds))
        .limit(randomCases)
        .forEachOrdered(request -> run.accept(new Case<>("random", request)));
    failures.sort(Comparator.comparingInt(failure -> failure.input().toString().length()));
    return new TaskResult<>(
        task,
        count(counts, Outcome.PASSED::equals),
        count(counts, Outcome::isFailure),
        count(counts, Outcome.UNSUPPORTED::equals),
        count(counts, Outcome.NOT_RUN::equals),
        failures);
  }

  private static int count(Map<Outcome, Integer> counts, Predicate<Outcome> counted) {
    return Stream.of(Outcome.values())
        .filter(counted)
        .mapToInt(kind -> counts.getOrDefault(kind, 0))
        .sum();
  }
}
