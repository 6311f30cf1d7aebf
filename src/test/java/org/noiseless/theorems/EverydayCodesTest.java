package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Code;
import org.noiseless.code.EverydayCodes;

class EverydayCodesTest {
  /** Morse's tree, level by level: a dot leads from place i to 2i, and a dash to 2i + 1. */
  private static final String TREE =
      "??ETIANMSURWDKGOHVF?L?PJBXCYZQ??54?3???2???????16???????7???8?90";

  @Property(seed = "1", tries = 50)
  @Label("everyday-codes")
  void everydayCodes(@ForAll @CharRange(from = 'A', to = 'Z') @StringLength(max = 20) String text) {
    List<String> message = characters(text);
    List<String> withoutJ = characters(text.replace('J', 'I'));
    StringBuilder ascii = new StringBuilder();
    StringBuilder polybius = new StringBuilder();
    StringBuilder morse = new StringBuilder();
    for (char letter : text.toCharArray()) {
      int cell = letter - (letter < 'J' ? 'A' : 'B');
      ascii.append(Integer.toBinaryString(letter));
      polybius.append(cell / 5).append(cell % 5);
      morse.append(signs(letter)).append('2');
    }
    codesBothWays(EverydayCodes.ascii(), message, ascii.toString());
    codesBothWays(EverydayCodes.polybius(), withoutJ, polybius.toString());
    codesBothWays(EverydayCodes.morse(), message, morse.toString());
    // Without gaps, every message reads like one of E and T alone.
    Code<String> gapless = EverydayCodes.morseWithoutGaps();
    String bits = morse.toString().replace("2", "");
    assertThat(gapless.encode(message)).isEqualTo(bits);
    assertThat(gapless.encode(characters(bits.replace('0', 'E').replace('1', 'T'))))
        .isEqualTo(bits);
  }

  @Test
  void asciiAndPolybiusAreBlockCodes() {
    assertThat(EverydayCodes.ascii().lengths()).hasSize(128).containsOnly(7);
    assertThat(EverydayCodes.polybius().lengths()).hasSize(25).containsOnly(2);
    for (Code<String> code : List.of(EverydayCodes.ascii(), EverydayCodes.polybius())) {
      for (int k = 0; k < code.symbols().size(); k++) {
        String word = code.encode(List.of(code.symbols().get(k)));
        assertThat(Integer.parseInt(word, code.radix())).isEqualTo(k);
      }
    }
    assertThat(EverydayCodes.ascii().prefixClash()).isEmpty();
    assertThat(EverydayCodes.polybius().prefixClash()).isEmpty();
  }

  @Test
  void morseIsACommaCodeWithItsGapsAndAmbiguousWithout() {
    Code<String> morse = EverydayCodes.morse();
    Code<String> gapless = EverydayCodes.morseWithoutGaps();
    assertThat(gapless.symbols())
        .containsExactlyInAnyOrderElementsOf(characters(TREE.replace("?", "")));
    for (String symbol : gapless.symbols()) {
      assertThat(gapless.encode(List.of(symbol))).isEqualTo(signs(symbol.charAt(0)));
      assertThat(morse.encode(List.of(symbol))).isEqualTo(signs(symbol.charAt(0)) + "2");
    }
    assertThat(morse.encode(List.of(" "))).isEqualTo("2");
    assertThat(morse.prefixClash()).isEmpty();
    assertThat(gapless.ambiguity()).isPresent();
  }

  private static void codesBothWays(Code<String> code, List<String> message, String digits) {
    assertThat(code.encode(message)).isEqualTo(digits);
    assertThat(code.decode(digits)).isEqualTo(message);
  }

  private static String signs(char symbol) {
    return Integer.toBinaryString(TREE.indexOf(symbol)).substring(1);
  }

  private static List<String> characters(String text) {
    return text.chars().mapToObj(Character::toString).toList();
  }
}
