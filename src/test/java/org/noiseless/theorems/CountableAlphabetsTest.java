package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.testing.Decimals.assertNear;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Codebook;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.testing.TextCode;

class CountableAlphabetsTest {
  /** The laws are geometric on 1, 2, ..., and go on with the chances i/10 and j/10. */
  @Property(seed = "1", tries = 100)
  @Label("countable-alphabets")
  void countableAlphabets(
      @ForAll @Size(min = 1, max = 12) Set<@IntRange(min = 1, max = 30) Integer> part,
      @ForAll @IntRange(min = 1, max = 9) int i,
      @ForAll @IntRange(min = 1, max = 9) int j) {
    TextCode code =
        new TextCode(part.stream().map(CountableAlphabetsTest::gammaBackwards).toList(), 2);
    long units = code.words().stream().mapToLong(word -> 512 >> word.length()).sum();
    assertThat(code.isDecipherable()).isTrue();
    assertThat(Codebook.kraftSum(code.lengths(), 2))
        .isEqualTo(Rational.of(units, 512))
        .isLessThanOrEqualTo(Rational.ONE);

    double expected = 0;
    Rational difference = Rational.ZERO;
    for (int k : part) {
      double p = law(i, k).toDouble();
      expected += p * Math.log(p / law(j, k).toDouble());
      difference = difference.plus(law(i, k)).minus(law(j, k));
    }
    Information divergence = divergence(List.copyOf(part), i, j);
    assertNear(expected, divergence.nats());
    boolean agree = part.stream().allMatch(k -> law(i, k).equals(law(j, k)));
    assertThat(Integer.signum(divergence.nats().compareTo(difference))).isEqualTo(agree ? 0 : 1);
  }

  @Test
  void aPartMayBeNegativeByNoMoreThanTheMassThatItMisses() {
    assertThat(divergence(List.of(1), 5, 2).signum()).isNegative();
    for (int n = 1; n <= 20; n++) {
      List<Integer> first = IntStream.rangeClosed(1, n).boxed().toList();
      Rational missed = Rational.of(1, 2).pow(n);
      assertThat(divergence(first, 5, 2).nats().compareTo(missed.negate())).isPositive();
    }
  }

  @Test
  void theGammaWordsOfEachLengthFillHalfOfWhatIsLeft() {
    for (int bits = 1; bits <= 10; bits++) {
      int[] lengths = IntStream.range(1, 1 << bits).map(k -> gammaBackwards(k).length()).toArray();
      assertThat(Codebook.kraftSum(lengths, 2)).isEqualTo(Rational.of((1 << bits) - 1, 1 << bits));
    }
  }

  /** Decipherable from the right, and not prefix-free. */
  private static String gammaBackwards(int k) {
    String binary = Integer.toBinaryString(k);
    return new StringBuilder(binary).reverse() + "0".repeat(binary.length() - 1);
  }

  private static Rational law(int tenths, int k) {
    return Rational.of(tenths, 10).pow(k - 1).times(Rational.of(10 - tenths, 10));
  }

  private static Information divergence(List<Integer> part, int i, int j) {
    return Information.sum(
        part.stream()
            .map(k -> Information.log(law(i, k).dividedBy(law(j, k))).times(law(i, k)))
            .toList());
  }
}
