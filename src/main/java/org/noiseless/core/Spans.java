package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.symbol.lemmas.TextSpans.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Words that are spans of a text. Span k runs from {@code starts[k]} up to {@code ends[k]}. */
final class Spans {
  private static final int BLOCK = 1024;

  private Spans() {}

  /** Tells whether each entry lies from 0 to {@code bound} − 1. */
  /*@
  normal_behavior
    ensures \result == isMessage(snapshot(entries), entries.length, bound);
  @*/
  static /*@ pure @*/ boolean allBelow(int[] entries, int bound) {
    /*@ ghost \bigint m = snapshot(entries); @*/
    /*@
    maintaining 0 <= i <= entries.length && isMessage(m, i, bound);
    decreases entries.length - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      /*@ assert at(m, i) == entries[i]; @*/
      if (entries[i] < 0 || entries[i] >= bound) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the text is made of digits, and each span is one or more of them. */
  /*@
  normal_behavior
    requires radix >= 2;
    ensures \result ==> ends.length == starts.length
        && areSpans(radix, snapshot(text), text.length, snapshot(starts), snapshot(ends), starts.length);
  @*/
  static /*@ pure @*/ boolean fit(int[] text, int[] starts, int[] ends, int radix) {
    if (ends.length != starts.length || !allBelow(text, radix)) {
      return false;
    }
    /*@ ghost \bigint d = snapshot(text); ghost \bigint s = snapshot(starts); ghost \bigint e = snapshot(ends); @*/
    /*@
    maintaining 0 <= k <= starts.length && areSpans(radix, d, text.length, s, e, k);
    decreases starts.length - k;
    @*/
    for (int k = 0; k < starts.length; k++) {
      if (starts[k] < 0 || starts[k] >= ends[k] || ends[k] > text.length) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the word of this length and value stands in the text at {@code from}. */
  /*@
  normal_behavior
    old \bigint d = snapshot(text);
    requires radix >= 2 && 0 <= from <= text.length && length >= 0 && isMessage(d, text.length, radix);
    ensures \result == (from + length <= text.length && numeral(radix, d, from, from + length) == value.value);
  @*/
  static /*@ pure @*/ boolean spells(
      int[] text, int from, int length, BigInteger value, int radix) {
    return length <= text.length - from
        && valueOf(text, from, from + length, radix).compareTo(value) == 0;
  }

  /**
   * Returns the number that some digits spell. Long products are much faster than many short ones.
   */
  /*@
  normal_behavior
    old \bigint d = snapshot(text);
    requires radix >= 2 && 0 <= from <= to && to <= text.length && isMessage(d, text.length, radix);
    ensures \result.value == numeral(radix, d, from, to);
  @*/
  static /*@ pure @*/ BigInteger valueOf(int[] text, int from, int to, int radix) {
    /*@ ghost \bigint d = snapshot(text); @*/
    int cut = from + Math.min(to - from, BLOCK);
    BigInteger head = blockValue(text, from, cut, radix);
    /*@
    maintaining from <= cut <= to && head != null && head.value == numeral(radix, d, from, cut);
    decreases to - cut;
    @*/
    while (cut < to) {
      int next = cut + Math.min(to - cut, BLOCK);
      /*@ ghost boolean same = sameNumeral(radix, snapshot(text), from, d, from, cut - from)
      & sameNumeral(radix, snapshot(text), from, d, from, next - from); @*/
      head = appendBlock(head, text, from, cut, next, radix);
      cut = next;
    }
    return head;
  }

  /*@
  private normal_behavior
    old \bigint d = snapshot(text);
    requires radix >= 2 && 0 <= from <= cut && cut <= to <= text.length && isMessage(d, text.length, radix);
    requires head.value == numeral(radix, d, from, cut);
    ensures \result.value == numeral(radix, d, from, to);
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs the start of the head.
  private static /*@ pure @*/ BigInteger appendBlock(
      BigInteger head, int[] text, int from, int cut, int to, int radix) {
    BigInteger unit = Numerals.raise(radix, to - cut);
    BigInteger block = blockValue(text, cut, to, radix);
    /*@ ghost boolean split = splitNumeral(radix, snapshot(text), from, cut, to); @*/
    return head.multiply(unit).add(block);
  }

  /*@
  private normal_behavior
    old \bigint d = snapshot(text);
    requires radix >= 2 && 0 <= from <= to && to <= text.length && isMessage(d, text.length, radix);
    ensures \result.value == numeral(radix, d, from, to);
  @*/
  private static /*@ pure @*/ BigInteger blockValue(int[] text, int from, int to, int radix) {
    /*@ ghost \bigint d = snapshot(text); ghost \bigint cut = from; @*/
    /*@ ghost boolean base = unfoldNumeral(radix, d, from, from) & unfoldPower(radix, 0); @*/
    // Digits gather in a long, so that one multiplication of a BigInteger serves many.
    BigInteger high = BigInteger.valueOf(0);
    long low = 0;
    long unit = 1;
    /*@
    maintaining from <= cut <= i && i <= to && high != null && high.value == numeral(radix, d, from, cut);
    maintaining low == numeral(radix, d, cut, i) && unit == power(radix, i - cut) && 0 <= low < unit;
    decreases to - i;
    @*/
    for (int i = from; i < to; i++) {
      if (unit > Integer.MAX_VALUE) {
        /*@ ghost boolean split = splitNumeral(radix, d, from, cut, i) & unfoldNumeral(radix, d, i, i); @*/
        high = append(high, unit, low);
        low = 0;
        unit = 1;
        /*@ set cut = i; @*/
      }
      /*@ ghost boolean step = oneMoreDigitFits(radix, d, cut, i, low, unit); @*/
      low = low * radix + text[i];
      unit *= radix;
    }
    /*@ ghost boolean whole = splitNumeral(radix, d, from, cut, to); @*/
    return append(high, unit, low);
  }

  /*@
  private normal_behavior
    ensures \result.value == high.value * unit + low;
  @*/
  private static /*@ pure @*/ BigInteger append(BigInteger high, long unit, long low) {
    return high.multiply(BigInteger.valueOf(unit)).add(BigInteger.valueOf(low));
  }

  /** Returns for how many digits, up to {@code most}, the text reads the same from two places. */
  /*@
  normal_behavior
    requires 0 <= most && 0 <= from && from + most <= text.length && 0 <= other && other + most <= text.length;
    old \bigint d = snapshot(text);
    ensures 0 <= \result <= most && (\result == most || at(d, from + \result) != at(d, other + \result));
    ensures numeral(radix, d, from, from + \result) == numeral(radix, d, other, other + \result);
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs the radix.
  static /*@ pure @*/ int agreeing(int[] text, int from, int other, int most, int radix) {
    /*@ ghost \bigint d = snapshot(text); @*/
    /*@ ghost boolean base = unfoldNumeral(radix, d, from, from) & unfoldNumeral(radix, d, other, other); @*/
    int count = 0;
    /*@
    maintaining 0 <= count <= most && numeral(radix, d, from, from + count) == numeral(radix, d, other, other + count);
    decreases most - count;
    @*/
    while (count < most && text[from + count] == text[other + count]) {
      /*@ ghost boolean step = nextDigitsDecide(radix, d, from, other, count); @*/
      count++;
    }
    return count;
  }

  /** Returns how many digits the spans a and b have in common at their start. */
  /*@
  normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && areSpans(radix, d, text.length, s, e, total) && 0 <= a < total && 0 <= b < total;
    ensures share(radix, d, s, e, a, b, \result);
  @*/
  static /*@ pure @*/ int shared(int[] text, int[] starts, int[] ends, int radix, int a, int b) {
    /*@ assert starts[a] == at(snapshot(starts), a) && starts[b] == at(snapshot(starts), b); @*/
    int most = Math.min(ends[a] - starts[a], ends[b] - starts[b]);
    return agreeing(text, starts[a], starts[b], most, radix);
  }

  /** Tells whether span b starts with, or is, span a. */
  /*@
  normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && areSpans(radix, d, text.length, s, e, total) && 0 <= a < total && 0 <= b < total;
    ensures \result == spanStarts(radix, d, s, e, a, b);
  @*/
  static /*@ pure @*/ boolean isStart(
      int[] text, int[] starts, int[] ends, int radix, int a, int b) {
    int count = shared(text, starts, ends, radix, a, b);
    /*@ ghost boolean prefix = prefixSharesAll(
    radix, snapshot(text), text.length, snapshot(starts), snapshot(ends), starts.length, a, b, count); @*/
    return starts[a] + count == ends[a];
  }

  /** Tells whether span a comes strictly before span b in dictionary order. */
  /*@
  normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && areSpans(radix, d, text.length, s, e, total) && 0 <= a < total && 0 <= b < total;
    ensures \result ==> spanPrecedes(radix, d, s, e, a, b);
  @*/
  static /*@ pure @*/ boolean isBefore(
      int[] text, int[] starts, int[] ends, int radix, int a, int b) {
    int count = shared(text, starts, ends, radix, a, b);
    /*@ ghost boolean order = firstDifferenceSetsOrder(
    radix, snapshot(text), text.length, snapshot(starts), snapshot(ends), starts.length, a, b, count); @*/
    int inA = starts[a] + count;
    int inB = starts[b] + count;
    return inB < ends[b] && (inA == ends[a] || text[inA] < text[inB]);
  }
}
