package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Code;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Distribution;
import org.noiseless.testing.CheapestCode;
import org.noiseless.testing.TextCode;
import org.noiseless.testing.Weights;

class NoiselessBoundTest {
  @Property(seed = "1", tries = 150)
  @Label("noiseless-bound")
  void noiselessBound(@ForAll("weights") Weights weights) {
    Distribution<Integer> source = Distribution.ofWeights(weights.array());
    int radix = weights.radix();
    Real entropy = source.entropy().inBase(radix);
    for (Code<Integer> code :
        List.of(
            Code.huffman(source, radix), Code.fano(source, radix), Code.shannon(source, radix))) {
      assertBound(weights, code.lengths(), entropy, code.meanLength(source));
    }
  }

  /** The codewords are any that can be deciphered, prefix-free or not. */
  @Property(seed = "1", tries = 100)
  void anyDecipherableCodeObeysIt(@ForAll("codes") TextCode code, @ForAll long seed) {
    long[] counts = new Random(seed).longs(code.words().size(), 1, 5).toArray();
    Weights weights = new Weights(List.of(Weights.of(counts)), code.radix());
    Distribution<Integer> source = Distribution.ofWeights(weights.array());
    assertBound(
        weights,
        code.lengths(),
        source.entropy().inBase(code.radix()),
        source.mean(code.lengths()));
  }

  @Test
  void aCodeThatIsNotPrefixFreeCanMeetIt() {
    Distribution<Integer> source = Distribution.ofWeights(Weights.of(4, 2, 1, 1));
    TextCode code = TextCode.of(2, "0", "01", "011", "111");
    assertTrue(code.isDecipherable());
    assertEquals(Optional.of(Rational.of(7, 4)), source.entropy().bits().exact());
    assertEquals(Rational.of(7, 4), source.mean(code.lengths()));
  }

  @Test
  void anAmbiguousCodeCanBreakIt() {
    Distribution<Integer> source = Distribution.ofWeights(Weights.of(1, 1, 1, 1));
    int[] lengths = TextCode.of(2, "0", "1", "00", "01").lengths();
    assertTrue(source.entropy().bits().compareTo(source.mean(lengths)) > 0);
  }

  private static void assertBound(Weights weights, int[] lengths, Real entropy, Rational mean) {
    BigInteger radix = BigInteger.valueOf(weights.radix());
    assertEquals(Rational.of(CheapestCode.cost(weights.array(), lengths), weights.total()), mean);
    boolean matched =
        IntStream.range(0, lengths.length)
            .allMatch(
                k ->
                    weights
                        .values()
                        .get(k)
                        .multiply(radix.pow(lengths[k]))
                        .equals(weights.total()));
    assertEquals(matched ? 0 : -1, Integer.signum(entropy.compareTo(mean)));
  }

  @Provide
  Arbitrary<TextCode> codes() {
    return TextCode.any().filter(TextCode::isDecipherable);
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.positive(8);
  }
}
