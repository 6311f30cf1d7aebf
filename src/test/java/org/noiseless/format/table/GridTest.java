package org.noiseless.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables here, ~ stands for a line break and → for a tab. */
class GridTest {
  static byte[] bytes(String text) {
    return text.replace('~', '\n').replace('→', '\t').getBytes(UTF_8);
  }

  private static Grid read(String text) {
    return Grid.read(bytes(text), "t");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          1,2~3,4                          => [] 1[1, 2] 2[3, 4]
          0,5;0,5~1;0                      => [] 1[0,5, 0,5] 2[1, 0]
          ~ 1   2 ~~3→ 4~5 6 => [] 2[1, 2] 4[3, 4] 5[5, 6]
          Channel~1,2~3,4                  => [] 2[1, 2] 3[3, 4]
          Channel,~,~1,2,~3,4,             => [] 3[1, 2] 4[3, 4]
          ,1,2~,3,4                        => [] 1[1, 2] 2[3, 4]
          a,1,2~b,3,4                      => [] 1[a, 1, 2] 2[b, 3, 4]
          a,b~1,2                          => [a, b] 2[1, 2]
          ,x,p~,a,1                        => [x, p] 2[a, 1]
          symbol,x,p~,a,1                  => [symbol, x, p] 2[, a, 1]
          {"rows": [1], "matrix": [[1]]}   => [] 1[1]
          {"symbols": ["a"], "weights": [1]} => [symbols, weights] 1[a, 1]
          ,a,b~a,1,2~b,3,4                 => [, a, b] 2[a, 1, 2] 3[b, 3, 4]
          ,0,1~0,1,2~1,3,4                 => [, 0, 1] 2[0, 1, 2] 3[1, 3, 4]
          a b~a 1 2~b 3 4                  => [, a, b] 2[a, 1, 2] 3[b, 3, 4]
          Joint law~X,Y,Z,mass~0,0,u,1     => [X, Y, Z, mass] 3[0, 0, u, 1]
          X,Y,P(x;y)~0,0,1                 => [X, Y, P(x;y)] 2[0, 0, 1]
          mass~1~2                         => [mass] 2[1] 3[2]
          a,x~b,y                          => [] 1[a, x] 2[b, y]
          "Title" one~p,q~"a~b",2~c,3      => [p, q] 3[a~b, 2] 4[c, 3]
          p,q,r~1,2                        => [p, q, r] 2[1, 2, ]
          p,q,r~1,2~3,4,5                  => [p, q, r] 2[1, 2, ] 3[3, 4, 5]
          p q r~1→2 3~4 5 6                => [p, q, r] 2[1, 2, 3] 3[4, 5, 6]
          p,q~"",""~1,2                    => [p, q] 3[1, 2]
          p~---~.                          => [p] 2[---] 3[.]
          | p | q |~|---|:-:|~| 1 | 2 |    => [p, q] 3[1, 2]
          [[1, 2], [0.10, null]]           => [] 1[1, 2] 2[0.10, ]
          {"n": 2, "matrix": [[1, 2]]}     => [] 1[1, 2]
          [{"x": 1}, {"y": [1, {}]}]       => [x, y] 1[1, ] 2[, [1, {}]]
          """)
  void findsTheHeaderAndTheRows(String text, String expected) {
    Grid grid = read(text);
    String rows =
        IntStream.range(0, grid.rowCount())
            .mapToObj(row -> grid.rowNumber(row) + grid.row(row).toString())
            .collect(Collectors.joining(" "));
    assertThat(grid.header() + " " + rows.replace('\n', '~')).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          007 => 7
          999999999999999999 => 999999999999999999
          9999999999999999999 => 9999999999999999999
          0,25 => 1/4
          ,5 => 1/2
          0,125 => 1/8
          1234,500 => 2469/2
          1.234,5 => 2469/2
          1,234.5 => 2469/2
          1 234,5 => 2469/2
          1\u202f234\u00a0567 => 1234567
          1’234 => 1234
          1,234,567 => 1234567
          1.234.567 => 1234567
          12,34,567 => 1234567
          12,5 % => 1/8
          1,250% => 1/80
          2,5E-1 => 1/4
          −1,5 => -3/2
          1 / 3 => 1/3
          1⁄3 => 1/3
          １２．５％ => 1/8
          1,250~x;0,5 => 5/4
          1,250~x;0.5 => 1250
          1.250~x;0,5 => 1250
          1.250~x;0.5~x;7 => 5/4
          1,250~x;1,000,000 => 1250
          """)
  void readsNumbersExactly(String cell, String expected) {
    Grid grid = read("symbol;weight~a;" + cell);
    assertThat(grid.number(0, 1)).hasToString(expected);
    assertThat(grid.isNumber(0, 1)).isTrue();
    assertThat(grid.isNumber(0, 0)).isFalse();
  }

