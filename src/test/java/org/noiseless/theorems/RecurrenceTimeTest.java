package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.source.MarkovSource;

class RecurrenceTimeTest {
  /** Kac's sum is exactly the probability that the block comes at all, which is at most 1. */
  @Property(seed = "1", tries = 60)
  @Label("recurrence-time")
  void recurrenceTime(
      @ForAll @IntRange(min = 1, max = 10) int leaves,
      @ForAll @IntRange(min = 1, max = 10) int returns,
      @ForAll @IntRange(min = 1, max = 2) int n,
      @ForAll @IntRange(max = 3) int limit,
      @ForAll @IntRange(max = 3) int choice) {
    MarkovSource<Integer> source =
        MarkovSource.of(
            List.of(0, 1),
            List.of(
                List.of(Rational.of(10 - leaves), Rational.of(leaves)),
                List.of(Rational.of(returns), Rational.of(10 - returns))));
    List<Integer> block = List.of(choice % 2, choice / 2).subList(0, n);
    Rational waits = Rational.ZERO;
    Rational endsInBlock = Rational.ZERO;
    Rational hasBlock = Rational.ZERO;
    for (List<Integer> context : source.stationary().symbols()) {
      Distribution<List<Integer>> histories = source.continuations(context, (limit + 1) * n);
      for (List<Integer> history : histories.symbols()) {
        Rational p = source.stationary().probability(context).times(histories.probability(history));
        List<List<Integer>> blocks = new ArrayList<>();
        IntStream.rangeClosed(0, limit).forEach(t -> blocks.add(history.subList(t * n, t * n + n)));
        hasBlock = blocks.contains(block) ? hasBlock.plus(p) : hasBlock;
        if (blocks.remove(limit).equals(block)) {
          endsInBlock = endsInBlock.plus(p);
          waits = waits.plus(p.times(Rational.of(limit - blocks.lastIndexOf(block))));
        }
      }
    }
    Rational first = Rational.of(block.get(0) == 0 ? returns : leaves, leaves + returns);
    int changes = block.get(0) == 0 ? leaves : returns;
    int second = n == 1 ? 10 : block.get(0).equals(block.get(1)) ? 10 - changes : changes;
    assertThat(endsInBlock).isEqualTo(first.times(Rational.of(second, 10)));
    assertThat(waits).isEqualTo(hasBlock).isLessThanOrEqualTo(Rational.ONE);
  }
}
