package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.zip.CRC32;
import org.noiseless.format.compressed.ZipHeader.Contents;

/** Reads one entry of a zip: its header, its data, and the descriptor that may follow the data. */
final class ZipEntryReader {
  private final FileInput in;
  private final DeflateReader deflate;

  ZipEntryReader(FileInput in, DeflateReader deflate) {
    this.in = in;
    this.deflate = deflate;
  }

  /** Returns the entry's header with the true checksum and sizes, once all that it states holds. */
  ZipHeader read() throws IOException {
    ZipHeader.Local local = ZipHeader.readLocal(in);
    ZipHeader header = local.header();
    Contents actual = readData(header);
    Contents stated = header.contents();
    if (header.has(ZipHeader.HAS_DESCRIPTOR)) {
      readDescriptor(local, actual);
      stated =
          new Contents(
              unlessLeftOpen(stated.crc(), actual.crc()),
              unlessLeftOpen(stated.packedSize(), actual.packedSize()),
              unlessLeftOpen(stated.size(), actual.size()));
    }
    stated.check(in, header.offset(), header::shownName, actual);
    return new ZipHeader(
        header.offset(),
        header.offset(),
        header.flags(),
        header.method(),
        actual,
        header.rawName());
  }

  private static boolean isLeftOpen(long stated) {
    return stated == 0 || stated == Zip64Field.TOO_LARGE;
  }

  private static long unlessLeftOpen(long stated, long actual) {
    return isLeftOpen(stated) ? actual : stated;
  }

  private Contents readData(ZipHeader header) throws IOException {
    long start = in.offset();
    CRC32 crc = new CRC32();
    if (header.method() == ZipHeader.DEFLATED) {
      long size = deflate.read(in, header.name(), crc::update, DeflateReader.WIDEST_WINDOW);
      return new Contents(crc.getValue(), in.offset() - start, size);
    }
    if (header.has(ZipHeader.HAS_DESCRIPTOR) && isLeftOpen(header.contents().packedSize())) {
      digestUpToDescriptor(header, crc);
    } else {
      in.digest(header.contents().packedSize(), crc);
    }
    return new Contents(crc.getValue(), in.offset() - start, in.offset() - start);
  }

  /** A stored entry of unstated size ends at the first descriptor that describes it. */
  private void digestUpToDescriptor(ZipHeader header, CRC32 crc) throws IOException {
    for (long size = 0; !isAtDescriptor(crc.getValue(), size); size++) {
      if (in.atEnd()) {
        throw header.error(in, "is cut or damaged: no data descriptor matches its data");
      }
      crc.update(in.readByte());
    }
  }

  private boolean isAtDescriptor(long crc, long size) throws IOException {
    if (in.peekEquals(0, 4, ZipSignatures.DESCRIPTOR) && describesStored(4, crc, size)) {
      return true;
    }
    // Without its signature, the descriptor of no data is all zeros, as the start of data may be.
    return describesStored(0, crc, size) && (size != 0 || isHeaderAfterZeros());
  }

  private boolean isHeaderAfterZeros() throws IOException {
    return ZipSignatures.isHeaderAt(in, 12)
        || (in.peekEquals(12, 8, 0) && ZipSignatures.isHeaderAt(in, 20));
  }

  private boolean describesStored(int ahead, long crc, long size) throws IOException {
    return in.peekEquals(ahead, 4, crc)
        && (hasSizes(ahead + 4, 4, size, size) || hasSizes(ahead + 4, 8, size, size));
  }

  private boolean hasSizes(int ahead, int width, long packedSize, long size) throws IOException {
    return in.peekEquals(ahead, width, packedSize) && in.peekEquals(ahead + width, width, size);
  }

  private void readDescriptor(ZipHeader.Local local, Contents actual) throws IOException {
    long offset = in.offset();
    // The signature is optional, and a checksum may happen to equal it.
    if (in.peekEquals(0, 4, ZipSignatures.DESCRIPTOR)
        && (actual.crc() != ZipSignatures.DESCRIPTOR || in.peekEquals(4, 4, actual.crc()))) {
      in.skip(4);
    }
    // A writer that cannot go back may use wide sizes without a Zip64 field before the data.
    boolean wide = local.isZip64() || hasSizes(4, 8, actual.packedSize(), actual.size());
    Contents.read(in, wide ? 8 : 4).check(in, offset, local.header()::shownName, actual);
  }
}
