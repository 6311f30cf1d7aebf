package org.noiseless.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.source.MarkovSource;
import org.noiseless.source.TypicalSet;

class BlockCodersTest {
  private static final Distribution<String> SOURCE = Distribution.ofCounts(List.of("a", "b"), 2, 1);

  /** Holds aab, aba and baa. */
  private static final TypicalSet<String> SET = TypicalSet.of(SOURCE, 3, Rational.of(1, 10));

  private static List<String> letters(String text) {
    return List.of(text.split(""));
  }

  @Test
  void fixedLengthCodersNumberTheirBlocksFromZero() {
    FixedLengthCoder<String> typical = FixedLengthCoder.typical(SET);
    assertThat(typical.rate()).isEqualTo(Rational.of(4, 3));
    assertThat(typical.encode(letters("baa"))).contains("0010");
    assertThat(typical.errorProbability()).isEqualTo(Rational.of(5, 9));
    FixedLengthCoder<String> silent = FixedLengthCoder.best(SET.classes(), Rational.ZERO, 2);
    assertThat(silent.encode(letters("aaa"))).contains("");
    assertThat(silent.decode("")).isEqualTo(letters("aaa"));
    assertRefuses(() -> typical.decode("0011"), "no block has this codeword");
    assertRefuses(() -> typical.decode("001"), "the index of a block has 4 digits, not 3");
  }

  @Test
  void refusesRatesOutOfRange() {
    assertRefuses(
        () -> FixedLengthCoder.typical(SET, Rational.of(-1)),
        "the rate must be at least 0, not -1");
    assertThat(FixedLengthCoder.typical(SET, Rational.of(100_000, 3)).length()).isEqualTo(100_000);
    assertRefuses(
        () -> FixedLengthCoder.typical(SET, Rational.of(100_001, 3)),
        "at this rate a block takes more than the limit of 100000 digits");
    assertRefuses(
        () -> FixedLengthCoder.best(SET.classes(), Rational.ONE, 1),
        "the radix must be from 2 to 65536, not 1");
  }

  @Test
  void theEscapeSpellsOutABlock() {
    EscapeCoder<String> coder = EscapeCoder.of(SET);
    assertThat(coder.encode(letters("aba"))).isEqualTo("001");
    assertThat(coder.encode(letters("bba"))).isEqualTo("1110");
    assertThat(coder.meanRate()).isEqualTo(Rational.of(3 * 4 + 4 * 5, 27));
    assertRefuses(() -> coder.decode(""), "a codeword starts with 0 or 1");
    assertRefuses(() -> coder.decode("011"), "no block has this codeword");
    assertRefuses(
        () -> coder.decode("1001"), "no block has this codeword: it escapes a typical one");
    EscapeCoder<String> ternary = EscapeCoder.of(TypicalSet.of(SET.classes(), Rational.ZERO, 3));
    assertRefuses(() -> ternary.decode("20"), "a codeword starts with 0 or 1");
    assertRefuses(() -> ternary.decode("122"), "no block has this codeword");
  }

  @Test
  void contextCodesFollowTheLastSymbols() {
    MarkovSource<String> source = MarkovSource.estimate(letters("aaabac"), 1);
    ContextCode<String> code = ContextCode.huffman(source, 2, 1);
    List<String> a = letters("a");
    assertThat(code.rate()).isEqualTo(Rational.of(4, 3));
    assertThat(code.encode(a, letters("abaca"))).isEqualTo("0" + "10" + "0" + "11" + "0");
    assertThat(code.decode(a, "0100110")).isEqualTo(letters("abaca"));
    assertRefuses(() -> code.encode(a, letters("bb")), "[b] cannot follow [b]");
    assertRefuses(() -> code.code(letters("d")), "the source has no context [d]");
    assertRefuses(
        () -> code.decode(a, "01"),
        "after 1 symbols, the digits hold no codeword of the context [a]");
    assertRefuses(
        () -> code.decode(a, "10100"),
        "after 1 symbols, the digits hold no codeword of the context [b]");
    assertRefuses(
        () -> ContextCode.huffman(source, 2, 2).encode(a, a),
        "1 symbols do not make whole blocks of 2");
    MarkovSource<String> coin = MarkovSource.estimate(letters("aabb"), 1);
    assertRefuses(
        () -> ContextCode.huffman(coin, 2, 20),
        "blocks of 20 symbols make more than the limit of 1048576 transitions");
  }
}
