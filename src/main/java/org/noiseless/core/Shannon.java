package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.symbol.lemmas.RepeatedSquares.*;
model import static spec.Sequences.*;
model import static spec.Shares.*;
model import static spec.Sums.*;
@*/

/**
 * Shannon's lengths, ⌈−log p⌉ and at least 1, with no logarithm taken: each is the least l ≥ 1 with
 * weight × radix^l ≥ total. The weights 4, 2, 2, 1, 1 get 2, 3, 3, 4, 4 in binary.
 *
 * <p>The binary digits of l − 1 are found from the top, against the squares radix, radix², radix⁴
 * and so on, so a length takes about log l multiplications.
 */
public final class Shannon {
  private Shannon() {}

  /** Returns the length of each weight. The bound on the total keeps every length within an int. */
  /*@
  public normal_behavior
    requires \nonnullelements(weights);
    old \bigint w = snapshot(weights);
    old int n = weights.length;
    requires radix >= 2 && allPositive(w, n) && sum(w, n) <= power(radix, 1000000000);
    ensures \fresh(\result) && \result.length == n && areShannonLengths(radix, w, snapshot(\result), n);
  @*/
  public static /*@ pure @*/ int[] lengths(BigInteger[] weights, int radix) {
    BigInteger total = total(weights);
    /*@ ghost boolean first = firstSquareIsRadix(radix); @*/
    int top = 0;
    int span = 1;
    /*@
    maintaining 0 <= top < span < 2000000000 && span == power(2, top);
    maintaining square != null && square.value == power(radix, span);
    decreases 2000000000 - top;
    @*/
    for (BigInteger square = BigInteger.valueOf(radix);
        square.compareTo(total) < 0;
        square = square.multiply(square)) {
      /*@ ghost boolean room = smallerPowerHasSmallerExponent(radix, span, 1000000000); @*/
      /*@ ghost boolean next = squaringDoublesExponent(radix, top); @*/
      top++;
      span *= 2;
    }
    BigInteger[] squares = squares(radix, top);
    int[] lengths = new int[weights.length];
    /*@
    maintaining 0 <= i <= weights.length;
    maintaining (\forall int k; 0 <= k < i; lengths[k] >= 1
        && weights[k].value * power(radix, lengths[k]) >= total.value
        && (lengths[k] == 1 || weights[k].value * power(radix, lengths[k] - 1) < total.value));
    decreases weights.length - i;
    @*/
    for (int i = 0; i < weights.length; i++) {
      lengths[i] = length(weights[i], total, squares, span);
    }
    return lengths;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(weights);
    ensures \result.value == sum(\old(snapshot(weights)), weights.length);
  @*/
  private static /*@ pure @*/ BigInteger total(BigInteger[] weights) {
    /*@ ghost \bigint w = snapshot(weights); @*/
    /*@ ghost boolean none = unfoldSum(w, 0); @*/
    BigInteger total = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= i <= weights.length && total != null && total.value == sum(w, i);
    decreases weights.length - i;
    @*/
    for (int i = 0; i < weights.length; i++) {
      /*@ ghost boolean step = unfoldSum(w, i + 1); @*/
      total = total.add(weights[i]);
    }
    return total;
  }

  /*@
  private normal_behavior
    requires 0 <= top < 2000000000;
    ensures \fresh(\result) && \result.length == top + 1;
    ensures \nonnullelements(\result);
    ensures (\forall int k; 0 <= k <= top; \result[k].value == power(radix, power(2, k)));
    ensures \result[0].value == radix;
  @*/
  private static /*@ pure @*/ BigInteger[] squares(int radix, int top) {
    /*@ ghost boolean first = firstSquareIsRadix(radix); @*/
    BigInteger[] squares = new BigInteger[top + 1];
    squares[0] = BigInteger.valueOf(radix);
    /*@
    maintaining 0 <= i <= top;
    maintaining (\forall int k; 0 <= k <= i; squares[k] != null && squares[k].value == power(radix, power(2, k)));
    decreases top - i;
    @*/
    for (int i = 0; i < top; i++) {
      /*@ ghost boolean next = squaringDoublesExponent(radix, i); @*/
      squares[i + 1] = squares[i].multiply(squares[i]);
    }
    return squares;
  }

  /*@
  private normal_behavior
    requires squares.length >= 1 && \nonnullelements(squares);
    requires (\forall int k; 0 <= k < squares.length; squares[k].value == power(squares[0].value, power(2, k)));
    requires weight.value > 0 && squares[0].value >= 2 && squares[squares.length - 1].value >= total.value;
    requires span == power(2, squares.length - 1);
    ensures \result >= 1 && weight.value * power(squares[0].value, \result) >= total.value;
    ensures \result == 1 || weight.value * power(squares[0].value, \result - 1) < total.value;
  @*/
  private static /*@ pure @*/ int length(
      BigInteger weight, BigInteger total, BigInteger[] squares, int span) {
    /*@ ghost \bigint radix = squares[0].value; @*/
    /*@ ghost \bigint w = weight.value; @*/
    /*@ ghost boolean start = weightRaisesSquare(w, radix, squares.length - 1); @*/
    BigInteger scaled = weight;
    int exponent = 0;
    int step = span;
    /*@
    maintaining 0 <= rung < squares.length && step == power(2, rung) && step >= 1;
    maintaining 0 <= exponent <= span - step;
    maintaining scaled != null && scaled.value == w * power(radix, exponent);
    maintaining exponent == 0 || scaled.value < total.value;
    maintaining w * power(radix, exponent + step) >= total.value;
    decreases rung;
    @*/
    for (int rung = squares.length - 1; rung > 0; rung--) {
      BigInteger square = squares[rung - 1];
      /*@ ghost boolean down = stepHalves(w, radix, exponent, rung, scaled.value, square.value); @*/
      BigInteger next = scaled.multiply(square);
      step /= 2;
      /*@ assert step == power(2, rung - 1) && next.value == w * power(radix, exponent + step); @*/
      if (next.compareTo(total) < 0) {
        scaled = next;
        exponent += step;
      }
    }
    /*@ ghost boolean last = unfoldPower(2, 0); @*/
    return exponent + 1;
  }
}
