package org.noiseless.audit.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.noiseless.audit.conform.WeightLists.of;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.noiseless.code.EliasCode;
import org.noiseless.exact.Rational;

/** The verdict on single answers, with its evidence. */
class JudgeTest {
  private static final String PASSED = "passed: ";

  private static <Q extends Request, A> String judge(Task<Q, A> task, Q request, A answer) {
    return shown(task.judge(request, asked -> answer));
  }

  private static String shown(Judgement judgement) {
    return judgement.outcome() + ": " + judgement.detail();
  }

  private static Request.Lengths binary(int limit, long... weights) {
    return new Request.Lengths(
        of(weights), 2, limit == 0 ? OptionalInt.empty() : OptionalInt.of(limit));
  }

  private static String lengths(Request.Lengths request, int... answer) {
    return judge(Task.LENGTHS, request, answer);
  }

  private static <Q extends Request> String thrown(Task<Q, ?> task, Q request, Exception thrown) {
    return shown(
        task.judge(
            request,
            asked -> {
              throw thrown;
            }));
  }

  @Test
  void aValidCodeThatCostsMoreIsToldByHowMuch() {
    Judgement judgement =
        Task.LENGTHS.judge(binary(4, 1, 2, 3, 5, 10, 33), q -> new int[] {4, 4, 3, 3, 3, 1});
    assertThat(shown(judgement))
        .isEqualTo(
            "not-optimal: lengths [4, 4, 3, 3, 3, 1] are valid but cost 99, which is 2 too much:"
                + " lengths [4, 4, 4, 4, 2, 1] cost 97");
    assertThat(judgement.gap()).contains(new Judgement.Gap(Rational.of(99), Rational.of(97)));
  }

  @Test
  void invalidLengthsAreNamed() {
    Request.Lengths three = binary(2, 1, 2, 3);
    assertThat(lengths(three, 1, 1)).isEqualTo("invalid: 2 lengths for 3 weights");
    assertThat(lengths(three, 1, 2, 1))
        .isEqualTo("invalid: lengths [1, 2, 1] have a Kraft sum above 1: 5/4");
    assertThat(lengths(three, 1, 0, 1))
        .isEqualTo("invalid: lengths [1, 0, 1] give symbol 1 no codeword");
    assertThat(lengths(three, 3, 2, 1))
        .isEqualTo("invalid: lengths [3, 2, 1] give symbol 0 a length outside 0 to 2");
    assertThat(lengths(binary(0, 5), -1))
        .isEqualTo("invalid: lengths [-1] give symbol 0 a length outside 0 to 2000");
    assertThat(lengths(binary(0, 5, 0), 0, 1))
        .isEqualTo("invalid: lengths [0, 1] give symbol 0 no codeword");
  }

  @Test
  void zerosMayBeCodedOrNot() {
    Request.Lengths request = binary(0, 1, 0, 1, 0);
    assertThat(lengths(request, 1, 0, 1, 0)).isEqualTo(PASSED);
    assertThat(lengths(request, 1, 0, 2, 2)).isEqualTo(PASSED);
    assertThat(lengths(request, 2, 9, 1, 3)).isEqualTo(PASSED);
    assertThat(lengths(request, 2, 0, 2, 1))
        .endsWith("cost 4, which is 1 too much: lengths [1, 0, 2, 2] cost 3");
    assertThat(lengths(binary(0, 0, 5), 0, 0)).isEqualTo(PASSED);
    assertThat(lengths(binary(0, 0, 5), 0, 1)).isEqualTo(PASSED);
    assertThat(lengths(binary(0, 0, 5), 0, 2)).startsWith("not-optimal");
  }

