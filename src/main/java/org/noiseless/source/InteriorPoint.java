package org.noiseless.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;

/**
 * Guesses the best input law of a channel to many digits, where Blahut-Arimoto would crawl.
 *
 * <p>At the best law p, each row's divergence d(x) plus a slack z(x) &ge; 0 is the capacity, and
 * p(x) z(x) = 0. Newton's method aims at p(x) z(x) = mu instead, for ever smaller mu. That keeps p
 * positive and the equations solvable, even when rows repeat or an input is of no use.
 */
final class InteriorPoint {
  /** Multiplications of short decimals: about ten seconds. */
  private static final long MAX_WORK = 30_000_000;

  private static final int FEWEST_USEFUL_ROUNDS = 20;
  private static final int SPARE_ROUNDS = 100;

  private final MathContext context;
  private final BigDecimal[][] rows;
  private final BigDecimal[][] columns;
  private final BigDecimal[] rowTerms;
  private BigDecimal[] input;
  private BigDecimal[] slack;

  private InteriorPoint(List<List<Rational>> matrix, int digits) {
    context = new MathContext(digits);
    rows =
        matrix.stream()
            .map(row -> vector(row.size(), y -> decimal(row.get(y))))
            .toArray(BigDecimal[][]::new);
    columns = new BigDecimal[rows[0].length][];
    Arrays.setAll(columns, y -> perInput(x -> rows[x][y]));
    rowTerms = perInput(x -> dot(rows[x], logs(rows[x])));
    input = perInput(x -> decimal(Rational.of(1, rows.length)));
    slack = perInput(x -> BigDecimal.ONE);
  }

  /** Returns the weights of the inputs; equal ones if the matrix is too large to try. */
  static List<Rational> search(List<List<Rational>> matrix, int places) {
    int digits = 2 * places + 20;
    long rounds = affordableRounds(matrix.size(), matrix.get(0).size(), digits);
    if (rounds < FEWEST_USEFUL_ROUNDS) {
      return Collections.nCopies(matrix.size(), Rational.ONE);
    }
    InteriorPoint point = new InteriorPoint(matrix, digits);
    // One place more, as the gap here is in nats.
    point.converge(BigDecimal.valueOf(1, places + 1), Math.min(rounds, digits + SPARE_ROUNDS));
    return Arrays.stream(point.input).map(Rational::of).toList();
  }

  static long affordableRounds(long inputs, long outputs, long digits) {
    long multiplications = inputs * inputs * (3 * outputs + inputs) / 6;
    long products = multiplications * (1 + digits * digits / 10_000);
    long logarithms = outputs * digits * (2 + digits * digits / 200_000);
    return MAX_WORK / (products + logarithms);
  }

  private void converge(BigDecimal target, long rounds) {
    int stride = 1;
    for (long round = 0; round < rounds; round++) {
      BigDecimal[] output = vector(columns.length, y -> dot(columns[y], input));
      BigDecimal[] logOutput = logs(output);
      BigDecimal[] divergences = perInput(x -> rowTerms[x].subtract(dot(rows[x], logOutput)));
      BigDecimal gap = Collections.max(List.of(divergences)).subtract(dot(input, divergences));
      if (gap.compareTo(target) < 0) {
        return;
      }
      BigDecimal aim =
          gap.max(dot(input, slack)).movePointLeft(stride).max(target.movePointLeft(1));
      boolean nearlyWhole =
          step(output, divergences, over(aim, new BigDecimal(rows.length)), stride);
      stride = nearlyWhole ? Math.min(2 * stride, target.scale()) : 1;
    }
  }

