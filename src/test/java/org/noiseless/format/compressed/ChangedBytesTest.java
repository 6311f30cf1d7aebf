package org.noiseless.format.compressed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.format.compressed.Pngs.chunk;
import static org.noiseless.format.compressed.Zips.ONES;
import static org.noiseless.format.compressed.Zips.zip64;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.noiseless.format.compressed.Zips.Fields;

/**
 * Changes and cuts every byte of small files. Whatever passes here, the JDK must read. Where the
 * JDK reads what is refused here, the cause must be a rule that it is known not to check.
 */
class ChangedBytesTest {
  private static final byte[] TEXT = Bytes.sample(1, 120);
  private static final int[] FLIPS = {0x01, 0x0A, 0x80};

  /** An independent reader, which throws unless it reads all of the file without complaint. */
  @FunctionalInterface
  private interface Peer {
    void read(byte[] file) throws IOException;
  }

  private static void compare(
      Bytes sound, UnaryOperator<byte[]> repair, Peer peer, String... laxAbout) throws IOException {
    CompressedFormat format = sound.audit().format();
    peer.read(sound.toArray());
    for (int offset = 0; offset < sound.size(); offset++) {
      assertThat(sound.cut(offset).as(format).refusal()).as("cut at %d", offset).isNotEmpty();
      for (int flip : FLIPS) {
        byte[] changed = sound.toArray();
        changed[offset] ^= (byte) flip;
        changed = repair.apply(changed);
        String ours = Bytes.of(changed).as(format).refusal();
        String theirs = complaint(peer, changed);
        if (ours.isEmpty()) {
          assertThat(theirs).as("passed with %x flipped at %d", flip, offset).isEmpty();
        } else if (theirs.isEmpty()) {
          assertThat(ours).as("%x flipped at %d", flip, offset).containsAnyOf(laxAbout);
        }
      }
    }
  }

  private static String complaint(Peer peer, byte[] file) {
    try {
      peer.read(file);
      return "";
    } catch (IOException | RuntimeException e) {
      return e + " " + e.getCause();
    }
  }

  @Test
  void zlibAgainstTheInflater() throws IOException {
    compare(
        Bytes.of(Bytes.zlib(TEXT)),
        UnaryOperator.identity(),
        file -> assertText(new InflaterInputStream(new ByteArrayInputStream(file))),
        "a preset dictionary");
  }

