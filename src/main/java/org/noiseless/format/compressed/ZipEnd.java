package org.noiseless.format.compressed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Reads the records that end a zip, and checks what they say of the central directory. */
final class ZipEnd {
  static final int BYTES = 22;
  static final int SHORTEST_END_64 = 44;
  static final String SPLIT = "the archive is split over several disks, which is not supported";

  private final FileInput in;
  private final Tally tally;

  /** What an end record says of the central directory, or what was found. */
  record Directory(long entriesOnDisk, long entries, long size, long offset) {}

  ZipEnd(FileInput in, Tally tally) {
    this.in = in;
    this.tally = tally;
  }

  /**
   * Returns the byte of the file from which the archive counts its offsets. That is 0, unless a
   * prefix was added and the offsets were left as they were.
   *
   * @param start where the first record of the archive is
   */
  long read(Directory found, long start) throws IOException {
    long withoutSignature = in.offset();
    if (in.skipIf(ZipSignatures.DIGITAL_SIGNATURE)) {
      in.skip(in.readLittleEndian(2));
    }
    long offset = in.offset();
    Directory stated = in.skipIf(ZipSignatures.END_64) ? readZip64(found) : readEnd(false);
    long signatureBytes = offset - withoutSignature;
    // The specification leaves open whether a digital signature is part of the directory.
    long size = found.size() + (stated.size() == found.size() ? 0 : signatureBytes);
    String entries = "the number of entries in the central directory";
    in.checkCount(offset, entries, stated.entries(), found.entries());
    in.checkCount(offset, entries, stated.entriesOnDisk(), found.entries());
    in.checkCount(offset, "the size of the central directory", stated.size(), size);
    long origin = found.offset() - stated.offset();
    if (origin < 0 || origin > start) {
      in.checkCount(offset, "the offset of the central directory", stated.offset(), found.offset());
    }
    return origin;
  }

  private Directory readZip64(Directory found) throws IOException {
    long offset = in.offset() - 4;
    long length = in.readLittleEndian(8);
    if (length < SHORTEST_END_64) {
      throw in.error(offset, "the Zip64 end record has an impossible length");
    }
    in.skip(4); // The versions.
    requireOneDisk(offset, in.readLittleEndian(8) == 0);
    Directory wide = readDirectory(8, 8);
    in.skip(length - SHORTEST_END_64);

    long locator = expect(ZipSignatures.END_64_LOCATOR, "the locator of the Zip64 end record");
    requireOneDisk(locator, in.readLittleEndian(4) == 0);
    long target = in.readLittleEndian(8);
    long disks = in.readLittleEndian(4);
    requireOneDisk(locator, disks <= 1);
    if (disks == 0) {
      tally.note(Oddity.ZIP_NO_DISKS, locator);
    }
    long expected = wide.offset() + (offset - found.offset());
    if (target != expected) {
      throw in.error(locator, "the Zip64 end record and its locator disagree about their offsets");
    }

    long end = in.offset();
    Directory narrow = readEnd(true);
    if (!(defersOrEquals(narrow.entriesOnDisk(), 0xFFFF, wide.entriesOnDisk())
        && defersOrEquals(narrow.entries(), 0xFFFF, wide.entries())
        && defersOrEquals(narrow.size(), Zip64Field.TOO_LARGE, wide.size())
        && defersOrEquals(narrow.offset(), Zip64Field.TOO_LARGE, wide.offset()))) {
      throw in.error(end, "the two end records disagree about the central directory");
    }
    return wide;
  }

  private Directory readEnd(boolean afterZip64) throws IOException {
    long offset = expect(ZipSignatures.END, "the end record after the central directory");
    for (int i = 0; i < 2; i++) {
      long disk = in.readLittleEndian(2);
      requireOneDisk(offset, disk == 0 || (afterZip64 && disk == 0xFFFF));
    }
    Directory stated = readDirectory(2, 4);
    byte[] comment = in.readBytes((int) in.readLittleEndian(2));
    if (new String(comment, StandardCharsets.ISO_8859_1).contains("PK\5\6")) {
      tally.note(Oddity.ZIP_COMMENT, offset + BYTES);
    }
    return stated;
  }

  private Directory readDirectory(int countBytes, int offsetBytes) throws IOException {
    return new Directory(
        in.readLittleEndian(countBytes),
        in.readLittleEndian(countBytes),
        in.readLittleEndian(offsetBytes),
        in.readLittleEndian(offsetBytes));
  }

  private static boolean defersOrEquals(long narrow, long allOnes, long wide) {
    return narrow == allOnes || narrow == wide;
  }

  private long expect(int signature, String record) throws IOException {
    long offset = in.offset();
    if (in.readLittleEndian(4) != signature) {
      throw in.error(offset, "expected " + record);
    }
    return offset;
  }

  private void requireOneDisk(long offset, boolean holds) {
    if (!holds) {
      throw in.error(offset, SPLIT);
    }
  }
}
