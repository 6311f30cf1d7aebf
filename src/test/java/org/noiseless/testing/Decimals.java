package org.noiseless.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import org.noiseless.exact.Real;

/** The textbook sums in floating point: an independent check on the exact values. */
public final class Decimals {
  private Decimals() {}

  /** Returns the mean under p of -ln q, each list being weights over its own sum. */
  public static double crossEntropy(List<BigInteger> p, List<BigInteger> q) {
    double sourceTotal = p.stream().mapToDouble(BigInteger::doubleValue).sum();
    double modelTotal = q.stream().mapToDouble(BigInteger::doubleValue).sum();
    double nats = 0;
    for (int k = 0; k < p.size(); k++) {
      if (p.get(k).signum() > 0) {
        nats -=
            p.get(k).doubleValue() / sourceTotal * Math.log(q.get(k).doubleValue() / modelTotal);
      }
    }
    return nats;
  }

  /** Returns the entropy in nats. */
  public static double entropy(List<BigInteger> weights) {
    return crossEntropy(weights, weights);
  }

  public static void assertNear(double expected, Real actual) {
    assertThat(actual.toDouble()).isCloseTo(expected, within(1e-9));
  }
}
