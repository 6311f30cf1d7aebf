package org.noiseless.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class TerminalTest {
  @TempDir Path folder;

  @Test
  void onlyADeviceThatShowsOutputIsATerminal() throws IOException {
    assertThat(Terminal.isAt(Path.of("/dev/tty"))).isEqualTo(Files.exists(Path.of("/dev/tty")));
    assertThat(Terminal.isAt(Path.of("/dev/null"))).isFalse();
    assertThat(Terminal.isAt(Path.of("/dev/full"))).isFalse();
    assertThat(Terminal.isAt(Files.createFile(folder.resolve("file")))).isFalse();
    assertThat(Terminal.isAt(folder.resolve("none"))).isFalse();
  }
}
