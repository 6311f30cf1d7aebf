package org.noiseless.audit.conform;

import java.util.List;

/**
 * How an implementation did on one task.
 *
 * @param unsupported the cases that it declined, and the edge cases outside its limits
 * @param failures the first failures of each outcome, shrunk, without repeats, the shortest first
 * @param notes what the counts do not show, such as why nothing was sent
 * @param <Q> the request
 */
public record TaskResult<Q extends Request>(
    Task<Q, ?> task,
    int passed,
    int failed,
    int unsupported,
    int notRun,
    List<Failure<Q>> failures,
    List<String> notes) {
  private static final int SHOWN_CHARACTERS = 4000;

  /** Copies the lists. */
  public TaskResult {
    failures = List.copyOf(failures);
    notes = List.copyOf(notes);
  }

  /** Makes a result with no notes. */
  public TaskResult(
      Task<Q, ?> task,
      int passed,
      int failed,
      int unsupported,
      int notRun,
      List<Failure<Q>> failures) {
    this(task, passed, failed, unsupported, notRun, failures, List.of());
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

  /** Returns the counts, each failure with its evidence, and the notes. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    text.append(task + ": " + passed + " passed, " + failed + " failed, ");
    text.append(unsupported + " unsupported, " + notRun + " not run");
    for (Failure<Q> failure : failures) {
      text.append(
          "\n"
              + failure.judgement().outcome()
              + " on "
              + Judgement.brief(failure.input(), SHOWN_CHARACTERS));
      text.append("\n  " + failure.judgement().detail());
    }
    notes.forEach(note -> text.append("\nnote: " + note));
    return text.toString();
  }
}
