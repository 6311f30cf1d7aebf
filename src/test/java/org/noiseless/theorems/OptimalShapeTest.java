package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
}
