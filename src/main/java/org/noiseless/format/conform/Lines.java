package org.noiseless.format.conform;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.noiseless.audit.conform.NoAnswerException;
import org.noiseless.audit.conform.Outcome;

/** Sends a line and reads one back, in bounded memory. */
final class Lines {
  private static final int MAX_BYTES = 16 << 20;

  private Lines() {}

  /** Returns the next line that is not blank, or nothing at the end. */
  static Optional<String> exchange(OutputStream out, String request, InputStream in)
      throws IOException {
    try {
      out.write((request + "\n").getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException e) {
      // The program has gone. What it printed first, and its exit code, say more than this does.
      return read(in);
    }
    return read(in);
  }

  private static Optional<String> read(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    boolean blank = true;
    for (int next = in.read(); next != -1 && (next != '\n' || blank); next = in.read()) {
      if (line.size() == MAX_BYTES) {
        throw new NoAnswerException(
            Outcome.MALFORMED, "flooded its output: over 16 MiB without a reply");
      }
      blank &= Character.isWhitespace(next);
      line.write(next);
    }
    return blank ? Optional.empty() : Optional.of(line.toString(StandardCharsets.UTF_8).strip());
  }
}
