package org.noiseless.format.compressed;

import java.io.IOException;

/** The four bytes that start each record of a zip, and how to find a record among other bytes. */
final class ZipSignatures {
  static final int ENTRY = 0x04034B50;
  static final int DESCRIPTOR = 0x08074B50;
  static final int DIRECTORY_ENTRY = 0x02014B50;
  static final int DIGITAL_SIGNATURE = 0x05054B50;
  static final int END_64 = 0x06064B50;
  static final int END_64_LOCATOR = 0x07064B50;
  static final int END = 0x06054B50;

  /** Starts an archive that was to be split, and then fitted in one file. */
  private static final int NOT_SPLIT_AFTER_ALL = 0x30304B50;

  private static final int LAST_METHOD = 99;

  private ZipSignatures() {}

  /** Returns whether a sample from the start of a file shows a zip, perhaps after a prefix. */
  static boolean occursInSample(FileInput in) throws IOException {
    if (in.peekEquals(0, 4, ENTRY) || in.peekEquals(0, 4, END) || in.peekEquals(0, 4, END_64)) {
      return true;
    }
    for (int ahead = 0; ahead < CompressedFormat.SAMPLE_BYTES; ahead++) {
      if (resemblesEntry(in, ahead)) {
        return true;
      }
    }
    return false;
  }

  static boolean isSpanMarker(FileInput in) throws IOException {
    return in.peekEquals(0, 4, DESCRIPTOR) || in.peekEquals(0, 4, NOT_SPLIT_AFTER_ALL);
  }

  static boolean isHeaderAt(FileInput in, int ahead) throws IOException {
    return in.peekEquals(ahead, 4, ENTRY) || in.peekEquals(ahead, 4, DIRECTORY_ENTRY);
  }

  static boolean isRecord(FileInput in) throws IOException {
    return isHeaderAt(in, 0) || in.peekEquals(0, 4, END_64) || in.peekEquals(0, 4, END);
  }

  /** A self-extractor has the signatures in its code, so what follows one must look right too. */
  static boolean resemblesRecord(FileInput in) throws IOException {
    return resemblesEntry(in, 0)
        || (in.peekEquals(0, 4, DIRECTORY_ENTRY) && resemblesHeader(in, 6, 46))
        || (in.peekEquals(0, 4, END_64) && in.peekEquals(4, 8, ZipEnd.SHORTEST_END_64))
        || (in.peekEquals(0, 4, END) && endsFile(in));
  }

  /** Returns whether the end record that is next, with its comment, is the last of the file. */
  private static boolean endsFile(FileInput in) throws IOException {
    int length = ZipEnd.BYTES + (in.peek(20) | in.peek(21) << 8);
    return length >= ZipEnd.BYTES && in.peek(length - 1) != -1 && in.peek(length) == -1;
  }

  private static boolean resemblesEntry(FileInput in, int ahead) throws IOException {
    return in.peekEquals(ahead, 4, ENTRY) && resemblesHeader(in, ahead + 4, ahead + 30);
  }

  /** Both kinds of header have the same fields from the version to the length of the name. */
  private static boolean resemblesHeader(FileInput in, int version, int name) throws IOException {
    return in.peek(version) <= ZipHeader.LAST_VERSION
        && in.peek(version + 4) <= LAST_METHOD
        && in.peek(version + 5) == 0
        && !in.peekEquals(version + 22, 2, 0)
        && in.peek(name) >= ' ';
  }
}
