package org.noiseless.format.compressed;

import java.util.function.Function;

/** Undoes the filters of an indexed image, and checks that every pixel is in the palette. */
final class PngIndices {
  /** A row must be held to undo the next one, so wider images go unchecked. */
  private static final int MAX_WIDTH = 1 << 20;

  private final int depth;
  private final int paletteSize;
  private final Function<String, IllegalArgumentException> error;

  /** The current row up to {@link #position}, and the row above it from there on. */
  private byte[] row = new byte[0];

  private int columns;
  private int filter;
  private int position;
  private int left;
  private int aboveLeft;

  PngIndices(int depth, int paletteSize, Function<String, IllegalArgumentException> error) {
    this.depth = depth;
    this.paletteSize = paletteSize;
    this.error = error;
  }

  /** Tells whether the image can hold a bad index, and is narrow enough to look for one. */
  static boolean applies(PngHeader image, int paletteSize) {
    return image.isIndexed() && paletteSize < (1 << image.depth()) && image.width() <= MAX_WIDTH;
  }

  void startPass(int width) {
    columns = width;
    row = new byte[(width * depth + 7) / 8];
  }

  void startRow(int type) {
    filter = type;
    position = 0;
    left = 0;
    aboveLeft = 0;
  }

  /** Takes more bytes of the current row. */
  void add(byte[] bytes, int from, int length) {
    for (int i = from; i < from + length; i++) {
      int above = row[position] & 0xFF;
      left = (bytes[i] + prediction(above)) & 0xFF;
      aboveLeft = above;
      check(left);
      row[position++] = (byte) left;
    }
  }

  private int prediction(int above) {
    return switch (filter) {
      case 0 -> 0;
      case 1 -> left;
      case 2 -> above;
      case 3 -> (left + above) / 2;
      default -> paeth(above);
    };
  }

  private int paeth(int above) {
    int estimate = left + above - aboveLeft;
    int nearest = Math.abs(estimate - above) < Math.abs(estimate - left) ? above : left;
    return Math.abs(estimate - aboveLeft) < Math.abs(estimate - nearest) ? aboveLeft : nearest;
  }

  /** The bits that fill a row's last byte are no pixels, and may be anything. */
  private void check(int packed) {
    int perByte = 8 / depth;
    int pixels = Math.min(perByte, columns - position * perByte);
    for (int pixel = 1; pixel <= pixels; pixel++) {
      int index = (packed >> (8 - pixel * depth)) & ((1 << depth) - 1);
      if (index >= paletteSize) {
        throw error.apply(
            "has the palette index " + index + ", but the last is " + (paletteSize - 1));
      }
    }
  }
}
