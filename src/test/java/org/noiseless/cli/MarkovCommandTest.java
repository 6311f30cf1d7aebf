package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class MarkovCommandTest {
  private static final String WEATHER = "docs/examples/markov-weather.csv";

  @Test
  void showsTheRateTheSequencesTheLawAndTheCodes() {
    assertThat(Cli.run("markov", WEATHER, "--terms=2", "--codes").withoutReading())
        .isEqualTo(
            new Cli(
                0,
                """
                entropy rate               ≈ 0.557496 bits per symbol
                Huffman code per context   1 bit per symbol
                redundancy of these codes  ≈ 0.442504 bits per symbol
                order                      1
                contexts                   2
                period                     1

                n  H(symbol | n-1 before)  H(n symbols) / n
                1  ≈ 0.650022              ≈ 0.650022
                2  ≈ 0.557496              ≈ 0.603759

                context  stationary probability
                sun      5/6 ≈ 0.833333
                rain     1/6 ≈ 0.166667

                context  next  codeword
                sun      sun   0
                sun      rain  1
                rain     sun   0
                rain     rain  1
                """,
                ""));
  }

  /** By symmetry the law is a, b, b, a, and the flow out of 00 gives 0.2 a = 0.5 b. */
  @Test
  void readsAMatrixOfHigherOrder() {
    JsonNode json = Cli.run("markov", "docs/examples/markov-order2.csv", "--json").json();
    assertThat(json.get("stationary").findValuesAsText("probability"))
        .containsExactly("5/14", "1/7", "1/7", "5/14");
    assertThat(json.at("/entropyRate/low").asText()).startsWith("0.801377");
    assertThat(json.get("sequences")).hasSize(6);
    assertThat(json.has("codes")).isFalse();
  }

  @Test
  void codesBlocksInAnyRadix() {
    assertThat(Cli.withInput("1 1", "markov", "-", "--radix=4", "--block=2").out())
        .contains(
            "context   1/2 = 0.5 digits per symbol", "codes  0 digits per symbol", "(none)   1\n");
  }

  @Test
  void estimatesFromBytes() {
    byte[] bytes = new byte[9000];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (i % 18 == 17 ? 216 : 200 + i % 18);
    }
    JsonNode json = Cli.withInput(bytes, "markov", "--bytes=-", "--json").json();
    assertThat(json.at("/entropyRate/exact").asText()).isEqualTo("1/9");
    assertThat(json.get("stationary")).hasSize(17);
    assertThat(Cli.withInput(bytes, "markov", "--bytes=-").withoutGrounds().out())
        .contains("The 16 most probable contexts", "probability\n216      1/9")
        .endsWith("214      1/18 ≈ 0.055556\n\nRead standard input as bytes.\n");
    assertThat(Cli.withInput("abcdefghijklmnop", "markov", "--bytes=-", "--order=2").out())
        .contains("112 97")
        .doesNotContain("most probable");
    assertThat(Cli.withInput("1 1\n".repeat(32), "markov", "-").out()).contains("1 1 1 1 1  1/32");
  }

  @Test
  void warnsAndRefuses() {
    assertThat(Cli.withInput("0.5 0.4\n1 0", "markov", "-").err()).contains("sum to 9/10");
    String usage = "give either MATRIX, or --bytes=FILE with any --order";
    Cli.run("markov").assertRefused(usage);
    Cli.run("markov", WEATHER, "--order=2").assertRefused(usage);
    Cli.run("markov", WEATHER, "--bytes=-").assertRefused(usage);
    Cli.run("markov", WEATHER, "--terms=0").assertRefused("--terms must be from 1 to 1000, not 0");
    Cli.run("markov", "--bytes=-")
        .assertRefused(
            "standard input: order 1 needs a message longer than 1 symbols; this one has 0");
    Cli.withInput("1 0\n0 1", "markov", "-")
        .assertRefused(
            "standard input: the chain is reducible and has more than one stationary law:"
                + " neither of [0] and [1] leads to the other");
  }
}
