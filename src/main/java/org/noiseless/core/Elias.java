package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.Powers.*;
model import static proofs.sources.lemmas.BinaryNumerals.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Universal.*;
@*/

/**
 * Elias's gamma and delta codes. With log for the floor of log2(n), gamma writes n in 2 log + 1
 * bits, so 5 is 00101. Delta writes the gamma codeword of log + 1 and then the log bits of n after
 * its leading 1, so 5 is 011 01. A decoder first finds where a codeword ends, then reads it.
 */
public final class Elias {
  // 2^30: long numbers are worked on thirty bits at a time.
  private static final int STRIDE = 1073741824;

  private Elias() {}

  /*@
  public normal_behavior
    requires 1 <= n.value < power(2, 500000000);
    ensures \fresh(\result) && isMessage(snapshot(\result), \result.length, 2);
    ensures isGamma(snapshot(\result), 0, \result.length, n.value);
  @*/
  public static /*@ pure @*/ int[] gamma(BigInteger n) {
    int log = floorLog(n);
    /*@ ghost boolean fits = powerGrows(2, log + 1, 2 * log + 1); @*/
    return Numerals.digits(n, 2 * log + 1, 2);
  }

  /*@
  public normal_behavior
    requires 1 <= n.value < power(2, 500000000);
    ensures \fresh(\result) && isMessage(snapshot(\result), \result.length, 2);
    ensures isDelta(snapshot(\result), 0, \result.length, n.value);
  @*/
  public static /*@ pure @*/ int[] delta(BigInteger n) {
    int log = floorLog(n);
    /*@ ghost boolean small = powerExceedsExponent(500000000); @*/
    int logOfSize = floorLog(BigInteger.valueOf(log + 1));
    /*@ ghost boolean head = powerGrows(2, logOfSize + 1, 2 * logOfSize + 1); @*/
    /*@ ghost boolean fits = deltaValueFits(n.value, log, 2 * logOfSize + 1); @*/
    BigInteger word = BigInteger.valueOf(log).multiply(Numerals.raise(2, log)).add(n);
    int[] bits = Numerals.digits(word, log + 2 * logOfSize + 1, 2);
    /*@ ghost boolean done = spellsDelta(snapshot(bits), bits.length, log, n.value); @*/
    return bits;
  }

  /*@
  // Where the gamma codeword that starts at `from` ends, or -1 if the bits end first.
  public normal_behavior
    requires 0 <= from <= bits.length;
    old \bigint zeros = leadingZeros(snapshot(bits), from, bits.length);
    ensures \result == (from + 2 * zeros < bits.length ? from + 2 * zeros + 1 : -1);
  @*/
  public static /*@ pure @*/ int gammaEnd(int[] bits, int from) {
    int one = from;
    /*@
    maintaining from <= one <= bits.length && (\forall int k; from <= k < one; bits[k] == 0);
    decreases bits.length - one;
    @*/
    while (one < bits.length && bits[one] == 0) {
      one++;
    }
    /*@ ghost boolean done = zerosEndAt(snapshot(bits), from, one, bits.length); @*/
    return one - from < bits.length - one ? one + 1 + (one - from) : -1;
  }

  /*@
  // The same for a delta codeword.
  public normal_behavior
    requires 0 <= from <= bits.length <= 1000000000 && isMessage(snapshot(bits), bits.length, 2);
    old \bigint head = from + 2 * leadingZeros(snapshot(bits), from, bits.length) + 1;
    old \bigint end = head + numeral(2, snapshot(bits), from, head) - 1;
    ensures \result == (head <= bits.length && end <= bits.length ? end : -1);
  @*/
  public static /*@ pure @*/ int deltaEnd(int[] bits, int from) {
    /*@ ghost boolean zeros = zerosAreCounted(snapshot(bits), from, bits.length); @*/
    int head = gammaEnd(bits, from);
    if (head == -1) {
      return -1;
    }
    /*@ ghost \bigint d = snapshot(bits); ghost boolean base = unfoldNumeral(2, d, from, from); @*/
    int size = 0;
    /*@
    maintaining from <= i <= head && 0 <= size <= 2 * bits.length + 1;
    maintaining size <= bits.length ? size == numeral(2, d, from, i) : size <= numeral(2, d, from, i);
    decreases head - i;
    @*/
    for (int i = from; i < head; i++) {
      /*@ ghost boolean step = unfoldNumeral(2, d, from, i + 1); @*/
      if (size <= bits.length) {
        size = 2 * size + bits[i];
      }
    }
    return size - 1 <= bits.length - head ? head + size - 1 : -1;
  }

