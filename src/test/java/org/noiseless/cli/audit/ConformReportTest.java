package org.noiseless.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.noiseless.audit.conform.Conformance;
import org.noiseless.audit.conform.NoAnswerException;
import org.noiseless.audit.conform.Outcome;
import org.noiseless.audit.conform.Request;
import org.noiseless.audit.conform.Task;
import org.noiseless.audit.conform.Textbook;
import org.noiseless.code.EliasCode;
import org.noiseless.format.conform.JunitXml;
import org.noiseless.format.conform.Peer;

/** Whole runs against a peer in this process. */
class ConformReportTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String SMALL = "'limits':{'maxWeight':5}";

  private boolean named;
  private int resets;
  private final List<Long> ids = new ArrayList<>();

  private ConformReport run(
      String limits, Function<Request.Elias, String> elias, Task<?, ?>... tasks) {
    return run(
        0,
        request ->
            switch (request.get("task").asText()) {
              case "limits" -> limits;
              case "elias" ->
                  elias.apply(
                      new Request.Elias(
                          EliasCode.valueOf(request.get("code").asText().toUpperCase(Locale.ROOT)),
                          new BigInteger(request.get("integer").asText())));
              default -> "'unsupported':true";
            },
        tasks);
  }

  private ConformReport run(int cases, Function<JsonNode, String> members, Task<?, ?>... tasks) {
    Peer peer =
        new Peer() {
          @Override
          public String exchange(String line) {
            JsonNode request = parse(line);
            ids.add(request.get("id").asLong());
            return ("{'id':" + request.get("id") + "," + members.apply(request) + "}")
                .replace('\'', '"');
          }

          @Override
          public void reset() {
            resets++;
          }
        };
    return ConformReport.run(
        peer, Conformance.standard().withSeed(5).withRandomCases(cases), List.of(tasks), named);
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      throw new AssertionError(e);
    }
  }

  private static JsonNode json(ConformReport run) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var generator = JSON.createGenerator(bytes)) {
      run.report().write(generator, 0);
    }
    return JSON.readTree(bytes.toByteArray());
  }

  private static String right(Request.Elias request) {
    return request.integer().signum() == 0
        ? "'error':'zero'"
        : "'codeword':'" + Textbook.elias(request) + "'";
  }

  @Test
  void aRightProgramPasses() {
    ConformReport run =
        run("'unsupported':true", ConformReportTest::right, Task.ELIAS, Task.SHANNON);
    assertThat(run.report().text(0))
        .isEqualTo(
            """
            PASS: 288 passed and none failed in elias, with seed 5.

            task     passed  failed  unsupported  not run
            elias    288     0       0            0
            shannon  0       0       198          0
            """);
    assertThat(ids).isEqualTo(LongStream.rangeClosed(0, 288 + 198).boxed().toList());
    assertThat(resets).isZero();
    assertThat(JunitXml.of(run.results()))
        .isEqualTo(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <testsuite name="noiseless.conform" tests="2" failures="0" errors="0" skipped="1">
              <testcase classname="noiseless.conform" name="elias"><system-out>\
            288 passed, 0 failed, 0 unsupported, 0 not run</system-out></testcase>
              <testcase classname="noiseless.conform" name="shannon"><skipped \
            message="0 passed, 0 failed, 198 unsupported, 0 not run"/></testcase>
            </testsuite>
            """);
  }

  @Test
  void aFailureIsShownShrunkInEachForm() throws IOException {
    ConformReport run =
        run(
            SMALL,
            q -> q.integer().intValue() > 2 ? "'codeword':'<\\u001b'" : right(q),
            Task.ELIAS);
    assertThat(run.report().text(0))
        .isEqualTo(
            """
            FAIL: 8 failed and 6 passed, with seed 5.

            task   passed  failed  unsupported  not run
            elias  6       8       10           0

            Declared limits: maxWeight=5

            elias, wrong:
              {"id":1,"task":"elias","code":"gamma","integer":"3"}
              the codeword is '011', not '<\\u001b'
            """);
    ObjectNode json = (ObjectNode) json(run);
    ((ArrayNode) json.get("failures")).remove(1);
    assertThat(json)
        .isEqualTo(
            parse(
                """
            {"restsOn":{"conforms":"tested"},
             "conforms":false,"passed":6,"failed":8,"unsupported":10,"notRun":0,"seed":"5","limits":{"maxWeight":"5"},
             "tasks":[{"task":"elias","passed":6,"failed":8,"unsupported":10,"notRun":0}],
             "preset":null,"unchecked":[],"notes":[],"coverage":[{"task":"elias","largest":1,"declined":0}],
             "failures":[{"task":"elias","outcome":"wrong","detail":"the codeword is '011', not '<\\u001b'",
               "input":{"id":1,"task":"elias","code":"gamma","integer":"3"},"value":null,"optimum":null,
               "flag":"off-by-one","original":{"id":1,"task":"elias","code":"gamma","integer":"5"}}]}"""));
    assertThat(JunitXml.of(run.results()))
        .contains("tests=\"1\" failures=\"1\" errors=\"0\" skipped=\"0\"")
        .contains(
            "<failure message=\"6 passed, 8 failed, 10 unsupported, 0 not run\">"
                + "wrong: the codeword is '011', not '&lt;\\u001b'\n  {&quot;id&quot;:1,");
  }

  @Test
  void theJsonSaysHowFarFromOptimal() throws IOException {
    ConformReport run =
        run(
            0,
            q ->
                "'limits':{'minSymbols':2,'maxSymbols':2,'minWeight':1,'maxLengthLimit':0},'lengths':[1,2]",
            Task.LENGTHS);
    JsonNode failure = json(run).at("/failures/0");
    assertThat(
            List.of(
                failure.get("outcome").asText(),
                failure.get("value").asText(),
                failure.get("optimum").asText()))
        .containsExactly("not-optimal", "3", "2");
    assertThat(run.report().text(0)).matches("(?s)FAIL: \\d+ failed and 0 passed.*");
  }

  @Test
  void aRunInWhichNothingPassedFails() {
    ConformReport run = run(SMALL, ConformReportTest::right, Task.SHANNON);
    assertThat(run.conforms()).isFalse();
    assertThat(run.report().text(0)).startsWith("FAIL: nothing passed.\n");
    assertThat(JunitXml.of(run.results()))
        .contains(
            "tests=\"2\" failures=\"1\"", "name=\"run\"><failure message=\"nothing passed\"/>");
  }

  @Test
  void aNamedTaskThatIsDeclinedFails() throws IOException {
    named = true;
    ConformReport run =
        run(SMALL, ConformReportTest::right, Task.ELIAS, Task.SHANNON, Task.ENTROPY);
    assertThat(run.conforms()).isFalse();
    assertThat(run.report().text(0))
        .startsWith(
            "FAIL: nothing was checked of shannon, entropy; --tasks picks the tasks to run.\n");
    assertThat(json(run).get("unchecked")).isEqualTo(parse("[\"shannon\",\"entropy\"]"));
    assertThat(JunitXml.of(run.results(), run.missed()))
        .contains("tests=\"3\" failures=\"2\" errors=\"0\" skipped=\"0\"");
    assertThat(run(SMALL, ConformReportTest::right, Task.ELIAS).conforms()).isTrue();
  }

  @Test
  void aTaskThatTheLimitsLeaveNoRequestForFails() throws IOException {
    ConformReport run =
        run(
            "'limits':{'maxWeight':5,'maxSymbols':0}",
            ConformReportTest::right,
            Task.ELIAS,
            Task.SHANNON);
    String note = "no request fits the declared limits, so none was sent";
    assertThat(run.report().text(0))
        .startsWith("FAIL: nothing was checked of shannon;")
        .endsWith("Note on shannon: " + note + ".\n");
    assertThat(json(run).at("/notes/0").asText()).isEqualTo("shannon: " + note);
    assertThat(JunitXml.of(run.results(), run.missed()))
        .contains("not run; " + note + "\"></failure>");
  }

  /** Answers for equal weights alone, and hangs from a size on. */
  private ConformReport hangingFrom(int size, String limits) {
    return run(
        0,
        request -> {
          int symbols = request.path("weights").size();
          if (symbols >= size) {
            throw new NoAnswerException(Outcome.TIMED_OUT, "slow");
          }
          return "'limits':{'minWeight':1,'maxWeight':1,'maxRadix':2"
              + limits
              + "},"
              + (symbols == 16 ? "'entropy':4" : "'unsupported':true");
        },
        Task.ENTROPY);
  }

  @Test
  void aSlowReplyToALargeRequestIsNeitherWrongNorAPass() {
    ConformReport run = hangingFrom(301, "");
    assertThat(run.report().text(0))
        .startsWith(
            "FAIL: no answer was wrong, but none came in time to a large request of entropy.\n")
        .contains(
            "Note on entropy: no reply came in time at size 513, so sizes from there on are unchecked;");
    assertThat(run.conforms()).isFalse();
    assertThat(run.results().get(0).failed()).isZero();
    assertThat(JunitXml.of(run.results(), run.missed()))
        .contains("failures=\"1\" errors=\"0\" skipped=\"0\"");
    assertThat(resets).isEqualTo(1);
  }

  @Test
  void aPassNamesTheLargestSizeAnsweredAndWhatWasDeclined() throws IOException {
    List<Integer> declined = new ArrayList<>();
    ConformReport run =
        run(
            0,
            request -> {
              int symbols = request.path("weights").size();
              if (symbols != 0 && symbols != 16) {
                declined.add(symbols);
                return "'unsupported':true";
              }
              return "'limits':{'minWeight':1,'maxWeight':1,'maxRadix':2},'entropy':4";
            },
            Task.ENTROPY);
    assertThat(declined).contains(4097);
    assertThat(run.report().text(0))
        .startsWith("PASS: ")
        .contains(
            " in entropy (up to 16 symbols; "
                + declined.size()
                + " declined), within the declared limits, ");
    assertThat(json(run).at("/coverage/0/largest").asInt()).isEqualTo(16);
    assertThat(json(run).at("/coverage/0/declined").asInt()).isEqualTo(declined.size());
  }

  @Test
  void aSlowReplyFailsIfTheRequestIsSmallOrItsSizeWasDeclared() {
    assertThat(hangingFrom(257, "").report().text(0)).contains("entropy, timed-out:");
    assertThat(hangingFrom(513, ",'maxSymbols':513").report().text(0))
        .contains("entropy, timed-out:");
  }

  @Test
  void aLongRequestIsPrintedOnlyInJson() throws IOException {
    ConformReport run =
        run(
            0,
            q ->
                "'limits':{'minSymbols':2000,'maxSymbols':2000},'unsupported':"
                    + (ids.size() > 2)
                    + ",'lengths':[]",
            Task.SHANNON);
    assertThat(run.report().text(0))
        .contains("  a request of size 2000, which --json prints whole\n");
    assertThat(json(run).at("/failures/0/input/weights")).hasSize(2000);
  }

  @Test
  void aProgramThatBreaksOnTheQuestionOfLimitsHasNone() {
    assertThat(run("rubbish", ConformReportTest::right, Task.ELIAS).conforms()).isTrue();
    assertThat(resets).isEqualTo(1);
  }

  @Test
  void aProgramThatNeverRepliesIsAskedTwice() {
    ConformReport run = run(0, request -> "rubbish", Task.ELIAS, Task.SHANNON);
    assertThat(ids).containsExactly(0L, 1L);
    assertThat(run.report().text(0))
        .contains(
            "elias    0       1       0            287",
            "shannon  0       0       0            198")
        .endsWith("Note on shannon: the program broke down too often.\n");
  }

  @Test
  void aTaskIsGivenUpAfterTwentyBreakdowns() {
    ConformReport run =
        run(30, q -> q.has("code") ? "rubbish" : "'unsupported':true", Task.ELIAS, Task.SHANNON);
    assertThat(resets).isEqualTo(20);
    assertThat(run.results().get(0).notRun()).isPositive();
    assertThat(run.results().get(1).unsupported()).isEqualTo(30 + 198);
  }

  @Test
  void theRunIsGivenUpAfterThreeTimeOuts() {
    ConformReport run =
        run(
            SMALL,
            q -> {
              throw new NoAnswerException(Outcome.TIMED_OUT, "slow");
            },
            Task.ELIAS,
            Task.ENTROPY);
    assertThat(resets).isEqualTo(3);
    assertThat(run.results().get(0).failures().get(0).judgement().outcome())
        .isEqualTo(Outcome.TIMED_OUT);
    assertThat(run.results().get(1).notRun()).isEqualTo(29);
  }
}