  @Test
  void onlyAnImpossibleRequestMayBeRefused() {
    Exception refusal = new IOException("no");
    assertThat(thrown(Task.LENGTHS, binary(1, 1, 1, 1), refusal)).isEqualTo(PASSED);
    assertThat(thrown(Task.LENGTHS, binary(1, 1, 0, 1), refusal)).isEqualTo(PASSED);
    assertThat(lengths(binary(1, 1, 0, 1), 1, 0, 1)).isEqualTo(PASSED);
    assertThat(thrown(Task.LENGTHS, binary(2, 1, 1, 1, 1), refusal))
        .isEqualTo(
            "refused: the request has an answer, but the implementation threw java.io.IOException: no");
    assertThat(thrown(Task.LENGTHS, binary(0, 1, 1, 1), refusal)).startsWith("refused");
    assertThat(thrown(Task.SHANNON, new Request.Shannon(of(1), 2), refusal)).startsWith("refused");
    assertThat(thrown(Task.CODEWORDS, new Request.Codewords(List.of(1, 0, 1), 2), refusal))
        .startsWith("refused");
    assertThat(thrown(Task.TUNSTALL, new Request.Tunstall(of(1, 1), 1), refusal))
        .startsWith("refused");
    assertThat(thrown(Task.ELIAS, new Request.Elias(EliasCode.GAMMA, BigInteger.ONE), refusal))
        .startsWith("refused");
  }

  @Test
  void anAccidentIsNoRefusal() {
    Request.Lengths impossible = binary(1, 1, 1, 1);
    assertThat(thrown(Task.LENGTHS, impossible, new ArrayIndexOutOfBoundsException("3")))
        .isEqualTo("crashed: threw java.lang.ArrayIndexOutOfBoundsException: 3");
    assertThat(thrown(Task.LENGTHS, impossible, NoAnswerException.unsupported()))
        .isEqualTo("unsupported: unsupported");
    assertThat(judge(Task.LENGTHS, impossible, null)).isEqualTo("malformed: the answer is null");
    assertRefuses(() -> new NoAnswerException(Outcome.PASSED, ""), "no answer is not a pass");
  }

