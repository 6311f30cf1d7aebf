package proofs.symbol.lemmas;

/*@
model import static proofs.symbol.lemmas.TextSpans.*;
model import static spec.Sequences.*;
@*/

/**
 * The first n spans of a text are in dictionary order, and no span between up[j] and j starts span
 * j. So the prefixes of a word lie along one chain of links.
 */
public final class SortedSpans {
  private SortedSpans() {}

  /*@
  // No span between `low` and `high` starts span t, but for t itself.
  public normal_behavior
    ensures \result == ((\forall \bigint i; low < i < high && i != t; !spanStarts(radix, d, s, e, i, t)));
  model public static pure helper boolean noneStarts(
      \bigint radix, \bigint d, \bigint s, \bigint e, \bigint low, \bigint high, \bigint t) {
    ghost boolean holds = (\forall \bigint i; low < i < high && i != t; !spanStarts(radix, d, s, e, i, t));
    return holds;
  }

  // Span t comes after span `last`. Every span comes after -1.
  public normal_behavior
    ensures \result == (last == -1 || spanPrecedes(radix, d, s, e, last, t));
  model public static pure helper boolean follows(
      \bigint radix, \bigint d, \bigint s, \bigint e, \bigint last, \bigint t) {
    ghost boolean holds = last == -1 || spanPrecedes(radix, d, s, e, last, t);
    return holds;
  }

  public normal_behavior
    ensures \result == (follows(radix, d, s, e, j - 1, j) && -1 <= link && link < j
        && noneStarts(radix, d, s, e, link, j, j));
  model public static pure helper boolean hasLink(
      \bigint radix, \bigint d, \bigint s, \bigint e, \bigint j, \bigint link) {
    ghost boolean holds = follows(radix, d, s, e, j - 1, j) && -1 <= link && link < j
        && noneStarts(radix, d, s, e, link, j, j);
    return holds;
  }

  public normal_behavior
    ensures \result == (areSpans(radix, d, end, s, e, total) && 0 <= n && n <= total
        && (\forall \bigint j; 0 <= j < n; hasLink(radix, d, s, e, j, at(up, j)) : at(up, j)));
  model public static pure helper boolean areLinked(
      \bigint radix, \bigint d, \bigint end, \bigint s, \bigint e, \bigint total, \bigint up, \bigint n) {
    ghost boolean holds = areSpans(radix, d, end, s, e, total) && 0 <= n && n <= total
        && (\forall \bigint j; 0 <= j < n; hasLink(radix, d, s, e, j, at(up, j)) : at(up, j));
    return holds;
  }

  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && hasLink(radix, d, s, e, n, at(up, n)) && n < total;
    ensures areLinked(radix, d, end, s, e, total, up, n + 1);
  model public static pure boolean oneMoreIsLinked(
      \bigint radix, \bigint d, \bigint end, \bigint s, \bigint e, \bigint total, \bigint up, \bigint n) {
    return true;
  }

  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && 0 <= i <= j && j < n;
    ensures i == j || spanPrecedes(radix, d, s, e, i, j);
  model public static pure boolean earlierSpanPrecedes(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint total, \bigint up, \bigint n, \bigint i, \bigint j) {
    \bigint k = i;
    maintaining i <= k <= j && (i == k || spanPrecedes(radix, d, s, e, i, k));
    decreases j - k;
    while (k < j) {
      k = k + 1;
      assert hasLink(radix, d, s, e, k, at(up, k));
    }
    return true;
  }

  // A link from a span before t leads to another such span, and passes over none that starts t.
  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && 0 <= j < n && spanPrecedes(radix, d, s, e, j, t);
    ensures -1 <= at(up, j) < j && follows(radix, d, s, e, at(up, j), t) && noneStarts(radix, d, s, e, at(up, j), j, t);
  model public static pure boolean linkSkipsNoPrefix(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint total, \bigint up, \bigint n, \bigint j, \bigint t) {
    \bigint i = at(up, j);
    assert hasLink(radix, d, s, e, j, i);
    if (i >= 0) earlierSpanPrecedes(radix, d, end, s, e, total, up, n, i, j);
    maintaining at(up, j) <= i < j && noneStarts(radix, d, s, e, at(up, j), i + 1, t);
    decreases j - i;
    while (i + 1 < j) {
      i = i + 1;
      earlierSpanPrecedes(radix, d, end, s, e, total, up, n, i, j);
      startsSpansBetween(radix, d, end, s, e, total, i, j, t);
    }
    return true;
  }

  // The search for the longest prefix of t may leave a span j that is longer than what t shares with `last`.
  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && 0 <= j <= last && last < n && 0 <= t < total;
    requires spanPrecedes(radix, d, s, e, last, t) && share(radix, d, s, e, last, t, count);
    requires at(e, j) - at(s, j) > count && noneStarts(radix, d, s, e, j, last + 1, t);
    ensures -1 <= at(up, j) < j && follows(radix, d, s, e, at(up, j), t);
    ensures noneStarts(radix, d, s, e, at(up, j), last + 1, t);
  model public static pure boolean longSpanIsNoPrefix(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint total, \bigint up, \bigint n, \bigint last, \bigint t, \bigint count, \bigint j) {
    earlierSpanPrecedes(radix, d, end, s, e, total, up, n, j, last);
    startsSpansBetween(radix, d, end, s, e, total, j, last, t);
    if (spanStarts(radix, d, s, e, j, t)) commonPrefixIsShared(radix, d, end, s, e, total, last, t, count, j);
    linkSkipsNoPrefix(radix, d, end, s, e, total, up, n, j, t);
    return true;
  }

  // The spans after t do not start it.
  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && 0 <= next <= n && noneStarts(radix, d, s, e, low, next, t);
    requires next == n || next == t || spanPrecedes(radix, d, s, e, t, next);
    ensures noneStarts(radix, d, s, e, low, n, t);
  model public static pure boolean laterSpansAreNoPrefixes(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint total, \bigint up, \bigint n, \bigint low, \bigint next, \bigint t) {
    maintaining next <= i <= n && noneStarts(radix, d, s, e, low, i, t);
    decreases n - i;
    for (\bigint i = next; i < n; i = i + 1) {
      earlierSpanPrecedes(radix, d, end, s, e, total, up, n, next, i);
      if (i != t) startsNoEarlierSpan(radix, d, end, s, e, total, i, t);
    }
    return true;
  }

  // The link of one of the n spans leads to its prefixes.
  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && 0 <= t < n;
    ensures -1 <= at(up, t) < n && follows(radix, d, s, e, at(up, t), t) && noneStarts(radix, d, s, e, at(up, t), n, t);
  model public static pure boolean linkLeadsToPrefixes(
      \bigint radix, \bigint d, \bigint end, \bigint s, \bigint e, \bigint total, \bigint up, \bigint n, \bigint t) {
    assert hasLink(radix, d, s, e, t, at(up, t));
    if (at(up, t) >= 0) earlierSpanPrecedes(radix, d, end, s, e, total, up, n, at(up, t), t);
    laterSpansAreNoPrefixes(radix, d, end, s, e, total, up, n, at(up, t), t, t);
    return true;
  }
  @*/
}
