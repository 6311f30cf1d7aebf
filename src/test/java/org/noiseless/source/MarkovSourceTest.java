package org.noiseless.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Rational;
import org.noiseless.testing.Weights;

class MarkovSourceTest {
  private static List<List<Rational>> matrix(String rows) {
    return Stream.of(rows.split("; "))
        .map(row -> Stream.of(row.split(" ")).map(Rational::parse).toList())
        .toList();
  }

  private static MarkovSource<Integer> chain(String rows) {
    return MarkovSource.of(IntStream.range(0, matrix(rows).size()).boxed().toList(), matrix(rows));
  }

  private static String law(MarkovSource<?> source) {
    return probabilities(source.stationary());
  }

  private static <S> String probabilities(Distribution<S> law) {
    return law.symbols().stream().map(law::probability).toList().toString();
  }

  @Test
  void aWalkOnAGraphStaysInProportionToTheDegrees() {
    MarkovSource<Integer> walk = chain("0 1 2 3; 1 5 4 0; 2 4 0 7; 3 0 7 1");
    assertThat(law(walk)).isEqualTo("[3/20, 1/4, 13/40, 11/40]");
    assertThat(walk.stationary().totalWeight()).isEqualTo(Rational.of(40));
    assertThat(walk.period()).isEqualTo(1);
  }

  /** The rows 9, 1 and 1, 1, with a law that is these multiples of their totals. */
  private static MarkovSource<Integer> weatherWithScales(long sun, long rain) {
    List<Distribution<Integer>> rows =
        List.of(Distribution.ofWeights(Weights.of(9, 1)), Distribution.ofWeights(Weights.of(1, 1)));
    return new MarkovSource<>(
        Alphabet.of(List.of(List.of(0), List.of(1))),
        new Mixture<>(rows, List.of(Weights.of(sun, rain))),
        new StateGraph(new int[][] {{0, 1}, {0, 1}}),
        1);
  }

  @Test
  void aPlantedWrongLawIsRejected() {
    assertThat(law(weatherWithScales(3, 3))).isEqualTo("[5/6, 1/6]");
    assertThatIllegalStateException()
        .isThrownBy(() -> weatherWithScales(1_000_000, 1_000_001))
        .withMessage("a verified checker rejected the stationary law, so there is no answer");
    assertThatIllegalStateException().isThrownBy(() -> weatherWithScales(1, 0));
  }

  @Test
  void periodicChainsWork() {
    MarkovSource<Integer> urn = chain("0 3 0 0; 1 0 2 0; 0 2 0 1; 0 0 3 0");
    assertThat(law(urn)).isEqualTo("[1/8, 3/8, 3/8, 1/8]");
    assertThat(urn.period()).isEqualTo(2);
    MarkovSource<Integer> cycle = chain("1 1 0 0; 0 0 1 0; 0 0 0 1; 0 1 0 0");
    assertThat(law(cycle)).isEqualTo("[0, 1/3, 1/3, 1/3]");
    assertThat(cycle.period()).isEqualTo(3);
    assertThat(cycle.entropyRate()).hasToString("0 bits");
  }

  @Test
  void aReducibleChainNeedsOneClosedClass() {
    assertThat(law(chain("1 1 0; 0 1 1; 0 0 1"))).isEqualTo("[0, 0, 1]");
    assertRefuses(
        () -> chain("0 1 0 0; 0 1 0 0; 0 0 1 1; 0 0 0 1"),
        "the chain is reducible and has more than one stationary law: neither of [1] and [3] leads to the other");
  }

  @Test
  void estimatesAroundTheCircle() {
    MarkovSource<String> source = MarkovSource.estimate(List.of("aabab".split("")), 2);
    assertThat(source.stationary().symbols()).hasToString("[[a, a], [a, b], [b, a]]");
    assertThat(law(source)).isEqualTo("[1/5, 2/5, 2/5]");
    assertThat(source.entropyRate()).hasToString("2/5 bits");
    assertThat(source.period()).isEqualTo(1);
    Distribution<List<String>> next = source.continuations(List.of("a", "b"), 3);
    assertThat(next).hasToString("[[a, b, a], [a, a, b]] weighted [1/2, 1/2]");
    assertThat(source.countContinuations(source.stationary().symbols(), 3)).isEqualTo(7);
    assertThat(MarkovSource.estimate(List.of(1, 2, 1, 2), 1).period()).isEqualTo(2);
    assertRefuses(() -> source.next(List.of("b", "b")), "the source has no context [b, b]");
  }

  @Test
  void refusesBadRows() {
    Distribution<Integer> coin = Distribution.uniform(List.of(0, 1));
    assertRefuses(() -> chain("1 1; 0 0"), "in the row of '1', every weight is zero");
    assertRefuses(() -> chain("1 1 1; 1 1 1"), "in the row of '0', 2 symbols have 3 weights");
    assertRefuses(
        () -> MarkovSource.of(List.of(0, 1), matrix("1 1")), "the matrix needs 2 rows, not 1");
    assertRefuses(
        () -> MarkovSource.of(Map.of(List.of(0), coin)), "[0] can lead to [1], which has no row");
    assertRefuses(
        () -> MarkovSource.of(Map.of(Collections.nCopies(33, 0), coin)),
        "the order must be from 0 to 32, not 33");
    Map<List<Integer>, Distribution<Integer>> rows = new LinkedHashMap<>();
    assertRefuses(
        () -> MarkovSource.of(rows), "the number of contexts must be from 1 to 1024, not 0");
    rows.put(List.of(0), coin);
    rows.put(List.of(0, 1), coin);
    assertRefuses(() -> MarkovSource.of(rows), "the contexts [0] and [0, 1] differ in length");
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    MarkovSource<Integer> coin = chain("1 1; 1 1");
    assertThat(coin.countContinuations(List.of(List.of(0)), 20)).isEqualTo(1 << 20);
    assertRefuses(
        () -> coin.continuations(List.of(0), 21),
        "blocks of 21 symbols make more than the limit of 1048576 transitions");
    assertRefuses(
        () -> coin.continuations(List.of(0), 0), "the block length must be from 1 to 32, not 0");
    assertRefuses(
        () -> coin.nextSymbolEntropy(0),
        "the number of symbols must be from 1 to 2147483647, not 0");
    assertRefuses(
        () -> MarkovSource.estimate(List.of(1, 2), 2),
        "order 2 needs a message longer than 2 symbols; this one has 2");
    assertRefuses(
        () -> MarkovSource.estimate(List.of(1), 3),
        "order 3 needs a message longer than 3 symbols; this one has 1");
    assertThat(CyclicCounts.of(List.of(1, 2, 3, 1, 2, 3).iterator(), 1, 3)).hasSize(3);
    assertRefuses(
        () -> CyclicCounts.of(List.of(1, 2, 3).iterator(), 1, 2),
        "more than the limit of 2 different transitions; try a lower order");
    assertThat(MarkovSource.maxTransitions(3)).isEqualTo(1 << 20);
    assertThat(MarkovSource.maxTransitions(31)).isEqualTo(1 << 18);
    Balance.checkWork(256, 3584);
    assertRefuses(
        () -> Balance.checkWork(256, 3585),
        "the exact stationary law of 256 states with 3585 bits in their row totals is past the limit");
    List<Rational> huge = Collections.nCopies(32, Rational.of(BigInteger.ONE.shiftLeft(4090)));
    assertRefuses(
        () ->
            MarkovSource.of(IntStream.range(0, 32).boxed().toList(), Collections.nCopies(32, huge)),
        "the exact stationary law of 32 states with 131072 bits in their row totals is past the limit");
  }
}
