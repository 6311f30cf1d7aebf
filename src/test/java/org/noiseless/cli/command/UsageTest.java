package org.noiseless.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.cli.Cli;

class UsageTest {
  private static Cli run(String line) {
    return Cli.run(line.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          help code                                  | code --help
          HELP Code huffman                          | code --help
          --help audit                               | audit -h
          help                                       | -?
          Version                                    | -V
          ENTROPY --Weights=1,2 --BASE=E             | entropy --weights=1,2 --base=e
          Code SFE 1 2                               | code sfe 1 2
          audit 0 1 --require=Prefix_Free --claim=KRAFT-SUM=1 | audit 0 1 --require=prefix-free --claim=kraft-sum=1
          integer Gamma 9                            | integer gamma 9
          example ASCII                              | example ascii
          compress - -O - --method=Elias-Willems     | compress - -o - --method=elias-willems
          completion BASH                            | completion bash
          """)
  void anotherSpellingDoesTheSame(String typed, String proper) {
    assertThat(run(typed)).isEqualTo(run(proper)).extracting(Cli::exit).isEqualTo(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          entorpy                  | no command 'entorpy'; did you mean entropy?
          help cod                 | no command 'cod'; did you mean code?
          Huffman 1 2              | no command 'Huffman'; did you mean code huffman?
          README.md                | no command 'README.md'; put one before the file, such as audit or entropy
          --json entropy           | no command '--json'; flags go after the command
          --verison                | no command '--verison'; did you mean --version?
          entropy --wieghts=1,2    | no flag '--wieghts'; did you mean --weights?
          entropy -json 1 2        | no flag '-json'; did you mean --json?
          audit --maxlength 3      | no flag '--maxlength'; did you mean --max-length?
          code                     | put a method after code: huffman, shannon, fano, sfe, tunstall or canonical
          code hufman 1 2          | no method 'hufman'; did you mean huffman?
          audit 0 1 --require=prefix | --require: no property 'prefix'; did you mean prefix-free?
          audit 0 1 --claim=kraft=1 | --claim: no figure 'kraft'; did you mean kraft-sum?
          audit - --layout=sidways | no layout 'sidways'; did you mean sideways?
          integer gamma 5 6        | '6' is one argument too many; see 'noiseless help integer'
          isbn                     | Missing required parameter: 'ISBN'; see 'noiseless help isbn'
          audit --radix=two        | Invalid value for option '--radix': 'two' is not an int
          completion fish          | no shell 'fish'; choose bash or zsh
          """)
  void aSlipSaysWhatToType(String typed, String refusal) {
    run(typed).assertRefused(refusal);
  }

  @Test
  void theOverviewListsEveryCommandAndEachHasItsOwnHelp() {
    String overview = Cli.run("--help").out();
    assertThat(overview).startsWith("Usage: noiseless COMMAND").endsWith("2: bad input.\n");
    for (String name : Commands.NAMES) {
      assertThat(overview).containsPattern("\n  " + name + " +[A-Z]");
      Cli help = Cli.run(name, "--help");
      assertThat(help.exit()).isZero();
      assertThat(help.out()).startsWith("Usage: noiseless " + name).doesNotContain("${");
    }
    assertThat(Cli.run("--version")).isEqualTo(new Cli(0, "noiseless (not packaged)\n", ""));
  }

  @Test
  void everyExampleInTheHelpRuns() {
    List<String> examples =
        Stream.concat(Stream.of("help"), Commands.NAMES.stream().map(name -> "help " + name))
            .flatMap(help -> run(help).out().lines())
            .filter(line -> line.startsWith("  noiseless "))
            .toList();
    assertThat(examples).hasSizeGreaterThan(10);
    Pattern word = Pattern.compile("(?:[^ \"]|\"[^\"]*\")+");
    for (String example : examples) {
      String[] args =
          word.matcher(example)
              .results()
              .skip(1)
              .map(w -> w.group().replace("\"", ""))
              .toArray(String[]::new);
      assertThat(Cli.run(args).exit()).as(example).isZero();
    }
  }

  @Test
  void anArgumentThatTheLocaleSpoiledIsRefused() {
    String[] spoiled = {"recency", "h\uFFFD\uFFFDllo"};
    assertThatThrownBy(() -> Usage.checkArrivedWhole(spoiled, "ANSI_X3.4-1968"))
        .hasMessage(
            "an argument has a character that this locale cannot pass to Java; set LC_ALL=C.UTF-8");
    assertThatCode(() -> Usage.checkArrivedWhole(spoiled, "UTF-8")).doesNotThrowAnyException();
    assertThatCode(() -> Usage.checkArrivedWhole(new String[] {"é"}, "Cp1252"))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          entropy 1 1                           | entropy 1 bit
          entropy 1 1 1 --base=3                | entropy 1 base-3 digit
          entropy 1 1 1 1                       | entropy 2 bits
          entropy 1000 1001 --digits=0          | entropy ≈ 1 bits
          code tunstall 1 1 --bits=1            | mean word length 1 symbol
          channel --erasure=0                   | capacity 1 bit per use
          typical 1 1 --block=2 --epsilon=1     | entropy 1 bit per symbol
          recency ab                            | block entropy 1 bit
          audit --lengths=1,2,2,2               | feasible no: length 2 has room for 2 codewords and is given 3
          audit --lengths=1,1,2,2,2,2,2,3 --radix=3 | feasible no: length 2 has room for 3 codewords and is given 5
          audit --lengths=1,2 --weights=1,1     | This change of length gives the optimal cost:
          """)
  void nounsAgreeWithTheirNumbers(String typed, String line) {
    assertThat(run(typed).out().replaceAll(" +", " ").lines()).contains(line);
  }
}
