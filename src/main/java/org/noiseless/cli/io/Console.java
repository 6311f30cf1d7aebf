package org.noiseless.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.noiseless.format.PlainText;

/**
 * The standard streams of one run. Text is UTF-8 whatever the locale.
 *
 * @param interactive whether standard output is a terminal
 */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
  public static final String STANDARD_INPUT = "-";
  private static final int MAX_TEXT_MEBIBYTES = 256;

  /** Returns what to call a file argument in a message. */
  public static String nameOf(String file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file;
  }

  /** Opens a file argument, where {@code -} is standard input. */
  public InputStream open(String file) throws IOException {
    if (file.equals(STANDARD_INPUT)) {
      return in;
    }
    Path path = Path.of(file);
    if (Files.isDirectory(path)) {
      throw new FileSystemException(file, null, "is a folder, not a file");
    }
    return Files.newInputStream(path);
  }

  /** Reads a whole table or message. */
  public byte[] read(String file) throws IOException {
    try (InputStream stream = open(file)) {
      return read(stream, file);
    }
  }

  public static byte[] read(InputStream stream, String file) throws IOException {
    byte[] bytes = stream.readNBytes(MAX_TEXT_MEBIBYTES << 20);
    if (stream.read() != -1) {
      throw new IllegalArgumentException(
          nameOf(file) + ": larger than the limit of " + MAX_TEXT_MEBIBYTES + " MiB");
    }
    return bytes;
  }

  /** Writes to standard output, as given. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes data that holds users' text: exactly to a pipe or a file, and escaped to a terminal. */
  public void printData(String text) throws IOException {
    if (!interactive) {
      print(text);
      return;
    }
    String shown =
        Arrays.stream(text.split("\n", -1))
            .map(PlainText::escape)
            .collect(Collectors.joining("\n"));
    print(shown.endsWith("\n") ? shown : shown + "\n");
    if (!shown.equals(text)) {
      warn("invisible characters are shown as escapes; a file or a pipe gets them as they are");
    }
  }

  /** Writes one line to standard error. */
  public void warn(String message) {
    err.print("noiseless: " + PlainText.escape(message) + "\n");
  }
}
