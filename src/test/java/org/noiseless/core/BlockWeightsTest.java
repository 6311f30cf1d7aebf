package org.noiseless.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.noiseless.testing.Weights;

class BlockWeightsTest {
  @Test
  void eachBlockGetsItsProduct() {
    assertArrayEquals(
        Weights.of(4, 6, 10, 6, 9, 15, 10, 15, 25), BlockWeights.of(Weights.of(2, 3, 5), 2));
    assertArrayEquals(Weights.of(27, 9, 9, 3, 9, 3, 3, 1), BlockWeights.of(Weights.of(3, 1), 3));
  }

  @Test
  void zerosAndShortBlocks() {
    assertArrayEquals(Weights.of(0, 0, 0, 49), BlockWeights.of(Weights.of(0, 7), 2));
    assertArrayEquals(Weights.of(3, 1), BlockWeights.of(Weights.of(3, 1), 1));
    assertArrayEquals(Weights.of(1), BlockWeights.of(Weights.of(3, 1), 0));
    assertArrayEquals(Weights.of(32), BlockWeights.of(Weights.of(2), 5));
  }
}
