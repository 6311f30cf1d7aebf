package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.noiseless.code.EscapeCoder;
import org.noiseless.code.FixedLengthCoder;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Distribution;
import org.noiseless.source.TypicalSet;
import org.noiseless.testing.ListedBlocks;
import org.noiseless.testing.Weights;

class SourceCodingTest {
  private static final Distribution<Integer> BIASED = Distribution.ofWeights(Weights.of(9, 1));

  @Provide
  Arbitrary<ListedBlocks> sources() {
    return ListedBlocks.any();
  }

  @Property(seed = "1", tries = 40)
  @Label("source-coding")
  void sourceCoding(
      @ForAll("sources") ListedBlocks listed, @ForAll @IntRange(min = 0, max = 6) int quarters) {
    TypicalSet<Integer> set = listed.set();
    List<List<Integer>> typical = listed.typical();
    Rational rate = Rational.of(quarters, 4);
    int length = (listed.n() * quarters + 3) / 4;
    long room = BigInteger.valueOf(listed.base()).pow(length).longValueExact();
    FixedLengthCoder<Integer> roomy = FixedLengthCoder.typical(set);
    assertThat((double) roomy.length())
        .isBetween(set.sizeExponent().toDouble(), set.sizeExponent().toDouble() + 1 - 1e-9);
    check(listed, roomy, roomy.length(), typical);
    check(listed, FixedLengthCoder.typical(set, rate), length, listed.mostProbable(typical, room));
    check(
        listed,
        FixedLengthCoder.best(set.classes(), rate, listed.base()),
        length,
        listed.mostProbable(listed.all(), room));

    EscapeCoder<Integer> lossless = EscapeCoder.of(set);
    Rational mean = Rational.ZERO;
    for (List<Integer> block : listed.all()) {
      String codeword = lossless.encode(block);
      assertThat(lossless.decode(codeword)).isEqualTo(block);
      assertThat(codeword).startsWith(typical.contains(block) ? "0" : "1");
      mean = mean.plus(listed.probability(List.of(block)).times(Rational.of(codeword.length())));
    }
    assertThat(lossless.meanRate()).isEqualTo(mean.dividedBy(Rational.of(listed.n())));
    assertThat(lossless.typicalLength()).isLessThanOrEqualTo(roomy.length() + 1);
    if (listed.epsilon().signum() == 1) {
      checkBounds(listed, rate, roomy, lossless);
    }
  }

  /** The explicit rates, with the entropy and the variance in floating point. */
  private static void checkBounds(
      ListedBlocks listed,
      Rational rate,
      FixedLengthCoder<Integer> roomy,
      EscapeCoder<Integer> lossless) {
    int n = listed.n();
    double epsilon = approximate(listed.epsilon());
    double chebyshev = listed.variance() / (n * epsilon * epsilon) + 1e-9;
    assertThat(approximate(roomy.errorProbability())).isLessThanOrEqualTo(chebyshev);
    double letter = Math.log(listed.weights().size()) / Math.log(listed.base());
    assertThat(approximate(lossless.meanRate()))
        .isLessThanOrEqualTo(listed.entropy() + epsilon + 2.0 / n + chebyshev * letter);
    if (approximate(rate) <= listed.entropy() - 2 * epsilon) {
      FixedLengthCoder<Integer> best =
          FixedLengthCoder.best(listed.set().classes(), rate, listed.base());
      assertThat(1 - approximate(best.errorProbability()))
          .isLessThanOrEqualTo(chebyshev + Math.pow(listed.base(), 1 - n * epsilon));
    }
  }

  private static double approximate(Rational value) {
    return Real.of(value).toDouble();
  }

  /** The entropy is 0.469 bits, between the rates 0.35 and 0.6. */
  @Example
  void errorsTendToZeroAboveTheEntropyAndToOneBelowIt() {
    Rational epsilon = Rational.of(13, 100);
    List<Rational> above = new ArrayList<>();
    List<Rational> below = new ArrayList<>();
    List<Rational> lossless = new ArrayList<>();
    for (int n : List.of(40, 200, 1000)) {
      TypicalSet<Integer> set = TypicalSet.of(BIASED, n, epsilon);
      above.add(FixedLengthCoder.typical(set, Rational.of(3, 5)).errorProbability());
      below.add(FixedLengthCoder.best(set.classes(), Rational.of(7, 20), 2).errorProbability());
      lossless.add(EscapeCoder.of(set).meanRate());
    }
    assertThat(above).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(above.get(2)).isLessThan(Rational.of(1, 10_000));
    assertThat(below).isSorted();
    assertThat(below.get(2)).isGreaterThan(Rational.of(999, 1000));
    assertThat(Real.of(lossless.get(2))).isLessThan(BIASED.entropy().bits().plus(epsilon));
  }

  private static void check(
      ListedBlocks listed, FixedLengthCoder<Integer> coder, int length, List<List<Integer>> best) {
    List<List<Integer>> decoded = new ArrayList<>();
    for (List<Integer> block : listed.all()) {
      coder
          .encode(block)
          .ifPresent(
              codeword -> {
                assertThat(codeword).hasSize(length);
                assertThat(coder.decode(codeword)).isEqualTo(block);
                decoded.add(block);
              });
    }
    assertThat(coder.size()).isEqualTo(decoded.size());
    assertThat(Rational.ONE.minus(coder.errorProbability()))
        .isEqualTo(listed.probability(decoded))
        .isEqualTo(listed.probability(best));
  }
}
