package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.zip.CRC32;

/** Reads the members of a gzip file (RFC 1952). */
final class GzipReader {
  static final int SIGNATURE = 0x8B1F;

  private static final int DEFLATE = 8;
  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  private GzipReader() {}

  static void read(FileInput in, Tally tally) throws IOException {
    DeflateReader deflate = new DeflateReader(tally);
    for (long member = 1; in.peekEquals(0, 2, SIGNATURE); member++) {
      readHeader(in, tally);
      CRC32 crc = new CRC32();
      long size = deflate.read(in, "member " + member, crc::update, DeflateReader.WIDEST_WINDOW);
      in.check(in.offset(), "the CRC-32", in.readLittleEndian(4), crc.getValue());
      in.check(in.offset(), "the size", in.readLittleEndian(4), size & 0xFFFFFFFFL);
    }
    // Tapes pad with zeros. Anything else may be a member with a damaged signature.
    while (!in.atEnd()) {
      if (in.readByte() != 0) {
        throw in.error(in.offset() - 1, "the data after the last member is not a gzip member");
      }
    }
  }

  private static void readHeader(FileInput in, Tally tally) throws IOException {
    long start = in.offset();
    int method = in.peek(2);
    int flags = in.peek(3);
    CRC32 crc = new CRC32();
    in.digest(10, crc);
    if (method != DEFLATE) {
      throw in.error(start + 2, "compression method " + method + " is not supported");
    }
    if ((flags & RESERVED) != 0) {
      throw in.error(start + 3, "a reserved flag is set");
    }
    if ((flags & EXTRA) != 0) {
      int length = in.peek(0) | in.peek(1) << 8;
      in.digest(2, crc);
      if (!isSubfields(in, length)) {
        tally.note(Oddity.GZIP_EXTRA, in.offset());
      }
      in.digest(length, crc);
    }
    for (int texts = Integer.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      int value = in.readByte();
      crc.update(value);
      texts -= value == 0 ? 1 : 0;
    }
    if ((flags & HEADER_CRC) != 0) {
      in.check(in.offset(), "the header's CRC", in.readLittleEndian(2), crc.getValue() & 0xFFFF);
    }
  }

  /** Returns whether the next bytes are subfields: each a name, a length and that many bytes. */
  private static boolean isSubfields(FileInput in, int length) throws IOException {
    int ahead = 0;
    while (ahead + 4 <= length && in.peek(ahead + 3) != -1) {
      ahead += 4 + (in.peek(ahead + 2) | in.peek(ahead + 3) << 8);
    }
    return ahead == length;
  }
}
