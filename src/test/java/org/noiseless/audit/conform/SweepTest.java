package org.noiseless.audit.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.audit.conform.WeightLists.of;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The requests reach the sizes, radices and depths of real codecs, and the declared limits. */
class SweepTest {
  private static final Conformance SWEEP = Conformance.standard().withRandomCases(0);
  private static final Conformance NARROW =
      SWEEP
          .withRandomCases(10)
          .with(Limit.MIN_SYMBOLS, 20)
          .with(Limit.MAX_SYMBOLS, 45)
          .with(Limit.MIN_WEIGHT, 2)
          .with(Limit.MAX_WEIGHT, 70_000)
          .with(Limit.MAX_TOTAL_WEIGHT, 1_000_000)
          .with(Limit.MAX_RADIX, 12)
          .with(Limit.MAX_CODEWORD_LENGTH, 13);

  /** A seed in a bug report must mean the same requests in a later release. */
  @ParameterizedTest
  @CsvSource({
    "lengths,1731511986,3000911539",
    "codewords,4040379371,176905297",
    "shannon,2942067287,2578013231",
    "decipherable,1009449643,2526348087",
    "entropy,4291176222,3897532026",
    "tunstall,194509694,545676821",
    "elias,986582380,1743133380"
  })
  void aSeedFixesTheSweep(String name, long free, long narrow) {
    assertThat(
            List.of(
                Sent.checksum(Sent.by(SWEEP, Task.named(name))),
                Sent.checksum(Sent.by(NARROW, Task.named(name)))))
        .as(name)
        .containsExactly(free, narrow);
  }

  @Test
  void lengthsMeetEverySizeRadixAndCodec() {
    List<Request.Lengths> sent = Sent.by(SWEEP, Task.LENGTHS);
    assertThat(sent.stream().map(q -> q.size() + "@" + q.maxLength().orElse(0)))
        .contains(
            "128@0", "256@0", "256@8", "65537@0", "286@15", "19@7", "162@16", "258@20", "256@11");
    for (int radix = 3; radix <= 10; radix++) {
      int wanted = radix;
      assertThat(sent.stream().filter(q -> q.radix() == wanted).map(q -> q.size() % (wanted - 1)))
          .containsAll(IntStream.range(0, radix - 1).boxed().toList());
    }
  }

  @Test
  void theDeclaredLimitsAreReachedAndNotPassed() {
    List<Request.Lengths> sent = Sent.by(NARROW, Task.LENGTHS);
    assertThat(sent.stream().mapToInt(Request::size).summaryStatistics())
        .extracting("min", "max")
        .containsExactly(20, 45);
    assertThat(
            sent.stream()
                .flatMap(q -> q.weights().stream())
                .mapToInt(BigInteger::intValueExact)
                .min())
        .hasValue(2);
    assertThat(sent.stream().mapToInt(q -> WeightLists.total(q.weights()).intValueExact()).max())
        .hasValue(1_000_000);
    assertThat(sent.stream().mapToInt(Request.Lengths::radix).max()).hasValue(12);
    assertThat(sent.stream().mapToInt(q -> q.maxLength().orElse(0)).max()).hasValue(13);
    assertThat(
            Sent.by(NARROW, Task.CODEWORDS).stream()
                .mapToInt(q -> Collections.max(q.lengths()))
                .max())
        .hasValue(13);
    assertThat(Sent.by(NARROW, Task.TUNSTALL).stream().mapToInt(Request.Tunstall::bits).max())
        .hasValue(13);
    assertThat(Sent.by(SWEEP.with(Limit.MAX_WEIGHT, 70_000), Task.ELIAS))
        .anyMatch(q -> q.integer().intValue() == 70_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lengths", "codewords", "shannon", "decipherable", "entropy", "tunstall"})
  void aFixedAlphabetGetsItsRandomCases(String name) {
    Conformance bytes = SWEEP.with(Limit.MIN_SYMBOLS, 256).with(Limit.MAX_SYMBOLS, 256);
    int fixed = Sent.by(bytes, Task.named(name)).size();
    assertThat(fixed).isPositive();
    assertThat(Sent.by(bytes.withRandomCases(5), Task.named(name))).hasSize(fixed + 5);
  }

  @Test
  void largeAlphabetsGetOneRequestEachUpToTheGreatestSize() {
    assertThat(Sent.by(SWEEP.withRandomCases(5).with(Limit.MIN_SYMBOLS, 1026), Task.SHANNON))
        .map(Request::size)
        .containsExactly(1026, 4097);
    Conformance widest = SWEEP.with(Limit.MIN_SYMBOLS, 65_536).with(Limit.MAX_SYMBOLS, 65_537);
    assertThat(Sent.by(widest, Task.TUNSTALL)).map(Request::size).containsExactly(65_536);
    Bounds large =
        Bounds.NONE.raised(Limit.MIN_SYMBOLS, 1 << 17).lowered(Limit.MAX_SYMBOLS, (1 << 17) + 1);
    assertThat(Scale.sizes(large)).containsExactly(1 << 17);
    assertThat(
            Scale.depths(
                Bounds.NONE
                    .lowered(Limit.MAX_CODEWORD_LENGTH, 300)
                    .lowered(Limit.MAX_LENGTH_LIMIT, 301)))
        .endsWith(257, 300);
    assertThat(
            Scale.depths(
                Bounds.NONE
                    .lowered(Limit.MAX_CODEWORD_LENGTH, 1)
                    .lowered(Limit.MAX_LENGTH_LIMIT, 2)))
        .startsWith(2, 7);
  }

  @Test
  void weightsAreScaledToTheExactTotalAndZerosStayZero() {
    Histograms shapes =
        new Histograms(new Random(1), Bounds.NONE.lowered(Limit.MAX_TOTAL_WEIGHT, 10));
    assertThat(shapes.fitted(of(0, 11, 11, 11))).isEqualTo(of(0, 3, 3, 4));
    assertThat(shapes.fitted(of(0, 3, 7))).isEqualTo(of(0, 3, 7));
    assertThat(shapes.fitted(WeightLists.equal(11))).isEqualTo(WeightLists.equal(11));
    assertThat(shapes.steep(4, 9)).containsExactlyInAnyOrderElementsOf(of(1, 1, 2, 3));
  }
}
