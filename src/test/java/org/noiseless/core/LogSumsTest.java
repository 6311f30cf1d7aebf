package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Weights;

/** With so few bits the roundings are large, which the guard bits hide in any printed figure. */
class LogSumsTest {
  private static final MathContext FINE = new MathContext(60);
  private static final BigInteger[] NO_WORTHS = {};

  private static BigDecimal value(BigInteger[] coefficients, BigInteger[] arguments) {
    return IntStream.range(0, arguments.length)
        .mapToObj(
            k ->
                BigDecimalMath.log(new BigDecimal(arguments[k]), FINE)
                    .multiply(new BigDecimal(coefficients[k])))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static void assertEncloses(BigInteger[] bounds, BigInteger unit, BigDecimal value) {
    assertThat(value.multiply(new BigDecimal(unit)))
        .isBetween(new BigDecimal(bounds[0]), new BigDecimal(bounds[1]));
  }

  @Property(seed = "1", tries = 300)
  void oneLogarithmIsEnclosedNarrowly(
      @ForAll @IntRange(min = 1, max = 70_000) int argument, @ForAll @IntRange(max = 70) int bits) {
    BigInteger unit = BigInteger.ONE.shiftLeft(bits);
    BigInteger[] one = Weights.of(1);
    BigInteger[] bounds = LogSums.enclose(one, Weights.of(argument), NO_WORTHS, new int[0], unit);
    assertEncloses(bounds, unit, value(one, Weights.of(argument)));
    assertThat(bounds[1].subtract(bounds[0])).isLessThan(BigInteger.valueOf(50L * (bits + 8)));
  }

  /** With z = 1/3 and 1000 units, the powers are 333, 37, 4 and the terms 333, 12, 0. */
  @Test
  void theSeriesForTwoAllowsSixUnitsForEachTermAndEightMore() {
    assertThat(LogSeries.ofRatio(BigInteger.TWO, BigInteger.ONE, BigInteger.valueOf(1000)))
        .isEqualTo(Weights.of(2 * 345 - 1, 2 * 345 + 3 * 6 + 7));
  }

  /** In whole units no series is needed, and the fraction that is left takes one unit. */
  @Test
  void aPowerOfTwoIsTakenOutWhole() {
    for (int exponent = 0; exponent <= 20; exponent++) {
      BigInteger power = BigInteger.ONE.shiftLeft(exponent);
      assertThat(LogSeries.of(power, BigInteger.ZERO, BigInteger.TEN, BigInteger.ONE))
          .isEqualTo(Weights.of(0, 10L * exponent + 1));
    }
  }

  @Test
  void theLogarithmOfOneIsExactlyZero() {
    assertThat(LogSums.enclose(Weights.of(9), Weights.of(1), NO_WORTHS, new int[0], BigInteger.TEN))
        .isEqualTo(Weights.of(0, 0));
  }

  /** Each coefficient is 3 or -2, by the worths 1, 2 and -2. */
  @Property(seed = "1", tries = 100)
  void theSlackCoversWhatTheCutsLose(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int bits, @ForAll boolean negative) {
    BigInteger unit = BigInteger.ONE.shiftLeft(bits);
    long[] drawn = new Random(seed).longs(300, 2, 2 + (1L << bits)).toArray();
    BigInteger[] arguments = Weights.of(drawn);
    BigInteger[] coefficients =
        Weights.of(LongStream.of(drawn).map(a -> negative ? -2 : 3).toArray());
    int[] slots =
        LongStream.of(drawn)
            .boxed()
            .flatMapToInt(a -> negative ? IntStream.of(2, -1) : IntStream.of(0, 1, -1))
            .toArray();
    assertEncloses(
        LogSums.enclose(coefficients, arguments, Weights.of(1, 2, -2), slots, unit),
        unit,
        value(coefficients, arguments));
  }

  /** 3 ln 5 + 2 ln 7 is ln 5 + 2 ln 35, and nothing is cut. */
  @Test
  void aRightHintIsUsedAndAWrongOneIsIgnored() {
    BigInteger unit = BigInteger.valueOf(1_000_000);
    BigInteger[] coefficients = Weights.of(3, 2);
    BigInteger[] arguments = Weights.of(5, 7);
    BigInteger[] worths = Weights.of(1, 2);
    BigInteger[] plain = LogSums.enclose(coefficients, arguments, NO_WORTHS, new int[0], unit);
    BigInteger[] condensed =
        LogSums.enclose(worths, Weights.of(5, 35), NO_WORTHS, new int[0], unit);
    assertThat(condensed).isNotEqualTo(plain);
    for (int[] right : new int[][] {{0, 1, -1, 1, -1}, {1, 0, 2, 1, 2, 0}}) {
      assertThat(LogSums.enclose(coefficients, arguments, worths, right, unit))
          .isEqualTo(condensed);
    }
    for (int[] wrong : new int[][] {{}, {0, 1, -1, 1}, {0, -1, 1, -1}, {0, 1, -1, 0, -1}}) {
      assertThat(LogSums.enclose(coefficients, arguments, worths, wrong, unit)).isEqualTo(plain);
    }
  }

  /** In units of 1/10, the product 10 times 10 is cut to 10, and one unit of slack is added. */
  @Test
  void aProductIsCutOnceItIsTheSquareOfTheUnit() {
    BigInteger ten = BigInteger.TEN;
    BigInteger[] tens = Weights.of(10, 10);
    for (long sign : new long[] {-1, 1}) {
      BigInteger[] signs = Weights.of(sign, sign);
      BigInteger[] plain = LogSums.enclose(signs, tens, NO_WORTHS, new int[0], ten);
      assertThat(LogSums.enclose(signs, tens, Weights.of(sign), new int[] {0, -1, 0, -1}, ten))
          .containsExactly(plain[0].subtract(BigInteger.ONE), plain[1].add(BigInteger.ONE));
    }
  }
}
