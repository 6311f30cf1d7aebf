package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Nudges;
import org.noiseless.testing.Weights;

class TableAuditTest {
  private static final BigInteger[] NO_WEIGHTS = {};
  private static final int[] NO_HINT = {};

  /** The words 0, 1 and 01, of which the first two read like the third. */
  private static final int[] DIGITS = {0, 1, 0, 1};

  private static final int[] LENGTHS = {1, 1, 2};
  private static final BigInteger[] VALUES = Weights.of(0, 1, 1);

  private static int[][] ambiguity(int[] clash, int[] first, int[] second) {
    int[][] certificate = new int[Certificates.PARTS][0];
    certificate[Certificates.CLASH] = clash;
    certificate[Certificates.FIRST] = first;
    certificate[Certificates.SECOND] = second;
    return certificate;
  }

  private static int[] audit(int[] digits, BigInteger[] values, int[][] certificate) {
    return TableAudit.ofCode(digits, LENGTHS, values, 2, certificate, NO_WEIGHTS, 0, NO_HINT);
  }

  @Test
  void aCertificateThatIsOffByOneGivesNoVerdict() {
    int[] clash = {0, 2};
    int[] first = {0, 1};
    int[] second = {2};
    int[][] right = ambiguity(clash, first, second);
    assertThat(audit(DIGITS, VALUES, right)).containsExactly(0, 0, 0, 0, 0);
    List<int[]> answers = new ArrayList<>();
    Nudges.of(DIGITS).forEach(x -> answers.add(audit(x, VALUES, right)));
    Nudges.ofEntries(VALUES).forEach(x -> answers.add(audit(DIGITS, x, right)));
    Nudges.of(clash).forEach(x -> answers.add(audit(DIGITS, VALUES, ambiguity(x, first, second))));
    Nudges.of(first).forEach(x -> answers.add(audit(DIGITS, VALUES, ambiguity(clash, x, second))));
    Nudges.of(second).forEach(x -> answers.add(audit(DIGITS, VALUES, ambiguity(clash, first, x))));
    answers.add(audit(new int[] {0, 1, 1, -1}, VALUES, right));
    answers.add(audit(DIGITS, VALUES, ambiguity(clash, new int[0], second)));
    assertThat(answers).allMatch(answer -> answer.length == 0);
  }

  @Test
  void noOrderShowsACodeWithAClashToBePrefixFree() {
    for (int[] order : new int[][] {{0, 2, 1}, {0, 1, 2}, {0, 1}, {0, 1, 3}}) {
      int[][] certificate = new int[Certificates.PARTS][0];
      certificate[Certificates.ORDER] = order;
      assertThat(audit(DIGITS, VALUES, certificate)).isEmpty();
    }
  }

  @Test
  void anAmbiguousCodeIsNotOptimalWhateverItsLengths() {
    int[][] certificate = ambiguity(new int[] {0, 1}, new int[] {0}, new int[] {1});
    int[] lengths = {1, 1};
    assertThat(
            TableAudit.ofCode(
                lengths, lengths, Weights.of(1, 1), 2, certificate, Weights.of(1, 1), 0, NO_HINT))
        .containsExactly(1, 1, 0, 0, 0);
  }

  @Test
  void messagesTooLongToEncodeGiveNoVerdict() {
    int[] lengths = {1 << 12, 1 << 12};
    int[] zeros = new int[(1 << 19) + 1];
    int[] other = zeros.clone();
    other[0] = 1;
    int[][] certificate = ambiguity(new int[] {0, 1}, zeros, other);
    assertThat(
            TableAudit.ofCode(
                new int[1 << 13],
                lengths,
                Weights.of(0, 0),
                2,
                certificate,
                NO_WEIGHTS,
                0,
                NO_HINT))
        .isEmpty();
  }

  /** The total fits a long, but the sums under a limit do not. */
  @Test
  void aLimitTakesRoomInALong() {
    BigInteger[] weights =
        Weights.of(LongStream.of(1, 2, 3, 5, 10, 33).map(w -> w << 57).toArray());
    assertThat(Cheapest.lengths(weights, NO_HINT, 2, 4)).containsExactly(4, 4, 4, 4, 2, 1);
  }

  /** All lengths up to 3, against the cheapest of those that fit. */
  @Property(seed = "1", tries = 30)
  void lengthsAreJudgedAsTryingThemAllDoes(
      @ForAll long seed, @ForAll @IntRange(max = 3) int limit, @ForAll boolean huge) {
    long[] weights = new Random(seed).longs(3, 0, 5).toArray();
    BigInteger[] scaled =
        Arrays.stream(Weights.of(weights))
            .map(weight -> weight.shiftLeft(huge ? 61 : 0))
            .toArray(BigInteger[]::new);
    List<int[]> all =
        IntStream.range(0, 64).mapToObj(k -> new int[] {k % 4, k / 4 % 4, k / 16}).toList();
    Predicate<int[]> allowed =
        l ->
            eighths(l) <= 8
                && IntStream.of(l)
                    .allMatch(length -> length > 0 && (limit == 0 || length <= limit));
    ToLongFunction<int[]> cost = l -> IntStream.range(0, 3).mapToLong(k -> weights[k] * l[k]).sum();
    long least = all.stream().filter(allowed).mapToLong(cost).min().orElse(-1);
    for (int[] l : all) {
      assertThat(TableAudit.ofLengths(l, 2, scaled, limit, NO_HINT))
          .containsExactly(
              eighths(l) <= 8 ? 1 : 0,
              eighths(l) == 8 ? 1 : 0,
              allowed.test(l) && cost.applyAsLong(l) == least ? 1 : 0);
    }
  }

  @Test
  void aLoneSymbolOfLengthZeroIsCompleteAndNotOptimal() {
    assertThat(TableAudit.ofLengths(new int[] {0}, 2, Weights.of(0), 0, NO_HINT))
        .containsExactly(1, 1, 0);
  }

  private static int eighths(int[] lengths) {
    return IntStream.of(lengths).map(length -> 8 >> length).sum();
  }
}
