package org.noiseless.exact;

import java.math.BigInteger;

/**
 * Lehmer's greatest common divisor. {@link BigInteger#gcd} removes a bit or two in each pass over
 * the numbers, which takes minutes on the longest that are allowed; this removes about thirty.
 */
final class Gcd {
  private static final int LEADING_BITS = 62;

  private Gcd() {}

  static BigInteger of(BigInteger first, BigInteger second) {
    BigInteger large = first.abs().max(second.abs());
    BigInteger small = first.abs().min(second.abs());
    while (small.bitLength() > LEADING_BITS) {
      // Run Euclid on the leading bits for as long as both roundings give the same quotient.
      int shift = large.bitLength() - LEADING_BITS;
      long x = large.shiftRight(shift).longValue();
      long y = small.shiftRight(shift).longValue();
      Row upper = new Row(x, 1, 0);
      Row lower = new Row(y, 0, 1);
      while (lower.dividesSurely(upper)) {
        Row next = upper.minus((upper.value + upper.a) / (lower.value + lower.a), lower);
        upper = lower;
        lower = next;
      }
      boolean stuck = upper.b == 0;
      BigInteger nextSmall = stuck ? large.mod(small) : lower.of(large, small);
      large = stuck ? small : upper.of(large, small);
      small = nextSmall;
    }
    return large.gcd(small);
  }

  /** A remainder of Euclid's algorithm on (x, y), which equals a x + b y. */
  private record Row(long value, long a, long b) {
    boolean dividesSurely(Row dividend) {
      return value + a != 0
          && value + b != 0
          && (dividend.value + dividend.a) / (value + a)
              == (dividend.value + dividend.b) / (value + b);
    }

    Row minus(long times, Row other) {
      return new Row(value - times * other.value, a - times * other.a, b - times * other.b);
    }

    BigInteger of(BigInteger x, BigInteger y) {
      return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }
  }
}
