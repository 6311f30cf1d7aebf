package proofs.symbol.lemmas;

/*@
model import proofs.symbol.KraftConverse;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.BinaryWords.*;
model import static proofs.symbol.lemmas.CodewordExchanges.*;
model import static proofs.symbol.lemmas.CostChanges.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.MergedSources.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Siblings.*;
model import static spec.Sums.*;
@*/

/** Going between a code for a source and a code for that source with two symbols merged. */
public final class MergedCodes {
  private MergedCodes() {}

  /*@
  // The words of a and b are one digit longer than the merged symbol's, and the other lengths are the same.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < n;
        at(l, k) == at(mergedL, mergedPlace(a, b, k)) + (k == a || k == b ? 1 : 0));
  model public static pure helper boolean isOneDeeper(\bigint l, \bigint n, \bigint a, \bigint b, \bigint mergedL) {
    ghost boolean holds = (\forall \bigint k; 0 <= k < n;
        at(l, k) == at(mergedL, mergedPlace(a, b, k)) + (k == a || k == b ? 1 : 0));
    return holds;
  }

  // The merged weights are a source too.
  public normal_behavior
    requires isSource(w, n) && 0 <= a < n && 0 <= b < n && a != b && isMerging(w, n, a, b, mergedW);
    ensures isSource(mergedW, n - 1);
  model public static pure boolean mergedIsSource(\bigint w, \bigint n, \bigint a, \bigint b, \bigint mergedW) {
    \bigint m = 0;
    unfoldSum(w, 0); unfoldSum(mergedW, 0);
    maintaining 0 <= i <= n && m == (b < i ? i - 1 : i) && (\forall \bigint k; 0 <= k < m; at(mergedW, k) >= 0);
    maintaining sum(w, i) + (a < i ? at(w, b) : 0) == sum(mergedW, m) + (b < i ? at(w, b) : 0);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(w, i + 1);
      if (i != b) {
        assert m == mergedPlace(a, b, i) && at(mergedW, m) == at(w, i) + (i == a ? at(w, b) : 0);
        unfoldSum(mergedW, m + 1);
        m = m + 1;
      }
    }
    return true;
  }

  // A symbol that is not merged adds the same to both costs.
  public normal_behavior
    requires k >= 0 && m >= 0 && at(w, k) == at(mergedW, m) && at(l, k) == at(mergedL, m);
    ensures cost(w, l, k + 1) - cost(w, l, k) == cost(mergedW, mergedL, m + 1) - cost(mergedW, mergedL, m);
  model public static pure boolean otherTermsAgree(
      \bigint w, \bigint l, \bigint k, \bigint mergedW, \bigint mergedL, \bigint m) {
    unfoldCost(w, l, k + 1); unfoldCost(mergedW, mergedL, m + 1);
    return true;
  }

  // The two that are merged add their weights once more than the merged symbol m does.
  public normal_behavior
    requires a >= 0 && b >= 0 && m >= 0 && at(mergedW, m) == at(w, a) + at(w, b);
    requires at(l, a) == at(mergedL, m) + 1 && at(l, b) == at(mergedL, m) + 1;
    ensures cost(w, l, a + 1) - cost(w, l, a) + cost(w, l, b + 1) - cost(w, l, b)
        == cost(mergedW, mergedL, m + 1) - cost(mergedW, mergedL, m) + at(w, a) + at(w, b);
  model public static pure boolean pairPaysOneDigit(
      \bigint w, \bigint l, \bigint a, \bigint b, \bigint mergedW, \bigint mergedL, \bigint m) {
    unfoldCost(w, l, a + 1); unfoldCost(w, l, b + 1); unfoldCost(mergedW, mergedL, m + 1);
    return true;
  }

  // So the two costs differ by w[a] + w[b], whatever the code.
  public normal_behavior
    requires 0 <= a < n && 0 <= b < n && a != b && isMerging(w, n, a, b, mergedW) && isOneDeeper(l, n, a, b, mergedL);
    ensures cost(w, l, n) == cost(mergedW, mergedL, n - 1) + at(w, a) + at(w, b);
  model public static pure boolean costsDifferByPair(
      \bigint w, \bigint l, \bigint n, \bigint a, \bigint b, \bigint mergedW, \bigint mergedL) {
    \bigint termOfB = cost(w, l, b + 1) - cost(w, l, b);
    \bigint m = 0;
    unfoldCost(w, l, 0); unfoldCost(mergedW, mergedL, 0);
    maintaining 0 <= i <= n && m == (b < i ? i - 1 : i);
    maintaining cost(w, l, i)
        == cost(mergedW, mergedL, m) + (a < i ? at(w, a) + at(w, b) - termOfB : 0) + (b < i ? termOfB : 0);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      if (i != b) {
        assert m == mergedPlace(a, b, i) && (i == a ==> m == mergedPlace(a, b, b));
        if (i == a) pairPaysOneDigit(w, l, a, b, mergedW, mergedL, m);
        else otherTermsAgree(w, l, i, mergedW, mergedL, m);
        m = m + 1;
      }
    }
    return true;
  }

  // Two words that are apart stay so if either or both gain a digit.
  public normal_behavior
    requires !isPrefix(2, lengthP, p, lengthQ, q) && !isPrefix(2, lengthQ, q, lengthP, p);
    requires lengthX == lengthP && x == p || lengthX == lengthP + 1 && 0 <= x - 2 * p <= 1;
    requires lengthY == lengthQ && y == q || lengthY == lengthQ + 1 && 0 <= y - 2 * q <= 1;
    ensures !isPrefix(2, lengthX, x, lengthY, y);
  model public static pure boolean longerWordsStayApart(\bigint lengthP, \bigint p, \bigint lengthQ, \bigint q,
      \bigint lengthX, \bigint x, \bigint lengthY, \bigint y) {
    if (lengthX != lengthP) childStaysApart(lengthP, p, x, lengthQ, q);
    if (lengthY != lengthQ) childStaysApart(lengthQ, q, y, lengthX, x);
    return true;
  }

  // In the extended code, the word of i does not start that of j.
  public normal_behavior
    requires 0 <= a < n && 0 <= b < n && a != b && 0 <= i < n && 0 <= j < n && i != j;
    requires prefixFree(2, mergedL, mergedV, n - 1) && isExtension(l, v, n, a, b, mergedL, mergedV);
    ensures !isPrefix(2, at(l, i), at(v, i), at(l, j), at(v, j));
  model public static pure boolean extendedWordsAreApart(\bigint l, \bigint v, \bigint n, \bigint a, \bigint b,
      \bigint mergedL, \bigint mergedV, \bigint i, \bigint j) {
    \bigint p = mergedPlace(a, b, i);
    \bigint q = mergedPlace(a, b, j);
    if (p == q) {
      assert at(l, i) == at(l, j) && at(v, i) != at(v, j);
      prefixOfSameLength(2, at(l, i), at(v, i), at(v, j));
    } else {
      longerWordsStayApart(at(mergedL, p), at(mergedV, p), at(mergedL, q), at(mergedV, q),
          at(l, i), at(v, i), at(l, j), at(v, j));
    }
    return true;
  }

  // The extension of a prefix-free code is prefix-free.
  public normal_behavior
    requires 0 <= a < n && 0 <= b < n && a != b && isExtension(l, v, n, a, b, mergedL, mergedV);
    requires prefixFree(2, mergedL, mergedV, n - 1);
    ensures prefixFree(2, l, v, n);
  model public static pure boolean extensionIsPrefixFree(
      \bigint l, \bigint v, \bigint n, \bigint a, \bigint b, \bigint mergedL, \bigint mergedV) {
    maintaining 0 <= t <= n && (\forall \bigint i, j; 0 <= i < n && 0 <= j < t && i != j;
        !isPrefix(2, at(l, i), at(v, i), at(l, j), at(v, j)));
    decreases n - t;
    for (\bigint t = 0; t < n; t = t + 1) {
      maintaining 0 <= s <= n;
      maintaining (\forall \bigint i; 0 <= i < s && i != t; !isPrefix(2, at(l, i), at(v, i), at(l, t), at(v, t)));
      decreases n - s;
      for (\bigint s = 0; s < n; s = s + 1) if (s != t) extendedWordsAreApart(l, v, n, a, b, mergedL, mergedV, s, t);
    }
    return true;
  }

  // And its values fit their lengths.
  public normal_behavior
    requires 0 <= a < n && 0 <= b < n && a != b && isExtension(l, v, n, a, b, mergedL, mergedV);
    requires isCode(2, mergedL, mergedV, n - 1);
    ensures isCode(2, l, v, n);
  model public static pure boolean extensionIsCode(
      \bigint l, \bigint v, \bigint n, \bigint a, \bigint b, \bigint mergedL, \bigint mergedV) {
    maintaining 0 <= i <= n && isCode(2, l, v, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      \bigint m = mergedPlace(a, b, i);
      assert at(mergedL, m) >= 1 && 0 <= at(mergedV, m) < power(2, at(mergedL, m));
      unfoldPower(2, at(mergedL, m) + 1);
      assert at(l, i) >= 1 && 0 <= at(v, i) < power(2, at(l, i));
    }
    return true;
  }

  // Among three or more symbols, the longest word has two digits or more.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && n >= 3 && (\forall \bigint k; 0 <= k < n; at(l, k) <= longest);
    ensures longest >= 2;
  model public static pure boolean threeWordsNeedTwoDigits(\bigint l, \bigint v, \bigint n, \bigint longest) {
    unfoldPower(2, 0); unfoldPower(2, 1);
    codewordIsUnique(l, v, n, 0); codewordIsUnique(l, v, n, 1);
    assert longest < 2 ==> at(l, 0) == 1 && at(l, 1) == 1 && at(l, 2) == 1;
    assert longest < 2 ==> 0 <= at(v, 0) <= 1 && 0 <= at(v, 1) <= 1 && 0 <= at(v, 2) <= 1;
    return true;
  }

  // The entries of s for the merged source, with `entry` for the merged symbol.
  public normal_behavior
    requires 0 <= a < n && 0 <= b < n && a != b;
    ensures (\forall \bigint k; 0 <= k < n; at(\result, mergedPlace(a, b, k)) == (k == a || k == b ? entry : at(s, k)));
  model public static pure \bigint mergedEntries(\bigint s, \bigint n, \bigint a, \bigint b, \bigint entry) {
    \bigint merged = put(0, mergedPlace(a, b, a), entry);
    maintaining 0 <= i <= n && at(merged, mergedPlace(a, b, a)) == entry;
    maintaining (\forall \bigint k; 0 <= k < i && k != a && k != b; at(merged, mergedPlace(a, b, k)) == at(s, k));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) if (i != a && i != b) merged = put(merged, mergedPlace(a, b, i), at(s, i));
    return merged;
  }

  // Entry m of those comes from one symbol other than b, which is the result.
  public normal_behavior
    requires 0 <= a < n && 0 <= b < n && a != b && 0 <= m < n - 1;
    requires (\forall \bigint k; 0 <= k < n; at(merged, mergedPlace(a, b, k)) == (k == a || k == b ? entry : at(s, k)));
    ensures \result == (m < b ? m : m + 1) && at(merged, m) == (\result == a ? entry : at(s, \result));
  model public static pure \bigint originOf(
      \bigint s, \bigint n, \bigint a, \bigint b, \bigint entry, \bigint merged, \bigint m) {
    \bigint k = m < b ? m : m + 1;
    assert at(merged, mergedPlace(a, b, k)) == (k == a ? entry : at(s, k));
    return k;
  }

  // If a word is apart from all the codewords but those of a and b, the merged symbol can have it.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && 0 <= a < n && 0 <= b < n && a != b;
    requires length >= 1 && 0 <= parent < power(2, length) && (\forall \bigint k; 0 <= k < n && k != a && k != b;
        !isPrefix(2, length, parent, at(l, k), at(v, k)) && !isPrefix(2, at(l, k), at(v, k), length, parent));
    requires (\forall \bigint k; 0 <= k < n;
        at(mergedL, mergedPlace(a, b, k)) == (k == a || k == b ? length : at(l, k)));
    requires (\forall \bigint k; 0 <= k < n;
        at(mergedV, mergedPlace(a, b, k)) == (k == a || k == b ? parent : at(v, k)));
    requires 0 <= s < n - 1 && 0 <= t < n - 1;
    ensures at(mergedL, t) >= 1 && 0 <= at(mergedV, t) < power(2, at(mergedL, t));
    ensures s != t ==> !isPrefix(2, at(mergedL, s), at(mergedV, s), at(mergedL, t), at(mergedV, t));
  model public static pure boolean mergedWordsAreApart(\bigint l, \bigint v, \bigint n, \bigint a, \bigint b,
      \bigint length, \bigint parent, \bigint mergedL, \bigint mergedV, \bigint s, \bigint t) {
    \bigint i = originOf(l, n, a, b, length, mergedL, s);
    \bigint j = originOf(l, n, a, b, length, mergedL, t);
    originOf(v, n, a, b, parent, mergedV, s); originOf(v, n, a, b, parent, mergedV, t);
    assert i != j ==> !isPrefix(2, at(l, i), at(v, i), at(l, j), at(v, j));
    return true;
  }

  // So that word and the others are a prefix-free code for the merged source.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && 0 <= a < n && 0 <= b < n && a != b;
    requires length >= 1 && 0 <= parent < power(2, length) && (\forall \bigint k; 0 <= k < n && k != a && k != b;
        !isPrefix(2, length, parent, at(l, k), at(v, k)) && !isPrefix(2, at(l, k), at(v, k), length, parent));
    requires (\forall \bigint k; 0 <= k < n;
        at(mergedL, mergedPlace(a, b, k)) == (k == a || k == b ? length : at(l, k)));
    ensures isBinaryPrefixCode(mergedL, \result, n - 1);
  model public static pure \bigint freeWordMergesCode(
      \bigint l, \bigint v, \bigint n, \bigint a, \bigint b, \bigint length, \bigint parent, \bigint mergedL) {
    \bigint mergedV = mergedEntries(v, n, a, b, parent);
    maintaining 0 <= t <= n - 1 && isCode(2, mergedL, mergedV, t);
    maintaining (\forall \bigint i, j; 0 <= i < n - 1 && 0 <= j < t && i != j;
        !isPrefix(2, at(mergedL, i), at(mergedV, i), at(mergedL, j), at(mergedV, j)));
    decreases n - t;
    for (\bigint t = 0; t < n - 1; t = t + 1) {
      maintaining 0 <= s <= n - 1 && (\forall \bigint i; 0 <= i < s && i != t;
          !isPrefix(2, at(mergedL, i), at(mergedV, i), at(mergedL, t), at(mergedV, t)));
      decreases n - s;
      for (\bigint s = 0; s < n - 1; s = s + 1) {
        mergedWordsAreApart(l, v, n, a, b, length, parent, mergedL, mergedV, s, t);
      }
      mergedWordsAreApart(l, v, n, a, b, length, parent, mergedL, mergedV, t, t);
    }
    return mergedV;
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

  // The exchange argument in binary: two swaps, a cut, and a move among the longest words.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && areTwoLightest(w, n, a, b) && at(w, a) >= 0 && at(w, b) >= 0;
    ensures isBinaryPrefixCode(lengthsOf(\result), valuesOf(\result), n);
    ensures areLongestSiblings(lengthsOf(\result), valuesOf(\result), n, a, b);
    ensures cost(w, lengthsOf(\result), n) <= cost(w, l, n);
  model public static pure \bigint lightestBecomeSiblings(
      \bigint w, \bigint l, \bigint v, \bigint n, \bigint a, \bigint b) {
    \bigint x = at(w, a) <= at(w, b) ? a : b;
    \bigint y = at(w, a) <= at(w, b) ? b : a;
    \bigint paired = pairLightest(2, w, l, v, n, cost(w, l, n), x, y);
    unfoldAreSiblings(2, lengthsOf(paired), valuesOf(paired), x, y);
    return paired;
  }

  // Shortening a word does not raise the cost.
  public normal_behavior
    requires 0 <= x < n && at(w, x) >= 0 && at(cut, x) <= at(l, x);
    requires (\forall \bigint k; 0 <= k < n && k != x; at(cut, k) == at(l, k));
    ensures cost(w, cut, n) <= cost(w, l, n);
  model public static pure boolean shorterIsNoDearer(\bigint w, \bigint l, \bigint n, \bigint x, \bigint cut) {
    changeOne(2, w, l, w, cut, n, x); rearrangement(0, at(w, x), at(cut, x), at(l, x));
    return true;
  }

  // Where a and b are longest siblings, their parent is such a word.
  public normal_behavior
    requires isBinaryPrefixCode(l, v, n) && n >= 3 && 0 <= a < n && 0 <= b < n && areLongestSiblings(l, v, n, a, b);
    ensures isBinaryPrefixCode(lengthsOf(\result), valuesOf(\result), n - 1);
    ensures isOneDeeper(l, n, a, b, lengthsOf(\result));
  model public static pure \bigint siblingsMergeIntoParent(\bigint l, \bigint v, \bigint n, \bigint a, \bigint b) {
    \bigint length = at(l, a) - 1;
    \bigint parent = parentOf(at(v, a));
    assert at(v, b) >= 0 && at(v, a) + at(v, b) == 4 * parent + 1;
    threeWordsNeedTwoDigits(l, v, n, at(l, a)); unfoldPower(2, at(l, a));
    codewordIsUnique(l, v, n, b);
    parentIsFree(l, v, n, a, b, length, parent);
    \bigint mergedL = mergedEntries(l, n, a, b, length);
    return newCode(mergedL, freeWordMergesCode(l, v, n, a, b, length, parent, mergedL));
  }

  // An optimal code costs no more than a rival.
  public normal_behavior
    requires isOptimalBinaryCode(w, l, v, n) && isBinaryPrefixCode(rivalL, rivalV, n);
    ensures cost(w, l, n) <= cost(w, rivalL, n);
  model public static pure boolean optimalBeatsRival(
      \bigint w, \bigint l, \bigint v, \bigint n, \bigint rivalL, \bigint rivalV) {
    unfoldOptimalBinaryCode(w, l, v, n);
    return true;
  }

  // Nor more than any lengths that obey Kraft's inequality, which are those of a rival.
  public normal_behavior
    requires n >= 0 && isOptimalBinaryCode(w, l, v, n) && feasible(2, rival, n, 0);
    ensures \result && cost(w, l, n) <= cost(w, rival, n);
  model public static pure boolean beatsFeasibleLengths(\bigint w, \bigint l, \bigint v, \bigint n, \bigint rival) {
    unfoldFeasible(2, rival, n, 0);
    optimalBeatsRival(w, l, v, n, rival, KraftConverse.theorem(2, rival, n));
    return true;
  }

  // It is itself a prefix-free code.
  public normal_behavior
    requires isOptimalBinaryCode(w, l, v, n);
    ensures isBinaryPrefixCode(l, v, n);
  model public static pure boolean optimalIsPrefixCode(\bigint w, \bigint l, \bigint v, \bigint n) {
    unfoldOptimalBinaryCode(w, l, v, n);
    return true;
  }

  // Every rival costs at least the best for the merged source, plus w[a] + w[b]: exchange, merge and compare.
  public normal_behavior
    requires n >= 3 && areTwoLightest(w, n, a, b) && at(w, a) >= 0 && at(w, b) >= 0 && isMerging(w, n, a, b, mergedW);
    requires isOptimalBinaryCode(mergedW, mergedL, mergedV, n - 1) && isBinaryPrefixCode(rivalL, rivalV, n);
    ensures \result && cost(mergedW, mergedL, n - 1) + at(w, a) + at(w, b) <= cost(w, rivalL, n);
  model public static pure boolean rivalPaysForPair(\bigint w, \bigint n, \bigint a, \bigint b,
      \bigint mergedW, \bigint mergedL, \bigint mergedV, \bigint rivalL, \bigint rivalV) {
    \bigint paired = lightestBecomeSiblings(w, rivalL, rivalV, n, a, b);
    \bigint merged = siblingsMergeIntoParent(lengthsOf(paired), valuesOf(paired), n, a, b);
    costsDifferByPair(w, lengthsOf(paired), n, a, b, mergedW, lengthsOf(merged));
    optimalBeatsRival(mergedW, mergedL, mergedV, n - 1, lengthsOf(merged), valuesOf(merged));
    return true;
  }

  // So a prefix-free code of just that cost is optimal.
  public normal_behavior
    requires n >= 3 && areTwoLightest(w, n, a, b) && at(w, a) >= 0 && at(w, b) >= 0 && isMerging(w, n, a, b, mergedW);
    requires isOptimalBinaryCode(mergedW, mergedL, mergedV, n - 1) && isBinaryPrefixCode(l, v, n);
    requires cost(w, l, n) == cost(mergedW, mergedL, n - 1) + at(w, a) + at(w, b);
    ensures isOptimalBinaryCode(w, l, v, n);
  model public static pure boolean thatCostIsOptimal(\bigint w, \bigint l, \bigint v, \bigint n, \bigint a, \bigint b,
      \bigint mergedW, \bigint mergedL, \bigint mergedV) {
    assert (\forall \bigint rivalL, rivalV; isBinaryPrefixCode(rivalL, rivalV, n);
        rivalPaysForPair(w, n, a, b, mergedW, mergedL, mergedV, rivalL, rivalV)
            == (cost(w, l, n) <= cost(w, rivalL, n)));
    unfoldOptimalBinaryCode(w, l, v, n);
    return true;
  }

  // No rival gives two symbols less than one digit each.
  public normal_behavior
    requires at(w, 0) >= 0 && at(w, 1) >= 0 && at(l, 0) == 1 && at(l, 1) == 1 && isBinaryPrefixCode(rivalL, rivalV, 2);
    ensures \result && cost(w, l, 2) <= cost(w, rivalL, 2);
  model public static pure boolean oneDigitEachIsCheapest(\bigint w, \bigint l, \bigint rivalL, \bigint rivalV) {
    assert at(rivalL, 0) >= 1 && at(rivalL, 1) >= 1;
    \bigint half = put(rivalL, 0, 1);
    shorterIsNoDearer(w, rivalL, 2, 0, half); shorterIsNoDearer(w, half, 2, 1, l);
    return true;
  }

  // So the two children of the empty word are optimal for two symbols.
  public normal_behavior
    requires isSource(w, 2) && 0 <= a < 2 && 0 <= b < 2 && a != b && at(mergedL, 0) == 0 && at(mergedV, 0) == 0;
    requires isExtension(l, v, 2, a, b, mergedL, mergedV);
    ensures isOptimalBinaryCode(w, l, v, 2);
  model public static pure boolean oneDigitEachIsOptimal(
      \bigint w, \bigint l, \bigint v, \bigint a, \bigint b, \bigint mergedL, \bigint mergedV) {
    assert mergedPlace(a, b, 0) == 0 && mergedPlace(a, b, 1) == 0;
    assert at(l, 0) == 1 && at(l, 1) == 1 && 0 <= at(v, 0) <= 1 && 0 <= at(v, 1) <= 1 && at(w, 0) >= 0 && at(w, 1) >= 0;
    unfoldPower(2, 0); unfoldPower(2, 1);
    extensionIsPrefixFree(l, v, 2, a, b, mergedL, mergedV);
    assert isBinaryPrefixCode(l, v, 2);
    assert (\forall \bigint rivalL, rivalV; isBinaryPrefixCode(rivalL, rivalV, 2);
        oneDigitEachIsCheapest(w, l, rivalL, rivalV) == (cost(w, l, 2) <= cost(w, rivalL, 2)));
    unfoldOptimalBinaryCode(w, l, v, 2);
    return true;
  }

  // What the stages say of the one with m symbols.
  public normal_behavior
    requires areHuffmanStages(w, l, v, n, a, b) && 2 <= m <= n;
    ensures areTwoLightest(at(w, m), m, at(a, m), at(b, m)) && isMerging(at(w, m), m, at(a, m), at(b, m), at(w, m - 1));
    ensures isExtension(at(l, m), at(v, m), m, at(a, m), at(b, m), at(l, m - 1), at(v, m - 1));
  model public static pure boolean stageIsMerged(
      \bigint w, \bigint l, \bigint v, \bigint n, \bigint a, \bigint b, \bigint m) {
    return true;
  }

  // The weights of every stage are a source.
  public normal_behavior
    requires isSource(at(w, n), n) && areHuffmanStages(w, l, v, n, a, b) && 1 <= m <= n;
    ensures isSource(at(w, m), m);
  model public static pure boolean stageIsSource(
      \bigint w, \bigint l, \bigint v, \bigint n, \bigint a, \bigint b, \bigint m) {
    maintaining m <= i <= n && isSource(at(w, i), i);
    decreases i;
    for (\bigint i = n; i > m; i = i - 1) {
      stageIsMerged(w, l, v, n, a, b, i);
      mergedIsSource(at(w, i), i, at(a, i), at(b, i), at(w, i - 1));
    }
    return true;
  }

  // For instances: the stages (p), (q, r) and (x, y, z).
  public normal_behavior
    ensures at(at(\result, 1), 0) == p && at(at(\result, 2), 0) == q && at(at(\result, 2), 1) == r;
    ensures at(at(\result, 3), 0) == x && at(at(\result, 3), 1) == y && at(at(\result, 3), 2) == z;
  model public static pure \bigint stagesOf(\bigint p, \bigint q, \bigint r, \bigint x, \bigint y, \bigint z) {
    return put(put(put(0, 1, put(0, 0, p)), 2, put(put(0, 0, q), 1, r)), 3, put(put(put(0, 0, x), 1, y), 2, z));
  }
  @*/
}
