package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpansTest {
  private static final int[] TEXT = {0, 1, 1};

  @ParameterizedTest
  @CsvSource({
    "0, 3, true",
    "2, 3, true",
    "-1, 1, false",
    "1, 1, false",
    "2, 1, false",
    "2, 4, false"
  })
  void aSpanIsNotEmptyAndLiesInTheText(int start, int end, boolean fits) {
    assertThat(Spans.fit(TEXT, new int[] {0, start}, new int[] {1, end}, 2)).isEqualTo(fits);
  }

  @Test
  void theTextHoldsDigitsAndEveryStartHasAnEnd() {
    assertThat(Spans.fit(new int[] {0, 2}, new int[] {0}, new int[] {1}, 2)).isFalse();
    assertThat(Spans.fit(TEXT, new int[] {0}, new int[] {1, 2}, 2)).isFalse();
  }
}
