package org.noiseless.audit.conform;

import java.util.List;

/**
 * How an implementation did on one task.
 *
 * @param unsupported the cases that it declined, and the edge cases outside its limits
 * @param failures the first failures of each outcome, shrunk, without repeats, the shortest first
 * @param <Q> the request
 */
public record TaskResult<Q extends Request>(
    Task<Q, ?> task,
    int passed,
    int failed,
    int unsupported,
    int notRun,
    List<Failure<Q>> failures) {
  /** Copies the failures. */
  public TaskResult {
    failures = List.copyOf(failures);
  }

  /** Tells whether something passed, nothing failed and nothing was left undone. */
  public boolean conforms() {
    return passed > 0 && failed == 0 && notRun == 0;
  }

  /**
   * Fails a test, in any framework, unless the implementation {@link #conforms}.
   *
   * @throws AssertionError with the counts and each shrunk input
   */
  public void assertConforms() {
    if (!conforms()) {
      throw new AssertionError(this);
    }
  }

  /** Returns the counts, and each failure with its evidence. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    text.append(task + ": " + passed + " passed, " + failed + " failed, ");
    text.append(unsupported + " unsupported, " + notRun + " not run");
    for (Failure<Q> failure : failures) {
      text.append("\n" + failure.judgement().outcome() + " on " + failure.input());
      text.append("\n  " + failure.judgement().detail());
    }
    return text.toString();
  }
}
