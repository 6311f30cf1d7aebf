package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class TypicalCommandTest {
  private static Cli run(String flags) {
    return Cli.run(("typical --weights=2,1 " + flags).split(" "));
  }

  private static Cli small(String flags) {
    return run("--block=3 --epsilon=0.1 " + flags);
  }

  @Test
  void showsTheSetAndItsCoders() {
    assertThat(small("--rate=2/3").withoutGrounds())
        .isEqualTo(
            new Cli(
                0,
                """
                typical blocks              3
                their probability           4/9 ≈ 0.444444
                Chebyshev's lower bound     -173/27 ≈ -6.407407
                log of the size is at most  ≈ 3.054888
                possible blocks             8
                types                       4
                entropy                     ≈ 0.918296 bits per symbol
                variance of -log p          2/9 ≈ 0.222222

                Fixed-length coders

                codeword length        2
                rate                   2/3 ≈ 0.666667 bits per symbol
                error, typical blocks  5/9 ≈ 0.555556
                error, best possible   7/27 ≈ 0.259259

                Lossless coder with an escape

                length if typical  3
                length otherwise   4
                mean rate          32/27 ≈ 1.185185 bits per symbol
                """,
                ""));
  }

  @Test
  void jsonIsExactWhereTextIsShort() {
    String flags = "--block=128 --epsilon=0.66";
    // Only the block of all rare symbols is atypical: 3^-128 is 8.481676e-62.
    assertThat(run(flags).out())
        .contains("blocks              340282366920938463463374607431768211455\n")
        .contains("≈ 3.402824E+38", "blocks  ≈ 8.48", "E-62\n", "possible   0\n");
    JsonNode json = run(flags + " --json").json();
    assertThat(json.get("errorProbability").asText())
        .isEqualTo("1/" + BigInteger.valueOf(3).pow(128));
    assertThat(json.get("size").asText()).isEqualTo("340282366920938463463374607431768211455");
    assertThat(run("--block=3 --epsilon=0 --base=3").out())
        .contains("bound     none", "≈ 0.579380 digits per symbol");
  }

  @Test
  void encodesAndDecodesWithEachCoder() {
    assertThat(small("--encode=211")).isEqualTo(new Cli(0, "0010\n", ""));
    assertThat(small("--decode=0010")).isEqualTo(new Cli(0, "211\n", ""));
    assertThat(small("--encode=111 --json").withoutGrounds())
        .isEqualTo(new Cli(1, "{\"codeword\":null,\"typical\":false}\n", ""));
    assertThat(small("--encode=2,1,1 --separator=, --coder=best").out()).isEqualTo("0011\n");
    assertThat(small("--decode=0011 --coder=best --json").out())
        .isEqualTo("{\"block\":[\"2\",\"1\",\"1\"]}\n");
    assertThat(small("--encode=221 --coder=lossless").out()).isEqualTo("1110\n");
    assertThat(small("--decode=1110 --coder=lossless").out()).isEqualTo("221\n");
  }

  @Test
  void refusesBadInput() {
    small("--encode=1 --decode=1").assertRefused("give --encode or --decode, not both");
    small("--encode=11").assertRefused("a block has 3 symbols, not 2");
    small("--base=1").assertRefused("the base must be from 2 to 65536, not 1");
    assertThat(small("--rate=fast").err()).startsWith("noiseless: --rate: ");
  }
}
