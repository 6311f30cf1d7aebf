package org.noiseless.audit.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.noiseless.audit.conform.WeightLists.of;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.noiseless.code.EliasCode;
import org.noiseless.testing.CheapestCode;

class ConformanceTest {
  private static final Conformance CHECK = Conformance.standard().withRandomCases(60);

  private static <Q extends Request> List<Q> sent(Conformance check, Task<Q, ?> task) {
    List<Q> requests = new ArrayList<>();
    check.check(
        task,
        task.rules().edgeCases(new Bounds(check.limits())),
        List.of(),
        request -> {
          requests.add(request);
          throw NoAnswerException.unsupported();
        });
    assertThat(requests).isNotEmpty();
    return requests;
  }

  /** Shrinks a request against an implementation that crashes where the condition holds. */
  private static <Q extends Request> Q shrunk(Task<Q, ?> task, Q start, Predicate<Q> crashes) {
    TaskResult<Q> result =
        CHECK
            .withRandomCases(0)
            .check(
                task,
                List.of(new Case<>("start", start)),
                List.of(),
                request -> {
                  throw crashes.test(request)
                      ? new ArithmeticException()
                      : NoAnswerException.unsupported();
                });
    return result.failures().get(0).input();
  }

  /** A seed in a bug report must mean the same requests in a later release. */
  @ParameterizedTest
  @CsvSource({
    "lengths,1863993333",
    "codewords,2483983758",
    "shannon,1570274299",
    "decipherable,855024919",
    "entropy,944597709",
    "tunstall,3334259009",
    "elias,2364025217"
  })
  void aSeedFixesTheRequests(String name, long checksum) {
    assertThat(Sent.checksum(sent(Conformance.standard(), Task.named(name))))
        .as(name)
        .isEqualTo(checksum);
    assertThat(sent(CHECK.withSeed(2), Task.named(name)))
        .isNotEqualTo(sent(CHECK, Task.named(name)));
  }

  @Test
  void weightsKeepToTheDeclaredLimits() {
    Conformance check =
        CHECK
            .with(Limit.MIN_SYMBOLS, 3)
            .with(Limit.MAX_SYMBOLS, 5)
            .with(Limit.MIN_WEIGHT, 1)
            .with(Limit.MAX_WEIGHT, 4)
            .with(Limit.MAX_TOTAL_WEIGHT, 9)
            .with(Limit.MAX_RADIX, 3)
            .with(Limit.MAX_LENGTH_LIMIT, 0);
    List<Request.Lengths> requests = Sent.by(check, Task.LENGTHS);
    assertThat(requests.stream().map(q -> q.weights().size())).containsOnly(3, 4, 5);
    assertThat(requests.stream().flatMap(q -> q.weights().stream()))
        .hasSameElementsAs(of(1, 2, 3, 4));
    assertThat(requests.stream().mapToLong(q -> LongStream.of(q.longWeights()).sum()).max())
        .hasValue(9);
    assertThat(requests.stream().map(Request.Lengths::radix)).containsOnly(2, 3);
    assertThat(requests.stream().map(Request.Lengths::maxLength)).containsOnly(OptionalInt.empty());
    assertThat(sent(check, Task.SHANNON)).allMatch(q -> q.weights().size() >= 3);
    assertThat(sent(check, Task.ENTROPY)).allMatch(q -> q.weights().size() >= 3);
    assertThat(sent(check, Task.TUNSTALL)).allMatch(q -> q.weights().size() >= 3);
    assertThat(sent(check, Task.DECIPHERABLE)).allMatch(q -> q.codewords().size() >= 3);
    assertThat(sent(check, Task.CODEWORDS))
        .allMatch(q -> q.lengths().size() >= 3 && !q.lengths().contains(0));
    assertThat(sent(check, Task.ELIAS).stream().map(Request.Elias::integer))
        .hasSameElementsAs(of(1, 2, 3, 4));
  }

