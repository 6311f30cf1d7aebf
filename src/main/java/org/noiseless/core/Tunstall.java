package org.noiseless.core;

import java.math.BigInteger;

/** Tunstall's construction: split the most probable leaf for as long as the leaves fit. */
public final class Tunstall {
  private Tunstall() {}

  /** The number of splits after which one more would make more than 2^bits leaves. */
  public static int splits(int letters, int bits) {
    int codewords = 1;
    for (int i = 0; i < bits; i++) {
      codewords = 2 * codewords;
    }
    return (codewords - 1) / (letters - 1);
  }

  /** Returns each node's parent and the letter that leads to it. */
  public static int[][] tree(BigInteger[] weights, int bits) {
    int inner = splits(weights.length, bits);
    int[] parent = new int[1 + inner * weights.length];
    int[] letter = new int[parent.length];
    int[] next = new int[weights.length];
    BigInteger total = BigInteger.valueOf(0);
    for (int a = 0; a < weights.length; a++) {
      total = total.add(weights[a]);
    }
    BigInteger[] top = new BigInteger[inner];
    BigInteger[] bottom = new BigInteger[inner];
    top[0] = BigInteger.valueOf(1);
    bottom[0] = top[0];
    for (int v = 1; v < inner; v++) {
      int best = mostProbable(weights, next, top, bottom);
      parent[v] = next[best];
      letter[v] = best;
      next[best]++;
      top[v] = shared(top[parent[v]].multiply(weights[best]), top[v - 1]);
      bottom[v] = shared(bottom[parent[v]].multiply(total), bottom[v - 1]);
    }
    int v = inner;
    for (int a = 0; a < weights.length; a++) {
      for (int u = next[a]; u < inner; u++) {
        parent[v] = u;
        letter[v] = a;
        v++;
      }
    }
    return new int[][] {parent, letter};
  }

  private static int mostProbable(
      BigInteger[] weights, int[] next, BigInteger[] top, BigInteger[] bottom) {
    int best = 0;
    for (int a = 1; a < weights.length; a++) {
      BigInteger challenger = top[next[a]].multiply(weights[a]).multiply(bottom[next[best]]);
      BigInteger holder = top[next[best]].multiply(weights[best]).multiply(bottom[next[a]]);
      if (challenger.compareTo(holder) > 0) {
        best = a;
      }
    }
    return best;
  }

  private static BigInteger shared(BigInteger value, BigInteger previous) {
    return value.compareTo(previous) == 0 ? previous : value;
  }
}