  /** Takes Newton's step, or as much as keeps p and z positive, and tells whether that was most. */
  private boolean step(BigDecimal[] output, BigDecimal[] divergences, BigDecimal mu, int stride) {
    BigDecimal[][] curvature = curvature(output);
    BigDecimal[] pull = solve(curvature, perInput(x -> divergences[x].add(over(mu, input[x]))));
    BigDecimal[] ones = perInput(x -> BigDecimal.ONE);
    BigDecimal[] drift = solve(curvature, ones);
    BigDecimal level = over(dot(pull, ones), dot(drift, ones));
    BigDecimal[] move = moved(pull, drift, level.negate());
    BigDecimal[] slackMove =
        perInput(x -> over(mu.subtract(slack[x].multiply(input[x].add(move[x]))), input[x]));
    BigDecimal steepest =
        IntStream.range(0, rows.length)
            .mapToObj(x -> over(move[x], input[x]).min(over(slackMove[x], slack[x])).negate())
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    BigDecimal margin = BigDecimal.ONE.add(BigDecimal.valueOf(1, stride));
    BigDecimal share = over(BigDecimal.ONE, steepest.multiply(margin).max(BigDecimal.ONE));
    input = moved(input, move, share);
    slack = moved(slack, slackMove, share);
    return steepest.compareTo(margin) < 0;
  }

  /** Returns the upper triangle of Newton's symmetric matrix, already eliminated. */
  private BigDecimal[][] curvature(BigDecimal[] output) {
    BigDecimal[][] matrix = new BigDecimal[rows.length][rows.length];
    for (int x = 0; x < rows.length; x++) {
      BigDecimal[] row = rows[x];
      BigDecimal[] ratios =
          vector(row.length, y -> row[y].signum() == 0 ? row[y] : over(row[y], output[y]));
      for (int other = x; other < rows.length; other++) {
        matrix[x][other] = dot(ratios, rows[other]);
      }
      matrix[x][x] = matrix[x][x].add(over(slack[x], input[x]));
      for (int pivot = 0; pivot < x; pivot++) {
        BigDecimal factor = over(matrix[pivot][x], matrix[pivot][pivot]);
        for (int other = x; other < rows.length; other++) {
          matrix[x][other] = less(matrix[x][other], factor, matrix[pivot][other]);
        }
      }
    }
    return matrix;
  }

  private BigDecimal[] solve(BigDecimal[][] eliminated, BigDecimal[] right) {
    BigDecimal[] solution = right.clone();
    for (int x = 0; x < solution.length; x++) {
      BigDecimal factor = over(solution[x], eliminated[x][x]);
      for (int later = x + 1; later < solution.length; later++) {
        solution[later] = less(solution[later], factor, eliminated[x][later]);
      }
    }
    for (int x = solution.length - 1; x >= 0; x--) {
      for (int later = x + 1; later < solution.length; later++) {
        solution[x] = less(solution[x], solution[later], eliminated[x][later]);
      }
      solution[x] = over(solution[x], eliminated[x][x]);
    }
    return solution;
  }

  private BigDecimal[] logs(BigDecimal[] values) {
    return vector(values.length, i -> values[i].signum() == 0 ? values[i] : log(values[i]));
  }

  private BigDecimal log(BigDecimal value) {
    return Information.log(Rational.of(value)).nats().round(context.getPrecision() / 2);
  }

  private BigDecimal[] moved(BigDecimal[] start, BigDecimal[] move, BigDecimal share) {
    return perInput(x -> start[x].add(share.multiply(move[x]), context));
  }

  private BigDecimal dot(BigDecimal[] first, BigDecimal[] second) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < first.length; i++) {
      sum = sum.add(first[i].multiply(second[i]));
    }
    return sum.round(context);
  }

  private BigDecimal less(BigDecimal start, BigDecimal first, BigDecimal second) {
    return start.subtract(first.multiply(second), context);
  }

  /** A divisor that has cancelled to zero spoils the guess, but must not end the search. */
  private BigDecimal over(BigDecimal dividend, BigDecimal divisor) {
    return divisor.signum() == 0 ? divisor : dividend.divide(divisor, context);
  }

  private BigDecimal decimal(Rational value) {
    return over(new BigDecimal(value.numerator()), new BigDecimal(value.denominator()));
  }

  private BigDecimal[] perInput(IntFunction<BigDecimal> entry) {
    return vector(rows.length, entry);
  }

  private static BigDecimal[] vector(int size, IntFunction<BigDecimal> entry) {
    return IntStream.range(0, size).mapToObj(entry).toArray(BigDecimal[]::new);
  }
}
