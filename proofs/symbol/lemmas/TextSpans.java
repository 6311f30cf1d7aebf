package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.DictionaryOrder.*;
model import static proofs.symbol.lemmas.WordSuffixes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Words that are spans of a text d with {@code end} digits. Span k is d[s[k]], ..., d[e[k]-1], and
 * there are {@code total} of them.
 */
public final class TextSpans {
  private TextSpans() {}

  /*@
  // The text is made of digits, and each span is some of them.
  public normal_behavior
    ensures \result == (radix >= 2 && isMessage(d, end, radix)
        && (\forall \bigint k; 0 <= k < total; 0 <= at(s, k) && at(s, k) < at(e, k) && at(e, k) <= end));
  model public static pure helper boolean areSpans(
      \bigint radix, \bigint d, \bigint end, \bigint s, \bigint e, \bigint total) {
    ghost boolean holds = radix >= 2 && isMessage(d, end, radix)
        && (\forall \bigint k; 0 <= k < total; 0 <= at(s, k) && at(s, k) < at(e, k) && at(e, k) <= end);
    return holds;
  }

  // Span a is a prefix of span b.
  public normal_behavior
    ensures \result == (isPrefix(radix, at(e, a) - at(s, a), numeral(radix, d, at(s, a), at(e, a)),
        at(e, b) - at(s, b), numeral(radix, d, at(s, b), at(e, b))));
  model public static pure helper boolean spanStarts(
      \bigint radix, \bigint d, \bigint s, \bigint e, \bigint a, \bigint b) {
    ghost boolean holds = isPrefix(radix, at(e, a) - at(s, a), numeral(radix, d, at(s, a), at(e, a)),
        at(e, b) - at(s, b), numeral(radix, d, at(s, b), at(e, b)));
    return holds;
  }

  public normal_behavior
    ensures \result == (precedes(radix, at(e, a) - at(s, a), numeral(radix, d, at(s, a), at(e, a)),
        at(e, b) - at(s, b), numeral(radix, d, at(s, b), at(e, b))));
  model public static pure helper boolean spanPrecedes(
      \bigint radix, \bigint d, \bigint s, \bigint e, \bigint a, \bigint b) {
    ghost boolean holds = precedes(radix, at(e, a) - at(s, a), numeral(radix, d, at(s, a), at(e, a)),
        at(e, b) - at(s, b), numeral(radix, d, at(s, b), at(e, b)));
    return holds;
  }

  // The spans a and b start with the same `count` digits, and no more.
  public normal_behavior
    ensures \result == (0 <= count && at(s, a) + count <= at(e, a) && at(s, b) + count <= at(e, b)
        && numeral(radix, d, at(s, a), at(s, a) + count) == numeral(radix, d, at(s, b), at(s, b) + count)
        && (at(s, a) + count == at(e, a) || at(s, b) + count == at(e, b)
            || at(d, at(s, a) + count) != at(d, at(s, b) + count)));
  model public static pure helper boolean share(
      \bigint radix, \bigint d, \bigint s, \bigint e, \bigint a, \bigint b, \bigint count) {
    ghost boolean holds = 0 <= count && at(s, a) + count <= at(e, a) && at(s, b) + count <= at(e, b)
        && numeral(radix, d, at(s, a), at(s, a) + count) == numeral(radix, d, at(s, b), at(s, b) + count)
        && (at(s, a) + count == at(e, a) || at(s, b) + count == at(e, b)
            || at(d, at(s, a) + count) != at(d, at(s, b) + count));
    return holds;
  }

  // Two runs of digits that agree so far compare as their next digits do.
  public normal_behavior
    requires count >= 0 && numeral(radix, d, from, from + count) == numeral(radix, d, other, other + count);
    ensures numeral(radix, d, from, from + count + 1) - numeral(radix, d, other, other + count + 1)
        == at(d, from + count) - at(d, other + count);
  model public static pure boolean nextDigitsDecide(
      \bigint radix, \bigint d, \bigint from, \bigint other, \bigint count) {
    unfoldNumeral(radix, d, from, from + count + 1); unfoldNumeral(radix, d, other, other + count + 1);
    return true;
  }

  // Two runs of digits that agree have the same first digits.
  public normal_behavior
    requires radix >= 1 && isMessage(d, end, radix) && 0 <= from && 0 <= other && 0 <= fewer <= count;
    requires from + count <= end && other + count <= end;
    requires numeral(radix, d, from, from + count) == numeral(radix, d, other, other + count);
    ensures numeral(radix, d, from, from + fewer) == numeral(radix, d, other, other + fewer);
  model public static pure boolean firstDigitsAgree(
      \bigint radix, \bigint d, \bigint end, \bigint from, \bigint other, \bigint count, \bigint fewer) {
    cutLeavesPrefixAndSuffix(radix, d, end, from, from + fewer, from + count);
    prefixIsFirstDigits(radix, d, end, other, other + count, fewer, numeral(radix, d, from, from + fewer));
    return true;
  }

  // A span that starts two others is no longer than what they share.
  public normal_behavior
    requires areSpans(radix, d, end, s, e, total) && 0 <= a < total && 0 <= b < total && 0 <= x < total;
    requires share(radix, d, s, e, a, b, count) && spanStarts(radix, d, s, e, x, a) && spanStarts(radix, d, s, e, x, b);
    ensures at(e, x) - at(s, x) <= count;
  model public static pure boolean commonPrefixIsShared(\bigint radix, \bigint d, \bigint end, \bigint s, \bigint e,
      \bigint total, \bigint a, \bigint b, \bigint count, \bigint x) {
    \bigint length = at(e, x) - at(s, x);
    prefixIsFirstDigits(radix, d, end, at(s, a), at(e, a), length, numeral(radix, d, at(s, x), at(e, x)));
    prefixIsFirstDigits(radix, d, end, at(s, b), at(e, b), length, numeral(radix, d, at(s, x), at(e, x)));
    if (count < length) {
      firstDigitsAgree(radix, d, end, at(s, a), at(s, b), length, count + 1);
      nextDigitsDecide(radix, d, at(s, a), at(s, b), count);
    }
    return true;
  }

  // A span starts another exactly when it shares all its digits.
  public normal_behavior
    requires areSpans(radix, d, end, s, e, total) && 0 <= a < total && 0 <= b < total;
    requires share(radix, d, s, e, a, b, count);
    ensures spanStarts(radix, d, s, e, a, b) == (at(s, a) + count == at(e, a));
  model public static pure boolean prefixSharesAll(
      \bigint radix, \bigint d, \bigint end, \bigint s, \bigint e, \bigint total, \bigint a, \bigint b, \bigint count) {
    \bigint value = numeral(radix, d, at(s, a), at(e, a));
    prefixOfSameLength(radix, at(e, a) - at(s, a), value, value);
    if (spanStarts(radix, d, s, e, a, b)) commonPrefixIsShared(radix, d, end, s, e, total, a, b, count, a);
    cutLeavesPrefixAndSuffix(radix, d, end, at(s, b), at(s, b) + count, at(e, b));
    return true;
  }

  // After the shared digits, the span that ends or has the smaller digit comes first.
  public normal_behavior
    requires areSpans(radix, d, end, s, e, total) && 0 <= a < total && 0 <= b < total;
    requires share(radix, d, s, e, a, b, count);
    ensures at(s, b) + count < at(e, b)
        && (at(s, a) + count == at(e, a) || at(d, at(s, a) + count) < at(d, at(s, b) + count))
        ==> spanPrecedes(radix, d, s, e, a, b);
  model public static pure boolean firstDifferenceSetsOrder(
      \bigint radix, \bigint d, \bigint end, \bigint s, \bigint e, \bigint total, \bigint a, \bigint b, \bigint count) {
    \bigint from = at(s, a);
    \bigint other = at(s, b);
    \bigint first = numeral(radix, d, from, at(e, a));
    \bigint second = numeral(radix, d, other, at(e, b));
    if (from + count == at(e, a)) {
      cutLeavesPrefixAndSuffix(radix, d, end, other, other + count, at(e, b));
      prefixEnclosesWord(radix, count, first, at(e, b) - other, second);
    } else if (other + count < at(e, b) && at(d, from + count) < at(d, other + count)) {
      cutLeavesPrefixAndSuffix(radix, d, end, from, from + count + 1, at(e, a));
      cutLeavesPrefixAndSuffix(radix, d, end, other, other + count + 1, at(e, b));
      nextDigitsDecide(radix, d, from, other, count);
      prefixesSetOrder(radix, count + 1, numeral(radix, d, from, from + count + 1),
          numeral(radix, d, other, other + count + 1), at(e, a) - from, first, at(e, b) - other, second);
    }
    return true;
  }

  // A span starts none that comes before it.
  public normal_behavior
    requires areSpans(radix, d, end, s, e, total) && 0 <= a < total && spanPrecedes(radix, d, s, e, b, a);
    ensures !spanStarts(radix, d, s, e, a, b);
  model public static pure boolean startsNoEarlierSpan(
      \bigint radix, \bigint d, \bigint end, \bigint s, \bigint e, \bigint total, \bigint a, \bigint b) {
    if (spanStarts(radix, d, s, e, a, b)) {
      prefixEnclosesWord(radix, at(e, a) - at(s, a), numeral(radix, d, at(s, a), at(e, a)),
          at(e, b) - at(s, b), numeral(radix, d, at(s, b), at(e, b)));
    }
    return true;
  }

  // A span that starts c starts every span b between the two.
  public normal_behavior
    requires areSpans(radix, d, end, s, e, total) && 0 <= a < total && 0 <= b < total;
    requires a == b || spanPrecedes(radix, d, s, e, a, b);
    requires b == c || spanPrecedes(radix, d, s, e, b, c);
    ensures spanStarts(radix, d, s, e, a, c) ==> spanStarts(radix, d, s, e, a, b);
  model public static pure boolean startsSpansBetween(
      \bigint radix, \bigint d, \bigint end, \bigint s, \bigint e, \bigint total, \bigint a, \bigint b, \bigint c) {
    if (spanStarts(radix, d, s, e, a, c)) {
      prefixStartsWordsBetween(radix, at(e, a) - at(s, a), numeral(radix, d, at(s, a), at(e, a)),
          at(e, b) - at(s, b), numeral(radix, d, at(s, b), at(e, b)),
          at(e, c) - at(s, c), numeral(radix, d, at(s, c), at(e, c)));
    }
    return true;
  }

  // One more digit of a run whose value and weight fit an int. The products fit a long.
  public normal_behavior
    requires radix >= 1 && radix <= 2147483647 && from <= to && 0 <= at(d, to) < radix && unit <= 2147483647;
    requires low == numeral(radix, d, from, to) && unit == power(radix, to - from) && 0 <= low < unit;
    ensures low * radix + at(d, to) == numeral(radix, d, from, to + 1) && unit * radix == power(radix, to + 1 - from);
    ensures 0 <= low * radix && low * radix + at(d, to) < unit * radix && unit * radix <= 2147483647 * radix;
  model public static pure boolean oneMoreDigitFits(
      \bigint radix, \bigint d, \bigint from, \bigint to, \bigint low, \bigint unit) {
    unfoldNumeral(radix, d, from, to + 1); unfoldPower(radix, to + 1 - from);
    scaleKeepsOrder(0, low, radix); scaleKeepsOrder(low + 1, unit, radix); scaleKeepsOrder(unit, 2147483647, radix);
    return true;
  }

  // If the next digits spell the next symbol's codeword, the digits go on as the encoding does.
  public normal_behavior
    requires i >= 0 && 0 <= from <= to && to == from + at(l, at(m, i));
    requires at(v, at(m, i)) == numeral(radix, d, from, to);
    requires encodedLength(l, m, i) == from && encodedValue(radix, l, v, m, i) == numeral(radix, d, 0, from);
    ensures encodedLength(l, m, i + 1) == to && encodedValue(radix, l, v, m, i + 1) == numeral(radix, d, 0, to);
  model public static pure boolean codewordContinuesEncoding(
      \bigint radix, \bigint l, \bigint v, \bigint m, \bigint i, \bigint d, \bigint from, \bigint to) {
    unfoldEncodedLength(l, m, i + 1); unfoldEncodedValue(radix, l, v, m, i + 1); splitNumeral(radix, d, 0, from, to);
    return true;
  }
  @*/
}
