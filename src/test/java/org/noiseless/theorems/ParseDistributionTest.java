package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.noiseless.code.Dictionary;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.testing.WordTree;

class ParseDistributionTest {
  @Property(seed = "1", tries = 100)
  @Label("parse-distribution")
  void parseDistribution(@ForAll("trees") WordTree tree) {
    Distribution<List<Integer>> words = tree.dictionary().distribution(tree.source());
    assertEquals(tree.words().stream().map(tree::probability).toList(), words.weights());
    assertEquals(Rational.ONE, words.totalWeight());
  }

  // Parses every message that is long enough to settle its first two words.
  @Property(seed = "1", tries = 20)
  void successiveWordsAreIndependent(@ForAll("shallow") WordTree tree) {
    Dictionary<Integer> dictionary = tree.dictionary();
    Distribution<List<Integer>> messages = tree.source().blocks(2 * longest(tree));
    Map<List<Integer>, Rational> pairs = new HashMap<>();
    for (List<Integer> message : messages.symbols()) {
      List<Integer> pair = dictionary.parse(message).numbers().subList(0, 2);
      pairs.merge(pair, messages.probability(message), Rational::plus);
    }
    assertEquals(dictionary.size() * dictionary.size(), pairs.size());
    pairs.forEach(
        (pair, probability) ->
            assertEquals(
                tree.probability(tree.words().get(pair.get(0)))
                    .times(tree.probability(tree.words().get(pair.get(1)))),
                probability));
  }

  private static int longest(WordTree tree) {
    return tree.words().stream().mapToInt(List::size).max().orElseThrow();
  }

  @Provide
  Arbitrary<WordTree> shallow() {
    return trees().filter(tree -> longest(tree) > 1 && longest(tree) + tree.source().size() <= 6);
  }

  @Provide
  Arbitrary<WordTree> trees() {
    return WordTree.any();
  }
}
