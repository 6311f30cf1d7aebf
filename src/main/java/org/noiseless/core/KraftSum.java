package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.symbol.lemmas.CanonicalValues.*;
model import static spec.CanonicalCodes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The Kraft sum, from the number of codewords of each length. */
public final class KraftSum {
  private KraftSum() {}

  /** Returns the Kraft sum times radix^longest, given that no length exceeds {@code longest}. */
  /*@
  public normal_behavior
    old \bigint l = snapshot(lengths);
    requires radix >= 1 && 0 <= longest < Integer.MAX_VALUE;
    requires (\forall int k; 0 <= k < lengths.length; 0 <= lengths[k] <= longest);
    ensures kraft(radix, l, lengths.length) == fraction(radix, longest, \result.value);
  @*/
  public static /*@ pure @*/ BigInteger numerator(int[] lengths, int longest, int radix) {
    /*@ ghost \bigint l = snapshot(lengths); @*/
    int[] counts = tally(lengths, longest, new int[lengths.length]);
    /*@ ghost boolean spelled = tallySpellsKraft(radix, l, lengths.length, snapshot(counts), longest); @*/
    return horner(counts, longest, radix);
  }

  /*@
  private normal_behavior
    requires radix >= 1 && counts.length == longest + 1 && longest >= 0;
    requires (\forall int d; 0 <= d <= longest; counts[d] >= 0);
    ensures \result.value == numeral(radix, \old(snapshot(counts)), 0, longest + 1);
  @*/
  private static /*@ pure @*/ BigInteger horner(int[] counts, int longest, int radix) {
    /*@ ghost \bigint c = snapshot(counts); @*/
    /*@ ghost boolean base = digitSpellsItself(radix, c); @*/
    BigInteger units = BigInteger.valueOf(counts[0]);
    int depth = 0;
    /*@
    maintaining 0 <= depth < length && length <= longest + 1 && (\forall \bigint d; depth < d < length; at(c, d) == 0);
    maintaining units != null && units.value == numeral(radix, c, 0, depth + 1);
    decreases longest + 1 - length;
    @*/
    for (int length = 1; length <= longest; length++) {
      if (counts[length] > 0) {
        units = Numerals.pad(units, depth, length, radix);
        /*@ ghost boolean step = skipEmptyLengths(radix, c, depth, length, units.value); @*/
        units = units.add(BigInteger.valueOf(counts[length]));
        depth = length;
      }
    }
    units = Numerals.pad(units, depth, longest, radix);
    /*@ ghost boolean rest = skipEmptyLengths(radix, c, depth, longest, units.value); @*/
    return units;
  }

  /** Counts the symbols of each length, and numbers those of one length from 0 in {@code ranks}. */
  /*@
  normal_behavior
    old \bigint l = snapshot(lengths);
    requires ranks != lengths && ranks.length == lengths.length && 0 <= longest < Integer.MAX_VALUE;
    requires (\forall int k; 0 <= k < lengths.length; 0 <= lengths[k] <= longest);
    assignable ranks[*];
    ensures \fresh(\result) && \result.length == longest + 1 && (\forall int d; 0 <= d <= longest; \result[d] >= 0);
    ensures (\forall int d; 0 <= d <= longest; \result[d] == countOfLength(l, d, lengths.length));
    ensures (\forall int k; 0 <= k < lengths.length; ranks[k] == countOfLength(l, at(l, k), k));
    ensures (\forall int k; 0 <= k < lengths.length; \result[lengths[k]] > 0);
  @*/
  static int[] tally(int[] lengths, int longest, int[] ranks) {
    /*@ ghost \bigint l = snapshot(lengths); @*/
    int[] counts = new int[longest + 1];
    /*@ ghost boolean base = countsFollowSymbols(l, 0, longest); @*/
    /*@
    maintaining 0 <= i <= lengths.length;
    maintaining (\forall int d; 0 <= d <= longest; counts[d] == countOfLength(l, d, i) && 0 <= counts[d] <= i);
    maintaining (\forall int k; 0 <= k < i; ranks[k] == countOfLength(l, at(l, k), k) && counts[lengths[k]] > 0);
    decreases lengths.length - i;
    @*/
    for (int i = 0; i < lengths.length; i++) {
      int length = lengths[i];
      int rank = counts[length];
      /*@ ghost boolean step = countsFollowSymbols(l, i + 1, longest); @*/
      ranks[i] = rank;
      counts[length] = rank + 1;
    }
    return counts;
  }
}
