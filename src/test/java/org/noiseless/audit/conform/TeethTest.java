package org.noiseless.audit.conform;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every planted fault is caught, and every right implementation passes. */
class TeethTest {
  private static final Conformance CHECK = Conformance.standard().withRandomCases(40);

  static List<Faulty<?, ?>> faults() {
    return Faulty.all();
  }

  @ParameterizedTest
  @MethodSource("faults")
  <Q extends Request, A> void aCaseWithTheFaultsFlagCatchesIt(Faulty<Q, A> faulty) {
    List<Case<Q>> cases = faulty.exposingCases();
    assertThat(cases).isNotEmpty();
    TaskResult<Q> result =
        CHECK
            .withRandomCases(0)
            .check(faulty.task(), cases.subList(0, 1), List.of(), faulty.implementation());
    assertThat(result.conforms()).isFalse();
    Failure<Q> failure = result.failures().get(0);
    assertThat(failure.flag()).isEqualTo(faulty.flag());
    assertThat(failure.original()).isEqualTo(cases.get(0).request());
    assertThat(failure.judgement().outcome()).isEqualTo(faulty.outcome());
    assertThat(faulty.task().judge(failure.input(), faulty.implementation()))
        .isEqualTo(failure.judgement());
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("faults")
  <Q extends Request, A> void randomCasesAloneCatchIt(Faulty<Q, A> faulty) {
    Random random = new Random(1);
    Rules<Q, A> rules = faulty.task().rules();
    // No random source has one symbol, unless limits cut it down.
    Bounds bounds =
        faulty.flag().equals("one-symbol")
            ? Bounds.NONE.with(Limit.MAX_SYMBOLS, BigInteger.ONE)
            : Bounds.NONE;
    boolean caught =
        Stream.generate(() -> rules.draw(random, bounds))
            .filter(request -> rules.fits(request, bounds))
            .limit(200)
            .anyMatch(
                request ->
                    faulty.task().judge(request, faulty.implementation()).outcome()
                        == faulty.outcome());
    assertThat(caught).isTrue();
  }

  @Test
  void lengthsPassWhateverTheTiesAndConventions() {
    assertAllPass(Task.LENGTHS, Textbook::lengths);
    assertAllPass(Task.LENGTHS, Textbook::sparseLengths);
  }

  @Test
  void anyPrefixFreeCodewordsPass() {
    assertAllPass(Task.CODEWORDS, Textbook::codewords);
    assertAllPass(Task.CODEWORDS, Textbook::mirroredCodewords);
  }

  @Test
  void shannonLengthsPassWithEitherLoneSymbol() {
    assertAllPass(Task.SHANNON, Textbook::shannon);
    assertAllPass(
        Task.SHANNON, q -> IntStream.of(Textbook.shannon(q)).map(n -> Math.max(n, 1)).toArray());
  }

  @Test
  void decipherabilityPassesWithAWitnessOrWithout() {
    assertAllPass(Task.DECIPHERABLE, Textbook::decipherable);
    assertAllPass(
        Task.DECIPHERABLE,
        q -> Decipherability.of(Textbook.decipherable(q).uniquelyDecipherable()));
  }

  @Test
  void entropyInDoublesPasses() {
    assertAllPass(Task.ENTROPY, Textbook::entropy);
  }

  @Test
  void tunstallPassesInEitherTieOrder() {
    assertAllPass(Task.TUNSTALL, Textbook::tunstall);
    assertAllPass(
        Task.TUNSTALL,
        q -> Textbook.tunstall(q, 1 << q.bits(), (next, best) -> next.compareTo(best) >= 0));
  }

  @Test
  void eliasCodewordsPass() {
    assertAllPass(Task.ELIAS, Textbook::elias);
  }

  private static <Q extends Request, A> void assertAllPass(
      Task<Q, A> task, Implementation<Q, A> right) {
    TaskResult<Q> result = CHECK.check(task, task.rules().edgeCases(Bounds.NONE), List.of(), right);
    result.assertConforms();
    assertThat(result.passed()).isEqualTo(40 + task.rules().edgeCases(Bounds.NONE).size());
  }
}
