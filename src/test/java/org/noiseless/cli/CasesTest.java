package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Weights;

/** Inputs on which other implementations went wrong, and textbook examples, end to end. */
class CasesTest {
  private static String list(List<?> values) {
    return values.stream().map(Object::toString).collect(Collectors.joining(","));
  }

  private static JsonNode code(String method, String weights, String option) {
    return Cli.run("code", method, "--weights=" + weights, option, "--json").json();
  }

  private static JsonNode huffman(String weights) {
    return code("huffman", weights, "--radix=2");
  }

  private static List<Integer> lengths(JsonNode code) {
    return code.findValues("length").stream().map(JsonNode::intValue).toList();
  }

  private static JsonNode audit(String... codewords) {
    return Cli.withInput("codeword\n" + String.join("\n", codewords), "audit", "-", "--json")
        .json();
  }

  @Test
  void noLogarithmIsRoundedInFloatingPoint() {
    assertThat(lengths(code("shannon", list(Collections.nCopies(125, 1)), "--radix=5")))
        .isEqualTo(Collections.nCopies(125, 3));
    assertThat(lengths(code("shannon", "1," + ((1 << 29) - 1), "--radix=2")))
        .containsExactly(29, 1);
  }

  @Test
  void aKraftSumHasNoTolerance() {
    String lengths = list(IntStream.rangeClosed(1, 40).boxed().toList());
    JsonNode audit = Cli.run("audit", "--lengths=" + lengths, "--json").json();
    assertThat(audit.get("complete").booleanValue()).isFalse();
    assertThat(audit.get("kraftSum").textValue()).isEqualTo("1099511627775/1099511627776");
  }

  @Test
  void aHeuristicLengthLimitIsNotOptimal() {
    JsonNode audit =
        Cli.run(
                "audit",
                "--lengths=4,4,3,3,3,1",
                "--weights=1,2,3,5,10,33",
                "--max-length=4",
                "--json")
            .json();
    assertThat(audit.get("optimal").booleanValue()).isFalse();
    assertThat(audit.get("cost").textValue()).isEqualTo("99");
    assertThat(audit.get("optimalCost").textValue()).isEqualTo("97");
    assertThat(audit.at("/witnesses/better/lengths")).hasToString("[4,4,4,4,2,1]");
    assertThat(code("huffman", "1,2,3,5,10,33", "--max-length=4").get("cost").textValue())
        .isEqualTo("97");
  }

  @Test
  void aLimitThatCannotBeMetIsAClearError() {
    Cli.run("code", "huffman", "--weights=1,1,1,1,1", "--max-length=2")
        .assertRefused(
            "a length limit of 2 cannot be met: 5 symbols in radix 2 need a limit of at least 3");
  }

  @Test
  void ternaryHuffmanIsPadded() {
    assertThat(code("huffman", "1,2,3,4,5,6", "--radix=3").get("cost").textValue()).isEqualTo("34");
  }

  @Test
  void theLettersOfSallowsSentenceCost649() {
    String counts = "1,2,2,2,3,3,3,4,5,5,5,6,8,8,9,13,16,22,26,27";
    assertThat(huffman(counts).get("cost").textValue()).isEqualTo("649");
  }

  @Test
  void aDeepTreeHasNoCeiling() {
    assertThat(Collections.max(lengths(huffman(list(Weights.firstFibonacci(100)))))).isEqualTo(99);
  }

  @Test
  void noCounterOverflows() {
    for (int bits : new int[] {16, 32, 62, 63, 64}) {
      BigInteger weight = BigInteger.ONE.shiftLeft(bits).add(BigInteger.ONE);
      assertThat(huffman(list(Collections.nCopies(4, weight))).get("cost").textValue())
          .isEqualTo(weight.shiftLeft(3).toString());
    }
    String nines = "--lengths=" + list(Collections.nCopies(256, 9));
    JsonNode code = Cli.run("code", "canonical", nines, "--json").json();
    assertThat(code.get("kraftSum").textValue()).isEqualTo("1/2");
    assertThat(code.at("/symbols/255/codeword").textValue()).isEqualTo("011111111");
  }

