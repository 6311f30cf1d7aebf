package proofs.lemmas;

/*@
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Facts about strings of digits and the numbers that they spell. */
public final class DigitStrings {
  private DigitStrings() {}

  /*@
  // Halving one factor of a product and doubling the other leaves what the remainder makes up.
  public normal_behavior
    requires whole == 2 * half + bit && 0 <= bit <= 1;
    ensures factor * whole == (factor + factor) * half + (bit == 1 ? factor : 0);
  model public static pure boolean halveFactor(\bigint factor, \bigint whole, \bigint half, \bigint bit) {
    return true;
  }

  // The same digits spell the same number, wherever they stand.
  public normal_behavior
    requires 0 <= count && from >= 0;
    requires (\forall \bigint k; from <= k < from + count; at(d, k) == at(e, k - from + other));
    ensures \result && numeral(radix, d, from, from + count) == numeral(radix, e, other, other + count);
  model public static pure boolean sameNumeral(
      \bigint radix, \bigint d, \bigint from, \bigint e, \bigint other, \bigint count) {
    unfoldNumeral(radix, d, from, from); unfoldNumeral(radix, e, other, other);
    maintaining 0 <= i <= count && numeral(radix, d, from, from + i) == numeral(radix, e, other, other + i);
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) {
      unfoldNumeral(radix, d, from, from + i + 1); unfoldNumeral(radix, e, other, other + i + 1);
    }
    return true;
  }

  // A string of digits is its head, shifted, plus its tail.
  public normal_behavior
    requires from <= cut <= to;
    ensures numeral(radix, d, from, to)
        == numeral(radix, d, from, cut) * power(radix, to - cut) + numeral(radix, d, cut, to);
  model public static pure boolean splitNumeral(\bigint radix, \bigint d, \bigint from, \bigint cut, \bigint to) {
    unfoldNumeral(radix, d, cut, cut); unfoldPower(radix, 0);
    maintaining cut <= i <= to;
    maintaining numeral(radix, d, from, i)
        == numeral(radix, d, from, cut) * power(radix, i - cut) + numeral(radix, d, cut, i);
    decreases to - i;
    for (\bigint i = cut; i < to; i = i + 1) splitOneMore(radix, d, from, cut, i, i + 1);
    return true;
  }

  // One step of that.
  public normal_behavior
    requires from <= cut <= i && to == i + 1 && numeral(radix, d, from, i)
        == numeral(radix, d, from, cut) * power(radix, i - cut) + numeral(radix, d, cut, i);
    ensures numeral(radix, d, from, to)
        == numeral(radix, d, from, cut) * power(radix, to - cut) + numeral(radix, d, cut, to);
  model public static pure boolean splitOneMore(
      \bigint radix, \bigint d, \bigint from, \bigint cut, \bigint i, \bigint to) {
    unfoldNumeral(radix, d, from, to); unfoldNumeral(radix, d, cut, to); unfoldPower(radix, to - cut);
    tailGrowsToo(numeral(radix, d, from, cut), numeral(radix, d, from, i), numeral(radix, d, cut, i),
        power(radix, i - cut), at(d, i), radix,
        numeral(radix, d, from, to), numeral(radix, d, cut, to), power(radix, to - cut));
    return true;
  }

  // Digits within the radix spell a value that fits their number.
  public normal_behavior
    requires radix >= 1 && from <= to && (\forall \bigint k; from <= k < to; 0 <= at(d, k) < radix);
    ensures 0 <= numeral(radix, d, from, to) < power(radix, to - from);
  model public static pure boolean numeralFits(\bigint radix, \bigint d, \bigint from, \bigint to) {
    unfoldNumeral(radix, d, from, from); unfoldPower(radix, 0);
    maintaining from <= i <= to && 0 <= numeral(radix, d, from, i) < power(radix, i - from);
    decreases to - i;
    for (\bigint i = from; i < to; i = i + 1) {
      unfoldNumeral(radix, d, from, i + 1); unfoldPower(radix, i + 1 - from);
      scaleKeepsOrder(0, numeral(radix, d, from, i), radix);
      scaleKeepsOrder(numeral(radix, d, from, i) + 1, power(radix, i - from), radix);
    }
    return true;
  }

  // What division gives.
  public normal_behavior
    requires whole >= 0 && unit >= 1;
    ensures \result == whole / unit && \result >= 0 && \result * unit <= whole && whole < (\result + 1) * unit;
  model public static pure \bigint quotient(\bigint whole, \bigint unit) {
    return whole / unit;
  }

  // Quotient and remainder are unique.
  public normal_behavior
    requires high >= 0 && 0 <= low < unit && whole == high * unit + low;
    ensures whole / unit == high && whole % unit == low;
  model public static pure boolean divisionIsUnique(\bigint whole, \bigint unit, \bigint high, \bigint low) {
    scaleKeepsOrder(0, high, unit);
    \bigint q = quotient(whole, unit);
    scaleKeepsOrder(q + 1, high, unit); scaleKeepsOrder(high + 1, q, unit);
    return true;
  }

  // Dividing by the radix splits off the last digit.
  public normal_behavior
    requires radix >= 1 && from < to && (\forall \bigint k; from <= k < to; 0 <= at(d, k) < radix);
    ensures numeral(radix, d, from, to) / radix == numeral(radix, d, from, to - 1);
    ensures numeral(radix, d, from, to) % radix == at(d, to - 1);
    ensures 0 <= numeral(radix, d, from, to - 1) <= numeral(radix, d, from, to);
  model public static pure boolean lastDigit(\bigint radix, \bigint d, \bigint from, \bigint to) {
    unfoldNumeral(radix, d, from, to); numeralFits(radix, d, from, to - 1);
    scaleKeepsOrder(1, radix, numeral(radix, d, from, to - 1));
    divisionIsUnique(numeral(radix, d, from, to), radix, numeral(radix, d, from, to - 1), at(d, to - 1));
    return true;
  }

  // Dividing by radix^stride splits off that many digits, or all if there are fewer. The result is the cut.
  public normal_behavior
    requires radix >= 1 && stride >= 1 && unit >= 1 && unit == power(radix, stride) && isMessage(d, to, radix);
    ensures \result == (to < stride ? 0 : to - stride) && 0 <= numeral(radix, d, \result, to) < unit;
    ensures numeral(radix, d, 0, to) / unit == numeral(radix, d, 0, \result);
    ensures numeral(radix, d, 0, to) % unit == numeral(radix, d, \result, to);
  model public static pure \bigint lastDigits(\bigint radix, \bigint d, \bigint to, \bigint stride, \bigint unit) {
    \bigint cut = to < stride ? 0 : to - stride;
    numeralFits(radix, d, 0, cut); numeralFits(radix, d, cut, to); powerGrows(radix, to - cut, stride);
    if (to < stride) unfoldNumeral(radix, d, 0, 0); else splitNumeral(radix, d, 0, cut, to);
    divisionIsUnique(numeral(radix, d, 0, to), unit, numeral(radix, d, 0, cut), numeral(radix, d, cut, to));
    return cut;
  }

  // fraction(unit, 1, x) is x / unit, exactly.
  public normal_behavior
    requires unit >= 1;
    ensures (fraction(unit, 1, whole) == head) == (whole == head * unit);
  model public static pure boolean isMultiple(\bigint whole, \bigint unit, \bigint head) {
    unfoldFraction(unit, 1, whole); unfoldWidth(unit, 0); unfoldWidth(unit, 1);
    assert fraction(unit, 1, whole) * unit == whole;
    return true;
  }

  // Division with a remainder, in those terms.
  public normal_behavior
    requires whole >= 0 && unit >= 1 && head == whole / unit && rest == whole % unit;
    ensures 0 <= head <= whole && 0 <= rest < unit && fraction(unit, 1, whole - rest) == head;
  model public static pure boolean divisionAsFraction(\bigint whole, \bigint unit, \bigint head, \bigint rest) {
    quotient(whole, unit); scaleKeepsOrder(1, unit, head);
    divisionIsUnique(whole, unit, head, whole - head * unit); isMultiple(whole - rest, unit, head);
    return true;
  }

  // A quotient is what is left without the last digit in radix `unit`.
  public normal_behavior
    requires whole >= 0 && unit >= 1;
    ensures whole / unit >= 0 && isPrefix(unit, 0, whole / unit, 1, whole);
  model public static pure boolean divisionAsPrefix(\bigint whole, \bigint unit) {
    unfoldIsPrefix(unit, 0, quotient(whole, unit), 1, whole); unfoldPower(unit, 0); unfoldPower(unit, 1);
    return true;
  }

  // Whatever divides a numeral by the radix has split off its last digit.
  public normal_behavior
    requires from < to && (\forall \bigint k; from <= k < to; 0 <= at(d, k) < radix);
    requires head >= 0 && 0 <= rest < radix && fraction(radix, 1, numeral(radix, d, from, to) - rest) == head;
    ensures head == numeral(radix, d, from, to - 1) && rest == at(d, to - 1);
  model public static pure boolean cutDigit(
      \bigint radix, \bigint d, \bigint from, \bigint to, \bigint head, \bigint rest) {
    isMultiple(numeral(radix, d, from, to) - rest, radix, head);
    divisionIsUnique(numeral(radix, d, from, to), radix, head, rest); lastDigit(radix, d, from, to);
    return true;
  }

  // The same for radix^stride and that many digits. The result is the cut.
  public normal_behavior
    requires radix >= 1 && stride >= 1 && unit == power(radix, stride) && isMessage(d, to, radix);
    requires head >= 0 && 0 <= rest < unit && fraction(unit, 1, numeral(radix, d, 0, to) - rest) == head;
    ensures \result == (to < stride ? 0 : to - stride);
    ensures head == numeral(radix, d, 0, \result) && rest == numeral(radix, d, \result, to);
  model public static pure \bigint cutDigits(
      \bigint radix, \bigint d, \bigint to, \bigint stride, \bigint unit, \bigint head, \bigint rest) {
    isMultiple(numeral(radix, d, 0, to) - rest, unit, head);
    divisionIsUnique(numeral(radix, d, 0, to), unit, head, rest);
    return lastDigits(radix, d, to, stride, unit);
  }

  // A value has only one spelling of a given length.
  public normal_behavior
    requires radix >= 1 && isMessage(d, count, radix) && isMessage(e, count, radix);
    ensures sameMessage(d, count, e, count) == (numeral(radix, d, 0, count) == numeral(radix, e, 0, count));
  model public static pure boolean spellingIsUnique(\bigint radix, \bigint d, \bigint e, \bigint count) {
    if (sameMessage(d, count, e, count)) sameNumeral(radix, d, 0, e, 0, count);
    if (numeral(radix, d, 0, count) == numeral(radix, e, 0, count)) {
      maintaining 0 <= i <= count && numeral(radix, d, 0, i) == numeral(radix, e, 0, i);
      maintaining (\forall \bigint k; i <= k < count; at(d, k) == at(e, k));
      decreases i;
      for (\bigint i = count; i > 0; i = i - 1) { lastDigit(radix, d, 0, i); lastDigit(radix, e, 0, i); }
    }
    return true;
  }

  // A prefix that is not the whole word goes on with some digit, which is the result.
  public normal_behavior
    requires radix >= 1 && value >= 0 && 0 <= i < length && isPrefix(radix, i, head, length, value);
    ensures 0 <= \result < radix && isPrefix(radix, i + 1, radix * head + \result, length, value);
  model public static pure \bigint nextDigit(\bigint radix, \bigint i, \bigint head, \bigint length, \bigint value) {
    powerIsPositive(radix, length - (i + 1));
    \bigint longer = quotient(value, power(radix, length - (i + 1)));
    unfoldIsPrefix(radix, i + 1, longer, length, value);
    prefixesAgree(radix, i, head, i + 1, longer, length, value);
    return lastDigitOf(radix, i, head, longer);
  }

  // A word is its prefix of one digit less, and a digit.
  public normal_behavior
    requires isPrefix(radix, i, head, i + 1, longer);
    ensures 0 <= \result < radix && longer == radix * head + \result;
  model public static pure \bigint lastDigitOf(\bigint radix, \bigint i, \bigint head, \bigint longer) {
    unfoldIsPrefix(radix, i, head, i + 1, longer); unfoldPower(radix, 0); unfoldPower(radix, 1);
    return longer - radix * head;
  }

  // Digits that start a word can be continued.
  public normal_behavior
    requires radix >= 1 && value >= 0 && i < length && isMessage(d, i, radix);
    requires isPrefix(radix, i, numeral(radix, d, 0, i), length, value);
    ensures isMessage(\result, i + 1, radix);
    ensures isPrefix(radix, i + 1, numeral(radix, \result, 0, i + 1), length, value);
  model public static pure \bigint spellOneMore(\bigint radix, \bigint d, \bigint i, \bigint length, \bigint value) {
    \bigint next = put(d, i, nextDigit(radix, i, numeral(radix, d, 0, i), length, value));
    sameNumeral(radix, next, 0, d, 0, i); unfoldNumeral(radix, next, 0, i + 1);
    return next;
  }

  // No digits at all start every word.
  public normal_behavior
    requires length >= 0 && 0 <= value < power(radix, length);
    ensures isPrefix(radix, 0, numeral(radix, d, 0, 0), length, value);
  model public static pure boolean emptyIsPrefix(\bigint radix, \bigint d, \bigint length, \bigint value) {
    unfoldNumeral(radix, d, 0, 0); unfoldIsPrefix(radix, 0, 0, length, value);
    return true;
  }

  // Every word has digits.
  public normal_behavior
    requires radix >= 1 && length >= 0 && 0 <= value < power(radix, length);
    ensures isMessage(\result, length, radix) && numeral(radix, \result, 0, length) == value;
  model public static pure \bigint spell(\bigint radix, \bigint length, \bigint value) {
    \bigint d = 0;
    emptyIsPrefix(radix, d, length, value);
    maintaining 0 <= i <= length && isMessage(d, i, radix);
    maintaining isPrefix(radix, i, numeral(radix, d, 0, i), length, value);
    decreases length - i;
    for (\bigint i = 0; i < length; i = i + 1) d = spellOneMore(radix, d, i, length, value);
    prefixOfSameLength(radix, length, numeral(radix, d, 0, length), value);
    return d;
  }

  // Digits followed by more digits.
  public normal_behavior
    requires isMessage(d, end, radix) && isMessage(word, length, radix);
    ensures isMessage(\result, end + length, radix) && sameMessage(\result, end, d, end);
    ensures (\forall \bigint k; end <= k < end + length; at(\result, k) == at(word, k - end));
    ensures numeral(radix, \result, 0, end + length)
        == numeral(radix, d, 0, end) * power(radix, length) + numeral(radix, word, 0, length);
  model public static pure \bigint join(\bigint radix, \bigint d, \bigint end, \bigint word, \bigint length) {
    \bigint joined = d;
    maintaining end <= i <= end + length;
    maintaining (\forall \bigint k; 0 <= k < i; at(joined, k) == (k < end ? at(d, k) : at(word, k - end)));
    decreases end + length - i;
    for (\bigint i = end; i < end + length; i = i + 1) joined = put(joined, i, at(word, i - end));
    sameNumeral(radix, joined, 0, d, 0, end); sameNumeral(radix, joined, end, word, 0, length);
    splitNumeral(radix, joined, 0, end, end + length);
    return joined;
  }
  @*/
}