  @Test
  void codewordsKeepToTheDeclaredLength() {
    Conformance check = CHECK.with(Limit.MAX_CODEWORD_LENGTH, 3);
    assertThat(sent(check, Task.LENGTHS))
        .allMatch(
            q ->
                q.maxLength().isPresent()
                    ? q.maxLength().getAsInt() <= 3
                    : IntStream.of(Textbook.lengths(q)).allMatch(n -> n <= 3));
    assertThat(sent(check, Task.CODEWORDS)).allMatch(q -> Collections.max(q.lengths()) <= 3);
    assertThat(sent(check, Task.SHANNON))
        .allMatch(q -> IntStream.of(Textbook.shannon(q)).allMatch(n -> n <= 3));
    assertThat(sent(check, Task.DECIPHERABLE))
        .allMatch(q -> q.codewords().stream().allMatch(w -> w.length() <= 3));
    assertThat(sent(check, Task.TUNSTALL)).allMatch(q -> q.bits() <= 3);
    assertThat(sent(check, Task.ELIAS))
        .allMatch(q -> q.integer().compareTo(BigInteger.valueOf(3)) <= 0);
  }

  @Test
  void aFixedLengthLimitAndAToleranceAreSentAsDeclared() {
    Conformance check = CHECK.with(Limit.MIN_LENGTH_LIMIT, 15).with(Limit.MAX_LENGTH_LIMIT, 15);
    assertThat(sent(check, Task.LENGTHS))
        .hasSize(61)
        .allMatch(q -> q.maxLength().equals(OptionalInt.of(15)));
    assertThat(sent(CHECK.with(Limit.ENTROPY_PLACES, 1000), Task.ENTROPY))
        .allMatch(q -> q.tolerance().equals(new BigDecimal("1e-1000")));
  }

  @Test
  void absurdSettingsAreRefused() {
    assertRefuses(() -> CHECK.with(Limit.MAX_WEIGHT, -1), "the limit maxWeight is negative");
    assertRefuses(
        () -> CHECK.with(Limit.ENTROPY_PLACES, 1L << 32), "the limit entropyPlaces is above 1000");
    assertRefuses(
        () -> CHECK.withRandomCases(-1),
        "the number of random cases must be from 0 to 1000000, not -1");
    assertRefuses(
        () -> Task.named("x"),
        "no task 'x'; the tasks are [lengths, codewords, shannon, decipherable, entropy, tunstall, elias]");
  }

  @ParameterizedTest
  @EnumSource(Limit.class)
  void aRunInWhichNothingPassesIsNoSuccessWhateverTheLimits(Limit limit) {
    for (Task<?, ?> task : Task.all()) {
      TaskResult<?> result =
          CHECK
              .withRandomCases(2)
              .with(Limit.MAX_SYMBOLS, 5)
              .with(limit, 0)
              .check(
                  task,
                  request -> {
                    throw NoAnswerException.unsupported();
                  });
      assertThat(result.conforms()).isFalse();
      assertThat(result.failures()).isEmpty();
    }
  }

  @Test
  void aFailedAssertionShowsTheCountsAndTheSmallestInputsFirst() {
    TaskResult<Request.Elias> result =
        CHECK
            .withRandomCases(0)
            .with(Limit.MAX_WEIGHT, 16)
            .check(
                Task.ELIAS,
                Task.ELIAS.rules().edgeCases(Bounds.NONE),
                List.of(),
                q ->
                    q.integer().intValue() >= (q.code() == EliasCode.GAMMA ? 11 : 3)
                        ? "1"
                        : Textbook.elias(q));
    assertThatThrownBy(result::assertConforms)
        .isInstanceOf(AssertionError.class)
        .hasMessage(
            """
            elias: 7 passed, 3 failed, 8 unsupported, 0 not run
            wrong on Elias[code=DELTA, integer=3]
              the codeword is '0101', not '1'
            wrong on Elias[code=GAMMA, integer=11]
              the codeword is '0001011', not '1'""");
    assertThat(new TaskResult<>(Task.ELIAS, 1, 0, 0, 1, List.of()).conforms()).isFalse();
  }

  @Test
  void onlyTheFirstFiveFailuresOfAKindAreShrunk() {
    List<Case<Request.Elias>> cases =
        of(10, 20, 30, 40, 50, 60).stream()
            .map(n -> new Case<>("", new Request.Elias(EliasCode.GAMMA, n)))
            .toList();
    Set<Request.Elias> failing = cases.stream().map(Case::request).collect(Collectors.toSet());
    TaskResult<Request.Elias> result =
        CHECK
            .withRandomCases(0)
            .check(Task.ELIAS, cases, List.of(), q -> failing.contains(q) ? "" : Textbook.elias(q));
    assertThat(result.failed()).isEqualTo(6);
    assertThat(result.failures())
        .isNotEmpty()
        .noneMatch(f -> f.original().integer().intValue() == 60);
  }

