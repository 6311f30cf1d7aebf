package org.noiseless.format.compressed;

import java.io.IOException;

/** The quantisation tables of a JPEG. They have no bearing on the codes, but must be there. */
final class JpegQuantisation {
  private static final int COEFFICIENTS = 64;

  private final Input in;
  private final Tally tally;

  /** By table number, the bytes that each step takes, or 0 for a table that is not defined. */
  private final int[] stepBytes = new int[256];

  JpegQuantisation(Input in, Tally tally) {
    this.in = in;
    this.tally = tally;
  }

  void readTable() throws IOException {
    long offset = in.offset();
    int name = in.readByte();
    if ((name & ~0x13) != 0) {
      throw in.error(
          offset,
          "a quantisation table has the impossible precision and number %02X".formatted(name));
    }
    int bytes = 1 + (name >> 4);
    for (int i = 0; i < COEFFICIENTS; i++) {
      if (in.readBigEndian(bytes) == 0) {
        throw in.error(offset, "a quantisation table has a step of 0");
      }
    }
    stepBytes[name & 3] = bytes;
  }

  /** Checks that the scan which starts at the offset may use this table. */
  void checkUse(int number, JpegFrame frame, long offset) {
    if (stepBytes[number] == 0) {
      throw in.error(
          offset, "a scan uses quantisation table " + number + ", which the file has not defined");
    }
    if (stepBytes[number] == 2 && frame.precision() == 8) {
      if (frame.baseline()) {
        throw in.error(offset, "a baseline scan uses a 16-bit quantisation table");
      }
      tally.note(Oddity.JPEG_WIDE_QUANTISATION, offset);
    }
  }
}
