package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.symbol.lemmas.Overhangs.*;
model import static proofs.symbol.lemmas.TextSpans.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.SequentialCoding.*;
@*/

/** Confirms what a decoder has read. The code need not be prefix-free. */
public final class Readings {
  private Readings() {}

  /** Tells whether the digits are the encoding of the message. Both may be any arrays at all. */
  /*@
  public normal_behavior
    requires values.length == lengths.length && \nonnullelements(values);
    old \bigint l = snapshot(lengths); old \bigint v = snapshot(values);
    old \bigint d = snapshot(digits); old \bigint m = snapshot(message);
    requires isCode(radix, l, v, lengths.length);
    ensures \result == (isMessage(m, message.length, lengths.length)
        && isEncoding(radix, l, v, m, message.length, d, digits.length));
  @*/
  public static /*@ pure @*/ boolean isReading(
      int[] lengths, BigInteger[] values, int radix, int[] digits, int[] message) {
    /*@ ghost \bigint l = snapshot(lengths); ghost \bigint v = snapshot(values); @*/
    /*@ ghost \bigint d = snapshot(digits); ghost \bigint m = snapshot(message); @*/
    if (!Spans.allBelow(digits, radix) || !Spans.allBelow(message, lengths.length)) {
      return false;
    }
    /*@ ghost boolean base = unfoldEncodedLength(l, m, 0) & unfoldEncodedValue(radix, l, v, m, 0)
    & unfoldNumeral(radix, d, 0, 0); @*/
    int from = 0;
    /*@
    maintaining 0 <= i <= message.length && 0 <= from <= digits.length;
    maintaining encodedLength(l, m, i) == from && encodedValue(radix, l, v, m, i) == numeral(radix, d, 0, from);
    decreases message.length - i;
    @*/
    for (int i = 0; i < message.length; i++) {
      int symbol = message[i];
      /*@ assert symbol == at(m, i) && lengths[symbol] == at(l, symbol) && values[symbol].value == at(v, symbol); @*/
      /*@ ghost boolean covered = readsAs(radix, l, v, lengths.length, d, digits.length, m, message.length)
      && symbolCoversDigits(radix, l, v, lengths.length, d, digits.length, m, message.length, i); @*/
      if (!Spans.spells(digits, from, lengths[symbol], values[symbol], radix)) {
        return false;
      }
      /*@ ghost boolean step = codewordContinuesEncoding(radix, l, v, m, i, d, from, from + lengths[symbol]); @*/
      from += lengths[symbol];
    }
    return from == digits.length;
  }

  /** Returns the number that digits spell, the most significant first. */
  /*@
  public normal_behavior
    old \bigint d = snapshot(digits);
    requires radix >= 2 && isMessage(d, digits.length, radix);
    ensures \result.value == numeral(radix, d, 0, digits.length);
  @*/
  public static /*@ pure @*/ BigInteger valueOf(int[] digits, int radix) {
    return Spans.valueOf(digits, 0, digits.length, radix);
  }
}
