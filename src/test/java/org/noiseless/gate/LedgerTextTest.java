package org.noiseless.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.gate.Samples.lemma;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.noiseless.book.Catalogue;
import org.noiseless.book.Ledger;
import org.noiseless.book.Ledger.Row;
import org.noiseless.book.Ledger.Status;

class LedgerTextTest {
  private static final Project PROJECT = Samples.project();
  private static final String TEXT = write(PROJECT, "");

  private static String write(Project project, String failed) {
    Set<String> verified =
        project.files().stream()
            .flatMap(file -> file.obligations().stream())
            .filter(method -> !method.equals(failed))
            .collect(Collectors.toSet());
    return new LedgerText(project, verified).write(List.of("openjml 0.21", "z3 4.8"));
  }

  private static Row kraft(String text) {
    return Ledger.parse(text).row(Catalogue.theorem("kraft"));
  }

  @Test
  void recordsToolsAxiomsMethodsAndStatuses() {
    Ledger ledger = Ledger.parse(TEXT);
    assertThat(ledger.tools()).containsExactly("openjml 0.21", "z3 4.8");
    assertThat(ledger.axioms()).containsExactly("spec.Base.first(int[])");
    assertThat(ledger.methods())
        .extracting(Ledger.Entry::name)
        .containsExactly(
            "org.noiseless.core.Work.one",
            "proofs.Kraft.theorem",
            "proofs.Kraft.instanceTwo",
            "proofs.lemmas.Steps.step");
    assertThat(ledger.rows().stream().filter(row -> row.status() == Status.PROVED))
        .containsExactly(new Row("kraft", Status.PROVED, List.of("proofs.Kraft.theorem")));
    assertThat(LedgerText.faults(PROJECT, TEXT)).isEmpty();
  }

  @Test
  void aTheoremFallsWithAnythingThatItRestsOn() {
    Row unproved = new Row("kraft", Status.CHECKED, List.of());
    assertThat(kraft(write(PROJECT, "proofs.lemmas.Steps.step"))).isEqualTo(unproved);
    assertThat(kraft(write(PROJECT, "proofs.Kraft.instanceTwo"))).isEqualTo(unproved);
    Project circular =
        PROJECT.with(Samples.LEMMAS, Samples.lemmas(lemma("step(\\bigint n)", "", "step(n);")));
    assertThat(kraft(write(circular, ""))).isEqualTo(unproved);
    assertThat(write(circular, "")).containsPattern("method refused \\w{32} proofs.Kraft.theorem");
    assertThat(kraft(write(PROJECT, "org.noiseless.core.Work.one")).status())
        .isEqualTo(Status.PROVED);
  }

  @Test
  void aPartialProofLeavesTheRowChecked() {
    String partial = Samples.texts().get(Samples.THEOREM).replace("theorem(", "partialBinary(");
    assertThat(kraft(write(PROJECT.with(Samples.THEOREM, partial), "")))
        .isEqualTo(new Row("kraft", Status.CHECKED, List.of("proofs.Kraft.partialBinary")));
  }

  @Test
  void anEditMakesStaleAllThatRestsOnIt() {
    Project edited = PROJECT.with(Samples.SPEC, Samples.texts().get(Samples.SPEC) + "\n");
    assertThat(LedgerText.faults(edited, TEXT)).hasSize(3);
    edited = PROJECT.with(Samples.LEMMAS, Samples.texts().get(Samples.LEMMAS) + "\n");
    assertThat(LedgerText.faults(edited, TEXT))
        .containsExactly(
            "proofs/Kraft.java: not verified on today's sources: theorem, instanceTwo",
            "proofs/lemmas/Steps.java: not verified on today's sources: step");
  }

  @Test
  void aMissingOrFailedMethodIsAFault() {
    String fault = Samples.CORE + ": not verified on today's sources: one";
    assertThat(LedgerText.faults(PROJECT, TEXT.replaceAll(".*Work.one\n", "")))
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
