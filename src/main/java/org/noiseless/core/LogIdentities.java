package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.LogSumSteps.*;
model import static proofs.lemmas.Ratios.*;
model import static spec.Amounts.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Confirms the steps by which an amount of information is built, and those that show a tie. An
 * amount is the sum of {@code c[k]} ln {@code a[k]}, over a denominator.
 */
public final class LogIdentities {
  private LogIdentities() {}

  /**
   * Tells whether an amount is the cross entropy of the weights p against the weights q. Its terms
   * must be those of p and q, and then one for their totals.
   */
  /*@
  public normal_behavior
    requires \nonnullelements(c) && \nonnullelements(a) && \nonnullelements(p) && \nonnullelements(q);
    requires a.length == c.length && q.length == p.length;
    ensures \result ==> ratio(logSum(snapshot(c), snapshot(a), c.length), denominator.value)
        == crossEntropy(snapshot(p), snapshot(q), sum(snapshot(q), q.length), p.length);
    ensures \result ==> sum(snapshot(p), p.length) > 0;
  @*/
  public static /*@ pure @*/ boolean isCrossEntropy(
      BigInteger[] c, BigInteger[] a, BigInteger denominator, BigInteger[] p, BigInteger[] q) {
    int n = p.length;
    BigInteger total = Totals.of(p);
    boolean accepted =
        c.length - 1 == n
            && total.signum() > 0
            && total.add(denominator).signum() == 0
            && c[n].compareTo(denominator) == 0
            && a[n].signum() > 0
            && a[n].compareTo(Totals.of(q)) == 0
            && startsWithAll(c, p)
            && startsWithAll(a, q)
            && covers(p, q);
    /*@ ghost boolean same = accepted && crossEntropyInTerms(snapshot(c), snapshot(a), snapshot(p), snapshot(q), n); @*/
    return accepted;
  }

  /** Tells in the same way whether an amount is the entropy of the weights w. */
  /*@
  public normal_behavior
    requires \nonnullelements(c) && \nonnullelements(a) && \nonnullelements(w) && a.length == c.length;
    ensures \result
        ==> ratio(logSum(snapshot(c), snapshot(a), c.length), denominator.value) == entropy(snapshot(w), w.length);
  @*/
  public static /*@ pure @*/ boolean isEntropy(
      BigInteger[] c, BigInteger[] a, BigInteger denominator, BigInteger[] w) {
    boolean accepted = isCrossEntropy(c, a, denominator, w, w);
    /*@ ghost boolean same = accepted && crossEntropyWithItself(snapshot(w), w.length); @*/
    return accepted;
  }

  /** Tells whether an amount is the sum of two others, whose terms it lists in turn. */
  /*@
  public normal_behavior
    requires \nonnullelements(c) && \nonnullelements(a) && a.length == c.length;
    requires \nonnullelements(c1) && \nonnullelements(a1) && a1.length == c1.length && denominator1.value != 0;
    requires \nonnullelements(c2) && \nonnullelements(a2) && a2.length == c2.length && denominator2.value != 0;
    ensures \result ==> denominator.value != 0 && ratio(logSum(snapshot(c), snapshot(a), c.length), denominator.value)
        == ratio(logSum(snapshot(c1), snapshot(a1), c1.length), denominator1.value)
        + ratio(logSum(snapshot(c2), snapshot(a2), c2.length), denominator2.value);
  @*/
  public static /*@ pure @*/ boolean isSum(
      BigInteger[] c,
      BigInteger[] a,
      BigInteger denominator,
      BigInteger[] c1,
      BigInteger[] a1,
      BigInteger denominator1,
      BigInteger[] c2,
      BigInteger[] a2,
      BigInteger denominator2) {
    if (denominator.signum() == 0 || c.length - c1.length != c2.length) {
      return false;
    }
    /*@ ghost boolean base = noTermsAreZero(snapshot(c), snapshot(a), denominator.value); @*/
    return copies(c, a, denominator, 0, c1, a1, denominator1)
        && copies(c, a, denominator, c1.length, c2, a2, denominator2);
  }

