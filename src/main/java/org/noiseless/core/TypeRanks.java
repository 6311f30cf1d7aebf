package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.typical.lemmas.NestedRuns.*;
model import static proofs.typical.lemmas.RunShares.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.TypeRanking.*;
@*/

/**
 * Ranks the blocks of one type in dictionary order, without listing them.
 *
 * <p>Symbol s is in the group {@code groups[s]}, and group g starts at the symbol {@code
 * starts[g]}. A block of the type has {@code type[g]} symbols from the groups before g. Each symbol
 * narrows the type's run of ranks to its share. If the run has a rank for each block of the type,
 * every division is exact and one rank is left at the end.
 */
public final class TypeRanks {
  private TypeRanks() {}

  /**
   * Returns a block's rank, from {@code from} to below {@code to}. Returns −1 if no rank is left
   * for it, as when it has another type.
   */
  /*@
  public normal_behavior
    old \bigint x = snapshot(block);
    old \bigint t = snapshot(type);
    old \bigint gs = snapshot(groups);
    old \bigint ss = snapshot(starts);
    old \bigint kinds = starts.length - 1;
    old int m = groups.length;
    old int n = block.length;
    requires isGrouping(gs, ss, kinds, m) && type.length == starts.length && isType(t, kinds, n);
    requires isMessage(x, n, m) && 0 <= from.value <= to.value;
    ensures \result.value >= 0
        ? hasRank(numeral(m, x, 0, n), \result.value, from.value, to.value, t, gs, ss, kinds, m, n)
        : runEdge(t, gs, ss, m, n, from.value, to.value, n, numeral(m, x, 0, n), 0)
            == runEdge(t, gs, ss, m, n, from.value, to.value, n, numeral(m, x, 0, n), 1);
  @*/
  public static /*@ pure @*/ BigInteger rank(
      int[] block, BigInteger from, BigInteger to, int[] type, int[] groups, int[] starts) {
    /*@ ghost \bigint x = snapshot(block); ghost \bigint t = snapshot(type); @*/
    /*@ ghost \bigint gs = snapshot(groups); ghost \bigint ss = snapshot(starts); @*/
    /*@ ghost \bigint kinds = starts.length - 1; ghost \bigint m = groups.length; ghost \bigint b = 0; @*/
    int n = block.length;
    /*@ ghost boolean base = groupingIsNotEmpty(gs, ss, kinds, m) & typeIsWithinLength(t, kinds, n)
    & firstRunIsWholeRun(t, gs, ss, m, n, from.value, to.value, kinds, x); @*/
    int[] left = new int[type.length];
    Encoder.copy(type, type.length, left, 0);
    BigInteger low = from;
    BigInteger high = to;
    /*@
    maintaining 0 <= i <= n && b == numeral(m, x, 0, i);
    maintaining low != null && low.value == runEdge(t, gs, ss, m, n, from.value, to.value, i, b, 0);
    maintaining high != null && high.value == runEdge(t, gs, ss, m, n, from.value, to.value, i, b, 1);
    maintaining (\forall int k; 0 <= k < left.length; left[k] == toCome(t, gs, m, i, b, k) && -i <= left[k] <= n);
    loop_writes i, b, low, high, left[*];
    decreases n - i;
    @*/
    for (int i = 0; i < n; i++) {
      int symbol = block[i];
      /*@ assert symbol == at(x, i); @*/
      /*@ ghost \bigint g = groupOfSymbol(gs, ss, kinds, m, symbol); @*/
      int group = groups[symbol];
      /*@ assert group == g && starts[group] == at(ss, g) && starts[group + 1] == at(ss, g + 1); @*/
      /*@ ghost \bigint next = numeral(m, x, 0, i + 1); @*/
      /*@ ghost \bigint first = edgeAfterSymbol(t, gs, ss, m, n, from.value, to.value, x, i, b, next, g, 0); @*/
      /*@ ghost \bigint last = edgeAfterSymbol(t, gs, ss, m, n, from.value, to.value, x, i, b, next, g, 1); @*/
      /*@ ghost boolean sound = countsToComeAreInOrder(t, gs, ss, m, n, from.value, to.value, kinds, x, i, b, g, g + 1)
      & pointsKeepOrder(low.value, high.value, left[group], left[group + 1], n - i); @*/
      BigInteger start = point(low, high, left[group], n - i);
      BigInteger end = point(low, high, left[group + 1], n - i);
      int members = starts[group + 1] - starts[group];
      int place = symbol - starts[group];
      low = point(start, end, place, members);
      high = point(start, end, place + 1, members);
      /*@ ghost boolean step = symbolLowersCounts(t, gs, m, kinds, x, i, b, next); @*/
      take(left, group);
      /*@ set b = next; @*/
    }
    /*@ ghost boolean done = numeralFits(m, x, 0, n)
    & countsToComeAreInOrder(t, gs, ss, m, n, from.value, to.value, kinds, x, n, b, 0, 0); @*/
    return low.compareTo(high) < 0 ? low : BigInteger.valueOf(-1);
  }

