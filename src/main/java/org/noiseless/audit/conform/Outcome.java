package org.noiseless.audit.conform;

import java.util.Locale;

/** How one case ended. */
public enum Outcome {
  /** A right answer, or the refusal of an impossible request. */
  PASSED,
  /** Declined, or outside the declared limits: neither a pass nor a failure. */
  UNSUPPORTED,
  /** Not judged, because the program had broken down too often or was too slow at this size. */
  NOT_RUN,
  /** Not a code or dictionary of the kind that was asked for. */
  INVALID,
  /** A valid code or dictionary, but there is a better one. */
  NOT_OPTIMAL,
  /** A false value, verdict or witness. */
  WRONG,
  /** An error, though the request has an answer. */
  REFUSED,
  /** The program ended, or the code threw by accident. */
  CRASHED,
  /** No reply came in time. */
  TIMED_OUT,
  /** What came is not a reply to the request. */
  MALFORMED;

  /** Tells whether this outcome counts against the implementation. */
  public boolean isFailure() {
    return this != PASSED && this != UNSUPPORTED && this != NOT_RUN;
  }

  /** Returns the name used in reports, such as {@code not-optimal}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
