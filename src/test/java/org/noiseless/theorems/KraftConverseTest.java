package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Codebook;
import org.noiseless.testing.CheapestCode;
import org.noiseless.testing.TextCode;

class KraftConverseTest {
  @Property(seed = "1", tries = 100)
  @Label("kraft-converse")
  void kraftConverse(@ForAll("prefixFree") TextCode code) {
    int[] lengths = code.lengths();
    TextCode built = TextCode.of(Codebook.canonical(lengths, code.radix()));
    assertArrayEquals(lengths, built.lengths());
    assertTrue(built.isPrefixFree());
    assertEquals(
        countedOneByOne(lengths, code.radix()),
        built.words().stream().map(word -> new BigInteger(word, code.radix())).toList());
  }

  @Property(seed = "1", tries = 200)
  void lengthsAreRefusedExactlyWhenTheSumIsAboveOne(@ForAll("any") TextCode code) {
    if (CheapestCode.compareKraftToOne(code.lengths(), code.radix()) > 0) {
      assertThrows(
          IllegalArgumentException.class, () -> Codebook.canonical(code.lengths(), code.radix()));
    } else {
      assertTrue(TextCode.of(Codebook.canonical(code.lengths(), code.radix())).isPrefixFree());
    }
  }

  @Test
  void theExampleOfRfc1951() {
    assertEquals(
        TextCode.of(2, "010", "011", "100", "101", "110", "00", "1110", "1111"),
        TextCode.of(Codebook.canonical(new int[] {3, 3, 3, 3, 3, 2, 4, 4}, 2)));
  }

  @Test
  void aCountOfOneLengthPassesAByte() {
    int[] lengths = IntStream.generate(() -> 9).limit(256).toArray();
    assertEquals("011111111", Codebook.canonical(lengths, 2).codeword(255).toString());
  }

  private static List<BigInteger> countedOneByOne(int[] lengths, int radix) {
    BigInteger[] values = new BigInteger[lengths.length];
    BigInteger next = BigInteger.ZERO;
    for (int length = 1; Arrays.asList(values).contains(null); length++) {
      next = next.multiply(BigInteger.valueOf(radix));
      for (int symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] == length) {
          values[symbol] = next;
          next = next.add(BigInteger.ONE);
        }
      }
    }
    return List.of(values);
  }

  @Provide
  Arbitrary<TextCode> prefixFree() {
    return TextCode.prefixFree();
  }

  @Provide
  Arbitrary<TextCode> any() {
    return TextCode.any();
  }
}
