package org.noiseless.core;

import java.math.BigInteger;

/** The package-merge construction. */
public final class PackageMerge {
  private PackageMerge() {}

  /** Returns the cheapest lengths within a limit. */
  public static int[] lengths(long[] weights, int[] hint, int radix, int limit) {
    int[] order = Ranking.lightestFirst(weights, hint);
    long[] sorted = Ranking.arrange(weights, order);
    int[] depths = Huffman.depths(sorted, radix);
    return Ranking.restore(depths[0] <= limit ? depths : depths(sorted, radix, limit), order);
  }

  static int[] depths(long[] weights, int radix, int limit) {
    int n = weights.length;
    int inner = Depths.innerNodes(n, radix);
    int padding = (radix - 1) * inner + 1 - n;
    int[][] leaves = new int[limit][];
    long[] below = new long[0];
    for (int level = limit - 1; level >= 0; level--) {
      long[] nodes = new long[(n + below.length + padding) / radix];
      leaves[level] = new int[nodes.length + 1];
      int leaf = 0;
      int node = 0;
      for (int made = 0; made < nodes.length; made++) {
        long total = 0;
        for (int child = made == 0 ? padding : 0; child < radix; child++) {
          if (node == below.length || (leaf < n && weights[leaf] <= below[node])) {
            total += weights[leaf++];
          } else {
            total += below[node++];
          }
        }
        nodes[made] = total;
        leaves[level][made + 1] = leaf;
      }
      below = nodes;
    }
    int[] ends = new int[n + 1];
    int open = inner;
    for (int level = 0; open > 0; level++) {
      int reached = leaves[level][open];
      ends[reached]++;
      open = radix * open - padding - reached;
    }
    return Depths.fromEnds(ends);
  }

  /** Returns the cheapest lengths within a limit. */
  public static int[] lengths(BigInteger[] weights, int[] hint, int radix, int limit) {
    int[] order = Ranking.lightestFirst(weights, hint);
    BigInteger[] sorted = Ranking.arrange(weights, order);
    int[] depths = Huffman.depths(sorted, radix);
    return Ranking.restore(depths[0] <= limit ? depths : depths(sorted, radix, limit), order);
  }

  static int[] depths(BigInteger[] weights, int radix, int limit) {
    int n = weights.length;
    int inner = Depths.innerNodes(n, radix);
    int padding = (radix - 1) * inner + 1 - n;
    int[][] leaves = new int[limit][];
    BigInteger[] below = new BigInteger[0];
    for (int level = limit - 1; level >= 0; level--) {
      BigInteger[] nodes = new BigInteger[(n + below.length + padding) / radix];
      leaves[level] = new int[nodes.length + 1];
      int leaf = 0;
      int node = 0;
      for (int made = 0; made < nodes.length; made++) {
        BigInteger total = BigInteger.valueOf(0);
        for (int child = made == 0 ? padding : 0; child < radix; child++) {
          if (node == below.length || (leaf < n && weights[leaf].compareTo(below[node]) <= 0)) {
            total = total.add(weights[leaf++]);
          } else {
            total = total.add(below[node++]);
          }
        }
        nodes[made] = total;
        leaves[level][made + 1] = leaf;
      }
      below = nodes;
    }
    int[] ends = new int[n + 1];
    int open = inner;
    for (int level = 0; open > 0; level++) {
      int reached = leaves[level][open];
      ends[reached]++;
      open = radix * open - padding - reached;
    }
    return Depths.fromEnds(ends);
  }
}
