package org.noiseless.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.exact.Rational;

/** In the tables here, ~ stands for a line break and → for a tab. */
class SymbolTableTest {
  private static SymbolTable read(String text) {
    return SymbolTable.read(GridTest.bytes(text), "t");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "symbol,weight~a,0.25~p,0.75~",
        "symbol,weight\r\na,1/4\r\np,3/4",
        "symbol,weight\ra,25%\rp,75%\r",
        "SYMBOL→Probability~a→2.5e-1~p→.75",
        "Letter;Frequencies~a;0,25~p;0,75",
        "sep=;~symbol;weight;;~;;;~a;0,25;;~p;0,75;;",
        "Letter frequencies~~symbol, weight~ a , 0.25~\u00a0p\u200b, \"0.75\" ",
        "# Letters~symbol   weight~a   0,25~p   0,75",
        "Letters, frequency~symbol   weight~a   0.25~\"p\"   0.75",
        "Weights,~\"\",\"\"~\"symbol\",\"weight\"~\"a\",\"0,25\"~\"p\",\"0,75\"",
        "note,Probability (%),Symbol~\"x, y\",25,a~,75%,p",
        "char|percent~a|25~p|75",
        ",symbol,p(x),weight~0,a,1,0.25~1,p,3,0.75",
        "word,weight,length,codeword~a,0.25,,~p,0.75,,",
        "a,0.25~p,0.75",
        "0.25 a~0.75 p",
        "[{\"symbol\": \"a\", \"weight\": 0.25}, {\"weight\": \"3/4\", \"symbol\": \"p\"}]",
        " {\"a\": 0.25, \"p\": 75e-2}",
        "{\"symbols\": [\"a\", \"p\"], \"weights\": [0.25, 0.75]}",
        "{\"entropy\": {\"low\": \"0\"}, \"symbols\": [{\"symbol\": \"a\", \"weight\": \"1/4\"},"
            + " {\"symbol\": \"p\", \"weight\": \"3/4\"}], \"cost\": \"1\"}"
      })
  void readsEveryFormOfOneTable(String text) {
    SymbolTable table = read(text);
    assertThat(table.symbols()).containsExactly("a", "p");
    assertThat(table.weights().orElseThrow()).hasToString("[1/4, 3/4]");
    assertThat(table.weightsAreProbabilities()).isTrue();
    assertThat(table.codewords()).isEmpty();
    assertThat(table.lengths()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          symbol,count~ ,1~,,2~",3~#,4         => [ , ,, ", #] [1, 2, 3, 4] - -
          symbol→count~ →1~,→2                 => [ , ,] [1, 2] - -
          symbol count~" " 1~, 2~\"\"\"\" 3       => [ , ,, "] [1, 2, 3] - -
          count~3~0~1,5                        => [1, 2, 3] [3, 0, 3/2] - -
          1~10                                 => [1, 2] [1, 10] - -
          a,0~b,2                              => [a, b] [0, 2] - -
          [3, 0.1000000000000000000001]        => [1, 2] [3, 1000000000000000000001/10000000000000000000000] - -
          Code Length (bits)~2.0~0~100000      => [1, 2, 3] - - [2, 0, 100000]
          word~aa~" "~b                        => [aa,  , b] - - -
          symbol,code~a,001~b, ~c,'01~d,="00"  => [a, b, c, d] - [001, , 01, 00] -
          symbol,codeword~p,.--.~t,-           => [p, t] - [.--., -] -
          symbol,len,codeword~a,,~b,1,0        => [a, b] - [, 0] [0, 1]
          symbol,codeword~a,                   => [a] - [] -
          {"a": "00", "b": "1"}                => [a, b] - [00, 1] -
          {"a": 0, "'=b": 1}                   => [a, '=b] [0, 1] - -
          {"a": "1", "b": "1"}                 => [a, b] [1, 1] - -
          {"a": "0", "b": "2"}                 => [a, b] [0, 2] - -
          symbol,count~a,97~total,100          => [a, total] [97, 100] - -
          """)
  void readsColumns(String text, String expected) {
    SymbolTable table = read(text);
    List<String> columns =
        List.of(
            table.symbols().toString(),
            table.weights().map(List::toString).orElse("-"),
            table.codewords().map(List::toString).orElse("-"),
            table.lengths().map(List::toString).orElse("-"));
    assertThat(String.join(" ", columns)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "weight~1~1, false",
    "weight~0.5~2, false",
    "length~1, false",
    "weight~0.5~1, true",
    "weight~100%, true",
    "weight (%)~100, true",
    "prob~1~3, true"
  })
  void tellsProbabilitiesFromCounts(String text, boolean expected) {
    assertThat(read(text).weightsAreProbabilities()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          symbol,p~a,1~~b,1~a,1   => t, row 5: the symbol "a" is repeated from row 2
          {"a\\n": 1, "a\\n": 2}  => t, entry 2: the symbol "a\\n" is repeated from entry 1
          symbol,p~a,1~,1         => t, row 3: the symbol is missing; write a space as " "
          symbol,p~a,1~b,         => t, row 3: the weight is missing; write 0 for a symbol that never occurs
          symbol,p~a,-1           => t, row 2: the weight "-1" is negative
          symbol,p~a,0~b,0.0      => t: all weights are zero
          p~2~5%~3                => t, row 2: this weight has no percent sign, but others have one
          length~100001           => t, row 2: a length must be a whole number from 0 to 100000, not "100001"
          length~-1               => t, row 2: a length must be a whole number from 0 to 100000, not "-1"
          length~1.5              => t, row 2: a length must be a whole number from 0 to 100000, not "1.5"
          symbol,P,p~a,1,2        => t: columns 2 and 3 are both headed p; pick one with --columns=weight=NUMBER
          """)
  void namesTheFileRowAndCause(String text, String message) {
    assertThatIllegalArgumentException().isThrownBy(() -> read(text)).withMessage(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5~2,6", "a,b,1", "a,~b,1", "a~b"})
  void asksForAHeaderWhereColumnsCouldBeAnything(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text))
        .withMessageEndingWith(
            ": cannot tell what the columns are; add a header such as symbol,weight or"
                + " symbol,codeword, or give --columns=ROLE=NUMBER");
  }

  @Test
  void saysWhereASymbolIs() {
    assertThat(read("Title\r\n\r\nsymbol\r\na\r\n\r\nb").where(1)).isEqualTo("t, row 6");
  }

  @Test
  void shortensLongTextInMessages() {
    assertThat(SymbolText.show("x".repeat(40))).isEqualTo('"' + "x".repeat(40) + '"');
    assertThat(SymbolText.show("x".repeat(41))).isEqualTo('"' + "x".repeat(40) + "...\"");
  }

  @Test
  void refusesTooManySymbols() {
    byte[] bytes = ("p\n" + "1\n".repeat((1 << 21) + 1)).getBytes(UTF_8);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SymbolTable.read(bytes, "t"))
        .withMessage("t, row 2097154: more than 2097152 symbols");
  }

  @Test
  void thePreferredColumnIsReadWhereverItStands() {
    assertThat(read("symbol,count,percent~a,3,100").weights()).contains(List.of(Rational.of(3)));
  }

  @Test
  void aLastSymbolNamedTotalIsKeptUnlessItsWeightIsTheSum() {
    assertThat(read("word,count~a,5~b,5~total,50").symbols()).endsWith("total");
    assertThat(read("word,count~a,5~b,5~total,2").symbols()).endsWith("total");
  }
}
