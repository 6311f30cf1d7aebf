package org.noiseless.exact;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Sums of thousands of logarithms, which are collected and condensed before any series. */
class LargeSumTest {
  private static final MathContext FINE = new MathContext(100);
  private static final List<BigInteger> PRIMES =
      IntStream.of(2, 3, 5, 7, 11).mapToObj(BigInteger::valueOf).toList();
  private static final List<BigDecimal> LOGS =
      PRIMES.stream().map(prime -> BigDecimalMath.log(new BigDecimal(prime), FINE)).toList();

  /** Arguments are built from a few primes, so the sum is known from those primes' logarithms. */
  private record Sum(List<LogTerm> terms, BigDecimal value) {
    static Sum draw(Random random, int size, int coefficientBits, boolean signed) {
      List<LogTerm> terms = new ArrayList<>();
      BigDecimal value = BigDecimal.ZERO;
      while (terms.size() < size) {
        BigInteger drawn = new BigInteger(coefficientBits, random);
        BigInteger coefficient = signed && random.nextBoolean() ? drawn.not() : drawn;
        BigInteger argument = BigInteger.ONE;
        for (int p = 0; p < PRIMES.size(); p++) {
          int exponent = random.nextInt(12);
          argument = argument.multiply(PRIMES.get(p).pow(exponent));
          BigInteger times = coefficient.multiply(BigInteger.valueOf(exponent));
          value = value.add(LOGS.get(p).multiply(new BigDecimal(times)));
        }
        terms.add(new LogTerm(coefficient, argument));
      }
      return new Sum(terms, value);
    }

    Information information() {
      return Information.sumOfLogs(
          terms.stream().map(LogTerm::coefficient).toList(),
          terms.stream().map(LogTerm::argument).toList());
    }
  }

  @Property(seed = "1", tries = 12)
  void thousandsOfTermsRoundAsAnotherLibraryDoes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 24) int coefficientBits) {
    Sum sum = Sum.draw(new Random(seed), 4500, coefficientBits, true);
    assertThat(sum.information().dividedBy(Rational.of(-1)).nats().enclose(40).low())
        .isEqualTo(sum.value.negate().setScale(40, RoundingMode.FLOOR));
  }

  /** With so few bits the cuts lose much, and with one sign their losses add up. */
  @Property(seed = "1", tries = 60)
  void theSlackCoversWhatTheCutsLose(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 17) int coefficientBits,
      @ForAll @IntRange(min = 1, max = 12) int bits,
      @ForAll boolean signed) {
    Sum sum = Sum.draw(new Random(seed), 200, coefficientBits, signed);
    CondensedSum condensed = CondensedSum.of(sum.terms, coefficientBits, bits);
    BigDecimal found = Logarithms.sum(condensed.terms(), BigInteger.ONE, 100).toDecimals(20).low();
    assertThat(found.subtract(sum.value).abs().multiply(BigDecimal.valueOf(1L << bits)))
        .isLessThanOrEqualTo(new BigDecimal(condensed.slack()));
  }

  @Test
  void theSlackWidensTheAnswerOnBothSides() {
    Interval found = Logarithms.sum(new CondensedSum(List.of(), BigInteger.TEN), 3);
    assertThat(found).isEqualTo(new Interval(BigInteger.TEN.negate(), BigInteger.TEN, 3));
  }

  @Test
  void aProductKeepsOnlyItsLeadingBits() {
    List<LogTerm> terms =
        Collections.nCopies(1000, new LogTerm(BigInteger.ONE, BigInteger.valueOf(3)));
    assertThat(CondensedSum.of(terms, 1, 50).terms())
        .filteredOn(term -> !term.argument().equals(BigInteger.TWO))
        .singleElement()
        .satisfies(term -> assertThat(term.argument().bitLength()).isBetween(51, 101));
  }

  @Test
  void onlyManyTermsWithShortCoefficientsAreCondensed() {
    assertThat(CondensedSum.pays(1_000_000, 127)).isTrue();
    assertThat(CondensedSum.pays(1_000_000, 128)).isFalse();
    assertThat(CondensedSum.pays(5000, 30)).isTrue();
    assertThat(CondensedSum.pays(4000, 30)).isFalse();
  }

  @Test
  void theLogarithmsOfTheFactorsTieWithThatOfTheFactorial() {
    List<BigInteger> factors =
        IntStream.rangeClosed(1, 1200).mapToObj(BigInteger::valueOf).toList();
    Information parts = Information.sumOfLogs(Collections.nCopies(1200, BigInteger.ONE), factors);
    BigInteger factorial = factors.stream().reduce(BigInteger.ONE, BigInteger::multiply);
    assertThat(parts.compareTo(Information.log(factorial))).isZero();
    assertThat(parts.compareTo(Information.log(factorial.add(factorial.shiftRight(200)))))
        .isEqualTo(-1);
  }

  @Property(seed = "1", tries = 100)
  void likeTermsAreAddedUp(@ForAll long seed, @ForAll @IntRange(max = 60) int size) {
    Random random = new Random(seed);
    List<LogTerm> terms = new ArrayList<>();
    Map<BigInteger, BigInteger> expected = new TreeMap<>();
    while (terms.size() < size) {
      // These arguments have equal hashes in pairs, such as 32 and 2^32 + 1.
      long argument = 1 + random.nextInt(40) + ((long) random.nextInt(2) << Integer.SIZE);
      LogTerm term =
          new LogTerm(BigInteger.valueOf(random.nextInt(5) - 2), BigInteger.valueOf(argument));
      terms.add(term);
      expected.merge(term.argument(), term.coefficient(), BigInteger::add);
    }
    expected.remove(BigInteger.ONE);
    assertThat(LogTerm.collect(terms))
        .containsExactlyInAnyOrderElementsOf(
            expected.entrySet().stream()
                .filter(entry -> entry.getValue().signum() != 0)
                .map(entry -> new LogTerm(entry.getValue(), entry.getKey()))
                .toList());
  }
}
