package org.noiseless.core;

/** The arithmetic of a tree. */
public final class Depths {
  private Depths() {}

  static int innerNodes(int leaves, int radix) {
    return (leaves - 2) / (radix - 1) + 1;
  }

  static int[] fromEnds(int[] ends) {
    int[] depths = new int[ends.length - 1];
    int depth = 0;
    for (int k = depths.length; k > 0; k--) {
      depth += ends[k];
      depths[k - 1] = depth;
    }
    return depths;
  }
}
