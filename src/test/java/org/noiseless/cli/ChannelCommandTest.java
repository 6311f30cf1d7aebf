package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class ChannelCommandTest {
  private static final String Z = "docs/examples/channel-z.csv";

  @Test
  void enclosesTheCapacityAndRatesAnInputLaw() {
    assertThat(Cli.run("channel", Z, "--input=1,1").withoutReading())
        .isEqualTo(
            new Cli(
                0,
                """
                capacity  [0.469781, 0.469782] bits per use
                outputs   0 1

                input  best probability found
                0      ≈ 0.583111
                1      ≈ 0.416889

                mutual information at --input  ≈ 0.459148 bits per use

                output  probability
                0       2/3 ≈ 0.666667
                1       1/3 ≈ 0.333333
                """,
                ""));
  }

  @Test
  void knowsTheNamedChannelsExactly() {
    JsonNode json = Cli.run("channel", "--erasure=1/4", "--json").json();
    assertThat(json.at("/capacity/exact").asText()).isEqualTo("3/4");
    assertThat(json.get("digitsReached")).hasToString("true");
    assertThat(Cli.run("channel", "--symmetric=0.11").withoutGrounds().out())
        .startsWith("capacity  ≈ 0.500084 bits per use")
        .endsWith("1      1/2 = 0.5\n");
  }

  @Test
  void saysWhenItFallsShortOfTheDigits() {
    // Too many outputs to refine to so many digits.
    String matrix = "1" + " 0".repeat(40) + "\n20" + " 1".repeat(40);
    assertThat(Cli.withInput(matrix, "channel", "-", "--digits=1000").out())
        .containsPattern(
            "^The search ended short of 1000 digits: the bounds are up to \\d\\.\\dE-1[45] bits apart");
  }

  @Test
  void sendsAndSimulates() {
    assertThat(Cli.run("channel", "--symmetric=1", "--send=0010").withoutGrounds().out())
        .endsWith("received  1101\n");
    assertThat(
            Cli.run("channel", "--symmetric=1", "--input=0,1", "--simulate=9")
                .withoutGrounds()
                .out())
        .endsWith(
            """
            sent  received  count  frequency  probability
            1     0         9      1          1
            1     1         0      0          0
            """);
    String zeros = "--send=" + "0".repeat(40);
    assertThat(Cli.run("channel", "--erasure=0.5", zeros))
        .isEqualTo(Cli.run("channel", "--erasure=0.5", zeros, "--seed=1"))
        .isNotEqualTo(Cli.run("channel", "--erasure=0.5", zeros, "--seed=2"));
  }

  @Test
  void warnsAndRefuses() {
    assertThat(Cli.withInput("0.5 0.4", "channel", "-").err()).contains("sum to 9/10");
    Cli.run("channel").assertRefused("give one of MATRIX, --symmetric and --erasure");
    Cli.run("channel", Z, "--erasure=0")
        .assertRefused("give one of MATRIX, --symmetric and --erasure");
    Cli.run("channel", "--symmetric=2")
        .assertRefused("--symmetric: a probability must be from 0 to 1, not 2");
    Cli.run("channel", Z, "--input=1").assertRefused("--input: 1 weight for 2 symbols");
    Cli.run("channel", "--erasure=0", "--send=2").assertRefused("the channel has no input '2'");
  }
}
