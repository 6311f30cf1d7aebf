package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Codebook;
import org.noiseless.code.OptimalLengths;
import org.noiseless.testing.CheapestCode;
import org.noiseless.testing.TextCode;
import org.noiseless.testing.Weights;

class HuffmanInductionTest {
  /** Two lightest symbols, and the source in which b has joined a. */
  private record Merge(int a, int b, List<BigInteger> merged) {
    static Merge of(List<BigInteger> weights, Random ties) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, weights.size()).boxed().toList());
      Collections.shuffle(order, ties);
      order.sort(Comparator.comparing(weights::get));
      Collections.shuffle(order.subList(0, 2), ties);
      int a = order.get(0);
      int b = order.get(1);
      List<BigInteger> merged = new ArrayList<>(weights);
      merged.set(a, weights.get(a).add(weights.get(b)));
      merged.remove(b);
      return new Merge(a, b, merged);
    }

    List<String> extend(List<String> mergedWords) {
      List<String> words = new ArrayList<>(mergedWords);
      words.add(b, "");
      words.set(b, words.get(a) + "1");
      words.set(a, words.get(a) + "0");
      return words;
    }
  }

  @Provide
  Arbitrary<List<BigInteger>> weights() {
    return Weights.any(7).map(Weights::values);
  }

  @Property(seed = "1", tries = 150)
  @Label("huffman-induction")
  void huffmanInduction(@ForAll("weights") List<BigInteger> weights, @ForAll long ties) {
    assertOptimal(weights, inAnyOrder(weights, new Random(ties)));
    assertOptimal(weights, fromTheLibrary(weights));
    if (weights.size() >= 3) {
      Merge merge = Merge.of(weights, new Random(ties));
      assertOptimal(weights, merge.extend(fromTheLibrary(merge.merged())));
    }
  }

  @Test
  void tiesChangeTheLengthsAndNotTheCost() {
    List<BigInteger> weights = List.of(Weights.of(4, 2, 2, 1, 1));
    Set<List<Integer>> shapes = new HashSet<>();
    Random ties = new Random(1);
    for (int run = 0; run < 100; run++) {
      List<String> words = inAnyOrder(weights, ties);
      assertThat(CheapestCode.cost(array(weights), new TextCode(words, 2).lengths())).isEqualTo(22);
      shapes.add(words.stream().map(String::length).sorted().toList());
    }
    assertThat(shapes)
        .containsExactlyInAnyOrder(
            List.of(1, 2, 3, 4, 4), List.of(1, 3, 3, 3, 3), List.of(2, 2, 2, 3, 3));
  }

  private static List<String> inAnyOrder(List<BigInteger> weights, Random ties) {
    if (weights.size() == 1) {
      return List.of("");
    }
    Merge merge = Merge.of(weights, ties);
    return merge.extend(inAnyOrder(merge.merged(), ties));
  }

  private static List<String> fromTheLibrary(List<BigInteger> weights) {
    return TextCode.of(Codebook.canonical(OptimalLengths.of(array(weights), 2), 2)).words();
  }

  private static void assertOptimal(List<BigInteger> weights, List<String> words) {
    TextCode code = new TextCode(words, 2);
    List<int[]> rivals = CheapestCode.risingLengths(weights.size(), 2, weights.size() - 1);
    assertThat(code.isPrefixFree()).isTrue();
    assertThat(code.book().prefixClash()).isEmpty();
    assertThat(CheapestCode.cost(array(weights), code.lengths()))
        .isEqualTo(CheapestCode.byBruteForce(array(weights), rivals));
  }

  private static BigInteger[] array(List<BigInteger> weights) {
    return weights.toArray(BigInteger[]::new);
  }
}
