package org.noiseless.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.gate.faults.Fault;
import org.noiseless.gate.ledger.LedgerText;
import org.noiseless.gate.tools.Tools;

/**
 * The commands, with scripts in place of the tools. The one for OpenJML fails any class holding "n
 * >= 9".
 */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class GateTest {
  private static final String OPENJML =
      """
      #!/bin/sh
      [ "$1" = --version ] && echo "openjml 0.21.0-test" && exit
      [ -n "$OPENJML_timeout" ] && echo "warning: an option came from the environment"
      for word; do case $word in --method=*) methods=${word#*=};; esac; done
      reply=success; grep -q 'n >= 9' "$word" && reply=failure
      for method in $(echo "$methods" | tr , ' '); do sed "s/METHOD/$method/" "${0%/*}/$reply"; done
      """;

  private static final String WHY3 =
      """
      #!/bin/sh
      [ "$1" = --version ] && echo "Why3 platform, version 1.5.1" || echo "(check-sat)"
      """;
  private static final String Z3 =
      """
      #!/bin/sh
      [ "$1" = --version ] && echo "Z3 version 4.8.12 - 64 bit" && exit
      echo "$2" >> "${0%/*}/seeds"
      cat "${0%/*}/answer"
      """;

  @TempDir private Path root;
  private final Map<String, String> environment = new HashMap<>();
  private String printed;

  @BeforeEach
  void install() throws IOException {
    for (Map.Entry<String, String> file : Samples.texts().entrySet()) {
      write(file.getKey(), file.getValue());
    }
    write("bin/success", Samples.success("METHOD"));
    write("bin/failure", Samples.failure("METHOD"));
    write("bin/openjml", OPENJML).toFile().setExecutable(true);
    write("bin/why3", WHY3).toFile().setExecutable(true);
    write("bin/z3", Z3).toFile().setExecutable(true);
    write("bin/answer", "unsat\n");
    environment.put("PATH", root.resolve("bin") + ":/usr/bin:/bin");
    environment.put("OPENJML_timeout", "1");
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    return Files.writeString(root.resolve(path), text);
  }

  private int gate(String... arguments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    int exit = Gate.run(root, new Tools(environment), out, List.of(arguments));
    printed = bytes.toString(StandardCharsets.UTF_8);
    return exit;
  }

  private void weakenTheorem() throws IOException {
    write(Samples.THEOREM, Samples.texts().get(Samples.THEOREM).replace("n >= 0", "n >= 9"));
  }

  @Test
  void writesTheSameLedgerEachTimeAndReprovesOnlyWhatChanged() throws IOException {
    assertThat(gate()).as(printed).isZero();
    assertThat(printed).contains("4 of 4 methods verified", "1 of 51 theorems proved");
    String ledger = Files.readString(root.resolve(LedgerText.PATH));
    assertThat(ledger).contains("tool openjml 0.21.0-test\ntool why3 1.5.1\ntool z3 4.8.12\n");
    assertThat(gate()).isZero();
    assertThat(root.resolve(LedgerText.PATH)).hasContent(ledger);
    weakenTheorem();
    assertThat(gate("ci")).isOne();
    assertThat(gate("changed")).isOne();
    assertThat(printed)
        .contains("FAILED  proofs.symbol.Kraft", "0 of 51 theorems")
        .doesNotContain("Steps");
  }

  @Test
  void ciProvesAfreshWhereItCanAndSaysWhereItCannot() throws IOException {
    gate();
    assertThat(gate("ci")).isZero();
    assertThat(printed).contains("the verdicts match the ledger");
    write("bin/success", Samples.failure("METHOD"));
    assertThat(gate("ci")).isOne();
    assertThat(printed).contains("the verdicts differ from the ledger");
    Files.delete(root.resolve("bin/openjml"));
    assertThat(gate("ci")).isZero();
    assertThat(printed)
        .contains("openjml is not installed", "why3 1.5.1 with z3 4.8.12 proved 4 of 4");
    environment.put("PATH", "");
    assertThat(gate("ci")).isEqualTo(2);
    assertThat(printed).contains("apt-get install why3 z3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unknown\n", "sat\n", "", "unsat\nunsat\n", "(error x)\nunsat\n"})
  void aFreshLedgerDoesNotPassUnlessEveryGoalIsProvedAgain(String answer) throws IOException {
    gate();
    write("bin/answer", answer);
    assertThat(gate("ci")).isOne();
    assertThat(gate("why3", "Steps")).isOne();
    assertThat(gate()).isOne();
    assertThat(printed).contains("0 of 51 theorems");
  }

  @Test
  void eachSeedReachesTheSolverOnce() throws IOException {
    assertThat(gate("why3", "seeds", "Steps")).isZero();
    assertThat(printed).contains("proved 1 of 1 methods under seed 2.", "Axioms believed: none");
    assertThat(root.resolve("bin/seeds"))
        .hasContent("smt.random_seed=0\nsmt.random_seed=1\nsmt.random_seed=2\n");
  }

  @Test
  void why3DoesNotPassOverAFileThatWasNotRead() throws IOException {
    write(Samples.LEMMAS, Samples.lemmas(Samples.lemma("step(\\bigint n)", "", "assume false;")));
    assertThat(gate("why3")).isEqualTo(2);
    assertThat(gate("why3", "Work")).isEqualTo(2);
  }

  @Test
  void why3DoesNotPassOverAMethodWithNoBody() throws IOException {
    String believed = "public normal_behavior ensures false; model static pure boolean wish();";
    write(Samples.LEMMAS, Samples.lemmas(Samples.lemma("step(\\bigint n)", "", "") + believed));
    assertThat(gate("why3", "Steps")).isOne();
    assertThat(printed).contains("wish has no body");
  }

  @ParameterizedTest
  @CsvSource({
    "Work, '', has the same name as",
    "StrictMath, '', hides one of Java's",
    "Other, static final int N = 1 / Other.N;, it is computed"
  })
  void why3RefusesAClassThatJavaWouldReadAnotherWay(String name, String members, String reason)
      throws IOException {
    String text = "package proofs.lemmas; public final class %s { %s }".formatted(name, members);
    write("proofs/lemmas/" + name + ".java", text);
    assertThat(gate("why3", "Steps")).isEqualTo(2);
    assertThat(printed).contains(reason);
  }

  @Test
  void provesOneClassAndLeavesTheLedgerAlone() {
    environment.put("OPENJML", root.resolve("bin").toString());
    assertThat(gate("openjml", "Steps")).isZero();
    assertThat(printed).startsWith("ok      proofs.lemmas.Steps: 1 of 1 methods").hasLineCount(2);
    assertThat(root.resolve(LedgerText.PATH)).doesNotExist();
    assertThat(gate("Nothing")).isEqualTo(2);
  }

  @Test
  void withoutOpenJmlItSaysWhereTheReleaseIs() {
    environment.put("PATH", "");
    assertThat(gate()).isEqualTo(2);
    assertThat(printed).contains("https://github.com/OpenJML/OpenJML/releases").hasLineCount(1);
    environment.put("OPENJML", root.resolve("absent").toString());
    assertThat(gate()).isEqualTo(2);
    assertThat(printed).startsWith("OPENJML is set, but");
  }

  @Test
  void refusesASettingsFile() throws IOException {
    write("bin/openjml.properties", "org.openjml.option.arithmetic-failure=quiet");
    assertThat(gate()).isEqualTo(2);
    assertThat(printed).contains("openjml.properties can change what the prover checks");
  }

  @Test
  void aFaultMustBeRejectedAndItsOriginalMustNot() throws IOException {
    String fault =
        "fault: Claim more\nin: proofs.symbol.Kraft.theorem\nreplace: n >= 0\nwith: n >= %d\n";
    write(Fault.PATH, "# A comment\n\n" + fault.formatted(9));
    assertThat(gate("openjml", "faults")).isZero();
    assertThat(printed).contains("rejected Claim more (Postcondition)", "1 of 1 planted");
    write(Fault.PATH, fault.formatted(1));
    assertThat(gate("openjml", "faults")).isOne();
    assertThat(printed).contains("SURVIVED Claim more");
    write("bin/success", Samples.failure("METHOD"));
    assertThat(gate("openjml", "faults")).isOne();
    assertThat(printed).contains("fails without the fault");
    weakenTheorem();
    assertThat(gate("openjml", "faults")).isEqualTo(2);
    assertThat(printed).contains("can be replaced at 0 places");
  }
}
