package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.Set;

/** Reads a PNG file (W3C, third edition), animated or not, and audits each zlib stream in it. */
final class PngReader {
  /** The eight bytes that start the file, the first one lowest. */
  static final long SIGNATURE = 0x0A1A0A0D474E5089L;

  private static final Set<String> NOT_INSIDE_A_FRAME = Set.of("fdAT", "fcTL", "IEND");

  private final PngChunks chunks;
  private final PngHeader header;
  private final Tally tally;
  private final DeflateReader deflate;
  private final PngOrder order;
  private final PngMetadata metadata;
  private final PngAnimation animation;

  private PngReader(PngChunks chunks, PngHeader header, Tally tally) {
    this.chunks = chunks;
    this.header = header;
    this.tally = tally;
    this.deflate = new DeflateReader(tally);
    this.order = new PngOrder(chunks, header);
    this.metadata = new PngMetadata(chunks, header, tally);
    this.animation = new PngAnimation(chunks, header);
  }

  static void read(FileInput in, Tally tally) throws IOException {
    if (in.readLittleEndian(8) != SIGNATURE) {
      throw in.error(4, "the PNG signature is damaged, as by a transfer in text mode");
    }
    PngChunks chunks = new PngChunks(in);
    chunks.next();
    chunks.require(!chunks.is("CgBI"), "marks Apple's variant of PNG, which is not supported");
    if (!chunks.is("IHDR")) {
      throw in.error(chunks.start(), "the first chunk is " + chunks.type() + ", not IHDR");
    }
    new PngReader(chunks, PngHeader.read(chunks), tally).readAfterHeader();
  }

  private void readAfterHeader() throws IOException {
    nextChunk();
    while (!chunks.is("IEND")) {
      switch (chunks.type()) {
        case "IDAT" -> {
          animation.startDefaultImage();
          readImage(header, this::nextImageChunk);
        }
        case "fdAT" -> readImage(animation.startFrame(), this::nextFrameChunk);
        default -> readOtherChunk();
      }
    }
    chunks.readExactly(0);
    animation.finish();
  }

  private void nextChunk() throws IOException {
    chunks.next();
    order.admit();
    if (chunks.is("fdAT")) {
      animation.readDataNumber();
    }
  }

  private void readOtherChunk() throws IOException {
    switch (chunks.type()) {
      case "acTL" -> animation.readAnimationControl();
      case "fcTL" -> animation.readFrameControl();
      default -> metadata.read();
    }
    nextChunk();
  }

  private boolean nextImageChunk() throws IOException {
    nextChunk();
    return chunks.is("IDAT");
  }

  /** Unlike IDAT chunks, the fdAT chunks of one frame may have others between them. */
  private boolean nextFrameChunk() throws IOException {
    nextChunk();
    while (!NOT_INSIDE_A_FRAME.contains(chunks.type())) {
      readOtherChunk();
    }
    return chunks.is("fdAT");
  }

  /** Reads the data of one image or frame, and stops at the first chunk that is no part of it. */
  private void readImage(PngHeader image, PngData.Continuation continuation) throws IOException {
    String type = chunks.type();
    long start = chunks.start();
    PngData data = new PngData(chunks, continuation);
    PngRows rows =
        new PngRows(
            image,
            metadata.paletteSize(),
            fault -> data.error(start, "the " + type + " data " + fault));
    ZlibReader.read(data, type, deflate, rows);
    rows.finish();
    if (!data.atEnd()) {
      tally.note(Oddity.PNG_UNUSED_DATA, data.offset());
      data.skipRest();
    }
  }
}
