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

class ParseIndependenceTest {
  private static final int MOST_MESSAGES = 1024;

  // Parses every message that is long enough to settle its first k words.
  @Property(seed = "1", tries = 20)
  @Label("parse-independence")
  void parseIndependence(@ForAll("shallow") WordTree tree) {
    Dictionary<Integer> dictionary = tree.dictionary();
    List<Rational> law = dictionary.distribution(tree.source()).weights();
    for (int k = 1; isSmall(tree, k); k++) {
      Distribution<List<Integer>> messages = tree.source().blocks(k * longest(tree));
      Map<List<Integer>, Rational> joint = new HashMap<>();
      Map<Integer, Rational> last = new HashMap<>();
      for (List<Integer> message : messages.symbols()) {
        List<Integer> words = dictionary.parse(message).numbers().subList(0, k);
        joint.merge(words, messages.probability(message), Rational::plus);
        last.merge(words.get(k - 1), messages.probability(message), Rational::plus);
      }
      assertEquals(Math.pow(dictionary.size(), k), joint.size());
      joint.forEach(
          (words, probability) ->
              assertEquals(
                  words.stream().map(law::get).reduce(Rational.ONE, Rational::times), probability));
      last.forEach(
          (word, probability) ->
              assertEquals(tree.probability(tree.words().get(word)), probability));
    }
  }

  private static int longest(WordTree tree) {
    return tree.words().stream().mapToInt(List::size).max().orElseThrow();
  }

  private static boolean isSmall(WordTree tree, int k) {
    return Math.pow(tree.source().size(), k * longest(tree)) <= MOST_MESSAGES;
  }

  @Provide
  Arbitrary<WordTree> shallow() {
    return WordTree.any().filter(tree -> longest(tree) > 1 && isSmall(tree, 2));
  }
}
