package org.noiseless.exact;

/** The precision limit was reached before a question about real numbers was settled. */
public final class UndecidedException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  UndecidedException(String cause) {
    super("undecided: " + cause);
  }
}
