package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordIntervals.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.CanonicalValues.*;
model import static spec.CanonicalCodes.*;
model import static spec.Codes.*;
model import static spec.ReservedWords.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** A code avoids the codeword of all ones exactly when its lengths leave room for one more. */
public final class AllOnes {
  private AllOnes() {}

  /*@
  // A canonical codeword ends no later than the Kraft sum.
  public normal_behavior
    requires radix >= 1 && 0 <= length <= top && (\forall \bigint d; 0 <= d <= top; at(c, d) >= 0);
    requires value < numeral(radix, c, 0, length + 1) && fraction(radix, top, numeral(radix, c, 0, top + 1)) < 1;
    ensures value + 1 < power(radix, length);
  model public static pure boolean rankedWordIsNotLast(
      \bigint radix, \bigint c, \bigint top, \bigint length, \bigint value) {
    lengthsFollowOn(radix, c, length, top); fractionKeepsOrder(radix, length, value + 1, numeral(radix, c, 0, length
        + 1));
    fractionComparesWithOne(radix, length, value + 1);
    return true;
  }

  // So with a Kraft sum below 1, no canonical codeword is all ones.
  public normal_behavior
    requires radix >= 2 && n >= 0 && limit >= 1 && (\forall \bigint k; 0 <= k < n; 1 <= at(l, k) <= limit);
    requires kraft(radix, l, n) < 1 && isCanonical(radix, l, v, n);
    ensures (\forall \bigint k; 0 <= k < n; at(v, k) + 1 < power(radix, at(l, k)));
  model public static pure boolean canonicalAvoidsAllOnes(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint limit) {
    \bigint c = tallyOf(l, n, limit);
    tallySpellsKraft(radix, l, n, c, limit); valuesAreRanked(radix, l, v, n, c, limit);
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(v, k) + 1 < power(radix, at(l, k)));
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) rankedWordIsNotLast(radix, c, limit, at(l, i), at(v, i));
    return true;
  }

  // A word that is not all ones neither starts a word of all ones nor starts with it.
  public normal_behavior
    requires radix >= 1 && 0 <= length <= limit && value + 1 < power(radix, length);
    ensures !isPrefix(radix, length, value, limit, power(radix, limit) - 1);
    ensures !isPrefix(radix, limit, power(radix, limit) - 1, length, value);
  model public static pure boolean wordIsApartFromAllOnes(\bigint radix, \bigint length, \bigint value, \bigint limit) {
    unfoldIsPrefix(radix, length, value, limit, power(radix, limit) - 1);
    unfoldIsPrefix(radix, limit, power(radix, limit) - 1, length, value);
    powerOfSum(radix, length, limit - length); powerIsPositive(radix, limit - length);
    scaleKeepsOrder(value + 2, power(radix, length), power(radix, limit - length));
    if (length == limit) prefixOfSameLength(radix, limit, power(radix, limit) - 1, value);
    return true;
  }

  // So that word can join a code that avoids it.
  public normal_behavior
    requires limit >= 1 && avoidsAllOnes(radix, l, v, n, limit) && at(longer, n) == limit
        && at(values, n) == power(radix, limit) - 1;
    requires (\forall \bigint k; 0 <= k < n; at(longer, k) == at(l, k))
        && (\forall \bigint k; 0 <= k < n; at(values, k) == at(v, k));
    ensures isCode(radix, longer, values, n + 1) && prefixFree(radix, longer, values, n + 1);
  model public static pure boolean allOnesJoinsCode(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint limit, \bigint longer, \bigint values) {
    \bigint ones = power(radix, limit) - 1;
    powerIsPositive(radix, limit);
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; !isPrefix(radix, at(l, k), at(v, k), limit, ones)
        && !isPrefix(radix, limit, ones, at(l, k), at(v, k)) : at(l, k));
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) wordIsApartFromAllOnes(radix, at(l, i), at(v, i), limit);
    return true;
  }

  // A symbol of weight zero costs nothing.
  public normal_behavior
    requires n >= 0 && at(w, n) == 0;
    ensures cost(w, l, n + 1) == cost(w, l, n);
  model public static pure boolean zeroWeightIsFree(\bigint w, \bigint l, \bigint n) {
    unfoldCost(w, l, n + 1);
    return true;
  }
  @*/
}
