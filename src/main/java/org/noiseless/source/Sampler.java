package org.noiseless.source;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Draws symbols with exactly their probabilities, by picking one of the units of weight. */
final class Sampler<S> {
  private final List<S> symbols;
  private final BigInteger[] ends;
  private final BigInteger total;

  Sampler(Distribution<S> law) {
    Distribution<S> support = law.support();
    symbols = support.symbols();
    total = support.integerTotal();
    ends = support.integerWeights();
    Arrays.parallelPrefix(ends, BigInteger::add);
  }

  S draw(SplittableRandom random) {
    byte[] bytes = new byte[total.bitLength() / Byte.SIZE + 1];
    BigInteger unit;
    do {
      random.nextBytes(bytes);
      unit = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - total.bitLength());
    } while (unit.compareTo(total) >= 0);
    // The number of ends at or below the unit, whether or not the search finds it.
    return symbols.get(Math.abs(Arrays.binarySearch(ends, unit) + 1));
  }
}
