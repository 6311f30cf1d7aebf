package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.zip.Checksum;

/**
 * Bytes that arrive in stretches. Each stretch is contiguous in the file, so every byte knows its
 * offset there, even where a container splits or escapes the data.
 */
abstract class Input {
  final String name;
  final byte[] buffer;
  int position;
  int limit;

  /** The offset in the file just past the stretch. */
  long end;

  Input(String name, int capacity) {
    this.name = name;
    this.buffer = new byte[capacity];
  }

  /** Replaces the used-up stretch by one that is not empty, or returns false. */
  abstract boolean refill() throws IOException;

  /** Returns the cause to report when more bytes are needed and there are none. */
  abstract String shortage();

  final long offset() {
    return end - (limit - position);
  }

  final boolean atEnd() throws IOException {
    return position == limit && !refill();
  }

  /** Returns how many bytes the stretch still holds, which is at least one. */
  final int require() throws IOException {
    if (atEnd()) {
      throw error(offset(), shortage());
    }
    return limit - position;
  }

  final int readByte() throws IOException {
    require();
    return buffer[position++] & 0xFF;
  }

  final long readLittleEndian(int bytes) throws IOException {
    return Long.reverseBytes(readBigEndian(bytes)) >>> (Long.SIZE - Byte.SIZE * bytes);
  }

  final long readBigEndian(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value = value << Byte.SIZE | readByte();
    }
    return value;
  }

  final byte[] readBytes(int count) throws IOException {
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      bytes[i] = (byte) readByte();
    }
    return bytes;
  }

  /** Reads past the bytes, adding them to the checksum. */
  final void digest(long count, Checksum checksum) throws IOException {
    long left = count;
    while (left > 0) {
      int step = (int) Math.min(left, require());
      checksum.update(buffer, position, step);
      position += step;
      left -= step;
    }
  }

  final void skip(long count) throws IOException {
    long left = count;
    while (left > 0) {
      int step = (int) Math.min(left, require());
      position += step;
      left -= step;
    }
  }

  /** Reads to the end, and returns how many bytes that took. */
  final long skipRest() throws IOException {
    long count = 0;
    while (!atEnd()) {
      count += limit - position;
      position = limit;
    }
    return count;
  }

  /** Compares a checksum that the file states at this offset with the true one. */
  final void check(long offset, String what, long stated, long actual) {
    if (stated != actual) {
      throw error(
          offset, "%s is stated as 0x%x, but the data gives 0x%x".formatted(what, stated, actual));
    }
  }

  /** Compares a size, count or offset that the file states at this offset with the true one. */
  final void checkCount(long offset, String what, long stated, long actual) {
    if (stated != actual) {
      throw error(
          offset, what + " is stated as " + Long.toUnsignedString(stated) + ", but is " + actual);
    }
  }

  final IllegalArgumentException error(long offset, String cause) {
    return new IllegalArgumentException(name + ", offset " + offset + ": " + cause);
  }
}
