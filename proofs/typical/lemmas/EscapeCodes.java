package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.typical.lemmas.BlockSets.*;
model import static proofs.typical.lemmas.FixedLengthCoders.*;
model import static spec.BlockCoders.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The code that numbers the members of a set, and spells out any other block after an escape. */
public final class EscapeCodes {
  private EscapeCodes() {}

  /*@
  // The fewest digits that tell so many things apart.
  public normal_behavior
    requires radix >= 2;
    ensures areFewestDigits(\result, count, radix);
  model public static pure \bigint fewestDigits(\bigint count, \bigint radix) {
    \bigint length = 0;
    unfoldPower(radix, 0);
    maintaining 0 <= length < power(radix, length) && (length == 0 || power(radix, length - 1) < count);
    decreases count - length;
    while (power(radix, length) < count) {
      digitAtLeastDoubles(radix, length);
      length = length + 1;
    }
    return length;
  }

  // One more digit at least doubles the number of words.
  public normal_behavior
    requires radix >= 2 && length >= 0;
    ensures power(radix, length) >= 1 && power(radix, length + 1) >= 2 * power(radix, length);
  model public static pure boolean digitAtLeastDoubles(\bigint radix, \bigint length) {
    powerIsPositive(radix, length); unfoldPower(radix, length + 1); scaleKeepsOrder(2, radix, power(radix, length));
    return true;
  }

  // The lengths of the escape code.
  public normal_behavior
    requires size >= 0;
    ensures (\forall \bigint b; 0 <= b < size; at(\result, b) == (at(members, b) == 1 ? 1 + few : 1 + many));
  model public static pure \bigint escapeLengths(\bigint members, \bigint size, \bigint few, \bigint many) {
    \bigint l = 0;
    maintaining 0 <= i <= size;
    maintaining (\forall \bigint b; 0 <= b < i; at(l, b) == (at(members, b) == 1 ? 1 + few : 1 + many));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) l = put(l, i, at(members, i) == 1 ? 1 + few : 1 + many);
    return l;
  }

  // Its values. So every set has an escape code.
  public normal_behavior
    requires isSetOfBlocks(members, size);
    requires areFewestDigits(few, sum(members, size), radix) && areFewestDigits(many, size, radix);
    requires (\forall \bigint b; 0 <= b < size; at(l, b) == (at(members, b) == 1 ? 1 + few : 1 + many));
    ensures isEscapeCode(radix, l, \result, members, size, few, many);
  model public static pure \bigint escapeValues(
      \bigint radix, \bigint l, \bigint members, \bigint size, \bigint few, \bigint many) {
    \bigint numbers = encoderOf(numberingCoder(members, size, radix, few));
    \bigint v = 0;
    maintaining 0 <= i <= size;
    maintaining (\forall \bigint b; 0 <= b < i;
        at(v, b) == (at(members, b) == 1 ? at(numbers, b) : power(radix, many) + b));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      v = put(v, i, at(members, i) == 1 ? at(numbers, i) : power(radix, many) + i);
    }
    return v;
  }

  // A word starts with the digit 0, or 1, if its value lies in that range.
  public normal_behavior
    requires length >= 0;
    ensures isPrefix(radix, 1, 0, 1 + length, value) == (0 <= value < power(radix, length));
    ensures isPrefix(radix, 1, 1, 1 + length, value) == (power(radix, length) <= value < 2 * power(radix, length));
  model public static pure boolean valueGivesFirstDigit(\bigint radix, \bigint length, \bigint value) {
    unfoldIsPrefix(radix, 1, 0, 1 + length, value); unfoldIsPrefix(radix, 1, 1, 1 + length, value);
    return true;
  }

  // Words with different first digits are not prefixes of each other.
  public normal_behavior
    requires radix >= 2 && few >= 0 && many >= 0 && 0 <= zero < power(radix, few);
    requires power(radix, many) <= one < 2 * power(radix, many);
    ensures !isPrefix(radix, 1 + few, zero, 1 + many, one) && !isPrefix(radix, 1 + many, one, 1 + few, zero);
  model public static pure boolean flagsKeepWordsApart(
      \bigint radix, \bigint few, \bigint zero, \bigint many, \bigint one) {
    valueGivesFirstDigit(radix, few, zero); valueGivesFirstDigit(radix, many, one);
    if (isPrefix(radix, 1 + few, zero, 1 + many, one)) prefixesAgree(radix, 1, 0, 1 + few, zero, 1 + many, one);
    if (isPrefix(radix, 1 + many, one, 1 + few, zero)) prefixesAgree(radix, 1, 1, 1 + many, one, 1 + few, zero);
    return true;
  }

  // No codeword of an escape code starts another.
  public normal_behavior
    requires isEscapeCode(radix, l, v, members, size, few, many) && 0 <= a < size && 0 <= b < size && a != b;
    ensures !isPrefix(radix, at(l, a), at(v, a), at(l, b), at(v, b));
  model public static pure boolean escapeWordsAreApart(\bigint a, \bigint b,
      \bigint radix, \bigint l, \bigint v, \bigint members, \bigint size, \bigint few, \bigint many) {
    if ((at(members, a) == 1) == (at(members, b) == 1)) prefixOfSameLength(radix, at(l, a), at(v, a), at(v, b));
    else if (at(members, a) == 1) flagsKeepWordsApart(radix, few, at(v, a), many, at(v, b));
    else flagsKeepWordsApart(radix, few, at(v, b), many, at(v, a));
    return true;
  }

  // An escape code is a prefix-free code.
  public normal_behavior
    requires size >= 0 && isEscapeCode(radix, l, v, members, size, few, many);
    ensures isCode(radix, l, v, size) && prefixFree(radix, l, v, size);
  model public static pure boolean escapeCodeIsPrefixFree(
      \bigint radix, \bigint l, \bigint v, \bigint members, \bigint size, \bigint few, \bigint many) {
    digitAtLeastDoubles(radix, few); digitAtLeastDoubles(radix, many);
    maintaining 0 <= a <= size && (\forall \bigint i, j; 0 <= i < a && 0 <= j < size && i != j;
        !isPrefix(radix, at(l, i), at(v, i), at(l, j), at(v, j)));
    decreases size - a;
    for (\bigint a = 0; a < size; a = a + 1) {
      maintaining 0 <= b <= size && (\forall \bigint j; 0 <= j < b && a != j;
          !isPrefix(radix, at(l, a), at(v, a), at(l, j), at(v, j)));
      decreases size - b;
      for (\bigint b = 0; b < size; b = b + 1) {
        if (a != b) escapeWordsAreApart(a, b, radix, l, v, members, size, few, many);
      }
    }
    return true;
  }

  // One more block adds its weight times one of the two lengths.
  public normal_behavior
    requires i >= 0 && 0 <= at(members, i) <= 1 && at(l, i) == (at(members, i) == 1 ? inside : outside);
    requires cost(p, l, i) == inside * cost(p, members, i) + outside * (sum(p, i) - cost(p, members, i));
    ensures cost(p, l, i + 1)
        == inside * cost(p, members, i + 1) + outside * (sum(p, i + 1) - cost(p, members, i + 1));
  model public static pure boolean blockAddsOneOfTwoLengths(
      \bigint p, \bigint l, \bigint members, \bigint inside, \bigint outside, \bigint i) {
    unfoldSum(p, i + 1); unfoldCost(p, l, i + 1); memberAddsItsWeight(p, members, 0, i);
    return true;
  }

  // The mean of two lengths, from their weighted sum.
  public normal_behavior
    requires total > 0 && total * share == part && total * mean == inside * part + outside * (total - part);
    ensures mean == inside * share + outside * (1 - share);
  model public static pure boolean meanMixesByShare(
      \real total, \real mean, \real share, \real part, \real inside, \real outside) {
    sameFactor(inside, part, total * share); sameFactor(outside, part, total * share);
    scalingKeepsOrder(total, mean, inside * share + outside * (1 - share));
    return true;
  }

  // Lengths that depend only on membership are mixed by the probability of the set.
  public normal_behavior
    requires sum(p, size) > 0 && isSetOfBlocks(members, size) && share == probabilityOfSet(p, members, size);
    requires (\forall \bigint b; 0 <= b < size; at(l, b) == (at(members, b) == 1 ? inside : outside));
    ensures meanLength(p, l, size) == inside * share + outside * (1 - share);
  model public static pure boolean meanLengthMixesTwoLengths(
      \bigint p, \bigint l, \bigint members, \bigint size, \bigint inside, \bigint outside, \real share) {
    unfoldSum(p, 0); unfoldCost(p, l, 0); unfoldCost(p, members, 0);
    maintaining 0 <= i <= size;
    maintaining cost(p, l, i) == inside * cost(p, members, i) + outside * (sum(p, i) - cost(p, members, i));
    decreases size - i;
    for (\bigint i = 0; i != size; i = i + 1) blockAddsOneOfTwoLengths(p, l, members, inside, outside, i);
    unfoldMeanLength(p, l, size); probabilityIsShareOfWeight(p, members, size);
    meanMixesByShare(sum(p, size), meanLength(p, l, size), share, cost(p, members, size), inside, outside);
    return true;
  }

  // A flag and the fewest digits hold at most two digits more than the logarithm of the count.
  public normal_behavior
    requires areFewestDigits(length, count, radix) && nats >= 0 && atMostExp(count, nats);
    ensures (1 + length) * ln(radix) <= nats + 2 * ln(radix);
  model public static pure boolean fewestDigitsWasteLittle(\bigint length, \bigint count, \bigint radix, \real nats) {
    lnIsPositive(radix);
    if (length > 0) countFitsAsItsLogarithm(count, radix, length - 1);
    return true;
  }

  // A mixture of two bounded lengths, of which the second is rare.
  public normal_behavior
    requires mean == inside * share + outside * (1 - share) && 0 <= share <= 1 && share >= 1 - delta;
    requires few >= 0 && many >= 0 && inside * unit <= few + 2 * unit && outside * unit <= many + 2 * unit;
    ensures mean * unit <= few + 2 * unit + delta * many;
  model public static pure boolean rareLengthAddsLittle(
      \real mean, \real unit, \real share, \real delta, \real inside, \real few, \real outside, \real many) {
    \real rest = 1 - share;
    productKeepsOrder(share, inside * unit, few + 2 * unit); productKeepsOrder(rest, outside * unit, many + 2 * unit);
    productKeepsOrder(few, share, 1); productKeepsOrder(many, rest, delta);
    sameFactor(unit, mean, inside * share + outside * rest); distribute(unit, share, rest, 1);
    return true;
  }

  // The mean length of an escape code in nats, if the set has at most e^fewNats members among e^manyNats blocks.
  public normal_behavior
    requires isSource(p, size) && isSetOfBlocks(members, size) && probabilityOfSet(p, members, size) >= 1 - delta;
    requires isEscapeCode(radix, l, v, members, size, few, many);
    requires fewNats >= 0 && atMostExp(sum(members, size), fewNats) && manyNats >= 0 && atMostExp(size, manyNats);
    ensures meanLength(p, l, size) * ln(radix) <= fewNats + 2 * ln(radix) + delta * manyNats;
  model public static pure boolean escapeCodeIsShort(\bigint p, \real delta, \real fewNats, \real manyNats,
      \bigint radix, \bigint l, \bigint v, \bigint members, \bigint size, \bigint few, \bigint many) {
    \real share = probabilityOfSet(p, members, size);
    probabilityIsAtMostOne(p, members, size);
    meanLengthMixesTwoLengths(p, l, members, size, 1 + few, 1 + many, share);
    fewestDigitsWasteLittle(few, sum(members, size), radix, fewNats);
    fewestDigitsWasteLittle(many, size, radix, manyNats);
    rareLengthAddsLittle(meanLength(p, l, size), ln(radix), share, delta, 1 + few, fewNats, 1 + many, manyNats);
    return true;
  }

  // All m^n blocks are e^(n ln m), and that exponent is not negative.
  public normal_behavior
    requires m >= 1 && n >= 0;
    ensures n * ln(m) >= 0 && atMostExp(power(m, n), n * ln(m));
  model public static pure boolean blocksHaveHartleysMeasure(\bigint m, \bigint n) {
    lnOfPower(m, n); lnOfOne(); lnKeepsOrder(power(m, n), 1);
    return true;
  }

  // The same bound for each of n symbols.
  public normal_behavior
    requires n >= 1 && nats <= n * (h + epsilon) + 2 * unit + delta * (n * letter);
    ensures nats / n <= h + epsilon + 2 * unit / n + delta * letter;
  model public static pure boolean boundHoldsPerSymbol(
      \real nats, \real n, \real h, \real epsilon, \real unit, \real delta, \real letter) {
    \real flags = 2 * unit / n;
    assert flags * n == 2 * unit;
    divisionKeepsOrder(nats, n, h + epsilon + flags + delta * letter);
    return true;
  }
  @*/
}
