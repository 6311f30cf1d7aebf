package org.noiseless.format.compressed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.format.compressed.Pngs.black;
import static org.noiseless.format.compressed.Pngs.chunk;
import static org.noiseless.format.compressed.Pngs.frame;
import static org.noiseless.format.compressed.Pngs.frameData;
import static org.noiseless.format.compressed.Pngs.header;
import static org.noiseless.format.compressed.Pngs.png;
import static org.noiseless.format.compressed.Pngs.text;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PngReaderTest {
  /** One row of 1499 grey pixels. */
  private static final byte[] ROW = Bytes.of(Bytes.sample(1, 1500)).with(0, 0).toArray();

  private static final byte[] ZLIB = Bytes.zlib(ROW);
  private static final long COST = Bytes.of(ZLIB).audit().cost();
  private static final Bytes WIDE = header(1499, 1, 8, 0, 0);
  private static final Bytes IMAGE = chunk("IDAT", Bytes.of(ZLIB));
  private static final Bytes PALETTE = chunk("PLTE", "000000 ffffff");
  private static final Bytes TWO_FRAMES = chunk("acTL", "00000002 00000000");
  private static final Bytes SQUARE = header(2, 2, 8, 0, 0);
  private static final byte[] ONE_PIXEL = Bytes.zlib(new byte[2]);

  /** Returns an image of one pixel, with the chunks from offset 33. */
  private static Bytes pixel(int colourType, Bytes... chunks) {
    int bytes = new int[] {1, 0, 3, 1, 2, 0, 4}[colourType];
    return png(header(1, 1, 8, colourType, 0), Bytes.join(chunks), black(1 + bytes));
  }

  /** Asserts the refusal of the last of the chunks, which follow the header. */
  private static void assertLastRefused(String cause, Bytes... chunks) {
    png(chunks)
        .assertRefused(8 + Bytes.join(chunks).size() - chunks[chunks.length - 1].size(), cause);
  }

  static Bytes byImageIo(BufferedImage image, boolean interlaced) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam parameters = writer.getDefaultWriteParam();
    parameters.setProgressiveMode(
        interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, null), parameters);
    }
    writer.dispose();
    return Bytes.of(out.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_BYTE_BINARY,
        BufferedImage.TYPE_BYTE_INDEXED,
        BufferedImage.TYPE_USHORT_GRAY,
        BufferedImage.TYPE_3BYTE_BGR,
        BufferedImage.TYPE_INT_ARGB
      })
  void readsWhatImageIoWritesAtEverySmallSize(int type) throws IOException {
    for (int size = 0; size < 100; size++) {
      BufferedImage image = JpegReaderTest.image(1 + size / 10, 1 + size % 10, type);
      byImageIo(image, true).assertValid();
      byImageIo(image, false).assertValid();
    }
  }

  @Test
  void followsRowsThroughDataLargerThanTheWindow() throws IOException {
    BufferedImage image = JpegReaderTest.image(333, 301, BufferedImage.TYPE_3BYTE_BGR);
    assertThat(byImageIo(image, true).codes())
        .isNotEmpty()
        .allMatch(code -> code.part().equals("IDAT"));
  }

  @Test
  void readsImageDataSplitAtEveryByte() {
    Bytes chunks = chunk("IDAT", "");
    for (byte value : ZLIB) {
      chunks.add(chunk("IDAT", Bytes.of(new byte[] {value})).toArray());
    }
    Bytes file = png(WIDE, chunks, chunk("IDAT", "")).hex("0102");
    assertThat(file.places()).containsExactly("IDAT " + (33 + 12 + 2 * 13 + 8));
    assertThat(file.audit().cost()).isEqualTo(COST);
    assertThat(file.audit().trailingBytes()).isEqualTo(2);
    assertThat(file.notes()).isEmpty();
  }

  @Test
  void ignoresUnusedBytesAfterAnImageButNotAfterText() {
    png(WIDE, chunk("IDAT", Bytes.of(ZLIB).hex("00")), chunk("IDAT", "07"))
        .assertValid("png-unused-data " + (41 + ZLIB.length));
    png(WIDE, chunk("zTXt", new Bytes().text("k\0\0").add(ZLIB).hex("00")), IMAGE)
        .assertRefused(44 + ZLIB.length, "more data follows the end of the zlib stream");
  }

  @Test
  void theDataMustBeExactlyTheRowsOfTheImage() {
    String fewer = "the IDAT data has fewer bytes than its width and height call for";
    png(SQUARE, black(6)).assertValid();
    png(SQUARE, black(5)).assertRefused(33, fewer);
    png(SQUARE, black(3)).assertRefused(33, fewer);
    png(SQUARE, black(7)).assertRefused(33, "the IDAT data has more bytes than its width");
    png(header(Integer.MAX_VALUE, Integer.MAX_VALUE, 16, 6, 1), black(9)).assertRefused(33, fewer);
    png(SQUARE, chunk("IDAT", Bytes.of(Bytes.zlib(new byte[] {4, 9, 9, 5, 0, 0}))))
        .assertRefused(33, "the IDAT data has a row with the unknown filter type 5");
  }

  @Test
  void acceptsExactlyTheDefinedPixelFormats() {
    List<String> defined =
        List.of(
            "0 1 0 2 0 4 0 8 0 16",
            "",
            "2 8 2 16",
            "3 1 3 2 3 4 3 8",
            "4 8 4 16",
            "",
            "6 8 6 16",
            "");
    int[] samples = {1, 0, 3, 1, 2, 0, 4, 0};
    for (int type = 0; type < 8; type++) {
      for (int depth : new int[] {0, 1, 2, 3, 4, 8, 16}) {
        Bytes palette = type == 3 ? PALETTE : new Bytes();
        Bytes file = png(header(8, 1, depth, type, 0), palette, black(1 + depth * samples[type]));
        if (defined.get(type).matches("(\\d+ \\d+ )*" + type + " " + depth + "( .*)?")) {
          file.assertValid();
        } else {
          file.assertRefused(8, "the IHDR chunk has colour type " + type + " at depth " + depth);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "00000000 00000001 0800 000000, has an impossible width or height",
    "00000001 00000000 0800 000000, has an impossible width or height",
    "80000000 00000001 0800 000000, has an impossible width or height",
    "00000001 00000001 0800 010000, names an unknown compression or filter method",
    "00000001 00000001 0800 000100, names an unknown compression or filter method",
    "00000001 00000001 0800 000002, names an unknown interlace method",
    "00000001 00000001 0800 00000000, 'has length 14, where it must have 13'"
  })
  void refusesABadHeader(String data, String cause) {
    png(chunk("IHDR", data), black(2)).assertRefused(8, "the IHDR chunk " + cause);
  }

  @Test
  void refusesDamage() {
    Bytes file = png(WIDE, IMAGE);
    int size = file.size();
    file.with(4, '\n').assertRefused(4, "the PNG signature is damaged");
    file.with(12, 'C').assertRefused(8, "the first chunk is CHDR, not IHDR");
    png(chunk("CgBI", "")).assertRefused(8, "the CgBI chunk marks Apple's variant of PNG");
    file.with(16, 0x80).assertRefused(29, "the CRC-32 of IHDR is stated");
    file.with(size - 1, 0).assertRefused(size - 4, "the CRC-32 of IEND is stated");
    file.with(37, '1').assertRefused(33, "expected a PNG chunk");
    file.with(37, 0xE9).assertRefused(33, "expected a PNG chunk");
    file.cut(33).hex("80000000").text("teSt").assertRefused(33, "expected a PNG chunk");
    file.cut(33).hex("7fffffff").text("teSt").assertRefused(41, "the file is cut short");
    png(WIDE).assertRefused(33, "the image has no IDAT chunk");
    png(WIDE, chunk("IDAT", Bytes.of(ROW))).assertRefused(41, "not a zlib header");
    png(WIDE, chunk("IDAT", "")).assertRefused(41, "the IDAT data ends too soon");
    png(WIDE, chunk("IDAT", Bytes.of(ZLIB).cut(20))).assertRefused(61, "the IDAT data ends too");
    assertLastRefused("the IEND chunk has length 1, where", WIDE, IMAGE, chunk("IEND", "00"));
    assertLastRefused("another chunk stands between", WIDE, IMAGE, chunk("teSt", ""), IMAGE);
    assertLastRefused("the TeSt chunk is marked as critical", WIDE, chunk("TeSt", ""));
    assertLastRefused("the test chunk has the reserved bit", WIDE, chunk("test", ""));
    assertLastRefused("the IHDR chunk occurs twice", WIDE, WIDE);
  }

  /** Each row is a valid chunk of a colour image, and the chunk that it must precede. */
  @ParameterizedTest
  @CsvSource({
    "cHRM, 0000000000000000000000000000000000000000000000000000000000000000, PLTE",
    "cICP, 010d0001, PLTE",
    "cLLI, 0000000000000000, PLTE",
    "gAMA, 0000b18f, PLTE",
    "mDCV, 000000000000000000000000000000000000000000000000, PLTE",
    "sBIT, 010808, PLTE",
    "sRGB, 03, PLTE",
    "bKGD, 000000000000, IDAT",
    "tRNS, 000000000000, IDAT",
    "pHYs, 070707070707070701, IDAT",
    "tIME, 07ea0c1f173b3c, IEND",
    "tIME, 07ea0101000000, IEND"
  })
  void aChunkHasItsLengthAndItsPlaceAndOccursOnce(String type, String data, String before) {
    Bytes colour = header(1, 1, 8, 2, 0);
    Bytes chunk = chunk(type, data);
    String name = "the " + type + " chunk ";
    pixel(2, chunk).assertValid();
    assertLastRefused(name + "has length", colour, chunk(type, data + "00"));
    assertLastRefused(name + "occurs twice", colour, chunk, chunk);
    if (before.equals("PLTE")) {
      pixel(2, chunk, PALETTE).assertValid();
      assertLastRefused(name + "must come before PLTE", colour, PALETTE, chunk);
    } else {
      pixel(2, PALETTE, chunk).assertValid();
    }
    if (before.equals("IEND")) {
      png(colour, black(4), chunk).assertValid();
    } else {
      assertLastRefused(name + "must come before IDAT", colour, black(4), chunk);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sRGB, 04, has the impossible rendering intent 4",
    "pHYs, 000000000000000002, has the impossible unit 2",
    "cICP, 010d0100, has the impossible matrix 1",
    "cICP, 010d0002, has the impossible range flag 2",
    "sBIT, 00, has the impossible number of bits 0",
    "sBIT, 09, has the impossible number of bits 9",
    "tIME, 07ea0001000000, has the impossible month 0",
    "tIME, 07ea0d01000000, has the impossible month 13",
    "tIME, 07ea0100000000, has the impossible day 0",
    "tIME, 07ea0120000000, has the impossible day 32",
    "tIME, 07ea0101180000, has the impossible hour 24",
    "tIME, 07ea0101003c00, has the impossible minute 60",
    "tIME, 07ea010100003d, has the impossible second 61",
    "PLTE, 000000, is not allowed in a grey image",
    "hIST, '', has no PLTE chunk before it",
    "tEXt, 6b, is too short",
    "tEXt, 6b00 610061, has a zero byte in its text",
    "iTXt, 6b00 0000 00 00 00, has a zero byte in its text",
    "iTXt, 6b00 0000 00, is too short",
    "iTXt, 6b00 0200, has the impossible compression flag 2",
    "iTXt, 6b00 0101, has the impossible compression method 1",
    "iTXt, 00, has a keyword that is empty",
    "zTXt, 6b00 01, has the impossible compression method 1",
    "sPLT, 6b00 04, must hold whole entries of depth 8 or 16",
    "sPLT, 6b00 10 000000000000, must hold whole entries of depth 8 or 16"
  })
  void refusesABadField(String type, String data, String cause) {
    pixel(0, chunk(type, data)).assertRefused(33, "the " + type + " chunk " + cause);
  }

  @Test
  void keywordsAreShortPrintableAndEvenlySpaced() {
    pixel(0, text("tEXt", "k".repeat(79) + "\0"), text("tEXt", "! ~ ¡ÿ\0text")).assertValid();
    pixel(0, text("tEXt", "k".repeat(80) + "\0"))
        .assertRefused(33, "the tEXt chunk has a keyword of over 79 bytes");
    for (String keyword : List.of("", " a", "a ", "a  b", "a\n", "\u007f", "\u00a0")) {
      pixel(0, text("tEXt", keyword + "\0"))
          .assertRefused(33, "the tEXt chunk has a keyword that is empty, unprintable or badly");
    }
  }

  @Test
  void thePaletteFitsTheImageAndOtherChunksFitThePalette() {
    Bytes indexed = header(1, 1, 1, 3, 0);
    Bytes colour = header(1, 1, 8, 2, 0);
    Bytes fitting =
        Bytes.join(chunk("tRNS", "0000"), chunk("bKGD", "01"), chunk("hIST", "00000000"));
    png(indexed, chunk("sBIT", "080808"), PALETTE, fitting, black(2)).assertValid();
    pixel(2, chunk("PLTE", "00".repeat(768))).assertValid();
    pixel(3, chunk("PLTE", "000000")).assertValid();
    pixel(4, chunk("sBIT", "0808"), chunk("bKGD", "0000")).assertValid();
    for (int length : new int[] {0, 4, 9}) {
      assertLastRefused(
          "the PLTE chunk must hold 1 to 2 colours", indexed, chunk("PLTE", "00".repeat(length)));
    }
    assertLastRefused("the PLTE chunk must hold 1 to 256", colour, chunk("PLTE", "00".repeat(771)));
    assertLastRefused("the IDAT chunk has no PLTE chunk before it", indexed, black(2));
    assertLastRefused("the tRNS chunk has no PLTE chunk before it", indexed, chunk("tRNS", ""));
    assertLastRefused("the tRNS chunk has more entries", indexed, PALETTE, chunk("tRNS", "000000"));
    assertLastRefused(
        "the bKGD chunk has the impossible palette index 2", indexed, PALETTE, chunk("bKGD", "02"));
    assertLastRefused("the hIST chunk has length 2", indexed, PALETTE, chunk("hIST", "0000"));
    assertLastRefused(
        "the PLTE chunk must come before bKGD", colour, chunk("bKGD", "00".repeat(6)), PALETTE);
    assertLastRefused("the PLTE chunk must come before IDAT", colour, black(4), PALETTE);
    pixel(6, chunk("tRNS", "")).assertRefused(33, "the tRNS chunk is not allowed in an image with");
  }

  @Test
  void readsTheOtherCompressedChunksAndSkipsUnknownOnes() {
    Bytes file =
        png(
            WIDE,
            chunk("iCCP", new Bytes().text("name\0\0").add(ZLIB)),
            chunk("zTXt", new Bytes().text("key\0\0").add(ZLIB)),
            text("sPLT", "a\0\10" + "x".repeat(6)),
            text("sPLT", "b\0\20" + "x".repeat(10)),
            chunk("prIv", Bytes.of(ZLIB)),
            chunk("prIv", ""),
            IMAGE,
            chunk("zTXt", new Bytes().text("key\0\0").add(ZLIB)),
            chunk("iTXt", new Bytes().text("key\0\1\0en\0Key\0").add(ZLIB)),
            text("iTXt", "key\0\0\0\0\0" + "x".repeat(9000)));
    assertThat(file.places())
        .map(place -> place.substring(0, 4))
        .containsExactly("iCCP", "zTXt", "IDAT", "zTXt", "iTXt");
  }

  @Test
  void theDataOfAFrameMayHaveOtherChunksInsideIt() {
    Bytes file =
        png(
            WIDE,
            frame(0, 1499, 1, 0, 0, "0000"),
            TWO_FRAMES,
            IMAGE,
            frame(1, 1499, 1, 0, 0, "0201"),
            frameData(2, Arrays.copyOf(ZLIB, 100)),
            chunk("zTXt", new Bytes().text("key\0\0").add(ZLIB)),
            frameData(3, new byte[0]),
            frameData(4, Arrays.copyOfRange(ZLIB, 100, ZLIB.length)));
    assertThat(file.audit().cost()).isEqualTo(3 * COST);
    file.assertValid();
  }

  @Test
  void framesAreCountedNumberedAndInsideTheImage() {
    Bytes start = Bytes.join(SQUARE, TWO_FRAMES, black(6));
    Bytes first = Bytes.join(start, frame(0, 1, 1, 1, 1, "0000"), frameData(1, ONE_PIXEL));
    png(first, frame(2, 1, 1, 0, 0, "0000"), frameData(3, ONE_PIXEL)).assertValid();
    Bytes end = chunk("IEND", "");
    assertLastRefused("the number of frames is stated as 2, but is 1", first, end);
    assertLastRefused(
        "the sequence number of fcTL is stated as 3, but is 2",
        first,
        frame(3, 1, 1, 0, 0, "0000"));
    Bytes waiting = Bytes.join(start, frame(0, 2, 1, 0, 0, "0000"));
    assertLastRefused(
        "the sequence number of fdAT is stated as 0", waiting, frameData(0, ONE_PIXEL));
    assertLastRefused("the fdAT data has fewer bytes", waiting, frameData(1, ONE_PIXEL));
    assertLastRefused("the fdAT chunk is too short", waiting, chunk("fdAT", "000000"));
    assertLastRefused("the IEND chunk follows a frame that has no data", waiting, end);
    assertLastRefused(
        "the fcTL chunk follows a frame that has", waiting, frame(1, 1, 1, 0, 0, "0000"));
    assertLastRefused("the fdAT chunk has no fcTL chunk", start, frameData(0, ONE_PIXEL));
    assertLastRefused("the fdAT chunk has no IDAT chunk", SQUARE, frameData(0, ONE_PIXEL));
    for (int[] box :
        new int[][] {{0, 1, 0, 0}, {1, 0, 0, 0}, {2, 1, 1, 0}, {1, 1, 0, 2}, {1, 1, -1, 0}}) {
      assertLastRefused(
          "the fcTL chunk has a frame that is empty or reaches outside",
          start,
          frame(0, box[0], box[1], box[2], box[3], "0000"));
    }
    for (String operations : List.of("0300", "0002")) {
      assertLastRefused(
          "the fcTL chunk names an unknown way", start, frame(0, 1, 1, 0, 0, operations));
    }
    assertLastRefused(
        "the fcTL chunk before IDAT must cover", SQUARE, frame(0, 1, 2, 0, 0, "0000"));
    assertLastRefused(
        "the acTL chunk has an impossible number", SQUARE, chunk("acTL", "00".repeat(8)));
    assertLastRefused("the acTL chunk must come before IDAT", SQUARE, black(6), TWO_FRAMES);
    assertLastRefused(
        "the IEND chunk ends an animation that has no acTL",
        SQUARE,
        frame(0, 2, 2, 0, 0, "0000"),
        black(6),
        end);
  }
}
