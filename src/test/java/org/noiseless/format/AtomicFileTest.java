package org.noiseless.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @Test
  void theEarlyCheckRefusesWhatWritingWouldAndLeavesNothing() throws IOException {
    Path file = folder.resolve("f");
    AtomicFile.checkWritable(file, false);
    assertThat(folder).isEmptyDirectory();
    Files.writeString(file, "old");
    AtomicFile.checkWritable(file, true);
    assertThatThrownBy(() -> AtomicFile.checkWritable(file, false))
        .isInstanceOf(FileAlreadyExistsException.class);
    Path tooLong = folder.resolve("n".repeat(5000));
    assertThatThrownBy(() -> AtomicFile.checkWritable(tooLong, true))
        .hasMessageStartingWith(tooLong + ": ");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("f");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderThatCannotBeWrittenIsRefusedUnderTheTargetsName() throws IOException {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
    assumeFalse(Files.isWritable(folder), "root writes anywhere");
    assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve("f"), false))
        .isInstanceOf(AccessDeniedException.class)
        .hasMessage(folder.resolve("f").toString());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theNewFileIsNoWiderThanItsOriginOrTheFileReplacedEvenWhileItIsWritten() throws IOException {
    Path secret = withMode("secret", "rw-------");
    Path copy = folder.resolve("copy");
    AtomicFile.writeFrom(
        secret,
        copy,
        false,
        out -> {
          try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).map(AtomicFileTest::mode).containsExactly("rw-------", "rw-------");
          }
        });
    assertThat(mode(copy)).isEqualTo("rw-------");
    AtomicFile.write(copy, true, out -> out.write('a'));
    assertThat(mode(copy)).isEqualTo("rw-------");
    AtomicFile.writeFrom(withMode("readOnly", "r--r--r--"), copy, true, out -> out.write('b'));
    assertThat(mode(copy)).isEqualTo("r--------");
    assertThat(copy).hasContent("b");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anOpenOriginGivesTheUsualMode() throws IOException {
    Path copy = folder.resolve("copy");
    AtomicFile.writeFrom(withMode("open", "rwxrwxrwx"), copy, false, out -> {});
    assertThat(mode(copy)).isEqualTo(mode(Files.createFile(folder.resolve("usual"))));
  }

  @ParameterizedTest
  @CsvSource({
    "rw-r-----, true, rw-r-----",
    "rw-r-----, false, rw-------",
    "rw----rw-, false, rw-------",
    "rw-rw-r--, false, rw-r--r--",
    "rw-rw-rw-, false, rw-rw-rw-"
  })
  void anotherGroupGetsOnlyWhatEveryoneHad(String model, boolean sameGroup, String expected) {
    assertThat(Permissions.granted(PosixFilePermissions.fromString(model), sameGroup))
        .isEqualTo(PosixFilePermissions.fromString(expected));
  }

  @Test
  void aFileSystemWithoutPermissionsIsAskedForNone() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("z.zip"), Map.of("create", "true"))) {
      assertThat(Permissions.noWiderThan(List.of(), Files.createFile(zip.getPath("f")))).isEmpty();
    }
  }

  private Path withMode(String name, String mode) throws IOException {
    return Files.setPosixFilePermissions(
        Files.createFile(folder.resolve(name)), PosixFilePermissions.fromString(mode));
  }

  private static String mode(Path file) {
    try {
      return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void failHalfWay(OutputStream out) throws IOException {
    out.write(new byte[20_000]);
    throw new IOException("disk full");
  }
}
