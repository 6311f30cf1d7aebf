package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.ListedBlocks;

class TypeRanksTest {
  /** The groups are {0, 1}, {2} and {3, 4, 5}. */
  private static final int[] GROUPS = {0, 0, 1, 2, 2, 2};

  private static final int[] STARTS = {0, 2, 3, 6};

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private static int[] array(List<Integer> block) {
    return block.stream().mapToInt(Integer::intValue).toArray();
  }

  private static long rank(int[] block, long from, long to, int... type) {
    return TypeRanks.rank(block, big(from), big(to), type, GROUPS, STARTS).longValueExact();
  }

  private static int[] unrank(long rank, long from, long to, int... type) {
    return TypeRanks.unrank(big(rank), big(from), big(to), type, GROUPS, STARTS, type[3]);
  }

  private static boolean hasType(List<Integer> block, int[] type) {
    return block.stream().filter(s -> s < 2).count() == type[1]
        && block.stream().filter(s -> s < 3).count() == type[2];
  }

  @Test
  void ranksAreThePlacesInDictionaryOrder() {
    int[][] types = {{0, 1, 2, 4}, {0, 2, 2, 3}, {0, 0, 3, 3}, {0, 0, 0, 2}, {0, 3, 3, 3}};
    for (int[] type : types) {
      List<List<Integer>> all = ListedBlocks.all(GROUPS.length, type[3]);
      List<List<Integer>> own = all.stream().filter(block -> hasType(block, type)).toList();
      for (int from : new int[] {0, 5}) {
        int to = from + own.size();
        for (List<Integer> block : all) {
          int place = own.indexOf(block);
          assertThat(rank(array(block), from, to, type)).isEqualTo(place < 0 ? -1 : from + place);
        }
        for (int rank = from; rank < to; rank++) {
          assertThat(unrank(rank, from, to, type)).isEqualTo(array(own.get(rank - from)));
        }
      }
    }
  }

  @Test
  void runsOfTheWrongSizeNeverConfuseTwoBlocks() {
    int[] type = {0, 0, 0, 1};
    assertThat(rank(new int[] {3}, 0, 2, type)).isEqualTo(-1);
    assertThat(rank(new int[] {4}, 0, 2, type)).isEqualTo(0);
    assertThat(rank(new int[] {5}, 0, 2, type)).isEqualTo(1);
    assertThat(unrank(0, 0, 2, type)).containsExactly(4);
    assertThat(rank(new int[] {5}, 0, 7, type)).isEqualTo(4);
    assertThat(unrank(3, 0, 7, type)).containsExactly(4);
    assertThat(unrank(6, 0, 7, type)).containsExactly(5);
  }

  @Test
  void theEmptyBlockHasTheFirstRank() {
    assertThat(rank(new int[0], 3, 4, 0, 0, 0, 0)).isEqualTo(3);
    assertThat(unrank(3, 3, 4, 0, 0, 0, 0)).isEmpty();
  }
}
