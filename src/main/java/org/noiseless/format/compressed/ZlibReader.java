package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.zip.Adler32;

/** Reads a zlib stream (RFC 1950) that fills its input. */
final class ZlibReader {
  private static final int PRESET_DICTIONARY = 0x20;

  private ZlibReader() {}

  /** Returns whether two bytes name DEFLATE with a window of at most 32 KiB, and pass the check. */
  static boolean isHeader(int header) {
    return (header & 0x8F00) == 0x0800 && header % 31 == 0;
  }

  static void read(Input in, String part, DeflateReader deflate) throws IOException {
    in.require();
    long start = in.offset();
    int header = (int) in.readBigEndian(2);
    if (!isHeader(header)) {
      throw in.error(start, "not a zlib header");
    }
    if ((header & PRESET_DICTIONARY) != 0) {
      throw in.error(start, "a zlib stream with a preset dictionary is not supported");
    }
    Adler32 adler = new Adler32();
    deflate.read(in, part, adler);
    in.require();
    in.check(in.offset(), "the Adler-32 checksum", in.readBigEndian(4), adler.getValue());
    if (!in.atEnd()) {
      throw in.error(in.offset(), "more data follows the end of the zlib stream");
    }
  }
}