  @Test
  void pointIsTheDecimalMarkBetweenCommas() {
    assertThat(read("symbol,weight~a,1.250").number(0, 1)).hasToString("5/4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1 1/2", "1 2", "1,2,3", "1,5.3", "1.234,567.8", "NaN", "10²", "1e999999999", "."})
  void refusesWhatIsNoNumber(String cell) {
    Grid grid = read("symbol;weight~a;" + cell);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.number(0, 1))
        .withMessageStartingWith("t, row 2: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          ~ ~                  => t: the file is empty
          symbol,weight        => t: the table has no rows
          x,y~                 => t, row 1: 'y' is not a number
          x;p~a;1,234          => t, row 2: 1,234 is ambiguous; write 1234 or 1.2340
          x;p~a;1.234~b;7      => t, row 2: 1.234 is ambiguous; write 1234 or 1.2340
          x,p~a,"1,234"        => t, row 2: 1,234 is ambiguous; write 1234 or 1.2340
          x;p~a;1,234~b;0,5~c;0.5 => t, row 2: 1,234 is ambiguous; write 1234 or 1.2340
          x;p~a; ~b;1          => t, row 2: a number is missing in column 2
          x,p~a,0,5            => t, row 2: expected 2 cells but found 3; put quotes around a cell that holds
          x,p~a,1~b            => t, row 3: expected 2 cells but found 1
          x,p~a,1~b,,2         => t, row 3: expected 2 cells but found 3
          x,p~a,1~,b,2         => t, row 3: expected 2 cells but found 3
          x,p~a,1~,,2,3        => t, row 3: expected 2 cells but found 4
          x y p~a b 1~b 1      => t, row 3: expected 3 cells but found 2
          x,p~"a,1~"b"c,2      => t, row 2: a quote is not closed at the end of a cell
          x,p~"a"b,1           => t, row 2: a quote is not closed at the end of a cell
          a,1~symbol,p~t,2     => t, row 1: this looks like data, but the header is below it in row 2
          []                   => t: the table has no rows
          [1,~2                => t, line 2: not valid JSON: Unexpected end-of-input: expected close marker
          [1, /* c */ 2]       => t, line 1: not valid JSON: Unexpected character ('/'
          [1, NaN]             => t, line 1: not valid JSON: Non-standard token 'NaN'
          1,a~p,symbol~2,t     => t, row 1: this looks like data, but the header is below it in row 2
          [1] [2]              => t: more than one JSON value; put the entries in one array
          [[1], 2]             => t, entry 2: this is not the same kind of value as entry 1
          [1, {}]              => t, entry 2: this is not the same kind of value as entry 1
          [{"a": 1, "a": 2}]   => t, entry 1: the key "a" is repeated
          {"symbols": [1], "weights": [1, 2]} => t: the arrays do not make one table
          {"symbols": [1], "matrix": [[1]]}   => t: the arrays do not make one table
          """)
  void namesTheFileRowAndCause(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text).number(0, 1))
        .withMessageStartingWith(message)
        .withMessageNotContainingAny("\n", "Source", "Feature");
  }

  @Test
  void fileNamedJsonIsReadAsJson() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Grid.read(bytes("7"), "T.JSON"))
        .withMessage("T.JSON: expected a JSON array or object");
  }

  @Test
  void limitsTheKeysOfJsonEntries() {
    String keys =
        IntStream.range(0, 1000).mapToObj(i -> "\"" + i + "\":1").collect(Collectors.joining(","));
    assertThat(read("[{" + keys + "}]").columnCount()).isEqualTo(1000);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("[{" + keys + "},{\"x\":1}]"))
        .withMessage("t, entry 2: the entries have more than 1000 different keys");
  }

  @Test
  void checksIndexes() {
    Grid grid = read("p,q~1,2");
    assertThatIndexOutOfBoundsException().isThrownBy(() -> grid.cell(-1, 0));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> grid.cell(0, 2));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> grid.where(1));
  }
}
