package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.noiseless.exact.Limits;

/**
 * Sends edge cases, seeded random ones and a sweep of sizes to an implementation, accepts every
 * right answer, and shrinks the failures. Immutable; equal settings send equal requests.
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

  private static final int DRAWS_PER_CASE = 20;

  private final long seed;
  private final int randomCases;
  private final Bounds bounds;
  private final Optional<Preset> preset;
  private final boolean allowsEmptyCodeword;

  private Conformance(
      long seed,
      int randomCases,
      Bounds bounds,
      Optional<Preset> preset,
      boolean allowsEmptyCodeword) {
    this.seed = seed;
    this.randomCases = randomCases;
    this.bounds = bounds;
    this.preset = preset;
    this.allowsEmptyCodeword = allowsEmptyCodeword;
  }

  /** Returns the check with seed 1, 200 random cases and no limits. */
  public static Conformance standard() {
    return new Conformance(1, 200, Bounds.NONE, Optional.empty(), true);
  }

  /** Returns this check with another seed. */
  public Conformance withSeed(long seed) {
    return new Conformance(seed, randomCases, bounds, preset, allowsEmptyCodeword);
  }

  /**
   * Returns this check with another number of random cases. Narrow limits may leave fewer.
   *
   * @throws IllegalArgumentException unless it is from 0 to {@link #MAX_RANDOM_CASES}
   */
  public Conformance withRandomCases(int count) {
    return new Conformance(
        seed,
        Limits.checkRange("the number of random cases", count, 0, MAX_RANDOM_CASES),
        bounds,
        preset,
        allowsEmptyCodeword);
  }

  /**
   * Returns this check with a limit declared.
   *
   * @throws IllegalArgumentException if the value is negative, or more than the limit can be
   */
  public Conformance with(Limit limit, BigInteger value) {
    return new Conformance(
        seed, randomCases, bounds.with(limit, value), preset, allowsEmptyCodeword);
  }

  /** Does what {@link #with(Limit, BigInteger)} does. */
  public Conformance with(Limit limit, long value) {
    return with(limit, BigInteger.valueOf(value));
  }

  /** Returns this check with the tables and rules of a format in place of the general ones. */
  public Conformance withPreset(Preset format) {
    return new Conformance(seed, randomCases, bounds, Optional.of(format), allowsEmptyCodeword);
  }

  /** Returns this check with length 0 for a lone symbol counted as invalid. */
  public Conformance withoutEmptyCodeword() {
    return new Conformance(seed, randomCases, bounds, preset, false);
  }

  /** Returns the format whose rules apply, if any. */
  public Optional<Preset> preset() {
    return preset;
  }

  /** Returns the seed of the random cases. */
  public long seed() {
    return seed;
  }

  /** Returns the declared limits. */
  public Map<Limit, BigInteger> limits() {
    return bounds.declared();
  }

  /**
   * Runs one task. The implementation is called on this thread, with no time-out.
   *
   * @throws IllegalArgumentException if the task is not one of the preset's
   */
  public <Q extends Request, A> TaskResult<Q> check(
      Task<Q, A> task, Implementation<? super Q, ? extends A> implementation) {
    Rules<Q, A> rules = rules(task);
    // The smallest come first, so that a threshold is met at its edge.
    List<Case<Q>> sweep =
        rules.sweep(new Random(seed), bounds).stream()
            .filter(next -> rules.fits(next.request(), bounds))
            .distinct()
            .sorted(Comparator.comparingInt(next -> next.request().size()))
            .toList();
    return check(task, rules.edgeCases(bounds), sweep, implementation);
  }

  /** Runs the random cases between two lists of others. */
  <Q extends Request, A> TaskResult<Q> check(
      Task<Q, A> task,
      List<Case<Q>> before,
      List<Case<Q>> after,
      Implementation<? super Q, ? extends A> implementation) {
    Rules<Q, A> rules = rules(task);
    Run<Q, A> run = new Run<>(task, rules, bounds, allowsEmptyCodeword, implementation);
    before.forEach(run::put);
    Random random = new Random(seed);
    Stream.generate(() -> rules.draw(random, bounds))
        .limit((long) DRAWS_PER_CASE * randomCases)
        .filter(request -> rules.fits(request, bounds))
        .limit(randomCases)
        .forEachOrdered(request -> run.put(new Case<>("random", request)));
    after.forEach(run::put);
    return run.result();
  }

  private <Q extends Request, A> Rules<Q, A> rules(Task<Q, A> task) {
    if (preset.isEmpty()) {
      return task.rules();
    }
    Preset format = preset.get();
    return task.rules()
        .under(format)
        .orElseThrow(
            () -> new IllegalArgumentException("the preset " + format + " has no task " + task));
  }
}
