package org.noiseless.format.container;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads what {@link BitWriter} packs. */
final class BitReader {
  /** The bytes that must follow the data in its array, so that any read takes a whole word. */
  static final int SLACK = Long.BYTES;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] bytes;
  private final int size;
  private int position;

  BitReader(byte[] bytesAndSlack) {
    bytes = bytesAndSlack;
    size = bytes.length - SLACK;
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  /** Returns 57 or more bits from any position, at the top of a word. Past the end they are 0. */
  long window(int from) {
    return (long) LONGS.get(bytes, Math.min(from >>> 3, size)) << (from & 7);
  }

  /** Reads from 0 to 31 bits. */
  int read(int count) {
    int value = (int) (window(position) >>> 1 >>> (Long.SIZE - 1 - count));
    moveTo(position + count);
    return value;
  }

  /** Reads the Elias delta codeword of a number below 2^31. */
  int readDelta() {
    int zeros = Long.numberOfLeadingZeros(window(position));
    require(zeros <= 4, "a number is too large");
    int bits = read(2 * zeros + 1);
    return 1 << (bits - 1) | read(bits - 1);
  }

  int position() {
    return position;
  }

  void moveTo(int next) {
    require(next <= size * Byte.SIZE, "its bits end too soon");
    position = next;
  }

  /** Requires that only the zeros that fill up the last byte are left. */
  void finish() {
    require(size * Byte.SIZE - position < Byte.SIZE && window(position) == 0, "bits are left over");
  }
}
