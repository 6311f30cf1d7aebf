package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Weights;

class ReadingsTest {
  private static final List<String> WORDS = List.of("0", "01", "11");
  private static final int[] LENGTHS = {1, 2, 2};
  private static final BigInteger[] VALUES = Weights.of(0, 1, 3);

  @Test
  void onlyAMessageWithTheseDigitsIsConfirmed() {
    for (int[] message : arrays(3, 3)) {
      String encoding =
          Arrays.stream(message)
              .mapToObj(symbol -> symbol >= 0 && symbol < WORDS.size() ? WORDS.get(symbol) : "?")
              .collect(Collectors.joining());
      for (int[] digits : arrays(4, 2)) {
        String text =
            Arrays.stream(digits).mapToObj(Integer::toString).collect(Collectors.joining());
        assertThat(Readings.isReading(LENGTHS, VALUES, 2, digits, message))
            .isEqualTo(text.equals(encoding));
      }
    }
  }

  @Test
  void aDigitOutsideTheRadixIsNotCarried() {
    assertThat(Readings.isReading(LENGTHS, VALUES, 2, new int[] {0, 3}, new int[] {2})).isFalse();
    assertThat(Readings.isReading(LENGTHS, VALUES, 2, new int[] {1, -1}, new int[] {1})).isFalse();
  }

  @Test
  void theLargestRadixDoesNotOverflow() {
    int radix = Integer.MAX_VALUE;
    int[] digits = new int[7];
    Arrays.fill(digits, radix - 1);
    BigInteger[] values = {BigInteger.valueOf(radix).pow(7).subtract(BigInteger.ONE)};
    assertThat(Readings.isReading(new int[] {7}, values, radix, digits, new int[1])).isTrue();
  }

  @Test
  void aCodewordOfSeveralBlocksIsReadInFull() {
    for (int length : new int[] {1023, 1024, 1025, 2048, 3000}) {
      String word = "2" + "0121".repeat(length).substring(0, length - 1);
      int[] digits = ("1" + word).chars().map(digit -> digit - '0').toArray();
      int[] lengths = {1, length};
      BigInteger[] values = {BigInteger.ONE, new BigInteger(word, 3)};
      assertThat(Readings.isReading(lengths, values, 3, digits, new int[] {0, 1})).isTrue();
      digits[length] = (digits[length] + 1) % 3;
      assertThat(Readings.isReading(lengths, values, 3, digits, new int[] {0, 1})).isFalse();
    }
  }

  /** Returns all arrays up to a length, with entries from −1 to the largest. */
  private static List<int[]> arrays(int longest, int largest) {
    List<int[]> arrays = new ArrayList<>();
    arrays.add(new int[0]);
    for (int k = 0; arrays.get(k).length < longest; k++) {
      for (int entry = -1; entry <= largest; entry++) {
        int[] longer = Arrays.copyOf(arrays.get(k), arrays.get(k).length + 1);
        longer[longer.length - 1] = entry;
        arrays.add(longer);
      }
    }
    return arrays;
  }
}
