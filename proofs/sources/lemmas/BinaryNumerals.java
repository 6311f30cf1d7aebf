package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Universal.*;
@*/

/** Facts about powers of two and binary numerals, for the Elias codes. */
public final class BinaryNumerals {
  private BinaryNumerals() {}

  /*@
  // Thirty doublings at once.
  public normal_behavior
    requires exponent >= 0;
    ensures power(2, exponent + 30) == 1073741824 * power(2, exponent);
  model public static pure boolean thirtyDoublings(\bigint exponent) {
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2); unfoldPower(2, 3); unfoldPower(2, 4); unfoldPower(2, 5);
    powerOfSum(2, 5, 5); powerOfSum(2, 10, 10); powerOfSum(2, 20, 10);
    assert power(2, 30) == 1073741824;
    powerOfSum(2, exponent, 30);
    return true;
  }

  // A smaller power of two has a smaller exponent.
  public normal_behavior
    requires a >= 0 && b >= 0;
    ensures power(2, a) < power(2, b) ==> a < b;
  model public static pure boolean exponentsKeepOrder(\bigint a, \bigint b) {
    if (b <= a) powerGrows(2, b, a);
    return true;
  }

  // A power of two exceeds its exponent.
  public normal_behavior
    requires exponent >= 0;
    ensures power(2, exponent) > exponent;
  model public static pure boolean powerExceedsExponent(\bigint exponent) {
    unfoldPower(2, 0);
    maintaining 0 <= i <= exponent && power(2, i) > i;
    decreases exponent - i;
    for (\bigint i = 0; i < exponent; i = i + 1) unfoldPower(2, i + 1);
    return true;
  }

  // The floor of the logarithm to base 2.
  public normal_behavior
    requires n >= 1;
    ensures \result == binaryLog(n) && 0 <= \result < n && power(2, \result) <= n < power(2, \result + 1);
  model public static pure \bigint floorLogOf(\bigint n) {
    unfoldPower(2, 0); unfoldPower(2, 1);
    \bigint log = 0;
    maintaining 0 <= log < power(2, log) <= n && power(2, log + 1) == 2 * power(2, log);
    decreases n - log;
    while (power(2, log + 1) <= n) { log = log + 1; unfoldPower(2, log + 1); }
    binaryLogIsUnique(n, log);
    return log;
  }

  // Only one exponent fits.
  public normal_behavior
    requires log >= 0 && n >= 1 && power(2, log) <= n < power(2, log + 1);
    ensures binaryLog(n) == log;
  model public static pure boolean binaryLogIsUnique(\bigint n, \bigint log) {
    \bigint rest = n;
    maintaining 0 <= i <= log && rest >= 1 && power(2, i) <= rest < power(2, i + 1);
    maintaining binaryLog(n) == log - i + binaryLog(rest);
    decreases i;
    for (\bigint i = log; i > 0; i = i - 1) {
      unfoldPower(2, i); unfoldPower(2, i + 1); powerIsPositive(2, i - 1); unfoldBinaryLog(rest);
      rest = rest / 2;
    }
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldBinaryLog(1);
    return true;
  }

  // The zeros that stand in a row at from end at the first one, or at end.
  public normal_behavior
    requires from <= one <= end && (one == end || at(d, one) != 0);
    requires (\forall \bigint k; from <= k < one; at(d, k) == 0);
    ensures leadingZeros(d, from, end) == one - from;
  model public static pure boolean zerosEndAt(\bigint d, \bigint from, \bigint one, \bigint end) {
    unfoldLeadingZeros(d, from, from);
    maintaining from <= i <= end && leadingZeros(d, from, i) == (i < one ? i : one) - from;
    decreases end - i;
    for (\bigint i = from; i < end; i = i + 1) unfoldLeadingZeros(d, from, i + 1);
    return true;
  }

  public normal_behavior
    requires from <= end;
    ensures leadingZeros(d, from, end) >= 0;
  model public static pure boolean zerosAreCounted(\bigint d, \bigint from, \bigint end) {
    unfoldLeadingZeros(d, from, from);
    maintaining from <= i <= end && leadingZeros(d, from, i) >= 0;
    decreases end - i;
    for (\bigint i = from; i < end; i = i + 1) unfoldLeadingZeros(d, from, i + 1);
    return true;
  }

  // The value of a delta codeword: log + 1, followed by the log bits of n after its leading 1.
  public normal_behavior
    requires log >= 0 && power(2, log) <= n < power(2, log + 1) && head >= 0 && log + 1 < power(2, head);
    ensures 0 <= log * power(2, log) + n < power(2, head + log);
  model public static pure boolean deltaValueFits(\bigint n, \bigint log, \bigint head) {
    unfoldPower(2, log + 1); powerIsPositive(2, log); powerOfSum(2, head, log);
    scaleKeepsOrder(0, log, power(2, log)); scaleKeepsOrder(log + 2, power(2, head), power(2, log));
    return true;
  }

  // A number of log + 1 bits, written in 2 log + 1 bits, starts with log zeros and a one.
  public normal_behavior
    requires log >= 0 && (\forall \bigint k; from <= k <= from + 2 * log; 0 <= at(d, k) < 2);
    requires power(2, log) <= numeral(2, d, from, from + 2 * log + 1) < power(2, log + 1);
    ensures (\forall \bigint k; from <= k < from + log; at(d, k) == 0) && at(d, from + log) == 1;
  model public static pure boolean gammaStartsWithZeros(\bigint d, \bigint from, \bigint log) {
    maintaining 0 <= i <= log && power(2, i) <= numeral(2, d, from, from + log + i + 1) < power(2, i + 1);
    decreases i;
    for (\bigint i = log; i > 0; i = i - 1) {
      unfoldNumeral(2, d, from, from + log + i + 1); unfoldPower(2, i); unfoldPower(2, i + 1);
    }
    unfoldPower(2, 0); unfoldPower(2, 1);
    unfoldNumeral(2, d, from, from + log + 1); numeralFits(2, d, from, from + log);
    zeroHasNoOnes(d, from, from + log);
    return true;
  }

  // Where the gamma codeword of a number of log + 1 bits stands, a decoder counts log zeros.
  public normal_behavior
    requires log >= 0 && from >= 0 && from + 2 * log < end && isMessage(d, end, 2);
    requires power(2, log) <= numeral(2, d, from, from + 2 * log + 1) < power(2, log + 1);
    ensures leadingZeros(d, from, end) == log;
  model public static pure boolean gammaIsFound(\bigint d, \bigint from, \bigint end, \bigint log) {
    gammaStartsWithZeros(d, from, log);
    return zerosEndAt(d, from, from + log, end);
  }

  // The number that Elias.delta writes out is the delta codeword of n.
  public normal_behavior
    requires n >= 1 && log == floorLogOf(n) && end == log + 2 * floorLogOf(log + 1) + 1 && isMessage(d, end, 2);
    requires numeral(2, d, 0, end) == log * power(2, log) + n;
    ensures isDelta(d, 0, end, n);
  model public static pure boolean spellsDelta(\bigint d, \bigint end, \bigint log, \bigint n) {
    return deltaSplits(d, 0, end - log, log, n);
  }

  // Bits that spell zero are all zeros.
  public normal_behavior
    requires from <= to && (\forall \bigint k; from <= k < to; 0 <= at(d, k) < 2) && numeral(2, d, from, to) == 0;
    ensures (\forall \bigint k; from <= k < to; at(d, k) == 0);
  model public static pure boolean zeroHasNoOnes(\bigint d, \bigint from, \bigint to) {
    maintaining from <= i <= to && numeral(2, d, from, i) == 0 && (\forall \bigint k; i <= k < to; at(d, k) == 0);
    decreases i - from;
    for (\bigint i = to; i > from; i = i - 1) { unfoldNumeral(2, d, from, i); numeralFits(2, d, from, i - 1); }
    return true;
  }

  // Cut log bits before its end, a delta codeword gives log + 1 and n without its leading 1.
  public normal_behavior
    requires log >= 0 && from <= cut && power(2, log) <= n < power(2, log + 1);
    requires (\forall \bigint k; from <= k < cut + log; 0 <= at(d, k) < 2);
    requires numeral(2, d, from, cut + log) == log * power(2, log) + n;
    ensures numeral(2, d, from, cut) == log + 1 && power(2, log) + numeral(2, d, cut, cut + log) == n;
  model public static pure boolean deltaSplits(\bigint d, \bigint from, \bigint cut, \bigint log, \bigint n) {
    unfoldPower(2, log + 1); splitNumeral(2, d, from, cut, cut + log); numeralFits(2, d, cut, cut + log);
    sameHead(numeral(2, d, from, cut), numeral(2, d, cut, cut + log), log, n, power(2, log));
    return true;
  }

  // The arithmetic of deltaSplits.
  public normal_behavior
    requires 0 <= tail < unit <= n < 2 * unit && head * unit + tail == log * unit + n;
    ensures head == log + 1 && unit + tail == n;
  model public static pure boolean sameHead(\bigint head, \bigint tail, \bigint log, \bigint n, \bigint unit) {
    scaleKeepsOrder(head, log, unit); scaleKeepsOrder(log + 2, head, unit);
    return true;
  }
  @*/
}