  /*@
  // The number that the bits spell. For a gamma codeword, this is the integer that it codes.
  public normal_behavior
    requires 0 <= from <= end <= bits.length && isMessage(snapshot(bits), bits.length, 2);
    old \bigint d = snapshot(bits);
    ensures \result.value == numeral(2, d, from, end);
  @*/
  public static /*@ pure @*/ BigInteger value(int[] bits, int from, int end) {
    /*@ ghost \bigint s = snapshot(bits); ghost boolean base = unfoldNumeral(2, s, from, from); @*/
    BigInteger high = BigInteger.valueOf(0);
    int low = 0;
    int unit = 1;
    /*@ ghost \bigint shifted = 0; @*/
    /*@
    maintaining from <= i <= end && 0 <= low < unit && high != null;
    maintaining shifted == high.value * unit && shifted + low == numeral(2, s, from, i);
    decreases end - i;
    @*/
    for (int i = from; i < end; i++) {
      if (unit >= STRIDE) {
        high = high.multiply(BigInteger.valueOf(unit)).add(BigInteger.valueOf(low));
        low = 0;
        unit = 1;
        /*@ set shifted = high.value; @*/
      }
      /*@ ghost boolean step = unfoldNumeral(2, s, from, i + 1); @*/
      /*@ set shifted = 2 * shifted; @*/
      low = 2 * low + bits[i];
      unit = 2 * unit;
    }
    return high.multiply(BigInteger.valueOf(unit)).add(BigInteger.valueOf(low));
  }

  /*@
  // The integer of the delta codeword between from and end: a 1, then the bits after its head.
  public normal_behavior
    requires 0 <= from <= end <= bits.length && isMessage(snapshot(bits), bits.length, 2);
    old \bigint d = snapshot(bits);
    old \bigint head = from + 2 * leadingZeros(d, from, bits.length) + 1;
    requires head <= end;
    ensures \result.value == power(2, end - head) + numeral(2, d, head, end);
  @*/
  public static /*@ pure @*/ BigInteger deltaValue(int[] bits, int from, int end) {
    /*@ ghost boolean zeros = zerosAreCounted(snapshot(bits), from, bits.length); @*/
    int head = gammaEnd(bits, from);
    return value(bits, head, end).add(Numerals.raise(2, end - head));
  }

  /*@
  private normal_behavior
    requires 1 <= n.value < power(2, 500000000);
    ensures 0 <= \result < 500000000 && \result == floorLogOf(n.value);
  @*/
  private static /*@ pure @*/ int floorLog(BigInteger n) {
    int log = 0;
    BigInteger reached = BigInteger.valueOf(1);
    BigInteger next = BigInteger.valueOf(STRIDE);
    /*@ ghost boolean base = unfoldPower(2, 0); @*/
    /*@
    maintaining 0 <= log < 500000000 && reached != null && next != null;
    maintaining reached.value == power(2, log) && reached.value <= n.value && next.value == STRIDE * reached.value;
    decreases 500000000 - log;
    @*/
    while (next.compareTo(n) <= 0) {
      /*@ ghost boolean step = thirtyDoublings(log) & exponentsKeepOrder(log + 30, 500000000); @*/
      reached = next;
      next = next.multiply(BigInteger.valueOf(STRIDE));
      log += 30;
    }
    next = reached.add(reached);
    /*@ ghost boolean doubled = unfoldPower(2, log + 1); @*/
    /*@
    maintaining 0 <= log < 500000000 && next != null && power(2, log) <= n.value && next.value == power(2, log + 1);
    decreases 500000000 - log;
    @*/
    while (next.compareTo(n) <= 0) {
      /*@ ghost boolean step = unfoldPower(2, log + 2) & exponentsKeepOrder(log + 1, 500000000); @*/
      next = next.add(next);
      log++;
    }
    /*@ ghost boolean unique = binaryLogIsUnique(n.value, log); @*/
    return log;
  }
}
