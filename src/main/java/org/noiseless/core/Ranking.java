package org.noiseless.core;

import java.math.BigInteger;

/** Puts symbols in order of weight. */
public final class Ranking {
  private Ranking() {}

  static int[] lightestFirst(long[] weights, int[] hint) {
    if (isLightestFirst(weights, hint)) {
      return hint;
    }
    int[] order = new int[weights.length];
    for (int i = 0; i < weights.length; i++) {
      int gap = i;
      while (gap > 0 && weights[order[gap - 1]] >= weights[i]) {
        order[gap] = order[gap - 1];
        gap--;
      }
      order[gap] = i;
    }
    return order;
  }

  static boolean isLightestFirst(long[] weights, int[] order) {
    if (order.length != weights.length) {
      return false;
    }
    for (int k = 0; k < order.length; k++) {
      if (order[k] < 0 || order[k] >= weights.length) {
        return false;
      }
      if (k > 0
          && weights[order[k - 1]] >= weights[order[k]]
          && (weights[order[k - 1]] > weights[order[k]] || order[k - 1] <= order[k])) {
        return false;
      }
    }
    return true;
  }

  static long[] arrange(long[] weights, int[] order) {
    long[] sorted = new long[order.length];
    for (int k = 0; k < order.length; k++) {
      sorted[k] = weights[order[k]];
    }
    return sorted;
  }

  static int[] lightestFirst(BigInteger[] weights, int[] hint) {
    if (isLightestFirst(weights, hint)) {
      return hint;
    }
    int[] order = new int[weights.length];
    for (int i = 0; i < weights.length; i++) {
      int gap = i;
      while (gap > 0 && weights[order[gap - 1]].compareTo(weights[i]) >= 0) {
        order[gap] = order[gap - 1];
        gap--;
      }
      order[gap] = i;
    }
    return order;
  }

  static boolean isLightestFirst(BigInteger[] weights, int[] order) {
    if (order.length != weights.length) {
      return false;
    }
    for (int k = 0; k < order.length; k++) {
      if (order[k] < 0 || order[k] >= weights.length) {
        return false;
      }
      if (k > 0
          && weights[order[k - 1]].compareTo(weights[order[k]]) >= 0
          && (weights[order[k - 1]].compareTo(weights[order[k]]) > 0 || order[k - 1] <= order[k])) {
        return false;
      }
    }
    return true;
  }

  static BigInteger[] arrange(BigInteger[] weights, int[] order) {
    BigInteger[] sorted = new BigInteger[order.length];
    for (int k = 0; k < order.length; k++) {
      sorted[k] = weights[order[k]];
    }
    return sorted;
  }

  static int[] restore(int[] depths, int[] order) {
    int[] lengths = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      lengths[order[k]] = depths[k];
    }
    return lengths;
  }
}
