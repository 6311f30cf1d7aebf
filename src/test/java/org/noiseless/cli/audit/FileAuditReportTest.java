package org.noiseless.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.cli.Cli;
import org.noiseless.cli.io.Spool;
import org.noiseless.format.compressed.Bytes;

class FileAuditReportTest {
  private static final byte[] ZLIB = Bytes.zlib(Bytes.sample(1, 6000));

  /**
   * Returns a JPEG with one block in each component. Each has new tables: for DC one codeword of
   * the given length, where 1 bit would do, and for AC one of 1 bit.
   */
  private static byte[] jpeg(int... dcLengths) {
    int count = dcLengths.length;
    Bytes file = Bytes.ofHex("ffd8 ffdb 0043 00" + "01".repeat(64));
    file.hex("ffc0 %04x 08 0008 0008 %02x".formatted(8 + 3 * count, count));
    for (int id = 0; id < count; id++) {
      file.hex("%02x1100".formatted(id));
    }
    for (int id = 0; id < count; id++) {
      byte[] perLength = new byte[16];
      perLength[dcLengths[id] - 1] = 1;
      file.hex("ffc4 0026 00").add(perLength).hex("00 1001" + "00".repeat(16));
      file.hex("ffda 0008 01 %02x00 003f00 %02x".formatted(id, 0x7F >> dcLengths[id]));
    }
    return file.hex("ffd9").toArray();
  }

  @Test
  void showsTheVerdictTheWorstTablesAndCheaperLengths() {
    byte[] file = Bytes.of(jpeg(2, 3, 7, 3, 4, 1, 5)).hex("0000").toArray();
    String expected =
        """
        FAIL: a table is not optimal; a table is not complete

        format               jpeg
        bytes after the end  2, not audited
        complete             no: the dc table at offset 106 has Kraft sum 1/4, \
        and room beside the reserved codeword
        optimal              no: 18 of 32 bits wasted (56.2500%), in 6 of 14 tables

        kind  tables  cost  optimal  wasted
        dc    7       25    7        18
        ac    7       7     7        0

        most wasteful  part     offset  wasted
        dc             table 0  208     6
        dc             table 0  412     4
        dc             table 0  310     3
        dc             table 0  157     2
        dc             table 0  259     2

        The first of these is cheaper with these lengths, and no codeword for an unused symbol:

        symbol  count  length  better
        0       1      7       1

        Read standard input as jpeg.
        """;
    assertThat(
            Cli.withInput(file, "audit", "-", "--require=optimal,prefix-free,complete")
                .withoutGrounds())
        .isEqualTo(new Cli(1, expected, ""));
  }

  /** Returns a JPEG of one block, which uses so many AC symbols once each, at 15 bits. */
  private static byte[] jpegWithLongAcCodewords(int count) {
    Bytes file =
        Bytes.ofHex("ffd8 ffdb 0043 00" + "01".repeat(64) + "ffc0 000b 08 0008 0008 01 011100");
    file.hex("ffc4 0014 00 01" + "00".repeat(16));
    // One more symbol never occurs, and the end of the block comes last.
    file.hex(
        "ffc4 %04x 10".formatted(21 + count) + "00".repeat(14) + "%02x00".formatted(count + 2));
    StringBuilder bits = new StringBuilder("0");
    for (int i = 0; i < count; i++) {
      int size = 1 + i / 2;
      file.hex("%x%x".formatted(i % 2, size));
      bits.append(Integer.toBinaryString(0x8000 + i).substring(1)).append("0".repeat(size));
    }
    bits.append(Integer.toBinaryString(0x8000 + count + 1).substring(1));
    bits.append("1".repeat(-bits.length() & 7));
    file.hex("f0 00 ffda 0008 01 0100 003f00");
    for (int i = 0; i < bits.length(); i += 8) {
      file.hex("%02x".formatted(Integer.parseInt(bits, i, i + 8, 2)));
    }
    return file.hex("ffd9").toArray();
  }

  @Test
  void showsAtMostSixteenChangedLengths() {
    String sixteen = Cli.withInput(jpegWithLongAcCodewords(15), "audit", "-").out();
    assertThat(sixteen.lines().filter(line -> line.matches("\\d+ +1 +15 +[45]"))).hasSize(16);
    assertThat(sixteen)
        .contains("the ac table at offset 110 has Kraft sum 17/32768, and room beside the reserved")
        .doesNotContain("\n240 ");
    assertThat(Cli.withInput(jpegWithLongAcCodewords(16), "audit", "-").out())
        .contains("\n--json gives cheaper lengths for the first of these.\n")
        .doesNotContain("better");
  }

