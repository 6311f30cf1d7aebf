package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Nudges;
import org.noiseless.testing.Weights;

class TableCheckersTest {
  // Blocks of two from the weights 5, 5 in one group and 3 in another.
  private static final int[] TYPES = {0, 2, 2, 0, 1, 2, 0, 0, 2};
  private static final int[] MOVES = {0, 1, 1, 2, 0, 0};
  private static final BigInteger[] SIZES = Weights.of(4, 4, 1);
  private static final BigInteger[] EACH = Weights.of(25, 15, 9);

  private static boolean lists(
      int[] types, int[] moves, BigInteger[] sizes, BigInteger[] each, int first, int n) {
    return TypeLookup.hasEveryType(
        types, moves, sizes, each, new int[] {0, 2, 3}, Weights.of(5, 5, 3), first, n);
  }

  @Test
  void aTableOfTypesMayNotBeOffByOneAnywhere() {
    assertThat(lists(TYPES, MOVES, SIZES, EACH, 0, 2)).isTrue();
    assertThat(Nudges.ofEntries(TYPES)).noneMatch(x -> lists(x, MOVES, SIZES, EACH, 0, 2));
    assertThat(Nudges.ofEntries(SIZES)).noneMatch(x -> lists(TYPES, MOVES, x, EACH, 0, 2));
    assertThat(Nudges.ofEntries(EACH)).noneMatch(x -> lists(TYPES, MOVES, SIZES, x, 0, 2));
    assertThat(List.of(-1, 1, 2, 3)).noneMatch(first -> lists(TYPES, MOVES, SIZES, EACH, first, 2));
    assertThat(List.of(1, 3)).noneMatch(n -> lists(TYPES, MOVES, SIZES, EACH, 0, n));
  }

  @Test
  void aTableInProportionMustStillStartRight() {
    assertThat(lists(TYPES, MOVES, Weights.of(8, 8, 2), EACH, 0, 2)).isFalse();
    assertThat(lists(TYPES, MOVES, SIZES, Weights.of(50, 30, 18), 0, 2)).isFalse();
    assertThat(lists(new int[] {1, 2, 2, 1, 1, 2, 1, 0, 2}, MOVES, SIZES, EACH, 0, 2)).isFalse();
    assertThat(lists(new int[] {0, 2, 3, 0, 1, 3, 0, 0, 3}, MOVES, SIZES, EACH, 0, 2)).isFalse();
  }

  @Test
  void withOneGroupOnlyTheFirstRowShowsTheLength() {
    for (int count = 1; count <= 3; count++) {
      boolean listed =
          TypeLookup.hasEveryType(
              new int[] {0, count},
              new int[1],
              Weights.of(4),
              Weights.of(25),
              new int[] {0, 2},
              Weights.of(5, 5),
              0,
              2);
      assertThat(listed).isEqualTo(count == 2);
    }
  }

  @Test
  void aRowWithNoMoveMayNameAnyRowAndNoOtherMay() {
    for (int[] moves : Nudges.ofEntries(MOVES)) {
      boolean harmless = Arrays.mismatch(moves, MOVES) >= 4 && moves[4] + moves[5] == 1;
      assertThat(lists(TYPES, moves, SIZES, EACH, 0, 2)).isEqualTo(harmless);
    }
    assertThat(lists(TYPES, new int[] {0, 1, 1, 2, 0, 3}, SIZES, EACH, 0, 2)).isFalse();
  }

  @Test
  void aBlocksRowIsTheNumberOfItsLighterSymbols() {
    int[] groups = {0, 0, 1};
    for (int block = 0; block < 9; block++) {
      int[] symbols = {block / 3, block % 3};
      assertThat(TypeLookup.rowOf(symbols, groups, MOVES, 3, 2, 0))
          .isEqualTo(groups[symbols[0]] + groups[symbols[1]]);
    }
    assertThat(Cells.row(TYPES, 3, 3, 1)).containsExactly(0, 1, 2);
  }

  @Test
  void anOutputLawIsTheMixtureOfRowsWithOneTotal() {
    BigInteger[] table = Weights.of(3, 1, 0, 0, 2, 2);
    BigInteger[] p = Weights.of(2, 5);
    BigInteger[] q = Weights.of(6, 12, 10);
    assertThat(ChannelOutput.isOutput(table, p, q)).isTrue();
    assertThat(Nudges.ofEntries(table)).noneMatch(x -> ChannelOutput.isOutput(x, p, q));
    assertThat(Nudges.ofEntries(p)).noneMatch(x -> ChannelOutput.isOutput(table, x, q));
    assertThat(Nudges.ofEntries(q)).noneMatch(x -> ChannelOutput.isOutput(table, p, x));
    assertThat(ChannelOutput.isOutput(Arrays.copyOf(table, 3), p, q)).isFalse();
  }

  @Test
  void aTrueMixtureIsNotEnough() {
    BigInteger[] both = Weights.of(1, 1);
    assertThat(ChannelOutput.isOutput(Weights.of(1, 0, 0, 2), both, Weights.of(1, 2))).isFalse();
    assertThat(ChannelOutput.isOutput(Weights.of(2, -1, 0, 1), both, Weights.of(2, 0))).isFalse();
    assertThat(ChannelOutput.isOutput(Weights.of(0, 0, 0, 0), both, Weights.of(0, 0))).isFalse();
    assertThat(ChannelOutput.isOutput(Weights.of(1, 0, 0, 1), Weights.of(2, -1), Weights.of(2, -1)))
        .isFalse();
  }
}
