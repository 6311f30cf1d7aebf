package org.noiseless.format.table;

/** Says that a file is prose or binary data, as opposed to a table with a mistake in it. */
public final class NotATableException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  NotATableException(String message) {
    super(message);
  }
}
