package org.noiseless.gate.syntax;

/** A word or a sign, and whether it stands in a JML comment, where only the prover sees it. */
record Token(String text, int line, boolean jml) {
  boolean isName() {
    return Character.isJavaIdentifierStart(text.charAt(0));
  }
}