  @Test
  void gzipAgainstItsStream() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(out)) {
      gzip.write(TEXT);
    }
    compare(
        Bytes.of(out.toByteArray()),
        UnaryOperator.identity(),
        file -> assertText(new GZIPInputStream(new ByteArrayInputStream(file))),
        "a reserved flag is set");
  }

  private static void assertText(InputStream decoded) throws IOException {
    try (decoded) {
      if (!Arrays.equals(decoded.readAllBytes(), TEXT)) {
        throw new IOException("other data");
      }
    }
  }

  @Test
  void zipAgainstZipFile(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (String name : List.of("a", "b")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(TEXT);
      }
    }
    Bytes streamed = Bytes.of(out.toByteArray());
    for (Bytes zip : List.of(streamed, Bytes.join(new Bytes().text("stub"), streamed), wideZip())) {
      compare(
          zip,
          UnaryOperator.identity(),
          file -> readByZipFile(Files.write(folder.resolve("test.zip"), file)),
          // ZipFile takes no more from an entry's own header than where the data starts.
          "the CRC-32 of",
          "size of",
          "compression method",
          "is encrypted",
          "gives the entry",
          "where no entry starts",
          "extra field runs past",

          // It reads neither versions nor disks, and counts the entries itself.
          "needs zip version",
          "split over several disks",
          "the number of entries",
          // It takes the Zip64 end record on trust.
          "Zip64 end record",
          "the two end records disagree",
          // It accepts a comment that is shorter than stated.
          "the file is cut short");
    }
  }

  private static Bytes wideZip() {
    byte[] packed = Bytes.deflate(TEXT, 6, 0, true);
    Fields a = new Fields(0, 8, Bytes.crc(TEXT), ONES, ONES, "a");
    Fields b = Fields.stored("b", TEXT);
    String sizes = zip64(TEXT.length, packed.length);
    Bytes first = a.local(sizes).add(packed);
    Bytes entries = Bytes.join(first, b.local("").add(TEXT));
    Bytes directory = Bytes.join(a.central(0, sizes), b.central(first.size(), ""));
    Bytes end = Zips.end64(2, directory.size(), entries.size(), "");
    return Bytes.join(entries, directory, end, Zips.end(0xFFFF, ONES, ONES));
  }

  private static void readByZipFile(Path file) throws IOException {
    List<String> found = new ArrayList<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        assertText(zip.getInputStream(entry));
        found.add(entry.getName() + entry.getSize() + " " + entry.getCrc());
      }
    } catch (OutOfMemoryError tooMany) {
      // ZipFile sizes an array by the count of entries before it checks that count.
      throw new IOException("the count of entries is absurd", tooMany);
    }
    String stated = TEXT.length + " " + Bytes.crc(TEXT);
    if (!found.equals(List.of("a" + stated, "b" + stated))) {
      throw new IOException("other entries: " + found);
    }
  }

  private static Bytes png() {
    return Pngs.png(
        Pngs.header(8, 2, 2, 3, 0),
        chunk("sBIT", "050605"),
        chunk("PLTE", "000000 555555 aaaaaa ffffff"),
        chunk("tRNS", "0102"),
        chunk("pHYs", "00000001 00000001 01"),
        chunk("zTXt", new Bytes().text("Title\0\0").add(Bytes.zlib(new byte[] {'t'}))),
        chunk("IDAT", Bytes.of(Bytes.zlib(new byte[] {0, 27, 27, 4, 1, 2}))),
        Pngs.text("tEXt", "Author\0me"));
  }

  @Test
  void everyByteOfAPngIsUnderAChecksum() throws IOException {
    Bytes png = png();
    for (int offset = 0; offset < png.size(); offset++) {
      assertThat(png.with(offset, png.toArray()[offset] ^ 1).refusal()).isNotEmpty();
    }
  }

  @Test
  void pngWithMendedChecksumsAgainstImageIo() throws IOException {
    compare(
        png(),
        ChangedBytesTest::mendChecksums,
        file -> readByImageIo("png", file),
        // ImageIO skips any chunk that it does not know, and takes the fields of others as given.
        "expected a PNG chunk",
        "the impossible",
        "has a keyword",

        // It stops inflating once it has its rows.
        "more bytes than",
        // It does not read the last chunk to its end.
        "the IEND chunk");
  }

  private static byte[] mendChecksums(byte[] png) {
    ByteBuffer bytes = ByteBuffer.wrap(png);
    for (int start = 8; start + 12 <= png.length; start += 12 + bytes.getInt(start)) {
      long end = start + 8 + Integer.toUnsignedLong(bytes.getInt(start));
      if (end + 4 > png.length) {
        break;
      }
      bytes.putInt((int) end, (int) Bytes.crc(Arrays.copyOfRange(png, start + 4, (int) end)));
    }
    return png;
  }

  @Test
  void jpegAgainstImageIo() throws IOException {
    BufferedImage image = JpegReaderTest.image(17, 9, BufferedImage.TYPE_3BYTE_BGR);
    Bytes written = JpegReaderTest.byImageIo(image, 1, true);
    // The JFIF segment goes, since what an application's segment holds is not checked.
    Bytes jpeg = Bytes.ofHex("ffd8").add(Arrays.copyOfRange(written.toArray(), 20, written.size()));
    compare(
        jpeg,
        UnaryOperator.identity(),
        file -> readByImageIo("jpeg", file),
        // libjpeg makes what it can of bad coded data, and of tables that T.81 forbids.
        "more than 64 coefficients",
        "a coefficient has",
        "has no meaning",
        "more coded data follows",
        "is listed twice",
        "a step of 0");
  }

  private static void readByImageIo(String format, byte[] file) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      reader.setInput(in);
      if ((long) reader.getWidth(0) * reader.getHeight(0) > 1 << 20) {
        throw new IOException("far more pixels than so short a file can hold");
      }
      reader.read(0);
    } finally {
      reader.dispose();
    }
    if (!warnings.isEmpty()) {
      throw new IOException(warnings.toString());
    }
  }
}