  @Test
  void oneSymbolEncodesAndDecodes() {
    String table = Cli.withInput("symbol,count\nx,3", "code", "huffman", "-", "--csv").out();
    assertThat(Cli.withInput(table, "encode", "-", "xxx").out()).isEqualTo("000\n");
    assertThat(Cli.withInput(table, "decode", "-", "000").out()).isEqualTo("xxx\n");
  }

  @Test
  void aWeightOfZeroGetsNoCodewordUnlessAsked() {
    assertThat(lengths(huffman("1/2,1/2,0"))).containsExactly(1, 1, 0);
    assertThat(lengths(code("huffman", "1/2,1/2,0", "--keep-zeros"))).containsExactly(1, 2, 2);
  }

  @Test
  void ambiguityIsNeitherMissedNorInvented() {
    assertThat(audit("01", "01").at("/witnesses/ambiguity"))
        .hasToString("{\"first\":[\"1\"],\"second\":[\"2\"]}");
    assertThat(audit("01", "10", "011", "110").at("/witnesses/ambiguity"))
        .hasToString("{\"first\":[\"1\",\"4\"],\"second\":[\"3\",\"2\"]}");
    assertThat(audit("0", "1", "00", "01").get("uniquelyDecipherable")).hasToString("false");
    assertThat(audit("0", "01", "110").get("uniquelyDecipherable")).hasToString("true");
    assertThat(audit("0", "01", "110").at("/witnesses/prefix")).hasToString("[\"1\",\"2\"]");
  }

  @Test
  void jpegsTableIsIncompleteByDesign() {
    int[] countByLength = {0, 0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125};
    List<Integer> lengths =
        IntStream.range(0, countByLength.length)
            .boxed()
            .flatMap(length -> Collections.nCopies(countByLength[length], length).stream())
            .toList();
    Cli run = Cli.run("audit", "--lengths=" + list(lengths), "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get("feasible").booleanValue()).isTrue();
    assertThat(run.json().get("kraftSum").textValue()).isEqualTo("65535/65536");
  }

  @Test
  void roundedProbabilitiesGetAWarningAndAreNormalised() {
    Cli run = Cli.withInput("symbol,probability\na,0.5001\nb,0.5001\n", "entropy", "-", "--json");
    assertThat(run.err())
        .isEqualTo(
            "noiseless: standard input: the probabilities sum to 5001/5000 = 1.0002, not 1;"
                + " they are taken as relative weights\n");
    assertThat(run.json().at("/entropy/exact").textValue()).isEqualTo("1");
  }

  @Test
  void theTextbookExamplesComeOut() {
    JsonNode shannon = code("shannon", "0.4,0.2,0.2,0.1,0.1", "--digits=4");
    assertThat(lengths(shannon)).containsExactly(2, 3, 3, 4, 4);
    assertThat(shannon.get("meanLength").textValue()).isEqualTo("14/5");
    assertThat(shannon.get("entropy")).hasToString("{\"low\":\"2.1219\",\"high\":\"2.1220\"}");
    assertThat(huffman("0.4,0.2,0.2,0.1,0.1").get("meanLength").textValue()).isEqualTo("11/5");
    JsonNode dyadic = huffman("1/2,1/4,1/8,1/8");
    assertThat(dyadic.get("meanLength"))
        .isEqualTo(dyadic.at("/entropy/exact"))
        .hasToString("\"7/4\"");
    assertThat(code("huffman", "3/4,1/4", "--block=2").get("meanLength").textValue())
        .isEqualTo("27/16");
    String nine = "--weights=0.01,0.02,0.02,0.03,0.1,0.12,0.2,0.2,0.3";
    assertThat(
            Cli.run("audit", nine, "--claim=mean-length=2.640000", "--claim=entropy=2.593").exit())
        .isZero();
  }
}
