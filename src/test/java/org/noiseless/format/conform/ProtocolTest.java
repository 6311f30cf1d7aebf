package org.noiseless.format.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.noiseless.testing.Refusal.assertRefuses;

import ch.obermuhlner.math.big.BigDecimalMath;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.audit.conform.Conformance;
import org.noiseless.audit.conform.Decipherability;
import org.noiseless.audit.conform.Limit;
import org.noiseless.audit.conform.NoAnswerException;
import org.noiseless.audit.conform.Outcome;
import org.noiseless.audit.conform.Request;
import org.noiseless.audit.conform.Task;
import org.noiseless.code.EliasCode;

class ProtocolTest {
  private static final List<BigInteger> WEIGHTS =
      List.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(64));

  private static JsonNode reply(String members) {
    return Protocol.reply(("{'id':7," + members + "}").replace('\'', '"'), 7);
  }

  private static <A> A answer(Task<?, A> task, String members) {
    return Protocol.answer(task, reply(members));
  }

  private static void assertNoAnswer(Runnable reading, Outcome outcome, String detail) {
    assertThatThrownBy(reading::run)
        .isInstanceOfSatisfying(
            NoAnswerException.class, e -> assertThat(e.outcome()).isEqualTo(outcome))
        .hasMessage(detail);
  }

  private static void assertMalformed(Task<?, ?> task, String members, String detail) {
    assertNoAnswer(() -> answer(task, members), Outcome.MALFORMED, detail);
  }

  @Test
  void requestsAreWrittenWithLargeIntegersAsStrings() {
    assertThat(
            String.join(
                "\n",
                Protocol.request(
                    1, Task.LENGTHS, new Request.Lengths(WEIGHTS, 2, OptionalInt.empty())),
                Protocol.request(
                    2, Task.LENGTHS, new Request.Lengths(WEIGHTS, 3, OptionalInt.of(4))),
                Protocol.request(3, Task.CODEWORDS, new Request.Codewords(List.of(1, 0), 2)),
                Protocol.request(4, Task.SHANNON, new Request.Shannon(WEIGHTS, 5)),
                Protocol.request(
                    5, Task.DECIPHERABLE, new Request.Decipherable(List.of("0", "01"), 2)),
                Protocol.request(
                    6, Task.ENTROPY, new Request.Entropy(WEIGHTS, 2, new BigDecimal("1e-7"))),
                Protocol.request(7, Task.TUNSTALL, new Request.Tunstall(WEIGHTS, 3)),
                Protocol.request(8, Task.ELIAS, new Request.Elias(EliasCode.DELTA, BigInteger.TEN)),
                Protocol.limitsRequest(0)))
        .isEqualTo(
            """
            {"id":1,"task":"lengths","weights":["1","18446744073709551616"],"radix":2,"maxLength":null}
            {"id":2,"task":"lengths","weights":["1","18446744073709551616"],"radix":3,"maxLength":4}
            {"id":3,"task":"codewords","lengths":[1,0],"radix":2}
            {"id":4,"task":"shannon","weights":["1","18446744073709551616"],"radix":5}
            {"id":5,"task":"decipherable","codewords":["0","01"],"radix":2}
            {"id":6,"task":"entropy","weights":["1","18446744073709551616"],"radix":2,"tolerance":"0.0000001"}
            {"id":7,"task":"tunstall","weights":["1","18446744073709551616"],"bits":3}
            {"id":8,"task":"elias","code":"delta","integer":"10"}
            {"id":0,"task":"limits"}""");
  }

  @Test
  void answersAreReadAsLanguagesWriteThem() {
    assertThat(answer(Task.LENGTHS, "'lengths':[1,2.0,'3',10.0,-0.0,2147483647],'note':1"))
        .containsExactly(1, 2, 3, 10, 0, Integer.MAX_VALUE);
    assertThat(answer(Task.SHANNON, "'lengths':[1],'error':'','unsupported':false"))
        .containsExactly(1);
    assertThat(answer(Task.CODEWORDS, "'codewords':['01',null],'error':null"))
        .containsExactly("01", "");
    assertThat(answer(Task.TUNSTALL, "'words':[[0],[1,0]]"))
        .isDeepEqualTo(new int[][] {{0}, {1, 0}});
    assertThat(answer(Task.ELIAS, "'codeword':'010'")).isEqualTo("010");
    assertThat(answer(Task.ENTROPY, "'entropy':1.00000000000000000001"))
        .hasToString("1.00000000000000000001");
    assertThat(answer(Task.ENTROPY, "'entropy':'1.5'")).hasToString("1.5");
    assertThat(answer(Task.ENTROPY, "'entropy':NaN")).hasToString("NaN");
    assertThat(answer(Task.DECIPHERABLE, "'uniquelyDecipherable':true,'ambiguity':{}"))
        .isEqualTo(Decipherability.of(true));
    assertThat(answer(Task.DECIPHERABLE, "'uniquelyDecipherable':false"))
        .isEqualTo(Decipherability.of(false));
    assertThat(
            answer(
                Task.DECIPHERABLE,
                "'uniquelyDecipherable':false,'ambiguity':{'first':[0,1],'second':[2]}"))
        .isEqualTo(Decipherability.ambiguous(List.of(0, 1), List.of(2)));
  }

  @Test
  void anEntropyMayHaveAsManyPlacesAsTheToleranceAsks() {
    BigDecimal tolerance = BigDecimal.ONE.movePointLeft(1000);
    Request.Entropy thirds =
        new Request.Entropy(Collections.nCopies(3, BigInteger.ONE), 2, tolerance);
    BigDecimal right = BigDecimalMath.log2(BigDecimal.valueOf(3), new MathContext(1001));
    Function<BigDecimal, Outcome> outcome =
        value ->
            Task.ENTROPY.judge(thirds, q -> answer(Task.ENTROPY, "'entropy':" + value)).outcome();
    assertThat(right.scale()).isEqualTo(1000);
    assertThat(outcome.apply(right)).isEqualTo(Outcome.PASSED);
    assertThat(outcome.apply(right.add(tolerance).add(tolerance))).isEqualTo(Outcome.WRONG);
  }

  @Test
  void aNumberPastTheLimitIsNamedAsSuch() {
    String longest = "0." + "0".repeat(99_997) + "1";
    assertThat(answer(Task.ENTROPY, "'entropy':" + longest)).hasToString("1E-99998");
    assertThat(answer(Task.ENTROPY, "'entropy':'" + longest + "'")).hasToString("1E-99998");
    assertThatThrownBy(() -> answer(Task.ENTROPY, "'entropy':" + longest + "111"))
        .hasMessageStartingWith("printed a number, a name or a nesting too large to read: {");
    assertThatThrownBy(() -> answer(Task.ENTROPY, "'entropy':'" + longest + "1'"))
        .hasMessageStartingWith("expected at most 100000 characters in 'entropy'");
  }

  @Test
  void aReplyMayDeclineOrRefuse() {
    assertNoAnswer(
        () -> answer(Task.ELIAS, "'unsupported':true"), Outcome.UNSUPPORTED, "unsupported");
    assertNoAnswer(
        () -> answer(Task.ELIAS, "'error':'no','codeword':''"),
        Outcome.REFUSED,
        "replied with the error \"no\"");
    assertNoAnswer(
        () -> answer(Task.ELIAS, "'error':''"), Outcome.REFUSED, "replied with the error \"\"");
  }

  @Test
  void aReplyOfTheWrongShapeNamesTheKey() {
    assertMalformed(
        Task.LENGTHS, "'length':[1]", "expected an array in 'lengths', and found nothing");
    assertMalformed(
        Task.LENGTHS, "'lengths':[1.5]", "expected a 32-bit integer in 'lengths', and found 1.5");
    assertMalformed(
        Task.TUNSTALL,
        "'words':[[2147483648]]",
        "expected a 32-bit integer in 'words', and found 2147483648");
    assertMalformed(
        Task.LENGTHS,
        "'lengths':[1e999999999]",
        "expected a 32-bit integer in 'lengths', and found 1E+999999999");
    assertMalformed(
        Task.CODEWORDS, "'codewords':[10]", "expected a string in 'codewords', and found 10");
    assertMalformed(
        Task.ENTROPY, "'entropy':'x'", "expected a decimal in 'entropy', and found \"x\"");
    assertMalformed(
        Task.ENTROPY, "'entropy':null", "expected a decimal in 'entropy', and found null");
    assertMalformed(
        Task.DECIPHERABLE,
        "'uniquelyDecipherable':1",
        "expected true or false in 'uniquelyDecipherable', and found 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hello", "{\"id\":7} {}", "{\"id\":7", "1e99999999999"})
  void rubbishIsShown(String line) {
    assertNoAnswer(
        () -> Protocol.reply(line, 7),
        Outcome.MALFORMED,
        "printed a line that is not JSON: " + line);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"id\":6}", "{}", "7", "null"})
  void aReplyNeedsTheRequestsId(String line) {
    assertNoAnswer(
        () -> Protocol.reply(line, 7),
        Outcome.MALFORMED,
        "printed a line without the request's id, 7: " + line);
  }

  @Test
  void limitsAreReadOrRefused() {
    Function<String, Conformance> read =
        members -> Protocol.withLimits(Conformance.standard(), reply(members));
    assertThat(read.apply("'limits':{'maxWeight':'18446744073709551616','minSymbols':1}").limits())
        .isEqualTo(Map.of(Limit.MAX_WEIGHT, WEIGHTS.get(1), Limit.MIN_SYMBOLS, BigInteger.ONE));
    assertThat(read.apply("'error':'what?'").limits()).isEmpty();
    assertRefuses(() -> read.apply("'limits':[1]"), "the program's limits are not an object: [1]");
    assertRefuses(
        () -> read.apply("'limits':{'maxRadix':true}"), "the limit maxRadix is not an integer");
    assertRefuses(
        () -> read.apply("'limits':{'x':1}"),
        "the program declares 'x', but the limits are [minSymbols, maxSymbols, minWeight, maxWeight, maxTotalWeight,"
            + " maxRadix, maxCodewordLength, minLengthLimit, maxLengthLimit, entropyPlaces]");
  }

  @Test
  void longTextIsCut() {
    assertThat(Protocol.brief("x".repeat(120))).isEqualTo("x".repeat(120));
    assertThat(Protocol.brief("x".repeat(121))).isEqualTo("x".repeat(120) + "...");
  }
}
