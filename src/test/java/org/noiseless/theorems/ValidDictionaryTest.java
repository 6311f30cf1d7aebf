package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.noiseless.code.Dictionary;
import org.noiseless.testing.WordTree;

class ValidDictionaryTest {
  @Property(seed = "1", tries = 200)
  @Label("valid-dictionary")
  void validDictionary(
      @ForAll("trees") WordTree tree,
      @ForAll @IntRange(max = 4) int damage,
      @ForAll @IntRange(max = 99) int place) {
    List<Integer> letters = tree.source().symbols();
    List<List<Integer>> words = new ArrayList<>(tree.words());
    int index = place % words.size();
    List<Integer> longer = WordTree.split(words, index, letters.size()).get(index);
    switch (damage) {
      case 1 -> words.remove(index);
      case 2 -> words.add(longer);
      case 3 -> words.set(index, words.get(0));
      case 4 -> words.set(index, longer);
      default -> Collections.rotate(words, place);
    }
    boolean valid = Dictionary.check(letters, words).isValid();
    assertEquals(areLeavesOfCompleteTree(words, letters.size()), valid);
    Statistics.label("valid")
        .collect(valid)
        .coverage(
            cases -> {
              cases.check(true).count(count -> count >= 20);
              cases.check(false).count(count -> count >= 20);
            });
  }

  /** A complete tree is a lone leaf, or a root with a complete tree under each letter. */
  private static boolean areLeavesOfCompleteTree(List<List<Integer>> words, int letters) {
    if (words.isEmpty() || words.stream().anyMatch(List::isEmpty)) {
      return words.size() == 1;
    }
    return IntStream.range(0, letters)
        .allMatch(
            letter ->
                areLeavesOfCompleteTree(
                    words.stream()
                        .filter(word -> word.get(0) == letter)
                        .map(word -> word.subList(1, word.size()))
                        .toList(),
                    letters));
  }

  @Provide
  Arbitrary<WordTree> trees() {
    return WordTree.any();
  }
}
