package org.noiseless.format.compressed;

import java.io.IOException;
import org.noiseless.format.compressed.EmbeddedCode.Kind;
import org.noiseless.format.compressed.JpegScanHeader.BlockTables;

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
  private final Tally tally;
  private final BitReader bits = new BitReader(this);

  JpegScan(FileInput file, Tally tally) {
    super(file.name, CAPACITY);
    this.file = file;
    this.tally = tally;
  }

  /** Returns whether a sequential scan of the frame may code this symbol. */
  static boolean mayOccur(Kind kind, int symbol, JpegFrame frame) {
    if (kind == Kind.DC) {
      return symbol <= frame.precision() + 3;
    }
    int size = symbol & 0xF;
    return size == 0
        ? symbol == END_OF_BLOCK || symbol == SIXTEEN_ZEROS
        : size <= frame.precision() + 2;
  }

  /** Reads rows of coding units until the frame is full or the data ends, and returns how many. */
  int readRows(JpegFrame frame, JpegScanHeader header, int restartInterval) throws IOException {
    int across = frame.unitsAcross(header.components());
    int down = frame.unitsDown(header.components());
    int rows = 0;
    do {
      for (int unit = rows * across; unit < (rows + 1) * across; unit++) {
        if (restartInterval != 0 && unit != 0 && unit % restartInterval == 0) {
          restart((unit / restartInterval - 1) % 8);
        }
        for (BlockTables tables : header.unit()) {
          readBlock(tables.dc(), tables.ac(), frame.precision());
        }
      }
      rows++;
    } while (rows < down && !hasEnded());
    finishInterval();
    return rows;
  }

  /** No codeword is all ones, so ones before a marker can only be padding. */
  private boolean hasEnded() throws IOException {
    return bits.isInLastByte()
        && bits.restOfByteIsOnes()
        && !JpegMarkers.isRestart(JpegMarkers.peek(file));
  }

  private void restart(int number) throws IOException {
    finishInterval();
    if (JpegMarkers.read(file) != JpegMarkers.FIRST_RESTART + number) {
      throw error(file.offset() - 2, "expected restart marker " + number);
    }
  }

  /** Reads the coefficients of one block of 8 by 8 samples, each of the given number of bits. */
  private void readBlock(HuffmanTable dc, HuffmanTable ac, int precision) throws IOException {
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
  private void finishInterval() throws IOException {
    if (!bits.restOfByteIsOnes()) {
      tally.note(Oddity.JPEG_PADDING, bits.offset());
    }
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
