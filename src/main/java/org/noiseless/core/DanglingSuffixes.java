package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.symbol.lemmas.ClosedSpans.*;
model import static proofs.symbol.lemmas.SortedSpans.*;
model import static proofs.symbol.lemmas.TextSpans.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
@*/

/**
 * Confirms that a code is uniquely decipherable, given a set of dangling suffixes that is closed
 * under Sardinas and Patterson's rules. The set comes with hints, so that only pairs of words of
 * which one may start the other are looked at. Wrong hints can only get a set rejected.
 */
public final class DanglingSuffixes {
  private static final int NONE = -1;

  private DanglingSuffixes() {}

  /**
   * Tells whether a certificate shows that the code is uniquely decipherable. Its words are spans
   * of a text: first the codewords in dictionary order, and then the members of the set.
   *
   * @param order the symbol of each codeword's span
   * @param text digits that hold every span
   * @param starts where each span starts in the text
   * @param ends where each span ends; none is empty
   * @param links for a codeword, the longest other codeword that starts it; for a member, the last
   *     codeword before it in dictionary order; −1 if there is none
   * @param members for each place in the text where a rule leaves a suffix, the span of that suffix
   */
  /*@
  public normal_behavior
    requires values.length == lengths.length && \nonnullelements(values);
    old \bigint l = snapshot(lengths);
    old \bigint v = snapshot(values);
    requires isCode(radix, l, v, lengths.length);
    ensures \result ==> decipherable(radix, l, v, lengths.length);
  @*/
  public static /*@ pure @*/ boolean showDecipherable(
      int[] lengths,
      BigInteger[] values,
      int radix,
      int[] order,
      int[] text,
      int[] starts,
      int[] ends,
      int[] links,
      int[] members) {
    int n = lengths.length;
    if (order.length != n
        || starts.length < n
        || links.length != starts.length
        || members.length != text.length) {
      return false;
    }
    boolean accepted =
        Spans.allBelow(order, n)
            && Spans.fit(text, starts, ends, radix)
            && spellsCode(lengths, values, order, text, starts, ends, radix)
            && linksHold(text, starts, ends, radix, links, n)
            && rulesHold(text, starts, ends, radix, links, n, members);
    /*@ ghost boolean closed = accepted && spansShowDecipherable(radix, snapshot(text), text.length,
    snapshot(starts), snapshot(ends), starts.length, snapshot(links), n,
    snapshot(members), snapshot(lengths), snapshot(values), snapshot(order)); @*/
    return accepted;
  }

