package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.cli.io.Console;

class CompressCommandsTest {
  private static final String TEXT = "ab".repeat(32);

  @TempDir Path folder;

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void theBitsStandBesideTheBound() {
    assertThat(
            Cli.withInput(TEXT, "compress", "-", "-o", file("packed"), "--digits=1")
                .withoutGrounds())
        .isEqualTo(
            new Cli(
                0,
                """
                method                huffman
                original              64 bytes
                container             91 bytes
                spent on codewords    64 bits, 1.0 a byte
                theorem's bound       128 bits, 2.0 a byte
                within the bound      yes
                entropy of the bytes  1 bit a byte

                Read standard input as bytes.
                """,
                ""));
    assertThat(Cli.run("decompress", file("packed"), "-o", "-").withoutReading())
        .isEqualTo(new Cli(0, TEXT, "restored 64 bytes; the checksums are right\n"));
    assertThat(Cli.run("compress", "-", "-o", file("empty")).out()).contains("0 bits, 0.000000");
  }

  @ParameterizedTest
  @CsvSource({
    "tunstall, --force, 66",
    "tunstall, --bits=9, 72",
    "elias-willems, --force, 27",
    "elias-willems, --block=1, 253"
  })
  void eachMethodComesBack(String method, String flag, int bits) {
    JsonNode report =
        Cli.withInput(TEXT, "compress", "--method=" + method, flag, "-", "-o", file("a"), "--json")
            .json();
    assertThat(report.get("method").asText()).isEqualTo(method);
    assertThat(report.get("payloadBits").intValue()).isEqualTo(bits);
    assertThat(Cli.run("decompress", file("a"), "-o", file("b"), "--json").withoutReading())
        .isEqualTo(new Cli(0, "{\"originalBytes\":64}\n", ""));
    assertThat(folder.resolve("b")).hasContent(TEXT);
  }

  @Test
  void nothingIsLostOrHalfWritten() throws IOException {
    Cli.withInput(TEXT, "compress", "-", "-o", file("packed"));
    byte[] packed = Files.readAllBytes(folder.resolve("packed"));
    byte[] cut = Arrays.copyOf(packed, 90);
    String line = "standard input: cut short or damaged: the container ends after 90 bytes";
    Cli.withInput(cut, "decompress", "-", "-o", file("out")).assertRefused(line);
    Cli.withInput(cut, "decompress", "-", "-o", file("packed"), "--force").assertRefused(line);
    Cli.run("compress", "-", "-o", file("packed"))
        .assertRefused(file("packed") + ": already exists; --force replaces it");
    Cli.run("compress", "-", "-o", file("out"), "--digits=-1")
        .assertRefused("--digits must be from 0 to 100000, not -1");
    assertThat(folder.toFile().list()).containsExactly("packed");
    assertThat(folder.resolve("packed")).hasBinaryContent(packed);
    assertThat(Cli.run("decompress", file("packed"), "-o", file("packed"), "--force").exit())
        .isZero();
    assertThat(folder.resolve("packed")).hasContent(TEXT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --method=zip | no method 'zip'; choose huffman, tunstall or elias-willems
          --bits=9     | --bits goes with --method=tunstall only
          --block=2    | --block goes with --method=elias-willems only
          """)
  void badUsageIsOneLine(String flag, String line) {
    Cli.run("compress", flag, "-", "-o", "-").assertRefused(line);
  }

  @Test
  void aTerminalGetsProgressAndNoBinary() throws IOException {
    byte[] zeros = new byte[2 << 20];
    Files.write(folder.resolve("zeros"), zeros);
    assertThat(onTerminal("compress", file("zeros"), "-o", file("a")))
        .isEqualTo("\r1 MiB read (50%)\r2 MiB read (100%)\r" + " ".repeat(17) + "\r");
    assertThat(onTerminal("decompress", file("a"), "-o", file("b"))).isEmpty();
    assertThat(Cli.withInput(zeros, "compress", "-", "-o", file("c"), "--progress").err())
        .isEqualTo("\r1 MiB read\r2 MiB read\r" + " ".repeat(10) + "\r");
    assertThat(Cli.withInput(zeros, "compress", "-", "-o", file("d")).err()).isEmpty();
    assertThat(onTerminal("compress", "-", "-o", "-"))
        .isEqualTo("noiseless: standard output is a terminal; give a file after -o\n");
  }

  private static String onTerminal(String... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Main.run(
        new Console(
            new ByteArrayInputStream(new byte[0]),
            new ByteArrayOutputStream(),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            true),
        args);
    return err.toString(StandardCharsets.UTF_8);
  }

  @Tag("slow")
  @EnabledIfEnvironmentVariable(named = "NOISELESS_DATA", matches = ".+")
  @ParameterizedTest
  @ValueSource(strings = {"huffman", "tunstall", "elias-willems"})
  void eachPublicFileComesBackWithinItsBound(String method) throws IOException {
    List<Path> files;
    try (Stream<Path> listed = Files.list(Path.of(System.getenv("NOISELESS_DATA")))) {
      files = listed.filter(Files::isRegularFile).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path path : files) {
      JsonNode report =
          Cli.run("compress", "--method=" + method, "" + path, "-o", file("a"), "--force", "--json")
              .json();
      assertThat(report.get("payloadBits").longValue())
          .as("%s", path)
          .isBetween(1L, report.get("boundBits").longValue());
      assertThat(Cli.run("decompress", file("a"), "-o", file("b"), "--force").exit()).isZero();
      assertThat(Files.mismatch(folder.resolve("b"), path)).as("%s", path).isEqualTo(-1);
    }
  }
}
