package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.symbol.lemmas.CodingSteps.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.SequentialCoding.*;
@*/

/** Writes the codewords of a message one after another. */
public final class Encoder {
  private Encoder() {}

  /** Returns the number of digits in the encoding of a message. */
  /*@
  public normal_behavior
    requires (\forall int k; 0 <= k < lengths.length; lengths[k] >= 1);
    requires isMessage(snapshot(message), message.length, lengths.length);
    // True of any arrays, but the prover does not know that their entries are within an int.
    requires encodedLength(snapshot(lengths), snapshot(message), message.length) <= Long.MAX_VALUE;
    ensures \result == encodedLength(\old(snapshot(lengths)), \old(snapshot(message)), message.length);
  @*/
  public static /*@ pure @*/ long size(int[] lengths, int[] message) {
    /*@ ghost \bigint l = snapshot(lengths); ghost \bigint m = snapshot(message); @*/
    /*@ ghost boolean base = unfoldEncodedLength(l, m, 0); @*/
    long size = 0;
    /*@
    maintaining 0 <= i <= message.length && size >= 0 && size == encodedLength(l, m, i);
    decreases message.length - i;
    @*/
    for (int i = 0; i < message.length; i++) {
      /*@ ghost boolean step = unfoldEncodedLength(l, m, i + 1)
      & encodingGrows(l, lengths.length, m, i + 1, message.length); @*/
      size += lengths[message[i]];
    }
    return size;
  }

  /** Returns the digits of the encoding of a message. */
  /*@
  public normal_behavior
    requires \nonnullelements(values);
    old \bigint l = snapshot(lengths);
    old \bigint v = snapshot(values);
    old int n = lengths.length;
    requires values.length == n && isCode(radix, l, v, n);
    old \bigint m = snapshot(message);
    requires isMessage(m, message.length, n) && encodedLength(l, m, message.length) <= Integer.MAX_VALUE;
    ensures isEncoding(radix, l, v, m, message.length, snapshot(\result), \result.length);
  @*/
  public static /*@ pure @*/ int[] encode(
      int[] lengths, BigInteger[] values, int radix, int[] message) {
    /*@ ghost \bigint l = snapshot(lengths); ghost \bigint v = snapshot(values); @*/
    /*@ ghost \bigint m = snapshot(message); ghost \bigint d = 0; @*/
    /*@ ghost boolean base = unfoldEncodedLength(l, m, 0) & unfoldEncodedValue(radix, l, v, m, 0)
    & unfoldNumeral(radix, d, 0, 0) & encodingGrows(l, lengths.length, m, 0, message.length); @*/
    int[] digits = new int[(int) size(lengths, message)];
    int end = 0;
    /*@
    maintaining 0 <= i <= message.length && end == encodedLength(l, m, i) && end <= digits.length;
    maintaining isMessage(d, end, radix) && numeral(radix, d, 0, end) == encodedValue(radix, l, v, m, i);
    maintaining (\forall int k; 0 <= k < end; digits[k] == at(d, k));
    loop_writes i, end, d, digits[*];
    decreases message.length - i;
    @*/
    for (int i = 0; i < message.length; i++) {
      /*@ ghost boolean step = unfoldEncodedLength(l, m, i + 1)
      & encodingGrows(l, lengths.length, m, i + 1, message.length); @*/
      int[] word = Numerals.digits(values[message[i]], lengths[message[i]], radix);
      /*@ set d = appendCodeword(radix, l, v, m, i, d, end, snapshot(word), word.length); @*/
      copy(word, word.length, digits, end);
      end += word.length;
    }
    /*@ ghost boolean same = sameNumeral(radix, snapshot(digits), 0, d, 0, end); @*/
    return digits;
  }

  /** Tells whether two messages differ and yet have the same encoding. */
  /*@
  public normal_behavior
    requires \nonnullelements(values);
    old \bigint l = snapshot(lengths);
    old \bigint v = snapshot(values);
    old int n = lengths.length;
    requires values.length == n && isCode(radix, l, v, n);
    old \bigint a = snapshot(first);
    old \bigint b = snapshot(second);
    requires isMessage(a, first.length, n) && encodedLength(l, a, first.length) <= Integer.MAX_VALUE;
    requires isMessage(b, second.length, n) && encodedLength(l, b, second.length) <= Integer.MAX_VALUE;
    ensures \result == (!sameMessage(a, first.length, b, second.length)
        && encodedLength(l, a, first.length) == encodedLength(l, b, second.length)
        && encodedValue(radix, l, v, a, first.length) == encodedValue(radix, l, v, b, second.length));
    ensures \result ==> !decipherable(radix, l, v, n);
  @*/
  public static /*@ pure @*/ boolean isAmbiguity(
      int[] lengths, BigInteger[] values, int radix, int[] first, int[] second) {
    /*@ ghost boolean refutes = refute(radix, snapshot(lengths), snapshot(values), lengths.length,
    snapshot(first), first.length, snapshot(second), second.length); @*/
    int[] one = encode(lengths, values, radix, first);
    int[] other = encode(lengths, values, radix, second);
    /*@ ghost boolean unique = one.length == other.length
    && spellingIsUnique(radix, snapshot(one), snapshot(other), one.length); @*/
    return !same(first, second) && same(one, other);
  }

  /** Copies the first {@code count} entries of {@code source} to {@code target[start]} onward. */
  /*@
  normal_behavior
    requires source != target && 0 <= count <= source.length && 0 <= start && start + count <= target.length;
    assignable target[*];
    ensures (\forall int k; 0 <= k < start + count; target[k] == (k < start ? \old(target[k]) : source[k - start]));
  @*/
  static void copy(int[] source, int count, int[] target, int start) {
    /*@
    maintaining 0 <= i <= count;
    maintaining (\forall int k; 0 <= k < start + i; target[k] == (k < start ? \old(target[k]) : source[k - start]));
    decreases count - i;
    @*/
    for (int i = 0; i < count; i++) {
      target[start + i] = source[i];
    }
  }

  /*@
  private normal_behavior
    ensures \result == sameMessage(snapshot(first), first.length, snapshot(second), second.length);
  @*/
  private static /*@ pure @*/ boolean same(int[] first, int[] second) {
    if (first.length != second.length) {
      return false;
    }
    /*@
    maintaining 0 <= i <= first.length && (\forall int k; 0 <= k < i; first[k] == second[k]);
    decreases first.length - i;
    @*/
    for (int i = 0; i < first.length; i++) {
      if (first[i] != second[i]) {
        return false;
      }
    }
    return true;
  }
}
