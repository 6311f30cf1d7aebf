package org.noiseless.format.conform;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Keeps the last bytes that a program wrote to standard error, however many it writes. */
final class ErrorTail extends OutputStream {
  private static final int KEPT = 400;

  private byte[] tail = new byte[0];

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int from, int count) {
    byte[] all = Arrays.copyOf(tail, tail.length + count);
    System.arraycopy(bytes, from, all, tail.length, count);
    tail = Arrays.copyOfRange(all, Math.max(all.length - KEPT, 0), all.length);
  }

  /** Returns the text on one line. */
  @Override
  public synchronized String toString() {
    return new String(tail, StandardCharsets.UTF_8).strip().replaceAll("\\s+", " ");
  }
}
