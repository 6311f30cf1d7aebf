package org.noiseless.gate.openjml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.gate.Samples;
import org.noiseless.gate.tools.Tools;

/** A planted example of each way in which the prover's report can mislead. */
class TranscriptTest {
  private static final String A = "proofs.symbol.Kraft.a";
  private static final String B = "proofs.symbol.Kraft.b";
  private static final String BOTH = Samples.success(A) + Samples.success(B);

  private static Transcript read(int exit, String output) {
    return new Transcript(new Tools.Run(exit, output), List.of(A, B));
  }

  @Test
  void acceptsACleanRun() {
    Transcript run = read(0, "Proving methods in proofs.symbol.Kraft\n" + BOTH + "\n");
    assertThat(run.verdict(A).complaints()).isEmpty();
    assertThat(run.verdict(B).complaints()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "canceled, true",
    "unknown, true",
    "max. resource limit exceeded, true",
    "out of memory, false"
  })
  void aSearchForAContradictionMayRunOutOfSteps(String reason, boolean proved) {
    String stopped =
        BOTH.replace(
            "Feasibility check #2 - at program exit : OK",
            "Method assertions are validatedunknown reason: \"" + reason + "\"");
    assertThat(read(0, stopped).verdict(A).proved()).isEqualTo(proved);
  }

  @Test
  void oneFailureLeavesTheOtherVerdictAlone() {
    Transcript run = read(6, Samples.success(A) + Samples.failure(B) + "2 verification failures\n");
    assertThat(run.verdict(A).complaints()).isEmpty();
    assertThat(run.verdict(B).complaints()).startsWith("proofs.symbol.Kraft.b is not verified:");
    assertThat(run.verdict(B).obligation()).contains("Postcondition");
    assertThat(run.verdict(A).obligation()).isEmpty();
  }

  @Test
  void aSummaryDoesNotStandInForAMethodsOwnLine() {
    assertThat(read(0, Samples.success(A) + " Classes: 1 proved of 1\n").verdict(B).complaints())
        .contains("OpenJML gave no verdict on proofs.symbol.Kraft.b");
    assertThat(read(0, Samples.success(A)).verdict(B).complaints()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "proofs/symbol/Kraft.java:7: warning: NOT IMPLEMENTED: Not yet supported feature: \\sum",
        "error: An error while executing a proof script for a",
        "Note: Using bit-vector arithmetic",
        "1 warning"
      })
  void anyOtherLineIsAFailure(String line) {
    assertThat(read(0, line + "\n" + BOTH).verdict(B).complaints()).containsExactly(line);
    String within = BOTH.replaceFirst("validated\n", "validated\n" + line.replace("\\", "") + "\n");
    assertThat(read(0, within).verdict(A).complaints()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "preconditions : OK, preconditions : infeasible",
    "exit : OK, exit : infeasible",
    "no warnings, INFEASIBLE",
    "no warnings, TIMEOUT",
    "'.*Feasibility.*\n', ''",
    "'Completed.*\n', ''"
  })
  void onlyTheLinesOfASuccessAreASuccess(String pattern, String replacement) {
    assertThat(read(0, BOTH.replaceAll(pattern, replacement)).verdict(A).complaints()).isNotEmpty();
  }

  @Test
  void aBadExitOrAnUnaskedMethodFailsAll() {
    assertThat(read(4, BOTH).verdict(A).complaints())
        .containsExactly("OpenJML ended with exit code 4");
    assertThat(read(0, BOTH + Samples.success("proofs.symbol.Kraft.c")).verdict(A).complaints())
        .containsExactly("OpenJML proved proofs.symbol.Kraft.c, which it was not asked to");
  }

  @Test
  void aFaultThatDoesNotCompileIsNotRejectedByTheProver() {
    Transcript run = read(1, "proofs/symbol/Kraft.java:3: error: cannot find symbol\n1 error\n");
    assertThat(run.verdict(A).proved()).isFalse();
    assertThat(run.verdict(A).obligation()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0, unsupported|unsat, CONFIRMED",
    "0, sat, REFUTED",
    "0, unknown, UNDECIDED",
    "-1, unsupported, UNDECIDED",
    "1, (error x)|unsat, UNREAD"
  })
  void readsTheSecondSolver(int exit, String lines, Replay.Answer answer) {
    assertThat(Replay.answer(new Tools.Run(exit, lines.replace('|', '\n')))).isEqualTo(answer);
  }
}
