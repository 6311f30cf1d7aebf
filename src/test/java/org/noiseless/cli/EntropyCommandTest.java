package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntropyCommandTest {
  @Test
  void aPersonSeesTheExactValueBesideItsDecimal() {
    assertThat(
            Cli.run("entropy", "--weights=1/2,1/4,1/4", "--against-weights=1,1,1").withoutGrounds())
        .isEqualTo(
            new Cli(
                0,
                """
                entropy        3/2 = 1.5 bits
                cross entropy  ≈ 1.584963 bits
                divergence     ≈ 0.084963 bits
                symbols        3
                total weight   1
                """,
                ""));
  }

  @Test
  void jsonHasEnclosuresAndStrings() {
    assertThat(Cli.run("entropy", "--weights=4,4", "--base=e", "--json").withoutGrounds().out())
        .isEqualTo(
            "{\"entropy\":{\"low\":\"0.693147180559945\",\"high\":\"0.693147180559946\"},"
                + "\"symbolCount\":2,\"totalWeight\":\"8\",\"base\":\"e\"}\n");
  }

  @Test
  void anyBaseAndAnyNumberOfDigits() {
    assertThat(Cli.run("entropy", "--weights=1,1", "--base=8").out())
        .startsWith("entropy       1/3 ≈ 0.333333 base-8 digits\n");
    assertThat(Cli.run("entropy", "--weights=1,1", "--base=e", "--digits=30").out())
        .contains("≈ 0.693147180559945309417232121458 nats\n");
    assertThat(Cli.run("entropy", "--weights=1,1e-90").withoutGrounds().out())
        .endsWith("weight  ≈ 1.000000\n");
  }

  @Test
  void bytesAreCounted() {
    byte[] bytes = {0, (byte) 255, 7, 7};
    assertThat(Cli.withInput(bytes, "code", "huffman", "--bytes=-", "--csv").out())
        .isEqualTo("symbol,weight,length,codeword\n0,1,2,10\n7,2,1,0\n255,1,2,11\n");
  }

  @Test
  void aModelThatRulesOutASymbolIsInfinitelyFar() {
    String model = "symbol,count\n1,1\nz,1\n";
    assertThat(Cli.withInput(model, "entropy", "--weights=1,0,1", "--against=-").out())
        .contains("cross entropy    infinite\ndivergence       infinite\nmodel rules out  3\n");
  }

  @Test
  void onlyWeightsThatLookLikeProbabilitiesAreWarnedAbout() {
    assertThat(Cli.run("entropy", "--weights=1,0.5").err()).contains("sum to 3/2 = 1.5, not 1");
    assertThat(Cli.run("entropy", "--weights=4,2,1/2").err()).isEmpty();
    assertThat(Cli.withInput("symbol,count\na,4\nb,2", "entropy", "-").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --json | give a source: a table, weights such as 0.5 0.25 0.25, --text=WORDS or --bytes=FILE
          --weights=1 --bytes=-         | give only one of --weights, --text and --bytes
          --weights=1,-2                | --weights: the weight of '2' is negative
          --weights=1,                  | --weights: '' is not a number
          --weights=0,0                 | --weights: every weight is zero
          --weights=1e999999999         | --weights: '1e999999999' has more than 100000 digits
          --bytes=-                     | standard input: empty, so it has no byte counts
          --weights=1 --base=1          | --base must be from 2 to 65536, not 1
          --weights=1 --base=2.5        | --base must be e or a whole number, not '2.5'
          --weights=1,1 --against-weights=1 | --against-weights: 1 weight for 2 symbols
          --weights=1 --against-weights=1 --against=- | give --against or --against-weights, not both
          """)
  void badInputIsOneLine(String args, String line) {
    Cli.run(("entropy " + args).split(" ")).assertRefused(line);
  }

  @Test
  void aTableOfHugeExponentsIsRefusedEarly() {
    // Each takes 33,220 bits, of which 1,128 are free, so the 523rd passes 2^24.
    Cli.withInput("weight\n" + "1e10000\n".repeat(100_000), "entropy", "-")
        .assertRefused(
            "standard input, row 524: the exponents so far expand to more than the limit of 2^24 bits");
  }

  @Test
  void aListOfHugeExponentsIsRefusedEarly() {
    Cli.run("entropy", "--weights=1" + ",1e10000".repeat(10_000))
        .assertRefused(
            "--weights: the exponents so far expand to more than the limit of 2^24 bits");
  }

  @Test
  void aTableNeedsWeights() {
    Cli.withInput("symbol,length\na,1\n", "entropy", "-")
        .assertRefused(
            "standard input: no column is headed weight, probability, count or frequency");
  }
}
