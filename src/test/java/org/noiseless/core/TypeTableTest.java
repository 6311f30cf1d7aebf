package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Weights;

class TypeTableTest {
  /** The weights 2, 1 in blocks of three. */
  private static final BigInteger[] SIZES = Weights.of(1, 3, 3, 1);

  private static final BigInteger[] WEIGHTS = Weights.of(8, 4, 2, 1);

  @Test
  void addsUpRanksAndWeights() {
    assertThat(TypeTable.ranksBefore(SIZES)).isEqualTo(Weights.of(0, 1, 4, 7, 8));
    assertThat(TypeTable.weightsBefore(SIZES, WEIGHTS)).isEqualTo(Weights.of(0, 8, 20, 26, 27));
  }

  @Test
  void acceptsOnlyPositiveRowsThatNeverGrowHeavier() {
    assertThat(TypeTable.isHeaviestFirst(SIZES, WEIGHTS)).isTrue();
    assertThat(TypeTable.isHeaviestFirst(SIZES, Weights.of(8, 4, 4, 1))).isTrue();
    assertThat(TypeTable.isHeaviestFirst(SIZES, Weights.of(3, 4, 2, 1))).isFalse();
    assertThat(TypeTable.isHeaviestFirst(SIZES, Weights.of(8, 4, 2, 3))).isFalse();
    assertThat(TypeTable.isHeaviestFirst(SIZES, Weights.of(8, 4, 2, 0))).isFalse();
    assertThat(TypeTable.isHeaviestFirst(Weights.of(0, 3, 3, 1), WEIGHTS)).isFalse();
  }

  @Test
  void findsTheRowOfEveryRank() {
    BigInteger[] before = Weights.of(0, 1, 4, 7, 8, 9, 11);
    assertThat(IntStream.range(0, 11).map(r -> TypeTable.rowAt(before, BigInteger.valueOf(r))))
        .containsExactly(0, 1, 1, 1, 2, 2, 2, 3, 4, 5, 5);
    assertThat(TypeTable.rowAt(Weights.of(0, 2), BigInteger.ONE)).isZero();
  }
}
