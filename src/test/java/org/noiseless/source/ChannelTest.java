package org.noiseless.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.noiseless.testing.Refusal.assertRefuses;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Enclosure;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;

class ChannelTest {
  private static final MathContext PRECISE = new MathContext(80);

  private static List<List<Rational>> matrix(String rows) {
    return Stream.of(rows.split("; "))
        .map(row -> Stream.of(row.split(" ")).map(Rational::parse).toList())
        .toList();
  }

  private static Channel<Integer, Integer> channel(String rows) {
    List<List<Rational>> matrix = matrix(rows);
    return Channel.of(upTo(matrix.size()), upTo(matrix.get(0).size()), matrix);
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  /** A Z channel that loses a 1 with chance p carries log(1 + (1 - p) p^(p / (1 - p))). */
  @Test
  void reachesTheZChannelsClosedFormWithRepeatedAndUselessRows() {
    BigDecimal root = BigDecimalMath.sqrt(BigDecimal.valueOf(27), PRECISE);
    BigDecimal known =
        BigDecimalMath.log2(
            BigDecimal.ONE.add(BigDecimal.valueOf(2).divide(root, PRECISE)), PRECISE);
    for (String rows : List.of("1 0; 1 2", "1 0 0; 1 2 0; 2 4 0; 1 1 0")) {
      Capacity<Integer> capacity = channel(rows).capacity(60);
      Enclosure ends = capacity.enclose(60);
      assertThat(ends.contains(known)).isTrue();
      assertThat(ends.high().subtract(ends.low())).isEqualByComparingTo("1e-60");
      assertThat(capacity.isWithin(63)).isTrue();
      assertThat(capacity.exact()).isEmpty();
    }
  }

  @Test
  void aBestLawOfSmallFractionsClosesTheBounds() {
    Capacity<Integer> z = channel("1 0; 1 1").capacity(100_000);
    assertThat(z.exact().orElseThrow()).isEqualByComparingTo(Information.log(Rational.of(5, 4)));
    assertThat(z.input().weights()).hasToString("[3, 2]");
    assertThat(channel("1 0; 1 1; 0 1").capacity(6).enclose(2)).hasToString("[1.00, 1.00]");
    assertThat(CapacitySearch.simplified(new double[] {0.001, 0.999}))
        .hasToString("Optional[[1, 999]]");
    assertThat(CapacitySearch.simplified(new double[] {0.0007, 0.9993})).isEmpty();
  }

  @Test
  void anyInputLawProvesBoundsUnlessItRulesOutAnOutput() {
    Channel<Integer, Integer> noiseless = channel("1 0; 0 5");
    Distribution<Integer> skewed = Distribution.ofCounts(List.of(1, 0), 1, 3);
    Capacity<Integer> rough = noiseless.certify(skewed).orElseThrow();
    assertThat(rough.enclose(3)).hasToString("[0.811, 2.000]");
    assertThat(rough.isWithin(0)).isFalse();
    assertThat(new Capacity<>(skewed, Information.ZERO, Information.log(2)).isWithin(0)).isTrue();
    assertThat(noiseless.output(skewed).probability(1)).isEqualTo(Rational.of(1, 4));
    assertThat(noiseless.certify(Distribution.uniform(List.of(0)))).isEmpty();
  }

  @Test
  void eachSearchFindsTheBestLawAlone() {
    List<List<Rational>> z = matrix("1 0; 1/2 1/2; 3/4 1/4");
    assertThat(BlahutArimoto.search(z)).containsExactly(new double[] {0.6, 0.4, 0}, within(1e-12));
    assertThat(InteriorPoint.search(z, 30).get(0).toDecimal(29, RoundingMode.HALF_UP))
        .isEqualByComparingTo("0.6");
    assertThat(InteriorPoint.search(z, 5000))
        .containsExactly(Rational.ONE, Rational.ONE, Rational.ONE);
    assertThat(InteriorPoint.affordableRounds(100, 100, 56)).isEqualTo(44);
    assertThat(InteriorPoint.affordableRounds(3, 3, 2026)).isEqualTo(212);
  }

  @Test
  void simulationIsSeededAndFollowsTheMatrix() {
    Channel<Integer, Integer> channel = channel("100 0 200 300; 0 1 0 0; 1 1 1 1");
    Distribution<Integer> input = Distribution.ofCounts(upTo(3), 4, 1, 0);
    Map<Integer, Distribution<Integer>> seen = channel.simulate(input, 15_000, 7);
    assertThat(seen.keySet()).containsExactly(0, 1);
    assertThat(
            seen.values().stream()
                .flatMap(row -> row.weights().stream())
                .mapToDouble(Rational::toDouble)
                .toArray())
        .containsExactly(new double[] {2000, 0, 4000, 6000, 0, 3000, 0, 0}, within(180.0));
    List<Integer> message = Collections.nCopies(40, 2);
    assertThat(channel.transmit(message, 1))
        .isEqualTo(channel.transmit(message, 1))
        .isNotEqualTo(channel.transmit(message, 2))
        .contains(0, 1, 2, 3);
    assertThat(Channel.symmetric(Rational.ONE).transmit(List.of("0", "1"), 1))
        .containsExactly("1", "0");
    assertThat(Channel.erasure(Rational.ONE).transmit(List.of("0", "1"), 1))
        .containsExactly("?", "?");
  }

  @Test
  void refusesBadInput() {
    Channel<Integer, Integer> z = channel("1 0; 1 1");
    assertRefuses(() -> z.row(2), "the channel has no input '2'");
    assertRefuses(
        () -> z.simulate(Distribution.ofCounts(upTo(3), 1, 1, 0), 1, 1),
        "the channel has no input '2'");
    assertRefuses(
        () -> z.simulate(Distribution.uniform(upTo(2)), 0, 1),
        "the number of uses must be from 1 to 10000000, not 0");
    assertRefuses(() -> z.capacity(-1), "the number of digits must be from 0 to 100000, not -1");
    assertRefuses(
        () -> Channel.of(upTo(400), upTo(400), List.of()),
        "the number of entries in a channel must be from 1 to 131072, not 160000");
    assertThat(wide(1 << 16).inputs()).hasSize(1 << 13);
    assertRefuses(
        () -> wide((1 << 16) + 1),
        "over a common denominator, the matrix takes more than the limit of 2^29 bits");
  }

  private static Channel<Integer, Integer> wide(int bits) {
    List<List<Rational>> rows =
        new ArrayList<>(Collections.nCopies(1 << 13, List.of(Rational.ONE)));
    rows.set(rows.size() - 1, List.of(Rational.of(BigInteger.ONE.shiftLeft(bits - 1))));
    return Channel.of(upTo(rows.size()), upTo(1), rows);
  }
}
