package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Code;
import org.noiseless.code.Codeword;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Distribution;
import org.noiseless.testing.Weights;

class BlockCodingTest {
  @Property(seed = "1", tries = 60)
  @Label("block-coding")
  void blockCoding(@ForAll("weights") Weights weights, @ForAll @IntRange(min = 1, max = 3) int n) {
    Distribution<Integer> source = Distribution.ofWeights(weights.array());
    Distribution<List<Integer>> blocks = source.blocks(n);
    for (List<Integer> block : blocks.symbols()) {
      Rational product =
          block.stream().map(source::probability).reduce(Rational.ONE, Rational::times);
      assertEquals(product, blocks.probability(block));
    }
    Real entropy = source.entropy().inBase(weights.radix());
    for (Code<List<Integer>> code :
        List.of(Code.shannon(blocks, weights.radix()), Code.huffman(blocks, weights.radix()))) {
      List<String> words = code.codewords().stream().map(Codeword::toString).sorted().toList();
      assertEquals(blocks.symbols().size(), words.size());
      for (int k = 1; k < words.size(); k++) {
        assertFalse(words.get(k).startsWith(words.get(k - 1)));
      }
      Rational rate = code.meanLength(blocks).dividedBy(Rational.of(n));
      assertTrue(entropy.compareTo(rate) <= 0);
      assertTrue(entropy.plus(Rational.of(1, n)).compareTo(rate) > 0);
    }
  }

  @Test
  void pairsOfABiasedCoin() {
    Distribution<List<Integer>> pairs = Distribution.ofWeights(Weights.of(3, 1)).blocks(2);
    assertEquals(Rational.of(27, 16), Code.huffman(pairs).meanLength(pairs));
    assertEquals(Rational.of(31, 16), Code.shannon(pairs, 2).meanLength(pairs));
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.positive(4);
  }
}
