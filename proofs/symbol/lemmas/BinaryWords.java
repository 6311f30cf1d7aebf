package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Parents and children among binary words. The children of the word (length, parent) are the two
 * siblings (length + 1, 2 * parent) and (length + 1, 2 * parent + 1). Two words are apart if
 * neither is a prefix of the other.
 */
public final class BinaryWords {
  private BinaryWords() {}

  /*@
  // The value of a word without its last digit.
  public normal_behavior
    requires value >= 0;
    ensures \result >= 0 && 2 * \result <= value && value <= 2 * \result + 1;
  model public static pure \bigint parentOf(\bigint value) {
    return value / 2;
  }

  // A child's prefixes are itself and the prefixes of its parent.
  public normal_behavior
    requires 0 <= child - 2 * parent <= 1;
    ensures isPrefix(2, length, parent, length + 1, child);
    ensures isPrefix(2, otherLength, other, length + 1, child)
        == (isPrefix(2, otherLength, other, length, parent) || otherLength == length + 1 && other == child);
  model public static pure boolean prefixesOfChild(
      \bigint length, \bigint parent, \bigint child, \bigint otherLength, \bigint other) {
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldIsPrefix(2, length, parent, length + 1, child);
    if (otherLength <= length) prefixesAgree(2, otherLength, other, length, parent, length + 1, child);
    prefixOfSameLength(2, length + 1, other, child);
    prefixIsNoLonger(2, otherLength, other, length, parent); prefixIsNoLonger(2, otherLength, other, length + 1, child);
    return true;
  }

  // A word that is apart from the parent is apart from either child.
  public normal_behavior
    requires 0 <= child - 2 * parent <= 1;
    requires !isPrefix(2, length, parent, otherLength, other) && !isPrefix(2, otherLength, other, length, parent);
    ensures !isPrefix(2, length + 1, child, otherLength, other) && !isPrefix(2, otherLength, other, length + 1, child);
  model public static pure boolean childStaysApart(
      \bigint length, \bigint parent, \bigint child, \bigint otherLength, \bigint other) {
    prefixesOfChild(length, parent, child, otherLength, other);
    if (isPrefix(2, length + 1, child, otherLength, other)) {
      prefixesAgree(2, length, parent, length + 1, child, otherLength, other);
    }
    return true;
  }

  // A word that is no longer than a child, no prefix of it and not its sibling is apart from the parent.
  public normal_behavior
    requires 0 <= child - 2 * parent <= 1 && otherLength <= length + 1;
    requires !isPrefix(2, otherLength, other, length + 1, child);
    requires !(otherLength == length + 1 && other + child == 4 * parent + 1);
    ensures !isPrefix(2, length, parent, otherLength, other) && !isPrefix(2, otherLength, other, length, parent);
  model public static pure boolean parentStaysApart(
      \bigint length, \bigint parent, \bigint child, \bigint otherLength, \bigint other) {
    prefixesOfChild(length, parent, child, otherLength, other);
    prefixIsNoLonger(2, length, parent, otherLength, other);
    prefixOfSameLength(2, length, parent, other); prefixOfSameLength(2, length, other, parent);
    if (otherLength == length + 1 && isPrefix(2, length, parent, length + 1, other)) {
      onlyChildrenFollow(length, parent, other);
    }
    return true;
  }

  // A word that goes on from the parent by one digit is a child.
  public normal_behavior
    requires isPrefix(2, length, parent, length + 1, other);
    ensures 0 <= other - 2 * parent <= 1;
  model public static pure boolean onlyChildrenFollow(\bigint length, \bigint parent, \bigint other) {
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldIsPrefix(2, length, parent, length + 1, other);
    return true;
  }

  // Let x have a longest codeword, and let no symbol but y have its sibling. Then all others are apart from its parent.
  public normal_behavior
    requires prefixFree(2, l, v, n) && 0 <= x < n && 0 <= at(v, x) - 2 * parent <= 1 && at(l, x) == length + 1;
    requires (\forall \bigint k; 0 <= k < n && k != x && k != y;
        at(l, k) <= length || at(l, k) == length + 1 && at(v, k) + at(v, x) != 4 * parent + 1);
    ensures (\forall \bigint k; 0 <= k < n && k != x && k != y;
        !isPrefix(2, length, parent, at(l, k), at(v, k)) && !isPrefix(2, at(l, k), at(v, k), length, parent));
  model public static pure boolean parentIsFree(
      \bigint l, \bigint v, \bigint n, \bigint x, \bigint y, \bigint length, \bigint parent) {
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i && k != x && k != y;
        !isPrefix(2, length, parent, at(l, k), at(v, k)) && !isPrefix(2, at(l, k), at(v, k), length, parent));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      if (i != x && i != y) {
        assert !isPrefix(2, at(l, i), at(v, i), at(l, x), at(v, x));
        parentStaysApart(length, parent, at(v, x), at(l, i), at(v, i));
      }
    }
    return true;
  }

  // Two codewords of one length have different values.
  public normal_behavior
    requires prefixFree(2, l, v, n) && 0 <= x < n;
    ensures (\forall \bigint k; 0 <= k < n && k != x; at(l, k) != at(l, x) || at(v, k) != at(v, x));
  model public static pure boolean codewordIsUnique(\bigint l, \bigint v, \bigint n, \bigint x) {
    prefixOfSameLength(2, at(l, x), at(v, x), at(v, x));
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i && k != x; at(l, k) != at(l, x) || at(v, k) != at(v, x));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) { assert i == x || !isPrefix(2, at(l, i), at(v, i), at(l, x), at(v, x)); }
    return true;
  }
  @*/
}
