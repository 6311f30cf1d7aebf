package org.noiseless.gate.tools;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder in which a verifier runs. */
public final class Scratch implements Closeable {
  private final Path folder = Files.createTempDirectory("noiseless-gate");

  /** Makes the folder. */
  public Scratch() throws IOException {}

  /** Returns where it is. */
  public Path folder() {
    return folder;
  }

  /** Writes a file, with the folders above it. */
  public Path write(String path, String text) {
    try {
      Path file = folder.resolve(path);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Writes a shell script that runs z3. On some nonlinear goals z3 stops counting its steps, so the
   * system ends it after a processor time that no proof comes near.
   *
   * @param command with %s for z3
   */
  public Path solverScript(Tools tools, int seconds, String command) {
    String z3 = quoted(tools.require("z3"));
    Path script =
        write("solver", "#!/bin/sh\nulimit -t " + seconds + "\n" + command.formatted(z3) + "\n");
    script.toFile().setExecutable(true);
    return script;
  }

  /** Returns a path as one word of a shell script. */
  public static String quoted(Path path) {
    return "'" + path.toString().replace("'", "'\\''") + "'";
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
