package org.noiseless.gate.why3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.noiseless.gate.Samples;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.tools.Tools;
import org.noiseless.gate.tools.Verifier;
import org.noiseless.gate.tools.Verifier.Verdict;

/** The real Why3, with no source check before it. Skipped where Why3 is not installed. */
@Tag("slow")
class Why3Test {
  private static final Tools TOOLS = new Tools(System.getenv());
  private static final Path INPUTS = Path.of("src/test/resources/org/noiseless/gate/why3");
  private static final String CHOICE = "‹([^¦]*)¦([^›]*)›";
  private static final String FUNCTION =
      "public normal_behavior ensures true; model public static pure \\bigint %s(\\bigint n);"
          + " public normal_behavior %s model public static pure boolean unfold%1$s(\\bigint n);\n";

  @BeforeAll
  static void needsWhy3() {
    assumeTrue(TOOLS.find("why3").isPresent() && TOOLS.find("z3").isPresent());
  }

  private static Verdict prove(String path, String text, String method) throws IOException {
    String sequences = "spec/Sequences.java";
    Project project =
        new Project(Map.of(sequences, Files.readString(Path.of(sequences)), path, text));
    assertThat(project.unreadable()).isEmpty();
    try (Verifier.Session session = new Why3(TOOLS).open(project, 0)) {
      SourceFile file = project.find(Project.withoutLastPart(method)).orElseThrow();
      return session.prove(file, List.of(method)).get(0);
    }
  }

  private static Verdict inCore(String members) throws IOException {
    String text = Samples.core(members).replace("spec.Base", "spec.Sequences");
    return prove(Samples.CORE, text, "org.noiseless.core.Work.t");
  }

  private static Verdict inSpec(String members) throws IOException {
    return prove(Samples.SPEC, Samples.spec(members), "spec.Base.unfoldf");
  }

  static Stream<String> proofsOfFalse() throws IOException {
    return Arrays.stream(Files.readString(INPUTS.resolve("false.txt")).split("\n\n")).skip(1);
  }

  @ParameterizedTest
  @MethodSource("proofsOfFalse")
  void rejectsAProofOfFalseAndProvesItsSoundTwin(String entry) throws IOException {
    String[] parts = entry.split(" # |\n", 3);
    assertThat(inCore(parts[2].replaceAll(CHOICE, "$1")).complaints()).as(parts[0]).isEmpty();
    assertThat(inCore(parts[2].replaceAll(CHOICE, "$2")).complaints())
        .as(parts[0])
        .anySatisfy(
            complaint -> assertThat(complaint.lines().findFirst().get()).contains(parts[1]));
  }

  @Test
  void rejectsStaleSnapshotWithItsFileLineAndClause() throws IOException {
    String path = "proofs/lemmas/StaleSnapshot.java";
    String text = Files.readString(INPUTS.resolve("StaleSnapshot.txt"));
    String owner = "proofs.lemmas.StaleSnapshot.";
    List<String> lines = text.lines().map(String::strip).toList();
    String clause = "requires a.length == 1 && at(snapshot(a), 0) == 0;";
    assertThat(prove(path, text, owner + "firstIsZero").complaints()).isEmpty();
    assertThat(prove(path, text, owner + "falseEveryIntegerIsZero").complaints())
        .contains(
            "%s:%d: falseEveryIntegerIsZero: not proved: precondition of firstIsZero at %1$s:%d\n    %s\n    %s"
                .formatted(
                    path,
                    lines.indexOf("firstIsZero(a);") + 1,
                    lines.indexOf(clause) + 1,
                    "firstIsZero(a);",
                    clause));
  }

  @Test
  void refusesAnImportThatCouldChangeWhatANameMeans() throws IOException {
    String text =
        Samples.core(
                "«normal_behavior ensures \\result == 1;» static int t() { return Math.min(1, 2); }")
            .replace("spec.Base", "spec.Sequences");
    String method = "org.noiseless.core.Work.t";
    assertThat(prove(Samples.CORE, text, method).complaints()).isEmpty();
    assertThat(
            prove(Samples.CORE, text.replace("java.math.BigInteger", "other.Math"), method)
                .complaints())
        .containsExactly(Samples.CORE + ":1: other.Math is not verified");
  }

  @Test
  void quotesTheWholeClauseOfAVariantAndOfAFrame() throws IOException {
    String members =
        """

        «normal_behavior requires a.length == 1 && b.length == 1;
        assignable a[*]; ensures true;» static void t(int[] a, int[] b) {
        «maintaining i >= 0;
        decreases 5
        + i;»
        for (int i = 0; i < 5; i++) { b[0] = i; } }
        """;
    assertThat(inCore(members).complaints())
        .anyMatch(complaint -> complaint.endsWith("\n    decreases 5\n    + i; @*/"))
        .anyMatch(complaint -> complaint.contains("assignable\n    assignable a[*];"));
  }

  @Test
  void acceptsADefinitionByRecursion() throws IOException {
    String equations = "ensures n == 0 ==> f(n) == 0; ensures n > 0 ==> f(n) == f(n - 1) + 2;";
    assertThat(inSpec(FUNCTION.formatted("f", equations)).complaints()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ensures n > 0 ==> f(n) == f(n + 1) + 1; # not proved
          ensures n > 0 ==> f(n) == f(n - 1) + 1; ensures n > 5 ==> f(n) == 0; # not proved: postcondition
          ensures n * f(n) == 1; # not proved: postcondition
          ensures f(n) == f(n - 1) + 1; # a recursion with no guard
          ensures f(n) == f(n) + 1; # Why3 ended
          ensures f(n) > 0; # no equation for f
          """)
  void rejectsEquationsThatDefineNothing(String equations, String reason) throws IOException {
    assertThat(inSpec(FUNCTION.formatted("f", equations)).complaints())
        .anySatisfy(complaint -> assertThat(complaint).contains(reason));
  }

  @Test
  void rejectsDefinitionsThatGoRoundInACircle() throws IOException {
    String members =
        FUNCTION.formatted("f", "ensures f(n) == g(n) + 1;")
            + FUNCTION.formatted("g", "ensures g(n) == f(n);");
    assertThat(inSpec(members).complaints()).singleElement().asString().contains("rests on itself");
  }
}
