package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.noiseless.code.ParseTree;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.testing.Weights;
import org.noiseless.testing.WordTree;

class NodeConservationTest {
  @Property(seed = "1", tries = 60)
  @Label("node-conservation")
  void nodeConservation(
      @ForAll("trees") WordTree any,
      @ForAll("weights") Weights weights,
      @ForAll @IntRange(min = 3, max = 5) int bits) {
    int inner = WordTree.innerWords(any.words()).size();
    assertEquals(inner, any.dictionary().innerNodes());
    assertEquals(1 + inner * (any.source().size() - 1), any.dictionary().size());

    int letters = weights.values().size();
    ParseTree tree = ParseTree.tunstall(weights.array(), bits);
    assertEquals(((1 << bits) - 1) / (letters - 1), tree.innerNodes());
    assertEquals(1 + tree.innerNodes() * (letters - 1), tree.leaves());
    assertEquals(
        replay(tree, Distribution.ofWeights(weights.array())),
        IntStream.range(0, tree.leaves()).mapToObj(i -> WordTree.list(tree.word(i))).toList());
  }

  /** Searches all the leaves at every step, with the documented rule for ties. */
  private static List<List<Integer>> replay(ParseTree tree, Distribution<Integer> source) {
    List<List<Integer>> words = List.of(List.of());
    List<List<Integer>> splits = new ArrayList<>();
    Map<List<Integer>, Rational> probabilities = new HashMap<>();
    WordTree plain = new WordTree(words, source);
    Comparator<List<Integer>> first =
        Comparator.comparing(
                (List<Integer> word) -> probabilities.computeIfAbsent(word, plain::probability))
            .reversed()
            .thenComparing(word -> word.get(word.size() - 1))
            .thenComparing(word -> splits.indexOf(word.subList(0, word.size() - 1)));
    for (int step = 0; step < tree.innerNodes(); step++) {
      List<Integer> best = Collections.min(words, first);
      assertEquals(best, WordTree.list(tree.split(step)));
      splits.add(best);
      words = WordTree.split(words, words.indexOf(best), source.size());
    }
    return words;
  }

  @Provide
  Arbitrary<WordTree> trees() {
    return WordTree.any();
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.positive(6).filter(w -> w.values().size() >= 2 && w.values().size() <= 6);
  }
}
