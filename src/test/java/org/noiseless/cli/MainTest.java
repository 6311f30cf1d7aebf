package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.util.List;
import org.junit.jupiter.api.Test;

class MainTest {

  @Test
  void badUsageIsOneLine() {
    Cli.run().assertRefused("no command given; try --help");
    Cli.run("a\n\033[2J").assertRefused("no command 'a\\n\\u001b[2J'; try --help");
    Cli.run("entropy", "--what").assertRefused("no flag '--what'; see 'noiseless help entropy'");
    Cli.run("entropy", "@missing.csv").assertRefused("@missing.csv: no such file or folder");
    Cli.run("entropy", ".").assertRefused(".: is a folder, not a file");
    Cli.run("entropy", "--weights=1", "--digits=-1")
        .assertRefused("--digits must be from 0 to 100000, not -1");
  }

  @Test
  void noFailureBecomesAStackTrace() {
    assertThat(
            List.of(
                new UncheckedIOException(new AccessDeniedException("f")),
                new FileAlreadyExistsException("f"),
                new IOException("No space left on device"),
                new IOException(),
                new OutOfMemoryError(),
                new IllegalStateException("odd")))
        .map(Main::describe)
        .containsExactly(
            "f: permission denied",
            "f: already exists; --force replaces it",
            "No space left on device",
            "internal error, please report it: java.io.IOException",
            "out of memory; give Java more, as in NOISELESS_OPTS=-Xmx4g or java -Xmx4g",
            "internal error, please report it: odd");
  }
}
