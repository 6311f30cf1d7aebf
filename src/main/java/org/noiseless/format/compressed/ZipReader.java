package org.noiseless.format.compressed;

import java.io.IOException;

/**
 * Reads a zip archive (PKWARE's APPNOTE 6.3) from front to back. Other readers start from the
 * central directory, so it must lead to exactly the entries that were read here.
 */
final class ZipReader {
  private final FileInput in;
  private final Tally tally;

  ZipReader(FileInput in, Tally tally) {
    this.in = in;
    this.tally = tally;
  }

  void read() throws IOException {
    in.skip(ZipSignatures.isSpanMarker(in) ? 4 : 0);
    skipPrefix();
    ZipEntryReader entryReader = new ZipEntryReader(in, new DeflateReader(tally));
    try (ZipHeaders entries = new ZipHeaders()) {
      do {
        readArchive(entryReader, entries);
      } while (skipToLaterArchive());
    }
  }

  /** Reads entries, a directory and its end. The directory may list earlier entries as well. */
  private void readArchive(ZipEntryReader entryReader, ZipHeaders entries) throws IOException {
    long start = in.offset();
    long firstNew = entries.size();
    while (in.peekEquals(0, 4, ZipSignatures.ENTRY)) {
      entries.add(entryReader.read());
      skipGap();
    }
    long offset = in.offset();
    try (ZipHeaders directory = new ZipHeaders()) {
      while (in.peekEquals(0, 4, ZipSignatures.DIRECTORY_ENTRY)) {
        directory.add(ZipHeader.readCentral(in));
      }
      ZipEnd.Directory found =
          new ZipEnd.Directory(directory.size(), directory.size(), in.offset() - offset, offset);
      long origin = new ZipEnd(in, tally).read(found, start);
      for (long i = 0; i < directory.size(); i++) {
        pair(directory.get(i), origin, entries, firstNew + i, offset);
      }
    }
    for (long i = firstNew; i < entries.size(); i++) {
      if (entries.markOf(i) != offset) {
        throw entries.get(i).error(in, "is not in the central directory");
      }
    }
  }

  private void skipPrefix() throws IOException {
    long offset = in.offset();
    if (!ZipSignatures.isRecord(in)) {
      if (!skipUnknownBytes()) {
        throw in.error(0, "not a zip file");
      }
      tally.note(Oddity.ZIP_PREFIX, offset);
    }
  }

  /**
   * Skips a block such as Android's signature. If an entry is lost here, the directory shows it.
   */
  private void skipGap() throws IOException {
    long offset = in.offset();
    for (; !ZipSignatures.isRecord(in); in.skip(1)) {
      if (in.atEnd() && in.offset() - offset >= 4) {
        throw in.error(offset, "expected a zip entry or the central directory");
      }
    }
    if (in.offset() != offset) {
      tally.note(Oddity.ZIP_GAP, offset);
    }
  }

  /** Finds the entry that a header of the directory means, and marks it as that directory's. */
  private void pair(ZipHeader listed, long origin, ZipHeaders entries, long guess, long directory)
      throws IOException {
    long offset = origin + listed.entryOffset();
    long index = entries.find(offset, guess);
    if (index == -1) {
      throw in.error(
          listed.offset(),
          "the central directory puts %s at offset %s, where no entry starts"
              .formatted(listed.shownName(), Long.toUnsignedString(offset)));
    }
    if (entries.markOf(index) == directory) {
      throw in.error(
          listed.offset(), "the central directory lists the entry at offset " + offset + " twice");
    }
    entries.mark(index, directory);
    compare(listed, entries.get(index));
  }

  private void compare(ZipHeader listed, ZipHeader entry) {
    if (!listed.rawName().equals(entry.rawName())) {
      throw disagreement(listed, entry, "the name " + listed.shownName());
    }
    if (listed.method() != entry.method()) {
      throw disagreement(
          listed, entry, "method " + listed.method() + " in place of " + entry.method());
    }
    listed
        .contents()
        .check(
            in,
            listed.offset(),
            () -> entry.shownName() + " in the central directory",
            entry.contents());
    int differing = listed.flags() ^ entry.flags();
    boolean isAscii = entry.rawName().chars().allMatch(c -> c <= 0x7F);
    // Writers are careless with these flags, and none of them changes what is extracted.
    int harmless =
        ZipHeader.EFFORT | ZipHeader.HAS_DESCRIPTOR | (isAscii ? ZipHeader.UTF8_NAME : 0);
    if ((differing & ~harmless) != 0) {
      throw disagreement(
          listed,
          entry,
          "the flags 0x%x in place of 0x%x".formatted(listed.flags(), entry.flags()));
    }
    if (differing != 0) {
      tally.note(Oddity.ZIP_FLAGS, listed.offset());
    }
  }

  private IllegalArgumentException disagreement(ZipHeader listed, ZipHeader entry, String what) {
    return in.error(
        listed.offset(), "the central directory gives the entry " + entry.shownName() + " " + what);
  }

  /** Some tools update a zip by adding entries and a new directory after its end. */
  private boolean skipToLaterArchive() throws IOException {
    long end = in.offset();
    if (!skipUnknownBytes()) {
      tally.addTrailingBytes(in.offset() - end);
      return false;
    }
    if (in.offset() != end) {
      tally.note(Oddity.ZIP_GAP, end);
    }
    tally.note(Oddity.ZIP_APPENDED, in.offset());
    return true;
  }

  /** Stops at the next record or at the end of the file, and returns whether it is a record. */
  private boolean skipUnknownBytes() throws IOException {
    for (; !in.atEnd(); in.skip(1)) {
      if (ZipSignatures.resemblesRecord(in)) {
        return true;
      }
    }
    return false;
  }
}
