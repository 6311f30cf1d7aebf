package org.noiseless.format.compressed;

import java.io.IOException;

/** The last 32 KiB of decoded bytes. Older ones have gone to the sink. */
final class Window {
  private static final int HISTORY = 1 << 15;
  private static final int FULL = 4 * HISTORY;
  private static final int LONGEST_MATCH = 258;

  private final byte[] bytes = new byte[FULL + LONGEST_MATCH];
  private Sink sink = (decoded, from, length) -> {};
  private int position;
  private long forgotten;

  void start(Sink fresh) {
    sink = fresh;
    position = 0;
    forgotten = 0;
  }

  void put(int value) {
    bytes[position++] = (byte) value;
    slideIfFull();
  }

  /** Repeats earlier bytes, or returns false if the data does not go back that far. */
  boolean copy(int distance, int length) {
    int from = position - distance;
    if (from < 0) {
      return false;
    }
    // A match may overlap its own output: each round copies all that is there so far.
    int stop = position + length;
    while (position < stop) {
      int step = Math.min(position - from, stop - position);
      System.arraycopy(bytes, from, bytes, position, step);
      position += step;
    }
    slideIfFull();
    return true;
  }

  /** Takes bytes as they are. */
  void store(Input in, int length) throws IOException {
    int left = length;
    while (left > 0) {
      int step = Math.min(Math.min(left, in.require()), FULL - position);
      System.arraycopy(in.buffer, in.position, bytes, position, step);
      in.position += step;
      position += step;
      left -= step;
      slideIfFull();
    }
  }

  /** Hands the sink the last bytes, and returns the number of bytes since the start. */
  long finish() {
    sink.update(bytes, 0, position);
    return forgotten + position;
  }

  private void slideIfFull() {
    if (position >= FULL) {
      int old = position - HISTORY;
      sink.update(bytes, 0, old);
      System.arraycopy(bytes, old, bytes, 0, HISTORY);
      forgotten += old;
      position = HISTORY;
    }
  }
}
