package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.symbol.lemmas.CodingSteps.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.SequentialCoding.*;
model import static spec.Shares.*;
@*/

/**
 * The sequential decoder. It adds one digit at a time to a buffer; when the buffer is a codeword,
 * it puts out that symbol and clears the buffer. Codewords are found by bisection in an order that
 * the caller supplies and {@link #isSorted} confirms.
 */
public final class Decoder {
  private static final int NONE = -1;

  private Decoder() {}

  /** Tells whether {@code order} lists the codewords by length and then value, none twice. */
  /*@
  public normal_behavior
    requires values.length == lengths.length && \nonnullelements(values) && order.length == lengths.length;
    requires allPositive(snapshot(lengths), lengths.length) && isMessage(snapshot(order), order.length, order.length);
    ensures \result == isSearchOrder(snapshot(lengths), snapshot(values), snapshot(order), order.length);
  @*/
  public static /*@ pure @*/ boolean isSorted(int[] lengths, BigInteger[] values, int[] order) {
    /*@
    maintaining 1 <= i && (i <= order.length || i == 1);
    maintaining (\forall int j, k; 0 <= j < k < i; lengths[order[j]] < lengths[order[k]]
        || lengths[order[j]] == lengths[order[k]] && values[order[j]].value < values[order[k]].value);
    decreases order.length - i;
    @*/
    for (int i = 1; i < order.length; i++) {
      int a = order[i - 1];
      int b = order[i];
      if (compare(lengths[a], values[a], lengths[b], values[b]) >= 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a message whose encoding is the start of the digits, such that no codeword starts the
   * digits that remain. If none remain, the digits were decoded in full.
   */
  /*@
  public normal_behavior
    requires values.length == lengths.length && \nonnullelements(values) && order.length == lengths.length;
    old \bigint l = snapshot(lengths);
    old \bigint v = snapshot(values);
    old \bigint d = snapshot(digits);
    old int n = lengths.length;
    requires n >= 1 && allPositive(l, n) && isMessage(snapshot(order), n, n) && isSearchOrder(l, v, snapshot(order), n);
    ensures isDecoding(radix, l, v, n, snapshot(\result), \result.length, d, digits.length);
  @*/
  public static /*@ pure @*/ int[] decode(
      int[] lengths, BigInteger[] values, int radix, int[] order, int[] digits) {
    /*@ ghost \bigint l = snapshot(lengths); ghost \bigint v = snapshot(values); @*/
    /*@ ghost \bigint d = snapshot(digits); ghost \bigint m = 0; @*/
    /*@ ghost boolean base = unfoldEncodedLength(l, m, 0) & unfoldEncodedValue(radix, l, v, m, 0)
    & unfoldNumeral(radix, d, 0, 0); @*/
    int longest = longest(lengths, order);
    int[] symbols = new int[digits.length];
    int count = 0;
    int start = 0;
    BigInteger buffer = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= count <= start && start <= end <= digits.length && isMessage(m, count, lengths.length);
    maintaining (\forall int k; 0 <= k < count; symbols[k] == at(m, k));
    maintaining encodedLength(l, m, count) == start;
    maintaining encodedValue(radix, l, v, m, count) == numeral(radix, d, 0, start);
    maintaining buffer != null && buffer.value == numeral(radix, d, start, end);
    maintaining noCodewordAt(radix, l, v, lengths.length, d, start, end);
    decreases digits.length - end;
    @*/
    for (int end = 0; end < digits.length && end - start < longest; end++) {
      /*@ ghost boolean step = unfoldNumeral(radix, d, start, end + 1) & unfoldNumeral(radix, d, end + 1, end + 1); @*/
      buffer = buffer.multiply(BigInteger.valueOf(radix)).add(BigInteger.valueOf(digits[end]));
      int symbol = find(lengths, values, order, end + 1 - start, buffer);
      if (symbol != NONE) {
        /*@ set m = readCodeword(radix, l, v, m, count, d, start, end + 1, symbol); @*/
        symbols[count] = symbol;
        count++;
        start = end + 1;
        buffer = BigInteger.valueOf(0);
      }
    }
    int[] message = firstOf(symbols, count);
    /*@ ghost boolean same = sameEncoding(radix, l, v, snapshot(message), m, count); @*/
    return message;
  }

  /*@
  private normal_behavior
    requires order.length == lengths.length && (\forall int k; 0 <= k < order.length; 0 <= order[k] < order.length);
    requires order.length >= 1 && (\forall int j, k; 0 <= j < k < order.length;
        order[j] != order[k] && lengths[order[j]] <= lengths[order[k]]);
    ensures (\forall int s; 0 <= s < lengths.length; lengths[s] <= \result);
  @*/
  private static /*@ pure @*/ int longest(int[] lengths, int[] order) {
    /*@ ghost boolean last = lastIsLongest(snapshot(lengths), snapshot(order), order.length); @*/
    return lengths[order[order.length - 1]];
  }

  /*@
  private normal_behavior
    requires 0 <= count <= symbols.length;
    ensures \result.length == count && (\forall int k; 0 <= k < count; \result[k] == symbols[k]);
  @*/
  private static /*@ pure @*/ int[] firstOf(int[] symbols, int count) {
    int[] message = new int[count];
    Encoder.copy(symbols, count, message, 0);
    return message;
  }

  /** Returns the symbol whose codeword is the given word, or {@link #NONE}. */
  /*@
  private normal_behavior
    requires values.length == lengths.length && \nonnullelements(values);
    requires (\forall int k; 0 <= k < lengths.length; lengths[k] >= 1);
    requires order.length == lengths.length && (\forall int k; 0 <= k < order.length; 0 <= order[k] < order.length);
    requires (\forall int j, k; 0 <= j < k < order.length; lengths[order[j]] < lengths[order[k]]
        || lengths[order[j]] == lengths[order[k]] && values[order[j]].value < values[order[k]].value);
    requires length >= 1;
    ensures \result != NONE
        ==> 0 <= \result < lengths.length && lengths[\result] == length && values[\result].value == value.value;
    ensures \result == NONE
        ==> (\forall int s; 0 <= s < lengths.length; lengths[s] != length || values[s].value != value.value);
  @*/
  private static /*@ pure @*/ int find(
      int[] lengths, BigInteger[] values, int[] order, int length, BigInteger value) {
    int low = 0;
    int high = order.length;
    /*@
    maintaining 0 <= low <= high && high <= order.length;
    maintaining (\forall int k; 0 <= k < low || high <= k < order.length;
        lengths[order[k]] != length || values[order[k]].value != value.value);
    decreases high - low;
    @*/
    while (low < high) {
      int middle = low + (high - low) / 2;
      int symbol = order[middle];
      int sign = compare(lengths[symbol], values[symbol], length, value);
      if (sign == 0) {
        return symbol;
      } else if (sign < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    /*@ ghost boolean full
    = sortedListIsFull(snapshot(lengths), snapshot(values), snapshot(order), order.length, length, value.value); @*/
    return NONE;
  }

  /*@
  private normal_behavior
    requires lengthA >= 1 && lengthB >= 1;
    ensures (\result == 0) == (lengthA == lengthB && a.value == b.value);
    ensures (\result < 0) == (lengthA < lengthB || lengthA == lengthB && a.value < b.value);
  @*/
  private static /*@ pure @*/ int compare(int lengthA, BigInteger a, int lengthB, BigInteger b) {
    return lengthA == lengthB ? a.compareTo(b) : lengthA - lengthB;
  }
}
