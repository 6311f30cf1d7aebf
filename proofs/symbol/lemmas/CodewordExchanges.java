package proofs.symbol.lemmas;

/*@
model import proofs.lemmas.Arithmetic;
model import proofs.lemmas.DigitStrings;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.CostChanges.*;
model import static spec.Codes.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Siblings.*;
model import static spec.Sums.*;
@*/

/** Changing one or two words of a code, at no cost or at a saving. */
public final class CodewordExchanges {
  private CodewordExchanges() {}

  /*@
  // The lengths of a changed code.
  public normal_behavior
    ensures \result == at(changed, 0);
  model public static pure helper \bigint lengthsOf(\bigint changed) {
    return at(changed, 0);
  }

  // The values of its words.
  public normal_behavior
    ensures \result == at(changed, 1);
  model public static pure helper \bigint valuesOf(\bigint changed) {
    return at(changed, 1);
  }

  // Both as one.
  public normal_behavior
    ensures lengthsOf(\result) == l && valuesOf(\result) == v;
  model public static pure \bigint newCode(\bigint l, \bigint v) {
    return put(put(0, 0, l), 1, v);
  }

  // The sequence s with entries i and j exchanged.
  public normal_behavior
    ensures (\forall \bigint k; true; at(\result, k) == at(s, k == i ? j : k == j ? i : k) : at(\result, k));
  model public static pure \bigint swapped(\bigint s, \bigint i, \bigint j) {
    return put(put(s, i, at(s, j)), j, at(s, i));
  }

  // Exchanging two lengths keeps the Kraft sum, and saves the product of the two differences.
  public normal_behavior
    requires 0 <= i < n && 0 <= j < n;
    ensures (\forall \bigint k; true; at(\result, k) == at(l, k == i ? j : k == j ? i : k) : at(\result, k));
    ensures kraft(radix, \result, n) == kraft(radix, l, n);
    ensures at(w, i) <= at(w, j) && at(l, i) <= at(l, j) ==> cost(w, \result, n) <= cost(w, l, n);
    ensures at(w, i) < at(w, j) && at(l, i) < at(l, j) ==> cost(w, \result, n) < cost(w, l, n);
    ensures at(l, i) == at(l, j) ==> cost(w, \result, n) == cost(w, l, n);
  model public static pure \bigint swapLengths(\bigint radix, \bigint w, \bigint l, \bigint n, \bigint i, \bigint j) {
    \bigint half = put(l, i, at(l, j));
    \bigint m = put(half, j, at(l, i));
    changeOne(radix, w, l, w, half, n, i); changeOne(radix, w, half, w, m, n, j);
    rearrangement(at(w, i), at(w, j), at(l, i), at(l, j));
    return m;
  }

  // The heavier weight is better off with the shorter length.
  public normal_behavior
    ensures light <= heavy && near <= far ==> light * far + heavy * near <= light * near + heavy * far;
    ensures light < heavy && near < far ==> light * far + heavy * near < light * near + heavy * far;
  model public static pure boolean rearrangement(\bigint light, \bigint heavy, \bigint near, \bigint far) {
    assert light * near + heavy * far - light * far - heavy * near == (heavy - light) * (far - near);
    return true;
  }

  // A symbol with the longest length, leaving out the symbol `skip`.
  public normal_behavior
    requires n >= 2;
    ensures 0 <= \result < n && \result != skip;
    ensures (\forall \bigint k; 0 <= k < n && k != skip; at(l, k) <= at(l, \result));
  model public static pure \bigint deepest(\bigint l, \bigint n, \bigint skip) {
    \bigint best = skip == 0 ? 1 : 0;
    maintaining 0 <= i <= n && 0 <= best < n && best != skip;
    maintaining (\forall \bigint k; 0 <= k < i && k != skip; at(l, k) <= at(l, best));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) if (i != skip && at(l, i) > at(l, best)) best = i;
    return best;
  }

  // A Kraft sum below 1 leaves room for one more word of the longest length.
  public normal_behavior
    requires radix >= 1 && n >= 0 && top >= 0 && (\forall \bigint k; 0 <= k < n; 0 <= at(l, k) <= top);
    ensures kraft(radix, l, n) < 1 ==> kraft(radix, l, n) + width(radix, top) <= 1;
  model public static pure boolean slackFitsAWord(\bigint radix, \bigint l, \bigint n, \bigint top) {
    \bigint units = LengthTallies.kraftUnits(radix, l, n, top);
    unfoldFraction(radix, top, units);
    return oneUnitIsFree(radix, top, units);
  }

  // Fewer than all the words of a length leave room for one more.
  public normal_behavior
    requires radix >= 1 && top >= 0;
    ensures units * width(radix, top) < 1 ==> units * width(radix, top) + width(radix, top) <= 1;
  model public static pure boolean oneUnitIsFree(\bigint radix, \bigint top, \bigint units) {
    unfoldWidth(radix, 0); widthInUnits(radix, 0, top); widthIsPositive(radix, top);
    Arithmetic.scalingKeepsOrder(width(radix, top), units, power(radix, top));
    LevelLowerBound.oneMore(units, width(radix, top));
    return RivalCodes.wordsSuffice(radix, units + 1, top);
  }

  // In binary, a digit off a longest word takes just that room, and saves its weight.
  public normal_behavior
    requires 0 <= j < n && (\forall \bigint k; 0 <= k < n; 1 <= at(l, k) <= at(l, j));
    ensures at(\result, j) == at(l, j) - 1 && (\forall \bigint k; k != j; at(\result, k) == at(l, k));
    ensures kraft(2, l, n) < 1 ==> kraft(2, \result, n) <= 1;
    ensures cost(w, \result, n) == cost(w, l, n) - at(w, j);
  model public static pure \bigint shortenDeepest(\bigint w, \bigint l, \bigint n, \bigint j) {
    \bigint m = put(l, j, at(l, j) - 1);
    slackFitsAWord(2, l, n, at(l, j)); unfoldWidth(2, at(l, j));
    changeOne(2, w, l, w, m, n, j);
    return m;
  }

  // A prefix-free code that costs at most `most`.
  public normal_behavior
    ensures \result == (isCode(radix, l, v, n) && prefixFree(radix, l, v, n) && cost(w, l, n) <= most);
  model public static pure helper boolean isCheapCode(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint n, \bigint most) {
    ghost boolean holds = isCode(radix, l, v, n) && prefixFree(radix, l, v, n) && cost(w, l, n) <= most;
    return holds;
  }

  // Two symbols exchange their words. That costs nothing if i gets a word as long, or a heavier symbol's longer one.
  public normal_behavior
    requires isCheapCode(radix, w, l, v, n, most) && 0 <= i < n && 0 <= j < n;
    requires at(l, i) == at(l, j) || (at(w, i) <= at(w, j) && at(l, i) <= at(l, j));
    ensures isCheapCode(radix, w, lengthsOf(\result), valuesOf(\result), n, most);
    ensures at(lengthsOf(\result), i) == at(l, j) && at(lengthsOf(\result), j) == at(l, i);
    ensures at(valuesOf(\result), i) == at(v, j);
    ensures (\forall \bigint k; k != i && k != j;
        at(lengthsOf(\result), k) == at(l, k) && at(valuesOf(\result), k) == at(v, k));
  model public static pure \bigint swapWords(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint n, \bigint most, \bigint i, \bigint j) {
    return newCode(swapLengths(radix, w, l, n, i, j), swapped(v, i, j));
  }

  // Symbol i takes a word that no other word starts or is longer than, and that is no longer than its own.
  public normal_behavior
    requires isCheapCode(radix, w, l, v, n, most) && 0 <= i < n && at(w, i) >= 0;
    requires 1 <= length <= at(l, i) && 0 <= word < power(radix, length);
    requires (\forall \bigint k; 0 <= k < n && k != i;
        at(l, k) <= length && !isPrefix(radix, at(l, k), at(v, k), length, word));
    ensures isCheapCode(radix, w, lengthsOf(\result), valuesOf(\result), n, most);
    ensures at(lengthsOf(\result), i) == length && at(valuesOf(\result), i) == word;
    ensures (\forall \bigint k; k != i; at(lengthsOf(\result), k) == at(l, k) && at(valuesOf(\result), k) == at(v, k));
  model public static pure \bigint takeFreeWord(\bigint radix, \bigint w, \bigint l, \bigint v, \bigint n,
      \bigint most, \bigint i, \bigint length, \bigint word) {
    \bigint m = put(l, i, length);
    changeOne(radix, w, l, w, m, n, i); scaleKeepsOrder(length, at(l, i), at(w, i));
    maintaining 0 <= a <= n;
    maintaining (\forall \bigint k; 0 <= k < a && k != i; !isPrefix(radix, length, word, at(l, k), at(v, k)));
    decreases n - a;
    for (\bigint a = 0; a < n; a = a + 1) prefixOfNoLonger(radix, length, word, at(l, a), at(v, a));
    return newCode(m, put(v, i, word));
  }

  // A word starts a word that is no longer only if they are the same.
  public normal_behavior
    ensures lengthB <= lengthA && isPrefix(radix, lengthA, a, lengthB, b) ==> lengthA == lengthB && a == b;
  model public static pure boolean prefixOfNoLonger(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    unfoldIsPrefix(radix, lengthA, a, lengthB, b);
    return prefixOfSameLength(radix, lengthA, a, b);
  }

  // The first digits of a word.
  public normal_behavior
    requires radix >= 2 && 0 <= length <= whole && 0 <= word < power(radix, whole);
    ensures 0 <= \result < power(radix, length) && isPrefix(radix, length, \result, whole, word);
  model public static pure \bigint firstDigits(\bigint radix, \bigint length, \bigint whole, \bigint word) {
    powerIsPositive(radix, whole - length); powerOfSum(radix, length, whole - length);
    \bigint head = DigitStrings.quotient(word, power(radix, whole - length));
    scaleKeepsOrder(power(radix, length), head, power(radix, whole - length));
    unfoldIsPrefix(radix, length, head, whole, word);
    return head;
  }

  // No other word starts the first digits of word i, for it would start the whole.
  public normal_behavior
    requires radix >= 2 && prefixFree(radix, l, v, n) && 0 <= i < n;
    requires isPrefix(radix, length, head, at(l, i), at(v, i));
    ensures (\forall \bigint k; 0 <= k < n && k != i; !isPrefix(radix, at(l, k), at(v, k), length, head));
  model public static pure boolean nothingStartsTheHead(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint i, \bigint length, \bigint head) {
    maintaining 0 <= a <= n;
    maintaining (\forall \bigint k; 0 <= k < a && k != i; !isPrefix(radix, at(l, k), at(v, k), length, head));
    decreases n - a;
    for (\bigint a = 0; a < n; a = a + 1) {
      prefixOfNoLonger(radix, at(l, a), at(v, a), length, head);
      if (at(l, a) <= length) prefixesAgree(radix, at(l, a), at(v, a), length, head, at(l, i), at(v, i));
    }
    return true;
  }

  // The longest word is cut back to the length of the next longest, which is that of symbol j.
  public normal_behavior
    requires isCheapCode(radix, w, l, v, n, most) && 0 <= i < n && 0 <= j < n && i != j && at(w, i) >= 0;
    requires at(l, j) <= at(l, i) && (\forall \bigint k; 0 <= k < n && k != i; at(l, k) <= at(l, j));
    ensures isCheapCode(radix, w, lengthsOf(\result), valuesOf(\result), n, most);
    ensures at(lengthsOf(\result), i) == at(l, j) && (\forall \bigint k; k != i; at(lengthsOf(\result), k) == at(l, k));
  model public static pure \bigint levelOff(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint n, \bigint most, \bigint i, \bigint j) {
    \bigint word = firstDigits(radix, at(l, j), at(l, i), at(v, i));
    nothingStartsTheHead(radix, l, v, n, i, at(l, j), word);
    return takeFreeWord(radix, w, l, v, n, most, i, at(l, j), word);
  }

  // Another child of a word's parent.
  public normal_behavior
    requires radix >= 2 && length >= 1 && 0 <= parent < power(radix, length - 1);
    ensures \result != word && 0 <= \result < power(radix, length);
    ensures isPrefix(radix, length - 1, parent, length, \result);
  model public static pure \bigint otherChild(\bigint radix, \bigint length, \bigint parent, \bigint word) {
    \bigint digit = word == parent * radix ? 1 : 0;
    unfoldPower(radix, 0); unfoldPower(radix, 1);
    joinedWordFits(radix, length - 1, parent, 1, digit); headIsPrefix(radix, length - 1, parent, 1, digit);
    return parent * radix + digit;
  }

  // Dropping a word's last digit divides its value by the radix.
  public normal_behavior
    requires radix >= 2 && parent >= 0 && isPrefix(radix, length - 1, parent, length, word);
    ensures word / radix == parent;
  model public static pure boolean parentIsQuotient(\bigint radix, \bigint length, \bigint parent, \bigint word) {
    unfoldIsPrefix(radix, length - 1, parent, length, word); unfoldPower(radix, 0); unfoldPower(radix, 1);
    assert power(radix, 1) == radix;
    return DigitStrings.divisionIsUnique(word, radix, parent, word - parent * radix);
  }

  // Two words of a prefix-free code with one parent are siblings.
  public normal_behavior
    requires radix >= 2 && prefixFree(radix, l, v, n) && 0 <= i < n && 0 <= j < n && i != j && at(l, i) == at(l, j);
    requires parent >= 0 && isPrefix(radix, at(l, i) - 1, parent, at(l, i), at(v, i));
    requires isPrefix(radix, at(l, i) - 1, parent, at(l, i), at(v, j));
    ensures areSiblings(radix, l, v, i, j);
  model public static pure boolean childrenAreSiblings(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint i, \bigint j, \bigint parent) {
    parentIsQuotient(radix, at(l, i), parent, at(v, i)); parentIsQuotient(radix, at(l, i), parent, at(v, j));
    prefixOfSameLength(radix, at(l, i), at(v, i), at(v, j));
    return unfoldAreSiblings(radix, l, v, i, j);
  }

  // The symbol whose word starts a sibling of the longest word j, or n if there is none. Its word is that sibling.
  public normal_behavior
    requires radix >= 2 && prefixFree(radix, l, v, n) && 0 <= j < n && word != at(v, j);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= at(l, j));
    requires isPrefix(radix, at(l, j) - 1, parent, at(l, j), at(v, j));
    requires isPrefix(radix, at(l, j) - 1, parent, at(l, j), word);
    ensures 0 <= \result <= n && (\result < n ==> at(l, \result) == at(l, j) && at(v, \result) == word);
    ensures (\forall \bigint k; 0 <= k < \result; !isPrefix(radix, at(l, k), at(v, k), at(l, j), word));
  model public static pure \bigint owner(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint j, \bigint parent, \bigint word) {
    \bigint length = at(l, j); \bigint a = 0;
    maintaining 0 <= a <= n && (\forall \bigint k; 0 <= k < a; !isPrefix(radix, at(l, k), at(v, k), length, word));
    decreases n - a;
    while (a < n && (at(l, a) != length || at(v, a) != word)) {
      prefixOfSameLength(radix, length, at(v, a), word);
      if (at(l, a) < length) {
        prefixesAgree(radix, at(l, a), at(v, a), length - 1, parent, length, word);
        prefixesAgree(radix, at(l, a), at(v, a), length - 1, parent, length, at(v, j));
      }
      a = a + 1;
    }
    return a;
  }

  // Of two longest words, i moves next to j.
  public normal_behavior
    requires isCheapCode(radix, w, l, v, n, most) && 0 <= i < n && 0 <= j < n && i != j && at(w, i) >= 0;
    requires at(l, i) == at(l, j) && (\forall \bigint k; 0 <= k < n; at(l, k) <= at(l, j));
    ensures isCheapCode(radix, w, lengthsOf(\result), valuesOf(\result), n, most);
    ensures (\forall \bigint k; 0 <= k < n; at(lengthsOf(\result), k) == at(l, k));
    ensures areSiblings(radix, lengthsOf(\result), valuesOf(\result), i, j);
  model public static pure \bigint moveAlongside(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint n, \bigint most, \bigint i, \bigint j) {
    \bigint parent = firstDigits(radix, at(l, j) - 1, at(l, j), at(v, j));
    \bigint word = otherChild(radix, at(l, j), parent, at(v, j));
    \bigint k = owner(radix, l, v, n, j, parent, word);
    \bigint changed = k < n
        ? swapWords(radix, w, l, v, n, most, i, k) : takeFreeWord(radix, w, l, v, n, most, i, at(l, j), word);
    childrenAreSiblings(radix, lengthsOf(changed), valuesOf(changed), n, i, j, parent);
    return changed;
  }

  // The lightest symbol i takes a longest word, and the next lightest j a longest of the rest.
  public normal_behavior
    requires isCheapCode(radix, w, l, v, n, most) && 0 <= i < n && 0 <= j < n && i != j;
    requires at(w, i) <= at(w, j) && (\forall \bigint k; 0 <= k < n && k != i; at(w, j) <= at(w, k));
    ensures isCheapCode(radix, w, lengthsOf(\result), valuesOf(\result), n, most);
    ensures at(lengthsOf(\result), j) <= at(lengthsOf(\result), i);
    ensures (\forall \bigint k; 0 <= k < n && k != i; at(lengthsOf(\result), k) <= at(lengthsOf(\result), j));
  model public static pure \bigint sinkLightest(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint n, \bigint most, \bigint i, \bigint j) {
    \bigint once = swapWords(radix, w, l, v, n, most, i, deepest(l, n, n));
    return swapWords(radix, w, lengthsOf(once), valuesOf(once), n, most, j, deepest(lengthsOf(once), n, i));
  }

  // The whole exchange argument: the lightest symbol i and the next lightest j become siblings, with longest words.
  public normal_behavior
    requires isCheapCode(radix, w, l, v, n, most) && 0 <= i < n && 0 <= j < n && i != j;
    requires 0 <= at(w, i) <= at(w, j) && (\forall \bigint k; 0 <= k < n && k != i; at(w, j) <= at(w, k));
    ensures isCheapCode(radix, w, lengthsOf(\result), valuesOf(\result), n, most);
    ensures areSiblings(radix, lengthsOf(\result), valuesOf(\result), i, j);
    ensures (\forall \bigint k; 0 <= k < n; at(lengthsOf(\result), k) <= at(lengthsOf(\result), j));
  model public static pure \bigint pairLightest(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint n, \bigint most, \bigint i, \bigint j) {
    \bigint sunk = sinkLightest(radix, w, l, v, n, most, i, j);
    \bigint level = levelOff(radix, w, lengthsOf(sunk), valuesOf(sunk), n, most, i, j);
    return moveAlongside(radix, w, lengthsOf(level), valuesOf(level), n, most, i, j);
  }

  // A sibling of the longest word i, or n if its parent starts no other word.
  public normal_behavior
    requires radix >= 2 && prefixFree(radix, l, v, n) && 0 <= i < n;
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= at(l, i));
    requires parent >= 0 && isPrefix(radix, at(l, i) - 1, parent, at(l, i), at(v, i));
    ensures 0 <= \result <= n && (\result < n ==> areSiblings(radix, l, v, i, \result));
    ensures (\forall \bigint k; 0 <= k < \result && k != i; !isPrefix(radix, at(l, i) - 1, parent, at(l, k), at(v, k)));
  model public static pure \bigint findSibling(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint i, \bigint parent) {
    \bigint length = at(l, i) - 1; \bigint j = 0;
    maintaining 0 <= j <= n;
    maintaining (\forall \bigint k; 0 <= k < j && k != i; !isPrefix(radix, length, parent, at(l, k), at(v, k)));
    decreases n - j;
    while (j < n && (j == i || !isPrefix(radix, length, parent, at(l, j), at(v, j)))) j = j + 1;
    if (j < n) {
      prefixOfNoLonger(radix, length, parent, at(l, j), at(v, j));
      childrenAreSiblings(radix, l, v, n, i, j, parent);
    }
    return j;
  }

  // The empty word starts every word.
  public normal_behavior
    requires 0 <= head < power(radix, 0) && length >= 0 && 0 <= word < power(radix, length);
    ensures isPrefix(radix, 0, head, length, word);
  model public static pure boolean emptyWordIsPrefix(\bigint radix, \bigint head, \bigint length, \bigint word) {
    unfoldPower(radix, 0);
    return unfoldIsPrefix(radix, 0, 0, length, word);
  }

  // Among two or more words, one whose parent starts no other can be cut back to that parent.
  public normal_behavior
    requires isCode(radix, l, v, n) && prefixFree(radix, l, v, n) && n >= 2 && 0 <= i < n && length == at(l, i) - 1;
    requires 0 <= parent < power(radix, length) && isPrefix(radix, length, parent, at(l, i), at(v, i));
    requires (\forall \bigint k; 0 <= k < n && k != i; !isPrefix(radix, length, parent, at(l, k), at(v, k)));
    ensures isCode(radix, lengthsOf(\result), valuesOf(\result), n);
    ensures prefixFree(radix, lengthsOf(\result), valuesOf(\result), n);
    ensures at(lengthsOf(\result), i) == length && (\forall \bigint k; k != i; at(lengthsOf(\result), k) == at(l, k));
  model public static pure \bigint shortenOnlyChild(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint i, \bigint length, \bigint parent) {
    \bigint other = i == 0 ? 1 : 0;
    if (length == 0) emptyWordIsPrefix(radix, parent, at(l, other), at(v, other));
    assert length >= 1;
    nothingStartsTheHead(radix, l, v, n, i, length, parent);
    return newCode(put(l, i, length), put(v, i, parent));
  }

  // A digit off a word of positive weight makes optimal lengths break Kraft's inequality.
  public normal_behavior
    requires optimal(radix, w, l, n, limit) && 0 <= i < n && at(w, i) > 0;
    requires at(m, i) >= 1 && at(m, i) == at(l, i) - 1 && (\forall \bigint k; k != i; at(m, k) == at(l, k));
    ensures kraft(radix, m, n) > 1;
  model public static pure boolean noRoomToShorten(
      \bigint radix, \bigint w, \bigint l, \bigint m, \bigint n, \bigint limit, \bigint i) {
    unfoldOptimal(radix, w, l, n, limit); unfoldFeasible(radix, l, n, limit); unfoldFeasible(radix, m, n, limit);
    changeOne(radix, w, l, w, m, n, i); rearrangement(0, at(w, i), at(m, i), at(l, i));
    return true;
  }
  @*/
}
