package org.noiseless.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final String TEXT = "symbol\tweight\r\né\t1\n€\t2\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsUnmarkedText(String charset) {
    assertThat(TextDecoder.decode(TEXT.getBytes(Charset.forName(charset)), "t")).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void dropsTheMark(String charset) {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(charset));
    assertThat(TextDecoder.decode(bytes, "t")).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "ef, 1",
    "efbfbd, 1",
    "6100, 1",
    "610a01, 3",
    "610d01, 3",
    "610a61616161610000616100, 12"
  })
  void readsShortTextAndControlCharactersBelowTheFirstLine(String hex, int length) {
    assertThat(TextDecoder.decode(HexFormat.of().parseHex(hex), "t")).hasSize(length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "504b0304",
        "89504e470d0a1a0a",
        "1f8b08",
        "6181",
        "00000000",
        "610062",
        "fffe0000"
      })
  void refusesBinaryData(String hex) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TextDecoder.decode(HexFormat.of().parseHex(hex), "t"))
        .withMessage(
            "t: not text in UTF-8, UTF-16 or Windows-1252; for other text, give --encoding");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c3a90ae9", "e90ae28099"})
  void refusesMixedEncodings(String hex) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TextDecoder.decode(HexFormat.of().parseHex(hex), "t"))
        .withMessage("t: mixes UTF-8 with another encoding; save it again as UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"efbbbfe9, UTF-8", "fffe610062, UTF-16LE", "feffd800, UTF-16BE"})
  void refusesTextThatContradictsItsMark(String hex, String charset) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TextDecoder.decode(HexFormat.of().parseHex(hex), "t"))
        .withMessage("t: marked as %s, but cut short or not valid %s", charset, charset);
  }
}
