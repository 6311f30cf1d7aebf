package org.noiseless.format.compressed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ContainerTest {
  private static final byte[] DATA = Bytes.sample(1, 1500);
  private static final byte[] RAW = Bytes.deflate(DATA, 6, 0, true);
  private static final byte[] ZLIB = Bytes.zlib(DATA);
  private static final long COST = Bytes.of(ZLIB).audit().cost();
  private static final String CUT = "the file is cut short";

  private static Bytes gzip() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(out)) {
      gzip.write(DATA);
    }
    return Bytes.of(out.toByteArray());
  }

  private static Bytes zip() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setComment("comment");
      ZipEntry stored = new ZipEntry("s");
      stored.setMethod(ZipEntry.STORED);
      stored.setSize(DATA.length);
      stored.setCrc(Bytes.crc(DATA));
      stored.setComment("note");
      stored.setExtra(new byte[] {9, 9, 1, 0, 7});
      for (ZipEntry entry : List.of(new ZipEntry("a"), stored, new ZipEntry("é"))) {
        zip.putNextEntry(entry);
        zip.write(DATA);
      }
    }
    return Bytes.of(out.toByteArray());
  }

  private static byte[] chunk(String type, byte[] data) {
    byte[] body = new Bytes().text(type).add(data).toArray();
    return new Bytes().big(data.length, 4).add(body).big(Bytes.crc(body), 4).toArray();
  }

  private static byte[] chunk(String type, String prefix, byte[] data) {
    return chunk(type, new Bytes().text(prefix).add(data).toArray());
  }

  /** The first of the chunks starts at offset 33. */
  private static Bytes png(byte[]... chunks) {
    Bytes png = Bytes.ofHex("89504e470d0a1a0a").add(chunk("IHDR", new byte[13]));
    Arrays.stream(chunks).forEach(png::add);
    return png.add(chunk("IEND", new byte[0]));
  }

  private static List<String> places(Bytes file) {
    return file.codes().stream().map(code -> code.part() + " " + code.offset()).distinct().toList();
  }

  @Test
  void readsEveryGzipMemberAndEveryHeaderField() throws IOException {
    Bytes second =
        Bytes.ofHex("1f8b081e 00000000 0003 0101").add(new byte[257]).text("name\0note\0");
    second
        .little(Bytes.crc(second.toArray()), 2)
        .add(RAW)
        .little(Bytes.crc(DATA), 4)
        .little(DATA.length, 4);
    Bytes file = gzip().add(second.toArray()).hex("0000");
    assertThat(places(file)).containsExactly("member 1 10", "member 2 " + (gzip().size() + 281));
    assertThat(file.audit().cost()).isEqualTo(2 * COST);
    assertThat(file.audit().format()).hasToString("gzip");
    second.with(4, 1).assertRefused(279, "the header's CRC is stated as 0x");
  }

  @Test
  void refusesDamagedGzip() throws IOException {
    int size = gzip().size();
    gzip().with(2, 7).assertRefused(2, "compression method 7 is not supported");
    gzip().with(3, 0x20).assertRefused(3, "a reserved flag is set");
    gzip().with(size - 8, 0).assertRefused(size - 8, "the CRC-32 is stated as 0x");
    gzip()
        .with(size - 4, 0)
        .assertRefused(size - 4, "the size is stated as 0x500, but the data gives 0x5dc");
    gzip()
        .hex("001f")
        .assertRefused(size + 1, "the data after the last member is not a gzip member");
    gzip().cut(50).assertRefused(50, CUT);
  }

  @Test
  void refusesDamagedZlib() {
    Bytes.of(ZLIB)
        .with(ZLIB.length - 1, 0)
        .assertRefused(ZLIB.length - 4, "the Adler-32 checksum is stated");
    Bytes.of(ZLIB)
        .hex("00")
        .assertRefused(ZLIB.length, "more data follows the end of the zlib stream");
    Bytes.ofHex("7820").assertRefused(0, "a zlib stream with a preset dictionary is not supported");
    Bytes.ofHex("7802").assertRefused(0, "not a gzip, zlib, zip, PNG or JPEG file");
  }

  @Test
  void readsZipEntries() throws IOException {
    int second = 31 + RAW.length + 16 + 36 + DATA.length + 32;
    assertThat(places(zip())).containsExactly("a 31", "é " + second);
    assertThat(zip().audit().cost()).isEqualTo(2 * COST);
    assertThat(zip().audit().trailingBytes()).isZero();
    assertThat(Bytes.ofHex("504b0506" + "00".repeat(21)).audit().trailingBytes()).isEqualTo(3);
  }

  private static Bytes entry(int flags, int method, long crc, long sizes, String extra) {
    Bytes entry = Bytes.ofHex("504b0304 2d00").little(flags, 2).little(method, 2).little(0, 4);
    entry.little(crc, 4).little(sizes, 4).little(sizes, 4).little(1, 2);
    return entry.little(Bytes.ofHex(extra).size(), 2).text("a").hex(extra);
  }

  private static Bytes withDirectory(Bytes entry, byte[] data) {
    entry.hex("504b0102" + "00".repeat(12)).little(Bytes.crc(data), 4).little(0, 8).little(1, 2);
    entry.hex("00".repeat(16)).text("a").hex("504b0606").little(44, 8).add(new byte[44]);
    return entry.hex("504b0607" + "00".repeat(16) + "504b0506" + "00".repeat(18));
  }

  @Test
  void readsZip64AndEntriesOfUnstatedSize() {
    long crc = Bytes.crc(DATA);
    String sizes =
        "%016x%016x".formatted(Long.reverseBytes(DATA.length), Long.reverseBytes(RAW.length));
    Bytes stated = entry(0, 8, crc, -1, "0909 0100 07 0100 1000" + sizes).add(RAW);
    assertThat(withDirectory(stated, DATA).audit().cost()).isEqualTo(COST);
    Bytes streamed = entry(8, 8, 0, -1, "0100 1000" + "00".repeat(16)).add(RAW);
    streamed.little(crc, 4).little(RAW.length, 8).little(DATA.length, 8);
    assertThat(withDirectory(streamed, DATA).audit().cost()).isEqualTo(COST);
    // The data holds two near misses of a descriptor: a wrong size, then a wrong checksum.
    byte[] tricky = Bytes.ofHex("504b0708 00000000 01000000 504b0708 00000000 0c000000").toArray();
    Bytes stored = entry(8, 0, 0, 0, "").add(tricky).hex("504b0708").little(Bytes.crc(tricky), 4);
    assertThat(withDirectory(stored.little(24, 4).little(24, 4), tricky).audit().codes()).isZero();
  }

  @Test
  void refusesDamagedZip() throws IOException {
    int descriptor = 31 + RAW.length;
    entry(1, 8, 0, 0, "").assertRefused(0, "the entry a is encrypted");
    entry(0, 12, 0, 0, "").assertRefused(0, "compression method 12 of a is not supported");
    entry(0, 0, 1, 0, "").assertRefused(0, "the CRC-32 is stated as 0x1, but the data gives 0x0");
    entry(0, 0, 0, 0, "")
        .hex("504b0000")
        .assertRefused(31, "expected a zip entry or the central directory");
    withDirectory(entry(0, 0, 0, 0, ""), DATA)
        .assertRefused(31, "the central directory does not list");
    withDirectory(entry(0, 0, 0, 0, "").with(30, 'b'), new byte[0])
        .assertRefused(31, "the central directory");
    zip().with(descriptor + 11, 1).assertRefused(descriptor, "the compressed size is stated");
    zip().with(descriptor + 15, 1).assertRefused(descriptor, "the size is stated");
  }

  @Test
  void readsImageDataSplitAtEveryByte() {
    Bytes chunks = Bytes.of(chunk("IDAT", new byte[0]));
    for (byte value : ZLIB) {
      chunks.add(chunk("IDAT", new byte[] {value}));
    }
    Bytes file = png(chunks.toArray()).hex("0102");
    assertThat(places(file)).containsExactly("IDAT " + (33 + 12 + 2 * 13 + 8));
    assertThat(file.audit().cost()).isEqualTo(COST);
    assertThat(file.audit().trailingBytes()).isEqualTo(2);
  }

  @Test
  void readsTheOtherCompressedChunks() {
    Bytes file =
        png(
            chunk("iCCP", "name\0\0", ZLIB),
            chunk("zTXt", "key\0\0", ZLIB),
            chunk("zTXt", "key\0\0", ZLIB),
            chunk("iTXt", "key\0\1\0en\0Key\0", ZLIB),
            chunk("iTXt", "key\0\0\0\0\0", DATA),
            chunk("IDAT", ZLIB),
            chunk("fdAT", "\0\0\0\1", Arrays.copyOf(ZLIB, 20)),
            chunk("fdAT", "\0\0\0\2", Arrays.copyOfRange(ZLIB, 20, ZLIB.length)));
    assertThat(places(file))
        .map(place -> place.substring(0, 4))
        .containsExactly("iCCP", "zTXt", "zTXt", "iTXt", "IDAT", "fdAT");
  }

  @Test
  void readsWhatImageIoWrites() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BufferedImage image = JpegReaderTest.image(90, 70, BufferedImage.TYPE_3BYTE_BGR);
    ImageIO.write(image, "png", out);
    assertThat(Bytes.of(out.toByteArray()).codes())
        .isNotEmpty()
        .allMatch(code -> code.part().equals("IDAT"));
  }

  @Test
  void refusesDamagedPng() {
    byte[] data = chunk("IDAT", ZLIB);
    int size = png(data).size();
    png(data).with(4, '\n').assertRefused(4, "the PNG signature is damaged");
    png(data).with(12, 'C').assertRefused(8, "the first chunk is CHDR, not IHDR");
    png(data).with(16, 1).assertRefused(29, "the CRC-32 of IHDR is stated");
    png(data).with(size - 1, 0).assertRefused(size - 4, "the CRC-32 of IEND is stated");
    png(data).with(37, '1').assertRefused(33, "expected a PNG chunk");
    png(data).with(37, 0xE9).assertRefused(33, "expected a PNG chunk");
    png().assertRefused(33, "the image has no IDAT chunk");
    png(chunk("IDAT", DATA)).assertRefused(41, "not a zlib header");
    png(chunk("IDAT", Arrays.copyOf(ZLIB, 20))).assertRefused(61, "the IDAT data ends too soon");
    png(data, chunk("tEXt", new byte[0]), data).assertRefused(size, "another chunk stands between");
  }

  @Property(seed = "1", tries = 200)
  void everyCutIsRefusedAndNoDamageCrashes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Bytes file =
        List.of(gzip(), Bytes.of(ZLIB), zip(), png(chunk("IDAT", ZLIB))).get(random.nextInt(4));
    int offset = random.nextInt(file.size());
    assertThatIllegalArgumentException()
        .isThrownBy(file.cut(offset)::audit)
        .withMessageMatching("f, offset \\d+: .+");
    try {
      // Only damage to a field that no checksum guards, such as a date, may pass.
      assertThat(file.with(offset, random.nextInt(256)).audit()).isEqualTo(file.audit());
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching("f, offset \\d+: .+");
    }
  }

  @Test
  void tellsFormatsByContent() throws IOException {
    assertThat(CompressedFormat.detect(gzip().toArray())).contains(CompressedFormat.GZIP);
    assertThat(CompressedFormat.detect(Arrays.copyOf(ZLIB, 40))).contains(CompressedFormat.ZLIB);
    for (String text :
        List.of("", "x", "x^2,weight\r\n", "80\t1\n", "H, 0.5", "x = 1", "PK,1", "‰PNG")) {
      assertThat(CompressedFormat.detect(text.getBytes(ISO_8859_1))).as(text).isEmpty();
    }
    byte[] noControlByte = Bytes.deflate(Bytes.ofHex("ff".repeat(40)).toArray(), 4, 0, false);
    assertThat(CompressedFormat.detect(noControlByte)).contains(CompressedFormat.ZLIB);
  }

  @Test
  void aZip64FieldCountsOnlyWhereTheHeaderDefersToIt() {
    byte[] data = {7};
    Bytes stored = entry(0, 0, Bytes.crc(data), 1, "0100 1000" + "00".repeat(16)).add(data);
    assertThat(withDirectory(stored, data).audit().codes()).isZero();
    entry(0, 0, 0, -1, "0100 0800" + "00".repeat(8)).assertRefused(43, CUT);
  }

  @Test
  void theDataOfTheLastPngChunkIsUnderItsChecksum() {
    Bytes png = Bytes.ofHex("89504e470d0a1a0a").add(chunk("IHDR", new byte[13]));
    png.add(chunk("IDAT", ZLIB)).add(chunk("IEND", new byte[] {1}));
    assertThat(png.audit().cost()).isEqualTo(COST);
  }
}
