package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.WordIntervals.*;
model import static proofs.symbol.lemmas.CanonicalValues.*;
model import static spec.CanonicalCodes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The canonical code for given lengths. Codewords count upward from zero, by length and then by
 * symbol, and gain zeros at the end when the length rises: 2, 1, 3, 3 give 10, 0, 110, 111.
 *
 * <p>The code is held as the first value of each length and the rank of each symbol within its
 * length, so that no big number is made per symbol.
 */
public final class Canonical {
  private Canonical() {}

  /**
   * Fills in the ranks and returns the first value of each length, or an empty array if the lengths
   * break Kraft's inequality. Symbol k has the value {@code firsts[lengths[k]] + ranks[k]}.
   */
  /*@
  public normal_behavior
    old \bigint l = snapshot(lengths);
    old int n = lengths.length;
    requires radix >= 2 && ranks != lengths && ranks.length == n && 0 <= longest < Integer.MAX_VALUE;
    requires (\forall int k; 0 <= k < n; 1 <= lengths[k] <= longest);
    assignable ranks[*];
    ensures \result.length == (kraft(radix, l, n) <= 1 ? longest + 1 : 0);
    ensures \nonnullelements(\result);
    ensures \result.length > 0
        ==> (\forall int k; 0 <= k < n; \result[lengths[k]].value == firstValue(radix, l, at(l, k), n));
    ensures (\forall int k; 0 <= k < n; ranks[k] == countOfLength(l, at(l, k), k));
  @*/
  public static BigInteger[] assign(int[] lengths, int longest, int radix, int[] ranks) {
    /*@ ghost \bigint l = snapshot(lengths); @*/
    int[] counts = KraftSum.tally(lengths, longest, ranks);
    /*@ ghost \bigint c = snapshot(counts); @*/
    BigInteger[] firsts = firsts(counts, longest, radix);
    /*@ ghost boolean spelled = tallySpellsKraft(radix, l, lengths.length, c, longest)
    & tallySpellsEnds(radix, l, lengths.length, c, longest); @*/
    return firsts;
  }

  /** Returns the value of the codeword that comes {@code rank} places after {@code first}. */
  /*@
  public normal_behavior
    ensures \result.value == first.value + rank;
  @*/
  public static /*@ pure @*/ BigInteger value(BigInteger first, int rank) {
    return first.add(BigInteger.valueOf(rank));
  }

  /** Does what {@link #value} does, where the value fits a {@code long}. */
  /*@
  public normal_behavior
    requires Long.MIN_VALUE <= first + rank <= Long.MAX_VALUE;
    ensures \result == first + rank;
  @*/
  public static /*@ pure @*/ long shortValue(long first, int rank) {
    return first + rank;
  }

  /*@
  private normal_behavior
    old \bigint c = snapshot(counts);
    requires radix >= 2 && counts.length == longest + 1 && longest >= 0;
    requires (\forall int d; 0 <= d <= longest; counts[d] >= 0);
    ensures \result.length == (fraction(radix, longest, numeral(radix, c, 0, longest + 1)) <= 1 ? longest + 1 : 0);
    ensures \nonnullelements(\result);
    ensures (\forall int d; 1 <= d < \result.length && counts[d] > 0;
        \result[d].value + counts[d] == numeral(radix, c, 0, d + 1));
  @*/
  private static /*@ pure @*/ BigInteger[] firsts(int[] counts, int longest, int radix) {
    /*@ ghost \bigint c = snapshot(counts); @*/
    /*@ ghost boolean base = digitSpellsItself(radix, c); @*/
    BigInteger[] firsts = new BigInteger[longest + 1];
    BigInteger first = BigInteger.valueOf(0);
    BigInteger next = value(first, counts[0]);
    firsts[0] = first;
    int depth = 0;
    /*@
    maintaining 0 <= depth < length && length <= longest + 1 && (\forall \bigint d; depth < d < length; at(c, d) == 0);
    maintaining first != null && next != null && next.value == numeral(radix, c, 0, depth + 1);
    maintaining (\forall int d; 0 <= d < length; firsts[d] != null);
    maintaining (\forall int d; 1 <= d < length && counts[d] > 0;
        firsts[d].value + counts[d] == numeral(radix, c, 0, d + 1));
    decreases longest + 1 - length;
    @*/
    for (int length = 1; length <= longest; length++) {
      if (counts[length] > 0) {
        first = Numerals.pad(next, depth, length, radix);
        /*@ ghost boolean step = skipEmptyLengths(radix, c, depth, length, first.value); @*/
        next = value(first, counts[length]);
        depth = length;
      }
      firsts[length] = first;
    }
    BigInteger end = Numerals.pad(next, depth, longest, radix);
    /*@ ghost boolean rest = skipEmptyLengths(radix, c, depth, longest, end.value); @*/
    /*@ ghost boolean fits = compareWithOne(radix, longest, end.value); @*/
    return end.compareTo(Numerals.raise(radix, longest)) <= 0 ? firsts : new BigInteger[0];
  }
}
