package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordIntervals.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.lemmas.LengthBounds.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Shares.*;
model import static spec.Sums.*;
@*/

/**
 * The Shannon-Fano-Elias code: each word lies within its symbol's share of the interval from 0 to
 * 1.
 */
public final class SfeIntervals {
  private SfeIntervals() {}

  /*@
  // The word's interval holds part / whole, so the word is that number's first digits.
  // To keep the arithmetic linear, part / whole is written as the one digit `part` in radix `whole`.
  public normal_behavior
    ensures \result == (fraction(radix, length, value) <= fraction(whole, 1, part)
        && fraction(whole, 1, part) < fraction(radix, length, value + 1));
  model public static pure helper boolean holdsRatio(
      \bigint radix, \bigint length, \bigint value, \bigint part, \bigint whole) {
    return fraction(radix, length, value) <= fraction(whole, 1, part)
        && fraction(whole, 1, part) < fraction(radix, length, value + 1);
  }

  // That is indeed part / whole.
  public normal_behavior
    requires whole >= 1;
    ensures (x <= fraction(whole, 1, part)) == (x * whole <= part);
  model public static pure boolean compareWithRatio(\real x, \bigint part, \bigint whole) {
    unfoldFraction(whole, 1, part); unfoldWidth(whole, 0); unfoldWidth(whole, 1);
    assert fraction(whole, 1, part) * whole == part;
    return true;
  }

  // Rounding radix^length * part / whole down gives the first digits of part / whole.
  public normal_behavior
    requires radix >= 1 && length >= 0 && part >= 0 && whole >= 1 && value == leadingDigits(radix, length, part, whole);
    ensures holdsRatio(radix, length, value, part, whole);
  model public static pure boolean firstDigitsHoldRatio(
      \bigint radix, \bigint length, \bigint part, \bigint whole, \bigint value) {
    unfoldLeadingDigits(radix, length, part, whole);
    powerIsPositive(radix, length); scaleKeepsOrder(0, part, power(radix, length));
    quotient(part * power(radix, length), whole);
    appendZeros(radix, 0, part, length); unfoldFraction(radix, 0, part); unfoldWidth(radix, 0);
    fractionKeepsOrder(radix, length, value * whole, part * power(radix, length));
    fractionKeepsOrder(radix, length, (value + 1) * whole, part * power(radix, length));
    compareWithRatio(fraction(radix, length, value), part, whole);
    compareWithRatio(fraction(radix, length, value + 1), part, whole);
    fractionOfMultiple(radix, length, value, whole); fractionOfMultiple(radix, length, value + 1, whole);
    return true;
  }

  // So each word holds its symbol's midpoint.
  public normal_behavior
    requires radix >= 1 && n >= 1 && allPositive(w, n) && allPositive(l, n) && areMidpointWords(radix, w, l, v, n);
    ensures sum(w, n) > 0 && (\forall \bigint k; 0 <= k < n;
        holdsRatio(radix, at(l, k), at(v, k), 2 * sum(w, k) + at(w, k), 2 * sum(w, n)));
  model public static pure boolean wordsHoldMidpoints(\bigint radix, \bigint w, \bigint l, \bigint v, \bigint n) {
    positiveWeightsAreSource(w, n); unfoldSum(w, 0);
    maintaining 0 <= i <= n && sum(w, i) >= 0 && (\forall \bigint k; 0 <= k < i;
        holdsRatio(radix, at(l, k), at(v, k), 2 * sum(w, k) + at(w, k), 2 * sum(w, n)));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      firstDigitsHoldRatio(radix, at(l, i), 2 * sum(w, i) + at(w, i), 2 * sum(w, n), at(v, i));
      unfoldSum(w, i + 1);
    }
    return true;
  }

  // A multiple of the value is that multiple of the fraction.
  public normal_behavior
    ensures fraction(radix, length, value * factor) == fraction(radix, length, value) * factor;
  model public static pure boolean fractionOfMultiple(\bigint radix, \bigint length, \bigint value, \bigint factor) {
    unfoldFraction(radix, length, value * factor); unfoldFraction(radix, length, value);
    return true;
  }

  // A length of at least -log p + 1 has a width of at most p / 2.
  public normal_behavior
    requires radix >= 2 && length >= 1 && total > 0 && weight * power(radix, length - 1) >= total;
    ensures width(radix, length) * (2 * total) <= weight;
  model public static pure boolean widthAtMostHalfAShare(\bigint radix, \bigint length, \bigint weight, \bigint total) {
    scaleKeepsOrder(total, weight * power(radix, length - 1), radix); scaleKeepsOrder(2, radix, total);
    unfoldPower(radix, length); shiftTwice(weight, 0, power(radix, length - 1), radix, power(radix, length));
    fractionKeepsOrder(radix, length, 2 * total, weight * power(radix, length));
    appendZeros(radix, 0, weight, length); unfoldFraction(radix, 0, weight); unfoldWidth(radix, 0);
    unfoldFraction(radix, length, 2 * total);
    return true;
  }

  // An interval of at most half a share that holds the share's midpoint lies within the share.
  public normal_behavior
    requires total > 0 && high == low + span && span * (2 * total) <= weight;
    requires low * (2 * total) <= 2 * before + weight && 2 * before + weight < high * (2 * total);
    ensures before < low * total && low < high && high * total <= before + weight;
  model public static pure boolean intervalWithinShare(
      \real low, \real high, \real span, \bigint before, \bigint weight, \bigint total) {
    assert span * total > 0;
    return true;
  }

  // The same for a word.
  public normal_behavior
    requires radix >= 2 && length >= 1 && total > 0 && weight * power(radix, length - 1) >= total;
    requires holdsRatio(radix, length, value, 2 * before + weight, 2 * total);
    ensures fraction(total, 1, before) <= fraction(radix, length, value);
    ensures fraction(radix, length, value) < fraction(radix, length, value + 1);
    ensures fraction(radix, length, value + 1) <= fraction(total, 1, before + weight);
  model public static pure boolean wordWithinShare(
      \bigint radix, \bigint length, \bigint value, \bigint before, \bigint weight, \bigint total) {
    \real low = fraction(radix, length, value);
    \real high = fraction(radix, length, value + 1);
    widthAtMostHalfAShare(radix, length, weight, total);
    compareWithRatio(low, 2 * before + weight, 2 * total); compareWithRatio(high, 2 * before + weight, 2 * total);
    unfoldFraction(radix, length, value); unfoldFraction(radix, length, value + 1);
    compareWithRatio(low, before, total); compareWithRatio(high, before + weight, total);
    intervalWithinShare(low, high, width(radix, length), before, weight, total);
    return true;
  }

  // The same for every word of the code.
  public normal_behavior
    requires radix >= 2 && n >= 1 && sum(w, n) > 0;
    requires (\forall \bigint k; 0 <= k < n; at(l, k) >= 1 && at(w, k) * power(radix, at(l, k) - 1) >= sum(w, n));
    requires (\forall \bigint k; 0 <= k < n;
        holdsRatio(radix, at(l, k), at(v, k), 2 * sum(w, k) + at(w, k), 2 * sum(w, n)));
    ensures (\forall \bigint k; 0 <= k < n; fraction(sum(w, n), 1, sum(w, k)) <= fraction(radix, at(l, k), at(v, k))
        && fraction(radix, at(l, k), at(v, k)) < fraction(radix, at(l, k), at(v, k) + 1)
        && fraction(radix, at(l, k), at(v, k) + 1) <= fraction(sum(w, n), 1, sum(w, k) + at(w, k)));
  model public static pure boolean wordsWithinShares(\bigint radix, \bigint w, \bigint l, \bigint v, \bigint n) {
    maintaining 0 <= i <= n;
    maintaining (\forall \bigint k; 0 <= k < i; fraction(sum(w, n), 1, sum(w, k)) <= fraction(radix, at(l, k), at(v, k))
        && fraction(radix, at(l, k), at(v, k)) < fraction(radix, at(l, k), at(v, k) + 1)
        && fraction(radix, at(l, k), at(v, k) + 1) <= fraction(sum(w, n), 1, sum(w, k) + at(w, k)));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) wordWithinShare(radix, at(l, i), at(v, i), sum(w, i), at(w, i), sum(w, n));
    return true;
  }

  // The first share begins at 0 and the last ends at 1.
  public normal_behavior
    requires total >= 1;
    ensures fraction(total, 1, 0) == 0 && fraction(total, 1, total) == 1;
  model public static pure boolean sharesRunFromZeroToOne(\bigint total) {
    unfoldFraction(total, 1, 0); unfoldFraction(total, 1, total); unfoldWidth(total, 0); unfoldWidth(total, 1);
    return true;
  }

  // The shares follow one another from 0 to 1, and so do the words.
  public normal_behavior
    requires n >= 1 && sum(w, n) > 0;
    requires (\forall \bigint k; 0 <= k < n; fraction(sum(w, n), 1, sum(w, k)) <= fraction(radix, at(l, k), at(v, k))
        && fraction(radix, at(l, k), at(v, k)) < fraction(radix, at(l, k), at(v, k) + 1)
        && fraction(radix, at(l, k), at(v, k) + 1) <= fraction(sum(w, n), 1, sum(w, k) + at(w, k)));
    ensures (\forall \bigint k; 0 <= k < n;
        0 <= fraction(radix, at(l, k), at(v, k)) && fraction(radix, at(l, k), at(v, k) + 1) <= 1);
    ensures (\forall \bigint j, k; 0 <= j < k < n;
        fraction(radix, at(l, j), at(v, j) + 1) <= fraction(radix, at(l, k), at(v, k)));
  model public static pure boolean midpointsFollowOn(\bigint radix, \bigint w, \bigint l, \bigint v, \bigint n) {
    \real edge = 0;
    unfoldSum(w, 0); sharesRunFromZeroToOne(sum(w, n));
    maintaining 0 <= i <= n && edge >= 0 && edge == fraction(sum(w, n), 1, sum(w, i));
    maintaining (\forall \bigint k; 0 <= k < i;
        0 <= fraction(radix, at(l, k), at(v, k)) && fraction(radix, at(l, k), at(v, k) + 1) <= edge);
    maintaining (\forall \bigint j, k; 0 <= j < k < i;
        fraction(radix, at(l, j), at(v, j) + 1) <= fraction(radix, at(l, k), at(v, k)));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(w, i + 1);
      edge = fraction(sum(w, n), 1, sum(w, i) + at(w, i));
    }
    return true;
  }

  // Words that lie between 0 and 1 fit their lengths.
  public normal_behavior
    requires radix >= 2 && n >= 0 && (\forall \bigint k; 0 <= k < n;
        at(l, k) >= 1 && 0 <= fraction(radix, at(l, k), at(v, k)) && fraction(radix, at(l, k), at(v, k) + 1) <= 1);
    ensures isCode(radix, l, v, n);
  model public static pure boolean wordsFit(\bigint radix, \bigint l, \bigint v, \bigint n) {
    maintaining 0 <= i <= n && isCode(radix, l, v, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      compareWithOne(radix, at(l, i), at(v, i) + 1);
      fractionKeepsOrder(radix, at(l, i), 0, at(v, i)); unfoldFraction(radix, at(l, i), 0);
    }
    return true;
  }

  // Shannon's lengths s are at most 10^9 if the total is at most radix^(10^9).
  public normal_behavior
    requires radix >= 2 && allPositive(w, n) && areShannonLengths(radix, w, s, n);
    requires sum(w, n) <= power(radix, 1000000000);
    ensures (\forall \bigint k; 0 <= k < n; at(s, k) <= 1000000000);
  model public static pure boolean lengthsFitAnInt(\bigint radix, \bigint w, \bigint s, \bigint n) {
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(s, k) <= 1000000000);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      if (at(s, i) > 1000000000) {
        powerGrows(radix, 1000000000, at(s, i) - 1); scaleKeepsOrder(1, at(w, i), power(radix, at(s, i) - 1));
      }
    }
    return true;
  }

  // One digit more than Shannon's lengths s, or one digit for a lone symbol, is the ceiling of -log p, plus 1.
  public normal_behavior
    requires n >= 1 && allPositive(w, n) && areShannonLengths(radix, w, s, n);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) == (n == 1 ? 1 : at(s, k) + 1));
    ensures areSfeLengths(radix, w, l, n);
  model public static pure boolean oneDigitMoreIsSfe(\bigint radix, \bigint w, \bigint s, \bigint l, \bigint n) {
    positiveWeightsAreSource(w, n); unfoldPower(radix, 0); unfoldSum(w, 0); unfoldSum(w, 1);
    return true;
  }

  // A lone symbol has one digit, and any other has more.
  public normal_behavior
    requires radix >= 2 && n >= 1 && allPositive(w, n) && areSfeLengths(radix, w, l, n);
    ensures n == 1 ==> at(l, 0) == 1;
    ensures n > 1 ==> (\forall \bigint k; 0 <= k < n; at(l, k) >= 2);
  model public static pure boolean oneDigitOnlyIfAlone(\bigint radix, \bigint w, \bigint l, \bigint n) {
    positiveWeightsAreSource(w, n); unfoldPower(radix, 0); unfoldSum(w, 0); unfoldSum(w, 1);
    if (at(l, 0) >= 2) {
      powerIsPositive(radix, at(l, 0) - 2); scaleKeepsOrder(1, power(radix, at(l, 0) - 2), at(w, 0));
    }
    return true;
  }

  // A lone symbol has no entropy, so its one digit is less than two more.
  public normal_behavior
    requires radix >= 2 && at(w, 0) > 0 && at(l, 0) == 1;
    ensures ln(radix) > 0 && meanLength(w, l, 1) < entropy(w, 1) / ln(radix) + 2;
  model public static pure boolean loneSymbolIsWithinTwo(\bigint radix, \bigint w, \bigint l) {
    unfoldSum(w, 0); unfoldSum(w, 1); unfoldCost(w, l, 0); unfoldCost(w, l, 1); lnOfOne();
    unfoldInformation(w, w, sum(w, 1), 0); unfoldInformation(w, w, sum(w, 1), 1);
    compareWithEntropy(w, radix, l, 1, 2);
    return true;
  }
  @*/
}
