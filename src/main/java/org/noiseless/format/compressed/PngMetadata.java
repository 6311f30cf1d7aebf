package org.noiseless.format.compressed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;

/**
 * Checks the lengths and fields of a PNG's palette and of the ancillary chunks that PNG defines.
 */
final class PngMetadata {
  private static final int LONGEST_KEYWORD = 79;

  /** Printable Latin-1, with single spaces between words and none around them. */
  private static final Pattern KEYWORD = Pattern.compile("[!-~¡-ÿ]+( [!-~¡-ÿ]+)*");

  private final PngChunks chunks;
  private final PngHeader header;

  /** Not the reader of the image, since text may stand in the middle of a frame's data. */
  private final DeflateReader deflate;

  private int paletteSize;

  PngMetadata(PngChunks chunks, PngHeader header, Tally tally) {
    this.chunks = chunks;
    this.header = header;
    this.deflate = new DeflateReader(tally);
  }

  /** Reads the current chunk. One that PNG does not define is left to its checksum. */
  void read() throws IOException {
    switch (chunks.type()) {
      case "PLTE" -> readPalette();
      case "tRNS" -> readTransparency();
      case "bKGD" -> readBackground();
      case "sBIT" -> readSignificantBits();
      case "hIST" -> chunks.readExactly(2 * paletteSize);
      case "gAMA" -> chunks.readExactly(4);
      case "cLLI" -> chunks.readExactly(8);
      case "mDCV" -> chunks.readExactly(24);
      case "cHRM" -> chunks.readExactly(32);
      case "sRGB" -> requireNext(chunks.readExactly(1), "rendering intent", 0, 3);
      case "pHYs" -> requireNext(chunks.readExactly(9).position(8), "unit", 0, 1);
      case "cICP" -> readCodePoints();
      case "tIME" -> readTime();
      case "sPLT" -> readSuggestedPalette();
      case "tEXt" -> readText();
      case "iTXt" -> readInternationalText();
      case "zTXt", "iCCP" -> {
        readKeyword();
        requireNext(chunks.read(1), "compression method", 0, 0);
        ZlibReader.readWhole(new PngData(chunks), chunks.type(), deflate);
      }
      default -> {}
    }
  }

  int paletteSize() {
    return paletteSize;
  }

  private void readPalette() {
    chunks.require(header.colours() == 3, "is not allowed in a grey image");
    int most = header.isIndexed() ? 1 << header.depth() : 256;
    paletteSize = (int) (chunks.left() / 3);
    chunks.require(
        chunks.left() % 3 == 0 && paletteSize >= 1 && paletteSize <= most,
        "must hold 1 to " + most + " colours of 3 bytes each");
  }

  private void readTransparency() throws IOException {
    chunks.require(!header.hasAlpha(), "is not allowed in an image with an alpha channel");
    if (header.isIndexed()) {
      chunks.require(chunks.left() <= paletteSize, "has more entries than the palette");
    } else {
      chunks.readExactly(2 * header.colours());
    }
  }

  private void readBackground() throws IOException {
    if (header.isIndexed()) {
      requireNext(chunks.readExactly(1), "palette index", 0, paletteSize - 1);
    } else {
      chunks.readExactly(2 * header.colours());
    }
  }

  private void readSignificantBits() throws IOException {
    ByteBuffer data = chunks.readExactly(header.channels());
    while (data.hasRemaining()) {
      requireNext(data, "number of bits", 1, header.isIndexed() ? 8 : header.depth());
    }
  }

  private void readCodePoints() throws IOException {
    ByteBuffer data = chunks.readExactly(4).position(2);
    requireNext(data, "matrix", 0, 0);
    requireNext(data, "range flag", 0, 1);
  }

  private void readTime() throws IOException {
    ByteBuffer data = chunks.readExactly(7).position(2);
    requireNext(data, "month", 1, 12);
    requireNext(data, "day", 1, 31);
    requireNext(data, "hour", 0, 23);
    requireNext(data, "minute", 0, 59);
    requireNext(data, "second", 0, 60);
  }

  private void readSuggestedPalette() throws IOException {
    readKeyword();
    int depth = chunks.read(1).get();
    chunks.require(
        (depth == 8 || depth == 16) && chunks.left() % (depth / 2 + 2) == 0,
        "must hold whole entries of depth 8 or 16");
  }

  private void readText() throws IOException {
    readKeyword();
    requireNoZero();
  }

  private void readInternationalText() throws IOException {
    readKeyword();
    boolean compressed = requireNext(chunks.read(1), "compression flag", 0, 1) == 1;
    requireNext(chunks.read(1), "compression method", 0, 0);
    for (int zeros = 0; zeros < 2; ) { // The language and the translated keyword.
      zeros += chunks.read(1).get() == 0 ? 1 : 0;
    }
    if (compressed) {
      ZlibReader.readWhole(new PngData(chunks), chunks.type(), deflate);
    } else {
      requireNoZero();
    }
  }

  private void readKeyword() throws IOException {
    StringBuilder keyword = new StringBuilder();
    for (byte next = chunks.read(1).get(); next != 0; next = chunks.read(1).get()) {
      keyword.append((char) (next & 0xFF));
      chunks.require(keyword.length() <= LONGEST_KEYWORD, "has a keyword of over 79 bytes");
    }
    chunks.require(
        KEYWORD.matcher(keyword).matches(),
        "has a keyword that is empty, unprintable or badly spaced");
  }

  private void requireNoZero() throws IOException {
    PngData text = new PngData(chunks);
    while (!text.atEnd()) {
      chunks.require(text.readByte() != 0, "has a zero byte in its text");
    }
  }

  private int requireNext(ByteBuffer data, String field, int least, int most) {
    int value = data.get() & 0xFF;
    chunks.require(value >= least && value <= most, "has the impossible " + field + " " + value);
    return value;
  }
}
