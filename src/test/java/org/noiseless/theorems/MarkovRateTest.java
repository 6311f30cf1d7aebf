package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.noiseless.exact.Rational;
import org.noiseless.source.ClosedForms;
import org.noiseless.source.Distribution;
import org.noiseless.source.MarkovSource;
import org.noiseless.testing.Chain;
import org.noiseless.testing.ListedBlocks;

class MarkovRateTest {
  @Provide
  Arbitrary<Chain> chains() {
    return Chain.any();
  }

  @Property(seed = "1", tries = 40)
  @Label("markov-rate")
  void markovRate(@ForAll("chains") Chain chain) {
    MarkovSource<Integer> source = chain.source();
    Distribution<List<Integer>> law = source.stationary();
    double rate = 0;
    for (List<Integer> context : chain.contexts()) {
      Rational inflow = Rational.ZERO;
      for (List<Integer> path : ListedBlocks.all(chain.letters(), chain.order() + 1)) {
        List<Integer> from = path.subList(0, chain.order());
        if (path.subList(1, path.size()).equals(context)) {
          Rational step = chain.chance(from, path.subList(chain.order(), path.size()));
          inflow = inflow.plus(law.probability(from).times(step));
        }
      }
      assertThat(law.probability(context)).isEqualTo(inflow);
      List<Rational> row =
          ListedBlocks.all(chain.letters(), 1).stream().map(x -> chain.chance(context, x)).toList();
      rate += inflow.toDouble() * Chain.bits(row);
    }
    assertThat(source.entropyRate().bits().toDouble()).isCloseTo(rate, within(1e-12));
  }

  @Property(seed = "1", tries = 12)
  void twoStatesThatStayPut(@ForAll @IntRange(min = 0, max = 11) int twelfths) {
    List<Integer> row = List.of(twelfths, 12 - twelfths);
    Chain chain = new Chain(2, 1, List.of(row, List.of(row.get(1), row.get(0))));
    assertThat(chain.source().entropyRate())
        .isEqualByComparingTo(ClosedForms.bernoulli(Rational.of(twelfths, 12)));
  }

  @Property(seed = "1", tries = 40)
  void cyclicFrequenciesAreTheLawThatEliminationFinds(
      @ForAll @Size(min = 4, max = 30) List<@IntRange(min = 0, max = 2) Integer> message,
      @ForAll @IntRange(min = 0, max = 3) int order) {
    MarkovSource<Integer> estimated = MarkovSource.estimate(message, order);
    List<Integer> twice = Stream.concat(message.stream(), message.stream()).toList();
    List<List<Integer>> windows =
        IntStream.range(0, message.size()).mapToObj(i -> twice.subList(i, i + order + 1)).toList();
    Map<List<Integer>, Distribution<Integer>> rows = new LinkedHashMap<>();
    estimated.stationary().symbols().forEach(context -> rows.put(context, estimated.next(context)));
    MarkovSource<Integer> solved = MarkovSource.of(rows);
    for (List<Integer> window : windows) {
      List<Integer> context = window.subList(0, order);
      Rational share = estimated.stationary().probability(context);
      assertThat(share).isEqualTo(solved.stationary().probability(context));
      assertThat(share.times(estimated.next(context).probability(window.get(order))))
          .isEqualTo(Rational.of(Collections.frequency(windows, window), message.size()));
    }
  }
}
