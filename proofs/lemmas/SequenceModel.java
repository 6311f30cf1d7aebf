package proofs.lemmas;

/*@
model import java.math.BigInteger;
model import static spec.Unary.*;
@*/

/**
 * A model of the sequence axioms, built without them. With {@code entry} for {@code at}, each
 * method named {@code model…} has the contract of one axiom, so the axioms cannot contradict each
 * other.
 */
public final class SequenceModel {
  private SequenceModel() {}

  /*@
  // Numbers the integers 0, -1, 1, -2, 2, ... from 0.
  public normal_behavior
    ensures \result == (i >= 0 ? 2 * i : -2 * i - 1);
  model public static pure helper \bigint natural(\bigint i) {
    return i >= 0 ? 2 * i : -2 * i - 1;
  }

  // The integer that has the number n.
  public normal_behavior
    ensures \result == (n % 2 == 0 ? n / 2 : -(n / 2) - 1);
  model public static pure helper \bigint integer(\bigint n) {
    return n % 2 == 0 ? n / 2 : -(n / 2) - 1;
  }

  // Entry i of the sequence s.
  public normal_behavior
    ensures \result == integer(gap(s, natural(i)));
  model public static pure helper \bigint entry(\bigint s, \bigint i) {
    return integer(gap(s, natural(i)));
  }

  // What one more digit at the low end does to gap n.
  public normal_behavior
    requires s >= 0;
    ensures \result && gap(2 * s + 1, n) == (n == 0 ? 0 : gap(s, n - 1));
    ensures s > 0 ==> gap(2 * s, n) == gap(s, n) + (n == 0 ? 1 : 0);
  model public static pure helper boolean appendDigit(\bigint s, \bigint n) {
    unfoldGap(2 * s, n); unfoldGap(2 * s + 1, n);
    return true;
  }

  // A number has fewer ones than its own size, and every gap after them is 0.
  public normal_behavior
    requires n >= s;
    ensures \result && gap(s, n) == 0;
  model public static pure helper boolean lateGapIsZero(\bigint s, \bigint n) {
    \bigint rest = s, k = n;
    maintaining k >= rest && gap(s, n) == gap(rest, k);
    decreases rest;
    while (rest > 0) {
      unfoldGap(rest, k);
      k = k - rest % 2;
      rest = rest / 2;
    }
    unfoldGap(rest, k);
    return true;
  }

  // The gap x, and then the gaps of s.
  public normal_behavior
    requires s >= 0 && x >= 0;
    ensures \result > 0 && (\forall \bigint n; gap(\result, n) == (n == 0 ? x : gap(s, n - 1)) : gap(\result, n));
  model public static pure \bigint prepend(\bigint x, \bigint s) {
    \bigint t = 2 * s + 1;
    assert (\forall \bigint n; appendDigit(s, n) == (gap(t, n) == (n == 0 ? 0 : gap(s, n - 1))) : gap(t, n));
    maintaining 0 <= zeros <= x && t > 0;
    maintaining (\forall \bigint n; gap(t, n) == (n == 0 ? zeros : gap(s, n - 1)) : gap(t, n));
    decreases x - zeros;
    for (\bigint zeros = 0; zeros < x; zeros = zeros + 1) {
      \bigint twice = 2 * t;
      assert (\forall \bigint n; appendDigit(t, n) == (gap(twice, n) == gap(t, n) + (n == 0 ? 1 : 0))
          : gap(twice, n));
      t = twice;
    }
    return t;
  }

  // The gaps of s, with gap i replaced. They are copied one by one, from the last that may not be 0.
  public normal_behavior
    requires i >= 0 && x >= 0;
    ensures (\forall \bigint n; n >= 0; gap(\result, n) == (n == i ? x : gap(s, n)) : gap(\result, n));
  model public static pure \bigint withGap(\bigint s, \bigint i, \bigint x) {
    \bigint t = 0;
    \bigint from = i + 1 + (s > 0 ? s : 0);
    assert (\forall \bigint n; n >= 0; lateGapIsZero(t, n) == (gap(t, n) == 0) : gap(t, n));
    assert (\forall \bigint n; n >= from; lateGapIsZero(s, n) == (gap(s, n) == 0) : gap(s, n));
    maintaining 0 <= from && t >= 0;
    maintaining (\forall \bigint n; n >= 0; gap(t, n) == (n + from == i ? x : gap(s, n + from)) : gap(t, n));
    decreases from;
    while (from > 0) {
      from = from - 1;
      gapIsNatural(s, from);
      t = prepend(from == i ? x : gap(s, from), t);
    }
    return t;
  }

  // A gap counts zeros.
  public normal_behavior
    ensures gap(s, n) >= 0;
  model public static pure boolean gapIsNatural(\bigint s, \bigint n) {
    \bigint rest = s, k = n;
    maintaining gap(s, n) >= gap(rest, k);
    decreases rest;
    while (rest > 0) {
      unfoldGap(rest, k);
      if (rest % 2 == 1 && k == 0) return true;
      k = k - rest % 2;
      rest = rest / 2;
    }
    unfoldGap(rest, k);
    return true;
  }

  public normal_behavior
    ensures entry(\result, i) == value;
    ensures (\forall \bigint k; k != i; entry(\result, k) == entry(s, k));
  model public static pure \bigint modelPut(\bigint s, \bigint i, \bigint value) {
    return withGap(s, natural(i), natural(value));
  }

  public normal_behavior
    ensures (\forall \bigint k; 0 <= k < array.length; entry(\result, k) == array[k]);
  model public static pure \bigint modelSnapshotOfInts(int[] array) {
    \bigint s = 0;
    maintaining 0 <= i <= array.length && (\forall \bigint k; 0 <= k < i; entry(s, k) == array[k]);
    decreases array.length - i;
    for (int i = 0; i < array.length; i++) s = modelPut(s, i, array[i]);
    return s;
  }

  public normal_behavior
    ensures (\forall \bigint k; 0 <= k < array.length; entry(\result, k) == array[k]);
  model public static pure \bigint modelSnapshotOfLongs(long[] array) {
    \bigint s = 0;
    maintaining 0 <= i <= array.length && (\forall \bigint k; 0 <= k < i; entry(s, k) == array[k]);
    decreases array.length - i;
    for (int i = 0; i < array.length; i++) s = modelPut(s, i, array[i]);
    return s;
  }

  public normal_behavior
    requires (\forall \bigint k; 0 <= k < array.length; array[k] != null);
    ensures (\forall \bigint k; 0 <= k < array.length; entry(\result, k) == array[k].value);
  model public static pure \bigint modelSnapshotOfBigIntegers(BigInteger[] array) {
    \bigint s = 0;
    maintaining 0 <= i <= array.length && (\forall \bigint k; 0 <= k < i; entry(s, k) == array[k].value);
    decreases array.length - i;
    for (int i = 0; i < array.length; i++) s = modelPut(s, i, array[i].value);
    return s;
  }
  @*/
}
