package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Weights;

class StationaryLawTest {
  private static final int[] FROM = {0, 0, 1, 1};
  private static final int[] TO = {0, 1, 0, 1};

  private static boolean weather(BigInteger[] law, long... flows) {
    return StationaryLaw.balances(law, Weights.of(flows), FROM, TO, Weights.of(9, 1, 1, 1));
  }

  @Test
  void anyWholeMultipleOfTheLawPasses() {
    assertThat(weather(Weights.of(10, 2), 9, 1, 1, 1)).isTrue();
    assertThat(weather(Weights.of(30, 6), 27, 3, 3, 3)).isTrue();
  }

  @Test
  void trueSharesOfAWrongLawDoNotAddUp() {
    assertThat(weather(Weights.of(10, 4), 9, 1, 2, 2)).isFalse();
    assertThat(weather(Weights.of(20, 2), 18, 2, 1, 1)).isFalse();
  }

  @Test
  void flowsThatAddUpMustAlsoBeTheShares() {
    assertThat(weather(Weights.of(10, 4), 9, 1, 1, 3)).isFalse();
    assertThat(weather(Weights.of(20, 2), 19, 1, 1, 1)).isFalse();
  }

  @Test
  void oneWrongShareIsEnough() {
    int[] loops = {0, 1, 1, 2};
    BigInteger[] law = Weights.of(1, 2, 1);
    BigInteger[] ones = Weights.of(1, 1, 1, 1);
    assertThat(StationaryLaw.balances(law, ones, loops, loops, ones)).isTrue();
    assertThat(StationaryLaw.balances(law, Weights.of(1, 2, 0, 1), loops, loops, ones)).isFalse();
    int[] zero = {0};
    int[] one = {1};
    assertThat(StationaryLaw.balances(Weights.of(0, 1), Weights.of(1), zero, one, Weights.of(1)))
        .isFalse();
  }

  @Test
  void aLawNeedsWeightAndTheFirstAndTheLastStateAreBothChecked() {
    int[] none = {};
    BigInteger[] empty = {};
    assertThat(StationaryLaw.balances(Weights.of(0, 0), empty, none, none, empty)).isFalse();
    assertThat(StationaryLaw.balances(Weights.of(1, 0), empty, none, none, empty)).isFalse();
    assertThat(StationaryLaw.balances(Weights.of(0, 1), empty, none, none, empty)).isFalse();
  }

  @Test
  void aStateThatIsLeftForGoodMustHaveNoWeight() {
    int[] from = {2, 0, 1};
    int[] to = {1, 1, 2};
    BigInteger[] weights = Weights.of(5, 7, 3);
    assertThat(StationaryLaw.balances(Weights.of(0, 1, 1), Weights.of(1, 0, 1), from, to, weights))
        .isTrue();
    assertThat(StationaryLaw.balances(Weights.of(1, 1, 1), Weights.of(1, 1, 1), from, to, weights))
        .isFalse();
  }

  @Test
  void anErrorOfOneShowsPastTheRangeOfALong() {
    BigInteger big = BigInteger.TEN.pow(40);
    BigInteger[] law = {big, big};
    int[] from = {0, 1};
    int[] to = {1, 0};
    assertThat(StationaryLaw.balances(law, law, from, to, Weights.of(2, 3))).isTrue();
    BigInteger[] wrong = Arrays.copyOf(law, 2);
    wrong[1] = big.add(BigInteger.ONE);
    assertThat(StationaryLaw.balances(wrong, wrong, from, to, Weights.of(2, 3))).isFalse();
  }
}
