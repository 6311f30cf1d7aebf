package org.noiseless.format.compressed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Supplier;
import org.noiseless.format.PlainText;

/**
 * What a zip says of one entry, either just before its data or in the central directory.
 *
 * @param offset where this header starts in the file
 * @param entryOffset where it says that the entry starts
 * @param rawName the bytes of the name, one to a character
 */
record ZipHeader(
    long offset, long entryOffset, int flags, int method, Contents contents, String rawName) {
  static final int STORED = 0;
  static final int DEFLATED = 8;
  static final int EFFORT = 3 << 1;
  static final int HAS_DESCRIPTOR = 1 << 3;
  static final int UTF8_NAME = 1 << 11;

  /** Version 6.3 of the specification is the last. */
  static final int LAST_VERSION = 63;

  private static final int ENCRYPTED = 1 | 1 << 6 | 1 << 13;
  private static final int PATCH = 1 << 5;
  private static final int NAME_SHOWN = 200;

  /** The checksum and sizes of an entry's data. */
  record Contents(long crc, long packedSize, long size) {
    static Contents read(Input in, int sizeBytes) throws IOException {
      return new Contents(
          in.readLittleEndian(4), in.readLittleEndian(sizeBytes), in.readLittleEndian(sizeBytes));
    }

    /** Refuses these stated values unless they are the true ones. */
    void check(Input in, long offset, Supplier<String> name, Contents actual) {
      if (!equals(actual)) {
        String whose = name.get();
        in.check(offset, "the CRC-32 of " + whose, crc, actual.crc);
        in.checkCount(offset, "the compressed size of " + whose, packedSize, actual.packedSize);
        in.checkCount(offset, "the size of " + whose, size, actual.size);
      }
    }
  }

  /** The header before an entry's data, and whether it has a Zip64 field. */
  record Local(ZipHeader header, boolean isZip64) {}

  static Local readLocal(Input in) throws IOException {
    long offset = in.offset();
    in.skip(4); // The signature.
    int version = readVersion(in);
    int flags = (int) in.readLittleEndian(2);
    int method = (int) in.readLittleEndian(2);
    in.skip(4); // The time and date.
    Contents stated = Contents.read(in, 4);
    int nameLength = (int) in.readLittleEndian(2);
    int extraLength = (int) in.readLittleEndian(2);
    String name = new String(in.readBytes(nameLength), ISO_8859_1);
    Zip64Field zip64 = Zip64Field.read(in, extraLength);
    ZipHeader header = new ZipHeader(offset, offset, flags, method, zip64.widenLocal(stated), name);
    header.checkSupported(in, version);
    return new Local(header, zip64.isPresent());
  }

  static ZipHeader readCentral(Input in) throws IOException {
    long offset = in.offset();
    in.skip(6); // The signature and the version of the writer.
    int version = readVersion(in);
    int flags = (int) in.readLittleEndian(2);
    int method = (int) in.readLittleEndian(2);
    in.skip(4); // The time and date.
    Contents stated = Contents.read(in, 4);
    int nameLength = (int) in.readLittleEndian(2);
    int extraLength = (int) in.readLittleEndian(2);
    int commentLength = (int) in.readLittleEndian(2);
    long disk = in.readLittleEndian(2);
    in.skip(6); // The attributes.
    long entryOffset = in.readLittleEndian(4);
    byte[] name = in.readBytes(nameLength);
    Zip64Field zip64 = Zip64Field.read(in, extraLength);
    byte[] comment = in.readBytes(commentLength);
    Contents contents = zip64.widen(stated);
    ZipHeader header =
        new ZipHeader(
            offset,
            zip64.widen(entryOffset),
            flags,
            method,
            contents,
            new String(name, ISO_8859_1));
    header.checkSupported(in, version);
    if (zip64.widenDisk(disk) != 0) {
      throw in.error(offset, ZipEnd.SPLIT);
    }
    if (header.has(UTF8_NAME) && !(isUtf8(name) && isUtf8(comment))) {
      throw header.error(in, "has a name or comment that is marked as UTF-8 and is not");
    }
    return header;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** Returns the name. Many writers use UTF-8 without saying so; the default is code page 437. */
  String name() {
    byte[] bytes = rawName.getBytes(ISO_8859_1);
    return new String(bytes, isUtf8(bytes) ? UTF_8 : Charset.forName("IBM437"));
  }

  /** Returns the name as a message shows it. A damaged length can make it very long. */
  String shownName() {
    String name = name();
    return PlainText.symbol(
        name.length() > NAME_SHOWN ? name.substring(0, NAME_SHOWN) + "…" : name);
  }

  IllegalArgumentException error(Input in, String predicate) {
    return in.error(offset, "the entry " + shownName() + " " + predicate);
  }

  /** Reads the version that the entry needs. Its high byte only names an operating system. */
  private static int readVersion(Input in) throws IOException {
    return (int) in.readLittleEndian(2) & 0xFF;
  }

  private void checkSupported(Input in, int version) {
    if (version > LAST_VERSION) {
      throw error(
          in,
          "needs zip version %d.%d, which is not supported".formatted(version / 10, version % 10));
    }
    if (has(ENCRYPTED)) {
      throw error(in, "is encrypted");
    }
    if (has(PATCH)) {
      throw error(in, "is a patch, which is not supported");
    }
    if (method != STORED && method != DEFLATED) {
      throw in.error(
          offset,
          "compression method %d of %s is not supported%s"
              .formatted(method, shownName(), methodName()));
    }
  }

  private String methodName() {
    return switch (method) {
      case 9 -> ": it is Deflate64";
      case 12 -> ": it is bzip2";
      case 14 -> ": it is LZMA";
      case 93 -> ": it is Zstandard";
      case 95 -> ": it is xz";
      case 98 -> ": it is PPMd";
      default -> "";
    };
  }

  private static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
  }
}
