package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.source.JointDistribution;
import org.noiseless.testing.ListedBlocks;

class WeakLawTest {
  /** The variable is one of the draws, each as likely. One copy gives Chebyshev's inequality. */
  @Property(seed = "1", tries = 100)
  @Label("weak-law")
  void weakLaw(
      @ForAll @Size(min = 1, max = 5) List<@IntRange(min = -3, max = 3) Integer> draws,
      @ForAll @IntRange(min = 1, max = 4) int n,
      @ForAll @IntRange(min = 1, max = 12) int quarters) {
    long size = draws.size();
    long sum = total(draws);
    long squares = draws.stream().mapToLong(x -> (long) x * x).sum();
    Rational mean = Rational.of(sum, size);
    Rational variance = Rational.of(size * squares - sum * sum, size * size);
    Rational least = Rational.of(quarters, 4).pow(2);

    Distribution<List<Integer>> blocks = Distribution.counting(draws).blocks(n);
    Function<List<Integer>, Rational> square = b -> Rational.of(total(b), n).minus(mean).pow(2);
    Rational further =
        expectation(blocks, b -> Rational.of(square.apply(b).compareTo(least) > 0 ? 1 : 0));

    List<List<Integer>> picks = ListedBlocks.all(draws.size(), n);
    long count =
        picks.stream()
            .mapToLong(pick -> total(pick.stream().map(draws::get).toList()))
            .filter(drawn -> 4 * Math.abs(drawn * size - sum * n) > quarters * size * n)
            .count();
    assertThat(expectation(blocks, square)).isEqualTo(variance.dividedBy(Rational.of(n)));
    assertThat(further)
        .isEqualTo(Rational.of(count, picks.size()))
        .isLessThanOrEqualTo(variance.dividedBy(least.times(Rational.of(n))));
  }

  @Test
  void aValueAtExactlyEpsilonCanMeetTheBound() {
    Distribution<Integer> law = Distribution.ofCounts(List.of(-2, 0, 2), 1, 6, 1);
    Rational variance = expectation(law, x -> Rational.of(x).pow(2));
    assertThat(expectation(law, x -> Rational.of(Math.abs(x) >= 2 ? 1 : 0)))
        .isEqualTo(variance.dividedBy(Rational.of(4)));
  }

  private static long total(List<Integer> values) {
    return values.stream().mapToLong(Integer::longValue).sum();
  }

  private static <S> Rational expectation(Distribution<S> law, Function<S, Rational> number) {
    Distribution<List<S>> outcomes = law.renamed(symbol -> List.of(symbol));
    return JointDistribution.of(List.of("X"), outcomes).expectation("X", number);
  }
}
