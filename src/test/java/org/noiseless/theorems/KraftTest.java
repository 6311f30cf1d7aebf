package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Codebook;
import org.noiseless.exact.Rational;
import org.noiseless.testing.TextCode;

class KraftTest {
  @Property(seed = "1", tries = 100)
  @Label("kraft")
  void kraft(@ForAll("prefixFree") TextCode code) {
    Rational sum = Rational.ZERO;
    for (String word : code.words()) {
      sum = sum.plus(Rational.of(1, code.radix()).pow(word.length()));
    }
    assertEquals(Optional.empty(), code.book().prefixClash());
    assertEquals(sum, Codebook.kraftSum(code.lengths(), code.radix()));
    assertTrue(sum.compareTo(Rational.ONE) <= 0);
  }

  @Test
  void theSumHasNoTolerance() {
    assertEquals(
        Rational.of((1L << 40) - 1, 1L << 40),
        Codebook.kraftSum(IntStream.rangeClosed(1, 40).toArray(), 2));
  }

  @Test
  void emptyWordsAndNoWordsHaveSums() {
    assertEquals(Rational.of(7, 3), Codebook.kraftSum(new int[] {0, 1, 0}, 3));
    assertEquals(Rational.ZERO, Codebook.kraftSum(new int[0], 2));
  }

  @Provide
  Arbitrary<TextCode> prefixFree() {
    return TextCode.prefixFree();
  }
}
