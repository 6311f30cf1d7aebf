package org.noiseless.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether output goes to a terminal, even when the input comes from a pipe. */
public final class Terminal {
  private Terminal() {}

  /** Java's own test is true only if standard input is a terminal too. */
  @SuppressWarnings("SystemConsoleNull") // At worst, a JDK past 21 shows progress in a log.
  public static boolean isStandardOutput() {
    return System.console() != null || isAt(Path.of("/dev/stdout"));
  }

  /** A terminal is a character device that is not one of those that swallow output. */
  static boolean isAt(Path device) {
    try {
      int type = (Integer) Files.getAttribute(device, "unix:mode") & 0xf000;
      return type == 0x2000 && !isSame(device, "/dev/null") && !isSame(device, "/dev/full");
    } catch (IOException | UnsupportedOperationException notUnix) {
      return false;
    }
  }

  private static boolean isSame(Path device, String other) throws IOException {
    return Files.exists(Path.of(other)) && Files.isSameFile(device, Path.of(other));
  }
}
