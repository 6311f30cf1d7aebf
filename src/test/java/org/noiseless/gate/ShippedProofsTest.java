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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.book.Ledger;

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

  @Test
  void everyFaultCanStillBePlanted() throws IOException {
    List<Fault> faults = Fault.parse(Files.readString(Path.of(Fault.PATH)));
    assertThat(faults)
        .hasSizeGreaterThanOrEqualTo(12)
        .allSatisfy(
            fault -> assertThat(fault.plant(PROJECT)).isNotEqualTo(fault.file(PROJECT).text()));
  }
}
