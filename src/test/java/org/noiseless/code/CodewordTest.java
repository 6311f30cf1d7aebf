package org.noiseless.code;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class CodewordTest {
  @Property(seed = "1", tries = 150)
  void agreesWithBigInteger(
      @ForAll @IntRange(min = 2, max = 36) int radix,
      @ForAll @IntRange(min = 1, max = 200) int length,
      @ForAll long seed) {
    int[] digits = new Random(seed).ints(length, 0, radix).toArray();
    String text =
        Arrays.stream(digits)
            .mapToObj(digit -> Integer.toString(digit, radix))
            .collect(Collectors.joining());
    Codeword word = Codeword.parse(text, radix);
    assertEquals(new BigInteger(text, radix), word.value());
    assertEquals(radix, word.radix());
    assertEquals(length, word.length());
    assertArrayEquals(digits, word.digits());
    assertEquals(text, word.toString());
  }

  @Test
  void theLargestWordsAroundTheSizeOfALong() {
    for (int radix : new int[] {2, 3, 4, 16, 256, 46_340, 46_341, 65_536}) {
      for (int length = 1; length <= 66; length++) {
        int[] digits = IntStream.generate(() -> radix - 1).limit(length).toArray();
        Codeword word = Codeword.of(digits, radix);
        assertEquals(BigInteger.valueOf(radix).pow(length).subtract(BigInteger.ONE), word.value());
        assertArrayEquals(digits, word.digits());
      }
    }
  }

  @Test
  void lettersUpToRadix36AndDotsAbove() {
    assertEquals("0za", Codeword.parse("0Za", 36).toString());
    Codeword word = Codeword.parse("0.36.007", 37);
    assertEquals(BigInteger.valueOf(36 * 37 + 7), word.value());
    assertEquals("0.36.7", word.toString());
    assertArrayEquals(new int[0], Digits.parse("", 37));
  }

  @Test
  void equalWordsHaveTheSameRadixAndDigits() {
    Codeword word = Codeword.parse("01", 2);
    assertEquals(word, Codeword.of(new int[] {0, 1}, 2));
    assertEquals(word.hashCode(), Codeword.of(new int[] {0, 1}, 2).hashCode());
    for (Object other :
        List.of(Codeword.parse("1", 2), Codeword.parse("01", 3), Codeword.parse("10", 2), "01")) {
      assertNotEquals(word, other);
      assertNotEquals(word.hashCode(), other.hashCode());
    }
  }

  @Test
  void badTextIsRefusedWithItsPlace() {
    refuses("character 3, '2', is not a digit of radix 2", () -> Codeword.parse("012", 2));
    refuses("character 2, ' ', is not a digit of radix 2", () -> Codeword.parse("0 1", 2));
    refuses("character 1, '~', is not a digit of radix 36", () -> Codeword.parse("~", 36));
    refuses("character 2, U+000A, is not a digit of radix 2", () -> Codeword.parse("0\n", 2));
    refuses("character 1, U+FF11, is not a digit of radix 2", () -> Codeword.parse("１", 2));
    refuses("character 3, 'a', is not a digit of radix 40", () -> Codeword.parse("1.a", 40));
    for (String text : List.of("1.", "1..2", "1.40", "1.4294967297")) {
      refuses(
          "the digit at position 2 must be a number from 0 to 39 (digits of radix 40 are joined by dots)",
          () -> Codeword.parse(text, 40));
    }
  }

  @Test
  void badDigitsLengthsAndRadicesAreRefused() {
    refuses(
        "the digit at position 2 must be from 0 to 1, not 2",
        () -> Codeword.of(new int[] {0, 2}, 2));
    refuses(
        "the digit at position 1 must be from 0 to 1, not -1",
        () -> Digits.format(new int[] {-1}, 2));
    refuses(
        "the length of a codeword must be from 1 to 100000, not 0", () -> Codeword.parse("", 2));
    refuses(
        "the length of a codeword must be from 1 to 100000, not 100001",
        () -> Codeword.of(new int[100_001], 2));
    refuses("the radix must be from 2 to 65536, not 1", () -> Digits.parse("0", 1));
    refuses("the radix must be from 2 to 65536, not 1", () -> Digits.format(new int[1], 1));
    refuses("the radix must be from 2 to 65536, not 65537", () -> Codeword.of(new int[1], 65_537));
  }

  private static void refuses(String message, Executable call) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
  }
}