  /** Tells whether an amount is another one times top / bottom, term by term. */
  /*@
  public normal_behavior
    requires \nonnullelements(c) && \nonnullelements(a) && a.length == c.length;
    requires \nonnullelements(c1) && \nonnullelements(a1) && a1.length == c1.length && denominator1.value != 0;
    requires top.value != 0 && bottom.value != 0;
    ensures \result ==> denominator.value != 0 && ratio(logSum(snapshot(c), snapshot(a), c.length), denominator.value)
        == ratio(logSum(snapshot(c1), snapshot(a1), c1.length), denominator1.value) * ratio(top.value, bottom.value);
  @*/
  public static /*@ pure @*/ boolean isMultiple(
      BigInteger[] c,
      BigInteger[] a,
      BigInteger denominator,
      BigInteger[] c1,
      BigInteger[] a1,
      BigInteger denominator1,
      BigInteger top,
      BigInteger bottom) {
    if (denominator.signum() == 0 || c.length != c1.length) {
      return false;
    }
    /*@ ghost boolean apart = productIsNotZero(denominator.value, top.value)
    & productIsNotZero(denominator1.value, bottom.value); @*/
    BigInteger left = denominator.multiply(top);
    /*@ ghost boolean base = noTermsAreZero(snapshot(c), snapshot(a), left.value); @*/
    boolean accepted = copies(c, a, left, 0, c1, a1, denominator1.multiply(bottom));
    /*@ ghost boolean same = accepted && factorChangesSides(logSum(snapshot(c), snapshot(a), c.length),
    denominator.value, logSum(snapshot(c1), snapshot(a1), c.length), denominator1.value, top.value, bottom.value); @*/
    return accepted;
  }

  /**
   * Tells whether a sum is another one with its like terms added up.
   *
   * @param a the new arguments, and after them those whose terms vanish
   * @param places where each old argument is among those
   */
  /*@
  public normal_behavior
    requires \nonnullelements(c) && \nonnullelements(a) && a.length >= c.length;
    requires \nonnullelements(c1) && \nonnullelements(a1) && a1.length == c1.length;
    old \real before = logSum(snapshot(c1), snapshot(a1), c1.length);
    old \real after = logSum(snapshot(c), snapshot(a), c.length);
    ensures \result ==> after == before;
  @*/
  public static /*@ pure @*/ boolean isCollection(
      BigInteger[] c, BigInteger[] a, BigInteger[] c1, BigInteger[] a1, int[] places) {
    if (places.length != c1.length || !arePlaces(places, a1, a)) {
      return false;
    }
    BigInteger[] sums = Totals.gather(c1, places, a.length);
    /*@ ghost boolean kept = gatheringKeepsSum(
    snapshot(c1), snapshot(a1), snapshot(places), c1.length, snapshot(sums), snapshot(a), a.length); @*/
    boolean accepted = startsWithAll(sums, c) && areIdle(sums, a, c.length);
    /*@ ghost boolean same
    = accepted && oneTermDiffers(snapshot(sums), snapshot(a), snapshot(c), snapshot(a), c.length, -1); @*/
    return accepted;
  }

