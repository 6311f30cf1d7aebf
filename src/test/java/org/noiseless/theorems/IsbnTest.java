package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.noiseless.code.Isbn;

class IsbnTest {
  private static final String DIGITS = "0123456789X";

  @Property(seed = "1", tries = 60)
  @Label("isbn")
  void isbn(@ForAll @NumericChars @StringLength(9) String nine) {
    String isbn = nine + Isbn.checkDigit(nine);
    // The standard weights the digits from 10 down to 1, the other way round from the code.
    int sum = IntStream.range(0, 10).map(i -> (10 - i) * DIGITS.indexOf(isbn.charAt(i))).sum();
    assertEquals(0, sum % 11);
    assertTrue(Isbn.isValid(isbn));
    for (int i = 0; i < 10; i++) {
      for (char digit : DIGITS.substring(0, i == 9 ? 11 : 10).toCharArray()) {
        assertEquals(digit == isbn.charAt(i), Isbn.isValid(with(isbn, i, digit)));
      }
      for (int j = 0; j < i; j++) {
        if (isbn.charAt(i) != isbn.charAt(j) && isbn.charAt(i) != 'X') {
          assertFalse(Isbn.isValid(with(with(isbn, i, isbn.charAt(j)), j, isbn.charAt(i))));
        }
      }
    }
  }

  private static String with(String text, int index, char digit) {
    return text.substring(0, index) + digit + text.substring(index + 1);
  }
}
