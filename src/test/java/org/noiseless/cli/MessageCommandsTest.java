package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.cli.io.Console;

class MessageCommandsTest {
  private static final String EXAMPLE = "docs/examples/limited.csv";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          symbol,length;a,1;😀,2;" ",2   | a 😀a     | 011100
          symbol,length;aa,1;ab,2;bb,2  | bbaaab   | 11010
          symbol,length;sun,1;rain,1    | rain sun | 10
          symbol,codeword;a,0;b,01;c,11 | acb      | 01101
          """)
  void aMessageGoesToDigitsAndBack(String rows, String message, String digits) {
    String table = rows.replace(';', '\n');
    assertThat(Cli.withInput(table, "encode", "-", message).withoutReading())
        .isEqualTo(new Cli(0, digits + "\n", ""));
    assertThat(Cli.withInput(table, "decode", "-", digits).withoutReading())
        .isEqualTo(new Cli(0, message + "\n", ""));
  }

  @Test
  void textMayComeFromStandardInput() {
    assertThat(Cli.withInput("fa\r\n", "encode", EXAMPLE, "--json").withoutReading().out())
        .isEqualTo("{\"digits\":\"01110\",\"length\":5}\n");
    assertThat(Cli.withInput("0 1110\n", "decode", EXAMPLE, "--json").withoutReading().out())
        .isEqualTo("{\"message\":[\"f\",\"a\"]}\n");
    assertThat(Cli.run("encode", EXAMPLE).out()).isEqualTo("\n");
  }

  @Test
  void aLineEndThatIsASymbolIsNeitherDroppedNorAdded() {
    String table = "symbol,length\n\"\n\",1\nx,1\n";
    assertThat(Cli.withInput(table, "encode", "-", "x\n").out()).isEqualTo("10\n");
    assertThat(Cli.withInput(table, "decode", "-", "01").out()).isEqualTo("\nx");
  }

  @Test
  void aTerminalIsNotSteeredByAMessage() {
    byte[] table =
        "{\"symbols\":[{\"symbol\":\"\\u001b\",\"length\":1}]}".getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(
        new Console(
            new ByteArrayInputStream(table),
            out,
            new PrintStream(OutputStream.nullOutputStream()),
            true),
        "decode",
        "-",
        "0");
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("\\u001b\n");
    assertThat(Cli.withInput(table, "decode", "-", "0").out()).isEqualTo("\033\n");
  }

  @Test
  void anAmbiguousCodeEncodesWithAWarning() {
    assertThat(Cli.run("encode", "docs/examples/ambiguous.csv", "ad").withoutReading())
        .isEqualTo(
            new Cli(
                0,
                "01110\n",
                "noiseless: this code is not uniquely decipherable; audit shows why\n"));
  }

  @Test
  void badInputIsOneLine() {
    String spaced = "symbol,length\nno go,1\nup,1\n";
    assertThat(Cli.withInput(spaced, "encode", "-", "up, no go", "--separator=, ").out())
        .isEqualTo("10\n");
    String unclear =
        "these symbols cannot be told apart in a message; choose a --separator that none holds";
    Cli.withInput(spaced, "encode", "-", "up").assertRefused(unclear);
    Cli.withInput(spaced, "encode", "-", "up", "--separator=").assertRefused(unclear);
    Cli.withInput("symbol,length\naa,1\n", "encode", "-", "aaa")
        .assertRefused("the symbol 'a' has no codeword");
    Cli.run("encode", "-").assertRefused("the table and the text cannot both be standard input");
    Cli.run("decode", EXAMPLE, "02").assertRefused("character 2, '2', is not a digit of radix 2");
  }
}
