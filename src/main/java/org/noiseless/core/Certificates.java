package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.FlatTables.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Checks what a search found about a code, for {@link TableAudit}. A certificate has {@link #PARTS}
 * arrays, of which those that it does not need are empty.
 *
 * <ul>
 *   <li>A prefix-free code needs only its {@link #ORDER}.
 *   <li>An ambiguous code needs a {@link #CLASH}, and the messages {@link #FIRST} and {@link
 *       #SECOND}.
 *   <li>Any other needs a clash, and what {@link DanglingSuffixes#showDecipherable} takes.
 * </ul>
 */
public final class Certificates {
  /** The symbols in the dictionary order of their codewords. */
  public static final int ORDER = 0;

  /** Two symbols, of which the first one's codeword starts the other's. */
  public static final int CLASH = 1;

  /** One of two messages with one encoding. */
  public static final int FIRST = 2;

  /** The other message. */
  public static final int SECOND = 3;

  /** The digits that hold the dangling suffixes. */
  public static final int TEXT = 4;

  /** Where each span of those starts. */
  public static final int STARTS = 5;

  /** Where each ends. */
  public static final int ENDS = 6;

  /** The link of each span. */
  public static final int LINKS = 7;

  /** The span that each rule leaves. */
  public static final int MEMBERS = 8;

  /** The number of parts. */
  public static final int PARTS = 9;

  static final int REJECTED = -1;
  static final int AMBIGUOUS = 0;
  static final int DELAYED = 1;
  static final int INSTANT = 2;

  private Certificates() {}

  /** Tells whether the digits are codewords of these lengths and values. */
  /*@
  normal_behavior
    requires radix >= 2 && \nonnullelements(values) && values.length == lengths.length;
    requires (\forall int k; 0 <= k < lengths.length; lengths[k] >= 1);
    old \bigint d = snapshot(digits); old \bigint l = snapshot(lengths); old \bigint v = snapshot(values);
    ensures \result ==> isCode(radix, l, v, lengths.length) && areSpelt(radix, d, l, v, lengths.length);
  @*/
  static /*@ pure @*/ boolean spell(int[] digits, int[] lengths, BigInteger[] values, int radix) {
    if (!Spans.allBelow(digits, radix)) {
      return false;
    }
    /*@ ghost \bigint ds = snapshot(digits); ghost \bigint ls = snapshot(lengths); @*/
    /*@ ghost \bigint vs = snapshot(values); ghost boolean base = unfoldSum(ls, 0); @*/
    int from = 0;
    /*@
    maintaining 0 <= i <= lengths.length && 0 <= from <= digits.length && from == sum(ls, i);
    maintaining isCode(radix, ls, vs, i) && areSpelt(radix, ds, ls, vs, i);
    decreases lengths.length - i;
    @*/
    for (int i = 0; i < lengths.length; i++) {
      /*@ assert lengths[i] == at(ls, i) && values[i].value == at(vs, i); @*/
      if (!Spans.spells(digits, from, lengths[i], values[i], radix)) {
        return false;
      }
      /*@ ghost boolean step = unfoldSum(ls, i + 1) & numeralFits(radix, ds, from, from + lengths[i]); @*/
      from += lengths[i];
    }
    return from == digits.length;
  }

  /**
   * Returns {@link #INSTANT} for a prefix-free code, and {@link #DELAYED} for another that works.
   */
  /*@
  normal_behavior
    requires lengths.length >= 1 && (\forall int k; 0 <= k < lengths.length; 1 <= lengths[k] < Integer.MAX_VALUE);
    requires \nonnullelements(values) && values.length == lengths.length;
    requires \nonnullelements(certificate) && certificate.length == PARTS;
    old \bigint l = snapshot(lengths); old \bigint v = snapshot(values); old int n = lengths.length;
    requires isCode(radix, l, v, n);
    ensures \result != REJECTED ==> (\result == INSTANT <==> prefixFree(radix, l, v, n));
    ensures \result != REJECTED ==> (\result == AMBIGUOUS <==> !decipherable(radix, l, v, n));
  @*/
  static /*@ pure @*/ int kindOfCode(
      int[] lengths, BigInteger[] values, int radix, int[][] certificate) {
    if (certificate[CLASH].length == 0) {
      return showsPrefixFree(lengths, values, radix, certificate[ORDER]) ? INSTANT : REJECTED;
    }
    if (!showsClash(lengths, values, radix, certificate[CLASH])) {
      return REJECTED;
    }
    if (certificate[FIRST].length > 0) {
      return showAmbiguous(lengths, values, radix, certificate[FIRST], certificate[SECOND])
          ? AMBIGUOUS
          : REJECTED;
    }
    return DanglingSuffixes.showDecipherable(
            lengths,
            values,
            radix,
            certificate[ORDER],
            certificate[TEXT],
            certificate[STARTS],
            certificate[ENDS],
            certificate[LINKS],
            certificate[MEMBERS])
        ? DELAYED
        : REJECTED;
  }

  /*@
  private normal_behavior
    requires lengths.length >= 1 && \nonnullelements(values) && values.length == lengths.length;
    old \bigint l = snapshot(lengths); old \bigint v = snapshot(values); old int n = lengths.length;
    requires isCode(radix, l, v, n);
    ensures \result ==> prefixFree(radix, l, v, n) && decipherable(radix, l, v, n);
  @*/
  private static /*@ pure @*/ boolean showsPrefixFree(
      int[] lengths, BigInteger[] values, int radix, int[] order) {
    if (!Prefixes.listsSymbols(order, lengths.length)
        || Prefixes.countDisjoint(lengths, values, radix, order) != lengths.length) {
      return false;
    }
    /*@ ghost boolean decodes
    = prefixFreeIsDecipherable(radix, snapshot(lengths), snapshot(values), lengths.length); @*/
    return true;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(values) && values.length == lengths.length;
    old \bigint l = snapshot(lengths); old \bigint v = snapshot(values); old int n = lengths.length;
    requires isCode(radix, l, v, n);
    ensures \result ==> !prefixFree(radix, l, v, n);
  @*/
  private static /*@ pure @*/ boolean showsClash(
      int[] lengths, BigInteger[] values, int radix, int[] pair) {
    /*@ assert pair.length == 2 ==> pair[0] == at(snapshot(pair), 0) && pair[1] == at(snapshot(pair), 1); @*/
    return pair.length == 2
        && Spans.allBelow(pair, lengths.length)
        && Prefixes.isClash(lengths, values, radix, pair[0], pair[1]);
  }

  /*@
  private normal_behavior
    requires (\forall int k; 0 <= k < lengths.length; 1 <= lengths[k] < Integer.MAX_VALUE);
    requires \nonnullelements(values) && values.length == lengths.length;
    old \bigint l = snapshot(lengths); old \bigint v = snapshot(values); old int n = lengths.length;
    requires isCode(radix, l, v, n);
    ensures \result ==> !decipherable(radix, l, v, n);
  @*/
  private static /*@ pure @*/ boolean showAmbiguous(
      int[] lengths, BigInteger[] values, int radix, int[] first, int[] second) {
    return canBeEncoded(lengths, first)
        && canBeEncoded(lengths, second)
        && Encoder.isAmbiguity(lengths, values, radix, first, second);
  }

  /*@
  private normal_behavior
    requires (\forall int k; 0 <= k < lengths.length; 1 <= lengths[k] < Integer.MAX_VALUE);
    old \bigint l = snapshot(lengths); old \bigint m = snapshot(message);
    ensures \result
        ==> isMessage(m, message.length, lengths.length) && encodedLength(l, m, message.length) <= Integer.MAX_VALUE;
  @*/
  private static /*@ pure @*/ boolean canBeEncoded(int[] lengths, int[] message) {
    if (!Spans.allBelow(message, lengths.length)) {
      return false;
    }
    /*@ ghost boolean fits
    = encodingAtMost(snapshot(lengths), lengths.length, Integer.MAX_VALUE, snapshot(message), message.length); @*/
    return Encoder.size(lengths, message) <= Integer.MAX_VALUE;
  }
}
