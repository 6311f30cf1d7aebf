package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JointCommandTest {
  private static final String UMBRELLAS = "docs/examples/joint-umbrellas.csv";
  private static final String PARITY = "x,y,z,count\n0,0,0,1\n0,1,1,1\n1,0,1,1\n1,1,0,1\n";

  @Test
  void showsConditionalsAndExpectations() {
    assertThat(Cli.run("joint", UMBRELLAS, "--given=sky", "--expect=umbrellas").withoutReading())
        .isEqualTo(
            new Cli(
                0,
                """
                Not independent: P(sky = sun, umbrellas = 0) = 1/2, but the marginals multiply to 5/16.

                H(sky, umbrellas)   7/4 = 1.75 bits
                H(sky)              ≈ 0.954434 bits
                H(umbrellas)        3/2 = 1.5 bits
                H(umbrellas | sky)  ≈ 0.795566 bits
                H(sky | umbrellas)  1/4 = 0.25 bits
                I(umbrellas; sky)   ≈ 0.704434 bits
                total correlation   ≈ 0.704434 bits

                variable   value  probability
                sky        sun    5/8 = 0.625
                sky        rain   3/8 = 0.375
                umbrellas  0      1/2 = 0.5
                umbrellas  1      1/4 = 0.25
                umbrellas  2      1/4 = 0.25

                given sky  umbrellas  probability
                sun        0          4/5 = 0.8
                sun        1          1/5 = 0.2
                rain       1          1/3 ≈ 0.333333
                rain       2          2/3 ≈ 0.666667

                E[umbrellas]  3/4 = 0.75

                sky   probability  E[umbrellas | sky]
                sun   5/8 = 0.625  1/5 = 0.2
                rain  3/8 = 0.375  5/3 ≈ 1.666667
                """,
                ""));
  }

  @Test
  void theFirstVariableIsSetAgainstTheRest() {
    JsonNode json = Cli.withInput(PARITY, "joint", "-", "--json").json();
    assertThat(json.get("of") + " " + json.get("given")).isEqualTo("[\"x\"] [\"y\",\"z\"]");
    assertThat(json.at("/mutualInformation/exact").asText()).isEqualTo("1");
    assertThat(json.at("/entropies/z/exact").asText()).isEqualTo("1");
    assertThat(json.get("independent")).hasToString("false");
    assertThat(json.get("witness"))
        .hasToString(
            "{\"outcome\":[\"0\",\"0\",\"0\"],\"probability\":\"1/4\",\"product\":\"1/8\"}");
    assertThat(json.has("conditionals")).isFalse();
  }

  @Test
  void conditionsAndSumsOut() {
    assertThat(
            Cli.withInput(PARITY, "joint", "-", "--keep=z,x", "--json").json().get("independent"))
        .hasToString("true");
    assertThat(Cli.withInput(PARITY, "joint", "-", "--where=z=1", "--keep=x,y", "--of=y").out())
        .startsWith("All of this is conditional on z=1.\n\nNot independent")
        .contains("I(y; x)            1 bit\n");
    assertThat(Cli.withInput(PARITY, "joint", "-", "--keep=x").out())
        .startsWith("H(x)  1 bit\n\nvariable");
    assertThat(Cli.run("joint", UMBRELLAS, "--where=sky=sun").out())
        .startsWith("All of this is conditional on sky=sun.\n\nH(sky, umbrellas) ");
    assertThat(
            Cli.withInput(PARITY, "joint", "-", "--keep=x", "--json")
                .json()
                .at("/mutualInformation/exact")
                .asText())
        .isEqualTo("0");
    assertThat(Cli.withInput(PARITY, "joint", "-", "--of=x", "--given=y").withoutReading().out())
        .endsWith(
            "0        0  1/2 = 0.5\n0        1  1/2 = 0.5\n1        0  1/2 = 0.5\n1        1  1/2 = 0.5\n");
  }

  @Test
  void warnsAndRefuses() {
    assertThat(Cli.withInput("0.5,0.25", "joint", "-").err())
        .isEqualTo(
            "noiseless: standard input: the probabilities sum to 3/4, not 1; they are normalised\n");
    Cli.run("joint", UMBRELLAS, "--where=sky")
        .assertRefused("--where takes VARIABLE=VALUE, not 'sky'");
    assertThat(Cli.run("joint", UMBRELLAS, "--expect=sky").err())
        .startsWith("noiseless: sky has no mean: ");
    Cli.withInput(PARITY, "joint", "-", "--expect=x", "--given=y,z")
        .assertRefused("--expect takes at most one --given variable");
  }

  @Test
  void valuesWithHugeExponentsAreRefusedEarly() {
    StringBuilder table = new StringBuilder("x,count\n");
    IntStream.range(1, 600).forEach(row -> table.append(row).append("e10000,1\n"));
    Cli.withInput(table.toString(), "joint", "-", "--expect=x")
        .assertRefused(
            "x has no mean: the exponents so far expand to more than the limit of 2^24 bits");
  }

  @Test
  void aVariableInNeitherGroupIsSummedOut() {
    assertThat(Cli.withInput(PARITY, "joint", "-", "--of=x", "--given=y").out())
        .containsPattern("H\\(x \\| y\\) +1 bit");
  }

  @Test
  void aValueCountsOnceAgainstTheLimitOnExponents() {
    StringBuilder table = new StringBuilder("x,y,count\n");
    IntStream.range(0, 600).forEach(row -> table.append("1e10000,").append(row).append(",1\n"));
    Cli run = Cli.withInput(table.toString(), "joint", "-", "--expect=x", "--given=y", "--json");
    assertThat(run.json().get("expectation").asText()).isEqualTo("1" + "0".repeat(10_000));
  }
}
