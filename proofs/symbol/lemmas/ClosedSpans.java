package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.Pigeonholes.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.Overhangs.*;
model import static proofs.symbol.lemmas.SortedSpans.*;
model import static proofs.symbol.lemmas.TextSpans.*;
model import static proofs.symbol.lemmas.WordSuffixes.*;
model import static spec.Codes.*;
model import static spec.Dangling.*;
model import static spec.Sequences.*;
@*/

/**
 * The first n spans of a text are the codewords, and the others are a set of suffixes. For a place
 * p in the text, members[p] names the span of that set which equals the codeword from p onward.
 */
public final class ClosedSpans {
  private ClosedSpans() {}

  /*@
  // The digits from `from` up to `to` are the member that `members` names.
  public normal_behavior
    ensures \result == (n <= at(members, from) && at(members, from) < total
        && at(e, at(members, from)) - at(s, at(members, from)) == to - from
        && numeral(radix, d, at(s, at(members, from)), at(e, at(members, from))) == numeral(radix, d, from, to));
  model public static pure helper boolean isMember(\bigint radix, \bigint d, \bigint s, \bigint e, \bigint members,
      \bigint n, \bigint total, \bigint from, \bigint to) {
    ghost boolean holds = n <= at(members, from) && at(members, from) < total
        && at(e, at(members, from)) - at(s, at(members, from)) == to - from
        && numeral(radix, d, at(s, at(members, from)), at(e, at(members, from))) == numeral(radix, d, from, to);
    return holds;
  }

  // If span a starts span b, the rest of b is a member.
  public normal_behavior
    ensures \result == (spanStarts(radix, d, s, e, a, b)
        ==> isMember(radix, d, s, e, members, n, total, at(s, b) + at(e, a) - at(s, a), at(e, b)));
  model public static pure helper boolean leavesMember(
      \bigint radix, \bigint d, \bigint s, \bigint e, \bigint members, \bigint n, \bigint total, \bigint a, \bigint b) {
    ghost boolean holds = spanStarts(radix, d, s, e, a, b)
        ==> isMember(radix, d, s, e, members, n, total, at(s, b) + at(e, a) - at(s, a), at(e, b));
    return holds;
  }

  // That holds of every other codeword after `low`, with the span t.
  public normal_behavior
    ensures \result == ((\forall \bigint i; low < i < n && i != t;
        leavesMember(radix, d, s, e, members, n, total, i, t)));
  model public static pure helper boolean caughtUp(\bigint radix, \bigint d, \bigint s, \bigint e, \bigint members,
      \bigint n, \bigint total, \bigint low, \bigint t) {
    ghost boolean holds = (\forall \bigint i; low < i < n && i != t;
        leavesMember(radix, d, s, e, members, n, total, i, t));
    return holds;
  }

  // And of the span t with every codeword before `high`.
  public normal_behavior
    ensures \result == ((\forall \bigint i; 0 <= i < high; leavesMember(radix, d, s, e, members, n, total, t, i)));
  model public static pure helper boolean overtaken(\bigint radix, \bigint d, \bigint s, \bigint e, \bigint members,
      \bigint n, \bigint total, \bigint high, \bigint t) {
    ghost boolean holds = (\forall \bigint i; 0 <= i < high; leavesMember(radix, d, s, e, members, n, total, t, i));
    return holds;
  }

  // The rules hold for the spans before `count`.
  public normal_behavior
    ensures \result == ((\forall \bigint t; 0 <= t < count;
        caughtUp(radix, d, s, e, members, n, total, -1, t)
            && (t >= n ==> overtaken(radix, d, s, e, members, n, total, n, t))));
  model public static pure helper boolean keepRules(
      \bigint radix, \bigint d, \bigint s, \bigint e, \bigint members, \bigint n, \bigint total, \bigint count) {
    ghost boolean holds = (\forall \bigint t; 0 <= t < count;
        caughtUp(radix, d, s, e, members, n, total, -1, t)
            && (t >= n ==> overtaken(radix, d, s, e, members, n, total, n, t)));
    return holds;
  }

  // Span j is the codeword of the symbol order[j].
  public normal_behavior
    ensures \result == ((\forall \bigint j; 0 <= j < n; at(l, at(order, j)) == at(e, j) - at(s, j)
        && at(v, at(order, j)) == numeral(radix, d, at(s, j), at(e, j)) : at(order, j)));
  model public static pure helper boolean spellCode(
      \bigint radix, \bigint l, \bigint v, \bigint order, \bigint d, \bigint s, \bigint e, \bigint n) {
    ghost boolean holds = (\forall \bigint j; 0 <= j < n; at(l, at(order, j)) == at(e, j) - at(s, j)
        && at(v, at(order, j)) == numeral(radix, d, at(s, j), at(e, j)) : at(order, j));
    return holds;
  }

  // The set is the list (lengths, values).
  public normal_behavior
    ensures \result == ((\forall \bigint k; 0 <= k < total - n;
            at(lengths, k) == at(e, n + k) - at(s, n + k) : at(lengths, k))
        && (\forall \bigint k; 0 <= k < total - n;
            at(values, k) == numeral(radix, d, at(s, n + k), at(e, n + k)) : at(values, k)));
  model public static pure helper boolean listMembers(
      \bigint radix, \bigint d, \bigint s, \bigint e, \bigint n, \bigint total, \bigint lengths, \bigint values) {
    ghost boolean holds = (\forall \bigint k; 0 <= k < total - n;
            at(lengths, k) == at(e, n + k) - at(s, n + k) : at(lengths, k))
        && (\forall \bigint k; 0 <= k < total - n;
            at(values, k) == numeral(radix, d, at(s, n + k), at(e, n + k)) : at(values, k));
    return holds;
  }

  public normal_behavior
    requires noneStarts(radix, d, s, e, low, n, t);
    ensures caughtUp(radix, d, s, e, members, n, total, low, t);
  model public static pure boolean noPrefixNeedsNoMember(\bigint radix, \bigint d, \bigint s, \bigint e,
      \bigint members, \bigint n, \bigint total, \bigint low, \bigint t) {
    return true;
  }

  // One step along the chain of t's prefixes.
  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && 0 <= j < n && spanPrecedes(radix, d, s, e, j, t);
    requires caughtUp(radix, d, s, e, members, n, total, j, t) && leavesMember(radix, d, s, e, members, n, total, j, t);
    ensures -1 <= at(up, j) < j && follows(radix, d, s, e, at(up, j), t);
    ensures caughtUp(radix, d, s, e, members, n, total, at(up, j), t);
  model public static pure boolean caughtUpToLink(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint total, \bigint up, \bigint n, \bigint members, \bigint j, \bigint t) {
    linkSkipsNoPrefix(radix, d, end, s, e, total, up, n, j, t);
    return true;
  }

  // Span t starts no codeword that comes before it.
  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && -1 <= last < n && 0 <= t < total;
    requires follows(radix, d, s, e, last, t);
    ensures overtaken(radix, d, s, e, members, n, total, last + 1, t);
  model public static pure boolean earlierCodewordsNeedNoMember(\bigint radix, \bigint d, \bigint end, \bigint s,
      \bigint e, \bigint total, \bigint up, \bigint n, \bigint members, \bigint last, \bigint t) {
    maintaining 0 <= i <= last + 1 && overtaken(radix, d, s, e, members, n, total, i, t);
    decreases last + 1 - i;
    for (\bigint i = 0; i <= last; i = i + 1) {
      earlierSpanPrecedes(radix, d, end, s, e, total, up, n, i, last);
      startsNoEarlierSpan(radix, d, end, s, e, total, t, i);
    }
    return true;
  }

  // Once it fails to start a later codeword j, it starts none after that.
  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && 0 <= next <= j && j <= n && 0 <= t < total;
    requires j == n || spanPrecedes(radix, d, s, e, t, next) && !spanStarts(radix, d, s, e, t, j);
    requires overtaken(radix, d, s, e, members, n, total, j, t);
    ensures overtaken(radix, d, s, e, members, n, total, n, t);
  model public static pure boolean laterCodewordsNeedNoMember(\bigint radix, \bigint d, \bigint end, \bigint s,
      \bigint e, \bigint total, \bigint up, \bigint n, \bigint members, \bigint next, \bigint j, \bigint t) {
    maintaining j <= i <= n && overtaken(radix, d, s, e, members, n, total, i, t);
    decreases n - i;
    for (\bigint i = j; i < n; i = i + 1) {
      earlierSpanPrecedes(radix, d, end, s, e, total, up, n, next, j);
      earlierSpanPrecedes(radix, d, end, s, e, total, up, n, j, i);
      startsSpansBetween(radix, d, end, s, e, total, t, j, i);
    }
    return true;
  }

  public normal_behavior
    requires listMembers(radix, d, s, e, n, total, lengths, values);
    requires isMember(radix, d, s, e, members, n, total, from, to);
    ensures isListed(lengths, values, total - n, to - from, numeral(radix, d, from, to));
  model public static pure boolean memberIsListed(\bigint radix, \bigint d, \bigint s, \bigint e, \bigint members,
      \bigint n, \bigint total, \bigint lengths, \bigint values, \bigint from, \bigint to) {
    assert at(lengths, at(members, from) - n) == to - from;
    unfoldListed(lengths, values, total - n, to - from, numeral(radix, d, from, to));
    return true;
  }

  public normal_behavior
    requires areSpans(radix, d, end, s, e, total) && listMembers(radix, d, s, e, n, total, lengths, values);
    requires 0 <= a < total && 0 <= b < total && leavesMember(radix, d, s, e, members, n, total, a, b);
    ensures holdsRest(radix, lengths, values, total - n, at(e, a) - at(s, a), numeral(radix, d, at(s, a), at(e, a)),
        at(e, b) - at(s, b), numeral(radix, d, at(s, b), at(e, b)));
  model public static pure boolean listHoldsRestOfSpan(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint members, \bigint n, \bigint total, \bigint lengths, \bigint values, \bigint a, \bigint b) {
    \bigint first = numeral(radix, d, at(s, a), at(e, a));
    \bigint second = numeral(radix, d, at(s, b), at(e, b));
    \bigint cut = at(s, b) + at(e, a) - at(s, a);
    unfoldHoldsRest(radix, lengths, values, total - n, at(e, a) - at(s, a), first, at(e, b) - at(s, b), second);
    if (spanStarts(radix, d, s, e, a, b)) {
      prefixIsNoLonger(radix, at(e, a) - at(s, a), first, at(e, b) - at(s, b), second);
      cutLeavesPrefixAndSuffix(radix, d, end, at(s, b), cut, at(e, b));
      memberIsListed(radix, d, s, e, members, n, total, lengths, values, cut, at(e, b));
    }
    return true;
  }

  // Symbol i has the span place[i].
  public normal_behavior
    ensures \result == ((\forall \bigint i; 0 <= i < n; 0 <= at(place, i) < n && at(order, at(place, i)) == i
        : at(place, i)) && spellCode(radix, l, v, order, d, s, e, n));
  model public static pure helper boolean placeCode(
      \bigint radix, \bigint l, \bigint v, \bigint order, \bigint place, \bigint d, \bigint s, \bigint e, \bigint n) {
    ghost boolean holds = (\forall \bigint i; 0 <= i < n; 0 <= at(place, i) < n && at(order, at(place, i)) == i
        : at(place, i)) && spellCode(radix, l, v, order, d, s, e, n);
    return holds;
  }

  // Different spans spell different symbols' codewords, so every symbol has one.
  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && isMessage(order, n, n);
    requires spellCode(radix, l, v, order, d, s, e, n);
    ensures placeCode(radix, l, v, order, \result, d, s, e, n);
  model public static pure \bigint spansOfSymbols(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint total, \bigint up, \bigint n, \bigint l, \bigint v, \bigint order) {
    maintaining 0 <= j <= n && (\forall \bigint x, y; 0 <= x < y < j; at(order, x) != at(order, y));
    decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) spanHasNewSymbol(radix, d, end, s, e, total, up, n, l, v, order, j);
    return placesIn(order, n);
  }

  public normal_behavior
    requires areLinked(radix, d, end, s, e, total, up, n) && spellCode(radix, l, v, order, d, s, e, n) && 0 <= j < n;
    ensures (\forall \bigint k; 0 <= k < j; at(order, k) != at(order, j));
  model public static pure boolean spanHasNewSymbol(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint total, \bigint up, \bigint n, \bigint l, \bigint v, \bigint order, \bigint j) {
    maintaining 0 <= i <= j && (\forall \bigint k; 0 <= k < i; at(order, k) != at(order, j));
    decreases j - i;
    for (\bigint i = 0; i < j; i = i + 1) earlierSpanPrecedes(radix, d, end, s, e, total, up, n, i, j);
    return true;
  }

  public normal_behavior
    requires areSpans(radix, d, end, s, e, total) && listMembers(radix, d, s, e, n, total, lengths, values);
    requires placeCode(radix, l, v, order, place, d, s, e, n) && keepRules(radix, d, s, e, members, n, total, total);
    requires n <= total && 0 <= i < n && 0 <= j < n && i != j;
    ensures \result && holdsRest(radix, lengths, values, total - n, at(l, i), at(v, i), at(l, j), at(v, j));
  model public static pure boolean spansKeepFirstRule(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint members, \bigint n, \bigint total, \bigint lengths, \bigint values, \bigint l, \bigint v, \bigint order,
      \bigint place, \bigint i, \bigint j) {
    assert caughtUp(radix, d, s, e, members, n, total, -1, at(place, j));
    listHoldsRestOfSpan(radix, d, end, s, e, members, n, total, lengths, values, at(place, i), at(place, j));
    return true;
  }

  public normal_behavior
    requires areSpans(radix, d, end, s, e, total) && listMembers(radix, d, s, e, n, total, lengths, values);
    requires placeCode(radix, l, v, order, place, d, s, e, n) && keepRules(radix, d, s, e, members, n, total, total);
    requires 0 <= i < n && 0 <= k < total - n;
    ensures \result && holdsRest(radix, lengths, values, total - n, at(l, i), at(v, i), at(lengths, k), at(values, k));
    ensures holdsRest(radix, lengths, values, total - n, at(lengths, k), at(values, k), at(l, i), at(v, i));
  model public static pure boolean spansKeepLaterRules(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint members, \bigint n, \bigint total, \bigint lengths, \bigint values, \bigint l, \bigint v, \bigint order,
      \bigint place, \bigint i, \bigint k) {
    assert caughtUp(radix, d, s, e, members, n, total, -1, n + k);
    assert overtaken(radix, d, s, e, members, n, total, n, n + k);
    listHoldsRestOfSpan(radix, d, end, s, e, members, n, total, lengths, values, at(place, i), n + k);
    listHoldsRestOfSpan(radix, d, end, s, e, members, n, total, lengths, values, n + k, at(place, i));
    return true;
  }

  public normal_behavior
    requires areSpans(radix, d, end, s, e, total) && listMembers(radix, d, s, e, n, total, lengths, values);
    requires placeCode(radix, l, v, order, place, d, s, e, n) && keepRules(radix, d, s, e, members, n, total, total);
    requires n <= total;
    ensures closedUnderRules(radix, l, v, n, lengths, values, total - n);
  model public static pure boolean spansAreClosed(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint members, \bigint n, \bigint total, \bigint lengths, \bigint values, \bigint l, \bigint v, \bigint order,
      \bigint place) {
    assert (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j;
        spansKeepFirstRule(radix, d, end, s, e, members, n, total, lengths, values, l, v, order, place, i, j)
            == holdsRest(radix, lengths, values, total - n, at(l, i), at(v, i), at(l, j), at(v, j)));
    assert (\forall \bigint i, k; 0 <= i < n && 0 <= k < total - n;
        spansKeepLaterRules(radix, d, end, s, e, members, n, total, lengths, values, l, v, order, place, i, k)
            == holdsRest(radix, lengths, values, total - n, at(l, i), at(v, i), at(lengths, k), at(values, k)));
    assert (\forall \bigint i, k; 0 <= i < n && 0 <= k < total - n;
        spansKeepLaterRules(radix, d, end, s, e, members, n, total, lengths, values, l, v, order, place, i, k)
            == holdsRest(radix, lengths, values, total - n, at(lengths, k), at(values, k), at(l, i), at(v, i)));
    unfoldClosedUnderRules(radix, l, v, n, lengths, values, total - n);
    return true;
  }

  public normal_behavior
    requires areSpans(radix, d, end, s, e, total) && listMembers(radix, d, s, e, n, total, lengths, values) && n >= 0;
    ensures lacksEmptyWord(lengths, values, total - n);
  model public static pure boolean noSpanIsEmpty(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e, \bigint n,
      \bigint total, \bigint lengths, \bigint values) {
    unfoldListed(lengths, values, total - n, 0, 0);
    return true;
  }

  public normal_behavior
    requires n <= total;
    ensures (\forall \bigint k; 0 <= k < total - n; at(\result, k) == at(e, n + k) - at(s, n + k) : at(\result, k));
  model public static pure \bigint memberLengths(\bigint s, \bigint e, \bigint n, \bigint total) {
    \bigint lengths = 0;
    maintaining 0 <= i <= total - n;
    maintaining (\forall \bigint k; 0 <= k < i; at(lengths, k) == at(e, n + k) - at(s, n + k) : at(lengths, k));
    decreases total - n - i;
    for (\bigint i = 0; i < total - n; i = i + 1) lengths = put(lengths, i, at(e, n + i) - at(s, n + i));
    return lengths;
  }

  public normal_behavior
    requires n <= total;
    ensures (\forall \bigint k; 0 <= k < total - n;
        at(\result, k) == numeral(radix, d, at(s, n + k), at(e, n + k)) : at(\result, k));
  model public static pure \bigint memberValues(
      \bigint radix, \bigint d, \bigint s, \bigint e, \bigint n, \bigint total) {
    \bigint values = 0;
    maintaining 0 <= i <= total - n && (\forall \bigint k; 0 <= k < i;
        at(values, k) == numeral(radix, d, at(s, n + k), at(e, n + k)) : at(values, k));
    decreases total - n - i;
    for (\bigint i = 0; i < total - n; i = i + 1) {
      values = put(values, i, numeral(radix, d, at(s, n + i), at(e, n + i)));
    }
    return values;
  }

  // All that the checker looks at makes the code decipherable.
  public normal_behavior
    requires isCode(radix, l, v, n) && isMessage(order, n, n) && areLinked(radix, d, end, s, e, total, up, n);
    requires spellCode(radix, l, v, order, d, s, e, n) && keepRules(radix, d, s, e, members, n, total, total);
    ensures decipherable(radix, l, v, n);
  model public static pure boolean spansShowDecipherable(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint total, \bigint up, \bigint n, \bigint members, \bigint l, \bigint v, \bigint order) {
    \bigint place = spansOfSymbols(radix, d, end, s, e, total, up, n, l, v, order);
    \bigint lengths = memberLengths(s, e, n, total);
    \bigint values = memberValues(radix, d, s, e, n, total);
    spansAreClosed(radix, d, end, s, e, members, n, total, lengths, values, l, v, order, place);
    noSpanIsEmpty(radix, d, end, s, e, n, total, lengths, values);
    closedSetShowsDecipherable(radix, l, v, n, lengths, values, total - n);
    return true;
  }
  @*/
}
