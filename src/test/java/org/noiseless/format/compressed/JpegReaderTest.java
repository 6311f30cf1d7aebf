package org.noiseless.format.compressed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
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
import org.noiseless.exact.Rational;
import org.noiseless.format.compressed.EmbeddedCode.Entry;
import org.noiseless.format.compressed.EmbeddedCode.Kind;
import org.noiseless.testing.CheapestCode;

class JpegReaderTest {
  /** One grey block. With the start marker, the next segment is at offset 15. */
  private static final String FRAME = segment("c0", "08 0008 0008 01 011100");

  /** The codeword 0 for symbol 0. With the frame, a scan is at 59 and its data at 69. */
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
    return Bytes.ofHex("ffd8" + String.join("", segments) + "ffd9");
  }

  static BufferedImage image(int width, int height, int type) {
    BufferedImage image = new BufferedImage(width, height, type);
    byte[] shades = Bytes.sample(width, width * height);
    for (int i = 0; i < shades.length; i++) {
      image.setRGB(i % width, i / width, shades[i] * 0x1F0903);
    }
    return image;
  }

  private static Bytes byImageIo(BufferedImage image, int restartInterval, boolean optimise)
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
            new EmbeddedCode(Kind.DC, "table 0", 25, List.of(new Entry(0, 7, 1, 1))),
            new EmbeddedCode(Kind.DC, "table 0", 93, List.of(new Entry(0, 2, 2, 1))),
            new EmbeddedCode(Kind.AC, "table 0", 47, List.of(new Entry(0, 9, 1, 1))));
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
        .assertRefused(6, "invalid dc code: over-subscribed (Kraft sum 3/2)");
    jpeg(table("10", "02", "0001"))
        .assertRefused(6, "invalid ac code: it uses the reserved all-ones codeword");
    jpeg(table("10", "0002", "0707")).assertRefused(6, "invalid ac code: symbol 7 is listed twice");
    jpeg(table("04", "", ""))
        .assertRefused(6, "a Huffman table has the impossible class and number 04");
    jpeg(FRAME, SCAN).assertRefused(15, "a scan uses dc table 0, which the file has not defined");
  }

  @Test
  void refusesBadFrames() {
    jpeg(segment("c2", "")).assertRefused(2, "progressive JPEG is not supported");
    jpeg(segment("cf", ""))
        .assertRefused(2, "lossless, hierarchical or arithmetic JPEG is not supported");
    jpeg(FRAME).with(8, 0).assertRefused(2, "a JPEG that states its height after the first scan");
    for (int[] change : new int[][] {{6, 9}, {10, 0}, {11, 0}, {13, 0x01}, {13, 0x15}}) {
      jpeg(FRAME).with(change[0], change[1]).assertRefused(2, "the frame header has an impossible");
    }
    jpeg(FRAME)
        .with(13, 0x44)
        .assertRefused(15, "the image ends before all its components are coded");
    jpeg().assertRefused(2, "the image ends before all its components are coded");
    jpeg(FRAME, FRAME).assertRefused(15, "the image has a second frame header");
  }

  @Test
  void refusesBadSegments() {
    jpeg(FRAME, "00").assertRefused(15, "expected a JPEG marker");
    jpeg("ffd0").assertRefused(2, "the marker FFD0 is out of place");
    jpeg("ff01").assertRefused(2, "the marker FF01 is out of place");
    jpeg("ffe00001").assertRefused(2, "the length of a segment does not match its contents");
    jpeg(FRAME, TABLES, SCAN).with(62, 9).assertRefused(59, "the length of a segment");
    jpeg(SCAN).assertRefused(2, "a scan has no frame header before it, or no components");
    jpeg(FRAME, segment("da", "00")).assertRefused(15, "a scan has no frame header");
    jpeg(FRAME, TABLES, scan("02"))
        .assertRefused(59, "component 2 is not in the frame, or is coded twice");
    jpeg(FRAME, TABLES, SCAN).with(67, 5).assertRefused(59, "a sequential scan must code all 64");
  }

  @Test
  void refusesBadCodedData() {
    Bytes file = jpeg(FRAME, TABLES, SCAN, "0000 0000 0000 0000 00");
    file.assertRefused(70, "more coded data follows the last block before a marker");
    file.with(36, 12).assertRefused(69, "a coefficient has 12 bits, but at most 11 are allowed");
    file.with(58, 0x0B).assertRefused(69, "a coefficient has 11 bits, but at most 10 are allowed");
    file.with(58, 0x10).assertRefused(69, "the AC symbol 16 has no meaning in a sequential scan");
    file.with(58, 0xF0).assertRefused(69, "a block has more than 64 coefficients");
    file.with(69, 0x40).assertRefused(69, "these bits are no codeword of the ac code");
    jpeg(FRAME, TABLES, SCAN).assertRefused(69, "the coded data ends before the last block");
    jpeg(FRAME, TABLES, segment("dd", "0001"), SCAN, "3f ffd1 3f")
        .with(10, 9)
        .assertRefused(76, "expected restart marker 0");
  }

  @Property(seed = "1", tries = 20)
  void everyCutIsRefusedAndNoDamageCrashes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Bytes file = byImageIo(image(40, 24, BufferedImage.TYPE_3BYTE_BGR), random.nextInt(3), true);
    for (int i = 0; i < 25; i++) {
      int offset = random.nextInt(file.size());
      assertThatIllegalArgumentException()
          .isThrownBy(file.cut(offset)::audit)
          .withMessageMatching("f, offset \\d+: .+");
      try {
        // JPEG has no checksum, so a damaged file may be another valid one.
        assertThat(file.with(offset, random.nextInt(256)).audit().wastedBits()).isNotNegative();
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageMatching("f, offset \\d+: .+");
      }
    }
  }
}
