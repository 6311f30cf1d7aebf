package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.zip.Adler32;

/** Reads a zlib stream (RFC 1950). */
final class ZlibReader {
  private static final int PRESET_DICTIONARY = 0x20;
  private static final int NARROWEST_WINDOW = 256;

  private ZlibReader() {}

  /** Returns whether two bytes name DEFLATE with a window of at most 32 KiB, and pass the check. */
  static boolean isHeader(int header) {
    return (header & 0x8F00) == 0x0800 && header % 31 == 0;
  }

  /** Reads a stream that must fill its input. */
  static void readWhole(Input in, String part, DeflateReader deflate) throws IOException {
    read(in, part, deflate, (bytes, from, length) -> {});
    if (!in.atEnd()) {
      throw in.error(in.offset(), "more data follows the end of the zlib stream");
    }
  }

  /** Reads one stream into the sink, and stops just after it. */
  static void read(Input in, String part, DeflateReader deflate, Sink sink) throws IOException {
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
    Sink both =
        (bytes, from, length) -> {
          adler.update(bytes, from, length);
          sink.update(bytes, from, length);
        };
    deflate.read(in, part, both, NARROWEST_WINDOW << (header >> 12));
    in.require();
    in.check(in.offset(), "the Adler-32 checksum", in.readBigEndian(4), adler.getValue());
  }
}
