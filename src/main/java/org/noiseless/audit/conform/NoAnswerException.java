package org.noiseless.audit.conform;

/** Says why an implementation gave no answer to a request. */
public final class NoAnswerException extends RuntimeException {
  static final String NO_REASON = "unsupported";

  private static final long serialVersionUID = 1;

  private final Outcome outcome;

  /**
   * Records what happened, and one line on it.
   *
   * @throws IllegalArgumentException for {@link Outcome#PASSED}, which only the judge awards
   */
  public NoAnswerException(Outcome outcome, String detail) {
    super(detail);
    if (outcome == Outcome.PASSED) {
      throw new IllegalArgumentException("no answer is not a pass");
    }
    this.outcome = outcome;
  }

  /** Returns the exception for a request that the implementation does not take on. */
  public static NoAnswerException unsupported() {
    return new NoAnswerException(Outcome.UNSUPPORTED, NO_REASON);
  }

  /** Returns what happened. */
  public Outcome outcome() {
    return outcome;
  }
}
