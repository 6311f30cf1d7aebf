package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.noiseless.exact.Rational;
import org.noiseless.testing.WordTree;

class ParseMeanLengthTest {
  @Property(seed = "1", tries = 100)
  @Label("parse-mean-length")
  void parseMeanLength(@ForAll("trees") WordTree tree) {
    Rational inner =
        WordTree.innerWords(tree.words()).stream()
            .map(tree::probability)
            .reduce(Rational.ZERO, Rational::plus);
    assertEquals(tree.meanLength(), inner);
    assertEquals(tree.meanLength(), tree.dictionary().meanLength(tree.source()));
  }

  @Provide
  Arbitrary<WordTree> trees() {
    return WordTree.any();
  }
}