  /** Returns the block of n symbols that has a rank. */
  /*@
  public normal_behavior
    old \bigint t = snapshot(type);
    old \bigint gs = snapshot(groups);
    old \bigint ss = snapshot(starts);
    old \bigint kinds = starts.length - 1;
    old int m = groups.length;
    requires isGrouping(gs, ss, kinds, m) && type.length == starts.length && isType(t, kinds, n);
    requires from.value <= rank.value < to.value;
    ensures \fresh(\result) && \result.length == n && isMessage(snapshot(\result), n, m);
    ensures hasRank(numeral(m, snapshot(\result), 0, n), rank.value, from.value, to.value, t, gs, ss, kinds, m, n);
  @*/
  public static /*@ pure @*/ int[] unrank(
      BigInteger rank,
      BigInteger from,
      BigInteger to,
      int[] type,
      int[] groups,
      int[] starts,
      int n) {
    /*@ ghost \bigint x = 0; ghost \bigint t = snapshot(type); @*/
    /*@ ghost \bigint gs = snapshot(groups); ghost \bigint ss = snapshot(starts); @*/
    /*@ ghost \bigint kinds = starts.length - 1; ghost \bigint m = groups.length; ghost \bigint b = 0; @*/
    /*@ ghost boolean base = groupingIsNotEmpty(gs, ss, kinds, m) & typeIsWithinLength(t, kinds, n)
    & firstRunIsWholeRun(t, gs, ss, m, n, from.value, to.value, kinds, x); @*/
    int[] block = new int[n];
    int[] left = new int[type.length];
    Encoder.copy(type, type.length, left, 0);
    BigInteger low = from;
    BigInteger high = to;
    /*@
    maintaining 0 <= i <= n && isMessage(x, i, m) && b == numeral(m, x, 0, i);
    maintaining low != null && low.value == runEdge(t, gs, ss, m, n, from.value, to.value, i, b, 0);
    maintaining high != null && high.value == runEdge(t, gs, ss, m, n, from.value, to.value, i, b, 1);
    maintaining low.value <= rank.value < high.value && left[0] == 0 && left[left.length - 1] == n - i;
    maintaining (\forall int k; 0 <= k < left.length; left[k] == toCome(t, gs, m, i, b, k) && -i <= left[k] <= n);
    maintaining (\forall int k; 0 <= k < i; block[k] == at(x, k));
    loop_writes i, x, b, low, high, left[*], block[*];
    decreases n - i;
    @*/
    for (int i = 0; i < n; i++) {
      int slot = part(rank, low, high, n - i);
      int group = groupAt(left, slot);
      /*@ ghost boolean inside = groupsStartInOrder(gs, ss, kinds, m, group, group + 1)
      & countsToComeAreInOrder(t, gs, ss, m, n, from.value, to.value, kinds, x, i, b, group, group + 1)
      & pointsKeepOrder(low.value, high.value, left[group], slot, n - i)
      & pointsKeepOrder(low.value, high.value, slot + 1, left[group + 1], n - i); @*/
      /*@ assert starts[group] == at(ss, group) && starts[group + 1] == at(ss, group + 1); @*/
      BigInteger start = point(low, high, left[group], n - i);
      BigInteger end = point(low, high, left[group + 1], n - i);
      int members = starts[group + 1] - starts[group];
      int place = part(rank, start, end, members);
      low = point(start, end, place, members);
      high = point(start, end, place + 1, members);
      int symbol = starts[group] + place;
      /*@ ghost boolean member = memberHasItsGroup(gs, ss, kinds, m, group, symbol); @*/
      /*@ set x = withSymbol(m, x, i, symbol); @*/
      /*@ ghost \bigint next = numeral(m, x, 0, i + 1); @*/
      /*@ ghost \bigint first = edgeAfterSymbol(t, gs, ss, m, n, from.value, to.value, x, i, b, next, group, 0); @*/
      /*@ ghost \bigint last = edgeAfterSymbol(t, gs, ss, m, n, from.value, to.value, x, i, b, next, group, 1); @*/
      /*@ ghost boolean step = symbolLowersCounts(t, gs, m, kinds, x, i, b, next); @*/
      take(left, group);
      block[i] = symbol;
      /*@ set b = next; @*/
    }
    /*@ ghost boolean done = numeralFits(m, x, 0, n) & sameNumeral(m, snapshot(block), 0, x, 0, n); @*/
    return block;
  }

