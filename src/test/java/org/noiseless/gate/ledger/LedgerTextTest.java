package org.noiseless.gate.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.gate.Samples.lemma;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.book.Catalogue;
import org.noiseless.book.Ledger;
import org.noiseless.book.Ledger.Row;
import org.noiseless.book.Ledger.Status;
import org.noiseless.gate.Samples;
import org.noiseless.gate.syntax.Project;

class LedgerTextTest {
  private static final Project PROJECT = Samples.project();
  private static final String TEXT = write(PROJECT, "");

  private static String write(Project project, String failed) {
    return write(project, obligation -> obligation.method().equals(failed));
  }

  private static String write(Project project, Predicate<Discharged> failed) {
    Set<Discharged> discharged =
        project.files().stream()
            .flatMap(file -> LedgerText.obligations(file).stream())
            .filter(failed.negate())
            .collect(Collectors.toSet());
    return new LedgerText(project, discharged).write(List.of("openjml 0.21", "z3 4.8"));
  }

  private static Row kraft(String text) {
    return Ledger.parse(text).row(Catalogue.theorem("kraft"));
  }

  @Test
  void recordsToolsAxiomsMethodsAndStatuses() {
    Ledger ledger = Ledger.parse(TEXT);
    assertThat(ledger.tools()).containsExactly("openjml 0.21", "z3 4.8");
    assertThat(ledger.axioms()).isEmpty();
    assertThat(ledger.methods())
        .extracting(Ledger.Entry::name)
        .containsExactly(
            "org.noiseless.core.Work.one",
            "proofs.lemmas.Steps.step",
            "proofs.symbol.Kraft.theorem",
            "proofs.symbol.Kraft.instanceTwo");
    assertThat(ledger.rows().stream().filter(row -> row.status() == Status.PROVED))
        .containsExactly(
            new Row(
                "kraft",
                Status.PROVED,
                List.of("proofs.symbol.Kraft.theorem"),
                List.of("openjml", "why3"),
                List.of(),
                List.of()));
    assertThat(LedgerText.faults(PROJECT, TEXT)).isEmpty();
  }

  @Test
  void aTheoremOnAnAlgorithmNamesTheJavaAndFallsWithIt() {
    Project project = PROJECT.with(Samples.THEOREM, Samples.aboutJava("theorem(Work.one() + 1);"));
    assertThat(kraft(write(project, "")).statements())
        .containsExactly("proofs.symbol.Kraft.theorem", "org.noiseless.core.Work.one");
    assertThat(kraft(write(project, "org.noiseless.core.Work.one")).status())
        .isEqualTo(Status.CHECKED);
  }

  @Test
  void aClauseThatRepeatsAnAxiomIsSaidToBeOne() {
    String axiom =
        "public normal_behavior ensures k >= 0; model static pure boolean a(\\bigint k);";
    Row row = kraft(write(PROJECT.with(Samples.SPEC, Samples.spec(axiom)), ""));
    assertThat(row.restated()).containsExactly("spec.Base.a");
    assertThat(row.caveat()).isEqualTo(", but part is an axiom");
    Project other = PROJECT.with(Samples.SPEC, Samples.spec(axiom.replace(">= 0", ">= 1")));
    assertThat(kraft(write(other, "")).caveat()).isEmpty();
  }

  @Test
  void aTheoremFallsWithAnythingThatItRestsOn() {
    Row unproved = new Row("kraft", Status.CHECKED, List.of());
    assertThat(kraft(write(PROJECT, "proofs.lemmas.Steps.step"))).isEqualTo(unproved);
    assertThat(kraft(write(PROJECT, "proofs.symbol.Kraft.instanceTwo"))).isEqualTo(unproved);
    Project circular =
        PROJECT.with(Samples.LEMMAS, Samples.lemmas(lemma("step(\\bigint n)", "", "step(n);")));
    assertThat(kraft(write(circular, ""))).isEqualTo(unproved);
    assertThat(write(circular, ""))
        .containsPattern("method refused \\w{32} proofs.symbol.Kraft.theorem");
    assertThat(kraft(write(PROJECT, "org.noiseless.core.Work.one")).status())
        .isEqualTo(Status.PROVED);
  }

