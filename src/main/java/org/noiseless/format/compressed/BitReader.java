package org.noiseless.format.compressed;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads bits from the low end of each byte. It reads ahead only within the current stretch of its
 * input, so it can give back what it did not use.
 */
final class BitReader {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Fewer than 16 bits wait when more are loaded, so six bytes always fit. */
  private static final int LOADED_BYTES = 6;

  private final Input in;

  /** The waiting bits, the next one lowest. Above them are zeros or the bits that follow. */
  private long bits;

  private int count;

  BitReader(Input in) {
    this.in = in;
  }

  /** Reads a number of at most 16 bits. */
  int read(int width) throws IOException {
    while (count < width) {
      load();
    }
    int value = (int) bits & ((1 << width) - 1);
    drop(width);
    return value;
  }

  /** Reads one codeword, counts it in the table, and returns its symbol. */
  int decode(HuffmanTable table) throws IOException {
    int entry = table.lookUp((int) bits);
    // An entry no longer than the waiting bits depends on those bits alone.
    while (HuffmanTable.lengthOf(entry) > count) {
      load();
      entry = table.lookUp((int) bits);
    }
    int symbol = HuffmanTable.symbolOf(entry);
    if (symbol == HuffmanTable.NO_SYMBOL) {
      throw in.error(offset(), "these bits are no codeword of the " + table.kind() + " code");
    }
    drop(HuffmanTable.lengthOf(entry));
    table.count(symbol);
    return symbol;
  }

  /** Returns the offset of the byte that holds the next bit. */
  long offset() throws IOException {
    if (count == 0) {
      load();
    }
    return in.offset() - (count + Byte.SIZE - 1) / Byte.SIZE;
  }

  /** Returns an error at the byte that holds the last bit read. */
  IllegalArgumentException error(String cause) {
    return in.error(in.offset() - count / Byte.SIZE - 1, cause);
  }

  /** Returns whether no whole byte of the input is left. */
  boolean isInLastByte() throws IOException {
    return count < Byte.SIZE && in.atEnd();
  }

  boolean restOfByteIsOnes() {
    return Long.numberOfTrailingZeros(~bits) >= count % Byte.SIZE;
  }

  /** Skips the rest of the current byte and gives the bytes after it back to the input. */
  void release() {
    in.position -= count / Byte.SIZE;
    bits = 0;
    count = 0;
  }

  private void drop(int width) {
    bits >>>= width;
    count -= width;
  }

  private void load() throws IOException {
    if (in.limit - in.position >= Long.BYTES) {
      bits |= (long) WORD.get(in.buffer, in.position) << count;
      in.position += LOADED_BYTES;
      count += LOADED_BYTES * Byte.SIZE;
    } else {
      bits |= (long) in.readByte() << count;
      count += Byte.SIZE;
    }
  }
}
