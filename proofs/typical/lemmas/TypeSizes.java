package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Ratios.*;
model import static proofs.typical.lemmas.NestedRuns.*;
model import static proofs.typical.lemmas.RunShares.*;
model import static spec.Amounts.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.TypeCounting.*;
model import static spec.TypeRanking.*;
@*/

/** How the number of a type's blocks changes when one symbol is taken away. */
public final class TypeSizes {
  private TypeSizes() {}

  /*@
  // k C(n, k) = n C(n - 1, k - 1)
  public normal_behavior
    ensures \result == (multiple(k, binomial(n, k)) == multiple(n, binomial(n - 1, k - 1)));
  model public static pure boolean absorbs(\bigint n, \bigint k) {
    return multiple(k, binomial(n, k)) == multiple(n, binomial(n - 1, k - 1));
  }

  // The same in products.
  public normal_behavior
    ensures absorbs(n, k) <==> k * binomial(n, k) == n * binomial(n - 1, k - 1);
  model public static pure boolean absorbsInProducts(\bigint n, \bigint k) {
    unfoldMultiple(k, binomial(n, k)); unfoldMultiple(n, binomial(n - 1, k - 1));
    return true;
  }

  // It holds in the first row of the triangle, and passes from each row to the next.
  public normal_behavior
    requires n >= 0 && (n == 0 || absorbs(n, k - 1) && absorbs(n, k));
    ensures absorbs(n + 1, k);
  model public static pure boolean nextRowAbsorbs(\bigint n, \bigint k) {
    absorbsInProducts(n + 1, k); unfoldBinomial(n + 1, k); unfoldBinomial(n, k - 1);
    distribute(k, binomial(n, k - 1), binomial(n, k), binomial(n + 1, k));
    if (n == 0) {
      unfoldBinomial(0, k);
    } else {
      absorbsInProducts(n, k - 1); absorbsInProducts(n, k);
      distribute(n, binomial(n - 1, k - 2), binomial(n - 1, k - 1), binomial(n, k - 1));
    }
    return true;
  }

  // The same for a run of entries. The result is the next row.
  public normal_behavior
    requires n >= 0 && from <= to && (n == 0 || (\forall \bigint k; from - 1 <= k < to; absorbs(n, k)));
    ensures \result == n + 1 && (\forall \bigint k; from <= k < to; absorbs(\result, k));
  model public static pure \bigint nextRunAbsorbs(\bigint n, \bigint from, \bigint to) {
    \bigint next = n + 1;
    maintaining from <= i <= to && (\forall \bigint k; from <= k < i; absorbs(next, k));
    decreases to - i;
    for (\bigint i = from; i != to; i = i + 1) nextRowAbsorbs(n, i);
    return next;
  }

  // So it holds in every row.
  public normal_behavior
    requires n >= 1;
    ensures absorbs(n, k);
  model public static pure boolean everyRowAbsorbs(\bigint n, \bigint k) {
    \bigint i = nextRunAbsorbs(0, k - n + 1, k + 1);
    maintaining 1 <= i <= n && (\forall \bigint j; k - n + i <= j <= k; absorbs(i, j));
    decreases n - i;
    while (i != n) i = nextRunAbsorbs(i, k - n + i + 1, k + 1);
    assert absorbs(i, k);
    return true;
  }

  // With Pascal's rule it gives a second identity.
  public normal_behavior
    requires n >= 1;
    ensures k * binomial(n, k) == n * binomial(n - 1, k - 1) && (n - k) * binomial(n, k) == n * binomial(n - 1, k);
  model public static pure boolean binomialLosesOne(\bigint n, \bigint k) {
    everyRowAbsorbs(n, k); absorbsInProducts(n, k); unfoldBinomial(n, k);
    distribute(n, binomial(n - 1, k - 1), binomial(n - 1, k), binomial(n, k));
    return true;
  }

  // The ends of a row equal those of the row before.
  public normal_behavior
    requires n >= 1;
    ensures binomial(n, 0) == binomial(n - 1, 0) && binomial(n, n) == binomial(n - 1, n - 1);
  model public static pure boolean endsStay(\bigint n) {
    binomialLosesOne(n, 0); binomialLosesOne(n, n);
    factorCancels(n, binomial(n, 0), binomial(n - 1, 0)); factorCancels(n, binomial(n, n), binomial(n - 1, n - 1));
    return true;
  }

  // So they are 1.
  public normal_behavior
    requires n >= 0;
    ensures binomial(n, 0) == 1 && binomial(n, n) == 1;
  model public static pure boolean endsAreOne(\bigint n) {
    unfoldBinomial(0, 0);
    maintaining 0 <= i <= n && binomial(i, 0) == 1 && binomial(i, i) == 1;
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) endsStay(i + 1);
    return true;
  }

  // The size after one more group, from its three factors.
  public normal_behavior
    requires g >= 0 && before == typeSize(type, starts, g)
        && places == binomial(at(type, g + 1), at(type, g + 1) - at(type, g));
    requires picks == power(at(starts, g + 1) - at(starts, g), at(type, g + 1) - at(type, g));
    ensures typeSize(type, starts, g + 1) == before * places * picks;
  model public static pure boolean sizeHasFactors(
      \bigint type, \bigint starts, \bigint g, \bigint before, \bigint places, \bigint picks) {
    unfoldTypeSize(type, starts, g + 1);
    return true;
  }

  // A type whose symbols are all from group 0 has m^n blocks, for the m symbols of that group.
  public normal_behavior
    requires kinds >= 1 && n >= 0 && at(starts, 0) == 0
        && (\forall \bigint k; 0 <= k <= kinds; at(type, k) == (k == 0 ? 0 : n));
    ensures typeSize(type, starts, kinds) == power(at(starts, 1), n);
  model public static pure boolean sizeOfOneGroup(\bigint type, \bigint starts, \bigint kinds, \bigint n) {
    endsAreOne(n); unfoldTypeSize(type, starts, 0); sizeHasFactors(type, starts, 0, 1, 1, power(at(starts, 1), n));
    maintaining 1 <= g <= kinds && typeSize(type, starts, g) == power(at(starts, 1), n);
    decreases kinds - g;
    for (\bigint g = 1; g != kinds; g = g + 1) {
      unfoldPower(at(starts, g + 1) - at(starts, g), 0); sizeHasFactors(type, starts, g, power(at(starts, 1), n), 1, 1);
    }
    return true;
  }

  // Equal counts give equal sizes.
  public normal_behavior
    requires count >= 0 && (\forall \bigint k; 0 <= k <= count; at(type, k) == at(other, k));
    ensures typeSize(type, starts, count) == typeSize(other, starts, count);
  model public static pure boolean sameTypeSize(\bigint type, \bigint other, \bigint starts, \bigint count) {
    unfoldTypeSize(type, starts, 0); unfoldTypeSize(other, starts, 0);
    maintaining 0 <= g <= count && typeSize(type, starts, g) == typeSize(other, starts, g);
    decreases count - g;
    for (\bigint g = 0; g != count; g = g + 1) {
      \bigint before = typeSize(type, starts, g);
      \bigint places = binomial(at(type, g + 1), at(type, g + 1) - at(type, g));
      \bigint picks = power(at(starts, g + 1) - at(starts, g), at(type, g + 1) - at(type, g));
      sizeHasFactors(type, starts, g, before, places, picks); sizeHasFactors(other, starts, g, before, places, picks);
    }
    return true;
  }

  // A multiple of a multiple.
  public normal_behavior
    ensures multiple(a, multiple(b, x)) == x * b * a;
  model public static pure boolean twoMultiples(\bigint a, \bigint b, \bigint x) {
    unfoldMultiple(b, x); unfoldMultiple(a, multiple(b, x)); sameFactor(a, multiple(b, x), b * x);
    return true;
  }

  // size count = left members fewer. It relates the sizes of a type with and without one symbol of a group.
  public normal_behavior
    ensures \result == (multiple(count, size) == multiple(left, multiple(members, fewer)));
  model public static pure boolean isShare(\bigint size, \bigint count, \bigint left, \bigint members, \bigint fewer) {
    return multiple(count, size) == multiple(left, multiple(members, fewer));
  }

  // The same in products.
  public normal_behavior
    ensures isShare(size, count, left, members, fewer) <==> size * count == left * members * fewer;
  model public static pure boolean shareInProducts(
      \bigint size, \bigint count, \bigint left, \bigint members, \bigint fewer) {
    unfoldMultiple(count, size); twoMultiples(left, members, fewer);
    return true;
  }

  // The algebra of the group that loses the symbol.
  public normal_behavior
    requires size == before * places * picks && fewer == before * fewerPlaces * fewerPicks;
    requires count * places == left * fewerPlaces && picks == members * fewerPicks;
    ensures isShare(size, count, left, members, fewer);
  model public static pure boolean ownFactorsShare(
      \bigint size, \bigint fewer, \bigint before, \bigint places, \bigint fewerPlaces, \bigint picks,
      \bigint fewerPicks, \bigint count, \bigint left, \bigint members) {
    sameFactor(count, size, before * places * picks);
        sameFactor(left * members, fewer, before * fewerPlaces * fewerPicks);
    sameFactor(before * picks, count * places, left * fewerPlaces);
        sameFactor(before * left * fewerPlaces, picks, members * fewerPicks);
    shareInProducts(size, count, left, members, fewer);
    return true;
  }

  // The algebra of a later group.
  public normal_behavior
    requires size == before * places * picks && fewer == fewerBefore * fewerPlaces * picks;
    requires isShare(before, count, earlier, members, fewerBefore) && earlier * places == left * fewerPlaces;
    ensures isShare(size, count, left, members, fewer);
  model public static pure boolean laterFactorsShare(
      \bigint size, \bigint fewer, \bigint before, \bigint fewerBefore, \bigint places, \bigint fewerPlaces,
      \bigint picks, \bigint count, \bigint earlier, \bigint left, \bigint members) {
    shareInProducts(before, count, earlier, members, fewerBefore);
    sameFactor(count, size, before * places * picks);
        sameFactor(left * members, fewer, fewerBefore * fewerPlaces * picks);
    sameFactor(places * picks, before * count, earlier * members * fewerBefore);
    sameFactor(members * fewerBefore * picks, earlier * places, left * fewerPlaces);
    shareInProducts(size, count, left, members, fewer);
    return true;
  }

  // The relation holds once group g is counted.
  public normal_behavior
    requires g >= 0 && at(less, g) == at(type, g) && at(less, g + 1) == at(type, g + 1) - 1 && at(type, g) >= 0;
    requires count == at(type, g + 1) - at(type, g) && count >= 1 && members == at(starts, g + 1) - at(starts, g);
    requires typeSize(type, starts, g) == typeSize(less, starts, g);
    ensures isShare(typeSize(type, starts, g + 1), count, at(type, g + 1), members, typeSize(less, starts, g + 1));
  model public static pure boolean ownGroupShares(
      \bigint type, \bigint less, \bigint starts, \bigint g, \bigint count, \bigint members) {
    \bigint left = at(type, g + 1);
    \bigint before = typeSize(type, starts, g);
    binomialLosesOne(left, count); unfoldPower(members, count);
    sizeHasFactors(type, starts, g, before, binomial(left, count), power(members, count));
    sizeHasFactors(less, starts, g, before, binomial(left - 1, count - 1), power(members, count - 1));
    ownFactorsShare(typeSize(type, starts, g + 1), typeSize(less, starts, g
        + 1), before, binomial(left, count), binomial(left - 1, count - 1), power(members, count), power(members, count
        - 1), count, left, members);
    return true;
  }

  // Each later group keeps it.
  public normal_behavior
    requires h >= 0 && at(less, h) == at(type, h) - 1 && at(less, h + 1) == at(type, h + 1) - 1 && at(type, h + 1) >= 1;
    requires isShare(typeSize(type, starts, h), count, at(type, h), members, typeSize(less, starts, h));
    ensures isShare(typeSize(type, starts, h + 1), count, at(type, h + 1), members, typeSize(less, starts, h + 1));
  model public static pure boolean laterGroupShares(
      \bigint type, \bigint less, \bigint starts, \bigint h, \bigint count, \bigint members) {
    \bigint left = at(type, h + 1);
    \bigint own = left - at(type, h);
    \bigint picks = power(at(starts, h + 1) - at(starts, h), own);
    binomialLosesOne(left, own); sameFactor(binomial(left, own), left - own, at(type, h));
    sizeHasFactors(type, starts, h, typeSize(type, starts, h), binomial(left, own), picks);
    sizeHasFactors(less, starts, h, typeSize(less, starts, h), binomial(left - 1, own), picks);
    laterFactorsShare(typeSize(type, starts, h + 1), typeSize(less, starts, h
        + 1), typeSize(type, starts, h), typeSize(less, starts, h), binomial(left, own), binomial(left
        - 1, own), picks, count, at(type, h), left, members);
    return true;
  }

  // So of a type's blocks, those that start with a given symbol are its share: one for each block of the rest.
  public normal_behavior
    requires isType(less, kinds, n - 1) && 0 <= g < kinds
        && (\forall \bigint k; 0 <= k <= kinds; at(less, k) == at(type, k) - (g < k ? 1 : 0));
    ensures isShare(typeSize(type, starts, kinds), at(type, g + 1) - at(type, g), n, at(starts, g + 1)
        - at(starts, g), typeSize(less, starts, kinds));
  model public static pure boolean symbolHasItsShare(
      \bigint type, \bigint less, \bigint starts, \bigint kinds, \bigint n, \bigint g) {
    \bigint count = at(type, g + 1) - at(type, g);
    \bigint members = at(starts, g + 1) - at(starts, g);
    typeIsWithinLength(less, kinds, n - 1); countsAreInOrder(less, kinds, n - 1, g, g + 1);
    sameTypeSize(type, less, starts, g); ownGroupShares(type, less, starts, g, count, members);
    maintaining g < h <= kinds && isShare(typeSize(type, starts, h), count, at(type, h), members, typeSize(less, starts,
        h));
    decreases kinds - h;
    for (\bigint h = g + 1; h != kinds; h = h + 1) laterGroupShares(type, less, starts, h, count, members);
    return true;
  }
  @*/
}
