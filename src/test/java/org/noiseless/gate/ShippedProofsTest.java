package org.noiseless.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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

  @Test
  void everyFaultCanStillBePlanted() throws IOException {
    List<Fault> faults = Fault.parse(Files.readString(Path.of(Fault.PATH)));
    assertThat(faults)
        .hasSizeGreaterThanOrEqualTo(12)
        .allSatisfy(
            fault -> assertThat(fault.plant(PROJECT)).isNotEqualTo(fault.file(PROJECT).text()));
  }
}
