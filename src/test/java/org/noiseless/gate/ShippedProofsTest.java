package org.noiseless.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.book.Catalogue;
import org.noiseless.book.Ledger;
import org.noiseless.gate.faults.Fault;
import org.noiseless.gate.ledger.LedgerText;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.Variable;
import org.noiseless.gate.why3.Grounds;
import org.noiseless.gate.why3.Role;

/** The project's own sources, ledger and faults, checked without OpenJML. */
@Tag("slow")
class ShippedProofsTest {
  private static final Project PROJECT = Project.read(Path.of(""));

  @Test
  void theLedgerIsFreshAndEveryMethodIsVerified() throws IOException {
    String ledger = Files.readString(Path.of(LedgerText.PATH));
    assertThat(LedgerText.faults(PROJECT, ledger)).as("run: proofs/prove changed").isEmpty();
    assertThat(Ledger.packaged()).isEqualTo(Ledger.parse(ledger));
  }

  @ParameterizedTest
  @CsvSource({
    "huffman-optimal, Huffman.lengths LongHuffman.lengths",
    "length-limited-optimal, PackageMerge.lengths LongPackageMerge.lengths",
    "prefix-decodes, Encoder.encode Decoder.decode",
    "kraft-converse, Canonical.assign Canonical.value",
    "shannon-code, Shannon.lengths",
    "sfe, Shannon.lengths Midpoints.lengths Midpoints.values",
    "block-coding, BlockWeights.of Shannon.lengths Huffman.lengths LongHuffman.lengths",
    "node-conservation, Tunstall.tree",
    "tunstall-rate, Tunstall.tree",
    "tunstall-optimal, Tunstall.tree",
    "elias-codes, Elias.gamma Elias.delta Elias.value Elias.deltaValue",
    "recency-rank, MoveToFront.encode MoveToFront.decode",
    "elias-willems, MoveToFront.encode Elias.delta",
    "isbn, CheckDigit.passes CheckDigit.tenth"
  })
  void aTheoremAboutAnAlgorithmNamesTheShippedCode(String id, String shipped) {
    assertThat(Ledger.packaged().row(Catalogue.theorem(id)).statements())
        .map(name -> name.replace("org.noiseless.core.", ""))
        .contains(shipped.split(" "));
  }

  @Test
  void theReadmeCountsWhatTheLedgerDoes() throws IOException {
    List<String> rows = Files.readAllLines(Path.of(LedgerText.PATH));
    long proved = rows.stream().filter(row -> row.startsWith("theorem proved")).count();
    assertThat(Files.readString(Path.of("README.md"))).contains(proved + " of its 51 theorems");
  }

  /** A model shows nothing unless it meets the very axioms, and without using them. */
  @Test
  void eachSequenceAxiomHasAModelWithItsContract() {
    List<Method> models =
        PROJECT.find("proofs.lemmas.SequenceModel").orElseThrow().methods().stream()
            .filter(method -> method.name().startsWith("model"))
            .toList();
    List<List<String>> axioms =
        PROJECT.find("spec.Sequences").orElseThrow().methods().stream()
            .filter(method -> Role.of(method) == Role.AXIOM)
            .map(method -> contract(method, "at"))
            .toList();
    assertThat(models.stream().map(method -> contract(method, "entry")))
        .hasSize(4)
        .isEqualTo(axioms);
    assertThat(models)
        .allSatisfy(model -> assertThat(new Grounds(PROJECT).axioms(model)).isEmpty());
  }

  private static List<String> contract(Method method, String reader) {
    return Stream.concat(
            method.parameters().stream().map(Variable::type),
            method
                .contract()
                .walk()
                .map(node -> node.text().equals(reader) ? "reader" : node.text()))
        .toList();
  }

  @Test
  void onlySequencesAndTheLogarithmAreBelieved() {
    assertThat(Ledger.packaged().axioms())
        .hasSize(6)
        .allMatch(
            axiom ->
                axiom.matches(
                    "spec.(Sequences.(put|snapshot)|Logarithm.ln(BelowTangent|OfProduct))\\(.*"));
  }

  @Test
  void everyFaultCanStillBePlanted() throws IOException {
    List<Fault> faults = Fault.parse(Files.readString(Path.of(Fault.PATH)));
    assertThat(faults)
        .hasSizeGreaterThanOrEqualTo(12)
        .allSatisfy(
            fault -> assertThat(fault.plant(PROJECT)).isNotEqualTo(fault.file(PROJECT).text()));
  }
}
