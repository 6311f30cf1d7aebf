package org.noiseless.core;

import java.math.BigInteger;

/** Shannon's lengths: for each weight the least l of at least 1 with weight × radix^l ≥ total. */
public final class Shannon {
  private Shannon() {}

  /** Returns the length of each weight. The weights are positive. */
  public static int[] lengths(BigInteger[] weights, int radix) {
    BigInteger total = BigInteger.valueOf(0);
    for (int i = 0; i < weights.length; i++) {
      total = total.add(weights[i]);
    }
    BigInteger[] squares = new BigInteger[31];
    int[] exponents = new int[31];
    squares[0] = BigInteger.valueOf(radix);
    exponents[0] = 1;
    int top = 0;
    while (squares[top].compareTo(total) < 0) {
      squares[top + 1] = squares[top].multiply(squares[top]);
      exponents[top + 1] = 2 * exponents[top];
      top++;
    }
    int[] lengths = new int[weights.length];
    for (int i = 0; i < weights.length; i++) {
      BigInteger scaled = weights[i];
      lengths[i] = 1;
      for (int rung = top - 1; rung >= 0; rung--) {
        BigInteger next = scaled.multiply(squares[rung]);
        if (next.compareTo(total) < 0) {
          scaled = next;
          lengths[i] += exponents[rung];
        }
      }
    }
    return lengths;
  }
}
