package org.noiseless.format.compressed;

import java.io.IOException;

/** The markers of a JPEG: a byte FF, any number of FF bytes as fill, and a code. */
final class JpegMarkers {
  static final int TEMPORARY = 0x01;
  static final int BASELINE_FRAME = 0xC0;
  static final int EXTENDED_FRAME = 0xC1;
  static final int HUFFMAN_TABLES = 0xC4;
  static final int ARITHMETIC_CONDITIONING = 0xCC;
  static final int FIRST_RESTART = 0xD0;
  static final int END_OF_IMAGE = 0xD9;
  static final int SCAN = 0xDA;
  static final int QUANTISATION_TABLES = 0xDB;
  static final int NUMBER_OF_LINES = 0xDC;
  static final int RESTART_INTERVAL = 0xDD;

  private static final int FIRST_APPLICATION = 0xE0;
  private static final int COMMENT = 0xFE;

  private JpegMarkers() {}

  static int read(FileInput in) throws IOException {
    skipFill(in);
    if (in.readByte() != 0xFF) {
      throw in.error(in.offset() - 1, "expected a JPEG marker");
    }
    return in.readByte();
  }

  /** Returns the code of the marker that is next, or -1 if none is. */
  static int peek(FileInput in) throws IOException {
    skipFill(in);
    return in.peek(0) == 0xFF ? in.peek(1) : -1;
  }

  static boolean isRestart(int marker) {
    return (marker & ~7) == FIRST_RESTART;
  }

  /** Returns whether the segment's contents have no bearing on a Huffman-coded image. */
  static boolean isSkipped(int marker) {
    return (marker & ~0xF) == FIRST_APPLICATION
        || marker == COMMENT
        || marker == ARITHMETIC_CONDITIONING;
  }

  /** Says why a marker that a sequential image cannot have here is refused. */
  static String refusal(int marker) {
    return switch (marker) {
      case 0xC2 -> "progressive JPEG is not supported";
      case 0xC3 -> "lossless JPEG is not supported";
      case 0xC5, 0xC6, 0xC7, 0xCD, 0xCE, 0xCF, 0xDE -> "hierarchical JPEG is not supported";
      case 0xC9, 0xCA, 0xCB -> "JPEG with arithmetic coding is not supported";
      case 0xF7 -> "JPEG-LS is not supported";
      default -> "the marker FF%02X is out of place".formatted(marker);
    };
  }

  private static void skipFill(FileInput in) throws IOException {
    while (in.peekEquals(0, 2, 0xFFFF)) {
      in.skip(1);
    }
  }
}
