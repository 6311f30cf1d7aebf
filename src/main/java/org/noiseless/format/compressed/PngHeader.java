package org.noiseless.format.compressed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** The size and pixel format of a PNG image, or of one frame of an animation. */
record PngHeader(int width, int height, int depth, int colourType, boolean interlaced) {
  private static final int INDEXED = 3;
  private static final int COLOUR_BIT = 2;
  private static final int ALPHA_BIT = 4;

  static PngHeader read(PngChunks chunks) throws IOException {
    ByteBuffer data = chunks.readExactly(13);
    int width = data.getInt();
    int height = data.getInt();
    int depth = data.get() & 0xFF;
    int colourType = data.get() & 0xFF;
    chunks.require(width > 0 && height > 0, "has an impossible width or height");
    List<Integer> depths =
        switch (colourType) {
          case 0 -> List.of(1, 2, 4, 8, 16);
          case INDEXED -> List.of(1, 2, 4, 8);
          case 2, 4, 6 -> List.of(8, 16);
          default -> List.of();
        };
    chunks.require(
        depths.contains(depth),
        "has colour type " + colourType + " at depth " + depth + ", which PNG does not define");
    chunks.require(data.getShort() == 0, "names an unknown compression or filter method");
    int interlace = data.get() & 0xFF;
    chunks.require(interlace <= 1, "names an unknown interlace method");
    return new PngHeader(width, height, depth, colourType, interlace == 1);
  }

  PngHeader resized(int newWidth, int newHeight) {
    return new PngHeader(newWidth, newHeight, depth, colourType, interlaced);
  }

  boolean isIndexed() {
    return colourType == INDEXED;
  }

  boolean hasAlpha() {
    return (colourType & ALPHA_BIT) != 0;
  }

  /** Returns 1 for grey and 3 for colour, with or without a palette. */
  int colours() {
    return (colourType & COLOUR_BIT) == 0 ? 1 : 3;
  }

  int channels() {
    return colours() + (hasAlpha() ? 1 : 0);
  }

  int bitsPerPixel() {
    return isIndexed() ? depth : depth * channels();
  }
}
