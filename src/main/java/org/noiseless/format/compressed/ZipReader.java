package org.noiseless.format.compressed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.noiseless.format.PlainText;

/** Reads a zip archive from front to back, and checks that its directory lists what was read. */
final class ZipReader {
  static final int ENTRY = 0x04034B50;
  static final int END = 0x06054B50;

  private static final int DESCRIPTOR = 0x08074B50;
  private static final int DIRECTORY_ENTRY = 0x02014B50;
  private static final int END_64 = 0x06064B50;
  private static final int END_64_LOCATOR = 0x07064B50;
  private static final int ENCRYPTED = 1;
  private static final int HAS_DESCRIPTOR = 8;
  private static final int STORED = 0;
  private static final int DEFLATED = 8;
  private static final int ZIP64_FIELD = 1;
  private static final long TOO_LARGE = 0xFFFFFFFFL;

  private final FileInput in;
  private final DeflateReader deflate;

  /** Entries add their fingerprints and the directory takes them off, in whatever order. */
  private long balance;

  private record Contents(long crc, long packedSize, long size) {}

  ZipReader(FileInput in, DeflateReader deflate) {
    this.in = in;
    this.deflate = deflate;
  }

  void read() throws IOException {
    while (skipSignature(ENTRY)) {
      readEntry(in.offset() - 4);
    }
    long directory = in.offset();
    while (skipSignature(DIRECTORY_ENTRY)) {
      readDirectoryEntry();
    }
    if (skipSignature(END_64)) {
      skip(in.readLittleEndian(8));
    }
    if (skipSignature(END_64_LOCATOR)) {
      skip(16);
    }
    long end = in.offset();
    if (in.readLittleEndian(4) != END) {
      throw in.error(end, "expected a zip entry or the central directory");
    }
    skip(16);
    skip(in.readLittleEndian(2));
    if (balance != 0) {
      throw in.error(directory, "the central directory does not list the entries before it");
    }
  }

  private void readEntry(long start) throws IOException {
    skip(2);
    long flags = in.readLittleEndian(2);
    long method = in.readLittleEndian(2);
    skip(4);
    Contents stated = readContents(4);
    int nameLength = (int) in.readLittleEndian(2);
    int extraLength = (int) in.readLittleEndian(2);
    byte[] name = in.readBytes(nameLength);
    ByteBuffer zip64 = zip64Field(in.readBytes(extraLength));
    String part = new String(name, StandardCharsets.UTF_8);
    if ((flags & ENCRYPTED) != 0) {
      throw in.error(start, "the entry " + PlainText.symbol(part) + " is encrypted");
    }
    if (method != STORED && method != DEFLATED) {
      throw in.error(
          start,
          "compression method " + method + " of " + PlainText.symbol(part) + " is not supported");
    }
    stated = widen(stated, zip64);
    boolean hasDescriptor = (flags & HAS_DESCRIPTOR) != 0;
    long dataStart = in.offset();
    CRC32 crc = new CRC32();
    long size = stated.packedSize();
    if (method == DEFLATED) {
      size = deflate.read(in, part, crc);
    } else if (hasDescriptor && size == 0) {
      size = digestUpToDescriptor(crc);
    } else {
      in.digest(size, crc);
    }
    long packedSize = in.offset() - dataStart;
    long statedAt = hasDescriptor ? in.offset() : start;
    if (hasDescriptor) {
      skipSignature(DESCRIPTOR);
      boolean wide = zip64.hasRemaining() || Math.max(size, packedSize) >= TOO_LARGE;
      stated = readContents(wide ? 8 : 4);
    }
    in.check(statedAt, "the CRC-32", stated.crc(), crc.getValue());
    in.check(statedAt, "the compressed size", stated.packedSize(), packedSize);
    in.check(statedAt, "the size", stated.size(), size);
    balance += fingerprint(name, crc.getValue());
  }

  /** A stored entry of unstated size ends at the first descriptor that describes it. */
  private long digestUpToDescriptor(CRC32 crc) throws IOException {
    long size = 0;
    while (!(in.peekEquals(0, 4, DESCRIPTOR)
        && in.peekEquals(4, 4, crc.getValue())
        && in.peekEquals(8, 4, size))) {
      crc.update(in.readByte());
      size++;
    }
    return size;
  }

  private Contents readContents(int sizeBytes) throws IOException {
    return new Contents(
        in.readLittleEndian(4), in.readLittleEndian(sizeBytes), in.readLittleEndian(sizeBytes));
  }

  /** Returns the body of the Zip64 field among the extra fields, or an empty buffer. */
  private static ByteBuffer zip64Field(byte[] extra) {
    ByteBuffer fields = ByteBuffer.wrap(extra).order(ByteOrder.LITTLE_ENDIAN);
    while (fields.remaining() >= 4) {
      int id = fields.getChar();
      int length = Math.min(fields.getChar(), fields.remaining());
      if (id == ZIP64_FIELD) {
        return fields.slice(fields.position(), length).order(ByteOrder.LITTLE_ENDIAN);
      }
      fields.position(fields.position() + length);
    }
    return ByteBuffer.allocate(0);
  }

  private static Contents widen(Contents stated, ByteBuffer zip64) {
    boolean deferred = Math.max(stated.size(), stated.packedSize()) == TOO_LARGE;
    return deferred && zip64.remaining() >= 2 * Long.BYTES
        ? new Contents(stated.crc(), zip64.getLong(Long.BYTES), zip64.getLong(0))
        : stated;
  }

  private void readDirectoryEntry() throws IOException {
    skip(12);
    long crc = readContents(4).crc();
    int nameLength = (int) in.readLittleEndian(2);
    long extraAndComment = in.readLittleEndian(2) + in.readLittleEndian(2);
    skip(12);
    balance -= fingerprint(in.readBytes(nameLength), crc);
    skip(extraAndComment);
  }

  private static long fingerprint(byte[] name, long crc) {
    return (long) Arrays.hashCode(name) << Integer.SIZE | crc;
  }

  private boolean skipSignature(int signature) throws IOException {
    boolean found = in.peekEquals(0, 4, signature);
    skip(found ? 4 : 0);
    return found;
  }

  private void skip(long count) throws IOException {
    in.digest(count, new CRC32());
  }
}
