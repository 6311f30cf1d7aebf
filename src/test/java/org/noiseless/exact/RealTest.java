package org.noiseless.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Weights;

class RealTest {
  private static final MathContext FINE = new MathContext(90);
  private final Real logThree = Information.log(3).bits();
  private final Real lnFive = Information.log(5).nats();

  private static BigDecimal ln(long value) {
    return BigDecimalMath.log(BigDecimal.valueOf(value), FINE);
  }

  private static void assertRoundsLike(Real real, BigDecimal expected) {
    assertThat(real.enclose(60))
        .isEqualTo(
            new Enclosure(
                expected.setScale(60, RoundingMode.FLOOR),
                expected.setScale(60, RoundingMode.CEILING)));
  }

  @Test
  void arithmeticAgreesWithAnotherLibrary() {
    BigDecimal expected = ln(3).divide(ln(2), FINE);
    assertRoundsLike(logThree, expected);
    assertRoundsLike(logThree.plus(lnFive), expected.add(ln(5)));
    assertRoundsLike(logThree.minus(lnFive), expected.subtract(ln(5)));
    assertRoundsLike(logThree.times(lnFive), expected.multiply(ln(5)));
    assertRoundsLike(logThree.dividedBy(lnFive), expected.divide(ln(5), FINE));
    assertRoundsLike(logThree.log2(), BigDecimalMath.log2(expected, FINE));
    assertRoundsLike(
        Real.of(1).dividedBy(logThree.minus(lnFive)).times(Rational.of(-3)),
        BigDecimal.valueOf(-3).divide(expected.subtract(ln(5)), FINE));
  }

  @Test
  void aThousandDigitsAgreeWithAnotherLibrary() {
    BigDecimal expected = BigDecimalMath.log(BigDecimal.valueOf(7), new MathContext(1010));
    assertThat(Information.log(7).nats().enclose(1000).low())
        .isEqualTo(expected.setScale(1000, RoundingMode.FLOOR));
  }

  @Property(seed = "1", tries = 200)
  void signsAreThoseOfTheProductOfPowers(
      @ForAll @IntRange(min = 1, max = 36) int a,
      @ForAll @IntRange(min = 1, max = 36) int b,
      @ForAll @IntRange(min = 0, max = 7) int power,
      @ForAll @IntRange(min = -1, max = 1) int nudge) {
    BigInteger product = BigInteger.valueOf(a).pow(40 * power).multiply(BigInteger.valueOf(2L * b));
    Information parts =
        Information.log(a).times(Rational.of(40L * power)).plus(Information.log(2L * b));
    Information whole = Information.log(product.add(BigInteger.valueOf(nudge)));
    assertThat(whole.compareTo(parts)).isEqualTo(nudge);
  }

  @Test
  void rationalValuesAreFoundInAnyBase() {
    Information twelves = Information.log(18).plus(Information.log(96));
    assertThat(twelves.inBase(12).exact()).contains(Rational.of(3));
    assertThat(twelves.inBase(144).exact()).contains(Rational.of(3, 2));
    assertThat(twelves.inBase(6).exact()).isEmpty();
    assertThat(twelves.nats().exact()).isEmpty();
    assertThat(Information.log(Rational.of(1, 125)).inBase(25)).hasToString("-3/2");
    Information nothing = Information.log(6).minus(Information.log(2)).minus(Information.log(3));
    assertThat(nothing.nats().exact()).contains(Rational.ZERO);
    assertThat(twelves.times(Rational.ZERO)).hasToString("0 bits");
    assertThat(twelves.dividedBy(Rational.of(3))).hasToString("3.584963 bits");
  }

  @Test
  void anEntropyAgreesWithAnotherLibraryToAThousandDigitsInAnyBase() {
    MathContext fine = new MathContext(1030);
    BigDecimal lnThree = BigDecimalMath.log(BigDecimal.valueOf(3), fine);
    // H(1, 3) = ln 4 - (3/4) ln 3
    BigDecimal nats =
        BigDecimalMath.log(BigDecimal.valueOf(4), fine)
            .subtract(lnThree.multiply(new BigDecimal("0.75")));
    Information entropy = Information.entropy(Weights.of(1, 3));
    assertThat(entropy.nats().enclose(1000).low())
        .isEqualTo(nats.setScale(1000, RoundingMode.FLOOR));
    assertThat(entropy.inBase(3).enclose(1000).high())
        .isEqualTo(nats.divide(lnThree, 1000, RoundingMode.CEILING));
  }

