package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Dictionary;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.testing.Weights;
import org.noiseless.testing.WordTree;

class TunstallOptimalTest {
  @Property(seed = "1", tries = 25)
  @Label("tunstall-optimal")
  void tunstallOptimal(
      @ForAll("weights") Weights weights, @ForAll @IntRange(min = 2, max = 3) int bits) {
    Distribution<Integer> source = Distribution.ofWeights(weights.array());
    Rational longest =
        everyDictionary(source.size(), 1 << bits).stream()
            .map(words -> new WordTree(words, source).meanLength())
            .max(Comparator.naturalOrder())
            .orElseThrow();
    assertEquals(longest, Dictionary.tunstall(source, bits).meanLength(source));
  }

  @Test
  void theSearchFindsACatalanNumberOfTrees() {
    assertEquals(429, everyDictionary(2, 8).size());
  }

  /** Every valid dictionary with as many words as fit. */
  private static Set<List<List<Integer>>> everyDictionary(int letters, int room) {
    Set<List<List<Integer>>> all = Set.of(List.of(List.of()));
    for (int size = 1; size + letters - 1 <= room; size += letters - 1) {
      Set<List<List<Integer>>> larger = new HashSet<>();
      for (List<List<Integer>> words : all) {
        for (int index = 0; index < size; index++) {
          larger.add(WordTree.split(words, index, letters));
        }
      }
      all = larger;
    }
    return all;
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.positive(4).filter(w -> w.values().size() >= 2 && w.values().size() <= 4);
  }
}
