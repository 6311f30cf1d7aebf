package org.noiseless.format.compressed;

import java.util.Locale;

/** The kinds of {@link FileNote}. The manual lists their names. */
enum Oddity {
  EMPTY_DISTANCE_TABLE(
      "a distance table is empty, which is valid; some decoders, Windows' among them, are reported"
          + " to reject that"),
  LONG_FORM_258("a match of 258 bytes has symbol 284, which zlib reads; RFC 1951 gives it 285"),
  GZIP_EXTRA("the extra field is not a series of subfields; a decoder need not look at it"),
  ZIP_PREFIX("the bytes before the archive were not audited"),
  ZIP_GAP("bytes that belong to no entry were not audited"),
  ZIP_APPENDED(
      "more of a zip follows an end record; all entries were audited, though a reader may show only some"),
  ZIP_FLAGS("the two headers of an entry differ in a harmless flag, which some readers report"),
  ZIP_NO_DISKS("the Zip64 locator counts 0 disks in place of 1, which misleads some readers"),
  ZIP_COMMENT("the comment holds the signature of an end record, which misleads some readers"),
  PNG_UNUSED_DATA("unused bytes follow the zlib stream of an image, and were not audited"),
  JPEG_STANDARD_TABLES(
      "no Huffman table is defined, as in a Motion JPEG frame, so the standard tables apply"),
  JPEG_TABLES_ONLY("the file holds tables and no image"),
  JPEG_LATE_HEIGHT("the height is stated after the first scan, which libjpeg does not follow"),
  JPEG_IDLE_SYMBOL("a table lists a symbol that no scan of this image may use"),
  JPEG_WIDE_QUANTISATION(
      "8-bit samples have a 16-bit quantisation table, which libjpeg writes and T.81 forbids"),
  JPEG_PADDING("coded data is padded with a 0 bit, which decoders ignore; T.81 asks for 1 bits");

  private final String text;

  Oddity(String text) {
    this.text = text;
  }

  FileNote at(long offset) {
    return new FileNote(name().toLowerCase(Locale.ROOT).replace('_', '-'), offset, text);
  }
}