  @Test
  void aNumberRestsOnTheWeakestOfItsPartsEvenIfThatIsZero() {
    Information entropy = Information.entropy(Weights.of(1, 3));
    Real proved = entropy.bits();
    Real half = Real.of(Rational.of(1, 2), Basis.PROVED);
    assertThat(List.of(proved, half.minus(proved), proved.times(half), proved.dividedBy(half)))
        .extracting(Real::basis)
        .containsOnly(Basis.PROVED);
    assertThat(
            List.of(
                logThree,
                proved.plus(Rational.ZERO),
                proved.times(Real.of(1)),
                Real.of(1).times(proved),
                proved.dividedBy(Real.of(2)),
                proved.times(proved),
                proved.plus(entropy.nats()),
                proved.log2(),
                entropy.plus(Information.log(1)).bits(),
                Information.log(1).plus(entropy).bits(),
                Information.log(3).times(Rational.ZERO).bits()))
        .extracting(Real::basis)
        .containsOnly(Basis.TESTED);
  }

  @Test
  void onlyASourceHasAnEntropy() {
    for (BigInteger[] weights : List.of(Weights.of(), Weights.of(0, 0), Weights.of(2, -1))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Information.entropy(weights))
          .withMessage("no weight may be negative, and one must be positive");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Information.crossEntropy(Weights.of(1), Weights.of(1, 1)))
        .withMessage("each weight needs one in the model");
  }

  @Test
  void closedFormsSurviveRationalArithmetic() {
    Real half = Information.log(2).inBase(4);
    Real sum =
        Real.of(2)
            .plus(logThree)
            .times(half)
            .minus(Information.log(12).bits().dividedBy(Real.of(2)));
    assertThat(sum.exact()).contains(Rational.ZERO);
    assertThat(half.times(logThree).compareTo(logThree.times(Rational.of(1, 2)))).isZero();
    assertThat(half.log2().exact()).contains(Rational.of(-1));
    assertThat(half.compareTo(Rational.of(1, 2))).isZero();
  }

  @Test
  void roundingIsExactBesideAnInteger() {
    BigInteger power = BigInteger.ONE.shiftLeft(300);
    Real below = Information.log(power.subtract(BigInteger.ONE)).bits();
    assertThat(below.floor()).isEqualTo(299);
    assertThat(below.ceiling()).isEqualTo(300);
    assertThat(below.enclose(2)).hasToString("[299.99, 300.00]");
    assertThat(below.round(2)).isEqualTo("300.00");
    assertThat(Information.log(power).bits().floor()).isEqualTo(300);
    assertThat(Information.log(power.add(BigInteger.ONE)).bits().ceiling()).isEqualTo(301);
    assertThat(Real.of(Rational.of(1, 3)).enclose(2)).hasToString("[0.33, 0.34]");
    assertThat(Real.of(Rational.of(1, 8)).round(2)).isEqualTo("0.13");
    assertThat(logThree.toDouble()).isEqualTo(1.584962500721156);
  }

  @Test
  void aTieBetweenOpenFormsIsUndecidedAndStillEnclosed() {
    Real zero = logThree.times(lnFive).minus(lnFive.times(logThree));
    assertThatThrownBy(zero::signum)
        .isInstanceOf(UndecidedException.class)
        .hasMessage("undecided: two numbers agree to the precision limit of 5120 bits");
    assertThat(zero.enclose(3)).hasToString("[-0.001, 0.001]");
  }

  @Test
  void aTinyOpenFormIsRefinedUntilItCanBeUsed() {
    Real tiny = logThree.times(lnFive).times(Rational.of(2).pow(-200));
    assertThat(tiny.signum()).isEqualTo(1);
    assertThat(tiny.log2().floor()).isEqualTo(-199);
    assertThat(logThree.dividedBy(tiny).log2().floor()).isEqualTo(199);
  }

  @Test
  void workPastTheLimitIsRefused() {
    Logarithms.checkWork(1 << 19, 1024, 256);
    assertThatThrownBy(() -> Logarithms.checkWork((1 << 19) + 1, 1024, 256))
        .hasMessage("undecided: 524289 logarithms to 1024 bits are past the precision limit");
    LogSum sixMinusTwoMinusThree = sum(-1, 2, -1, 3, 1, 6);
    assertThat(CoprimeBase.cancels(sixMinusTwoMinusThree, 3)).isTrue();
    assertThatThrownBy(() -> CoprimeBase.cancels(sixMinusTwoMinusThree, 2))
        .hasMessage("undecided: too many logarithms to test for a tie");
  }

  @Property(seed = "1", tries = 300)
  void theCoprimeTestAgreesWithMultiplyingOut(
      @ForAll @IntRange(min = 2, max = 16) int a,
      @ForAll @IntRange(min = 2, max = 16) int b,
      @ForAll @IntRange(min = 1, max = 3) int times,
      @ForAll @IntRange(min = 1, max = 3) int power,
      @ForAll @IntRange(min = 1, max = 2) int extra) {
    long whole = BigInteger.valueOf(a).pow(power).longValue() * b * extra;
    assertThat(CoprimeBase.cancels(sum(times, a, 1, b, -1, whole)))
        .isEqualTo(BigInteger.valueOf(a).pow(times).longValue() * b == whole);
  }

  /** Takes each coefficient and then its argument. */
  private static LogSum sum(long... terms) {
    BigInteger[] coefficients = new BigInteger[terms.length / 2];
    BigInteger[] arguments = new BigInteger[terms.length / 2];
    Arrays.setAll(coefficients, k -> BigInteger.valueOf(terms[2 * k]));
    Arrays.setAll(arguments, k -> BigInteger.valueOf(terms[2 * k + 1]));
    return LogSum.of(coefficients, arguments, BigInteger.ONE);
  }

  @Test
  void badArgumentsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Information.log(0))
        .withMessage("only a positive number has a logarithm");
    assertThatIllegalArgumentException().isThrownBy(() -> lnFive.minus(Real.of(2)).log2());
    assertThatIllegalArgumentException().isThrownBy(() -> Information.ZERO.inBase(1));
    assertThatIllegalArgumentException().isThrownBy(() -> lnFive.enclose(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Information.sumOfLogs(List.of(BigInteger.ONE), List.of()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Enclosure(BigDecimal.ONE, BigDecimal.ZERO));
  }

  @Test
  void anEnclosureHoldsItsEndsAndNothingBeyond() {
    Enclosure one = new Enclosure(BigDecimal.ONE, BigDecimal.ONE);
    assertThat(List.of(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.TEN))
        .filteredOn(one::contains)
        .containsExactly(BigDecimal.ONE);
  }

  @Test
  void aClosedFormIsDecidedPastTheLimitOfOpenOnes() {
    BigInteger power = BigInteger.ONE.shiftLeft(6000);
    assertThat(Information.log(power.add(BigInteger.ONE)).bits().compareTo(Rational.of(6000)))
        .isEqualTo(1);
  }

  @Test
  void anOpenFormIsDecidedAtItsLastPrecision() {
    assertThat(logThree.times(lnFive).times(Rational.of(2).pow(-4000)).signum()).isEqualTo(1);
  }

  @Test
  void nothingInAnotherBaseLeavesAFormClosed() {
    for (Information nothing : List.of(Information.ZERO, Information.log(3).times(Rational.ZERO))) {
      assertThat(nothing.bits().plus(lnFive).minus(lnFive).exact()).contains(Rational.ZERO);
    }
  }

  /** An amount remembers its logarithms, so a copy would have to find them again. */
  @Test
  void addingNothingGivesTheAmountItself() {
    Information three = Information.log(3);
    assertThat(three.plus(Information.ZERO)).isSameAs(three);
    assertThat(Information.ZERO.plus(three)).isSameAs(three);
  }

  @Test
  void aSumIsTightHoweverLargeItsCoefficients() {
    long coefficient = 1L << 60;
    Interval found = Logarithms.enclose(sum(coefficient, 3), 80);
    assertThat(found.toDecimals(40).contains(ln(3).multiply(BigDecimal.valueOf(coefficient))))
        .isTrue();
    assertThat(found.high().subtract(found.low())).isLessThanOrEqualTo(BigInteger.TWO);
  }

  @Test
  void aSumPastTheLimitIsRefusedBeforeAnyWork() {
    assertThatThrownBy(() -> Logarithms.enclose(sum(1, 3), 1 << 21))
        .isInstanceOf(UndecidedException.class)
        .hasMessageEndingWith("past the precision limit");
  }

  /** The factor 12 shrinks to 6 at 18, and then no longer suits the 12 that it has passed. */
  @Test
  void aTieIsFoundWhenTheCommonFactorShrinksTwice() {
    assertThat(CoprimeBase.cancels(sum(1, 12, 1, 18, -1, 216))).isTrue();
  }
}
