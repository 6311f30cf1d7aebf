package org.noiseless.format.compressed;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The formats whose Huffman tables {@link FileAudit} reads. */
public enum CompressedFormat {
  /** RFC 1952, with any number of members. */
  GZIP,
  /** RFC 1950. */
  ZLIB,
  /** A zip archive of stored and deflated entries. */
  ZIP,
  /** PNG, animated or not. */
  PNG,
  /** Sequential JPEG with Huffman coding. */
  JPEG,
  /** RFC 1951 with no wrapper. It has no signature, so {@link #detect} never returns it. */
  DEFLATE;

  /** How many bytes {@link #detect} wants to see. */
  public static final int SAMPLE_BYTES = 4096;

  /**
   * Tells the format by content. Text that happens to start like a zlib stream, as {@code x^2}
   * does, is not compressed. A zip may have a prefix, if its first entry starts in the sample.
   *
   * @param start the first {@link #SAMPLE_BYTES} of a file, or all of a shorter one
   */
  public static Optional<CompressedFormat> detect(byte[] start) throws IOException {
    Optional<CompressedFormat> format =
        bySignature(new FileInput(new ByteArrayInputStream(start), ""));
    boolean isText = format.equals(Optional.of(ZLIB)) && !hasControlByte(start) && !isWhole(start);
    return isText ? Optional.empty() : format;
  }

  static Optional<CompressedFormat> bySignature(FileInput in) throws IOException {
    for (CompressedFormat format : List.of(GZIP, PNG, JPEG, ZLIB)) {
      if (format.mayStart(in)) {
        return Optional.of(format);
      }
    }
    return ZipSignatures.occursInSample(in) ? Optional.of(ZIP) : Optional.empty();
  }

  /** Returns whether a file of this format may start with these bytes. */
  boolean mayStart(FileInput in) throws IOException {
    return switch (this) {
      case GZIP -> in.peekEquals(0, 2, GzipReader.SIGNATURE);
      case ZLIB -> ZlibReader.isHeader(in.peek(0) << 8 | in.peek(1));
      case PNG -> in.peekEquals(0, 4, PngReader.SIGNATURE);
      case JPEG -> in.peekEquals(0, 3, JpegReader.SIGNATURE);
      case ZIP, DEFLATE -> true;
    };
  }

  private static boolean hasControlByte(byte[] bytes) {
    return IntStream.range(0, bytes.length)
        .map(i -> bytes[i] & 0xFF)
        .anyMatch(b -> b < ' ' && !Character.isWhitespace(b));
  }

  private static boolean isWhole(byte[] bytes) throws IOException {
    try {
      FileAudit.read(new ByteArrayInputStream(bytes), "", code -> {});
      return true;
    } catch (IllegalArgumentException damaged) {
      return false;
    }
  }

  /** Returns the name used in reports, such as {@code gzip}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
