package org.noiseless.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.testing.Weights;

class CodeTest {
  private static final List<String> ABC = List.of("a", "b", "c");
  private final Distribution<String> source = Distribution.ofCounts(ABC, 3, 0, 1);

  private static Code<String> code(String a, String b, String c) {
    return Code.of(new TreeMap<>(Map.of("a", a, "b", b, "c", c)), 2);
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.positive(12);
  }

  @Test
  void everyConstructionLeavesOutAWeightOfZero() {
    assertThat(Code.huffman(source)).hasToString("{a=0, c=1}");
    assertThat(Code.lengthLimited(source, 2, 1)).hasToString("{a=0, c=1}");
    assertThat(Code.shannon(source, 2)).hasToString("{a=0, c=10}");
    assertThat(Code.fano(source, 3)).hasToString("{a=0, c=1}");
    assertThat(Code.shannonFanoElias(source, 2)).hasToString("{a=01, c=111}");
    assertThat(Code.huffman(source).codeword("b")).isEmpty();
    assertThat(Code.huffman(source).length("b")).isZero();
  }

  @Test
  void costIsInTheWeightsAsGiven() {
    Code<String> code = Code.fromLengths(ABC, new int[] {2, 0, 3}, 2);
    assertThat(code.cost(source)).isEqualTo(Rational.of(9));
    assertThat(code.meanLength(source)).isEqualTo(Rational.of(9, 4));
    assertThat(code.kraftSum()).isEqualTo(Rational.of(3, 8));
    assertRefused(() -> code.cost(Distribution.uniform(ABC)), "the symbol 'b' has no codeword");
    assertRefused(() -> source.mean(new int[2]), "3 symbols have 2 values");
  }

  @Test
  void codesAreValues() {
    Code<String> code = code("0", "10", "11");
    assertThat(code)
        .isEqualTo(Code.fromLengths(ABC, new int[] {1, 2, 2}, 2))
        .hasSameHashCodeAs(code("0", "10", "11"))
        .isNotEqualTo(code("0", "11", "10"))
        .isNotEqualTo(Code.of(List.of("x", "y", "z"), code.codewords()))
        .isNotEqualTo("a");
    assertThat(code.hashCode()).isNotEqualTo(code("0", "11", "10").hashCode());
  }

  @Test
  void mismatchedListsAreRefused() {
    assertRefused(() -> Code.fromLengths(ABC, new int[2], 2), "3 symbols have 2 lengths");
    assertRefused(() -> Code.fromLengths(ABC, new int[3], 2), "no symbol has a codeword");
    assertRefused(
        () -> Code.of(ABC, List.of(Codeword.parse("0", 2))), "3 symbols have 1 codewords");
  }

  @Test
  void fanoGivesTheTextbookCodeWhichHuffmanBeats() {
    Distribution<Integer> counts = Distribution.ofWeights(Weights.of(15, 7, 6, 6, 5));
    assertThat(Code.fano(counts, 2)).hasToString("{0=00, 1=01, 2=10, 3=110, 4=111}");
    assertThat(Code.fano(counts, 2).cost(counts)).isEqualTo(Rational.of(89));
    assertThat(Code.huffman(counts).cost(counts)).isEqualTo(Rational.of(87));
    assertThat(Code.fano(Distribution.uniform(List.of("x")), 2)).hasToString("{x=0}");
  }

  @Property(seed = "1")
  void fanoCutsWhereALinearScanDoes(@ForAll("weights") Weights weights) {
    BigInteger[] sorted = weights.array();
    Arrays.sort(sorted, Comparator.reverseOrder());
    assertThat(Code.fano(Distribution.ofWeights(sorted), weights.radix()).codewords())
        .map(Codeword::toString)
        .isEqualTo(scan(List.of(sorted), "", weights.radix()));
  }

  private static List<String> scan(List<BigInteger> weights, String prefix, int radix) {
    if (weights.size() == 1) {
      return List.of(prefix);
    }
    List<String> words = new ArrayList<>();
    List<BigInteger> rest = weights;
    int parts = Math.min(radix, weights.size());
    for (int digit = 0; digit < parts; digit++) {
      int best = 1;
      for (int size = 2; size <= rest.size() - (parts - digit - 1); size++) {
        boolean nearer =
            miss(rest, size, parts - digit).compareTo(miss(rest, best, parts - digit)) < 0;
        best = nearer ? size : best;
      }
      words.addAll(scan(rest.subList(0, best), prefix + digit, radix));
      rest = rest.subList(best, rest.size());
    }
    return words;
  }

  private static BigInteger miss(List<BigInteger> weights, int size, int parts) {
    BigInteger part = new Weights(weights.subList(0, size), 2).total();
    return part.multiply(BigInteger.valueOf(parts)).subtract(new Weights(weights, 2).total()).abs();
  }

  @Test
  void aCodeThatNeedsLookaheadDecodesOrSaysWhyNot() {
    assertThat(code("0", "01", "11").decode("01111110")).containsExactly("a", "c", "c", "c", "a");
    assertThat(code("0", "01", "11").decode("")).isEmpty();
    assertRefused(
        () -> code("0", "01", "11").decode("10"), "no message has these digits as its encoding");
    assertThat(code("0", "1", "01").decode("10")).containsExactly("b", "a");
    assertRefused(
        () -> code("0", "1", "01").decode("101"),
        "the digits from position 2 can be read in more than one way");
    assertRefused(
        () -> code("0", "10", "11").decode("01"),
        "the digits end inside a codeword that starts at position 2");
  }

  @Test
  void aHugeCodeThatIsNotPrefixFreeIsRefused() {
    Codeword zeros = Codeword.parse("0".repeat(100_000), 2);
    Codebook huge = Codebook.of(Collections.nCopies(672, zeros));
    assertRefused(
        () -> new SortedWords(huge),
        "a code that is not prefix-free may have at most 67108864 digits in all");
  }

  private static void assertRefused(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessage(message);
  }
}
