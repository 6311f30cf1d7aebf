package org.noiseless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.noiseless.cli.io.Console;

class UniversalCommandsTest {
  @Test
  void integersBothWays() {
    assertThat(Cli.run("integer", "gamma", "5")).isEqualTo(printed("00101\n"));
    assertThat(Cli.withInput("1e1\n", "integer", "delta", "--json"))
        .isEqualTo(printed("{\"codeword\":\"00100010\",\"length\":8}\n"));
    assertThat(Cli.run("integer", "gamma", "--decode", "00101 1")).isEqualTo(printed("5 1\n"));
    assertThat(Cli.withInput("01101\n", "integer", "delta", "--decode", "--json"))
        .isEqualTo(printed("{\"integers\":[\"5\"]}\n"));
  }

  @Test
  void badIntegers() {
    Cli.run("integer", "omega", "5").assertRefused("no code 'omega'; choose gamma or delta");
    Cli.run("integer", "gamma", "2.5")
        .assertRefused("Elias codes are for whole numbers, not fractions");
    Cli.run("integer", "gamma", "--decode", "012")
        .assertRefused("character 3, '2', is not a digit of radix 2");
  }

  @Test
  void recencyShowsTheBitsBesideTheBound() {
    // Ĥ = 2 and K = N, so the bound is 4 f(3).
    assertThat(Cli.run("recency", "dabc").withoutGrounds())
        .isEqualTo(
            printed(
                """
                bits spent       18
                bound            32
                block entropy    2 bits
                blocks           4
                possible blocks  4
                symbols          abcd
                ranks            4 2 3 4
                bits             011000100010101100
                """));
  }

  @Test
  void recencyFillsUpTheLastBlockAndSaysSo() {
    Cli run = Cli.withInput("aab\n", "recency", "--symbols=ba", "--block=2", "--json");
    JsonNode json = run.json();
    assertThat(run.err())
        .isEqualTo("noiseless: the last block was filled up; decode with --length=3\n");
    assertThat(json.get("ranks").toString()).isEqualTo("[4,2]");
    assertThat(json.get("length").asInt()).isEqualTo(3);
    assertThat(Cli.run("recency", "--decode", "--symbols=ba", "--block=2", "01100 0100"))
        .isEqualTo(printed("aabb\n"));
    assertThat(
            Cli.run(
                "recency",
                "--decode",
                "--symbols=ba",
                "--block=2",
                "--length=3",
                "--json",
                "011000100"))
        .isEqualTo(printed("{\"message\":\"aab\"}\n"));
  }

  @Test
  void recencyKeepsALineEndThatIsASymbol() {
    assertThat(Cli.withInput("😀\n", "recency", "--json").json().get("symbols").asText())
        .isEqualTo("\n😀");
    assertThat(
            Cli.withInput("a\n", "recency", "--symbols=a\n", "--json").json().get("bits").asText())
        .isEqualTo("10100");
    assertThat(Cli.run("recency", "--decode", "--symbols=a\n", "10100")).isEqualTo(printed("a\n"));
    Cli.run("recency", "--symbols=a", "a\n")
        .assertRefused("the symbol '\\n' at position 2 is not in the alphabet");
  }

  @Test
  void recencyDoesNotSteerATerminal() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console terminal =
        new Console(InputStream.nullInputStream(), out, new PrintStream(out, true, UTF_8), true);
    assertThat(Main.run(terminal, "recency", "--decode", "--symbols=\033", "1")).isZero();
    assertThat(out.toString(UTF_8)).startsWith("\\" + "u001b\nnoiseless: invisible");
  }

  @Test
  void badUsesOfRecency() {
    Cli.run("recency", "--decode", "1")
        .assertRefused("--decode needs the alphabet, as in --symbols=abc");
    Cli.run("recency", "--length=1", "a").assertRefused("--length goes with --decode");
    Cli.run("recency", "")
        .assertRefused("the length of the message must be from 1 to 2097152, not 0");
  }

  @Test
  void isbnChecksAndCompletes() {
    assertThat(Cli.run("isbn", "0-306-40615-2")).isEqualTo(printed("valid\n"));
    assertThat(Cli.run("isbn", "0", "8044", "2957")).isEqualTo(printed("080442957X\n"));
    assertThat(Cli.run("isbn", "0–8044 2957-x", "--json").withoutGrounds())
        .isEqualTo(printed("{\"isbn\":\"080442957X\",\"checkDigit\":\"X\",\"valid\":true}\n"));
    assertThat(Cli.run("isbn", "0-306-40615-3"))
        .isEqualTo(new Cli(1, "not valid: the first nine digits call for the check digit 2\n", ""));
  }

  @Test
  void badIsbns() {
    String count = "an ISBN-10 has 10 digits, or 9 without its check digit, not ";
    Cli.run("isbn", "03064061").assertRefused(count + 8);
    Cli.run("isbn", "978-0-306-40615-7").assertRefused(count + 13);
    Cli.run("isbn", "03064061X2").assertRefused("only the tenth digit of an ISBN-10 can be X");
    Cli.run("isbn", "O306406152")
        .assertRefused("an ISBN-10 has only digits, hyphens, spaces and a last X");
  }

  @Test
  void everyAsciiCharacterIsReadBack() {
    Cli table = Cli.run("example", "ascii");
    String all =
        IntStream.range(0, 128).mapToObj(Character::toString).collect(Collectors.joining());
    String bits =
        IntStream.range(128, 256)
            .mapToObj(code -> Integer.toBinaryString(code).substring(1))
            .collect(Collectors.joining());
    assertThat(table.err()).isEmpty();
    assertThat(table.out()).matches("[ -~\n]*");
    assertThat(Cli.withInput(table.out(), "encode", "-", all).withoutReading())
        .isEqualTo(printed(bits + "\n"));
  }

  @Test
  void theOtherExamplesAreReadBack() {
    Cli polybius = Cli.run("example", "polybius");
    assertThat(polybius.out()).startsWith("symbol,length,codeword\nA,2,00\n");
    assertThat(polybius.err())
        .isEqualTo("noiseless: audit, encode and decode need --radix=5 for this table\n");
    assertThat(Cli.run("example", "polybius", "--json").json().get("radix").asInt()).isEqualTo(5);
    assertThat(
            Cli.withInput(Cli.run("example", "morse").out(), "encode", "-", "--radix=3", "S O")
                .withoutReading())
        .isEqualTo(printed("000221112\n"));
    assertThat(Cli.withInput(Cli.run("example", "morse-without-gaps").out(), "audit", "-").exit())
        .isEqualTo(1);
    Cli.run("example", "baudot")
        .assertRefused("no example 'baudot'; choose ascii, polybius, morse or morse-without-gaps");
  }

  private static Cli printed(String out) {
    return new Cli(0, out, "");
  }
}
