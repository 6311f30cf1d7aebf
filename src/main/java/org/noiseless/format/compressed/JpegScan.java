package org.noiseless.format.compressed;

import java.io.IOException;

/**
 * The coded data of a JPEG scan. As an input, it yields the bytes up to the next marker, without
 * stuffing and with their bits reversed, so that DEFLATE's bit reader serves here too.
 */
final class JpegScan extends Input {
  private static final int CAPACITY = 1 << 12;
  private static final int COEFFICIENTS = 64;
  private static final int END_OF_BLOCK = 0x00;
  private static final int SIXTEEN_ZEROS = 0xF0;

  private final FileInput file;
  private final BitReader bits = new BitReader(this);

  JpegScan(FileInput file) {
    super(file.name, CAPACITY);
    this.file = file;
  }

  /** Reads the coefficients of one block of 8 by 8 samples, each of the given number of bits. */
  void readBlock(HuffmanTable dc, HuffmanTable ac, int precision) throws IOException {
    skipValue(bits.decode(dc), precision + 3);
    int next = 1;
    while (next < COEFFICIENTS) {
      int symbol = bits.decode(ac);
      if (symbol == END_OF_BLOCK) {
        return;
      }
      int size = symbol & 0xF;
      if (size == 0 && symbol != SIXTEEN_ZEROS) {
        throw bits.error("the AC symbol " + symbol + " has no meaning in a sequential scan");
      }
      next += (symbol >> 4) + 1;
      if (next > COEFFICIENTS) {
        throw bits.error("a block has more than 64 coefficients");
      }
      skipValue(size, precision + 2);
    }
  }

  /** Skips the padding after the last block before a marker. */
  void finishInterval() throws IOException {
    bits.release();
    if (!atEnd()) {
      throw error(offset(), "more coded data follows the last block before a marker");
    }
  }

  private void skipValue(int size, int maxSize) throws IOException {
    if (size > maxSize) {
      throw bits.error(
          "a coefficient has " + size + " bits, but at most " + maxSize + " are allowed");
    }
    bits.read(size);
  }

  @Override
  boolean refill() throws IOException {
    position = 0;
    limit = 0;
    boolean stuffed = false;
    while (limit < CAPACITY && !stuffed && hasDataByte()) {
      int value = file.readByte();
      buffer[limit++] = (byte) (Integer.reverse(value) >>> 24);
      stuffed = value == 0xFF;
    }
    end = file.offset();
    if (stuffed) {
      file.readByte();
    }
    return limit > 0;
  }

  private boolean hasDataByte() throws IOException {
    return file.peek(0) == 0xFF ? file.peek(1) == 0 : !file.atEnd();
  }

  @Override
  String shortage() {
    return "the coded data ends before the last block";
  }
}
