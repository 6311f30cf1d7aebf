package org.noiseless.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.cli.io.Console;

/** A table made from a text or from bytes encodes and decodes them. */
class TextRoundTripTest {
  private static final String HI = "symbol,codeword\n104,0\n105,10\n255,11\n";

  @TempDir Path folder;

  private static void assertComesBack(String text, String... method) {
    String[] make = new String[method.length + 3];
    make[0] = "code";
    System.arraycopy(method, 0, make, 1, method.length);
    make[method.length + 1] = "--text=" + text;
    make[method.length + 2] = "--csv";
    String table = Cli.run(make).out();
    Cli digits = Cli.withInput(table, "encode", "-", "--text=" + text);
    assertThat(Cli.withInput(table, "decode", "-", digits.out()).out())
        .as(table + digits)
        .isEqualTo(text.contains("\n") ? text : text + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hello world",
        "a",
        " ",
        "p",
        "1233",
        "0110",
        "a,b;c|d\te",
        "two\r\nlines\n",
        "\"'=+-@",
        "`*_#\\",
        "é😀\u00a0\u200b",
        "\033[2J"
      })
  void aTextComesBack(String text) {
    assertComesBack(text, "huffman");
  }

  @Test
  void randomTextsOfAwkwardCharactersComeBack() {
    String awkward = " \t\n\r\"',;|:=+-@#*`\\&%{}[]<>/.01pax\033\u00a0\u2502\ufeff";
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      String text =
          random
              .ints(1 + random.nextInt(6), 0, awkward.length())
              .mapToObj(at -> awkward.substring(at, at + 1))
              .collect(Collectors.joining());
      assertComesBack(text, "huffman");
      assertComesBack(text + "bc", "tunstall", "--bits=4");
    }
  }

  @Test
  void everyByteComesBack() throws IOException {
    byte[] bytes = new byte[5000];
    new Random(1).nextBytes(bytes);
    String file = "--bytes=" + Files.write(folder.resolve("data"), bytes);
    for (List<String> method :
        List.of(List.of("huffman", "--radix=2"), List.of("tunstall", "--bits=9"))) {
      String csv = Cli.run("code", method.get(0), method.get(1), file, "--csv").out();
      String table = Files.writeString(folder.resolve("table.csv"), csv).toString();
      String digits = Cli.run("encode", table, file).out();
      assertThat(Cli.withInput(bytes, "encode", table).out()).isEqualTo(digits);
      assertThat(Cli.withInput(bytes, "encode", table, "--bytes").out()).isEqualTo(digits);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Console console =
          new Console(
              new ByteArrayInputStream(digits.getBytes(UTF_8)),
              out,
              new PrintStream(OutputStream.nullOutputStream()),
              false);
      assertThat(Main.run(console, "decode", table, "--bytes")).isZero();
      assertThat(out.toByteArray()).isEqualTo(bytes);
    }
  }

  @Test
  void aNoteSaysWhetherAMessageWasTakenAsBytesOrNumbers() {
    assertThat(Cli.withInput(HI, "encode", "-", "hi").withoutReading())
        .isEqualTo(
            new Cli(
                0,
                "010\n",
                "noiseless: the message was taken as bytes; 'decode --bytes' restores them\n"));
    assertThat(Cli.withInput(HI, "encode", "-", "104105").withoutReading())
        .isEqualTo(new Cli(0, "010\n", ""));
    assertThat(Cli.withInput(HI, "encode", "-", "").withoutReading())
        .isEqualTo(new Cli(0, "\n", ""));
    assertThat(Cli.withInput(HI, "decode", "-", "010").withoutReading())
        .isEqualTo(
            new Cli(
                0,
                "104105\n",
                "noiseless: if these numbers are byte values, --bytes writes the bytes\n"));
    String digits = "--codewords=10=0,48=10,49=11";
    assertThat(Cli.run("encode", digits, "10"))
        .isEqualTo(
            new Cli(
                0,
                "0\n",
                "noiseless: the message was taken as the table's numbers; --bytes takes its bytes\n"));
    assertThat(Cli.run("encode", digits, "10", "--bytes"))
        .isEqualTo(new Cli(0, "1110\n", "noiseless: Read the text as bytes.\n"));
    assertThat(Cli.run("encode", digits, "\n").out()).isEqualTo("0\n");
  }

  @Test
  void onlyTheByteValuesOfATextGetTheHint() {
    assertThat(Cli.run("decode", "--codewords=32=0", "0").err()).contains("--bytes");
    for (String code :
        List.of("--codewords=31=0", "--codewords=256=0", "--counts-per-length=1,0,0,0,0,0,40")) {
      assertThat(Cli.run("decode", code, "0").err()).as(code).isEmpty();
    }
    Cli.run("encode", "--lengths=1,1", "a").assertRefused("the symbol 'a' has no codeword");
  }

  @Test
  void whatIsNoByteIsRefused() {
    Cli.withInput(HI, "encode", "-", "ho").assertRefused("no symbol stands for the byte 111");
    String advice = "' is; name all bytes as numbers (65 or 0x41) or all as ASCII characters";
    String code = "--codewords=0x41=0,256=10,EOS=11";
    assertThat(Cli.run("decode", code, "--bytes", "0").out()).isEqualTo("A");
    Cli.run("decode", code, "--bytes", "10").assertRefused("cannot tell which byte '256" + advice);
    Cli.run("decode", code, "--bytes", "11").assertRefused("cannot tell which byte 'EOS" + advice);
    Cli.run("decode", code, "--bytes", "--json").assertRefused("give --bytes or --json, not both");
    String one = "give one message: a text, --text or --bytes=FILE";
    Cli.run("encode", code, "A", "--text=A").assertRefused(one);
    Cli.run("encode", code, "A", "--bytes=f").assertRefused(one);
  }

  @Test
  void aGuessedEncodingGetsANoteAndAFlag() {
    String code = "--codewords=é=0,й=10,\033=11";
    String note =
        "noiseless: standard input: not UTF-8, so its encoding was guessed; --encoding=NAME sets it\n";
    byte[] legacy = "é".getBytes(ISO_8859_1);
    assertThat(Cli.withInput(legacy, "encode", code)).isEqualTo(new Cli(0, "0\n", note));
    assertThat(Cli.withInput(legacy, "encode", code, "--encoding=windows-1251"))
        .isEqualTo(new Cli(0, "10\n", ""));
    assertThat(Cli.withInput("й".getBytes(UTF_16), "encode", code).out()).isEqualTo("10\n");
    assertThat(Cli.withInput(new byte[] {'a', 0, 'a', 0}, "encode", "--codewords=a=0").out())
        .isEqualTo("00\n");
    assertThat(Cli.withInput("\ufeff\033é", "encode", code)).isEqualTo(new Cli(0, "110\n", ""));
    assertThat(Cli.withInput(legacy, "recency").err()).isEqualTo(note);
    assertThat(
            Cli.withInput(legacy, "recency", "--encoding=windows-1251", "--json")
                .json()
                .get("symbols")
                .asText())
        .isEqualTo("й");
  }
}
