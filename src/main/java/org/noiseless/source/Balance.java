package org.noiseless.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.noiseless.core.StationaryLaw;
import org.noiseless.exact.Basis;

/**
 * Solves the balance equations of a chain in integers, by Bareiss's fraction-free elimination.
 *
 * <p>If row i has weights w(i, j) and total t(i), and the stationary weight of i is y(i) t(i), then
 * y(j) t(j) is the sum of y(i) w(i, j). By the matrix-tree theorem, the proper leading minors of
 * this system count spanning forests of the closed class. They are positive, so no pivot is zero.
 */
final class Balance {
  /** About a minute, in the units of {@link #checkWork}. */
  private static final long MAX_WORK = 1L << 48;

  private Balance() {}

  /** Returns y, which is zero outside the closed class. Rows hold positive weights only. */
  static <S> List<BigInteger> scales(List<Distribution<S>> rows, StateGraph graph, int[] closed) {
    checkWork(
        closed.length,
        Arrays.stream(closed).mapToLong(i -> rows.get(i).integerTotal().bitLength()).sum());
    BigInteger[][] system = new BigInteger[closed.length][closed.length];
    Arrays.stream(system).forEach(equation -> Arrays.fill(equation, BigInteger.ZERO));
    for (int from = 0; from < closed.length; from++) {
      Distribution<S> row = rows.get(closed[from]);
      system[from][from] = row.integerTotal();
      BigInteger[] weights = row.integerWeights();
      for (int step = 0; step < weights.length; step++) {
        int to = Arrays.binarySearch(closed, graph.successor(closed[from], step));
        system[to][from] = system[to][from].subtract(weights[step]);
      }
    }
    BigInteger[] solution = kernel(system);
    BigInteger common = Arrays.stream(solution).reduce(BigInteger.ZERO, BigInteger::gcd);
    List<BigInteger> scales = new ArrayList<>(Collections.nCopies(rows.size(), BigInteger.ZERO));
    for (int i = 0; i < closed.length; i++) {
      scales.set(closed[i], solution[i].divide(common));
    }
    return scales;
  }

  /**
   * Has the verified checker confirm that one step of the chain leaves the law unchanged. The
   * mixture's scales only suggest the flows, which the checker confirms too.
   *
   * @throws IllegalStateException if it does not, which is a fault in this library
   */
  static <S> Basis confirm(BigInteger[] law, Mixture<S> chain, StateGraph graph) {
    int steps = chain.rows().stream().mapToInt(Distribution::size).sum();
    int[] from = new int[steps];
    int[] to = new int[steps];
    BigInteger[] weights = new BigInteger[steps];
    BigInteger[] flows = new BigInteger[steps];
    int step = 0;
    for (int state = 0; state < law.length; state++) {
      BigInteger[] row = chain.rows().get(state).integerWeights();
      for (int symbol = 0; symbol < row.length; symbol++) {
        from[step] = state;
        to[step] = graph.successor(state, symbol);
        weights[step] = row[symbol];
        flows[step] = chain.scales().get(state).multiply(row[symbol]);
        step++;
      }
    }
    return Basis.confirm(
        StationaryLaw.balances(law, flows, from, to, weights), "the stationary law");
  }

  /** Elimination multiplies states^3 numbers, each up to as long as all the row totals together. */
  static void checkWork(long states, long bits) {
    long cost = bits + 512;
    if (states * states * states > MAX_WORK / cost / cost) {
      throw new IllegalArgumentException(
          "the exact stationary law of %d states with %d bits in their row totals is past the limit"
              .formatted(states, bits));
    }
  }

  /** The last equation follows from the others, and the last unknown is their determinant. */
  private static BigInteger[] kernel(BigInteger[][] system) {
    int last = system.length - 1;
    BigInteger minor = BigInteger.ONE;
    for (int pivot = 0; pivot < last; pivot++) {
      BigInteger[] top = system[pivot];
      for (int row = pivot + 1; row < last; row++) {
        BigInteger[] below = system[row];
        for (int column = pivot + 1; column <= last; column++) {
          below[column] =
              below[column]
                  .multiply(top[pivot])
                  .subtract(below[pivot].multiply(top[column]))
                  .divide(minor);
        }
      }
      minor = top[pivot];
    }
    BigInteger[] solution = new BigInteger[system.length];
    solution[last] = minor;
    for (int row = last - 1; row >= 0; row--) {
      BigInteger rest = BigInteger.ZERO;
      for (int column = row + 1; column <= last; column++) {
        rest = rest.subtract(system[row][column].multiply(solution[column]));
      }
      solution[row] = rest.divide(system[row][row]);
    }
    return solution;
  }
}
