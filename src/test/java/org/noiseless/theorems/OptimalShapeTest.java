package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.noiseless.code.Codebook;
import org.noiseless.code.OptimalLengths;
import org.noiseless.testing.CheapestCode;
import org.noiseless.testing.Weights;

class OptimalShapeTest {
  @Provide
  Arbitrary<Weights> weights() {
    return Weights.any(20);
  }

  @Property(seed = "1", tries = 100)
  @Label("optimal-shape")
  void optimalShape(@ForAll("weights") Weights weights) {
    BigInteger[] values = weights.array();
    int radix = weights.radix();
    int[] lengths = OptimalLengths.of(values, radix);
    List<Integer> lightestFirst =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(
                Comparator.<Integer, BigInteger>comparing(k -> values[k]).thenComparing(k -> -k))
            .toList();
    int[] falling = lightestFirst.stream().mapToInt(k -> lengths[k]).toArray();
    assertThat(Arrays.stream(falling).boxed().toList())
        .isSortedAccordingTo(Comparator.reverseOrder());

    // Listed lightest first, the two lightest get the first two of the longest canonical words.
    Codebook code = Codebook.canonical(falling, radix);
    BigInteger base = BigInteger.valueOf(radix);
    assertThat(code.length(1)).isEqualTo(code.length(0));
    assertThat(code.codeword(1).value().divide(base))
        .isEqualTo(code.codeword(0).value().divide(base));

    assertThat(CheapestCode.compareKraftToOne(OptimalLengths.of(values, 2), 2)).isZero();
  }

  @Provide
  Arbitrary<Weights> positiveWeights() {
    return Weights.positive(12);
  }

  /** The words are drawn at random for the library's lengths, so that the code is not canonical. */
  @Property(seed = "1", tries = 100)
  @Label("optimal-shape")
  void twoLongestWordsAreSiblings(
      @ForAll("positiveWeights") Weights weights, @ForAll Random random) {
    int[] lengths = OptimalLengths.of(weights.array(), weights.radix());
    assertThat(CheapestCode.cost(weights.array(), lengths))
        .isEqualTo(CheapestCode.byHeap(weights.array(), weights.radix()));
    List<String> longest = longestWordsOfAnyCode(lengths, weights.radix(), random);
    assertThat(longest.stream().map(word -> word.substring(0, word.length() - 1)).distinct())
        .hasSizeLessThan(longest.size());
  }

  /** Grows a tree level by level, and gives each symbol of that length any free word. */
  private static List<String> longestWordsOfAnyCode(int[] lengths, int radix, Random random) {
    List<String> free = List.of("");
    List<String> taken = List.of();
    for (int depth = 1; depth <= Arrays.stream(lengths).max().orElseThrow(); depth++) {
      List<String> children = new ArrayList<>();
      for (String parent : free) {
        IntStream.range(0, radix).forEach(digit -> children.add(parent + digit));
      }
      Collections.shuffle(children, random);
      int level = depth;
      int count = (int) Arrays.stream(lengths).filter(length -> length == level).count();
      taken = children.subList(0, count);
      free = children.subList(count, children.size());
    }
    return taken;
  }
}
