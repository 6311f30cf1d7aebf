package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people paste and save them, end to end. Each figure was worked out by hand. */
class TableCasesTest {
  private static Cli run(String command, String file, String... flags) throws IOException {
    String resource = "/org/noiseless/format/table/cases/" + file;
    try (InputStream in =
        Objects.requireNonNull(TableCasesTest.class.getResourceAsStream(resource))) {
      String[] args =
          Stream.concat(Stream.of((command + " -").split(" ")), Stream.of(flags))
              .toArray(String[]::new);
      return Cli.withInput(in.readAllBytes(), args);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "arrow.txt, pairs, 1, 0",
    "ascii-box.txt, box, 1, 0",
    "c-array.txt, array, 1, 0",
    "hex-and-length.txt, csv, 1, 0",
    "horizontal.txt, csv, 1, 0",
    "latex.txt, latex, 1, 0",
    "python-dict.txt, map, 1, 0",
    "rfc7541-layout.txt, rfc7541, 1, 0",
    "ruled-header.txt, box, 1, 0",
    "value-and-bits.csv, csv, 1, 0",
    "jpeg-bits.txt, lists, 511/512, 0",
    "two-word-heading.txt, text, 1, 1",
    "number-of-codes.csv, csv, 5/4, 1",
    "hex-column.csv, csv, 1, 1",
    "ambiguous.xlsx, xlsx, 1, 1"
  })
  void auditsWhatTheTableSays(String file, String format, String kraftSum, int exit)
      throws IOException {
    Cli audit = run("audit", file, "--json");
    assertThat(audit.json().get("kraftSum").textValue()).isEqualTo(kraftSum);
    assertThat(audit.json().at("/read/format").textValue()).isEqualTo(format);
    assertThat(audit.exit()).isEqualTo(exit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"letter-p.csv", "bold-total.md"})
  void twoEqualCountsHaveOneBit(String file) throws IOException {
    assertThat(run("audit", file, "--claim=entropy=1.000").exit()).isZero();
    assertThat(run("code huffman", file, "--json").json().get("symbols")).hasSize(2);
  }

  @Test
  void aColonIsNoPartOfASymbol() throws IOException {
    assertThat(
            run("code huffman", "colon.txt", "--json")
                .json()
                .get("symbols")
                .findValuesAsText("symbol"))
        .containsExactly("a", "b");
  }

  @Test
  void aBinaryCodeColumnIsRead() throws IOException {
    assertThat(run("audit", "binary-code-column.csv", "--claim=mean-length=1.0").exit())
        .isEqualTo(1);
    assertThat(run("audit", "binary-code-column.csv", "--claim=mean-length=3/2").exit()).isZero();
  }

  @Test
  void theRadixSaysWhatCanBeACodeword() throws IOException {
    assertThat(run("audit", "ternary.json", "--radix=3", "--require=complete").exit()).isZero();
  }

  @Test
  void aFlagSettlesEachTwoWayReading() throws IOException {
    run("audit", "count-per-length.csv")
        .assertRefused(
            "standard input: each row could be one symbol (--layout=rows) or the number of"
                + " codewords of that length (--layout=counts-per-length)");
    assertThat(run("audit", "count-per-length.csv", "--layout=rows").exit()).isZero();
    assertThat(run("audit", "count-per-length.csv", "--layout=counts-per-length").exit())
        .isEqualTo(1);
    run("audit", "two-code-columns.csv")
        .assertRefused(
            "standard input: \"Code\" and \"Huffman Code\" give different codewords; pick one"
                + " with --columns=codeword=2 or --columns=codeword=3");
    assertThat(run("audit", "two-code-columns.csv", "--columns=codeword=Code").exit()).isZero();
    assertThat(run("audit", "two-code-columns.csv", "--columns=codeword=3").exit()).isEqualTo(1);
  }
}
