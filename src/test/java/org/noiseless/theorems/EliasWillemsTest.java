package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.noiseless.code.EliasCode;
import org.noiseless.code.EliasWillems;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;

class EliasWillemsTest {
  @Property(seed = "1", tries = 100)
  @Label("elias-willems")
  void eliasWillems(
      @ForAll @Size(min = 1, max = 120) List<@IntRange(max = 2) Integer> message,
      @ForAll @IntRange(min = 1, max = 3) int n) {
    EliasWillems<Integer> code = EliasWillems.of(List.of(0, 1, 2), n);
    EliasWillems.Encoding encoding = code.encode(message);
    List<Integer> list = new ArrayList<>(IntStream.range(0, (int) Math.pow(3, n)).boxed().toList());
    List<Integer> blocks = new ArrayList<>();
    int bits = 0;
    for (int from = 0; from < message.size(); from += n) {
      Integer block = 0;
      for (int i = from; i < from + n; i++) {
        block = 3 * block + (i < message.size() ? message.get(i) : 0);
      }
      int size = Integer.toBinaryString(list.indexOf(block) + 1).length();
      bits += size + 2 * Integer.toBinaryString(size).length() - 2;
      list.remove(block);
      list.add(0, block);
      blocks.add(block);
    }
    double count = blocks.size();
    double entropy =
        blocks.stream().mapToDouble(b -> log(count / Collections.frequency(blocks, b))).sum()
            / count;
    assertThat(encoding.bits()).hasSize(bits);
    assertThat(encoding.bound().toDouble())
        .isCloseTo(count * f(entropy + log(1 + list.size() / count)), within(1e-9));
    assertThat(encoding.bound()).isGreaterThanOrEqualTo(Real.of(bits));
    assertThat(code.decode(encoding.bits(), message.size())).isEqualTo(message);
  }

  /** Two states that stay put with probability q: a block of n has entropy 1 + (n − 1) h(q). */
  @Property(seed = "1", tries = 12)
  void aStationarySourceKeepsToItsBound(
      @ForAll @IntRange(min = 1, max = 99) int percent, @ForAll @IntRange(min = 1, max = 8) int n) {
    Random random = new Random(percent);
    List<Boolean> message = new ArrayList<>(List.of(random.nextBoolean()));
    while (message.size() < 2000 * n) {
      message.add(message.get(message.size() - 1) == (random.nextInt(100) < percent));
    }
    double q = percent / 100.0;
    double blockEntropy = 1 - (n - 1) * (q * log(q) + (1 - q) * log(1 - q));
    String bits = EliasWillems.of(List.of(false, true), n).encode(message).bits();
    assertThat(bits.length() / 2000.0).isLessThan(f(blockEntropy));
  }

  /** With equally likely blocks, every rank is equally likely. */
  @Test
  void theSecondLogarithmNeedsItsFactorOfTwo() {
    int total = IntStream.rangeClosed(1, 4096).map(r -> EliasCode.DELTA.encode(r).length()).sum();
    Real mean = Real.of(Rational.of(total, 4096));
    assertThat(mean.exact()).contains(Rational.parse("16.9375"));
    assertThat(mean).isGreaterThan(Information.log(13).bits().plus(Rational.of(12 + 1)));
    assertThat(mean).isLessThan(EliasWillems.bitsPerBlock(Information.log(4096)));
  }

  private static double f(double x) {
    return x + 2 * log(x + 1) + 1;
  }

  private static double log(double x) {
    return Math.log(x) / Math.log(2);
  }
}
