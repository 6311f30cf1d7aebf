package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.noiseless.code.Dictionary;
import org.noiseless.exact.Information;
import org.noiseless.testing.WordTree;

class ParseEntropyTest {
  @Property(seed = "1", tries = 60)
  @Label("parse-entropy")
  void parseEntropy(@ForAll("trees") WordTree tree, @ForAll @IntRange(min = 2, max = 5) int radix) {
    Dictionary<Integer> dictionary = tree.dictionary();
    Information perLetter = tree.source().entropy();
    Information perWord = dictionary.distribution(tree.source()).entropy();
    assertEquals(0, perWord.compareTo(perLetter.times(tree.meanLength())));
    Information spent = Information.log(radix).times(dictionary.rate(tree.source(), radix));
    assertTrue(spent.compareTo(perLetter) >= 0);
  }

  @Provide
  Arbitrary<WordTree> trees() {
    return WordTree.any();
  }
}
