package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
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

  @Provide
  Arbitrary<WordTree> trees() {
    return WordTree.any();
  }
}