  /*@
  private normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length; old int n = order.length;
    requires lengths.length == n && values.length == n && \nonnullelements(values) && isMessage(snapshot(order), n, n);
    requires ends.length == total && areSpans(radix, d, text.length, s, e, total) && n <= total;
    old \bigint l = snapshot(lengths); old \bigint v = snapshot(values); old \bigint o = snapshot(order);
    ensures \result ==> spellCode(radix, l, v, o, d, s, e, n);
  @*/
  private static /*@ pure @*/ boolean spellsCode(
      int[] lengths,
      BigInteger[] values,
      int[] order,
      int[] text,
      int[] starts,
      int[] ends,
      int radix) {
    /*@ ghost \bigint d = snapshot(text); ghost \bigint s = snapshot(starts); ghost \bigint e = snapshot(ends); @*/
    /*@ ghost \bigint l = snapshot(lengths); ghost \bigint v = snapshot(values); ghost \bigint o = snapshot(order); @*/
    /*@
    maintaining 0 <= j <= order.length && spellCode(radix, l, v, o, d, s, e, j);
    decreases order.length - j;
    @*/
    for (int j = 0; j < order.length; j++) {
      int symbol = order[j];
      /*@ assert symbol == at(o, j) && starts[j] == at(s, j) && ends[j] == at(e, j); @*/
      int length = ends[j] - starts[j];
      if (length != lengths[symbol]
          || !Spans.spells(text, starts[j], length, values[symbol], radix)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the codewords are in order, and each is linked to its longest prefix. */
  /*@
  private normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && areSpans(radix, d, text.length, s, e, total);
    requires links.length == total && 0 <= n <= total;
    ensures \result ==> areLinked(radix, d, text.length, s, e, total, snapshot(links), n);
  @*/
  private static /*@ pure @*/ boolean linksHold(
      int[] text, int[] starts, int[] ends, int radix, int[] links, int n) {
    /*@ ghost \bigint d = snapshot(text); ghost \bigint s = snapshot(starts); ghost \bigint e = snapshot(ends); @*/
    /*@
    maintaining 0 <= j <= n && areLinked(radix, d, text.length, s, e, starts.length, snapshot(links), j);
    decreases n - j;
    @*/
    for (int j = 0; j < n; j++) {
      if (!isAfter(text, starts, ends, radix, j - 1, j)
          || links[j] != longestPrefix(text, starts, ends, radix, links, j, j - 1, j)) {
        return false;
      }
      /*@ ghost boolean step = oneMoreIsLinked(radix, d, text.length, s, e, starts.length, snapshot(links), j); @*/
    }
    return true;
  }

  /*@
  private normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && links.length == total
        && areLinked(radix, d, text.length, s, e, total, snapshot(links), n) && members.length == text.length;
    ensures \result ==> keepRules(radix, d, s, e, snapshot(members), n, total, total);
  @*/
  private static /*@ pure @*/ boolean rulesHold(
      int[] text, int[] starts, int[] ends, int radix, int[] links, int n, int[] members) {
    /*@ ghost \bigint d = snapshot(text); ghost \bigint s = snapshot(starts); ghost \bigint e = snapshot(ends); @*/
    /*@
    maintaining 0 <= t <= starts.length && keepRules(radix, d, s, e, snapshot(members), n, starts.length, t);
    decreases starts.length - t;
    @*/
    for (int t = 0; t < starts.length; t++) {
      /*@ ghost boolean linked = t < n
      && linkLeadsToPrefixes(radix, d, text.length, s, e, starts.length, snapshot(links), n, t); @*/
      boolean kept =
          t < n
              ? catchesUp(text, starts, ends, radix, links, n, members, links[t], t)
              : memberKeepsRules(text, starts, ends, radix, links, n, members, t);
      if (!kept) {
        return false;
      }
    }
    return true;
  }

  /**
   * The codewords that start a member come before it, and those that it starts come right after.
   */
  /*@
  private normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && links.length == total
        && areLinked(radix, d, text.length, s, e, total, snapshot(links), n) && members.length == text.length;
    requires n <= t < total;
    ensures \result ==> caughtUp(radix, d, s, e, snapshot(members), n, total, -1, t)
        && overtaken(radix, d, s, e, snapshot(members), n, total, n, t);
  @*/
  private static /*@ pure @*/ boolean memberKeepsRules(
      int[] text, int[] starts, int[] ends, int radix, int[] links, int n, int[] members, int t) {
    int last = links[t];
    if (last < NONE
        || last >= n
        || !isAfter(text, starts, ends, radix, last, t)
        || (last + 1 < n && !Spans.isBefore(text, starts, ends, radix, t, last + 1))) {
      return false;
    }
    int longest = longestPrefix(text, starts, ends, radix, links, n, last, t);
    /*@ ghost boolean later = laterSpansAreNoPrefixes(radix, snapshot(text), text.length,
    snapshot(starts), snapshot(ends), starts.length, snapshot(links), n, longest, last + 1, t); @*/
    return catchesUp(text, starts, ends, radix, links, n, members, longest, t)
        && overtakes(text, starts, ends, radix, links, n, members, last, t);
  }

  /*@
  private normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && areSpans(radix, d, text.length, s, e, total);
    requires -1 <= last < total && 0 <= t < total;
    ensures \result ==> follows(radix, d, s, e, last, t);
  @*/
  private static /*@ pure @*/ boolean isAfter(
      int[] text, int[] starts, int[] ends, int radix, int last, int t) {
    return last == NONE || Spans.isBefore(text, starts, ends, radix, last, t);
  }

  /** Returns the longest codeword up to {@code last} that starts span t, or {@link #NONE}. */
  /*@
  private normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && links.length == total
        && areLinked(radix, d, text.length, s, e, total, snapshot(links), n);
    requires -1 <= last < n && 0 <= t < total && follows(radix, d, s, e, last, t);
    ensures -1 <= \result <= last && follows(radix, d, s, e, \result, t);
    ensures noneStarts(radix, d, s, e, \result, last + 1, t);
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs n.
  private static /*@ pure @*/ int longestPrefix(
      int[] text, int[] starts, int[] ends, int radix, int[] links, int n, int last, int t) {
    if (last == NONE) {
      return NONE;
    }
    /*@ ghost \bigint d = snapshot(text); ghost \bigint s = snapshot(starts); ghost \bigint e = snapshot(ends); @*/
    int shared = Spans.shared(text, starts, ends, radix, last, t);
    int j = last;
    /*@
    maintaining -1 <= j <= last && follows(radix, d, s, e, j, t) && noneStarts(radix, d, s, e, j, last + 1, t);
    decreases j + 1;
    @*/
    while (j != NONE && ends[j] - starts[j] > shared) {
      /*@ ghost boolean step
      = longSpanIsNoPrefix(radix, d, text.length, s, e, starts.length, snapshot(links), n, last, t, shared, j); @*/
      j = links[j];
    }
    return j;
  }

  /** Tells whether each codeword that starts span t leaves a member, from the longest down. */
  /*@
  private normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && links.length == total
        && areLinked(radix, d, text.length, s, e, total, snapshot(links), n) && members.length == text.length;
    requires -1 <= longest < n && 0 <= t < total;
    requires follows(radix, d, s, e, longest, t) && noneStarts(radix, d, s, e, longest, n, t);
    ensures \result ==> caughtUp(radix, d, s, e, snapshot(members), n, total, -1, t);
  @*/
  private static /*@ pure @*/ boolean catchesUp(
      int[] text,
      int[] starts,
      int[] ends,
      int radix,
      int[] links,
      int n,
      int[] members,
      int longest,
      int t) {
    /*@ ghost \bigint d = snapshot(text); ghost \bigint s = snapshot(starts); ghost \bigint e = snapshot(ends); @*/
    /*@ ghost \bigint m = snapshot(members); @*/
    /*@ ghost boolean base = noPrefixNeedsNoMember(radix, d, s, e, m, n, starts.length, longest, t); @*/
    /*@
    maintaining -1 <= j < n && follows(radix, d, s, e, j, t) && caughtUp(radix, d, s, e, m, n, starts.length, j, t);
    decreases j + 1;
    @*/
    for (int j = longest; j != NONE; j = links[j]) {
      if (!restIsMember(text, starts, ends, radix, n, members, j, t)) {
        return false;
      }
      /*@ ghost boolean step
      = caughtUpToLink(radix, d, text.length, s, e, starts.length, snapshot(links), n, m, j, t); @*/
    }
    return true;
  }

  /** Tells whether span t leaves a member of each codeword that it starts. */
  /*@
  private normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && links.length == total
        && areLinked(radix, d, text.length, s, e, total, snapshot(links), n) && members.length == text.length;
    requires -1 <= last < n && 0 <= t < total && follows(radix, d, s, e, last, t);
    requires last + 1 == n || spanPrecedes(radix, d, s, e, t, last + 1);
    ensures \result ==> overtaken(radix, d, s, e, snapshot(members), n, total, n, t);
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs the links.
  private static /*@ pure @*/ boolean overtakes(
      int[] text,
      int[] starts,
      int[] ends,
      int radix,
      int[] links,
      int n,
      int[] members,
      int last,
      int t) {
    /*@ ghost \bigint d = snapshot(text); ghost \bigint s = snapshot(starts); ghost \bigint e = snapshot(ends); @*/
    /*@ ghost \bigint m = snapshot(members); @*/
    /*@ ghost boolean earlier
    = earlierCodewordsNeedNoMember(radix, d, text.length, s, e, starts.length, snapshot(links), n, m, last, t); @*/
    int j = last + 1;
    /*@
    maintaining last < j <= n && overtaken(radix, d, s, e, m, n, starts.length, j, t);
    decreases n - j;
    @*/
    while (j < n && Spans.isStart(text, starts, ends, radix, t, j)) {
      if (!restIsMember(text, starts, ends, radix, n, members, t, j)) {
        return false;
      }
      j++;
    }
    /*@ ghost boolean later
    = laterCodewordsNeedNoMember(radix, d, text.length, s, e, starts.length, snapshot(links), n, m, last + 1, j, t); @*/
    return true;
  }

  /** Tells whether span b, less as many first digits as span a has, is a member. */
  /*@
  private normal_behavior
    old \bigint d = snapshot(text); old \bigint s = snapshot(starts); old \bigint e = snapshot(ends);
    old int total = starts.length;
    requires ends.length == total && areSpans(radix, d, text.length, s, e, total) && members.length == text.length;
    requires n >= 0 && 0 <= a < total && 0 <= b < total;
    ensures \result ==> leavesMember(radix, d, s, e, snapshot(members), n, total, a, b);
  @*/
  private static /*@ pure @*/ boolean restIsMember(
      int[] text, int[] starts, int[] ends, int radix, int n, int[] members, int a, int b) {
    /*@ assert starts[a] == at(snapshot(starts), a) && starts[b] == at(snapshot(starts), b); @*/
    int length = (ends[b] - starts[b]) - (ends[a] - starts[a]);
    if (length < 1) {
      return false;
    }
    int from = ends[b] - length;
    int k = members[from];
    /*@ assert k == at(snapshot(members), from); @*/
    return n <= k
        && k < starts.length
        && ends[k] - starts[k] == length
        && (starts[k] == from || Spans.agreeing(text, starts[k], from, length, radix) == length);
  }
}
