package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.noiseless.code.EliasCode;
import org.noiseless.code.RecencyRanks;

class RecencyRankTest {
  @Property(seed = "1", tries = 40)
  @Label("recency-rank")
  void recencyRank(@ForAll @IntRange(min = 1, max = 700) int possible, @ForAll long seed) {
    agreesWithAPlainList(possible, 1500, seed);
  }

  @Test
  void stampsCrossTheCoarseCounters() {
    agreesWithAPlainList(65_000, 17_000, 1);
    agreesWithAPlainList(140_000, 1000, 2);
  }

  @Test
  void aRankOfZeroWouldHaveNoCodeword() {
    RecencyRanks ranks = new RecencyRanks(4);
    ranks.encode(2);
    int othersSeenSince = ranks.encode(2) - 1;
    assertEquals(0, othersSeenSince);
    assertThrows(IllegalArgumentException.class, () -> EliasCode.DELTA.encode(othersSeenSince));
  }

  private static void agreesWithAPlainList(int possible, int length, long seed) {
    Random random = new Random(seed);
    int[] list = IntStream.range(0, possible).toArray();
    int[] lastSeen = IntStream.range(0, possible).map(block -> -1 - block).toArray();
    RecencyRanks encoder = new RecencyRanks(possible);
    RecencyRanks decoder = new RecencyRanks(possible);
    for (int time = 0; time < length; time++) {
      int index = random.nextInt(random.nextBoolean() ? possible : Math.min(possible, 5));
      int block = list[index];
      System.arraycopy(list, 0, list, 1, index);
      list[0] = block;
      int rank = encoder.encode(block);
      assertEquals(index + 1, rank);
      assertEquals(block, decoder.decode(rank));
      assertTrue(rank <= time - lastSeen[block]);
      lastSeen[block] = time;
    }
  }
}