  /*@
  private normal_behavior
    requires whole >= 1 && (low.value == high.value || low.value < high.value && part >= 0);
    ensures \result.value == partWay(low.value, high.value, part, whole);
  @*/
  private static /*@ pure @*/ BigInteger point(
      BigInteger low, BigInteger high, int part, int whole) {
    /*@ ghost boolean steps = pointTakesTwoSteps(low.value, high.value, part, whole); @*/
    return low.add(over(times(high.subtract(low), part), BigInteger.valueOf(whole)));
  }

  /** Returns which of so many equal parts of a run holds a rank. */
  /*@
  private normal_behavior
    requires low.value <= rank.value < high.value && whole >= 1;
    ensures 0 <= \result < whole && partWay(low.value, high.value, \result, whole) <= rank.value;
    ensures rank.value < partWay(low.value, high.value, \result + 1, whole);
  @*/
  private static /*@ pure @*/ int part(
      BigInteger rank, BigInteger low, BigInteger high, int whole) {
    /*@ ghost \bigint found = partTakesTwoSteps(rank.value, low.value, high.value, whole); @*/
    BigInteger one = BigInteger.valueOf(1);
    BigInteger scaled = times(rank.subtract(low).add(one), whole);
    return over(scaled.subtract(one), high.subtract(low)).intValue();
  }

  // The next two contracts say a product and a quotient with partWay, which the solver cannot open.

  /*@
  private normal_behavior
    ensures \result.value == partWay(0, length.value, factor, 1);
  @*/
  private static /*@ pure @*/ BigInteger times(BigInteger length, int factor) {
    /*@ ghost boolean meaning = productIsPoint(length.value, factor); @*/
    return length.multiply(BigInteger.valueOf(factor));
  }

  /*@
  private normal_behavior
    requires dividend.value >= 0 && divisor.value >= 1;
    ensures \result.value == partWay(0, dividend.value, 1, divisor.value);
  @*/
  private static /*@ pure @*/ BigInteger over(BigInteger dividend, BigInteger divisor) {
    /*@ ghost boolean meaning = quotientIsPoint(dividend.value, divisor.value); @*/
    return dividend.divide(divisor);
  }

  /** Returns the group of the symbol at a slot, if those to come are listed in order. */
  /*@
  private normal_behavior
    requires left.length >= 2 && left[0] <= slot < left[left.length - 1];
    ensures 0 <= \result < left.length - 1 && left[\result] <= slot < left[\result + 1];
  @*/
  private static /*@ pure @*/ int groupAt(int[] left, int slot) {
    int group = 0;
    /*@
    maintaining 0 <= group < left.length - 1 && left[group] <= slot;
    decreases left.length - group;
    @*/
    while (left[group + 1] <= slot) {
      group++;
    }
    return group;
  }

  /** Counts one symbol of a group as read. */
  /*@
  private normal_behavior
    requires 0 <= group < left.length;
    requires (\forall int k; 0 <= k < left.length; Integer.MIN_VALUE < left[k] <= Integer.MAX_VALUE);
    assignable left[*];
    ensures (\forall int k; 0 <= k < left.length; left[k] == \old(left[k]) - (group < k ? 1 : 0));
  @*/
  private static void take(int[] left, int group) {
    /*@
    maintaining group < i <= left.length;
    maintaining (\forall int k; 0 <= k < left.length; left[k] == \old(left[k]) - (group < k < i ? 1 : 0));
    loop_writes i, left[*];
    decreases left.length - i;
    @*/
    for (int i = group + 1; i < left.length; i++) {
      left[i] = left[i] - 1;
    }
  }
}
