package org.noiseless.format.container;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Packs bits into bytes, the most significant first. */
final class BitWriter {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private byte[] bytes;
  private long latest;
  private int position;

  BitWriter(int expectedBytes) {
    bytes = new byte[expectedBytes];
  }

  /** Appends a value that fits in {@code count} bits, from 1 to 57. */
  void write(long value, int count) {
    int at = position >>> 3;
    if (at + Long.BYTES > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * at + Long.BYTES);
    }
    // The unfinished byte is written again each time, which needs no branch.
    latest = latest << count | value;
    LONGS.set(bytes, at, latest << (Long.SIZE - (position & 7) - count));
    position += count;
  }

  /** Appends the Elias delta codeword of a positive number. */
  void writeDelta(int number) {
    int bits = bitLength(number);
    write(
        (long) bits << (bits - 1) | (number - Integer.highestOneBit(number)),
        2 * bitLength(bits) + bits - 2);
  }

  static int bitLength(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }

  /** Returns the number of bits so far. */
  int position() {
    return position;
  }

  /** Returns a view of the bytes so far, the last one filled up with zeros. */
  ByteBuffer bytes() {
    return ByteBuffer.wrap(bytes, 0, (position + 7) / 8);
  }
}
