package org.noiseless.core;

import java.math.BigInteger;

/** Huffman's construction. */
public final class Huffman {
  private Huffman() {}

  /** Returns the cheapest lengths. */
  public static int[] lengths(long[] weights, int[] hint, int radix) {
    int[] order = Ranking.lightestFirst(weights, hint);
    return Ranking.restore(depths(Ranking.arrange(weights, order), radix), order);
  }

  static int[] depths(long[] weights, int radix) {
    int n = weights.length;
    if (n == 1) {
      return new int[] {1};
    }
    int inner = Depths.innerNodes(n, radix);
    int padding = (radix - 1) * inner + 1 - n;
    long[] nodes = new long[inner];
    int[] leaves = new int[inner + 1];
    int leaf = 0;
    int node = 0;
    for (int made = 0; made < inner; made++) {
      long total = 0;
      for (int child = made == 0 ? padding : 0; child < radix; child++) {
        if (node == made || (leaf < n && weights[leaf] <= nodes[node])) {
          total += weights[leaf++];
        } else {
          total += nodes[node++];
        }
      }
      nodes[made] = total;
      leaves[made + 1] = leaf;
    }
    int[] ends = new int[n + 1];
    for (int open = inner; open > 0; open = radix * open - padding - leaves[open]) {
      ends[leaves[open]]++;
    }
    return Depths.fromEnds(ends);
  }

  /** Returns the cheapest lengths. */
  public static int[] lengths(BigInteger[] weights, int[] hint, int radix) {
    int[] order = Ranking.lightestFirst(weights, hint);
    return Ranking.restore(depths(Ranking.arrange(weights, order), radix), order);
  }

  static int[] depths(BigInteger[] weights, int radix) {
    int n = weights.length;
    if (n == 1) {
      return new int[] {1};
    }
    int inner = Depths.innerNodes(n, radix);
    int padding = (radix - 1) * inner + 1 - n;
    BigInteger[] nodes = new BigInteger[inner];
    int[] leaves = new int[inner + 1];
    int leaf = 0;
    int node = 0;
    for (int made = 0; made < inner; made++) {
      BigInteger total = BigInteger.valueOf(0);
      for (int child = made == 0 ? padding : 0; child < radix; child++) {
        if (node == made || (leaf < n && weights[leaf].compareTo(nodes[node]) <= 0)) {
          total = total.add(weights[leaf++]);
        } else {
          total = total.add(nodes[node++]);
        }
      }
      nodes[made] = total;
      leaves[made + 1] = leaf;
    }
    int[] ends = new int[n + 1];
    for (int open = inner; open > 0; open = radix * open - padding - leaves[open]) {
      ends[leaves[open]]++;
    }
    return Depths.fromEnds(ends);
  }
}
