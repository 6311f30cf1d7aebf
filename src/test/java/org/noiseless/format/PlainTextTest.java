package org.noiseless.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlainTextTest {
  @Test
  void invisibleCharactersAreWrittenOut() {
    assertThat(PlainText.escape("é😀\t\r\n\033\u202e\uffff"))
        .isEqualTo("é😀\\t\\r\\n\\u001b\\u202e\\uffff");
  }

  @Test
  void aSymbolIsQuotedOnlyWhereItWouldNotStandAlone() {
    assertThat(List.of("a", "", " ", "a\"", "\\n", "\n"))
        .map(PlainText::symbol)
        .containsExactly("a", "\"\"", "\" \"", "\"a\\\"\"", "\"\\\\n\"", "\\n");
  }

  @Test
  void anInvisibleCharacterBeyondSixteenBitsIsTwoEscapes() {
    assertThat(PlainText.escape(Character.toString(0xe0041) + "1")).isEqualTo("\\udb40\\udc411");
  }

  @Test
  void markupStaysText() {
    assertThat(PlainText.markup("<a href=\"&\">\0"))
        .isEqualTo("&lt;a href=&quot;&amp;&quot;&gt;\\u0000");
  }
}
