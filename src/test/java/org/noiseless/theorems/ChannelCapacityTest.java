package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.source.Capacity;
import org.noiseless.source.Channel;
import org.noiseless.source.ClosedForms;
import org.noiseless.source.Distribution;

class ChannelCapacityTest {
  @Provide
  Arbitrary<List<List<Integer>>> matrices() {
    return Arbitraries.integers()
        .between(2, 4)
        .flatMap(
            outputs ->
                Arbitraries.of(0, 1, 2, 5, 20)
                    .list()
                    .ofSize(outputs)
                    .filter(row -> row.stream().anyMatch(weight -> weight > 0))
                    .list()
                    .ofMinSize(2)
                    .ofMaxSize(3));
  }

  /** The mutual information is concave, so nested ternary searches find its maximum. */
  @Property(seed = "1", tries = 15)
  @Label("channel-capacity")
  void channelCapacity(@ForAll("matrices") List<List<Integer>> matrix) {
    Channel<Integer, Integer> channel =
        Channel.of(
            IntStream.range(0, matrix.size()).boxed().toList(),
            IntStream.range(0, matrix.get(0).size()).boxed().toList(),
            matrix.stream().map(row -> row.stream().map(Rational::of).toList()).toList());
    double searched = maximum(matrix, new double[matrix.size()], 0, 1);
    Capacity<Integer> capacity = channel.capacity(18);
    assertThat(capacity.isWithin(18)).isTrue();
    assertThat(capacity.low()).isLessThanOrEqualTo(capacity.high());
    assertThat(capacity.low().bits().toDouble()).isCloseTo(searched, within(1e-6));
    Capacity<Integer> rough = channel.certify(Distribution.uniform(channel.inputs())).orElseThrow();
    assertThat(capacity.low()).isBetween(rough.low().minus(capacity.width()), rough.high());
  }

  @Property(seed = "1", tries = 11)
  void symmetricAndErasureChannels(@ForAll @IntRange(min = 0, max = 10) int tenths) {
    Rational p = Rational.of(tenths, 10);
    assertThat(Channel.symmetric(p).capacity(6).exact().orElseThrow())
        .isEqualByComparingTo(Information.log(2).minus(ClosedForms.bernoulli(p)));
    assertThat(Channel.erasure(p).capacity(6).exact().orElseThrow().bits().exact())
        .contains(Rational.ONE.minus(p));
  }

  private static double maximum(List<List<Integer>> matrix, double[] input, int at, double left) {
    if (at == input.length - 1) {
      input[at] = left;
      return information(matrix, input);
    }
    double low = 0;
    double high = left;
    double value = 0;
    for (int round = 0; round < 42; round++) {
      double third = (high - low) / 3;
      input[at] = low + third;
      double lower = maximum(matrix, input, at + 1, left - input[at]);
      input[at] = high - third;
      value = maximum(matrix, input, at + 1, left - input[at]);
      if (lower < value) {
        low += third;
      } else {
        high -= third;
      }
    }
    return value;
  }

  private static double information(List<List<Integer>> matrix, double[] input) {
    double[] output = new double[matrix.get(0).size()];
    double nats = 0;
    for (int x = 0; x < input.length; x++) {
      double total = matrix.get(x).stream().reduce(0, Integer::sum);
      for (int y = 0; y < output.length; y++) {
        double chance = matrix.get(x).get(y) / total;
        output[y] += input[x] * chance;
        nats += chance == 0 ? 0 : input[x] * chance * Math.log(chance);
      }
    }
    for (double chance : output) {
      nats -= chance == 0 ? 0 : chance * Math.log(chance);
    }
    return nats / Math.log(2);
  }
}
