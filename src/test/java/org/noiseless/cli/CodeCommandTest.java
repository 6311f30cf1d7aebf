package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeCommandTest {
  @Test
  void aPersonSeesTheFiguresAndThenTheTable() {
    assertThat(
            Cli.withInput("symbol,weight\n\" \",2\nb,0\nc,0.5\nd,1/3\n", "code", "huffman", "-")
                .withoutReading()
                .out())
        .isEqualTo(
            """
            mean length  22/17 ≈ 1.294118 bits
            entropy      ≈ 1.159555 bits
            redundancy   ≈ 0.134563 bits
            cost         11/3 ≈ 3.666667
            Kraft sum    1

            symbol  weight  length  codeword
            " "     2       1       0
            b       0       0
            c       0.5     2       10
            d       1/3     2       11
            """);
  }

  @Test
  void blocksAreMeasuredPerBlockAndPerSymbol() {
    assertThat(
            Cli.withInput("symbol,count\nup,1\ndown,1\n", "code", "sfe", "-", "--block=2")
                .withoutReading()
                .out())
        .isEqualTo(
            """
            mean length per block  3 bits
            rate per symbol        3/2 = 1.5 bits
            entropy per symbol     1 bit
            redundancy per symbol  1/2 = 0.5 bits
            cost                   12
            Kraft sum              1/2 = 0.5

            symbol     weight  length  codeword
            up+up      1       3       001
            up+down    1       3       011
            down+up    1       3       101
            down+down  1       3       111
            """);
    assertThat(Cli.run("code", "fano", "--weights=1,1", "--block=2", "--radix=4", "--csv").out())
        .isEqualTo("symbol,weight,length,codeword\n11,1,1,0\n12,1,1,1\n21,1,1,2\n22,1,1,3\n");
  }

  @Test
  void lengthsAloneLeaveTheRestUnknown() {
    assertThat(Cli.run("code", "canonical", "--lengths=2, 0", "--json").withoutGrounds().out())
        .isEqualTo(
            """
            {"meanLength":null,"rate":null,"entropy":null,"redundancy":null,"cost":null,\
            "kraftSum":"1/4","radix":2,"block":1,"symbols":[\
            {"symbol":"1","length":2,"codeword":"00"},{"symbol":"2","length":0,"codeword":""}]}
            """);
    assertThat(
            Cli.withInput("symbol,codeword\na,11\nb,1\n", "code", "canonical", "-", "--csv").out())
        .isEqualTo("symbol,length,codeword\na,2,10\nb,1,0\n");
    assertThat(
            Cli.run("code", "canonical", "--lengths=1,2", "--weights=1,2", "--json")
                .json()
                .get("rate"))
        .hasToString("\"5/3\"");
  }

  @Test
  void auditReadsBackTheCsv() {
    String table = "symbol,count\n\",\",5\n=1+1,2\n\" \",1\nz,0\n";
    String csv = Cli.withInput(table, "code", "huffman", "-", "--csv").out();
    assertThat(Cli.withInput(csv, "audit", "-", "--require=prefix-free,complete,optimal").exit())
        .isZero();
  }

  @Test
  void theTreeIsDrawn() {
    assertThat(Cli.run("code", "huffman", "--weights=1,1", "--svg").out())
        .startsWith("<svg")
        .contains(">2 = 1<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          huffman --weights=1 --csv --json    | give only one of --json, --csv and --svg
          huffman --weights=1 --radix=1       | the radix must be from 2 to 65536, not 1
          huffman --weights=1,1 --block=22    | 2^22 blocks are more than the limit of 2097152
          huffman --lengths=1                 | --lengths goes with code canonical only
          fano --weights=1 --max-length=3     | --max-length goes with code huffman only
          sfe --weights=1 --keep-zeros        | --keep-zeros goes with code huffman only
          canonical                           | give a table, lengths such as 1 2 2, or --counts-per-length
          canonical --lengths=1 --codewords=1 | give only one of --codewords, --lengths and --counts-per-length
          fano --codewords=1                  | --codewords goes with code canonical only
          fano --counts-per-length=1          | --counts-per-length goes with code canonical only
          canonical --lengths=1 --block=2     | --block does not go with code canonical
          canonical --lengths=1,x             | --lengths: 'x' is not a length
          canonical --lengths=1000000000      | --lengths: a length must be from 0 to 100000, not 1000000000
          canonical --lengths=0,0             | --lengths: no symbol has a codeword
          canonical docs/examples/five.csv    | docs/examples/five.csv: no column is headed codeword or length
          """)
  void badInputIsOneLine(String args, String line) {
    Cli.run(("code " + args).split(" ")).assertRefused(line);
  }

  @Test
  void anUnknownMethodIsNamed() {
    assertThat(Cli.run("code", "best").err())
        .startsWith("noiseless: no method 'best'; choose huffman,");
  }
}
