package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryCommandsTest {
  private static final String EXAMPLE = "docs/examples/dictionary.csv";

  @Test
  void tunstallIsListed() {
    assertThat(Cli.run("code", "tunstall", "--weights=7,3", "--bits=2").withoutGrounds().out())
        .isEqualTo(
            """
            rate per symbol   200/219 ≈ 0.913242 bits
            entropy           ≈ 0.881291 bits
            redundancy        ≈ 0.031951 bits
            mean word length  219/100 = 2.19 symbols
            words             4
            inner nodes       3
            codeword length   2

            word  probability  codeword
            111   0.343        00
            112   0.147        01
            12    0.21         10
            2     0.3          11
            """);
    JsonNode json =
        Cli.run("code", "tunstall", "--weights=2,1,1", "--bits=3", "--radix=3", "--json").json();
    assertThat(json.get("leaves").asInt()).isEqualTo(7);
    assertThat(json.get("innerNodes").asInt()).isEqualTo(3);
    assertThat(json.get("meanLength").asText()).isEqualTo("7/4");
    assertThat(json.get("rate").asText()).isEqualTo("8/7");
    assertThat(json.get("words").get(6))
        .hasToString("{\"word\":\"3\",\"probability\":\"1/4\",\"codeword\":\"20\"}");
  }

  @Test
  void aLargeDictionaryIsListedOnlyWhenAsked() {
    assertThat(Cli.run("code", "tunstall", "--weights=1,1", "--bits=13").withoutGrounds().out())
        .endsWith("\n--csv and --json list the words.\n");
    JsonNode skewed =
        Cli.run("code", "tunstall", "--weights=1e15,1", "--bits=8", "--json").json().get("words");
    assertThat(skewed.get(255)).hasToString("{\"word\":\"2\",\"codeword\":\"11111111\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,7;b,3          | a            | 00-2   | aaa,00
          =,7;" ",3        | '= ='        | 1010-1 | '''===,00'
          sun,7;rain,3     | sun rain sun | 1010-1 | '"sun sun sun",00," "'
          10,7;32,3        | 321032       | 1110   | '"10 10 10",00," "'
          """)
  void whatEncodePrintsIsEnoughToDecode(String rows, String message, String digits, String row) {
    String source = "symbol,weight\n" + rows.replace(';', '\n');
    String table = Cli.withInput(source, "code", "tunstall", "-", "--bits=2", "--csv").out();
    assertThat(table.lines().skip(1).findFirst()).contains(row);
    String printed = Cli.withInput(table, "encode", "-", message).out();
    assertThat(printed).isEqualTo(digits + "\n");
    assertThat(Cli.withInput(table, "decode", "-", printed).out()).isEqualTo(message + "\n");
  }

  @Test
  void aSeparatorIsOneThatNoSymbolHolds() {
    String source = "symbol,weight\nx y,1\n+·,1\n";
    assertThat(Cli.withInput(source, "code", "tunstall", "-", "--bits=2", "--csv").out())
        .startsWith("phrase,codeword,separator\n\"x y¸x y\",00,¸\n");
  }

  @Test
  void aListOfWordsGetsNumbers() {
    assertThat(Cli.run("encode", EXAMPLE, "abbab", "--json").withoutReading().out())
        .isEqualTo(
            "{\"digits\":\"001001-1\",\"length\":6,\"words\":[\"a\",\"bba\",\"ba\"],\"surplus\":1}\n");
    assertThat(Cli.withInput("word\na\nba\nbb\n", "encode", "-", "bba", "--radix=3").out())
        .isEqualTo("20\n");
    assertThat(Cli.withInput("a\nba\nbb\n", "encode", "-", "bba", "--dictionary").out())
        .isEqualTo("1000\n");
    String coded = "word,code\na,'11\nba,00\nbb,01\n";
    assertThat(Cli.withInput(coded, "encode", "-", "bba", "--dictionary").out())
        .isEqualTo("0111\n");
    assertThat(Cli.withInput(coded, "encode", "-", "bb a").out()).isEqualTo("0111\n");
  }

  @Test
  void aTreeIsDrawnWithItsSymbolsAsText() {
    String source = "symbol,weight\n<script>,1\nb,1\n";
    assertThat(Cli.withInput(source, "code", "tunstall", "-", "--bits=2", "--svg").out())
        .contains(">&lt;script&gt;</text>", ">b+&lt;script&gt; = 10</text>", "h81\"")
        .doesNotContain("<script>");
    assertThat(Cli.run("code", "tunstall", "--weights=7,3", "--bits=2", "--svg").out())
        .contains(">112 = 01</text>", ">2</text>", "h56\"");
  }

  @Test
  void aValidDictionaryPasses() {
    Cli audit = Cli.run("dictionary", EXAMPLE, "--weights=1,3", "--json");
    assertThat(audit.exit()).isZero();
    assertThat(audit.out())
        .startsWith(
            "{\"passed\":true,\"valid\":true,\"prefixFree\":true,\"exhaustive\":true,"
                + "\"witnesses\":{},\"alphabet\":[\"a\",\"b\"],\"rate\":\"32/37\"")
        .contains(
            "\"meanLength\":\"37/16\",\"leaves\":4,\"innerNodes\":3,\"width\":2,\"radix\":2,\"read\":");
    String source = "symbol,weight\nb,3\nz,0\na,1\n";
    assertThat(Cli.withInput(source, "dictionary", EXAMPLE, "--source=-").out())
        .startsWith("PASS: exactly one word starts every sequence\n")
        .contains("37/16");
  }

  @Test
  void everyNoHasAWitness() {
    String invalid = "docs/examples/dictionary-invalid.csv";
    Cli audit = Cli.run("dictionary", invalid);
    assertThat(audit.exit()).isOne();
    assertThat(audit.out())
        .startsWith(
            "FAIL: the word a starts the word ab; no word starts a sequence that begins ba\n");
    assertThat(Cli.run("dictionary", invalid, "--json").withoutReading().out())
        .isEqualTo(
            "{\"passed\":false,\"valid\":false,\"prefixFree\":false,\"exhaustive\":false,"
                + "\"witnesses\":{\"prefix\":[\"a\",\"ab\"],\"gap\":\"ba\"},"
                + "\"alphabet\":[\"a\",\"b\"]}\n");
    assertThat(Cli.run("dictionary", EXAMPLE, "--alphabet=c,a,b").out())
        .startsWith("FAIL: no word starts a sequence that begins c\n");
    String twins = "phrase,codeword\na,0\nb,0\n";
    Cli shared = Cli.withInput(twins, "dictionary", "-", "--json");
    assertThat(shared.exit()).isOne();
    assertThat(shared.out())
        .contains("\"passed\":false,\"valid\":true", "\"sharedCodeword\":[\"a\",\"b\"]");
    Cli.withInput(twins, "encode", "-", "a")
        .assertRefused(
            "standard input: two words share a codeword; the dictionary command shows which");
    Cli.run("encode", invalid, "a")
        .assertRefused(invalid + ": the dictionary is not valid: [a] starts [a, b]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          symbol,weight;a,1            | : no column is headed phrase or word
          phrase,codeword;a,0;,1       | , row 3: the word, or one of its symbols, is empty
          phrase,separator;a,+;b+,+    | , row 3: the word, or one of its symbols, is empty
          phrase,codeword;a,0;b,2      | , row 3: character 1, '2', is not a digit of radix 2
          phrase,codeword;a,0;b,10     | , row 3: a dictionary's codewords must all be as long as the first
          """)
  void aBadTableIsOneLine(String rows, String cause) {
    Cli.withInput(rows.replace(';', '\n'), "dictionary", "-")
        .assertRefused("standard input" + cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          code tunstall --weights=1,1                    | code tunstall needs --bits
          code tunstall --weights=1,1 --bits=2 --block=2 | --block does not go with code tunstall
          code huffman --weights=1,1 --bits=2            | --bits goes with code tunstall only
          dictionary $ --weights=1,2,3                   | --weights: 3 weights for 2 symbols
          dictionary $ --source=x --weights=1            | --source takes the place of --alphabet and --weights
          dictionary $ --source=x --alphabet=a           | --source takes the place of --alphabet and --weights
          decode $ 001                                   | the digits end inside a codeword that starts at position 3
          """)
  void badUsageIsOneLine(String command, String line) {
    Cli.run(command.replace("$", EXAMPLE).split(" ")).assertRefused(line);
  }
}
