package org.noiseless.format.compressed;

/** Builds the chunks of a PNG by hand. */
final class Pngs {
  private Pngs() {}

  static Bytes chunk(String type, Bytes data) {
    byte[] body = new Bytes().text(type).add(data.toArray()).toArray();
    return new Bytes().big(data.size(), 4).add(body).big(Bytes.crc(body), 4);
  }

  static Bytes chunk(String type, String hex) {
    return chunk(type, Bytes.ofHex(hex));
  }

  static Bytes text(String type, String text) {
    return chunk(type, new Bytes().text(text));
  }

  static Bytes header(int width, int height, int depth, int colourType, int interlace) {
    Bytes size = new Bytes().big(width, 4).big(height, 4);
    return chunk("IHDR", size.big(depth, 1).big(colourType, 1).hex("0000").big(interlace, 1));
  }

  /** Returns image data of the given size: black rows that are not filtered. */
  static Bytes black(int bytes) {
    return chunk("IDAT", Bytes.of(Bytes.zlib(new byte[bytes])));
  }

  static Bytes frame(int number, int width, int height, int left, int top, String operations) {
    Bytes data = new Bytes().big(number, 4).big(width, 4).big(height, 4).big(left, 4).big(top, 4);
    return chunk("fcTL", data.hex("0001 000a" + operations));
  }

  static Bytes frameData(int number, byte[] data) {
    return chunk("fdAT", new Bytes().big(number, 4).add(data));
  }

  /** The chunk after the header starts at offset 33. */
  static Bytes png(Bytes... chunks) {
    return Bytes.join(Bytes.ofHex("89504e470d0a1a0a"), Bytes.join(chunks), chunk("IEND", ""));
  }
}
