package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Distribution;
import org.noiseless.source.MarkovSource;
import org.noiseless.testing.ListedBlocks;

class AepRateTest {
  private static final double ROUNDING = 1e-9;

  /** A chain of two states, which leaves state 0 with probability a/8 and state 1 with b/8. */
  @Property(seed = "1", tries = 40)
  @Label("aep-rate")
  void aepRate(
      @ForAll @IntRange(min = 1, max = 7) int a,
      @ForAll @IntRange(min = 1, max = 7) int b,
      @ForAll @IntRange(min = 1, max = 8) int n,
      @ForAll @IntRange(min = 0, max = 6) int twelfths) {
    int[][] eighths = {{8 - a, a}, {b, 8 - b}};
    MarkovSource<Integer> chain =
        MarkovSource.of(List.of(0, 1), List.of(row(eighths[0]), row(eighths[1])));
    Distribution<List<Integer>> blocks = chain.continuations(List.of(0), n);
    double h = chain.entropyRate().bits().toDouble();
    assertThat(h).isCloseTo((b * coin(a / 8.0) + a * coin(b / 8.0)) / (a + b), within(ROUNDING));

    double epsilon = twelfths / 12.0;
    int members = 0;
    double delta = 1;
    for (List<Integer> block : ListedBlocks.all(2, n)) {
      long weight = 1;
      for (int k = 0; k < n; k++) {
        weight *= eighths[k == 0 ? 0 : block.get(k - 1)][block.get(k)];
      }
      assertThat(blocks.probability(block)).isEqualTo(Rational.of(weight, 1L << 3 * n));
      double p = weight / Math.pow(8, n);
      if (Math.abs(log2(p) + n * h) <= n * epsilon) {
        members++;
        delta -= p;
      }
    }
    assertThat((double) members).isLessThanOrEqualTo(Math.pow(2, n * (h + epsilon)) + ROUNDING);

    // No set of so many blocks is more probable than the first so many, and 2^(nR) = count.
    List<Rational> falling =
        blocks.symbols().stream()
            .map(blocks::probability)
            .sorted(Comparator.reverseOrder())
            .toList();
    Rational most = Rational.ZERO;
    for (int count = 1; count <= falling.size(); count++) {
      most = most.plus(falling.get(count - 1));
      assertThat(Real.of(most).toDouble())
          .isLessThanOrEqualTo(delta + count * Math.pow(2, -n * (h - epsilon)) + ROUNDING);
    }
  }

  private static List<Rational> row(int[] eighths) {
    return List.of(Rational.of(eighths[0], 8), Rational.of(eighths[1], 8));
  }

  private static double coin(double p) {
    return -p * log2(p) - (1 - p) * log2(1 - p);
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }
}
