package org.noiseless.gate.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.noiseless.gate.Gate;
import org.noiseless.gate.Samples;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.tools.Tools;

class MutationScoreTest {
  private static final String LISTED =
      """
      # A comment.

      mutant: changed conditional boundary
      in: Work.least
      replace: a < b
      with: a <= b
      why: Where they are equal,
        either will do.
      """;

  @TempDir private Path root;
  private String printed;

  private static String mutant(String layer, String status, int line, String killer) {
    return """
        <mutation status='%s'><mutatedClass>org.noiseless.%s.Work</mutatedClass>
        <mutatedMethod>least</mutatedMethod><lineNumber>%d</lineNumber><killingTest>%s</killingTest>
        <description>changed conditional boundary</description></mutation>
        """
        .formatted(status, layer, line, killer);
  }

  private static String mutants(String layer, int killed, int survived) {
    return mutant(layer, "KILLED", 1, "a").repeat(killed)
        + mutant(layer, "SURVIVED", 1, "").repeat(survived);
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    Files.writeString(root.resolve(path), text);
  }

  private int judge(String survivors, String mutants) throws IOException {
    write(Samples.CORE, Samples.core("static int least(int a, int b) { return a < b ? a : b; }"));
    write(Survivor.PATH, survivors);
    write("target/pit-reports/mutations.xml", "<mutations>" + mutants + "</mutations>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    int exit = Gate.run(root, new Tools(Map.of()), out, List.of("mutants"));
    printed = bytes.toString(StandardCharsets.UTF_8);
    return exit;
  }

  @Test
  void theThresholdsAreExactAndExplainedSurvivorsCountAgainstThem() throws IOException {
    String three = String.join("\n", LISTED, LISTED, LISTED);
    assertThat(judge(three, mutants("core", 97, 3) + mutants("cli", 83, 17))).isZero();
    assertThat(judge(three, mutants("core", 96, 3))).isOne();
    assertThat(printed).contains("96.9%", "Under 97% of the mutants in core").doesNotContain("90%");
    assertThat(judge(three, mutants("core", 97, 3) + mutants("cli", 82, 17))).isOne();
    assertThat(printed).contains("89.9%", "Under 90% of all").doesNotContain("97% of");
  }

  @Test
  void eachSurvivorInCoreNeedsAnEntryOfItsOwnAtItsPlace() throws IOException {
    String killed = mutants("core", 99, 0);
    assertThat(judge(LISTED, mutants("core", 99, 2))).isOne();
    assertThat(printed).containsOnlyOnce("Not explained").contains("Work.least, line 1: changed");
    assertThat(judge(LISTED, killed + mutant("core", "SURVIVED", 9, ""))).isOne();
    assertThat(judge(LISTED.replace("changed", "other"), mutants("core", 99, 1))).isOne();
    assertThat(judge("", killed + mutant("core", "NO_COVERAGE", 1, ""))).isOne();
    assertThat(judge(LISTED, killed)).isZero();
    assertThat(printed).contains("Listed, but did not survive: Work.least: `a <= b` for `a < b`");
  }

  @Test
  void timeOutsAreShownApartAndErrorsAreNotKills() throws IOException {
    judge(
        "",
        mutants("format.table", 4, 0)
            + mutant("format", "KILLED", 1, "a [ran away]").repeat(2)
            + mutant("format", "MEMORY_ERROR", 1, "")
            + mutant("format", "TIMED_OUT", 1, "")
            + mutant("format", "RUN_ERROR", 1, "")
            + mutant("format", "NOT_STARTED", 1, ""));
    assertThat(printed.replaceAll(" +", " ")).contains("format 10 4 3 1 2 80.0%");
  }

  @Test
  void anEmptyReportAndAnEntryWithoutAReasonAreRefused() throws IOException {
    assertThat(judge("", "")).isEqualTo(2);
    assertThat(judge(LISTED.replace("why:", "as:"), mutants("core", 1, 0))).isEqualTo(2);
    assertThat(printed).contains("not mutant, in, replace, with and why");
  }

  @Test
  void theShippedSurvivorsCanAllBePlanted() throws IOException {
    Project project = Project.read(Path.of(""));
    assertThat(Survivor.parse(Files.readString(Path.of(Survivor.PATH))))
        .isNotEmpty()
        .allMatch(s -> !s.fault().plant(project).equals(s.fault().file(project).text()));
  }
}
