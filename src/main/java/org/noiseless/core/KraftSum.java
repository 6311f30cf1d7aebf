package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.symbol.lemmas.CanonicalValues.*;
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
    int[] counts = tally(lengths, longest, new int[lengths.length]);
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
    /*@ ghost boolean base = firstEntry(radix, c); @*/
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
    ensures (\forall \bigint radix; radix >= 1;
        kraft(radix, l, lengths.length) == fraction(radix, longest, numeral(radix, snapshot(\result), 0, longest + 1)));
    ensures (\forall int k; 0 <= k < lengths.length; 0 <= ranks[k] < \result[lengths[k]]);
    ensures (\forall int j, k; 0 <= j < k < lengths.length && lengths[j] == lengths[k]; ranks[j] < ranks[k]);
  @*/
  static int[] tally(int[] lengths, int longest, int[] ranks) {
    /*@ ghost \bigint l = snapshot(lengths); @*/
    int[] counts = new int[longest + 1];
    /*@ ghost \bigint c = snapshot(counts); @*/
    /*@ ghost boolean base = tallyStep(c, c, longest, l, 0); @*/
    /*@
    maintaining 0 <= i <= lengths.length;
    maintaining (\forall \bigint x; x >= 1; kraft(x, l, i) == fraction(x, longest, numeral(x, c, 0, longest + 1)));
    maintaining (\forall int d; 0 <= d <= longest; counts[d] == at(c, d) && 0 <= counts[d] <= i);
    maintaining (\forall int k; 0 <= k < i; 0 <= ranks[k] < counts[lengths[k]]);
    maintaining (\forall int j, k; 0 <= j < k < i && lengths[j] == lengths[k]; ranks[j] < ranks[k]);
    decreases lengths.length - i;
    @*/
    for (int i = 0; i < lengths.length; i++) {
      int length = lengths[i];
      int rank = counts[length];
      /*@ ghost \bigint next = put(c, length, rank + 1); @*/
      /*@ ghost boolean step = tallyStep(c, next, longest, l, i + 1); @*/
      /*@ set c = next; @*/
      ranks[i] = rank;
      counts[length] = rank + 1;
    }
    /*@ ghost boolean copy = copyTally(c, snapshot(counts), longest, l, lengths.length); @*/
    return counts;
  }
}
