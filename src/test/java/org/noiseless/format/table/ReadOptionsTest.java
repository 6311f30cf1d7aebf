package org.noiseless.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.format.table.LayoutsTest.bytes;
import static org.noiseless.format.table.LayoutsTest.options;
import static org.noiseless.format.table.LayoutsTest.outcome;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadOptionsTest {
  private static Grid grid(String text, String options) {
    return Grid.read(bytes(text), "t", options(options));
  }

  private static byte[] encoded(String symbols, String charset) {
    return ("symbol,count\n" + symbols.replace(" ", ",1\n") + ",1")
        .getBytes(Charset.forName(charset));
  }

  @Test
  void refusesFlagsThatMeanNothing() {
    for (String pick : List.of("colour=a", "weight", "weight=")) {
      assertRefuses(
          () -> options("columns=" + pick),
          "--columns: \""
              + pick
              + "\" is not ROLE=HEADING or ROLE=NUMBER; the roles are symbol, weight,"
              + " codeword, length, hex, decimal, binary, ignore");
    }
    assertRefuses(
        () -> options("columns=hex=1,codeword=2"), "--columns: the codeword is given twice");
    assertRefuses(
        () -> options("layout=up"),
        "--layout: \"up\" is not one of rows, sideways, counts-per-length, matrix");
    assertRefuses(
        () -> options("encoding=?"),
        "--encoding: \"?\" is not known; try UTF-8, windows-1252, GBK or Shift_JIS");
  }

  @Test
  void aPickedHeadingMayHoldAComma() {
    assertThat(outcome(bytes("s;a,b¶x;2"), "columns=weight=a,b,symbol=s")).isEqualTo("[x] [2] - -");
  }

  @Test
  void aGuessedEncodingIsNotedAndCanBeNamed() {
    String note =
        " [1, 1] - - the encoding is guessed to be %s; if symbols look wrong, give --encoding=NAME";
    assertThat(outcome(encoded("中 文", "GBK"), "any")).isEqualTo("[中, 文]" + note.formatted("GBK"));
    assertThat(outcome(encoded("ação opção", "windows-1252"), "any"))
        .isEqualTo("[ação, opção]" + note.formatted("windows-1252"));
    assertThat(outcome(encoded("я ж", "KOI8-R"), "encoding=koi8-r")).isEqualTo("[я, ж] [1, 1] - -");
    assertThat(outcome(encoded("я ж", "KOI8-R"), "encoding=utf8"))
        .isEqualTo("t: not valid UTF-8; try another --encoding");
    assertThat(outcome(bytes("\uFEFFa,2"), "encoding=utf8")).isEqualTo("[a] [2] - -");
    assertThat(outcome(bytes("\uFEFFa,2"), "encoding=latin1"))
        .isEqualTo("t: not valid ISO-8859-1; try another --encoding");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[0.9 0.1]¶ [0.2 0.8]]",
        "array([[0.9, 0.1],¶ [0.2, 0.8]])",
        "double p[2][2] = {{0.9, 0.1}, {0.2, 0.8}};",
        "P = \\begin{pmatrix} 0.9 & 0.1 \\\\ 0.2 & 0.8 \\end{pmatrix}",
        "| from | code | data |¶|---|---|---|¶| code | 0.9 | 0.1 |¶| data | 0.2 | 0.8 |",
        "{'sun': {'sun': 0.9, 'rain': 0.1}, 'rain': {'sun': 0.2, 'rain': 0.8}}"
      })
  void aMatrixComesInAnyLayout(String text) {
    assertThat(Matrix.of(grid(text, "any")).rows()).hasToString("[[9/10, 1/10], [1/5, 4/5]]");
  }

  @Test
  void aMatrixIsNeverTurnedUnasked() {
    String labelled = ",u,v¶bit0,1,2¶bit1,3,4";
    String listed = "bit0: 1 2¶bit1: 3 4";
    for (String text : List.of(labelled, listed)) {
      assertRefuses(
          () -> Matrix.of(grid(text, "any")),
          "t: say which way the matrix runs, with --layout=matrix or --layout=sideways");
      assertThat(Matrix.of(grid(text, "layout=matrix")).rows()).hasToString("[[1, 2], [3, 4]]");
      assertThat(Matrix.of(grid(text, "layout=sideways")).rows()).hasToString("[[1, 3], [2, 4]]");
    }
  }

  @Test
  void aMatrixDoesNotCountLabelsOrTotalsAsWeights() {
    String numbered = "s,a,b¶0,0.9,0.1¶1,0.2,0.8";
    assertRefuses(
        () -> Matrix.of(grid(numbered, "any")),
        "t: the first column could be labels (--columns=symbol=1) or weights (--layout=matrix)");
    assertThat(Matrix.of(grid(numbered, "columns=symbol=1")).reading().columns())
        .hasToString("{labels=s}");
    assertThat(Matrix.of(grid(numbered, "layout=matrix")).width()).isEqualTo(3);
    assertThat(Matrix.of(grid("0,0.5,0.5¶1,0,0", "any")).width()).isEqualTo(3);
    assertRefuses(
        () -> Matrix.of(grid("1,2¶0.9,0.1¶0.2,0.8", "any")),
        "t: the first row could be labels (delete it) or weights (--layout=matrix)");
    assertThat(Matrix.of(grid("0,1¶0.5,0.5", "any")).rows()).hasSize(2);
    assertThat(Matrix.of(grid(",a,sum¶a,1,1", "layout=matrix")).columnLabels())
        .containsExactly("a", "sum");
    assertThat(Matrix.of(grid("1,2¶3,4", "layout=sideways")).rows())
        .hasToString("[[1, 3], [2, 4]]");
    for (String picks : List.of("symbol=2", "weight=1", "ignore=1")) {
      assertRefuses(
          () -> Matrix.of(grid(numbered, "columns=" + picks)),
          "t: a matrix uses every column; --columns can only be symbol=1, for its labels");
    }
  }

  @Test
  void aJointTableSaysWhatItsVariablesAre() {
    assertThat(JointTable.reading(grid("x,y,count,p¶a,b,1,0.25¶a,c,3,0.75", "any")))
        .hasToString(
            "Reading[format=csv, columns={variable 1=x, variable 2=y, weight=p},"
                + " ignored=[count], notes=[\"count\" agrees with the weights]]");
    assertThat(JointTable.reading(grid("x,weight,count¶a,70,1¶b,60,3", "any")).notes())
        .containsExactly(
            "\"weight\" is read as a variable; --columns=weight=HEADING picks the weights");
    assertThat(
            JointTable.of(grid("id,x,n¶1,a,1¶2,b,3", "columns=weight=n,ignore=id"))
                .law()
                .variables())
        .containsExactly("x");
    assertThat(JointTable.of(grid("x,y,Joint probability¶0,0,1", "any")).law().variables())
        .containsExactly("x", "y");
  }

  @Test
  void aJointTableThatReadsTwoWaysIsRefused() {
    String letters = "x,o,p¶a,1,2¶b,3,4";
    assertRefuses(
        () -> JointTable.of(grid(letters, "any")),
        "t: p could head the weights (--layout=rows) or be a value in a two-way table (--layout=matrix)");
    assertThat(JointTable.of(grid(letters, "layout=matrix")).law().variables())
        .containsExactly("X", "Y");
    assertThat(JointTable.of(grid(letters, "layout=rows")).law().variables())
        .containsExactly("x", "o");
    String sideways = "x,0,0,1¶y,0,1,1¶p,1,2,3";
    assertRefuses(
        () -> JointTable.of(grid(sideways, "any")),
        "t, row 3: this could be the weights of a sideways table (--layout=sideways) or a row"
            + " of a two-way table (--layout=matrix)");
    assertThat(JointTable.of(grid(sideways, "layout=sideways")).law().outcomes())
        .hasToString("[[0, 0], [0, 1], [1, 1]] weighted [1, 2, 3]");
    assertRefuses(
        () -> JointTable.of(grid("x,p¶a,1¶Total,1", "any")), "t, row 3: " + Totals.ADVICE);
  }

  @Test
  void aDictionaryPassesOverNoCodewordsAndNoWords() {
    String unknown = "phrase,Kodewort¶a,00¶b,00";
    assertRefuses(
        () -> DictionaryTable.read(grid(unknown, "any")),
        "t: \"Kodewort\" is not read, but could be codewords (--columns=codeword=2); to pass"
            + " over it, give --columns=ignore=2");
    assertThat(DictionaryTable.read(grid(unknown, "columns=codeword=2")).reading().columns())
        .hasToString("{phrase=phrase, codeword=Kodewort}");
    assertThat(DictionaryTable.read(grid(unknown, "columns=ignore=2")).codewords(2)).isEmpty();
    assertThat(
            DictionaryTable.read(grid("u,Binary code¶ab,0", "columns=symbol=u"))
                .reading()
                .columns())
        .hasToString("{phrase=u, codeword=Binary code}");
    assertRefuses(
        () -> DictionaryTable.read(grid("a¶word¶b", "any")),
        "t: there are words above the header; put the header first, or start a title with #");
    assertThat(DictionaryTable.read(grid("#Mine¶word¶b", "any")).words()).hasToString("[[b]]");
  }
}
