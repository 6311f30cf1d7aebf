package org.noiseless.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Rational;
import org.noiseless.testing.ListedBlocks;

class JointDistributionTest {
  private static final List<String> X = List.of("X");
  private static final List<String> Y = List.of("Y");
  private static final List<String> Z = List.of("Z");

  /** Z is the exclusive or of two fair bits. */
  private static final JointDistribution<Integer> PARITY =
      JointDistribution.of(
          List.of("X", "Y", "Z"),
          Distribution.uniform(
              List.of(List.of(0, 0, 0), List.of(0, 1, 1), List.of(1, 0, 1), List.of(1, 1, 0))));

  @Test
  void pairwiseIndependenceIsNotMutualIndependence() {
    assertThat(PARITY.marginal(List.of("Z", "X")).dependence()).isEmpty();
    assertThat(PARITY.dependence())
        .contains(
            new JointDistribution.Dependence<>(
                List.of(0, 0, 0), Rational.of(1, 4), Rational.of(1, 8)));
    assertThat(PARITY.mutualInformation(X, Y)).hasToString("0 bits");
    assertThat(PARITY.mutualInformation(X, Y, Z)).hasToString("1 bit");
    assertThat(PARITY.mutualInformation(X, X)).hasToString("1 bit");
    assertThat(PARITY.totalCorrelation()).hasToString("1 bit");
  }

  @Test
  void eachGroupOfVariablesHasItsOwnEntropyInAnyOrder() {
    // Independent and uniform on 2, 4 and 16 values, so every group has another number of bits.
    List<List<Integer>> outcomes =
        IntStream.range(0, 128).mapToObj(i -> List.of(i % 2, i / 2 % 4, i / 8)).toList();
    JointDistribution<Integer> law =
        JointDistribution.of(List.of("x", "y", "z"), Distribution.uniform(outcomes));
    assertThat(Stream.of("", "x", "y", "xy", "z", "zx", "yz", "zyx", "yy", "xz", "xxy"))
        .map(group -> law.entropy(group.chars().mapToObj(Character::toString).toList()))
        .map(entropy -> entropy.bits().toString())
        .containsExactly("0", "1", "2", "3", "4", "5", "6", "7", "2", "5", "3");
  }

  @Test
  void mutualInformationWithAConstantIsExactlyZero() {
    JointDistribution<Integer> law =
        JointDistribution.of(
            List.of("X", "Y"),
            Distribution.ofCounts(
                List.of(List.of(0, 7), List.of(1, 7), List.of(2, 7), List.of(2, 8)), 1, 3, 7, 0));
    assertThat(law.mutualInformation(X, Y).bits().exact()).contains(Rational.ZERO);
    assertThat(law.dependence()).isEmpty();
    assertThat(law.conditionals("Y").keySet()).containsExactly(7);
    assertThat(law.expectation("Y", y -> Rational.of(1, 8 - y))).isEqualTo(Rational.ONE);
    assertRefuses(() -> law.given("Y", 8), "cannot condition on Y = 8, which has probability 0");
  }

  @Test
  void seesADependenceThatNoDoubleCan() {
    long big = 1L << 60;
    Distribution<List<Integer>> table =
        Distribution.ofCounts(ListedBlocks.all(2, 2), big, big, big, big + 1);
    JointDistribution<Integer> law = JointDistribution.of(List.of("X", "Y"), table);
    assertThat(law.dependence()).isPresent();
    assertThat(law.mutualInformation(X, Y).signum()).isEqualTo(1);
  }

  @Test
  void refusesBadNamesAndShapes() {
    Distribution<List<Integer>> triples = PARITY.outcomes();
    assertRefuses(() -> PARITY.entropy(List.of("W")), "no variable 'W'; there are X, Y, Z");
    assertRefuses(() -> PARITY.marginal(List.of("X", "X")), "the variable 'X' is repeated");
    assertRefuses(
        () -> JointDistribution.of(List.of(), triples),
        "the number of variables must be from 1 to 256, not 0");
    assertRefuses(
        () -> JointDistribution.of(X, triples),
        "the outcome [0, 0, 0] does not have one value for each of [X]");
  }
}
