package org.noiseless.testing;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Recognises each kind from the numbers alone, so a generator that drifts is noticed. */
class WeightsTest {
  @Provide
  Arbitrary<Weights> weights() {
    return Weights.any(10);
  }

  @Property(seed = "1", tries = 300)
  @StatisticsReport(onFailureOnly = true)
  void everyKindReallyOccurs(@ForAll("weights") Weights weights) {
    List<BigInteger> sorted = weights.values().stream().sorted().toList();
    long distinct = sorted.stream().distinct().count();
    BigInteger radix = BigInteger.valueOf(weights.radix());
    boolean adic = sorted.stream().allMatch(weight -> isAdic(weight, weights.total(), radix, 0));
    occurs("uniform", distinct == 1);
    occurs("D-adic", adic && distinct > 1);
    occurs(
        "nearly D-adic",
        !adic && sorted.stream().allMatch(weight -> isAdic(weight, weights.total(), radix, 60)));
    occurs("tied", distinct > 1 && distinct < sorted.size());
    occurs("Fibonacci", sorted.size() > 4 && sorted.equals(Weights.firstFibonacci(sorted.size())));
    occurs("zero-laden", sorted.get(0).signum() == 0);
    occurs("huge", weights.total().bitLength() > 200);
  }

  /** Tells whether weight times a power is the total, to one part in 2^bits if bits is not 0. */
  private static boolean isAdic(BigInteger weight, BigInteger total, BigInteger radix, int bits) {
    BigInteger slack = bits == 0 ? BigInteger.ZERO : total.shiftRight(bits);
    BigInteger scaled = weight;
    while (scaled.signum() > 0 && scaled.add(slack).compareTo(total) < 0) {
      scaled = scaled.multiply(radix);
    }
    return scaled.subtract(total).abs().compareTo(slack) <= 0;
  }

  private static void occurs(String kind, boolean seen) {
    Statistics.label(kind).collect(seen).coverage(cover -> cover.check(true).count(n -> n >= 5));
  }
}
