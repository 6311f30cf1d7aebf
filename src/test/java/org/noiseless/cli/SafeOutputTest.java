package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is printed cannot steer a terminal, and what is written is no more open than its input. */
class SafeOutputTest {
  private static final String HOSTILE = "x\033\177\u009b\u202e" + Character.toString(0xe0041);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          symbol,weight;$,1;b,1       | code huffman -
          symbol,weight;$,1;b,1       | code huffman - --csv
          symbol,weight;$,1;b,1       | code huffman - --json
          symbol,weight;$,1;b,1       | code huffman - --svg
          symbol,weight;$,1;b,1       | code tunstall - --bits=2 --csv
          symbol,weight;$,1;b,1       | typical - --block=1 --epsilon=1 --decode=00
          symbol,codeword;$,0;b,0     | audit -
          symbol,codeword;$,0;b,0     | audit - --json
          symbol,codeword;$,0;b,1     | decode - 0
          symbol,codeword;27,0        | decode - 0 --bytes
          phrase;$;$                  | dictionary -
          x,y,p;$,0,0.5;b,1,0.5       | joint -
          ,a;$,1                      | channel -
          $                           | recency --json
          $                           | recency
          """)
  void aSymbolStaysTextOnATerminal(String rows, String command) {
    Cli run = Cli.onTerminal(rows.replace(';', '\n').replace("$", HOSTILE), command.split(" "));
    assertThat(run.out()).as(run.err()).containsIgnoringCase("u001b").endsWith("\n");
    assertThat(run.out() + run.errWithReading()).matches("[ -~≈\n]*");
  }

  @Test
  void aPipeGetsTheSymbolItself() {
    String weights = "--weights=" + HOSTILE + "=1";
    assertThat(
            Cli.run("code", "huffman", weights, "--json").json().at("/symbols/0/symbol").asText())
        .isEqualTo(HOSTILE);
    assertThat(Cli.run("code", "huffman", weights, "--csv").out()).contains(HOSTILE);
    assertThat(Cli.onTerminal("", "code", "huffman", weights, "--csv").err())
        .isEqualTo(
            "noiseless: invisible characters are shown as escapes; a file or a pipe gets them as they are\n");
    assertThat(Cli.onTerminal("", "decode", "--codewords=a=0", "0"))
        .isEqualTo(new Cli(0, "a\n", ""));
  }

  @Test
  void aNameThatIsNoFilesIsRefusedAndNothingIsMade() {
    for (String command : new String[] {"compress", "decompress"}) {
      String slashed = folder.resolve("new") + "/";
      Cli.run(command, "-", "-o", slashed)
          .assertRefused(slashed + ": names a folder; add the name of a file");
      Cli.run(command, "-", "-o", "").assertRefused("the name of the output file is empty");
      Cli.run(command, "-", "-o", slashed + ".")
          .assertRefused(folder.resolve("new") + ": no such file or folder");
    }
    Cli.run("book", "-o", "").assertRefused("the name of the output folder is empty");
    Cli.run("book", "-o", folder + "/new", "--digits=-1")
        .assertRefused("--digits must be from 0 to 100000, not -1");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPrivateFileStaysPrivateThereAndBack() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "a");
    Files.setPosixFilePermissions(secret, PosixFilePermissions.fromString("rw-------"));
    assertThat(Cli.run("compress", "" + secret, "-o", folder + "/packed").out())
        .containsPattern("original +1 byte\n");
    assertThat(Cli.run("decompress", folder + "/packed", "-o", folder + "/back").out())
        .startsWith("restored 1 byte;");
    assertThat(Cli.withInput("b", "compress", "-", "-o", "" + secret, "--force").exit()).isZero();
    assertThat(new String[] {mode("packed"), mode("back"), mode("secret")})
        .containsOnly("rw-------");
  }

  @Test
  @Tag("slow")
  @DisabledOnOs(OS.WINDOWS)
  void aPrivateFolderStaysPrivateUnderTheBook() throws IOException {
    Path book = Files.createDirectory(folder.resolve("book"));
    Files.setPosixFilePermissions(book, PosixFilePermissions.fromString("rwx------"));
    assertThat(Cli.run("book", "-o", book + "/").exit()).isZero();
    assertThat(mode("book")).isEqualTo("rwx------");
  }

  private String mode(String name) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name)));
  }
}
