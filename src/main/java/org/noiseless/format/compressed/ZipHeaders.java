package org.noiseless.format.compressed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.noiseless.format.compressed.ZipHeader.Contents;

/** A list of zip headers in the order of the file, each with a mark, in bounded memory. */
final class ZipHeaders implements Closeable {
  /** A row has the offset, the other numbers, where the name is kept, and last the mark. */
  private static final int ROW_BYTES = 7 * Long.BYTES + 3 * Character.BYTES;

  private final Scratch rows = new Scratch();
  private final Scratch names = new Scratch();
  private long size;
  private long nameBytes;

  long size() {
    return size;
  }

  void add(ZipHeader header) throws IOException {
    byte[] name = header.rawName().getBytes(ISO_8859_1);
    Contents contents = header.contents();
    ByteBuffer row = ByteBuffer.allocate(ROW_BYTES);
    row.putLong(header.offset()).putLong(header.entryOffset());
    row.putChar((char) header.flags()).putChar((char) header.method());
    row.putLong(contents.crc()).putLong(contents.packedSize()).putLong(contents.size());
    row.putLong(nameBytes).putChar((char) name.length);
    rows.write(size++ * ROW_BYTES, row.array());
    names.write(nameBytes, name);
    nameBytes += name.length;
  }

  ZipHeader get(long index) throws IOException {
    ByteBuffer row = rows.read(index * ROW_BYTES, ROW_BYTES);
    return new ZipHeader(
        row.getLong(),
        row.getLong(),
        row.getChar(),
        row.getChar(),
        new Contents(row.getLong(), row.getLong(), row.getLong()),
        new String(names.read(row.getLong(), row.getChar()).array(), ISO_8859_1));
  }

  /** Returns the index of the header that starts at the offset, or -1. It tries the guess first. */
  long find(long offset, long guess) throws IOException {
    long low = 0;
    long high = size;
    for (long probe = Math.min(guess, size - 1); low < high; probe = (low + high) / 2) {
      long found = rows.read(probe * ROW_BYTES, Long.BYTES).getLong();
      if (found == offset) {
        return probe;
      }
      if (found < offset) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return -1;
  }

  /** Returns the number with which the header was last marked, or 0. */
  long markOf(long index) throws IOException {
    return rows.read(markPosition(index), Long.BYTES).getLong();
  }

  void mark(long index, long mark) throws IOException {
    rows.write(markPosition(index), ByteBuffer.allocate(Long.BYTES).putLong(mark).array());
  }

  private static long markPosition(long index) {
    return (index + 1) * ROW_BYTES - Long.BYTES;
  }

  @Override
  public void close() throws IOException {
    try (rows) {
      names.close();
    }
  }
}
