package org.noiseless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher and the completion scripts, run by real shells. */
@DisabledOnOs(OS.WINDOWS)
class ShellTest {
  private static final String BASH = Cli.run("completion", "bash").out();
  private static final String ZSH = Cli.run("completion", "zsh").out();

  @TempDir Path folder;

  private String shell(Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.waitFor() + " " + printed;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          en                           | entropy encode
          code s                       | shannon sfe
          help dec                     | decode decompress
          theorems kr                  | kraft kraft-converse
          integer ''                   | gamma delta
          example mo                   | morse morse-without-gaps
          completion z                 | zsh
          code huffman --c             | --codewords= --counts-per-length= --csv --columns=
          audit --require =            | prefix-free complete optimal
          audit --require = complete,p | complete,prefix-free
          audit --format z             | zlib zip
          entropy --format ''          | table
          entropy --layout = s         | sideways
          compress --method = t        | tunstall
          typical --coder = l          | lossless
          entropy --bytes = ''         | ""
          code huffman ''              | ""
          """)
  void bashOffersWhatMayComeNext(String words, String offered) throws Exception {
    assumeTrue(Files.exists(Path.of("/bin/bash")));
    String script =
        BASH
            + "COMP_WORDS=(noiseless "
            + words
            + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _noiseless; echo \"${COMPREPLY[*]}\"";
    assertThat(shell(Map.of(), "/bin/bash", "-c", script).strip().split(" "))
        .containsExactlyInAnyOrder(("0 " + offered).strip().split(" "));
  }

  @Test
  void theZshScriptDescribesEachChoice() {
    assertThat(ZSH.lines().map(String::strip))
        .contains(
            "'compress:Compress a file, and set the bits spent beside the theorem''s bound.'"
                .replace("''", "'\\''"),
            "integer) _arguments -S \\",
            "'1: :(gamma delta)' '*: :_files' ;;",
            "'1: :_files' '*: :_files' ;;",
            "'--json[Print one JSON object.]' \\",
            "'*--keep=[Sum out the others.]: :_files' \\")
        .anyMatch(line -> line.endsWith("]: :_values -s , value prefix-free complete optimal' \\"))
        .anyMatch(line -> line.endsWith("]: :(huffman tunstall elias-willems)' \\"));
  }

  @Test
  void zshAcceptsItsScript() throws Exception {
    assumeTrue(Files.exists(Path.of("/bin/zsh")));
    String stubs = "compdef() { echo $*; }; _arguments() { echo $@[-2]; }\n";
    String call = "words=(noiseless integer ''); CURRENT=3; _noiseless";
    assertThat(shell(Map.of(), "/bin/zsh", "-fc", stubs + ZSH + call))
        .isEqualTo("0 _noiseless noiseless\n1: :(gamma delta)\n");
  }

  @Test
  void theLauncherFindsItsJarThroughLinksAndPassesArgumentsWhole() throws Exception {
    Path home = Files.createDirectories(folder.toRealPath().resolve("a home/bin")).getParent();
    Files.copy(
        Path.of("bin/noiseless"),
        home.resolve("bin/noiseless"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Path relative = Files.createDirectory(folder.resolve("links")).resolve("relative");
    Files.createSymbolicLink(relative, Path.of("../a home/bin/noiseless"));
    String link = Files.createSymbolicLink(folder.resolve("absolute"), relative).toString();
    Map<String, String> environment =
        Map.of("JAVA_HOME", folder.toString(), "NOISELESS_OPTS", "-Xmx1g *");
    assertThat(shell(environment, link))
        .isEqualTo("2 noiseless: not built yet; run 'mvn -DskipTests package' in " + home + "\n");

    Path jar =
        Files.createFile(Files.createDirectory(home.resolve("target")).resolve("noiseless.jar"));
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    assertThat(shell(environment, link)).startsWith("2 noiseless: cannot find " + java + ";");

    Files.writeString(java, "#!/bin/sh\nprintf '[%s]' \"$@\"\nexit 1\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertThat(shell(environment, link, "a  b", "", "*"))
        .isEqualTo("1 [-Xmx1g][*][-jar][" + jar + "][a  b][][*]");
  }
}
