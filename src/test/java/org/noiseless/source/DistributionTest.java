package org.noiseless.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Enclosure;
import org.noiseless.exact.Rational;
import org.noiseless.testing.Weights;

class DistributionTest {
  private static final MathContext FINE = new MathContext(110);
  private static final List<String> ABC = List.of("a", "b", "c");
  private final Distribution<String> halves =
      Distribution.of(ABC, List.of(Rational.of(1, 2), Rational.ZERO, Rational.of(1, 6)));

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.any(6);
  }

  @Property(seed = "1", tries = 60)
  void theEntropyEnclosesWhatAnotherLibraryGives(@ForAll("weights") Weights weights) {
    BigDecimal total = new BigDecimal(weights.total());
    BigDecimal nats = BigDecimal.ZERO;
    for (BigInteger weight : weights.values()) {
      if (weight.signum() > 0) {
        BigDecimal p = new BigDecimal(weight).divide(total, FINE);
        nats = nats.subtract(p.multiply(BigDecimalMath.log(p, FINE)));
      }
    }
    // Rounded, so that the other library's own error cannot push an exact value out.
    BigDecimal expected =
        nats.divide(BigDecimalMath.log(BigDecimal.valueOf(weights.radix()), FINE), FINE)
            .round(new MathContext(95));
    Enclosure found =
        Distribution.ofWeights(weights.array()).entropy().inBase(weights.radix()).enclose(40);
    assertThat(expected).isBetween(found.low(), found.high());
    assertThat(found.high().subtract(found.low())).isLessThanOrEqualTo(BigDecimal.valueOf(1, 40));
  }

  @Test
  void weightsStayAsGivenAndProbabilitiesAreRelative() {
    assertThat(halves).hasToString("[a, b, c] weighted [1/2, 0, 1/6]");
    assertThat(halves.totalWeight()).hasToString("2/3");
    assertThat(halves.weight("c")).hasToString("1/6");
    assertThat(halves.probability("a")).hasToString("3/4");
    assertThat(halves.probability("z")).hasToString("0");
    assertThat(halves.integerWeights()).isEqualTo(Weights.of(3, 0, 1));
    assertThat(halves.integerTotal()).isEqualTo(4);
    assertThat(halves.support()).hasToString("[a, c] weighted [1/2, 1/6]");
  }

  @Test
  void theFactoriesAgree() {
    Distribution<String> counted = Distribution.counting(List.of("a", "b", "a"));
    assertThat(counted)
        .isEqualTo(Distribution.ofCounts(List.of("a", "b"), 2, 1))
        .hasSameHashCodeAs(Distribution.ofCounts(List.of("a", "b"), 2, 1))
        .isEqualTo(Distribution.of(new TreeMap<>(Map.of("b", Rational.ONE, "a", Rational.of(2)))))
        .isNotEqualTo(Distribution.uniform(List.of("a", "b")))
        .isNotEqualTo(Distribution.ofCounts(List.of("b", "a"), 2, 1))
        .isNotEqualTo("a");
    assertThat(counted.hashCode()).isNotEqualTo(halves.hashCode());
  }

  @Test
  void crossEntropyMatchesSymbolsByNameAndCanBeInfinite() {
    Distribution<String> fair = Distribution.ofCounts(ABC, 1, 1, 0);
    Distribution<String> model = Distribution.ofCounts(List.of("z", "b", "a"), 3, 4, 1);
    assertThat(fair.crossEntropy(model).orElseThrow()).hasToString("2 bits");
    assertThat(fair.divergence(model).orElseThrow()).hasToString("1 bit");
    assertThat(model.crossEntropy(fair)).isEmpty();
    assertThat(fair.divergence(halves)).isEmpty();
  }

  @Test
  void blocksMultiplyWeightsInLexicographicOrder() {
    Distribution<List<String>> pairs = halves.support().blocks(2);
    assertThat(pairs)
        .hasToString("[[a, a], [a, c], [c, a], [c, c]] weighted [1/4, 1/12, 1/12, 1/36]");
    Alphabet<List<String>> triples = halves.blocks(3).alphabet();
    assertThat(triples.indexOf(List.of("c", "a", "b"))).isEqualTo(19);
    assertThat(triples.indexOf(List.of("c", "a"))).isEqualTo(-1);
    assertThat(triples.indexOf(List.of("c", "z", "a"))).isEqualTo(-1);
    assertThatIndexOutOfBoundsException().isThrownBy(() -> triples.symbols().get(27));
  }

  @Test
  void badWeightsAreRefusedWithTheCause() {
    assertRefused(() -> Distribution.ofCounts(ABC, 1, -1, 1), "the weight of 'b' is negative");
    assertRefused(() -> Distribution.ofCounts(ABC, 0, 0, 0), "every weight is zero");
    assertRefused(() -> Distribution.ofCounts(ABC, 1, 1), "3 symbols have 2 weights");
    assertRefused(() -> Distribution.uniform(List.of("a", "a")), "the symbol 'a' is repeated");
    assertRefused(
        () -> Distribution.uniform(List.of()),
        "the number of symbols must be from 1 to 2097152, not 0");
    assertRefused(() -> halves.blocks(0), "the block length must be from 1 to 1000, not 0");
    assertRefused(() -> halves.blocks(14), "3^14 blocks are more than the limit of 2097152");
  }

  @Test
  void weightsThatWouldFillMemoryAreRefused() {
    String cause = "over a common denominator, the weights take more than the limit of 2^30 bits";
    BigInteger huge = BigInteger.ONE.shiftLeft(1 << 18);
    assertRefused(() -> Distribution.ofWeights(huge, huge).blocks(9), cause);
    List<Integer> many = IntStream.range(0, 5000).boxed().toList();
    Rational tiny = Rational.ONE.dividedBy(Rational.of(huge));
    assertRefused(() -> Distribution.of(many, many.stream().map(i -> tiny).toList()), cause);
    Rational large = Rational.of(huge);
    assertRefused(() -> Distribution.of(many, many.stream().map(i -> large).toList()), cause);
  }

  private static void assertRefused(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessage(message);
  }
}
