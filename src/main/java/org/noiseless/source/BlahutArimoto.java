package org.noiseless.source;

import java.util.Arrays;
import java.util.List;
import org.noiseless.exact.Rational;

/**
 * Guesses the best input law of a channel in floating point. Each round multiplies an input's
 * probability by e to the divergence of its row from the output law.
 */
final class BlahutArimoto {
  private static final int MAX_ROUNDS = 10_000;
  private static final int MAX_ROUNDS_TIMES_ENTRIES = 1 << 30;

  /** In nats; about what doubles can resolve. */
  private static final double SMALLEST_GAP = 1e-14;

  /** Keeps every input possible, so that the guess always proves an upper bound. */
  private static final double SMALLEST_PROBABILITY = 1e-30;

  private BlahutArimoto() {}

  static double[] search(List<List<Rational>> matrix) {
    double[][] rows =
        matrix.stream()
            .map(row -> row.stream().mapToDouble(Rational::toDouble).toArray())
            .toArray(double[][]::new);
    double[] rowTerms = Arrays.stream(rows).mapToDouble(row -> dot(row, logs(row))).toArray();
    double[] input = new double[rows.length];
    Arrays.fill(input, 1.0 / rows.length);
    // A logarithm or an exponential costs as much as some thirty entries.
    int rounds = MAX_ROUNDS_TIMES_ENTRIES / ((rows.length + 30) * (rows[0].length + 30));
    for (int round = Math.min(rounds, MAX_ROUNDS); round > 0; round--) {
      double[] logOutput = logs(output(rows, input));
      double[] divergences = new double[rows.length];
      Arrays.setAll(divergences, x -> rowTerms[x] - dot(rows[x], logOutput));
      double greatest = Arrays.stream(divergences).max().orElseThrow();
      if (greatest - dot(input, divergences) < SMALLEST_GAP) {
        break;
      }
      Arrays.setAll(input, x -> input[x] * StrictMath.exp(divergences[x] - greatest));
      double total = Arrays.stream(input).sum();
      Arrays.setAll(input, x -> Math.max(input[x] / total, SMALLEST_PROBABILITY));
    }
    return input;
  }

  private static double[] output(double[][] rows, double[] input) {
    double[] output = new double[rows[0].length];
    for (int x = 0; x < rows.length; x++) {
      for (int y = 0; y < output.length; y++) {
        output[y] += input[x] * rows[x][y];
      }
    }
    return output;
  }

  /** Finite at zero, so that 0 log 0 comes out as 0. */
  private static double[] logs(double[] values) {
    return Arrays.stream(values).map(v -> StrictMath.log(Math.max(v, Double.MIN_NORMAL))).toArray();
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
