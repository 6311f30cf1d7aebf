package org.noiseless.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  @Test
  void holdsEveryRowWithTheTierThatProgramsRead() {
    List<Theorem> theorems = Catalogue.theorems();
    assertThat(theorems).extracting(Theorem::id).hasSize(51).doesNotHaveDuplicates();
    assertThat(theorems).filteredOn("tier", "A").hasSize(10);
    assertThat(theorems).filteredOn("tier", "B").hasSize(18);
    assertThat(theorems).filteredOn("tier", "C").hasSize(23);
  }

  @Test
  void findsARowByItsId() {
    Theorem theorem = Catalogue.theorem("length-limited-optimal");
    assertThat(theorem.className()).isEqualTo("LengthLimitedOptimal");
    assertThat(theorem.wordsPath()).isEqualTo("proofs/symbol/LengthLimitedOptimal.md");
    assertThat(theorem.chapter()).isEqualTo("Symbol codes");
  }

  @Test
  void readsEachKindOfLedgerLine() {
    Ledger ledger =
        Ledger.parse(
            """
            # method in a comment
            tool z3 4.8.12
            theorem proved  kraft proofs.symbol.Kraft.theorem
            theorem checked aep
            axiom spec.A.f(int)
            method failed 0123 proofs.typical.Aep.step
            """);
    Ledger.Row kraft =
        new Ledger.Row("kraft", Ledger.Status.PROVED, List.of("proofs.symbol.Kraft.theorem"));
    Ledger.Row aep = new Ledger.Row("aep", Ledger.Status.CHECKED, List.of());
    Ledger.Entry step = new Ledger.Entry("failed", "0123", "proofs.typical.Aep.step");
    assertThat(ledger)
        .isEqualTo(
            new Ledger(
                List.of("z3 4.8.12"),
                List.of(kraft, aep),
                List.of("spec.A.f(int)"),
                List.of(step)));
    assertThat(ledger.row(Catalogue.theorem("aep"))).isEqualTo(aep);
    assertThatThrownBy(() -> ledger.row(Catalogue.theorem("isbn")))
        .hasMessage("the ledger lacks isbn");
  }

  @Test
  void namesAFileThatIsNotPackaged() {
    assertThatThrownBy(() -> Packaged.text("absent.txt"))
        .hasMessage("absent.txt is not in the jar");
  }
}
