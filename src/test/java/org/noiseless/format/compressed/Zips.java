package org.noiseless.format.compressed;

/** Builds the records of a zip by hand. Names are bytes, one to a character, and extras are hex. */
final class Zips {
  static final long ONES = 0xFFFFFFFFL;

  private Zips() {}

  /** The fields that the two headers of an entry share. */
  record Fields(int flags, int method, long crc, long packedSize, long size, String name) {
    static Fields stored(String name, byte[] data) {
      return new Fields(0, 0, Bytes.crc(data), data.length, data.length, name);
    }

    Fields withFlags(int other) {
      return new Fields(other, method, crc, packedSize, size, name);
    }

    Fields stating(long otherCrc, long otherPackedSize, long otherSize) {
      return new Fields(flags, method, otherCrc, otherPackedSize, otherSize, name);
    }

    Bytes local(String extra) {
      return shared("504b0304", extra).text(name).hex(extra);
    }

    Bytes central(long offset, String extra) {
      return central(offset, extra, "");
    }

    Bytes central(long offset, String extra, String comment) {
      Bytes header = shared("504b0102 1400", extra).little(comment.length(), 2).little(0, 8);
      return header.little(offset, 4).text(name).hex(extra).text(comment);
    }

    Bytes descriptor(String signature, int width) {
      return Bytes.ofHex(signature).little(crc, 4).little(packedSize, width).little(size, width);
    }

    private Bytes shared(String start, String extra) {
      Bytes header = Bytes.ofHex(start + "1400").little(flags, 2).little(method, 2).hex("00002100");
      header.little(crc, 4).little(packedSize, 4).little(size, 4);
      return header.little(name.length(), 2).little(Bytes.ofHex(extra).size(), 2);
    }
  }

  static String zip64(long... values) {
    StringBuilder field = new StringBuilder("0100 %02x00".formatted(8 * values.length));
    for (long value : values) {
      field.append("%016x".formatted(Long.reverseBytes(value)));
    }
    return field.toString();
  }

  static Bytes end(long entries, long size, long offset) {
    Bytes end = Bytes.ofHex("504b0506 00000000").little(entries, 2).little(entries, 2);
    return end.little(size, 4).little(offset, 4).hex("0000");
  }

  /** Returns the Zip64 end record, with the given extension, and its locator. */
  static Bytes end64(long entries, long size, long offset, String extension) {
    Bytes end = Bytes.ofHex("504b0606").little(44 + extension.length(), 8).hex("2d002d00");
    end.little(0, 8).little(entries, 8).little(entries, 8).little(size, 8).little(offset, 8);
    return end.text(extension).hex("504b0607 00000000").little(offset + size, 8).little(1, 4);
  }

  static Bytes archive(Bytes entries, Bytes... listed) {
    Bytes directory = Bytes.join(listed);
    return Bytes.join(entries, directory, end(listed.length, directory.size(), entries.size()));
  }
}
