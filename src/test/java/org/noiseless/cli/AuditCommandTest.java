package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditCommandTest {
  private static Cli audit(String table, String args) {
    return Cli.withInput(table.replace(';', '\n'), ("audit " + args).split(" ")).withoutReading();
  }

  @Test
  void aCheaperCodeIsShownByItsChanges() {
    Cli run = audit("", "docs/examples/limited.csv --max-length=4 --require=optimal");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .isEqualTo(
            """
            FAIL: it is not optimal

            Kraft sum                1
            feasible                 yes
            complete                 yes
            prefix-free              yes
            uniquely decipherable    yes
            optimal under the limit  no
            cost                     99
            optimal cost             97
            mean length              11/6 ≈ 1.833333 bits
            entropy                  ≈ 1.716946 bits
            redundancy               ≈ 0.116387 bits

            These changes of length give the optimal cost:

            symbol  length  better
            c       3       4
            d       3       4
            e       3       2
            """);
  }

  @Test
  void anAmbiguityIsSpelledOut() {
    assertThat(audit("", "docs/examples/ambiguous.csv"))
        .isEqualTo(
            new Cli(
                1,
                """
                FAIL: the code cannot be decoded

                Kraft sum              3/4 = 0.75
                feasible               yes
                complete               no: the lengths leave room for one more of length 2
                prefix-free            no: a (01) starts c (011)
                uniquely decipherable  no: a d (01 110) reads like c b (011 10)
                """,
                ""));
    assertThat(audit("symbol,count,codeword;a,1,0;b,1,0", "-").out())
        .contains("no: a (0) equals b (0)\n", "\noptimal                no\n")
        .endsWith(
            "These lengths are optimal: `code canonical` gives them prefix-free codewords.\n");
  }

  @Test
  void whatATableCannotTellIsNull() {
    assertThat(audit("", "--lengths=1,2 --json").out())
        .isEqualTo(
            """
            {"passed":true,"kraftSum":"3/4","feasible":true,"complete":false,"prefixFree":null,\
            "uniquelyDecipherable":null,"optimal":null,"cost":null,"optimalCost":null,\
            "meanLength":null,"entropy":null,"redundancy":null,"radix":2,"claims":[],"notes":[],\
            "witnesses":{"spareLength":2}}
            """);
  }

  @Test
  void infeasibleLengthsShowWhereRoomRunsOut() {
    assertThat(audit("", "--lengths=1,2,2,2").out())
        .contains("no: length 2 has room for 2 codewords and is given 3\n");
    assertThat(audit("", "--lengths=1,2,2,2 --json").json().get("witnesses"))
        .hasToString("{\"overflow\":{\"length\":2,\"codewords\":3,\"places\":2}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          codeword;0;01 | -                          | 0 | PASS: the code can be decoded
          codeword;0;01 | - --require=prefix-free    | 1 | FAIL: it is not prefix-free
          codeword;0;1  | - --require=complete       | 0 | PASS: the code can be decoded; it is complete
          codeword;0;1  | - --require=complete --radix=3 | 1 | FAIL: it is not complete
          length;1;2 | - --max-length=2 | 0 | PASS: a decodable code has these lengths; no codewords were checked
          length;1;2    | - --max-length=1           | 1 | FAIL: a codeword is longer than the limit
          length;1;0    | - --weights=1,1            | 1 | FAIL: a symbol with weight has no codeword
          length;0;0 | - --weights=0,3 | 0 | PASS: a decodable code has these lengths; no codewords were checked
          length;1;2    | - --claim=kraft-sum=0.9    | 1 | FAIL: kraft-sum 0.9 is wrong
          weight;3;1    | - --claim=entropy=0.82     | 1 | FAIL: entropy 0.82 is wrong
          weight;3;1    | - --claim=redundancy=0.189 | 0 | PASS: redundancy 0.189 is right for an optimal code
          weight;4;2;1;1 | - --claim=cost=14         | 0 | PASS: cost 14 is right for an optimal code
          weight;4;2;1;1 | - --claim=cost=16 --max-length=2 | 0 | PASS: cost 16 is right for an optimal code
          length;1;1;1  | -                          | 1 | FAIL: no decodable code has these lengths
          """)
  void theVerdictComesFirst(String table, String args, int exit, String headline) {
    Cli run = audit(table, args);
    assertThat(run.out()).startsWith(headline + "\n");
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(audit(table, args + " --json").json().get("passed").booleanValue())
        .isEqualTo(exit == 0);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 1, 1",
    "1.5, 2, 0",
    "2.5, 2, 0",
    "2.5, 3, 0",
    "1.4, 1, 0",
    "11.5, 11, 1",
    "1.15, 1.1, 0"
  })
  void aWholeNumberRoundsAHalfUpOrToEven(String cost, String claimed, int exit) {
    assertThat(audit("", "--lengths=1 --weights=" + cost + " --claim=cost=" + claimed).exit())
        .isEqualTo(exit);
  }

  /** One part in 10^9 more on the first of 2, 1, 1 takes about 10^-9 / 4 from 3/2 bits. */
  @Test
  void aWrongFigureIsShownBesideDigitsThatDiffer() {
    assertThat(Cli.run("audit", "--weights=2000000002,1e9,1e9", "--claim=entropy=3/2").out())
        .contains("wrong: the true value is ≈ 1.4999999997");
  }

  @Test
  void aClaimThatCannotBeJudgedNamesWhatIsMissing() {
    Cli.run("audit", "--weights=2,1,1", "--claim=kraft-sum=1")
        .assertRefused("--claim: the table cannot tell the kraft-sum without codewords or lengths");
    Cli.run("audit", "--lengths=1,1", "--claim=entropy=1")
        .assertRefused("--claim: the table cannot tell the entropy without weights");
  }

  @Test
  void aClaimIsShownBesideTheTruth() {
    assertThat(
            audit("", "--weights=1,1,1 --claim=mean-length=1.66 --claim=entropy=1.6 --claim=cost=6")
                .out())
        .isEqualTo(
            """
            FAIL: mean-length 1.66 is wrong for an optimal code; cost 6 is wrong for an optimal code

            mean-length 1.66  wrong: the true value is 5/3 ≈ 1.666667; it was cut, not rounded
            entropy 1.6       right: the true value is ≈ 1.58496
            cost 6            wrong: the true value is 5
            optimal cost      5
            entropy           ≈ 1.584963 bits

            No code was given, so a claim about one is about an optimal code.
            """);
    assertThat(
            audit("", "--weights=1,1 --claim=entropy=1.0 --json --digits=0").json().get("claims"))
        .hasToString(
            "[{\"name\":\"entropy\",\"figure\":\"1.0\",\"holds\":true,"
                + "\"value\":{\"low\":\"1\",\"high\":\"1\",\"exact\":\"1\"}}]");
  }

  @Test
  void aLoneSymbolOfLengthZeroPassesWithANote() {
    JsonNode audit = audit("symbol,count,length;x,3,0", "- --require=optimal --json").json();
    assertThat(audit.get("passed").booleanValue()).isTrue();
    assertThat(audit.at("/notes/0").textValue()).contains("Implementations differ");
  }

  @Test
  void theOtherWitnessesNameTheirSymbols() {
    String args = "--lengths=1,3,0 --weights=2,1,1 --max-length=2";
    assertThat(audit("", args).out())
        .contains("past the limit           2, length 3\nweight but no codeword   3\n");
    assertThat(audit("", args + " --json").json().get("witnesses"))
        .hasToString(
            "{\"spareLength\":2,\"tooLong\":\"2\",\"uncoded\":[\"3\"],\"better\":{\"lengths\":[1,2,2]}}");
  }

  @Test
  void longListsAreCutForAPerson() {
    assertThat(uncoded(20)).contains(" 21\n", "\n21      0").doesNotContain(" more\n", " more;");
    assertThat(uncoded(22))
        .contains(" 21 and 2 more\n")
        .endsWith("And 2 more; --json lists every length.\n");
  }

  private static String uncoded(int count) {
    String weights = String.join(",", Collections.nCopies(count, "1"));
    return audit("", "--lengths=1" + ",0".repeat(count) + " --weights=99," + weights).out();
  }

  @Test
  void bytesAreMatchedByNumberOrCharacter(@TempDir Path folder) throws IOException {
    String args = "- --json --bytes=" + Files.writeString(folder.resolve("text"), "aa1");
    assertThat(audit("symbol,length;49,2;0x61,1;EOS,2", args).json().get("cost"))
        .hasToString("\"4\"");
    assertThat(audit("symbol,length;1,3;a,1", args).json().get("cost")).hasToString("\"5\"");
    assertThat(audit("symbol,length;1,1;2,1", args).json().get("witnesses").toString())
        .contains("\"uncoded\":[\"byte 49\",\"byte 97\"],\"better\":{\"lengths\":[3,3,2,1]}");
    audit("symbol,length;97,1;0x61,1", args)
        .assertRefused("standard input: two symbols stand for the byte 97");
    audit("symbol,length;a,1;\u0080,2;é,2", args)
        .assertRefused(
            "standard input: cannot tell which byte '\\u0080' is;"
                + " name all bytes as numbers (65 or 0x41) or all as ASCII characters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          codeword;0;12 | - | standard input, row 3: character 2, '2', is not a digit of radix 2
          length,codeword;1,0;2,1 | - | standard input, row 3: the length is 2 but the codeword's is 1
          length;0;0 | - | standard input: no symbol has a codeword
          length;1 | - --weights=1,1 | standard input: 2 weights for 1 symbol
          length;1 | - --weights=1 --bytes=f | give only one of --weights, --text and --bytes
          length;1 | - --radix=0 | the radix must be from 2 to 65536, not 0
          length;1 | - --max-length=0 | --max-length must be from 1 to 2147483647, not 0
          length;1 | - --require=prefix-free | --require=prefix-free needs codewords
          length;1 | - --require=optimal | --require=optimal needs weights and a code
          length;1 | - --require=good | --require: no property 'good'; choose prefix-free, complete or optimal
          length;1 | - --claim=2.64 | --claim looks like mean-length=2.64, not '2.64'
          length;1 | - --claim=cost=5% | --claim: '5%' is not a decimal or a fraction
          """)
  void badInputIsOneLine(String table, String args, String line) {
    audit(table, args).assertRefused(line);
  }

  @Test
  void aQuestionThatTheTableCannotAnswerIsRefused() {
    String nothing =
        "nothing to audit: give codewords, as in 0 10 11, a table of them or of lengths, or weights and a --claim";
    audit("weight;2;1", "-").assertRefused(nothing);
    audit("", "--claim=cost=1").assertRefused(nothing);
    audit("length;1", "- --claim=cost=1")
        .assertRefused(
            "--claim: the table cannot tell the cost without weights and a codeword or length for each");
    audit("length;1", "- --claim=size=1")
        .assertRefused(
            "--claim: no figure 'size'; choose entropy, mean-length, redundancy, cost or kraft-sum");
  }

  @Test
  void onlyATableWithNoCodewordCanHaveALoneSymbolOfLengthZero() {
    JsonNode coded = audit("symbol,count,length;x,3,2;y,0,1", "- --json").json();
    assertThat(coded.get("cost").textValue()).isEqualTo("6");
    assertThat(coded.get("optimal").booleanValue()).isFalse();
    JsonNode lone = audit("symbol,count,length;x,0,0;y,3,0", "- --json").json();
    assertThat(lone.get("cost").textValue()).isEqualTo("0");
    audit("symbol,count,length;x,1,0;y,3,0", "-")
        .assertRefused("standard input: no symbol has a codeword");
  }

  @Test
  void aFailureWithoutAFileExitsOne() {
    assertThat(Cli.run("audit", "--lengths=1,1,1").exit()).isEqualTo(1);
    assertThat(Cli.run("audit", "--weights=1,1", "--claim=entropy=0.9").exit()).isEqualTo(1);
    Cli.withInput("length\n1\n", "audit", "-", "--lengths=1")
        .assertRefused(
            "'-' would be a second code; give a table, or one flag with its values joined by commas");
  }
}
