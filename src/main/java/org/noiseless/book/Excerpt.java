package org.noiseless.book;

/**
 * A method of spec/, proofs/ or core, as it stands in its file. Overloads share one excerpt.
 *
 * @param owner the qualified name of its class
 * @param line where it starts, from 0
 * @param text its comment, contract and body
 * @param contract the part before the body, without comments
 * @param body without comments; empty for a definition or an axiom
 */
record Excerpt(String owner, String name, int line, String text, String contract, String body) {
  /** Returns the name that the words use, such as {@code Mcmillan.theorem}. */
  String shortName() {
    return Listing.simpleName(owner) + "." + name;
  }

  String qualifiedName() {
    return owner + "." + name;
  }

  /** Returns where the site shows it within its file. */
  String address() {
    return Listing.page(owner) + "#" + name;
  }

  boolean isDefinition() {
    return owner.startsWith("spec.");
  }

  boolean isJava() {
    return owner.startsWith(Listing.CORE);
  }

  boolean isProof() {
    return owner.startsWith("proofs.");
  }
}
