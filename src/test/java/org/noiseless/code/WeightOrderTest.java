package org.noiseless.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.testing.Weights;

/** A wrong order would be mended in core, slowly, so only a direct test can see it. */
class WeightOrderTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1",
    "2, 1",
    "24, 5",
    "25, 5",
    "100, 0",
    "100, 2",
    "300, 20",
    "300, 63",
    "5000, 63"
  })
  void sortsLightestFirstAndLaterFirstAmongEquals(int count, int bits) {
    Random random = new Random(count + bits);
    long[] weights =
        LongStream.generate(() -> (random.nextLong() >>> 1) >>> (63 - random.nextInt(bits + 1)))
            .limit(count)
            .toArray();
    int[] expected =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.<Integer>comparingLong(k -> weights[k]).thenComparing(k -> -k))
            .mapToInt(Integer::intValue)
            .toArray();
    assertThat(WeightOrder.of(weights)).isEqualTo(expected);
    assertThat(WeightOrder.of(Weights.of(weights))).isEqualTo(expected);
  }
}
