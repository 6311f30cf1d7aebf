package org.noiseless.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.noiseless.format.PlainText;
import org.noiseless.format.table.ReadOptions.Wanted;

/** Runs the examples in layouts.txt and readings.txt, whose first lines explain them. */
class LayoutsTest {
  static Stream<Arguments> layouts() throws IOException {
    return examples("layouts.txt");
  }

  static Stream<Arguments> readings() throws IOException {
    return examples("readings.txt");
  }

  private static Stream<Arguments> examples(String resource) throws IOException {
    try (InputStream in = Objects.requireNonNull(LayoutsTest.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .filter(line -> line.contains(" ⟹ "))
          .map(line -> Arguments.of((Object[]) line.split(" ⟹ ", -1)));
    }
  }

  static byte[] bytes(String text) {
    return text.replace('¶', '\n').replace('⇥', '\t').getBytes(UTF_8);
  }

  /** Reads words such as {@code code radix=3 layout=rows}. */
  static ReadOptions options(String words) {
    ReadOptions options = ReadOptions.defaults();
    for (String word : words.split(" ", -1)) {
      String[] sides = word.split("=", 2);
      options =
          switch (sides[0]) {
            case "columns" -> options.withColumns(sides[1]);
            case "layout" -> options.withLayout(sides[1]);
            case "sheet" -> options.withSheet(sides[1]);
            case "encoding" -> options.withEncoding(sides[1]);
            case "radix" -> options.withRadix(Integer.parseInt(sides[1]));
            default -> options.wanting(Wanted.valueOf(word.toUpperCase(Locale.ROOT)));
          };
    }
    return options;
  }

  /** Returns the columns and the notes, or the refusal. */
  static String outcome(byte[] bytes, String options) {
    SymbolTable table;
    try {
      table = SymbolTable.read(bytes, "t", options(options));
    } catch (IllegalArgumentException refusal) {
      return String.valueOf(refusal.getMessage());
    }
    return String.join(
            " ",
            PlainText.escape(table.symbols().toString()),
            table.weights().map(List::toString).orElse("-"),
            table.codewords().map(List::toString).orElse("-"),
            table.lengths().map(List::toString).orElse("-"),
            String.join("; ", table.reading().notes()))
        .strip();
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSameCode(String text, String format) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      SymbolTable table = SymbolTable.read(bytes(text.replace("¶", lineEnd)), "t", options("code"));
      assertThat(table.symbols()).containsExactly("a", "b", "c");
      assertThat(table.codewords()).contains(List.of("0", "10", "11"));
      assertThat(table.reading().format()).isEqualTo(format);
    }
  }

  @ParameterizedTest
  @MethodSource("readings")
  void readsOrRefuses(String options, String text, String expected) {
    assertThat(outcome(bytes(text), options)).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void aSlipIsReadOrRefusedInOneLine(String text, String format) {
    Random random = new Random(text.hashCode());
    String slips = "{}[]()|'\"`,:=-\\&01 a¶";
    for (int trial = 0; trial < 60; trial++) {
      int at = random.nextInt(text.length());
      String end = trial % 3 == 0 ? "" : text.substring(at + 1);
      String slip =
          trial % 2 == 0 ? "" : String.valueOf(slips.charAt(random.nextInt(slips.length())));
      String changed = text.substring(0, at) + slip + end;
      Throwable thrown =
          catchThrowable(() -> SymbolTable.read(bytes(changed), "t", options("code")));
      if (thrown != null) {
        assertThat(thrown)
            .as("%s: %s", format, changed)
            .isInstanceOf(IllegalArgumentException.class)
            .hasMessageMatching("t[:,] .+");
      }
    }
  }

  @Test
  void saysWhichColumnsWereReadAndWhichWereNot() {
    assertThat(SymbolTable.read(bytes(",Char,note,Freq,Code¶0,a,x,2,0¶1,b,y,1,1"), "t").reading())
        .hasToString(
            "Reading[format=csv, columns={symbol=Char, weight=Freq, codeword=Code},"
                + " ignored=[column 1, note], notes=[]]");
    assertThat(SymbolTable.read(bytes("freq = {'a': 2}"), "t").reading().columns())
        .hasToString("{symbol=key, weight=freq}");
    assertThat(SymbolTable.read(bytes("BITS: 2¶HUFFVAL: 1 2"), "t").reading().columns())
        .hasToString("{symbol=HUFFVAL, length=BITS}");
    assertThat(SymbolTable.read(bytes("len,number of codes¶1,2"), "t").reading().columns())
        .hasToString("{length=len, count=number of codes}");
  }

  @Test
  void proseHasItsOwnException() {
    assertThat(catchThrowable(() -> SymbolTable.read(bytes("hello world"), "t")))
        .isInstanceOf(NotATableException.class);
    assertThat(catchThrowable(() -> SymbolTable.read(bytes("symbol,weight"), "t")))
        .isExactlyInstanceOf(IllegalArgumentException.class);
  }
}
