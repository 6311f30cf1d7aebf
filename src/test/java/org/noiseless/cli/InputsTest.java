package org.noiseless.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command says what it read, names what it cannot read, and takes the same flags. */
class InputsTest {
  private static final String CODE = "symbol,count,codeword,remark\na,3,0,x\nb,1,1,y\n";
  private static final String PROSE =
      "It was a dark night, and the rain fell.\nNobody came to the door.\nSo we went to bed early.\n";

  private static Cli run(String input, String line) {
    return Cli.withInput(input, line.split(" "));
  }

  private static Cli run(byte[] input, String line) {
    return Cli.withInput(input, line.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          audit -                                     | out | symbol weight codeword | remark
          audit - --weights=1,1                       | out | symbol codeword | count remark
          entropy -                                   | out | symbol weight   | codeword remark
          code huffman -                              | out | symbol weight   | codeword remark
          code tunstall - --bits=2                    | out | symbol weight   | codeword remark
          code canonical -                            | out | symbol weight codeword | remark
          code canonical - --text=ab                  | out | symbol codeword | count remark
          typical - --block=1 --epsilon=9             | out | symbol weight   | codeword remark
          typical - --block=1 --epsilon=9 --encode=a  | err | symbol weight   | codeword remark
          encode - ab                                 | err | symbol codeword | count remark
          decode - 01                                 | err | symbol codeword | count remark
          """)
  void theColumnsUsedAndIgnoredAreThoseOfTheCommand(
      String line, String stream, String roles, String ignored) {
    JsonNode read = run(CODE, line + " --json").json().get("read");
    assertThat(read.get("format").asText()).isEqualTo("csv");
    assertThat(read.get("columns").fieldNames()).toIterable().containsExactly(roles.split(" "));
    assertThat(read.get("ignored")).map(JsonNode::asText).containsExactly(ignored.split(" "));
    Cli shown = run(CODE, line);
    String start = "Read standard input as csv: symbol, ";
    assertThat(shown.out().contains(start)).isEqualTo(stream.equals("out"));
    assertThat(shown.errWithReading().contains(start)).isEqualTo(stream.equals("err"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "huffman - --csv",
        "huffman - --svg",
        "tunstall - --bits=2 --csv",
        "tunstall - --bits=2 --svg"
      })
  void dataForAPipeStaysClean(String args) {
    Cli run = run(CODE, "code " + args);
    assertThat(run.out()).isNotEmpty().doesNotContain("Read");
    assertThat(run.errWithReading())
        .isEqualTo(
            "noiseless: Read standard input as csv: symbol, weight from \"count\";"
                + " ignored \"codeword\", \"remark\".\n");
  }

  @ParameterizedTest
  @CsvSource({
    "joint docs/examples/joint-umbrellas.csv, csv",
    "markov docs/examples/markov-weather.csv, csv",
    "channel docs/examples/channel-z.csv, csv",
    "markov --bytes=docs/examples/five.csv, bytes",
    "entropy --bytes=docs/examples/five.csv, bytes"
  })
  void theOtherCommandsNameTheFormat(String line, String format) {
    assertThat(run("", line + " --json").json().at("/read/format").asText()).isEqualTo(format);
    assertThat(run("", line).out()).contains(".csv as " + format);
  }

  @Test
  void aSecondTableIsShownAndMayHaveItsOwnColumns(@TempDir Path folder) throws IOException {
    String file =
        Files.writeString(folder.resolve("t.csv"), "symbol,old,new\na,1,2\nb,1,2\nc,2,0\n")
            .toString();
    JsonNode both =
        Cli.run(
                "entropy",
                file,
                "--columns=weight=new",
                "--against=" + file,
                "--against-columns=weight=old",
                "--json")
            .json();
    assertThat(both.at("/crossEntropy/exact").asText()).isEqualTo("2");
    assertThat(both.at("/read/columns/weight").asText()).isEqualTo("new");
    assertThat(both.at("/alsoRead/0/columns/weight").asText()).isEqualTo("old");
    JsonNode parsed =
        Cli.run(
                "dictionary",
                "docs/examples/dictionary.csv",
                "--source=" + file,
                "--source-columns=weight=new",
                "--json")
            .json();
    assertThat(parsed.get("meanLength").asText()).isEqualTo("7/4");
    assertThat(parsed.at("/alsoRead/0/input").asText()).isEqualTo(file);
    run("", "entropy 1 1 --against-columns=weight=1")
        .assertRefused("--against-columns goes with --against");
    run("", "dictionary docs/examples/dictionary.csv --source-columns=weight=1")
        .assertRefused("--source-columns goes with --source");
  }

  @Test
  void theLayoutAndTheEncodingReachTheReader() {
    assertThat(
            run("length,count\n1,1\n2,3\n", "audit - --layout=Counts_Per_Length --json")
                .json()
                .get("kraftSum")
                .asText())
        .isEqualTo("5/4");
    byte[] legacy = "symbol,count\né,1\n".getBytes(ISO_8859_1);
    Cli guessed = run(legacy, "code huffman - --json");
    assertThat(guessed.err())
        .isEqualTo(
            "noiseless: standard input: " + guessed.json().at("/read/notes/0").asText() + "\n")
        .contains("--encoding");
    Cli told = run(legacy, "code huffman - --encoding=windows-1251 --csv");
    assertThat(told.out()).contains("й,1");
    assertThat(told.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "audit -", "entropy -", "entropy 1 1 --against=-", "code huffman -", "code canonical -",
            "encode - a",
        "decode - 0", "dictionary -", "joint -", "markov -", "channel -",
            "typical - --block=1 --epsilon=1"
      })
  void aBinaryFormatIsNamed(String line) {
    Cli run = run("BZh91AY&SY\0\1", line);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .startsWith("noiseless: standard input: this is a bzip2 file")
        .hasLineCount(1);
    assertThat(run("BZh91AY&SY\0\1", line + " --format=TABLE").err())
        .isNotEmpty()
        .doesNotContain("bzip2");
  }

  @Test
  void aCompressedFileIsSentToAudit() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    new GZIPOutputStream(gzip).close();
    String line =
        "standard input: this is a gzip file, not a table; 'noiseless audit' checks its codes";
    run(gzip.toByteArray(), "joint -").assertRefused(line);
    run(gzip.toByteArray(), "entropy -").assertRefused(line + "; --bytes=- counts its bytes");
    run(gzip.toByteArray(), "audit - --sheet=1")
        .assertRefused("standard input: a compressed file takes no --columns, --layout or --sheet");
  }

  @Test
  void proseGetsTheHintWhereItHelps() {
    for (String line :
        List.of("entropy -", "code huffman -", "markov -", "typical - --block=1 --epsilon=1")) {
      assertThat(run(PROSE, line).err()).as(line).endsWith("; --bytes=- counts its bytes\n");
    }
    assertThat(run(PROSE, "audit -").err())
        .endsWith("; 'noiseless entropy --bytes=-' counts its bytes\n");
    assertThat(run(PROSE, "code canonical -").err()).isNotEmpty().doesNotContain("--bytes");
    assertThat(run("symbol,count\na,x\n", "entropy -").err())
        .isNotEmpty()
        .doesNotContain("--bytes");
  }

  @Test
  void aFormatIsForcedOnlyWhereItCanBeRead() throws IOException {
    ByteArrayOutputStream raw = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(raw, new Deflater(9, true))) {
      out.write(PROSE.getBytes(UTF_8));
    }
    assertThat(
            run(raw.toByteArray(), "audit - --format=Deflate --json")
                .json()
                .at("/read/format")
                .asText())
        .isEqualTo("deflate");
    assertThat(run(CODE, "audit - --format=table").exit()).isZero();
    run(CODE, "entropy - --format=zip")
        .assertRefused("--format: this command reads only a table, not 'zip'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--columns=weight=1",
        "--layout=rows",
        "--sheet=1",
        "--format=table",
        "--format=zip --csv"
      })
  void aFlagForATableNeedsOne(String flag) {
    run("", "code huffman 1 1 " + flag)
        .assertRefused(
            "--columns, --layout, --sheet and --format go with a table file, and none was given");
  }

  @Test
  void aWorkbookIsATableIfItHoldsOneAndOtherwiseAZip() throws IOException {
    byte[] clash = workbook("symbol codeword", "a 0", "b 0");
    assertThat(run(clash, "audit -").out())
        .startsWith("FAIL: the code cannot be decoded\n")
        .contains(" as xlsx");
    assertThat(run(clash, "audit - --sheet=Only").exit()).isEqualTo(1);
    assertThat(run(clash, "audit - --sheet=Other").exit()).isEqualTo(2);
    assertThat(run(clash, "audit - --format=zip --json").json().at("/read/format").asText())
        .isEqualTo("zip");
    assertThat(run(workbook("symbol count", "a 2", "b 2"), "entropy -").out())
        .startsWith("entropy       1 bit\n");
    byte[] other = workbook("shopping", "milk");
    assertThat(run(other, "audit -").out().lines().findFirst().orElseThrow())
        .startsWith("PASS")
        .contains("audited as a zip");
    assertThat(run(other, "audit - --format=table").exit()).isEqualTo(2);
  }

  @Test
  void aRefusalIsNotPrecededByNotes() {
    run("", "entropy 0.5 0.25 --against-weights=1")
        .assertRefused("--against-weights: 1 weight for 2 symbols");
    assertThat(run("", "code huffman --weights=0.5,0.25 --csv").err()).contains("sum to 3/4");
  }

  private static byte[] workbook(String... rows) throws IOException {
    String main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String link =
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + "<Relationship Id='r1' Type='"
            + relations
            + "/%s' Target='%s'/></Relationships>";
    StringBuilder sheet = new StringBuilder("<worksheet " + main + "><sheetData>");
    for (String row : rows) {
      sheet
          .append("<row>")
          .append(row.replaceAll("\\S+", "<c t='inlineStr'><is><t>$0</t></is></c>"))
          .append("</row>");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(zip, "_rels/.rels", link.formatted("officeDocument", "xl/workbook.xml"));
      add(
          zip,
          "xl/workbook.xml",
          "<workbook %s xmlns:r='%s'><sheets><sheet name='Only' sheetId='1' r:id='r1'/></sheets></workbook>"
              .formatted(main, relations));
      add(zip, "xl/_rels/workbook.xml.rels", link.formatted("worksheet", "worksheets/sheet1.xml"));
      add(zip, "xl/worksheets/sheet1.xml", sheet + "</sheetData></worksheet>");
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }
}