  /**
   * Tells whether a sum keeps its value when a power of one factor is divided out of each argument:
   * the multiples of the factor's logarithm cancel. A sum is zero if such steps, and collecting
   * like terms, leave none of it.
   */
  /*@
  public normal_behavior
    requires \nonnullelements(c) && \nonnullelements(a) && \nonnullelements(rests);
    requires a.length == c.length && rests.length == c.length && exponents.length == c.length;
    old \real before = logSum(snapshot(c), snapshot(a), c.length);
    old \real after = logSum(snapshot(c), snapshot(rests), c.length);
    ensures \result ==> after == before;
  @*/
  public static /*@ pure @*/ boolean factorCancelsOut(
      BigInteger[] c, BigInteger[] a, BigInteger factor, int[] exponents, BigInteger[] rests) {
    /*@ ghost \bigint cs = snapshot(c); ghost \bigint as = snapshot(a); ghost \bigint rs = snapshot(rests); @*/
    /*@ ghost boolean base = unfoldLogSum(cs, as, 0) & unfoldLogSum(cs, rs, 0) & plainTerms(0, factor.value); @*/
    BigInteger freed = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= i <= c.length && freed != null;
    maintaining logSum(cs, as, i) == logSum(cs, rs, i) + logTerm(freed.value, factor.value);
    decreases c.length - i;
    @*/
    for (int i = 0; i < c.length; i++) {
      /*@ assert c[i].value == at(cs, i) && a[i].value == at(as, i) && rests[i].value == at(rs, i); @*/
      int exponent = exponents[i];
      if (factor.signum() <= 0
          || rests[i].signum() <= 0
          || exponent < 0
          || Numerals.raiseAny(factor, exponent).multiply(rests[i]).compareTo(a[i]) != 0) {
        return false;
      }
      /*@ ghost boolean step = unfoldLogSum(cs, as, i + 1) & unfoldLogSum(cs, rs, i + 1)
      & powerIsSetFree(c[i].value, a[i].value, rests[i].value, factor.value, exponent, freed.value); @*/
      freed = freed.add(c[i].multiply(BigInteger.valueOf(exponent)));
    }
    return freed.signum() == 0;
  }

  /** Tells whether the terms from some place on are those of another amount. */
  /*@
  private normal_behavior
    requires \nonnullelements(c) && \nonnullelements(a) && a.length == c.length && bottom.value != 0;
    requires \nonnullelements(d) && \nonnullelements(b) && b.length == d.length && other.value != 0;
    requires 0 <= from && from + d.length <= c.length;
    ensures \result ==> ratio(logSum(snapshot(c), snapshot(a), from + d.length), bottom.value)
        == ratio(logSum(snapshot(c), snapshot(a), from), bottom.value)
        + ratio(logSum(snapshot(d), snapshot(b), d.length), other.value);
  @*/
  private static /*@ pure @*/ boolean copies(
      BigInteger[] c,
      BigInteger[] a,
      BigInteger bottom,
      int from,
      BigInteger[] d,
      BigInteger[] b,
      BigInteger other) {
    /*@ ghost \bigint cs = snapshot(c); ghost \bigint as = snapshot(a); @*/
    /*@ ghost \bigint ds = snapshot(d); ghost \bigint bs = snapshot(b); @*/
    /*@ ghost boolean base = noTermsAreZero(ds, bs, other.value); @*/
    /*@
    maintaining 0 <= i <= d.length && ratio(logSum(cs, as, from + i), bottom.value)
        == ratio(logSum(cs, as, from), bottom.value) + ratio(logSum(ds, bs, i), other.value);
    decreases d.length - i;
    @*/
    for (int i = 0; i < d.length; i++) {
      /*@ assert c[from + i].value == at(cs, from + i) && a[from + i].value == at(as, from + i); @*/
      /*@ assert d[i].value == at(ds, i) && b[i].value == at(bs, i); @*/
      if (a[from + i].compareTo(b[i]) != 0 || !areEqualRatios(c[from + i], bottom, d[i], other)) {
        return false;
      }
      /*@ ghost boolean step = copyGrows(cs, as, bottom.value, from, ds, bs, other.value, i); @*/
    }
    return true;
  }

