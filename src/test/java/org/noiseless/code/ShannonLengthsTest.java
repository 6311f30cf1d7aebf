package org.noiseless.code;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Limits;
import org.noiseless.testing.Weights;

class ShannonLengthsTest {
  @Test
  void theWorkedExample() {
    assertArrayEquals(new int[] {2, 3, 3, 4, 4}, ShannonLengths.of(Weights.of(4, 2, 2, 1, 1), 2));
  }

  @Test
  void whereFloatingPointRoundsUp() {
    BigInteger[] equal = Collections.nCopies(125, BigInteger.ONE).toArray(BigInteger[]::new);
    assertArrayEquals(
        IntStream.generate(() -> 3).limit(125).toArray(), ShannonLengths.of(equal, 5));
    assertArrayEquals(new int[] {29, 1}, ShannonLengths.of(Weights.of(1, (1 << 29) - 1), 2));
  }

  @Test
  void onEitherSideOfEveryPower() {
    for (int radix : new int[] {2, 3, Limits.MAX_RADIX}) {
      for (int length = 2; length <= 70; length++) {
        BigInteger power = BigInteger.valueOf(radix).pow(length);
        assertEquals(length, lengthOfOneIn(power.subtract(BigInteger.ONE), radix));
        assertEquals(length, lengthOfOneIn(power, radix));
        assertEquals(length + 1, lengthOfOneIn(power.add(BigInteger.ONE), radix));
      }
    }
  }

  @Test
  void aLoneSymbolGetsOneDigit() {
    assertArrayEquals(new int[] {1}, ShannonLengths.of(Weights.of(1), 2));
    assertArrayEquals(new int[] {1}, ShannonLengths.of(Weights.of(1000), 3));
  }

  @Test
  void badInputIsRefused() {
    assertRefuses(
        () -> ShannonLengths.of(Weights.of(1, 0), 2),
        "Shannon's code needs positive weights, not 0");
    assertRefuses(
        () -> ShannonLengths.of(Weights.of(-3, 5), 2),
        "Shannon's code needs positive weights, not -3");
    assertRefuses(
        () -> ShannonLengths.of(Weights.of(1, 1), 1), "the radix must be from 2 to 65536, not 1");
    assertRefuses(
        () -> ShannonLengths.of(Weights.of(), 2),
        "the number of symbols must be from 1 to 2097152, not 0");
  }

  @Test
  void theLongestCodewordIsLimited() {
    BigInteger power = BigInteger.ONE.shiftLeft(Limits.MAX_CODEWORD_LENGTH);
    assertEquals(100_000, lengthOfOneIn(power, 2));
    assertRefuses(
        () -> ShannonLengths.of(new BigInteger[] {power, BigInteger.ONE}, 2),
        "the longest Shannon codeword must be from 1 to 100000, not 100001");
  }

  @Test
  void theTotalWeightIsLimited() {
    BigInteger[] weights = {BigInteger.ONE.shiftLeft(ShannonLengths.MAX_TOTAL_BITS)};
    assertRefuses(
        () -> ShannonLengths.of(weights, 2),
        "the number of bits in the total weight must be from 1 to 4194304, not 4194305");
  }

  @Test
  void aCodeTooLargeToHoldIsRefusedBeforeItsLengthsAreFound() {
    BigInteger[] weights = new BigInteger[(1 << 13) + 2];
    Arrays.fill(weights, BigInteger.ONE);
    weights[weights.length - 1] = BigInteger.ONE.shiftLeft((1 << 16) + 1);
    assertRefuses(
        () -> ShannonLengths.of(weights, 2),
        "Shannon's code would have more than 536870912 digits in all");
  }

  private static int lengthOfOneIn(BigInteger total, int radix) {
    return ShannonLengths.of(
        new BigInteger[] {BigInteger.ONE, total.subtract(BigInteger.ONE)}, radix)[0];
  }
}