  @Test
  void anUnknownPropertyNeverHolds() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new FileFindings().holds("small"))
        .withMessage("a compressed file cannot be small");
  }

  @Test
  void listsEveryCodeInJson() {
    String expected =
        """
        {"codes":[{"kind":"dc","part":"table 0","offset":88,"cost":"3","optimalCost":"1",\
        "wastedBits":"2","kraftSum":"1/8"},{"kind":"ac","part":"table 0","offset":106,"cost":"1",\
        "optimalCost":"1","wastedBits":"0","kraftSum":"1/2"}],"format":"jpeg","cost":"4",\
        "optimalCost":"2","wastedBits":"2","optimal":false,"complete":false,"prefixFree":true,"passed":true,\
        "trailingBytes":"0","blocks":{"stored":0,"fixed":0,"dynamic":0,"fixedCost":"0",\
        "fixedOptimalCost":"0"},"witnesses":{"better":{"kind":"dc","offset":88,"symbols":[0],\
        "counts":["1"],"fileLengths":[3],"lengths":[1]}},"notes":[],\
        "read":{"input":"standard input","format":"jpeg","columns":{},"ignored":[],"notes":[]}}
        """;
    assertThat(Cli.withInput(jpeg(3), "audit", "-", "--json").withoutGrounds())
        .isEqualTo(new Cli(0, expected, ""));
    assertThat(Cli.withInput(jpeg(3), "audit", "-", "--json").json().get("restsOn"))
        .hasToString(
            """
            {"cost":"proved","optimalCost":"proved","wastedBits":"proved","optimal":"proved",\
            "complete":"proved","prefixFree":"proved","passed":"tested","trailingBytes":"tested",\
            "blocks":"tested","codes":"proved"}""");
    Cli failed = Cli.withInput(jpeg(3), "audit", "-", "--json", "--require=optimal");
    assertThat(failed.exit()).isEqualTo(1);
    assertThat(failed.json().get("passed").asBoolean()).isFalse();
  }

  @Test
  void passesAnOptimalFile() {
    byte[] file = Bytes.deflate(Bytes.sample(1, 900), 6, Deflater.HUFFMAN_ONLY, false);
    Cli text = Cli.withInput(file, "audit", "-", "--require=optimal,complete");
    assertThat(text.exit()).isZero();
    assertThat(text.out())
        .startsWith(
            """
            PASS: every table is valid; every table is optimal; every table is complete; \
            no fault found in the structure or checksums

            format    zlib
            blocks    1 dynamic, 0 fixed, 0 stored
            complete  yes
            optimal   yes
            """)
        .endsWith(
            "distance        1       0     0        0\n\nRests on proved code. Only tested: the file's"
                + " structure; blocks.\n\nRead standard input as zlib.\n");
    JsonNode json = Cli.withInput(file, "audit", "-", "--json").json();
    assertThat(json.get("codes").findValuesAsText("kind"))
        .containsExactly("code-length", "literal-length", "distance");
    assertThat(json.get("optimal").asBoolean() && json.get("complete").asBoolean()).isTrue();
    assertThat(json.get("witnesses")).isEmpty();
  }

  @Test
  void doesNotJudgeFixedBlocks() {
    String expected =
        """
        PASS: there is no Huffman table to judge; no fault found in the structure or checksums

        format        zlib
        blocks        0 dynamic, 1 fixed, 0 stored
        fixed blocks  15 bits, against 2 with tables of their own; not judged

        Rests on tested code.

        Read standard input as zlib.
        """;
    assertThat(Cli.withInput(Bytes.zlib(new byte[] {'a'}), "audit", "-", "--require=optimal"))
        .isEqualTo(new Cli(0, expected, ""));
  }

  @Test
  void printsNothingForADamagedFile() {
    Cli.withInput(Arrays.copyOf(ZLIB, ZLIB.length - 1), "audit", "-", "--json")
        .assertRefused("standard input, offset " + (ZLIB.length - 1) + ": the file is cut short");
  }

  @Test
  void aTableThatStartsLikeZlibStaysATable() {
    JsonNode json = Cli.withInput("x^2,length\n4,1\n9,2\n", "audit", "-", "--json").json();
    assertThat(json.get("kraftSum").asText()).isEqualTo("3/4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--radix=3", "--max-length=9", "--weights=1", "--claim=entropy=1"})
  void refusesTheFlagsOfTables(String flag) {
    Cli.withInput(ZLIB, "audit", "-", flag)
        .assertRefused(
            "standard input: a compressed file sets its own radix, limits and weights, and takes"
                + " no --claim");
  }

  @Test
  void refusesAnUnknownPropertyBeforeReading() {
    Cli.withInput(Arrays.copyOf(ZLIB, 99), "audit", "-", "--require=small")
        .assertRefused("--require: no property 'small'; choose prefix-free, complete or optimal");
  }

  @Test
  void aLongReportSurvivesTheTemporaryFile() throws IOException {
    byte[] chunk = new byte[700_000];
    new Random(1).nextBytes(chunk);
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    ByteArrayOutputStream copied = new ByteArrayOutputStream();
    try (Spool spool = new Spool()) {
      for (int i = 0; i < 5; i++) {
        spool.write(chunk, i, chunk.length - i);
        spool.write(i);
        expected.write(chunk, i, chunk.length - i);
        expected.write(i);
      }
      spool.copyTo(copied);
    }
    assertThat(Arrays.mismatch(copied.toByteArray(), expected.toByteArray())).isEqualTo(-1);
  }
}
