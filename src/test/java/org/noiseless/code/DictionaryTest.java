package org.noiseless.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;

class DictionaryTest {
  private static final List<String> AB = letters("ab");
  private static final Dictionary<String> NOTES = Dictionary.of(AB, words("a ba bba bbb"));
  private static final Distribution<String> SOURCE = Distribution.ofCounts(AB, 7, 3);

  private static List<String> letters(String text) {
    return text.chars().mapToObj(Character::toString).toList();
  }

  private static List<List<String>> words(String text) {
    return Arrays.stream(text.split(" ")).map(DictionaryTest::letters).toList();
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessage(message);
  }

  @ParameterizedTest
  @CsvSource({
    "abbabbbbaaababba, 2, 0010110100000110",
    "'', 2, ''",
    "ab, 2, 0001-1",
    "bb, 2, 10-1",
    "bbba, 3, 1000",
    "bbba, 4, 30",
    "bbbb, 256, 3.1-1"
  })
  void aMessageGoesToDigitsAndBack(String message, int radix, String digits) {
    assertThat(NOTES.encode(letters(message), radix)).isEqualTo(digits);
    assertThat(NOTES.decode(digits, radix)).isEqualTo(letters(message));
  }

  @Property(seed = "1", tries = 100)
  void everyMessageDecodesBack(
      @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 30) String text,
      @ForAll @IntRange(min = 2, max = 6) int bits,
      @ForAll @IntRange(min = 2, max = 40) int radix) {
    Dictionary<String> dictionary =
        Dictionary.tunstall(Distribution.ofCounts(letters("abc"), 9, 2, 1), bits);
    assertThat(dictionary.width(2)).isEqualTo(bits);
    assertThat(dictionary.decode(dictionary.encode(letters(text), radix), radix))
        .isEqualTo(letters(text));
  }

  @Property(seed = "1", tries = 300)
  void witnessesAgreeWithTryingEverySequence(
      @ForAll @Size(min = 1, max = 6)
          List<@CharRange(from = 'a', to = 'b') @StringLength(min = 1, max = 3) String> words) {
    List<String> sequences = List.of("aaa aab aba abb baa bab bba bbb".split(" "));
    List<Long> starts =
        sequences.stream().map(s -> words.stream().filter(s::startsWith).count()).toList();
    Validity<String> validity = Dictionary.check(AB, words(String.join(" ", words)));
    assertThat(validity.isValid()).isEqualTo(starts.stream().allMatch(n -> n == 1));
    assertThat(validity.overlap().isPresent()).isEqualTo(Collections.max(starts) > 1);
    assertThat(validity.gap().isPresent()).isEqualTo(starts.contains(0L));
    validity
        .overlap()
        .ifPresent(
            pair -> assertThat(words.get(pair.extension())).startsWith(words.get(pair.prefix())));
    validity
        .gap()
        .map(gap -> String.join("", gap))
        .ifPresent(gap -> assertThat(words).noneMatch(w -> w.startsWith(gap) || gap.startsWith(w)));
  }

  @ParameterizedTest
  @CsvSource({"b c, a", "a b, c", "a ba bc c, bb", "a bb bc c, ba", "aa ab b c, ac", "aab b, aaa"})
  void theGapIsTheFirstBranchLeftOut(String words, String gap) {
    assertThat(Dictionary.check(letters("abc"), words(words)))
        .isEqualTo(new Validity<>(Optional.empty(), Optional.of(letters(gap))));
  }

  @Test
  void wordsKeepTheirOrder() {
    List<List<String>> words = words("cb a cc ba bb bc ca");
    Dictionary<String> dictionary = Dictionary.of(letters("abc"), words);
    assertThat(dictionary.words()).isEqualTo(words);
    assertThat(dictionary.innerNodes()).isEqualTo(3);
    assertThat(dictionary.lengths()).containsExactly(2, 1, 2, 2, 2, 2, 2);
    assertThat(dictionary.parse(letters("acbb")))
        .isEqualTo(new Dictionary.Parse(List.of(1, 0, 3), 1));
  }

  @Test
  void tunstallLeavesOutWeightZero() {
    Dictionary<String> dictionary =
        Dictionary.tunstall(Distribution.ofCounts(letters("azb"), 7, 0, 3), 2);
    Dictionary<String> expected = Dictionary.of(AB, words("aaa aab ab b"));
    assertThat(dictionary)
        .isEqualTo(expected)
        .hasSameHashCodeAs(expected)
        .doesNotHaveSameHashCodeAs(NOTES)
        .isNotEqualTo(NOTES)
        .isNotEqualTo(Dictionary.of(letters("ba"), expected.words()))
        .isNotEqualTo(AB)
        .hasToString("[[a, a, a], [a, a, b], [a, b], [b]]");
    assertThat(dictionary.encode(letters("a"), 2)).isEqualTo("00-2");
    assertThat(dictionary.distribution(SOURCE).weights())
        .isEqualTo(IntStream.of(343, 147, 210, 300).mapToObj(n -> Rational.of(n, 1000)).toList());
    assertThat(dictionary.meanLength(SOURCE)).isEqualTo(Rational.of(219, 100));
    assertThat(dictionary.rate(SOURCE, 2)).isEqualTo(Rational.of(200, 219));
  }

  @Test
  void aSourceIsMatchedBySymbol() {
    assertThat(NOTES.meanLength(Distribution.ofCounts(letters("bza"), 3, 0, 7)))
        .isEqualTo(Rational.of(139, 100));
    assertThat(NOTES.meanLength(Distribution.uniform(letters("b")))).isEqualTo(Rational.of(3));
  }

  @Test
  void badInputIsNamed() {
    String invalid = "the dictionary is not valid: ";
    assertRefused(() -> Dictionary.of(AB, words("ab b a")), invalid + "[a] starts [a, b]");
    assertRefused(() -> Dictionary.of(AB, words("a ba")), invalid + "no word starts [b, b]");
    assertRefused(
        () -> Dictionary.check(letters("a"), words("a")),
        "the number of source symbols must be from 2 to 65536, not 1");
    assertRefused(
        () -> Dictionary.check(AB, List.of()),
        "the number of words must be from 1 to 2097152, not 0");
    assertRefused(
        () -> Dictionary.check(AB, words("a  b")),
        "the length of a word must be from 1 to 100000, not 0");
    String foreign = "the symbol 'c' is not in the dictionary's alphabet";
    assertRefused(() -> NOTES.parse(letters("ac")), foreign);
    assertRefused(() -> NOTES.meanLength(Distribution.uniform(letters("abc"))), foreign);
    assertRefused(() -> NOTES.distribution(Distribution.uniform(letters("abc"))), foreign);
    assertRefused(() -> NOTES.word(4), "the number of a word must be from 0 to 3, not 4");
    assertRefused(
        () -> NOTES.decode("0001-2", 2),
        "the number of symbols to drop must be from 0 to 1, not 2");
    assertRefused(
        () -> NOTES.decode("-1", 2), "the number of symbols to drop must be from 0 to 0, not 1");
    assertRefused(
        () -> NOTES.encode(AB, Codebook.canonical(new int[] {1, 1}, 2)),
        "4 words have 2 codewords");
    Distribution<String> huge =
        Distribution.of(AB, List.of(Rational.ONE, Rational.of(BigInteger.TWO.pow(199_999))));
    String large =
        "a word's length times the bits of the total weight must be from 1 to 524288, not 600000";
    assertRefused(() -> NOTES.meanLength(huge), large);
    assertRefused(() -> NOTES.probability(3, huge), large);
  }
}