  @Test
  void anInterruptEndsTheCheck() {
    assertThatThrownBy(() -> thrown(Task.LENGTHS, binary(0, 1), new InterruptedException()))
        .hasMessage("interrupted");
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aRequestThatBreaksItsRulesIsNotJudged() {
    assertRefuses(
        () -> judge(Task.SHANNON, new Request.Shannon(of(1, 0), 2), new int[2]),
        "not a request of the task shannon: Shannon[weights=[1, 0], radix=2]");
  }

  @Test
  void invalidCodewordsAreNamed() {
    Function<String, String> judge =
        words ->
            judge(Task.CODEWORDS, new Request.Codewords(List.of(0, 1, 2), 2), words.split(",", -1));
    assertThat(judge.apply(",1,01")).isEqualTo(PASSED);
    assertThat(judge.apply("1,01")).isEqualTo("invalid: 2 codewords for 3 lengths");
    assertThat(judge.apply(",1,0"))
        .isEqualTo("invalid: the codeword '0' of symbol 2 is not of length 2");
    assertThat(judge.apply(",2,01"))
        .isEqualTo("invalid: the codeword '2' of symbol 1 is not in radix 2");
    assertThat(judge.apply(",0,01"))
        .isEqualTo("invalid: the codeword '0' of symbol 1 starts the codeword '01' of symbol 2");
    assertThat(judge(Task.CODEWORDS, new Request.Codewords(List.of(1, 1, 1), 2), new String[3]))
        .isEqualTo("invalid: the Kraft sum is above 1, so only an error is right");
  }

  @Test
  void theFirstWrongShannonLengthIsNamed() {
    Request.Shannon request = new Request.Shannon(of(1, 2), 2);
    assertThat(judge(Task.SHANNON, request, new int[] {2, 0}))
        .isEqualTo("wrong: symbol 1 has length 1, not 0");
    assertThat(judge(Task.SHANNON, request, new int[] {0}))
        .isEqualTo("invalid: 1 lengths for 2 weights");
  }

  @Test
  void aWitnessMustHold() {
    Function<Decipherability, String> judge =
        answer ->
            judge(Task.DECIPHERABLE, new Request.Decipherable(List.of("0", "1", "01"), 2), answer);
    assertThat(judge.apply(Decipherability.ambiguous(List.of(2, 2), List.of(0, 1, 2))))
        .isEqualTo(PASSED);
    assertThat(judge.apply(Decipherability.of(true)))
        .isEqualTo("wrong: the code is ambiguous: the messages [0, 1] and [2] both give 01");
    assertThat(judge.apply(Decipherability.ambiguous(List.of(2), List.of(1, 0))))
        .isEqualTo("wrong: the code is ambiguous, but the messages [2] and [1, 0] do not show it");
    assertThat(judge.apply(Decipherability.ambiguous(List.of(2), List.of(2)))).startsWith("wrong");
    assertThat(judge.apply(Decipherability.ambiguous(List.of(2), List.of(3)))).startsWith("wrong");
    assertThat(
            judge(
                Task.DECIPHERABLE,
                new Request.Decipherable(List.of("0", "01"), 2),
                Decipherability.of(false)))
        .isEqualTo("wrong: the code is uniquely decipherable");
  }

  @Test
  void theToleranceIncludesItsEndsAndNoMore() {
    Request.Entropy request = new Request.Entropy(of(1, 1, 2), 2, new BigDecimal("0.1"));
    assertThat(judge(Task.ENTROPY, request, 1.4)).isEqualTo(PASSED);
    assertThat(judge(Task.ENTROPY, request, 1.6)).isEqualTo(PASSED);
    assertThat(judge(Task.ENTROPY, request, new BigDecimal("1.6" + "0".repeat(30) + "1")))
        .startsWith("wrong");
    assertThat(judge(Task.ENTROPY, request, 1.39))
        .isEqualTo("wrong: the entropy is about 1.5000, and 1.39 is not within 0.1 of it");
    assertThat(judge(Task.ENTROPY, request, Double.NaN))
        .isEqualTo("wrong: the entropy 'NaN' is not a number");
  }

  @Test
  void aBadDictionaryIsNamed() {
    Function<int[][], String> judge =
        words -> judge(Task.TUNSTALL, new Request.Tunstall(of(7, 3), 2), words);
    assertThat(judge.apply(new int[][] {{1}, {0, 0, 1}, {0, 1}, {0, 0, 0}})).isEqualTo(PASSED);
    assertThat(judge.apply(new int[0][]))
        .isEqualTo("invalid: there must be from 1 to 4 words, not 0");
    assertThat(judge.apply(new int[5][]))
        .isEqualTo("invalid: there must be from 1 to 4 words, not 5");
    assertThat(judge.apply(new int[1][]))
        .isEqualTo("invalid: no valid dictionary of this size has the word []");
    assertThat(judge.apply(new int[][] {{2}})).endsWith("has the word [2]");
    assertThat(judge.apply(new int[][] {{0, 0, 0, 0}})).endsWith("has the word [0, 0, 0, 0]");
    assertThat(judge.apply(new int[][] {{0}, {1}, {0, 1}}))
        .isEqualTo("invalid: the word [0] starts [0, 1]");
    assertThat(judge.apply(new int[][] {{0}}))
        .isEqualTo("invalid: no word starts a message that begins [1]");
    assertThat(judge.apply(new int[][] {{0}, {1}}))
        .isEqualTo(
            "not-optimal: the words [[0], [1]] are valid, but their mean length is 119/100 less than that of"
                + " [[0, 0, 0], [0, 0, 1], [0, 1], [1]]");
  }

  @Test
  void aWrongEliasCodewordIsShownBesideTheRightOne() {
    Request.Elias ten = new Request.Elias(EliasCode.DELTA, BigInteger.TEN);
    assertThat(judge(Task.ELIAS, ten, "1".repeat(200)))
        .endsWith("'00100010', not '" + "1".repeat(200) + "'");
    assertThat(judge(Task.ELIAS, ten, "1".repeat(201)))
        .isEqualTo("wrong: the codeword is '00100010', not '" + "1".repeat(200) + "...'");
    assertThat(judge(Task.ELIAS, new Request.Elias(EliasCode.GAMMA, BigInteger.ZERO), "1"))
        .isEqualTo("wrong: Elias codes start at 1, so only an error is right");
  }
}
