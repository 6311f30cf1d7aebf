package org.noiseless.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  /** Some contracts speak only of a result, so it is the body that ties them to the program. */
  @ParameterizedTest
  @CsvSource({
    "HuffmanOptimal, Huffman.lengths LongHuffman.lengths",
    "LengthLimitedOptimal, PackageMerge.lengths LongPackageMerge.lengths",
    "PrefixDecodes, Encoder.encode Decoder.decode",
    "KraftConverse, Canonical.assign Canonical.value",
    "ShannonCode, Shannon.lengths",
    "Sfe, Shannon.lengths Midpoints.lengths Midpoints.values",
    "BlockCoding, BlockWeights.of Shannon.lengths Huffman.lengths LongHuffman.lengths",
    "NodeConservation, Tunstall.tree",
    "TunstallRate, Tunstall.tree",
    "TunstallOptimal, Tunstall.tree",
    "EliasCodes, Elias.gamma Elias.delta Elias.value Elias.deltaValue",
    "RecencyRank, MoveToFront.encode MoveToFront.decode",
    "EliasWillems, MoveToFront.encode Elias.delta",
    "Isbn, CheckDigit.passes CheckDigit.tenth"
  })
  void aTheoremAboutAnAlgorithmCallsTheShippedCode(String theorem, String shipped) {
    Deque<Method> open = new ArrayDeque<>();
    PROJECT.find("proofs." + theorem).orElseThrow().methods().stream()
        .filter(method -> method.name().matches("(theorem|partial).*"))
        .forEach(open::add);
    Set<String> reached = new HashSet<>();
    while (!open.isEmpty()) {
      Method method = open.remove();
      if (reached.add(method.qualifiedName().replace("org.noiseless.core.", ""))) {
        open.addAll(PROJECT.callees(method));
      }
    }
    assertThat(reached).contains(shipped.split(" "));
  }

  @Test
  void theReadmeCountsWhatTheLedgerDoes() throws IOException {
    List<String> rows = Files.readAllLines(Path.of(LedgerText.PATH));
    long proved = rows.stream().filter(row -> row.startsWith("theorem proved")).count();
    assertThat(Files.readString(Path.of("README.md"))).contains(proved + " of its 42 theorems");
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
