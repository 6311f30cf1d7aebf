package org.noiseless.gate.why3;

import org.noiseless.gate.syntax.Node;

/** A construct that has no translation. The method that holds it is not proved. */
final class Untranslatable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Untranslatable(Node where, String what) {
    super("line " + where.line() + ": no translation for " + what);
  }
}
