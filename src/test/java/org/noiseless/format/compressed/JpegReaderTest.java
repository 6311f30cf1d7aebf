package org.noiseless.format.compressed;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.exact.Rational;
import org.noiseless.format.compressed.EmbeddedCode.Entry;
import org.noiseless.format.compressed.EmbeddedCode.Kind;
import org.noiseless.testing.CheapestCode;

class JpegReaderTest {
  /** The quantisation table of every file here. The next segment is at offset 71. */
  private static final String STEPS = segment("db", "00" + "01".repeat(64));

  /** One grey block. The next segment is at offset 84. */
  private static final String FRAME = segment("c0", "08 0008 0008 01 011100");

  /** The codeword 0 for symbol 0. With the frame, a scan is at 128 and its data at 138. */
  private static final String TABLES = table("00", "01", "00") + table("10", "01", "00");

  private static final String SCAN = scan("01");
  private static final List<int[]> RIVALS =
      CheapestCode.risingLengths(5, 2, 6).stream()
          .filter(lengths -> CheapestCode.compareKraftToOne(lengths, 2) < 0)
          .toList();

  private static String segment(String marker, String body) {
    return "ff%s%04x%s".formatted(marker, Bytes.ofHex(body).size() + 2, body);
  }

  private static String table(String slot, String perLength, String symbols) {
    return segment("c4", slot + perLength + "0".repeat(32 - perLength.length()) + symbols);
  }

  private static String scan(String component) {
    return segment("da", "01" + component + "00 003f00");
  }

  private static Bytes jpeg(String... segments) {
    return Bytes.ofHex("ffd8" + STEPS + String.join("", segments) + "ffd9");
  }

  static BufferedImage image(int width, int height, int type) {
    BufferedImage image = new BufferedImage(width, height, type);
    byte[] shades = Bytes.sample(width, width * height);
    for (int i = 0; i < shades.length; i++) {
      image.setRGB(i % width, i / width, shades[i] * 0x1F0903);
    }
    return image;
  }

