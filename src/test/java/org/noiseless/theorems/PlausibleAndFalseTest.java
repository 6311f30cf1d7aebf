package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Code;
import org.noiseless.code.Dictionary;
import org.noiseless.code.EliasCode;
import org.noiseless.code.EliasWillems;
import org.noiseless.code.RecencyRanks;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Channel;
import org.noiseless.source.Distribution;
import org.noiseless.source.JointDistribution;
import org.noiseless.source.MarkovSource;

/** Each test refutes one claim that turns up in course notes. */
class PlausibleAndFalseTest {
  private static Distribution<Integer> source(String weights) {
    List<Rational> parsed = Stream.of(weights.split(" ")).map(Rational::parse).toList();
    return Distribution.of(IntStream.range(0, parsed.size()).boxed().toList(), parsed);
  }

  private static List<String> letters(String text) {
    return List.of(text.split(""));
  }

  private static <S> Rational huffmanLength(Distribution<S> source) {
    return Code.huffman(source).meanLength(source);
  }

  @Test
  void aDecipherableCodeCanMeetTheEntropy() {
    Distribution<Integer> source = source("1/2 1/4 1/8 1/8");
    assertThat(Code.huffman(source).ambiguity()).isEmpty();
    assertThat(huffmanLength(source)).isEqualTo(Rational.of(7, 4));
    assertThat(source.entropy().bits().exact()).contains(Rational.of(7, 4));
  }

  @Test
  void anOptimalCodeCanSpendAWholeBitOverTheEntropy() {
    Distribution<Integer> certain = source("1 0");
    assertThat(certain.entropy().signum()).isZero();
    assertThat(huffmanLength(certain)).isEqualTo(Rational.ONE);
  }

  @Test
  void jointEntropyCanBeLessThanTheSum() {
    JointDistribution<String> copy =
        JointDistribution.of(
            List.of("X", "Y"), Distribution.uniform(List.of(letters("00"), letters("11"))));
    assertThat(copy.entropy().bits().exact()).contains(Rational.ONE);
    assertThat(copy.entropy(List.of("X")).plus(copy.entropy(List.of("Y"))).bits().exact())
        .contains(Rational.of(2));
  }

  @Test
  void compoundingBeatsOnePlusX() {
    assertThat(Rational.ONE.plus(Rational.of(1, 2)).pow(2))
        .isEqualTo(Rational.of(9, 4))
        .isGreaterThan(Rational.of(2));
  }

  @Test
  void theEightProbabilitiesLackANinth() {
    Distribution<Integer> eight = source("0.01 0.02 0.03 0.1 0.12 0.2 0.2 0.3");
    assertThat(eight.totalWeight()).isEqualTo(Rational.parse("0.98"));
    assertThat(huffmanLength(eight)).isEqualTo(Rational.of(3 + 6 + 16 + 28 + 40 + 58 + 98, 98));
    assertThat(huffmanLength(source("0.01 0.02 0.02 0.03 0.1 0.12 0.2 0.2 0.3")))
        .isEqualTo(Rational.parse("2.64"));
  }

  @Test
  void theFourthWordIsBa() {
    Dictionary<String> dictionary =
        Dictionary.of(
            letters("ab"), List.of(letters("a"), letters("ba"), letters("bba"), letters("bbb")));
    List<String> text = letters("abbabbbbaaababba");
    assertThat(dictionary.word(dictionary.parse(text).numbers().get(3))).isEqualTo(letters("ba"));
    assertThat(dictionary.encode(text, 2)).isEqualTo("00 10 11 01 00 00 01 10".replace(" ", ""));
  }

  @Test
  void eachChangeOfWeatherHasProbabilityOneMinusQ() {
    Rational q = Rational.of(9, 10);
    Rational change = Rational.of(1, 10);
    MarkovSource<String> weather =
        MarkovSource.of(letters("sr"), List.of(List.of(q, change), List.of(change, q)));
    // Four days with one change: the claim gives 1/2 × 0.1² × 0.9 = 0.0045.
    Rational rest = weather.continuations(letters("s"), 3).probability(letters("ssr"));
    assertThat(weather.stationary().probability(letters("s")).times(rest))
        .isEqualTo(Rational.parse("0.0405"));
  }

  @Test
  void blockCodesStayAboveTheEntropy() {
    Distribution<Integer> source = source("3/4 1/4");
    assertThat(huffmanLength(source.blocks(2))).isEqualTo(Rational.of(27, 16));
    for (int n = 1; n <= 6; n++) {
      Rational rate = huffmanLength(source.blocks(n)).dividedBy(Rational.of(n));
      assertThat(source.entropy().bits().compareTo(rate)).isNegative();
    }
  }

  @Test
  void aRankCountsOneMoreThanTheOtherBlocks() {
    RecencyRanks ranks = new RecencyRanks(2);
    ranks.encode(1);
    assertThat(ranks.encode(1)).isEqualTo(1);
    assertThatIllegalArgumentException().isThrownBy(() -> EliasCode.DELTA.encode(0));
  }

  @Test
  void theOverheadsLogarithmNeedsItsFactorTwo() {
    int bits = IntStream.rangeClosed(1, 4096).map(r -> EliasCode.DELTA.encode(r).length()).sum();
    Rational spent = Rational.of(bits, 4096);
    Real claimed = Information.log(13).bits().plus(Rational.of(13));
    assertThat(spent).isEqualTo(Rational.parse("16.9375"));
    assertThat(claimed.toDouble()).isCloseTo(16.70, within(0.005));
    assertThat(claimed.compareTo(spent)).isNegative();
    assertThat(EliasWillems.bitsPerBlock(Information.log(4096)).compareTo(spent)).isPositive();
  }

  @Test
  void aDecoderThatKeepsItsBufferStopsAfterOneSymbol() {
    Code<String> code = Code.of(Map.of("a", "0", "b", "10", "c", "11"), 2);
    Map<String, String> symbols = Map.of("0", "a", "10", "b", "11", "c");
    for (List<String> message : Distribution.uniform(letters("abc")).blocks(2).symbols()) {
      String digits = code.encode(message);
      List<String> decoded = new ArrayList<>();
      for (int end = 1; end <= digits.length(); end++) {
        Stream.ofNullable(symbols.get(digits.substring(0, end))).forEach(decoded::add);
      }
      assertThat(decoded).containsExactly(message.get(0));
      assertThat(code.decode(digits)).isEqualTo(message);
    }
  }

  @Test
  void theChannelWithThreeOutputsIsTheErasureChannel() {
    Channel<String, String> symmetric = Channel.symmetric(Rational.of(1, 10));
    assertThat(symmetric.inputs()).containsExactly("0", "1");
    assertThat(symmetric.outputs()).containsExactly("0", "1");
    assertThat(Channel.erasure(Rational.of(1, 10)).outputs()).containsExactly("0", "?", "1");
  }
}
