package org.noiseless.format.compressed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * Reads the zlib streams of a PNG file. As an input, it yields the data of the current chunk, and
 * of the chunks that continue it if it is image data.
 */
final class PngReader extends Input {
  /** The eight bytes that start the file, the first one lowest. */
  static final long SIGNATURE = 0x0A1A0A0D474E5089L;

  private final FileInput file;
  private final DeflateReader deflate;
  private final CRC32 crc = new CRC32();
  private String type = "";
  private long chunkStart;
  private long left;

  /** Whether the header of the next chunk is read already, so that the data has ended. */
  private boolean ended;

  private String dataType = "";

  PngReader(FileInput file, DeflateReader deflate) {
    super(file.name, FileInput.CAPACITY);
    this.file = file;
    this.deflate = deflate;
  }

  void read() throws IOException {
    if (file.readLittleEndian(8) != SIGNATURE) {
      throw error(4, "the PNG signature is damaged, as by a transfer in text mode");
    }
    openChunk();
    if (!type.equals("IHDR")) {
      throw error(chunkStart, "the first chunk is " + type + ", not IHDR");
    }
    boolean hasImage = false;
    while (!type.equals("IEND")) {
      dataType = type;
      ended = false;
      if (type.equals("IDAT") && hasImage) {
        throw error(chunkStart, "another chunk stands between two IDAT chunks");
      }
      hasImage |= type.equals("IDAT");
      if (skipToZlibStream()) {
        ZlibReader.read(this, dataType, deflate);
      }
      skipRest();
    }
    file.digest(left, crc);
    checkCrc();
    if (!hasImage) {
      throw error(chunkStart, "the image has no IDAT chunk");
    }
  }

  /** Reads what a chunk has before its zlib stream, and returns whether it has one. */
  private boolean skipToZlibStream() throws IOException {
    switch (dataType) {
      case "zTXt", "iCCP" -> {
        skipText();
        readByte(); // The compression method, of which there is one.
        return true;
      }
      case "iTXt" -> {
        skipText();
        boolean compressed = readBigEndian(2) > 0xFF; // A flag and the method.
        skipText();
        skipText();
        return compressed;
      }
      default -> {
        return isImageData();
      }
    }
  }

  private void skipText() throws IOException {
    int value;
    do {
      value = readByte();
    } while (value != 0);
  }

  private boolean isImageData() {
    return dataType.equals("IDAT") || dataType.equals("fdAT");
  }

  @Override
  boolean refill() throws IOException {
    while (!ended && left == 0) {
      checkCrc();
      openChunk();
      ended = !(type.equals(dataType) && isImageData());
    }
    if (ended) {
      return false;
    }
    position = 0;
    limit = (int) Math.min(left, file.require());
    System.arraycopy(file.buffer, file.position, buffer, 0, limit);
    file.digest(limit, crc);
    left -= limit;
    end = file.offset();
    return true;
  }

  @Override
  String shortage() {
    return "the " + dataType + " data ends too soon";
  }

  private void openChunk() throws IOException {
    chunkStart = file.offset();
    left = file.readBigEndian(4);
    byte[] letters = file.readBytes(4);
    type = new String(letters, StandardCharsets.ISO_8859_1);
    if (!type.chars().allMatch(c -> c < 0x80 && Character.isLetter(c))) {
      throw error(chunkStart, "expected a PNG chunk");
    }
    crc.reset();
    crc.update(letters);
    if (type.equals("fdAT")) {
      // An animation's frame data starts with a sequence number.
      long number = Math.min(left, 4);
      file.digest(number, crc);
      left -= number;
    }
  }

  private void checkCrc() throws IOException {
    check(file.offset(), "the CRC-32 of " + type, file.readBigEndian(4), crc.getValue());
  }
}
