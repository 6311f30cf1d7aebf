package org.noiseless.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.TextCode;
import org.noiseless.testing.Weights;

class CodewordCheckersTest {
  // 0, 10, 11, 10
  private static final int[] LENGTHS = {1, 2, 2, 2};
  private static final BigInteger[] VALUES = Weights.of(0, 2, 3, 2);

  @Test
  void anOrderMustListSymbols() {
    assertTrue(Prefixes.listsSymbols(new int[] {1, 0}, 2));
    assertFalse(Prefixes.listsSymbols(new int[] {0, 2}, 2));
    assertFalse(Prefixes.listsSymbols(new int[] {0, -1}, 2));
    assertFalse(Prefixes.listsSymbols(new int[] {0}, 2));
  }

  @Test
  void aWrongOrderIsNeverTakenForPrefixFree() {
    assertEquals(2, Prefixes.countDisjoint(LENGTHS, VALUES, 2, new int[] {0, 1, 3, 2}));
    assertEquals(3, Prefixes.countDisjoint(LENGTHS, VALUES, 2, new int[] {0, 1, 2, 3}));
    assertEquals(1, Prefixes.countDisjoint(LENGTHS, VALUES, 2, new int[] {0, 0, 1, 2}));
  }

  @Test
  void onlyATrueClashIsConfirmed() {
    TextCode code = TextCode.of(2, "0", "1", "01", "10", "10", "110");
    BigInteger[] values = Weights.of(0, 1, 1, 2, 2, 6);
    for (int a = 0; a < values.length; a++) {
      for (int b = 0; b < values.length; b++) {
        assertEquals(
            a != b && code.words().get(b).startsWith(code.words().get(a)),
            Prefixes.isClash(code.lengths(), values, 2, a, b));
      }
    }
  }

  @Test
  void theDecodersOrderMustRiseStrictly() {
    BigInteger[] different = Weights.of(1, 0, 1, 2);
    assertTrue(Decoder.isSorted(LENGTHS, different, new int[] {0, 1, 2, 3}));
    assertFalse(Decoder.isSorted(LENGTHS, different, new int[] {1, 0, 2, 3}));
    assertFalse(Decoder.isSorted(LENGTHS, different, new int[] {0, 1, 3, 2}));
    assertFalse(Decoder.isSorted(LENGTHS, VALUES, new int[] {0, 1, 3, 2}));
  }

  @Test
  void theBoundOnLengthsNeedNotBeReached() {
    assertEquals(BigInteger.valueOf(9), KraftSum.numerator(new int[] {1}, 3, 3));
  }
}
