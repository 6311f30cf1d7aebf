package org.noiseless.exact;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Weights;

/** Sums of thousands of logarithms, which are collected and condensed before any series. */
class LargeSumTest {
  private static final MathContext FINE = new MathContext(100);
  private static final List<BigInteger> PRIMES =
      IntStream.of(2, 3, 5, 7, 11).mapToObj(BigInteger::valueOf).toList();
  private static final List<BigDecimal> LOGS =
      PRIMES.stream().map(prime -> BigDecimalMath.log(new BigDecimal(prime), FINE)).toList();

  /** Arguments are built from a few primes, so the sum is known from those primes' logarithms. */
  private record Sum(List<BigInteger> coefficients, List<BigInteger> arguments, BigDecimal value) {
    static Sum draw(Random random, int size, int coefficientBits, boolean signed) {
      List<BigInteger> coefficients = new ArrayList<>();
      List<BigInteger> arguments = new ArrayList<>();
      BigDecimal value = BigDecimal.ZERO;
      while (arguments.size() < size) {
        BigInteger drawn = new BigInteger(coefficientBits, random);
        BigInteger coefficient = signed && random.nextBoolean() ? drawn.not() : drawn;
        BigInteger argument = BigInteger.ONE;
        for (int p = 0; p < PRIMES.size(); p++) {
          int exponent = random.nextInt(12);
          argument = argument.multiply(PRIMES.get(p).pow(exponent));
          BigInteger times = coefficient.multiply(BigInteger.valueOf(exponent));
          value = value.add(LOGS.get(p).multiply(new BigDecimal(times)));
        }
        coefficients.add(coefficient);
        arguments.add(argument);
      }
      return new Sum(coefficients, arguments, value);
    }

    Information information() {
      return Information.sumOfLogs(coefficients, arguments);
    }
  }

  @Property(seed = "1", tries = 12)
  void thousandsOfTermsRoundAsAnotherLibraryDoes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 24) int coefficientBits) {
    Sum sum = Sum.draw(new Random(seed), 4500, coefficientBits, true);
    assertThat(sum.information().dividedBy(Rational.of(-1)).nats().enclose(40).low())
        .isEqualTo(sum.value.negate().setScale(40, RoundingMode.FLOOR));
  }

  @Property(seed = "1", tries = 60)
  void theWorthsOfATermAddUpToItsCoefficient(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 200) int coefficientBits,
      @ForAll @IntRange(min = 1, max = 12) int width) {
    List<BigInteger> coefficients =
        Sum.draw(new Random(seed), 5, coefficientBits, true).coefficients;
    Windows hint = Windows.of(coefficients.toArray(BigInteger[]::new), coefficientBits, width);
    PrimitiveIterator.OfInt slots = IntStream.of(hint.slots()).iterator();
    for (BigInteger coefficient : coefficients) {
      BigInteger total = BigInteger.ZERO;
      for (int slot = slots.nextInt(); slot != -1; slot = slots.nextInt()) {
        total = total.add(hint.worths()[slot]);
      }
      assertThat(total).isEqualTo(coefficient);
    }
  }

  @Test
  void onlyManyTermsWithShortCoefficientsAreCondensed() {
    assertThat(Windows.bestWidth(1_000_000, 127)).isPositive();
    assertThat(Windows.bestWidth(1_000_000, 1000)).isZero();
    assertThat(Windows.bestWidth(10, 30)).isZero();
  }

  @Test
  void aLongEntropyThatWasNeverCollectedStillTies() {
    long[] weights = LongStream.rangeClosed(1, 3000).toArray();
    Information entropy = Information.entropy(Weights.of(weights));
    Information doubled =
        Information.entropy(Weights.of(LongStream.of(weights).map(w -> 2 * w).toArray()));
    Information padded = Information.entropy(Weights.of(Arrays.copyOf(weights, 3001)));
    assertThat(entropy.compareTo(doubled)).isZero();
    assertThat(padded.bits().round(30)).isEqualTo(entropy.bits().round(30));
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
    BigInteger[] coefficients = new BigInteger[size];
    BigInteger[] arguments = new BigInteger[size];
    Map<BigInteger, BigInteger> expected = new TreeMap<>();
    for (int k = 0; k < size; k++) {
      // These arguments have equal hashes in pairs, such as 32 and 2^32 + 1.
      arguments[k] =
          BigInteger.valueOf(1 + random.nextInt(40) + ((long) random.nextInt(2) << Integer.SIZE));
      coefficients[k] = BigInteger.valueOf(random.nextInt(5) - 2);
      expected.merge(arguments[k], coefficients[k], BigInteger::add);
    }
    expected.remove(BigInteger.ONE);
    expected.values().removeIf(coefficient -> coefficient.signum() == 0);
    LogSum sum = LogSum.of(coefficients, arguments, BigInteger.ONE);
    assertThat(sum.arguments()).containsExactlyInAnyOrderElementsOf(expected.keySet());
    assertThat(sum.coefficients())
        .containsExactlyElementsOf(Arrays.stream(sum.arguments()).map(expected::get).toList());
  }
}
