package org.noiseless.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.cli.audit.FileAuditReport;
import org.noiseless.cli.input.FileFormats;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.UnreadFormats;
import org.noiseless.cli.io.Console;
import org.noiseless.format.compressed.Bytes;
import org.noiseless.format.compressed.CompressedFormat;
import picocli.CommandLine;

/** Files that are easy to misjudge, through the command line. */
class FileCasesTest {
  private static final String NO_TABLE = "PASS: there is no Huffman table to judge; ";
  private static final String SOUND = "no fault found in the structure or checksums";

  private static byte[] file(String name) throws IOException {
    try (InputStream in = FileCasesTest.class.getResourceAsStream("files/" + name)) {
      return Objects.requireNonNull(in).readAllBytes();
    }
  }

  private static String headline(Cli run) {
    return run.out().lines().findFirst().orElse(run.err());
  }

  private static byte[] zip(String name, byte[] data, String comment) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setComment(comment);
      zip.putNextEntry(new ZipEntry(name));
      zip.write(data);
    }
    return out.toByteArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cd-crcs-swapped.zip | 68: the CRC-32 of a in the central directory is stated as \
          0xfbdb2615, but the data gives 0x8cdc1683
          cd-name-differs.zip | 35: the central directory gives the entry Aa the name BB
          cd-offset.zip       | 35: the central directory puts Aa at offset 1, where no entry starts
          eocd-only.zip       | 0: the number of entries in the central directory is stated as 1, \
          but is 0
          dc-symbol-17.jpg    | 88: invalid dc code: there is no DC category 17
          no-dqt.jpg          | 59: a scan uses quantisation table 0, which the file has not defined
          ihdr-empty.png      | 8: the IHDR chunk has length 0, where it must have 13
          window256.zlib      | 322: a match at distance 300 is outside the window of 256 bytes \
          that the header states
          """)
  void refusesAFileThatItsSpecificationForbids(String name, String line) throws IOException {
    Cli.withInput(file(name), "audit", "-").assertRefused("standard input, offset " + line);
  }

  @ParameterizedTest
  @CsvSource({
    "empty-distance.zz, zlib, empty-distance-table",
    "padded-distance.zz, zlib, ''",
    "span-marker.zip, zip, ''",
    "prefixed.zip, zip, zip-prefix",
    "stored-desc-nosig.zip, zip, ''",
    "idat-trailing-zero.png, png, png-unused-data",
    "tem.jpg, jpeg, ''",
    "no-dht.jpg, jpeg, jpeg-standard-tables"
  })
  void passesAFileThatItsSpecificationAllows(String name, String format, String note)
      throws IOException {
    JsonNode json = Cli.withInput(file(name), "audit", "-", "--json").json();
    assertThat(json.get("passed").asBoolean()).isTrue();
    assertThat(json.at("/read/format").asText()).isEqualTo(format);
    assertThat(String.join(" ", json.get("notes").findValuesAsText("id"))).isEqualTo(note);
  }

  @Test
  void aNoteIsInTheVerdictTheReportAndTheJson() throws IOException {
    String text = "the bytes before the archive were not audited";
    byte[] file = Bytes.of(file("prefixed.zip")).hex("00").toArray();
    Cli run = Cli.withInput(file, "audit", "-");
    assertThat(headline(run))
        .isEqualTo(NO_TABLE + SOUND + "; 1 byte after the end not audited; see 1 note");
    assertThat(run.out()).containsPattern("\nnote +offset 0: " + text + "\n");
    JsonNode json = Cli.withInput(file, "audit", "-", "--json").json();
    assertThat(json.get("notes"))
        .hasToString("[{\"id\":\"zip-prefix\",\"offset\":0,\"text\":\"" + text + "\"}]");
    assertThat(json.at("/read/notes")).hasToString("[\"offset 0: " + text + "\"]");
  }

  @Test
  void aJpegIsCompleteWithItsReservedCodewordCounted() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(9, 9, BufferedImage.TYPE_3BYTE_BGR), "jpeg", out);
    assertThat(headline(Cli.withInput(out.toByteArray(), "audit", "-", "--require=complete")))
        .isEqualTo(
            "PASS: every table is valid; every table is complete;"
                + " no fault found in the structure, which has no checksum");
  }

  @Test
  void aDeflateTableHasNoReservedCodeword() {
    // An empty stream whose only literal-length codeword is the end of the block, at 1 bit.
    byte[] file = Bytes.ofHex("780105c081000000000090ff6b0000000001").toArray();
    assertThat(Cli.withInput(file, "audit", "-").out())
        .contains("complete  no: the literal-length table at offset 2 has Kraft sum 1/2\n");
  }

  @Test
  void rawDeflateIsNamedAndThenRead() throws IOException {
    byte[] longer = Bytes.deflate(Bytes.sample(1, 90_000), 6, 0, true);
    for (byte[] raw : List.of(file("raw.deflate"), longer)) {
      Cli.withInput(raw, "audit", "-")
          .assertRefused(
              "standard input: this is raw DEFLATE by the look of it;"
                  + " 'audit --format=deflate' reads that");
      assertThat(Cli.withInput(raw, "audit", "-", "--format=DEFLATE").out())
          .startsWith("PASS: every table is valid; no fault found in the structure, which has no")
          .endsWith("\nRead standard input as deflate.\n");
    }
  }

  @Test
  void refusesAFormatThatItDoesNotRead() throws IOException {
    byte[] raw = file("raw.deflate");
    Cli.withInput(raw, "audit", "-", "--format=Brotli")
        .assertRefused("--format: Brotli is not read yet");
    Cli.withInput(raw, "audit", "-", "--format=gzip")
        .assertRefused("standard input, offset 0: not a gzip file");
    Cli.withInput(raw, "audit", "-", "--format=rar")
        .assertRefused(
            "--format: no format 'rar'; choose table, deflate, gzip, zlib, zip, png or jpeg");
  }

  @ParameterizedTest
  @CsvSource({
    "894e4c53 0100, a Noiseless container",
    "425a6839 314159265359, a bzip2 file",
    "425a6831 177245385090, a bzip2 file",
    "28b52ffd, a Zstandard file",
    "502a4d18, a Zstandard file",
    "fd377a585a00, an xz file",
    "5d00008000, an LZMA file",
    "4c5a495001, an lzip file",
    "04224d18, an LZ4 file",
    "894c5a4f00, an lzop file",
    "ff060000 734e61507059, a Snappy file",
    "1f9d90, a file of Unix compress",
    "377abcaf271c, a 7z archive",
    "526172211a0701, a RAR archive",
    "4d534346 00000000, a cabinet archive",
    "213c617263683e0a, an ar archive",
    "255044462d312e37, a PDF document",
    "d0cf11e0a1b11ae1, an old .xls",
    "53514c69746520666f726d6174203300, an SQLite database",
    "5041523115, a Parquet file",
    "934e554d5059, a NumPy array",
    "894844460d0a1a0a, an HDF5 file",
    "52494646 1a000000 57454250 5650384c 0d000000, a WebP image",
    "474946383961 0100, a GIF image",
    "49492a00, a TIFF image",
    "4d4d002a, a TIFF image",
    "000001000300, a Windows icon",
    "424d 3a000000 00000000, a BMP image",
    "0000000c6a502020, a JPEG 2000 image",
    "ff0a, a JPEG XL image",
    "0000001c 66747970 61766966, an MP4",
    "1a45dfa3, a Matroska",
    "52494646 24000000 57415645 666d7420 10000000, a WAV",
    "4944330400, an MP3 file",
    "4f67675300, an Ogg file",
    "664c614300, a FLAC file",
    "774f4632 00010000, a WOFF2 font",
    "774f4632 4f54544f 0000, a WOFF2 font",
    "774f4646 00010000, a WOFF font",
    "7f454c46 02, a compiled program"
  })
  void namesAFormatByItsSignature(String start, String name) {
    Cli run = Cli.withInput(Bytes.ofHex(start).toArray(), "audit", "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("noiseless: standard input: this is " + name).hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"GIF89a", "BM", "BZh9", "MZ", "wOF2", "RIFF1234WEBP", "ID3", "PAR1", "7z"})
  void aSymbolThatStartsLikeASignatureIsASymbol(String symbol) {
    String table = symbol + ",1\n" + "b".repeat(300) + ",1\n";
    for (byte[] bytes : List.of(table.getBytes(UTF_8), table.getBytes(UTF_16LE))) {
      assertThatCode(() -> UnreadFormats.refuse(bytes, "t")).doesNotThrowAnyException();
    }
  }

  @Test
  void onlyAWholeStreamWithAControlByteIsTakenForDeflate() throws IOException {
    byte[] raw = file("raw.deflate");
    for (byte[] bytes :
        List.of(
            Arrays.copyOf(raw, raw.length - 1),
            Arrays.copyOf(raw, raw.length + 1),
            "K".repeat(5000).getBytes(UTF_8),
            new byte[5000])) {
      assertThatCode(() -> UnreadFormats.refuse(bytes, "t")).doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 0xFFFF})
  void findsAZipBehindALongPrefixFromTheEndOfItsFile(int commentLength, @TempDir Path folder)
      throws IOException {
    byte[] zip = zip("a", new byte[1], "c".repeat(commentLength));
    byte[] program = Bytes.ofHex("7f454c46").add(new byte[70_000]).add(zip).toArray();
    Path path = Files.write(folder.resolve("setup"), program);
    String passed = NO_TABLE + SOUND + "; see 1 note";
    assertThat(headline(Cli.run("audit", path.toString()))).isEqualTo(passed);
    assertThat(headline(Cli.withInput(program, "audit", "-", "--format=zip"))).isEqualTo(passed);
    String named = ": this is a compiled program, which is not read";
    Cli.withInput(program, "audit", "-").assertRefused("standard input" + named);
    Files.write(path, Arrays.copyOf(program, program.length - 1));
    Cli.run("audit", path.toString()).assertRefused(path + named);
  }

  @Test
  void looksAtTheEndOfARegularFileOnly(@TempDir Path folder) throws IOException {
    assertThat(FileFormats.detect(folder.toString(), new byte[0])).isEmpty();
  }

  @Test
  void aTarThatHoldsAZipIsATar() throws IOException {
    byte[] header =
        Arrays.copyOf(("a.zip" + "\0".repeat(252) + "ustar  ").getBytes(ISO_8859_1), 512);
    Cli.withInput(Bytes.of(header).add(zip("a", new byte[1], "")).toArray(), "audit", "-")
        .assertRefused("standard input: this is a tar archive, which is not read; unpack it first");
  }

  @Test
  void theNameOfAnEntryStaysTextInJson() throws IOException {
    String name = "a\u001b\u009b\u202e";
    Cli run = Cli.withInput(zip(name, Bytes.sample(1, 900), ""), "audit", "-", "--json");
    assertThat(run.out()).doesNotContain("\u001b", "\u009b", "\u202e");
    assertThat(run.json().at("/codes/0/part").asText()).isEqualTo(name);
  }

  @Test
  void theVerdictSaysThatAWorkbookWasAuditedAsAZip() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(file("span-marker.zip"));
    Console console = new Console(in, out, new PrintStream(out, true, UTF_8), false);
    new FileAuditReport(List.of())
        .as(CompressedFormat.ZIP)
        .ofWorkbookWithoutTable()
        .print(console, CommandLine.populateCommand(new OutputOptions()), in, "t.xlsx");
    assertThat(out.toString(UTF_8))
        .startsWith(
            NO_TABLE + SOUND + " (the workbook holds no code table, so it was audited as a zip)\n");
  }
}