  /*@
  private normal_behavior
    requires bottom.value != 0 && other.value != 0;
    ensures \result ==> ratio(c.value, bottom.value) == ratio(d.value, other.value);
  @*/
  private static /*@ pure @*/ boolean areEqualRatios(
      BigInteger c, BigInteger bottom, BigInteger d, BigInteger other) {
    if (bottom.compareTo(other) == 0) {
      return c.compareTo(d) == 0;
    }
    boolean equal = c.multiply(other).compareTo(d.multiply(bottom)) == 0;
    /*@ ghost boolean same = equal && crossProductsAgree(c.value, bottom.value, d.value, other.value); @*/
    return equal;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(whole) && \nonnullelements(start) && start.length <= whole.length;
    ensures \result ==> (\forall \bigint k; 0 <= k < start.length; at(snapshot(whole), k) == at(snapshot(start), k));
  @*/
  private static /*@ pure @*/ boolean startsWithAll(BigInteger[] whole, BigInteger[] start) {
    /*@ ghost \bigint ws = snapshot(whole); ghost \bigint ss = snapshot(start); @*/
    /*@
    maintaining 0 <= i <= start.length && (\forall \bigint k; 0 <= k < i; at(ws, k) == at(ss, k));
    decreases start.length - i;
    @*/
    for (int i = 0; i < start.length; i++) {
      /*@ assert whole[i].value == at(ws, i) && start[i].value == at(ss, i); @*/
      if (whole[i].compareTo(start[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether q rules out nothing that has weight under p. */
  /*@
  private normal_behavior
    requires \nonnullelements(p) && \nonnullelements(q) && q.length == p.length;
    ensures \result ==> (\forall \bigint k; 0 <= k < p.length; at(snapshot(p), k) == 0 || at(snapshot(q), k) > 0);
  @*/
  private static /*@ pure @*/ boolean covers(BigInteger[] p, BigInteger[] q) {
    /*@ ghost \bigint ps = snapshot(p); ghost \bigint qs = snapshot(q); @*/
    /*@
    maintaining 0 <= i <= p.length && (\forall \bigint k; 0 <= k < i; at(ps, k) == 0 || at(qs, k) > 0);
    decreases p.length - i;
    @*/
    for (int i = 0; i < p.length; i++) {
      /*@ assert p[i].value == at(ps, i) && q[i].value == at(qs, i); @*/
      if (p[i].signum() != 0 && q[i].signum() <= 0) {
        return false;
      }
    }
    return true;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(items) && \nonnullelements(kept) && places.length == items.length;
    ensures \result ==> (\forall int k; 0 <= k < places.length; 0 <= places[k] < kept.length);
    ensures \result ==> (\forall \bigint k; 0 <= k < places.length;
        at(snapshot(items), k) == at(snapshot(kept), at(snapshot(places), k)));
  @*/
  private static /*@ pure @*/ boolean arePlaces(
      int[] places, BigInteger[] items, BigInteger[] kept) {
    /*@ ghost \bigint ps = snapshot(places); ghost \bigint is = snapshot(items); ghost \bigint ks = snapshot(kept); @*/
    /*@
    maintaining 0 <= i <= places.length && (\forall int k; 0 <= k < i; 0 <= places[k] < kept.length);
    maintaining (\forall \bigint k; 0 <= k < i; at(is, k) == at(ks, at(ps, k)));
    decreases places.length - i;
    @*/
    for (int i = 0; i < places.length; i++) {
      int place = places[i];
      if (place < 0 || place >= kept.length || items[i].compareTo(kept[place]) != 0) {
        return false;
      }
      /*@ assert place == at(ps, i) && items[i].value == at(is, i) && kept[place].value == at(ks, place); @*/
    }
    return true;
  }

  /** Tells whether every term from some place on is plainly zero. */
  /*@
  private normal_behavior
    requires \nonnullelements(c) && \nonnullelements(a) && a.length == c.length && 0 <= from <= c.length;
    ensures \result ==> logSum(snapshot(c), snapshot(a), c.length) == logSum(snapshot(c), snapshot(a), from);
  @*/
  private static /*@ pure @*/ boolean areIdle(BigInteger[] c, BigInteger[] a, int from) {
    /*@ ghost \bigint cs = snapshot(c); ghost \bigint as = snapshot(a); @*/
    BigInteger one = BigInteger.valueOf(1);
    /*@
    maintaining from <= i <= c.length && logSum(cs, as, i) == logSum(cs, as, from);
    decreases c.length - i;
    @*/
    for (int i = from; i < c.length; i++) {
      /*@ assert c[i].value == at(cs, i) && a[i].value == at(as, i); @*/
      if (c[i].signum() != 0 && a[i].compareTo(one) != 0) {
        return false;
      }
      /*@ ghost boolean step = unfoldLogSum(cs, as, i + 1) & plainTerms(at(cs, i), at(as, i)); @*/
    }
    return true;
  }
}
