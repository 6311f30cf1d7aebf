package org.noiseless.format.compressed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** Steps through the chunks of a PNG file, and checks the frame and checksum of each. */
final class PngChunks {
  final FileInput file;

  private final CRC32 crc = new CRC32();
  private String type = "";
  private long start;
  private long left;
  private boolean open;

  PngChunks(FileInput file) {
    this.file = file;
  }

  String type() {
    return type;
  }

  boolean is(String name) {
    return type.equals(name);
  }

  long start() {
    return start;
  }

  /** Returns how many bytes of the chunk's data are not yet read. */
  long left() {
    return left;
  }

  void next() throws IOException {
    finish();
    start = file.offset();
    left = file.readBigEndian(4);
    byte[] letters = file.readBytes(4);
    type = new String(letters, StandardCharsets.ISO_8859_1);
    if (left > Integer.MAX_VALUE
        || !type.chars().allMatch(c -> c < 0x80 && Character.isLetter(c))) {
      throw file.error(start, "expected a PNG chunk");
    }
    crc.reset();
    crc.update(letters);
    open = true;
  }

  /** Skips what is left of the chunk, and compares its checksum. */
  void finish() throws IOException {
    if (open) {
      file.digest(left, crc);
      file.check(file.offset(), "the CRC-32 of " + type, file.readBigEndian(4), crc.getValue());
      left = 0;
      open = false;
    }
  }

  /** Returns the next bytes of the chunk's data. */
  ByteBuffer read(int count) throws IOException {
    require(count <= left, "is too short");
    byte[] bytes = file.readBytes(count);
    crc.update(bytes);
    left -= count;
    return ByteBuffer.wrap(bytes);
  }

  /** Returns all the data of a chunk of fixed length, once its checksum holds. */
  ByteBuffer readExactly(int length) throws IOException {
    require(left == length, "has length " + left + ", where it must have " + length);
    ByteBuffer data = read(length);
    finish();
    return data;
  }

  /** Makes the next stretch of the chunk's data, of which there must be some, the target's. */
  void fill(Input target) throws IOException {
    int count = (int) Math.min(left, Math.min(file.require(), target.buffer.length));
    System.arraycopy(file.buffer, file.position, target.buffer, 0, count);
    file.digest(count, crc);
    left -= count;
    target.position = 0;
    target.limit = count;
    target.end = file.offset();
  }

  void require(boolean holds, String otherwise) {
    if (!holds) {
      throw file.error(start, "the " + type + " chunk " + otherwise);
    }
  }
}
