package org.noiseless.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.cli.Cli;
import org.noiseless.released.Listing.Promise;

/** Every released command and flag still works, and gives the released JSON keys and types. */
@Tag("slow")
class ReleasedCommandsTest {
  private static final Listing FLAGS = Listing.named("flags.txt");
  private static final Listing RESULTS = Listing.named("results.txt");
  private static final CommandLine CURRENT = Cli::run;

  @TempDir private Path folder;

  @BeforeAll
  static void record(@TempDir Path scratch) throws Exception {
    if (System.getenv(Listing.RELEASE) != null) {
      CommandLine release = CommandLine.of(Listing.release());
      FLAGS.add(release.flags());
      RESULTS.add(release.results(runs(), scratch));
    }
  }

  private static List<String> runs() throws IOException {
    return Files.readAllLines(Listing.FOLDER.resolve("runs.txt"));
  }

  private static CommandLine printing(UnaryOperator<String> change) {
    return args -> {
      Cli run = Cli.run(args);
      return new Cli(run.exit(), change.apply(run.out()), run.err());
    };
  }

  @Test
  void everyReleasedCommandAndFlagIsKept() throws Exception {
    assertThat(FLAGS.broken(CURRENT.flags())).as("released, and now not in the help").isEmpty();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The adapter for conform needs sh.")
  void everyReleasedRunGivesItsExitCodeAndKeys() throws Exception {
    assertThat(RESULTS.broken(CURRENT.results(runs(), folder)))
        .as("released, and now gone or of another type")
        .isEmpty();
  }

  @Test
  void everyRunIsRecordedAndEveryFlagIsInARunThatWorks() throws IOException {
    assertThat(RESULTS.promises().stream().map(Promise::subject)).hasSameElementsAs(runs());
    List<String> working =
        RESULTS.promises().stream()
            .filter(promise -> promise.text().matches("exits with [01]"))
            .map(promise -> promise.subject() + " ")
            .toList();
    assertThat(FLAGS.promises())
        .filteredOn(flag -> !List.of("-h", "--help", "--digits=").contains(flag.text()))
        .isNotEmpty()
        .allSatisfy(
            flag ->
                assertThat(working)
                    .as(flag.toString())
                    .anyMatch(
                        run ->
                            run.startsWith(flag.subject() + " ")
                                && run.matches(".* " + flag.text().replace("=", "") + "[ =].*")));
  }

  @ParameterizedTest
  @CsvSource({
    "'  isbn ', '  ISBN ', isbn: --json",
    "--keep-zeros, --zeros, code: --keep-zeros",
    "--junit=, '--junit ', conform: --junit=",
    "'-o, ', '    ', compress: -o="
  })
  void aLostCommandOrFlagIsFound(String before, String after, String promise) throws Exception {
    assertThat(FLAGS.broken(printing(help -> help.replace(before, after)).flags()))
        .map(Promise::toString)
        .contains(promise);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "radix":2   | "base":2    | .radix integer
          "radix":2   | "radix":"2" | .radix integer
          "radix":2   | "radix":2.0 | .radix integer
          "codeword": | "word":     | .symbols[].codeword string
          """)
  void aLostKeyOrTypeIsFound(String before, String after, String promise) throws Exception {
    String run = "code huffman --weights=1,2,3 --json";
    assertThat(
            RESULTS.broken(
                printing(out -> out.replace(before, after)).results(List.of(run), folder)))
        .filteredOn(broken -> broken.subject().equals(run))
        .map(Promise::text)
        .containsExactly(promise);
  }

  @Test
  void aRefusedRunIsFound() throws Exception {
    CommandLine refusing = args -> new Cli(2, "", "");
    assertThat(RESULTS.broken(refusing.results(runs(), folder))).containsAll(RESULTS.promises());
  }
}
