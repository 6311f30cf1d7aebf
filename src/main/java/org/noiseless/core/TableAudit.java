package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.WordIntervals.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Codes.*;
model import static spec.FlatTables.*;
model import static spec.Limits.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The verdicts on a code table. Each is {@link #YES} exactly when the property in {@code spec/}
 * holds. Searches are left to the caller, who brings a certificate of what they found.
 */
public final class TableAudit {
  /** A verdict that holds. Any other is 0. */
  public static final int YES = 1;

  /** The place of the verdict that the Kraft sum is at most 1. */
  public static final int FEASIBLE = 0;

  /** The place of the verdict that it is 1. */
  public static final int COMPLETE = 1;

  /** The place of the verdict that the code is decipherable, within the limit, and cheapest. */
  public static final int OPTIMAL = 2;

  /** The place of the verdict that no codeword starts another. */
  public static final int PREFIX_FREE = 3;

  /** The place of the verdict that no two messages have one encoding. */
  public static final int DECIPHERABLE = 4;

  private TableAudit() {}

  /**
   * Returns the five verdicts on a code, or an empty array if the values or the certificate are
   * wrong.
   *
   * @param digits the codewords, one after another
   * @param values the number that each codeword is said to spell
   * @param certificate as {@link Certificates} describes
   * @param weights one for each codeword, or none to leave {@link #OPTIMAL} unjudged
   * @param limit the greatest length, or 0 for none
   * @param hint that of {@link Huffman#lengths}
   */
  /*@
  public normal_behavior
    requires lengths.length >= 1 && countFits(lengths.length) && radixFits(radix) && limit >= 0;
    requires (\forall int k; 0 <= k < lengths.length; 1 <= lengths[k] < Integer.MAX_VALUE);
    requires \nonnullelements(values) && values.length == lengths.length;
    requires \nonnullelements(certificate) && certificate.length == Certificates.PARTS;
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    old \bigint d = snapshot(digits); old \bigint l = snapshot(lengths); old \bigint v = snapshot(values);
    old \bigint w = snapshot(weights); old int n = lengths.length;
    ensures \result.length == 0 || \result.length == 5 && isCode(radix, l, v, n) && areSpelt(radix, d, l, v, n);
    ensures \result.length > 0 ==> (\result[FEASIBLE] == YES <==> kraft(radix, l, n) <= 1);
    ensures \result.length > 0 ==> (\result[COMPLETE] == YES <==> kraft(radix, l, n) == 1);
    ensures \result.length > 0 ==> (\result[PREFIX_FREE] == YES <==> prefixFree(radix, l, v, n));
    ensures \result.length > 0 ==> (\result[DECIPHERABLE] == YES <==> decipherable(radix, l, v, n));
    ensures \result.length > 0 && weights.length == n
        ==> (\result[OPTIMAL] == YES <==> decipherable(radix, l, v, n) && optimal(radix, w, l, n, limit));
  @*/
  public static /*@ pure @*/ int[] ofCode(
      int[] digits,
      int[] lengths,
      BigInteger[] values,
      int radix,
      int[][] certificate,
      BigInteger[] weights,
      int limit,
      int[] hint) {
    if (!Certificates.spell(digits, lengths, values, radix)) {
      return new int[0];
    }
    int kind = Certificates.kindOfCode(lengths, values, radix, certificate);
    if (kind == Certificates.REJECTED) {
      return new int[0];
    }
    int[] byLengths = ofLengths(lengths, radix, weights, limit, hint);
    return withKind(byLengths[FEASIBLE], byLengths[COMPLETE], byLengths[OPTIMAL], kind);
  }

  /**
   * Returns the first three verdicts, on lengths alone. By McMillan's theorem and Kraft's, some
   * decipherable code has the lengths exactly when they are feasible.
   */
  /*@
  public normal_behavior
    requires lengths.length >= 1 && countFits(lengths.length) && radixFits(radix) && limit >= 0;
    requires (\forall int k; 0 <= k < lengths.length; 0 <= lengths[k] < Integer.MAX_VALUE);
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    old \bigint l = snapshot(lengths); old \bigint w = snapshot(weights); old int n = lengths.length;
    ensures \result.length == 3;
    ensures \result[FEASIBLE] == YES <==> kraft(radix, l, n) <= 1;
    ensures \result[COMPLETE] == YES <==> kraft(radix, l, n) == 1;
    ensures weights.length == n ==> (\result[OPTIMAL] == YES <==> optimal(radix, w, l, n, limit));
  @*/
  public static /*@ pure @*/ int[] ofLengths(
      int[] lengths, int radix, BigInteger[] weights, int limit, int[] hint) {
    /*@ ghost boolean meaning = unfoldFeasible(radix, snapshot(lengths), lengths.length, limit)
    & optimalIsFeasible(radix, snapshot(weights), snapshot(lengths), lengths.length, limit); @*/
    int excess = compareKraftSum(lengths, radix);
    boolean optimal =
        weights.length == lengths.length
            && excess <= 0
            && areWithin(lengths, limit)
            && costLeast(lengths, radix, weights, limit, hint);
    return flags(excess <= 0, excess == 0, optimal);
  }

  /*@
  private normal_behavior
    requires radix >= 1 && (\forall int k; 0 <= k < lengths.length; 0 <= lengths[k] < Integer.MAX_VALUE);
    old \real total = kraft(radix, snapshot(lengths), lengths.length);
    ensures (\result <= 0 <==> total <= 1) && (\result == 0 <==> total == 1);
  @*/
  private static /*@ pure @*/ int compareKraftSum(int[] lengths, int radix) {
    int longest = longest(lengths);
    BigInteger units = KraftSum.numerator(lengths, longest, radix);
    /*@ ghost boolean whole = fractionComparesWithOne(radix, longest, units.value); @*/
    return units.compareTo(Numerals.raise(radix, longest));
  }

  /*@
  private normal_behavior
    requires (\forall int k; 0 <= k < lengths.length; 0 <= lengths[k] < Integer.MAX_VALUE);
    ensures 0 <= \result < Integer.MAX_VALUE && (\forall int k; 0 <= k < lengths.length; lengths[k] <= \result);
  @*/
  private static /*@ pure @*/ int longest(int[] lengths) {
    int longest = 0;
    /*@
    maintaining 0 <= i <= lengths.length && 0 <= longest < Integer.MAX_VALUE;
    maintaining (\forall int k; 0 <= k < i; lengths[k] <= longest);
    decreases lengths.length - i;
    @*/
    for (int i = 0; i < lengths.length; i++) {
      longest = Math.max(longest, lengths[i]);
    }
    return longest;
  }

  /*@
  private normal_behavior
    old \bigint l = snapshot(lengths);
    ensures \result == (\forall \bigint k; 0 <= k < lengths.length; at(l, k) >= 1 && (limit == 0 || at(l, k) <= limit));
  @*/
  private static /*@ pure @*/ boolean areWithin(int[] lengths, int limit) {
    /*@ ghost \bigint ls = snapshot(lengths); @*/
    /*@
    maintaining 0 <= i <= lengths.length;
    maintaining (\forall \bigint k; 0 <= k < i; at(ls, k) >= 1 && (limit == 0 || at(ls, k) <= limit));
    decreases lengths.length - i;
    @*/
    for (int i = 0; i < lengths.length; i++) {
      /*@ assert lengths[i] == at(ls, i); @*/
      if (lengths[i] < 1 || (limit != 0 && lengths[i] > limit)) {
        return false;
      }
    }
    return true;
  }

  /*@
  private normal_behavior
    requires lengths.length >= 1 && countFits(lengths.length) && radixFits(radix) && weights.length == lengths.length;
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    old \bigint l = snapshot(lengths); old \bigint w = snapshot(weights);
    requires feasible(radix, l, lengths.length, limit);
    ensures \result == optimal(radix, w, l, lengths.length, limit);
  @*/
  private static /*@ pure @*/ boolean costLeast(
      int[] lengths, int radix, BigInteger[] weights, int limit, int[] hint) {
    /*@ ghost \bigint ls = snapshot(lengths); ghost \bigint ws = snapshot(weights); @*/
    /*@ ghost boolean room = feasibleLeavesRoom(radix, ls, lengths.length, limit); @*/
    BigInteger own = Totals.costOf(weights, lengths);
    int[] best = Cheapest.lengths(weights, hint, radix, limit);
    /*@ ghost boolean tie = equalCostIsOptimal(radix, ws, ls, snapshot(best), lengths.length, limit); @*/
    return own.compareTo(Totals.costOf(weights, best)) == 0;
  }

  /*@
  private normal_behavior
    ensures \result.length == 3 && (\result[FEASIBLE] == YES <==> isFeasible);
    ensures (\result[COMPLETE] == YES <==> isComplete) && (\result[OPTIMAL] == YES <==> isOptimal);
  @*/
  private static /*@ pure @*/ int[] flags(
      boolean isFeasible, boolean isComplete, boolean isOptimal) {
    int[] verdicts = new int[3];
    verdicts[FEASIBLE] = isFeasible ? YES : 0;
    verdicts[COMPLETE] = isComplete ? YES : 0;
    verdicts[OPTIMAL] = isOptimal ? YES : 0;
    return verdicts;
  }

  /*@
  private normal_behavior
    ensures \result.length == 5 && \result[FEASIBLE] == isFeasible && \result[COMPLETE] == isComplete;
    ensures \result[OPTIMAL] == (kind == Certificates.AMBIGUOUS ? 0 : isOptimal);
    ensures \result[PREFIX_FREE] == YES <==> kind == Certificates.INSTANT;
    ensures \result[DECIPHERABLE] == YES <==> kind != Certificates.AMBIGUOUS;
  @*/
  private static /*@ pure @*/ int[] withKind(
      int isFeasible, int isComplete, int isOptimal, int kind) {
    int[] verdicts = new int[5];
    verdicts[FEASIBLE] = isFeasible;
    verdicts[COMPLETE] = isComplete;
    verdicts[OPTIMAL] = kind == Certificates.AMBIGUOUS ? 0 : isOptimal;
    verdicts[PREFIX_FREE] = kind == Certificates.INSTANT ? YES : 0;
    verdicts[DECIPHERABLE] = kind == Certificates.AMBIGUOUS ? 0 : YES;
    return verdicts;
  }
}
