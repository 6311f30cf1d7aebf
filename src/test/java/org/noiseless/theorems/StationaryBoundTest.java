package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.noiseless.code.ContextCode;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Distribution;
import org.noiseless.source.MarkovSource;
import org.noiseless.testing.Chain;
import org.noiseless.testing.CheapestCode;
import org.noiseless.testing.ListedBlocks;

class StationaryBoundTest {
  @Provide
  Arbitrary<Chain> chains() {
    return Chain.any();
  }

  @Property(seed = "1", tries = 40)
  @Label("stationary-bound")
  void stationaryBound(
      @ForAll("chains") Chain chain,
      @ForAll @IntRange(min = 1, max = 3) int n,
      @ForAll @IntRange(min = 2, max = 3) int radix,
      @ForAll long seed) {
    MarkovSource<Integer> source = chain.source();
    ContextCode<Integer> code = ContextCode.huffman(source, radix, n);
    Rational cheapest = Rational.ZERO;
    for (List<Integer> context : chain.contexts()) {
      List<List<Integer>> blocks = ListedBlocks.all(chain.letters(), n);
      Distribution<List<Integer>> next =
          Distribution.of(blocks, blocks.stream().map(b -> chain.chance(context, b)).toList())
              .support();
      Rational length =
          Rational.of(CheapestCode.byHeap(next.integerWeights(), radix), next.integerTotal());
      cheapest = cheapest.plus(source.stationary().probability(context).times(length));
    }
    assertThat(code.rate().times(Rational.of(n))).isEqualTo(cheapest);
    Real bound = source.entropyRate().inBase(radix);
    assertThat(Real.of(code.rate())).isBetween(bound, bound.plus(Rational.of(1, n)));

    Random random = new Random(seed);
    List<Integer> start = chain.contexts().get(random.nextInt(chain.contexts().size()));
    List<Integer> message = new ArrayList<>();
    while (message.size() < 4 * n) {
      message.add(random.nextInt(chain.letters()));
      if (chain.chance(start, message).signum() == 0) {
        message.set(message.size() - 1, 0);
      }
    }
    assertThat(code.decode(start, code.encode(start, message))).isEqualTo(message);
  }
}
