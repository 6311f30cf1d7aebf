package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.BinaryWords.*;
model import static proofs.symbol.lemmas.CostChanges.changeOne;
model import static spec.Codes.*;
model import static spec.MergedSources.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The exchange argument: any binary prefix-free code can be changed, at no extra cost, into one in
 * which the two lightest symbols have longest codewords that differ only in the last digit.
 */
public final class LightestSiblings {
  private LightestSiblings() {}

  /*@
  // A code as one value, for a lemma to return.
  public normal_behavior
    ensures lengthsOf(\result) == l && valuesOf(\result) == v;
  model public static pure \bigint codeOf(\bigint l, \bigint v) {
    return put(put(0, 0, l), 1, v);
  }

  public normal_behavior
    ensures \result == at(code, 0);
  model public static pure helper \bigint lengthsOf(\bigint code) {
    return at(code, 0);
  }

  public normal_behavior
    ensures \result == at(code, 1);
  model public static pure helper \bigint valuesOf(\bigint code) {
    return at(code, 1);
  }

  // Giving the longer of two words to the lighter of two symbols does not raise the cost.
  public normal_behavior
    requires 0 <= light < n && 0 <= heavy < n && at(w, light) <= at(w, heavy) && at(l, light) <= at(l, heavy);
    ensures at(\result, light) == at(l, heavy) && at(\result, heavy) == at(l, light);
    ensures (\forall \bigint k; k != light && k != heavy; at(\result, k) == at(l, k));
    ensures cost(w, \result, n) <= cost(w, l, n);
  model public static pure \bigint swapIsNoDearer(\bigint w, \bigint l, \bigint n, \bigint light, \bigint heavy) {
    if (light == heavy) return l;
    \bigint half = put(l, light, at(l, heavy));
    \bigint swapped = put(half, heavy, at(l, light));
    swapChangesTwoTerms(w, l, half, swapped, n, light, heavy);
    return swapped;
  }

  // The same, with the two changes made one after the other.
  public normal_behavior
    requires 0 <= light < n && 0 <= heavy < n && at(w, light) <= at(w, heavy) && at(l, light) <= at(l, heavy);
    requires at(half, light) == at(l, heavy) && at(half, heavy) == at(l, heavy) && at(swapped, heavy) == at(l, light);
    requires (\forall \bigint k; 0 <= k < n && k != light; at(half, k) == at(l, k));
    requires (\forall \bigint k; 0 <= k < n && k != heavy; at(swapped, k) == at(half, k));
    ensures cost(w, swapped, n) <= cost(w, l, n);
  model public static pure boolean swapChangesTwoTerms(
      \bigint w, \bigint l, \bigint half, \bigint swapped, \bigint n, \bigint light, \bigint heavy) {
    changeOne(2, w, l, w, half, n, light); changeOne(2, w, half, w, swapped, n, heavy);
    heavierSavesMore(at(w, light), at(w, heavy), at(l, light), at(half, light), at(swapped, heavy), at(half, heavy));
    return true;
  }

  // Between the same two lengths, the heavy symbol saves at least what the light one pays.
  public normal_behavior
    requires light <= heavy && from <= to && sameFrom == from && sameTo == to;
    ensures light * to - light * from <= heavy * sameTo - heavy * sameFrom;
  model public static pure boolean heavierSavesMore(
      \bigint light, \bigint heavy, \bigint from, \bigint to, \bigint sameFrom, \bigint sameTo) {
    assert (heavy - light) * (to - from) >= 0;
    return true;
  }

  // Shortening a word does not raise the cost.
  public normal_behavior
    requires 0 <= x < n && at(w, x) >= 0 && at(cut, x) <= at(l, x);
    requires (\forall \bigint k; 0 <= k < n && k != x; at(cut, k) == at(l, k));
    ensures cost(w, cut, n) <= cost(w, l, n);
  model public static pure boolean shorterIsNoDearer(\bigint w, \bigint l, \bigint n, \bigint x, \bigint cut) {
    changeOne(2, w, l, w, cut, n, x);
    heavierSavesMore(0, at(w, x), at(cut, x), at(l, x), at(cut, x), at(l, x));
    return true;
  }

  // A symbol other than `spared` whose word is as long as any such symbol's, that of x among them.
  public normal_behavior
    requires 0 <= x < n && x != spared;
    ensures 0 <= \result < n && \result != spared;
    ensures (\forall \bigint k; 0 <= k < n && k != spared; at(l, k) <= at(l, \result));
  model public static pure \bigint longestBut(\bigint l, \bigint n, \bigint spared, \bigint x) {
    \bigint longest = x;
    maintaining 0 <= i <= n && 0 <= longest < n && longest != spared;
    maintaining (\forall \bigint k; 0 <= k < i && k != spared; at(l, k) <= at(l, longest));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) if (i != spared && at(l, i) > at(l, longest)) longest = i;
    return longest;
  }

  // Leave one symbol alone, or none if `spared` is -1. The lightest of the rest can take the longest of their words.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && 0 <= x < n && x != spared;
    requires (\forall \bigint k; 0 <= k < n && k != spared; at(w, x) <= at(w, k));
    requires spared != -1 ==> (\forall \bigint k; 0 <= k < n; at(l, k) <= at(l, spared));
    ensures isBinaryPrefixCode(lengthsOf(\result), valuesOf(\result), n);
    ensures cost(w, lengthsOf(\result), n) <= cost(w, l, n);
    ensures (\forall \bigint k; 0 <= k < n && k != spared; at(lengthsOf(\result), k) <= at(lengthsOf(\result), x));
    ensures spared != -1 ==> at(lengthsOf(\result), x) <= at(lengthsOf(\result), spared);
  model public static pure \bigint lightestTakesLongest(
      \bigint w, \bigint l, \bigint v, \bigint n, \bigint x, \bigint spared) {
    \bigint longest = longestBut(l, n, spared, x);
    \bigint newL = swapIsNoDearer(w, l, n, x, longest);
    \bigint newV = put(put(v, x, at(v, longest)), longest, at(v, x));
    swapKeepsCode(l, v, n, x, longest, newL, newV);
    return codeOf(newL, newV);
  }

  // A word that is longer than all the others can lose its last digit. The result gives the new values.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && 0 <= x < n && at(cut, x) >= 1 && at(l, x) == at(cut, x) + 1;
    requires (\forall \bigint k; 0 <= k < n && k != x; at(cut, k) == at(l, k) && at(l, k) < at(l, x));
    ensures isBinaryPrefixCode(cut, \result, n);
  model public static pure \bigint loneLongestLosesDigit(\bigint l, \bigint v, \bigint n, \bigint x, \bigint cut) {
    \bigint parent = parentOf(at(v, x));
    \bigint newV = put(v, x, parent);
    parentIsFree(l, v, n, x, x, at(cut, x), parent);
    unfoldPower(2, at(l, x));
    freeWordKeepsCode(l, v, n, x, at(cut, x), parent, cut, newV);
    return newV;
  }

  // So the longest word, that of x, can be cut back to the length of the next longest, that of y.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && 0 <= x < n && 0 <= y < n && x != y && at(w, x) >= 0;
    requires at(l, y) <= at(l, x) && (\forall \bigint k; 0 <= k < n && k != x; at(l, k) <= at(l, y));
    ensures isBinaryPrefixCode(lengthsOf(\result), valuesOf(\result), n);
    ensures cost(w, lengthsOf(\result), n) <= cost(w, l, n);
    ensures at(lengthsOf(\result), x) == at(l, y);
    ensures (\forall \bigint k; 0 <= k < n && k != x; at(lengthsOf(\result), k) == at(l, k));
  model public static pure \bigint longestIsCutBack(\bigint w, \bigint l, \bigint v, \bigint n, \bigint x, \bigint y) {
    \bigint newL = l;
    \bigint newV = v;
    assert at(l, y) >= 1;
    maintaining isBinaryPrefixCode(newL, newV, n) && at(l, y) <= at(newL, x) <= at(l, x);
    maintaining (\forall \bigint k; 0 <= k < n && k != x; at(newL, k) == at(l, k));
    decreases at(newL, x);
    while (at(newL, x) > at(l, y)) {
      \bigint cut = put(newL, x, at(newL, x) - 1);
      newV = loneLongestLosesDigit(newL, newV, n, x, cut);
      newL = cut;
    }
    shorterIsNoDearer(w, l, n, x, newL);
    return codeOf(newL, newV);
  }

  // The words of x and y are among the longest, and are the two children of one word.
  public normal_behavior
    ensures \result == (at(l, x) == at(l, y) && at(v, x) != at(v, y) && at(v, x) / 2 == at(v, y) / 2
        && (\forall \bigint k; 0 <= k < n; at(l, k) <= at(l, x)));
  model public static pure helper boolean areLongestSiblings(\bigint l, \bigint v, \bigint n, \bigint x, \bigint y) {
    ghost boolean holds = at(l, x) == at(l, y) && at(v, x) != at(v, y) && at(v, x) / 2 == at(v, y) / 2
        && (\forall \bigint k; 0 <= k < n; at(l, k) <= at(l, x));
    return holds;
  }

  // If no symbol has the sibling of a longest word, another symbol with a longest word can take it.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && 0 <= x < n && 0 <= y < n && x != y && at(l, y) == at(l, x);
    requires 0 <= at(v, x) - 2 * parent <= 1 && sibling + at(v, x) == 4 * parent + 1;
    requires (\forall \bigint k; 0 <= k < n; at(l, k) < at(l, x) || at(l, k) == at(l, x) && at(v, k) != sibling);
    ensures isBinaryPrefixCode(l, \result, n) && at(\result, x) == at(v, x) && at(\result, y) == sibling;
  model public static pure \bigint unusedSiblingIsFree(
      \bigint l, \bigint v, \bigint n, \bigint x, \bigint y, \bigint parent, \bigint sibling) {
    \bigint length = at(l, x);
    parentIsFree(l, v, n, x, x, length - 1, parent);
    prefixOfSameLength(2, length, sibling, at(v, x)); prefixOfSameLength(2, length, at(v, x), sibling);
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i;
        !isPrefix(2, length, sibling, at(l, k), at(v, k)) && !isPrefix(2, at(l, k), at(v, k), length, sibling));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) if (i != x) childStaysApart(length - 1, parent, sibling, at(l, i), at(v, i));
    \bigint newV = put(v, y, sibling);
    unfoldPower(2, length);
    freeWordKeepsCode(l, v, n, y, length, sibling, l, newV);
    return newV;
  }

  // Two symbols with longest words can be made siblings, and no length changes. The result gives the new values.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && 0 <= x < n && 0 <= y < n && x != y && at(l, y) == at(l, x);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= at(l, x));
    ensures isBinaryPrefixCode(l, \result, n) && areLongestSiblings(l, \result, n, x, y);
  model public static pure \bigint longestBecomeSiblings(\bigint l, \bigint v, \bigint n, \bigint x, \bigint y) {
    \bigint parent = parentOf(at(v, x));
    \bigint sibling = 4 * parent + 1 - at(v, x);
    assert at(v, x) != sibling && at(v, x) / 2 == sibling / 2;
    \bigint owner = 0;
    maintaining 0 <= owner <= n && (\forall \bigint k; 0 <= k < owner; at(l, k) != at(l, x) || at(v, k) != sibling);
    decreases n - owner;
    while (owner < n && (at(l, owner) != at(l, x) || at(v, owner) != sibling)) owner = owner + 1;
    if (owner == n) return unusedSiblingIsFree(l, v, n, x, y, parent, sibling);
    \bigint newV = put(put(v, owner, at(v, y)), y, sibling);
    swapKeepsCode(l, v, n, y, owner, l, newV);
    return newV;
  }

  // The whole argument: two swaps, a cut, and a move among the longest words.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && areTwoLightest(w, n, a, b) && at(w, a) >= 0 && at(w, b) >= 0;
    ensures isBinaryPrefixCode(lengthsOf(\result), valuesOf(\result), n);
    ensures areLongestSiblings(lengthsOf(\result), valuesOf(\result), n, a, b);
    ensures cost(w, lengthsOf(\result), n) <= cost(w, l, n);
  model public static pure \bigint lightestBecomeSiblings(
      \bigint w, \bigint l, \bigint v, \bigint n, \bigint a, \bigint b) {
    \bigint x = at(w, a) <= at(w, b) ? a : b;
    \bigint y = at(w, a) <= at(w, b) ? b : a;
    \bigint first = lightestTakesLongest(w, l, v, n, x, -1);
    \bigint second = lightestTakesLongest(w, lengthsOf(first), valuesOf(first), n, y, x);
    \bigint level = longestIsCutBack(w, lengthsOf(second), valuesOf(second), n, x, y);
    return codeOf(lengthsOf(level), longestBecomeSiblings(lengthsOf(level), valuesOf(level), n, a, b));
  }
  @*/
}
