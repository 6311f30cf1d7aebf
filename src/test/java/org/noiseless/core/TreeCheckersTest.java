package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Nudges;
import org.noiseless.testing.Weights;

/** The words 00, 01 and 1, which are Tunstall's for the weights 3 and 1. */
class TreeCheckersTest {
  private static final int[] TEXT = {0, 0, 0, 1, 1};
  private static final int[] LENGTHS = {2, 2, 1};
  private static final int[] PARENTS = {0, 0, 1, 1, 0};
  private static final int[] LETTERS = {0, 0, 0, 1, 1};
  private static final int[] TABLE = {1, 4, 2, 3};
  private static final BigInteger[] WEIGHTS = Weights.of(3, 1);

  /** The root's own entries are never read. */
  private static Stream<int[]> belowTheRoot(int[] right) {
    return Nudges.of(right).stream().filter(wrong -> wrong[0] == right[0]);
  }

  @Test
  void wordsAreValidOnlyByTheTreeThatSpellsThem() {
    assertThat(ValidWords.areLeaves(TEXT, LENGTHS, 2, PARENTS, LETTERS, TABLE)).isTrue();
    assertThat(Nudges.ofEntries(TEXT))
        .noneMatch(x -> ValidWords.areLeaves(x, LENGTHS, 2, PARENTS, LETTERS, TABLE));
    assertThat(Nudges.of(LENGTHS))
        .noneMatch(x -> ValidWords.areLeaves(TEXT, x, 2, PARENTS, LETTERS, TABLE));
    assertThat(belowTheRoot(PARENTS))
        .noneMatch(x -> ValidWords.areLeaves(TEXT, LENGTHS, 2, x, LETTERS, TABLE));
    assertThat(belowTheRoot(LETTERS))
        .noneMatch(x -> ValidWords.areLeaves(TEXT, LENGTHS, 2, PARENTS, x, TABLE));
    assertThat(Nudges.of(TABLE))
        .noneMatch(x -> ValidWords.areLeaves(TEXT, LENGTHS, 2, PARENTS, LETTERS, x));
  }

  @Test
  void aWordMustReachTheRootExactlyAndTheTextHaveOnlyLetters() {
    assertThat(areLeaves(new int[] {0, 0, 0, 0, 1, 1}, 3, 2, 1)).isFalse();
    assertThat(areLeaves(new int[] {0, 0, 1, 1}, 1, 2, 1)).isFalse();
    assertThat(areLeaves(new int[] {0, 0, 0, 1, 1, 2}, 2, 2, 1)).isFalse();
    assertThat(areLeaves(TEXT, 2, 2, -1)).isFalse();
  }

  private static boolean areLeaves(int[] text, int... lengths) {
    return ValidWords.areLeaves(text, lengths, 2, PARENTS, LETTERS, TABLE);
  }

  /** Every array of up to four nodes over one letter, where only a chain is a complete tree. */
  @Test
  void aTableOfOneLetterListsOnlyAChain() {
    for (int nodes = 1; nodes <= 3; nodes++) {
      for (int inner = 0; inner <= 4; inner++) {
        for (int[] parents : allArrays(nodes)) {
          for (int[] table : allArrays(Math.min(inner, 3))) {
            boolean chain =
                inner == nodes - 1
                    && inner > 0
                    && IntStream.range(0, inner)
                        .allMatch(v -> parents[v + 1] == v && table[v] == v + 1);
            assertThat(CompleteTrees.isListed(parents, new int[nodes], table, 1, inner))
                .isEqualTo(chain);
          }
        }
      }
    }
  }

  private static List<int[]> allArrays(int length) {
    return IntStream.range(0, (int) Math.pow(5, length))
        .mapToObj(k -> Arrays.copyOf(new int[] {k % 5 - 1, k / 5 % 5 - 1, k / 25 - 1}, length))
        .toList();
  }

  @Test
  void aNodeNeedsAPlaceOfItsOwnAndEachPlaceItsOwnNode() {
    int[] table = {1, 2};
    for (int letter : new int[] {-1, 0, 1, 2}) {
      assertThat(CompleteTrees.isListed(new int[4], new int[] {0, 0, 1, letter}, table, 2, 1))
          .isFalse();
    }
    assertThat(CompleteTrees.isListed(new int[2], new int[2], new int[] {1, 1}, 2, 1)).isFalse();
    assertThat(
            CompleteTrees.isListed(
                new int[] {0, 0, 0, 1}, new int[] {0, 0, 1, 0}, new int[] {1, 2, 3, 2}, 2, 2))
        .isFalse();
  }

  @Test
  void aGapDiffersFromEveryWord() {
    int[] text = {0, 0, 1, 1, 0};
    int[] lengths = {2, 3};
    for (int[] gap : new int[][] {{0, 1}, {1, 0}, {1, 1, 1}, {0, 1, 0, 0}}) {
      assertThat(ValidWords.leaveGap(text, lengths, 2, gap)).isTrue();
    }
    for (int[] gap : new int[][] {{}, {0}, {0, 0}, {0, 0, 1}, {1, 1}, {1, 1, 0}, {2}}) {
      assertThat(ValidWords.leaveGap(text, lengths, 2, gap)).isFalse();
    }
    for (int[] wrong : new int[][] {{2, 4}, {2, -1}, {2, 0}}) {
      assertThat(ValidWords.leaveGap(text, wrong, 2, new int[] {0, 1})).isFalse();
    }
  }

  private static boolean renumbers(int[] oldParents, int[] oldLetters, int[] table) {
    return CompleteTrees.isRenumbering(WEIGHTS, oldParents, oldLetters, PARENTS, LETTERS, table, 2);
  }

  @Test
  void aRenumberingKeepsTheInnerNodes() {
    int[] parents = {7, 0, 0, 1, 1};
    int[] letters = {7, 0, 1, 0, 1};
    assertThat(renumbers(parents, letters, TABLE)).isTrue();
    assertThat(renumbers(parents, letters, new int[] {1, 4, 3, 2})).isFalse();
    assertThat(renumbers(parents, new int[] {0, 1, 0, 0, 1}, TABLE)).isFalse();
    assertThat(renumbers(new int[] {0, 1, 0, 1, 1}, letters, TABLE)).isFalse();
    assertThat(renumbers(Arrays.copyOf(parents, 7), Arrays.copyOf(letters, 7), TABLE)).isFalse();
  }

  private static boolean areShares(BigInteger[] weights, BigInteger[] shares) {
    return ParseMeans.areShares(weights, PARENTS, LETTERS, TABLE, shares);
  }

  @Test
  void theInnerNodeHasThreeQuartersOfTheRoot() {
    assertThat(areShares(WEIGHTS, Weights.of(4, 3))).isTrue();
    assertThat(areShares(WEIGHTS, Weights.of(8, 6))).isTrue();
    assertThat(Nudges.ofEntries(Weights.of(4, 3))).noneMatch(x -> areShares(WEIGHTS, x));
    assertThat(areShares(WEIGHTS, Weights.of(0, 0))).isFalse();
    assertThat(areShares(WEIGHTS, Weights.of(4))).isFalse();
    assertThat(areShares(Weights.of(3, -1), Weights.of(2, 3))).isFalse();
  }
}
