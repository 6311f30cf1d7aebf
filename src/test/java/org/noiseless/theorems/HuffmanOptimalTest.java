package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.noiseless.code.OptimalLengths;
import org.noiseless.testing.CheapestCode;
import org.noiseless.testing.Weights;

class HuffmanOptimalTest {
  @Provide
  Arbitrary<Weights> weights() {
    return Weights.any(60);
  }

  @Property(seed = "1", tries = 200)
  @Label("huffman-optimal")
  void huffmanOptimal(@ForAll("weights") Weights weights) {
    int[] lengths = OptimalLengths.of(weights.array(), weights.radix());
    assertThat(CheapestCode.compareKraftToOne(lengths, weights.radix())).isNotPositive();
    assertThat(CheapestCode.cost(weights.array(), lengths))
        .isEqualTo(CheapestCode.byHeap(weights.array(), weights.radix()));
  }
}
