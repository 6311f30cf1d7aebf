package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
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

  private static Cli audit(String rows, String... flags) {
    String[] args = Stream.concat(Stream.of("audit", "-"), Stream.of(flags)).toArray(String[]::new);
    return Cli.withInput(rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8), args);
  }

  @ParameterizedTest
  @CsvSource({"L, RL", ".,  .-", "[0], '[1,0]'", "[0], '[1, 0]'", "1x0, 2x10"})
  void refusesCodewordsInSignsOfTheirOwn(String one, String two) {
    String rows = "symbol\tlength\tpath/a\t1\t%s/b\t2\t%2$s/c\t2\t%2$s".formatted(one, two);
    assertThat(audit(rows).exit()).isEqualTo(2);
    assertThat(audit(rows).err()).contains("could be codewords", "--columns=ignore=3");
    assertThat(audit(rows, "--columns=ignore=3").exit()).isZero();
  }

  @Test
  void passesOverTextThatDoesNotFollowTheLengths() {
    assertThat(audit("symbol,length,note/a,1,rare/b,2,odd/c,2,usual").exit()).isZero();
    assertThat(audit("symbol,length,note/a,1,odd/b,1,new").exit()).isZero();
  }

  @Test
  void refusesHalfOfATablePrintedInTwo() {
    Cli run = audit("Symbol,Code,Symbol,Code/a,00,c,10/b,01,d,01", "--columns=symbol=1,codeword=2");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("the table seems to go on in column 3");
  }

  @Test
  void notesAPairAboveTheHeader() {
    Cli run = audit("a -> 0/symbol,codeword/b,0/c,1");
    assertThat(run.out() + run.errWithReading()).contains("the rows above row 2 are not read");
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
