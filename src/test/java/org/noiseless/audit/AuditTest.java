package org.noiseless.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Distribution;

class AuditTest {
  private static final List<String> ABCD = List.of("a", "b", "c", "d");

  private static Audit<String> lengths(int... lengths) {
    return Audit.ofLengths(ABCD.subList(0, lengths.length), lengths, 2);
  }

  private static Distribution<String> counts(long... counts) {
    return Distribution.ofCounts(ABCD.subList(0, counts.length), counts);
  }

  @Test
  void lengthsAloneTellOnlyWhatTheKraftSumDoes() {
    assertThat(lengths(1, 2, 2).isPrefixFree()).isEmpty();
    assertThat(lengths(1, 2, 2).isUniquelyDecipherable()).isEmpty();
    assertThat(lengths(1, 2, 2).overflow()).isEmpty();
    assertThat(lengths(1, 2, 2).spareLength()).isEmpty();
    assertThat(lengths(1, 2, 2, 2).isPrefixFree()).contains(false);
    assertThat(lengths(1, 2, 2, 2).isDecodable()).isFalse();
    assertThat(lengths(1, 2, 2, 2).overflow()).contains(new Audit.Overflow(2, 3, 2));
    assertThat(lengths(1, 2, 2, 2).spareLength()).isEmpty();
    assertThat(lengths(1, 0, 3).spareLength()).hasValue(2);
    assertThat(lengths(1, 2, 3).spareLength()).hasValue(3);
    assertThat(lengths(100, 1, 100).overflow()).isEmpty();
    assertThat(lengths(1, 100, 100).longest()).isEqualTo("b");
  }

  @Test
  void everyOptimalCodePassesWhateverItsTies() {
    Distribution<String> tied = counts(2, 2, 1, 1);
    assertThat(lengths(2, 2, 2, 2).against(tied).isOptimal()).isTrue();
    assertThat(lengths(2, 1, 3, 3).against(tied).better()).isEmpty();
    assertThat(lengths(2, 1, 3, 3).against(tied, 3).isOptimal()).isTrue();
    assertThat(lengths(2, 1, 3, 3).against(tied, 2).isOptimal()).isFalse();
  }

  @Test
  void anImpossibleCodeIsNotOptimalEvenAtTheOptimalCost() {
    CostAudit<String> costs = lengths(1, 1, 3).against(counts(1, 1, 1));
    assertThat(costs.cost()).contains(costs.optimalCost());
    assertThat(costs.isOptimal()).isFalse();
  }

  @Test
  void theRivalCodesTheSameSymbols() {
    assertThat(lengths(1, 2, 2).against(counts(1, 1, 0)).isOptimal()).isTrue();
    assertThat(lengths(1, 2, 2).against(counts(1, 1)).isOptimal()).isTrue();
    assertThat(lengths(1, 2, 0).against(counts(1, 1, 0)).better().orElseThrow())
        .hasToString("{a=0, b=1}");
    assertThat(lengths(1, 0, 2, 2).against(counts(4, 2, 1)).optimalCost())
        .isEqualTo(Rational.of(11));
  }

  @Test
  void aSymbolWithWeightNeedsACodeword() {
    CostAudit<String> costs = lengths(1, 1, 0).against(counts(2, 1, 1));
    assertThat(costs.uncoded()).containsExactly("c");
    assertThat(costs.cost()).isEmpty();
    assertThat(costs.redundancy()).isEmpty();
    assertThat(costs.better().orElseThrow()).hasToString("{a=0, b=10, c=11}");
  }

  @Test
  void aLoneSymbolMayHaveLengthZeroOrOne() {
    assertThat(lengths(0).against(counts(3)).isOptimal()).isTrue();
    assertThat(lengths(1).against(counts(3)).isOptimal()).isTrue();
    assertThat(lengths(2).against(counts(3)).isOptimal()).isFalse();
    assertThat(lengths(0).against(counts(3, 1)).optimalCost()).isEqualTo(Rational.of(4));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lengths(0, 0))
        .withMessage("no symbol has a codeword");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Audit.ofLengths(ABCD, new int[1], 2))
        .withMessage("4 symbols have 1 lengths");
  }

  @ParameterizedTest
  @CsvSource({
    "2.64, 2.6449, true, true, 2",
    "2.64, 2.645, true, true, 2",
    "2.65, 2.645, true, false, 2",
    "2.64, 2.6451, false, true, 2",
    "2.64, 2.65, false, false, 2",
    "2.64, 2.64, true, true, 2",
    "2.65, 2.6449, false, false, 2",
    "2.6, 2.64, true, true, 1",
    "2.60, 2.64, false, false, 2",
    "3, 2.64, true, false, 0",
    "26e-1, 2.64, true, true, 1",
    "66/25, 2.64, true, false, 0",
    "13/5, 2.64, false, false, 0"
  })
  void aFigureClaimsTheDigitsItShows(
      String printed, String truth, boolean rounded, boolean cut, int places) {
    Figure figure = Figure.parse(printed);
    Real value = Real.of(Rational.parse(truth));
    assertThat(figure.isRoundingOf(value)).isEqualTo(rounded);
    assertThat(figure.isTruncationOf(value)).isEqualTo(cut);
    assertThat(figure.places()).isEqualTo(places);
  }

  @Test
  void aCodedSymbolThatTheSourceLacksGetsOneCodewordInTheBetterCode() {
    assertThat(lengths(2, 2, 2).against(counts(3, 1)).better().orElseThrow())
        .hasToString("{a=0, b=10, c=11}");
  }
}
