package org.noiseless.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.testing.Weights;

class RationalTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 1/10",
    "' 12 ', 12",
    "-0.25, -1/4",
    "6/-8, -3/4",
    "1.5 / 2, 3/4",
    "12.5%, 1/8",
    "1e3, 1000",
    "25E-2, 1/4",
    ".5, 1/2",
    "-0, 0"
  })
  void readsEachFormExactly(String text, String fraction) {
    assertThat(Rational.parse(text)).hasToString(fraction);
  }

  @ParameterizedTest
  @CsvSource({
    "'', is not a number",
    "NaN, is not a number",
    "1/2/3, is not a number",
    "/2, is not a number",
    "1/0, divides by zero",
    "1e999999999, has more than 100000 digits",
    "1e-999999999, has more than 100000 digits",
    "1e99999999999999, has more than 100000 digits",
    "1e100000, has more than 100000 digits",
    "1e-100001, has more than 100000 digits"
  })
  void refusesWithTheCause(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rational.parse(text))
        .withMessage("'" + text + "' " + cause);
  }

  @Test
  void theLimitItselfIsAllowedAndALongNumberIsShortenedInTheMessage() {
    assertThat(Rational.parse("1e99999").numerator()).isEqualTo(BigInteger.TEN.pow(99_999));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rational.parse("x".repeat(100_021)))
        .withMessage("'" + "x".repeat(40) + "...' has more than 100000 digits");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rational.parse("x".repeat(40)))
        .withMessage("'" + "x".repeat(40) + "' is not a number");
  }

  @Property(seed = "1")
  void agreesWithIntegerArithmetic(
      @ForAll @IntRange(min = -9, max = 9) int a,
      @ForAll @IntRange(min = 1, max = 9) int b,
      @ForAll @IntRange(min = -9, max = -1) int c,
      @ForAll @IntRange(min = 1, max = 9) int d) {
    Rational x = Rational.of(a, b);
    Rational y = Rational.of(-c, -d);
    assertThat(x.plus(y)).isEqualTo(Rational.of(a * d + c * b, b * d));
    assertThat(x.minus(y)).isEqualTo(Rational.of(a * d - c * b, b * d));
    assertThat(x.times(y)).isEqualTo(Rational.of(a * c, b * d));
    assertThat(x.dividedBy(y)).isEqualTo(Rational.of(a * d, b * c));
    assertThat(y.pow(-2)).isEqualTo(Rational.of(d * d, c * c));
    assertThat(x.compareTo(y)).isEqualTo(Integer.signum(a * d - c * b));
    assertThat(x.equals(y)).isEqualTo(a * d == c * b);
    assertThat(y).hasSameHashCodeAs(Rational.of(c, d));
    assertThat(x.floor()).isEqualTo(Math.floorDiv(a, b));
    assertThat(x.negate().ceiling()).isEqualTo(-Math.floorDiv(a, b));
    assertThat(x.isInteger()).isEqualTo(a % b == 0);
    assertThat(x.toDouble()).isEqualTo((double) a / b);
  }

  @Property(seed = "1", tries = 500)
  void longNumbersAreReducedAsTheJdkReducesThem(
      @ForAll long seed,
      @ForAll @IntRange(max = 600) int firstBits,
      @ForAll @IntRange(max = 600) int secondBits,
      @ForAll @IntRange(max = 200) int sharedBits) {
    Random random = new Random(seed);
    BigInteger shared = new BigInteger(sharedBits, random).add(BigInteger.ONE);
    BigInteger first = new BigInteger(firstBits, random).multiply(shared).negate();
    BigInteger second = new BigInteger(secondBits, random).multiply(shared);
    assertThat(Gcd.of(first, second)).isEqualTo(first.gcd(second));
  }

  @Test
  void theWorstCasesOfEuclidAreReduced() {
    List<BigInteger> fibonacci = Weights.firstFibonacci(1000);
    assertThat(Gcd.of(fibonacci.get(999), fibonacci.get(998))).isEqualTo(1);
    assertThat(Gcd.of(fibonacci.get(999), fibonacci.get(599))).isEqualTo(fibonacci.get(199));
    BigInteger ones = BigInteger.ONE.shiftLeft(300).subtract(BigInteger.ONE);
    assertThat(Gcd.of(ones, ones)).isEqualTo(ones);
    assertThat(Gcd.of(ones, ones.shiftRight(100))).isEqualTo(ones.shiftRight(200));
  }

  @Test
  void nothingIsDividedByZero() {
    assertThatThrownBy(() -> Rational.ZERO.pow(-1))
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("division by zero");
    assertThat(Rational.ZERO.pow(0)).isEqualTo(Rational.ONE);
  }

  @Test
  void rangesIncludeTheirEnds() {
    assertThat(Limits.checkRadix(2)).isEqualTo(2);
    assertThat(Limits.checkSymbols(1 << 21)).isEqualTo(1 << 21);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Limits.checkRadix(65_537))
        .withMessage("the radix must be from 2 to 65536, not 65537");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Limits.checkSymbols(0))
        .withMessage("the number of symbols must be from 1 to 2097152, not 0");
  }

  @Test
  void differentValuesAreUnequalAndSpreadOverHashes() {
    assertThat(Rational.of(1, 2)).isNotEqualTo(Rational.of(1, 3)).isNotEqualTo(Rational.of(-1, 2));
    assertThat(Rational.of(1, 2)).doesNotHaveSameHashCodeAs(Rational.of(1, 3));
  }
}
