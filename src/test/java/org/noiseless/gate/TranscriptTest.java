package org.noiseless.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A planted example of each way in which the prover's report can mislead. */
class TranscriptTest {
  private static final String A = "proofs.Kraft.a";
  private static final String B = "proofs.Kraft.b";
  private static final String BOTH = Samples.success(A) + Samples.success(B);

  private static Transcript read(int exit, String output) {
    return new Transcript(new Tools.Run(exit, output), List.of(A, B));
  }

  @Test
  void acceptsACleanRun() {
    Transcript run = read(0, "Proving methods in proofs.Kraft\n" + BOTH + "\n");
    assertThat(run.complaints(A)).isEmpty();
    assertThat(run.complaints(B)).isEmpty();
  }

  @Test
  void aFeasibilityCheckThatTimesOutIsNoFailure() {
    String timedOut =
        BOTH.replace(
            "Feasibility check #2 - at program exit : OK",
            "Method assertions are validatedunknown reason: \"canceled\"");
    assertThat(read(0, timedOut).complaints(A)).isEmpty();
  }

  @Test
  void soItIsWhenOpenJmlWordsItAsAWarning() {
    String timedOut =
        Samples.success(A)
            .replace(
                "Feasibility check #2 - at program exit : OK",
                " verify: Feasibility is unknown - time or memory limit reached: : timeout\n"
                    + "  boolean a() {\n    ^\nproofs/Kraft.java:9:Method assertions are validatedtimeout")
            .replace("no warnings", "TIMEOUT");
    String rest = Samples.success(B) + "1 verification failure\n";
    assertThat(read(6, timedOut + rest).complaints(A)).isEmpty();
    assertThat(read(6, timedOut.replace("are validated\n", "are INVALID\n") + rest).complaints(A))
        .isNotEmpty();
  }

  @Test
  void oneFailureLeavesTheOtherVerdictAlone() {
    Transcript run = read(6, Samples.success(A) + Samples.failure(B) + "2 verification failures\n");
    assertThat(run.complaints(A)).isEmpty();
    assertThat(run.complaints(B)).startsWith("proofs.Kraft.b is not verified:");
    assertThat(FaultTrial.failedObligation(run, B)).contains("Postcondition");
    assertThat(FaultTrial.failedObligation(run, A)).isEmpty();
  }

  @Test
  void aSummaryDoesNotStandInForAMethodsOwnLine() {
    assertThat(read(0, Samples.success(A) + " Classes: 1 proved of 1\n").complaints(B))
        .contains("OpenJML gave no verdict on proofs.Kraft.b");
    assertThat(read(0, Samples.success(A)).complaints(B)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "proofs/Kraft.java:7: warning: NOT IMPLEMENTED: Not yet supported feature: \\sum",
        "error: An error while executing a proof script for a",
        "Note: Using bit-vector arithmetic",
        "1 warning"
      })
  void anyOtherLineIsAFailure(String line) {
    assertThat(read(0, line + "\n" + BOTH).complaints(B)).containsExactly(line);
    String within = BOTH.replaceFirst("validated\n", "validated\n" + line.replace("\\", "") + "\n");
    assertThat(read(0, within).complaints(A)).isNotEmpty();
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
    assertThat(read(0, BOTH.replaceAll(pattern, replacement)).complaints(A)).isNotEmpty();
  }

  @Test
  void aBadExitOrAnUnaskedMethodFailsAll() {
    assertThat(read(4, BOTH).complaints(A)).containsExactly("OpenJML ended with exit code 4");
    assertThat(read(0, BOTH + Samples.success("proofs.Kraft.c")).complaints(A))
        .containsExactly("OpenJML proved proofs.Kraft.c, which it was not asked to");
  }

  @Test
  void aFaultThatDoesNotCompileIsNotRejectedByTheProver() {
    Transcript run = read(1, "proofs/Kraft.java:3: error: cannot find symbol\n1 error\n");
    assertThat(run.failedOnlyToVerify()).isFalse();
    assertThat(FaultTrial.failedObligation(run, A)).isEmpty();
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
