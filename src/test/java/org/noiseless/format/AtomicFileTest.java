package org.noiseless.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir private Path folder;

  @Test
  void aFileIsReplacedOnlyWhenAsked() throws IOException {
    Path file = folder.resolve("f");
    AtomicFile.write(file, false, out -> out.write('a'));
    assertThatThrownBy(() -> AtomicFile.write(file, false, AtomicFileTest::failHalfWay))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(file).hasContent("a");
    AtomicFile.write(file, true, out -> out.write('b'));
    assertThat(file).hasContent("b");
  }

  @Test
  void aFileThatAppearsMeanwhileIsKept() {
    Path file = folder.resolve("f");
    assertThatThrownBy(() -> AtomicFile.write(file, false, out -> Files.writeString(file, "x")))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(file).hasContent("x");
  }

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "old");
    assertThatThrownBy(() -> AtomicFile.write(file, true, AtomicFileTest::failHalfWay))
        .hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("f");
  }

  @Test
  void anImpossibleTargetIsNamed() {
    assertThatThrownBy(() -> AtomicFile.write(folder, true, out -> {}))
        .hasMessage(folder + ": not a regular file");
    assertThatThrownBy(() -> AtomicFile.write(folder.resolve("no/f"), true, out -> {}))
        .isInstanceOf(NoSuchFileException.class)
        .hasMessage(folder.resolve("no").toString());
  }

  private static void failHalfWay(OutputStream out) throws IOException {
    out.write(new byte[20_000]);
    throw new IOException("disk full");
  }
}
