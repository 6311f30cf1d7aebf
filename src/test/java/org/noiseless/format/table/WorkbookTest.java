package org.noiseless.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.format.table.LayoutsTest.outcome;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String SHEET = "xl/worksheets/s0.xml";
  private static final String DAMAGED =
      "t: the workbook is damaged, or past the limits, in \"" + SHEET + '"';
  private static final String CODE = row("symbol", "code") + row("a", "0") + row("b", "1");
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/>
      <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"><alignment/></xf><xf numFmtId="164"/><xf numFmtId="10"/>
      <xf numFmtId="16"/><xf numFmtId="165"/></cellXfs></styleSheet>""";

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(
            cell ->
                cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
        .collect(Collectors.joining("", "<row>", "</row>"));
  }

  private static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder book = new StringBuilder("\uFEFF<workbook xmlns:r='r'>");
    StringBuilder links =
        new StringBuilder("<R><L Id='s' Type='x/sharedStrings' Target='/xl/ss.xml'/>");
    for (int i = 0; i < sheets.length; i++) {
      book.append("<sheet name='S%d' r:id='%1$d'/>".formatted(i));
      links.append("<L Id='%d' Type='x/worksheet' Target='worksheets/s%1$d.xml'/>".formatted(i));
      parts.put("xl/worksheets/s" + i + ".xml", "<worksheet>" + sheets[i] + "</worksheet>");
    }
    parts.put("xl/workbook.xml", book + "</workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        links + "<L Id='y' Type='x/styles' Target='styles.xml'/></R>");
    parts.put(
        "xl/ss.xml", "<sst><si><r><t>0</t></r><r><t>_x0031_</t></r><rPh><t>x</t></rPh></si></sst>");
    parts.put("xl/styles.xml", STYLES);
    return parts;
  }

  private static byte[] zip(Map<String, String> parts, int level) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(level);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(1L << 40);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] book(String... sheets) {
    return zip(parts(sheets), 1);
  }

  private static boolean holdsTable(byte[] bytes) {
    return Workbook.holdsTable(bytes, "t", ReadOptions.defaults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c t='s'><v>0</v></c>                   | 01
          <c><v>0.10000000000000001</v></c>       | 0.1
          <c t='n'><v>2.5E-3</v></c>              | 0.0025
          <c><v>111111111111111</v></c>           | 111111111111111
          <c><v>1111111111111110</v></c>          | 111111111111111E1
          <c s='1'><v>1</v></c>                   | 001
          <c s='1'><v>1010</v></c>                | 1010
          <c s='2'><v>0.125</v></c>               | 12.5%
          <c s='3'><v>45293</v></c>               | a date
          <c t='d'><v>2024-01-02</v></c>          | a date
          <c s='4'><v>2</v></c>                   | 2
          <c><f>1+1</f><v>2</v></c>               | 2
          <c><f>1+1</f></c>                       | =1+1
          <c t='str'><f>""</f><v></v></c>         | ``
          <c t='b'><v>0</v></c>                   | FALSE
          <c t='e'><v>#N/A</v></c>                | #N/A
          <c t='str'><v> a&amp;b </v></c>         | a&b
          <c t='str'><v> </v></c>                 | ` `
          """)
  void aCellIsWhatItsAuthorTyped(String cell, String expected) {
    assertThat(Grid.read(book(row("symbol", "weight") + row("a", cell)), "t").cell(0, 1))
        .isEqualTo(expected);
  }

  @Test
  void cellsKeepTheirPlaces() {
    String sheet =
        "<row r='3'><c r='Z3' t='str'><v>symbol</v></c><c r='AB3' t='str'><v>len</v></c></row>"
            + "<row r='7' hidden='1'><c r='Z7'><v>5</v></c><c r='AA7'/><c><v>1</v></c></row>"
            + "<row><c r='Z8'><v>6</v></c></row>";
    assertThat(outcome(book(sheet), "code"))
        .isEqualTo("[5, 6] - - [1, 0] hidden rows and columns are read too");
    assertThat(SymbolTable.read(book(sheet), "t").where(1)).isEqualTo("t, row 8");
  }

  @Test
  void notesCodewordsThatMayHaveLostZeros() {
    String header = row("symbol", "code");
    assertThat(outcome(book(header + row("a", "<c><v>1</v></c>")), "code"))
        .isEqualTo(
            "[a] - [1] - codewords are stored as numbers, which lose their leading zeros; store them as text");
    assertThat(outcome(book(header + row("<c><v>7</v></c>", "<c s='1'><v>1</v></c>")), "code"))
        .isEqualTo("[7] - [001] -");
  }

  @Test
  void readsTheOnlySheetThatIsATableOrAsksWhich() {
    String other = row("Name", "Town") + row("Ada", "Leeds");
    assertThat(outcome(book("", other, CODE), "code"))
        .isEqualTo("[a, b] - [0, 1] - only the sheet \"S2\" is read");
    byte[] two = book(CODE, other, row("len") + row("4"));
    assertThat(outcome(two, "code"))
        .isEqualTo(
            "t: the table could be on any of the sheets \"S0\", \"S2\"; pick one with --sheet=NAME");
    assertThat(outcome(two, "sheet=s2"))
        .isEqualTo(outcome(two, "sheet=3"))
        .startsWith("[1] - - [4]");
    assertThat(outcome(two, "sheet=4")).isEqualTo("t: --sheet=4 is none of \"S0\", \"S1\", \"S2\"");
    assertThat(outcome(book(""), "code")).isEqualTo("t: the workbook is empty");
  }

  @Test
  void tellsATableFromOtherContents() {
    assertThat(
            List.of(
                CODE,
                row("u", "v") + row("a", "0") + row("b", "10"),
                row("0", "10"),
                row("bits"),
                row("number of codes")))
        .allMatch(sheet -> holdsTable(book("", sheet)));
    assertThat(List.of("", row("Name", "Year") + row("Ada", "1815"), row("x", "0")))
        .noneMatch(sheet -> holdsTable(book(sheet)));
    byte[] document = zip(Map.of("_rels/.rels", ""), 1);
    assertThat(Workbook.mayBe(document)).isTrue();
    assertThat(holdsTable(document)).isFalse();
    assertThat(outcome(document, "any"))
        .isEqualTo("t: this zip file is not an xlsx workbook that can be read");
    assertThat(Workbook.mayBe(zip(Map.of("a.txt", ""), 1))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<row>",
        "<row r='x'/>",
        "<row><c t='s'><v>1</v></c></row>",
        "<row><c r='XFE1'/></row>",
        "<row><c r='A1'><v>1</v></c><c r='A1'/></row>",
        "<row><c><v>&undeclared;</v></c></row>"
      })
  void refusesADamagedSheet(String sheet) {
    assertRefuses(() -> holdsTable(book(CODE + sheet)), DAMAGED);
  }

  @Test
  void noChangedByteGivesAnotherTable() {
    byte[] sound = zip(parts(CODE), 0);
    for (int at = 0; at < sound.length; at++) {
      byte[] changed = sound.clone();
      changed[at] ^= (byte) (at % 2 == 0 ? 1 : 0x80);
      assertThat(outcome(changed, "code")).matches("\\[a, b] - \\[0, 1] -|t: .+");
    }
    String text = new String(sound, ISO_8859_1);
    assertThat(outcome(text.replace("<t>1<", "<t>0<").getBytes(ISO_8859_1), "code"))
        .isEqualTo(DAMAGED);
  }

  @Test
  void refusesWhatExpandsPastTheLimits() {
    String padding = "<x/>".repeat(ZipParts.ALLOWANCE / 4);
    assertThat(outcome(zip(parts(CODE + padding), 9), "code"))
        .isEqualTo(
            "t: the workbook expands past the limit of 100 times its size or 512 MiB; save the sheet as CSV");
    assertThat(outcome(zip(parts(CODE + padding), 0), "code")).isEqualTo("[a, b] - [0, 1] -");
    String huge = "x".repeat(XmlPart.MAX_TOKEN + 20_000);
    assertThat(List.of(row(huge), "<!--" + huge + "-->", "<a>".repeat(64) + "</a>".repeat(64)))
        .allMatch(sheet -> outcome(book(CODE + sheet), "code").equals(DAMAGED));
    assertThat(outcome(book(CODE + "<a>".repeat(63) + "</a>".repeat(63)), "code"))
        .startsWith("[a, b]");
  }

  @Test
  void countsWhatItKeepsAgainstTheMemoryAllowed() {
    Origin origin = Origin.of("t", ReadOptions.defaults());
    String line =
        "t: the workbook expands past half of Java's memory; save the sheet as CSV, or raise -Xmx";
    assertThat(new XlsxBudget(56).keep("ab", origin)).isEqualTo("ab");
    assertRefuses(() -> new XlsxBudget(55).keep("ab", origin), line);
    byte[] sparse = book("<row><c r='XFD1'><v>1</v></c></row>");
    assertRefuses(
        () -> XlsxFile.open(sparse, origin, new XlsxBudget(100_000)).orElseThrow().sheet(0, 1),
        line);
  }
}
