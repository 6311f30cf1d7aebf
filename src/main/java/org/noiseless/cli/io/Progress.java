package org.noiseless.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;

/** Shows on one line how much of a stream has been read, and clears the line when closed. */
public final class Progress extends InputStream {
  private final InputStream in;
  private final PrintStream screen;
  private final long expectedBytes;
  private long bytes;
  private String shown = "";

  /** The expected number of bytes is 0 if it is unknown. */
  public Progress(InputStream in, PrintStream screen, long expectedBytes) {
    this.in = in;
    this.screen = screen;
    this.expectedBytes = expectedBytes;
  }

  @Override
  public int read() throws IOException {
    return in.read();
  }

  @Override
  public int read(byte[] buffer, int from, int most) throws IOException {
    int read = in.read(buffer, from, most);
    long before = bytes >> 20;
    bytes += Math.max(read, 0);
    if (bytes >> 20 != before) {
      String share = bytes > expectedBytes ? "" : " (" + 100 * bytes / expectedBytes + "%)";
      shown = (bytes >> 20) + " MiB read" + share;
      screen.print("\r" + shown);
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    if (!shown.isEmpty()) {
      screen.print("\r" + " ".repeat(shown.length()) + "\r");
    }
    in.close();
  }
}
