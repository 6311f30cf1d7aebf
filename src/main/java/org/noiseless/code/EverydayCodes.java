package org.noiseless.code;

import java.util.List;
import java.util.stream.IntStream;

/** Codes that everyone has met, ready to audit and to use. Each symbol is one character. */
public final class EverydayCodes {
  private static final String MORSE_SYMBOLS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  private static final String MORSE_SIGNS =
      ".- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- -. --- .--. --.- .-. ... - ..- ...- "
          + ".-- -..- -.-- --.. ----- .---- ..--- ...-- ....- ..... -.... --... ---.. ----. ";

  private EverydayCodes() {}

  /** Returns seven-bit ASCII: a binary block code for 128 characters, in which A is 1000001. */
  public static Code<String> ascii() {
    return blockCode(IntStream.range(0, 128).mapToObj(Character::toString).toList(), 7, 2);
  }

  /**
   * Returns the Polybius square: a block code of radix 5 for A to Z without J, which is written as
   * I. A codeword is a row and a column, counted from 0, so H is 12.
   */
  public static Code<String> polybius() {
    return blockCode(characters("ABCDEFGHIKLMNOPQRSTUVWXYZ"), 2, 5);
  }

  /**
   * Returns Morse code for A to Z, 0 to 9 and the space: a comma code of radix 3. A dot is 0, a
   * dash is 1, and the gap that ends a letter is 2. The space is one more gap.
   */
  public static Code<String> morse() {
    return fromSigns(MORSE_SYMBOLS + " ", MORSE_SIGNS.replace(" ", "2 ") + "2", 3);
  }

  /** Returns Morse code for A to Z and 0 to 9 in dots (0) and dashes (1) alone. It is ambiguous. */
  public static Code<String> morseWithoutGaps() {
    return fromSigns(MORSE_SYMBOLS, MORSE_SIGNS.strip(), 2);
  }

  /** With equal lengths, the canonical codeword of a symbol is its position. */
  private static Code<String> blockCode(List<String> symbols, int length, int radix) {
    return Code.fromLengths(symbols, symbols.stream().mapToInt(s -> length).toArray(), radix);
  }

  private static Code<String> fromSigns(String symbols, String signs, int radix) {
    List<String> words = List.of(signs.replace('.', '0').replace('-', '1').split(" "));
    return Code.of(
        characters(symbols), words.stream().map(word -> Codeword.parse(word, radix)).toList());
  }

  private static List<String> characters(String text) {
    return text.chars().mapToObj(Character::toString).toList();
  }
}
