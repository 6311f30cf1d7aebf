package org.noiseless.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Rational;

class CodeCsvTest {
  private static final List<Rational> ONE = List.of(Rational.ONE);

  @Provide
  Arbitrary<List<String>> awkwardSymbols() {
    return Arbitraries.strings()
        .withChars(" ,;|\t\r\n\"'=+-@#p1`*:{[&\\\u00a0\ufeff\0é")
        .ofMinLength(1)
        .ofMaxLength(4)
        .list()
        .uniqueElements()
        .ofMinSize(1)
        .ofMaxSize(5);
  }

  @Property(seed = "1", tries = 400)
  void symbolsComeBackUnchanged(@ForAll("awkwardSymbols") List<String> symbols) {
    List<Rational> weights = Collections.nCopies(symbols.size(), Rational.of(1, 3));
    List<Integer> lengths = Collections.nCopies(symbols.size(), 3);
    List<String> codewords = Collections.nCopies(symbols.size(), "-..");
    String csv = CodeCsv.write(symbols, Optional.of(weights), lengths, codewords);
    SymbolTable table = SymbolTable.read(csv.getBytes(UTF_8), "t");
    assertThat(table.symbols()).isEqualTo(symbols);
    assertThat(table.weights()).contains(weights);
    assertThat(table.lengths()).contains(lengths);
    assertThat(table.codewords()).contains(codewords);
  }

  @Test
  void writesAHeaderAndOneLineASymbol() {
    assertThat(CodeCsv.write(List.of("a"), Optional.of(ONE), List.of(2), List.of("01")))
        .isEqualTo("symbol,weight,length,codeword\na,1,2,01\n");
  }

  @Test
  void guardsFormulasAndQuotesSeparators() {
    assertThat(List.of("=1+1", "@x", "+a", "-a", "'=a", "\tx", "-", "-12", "'", "'a", ";", "|"))
        .map(CodeCsv::cell)
        .containsExactly(
            "'=1+1",
            "'@x",
            "'+a",
            "'-a",
            "''=a",
            "\"'\tx\"",
            "-",
            "-12",
            "'",
            "'a",
            "\";\"",
            "\"|\"");
  }

  @Test
  void refusesWhatCouldNotBeReadBack() {
    List<String> a = List.of("a");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CodeCsv.write(List.of(""), Optional.of(ONE), List.of(1), a))
        .withMessage("a symbol in a table cannot be the empty string");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CodeCsv.write(a, Optional.of(List.of()), List.of(1), a))
        .withMessage("each symbol needs one weight, length and codeword");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CodeCsv.write(a, Optional.of(ONE), List.of(), a));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CodeCsv.write(a, Optional.of(ONE), List.of(1), List.of()));
  }
}
