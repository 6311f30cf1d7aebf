package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MoveToFrontTest {
  private final int[] stamp = {7, 7, 7, 7};
  private final int[] fine = {7, 7, 7, 7, 7, 7, 7};
  private final int[] mid = {7};
  private final int[] coarse = {7};

  @Test
  void aWrongGuessChangesNoAnswer() {
    for (int guess = 0; guess < 4; guess++) {
      MoveToFront.start(stamp, fine, mid, coarse);
      assertThat(MoveToFront.decode(stamp, fine, mid, coarse, 3, guess)).isEqualTo(2);
      assertThat(MoveToFront.decode(stamp, fine, mid, coarse, 2, guess)).isEqualTo(0);
      assertThat(MoveToFront.decode(stamp, fine, mid, coarse, 4, guess)).isEqualTo(3);
      assertThat(MoveToFront.decode(stamp, fine, mid, coarse, 3, guess)).isEqualTo(2);
    }
  }

  @Test
  void aRankThatNoBlockHasMovesNothing() {
    MoveToFront.start(stamp, fine, mid, coarse);
    assertThat(MoveToFront.decode(stamp, fine, mid, coarse, 5, 0)).isEqualTo(-1);
    assertThat(stamp).containsExactly(3, 2, 1, 0);
  }

  @Test
  void aTallyCountsTheMarksBelowEachPosition() {
    int end = 140_000;
    int[] ones = new int[end + 1];
    int[] hundreds = new int[end / 256 + 1];
    int[] thousands = new int[end / 65536 + 1];
    int[] marks = {0, 255, 256, 700, 65_535, 65_536, 66_000, 131_500, end - 1};
    for (int mark : marks) {
      Tally.mark(ones, hundreds, thousands, mark);
    }
    int[] counted = new int[end + 1];
    int[] expected = new int[end + 1];
    Arrays.setAll(counted, t -> Tally.count(ones, hundreds, thousands, t));
    Arrays.setAll(expected, t -> Math.abs(Arrays.binarySearch(marks, t - 1) + 1));
    assertThat(Arrays.mismatch(counted, expected)).isEqualTo(-1);
  }
}
