package org.noiseless.format.compressed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.noiseless.format.compressed.ZipHeader.Contents;

/**
 * The extra field that holds the values too large for a zip header. The header has all ones in
 * their place, and the field has them in a fixed order: sizes, offset, disk.
 */
final class Zip64Field {
  static final long TOO_LARGE = 0xFFFFFFFFL;

  private static final int ID = 1;

  private final Input in;
  private final long offset;
  private final @Nullable ByteBuffer values;

  private Zip64Field(Input in, long offset, @Nullable ByteBuffer values) {
    this.in = in;
    this.offset = offset;
    this.values = values;
  }

  /** Reads all the extra fields of a header. Aligners leave up to three bytes after the last. */
  static Zip64Field read(Input in, int length) throws IOException {
    long end = in.offset() + length;
    Zip64Field found = new Zip64Field(in, end, null);
    while (end - in.offset() >= 4) {
      long offset = in.offset();
      long id = in.readLittleEndian(2);
      int size = (int) in.readLittleEndian(2);
      if (size > end - in.offset()) {
        throw in.error(offset, "an extra field runs past the end of its header");
      }
      byte[] body = in.readBytes(size);
      if (id == ID && !found.isPresent()) {
        found = new Zip64Field(in, offset, ByteBuffer.wrap(body).order(ByteOrder.LITTLE_ENDIAN));
      }
    }
    in.skip(end - in.offset());
    return found;
  }

  boolean isPresent() {
    return values != null;
  }

  /** Before an entry's data, the field has both sizes even if only one of them is too large. */
  Contents widenLocal(Contents stated) {
    if (values != null && values.remaining() >= 2 * Long.BYTES && stated.size() != TOO_LARGE) {
      values.position(Long.BYTES);
    }
    return widen(stated);
  }

  Contents widen(Contents stated) {
    long size = widen(stated.size());
    return new Contents(stated.crc(), widen(stated.packedSize()), size);
  }

  long widen(long stated) {
    return values != null && stated == TOO_LARGE ? require(values, Long.BYTES).getLong() : stated;
  }

  long widenDisk(long stated) {
    return values != null && stated == 0xFFFF ? require(values, Integer.BYTES).getInt() : stated;
  }

  private ByteBuffer require(ByteBuffer rest, int bytes) {
    if (rest.remaining() < bytes) {
      throw in.error(offset, "the Zip64 field lacks a value that its header leaves to it");
    }
    return rest;
  }
}
