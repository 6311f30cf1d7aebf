package org.noiseless.code;

/**
 * A complete tree as the checkers in {@code core} take it. The inner nodes come first, each after
 * its parent, and the child of a node by a letter is {@code children[node * width + letter]}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record ChildTable(int[] children, int[] parents, int[] letters) {
  static ChildTable of(int[] children, int width) {
    int[] parents = new int[children.length + 1];
    int[] letters = new int[parents.length];
    for (int slot = 0; slot < children.length; slot++) {
      parents[children[slot]] = slot / width;
      letters[children[slot]] = slot % width;
    }
    return new ChildTable(children, parents, letters);
  }
}