  @ParameterizedTest
  @CsvSource({"openjml, why3", "why3, openjml"})
  void oneVerifierIsNotEnough(String failing, String passing) {
    String text = write(PROJECT, new Discharged(failing, "proofs.lemmas.Steps.step")::equals);
    assertThat(kraft(text))
        .isEqualTo(
            new Row("kraft", Status.CHECKED, List.of(), List.of(passing), List.of(), List.of()));
    assertThat(text.lines().filter(line -> line.contains("Steps.step")))
        .singleElement()
        .asString()
        .startsWith("method failed ")
        .contains(failing + ":failed", passing + ":verified");
    assertThat(LedgerText.faults(PROJECT, text)).hasSize(1);
  }

  @Test
  void namesOnlyTheAxiomsThatATheoremReachesAndFallsWithADefinition() {
    String bodiless =
        "public normal_behavior ensures %s; model static pure boolean %s(\\bigint n);";
    String spec =
        bodiless.formatted("n < n + 1", "used")
            + bodiless.formatted("n == n", "idle")
            + bodiless.formatted("\\result == (n > 0)", "positive");
    Project project =
        PROJECT
            .with(Samples.SPEC, Samples.spec(spec))
            .with(Samples.LEMMAS, Samples.lemmas(lemma("step(\\bigint n)", "", "used(n);")));
    String text = write(project, "");
    assertThat(Ledger.parse(text).axioms())
        .containsExactly("spec.Base.used(\\bigint)", "spec.Base.idle(\\bigint)");
    assertThat(kraft(text).axioms()).containsExactly("spec.Base.used");
    assertThat(text)
        .containsPattern("\ndefinition verified \\w{32} spec.Base.positive why3:verified\n");
    assertThat(kraft(write(project, "spec.Base.positive")).status()).isEqualTo(Status.CHECKED);
  }

  @Test
  void aPartialProofLeavesTheRowChecked() {
    String partial = Samples.texts().get(Samples.THEOREM).replace("theorem(", "partialBinary(");
    assertThat(kraft(write(PROJECT.with(Samples.THEOREM, partial), "")))
        .isEqualTo(new Row("kraft", Status.CHECKED, List.of("proofs.symbol.Kraft.partialBinary")));
  }

  @Test
  void anEditMakesStaleAllThatRestsOnIt() {
    Project edited = PROJECT.with(Samples.SPEC, Samples.texts().get(Samples.SPEC) + "\n");
    assertThat(LedgerText.faults(edited, TEXT)).hasSize(3);
    edited = PROJECT.with(Samples.LEMMAS, Samples.texts().get(Samples.LEMMAS) + "\n");
    assertThat(LedgerText.faults(edited, TEXT))
        .containsExactly(
            "proofs/lemmas/Steps.java: not verified on today's sources: step",
            "proofs/symbol/Kraft.java: not verified on today's sources: theorem, instanceTwo");
  }

  @Test
  void aMissingOrFailedMethodIsAFault() {
    String fault = Samples.CORE + ": not verified on today's sources: one";
    assertThat(LedgerText.faults(PROJECT, TEXT.replaceAll(".*Work.one .*\n", "")))
        .containsExactly(fault);
    assertThat(LedgerText.faults(PROJECT, write(PROJECT, "org.noiseless.core.Work.one")))
        .containsExactly(fault);
  }

  @Test
  void aStatusTypedByHandIsAFault() {
    assertThat(LedgerText.faults(PROJECT, TEXT.replace("checked gibbs", "proved  gibbs")))
        .containsExactly("proofs/ledger.txt is not what the gate would write");
  }
}
