package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights, codewords and text typed on the command line. A tilde is a space within one word. */
class TypedInPlaceTest {
  private static final String WEIGHTS_OR_TEXT =
      "give two or more weights, as in 0.5 0.5, or a text as --text=\"WORDS\"";

  private static Cli run(String line) {
    return Cli.run(
        List.of(line.split(" ")).stream()
            .map(word -> word.replace('~', ' '))
            .toArray(String[]::new));
  }

  private static String column(String line, String key) {
    return String.join("|", run(line + " --json").json().get("symbols").findValuesAsText(key));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5 0.25 0.25",
        "0.5,0.25,0.25",
        "0.5, 0.25, 0.25",
        "0.5~0.25~~0.25",
        "[2, 1, 1]",
        "(2,1,1)",
        "1/2 1/4 1/4",
        "50% 25% 25%",
        ".5 25e-2 +.25",
        "a=2 b=1 c=1",
        "a = 2 b = 1 c = 1",
        "{'a': 2, \"b\": 1, 'c': 1}",
        "--weights=a=0.5,b=0.25,c=0.25",
        "--weights 2~1~1",
        "--text=abca",
        "--text=😀~é😀",
        "2 --digits=3 1 1"
      })
  void eachWayToTypeAHalfAndTwoQuartersGivesOneAndAHalfBits(String source) {
    Cli run = run("entropy " + source);
    assertThat(run.out()).startsWith("entropy       3/2 = 1.5 bits\nsymbols       3\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void bareNumbersAreSaidToBeWhatTheyWereTakenFor() {
    assertThat(run("entropy 1 1").out()).endsWith("\nRead the arguments as weights.\n");
    assertThat(run("audit 0 01 11").out())
        .startsWith("PASS: the code can be decoded\n")
        .contains("no: 1 (0) starts 2 (01)\n")
        .endsWith("\nRead the arguments as codewords.\n");
    assertThat(run("code canonical 1 1").out()).endsWith("\nRead the arguments as lengths.\n");
    assertThat(run("typical 1 1 --block=3 --epsilon=0.1 --json").json().get("size").asInt())
        .isEqualTo(8);
  }

  @Test
  void symbolsKeepTheirNames() {
    assertThat(column("code huffman --weights=sun=2,a=b=1,'~'=1,'=1,[x]:1", "symbol"))
        .isEqualTo("sun|a=b| |'|[x]");
    assertThat(column("code huffman --text=hello~world", "symbol")).isEqualTo(" |d|e|h|l|o|r|w");
    assertThat(column("code huffman --text=hello~world", "weight")).isEqualTo("1|1|1|1|3|2|1|1");
    assertThat(column("code canonical 1 1 --weights=x=1,y=3", "symbol")).isEqualTo("x|y");
  }

  @Test
  void aCodeIsTypedAsCodewordsLengthsOrCounts() {
    assertThat(column("code canonical --counts-per-length=0,1,5", "codeword"))
        .isEqualTo("00|010|011|100|101|110");
    assertThat(column("code canonical --codewords=11,0,01", "codeword")).isEqualTo("10|0|11");
    assertThat(column("code canonical 2 0 1", "codeword")).isEqualTo("10||0");
    assertThat(column("code canonical --lengths=b=2,a=1", "symbol")).isEqualTo("b|a");
    assertThat(run("audit --counts-per-length=1,3 --json").json().get("kraftSum").asText())
        .isEqualTo("5/4");
    assertThat(run("audit 0 01 10").exit()).isEqualTo(1);
    assertThat(run("audit 0 1 2 --radix=3 --require=complete").exit()).isZero();
    assertThat(run("encode --codewords=a=0,b=10,c=11 cab")).isEqualTo(new Cli(0, "11010\n", ""));
    assertThat(run("decode --lengths=a=1,b=2,c=2 11010")).isEqualTo(new Cli(0, "cab\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a=0 b=10 c=11 --weights=5,2,1       | 11
          a=0 b=10 c=11 --weights=c=5,b=2,a=1 | 15
          a=0 b=10 c=11 --weights=b=3         | 6
          0 10 11 --weights=c=5,b=2,a=1       | 11
          0 10 11 --weights=3=5,2=2,1=1       | 15
          a=0 b=10 cc=11 --text=abb           | 5
          a=0 b=10 --text=abc                 | null
          a=0 b=10 --weights=a=1,z=1          | null
          """)
  void weightsMeetCodewordsByNameOrElseByPosition(String args, String cost) {
    assertThat(run("audit --json " + args).json().get("cost").asText()).isEqualTo(cost);
  }

  @Test
  void theOtherListsOfWeightsTakeNamesToo() {
    JsonNode same = run("entropy a=3 b=1 --against-weights=b=1,a=3 --json").json();
    assertThat(same.at("/divergence/exact").asText()).isEqualTo("0");
    JsonNode sent = run("channel --symmetric=0 --input=1=3 --json").json();
    assertThat(sent.get("outputLaw").findValuesAsText("probability")).containsExactly("0", "1");
    // The words a, ba, bba and bbb have mean length 1 + q + q^2, where q = 3/4 is the chance of b.
    JsonNode parsed =
        run("dictionary docs/examples/dictionary.csv --weights=b=3,a=1 --json").json();
    assertThat(parsed.get("meanLength").asText()).isEqualTo("37/16");
  }

  @Test
  void bytesNeedACodeWhoseSymbolsHaveNames(@TempDir Path folder) throws IOException {
    String bytes = "--bytes=" + Files.writeString(folder.resolve("f"), "aab");
    String line = ": cannot tell which byte has which codeword; name the symbols, as 65 or 0x41";
    Cli.run("audit", "--lengths=1,1", bytes).assertRefused("--lengths" + line);
    Cli.run("audit", "--codewords=0,1", bytes).assertRefused("--codewords" + line);
    Cli.withInput("length\n1\n1\n", "audit", "-", bytes).assertRefused("standard input" + line);
    for (String code : List.of("--lengths=97=1,98=2", "--codewords=a=0,b=10")) {
      assertThat(Cli.run("audit", code, bytes, "--json").json().get("cost").asInt()).isEqualTo(4);
    }
  }

  @Test
  void wordsThatAreNoFileGetAdvice() {
    run("entropy 0.5").assertRefused("0.5: no such file; " + WEIGHTS_OR_TEXT);
    run("entropy 1/2").assertRefused("1/2: no such file; " + WEIGHTS_OR_TEXT);
    run("entropy hello~world").assertRefused("hello world: no such file; " + WEIGHTS_OR_TEXT);
    run("entropy hello 1").assertRefused("'hello 1' is not one file; " + WEIGHTS_OR_TEXT);
    run("entropy README.md README.md")
        .assertRefused("'README.md README.md' is not one file; " + WEIGHTS_OR_TEXT);
    run("entropy none/such").assertRefused(Path.of("none/such") + ": no such file or folder");
    run("entropy docs").assertRefused("docs: is a folder, not a file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          entropy 0,5 0,5 | the arguments: put a comma between every two values, and write decimals with a point
          entropy --weights=a=1,2 | --weights: name every symbol, as in a=1,b=2, or none
          entropy --weights==1 | --weights: name every symbol, as in a=1,b=2, or none
          entropy a=1 a=2 | the arguments: the symbol 'a' is repeated
          entropy --weights=[1,2) | --weights: '[1' is not a number
          entropy --weights=(1,2] | --weights: '(1' is not a number
          entropy --weights 1 2 | '2' would be a second source; join weights by commas, and put a text in quotes
          entropy --text= | --text is empty, so it has no characters to count
          entropy a=1 b=1 --against-weights=x=1 | --against-weights: no weight is named after one of the symbols, \
          such as 'a'
          channel --erasure=0 --input=0=1,2=1 | --input: there is no symbol '2'
          channel 0.1 | 0.1: no such file; did you mean --symmetric=0.1 or --erasure=0.1?
          audit 0101 | 0101: no such file; to type a code, use --codewords=0,10,11 or --lengths=1,2,2
          audit 1 1 | these may be lengths or codewords; use --lengths=1,1 or --codewords=1,1
          audit 0 2 | these may be lengths or codewords; use --lengths=0,2 or --codewords=0,2 with a --radix
          audit 0.5 1 | these are not codewords; for weights, use --weights=0.5,1 with a code or a --claim
          audit --codewords=0,,1 | --codewords: a codeword is empty
          audit --codewords=0,12 | --codewords, codeword 2: character 2, '2', is not a digit of radix 2
          audit 0 1 --text=ab | the arguments: cannot tell which symbol is the character 'a'; \
          name each symbol by its character
          audit a=0 space=1 --text=a~a | the arguments: cannot tell which symbol is the character ' '; \
          name each symbol by its character
          audit --counts-per-length=1,x | --counts-per-length: 'x' is not a count
          audit --counts-per-length=2:1 | --counts-per-length: give the counts alone, from length 1 up
          audit --counts-per-length=-1 | --counts-per-length: a count must be from 0 to 2097152, not -1
          audit --counts-per-length=0,0 | --counts-per-length: the number of codewords must be from 1 to 2097152, not 0
          audit --counts-per-length=1,2097152 | --counts-per-length: the number of codewords must be \
          from 1 to 2097152, not 2097153
          code canonical 0 10 11 | these may be lengths or codewords; use --lengths or --codewords
          code canonical t.csv --lengths=1 | 't.csv' would be a second code; give a table, \
          or one flag with its values joined by commas
          encode | give a code: a table that 'code huffman --csv' wrote, or --codewords=a=0,b=1
          encode --lengths=1 --codewords=0 | give only one of --codewords, --lengths and --counts-per-length
          encode --lengths=1 --dictionary | --dictionary goes with a table file
          encode t.csv hello world | 'world' is one argument too many; put a text with spaces in quotes
          """)
  void whatCannotBeReadOneWaySaysWhatToType(String line, String refusal) {
    run(line).assertRefused(refusal);
  }

  @Test
  void damagedTextAndTooManyLengthsAreRefused() {
    Cli damaged = run("entropy --text=a\uFFFD");
    assertThat(damaged.exit()).isEqualTo(2);
    assertThat(damaged.err()).contains("UTF-8");
    run("audit --counts-per-length=" + "0,".repeat(100_000) + "1")
        .assertRefused("--counts-per-length: the last length must be from 1 to 100000, not 100001");
  }
}