  static Bytes byImageIo(BufferedImage image, int restartInterval, boolean optimise)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    JPEGImageWriteParam parameters = (JPEGImageWriteParam) writer.getDefaultWriteParam();
    parameters.setOptimizeHuffmanTables(optimise);
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
    String format = metadata.getNativeMetadataFormatName();
    IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(format);
    IIOMetadataNode restarts = new IIOMetadataNode("dri");
    restarts.setAttribute("interval", Integer.toString(restartInterval));
    root.getLastChild().insertBefore(restarts, root.getLastChild().getFirstChild());
    metadata.setFromTree(format, root);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, metadata), parameters);
    }
    writer.dispose();
    return Bytes.of(out.toByteArray());
  }

  @Property(seed = "1", tries = 25)
  void accountsForEveryBitThatImageIoWrites(
      @ForAll @IntRange(min = 1, max = 150) int width,
      @ForAll @IntRange(min = 1, max = 150) int height,
      @ForAll boolean grey,
      @ForAll boolean optimise)
      throws IOException {
    int type = grey ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR;
    Bytes file = byImageIo(image(width, height, type), 0, optimise);
    long bits = file.audit().cost();
    for (EmbeddedCode code : file.codes()) {
      bits += code.entries().stream().mapToLong(e -> e.count() * (e.symbol() & 0xF)).sum();
      assertThat(code.kraftSum()).isLessThan(Rational.ONE);
    }
    String hex = HexFormat.ofDelimiter(" ").formatHex(file.toArray());
    int codedBytes = hex.substring(hex.indexOf("ff da")).replace("ff 00", "ff").split(" ").length;
    assertThat((bits + 7) / 8).isEqualTo(codedBytes - (grey ? 12 : 16));
  }

  @Test
  void restartsLeaveTheAcCountsAlone() throws IOException {
    BufferedImage image = image(100, 70, BufferedImage.TYPE_3BYTE_BGR);
    assertThat(byImageIo(image, 2, false).codes().get(2).entries())
        .isEqualTo(byImageIo(image, 0, false).codes().get(2).entries());
  }

  @Property(seed = "1", tries = 100)
  void theOptimumIsTheBestCodeWithoutAllOnes(
      @ForAll @Size(5) List<@IntRange(min = 1, max = 40) Integer> counts) {
    HuffmanTable table =
        HuffmanTable.of(Kind.AC, new int[] {3, 3, 3, 3, 3}, IllegalArgumentException::new);
    for (int symbol = 0; symbol < 5; symbol++) {
      for (int i = 0; i < counts.get(symbol); i++) {
        table.count(symbol);
      }
    }
    long[] weights = counts.stream().mapToLong(count -> count).toArray();
    assertThat(table.audit("", 0).optimalCost())
        .isEqualTo(CheapestCode.byBruteForce(CheapestCode.big(weights), RIVALS).longValue());
  }

  @Test
  void aTableIsAuditedUntilItIsReplaced() {
    // Sampled 2x1 and 1x2 at 17 by 9 pixels, the components have 3, 4 and 2 blocks.
    String frame = segment("c1", "0c 0009 0011 03 012100 021200 031100");
    String wasteful = table("00", "0001", "00");
    Bytes file =
        jpeg(frame, TABLES, scan("01"), "03", scan("02"), "00", "ffff", wasteful, scan("03"), "03");
    assertThat(file.codes())
        .containsExactly(
            new EmbeddedCode(Kind.DC, "table 0", 94, List.of(new Entry(0, 7, 1, 1))),
            new EmbeddedCode(Kind.DC, "table 0", 162, List.of(new Entry(0, 2, 2, 1))),
            new EmbeddedCode(Kind.AC, "table 0", 116, List.of(new Entry(0, 9, 1, 1))));
  }

  @Test
  void readsLongCodewordsAndTheLargestCoefficients() {
    // DC: 16 zeros, then 11 bits. AC: three runs of 16, then run 14 and size 10, which ends the
    // block.
    String tables = table("00", "00".repeat(15) + "01", "0b") + table("10", "0101", "f0ea");
    Bytes file = jpeg(FRAME, tables, table("13", "", ""), SCAN, "0000 ff00 e2 ff00 ff00");
    assertThat(file.codes()).map(EmbeddedCode::cost).containsExactly(16L, 5L, 0L);
    assertThat(file.codes()).map(EmbeddedCode::part).endsWith("table 3");
  }

  @Test
  void refusesInvalidTables() {
    jpeg(table("00", "03", "000102"))
        .assertRefused(75, "invalid dc code: over-subscribed (Kraft sum 3/2)");
    jpeg(table("10", "02", "0001"))
        .assertRefused(75, "invalid ac code: it uses the reserved all-ones codeword");
    jpeg(table("10", "0002", "0707"))
        .assertRefused(75, "invalid ac code: symbol 7 is listed twice");
    jpeg(table("04", "", ""))
        .assertRefused(75, "a Huffman table has the impossible class and number 04");
    jpeg(table("00", "01", "10")).assertRefused(75, "invalid dc code: there is no DC category 16");
    jpeg(FRAME, table("10", "01", "00"), SCAN)
        .assertRefused(106, "a scan uses dc table 0, which the file has not defined");
  }

  @Test
  void refusesBadFrames() {
    jpeg(segment("c1", "09 0008 0008 01 011100")).assertRefused(71, "the frame header has an");
    jpeg(segment("c0", "08 0008 0008 02 011100 012100")).assertRefused(71, "two components of");
    jpeg(segment("c0", "08 0008 0008 01 011100 00")).assertRefused(71, "the length of a segment");
    for (int[] change : new int[][] {{75, 9}, {75, 12}, {79, 0}, {80, 0}, {82, 0x01}, {82, 0x15}}) {
      jpeg(FRAME)
          .with(change[0], change[1])
          .assertRefused(71, "the frame header has an impossible");
    }
    jpeg(FRAME)
        .with(82, 0x44)
        .assertRefused(84, "the image ends before all its components are coded");
    jpeg(FRAME, FRAME).assertRefused(84, "the image has a second frame header");
  }

  @Test
  void refusesBadSegments() {
    jpeg(FRAME, "00").assertRefused(84, "expected a JPEG marker");
    jpeg(segment("dd", "000100")).assertRefused(71, "the length of a segment");
    jpeg(TABLES).with(74, 19).assertRefused(71, "the length of a segment");
    jpeg("ffe00001").assertRefused(71, "the length of a segment does not match its contents");
    jpeg(FRAME, TABLES, SCAN).with(131, 9).assertRefused(128, "the length of a segment");
    jpeg(SCAN).assertRefused(71, "a scan has no frame header before it");
    jpeg(FRAME, segment("da", "00")).assertRefused(84, "a scan has 0 components");
    jpeg(FRAME, segment("da", "05")).assertRefused(84, "a scan has 5 components");
    jpeg(FRAME, TABLES, SCAN, "3f", SCAN).assertRefused(139, "component 1 is coded twice");
    jpeg(FRAME, TABLES, scan("02"))
        .assertRefused(128, "component 2 is not in the frame, or is out of its order");
    jpeg(FRAME, TABLES, SCAN).with(136, 5).assertRefused(128, "a sequential scan must code all 64");
  }

  @Test
  void refusesBadCodedData() {
    Bytes file = jpeg(FRAME, TABLES, SCAN, "0000 0000 0000 0000 00");
    file.assertRefused(139, "more coded data follows the last block before a marker");
    file.with(105, 12).assertRefused(138, "a coefficient has 12 bits, but at most 11 are allowed");
    file.with(127, 0x0B)
        .assertRefused(138, "a coefficient has 11 bits, but at most 10 are allowed");
    file.with(127, 0x10).assertRefused(138, "the AC symbol 16 has no meaning in a sequential scan");
    file.with(127, 0xF0).assertRefused(138, "a block has more than 64 coefficients");
    file.with(138, 0x40).assertRefused(138, "these bits are no codeword of the ac code");
    jpeg(FRAME, TABLES, SCAN).assertRefused(138, "the coded data ends before the last block");
    jpeg(FRAME, TABLES, segment("dd", "0001"), SCAN, "3f ffd1 3f")
        .with(79, 9)
        .assertRefused(145, "expected restart marker 0");
  }

  @ParameterizedTest
  @CsvSource({
    "c2, progressive JPEG is not supported",
    "c3, lossless JPEG is not supported",
    "cf, hierarchical JPEG is not supported",
    "c9, JPEG with arithmetic coding is not supported",
    "f7, JPEG-LS is not supported",
    "00, the marker FF00 is out of place",
    "d0, the marker FFD0 is out of place",
    "d8, the marker FFD8 is out of place",
    "dc, the marker FFDC is out of place",
    "f0, the marker FFF0 is out of place"
  })
  void namesAMarkerThatItDoesNotRead(String marker, String cause) {
    jpeg(segment(marker, "")).assertRefused(71, cause);
  }

  @Test
  void skipsWhatHasNoBearingOnTheCodes() {
    String skipped =
        "ff01 ffff" + segment("ef", "ffd9") + segment("fe", "") + segment("cc", "0010");
    jpeg(skipped, FRAME, TABLES, skipped, SCAN, "3f", skipped).assertValid();
  }

  @Test
  void eachComponentNeedsASoundQuantisationTable() {
    Bytes file = jpeg(FRAME, TABLES, SCAN, "3f");
    file.with(6, 3).with(83, 3).assertValid();
    file.with(83, 255).assertRefused(128, "a scan uses quantisation table 255, which the file has");
    file.with(70, 0).assertRefused(6, "a quantisation table has a step of 0");
    file.with(6, 4).assertRefused(6, "a quantisation table has the impossible precision and");
    file.with(6, 0x20).assertRefused(6, "a quantisation table has the impossible precision and");
    Bytes wide = jpeg(FRAME, TABLES, segment("db", "10" + "0100".repeat(64)), SCAN, "3f");
    wide.assertRefused(261, "a baseline scan uses a 16-bit quantisation table");
    wide.with(72, 0xC1).assertValid("jpeg-wide-quantisation 261");
    wide.with(72, 0xC1).with(75, 12).assertValid();
  }

  @Test
  void onlyAnExtendedFrameHasFourTablesOfAKind() {
    Bytes file = jpeg(FRAME, TABLES, SCAN, "3f").with(110, 0x12).with(134, 0x02);
    file.assertRefused(128, "a baseline scan uses ac table 2, but has only 0 and 1");
    file.with(72, 0xC1).assertValid();
    jpeg(FRAME, SCAN)
        .with(72, 0xC1)
        .with(90, 0x20)
        .assertRefused(84, "a scan uses dc table 2, which the file has not defined");
  }

  @Test
  void aScanKeepsTheFramesOrderAndHasAtMostTenBlocksInAUnit() {
    String frame = segment("c0", "08 0008 0008 04 092200 022200 031100 041100");
    Bytes file = jpeg(frame, TABLES, segment("da", "04 0900 0200 0300 0400 003f00"), "00000f");
    file.assertValid();
    file.with(91, 0x21).assertRefused(137, "a coding unit has 11 blocks, but at most 10");
    file.with(142, 2).with(144, 9).assertRefused(137, "component 9 is not in the frame, or is out");
    file.with(144, 9).assertRefused(137, "component 9 is not in the frame, or is out");
  }

  @ParameterizedTest
  @CsvSource({
    "8, 0b, 0a, false",
    "8, 0c, 0a, true",
    "8, 0b, 0b, true",
    "8, 0b, f0, false",
    "8, 0b, 10, true",
    "12, 0f, 0e, false",
    "12, 0f, 0f, true"
  })
  void notesASymbolThatNoScanMayUse(int precision, String dc, String ac, boolean noted) {
    String tables = table("00", "0101", "00" + dc) + table("10", "0101", "00" + ac);
    Bytes file = jpeg(FRAME, tables, SCAN, "3f").with(72, 0xC1).with(75, precision);
    String note = "jpeg-idle-symbol " + (dc.equals("0c") ? 88 : 111);
    assertThat(file.notes()).isEqualTo(noted ? List.of(note) : List.of());
  }

  @Test
  void readsCodedDataLongerThanItsBuffer() {
    // 256 by 128 blocks, at 2 bits each.
    Bytes file = jpeg(segment("c0", "08 0400 0800 01 011100"), TABLES, SCAN, "00".repeat(8192));
    assertThat(file.audit().cost()).isEqualTo(2 * 256 * 128);
  }

  @Test
  void notesPaddingThatIsNotOnes() {
    jpeg(FRAME, TABLES, SCAN, "3e").assertValid("jpeg-padding 138");
    jpeg(FRAME, TABLES, SCAN, "1f").assertValid("jpeg-padding 138");
  }

  @Test
  void aMotionJpegFrameCostsWhatItWouldWithTheStandardTablesStated() throws IOException {
    Bytes stated = byImageIo(image(40, 24, BufferedImage.TYPE_3BYTE_BGR), 0, false);
    String hex = HexFormat.ofDelimiter(" ").formatHex(stated.toArray());
    int tables = hex.indexOf("ff c4");
    Bytes frame = Bytes.ofHex(hex.substring(0, tables) + hex.substring(hex.indexOf("ff da")));
    assertThat(frame.codes())
        .map(EmbeddedCode::entries)
        .isEqualTo(stated.codes().stream().map(EmbeddedCode::entries).toList());
    assertThat(frame.places())
        .containsExactly("standard table 0 " + tables / 3, "standard table 1 " + tables / 3);
    frame.assertValid("jpeg-standard-tables " + tables / 3);
    assertThat(frame.codes()).allMatch(EmbeddedCode::isComplete);
  }

  @Test
  void aTableIsCompleteIfOnlyItsReservedCodewordIsFree() {
    Bytes file =
        jpeg(
            table("00", "01", "00"),
            table("01", "0003", "000102"),
            table("02", "0002", "0001"),
            table("03", "010002", "000102"),
            table("10", "", ""));
    assertThat(file.codes())
        .map(EmbeddedCode::isComplete)
        .containsExactly(true, true, false, false, false);
  }

  @Test
  void tablesAloneAreAFileIfNothingFollows() {
    jpeg(TABLES).assertValid("jpeg-tables-only 0");
    jpeg(TABLES).hex("00").assertRefused(115, "the image ends before all its components");
    Bytes.ofHex("ffd8 ffd9").assertRefused(2, "the image ends before all its components");
  }

  @Test
  void theHeightMayBeStatedAfterTheFirstScan() {
    // Three rows of one block: 6 bits of data, or 2 bits in each restart interval.
    for (String data :
        List.of(SCAN + "03", segment("dd", "0001") + SCAN + "3f ffffd0 3f ffd1 3f")) {
      int end = 128 + Bytes.ofHex(data).size();
      Bytes file = jpeg(FRAME, TABLES, data, segment("dc", "0011"));
      file.with(77, 17).assertValid();
      file.with(77, 0).assertValid("jpeg-late-height " + end);
      file.with(77, 99).assertValid("jpeg-late-height " + end);
      assertThat(file.with(77, 0).audit().cost()).isEqualTo(6);
      for (int height : new int[] {0, 16, 25}) {
        file.with(77, 0).with(end + 5, height).assertRefused(end, "the height in the DNL segment");
      }
      jpeg(FRAME, TABLES, data).with(77, 0).assertRefused(end, "neither the frame header nor");
      jpeg(FRAME, TABLES, data).with(77, 25).assertRefused(end, "the coded data ends before the");
    }
    String two = segment("c0", "08 0000 0008 02 011100 021100");
    String lines = segment("dc", "0009");
    jpeg(two, TABLES, SCAN, "0f", lines, scan("02"), "0f").assertValid("jpeg-late-height 142");
    jpeg(two, TABLES, SCAN, "0f", lines, scan("02"), "0f", lines)
        .assertRefused(159, "the marker FFDC is out of place");
  }
}
