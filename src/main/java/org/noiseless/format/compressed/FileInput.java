package org.noiseless.format.compressed;

import java.io.IOException;
import java.io.InputStream;

/** The file itself, with a little lookahead. */
final class FileInput extends Input {
  /** The farthest look ahead is past a zip's end record and its longest comment. */
  private static final int CAPACITY = (1 << 16) + ZipEnd.BYTES;

  private final InputStream stream;

  FileInput(InputStream stream, String name) {
    super(name, CAPACITY);
    this.stream = stream;
  }

  @Override
  boolean refill() throws IOException {
    return peek(0) != -1;
  }

  @Override
  String shortage() {
    return "the file is cut short";
  }

  /** Returns a byte that is not yet read, or -1 past the end. */
  int peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      limit -= position;
      System.arraycopy(buffer, position, buffer, 0, limit);
      position = 0;
      int count = stream.read(buffer, limit, CAPACITY - limit);
      if (count == -1) {
        return -1;
      }
      limit += count;
      end += count;
    }
    return buffer[position + ahead] & 0xFF;
  }

  /** Returns whether the bytes from this far ahead spell the value, low byte first. */
  boolean peekEquals(int ahead, int bytes, long value) throws IOException {
    for (int i = 0; i < bytes; i++) {
      if (peek(ahead + i) != ((value >>> (Byte.SIZE * i)) & 0xFF)) {
        return false;
      }
    }
    return true;
  }

  /** Reads past a four-byte signature if it is next, and returns whether it was. */
  boolean skipIf(int signature) throws IOException {
    boolean found = peekEquals(0, 4, signature);
    skip(found ? 4 : 0);
    return found;
  }
}
