package org.noiseless.code;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.noiseless.testing.TextCode;

class CodebookTest {
  private static final String LONG_STEM = "10".repeat(40);

  @Property(seed = "1", tries = 200)
  void theClashIsTheFirstInDictionaryOrder(
      @ForAll("any") TextCode code, @ForAll boolean longWords) {
    List<String> words =
        code.words().stream()
            .map(word -> longWords ? word.charAt(0) + LONG_STEM + word : word)
            .toList();
    List<Integer> order =
        IntStream.range(0, words.size()).boxed().sorted(Comparator.comparing(words::get)).toList();
    Optional<Codebook.PrefixClash> expected =
        IntStream.range(1, words.size())
            .mapToObj(k -> new Codebook.PrefixClash(order.get(k - 1), order.get(k)))
            .filter(pair -> words.get(pair.extension()).startsWith(words.get(pair.prefix())))
            .findFirst();
    assertEquals(expected, new TextCode(words, code.radix()).book().prefixClash());
  }

  /** The lengths 1, 2, ..., n, n give 0, 10, 110, ..., and last of all n ones. */
  @Test
  void codewordsAroundTheSizeOfALongKeepTheirDigits() {
    for (int n = 60; n <= 66; n++) {
      int longest = n;
      int[] lengths = IntStream.rangeClosed(1, n + 1).map(k -> Math.min(k, longest)).toArray();
      Codebook book = Codebook.canonical(lengths, 2);
      List<String> words =
          IntStream.rangeClosed(0, n)
              .mapToObj(k -> "1".repeat(k) + (k < longest ? "0" : ""))
              .toList();
      Codebook parsed = new TextCode(words, 2).book();
      for (int k = 0; k <= n; k++) {
        assertEquals(words.get(k), book.codeword(k).toString());
        assertEquals(book.codeword(k), parsed.codeword(k));
      }
      assertEquals(Optional.empty(), parsed.prefixClash());
      assertEquals(
          Optional.of(new Codebook.PrefixClash(2, 0)),
          TextCode.of(2, words.get(n), "0", "1".repeat(n - 1)).book().prefixClash());
    }
  }

  @Test
  void anAmbiguityIsTwoMessagesWithOneEncoding() {
    Codebook book = TextCode.of(2, "01", "10", "011", "110", "01").book();
    assertTrue(book.isAmbiguity(new int[] {0, 3}, new int[] {2, 1}));
    assertTrue(book.isAmbiguity(new int[] {1, 0}, new int[] {1, 4}));
    assertFalse(book.isAmbiguity(new int[] {0, 3}, new int[] {0, 3}));
    assertFalse(book.isAmbiguity(new int[] {0, 0}, new int[] {0, 1}));
    assertFalse(book.isAmbiguity(new int[] {0}, new int[] {2}));
    assertFalse(book.isAmbiguity(new int[] {2}, new int[] {0}));
    refuses(
        "the symbol at position 1 must be from 0 to 4, not 5",
        () -> book.isAmbiguity(new int[0], new int[] {5}));
    refuses(
        "the symbol at position 1 must be from 0 to 4, not 5",
        () -> book.isAmbiguity(new int[] {5}, new int[0]));
  }

  @Test
  void digitsThatDoNotDecodeAreRefusedWithTheirPlace() {
    Codebook book = TextCode.of(2, "110", "0", "1000").book();
    for (String digits : List.of("001", "0011", "00100")) {
      refuses(
          "the digits end inside a codeword that starts at position 3",
          () -> book.decode(Digits.parse(digits, 2)));
    }
    for (String digits : List.of("0111", "0101", "01001", "01110000")) {
      refuses(
          "the digits from position 2 match no codeword",
          () -> book.decode(Digits.parse(digits, 2)));
    }
    refuses(
        "the digit at position 2 must be from 0 to 1, not 2", () -> book.decode(new int[] {0, 2}));
    refuses(
        "the code is not prefix-free: the codeword of symbol 1 starts that of symbol 0",
        () -> TextCode.of(2, "01", "0").book().decode(new int[0]));
  }

  @Test
  void oneSymbolEncodesAndDecodes() {
    Codebook book = Codebook.canonical(new int[] {1}, 2);
    assertArrayEquals(new int[3], book.encode(new int[3]));
    assertArrayEquals(new int[3], book.decode(new int[3]));
  }

  @Test
  void changingTheInputLaterChangesNothing() {
    int[] lengths = {2, 1};
    Codebook book = Codebook.canonical(lengths, 3);
    lengths[0] = 1;
    assertEquals(TextCode.of(3, "10", "0"), TextCode.of(book));
  }

  @Test
  void badCodesAreRefused() {
    refuses(
        "no decipherable code of radix 2 has these lengths: their Kraft sum is above 1",
        () -> Codebook.canonical(new int[] {1, 1, 100}, 2));
    refuses(
        "the length of a codeword must be from 1 to 100000, not 0",
        () -> Codebook.canonical(new int[1], 2));
    refuses(
        "the length of a codeword must be from 0 to 100000, not -1",
        () -> Codebook.kraftSum(new int[] {-1}, 2));
    refuses("the radix must be from 2 to 65536, not 1", () -> Codebook.canonical(new int[] {1}, 1));
    refuses("the radix must be from 2 to 65536, not 1", () -> Codebook.kraftSum(new int[] {1}, 1));
    refuses("the number of symbols must be from 1 to 2097152, not 0", () -> Codebook.of(List.of()));
    refuses(
        "the codewords must have one radix, not both 2 and 3",
        () -> Codebook.of(List.of(Codeword.parse("0", 2), Codeword.parse("1", 3))));
    refuses(
        "the symbol must be from 0 to 0, not 1",
        () -> Codebook.canonical(new int[] {1}, 2).codeword(1));
  }

  @Test
  void sizesPastTheLimitsAreRefusedBeforeAnyWork() {
    refuses(
        "the number of digits in all the codewords must be from 1 to 536870912, not 3000000000",
        () -> Codebook.canonical(IntStream.generate(() -> 100_000).limit(30_000).toArray(), 2));
    refuses(
        "the number of digits in the encoded message must be from 0 to 536870912, not 3000000000",
        () -> Codebook.canonical(new int[] {100_000}, 2).encode(new int[30_000]));
    refuses(
        "the length of a codeword must be from 1 to 100000, not 100001",
        () ->
            Codebook.shannonFanoElias(
                new BigInteger[] {BigInteger.ONE, BigInteger.ONE.shiftLeft(99_999)}, 2));
  }

  @Provide
  Arbitrary<TextCode> any() {
    return TextCode.any();
  }

  private static void refuses(String message, Executable call) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
  }

  @Test
  void theVerifiedCheckerRejectsAnOrderThatIsWrong() {
    for (int[] wrong : new int[][] {{1, 0, 2}, {0, 1, 1}, {0, 1, 3}}) {
      Codebook book = TextCode.of(2, "0", "10", "11").book();
      System.arraycopy(wrong, 0, book.dictionaryOrder(), 0, wrong.length);
      assertThrows(IllegalStateException.class, book::prefixClash);
    }
  }
}