  @Test
  void weightsShrinkToTheBoundaryOfAFault() {
    BigInteger edge = BigInteger.ONE.shiftLeft(32);
    List<BigInteger> start = of(77, 1L << 50, 0, 12345, 9);
    Predicate<Request.Weighted> large = q -> Collections.max(q.weights()).compareTo(edge) >= 0;
    assertThat(shrunk(Task.LENGTHS, new Request.Lengths(start, 10, OptionalInt.of(9)), large::test))
        .isEqualTo(new Request.Lengths(List.of(edge), 2, OptionalInt.empty()));
    assertThat(shrunk(Task.ENTROPY, new Request.Entropy(start, 10, BigDecimal.ONE), large::test))
        .isEqualTo(new Request.Entropy(List.of(edge), 2, BigDecimal.ONE));
    assertThat(shrunk(Task.SHANNON, new Request.Shannon(of(77, 1L << 50, 9), 10), large::test))
        .isEqualTo(new Request.Shannon(List.of(edge), 2));
    assertThat(shrunk(Task.TUNSTALL, new Request.Tunstall(of(1L << 50, 77, 9), 6), large::test))
        .isEqualTo(new Request.Tunstall(List.of(BigInteger.ONE, edge), 1));
  }

  @Test
  void partsThatDependOnEachOtherShrinkTogether() {
    List<BigInteger> five = WeightLists.equal(5);
    assertThat(
            shrunk(
                Task.LENGTHS,
                new Request.Lengths(five, 2, OptionalInt.of(4)),
                q -> q.maxLength().orElse(0) == q.weights().size() - 1 && q.weights().size() > 2))
        .isEqualTo(new Request.Lengths(of(1, 1, 1), 2, OptionalInt.of(2)));
    assertThat(
            shrunk(
                Task.LENGTHS,
                new Request.Lengths(five, 4, OptionalInt.empty()),
                q -> q.radix() == q.weights().size() - 1))
        .isEqualTo(new Request.Lengths(of(1, 1, 1), 2, OptionalInt.empty()));
    assertThat(
            shrunk(
                Task.SHANNON,
                new Request.Shannon(five, 2),
                q -> q.weights().size() > 1 && WeightLists.total(q.weights()).intValue() == 5))
        .isEqualTo(new Request.Shannon(of(1, 4), 2));
    assertThat(
            shrunk(
                Task.CODEWORDS,
                new Request.Codewords(List.of(1, 2, 3, 4, 4), 2),
                q ->
                    CheapestCode.compareKraftToOne(
                            q.lengths().stream().mapToInt(n -> n).toArray(), 2)
                        == 0))
        .isEqualTo(new Request.Codewords(List.of(1, 1), 2));
  }

  @Test
  void codesShrinkToo() {
    assertThat(
            shrunk(
                Task.CODEWORDS,
                new Request.Codewords(List.of(3, 50, 0, 7), 5),
                q -> Collections.max(q.lengths()) > 32))
        .isEqualTo(new Request.Codewords(List.of(33), 2));
    assertThat(
            shrunk(
                Task.DECIPHERABLE,
                new Request.Decipherable(List.of("0", "01210", "3"), 10),
                q -> q.codewords().stream().anyMatch(word -> word.contains("21"))))
        .isEqualTo(new Request.Decipherable(List.of("21"), 3));
  }

  @Test
  void aLargeRequestGetsFewerTrials() {
    AtomicInteger calls = new AtomicInteger();
    shrunk(
        Task.TUNSTALL,
        new Request.Tunstall(of(1L << 60, 1L << 61, 3), 16),
        q -> calls.incrementAndGet() == 1);
    assertThat(calls).hasValue(1 + 400_000 / 65_536);
  }

  @Test
  void shrinkingStopsAtItsBudget() {
    AtomicInteger calls = new AtomicInteger();
    BigInteger huge = BigInteger.ONE.shiftLeft(4000);
    shrunk(Task.ELIAS, new Request.Elias(EliasCode.GAMMA, huge), q -> calls.incrementAndGet() == 1);
    assertThat(calls).hasValue(1 + 3000);
  }
}
